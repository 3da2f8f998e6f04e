//! The candidate lists that the path methods are built from.

mod deque;
mod heap;
mod pages;
mod radix;
mod ring;
mod search_tree;
mod sort;
mod unsorted;

pub(crate) use deque::Deque;
pub(crate) use heap::Heap;
pub(crate) use pages::{Entry, Pages};
pub(crate) use radix::SortedRing;
pub(crate) use ring::{Ring, RingShape};
pub(crate) use search_tree::SearchTree;
pub(crate) use sort::heapsort;
pub(crate) use unsorted::Unsorted;

use crate::number::Number;
use crate::work::Unchecked;

/// No node, in an array of nodes counted from zero.
pub(crate) const NONE: u32 = u32::MAX;

/// The queue of a label-setting method. Items are numbers, their keys stay in the caller's array,
/// and no key is negative or below that of an item already removed.
pub(crate) trait Queue<T: Number> {
    /// Takes note that `key[item]` has fallen from `old`, which is `INF` if the item is absent.
    fn offer(&mut self, item: usize, old: T, key: &Unchecked<T>);

    /// Removes an item whose key can fall no further.
    fn take(&mut self, key: &Unchecked<T>) -> Option<usize>;

    /// A bound under all keys present and to come, given that of the item just removed.
    #[inline(always)]
    fn floor(&self, removed: T) -> T {
        removed
    }
}

impl<T: Number> Queue<T> for Heap<'_> {
    #[inline(always)]
    fn offer(&mut self, item: usize, old: T, key: &Unchecked<T>) {
        self.update(item, old < T::INF, key);
    }

    #[inline(always)]
    fn take(&mut self, key: &Unchecked<T>) -> Option<usize> {
        self.pop(key)
    }
}
