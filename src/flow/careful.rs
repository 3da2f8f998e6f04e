//! The last pivots on float data, which no large cost can swamp.
//!
//! Once the flow is feasible the artificial arcs need no cost. Each potential is then the unrounded
//! sum of two floats, with a bound on its error, and is computed from its parent's and never shifted.
//! A move enters only if its cycle is certainly negative, so the pivots end, and is passed over only
//! if the gain is within rounding of its own cost.

use super::Amount;
use super::model::{arc_of, is_backward};
use super::moves::Move;
use super::simplex::{End, Simplex, tree_cost};
use super::sum::{Sum, two_sum};
use super::tree::{Pivot, Price};
use crate::control::Meter;
use crate::number::Scalar;
use crate::simd::pricing::Block;
use crate::status::Status;

/// A reduced cost counts as zero within this share of the arc's cost, and a cycle's within this
/// share of the magnitudes of its costs.
pub(super) const COST_TOLERANCE: f64 = 16.0 * f64::EPSILON;

/// Subscripts of `fine`: the part of a potential that one float cannot hold, and the error left.
pub(super) const LOW: usize = 0;
const ERROR: usize = 1;

impl<T: Amount, C: Price> Simplex<'_, '_, T, C> {
    /// Pivots from a feasible flow to the optimum.
    #[inline(never)]
    pub fn polish(&mut self, meter: &mut Meter<'_>) -> Result<End, Status> {
        let root = self.tree.root();
        for node in 0..root {
            let label = &mut self.tree.label[node];
            if self.model.is_artificial(*label) {
                *label &= !1;
                self.tree.room[node] = [C::UNLIMITED, C::Flow::ZERO];
            }
        }
        (self.tree.potential[root], self.fine[root]) = (C::ZERO, [0.0; 2]);
        self.refine(self.tree.next(root), root);
        loop {
            // Only a move whose rounded reduced cost is this low can have a negative one.
            let largest = self.tree.potential.iter().fold(0.0, |largest, value| largest.greater(value.to_f64().abs()));
            self.moves.partition(self.tree.potential, C::from_f64(2.0 * COST_TOLERANCE * largest));
            let before = meter.steps();
            if let Some(end) = self.polish_working_set(meter)? {
                return Ok(end);
            }
            if meter.steps() == before {
                return Ok(End::Optimal);
            }
        }
    }

    fn polish_working_set(&mut self, meter: &mut Meter<'_>) -> Result<Option<End>, Status> {
        while let Some((slot, reduced)) =
            self.moves.search(usize::MAX, |block| cheapest(block, self.tree.potential, self.fine))
        {
            let entering = self.moves.get(slot);
            meter.advance(1)?;
            match self.enter(slot) {
                Pivot::Saturated => {}
                Pivot::Exchanged { moved, .. } => self.refine(moved, self.tree.size(moved)),
                Pivot::Unbounded { length } => {
                    let rounding = COST_TOLERANCE * self.cycle_magnitude(length);
                    if reduced.to_f64() < -rounding {
                        return Ok(Some(End::Unbounded { length }));
                    }
                    // The cycle is zero within rounding: make it look so.
                    self.moves.set(slot, Move { cost: entering.cost + C::from_f64(2.0 * rounding), ..entering });
                }
            }
        }
        Ok(None)
    }

    /// Computes the potentials of `count` nodes of the thread, from `node` on.
    fn refine(&mut self, mut node: usize, count: usize) {
        for _ in 0..count {
            let parent = self.tree.parent(node);
            let cost = tree_cost(&self.model, &self.levels, self.tree.label[node], C::ZERO);
            let (high, lost) = two_sum(self.tree.potential[parent].to_f64(), -cost.to_f64());
            let (low, error) = two_sum(self.fine[parent][LOW], lost);
            let (high, low) = two_sum(high, low);
            self.tree.potential[node] = C::from_f64(high);
            self.fine[node] = [low, self.fine[parent][ERROR] + 2.0 * error.abs()];
            node = self.tree.next(node);
        }
    }

    /// The sum of the magnitudes of the costs round a cycle of forward moves in their last segments.
    fn cycle_magnitude(&self, length: usize) -> f64 {
        let mut sum = Sum::default();
        for &label in self.tree.path[..length].iter().filter(|&&label| !is_backward(label)) {
            sum.add(self.model.cost(label, self.model.segment_count(arc_of(label)) - 1));
        }
        sum.magnitude
    }
}

/// The cheapest move of the block among those whose reduced cost is certainly negative.
fn cheapest<C: Price>(block: Block<'_, C>, potential: &[C], fine: &[[f64; 2]]) -> Option<(usize, C)> {
    let (mut best, mut least) = (None, 0.0);
    for (place, ((&from, &to), &cost)) in block.from.iter().zip(block.to).zip(block.cost).enumerate() {
        let (from, to, cost) = (from as usize, to as usize, cost.to_f64());
        let (start, end) = (potential[from].to_f64(), potential[to].to_f64());
        if start - end + cost > COST_TOLERANCE * (start.abs() + end.abs()) {
            continue;
        }
        let (gap, lost) = two_sum(start, -end);
        let low = fine[from][LOW] - fine[to][LOW];
        let reduced = (gap + cost) + (lost + low);
        let doubt = COST_TOLERANCE * (cost.abs() + lost.abs() + low.abs()) + fine[from][ERROR] + fine[to][ERROR];
        if reduced < -doubt && reduced < least {
            (best, least) = (Some(place), reduced);
        }
    }
    best.map(|place| (place, C::from_f64(least)))
}
