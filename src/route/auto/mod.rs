//! The default method: a tree from each end, each grown in rounds of many nodes.
//!
//! A round scans every waiting node whose label is within a width of the least, in the manner of
//! the threshold method of Glover, Glover and Klingman (1984) and of Meyer and Sanders's stepping
//! (2003). If rounds waste too much, a heap takes over, so a query costs O(arcs log nodes) at worst.
//!
//! # Why it stops with a shortest route
//!
//! A tree's *radius* is the least key in its frontier, and *best* is the least sum of a node's two
//! labels seen so far. Three rules apply:
//!
//! 1. Whoever lowers a label then reads the node's other label, and lowers best.
//! 2. A label, or an arc that would give one, is dropped if it reaches best less the other radius.
//! 3. The search stops when the two radii add up to best.
//!
//! Suppose that it stops with best above the length L of a shortest route P. Let `a` be the last
//! node up to which all of P has its true forward label, and `b` the first node from which all of P
//! has its true backward label. By rule 1 no node of P has both, so `a` comes before `b`.
//!
//! Until the forward tree drops `a` or the next arc of P, a node of P up to `a` is in its frontier,
//! so its radius is at most d(source, a). Likewise the backward radius is at most d(b, target)
//! until that tree drops its part of P. But the first such drop needs, by rule 2, an opposite radius
//! above those limits. So neither happens, the radii add up to at most L, and rule 3 cannot apply.
//!
//! [`duo`] says why two threads keep the three rules.

#[cfg(feature = "std")]
mod duo;
mod frontier;
mod pace;
mod sweep;

pub(super) use pace::first_width;
use sweep::{Scratch, Sweep, Tree};

use super::labels::Labels;
use super::query::Arrays;
use super::search::{Ending, Search, Step, Trip};
use super::shared::Shared;
use crate::control::Meter;
use crate::number::Number;
use crate::status::Result;
use crate::work::{Carver, Unchecked};

type Sweeps<'s, 'a, T> = [Sweep<'s, 'a, T>; 2];

/// Grows both trees until they prove a route shortest.
pub(super) fn two_trees<T: Number>(search: &mut Search<'_, '_, T>) -> Result<Ending<T>> {
    let Arrays { trees, scratch, width, .. } = &mut search.arrays;
    let (mut sweeps, meter) = (plant(&search.trip, trees, scratch, width[0]), &mut search.meter);
    #[cfg(feature = "std")]
    if let Some(worker) = &mut search.worker
        && !alternate(&mut sweeps, meter, duo::SCANS_ALONE)?
    {
        duo::grow(&mut sweeps, meter, search.step_limit, worker)?;
    }
    alternate(&mut sweeps, meter, u64::MAX)?;
    let (length, node) = best(&sweeps);
    Ok(if length < T::INF { Ending::Shortest(node) } else { search.unmet() })
}

/// Grows the forward tree alone, until every label below the target's is final.
pub(super) fn one_tree<T: Number>(search: &mut Search<'_, '_, T>) -> Step {
    let Arrays { trees, scratch, width, .. } = &mut search.arrays;
    let [mut sweep, _] = plant(&search.trip, trees, scratch, width[0]);
    while sweep.radius < sweep.best.0 {
        search.meter.advance(sweep.choose(sweep.best.0))?;
        sweep.scan();
    }
    Ok(())
}

#[inline(always)]
const fn carve<'a, T: Number>(carver: &mut Carver<'a>, nodes: usize) -> [Scratch<'a, T>; 2] {
    [Scratch::carve(carver, nodes), Scratch::carve(carver, nodes)]
}

/// The bytes that both sweeps work in.
#[inline]
pub(super) const fn scratch_size<T: Number>(nodes: usize) -> usize {
    let mut carver = Carver::measuring();
    carve::<T>(&mut carver, nodes);
    carver.needed()
}

#[inline(always)]
fn plant<'s, 'a, T: Number>(
    trip: &Trip<'s, T>,
    [near, far]: &'s mut [Labels<'a, T>; 2],
    scratch: &'s mut [u8],
    width: T,
) -> Sweeps<'s, 'a, T> {
    let ([source, target], flags) = (trip.roots, trip.graphs[0].no_transit());
    let [near_scratch, far_scratch] = carve(&mut Carver::new(scratch), trip.graphs[0].nodes());
    // SAFETY: the query was sized for the nodes of these graphs, and only nodes index the labels.
    unsafe {
        let (forward, backward) = (Shared::new(near.label), Shared::new(far.label));
        let near = Tree { label: forward, opposite: backward, pred: Unchecked::of_mut(near.pred), log: &mut near.log };
        let far = Tree { label: backward, opposite: forward, pred: Unchecked::of_mut(far.pred), log: &mut far.log };
        [
            Sweep::new((trip.graphs[0], flags), (source, target), width, near, near_scratch),
            Sweep::new((trip.graphs[1], flags), (target, source), width, far, far_scratch),
        ]
    }
}

#[inline(always)]
fn best<T: Number>([forward, backward]: &Sweeps<'_, '_, T>) -> (T, usize) {
    if backward.best.0 < forward.best.0 { backward.best } else { forward.best }
}

/// Gives rounds to one tree or the other on this thread, and returns whether the search ended
/// within `most_scans`.
fn alternate<T: Number>(sweeps: &mut Sweeps<'_, '_, T>, meter: &mut Meter<'_>, most_scans: u64) -> Step<bool> {
    // The smaller frontier gains radius more cheaply. Past scans count a little, so that a tree that
    // is about to run out of nodes gets its turn.
    let cost = |sweep: &Sweep<'_, '_, T>| sweep.waiting() as u64 + sweep.scans() / 256;
    loop {
        let (length, _) = best(sweeps);
        if sweeps[0].radius.extend(sweeps[1].radius) >= length {
            return Ok(true);
        }
        if meter.steps() >= most_scans {
            return Ok(false);
        }
        let side = usize::from(cost(&sweeps[1]) < cost(&sweeps[0]));
        let bound = length - sweeps[1 - side].radius;
        meter.advance(sweeps[side].choose(bound))?;
        sweeps[side].scan();
    }
}
