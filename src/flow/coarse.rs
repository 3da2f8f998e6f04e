//! Piecewise costs with many segments are first solved with neighbouring segments merged.
//!
//! A pivot stops at the next breakpoint, so filling an arc segment by segment takes a pivot for each.
//! The answer for merged segments is feasible, and within a few breakpoints of the next finer one.

use super::Amount;
use super::model::Model;
use super::simplex::{End, Simplex};
use super::tree::Price;
use crate::control::Meter;
use crate::number::Scalar;
use crate::status::Status;

/// Arcs that are looked at to choose how many segments to merge.
const SAMPLE: usize = 32;

/// Each stage splits a segment into 2 to this power. On NETGEN networks 1 took as many pivots.
const STEP: u32 = 2;

impl<T: Amount, C: Price> Model<'_, T, C> {
    /// Merges so many segments that a source's mean supply would span one or two of the result.
    /// Segments beyond that flow play no part in the choice.
    pub fn merge_segments(&mut self) {
        let (arcs, supplies) = (self.network.arcs(), self.network.supply.iter().filter(|&&supply| supply > T::ZERO));
        if !self.network.is_piecewise() || arcs == 0 {
            return;
        }
        let (total, count) = supplies.fold((0.0, 0.0), |(total, count), supply| (total + supply.to_f64(), count + 1.0));
        let flow = C::Flow::from_f64(total / f64::max(count, 1.0));
        let span = |arc: usize| self.count_breakpoints(arc, |point| point < self.breakpoint(arc, 0) + flow) as u64;
        let spans: u64 = (0..SAMPLE).map(|index| span((index as u64 * arcs as u64 / SAMPLE as u64) as usize)).sum();
        self.merged = (spans / SAMPLE as u64).max(1).ilog2();
    }
}

impl<T: Amount, C: Price> Simplex<'_, '_, T, C> {
    /// [`Self::iterate`] with ever fewer segments merged, down to the caller's own.
    pub fn descend(&mut self, meter: &mut Meter<'_>) -> Result<End, Status> {
        while self.model.merged > 0 {
            self.iterate(meter)?;
            let step = self.model.merged.min(STEP);
            self.model.merged -= step;
            for arc in 0..self.model.network.arcs() {
                let level = self.levels.level(arc);
                if level > 0 {
                    self.levels.set(arc, (level << step).min(self.model.segment_count(arc)), self.levels.is_basic(arc));
                }
            }
            self.restart();
            self.opening = Some(self.model.penalty);
        }
        self.iterate(meter)
    }
}
