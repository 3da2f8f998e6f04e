//! Potentials from a small sample of a square matrix, solved exactly.
//!
//! Where costs vary smoothly, as products and squared distances do, all lines want the same few slots
//! and reducing them helps little. The potentials of a sample are then near those of the whole. They
//! are used only if they give the better lower bound, so a sample that misleads costs just its time.

use super::dense::{Dense, DenseArrays};
use super::lines::DenseLines;
use super::matching::{Engine, Matching, Searched};
use crate::control::Meter;
use crate::number::Scalar;
use crate::queue::heapsort;
use crate::simd::assignment::least;
use crate::simd::vectorised;
use crate::status::Status;
use crate::work::Carver;

/// The side of the sample. Its worst case, cubic in this, is then a few passes over the matrix.
const fn side(lines: usize) -> usize {
    let (root, share) = (4 * lines.isqrt(), lines / 8);
    if root < share { root } else { share }
}

pub(super) struct Coarse<'a> {
    sample: &'a mut [f64],
    matching: Matching<'a, f64>,
    arrays: DenseArrays<'a>,
    /// The lines and the slots, each by the sum of its costs.
    order: [&'a mut [u32]; 2],
    sum: [&'a mut [f64]; 2],
}

struct Sample<'a> {
    cost: &'a [f64],
    side: usize,
}

impl DenseLines for Sample<'_> {
    fn line<'a>(&'a self, line: usize, _: &'a mut [f64]) -> &'a [f64] {
        &self.cost[line * self.side..][..self.side]
    }

    fn as_stored(&self) -> Option<(&[f64], usize)> {
        Some((self.cost, self.side))
    }

    fn integers(&self, _: usize) -> Option<&[i32]> {
        None
    }
}

impl<'a> Coarse<'a> {
    pub const fn carve(carver: &mut Carver<'a>, lines: usize) -> Self {
        let side = side(lines);
        Self {
            sample: carver.take(side * side),
            matching: Matching::carve(carver, side, side),
            arrays: DenseArrays::carve(carver, side, side),
            order: [carver.take(lines), carver.take(lines)],
            sum: [carver.take(lines), carver.take(lines)],
        }
    }

    /// Replaces the slot potentials of `whole`, and empties it, if the sample's bound is above theirs.
    /// With `integers` they stay whole numbers.
    #[inline(never)]
    pub fn improve(
        mut self,
        dense: &mut Dense<'_>,
        whole: &mut Matching<'_, f64>,
        integers: bool,
        meter: &mut Meter<'_>,
    ) -> Searched {
        self.sort(dense, meter)?;
        let Self { sample, mut matching, arrays, order: [lines, slots], sum: [potential, spare] } = self;
        let (side, count) = (matching.lines(), whole.lines());
        // Evenly spaced ranks, so that the sample does not depend on how the matrix is ordered.
        let pick = |order: &[u32], place: usize| {
            order[((2 * place as u64 + 1) * count as u64 / (2 * side as u64)) as usize] as usize
        };
        for (place, costs) in sample.chunks_exact_mut(side).enumerate() {
            let line = dense.matrix.line(pick(lines, place), dense.arrays.buffer);
            costs.iter_mut().enumerate().for_each(|(place, cost)| *cost = line[pick(slots, place)]);
        }
        let sample = Sample { cost: sample, side };
        let mut engine = Dense::new(&sample, arrays);
        matching.clear();
        match engine.reduce(&mut matching, meter).and_then(|()| engine.complete(&mut matching, false, meter)) {
            Err(Status::Infeasible) => return Ok(()),
            outcome => outcome?,
        }

        centre(&sample, &mut matching, spare);
        potential.fill(f64::INFINITY);
        for (place, &own) in matching.line_potential.iter().enumerate() {
            let line = dense.matrix.line(pick(lines, place), dense.arrays.buffer);
            potential.iter_mut().zip(line).for_each(|(potential, cost)| *potential = potential.lesser(cost - own));
        }
        if integers {
            potential.iter_mut().for_each(|potential| *potential = libm::floor(*potential));
        }
        let mut gain = 0.0;
        for line in 0..count {
            meter.advance(1)?;
            let own = least(dense.matrix.line(line, dense.arrays.buffer), potential);
            gain += (own - whole.line_potential[line]) + (potential[line] - whole.slot_potential[line]);
        }
        if gain > 0.0 && gain < f64::INFINITY {
            whole.clear();
            whole.slot_potential.copy_from_slice(potential);
        }
        Ok(())
    }

    fn sort(&mut self, dense: &mut Dense<'_>, meter: &mut Meter<'_>) -> Searched {
        const WIDTH: usize = 8;
        let [by_line, by_slot] = &mut self.sum;
        by_slot.fill(0.0);
        for (line, total) in by_line.iter_mut().enumerate() {
            meter.advance(1)?;
            let costs = dense.matrix.line(line, dense.arrays.buffer);
            *total = vectorised(
                #[inline(always)]
                || {
                    let finite = |cost: f64| if cost < f64::INFINITY { cost } else { 0.0 };
                    by_slot.iter_mut().zip(costs).for_each(|(sum, &cost)| *sum += finite(cost));
                    let ((blocks, rest), mut parts) = (costs.as_chunks::<WIDTH>(), [0.0; WIDTH]);
                    for block in blocks {
                        parts.iter_mut().zip(block).for_each(|(part, &cost)| *part += finite(cost));
                    }
                    parts.iter().chain(rest).map(|&cost| finite(cost)).sum()
                },
            );
        }
        for (order, sum) in self.order.iter_mut().zip(&self.sum) {
            order.iter_mut().enumerate().for_each(|(place, index)| *index = place as u32);
            let less = |order: &[u32], a: usize, b: usize| sum[order[a] as usize] < sum[order[b] as usize];
            heapsort(order.len(), &mut **order, less, <[u32]>::swap);
        }
        Ok(())
    }
}

/// Moves the line potentials to the middle of the range in which they are optimal, given the first.
/// The searches leave them at one end, and that slope would add up across the whole matrix.
fn centre(sample: &Sample<'_>, matching: &mut Matching<'_, f64>, spare: &mut [f64]) {
    let side = sample.side;
    let slack = |line: usize, holder: usize| {
        let slot = matching.slot_of[holder] as usize;
        sample.cost[line * side + slot] - matching.line_potential[line] - matching.slot_potential[slot]
    };
    let (open, rest) = spare.split_at_mut(side);
    let (rise, fall) = rest[..2 * side].split_at_mut(side);
    distances(rise, open, |from, to| slack(to, from));
    distances(fall, open, slack);
    if rise.iter().chain(&*fall).all(|room| room.is_finite()) {
        (0..side).for_each(|line| matching.line_potential[line] += (rise[line] - fall[line]) / 2.0);
    }
}

/// Dijkstra's method from node 0 of a complete graph. `open` is scratch.
fn distances(distance: &mut [f64], open: &mut [f64], length: impl Fn(usize, usize) -> f64) {
    distance.fill(f64::INFINITY);
    open.fill(f64::INFINITY);
    let mut nearest = (0, 0.0);
    while nearest.1 < f64::INFINITY {
        let (from, reach) = core::mem::replace(&mut nearest, (0, f64::INFINITY));
        distance[from] = reach;
        for to in (0..open.len()).filter(|&to| distance[to] == f64::INFINITY) {
            open[to] = open[to].lesser(reach + length(from, to));
            nearest = if open[to] < nearest.1 { (to, open[to]) } else { nearest };
        }
    }
}
