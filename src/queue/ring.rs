//! Dial's ring of buckets, for integer keys.
//!
//! The classic ring spans the longest arc, so a bucket holds the keys of one lap only. Ours is
//! capped in size and must also take distant start offsets, so a key of a later lap may share a
//! bucket; it is passed over until its lap comes.

use super::{NONE, Queue};
use crate::number::Number;
use crate::work::Unchecked;

/// How many buckets a ring has, and how many keys each covers.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RingShape {
    pub width: u64,
    /// A power of two.
    pub buckets: usize,
}

impl RingShape {
    /// Enough for every network of the reports, whose lengths reach 10,000.
    const ALWAYS_ALLOWED: usize = 1 << 14;

    /// A ring that spans an arc of length `longest`, unless that is out of all proportion to `nodes`.
    pub fn spanning(longest: u64, width: u64, nodes: usize) -> Self {
        let allowed = nodes.saturating_mul(8).clamp(Self::ALWAYS_ALLOWED, 1 << 28);
        Self { width, buckets: (longest.div_ceil(width).min(allowed as u64 - 1) as usize + 1).next_power_of_two() }
    }
}

/// Hands out the items of the lowest bucket in no particular order. With `MOVABLE` the buckets are
/// doubly linked, so that a key may fall while its item is present.
pub(crate) struct Ring<'a, const MOVABLE: bool> {
    head: &'a mut [u32],
    pub(super) next: &'a mut [u32],
    previous: &'a mut [u32],
    width: u64,
    /// No key is in a bucket below this one, counted from key zero without wrapping.
    pub(super) current: u64,
    len: usize,
}

impl<'a, const MOVABLE: bool> Ring<'a, MOVABLE> {
    /// An empty ring. `head` has a power of two of entries; `next`, and with `MOVABLE` `previous`,
    /// have one per item.
    pub fn new(head: &'a mut [u32], next: &'a mut [u32], previous: &'a mut [u32], width: u64) -> Self {
        head.fill(NONE);
        Self::on_empty(head, next, previous, width)
    }

    /// [`Self::new`] for a `head` that is all `NONE` already.
    pub fn on_empty(head: &'a mut [u32], next: &'a mut [u32], previous: &'a mut [u32], width: u64) -> Self {
        Self { head, next, previous, width, current: 0, len: 0 }
    }

    /// Empties the bucket of `key`, to leave `head` as [`Self::on_empty`] wants it.
    pub fn wipe_bucket<T: Number>(&mut self, key: T) {
        self.head[self.slot(self.bucket(key))] = NONE;
    }

    #[inline(always)]
    pub(super) fn bucket<T: Number>(&self, key: T) -> u64 {
        if self.width == 1 { key.key() } else { key.key() / self.width }
    }

    #[inline(always)]
    fn slot(&self, bucket: u64) -> usize {
        bucket as usize & (self.head.len() - 1)
    }

    /// Takes `item` out of the list of `slot`, where it follows `before`.
    #[inline(always)]
    fn unlink(&mut self, slot: usize, before: u32, item: usize) {
        let after = self.next[item];
        *self.next.get_mut(before as usize).unwrap_or(&mut self.head[slot]) = after;
        if MOVABLE && after != NONE {
            self.previous[after as usize] = before;
        }
        self.len -= 1;
    }

    /// Removes an item of the current bucket, if it has one.
    #[inline(always)]
    pub(super) fn take_current<T: Number>(&mut self, key: &Unchecked<T>) -> Option<usize> {
        let slot = self.slot(self.current);
        let (mut before, mut item) = (NONE, self.head[slot]);
        while item != NONE {
            if self.bucket(key[item as usize]) == self.current {
                self.unlink(slot, before, item as usize);
                return Some(item as usize);
            }
            (before, item) = (item, self.next[item as usize]);
        }
        None
    }

    /// After a lap with nothing due, skips the laps before the least key.
    #[cold]
    fn jump<T: Number>(&mut self, key: &Unchecked<T>) {
        self.current = u64::MAX;
        for &first in self.head.iter() {
            let mut item = first as usize;
            while let Some(&after) = self.next.get(item) {
                self.current = self.current.min(self.bucket(key[item]));
                item = after as usize;
            }
        }
    }
}

impl<T: Number, const MOVABLE: bool> Queue<T> for Ring<'_, MOVABLE> {
    #[inline]
    fn offer(&mut self, item: usize, old: T, key: &Unchecked<T>) {
        if MOVABLE && old < T::INF {
            self.unlink(self.slot(self.bucket(old)), self.previous[item], item);
        }
        let slot = self.slot(self.bucket(key[item]));
        let after = core::mem::replace(&mut self.head[slot], item as u32);
        self.next[item] = after;
        if MOVABLE {
            self.previous[item] = NONE;
            if after != NONE {
                self.previous[after as usize] = item as u32;
            }
        }
        self.len += 1;
    }

    #[inline]
    fn take(&mut self, key: &Unchecked<T>) -> Option<usize> {
        while self.len > 0 {
            for _ in 0..self.head.len() {
                if let Some(item) = self.take_current(key) {
                    return Some(item);
                }
                self.current += 1;
            }
            self.jump(key);
        }
        None
    }

    #[inline(always)]
    fn floor(&self, _: T) -> T {
        T::from_i64((self.current * self.width) as i64)
    }
}
