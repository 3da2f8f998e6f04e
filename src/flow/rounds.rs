//! The order of the pivots.
//!
//! They come in rounds. A round prices only a working set: the moves whose reduced costs were lowest
//! when it began. After a cold start the penalty on artificial arcs begins low and rises each round
//! (Grigoriadis, 1986), so that short routes fill first and little flow has to be moved twice.
//!
//! The constants were chosen on NETGEN, grid, road and transportation networks of 2^10 to 2^16 nodes.

use super::Amount;
use super::simplex::{End, Simplex};
use super::tree::{Pivot, Price};
use crate::control::Meter;
use crate::simd::pricing;
use crate::status::Status;

/// The first working set, in moves per ten nodes. At the full penalty it grows by a quarter a round.
const WORKING_SET: usize = 25;

/// The factor on the penalty from one round to the next.
const GROWTH: f64 = 1.25;

/// While the penalty rises, a round ends when this many blocks in a row offer nothing.
const PATIENCE: usize = 2;

/// A round with fewer pivots than one for this many nodes shows that the penalty rose too little.
const IDLE_NODES: usize = 50;

/// Smaller trees stay in the cache however they are numbered.
const RENUMBER_NODES: usize = 8000;

/// Nodes are renumbered once the pivots have walked this many times as much memory as that touches.
const RENUMBER_WALKS: usize = 8;

/// The nodes that a pivot visits besides those whose potentials it shifts, roughly.
const CYCLE_NODES: usize = 64;

/// What lasts from round to round.
struct Course<C> {
    penalty: C,
    /// A move is worth making if its reduced cost is below this.
    threshold: C,
    /// How often float potentials have been shifted since they were computed.
    shifts: usize,
    /// Nodes visited since they were last renumbered.
    walked: usize,
}

impl<T: Amount, C: Price> Simplex<'_, '_, T, C> {
    /// Pivots until no move is worth making. With floats that leaves the last digits to `polish`.
    pub fn iterate(&mut self, meter: &mut Meter<'_>) -> Result<End, Status> {
        let (nodes, full, opening) = (self.model.nodes, self.model.penalty, self.opening.take());
        // Float potentials stay within 16 penalties, and carry one rounding per ancestor and per shift.
        let threshold = -(full * C::ROUNDING) * C::from_i64(64 * self.shift_limit() as i64);
        let mut course = Course { penalty: opening.unwrap_or(full), threshold, shifts: 0, walked: 0 };
        let mut wanted = nodes.saturating_mul(WORKING_SET) / 10;
        // Penalties would hide which moves are cheap, so the first working set is chosen without them.
        let (mut growth, mut chosen) = (GROWTH, opening.is_some() || self.is_short());
        if chosen {
            self.moves.sift(self.tree.potential, wanted);
        }
        if opening.is_some() {
            self.moves.shuffle();
        }
        self.set_potentials(course.penalty);
        while chosen || course.penalty < full || self.moves.any_below(self.tree.potential, threshold) {
            if !core::mem::take(&mut chosen) {
                self.moves.sift(self.tree.potential, wanted);
            }
            let before = meter.steps();
            if let Some(end) = self.run_round(&mut course, meter)? {
                return Ok(end);
            }
            if course.penalty < full {
                growth = if meter.steps() - before <= (nodes / IDLE_NODES) as u64 { growth * growth } else { GROWTH };
                let raised =
                    if self.is_short() { self.model.penalty_above(course.penalty.to_f64() * growth) } else { full };
                self.raise_penalty(raised - course.penalty);
                (course.penalty, course.shifts) = (raised, course.shifts + 1);
            } else {
                wanted = (wanted + wanted / 4 + 1).min(self.moves.count());
            }
        }
        Ok(End::Optimal)
    }

    fn run_round(&mut self, course: &mut Course<C>, meter: &mut Meter<'_>) -> Result<Option<End>, Status> {
        let patience = if course.penalty < self.model.penalty { PATIENCE } else { usize::MAX };
        // By then the working set is out of date, and the pivots have paid for choosing another.
        let limit = (self.model.nodes / 4).max(self.model.arcs / 64) + 64;
        for _ in 0..limit {
            let (potential, threshold) = (&*self.tree.potential, course.threshold);
            let found = self.moves.search(patience, |block| pricing::cheapest(block, potential, threshold));
            let Some((slot, reduced)) = found else { break };
            meter.advance(1)?;
            let from = self.moves.get(slot).from;
            match self.enter(slot) {
                Pivot::Unbounded { length } => return Ok(Some(End::Unbounded { length })),
                Pivot::Saturated => {}
                Pivot::Exchanged { moved, .. } => {
                    self.tree.restore(moved, from, reduced);
                    self.maintain(course, self.tree.size(moved));
                }
            }
        }
        Ok(None)
    }

    /// Keeps the tree compact in memory, and float potentials accurate, after `moved` nodes were rehung.
    #[inline(always)]
    fn maintain(&mut self, course: &mut Course<C>, moved: usize) {
        let nodes = self.model.nodes;
        if nodes >= RENUMBER_NODES {
            course.walked += moved.min(nodes - moved) + CYCLE_NODES;
            if course.walked / RENUMBER_WALKS > self.model.arcs + 8 * nodes {
                self.tree.renumber(self.scratch);
                self.moves.renumber(self.tree.path);
                course.walked = 0;
            }
        }
        if C::IS_FLOAT {
            course.shifts += 1;
            let drift = self.tree.potential[nodes].magnitude();
            if course.shifts > self.shift_limit() || drift > self.model.penalty * C::from_i64(8) {
                self.set_potentials(course.penalty);
                course.shifts = 0;
            }
        }
    }

    /// Shifts after which float potentials are computed afresh.
    fn shift_limit(&self) -> usize {
        self.model.nodes + 1024
    }
}
