//! A ring of wide buckets, each sorted by insertion when it is reached: the single radix sort of
//! Dial, Glover, Karney and Klingman (1977). A key may not fall while its item is present.

use super::{NONE, Queue, Ring};
use crate::number::Number;
use crate::work::Unchecked;

pub(crate) struct SortedRing<'a> {
    ring: Ring<'a, false>,
    /// The items of the current bucket in ascending order, linked through the ring's own array.
    sorted: u32,
}

impl<'a> SortedRing<'a> {
    pub fn new(ring: Ring<'a, false>) -> Self {
        Self { ring, sorted: NONE }
    }

    fn insert_sorted<T: Number>(&mut self, item: usize, key: &Unchecked<T>) {
        let (mut before, mut after) = (NONE, self.sorted);
        while after != NONE && key[after as usize] < key[item] {
            (before, after) = (after, self.ring.next[after as usize]);
        }
        self.ring.next[item] = after;
        *self.ring.next.get_mut(before as usize).unwrap_or(&mut self.sorted) = item as u32;
    }
}

impl<T: Number> Queue<T> for SortedRing<'_> {
    #[inline]
    fn offer(&mut self, item: usize, old: T, key: &Unchecked<T>) {
        if self.sorted != NONE && self.ring.bucket(key[item]) == self.ring.current {
            self.insert_sorted(item, key);
        } else {
            self.ring.offer(item, old, key);
        }
    }

    #[inline]
    fn take(&mut self, key: &Unchecked<T>) -> Option<usize> {
        if self.sorted == NONE {
            let mut due = Some(self.ring.take(key)?);
            while let Some(item) = due {
                self.insert_sorted(item, key);
                due = self.ring.take_current(key);
            }
        }
        let item = self.sorted as usize;
        self.sorted = self.ring.next[item];
        Some(item)
    }
}
