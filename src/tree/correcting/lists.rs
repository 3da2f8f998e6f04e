//! The methods that differ only in which node they scan next: `ford` and `bellman` (Tabatabai 1987),
//! and `fifo` and `pape` (Dial, Glover, Karney and Klingman 1977, codes C1 and C2). The first three
//! take O(nm); `pape` can take exponential time.

use super::{Draft, SEEN, WAITING};
use crate::number::{Number, Scalar};
use crate::queue::{Deque, NONE};
use crate::status::Result;
use crate::tree::labels::Search;

/// Looks for a cycle of parents once in every `nodes` corrections, which costs no more than they
/// did. Such a cycle is negative, and a negative cycle leaves one for good sooner or later.
struct CycleWatch<'a> {
    /// The node from which the walk that passed each node began.
    walk: &'a mut [u32],
    corrections: usize,
}

impl CycleWatch<'_> {
    /// Scans `tail`, calling `changed` with each node whose label falls.
    #[inline(always)]
    fn scan<T: Number>(
        &mut self,
        search: &mut Search<'_, T>,
        draft: &mut Draft<'_, T>,
        tail: usize,
        mut changed: impl FnMut(&mut Draft<'_, T>, usize),
    ) -> Result<()> {
        search.meter.advance(1)?;
        for arc in draft.exits(search, tail) {
            if let Some((head, label)) = draft.improvement(search, tail, arc) {
                draft.attach(head, label, tail, arc);
                changed(draft, head);
                self.corrections += 1;
                if self.corrections > search.nodes() {
                    self.look(search, draft)?;
                }
            }
        }
        Ok(())
    }

    fn look<T: Number>(&mut self, search: &mut Search<'_, T>, draft: &Draft<'_, T>) -> Result<()> {
        self.corrections = 0;
        self.walk.fill(NONE);
        for start in 0..search.nodes() as u32 {
            let mut node = start;
            while node != NONE && self.walk[node as usize] == NONE {
                self.walk[node as usize] = start;
                node = draft.parent[node as usize];
            }
            if node != NONE && self.walk[node as usize] == start {
                return Err(draft.cycle_through(search, node as usize));
            }
        }
        Ok(())
    }
}

/// Passes over the nodes in order: `all` that have a label, or those whose label has changed.
pub(super) fn in_passes<T: Number>(
    search: &mut Search<'_, T>,
    draft: &mut Draft<'_, T>,
    walk: &mut [u32],
    all: bool,
) -> Result<()> {
    let mut watch = CycleWatch { walk, corrections: 0 };
    let mut again = true;
    while core::mem::take(&mut again) {
        for tail in 0..search.nodes() {
            if if all { draft.label[tail] < T::Wide::TOP } else { draft.lower(tail, WAITING) } {
                watch.scan(search, draft, tail, |draft, head| {
                    draft.raise(head, WAITING);
                    again = true;
                })?;
            }
        }
    }
    // A float cycle that is barely negative can stop lowering its labels between two looks.
    watch.look(search, draft)
}

/// Scans from the front of a list. With `two_way`, a node that was scanned before returns there.
pub(super) fn from_deque<T: Number>(
    search: &mut Search<'_, T>,
    draft: &mut Draft<'_, T>,
    walk: &mut [u32],
    next: &mut [u32],
    two_way: bool,
) -> Result<()> {
    let mut watch = CycleWatch { walk, corrections: 0 };
    let mut list = waiting_list(draft, next);
    while let Some(tail) = list.pop_front() {
        draft.lower(tail, WAITING);
        draft.raise(tail, SEEN);
        watch.scan(search, draft, tail, |draft, head| match draft.raise(head, WAITING) {
            true if two_way && draft.flags[head] & SEEN != 0 => list.push_front(head),
            true => list.push_back(head),
            false => {}
        })?;
    }
    watch.look(search, draft)
}

/// A list of the sources.
pub(super) fn waiting_list<'a, T: Number>(draft: &Draft<'_, T>, next: &'a mut [u32]) -> Deque<'a> {
    let mut list = Deque::new(next);
    (0..draft.flags.len()).filter(|&node| draft.flags[node] & WAITING != 0).for_each(|node| list.push_back(node));
    list
}
