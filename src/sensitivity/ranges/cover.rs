//! For every tree arc at once, the arcs of least slack that enter and that leave its subtree.
//!
//! An arc outside the tree enters the subtrees on the way from its head up to the common ancestor
//! of its ends, and leaves those on the way up from its tail. The arcs are taken in ascending order
//! of slack, and each claims the nodes on its way that are still free; disjoint sets skip the rest.

use core::hint::select_unpredictable;

use super::super::walks::parents_first;
use crate::queue::{NONE, heapsort};
use crate::simd::prefetch;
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

    /// The first in order, with no branch.
    #[inline(always)]
    pub fn lesser(self, other: Self) -> Self {
        let is_less = (other.key < self.key) | (other.key == self.key) & (other.arc < self.arc);
        select_unpredictable(is_less, other, self)
    }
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

/// Which way an arc crosses the border of a subtree, and so which limit it sets.
pub(super) const LEAVING: usize = 0;
pub(super) const ENTERING: usize = 1;

/// A node under its preorder number, so that a way up the tree is close together in memory.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Numbered {
    size: u32,
    parent: u32,
    /// For each way, the next node towards the nearest ancestor that is not yet claimed.
    free: [u32; 2],
    /// For each way, the place of the rival that claimed the node.
    winner: [u32; 2],
}

// SAFETY: the fields are plain and leave no gap.
#[allow(unsafe_code)]
unsafe impl Plain for Numbered {}

/// The rivals or nodes that are looked up together, so that the cache misses overlap.
pub(super) const BATCH: usize = 32;

/// Finds for each node that `root` reaches the first of the sorted rivals to cross its subtree's
/// border each way. `head` gives the head of an arc.
pub(super) fn claim(
    rivals: &[Rival],
    head: impl Fn(usize) -> usize,
    (root, parent, span): (usize, &[u32], &[Span]),
    nodes: &mut [Numbered],
) {
    for (node, (&parent, &[number, size])) in parent.iter().zip(span).enumerate() {
        if parent != NONE || node == root {
            let parent = span.get(parent as usize).map_or(NONE, |above| above[0]);
            nodes[number as usize] = Numbered { size, parent, free: [number; 2], winner: [NONE; 2] };
        }
    }
    let mut ends = [[0; 2]; BATCH];
    for (start, batch) in (0..).step_by(BATCH).zip(rivals.chunks(BATCH)) {
        for (ends, rival) in ends.iter_mut().zip(batch) {
            *ends = [span[rival.tail as usize][0], span[head(rival.arc as usize)][0]];
            ends.iter().for_each(|&end| prefetch(nodes, end as usize));
        }
        for (place, &[tail, head]) in (start..).zip(&ends[..batch.len()]) {
            climb(nodes, LEAVING, (tail, head), place);
            climb(nodes, ENTERING, (head, tail), place);
        }
    }
}

/// Gives what [`claim`] found for the nodes that span `spans`, at most [`BATCH`] of them. It is
/// arbitrary for a node outside the tree.
pub(super) fn winners(spans: &[Span], nodes: &[Numbered], rivals: &[Rival], winners: &mut [[Rival; 2]; BATCH]) {
    let mut places = [[NONE; 2]; BATCH];
    places.iter_mut().zip(spans).for_each(|(places, span)| *places = nodes[span[0] as usize].winner);
    for (winner, &place) in winners.as_flattened_mut().iter_mut().zip(places.as_flattened()) {
        *winner = *rivals.get(place as usize).unwrap_or(&Rival::ABSENT);
    }
}

/// Claims the free nodes from `node` up to the ancestors of `stop`.
#[inline(always)]
fn climb(nodes: &mut [Numbered], way: usize, (mut node, stop): (u32, u32), place: u32) {
    loop {
        let Numbered { size, parent, free, .. } = nodes[node as usize];
        if holds([node, size], [stop, 1]) {
            return;
        }
        let is_free = free[way] == node;
        let next = nodes[select_unpredictable(is_free, parent, free[way]) as usize].free[way];
        let entry = &mut nodes[node as usize];
        (entry.free[way], entry.winner[way]) = (next, entry.winner[way].min(place));
        node = next;
    }
}
