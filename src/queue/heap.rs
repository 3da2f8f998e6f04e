//! A 4-ary heap of nodes whose keys stay in the caller's label array: 8 bytes a node.

use crate::work::Unchecked;

const ARITY: usize = 4;

/// The heap does not know which nodes it holds, so `place` needs no clearing: the caller tells by
/// the node's label whether to `push` or to `lower` it.
pub(crate) struct Heap<'a> {
    nodes: &'a mut Unchecked<u32>,
    /// Where each node in the heap is.
    place: &'a mut Unchecked<u32>,
    len: usize,
}

impl<'a> Heap<'a> {
    /// An empty heap.
    ///
    /// # Safety
    /// Both arrays, and every `key` given later, have an entry for each node that is pushed. Only
    /// an absent node is pushed, and only a present one lowered.
    #[allow(unsafe_code)]
    #[inline]
    pub unsafe fn new(nodes: &'a mut [u32], place: &'a mut [u32]) -> Self {
        // SAFETY: the heap holds each node at most once, so places stay below the node count.
        unsafe { Self { nodes: Unchecked::of_mut(nodes), place: Unchecked::of_mut(place), len: 0 } }
    }

    /// The nodes in the heap, the least first.
    #[inline]
    pub fn nodes(&self) -> &[u32] {
        &self.nodes[..self.len]
    }

    /// Whether `node` is in the heap, whatever `place` held at the start.
    #[inline]
    pub fn contains(&self, node: usize) -> bool {
        self.nodes().get(self.place[node] as usize) == Some(&(node as u32))
    }

    /// Adds `node`, or if it is `present` moves it up after its key fell.
    #[inline]
    pub fn update<K: Copy + PartialOrd>(&mut self, node: usize, present: bool, key: &Unchecked<K>) {
        let mut hole = if present { self.place[node] as usize } else { self.len };
        self.len += usize::from(!present);
        let own = key[node];
        while hole > 0 {
            let parent = (hole - 1) / ARITY;
            let above = self.nodes[parent];
            if key[above as usize] <= own {
                break;
            }
            self.put(hole, above);
            hole = parent;
        }
        self.put(hole, node as u32);
    }

    /// Removes the node with the least key.
    #[inline]
    pub fn pop<K: Copy + PartialOrd>(&mut self, key: &Unchecked<K>) -> Option<usize> {
        self.len = self.len.checked_sub(1)?;
        let (top, last) = (self.nodes[0], self.nodes[self.len]);
        if self.len == 0 {
            return Some(top as usize);
        }
        let own = key[last as usize];
        let mut hole = 0;
        loop {
            let child = ARITY * hole + 1;
            let entry = |place: usize| (place, key[self.nodes[place] as usize]);
            let lesser = |a: (usize, K), b: (usize, K)| if b.1 < a.1 { b } else { a };
            let (least, least_key) = if child + ARITY <= self.len {
                lesser(lesser(entry(child), entry(child + 1)), lesser(entry(child + 2), entry(child + 3)))
            } else {
                (child..self.len).map(entry).fold((hole, own), lesser)
            };
            if least_key >= own {
                break;
            }
            self.put(hole, self.nodes[least]);
            hole = least;
        }
        self.put(hole, last);
        Some(top as usize)
    }

    #[inline(always)]
    fn put(&mut self, place: usize, node: u32) {
        self.nodes[place] = node;
        self.place[node as usize] = place as u32;
    }
}
