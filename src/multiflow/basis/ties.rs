//! The rule against stalling: an infinitesimal change of the supplies and capacities (Charnes, 1952).
//!
//! Each basic value and each load has a *tie*, its share of that change, which follows the pivots as the
//! value does. Where the ratio test finds several variables at their bounds together, the ties decide.
//! So each pivot lowers the changed cost and no basis comes back, yet the true values are never touched
//! and there is nothing to undo. The ties are drawn, at random, only once a stall is seen.

use super::sketch::scramble;
use super::{ABOVE, BELOW, Blocks, Simplex};

/// This many pivots in a row that move nothing, not even a tie, are a stall.
const STALL: u32 = 50;
/// Spare capacity gets ties this much larger, so that the change itself congests no arc. That saved up to
/// a third of the pivots on random networks, and was flat from 100 to 10,000.
const SPARE: f64 = 1000.0;

/// A source of numbers from 1 to 2.
pub(in crate::multiflow) struct Lots(u64);

impl Lots {
    pub fn draw(&mut self) -> f64 {
        self.0 = scramble(self.0);
        f64::from_bits(1f64.to_bits() | self.0 >> 12)
    }
}

impl Simplex<'_> {
    /// Counts a pivot, and answers a stall with new ties.
    #[inline]
    pub(super) fn watch_for_stall(&mut self, blocks: &mut impl Blocks, has_moved: bool) {
        self.stalled = if has_moved { 0 } else { self.stalled + 1 };
        if self.stalled > STALL {
            self.draw_ties(blocks);
        }
    }

    /// Moves every basic variable, and every load that does not bind, away from its bound.
    #[inline(never)]
    fn draw_ties(&mut self, blocks: &mut impl Blocks) {
        let lots = &mut Lots(self.patience);
        blocks.draw_ties(&mut self.slots, lots);
        for (tie, &state) in self.load_tie.iter_mut().zip(self.state.iter()) {
            *tie = (f64::from(state == ABOVE) - SPARE * f64::from(state == BELOW)) * lots.draw();
        }
        (self.has_ties, self.stalled) = (true, 0);
    }
}
