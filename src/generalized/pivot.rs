//! One pivot: trace the entering column through the basis, find the column that leaves, shift the
//! flows and mend the forest.

use super::care::Care;
use super::check::TOLERANCE;
use super::columns::{Column, Columns};
use super::forest::Forest;
use crate::queue::NONE;
use crate::work::Carver;

/// Step lengths that differ by less than this share are a tie, and a flow that comes this close to a
/// bound has reached it.
const TIED: f64 = 1e-14;

/// The nodes whose columns change their flow with the entering one.
pub(super) struct Trace<'a> {
    /// Each node, and its top if it was passed on the way round a cycle. One may come twice.
    passed: &'a mut [[u32; 2]],
    count: usize,
    /// The entering column's reduced cost summed along the trace, and the size of its terms.
    reduced: f64,
    magnitude: f64,
    care: Care,
    /// The error that the check allows in any potential.
    pub spill: f64,
}

pub(super) enum Outcome {
    /// Flow moved.
    Moved,
    /// Only the basis changed.
    Degenerate,
    /// The column would not lower the cost after all.
    Rejected,
    /// Nothing limits the entering column. The rates are left in the forest.
    Unbounded,
}

impl<'a> Trace<'a> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize) -> Self {
        let passed = carver.take(nodes.saturating_mul(2));
        Self { passed, count: 0, reduced: 0.0, magnitude: 0.0, care: Care::USUAL, spill: 0.0 }
    }

    /// `priced` is the column's reduced cost by the potentials.
    pub fn pivot(
        &mut self,
        forest: &mut Forest<'_>,
        columns: &mut Columns<'_>,
        entering: usize,
        priced: f64,
    ) -> Outcome {
        let column = columns.list[entering];
        self.care = columns.care;
        self.follow(forest, column);
        if -self.reduced <= self.care.cancelled * self.magnitude && self.is_forgivable(forest, column, priced) {
            // The potentials' rounding made it look attractive. Shifting its cost by as much hides it.
            columns.list[entering].cost -= 2.0 * priced;
            self.shift(forest, 0.0, 0.0);
            return Outcome::Rejected;
        }
        let (leaving, step, tie) = self.ratio_test(forest, columns.capacity[entering]);
        if step == f64::INFINITY {
            return Outcome::Unbounded;
        }
        if let Some(leaving) = leaving {
            let rose = forest.basic[leaving].rate < 0.0;
            let (left, top) = (forest.basic[leaving].column as usize, self.top_of(leaving));
            self.shift(forest, step, tie);
            exchange(forest, columns, leaving, top, (entering as u32, step.min(columns.capacity[entering]), tie));
            if rose && !columns.is_artificial(left) {
                columns.flip(left);
            }
        } else {
            self.shift(forest, step, 0.0);
            columns.flip(entering);
        }
        if step > 0.0 { Outcome::Moved } else { Outcome::Degenerate }
    }

    /// Whether the reduced cost `priced` may be put down to rounding: in a careful run, only if the check
    /// would overlook it.
    #[cold]
    fn is_forgivable(&self, forest: &Forest<'_>, Column { ends, entries, cost }: Column, priced: f64) -> bool {
        let allowed =
            |side: usize| entries[side].abs() * (self.spill + TOLERANCE * forest.potential[ends[side] as usize].abs());
        !self.care.is_careful || -2.0 * priced <= allowed(0) + allowed(1) + TOLERANCE * cost.abs()
    }

    /// Sets the rates. The needs of both ends climb until they meet, and what is left climbs on.
    fn follow(&mut self, forest: &mut Forest<'_>, Column { ends, entries, cost }: Column) {
        (self.count, self.reduced, self.magnitude) = (0, cost, cost.abs());
        let (mut one, mut other) = ((ends[0] as usize, entries[0]), (ends[1] as usize, entries[1]));
        while one.0 != other.0 {
            if forest.link[one.0].depth > forest.link[other.0].depth {
                one = self.climb(forest, one);
            } else {
                other = self.climb(forest, other);
            }
        }
        one.1 = self.care.settle(one.1, other.1);
        // A need that underflows must still reach its top, or the leaving column could break a cycle unseen.
        let is_left = one.1 != 0.0;
        while is_left && one.0 != forest.root() {
            one = self.climb(forest, one);
        }
    }

    /// Meets `need` at `node` with the node's column, and returns the need that this passes up.
    #[inline(always)]
    fn climb(&mut self, forest: &mut Forest<'_>, (node, need): (usize, f64)) -> (usize, f64) {
        if forest.basic[node].closes != NONE {
            self.circle(forest, node, need);
            return (forest.root(), 0.0);
        }
        forest.basic[node].rate = need * forest.basic[node].inverse;
        self.pass(forest, node, need, NONE)
    }

    /// A need at a top goes round its cycle again and again, shrinking each time.
    fn circle(&mut self, forest: &mut Forest<'_>, top: usize, need: f64) {
        let (mut node, mut need) = (top, need * forest.basic[top].damping);
        loop {
            let basic = &mut forest.basic[node];
            basic.rate = self.care.settle(basic.rate, need * basic.inverse);
            let (above, passed) = self.pass(forest, node, need, top as u32);
            (node, need) = (if node == top { forest.basic[top].closes as usize } else { above }, passed);
            if node == top {
                return;
            }
        }
    }

    #[inline(always)]
    fn pass(&mut self, forest: &Forest<'_>, node: usize, need: f64, top: u32) -> (usize, f64) {
        let link = &forest.link[node];
        self.passed[self.count] = [node as u32, top];
        self.count += 1;
        self.reduced += need * link.offset;
        self.magnitude += (need * link.offset).abs();
        (link.parent as usize, need * link.ratio)
    }

    /// The top of the cycle that `node` is on, if any.
    fn top_of(&self, node: usize) -> Option<usize> {
        let on_cycle = self.passed[..self.count].iter().find(|&&[passed, top]| passed == node as u32 && top != NONE);
        on_cycle.map(|&[_, top]| top as usize)
    }

    /// The node whose column blocks first, unless the entering one does; the step; and the step's
    /// infinitesimal part. Ordering ties by that part is the lexicographic rule, which cannot cycle,
    /// and it favours large rates.
    fn ratio_test(&self, forest: &Forest<'_>, capacity: f64) -> (Option<usize>, f64, f64) {
        let (mut leaving, mut step, mut tie) = (None, capacity, 0.0);
        if capacity == 0.0 {
            return (leaving, step, tie);
        }
        for &[node, _] in &self.passed[..self.count] {
            let basic = &forest.basic[node as usize];
            let (speed, falls) = (basic.rate.abs(), basic.rate > 0.0);
            // The direction is unpredictable, so it is a subscript and not a branch.
            let room = [basic.capacity - basic.flow, basic.flow][usize::from(falls)];
            if room <= step * speed * (1.0 + TIED) && speed > 0.0 && room < f64::INFINITY {
                let (own_step, own_tie) =
                    (room / speed, if basic.capacity > 0.0 { basic.tie / basic.rate } else { 0.0 });
                if own_step < step * (1.0 - TIED) || own_tie < tie {
                    (leaving, step, tie) = (Some(node as usize), own_step, own_tie);
                }
            }
        }
        (leaving, step, if step > 0.0 { tie } else { tie.max(0.0) })
    }

    /// Moves the flows by a step, and clears the rates.
    fn shift(&self, forest: &mut Forest<'_>, step: f64, tie: f64) {
        for &[node, _] in &self.passed[..self.count] {
            let basic = &mut forest.basic[node as usize];
            let rate = core::mem::take(&mut basic.rate);
            basic.tie -= tie * rate;
            if step == 0.0 {
                continue;
            }
            let (flow, noise) = (basic.flow - step * rate, TIED * (step * rate).abs());
            basic.flow = if flow <= noise {
                0.0
            } else if flow + noise >= basic.capacity {
                basic.capacity
            } else {
                flow
            };
        }
    }
}

/// Replaces the column of `leaving`, which is on the cycle of `top` if there is one.
fn exchange(
    forest: &mut Forest<'_>,
    columns: &Columns<'_>,
    leaving: usize,
    top: Option<usize>,
    entering: (u32, f64, f64),
) {
    let cut = top.unwrap_or(leaving);
    if cut != leaving {
        // The cycle opens, and the top's column becomes a tree arc that holds what was cut off.
        forest.rehang(columns, leaving, forest.basic[cut].closes as usize, forest.carried(cut), false);
    }
    let Column { ends, entries, .. } = columns.list[entering.0 as usize];
    let ends = ends.map(|end| end as usize);
    let inside = ends.map(|end| forest.is_under(end, cut));
    let closing = inside[0] && inside[1];
    let side = if closing { usize::from(!first_end_dominates(forest, ends, entries)) } else { usize::from(inside[1]) };
    forest.rehang(columns, cut, ends[side], entering, closing);
}

/// Whether the cycle that a column closes shrinks a need when its first end owns the column.
fn first_end_dominates(forest: &Forest<'_>, mut ends: [usize; 2], mut needs: [f64; 2]) -> bool {
    while ends[0] != ends[1] {
        let side = usize::from(forest.link[ends[1]].depth > forest.link[ends[0]].depth);
        needs[side] *= forest.link[ends[side]].ratio;
        ends[side] = forest.parent(ends[side]);
    }
    needs[0].abs() >= needs[1].abs()
}
