//! Turns lengths into the levels that the methods add, and levels back into distances.
//!
//! Integers are reweighted by potentials if some length is negative, so their levels never are. A
//! float is its own level, whatever its sign; see [`super::rounding`].

use super::network::{Network, is_transit};
use super::rounding::{Clearance, Cycles, shrinkage};
use crate::control::Meter;
use crate::graph::{Base, Graph};
use crate::number::{Number, Scalar};
use crate::simd::min_plus::zero;
use crate::simd::vectorised;
use crate::status::{Error, Result, Status};
use crate::work::Carver;

/// The map between lengths and levels.
#[derive(Clone, Copy)]
pub(super) struct Scale<'a, T: Number> {
    /// Empty if no length is negative. For floats they are rough, and only guide a search.
    pub potential: &'a [T::Wide],
    no_transit: Option<&'a [u8]>,
    /// For floats, about the least level of any path. Zero for integers.
    pub least: T,
    /// What negative floats are multiplied by.
    shrinkage: T,
    /// Whether a walk may gain a rounding each time that it goes round a cycle.
    pub may_creep: bool,
}

/// Bounds on the levels of a network's arcs and paths.
#[derive(Clone, Copy)]
pub(super) struct Spread {
    /// No arc between two different transit nodes is shorter.
    pub shortest: f64,
    /// No simple path is longer.
    pub longest_path: f64,
}

impl Spread {
    /// Whether a level of `INF` might stand for a path that exists.
    pub fn may_saturate<T: Number>(&self) -> bool {
        if T::IS_FLOAT {
            T::from_f64(2.0 * self.longest_path) == T::INF
        } else {
            self.longest_path > 1.99 * T::INF.to_f64()
        }
    }

    /// Whether every hop along a shortest path lowers the level that is left, rounding included.
    pub fn always_descends<T: Number>(&self, nodes: usize) -> bool {
        self.shortest > 4.0 * (nodes + 1) as f64 * T::ROUNDING.to_f64() * self.longest_path
    }
}

impl<'a, T: Number> Scale<'a, T> {
    /// A scale that shrinks no length.
    pub fn new(potential: &'a [T::Wide], no_transit: Option<&'a [u8]>, least: T) -> Self {
        Self { potential, no_transit, least, shrinkage: T::ONE, may_creep: false }
    }

    /// The scale of `graph`, with scratch from `carver`, for sums that are `depth` additions deep.
    /// For floats `potential` may be empty.
    #[inline(never)]
    pub fn of(
        (graph, depth): (&Graph<'a, T>, usize),
        potential: &'a mut [T::Wide],
        cycle: Option<&mut [i32]>,
        carver: Carver<'_>,
        meter: &mut Meter<'_>,
    ) -> Result<Self> {
        if !graph.has_negative_length() {
            return Ok(Self::new(&[], graph.no_transit(), T::ZERO));
        }
        Self::of_negative((graph, depth), graph.no_transit(), potential, (cycle, graph.base()), carver, meter)
    }

    /// [`Self::of`] for a network that has a negative length.
    pub fn of_negative(
        (network, depth): (&impl Network<T>, usize),
        no_transit: Option<&'a [u8]>,
        potential: &'a mut [T::Wide],
        cycle: (Option<&mut [i32]>, Base),
        mut carver: Carver<'_>,
        meter: &mut Meter<'_>,
    ) -> Result<Self> {
        let mut cycles = Cycles::carve::<T>(&mut carver, network.nodes());
        carver.finish("work")?;
        if T::IS_FLOAT {
            let (least, clearance) = cycles.examine((network, depth), potential, cycle, meter)?;
            let shrinkage = if clearance == Clearance::None { shrinkage(depth) } else { T::ONE };
            return Ok(Self { potential, no_transit, least, shrinkage, may_creep: clearance != Clearance::Wide });
        }
        let extend = |label: T::Wide, length: T, _| label.saturating_plus(length.widen());
        if let Some(node) = cycles.search.correct((network, None), potential, extend, meter)? {
            return Err(cycles.search.negative_cycle(node, cycle));
        }
        // A potential is the least distance to its node.
        if potential.iter().any(|&label| T::narrow(label).is_none()) {
            return Err(Error::about(Status::Overflow, "distance"));
        }
        Ok(Self::new(potential, no_transit, T::ZERO))
    }

    /// Shrinks the negative lengths no more than sums of `depth` additions need.
    pub fn lower_depth(&mut self, depth: usize) {
        if T::IS_FLOAT {
            self.shrinkage = self.shrinkage.greater(shrinkage(depth));
        }
    }

    /// Whether some level is negative.
    #[inline(always)]
    pub fn is_signed(&self) -> bool {
        T::IS_FLOAT && self.least < T::ZERO
    }

    /// Whether levels differ from distances by more than [`zero`].
    #[inline(always)]
    pub fn is_reweighted(&self) -> bool {
        !T::IS_FLOAT && !self.potential.is_empty()
    }

    /// What reweighting adds to every path between two different nodes.
    #[inline(always)]
    fn shift(&self, tail: usize, head: usize) -> T::Wide {
        if !self.is_reweighted() {
            return T::Wide::ZERO;
        }
        (if is_transit(self.no_transit, tail) { self.potential[tail] } else { T::Wide::ZERO }) - self.potential[head]
    }

    /// The level of an open arc.
    #[inline(always)]
    pub fn level(&self, tail: usize, head: usize, length: T) -> T {
        if T::IS_FLOAT {
            // A loop is on no path, and at a no_transit node it may be negative.
            return length.greater(if tail == head { T::ZERO } else { length * self.shrinkage }) + zero();
        }
        if !self.is_reweighted() {
            return length + zero();
        }
        ((self.shift(tail, head) + length.widen()).greater(T::Wide::ZERO) + zero::<T>().widen()).cast()
    }

    /// The distance that a level stands for, if it fits.
    #[inline(always)]
    pub fn distance(&self, source: usize, target: usize, level: T) -> Option<T> {
        match level {
            _ if level == T::INF => Some(level),
            _ if source == target => Some(T::ZERO),
            _ => T::narrow(level.widen() - zero::<T>().widen() - self.shift(source, target)),
        }
    }

    /// Turns a line of levels into distances. `pair` gives the source and the target of each
    /// place. Fails with a place whose distance does not fit.
    pub fn restore(&self, line: &mut [T], pair: impl Fn(usize) -> (usize, usize)) -> core::result::Result<(), usize> {
        if !self.is_reweighted() && !self.is_signed() {
            return if T::IS_FLOAT { Ok(()) } else { restore_plain(line) };
        }
        for (place, entry) in line.iter_mut().enumerate() {
            let (source, target) = pair(place);
            *entry = self.distance(source, target, *entry).ok_or(place)?;
        }
        Ok(())
    }

    /// Whether a level of `INF` might stand for a path of `graph`.
    pub fn may_saturate(&self, graph: &Graph<'_, T>) -> bool {
        let longest_path = graph.nodes() as f64 * graph.facts().longest.to_f64();
        let plainly_not = !self.is_reweighted() && !Spread { shortest: 0.0, longest_path }.may_saturate::<T>();
        !plainly_not && self.spread(graph).may_saturate::<T>()
    }

    #[inline(never)]
    pub fn spread(&self, network: &impl Network<T>) -> Spread {
        let mut spread = Spread { shortest: f64::INFINITY, longest_path: 0.0 };
        for tail in 0..network.nodes() {
            let (mut shortest, mut longest) = (T::INF, zero::<T>());
            for (_, head, length) in network.arcs_from(tail).filter(|arc| arc.1 != tail) {
                let level = self.level(tail, head, length);
                longest = longest.greater(level);
                shortest = shortest.lesser(if network.is_transit(head) { level } else { T::INF });
            }
            let size = |level: T| (level.widen() - zero::<T>().widen()).to_f64();
            spread.longest_path += size(longest);
            if network.is_transit(tail) {
                spread.shortest = spread.shortest.lesser(size(shortest));
            }
        }
        spread
    }
}

/// [`Scale::restore`] for integers with no potentials.
fn restore_plain<T: Number>(line: &mut [T]) -> core::result::Result<(), usize> {
    let mut fits = true;
    vectorised(
        #[inline(always)]
        || {
            let mut all = true;
            for entry in line.iter_mut() {
                // A distance of `INF` or more becomes negative.
                let spoiled = if *entry < -T::ONE { entry.wrapping_minus(T::BOTTOM) } else { -T::ONE };
                *entry = if *entry == T::INF { T::INF } else { spoiled };
                all &= *entry >= T::ZERO;
            }
            fits = all;
        },
    );
    if fits { Ok(()) } else { Err(line.iter().take_while(|&&entry| entry >= T::ZERO).count()) }
}

/// Whether negative floats could bring a sum that has overflowed well back into range. A path could
/// then be lost while a longer one is found.
pub(super) fn may_return<T: Number>(graph: &Graph<'_, T>) -> bool {
    let fall = || -graph.lengths().iter().copied().fold(T::ZERO, T::lesser).to_f64() * graph.nodes() as f64;
    T::IS_FLOAT && graph.has_negative_length() && T::from_f64(fall() / T::ROUNDING.to_f64()) == T::INF
}
