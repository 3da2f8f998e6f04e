//! The nodes that wait to be scanned: an unsorted list, or a binary heap in the same arrays.
//!
//! An entry holds the label that its node had when it was added. It is stale if the node has got a
//! lower label since, and with it another entry.

use crate::number::Number;
use crate::route::shared::Shared;
use crate::work::{Carver, Unchecked};

/// Nodes with their keys.
pub(super) struct List<'a, T> {
    pub key: &'a mut Unchecked<T>,
    pub node: &'a mut Unchecked<u32>,
    pub len: usize,
}

impl<'a, T: Number> List<'a, T> {
    /// # Safety
    /// The list is used only if the carver has room for it, and never grows beyond `capacity`.
    #[inline]
    pub const unsafe fn carve(carver: &mut Carver<'a>, capacity: usize) -> Self {
        // SAFETY: only places below the capacity are used.
        unsafe {
            Self {
                key: Unchecked::of_mut(carver.take(capacity)),
                node: Unchecked::of_mut(carver.take(capacity)),
                len: 0,
            }
        }
    }

    #[inline(always)]
    pub fn room(&self) -> usize {
        self.key.len() - self.len
    }

    #[inline(always)]
    pub fn put(&mut self, place: usize, (key, node): (T, u32)) {
        (self.key[place], self.node[place]) = (key, node);
    }

    #[inline(always)]
    pub fn get(&self, place: usize) -> (T, u32) {
        (self.key[place], self.node[place])
    }

    /// Keeps those entries from `start` on that are `wanted`, with no branch on the answer.
    #[inline(always)]
    pub fn retain(&mut self, start: usize, wanted: impl Fn(T, usize) -> bool) {
        let mut kept = start;
        for place in start..self.len {
            let (key, node) = self.get(place);
            self.put(kept, (key, node));
            kept += usize::from(wanted(key, node as usize));
        }
        self.len = kept;
    }
}

pub(super) struct Frontier<'a, T> {
    pub list: List<'a, T>,
    /// The entries before this place form a heap.
    ordered: usize,
}

impl<'a, T: Number> Frontier<'a, T> {
    pub const fn new(list: List<'a, T>) -> Self {
        Self { list, ordered: 0 }
    }

    /// Moves the entries with keys up to `limit` into the empty `batch`, as far as it has room. Of
    /// the others, it may drop those that are not below `bound`.
    #[inline(always)]
    pub fn take_up_to(&mut self, limit: T, bound: T, batch: &mut List<'_, T>) {
        let list = &mut self.list;
        let (mut place, mut kept, mut taken) = (0, 0, 0);
        loop {
            let end = list.len.min(place + batch.key.len() - taken);
            if end == place {
                break;
            }
            for place in place..end {
                let entry = list.get(place);
                list.put(kept, entry);
                batch.put(taken, entry);
                let near = entry.0 <= limit;
                taken += usize::from(near);
                kept += usize::from(!near & (entry.0 < bound));
            }
            place = end;
        }
        for place in place..list.len {
            list.put(kept, list.get(place));
            kept += 1;
        }
        (list.len, batch.len) = (kept, taken);
    }

    /// Moves the entries with the least key into the empty `batch`, as far as it has room.
    pub fn take_least(&mut self, batch: &mut List<'_, T>) {
        let least = self.least_by_heap();
        while self.list.len > 0 && self.list.key[0] == least && batch.room() > 0 {
            batch.put(batch.len, self.pop());
            batch.len += 1;
        }
    }

    /// The least key, or `INF`, by a pass over the list.
    #[inline(always)]
    pub fn least_by_pass(&self) -> T {
        self.list.key[..self.list.len].iter().fold(T::INF, |least, &key| least.lesser(key))
    }

    /// The least key, or `INF`, once the new entries have joined the heap.
    pub fn least_by_heap(&mut self) -> T {
        for place in self.ordered..self.list.len {
            self.lift(place, self.list.get(place));
        }
        self.ordered = self.list.len;
        if self.ordered > 0 { self.list.key[0] } else { T::INF }
    }

    /// Drops the stale entries, which leaves at most one for each node.
    #[cold]
    pub fn purge(&mut self, label: Shared<'_, T>) {
        self.list.retain(0, |key, node| label.get(node) == key);
        self.ordered = 0;
    }

    /// Sinks the hole at the top to a leaf and lifts the last entry from there, which needs no
    /// branch on a key on the way down.
    #[inline(always)]
    fn pop(&mut self) -> (T, u32) {
        let list = &mut self.list;
        list.len -= 1;
        let (top, last, mut hole) = (list.get(0), list.get(list.len), 0);
        while 2 * hole + 2 <= list.len {
            let child = 2 * hole + 1 + usize::from(list.key[2 * hole + 2] < list.key[2 * hole + 1]);
            if child == list.len {
                break;
            }
            list.put(hole, list.get(child));
            hole = child;
        }
        self.ordered = list.len;
        self.lift(hole, last);
        top
    }

    #[inline(always)]
    fn lift(&mut self, mut hole: usize, entry: (T, u32)) {
        while hole > 0 && entry.0 < self.list.key[(hole - 1) / 2] {
            self.list.put(hole, self.list.get((hole - 1) / 2));
            hole = (hole - 1) / 2;
        }
        self.list.put(hole, entry);
    }
}
