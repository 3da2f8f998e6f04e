//! What every method shares: the checks before a search, and the answer after it.

use super::query::{Arrays, Query};
use super::{Options, Output, auto, path, reach};
use crate::control::Meter;
use crate::graph::Graph;
use crate::number::{Number, Scalar};
use crate::status::{Error, Method, Report, Result, Status};

/// The outcome of work that only the caller's control can interrupt.
pub(super) type Step<R = ()> = core::result::Result<R, Status>;

/// One query. Each pair is the forward thing and then the backward one.
pub(super) struct Trip<'s, T> {
    /// The forward star twice if there is no backward one.
    pub graphs: [&'s Graph<'s, T>; 2],
    pub has_backward: bool,
    pub roots: [usize; 2],
}

impl<T: Number> Trip<'_, T> {
    /// Whether a route may include `node`.
    #[inline(always)]
    pub fn admits(&self, node: usize) -> bool {
        self.graphs[0].is_transit(node) || self.roots.contains(&node)
    }
}

/// How a search ended.
pub(super) enum Ending<T> {
    /// The trees join at this node in a shortest route.
    Shortest(usize),
    /// They join at this node, and no route is shorter than the bound.
    Heuristic(usize, T),
    /// There is no route.
    NoPath,
    /// There is none whose length fits the number type.
    NoneFits,
}

pub(super) struct Search<'s, 'a, T> {
    pub trip: Trip<'s, T>,
    pub arrays: Arrays<'a, T>,
    pub meter: Meter<'s>,
    #[cfg(feature = "std")]
    pub step_limit: u64,
    #[cfg(feature = "std")]
    pub worker: Option<crate::worker::Claim<'s>>,
}

/// The steps that each of two threads may take without passing the limit together.
#[cfg(feature = "std")]
pub(super) fn allowance(meter: &Meter<'_>, step_limit: u64) -> u64 {
    (step_limit.wrapping_sub(1).saturating_add(1) - meter.steps()) / 2
}

/// The arguments that every call has.
pub(super) struct Request<'s, T> {
    pub method: Method,
    pub forward: &'s Graph<'s, T>,
    pub backward: Option<&'s Graph<'s, T>>,
    pub source: i32,
    pub target: i32,
    pub options: &'s Options<'s>,
}

/// A method: it finds the trees empty, and leaves them joined or not.
pub(super) type Grow<'g, T> = &'g dyn Fn(&mut Search<'_, '_, T>) -> Result<Ending<T>>;

impl<T: Number> Request<'_, T> {
    /// Checks the arguments in constant time, searches with `grow`, and writes the answer.
    pub fn answer(&self, output: &mut Output<'_, T>, query: &mut Query<'_, T>, grow: Grow<'_, T>) -> Result {
        let Self { method, forward, backward, options, .. } = *self;
        forward.refuse_negative()?;
        let roots = [forward.node("source", self.source)?, forward.node("target", self.target)?];
        if let Some(potential) = &output.potential {
            Error::check_size("potential", potential.len(), forward.nodes())?;
        }
        let mut search = Search {
            trip: Trip { graphs: [forward, backward.unwrap_or(forward)], has_backward: backward.is_some(), roots },
            meter: Meter::new(&options.control, SCANS_PER_CALLBACK),
            #[cfg(feature = "std")]
            step_limit: options.control.step_limit,
            #[cfg(feature = "std")]
            worker: options.worker.map(|worker| worker.claim()).transpose()?,
            arrays: query.open(forward, backward)?,
        };
        let outcome = search.run(output, grow);
        search.arrays.close();
        let report = search.meter.finish(method, outcome)?;
        let heuristic = matches!(method, Method::FirstLabel | Method::FirstMeet | Method::BestMeet);
        Ok(Report { status: if heuristic { Status::Heuristic } else { Status::Optimal }, ..report })
    }
}

const SCANS_PER_CALLBACK: u32 = 1 << 15;

impl<T: Number> Search<'_, '_, T> {
    /// The ending of a search in which the trees did not meet. A label is a sum of no more arcs than
    /// there were scans, which usually shows that none overflowed.
    pub fn unmet(&self) -> Ending<T> {
        let arcs = self.meter.steps().min(self.trip.graphs[0].nodes() as u64) + 2;
        let farthest = self.trip.graphs[0].facts().longest.widen() * T::Wide::from_i64(arcs as i64);
        let margin = if T::IS_FLOAT { farthest } else { T::Wide::ZERO };
        if T::narrow(farthest + margin).is_some() { Ending::NoPath } else { Ending::NoneFits }
    }

    fn run(&mut self, output: &mut Output<'_, T>, grow: Grow<'_, T>) -> Result<usize> {
        let [source, target] = self.trip.roots;
        let ending = if source == target { Ending::Shortest(source) } else { grow(self)? };
        let (node, bound) = match ending {
            Ending::Shortest(node) => (node, None),
            Ending::Heuristic(node, bound) => (node, Some(bound)),
            Ending::NoneFits if reach::connects(self, self.trip.has_backward)? => {
                return Err(Error::about(Status::Overflow, "distance"));
            }
            Ending::NoPath | Ending::NoneFits => {
                if let Some(potential) = &mut output.potential {
                    reach::connects(self, false)?;
                    potential.copy_from_slice(self.arrays.trees[0].label);
                }
                return Err(Status::NoPath.into());
            }
        };
        let mut route = path::trace(&self.trip, &mut self.arrays.trees, node, output)?;
        if let Some(potential) = &mut output.potential {
            let least = self.fill_potential(potential)?;
            // Rounding can make another route shorter when summed from the source.
            if T::IS_FLOAT && least < route.length {
                route = path::trace(&self.trip, &mut self.arrays.trees, target, output)?;
            }
        }
        output.distance = route.length;
        output.lower_bound = bound.map_or(route.length, |bound| bound.lesser(route.length));
        Ok(route.arcs)
    }

    /// Gives each node its distance from the source, or the target's if that is less, and returns
    /// the target's.
    fn fill_potential(&mut self, potential: &mut [T]) -> Step<T> {
        let [source, target] = self.trip.roots;
        self.arrays.clear();
        if source == target {
            potential.fill(T::ZERO);
            return Ok(T::ZERO);
        }
        auto::one_tree(self)?;
        let label = &*self.arrays.trees[0].label;
        potential.iter_mut().zip(label).for_each(|(entry, &own)| *entry = own.lesser(label[target]));
        Ok(label[target])
    }
}
