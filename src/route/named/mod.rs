//! The methods of Helgason, Kennington and Stewart (1993): one tree or two, on one of three queues,
//! with one of four ways to stop.
//!
//! | Queue | One tree | Two trees | Two threads | Cost |
//! |---|---|---|---|---|
//! | unsorted list | D1 | D2 | PD2 | O(nodes^2 + arcs) |
//! | Dial's ring | S1 | S12 | PS12 | O(arcs + distance) |
//! | Dial's ring of Dantzig's pending arcs | S2 | S22, H1, H2, H3 | PS22 | the same |
//!
//! Two trees stop when a node `x` is settled in both (Nicholson 1966). Each node of a shorter route
//! is then nearer than `x` to one end or the other, and so is settled in that tree. The route
//! therefore crosses from one tree to the other at a node or along one arc, where [`meet`] finds it.

#[cfg(feature = "std")]
mod duo;
mod meet;
#[allow(unsafe_code)]
mod side;

use super::Options;
use super::search::{Ending, Search, Step};
use crate::control::Meter;
use crate::graph::Graph;
use crate::number::Number;
use crate::queue::{NONE, RingShape};
use crate::status::{Error, Fault, Method, Result};
use crate::work::Carver;
use side::{Lists, Side};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Dijkstra,
    Dial,
    Dantzig,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stop {
    /// One tree, once it settles the target.
    AtTarget,
    Proven,
    FirstLabel,
    FirstMeet,
    BestMeet,
}

/// What a named method is made of.
#[derive(Clone, Copy)]
pub(super) struct Plan {
    kind: Kind,
    stop: Stop,
}

/// The arrays of both trees. Between queries the marks are zero and the buckets empty.
struct Parts<'a, T> {
    marks: [&'a mut [u8]; 2],
    lists: [Lists<'a, T>; 2],
    buckets: &'a mut [u32],
}

impl<'a, T: Number> Parts<'a, T> {
    fn carve(carver: &mut Carver<'a>, kind: Kind, graph: &Graph<'_, T>) -> Self {
        let nodes = graph.nodes();
        let ring = || RingShape::spanning(graph.facts().longest.key(), 1, nodes).buckets;
        Self {
            marks: [carver.take(nodes), carver.take(nodes)],
            lists: [Lists::carve(carver, nodes), Lists::carve(carver, nodes)],
            buckets: carver.take(if kind == Kind::Dijkstra { 0 } else { 2 * ring() }),
        }
    }
}

/// Zero, or one more than the number of empty buckets once the marks are zero too.
pub(super) struct Prepared<'a>(pub &'a mut u32);

impl Prepared<'_> {
    /// Prepares for as many methods as the buffer has room for.
    pub fn for_all_that_fit<T: Number>(mut self, mut carver: Carver<'_>, graph: &Graph<'_, T>) {
        for &kind in &[Kind::Dijkstra, Kind::Dial][..if T::IS_FLOAT { 1 } else { 2 }] {
            let mut carver = carver.phase();
            let mut parts = Parts::carve(&mut carver, kind, graph);
            if carver.fits() {
                self.ensure(&mut parts);
            }
        }
    }

    /// Costs nothing unless the ring has grown with the longest arc.
    fn ensure<T>(&mut self, parts: &mut Parts<'_, T>) {
        if *self.0 as usize <= parts.buckets.len() {
            parts.marks.iter_mut().for_each(|marks| marks.fill(0));
            parts.buckets.fill(NONE);
            *self.0 = parts.buckets.len() as u32 + 1;
        }
    }
}

impl Plan {
    pub fn of<T: Number>(method: Method) -> Result<Self> {
        let (kind, stop) = match method {
            Method::Dijkstra => (Kind::Dijkstra, Stop::AtTarget),
            Method::Dial => (Kind::Dial, Stop::AtTarget),
            Method::Dantzig => (Kind::Dantzig, Stop::AtTarget),
            Method::TwoDijkstra => (Kind::Dijkstra, Stop::Proven),
            Method::TwoDial => (Kind::Dial, Stop::Proven),
            Method::TwoDantzig => (Kind::Dantzig, Stop::Proven),
            Method::FirstLabel => (Kind::Dantzig, Stop::FirstLabel),
            Method::FirstMeet => (Kind::Dantzig, Stop::FirstMeet),
            Method::BestMeet => (Kind::Dantzig, Stop::BestMeet),
            _ => return Err(Error::unknown_method(method)),
        };
        if T::IS_FLOAT && kind != Kind::Dijkstra {
            return Err(Error::invalid("method", Fault::NeedsIntegers));
        }
        Ok(Self { kind, stop })
    }

    pub fn measure<T: Number>(self, carver: &mut Carver<'_>, graph: &Graph<'_, T>) {
        Parts::carve(carver, self.kind, graph);
    }

    /// Refuses what the method cannot work with.
    pub fn check<T: Number>(
        self,
        forward: &Graph<'_, T>,
        backward: Option<&Graph<'_, T>>,
        options: &Options<'_>,
    ) -> Result<()> {
        if self.stop != Stop::Proven {
            options.refuse_worker()?;
        }
        forward.refuse_negative()?;
        if self.kind == Kind::Dantzig {
            forward.refuse_unsorted()?;
        }
        match backward {
            _ if self.stop == Stop::AtTarget => Ok(()),
            None => Err(Error::invalid("backward", Fault::Null)),
            Some(star) if self.kind == Kind::Dantzig => {
                star.refuse_unsorted().map_err(|error| error.renamed("backward.length"))
            }
            Some(_) => Ok(()),
        }
    }

    pub fn grow<T: Number>(self, search: &mut Search<'_, '_, T>) -> Result<Ending<T>> {
        let (trees, mut carver, mut prepared) = search.arrays.named();
        let mut parts = Parts::carve(&mut carver, self.kind, search.trip.graphs[0]);
        carver.finish("query")?;
        prepared.ensure(&mut parts);
        let mut sides = side::plant(self.kind, &search.trip, trees, parts);
        let mut outcome = Ok(());
        #[cfg(feature = "std")]
        if let Some(worker) = &mut search.worker {
            outcome = duo::grow(&mut sides, &mut search.meter, search.step_limit, worker);
        }
        outcome = outcome.and_then(|()| alternate(&mut sides, self.stop, &mut search.meter));
        let ending = outcome.map(|()| {
            meet::conclude(&mut sides, self, |sides, best| {
                #[cfg(feature = "std")]
                if let Some(worker) = &mut search.worker {
                    return duo::mop_up(sides, best, worker);
                }
                let (near, far) = meet::by_size(sides);
                meet::mop_up(near.view(), near.settled(), far.view(), best)
            })
        });
        sides.iter_mut().for_each(Side::tidy);
        Ok(ending?.unwrap_or_else(|| search.unmet()))
    }
}

/// Lets each tree in turn settle all its nearest nodes, until they meet or one has no more.
fn alternate<T: Number>([near, far]: &mut [Side<'_, '_, T>; 2], stop: Stop, meter: &mut Meter<'_>) -> Step {
    let (mut near, mut far) = (near, far);
    while !near.is_done() && !far.is_done() {
        meter.advance(1)?;
        let watched = if stop == Stop::FirstLabel { far.view().label } else { &[] };
        let tied = near.step(watched);
        if !tied && stop != Stop::AtTarget {
            core::mem::swap(&mut near, &mut far);
        }
    }
    Ok(())
}
