//! For every tree arc at once, the arcs of least slack that enter and that leave its subtree.
//!
//! An arc outside the tree enters the subtrees on the way from its head up to the common ancestor
//! of its ends, and leaves those on the way up from its tail. The arcs are taken in ascending order
//! of slack, and each claims the nodes on its way that are still free; disjoint sets skip the rest.

use super::super::given::parents_first;
use crate::queue::{NONE, heapsort};
use crate::work::Plain;

/// An arc outside the tree. The order is by slack, then by arc.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[repr(C)]
pub(super) struct Rival {
    /// Bits that are ordered as the slacks are.
    pub key: u64,
    pub arc: u32,
    pub tail: u32,
}

// SAFETY: the fields are plain and leave no gap.
#[allow(unsafe_code)]
unsafe impl Plain for Rival {}

impl Rival {
    pub const ABSENT: Self = Self { key: u64::MAX, arc: NONE, tail: NONE };
}

/// The preorder numbers of a subtree: the first, and how many.
pub(super) type Span = [u32; 2];

/// Whether the subtree that spans `outer` holds the one that spans `inner`.
#[inline(always)]
pub(super) fn holds(outer: Span, inner: Span) -> bool {
    inner[0].wrapping_sub(outer[0]) < outer[1]
}

/// Numbers the tree in preorder, and leaves its nodes in `order` with the parents first.
pub(super) fn find_spans(parent: &[u32], span: &mut [Span], order: &mut [u32], scratch: &mut [u8]) {
    parents_first(parent, scratch, order);
    span.fill([0, 1]);
    // Going up, a node's first number is relative to its parent's.
    for &node in order.iter().rev() {
        let size = span[node as usize][1];
        if let Some([_, above]) = span.get_mut(parent[node as usize] as usize) {
            let offset = core::mem::replace(above, *above + size);
            span[node as usize][0] = offset;
        }
    }
    for &node in order.iter() {
        span[node as usize][0] += span.get(parent[node as usize] as usize).map_or(0, |above| above[0]);
    }
}

/// Bits sorted in one pass. The counts then fill 8 KiB, which stays in the first cache.
const DIGIT_BITS: u32 = 11;
pub(super) const DIGITS: usize = 1 << DIGIT_BITS;

/// Sorts rivals that are in the order of their arcs: by radix if there is a `spare` array.
pub(super) fn sort<'a>(mut rivals: &'a mut [Rival], spare: &'a mut [Rival], counts: &mut [u32]) -> &'a [Rival] {
    let (Some(mut spare), Some(counts)) = (spare.get_mut(..rivals.len()), counts.first_chunk_mut::<DIGITS>()) else {
        heapsort(rivals.len(), rivals, |rivals, a, b| rivals[a] < rivals[b], <[Rival]>::swap);
        return rivals;
    };
    let mut unsorted = rivals.iter().fold(0, |bits, rival| bits | (rival.key ^ rivals[0].key));
    while unsorted != 0 {
        let shift = unsorted.trailing_zeros();
        unsorted &= !((DIGITS as u64 - 1) << shift);
        let digit = |rival: &Rival| (rival.key >> shift) as usize % DIGITS;
        counts.fill(0);
        rivals.iter().for_each(|rival| counts[digit(rival)] += 1);
        let mut start = 0;
        counts.iter_mut().for_each(|count| start += core::mem::replace(count, start));
        for rival in rivals.iter() {
            spare[counts[digit(rival)] as usize] = *rival;
            counts[digit(rival)] += 1;
        }
        core::mem::swap(&mut rivals, &mut spare);
    }
    rivals
}

/// Each of `ways` is an arc's place among the sorted rivals with two of its ends. The first to
/// have a node on its way from `start` up to the ancestors of `stop` is stored in `winner`.
pub(super) fn claim(
    ways: impl Iterator<Item = (usize, usize, usize)>,
    parent: &[u32],
    span: &[Span],
    free: &mut [u32],
    winner: &mut [u32],
) {
    // Following `free` leads to the nearest ancestor that is not yet claimed.
    free.iter_mut().zip(0..).for_each(|(entry, node)| *entry = node);
    winner.fill(NONE);
    for (place, start, stop) in ways {
        let (mut node, stop) = (start, span[stop]);
        loop {
            while free[node] as usize != node {
                free[node] = free[free[node] as usize];
                node = free[node] as usize;
            }
            if holds(span[node], stop) {
                break;
            }
            (winner[node], free[node]) = (place as u32, parent[node]);
        }
    }
}
