//! From any first flow to a feasible one, with the prices held in a moving box (Marsten, Hogan and
//! Blankenship, 1975).
//!
//! At first an arc's load may be anything: above the capacity it pays the ceiling of the arc's box, and
//! below it the floor. That keeps the prices from swinging while the columns are few, which saves most
//! of the pivots. The box follows the prices until no arc needs it. If it runs away instead, the
//! overload alone is minimised, which ends in a feasible flow or in prices that prove there is none.

use super::{ABOVE, BELOW, Blocks, Simplex};
use crate::status::Status;

/// A price has run away at this many typical prices.
pub(in crate::multiflow) const HIGHEST_PRICE: f64 = 16384.0;
/// The most times that the box moves.
const MOVES: u32 = 200;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stage {
    Boxed { moves: u32 },
    LeastOverload,
    Feasible,
}

impl Simplex<'_> {
    /// Whether no capacity is exceeded, now or later.
    pub fn is_feasible(&self) -> bool {
        self.stage == Stage::Feasible
    }

    /// Starts from the flows of `blocks`, with an empty working basis. Each box reaches `width` times
    /// the sum of the arc's present price and a typical one to either side.
    #[inline(never)]
    pub fn start(&mut self, blocks: &mut impl Blocks, width: f64) -> Result<(), Status> {
        self.recompute_loads(blocks);
        for arc in 0..self.load.len() {
            self.state[arc] = if self.load[arc] > self.capacity[arc] { ABOVE } else { BELOW };
        }
        for arc in 0..self.load.len() {
            self.centre_box(arc, width * (self.prices.price[arc] + self.typical_price));
        }
        self.refresh(blocks)
    }

    /// Moves the box, or on to the next stage, and refreshes; or returns how the run ends. `settled`
    /// says that no variable can enter.
    #[inline(never)]
    pub fn advance(&mut self, blocks: &mut impl Blocks, settled: bool) -> Result<Option<Status>, Status> {
        let arcs = || 0..self.load.len();
        let is_off =
            |arc: usize| (self.load[arc] - self.capacity[arc]).abs() > 8.0 * self.tolerance(self.capacity[arc]);
        let is_overloaded = arcs().any(|arc| self.state[arc] == ABOVE && is_off(arc));
        let is_overpriced = arcs().any(|arc| self.state[arc] == BELOW && self.limits[arc][0] > 0.0);
        let has_run_away = self.prices.price.iter().any(|&price| price > HIGHEST_PRICE * self.typical_price);
        match self.stage {
            Stage::Feasible if settled => return Ok(Some(Status::Optimal)),
            Stage::LeastOverload if settled && is_overloaded => return Ok(Some(Status::Infeasible)),
            Stage::Boxed { moves }
                if (is_overloaded || is_overpriced)
                    && moves < MOVES
                    && !has_run_away
                    && self.full_cost_factor > 0.0 =>
            {
                self.stage = Stage::Boxed { moves: moves + 1 };
                self.move_box(settled);
            }
            _ => self.enter(if is_overloaded { Stage::LeastOverload } else { Stage::Feasible }),
        }
        self.refresh(blocks).map(|()| None)
    }

    fn enter(&mut self, stage: Stage) {
        (self.stage, self.has_ties) = (stage, false);
        if stage == Stage::Feasible {
            self.state.iter_mut().filter(|state| **state == ABOVE).for_each(|state| *state = BELOW);
            self.limits.fill([0.0, f64::INFINITY]);
            self.prices.cost_factor = self.full_cost_factor;
        } else {
            self.limits.fill([0.0, 1.0]);
            self.prices.cost_factor = 0.0;
        }
    }

    /// Centres each arc's box on its price. It widens if the price was pushing on it.
    fn move_box(&mut self, settled: bool) {
        for arc in 0..self.load.len() {
            let pushes = self.state[arc] == ABOVE || (self.state[arc] == BELOW && self.prices.price[arc] > 0.0);
            self.centre_box(
                arc,
                self.width[arc]
                    * if settled {
                        4.0
                    } else if pushes {
                        2.0
                    } else {
                        1.0
                    },
            );
        }
    }

    fn centre_box(&mut self, arc: usize, width: f64) {
        let price = self.prices.price[arc].max(0.0);
        (self.width[arc], self.limits[arc]) = (width, [(price - width).max(0.0), price + width]);
    }
}
