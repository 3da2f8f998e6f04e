//! The ratio test: two passes with a tolerance (Harris, 1973), so that the pivot is a large one.
//! While overloads are allowed, a step runs through capacities for as long as the objective falls.

use super::sketch::scramble;
use super::{ABOVE, Blocker, Blocks, Entering, Simplex};
use crate::queue::heapsort;

/// A rate below this share of the largest never ends a step.
const LEAST_PIVOT: f64 = 1e-10;
/// After this many pivots that move nothing, ties are broken at random, which no cycle survives.
const STALL: u32 = 50;

#[derive(Clone, Copy)]
pub(super) enum Leaving {
    /// A [`Blocker`] of the blocks.
    Variable(usize),
    /// The slack of this arc, whose load changes at this rate.
    Capacity { arc: usize, change: f64 },
}

pub(super) struct Step {
    pub leaving: Leaving,
    pub length: f64,
    /// How fast the leaving variable moves.
    pub rate: f64,
    /// The loads of this many arcs, at the front of `moved`, pass through their capacities.
    pub crossed: usize,
}

impl Simplex<'_> {
    /// How the arc at `place` in `moved` nears its capacity; the rate is negative if it does not.
    #[inline(always)]
    fn approach(&self, place: usize) -> Blocker {
        let arc = self.moved[place] as usize;
        let side = if self.state[arc] == ABOVE { -1.0 } else { 1.0 };
        let (size, rate) = (self.capacity[arc], side * self.changes[place]);
        Blocker { id: place, room: side * (size - self.load[arc]), rate, size }
    }

    /// `slope` is the objective's rate of change, and `largest` the largest rate of a slot.
    pub(super) fn ratio_test(
        &mut self,
        blocks: &impl Blocks,
        entering: Option<Entering>,
        mut slope: f64,
        largest: f64,
        moved: usize,
    ) -> Option<Step> {
        let least = LEAST_PIVOT * largest;
        let room = |blocker: &Blocker| if blocker.room > 0.0 { blocker.room } else { 0.0 };
        let shorten = |simplex: &Self, bound: &mut f64, blocker: Blocker| {
            let reach = room(&blocker) + simplex.tolerance(blocker.size);
            if (reach < *bound * blocker.rate) & (blocker.rate > least) {
                *bound = reach / blocker.rate;
            }
        };
        let is_within =
            |bound: f64, blocker: &Blocker| (room(blocker) <= bound * blocker.rate) & (blocker.rate > least);
        let mut bound = f64::INFINITY;
        blocks.blockers(&self.slots, entering, |blocker| shorten(self, &mut bound, blocker));

        // The arcs that reach their capacities within the bound go to the front.
        let mut near = 0;
        for place in 0..moved {
            let blocker = self.approach(place);
            if is_within(bound * (1.0 + 1e-15), &blocker) {
                if self.is_feasible() {
                    shorten(self, &mut bound, blocker);
                }
                self.exchange_moved(near, place);
                near += 1;
            }
        }
        let mut crossed = 0;
        if !self.is_feasible() {
            let ratio = |simplex: &Self, place: usize| room(&simplex.approach(place)) / simplex.approach(place).rate;
            heapsort(near, self, |simplex, a, b| ratio(simplex, a) < ratio(simplex, b), Self::exchange_moved);
            let most = 1e-9 * slope - self.prices.noise;
            while crossed < near && (crossed + 1 < near || bound < f64::INFINITY) {
                let [floor, ceiling] = self.limits[self.moved[crossed] as usize];
                slope += (ceiling - floor) * self.changes[crossed].abs();
                if slope >= most {
                    break;
                }
                crossed += 1;
            }
            (crossed..near).for_each(|place| shorten(self, &mut bound, self.approach(place)));
        }

        let (mut best, mut best_score) = (None, 0.0);
        let mut consider = |blocker: Blocker, leaving: Leaving, key: usize| {
            if is_within(bound * (1.0 + 1e-15), &blocker) {
                let score = blocker.rate * if self.stalled > STALL { lot(self.patience, key) } else { 1.0 };
                if score > best_score {
                    let step = Step { leaving, length: room(&blocker) / blocker.rate, rate: blocker.rate, crossed };
                    (best, best_score) = (Some(step), score);
                }
            }
        };
        for place in crossed..near {
            let arc = self.moved[place] as usize;
            consider(self.approach(place), Leaving::Capacity { arc, change: self.changes[place] }, !arc);
        }
        blocks.blockers(&self.slots, entering, |blocker| consider(blocker, Leaving::Variable(blocker.id), blocker.id));

        let mut step = best.filter(|step| step.length.is_finite())?;
        let is_passed = |blocker: Blocker| room(&blocker) <= step.length * blocker.rate + self.tolerance(blocker.size);
        step.crossed = (0..crossed).take_while(|&place| is_passed(self.approach(place))).count();
        Some(step)
    }

    fn exchange_moved(&mut self, first: usize, second: usize) {
        self.moved.swap(first, second);
        self.changes.swap(first, second);
    }
}

/// A number from 1 to about 4,000 that depends on its arguments as if at random.
fn lot(pivot: u64, key: usize) -> f64 {
    let mixed = scramble(pivot ^ u64::from(key as u32) << 32);
    1.0 + (mixed >> 58) as f64 * (mixed >> 52 & 63) as f64
}
