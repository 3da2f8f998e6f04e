//! The candidate lists that the path methods are built from.

mod heap;
mod sort;

pub(crate) use heap::Heap;
pub(crate) use sort::heapsort;

/// No node, in an array of nodes counted from zero.
pub(crate) const NONE: u32 = u32::MAX;
