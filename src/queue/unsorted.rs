//! Dijkstra's own queue: an unsorted list, searched whole for all the items with the least key.

use super::Queue;
use crate::number::Number;
use crate::work::Unchecked;

pub(crate) struct Unsorted<'a> {
    /// Waiting items fill the array from the front, and the ties being handed out from the back.
    items: &'a mut [u32],
    waiting: usize,
    ties: usize,
}

impl<'a> Unsorted<'a> {
    /// An empty queue; `items` has an entry per item, of any content.
    pub fn new(items: &'a mut [u32]) -> Self {
        Self { items, waiting: 0, ties: 0 }
    }

    fn gather_ties<T: Number>(&mut self, key: &Unchecked<T>) {
        // Those with the least key so far are kept at the end of the waiting items.
        let (mut least, mut tied) = (T::INF, self.waiting);
        for place in (0..self.waiting).rev() {
            let own = key[self.items[place] as usize];
            if own <= least {
                tied = if own < least { self.waiting } else { tied } - 1;
                least = own;
                self.items.swap(place, tied);
            }
        }
        self.ties = self.waiting - tied;
        self.items.copy_within(tied..self.waiting, self.items.len() - self.ties);
        self.waiting = tied;
    }
}

impl<T: Number> Queue<T> for Unsorted<'_> {
    #[inline]
    fn offer(&mut self, item: usize, old: T, _: &Unchecked<T>) {
        if old == T::INF {
            self.items[self.waiting] = item as u32;
            self.waiting += 1;
        }
    }

    #[inline]
    fn take(&mut self, key: &Unchecked<T>) -> Option<usize> {
        if self.ties == 0 {
            self.gather_ties(key);
        }
        self.ties = self.ties.checked_sub(1)?;
        Some(self.items[self.items.len() - 1 - self.ties] as usize)
    }
}
