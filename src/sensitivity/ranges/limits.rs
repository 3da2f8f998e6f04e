//! From the arcs that compete with an arc to the limits of its length.

use core::hint::select_unpredictable;

use super::super::Options;
use super::super::labels::{Labels, Usable};
use super::Range;
use super::cover::Rival;
use crate::number::{Length, Number, Scalar};
use crate::queue::NONE;
use crate::status::{Error, Result, Status};

pub(super) struct Limits<'a, T: Number> {
    pub labels: Labels<'a, T>,
    pub stop_at_zero: bool,
}

impl<'a, T: Number> Limits<'a, T> {
    pub fn new(labels: Labels<'a, T>, options: &Options<'_>) -> Self {
        Self { labels, stop_at_zero: options.stops_at_zero(labels.graph) }
    }

    /// An integer slack beyond 64 bits is cut, which still puts either limit beyond its type.
    #[inline(always)]
    pub fn rival(Usable { arc, tail, slack, .. }: Usable<T>) -> Rival {
        let key = if T::IS_FLOAT { slack.to_f64().key() } else { u64::try_from(slack.to_i128()).unwrap_or(u64::MAX) };
        Rival { key, arc: arc as u32, tail: tail as u32 }
    }

    /// The slack of a rival. The one that was cut stands for more than any range can span.
    #[inline(always)]
    pub fn slack(rival: Rival) -> T::Wide {
        if T::IS_FLOAT {
            f64::from_bits(rival.key).cast()
        } else {
            (i128::from(rival.key) + i128::from(rival.key == u64::MAX)).cast()
        }
    }

    /// The range of an arc on which nothing depends.
    #[inline(always)]
    fn unlimited(&self) -> Range<T> {
        let (lower, none) = (if self.stop_at_zero { T::ZERO } else { T::BOTTOM }, self.labels.graph.base().none());
        Range { lower, upper: T::INF, lower_arc: none, upper_arc: none }
    }

    /// Raises the lower limit of `arc` to where `rival` takes over, unless zero comes first.
    #[inline(always)]
    fn raise(&self, range: &mut Range<T>, arc: usize, limit: T::Wide, rival: usize) -> Result<()> {
        let binds = !self.stop_at_zero | (limit >= T::Wide::ZERO);
        range.lower = self.fit("lower", arc, select_unpredictable(binds, limit, T::Wide::ZERO))?;
        range.lower_arc = select_unpredictable(binds, self.labels.graph.base().index(rival), range.lower_arc);
        Ok(())
    }

    #[inline(always)]
    fn fit(&self, argument: &'static str, arc: usize, limit: T::Wide) -> Result<T> {
        T::narrow(limit).ok_or_else(|| Error::about(Status::Overflow, argument).at(self.labels.graph.base().index(arc)))
    }

    /// The range of a tree arc, given the least rivals that leave and enter its subtree.
    #[inline(always)]
    pub fn of_tree_arc(&self, arc: usize, leaving: Rival, entering: Rival) -> Result<Range<T>> {
        let (mut range, length) = (self.unlimited(), self.labels.graph.length(arc).widen());
        if leaving.arc != NONE {
            self.raise(&mut range, arc, length - Self::slack(leaving), leaving.arc as usize)?;
        }
        if entering.arc != NONE {
            range.upper = self.fit("upper", arc, length + Self::slack(entering))?;
            range.upper_arc = self.labels.graph.base().index(entering.arc as usize);
        }
        Ok(range)
    }

    /// The range of an arc outside the tree, open or closed.
    #[inline(always)]
    pub fn of_other_arc(&self, arc: usize, tail: usize) -> Result<Range<T>> {
        let Labels { graph, distance, ties, .. } = self.labels;
        let mut range = self.unlimited();
        if self.labels.is_usable(tail) && graph.head(arc) != self.labels.barred {
            let (from, to) = (distance[tail], distance[graph.head(arc)]);
            if to < T::INF {
                let limit = ties.snap(to.widen() - from.widen(), from, to);
                self.raise(&mut range, arc, limit.lesser(graph.length(arc).widen()), arc)?;
            } else {
                // The arc is closed, and at any length it would reach a new node.
                (range.lower, range.lower_arc) = (T::INF, graph.base().index(arc));
            }
        }
        Ok(range)
    }
}
