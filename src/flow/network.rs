//! A flow problem that was checked once, so that the solver need not check it again.

use core::ops::Range;

use super::{Amount, survey};
use crate::graph::Base;
use crate::number::Number;
use crate::status::{Error, Fault, Result};

/// A checked view of a flow problem in the caller's arrays. At each node, flow out minus flow in is
/// to equal `supply`. Making a view takes linear time, so make a new one after changing the data.
#[derive(Clone, Copy, Debug)]
pub struct Network<'a, T> {
    pub(crate) supply: &'a [T],
    pub(crate) tail: &'a [i32],
    pub(crate) head: &'a [i32],
    pub(crate) lower: Option<&'a [T]>,
    /// With piecewise costs, each arc's entries in `upper` and `cost`; otherwise it has one of each.
    pub(crate) first: Option<&'a [i32]>,
    pub(crate) upper: Option<&'a [T]>,
    pub(crate) cost: &'a [T],
    pub(crate) base: Base,
    pub(crate) surplus: bool,
    pub(crate) facts: Facts,
}

/// What the check learned: enough to choose an arithmetic in which nothing overflows.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub(crate) struct Facts {
    /// No path's cost is larger in magnitude, but for rounding. It may be infinite.
    pub reach: f64,
    /// The largest magnitude of a cost.
    pub dearest: f64,
    /// At least the sum of the magnitudes of the supplies and the finite bounds.
    pub volume: f64,
    /// A hash of `tail` and `head`.
    pub topology: u32,
    pub has_negative_cost: bool,
    /// Whether the costs are linear and no arc's bounds are equal.
    pub all_open: bool,
}

/// Nodes and arcs share 31 bits with the two arcs that the solver adds for each node.
const MAX_LABELS: usize = (1 << 31) - 4;

/// Refuses NaN and both infinities; among integers, `INF`.
#[inline(always)]
fn finite<T: Number>(argument: &'static str, value: T) -> Result<()> {
    if value < T::INF && (!T::IS_FLOAT || value > T::BOTTOM) {
        return Ok(());
    }
    Err(Error::invalid(argument, if value.is_not_a_number() { Fault::NotANumber } else { Fault::NotFinite })
        .found(value))
}

impl<'a, T: Amount> Network<'a, T> {
    /// A problem with linear costs. `supply` has an entry per node and the rest one per arc. Without
    /// `lower` the lower bounds are zero; without `upper`, or where it is `INF`, there is no limit.
    pub fn new(
        supply: &'a [T],
        tail: &'a [i32],
        head: &'a [i32],
        lower: Option<&'a [T]>,
        upper: Option<&'a [T]>,
        cost: &'a [T],
        base: Base,
    ) -> Result<Self> {
        Error::check_size("cost", cost.len(), tail.len())?;
        Error::check_size("upper", upper.map_or(tail.len(), <[T]>::len), tail.len())?;
        let facts = Facts::default();
        Self { supply, tail, head, lower, first: None, upper, cost, base, surplus: false, facts }.checked()
    }

    /// A problem with convex piecewise-linear costs. Arc `a` has the segments `first[a]` up to
    /// `first[a + 1]`; segment `s` costs `cost[s]` a unit and ends at the flow `upper[s]`. An arc's
    /// first cost applies from zero flow, and its last segment may end at `INF`.
    #[allow(clippy::too_many_arguments)]
    pub fn piecewise(
        supply: &'a [T],
        tail: &'a [i32],
        head: &'a [i32],
        lower: Option<&'a [T]>,
        first: &'a [i32],
        upper: &'a [T],
        cost: &'a [T],
        base: Base,
    ) -> Result<Self> {
        Base::check_count("cost", cost.len())?;
        Error::check_size("first", first.len(), tail.len() + 1)?;
        Error::check_size("upper", upper.len(), cost.len())?;
        base.check_first("first", first, cost.len())?;
        let (first, upper, facts) = (Some(first), Some(upper), Facts::default());
        Self { supply, tail, head, lower, first, upper, cost, base, surplus: false, facts }.checked()
    }

    /// Makes each positive supply an upper limit: its node sends anything from zero to that much.
    /// Demands are still met exactly.
    pub fn with_surplus(self) -> Self {
        Self { surplus: true, ..self }
    }

    fn checked(mut self) -> Result<Self> {
        let (nodes, arcs, base) = (self.nodes(), self.arcs(), self.base);
        Self::check_sizes(nodes, arcs)?;
        Error::check_size("head", self.head.len(), arcs)?;
        Error::check_size("lower", self.lower.map_or(arcs, <[T]>::len), arcs)?;
        let [supply, lower, upper, cost] = [Some(self.supply), self.lower, self.upper, Some(self.cost)]
            .map(|values| survey::magnitudes(values.unwrap_or_default()));
        let topology = survey::topology(self.tail, self.head, base, nodes);
        let all_open = !self.is_piecewise()
            && ((self.lower.is_none() && upper.all_positive)
                || survey::all_bounds(self.lower, self.upper, |low, high| low < high));
        let plain =
            all_open || !self.is_piecewise() && survey::all_bounds(self.lower, self.upper, |low, high| low <= high);
        if topology.is_none() {
            base.check_all("tail", Fault::NotANode, self.tail, nodes)?;
            base.check_all("head", Fault::NotANode, self.head, nodes)?;
        }
        if !plain || supply.has_other || lower.has_other || cost.has_other {
            for (node, &supply) in self.supply.iter().enumerate() {
                finite("supply", supply).map_err(|error| error.at(base.index(node)))?;
            }
            (0..arcs).try_for_each(|arc| self.check_arc(arc).map_err(|error| error.at(base.index(arc))))?;
        }
        self.facts = Facts {
            reach: cost.sum.min(cost.largest * (nodes + 1) as f64),
            dearest: cost.largest,
            volume: supply.sum + lower.sum + upper.sum,
            topology: topology.unwrap_or_default(),
            has_negative_cost: cost.has_negative,
            all_open,
        };
        Ok(self)
    }

    pub(crate) fn check_sizes(nodes: usize, arcs: usize) -> Result<()> {
        if nodes.saturating_mul(2).saturating_add(arcs) <= MAX_LABELS {
            return Ok(());
        }
        Err(Error::invalid(if nodes > arcs { "nodes" } else { "arcs" }, Fault::TooLarge))
    }

    #[inline(always)]
    fn check_arc(&self, arc: usize) -> Result<()> {
        let (lower, segments) = (self.lower(arc), self.segments(arc));
        finite("lower", lower)?;
        if segments.is_empty() {
            return Err(Error::invalid("first", Fault::NoSegment));
        }
        // With piecewise costs the element at fault is the arc, not a place in these arrays.
        let piecewise = self.is_piecewise();
        let (cost_name, upper_name) = if piecewise { ("cost of arc", "upper of arc") } else { ("cost", "upper") };
        let (mut start, mut slope) = (lower, T::BOTTOM);
        for segment in segments {
            let (end, cost) = (self.upper(segment), self.cost[segment]);
            finite(cost_name, cost)?;
            if end.is_not_a_number() {
                return Err(Error::invalid(upper_name, Fault::NotANumber).found(end));
            }
            if end < start || start == T::INF {
                let fault = if piecewise { Fault::BreakpointOrder } else { Fault::CrossedBounds };
                return Err(Error::invalid(upper_name, fault).found(end));
            }
            if cost < slope {
                return Err(Error::invalid(cost_name, Fault::NotConvex).found(cost));
            }
            (start, slope) = (end, cost);
        }
        Ok(())
    }

    /// The number of nodes.
    #[inline(always)]
    pub fn nodes(&self) -> usize {
        self.supply.len()
    }

    /// The number of arcs.
    #[inline(always)]
    pub fn arcs(&self) -> usize {
        self.tail.len()
    }

    /// The number of the first node, arc and segment.
    pub fn base(&self) -> Base {
        self.base
    }

    /// Whether the view was made by [`Self::piecewise`].
    #[inline(always)]
    pub fn is_piecewise(&self) -> bool {
        self.first.is_some()
    }

    /// The arc's tail and head. Here and below, everything counts from zero.
    #[inline(always)]
    pub(crate) fn ends(&self, arc: usize) -> (usize, usize) {
        (self.base.position(self.tail[arc]), self.base.position(self.head[arc]))
    }

    #[inline(always)]
    pub(crate) fn lower(&self, arc: usize) -> T {
        self.lower.map_or(T::ZERO, |lower| lower[arc])
    }

    #[inline(always)]
    pub(crate) fn segments(&self, arc: usize) -> Range<usize> {
        self.first.map_or(arc..arc + 1, |first| self.base.position(first[arc])..self.base.position(first[arc + 1]))
    }

    /// The flow at which a segment ends.
    #[inline(always)]
    pub(crate) fn upper(&self, segment: usize) -> T {
        self.upper.map_or(T::INF, |upper| upper[segment])
    }

    /// The arc's upper bound.
    #[inline(always)]
    pub(crate) fn capacity(&self, arc: usize) -> T {
        self.upper(self.segments(arc).end - 1)
    }

    /// The cost of the unit below `flow` and of the unit above it, where the bounds allow one.
    /// Breakpoints within `rounding` of the flow count as reached.
    pub(crate) fn slopes(&self, arc: usize, flow: T, rounding: T) -> (Option<T>, Option<T>) {
        let (less, more) = (flow - rounding, flow + rounding);
        let behind = self.segments(arc).find(|&segment| self.upper(segment) >= less).filter(|_| self.lower(arc) < less);
        let ahead = self.segments(arc).find(|&segment| self.upper(segment) > more);
        (behind.map(|segment| self.cost[segment]), ahead.map(|segment| self.cost[segment]))
    }
}
