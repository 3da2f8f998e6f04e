//! A list of nodes that grows at either end, linked through one array.

use super::NONE;

/// The caller keeps track of which nodes are present, and adds none twice.
pub(crate) struct Deque<'a> {
    next: &'a mut [u32],
    front: u32,
    back: u32,
}

impl<'a> Deque<'a> {
    /// An empty list; `next` has an entry per node, of any content.
    pub fn new(next: &'a mut [u32]) -> Self {
        Self { next, front: NONE, back: NONE }
    }

    #[inline]
    pub fn push_front(&mut self, node: usize) {
        if self.front == NONE {
            self.back = node as u32;
        }
        self.next[node] = self.front;
        self.front = node as u32;
    }

    #[inline]
    pub fn push_back(&mut self, node: usize) {
        if self.front == NONE {
            self.front = node as u32;
        } else {
            self.next[self.back as usize] = node as u32;
        }
        self.next[node] = NONE;
        self.back = node as u32;
    }

    #[inline]
    pub fn pop_front(&mut self) -> Option<usize> {
        let node = self.front as usize;
        self.front = *self.next.get(node)?;
        Some(node)
    }
}
