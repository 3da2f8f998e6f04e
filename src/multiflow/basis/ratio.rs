//! The ratio test: two passes with a tolerance (Harris, 1973), so that the pivot is a large one.
//! While overloads are allowed, a step runs through capacities for as long as the objective falls.

use super::{ABOVE, Blocker, Blocks, Entering, Simplex};
use crate::queue::heapsort;

/// A rate below this share of the largest never ends a step.
const LEAST_PIVOT: f64 = 1e-10;
/// Ties choose only among the rates that are at least this share of the largest that could end the step.
const LEAST_TIED_PIVOT: f64 = 1e-4;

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
    /// The infinitesimal part of `length`.
    pub tie: f64,
    /// Whether either part is more than rounding.
    pub moves: bool,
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
        Blocker { id: place, room: side * (size - self.load[arc]), rate, size, tie: -side * self.load_tie[arc] }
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
            heapsort(
                near,
                self,
                |simplex, a, b| simplex.is_nearer(simplex.approach(a), simplex.approach(b)),
                Self::exchange_moved,
            );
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

        // Of those that can end the step, the fastest does; or with ties, the first that is fast enough.
        let mut best: Option<(Blocker, Leaving)> = None;
        for by_ties in [false, true] {
            let fastest = best.map_or(0.0, |(blocker, _)| blocker.rate);
            let mut consider = |blocker: Blocker, leaving: Leaving| {
                let beats = |(rival, _): (Blocker, Leaving)| {
                    if by_ties {
                        blocker.rate >= LEAST_TIED_PIVOT * fastest
                            && blocker.tie * rival.rate < rival.tie * blocker.rate
                    } else {
                        blocker.rate > rival.rate
                    }
                };
                if is_within(bound * (1.0 + 1e-15), &blocker) && best.is_none_or(beats) {
                    best = Some((blocker, leaving));
                }
            };
            for place in crossed..near {
                let (arc, change) = (self.moved[place] as usize, self.changes[place]);
                consider(self.approach(place), Leaving::Capacity { arc, change });
            }
            blocks.blockers(&self.slots, entering, |blocker| consider(blocker, Leaving::Variable(blocker.id)));
            if !self.has_ties {
                break;
            }
        }

        let (last, leaving) = best?;
        let (length, is_real) = (room(&last) / last.rate, last.room > self.tolerance(last.size));
        let tie = if self.has_ties && (is_real || last.tie > 0.0) { last.tie / last.rate } else { 0.0 };
        let is_passed = |blocker: Blocker| {
            let (beyond, tolerance) = (room(&blocker) - length * blocker.rate, self.tolerance(blocker.size));
            beyond <= tolerance && (!self.has_ties || beyond < -tolerance || blocker.tie <= tie * blocker.rate)
        };
        let crossed = (0..crossed).take_while(|&place| is_passed(self.approach(place))).count();
        length.is_finite().then_some(Step {
            leaving,
            length,
            tie,
            moves: is_real || tie > 0.0,
            rate: last.rate,
            crossed,
        })
    }

    /// Whether a step reaches one blocker before the other.
    #[inline(always)]
    fn is_nearer(&self, one: Blocker, other: Blocker) -> bool {
        let lead = |blocker: Blocker| if blocker.room > 0.0 { blocker.room / blocker.rate } else { 0.0 };
        let (first, second) = (lead(one), lead(other));
        let is_level = |blocker: Blocker| (first - second).abs() * blocker.rate <= self.tolerance(blocker.size);
        if self.has_ties && is_level(one) && is_level(other) {
            one.tie * other.rate < other.tie * one.rate
        } else {
            first < second
        }
    }

    fn exchange_moved(&mut self, first: usize, second: usize) {
        self.moved.swap(first, second);
        self.changes.swap(first, second);
    }
}
