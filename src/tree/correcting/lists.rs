//! The methods that differ only in which node they scan next: `ford` and `bellman` (Tabatabai 1987),
//! and `fifo` and `pape` (Dial, Glover, Karney and Klingman 1977, codes C1 and C2). The first three
//! take O(nm); `pape` can take exponential time.

use super::{CycleWatch, Draft, SEEN, WAITING};
use crate::number::{Number, Scalar};
use crate::queue::Deque;
use crate::status::Result;
use crate::tree::labels::Search;

/// Scans `tail`, calling `changed` with each node whose label falls.
#[inline(always)]
fn scan<T: Number>(
    (search, draft, watch): (&mut Search<'_, T>, &mut Draft<'_, T>, &mut CycleWatch<'_>),
    tail: usize,
    mut changed: impl FnMut(&mut Draft<'_, T>, usize),
) -> Result<()> {
    search.meter.advance(1)?;
    for arc in draft.exits(search, tail) {
        if let Some((head, label)) = draft.improvement(search, tail, arc) {
            draft.attach(head, label, tail, arc);
            changed(draft, head);
            if let Some(node) = watch.corrected(draft.parent) {
                return Err(draft.cycle_through(search, node));
            }
        }
    }
    Ok(())
}

/// Passes over the nodes in order: `all` that have a label, or those whose label has changed.
pub(super) fn in_passes<T: Number>(
    search: &mut Search<'_, T>,
    draft: &mut Draft<'_, T>,
    walk: &mut [u32],
    all: bool,
) -> Result<()> {
    let mut watch = CycleWatch::new(walk);
    let mut again = true;
    while core::mem::take(&mut again) {
        for tail in 0..search.nodes() {
            if if all { draft.label[tail] < T::Wide::TOP } else { draft.lower(tail, WAITING) } {
                scan((search, draft, &mut watch), tail, |draft, head| {
                    draft.raise(head, WAITING);
                    again = true;
                })?;
            }
        }
    }
    // A float cycle that is barely negative can stop lowering its labels between two looks.
    watch.look(draft.parent).map_or(Ok(()), |node| Err(draft.cycle_through(search, node)))
}

/// Scans from the front of a list. With `two_way`, a node that was scanned before returns there.
pub(super) fn from_deque<T: Number>(
    search: &mut Search<'_, T>,
    draft: &mut Draft<'_, T>,
    walk: &mut [u32],
    next: &mut [u32],
    two_way: bool,
) -> Result<()> {
    let mut watch = CycleWatch::new(walk);
    let mut list = waiting_list(draft, next);
    while let Some(tail) = list.pop_front() {
        draft.lower(tail, WAITING);
        draft.raise(tail, SEEN);
        scan((search, draft, &mut watch), tail, |draft, head| match draft.raise(head, WAITING) {
            true if two_way && draft.flags[head] & SEEN != 0 => list.push_front(head),
            true => list.push_back(head),
            false => {}
        })?;
    }
    watch.look(draft.parent).map_or(Ok(()), |node| Err(draft.cycle_through(search, node)))
}

/// A list of the sources.
pub(super) fn waiting_list<'a, T: Number>(draft: &Draft<'_, T>, next: &'a mut [u32]) -> Deque<'a> {
    let mut list = Deque::new(next);
    (0..draft.flags.len()).filter(|&node| draft.flags[node] & WAITING != 0).for_each(|node| list.push_back(node));
    list
}
