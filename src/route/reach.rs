//! Tells "no route" from "no route that fits", by a breadth-first search that ignores lengths.

use super::search::{Search, Step};
use crate::number::Number;
use crate::queue::NONE;

/// Whether open arcs lead from the source to the target, which differ. With `both_ends` the search
/// costs twice the smaller of the two reaches. It leaves the label zero on the nodes that it found.
pub(super) fn connects<T: Number>(search: &mut Search<'_, '_, T>, both_ends: bool) -> Step<bool> {
    search.arrays.clear();
    let (trip, trees) = (&search.trip, &mut search.arrays.trees);
    // Each queue is a list linked through `pred`.
    let (mut next, mut last) = (trip.roots, trip.roots);
    for side in 0..2 {
        trees[side].set(trip.roots[side], T::ZERO, NONE as usize);
    }
    let mut side = 0;
    while next[side] != NONE as usize {
        let (graph, tail) = (trip.graphs[side], next[side]);
        search.meter.advance(1)?;
        for arc in graph.star(tail).filter(|&arc| trip.admits(tail) && graph.length(arc) < T::INF) {
            let head = graph.head(arc);
            if trees[1 - side].label[head] < T::INF && trip.admits(head) {
                return Ok(true);
            }
            if trees[side].label[head] == T::INF {
                trees[side].set(head, T::ZERO, NONE as usize);
                trees[side].pred[last[side]] = head as u32;
                last[side] = head;
            }
        }
        next[side] = trees[side].pred[tail] as usize;
        side ^= usize::from(both_ends);
    }
    Ok(false)
}
