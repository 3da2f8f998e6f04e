//! Shortest augmenting paths over whole lines of a matrix (Jonker and Volgenant 1987), with one
//! vector scan per line: O(n^2) a path, and the fastest way for a small matrix.

use super::lines::DenseLines;
use super::matching::{End, Engine, Matching, Searched};
use crate::control::Meter;
use crate::queue::NONE;
use crate::simd::assignment::{Job, LANES, Lanes, Scan, TAKEN, least, run};
use crate::status::Status;
use crate::work::Carver;

pub(super) struct DenseArrays<'a> {
    scan: Scan<'a>,
    pub buffer: &'a mut [f64],
    /// The slots that a search settled, with their distances.
    settled: &'a mut [u32],
    distance: &'a mut [f64],
}

impl<'a> DenseArrays<'a> {
    pub const fn carve(carver: &mut Carver<'a>, lines: usize, slots: usize) -> Self {
        let padded = slots.div_ceil(LANES).saturating_mul(LANES);
        Self {
            scan: Scan {
                potential: carver.take_padded(padded),
                label: carver.take_padded(padded),
                before: carver.take_padded(padded),
                rank: carver.take_padded(padded),
            },
            buffer: carver.take_padded(padded),
            settled: carver.take(lines),
            distance: carver.take(lines),
        }
    }
}

pub(super) struct Dense<'a> {
    pub matrix: &'a dyn DenseLines,
    pub arrays: DenseArrays<'a>,
    stored: Option<(&'a [f64], usize)>,
}

impl<'a> Dense<'a> {
    pub fn new(matrix: &'a dyn DenseLines, arrays: DenseArrays<'a>) -> Self {
        let DenseArrays { scan: Scan { potential, label, before, rank }, buffer, settled, distance } = arrays;
        let [potential, label, before, rank, buffer] =
            [potential, label, before, rank, buffer].map(Carver::on_cache_line);
        let scan = Scan { potential, label, before, rank };
        Self { matrix, arrays: DenseArrays { scan, buffer, settled, distance }, stored: matrix.as_stored() }
    }

    /// A line's costs, with no call where they need no conversion.
    #[inline(always)]
    fn line<'b>(
        matrix: &'b dyn DenseLines,
        stored: Option<(&'b [f64], usize)>,
        line: usize,
        slots: usize,
        buffer: &'b mut [f64],
    ) -> &'b [f64] {
        match stored {
            Some((cost, stride)) => &cost[line * stride..][..slots],
            None => matrix.line(line, buffer),
        }
    }

    #[inline(always)]
    fn search<V: Lanes>(&mut self, matching: &mut Matching<'_, f64>, root: usize, meter: &mut Meter<'_>) -> Searched {
        let DenseArrays { scan, buffer, settled, distance } = &mut self.arrays;
        let (mut line, mut offset, mut end, mut count) = (root, 0.0, End::NOWHERE, 0);
        loop {
            meter.advance(1)?;
            end.try_gate(line, offset, matching.gate);
            let cost = Self::line(self.matrix, self.stored, line, matching.slots(), buffer);
            let (nearest, slot) = scan.relax::<V>(cost, line, offset, count == 0);
            if nearest >= end.distance {
                break;
            }
            if matching.line_at[slot] == NONE {
                end = End { distance: nearest, slot: slot as u32, line: scan.before[slot].to_bits() as u32 };
                scan.rank[slot] += TAKEN;
                break;
            }
            (settled[count], distance[count]) = (slot as u32, nearest);
            count += 1;
            scan.settle::<V>(slot);
            line = matching.line_at[slot] as usize;
            offset = nearest - matching.line_potential[line];
        }
        if end.slot == NONE {
            return Err(Status::Infeasible);
        }
        for (&slot, &distance) in settled[..count].iter().zip(&**distance) {
            matching.reprice(slot as usize, end.distance - distance);
            scan.potential[slot as usize] = matching.slot_potential[slot as usize];
        }
        matching.augment(root, end, |slot| scan.before[slot].to_bits() as u32);
        Ok(())
    }
}

/// A pass of [`Dense`] over all lines.
struct Pass<'p, 'a, 'm, 'c, const REDUCE: bool>(&'p mut Dense<'a>, &'p mut Matching<'m, f64>, &'p mut Meter<'c>);

impl<const REDUCE: bool> Job for Pass<'_, '_, '_, '_, REDUCE> {
    type Output = Searched;

    #[inline(always)]
    fn run<V: Lanes>(self) -> Searched {
        let Self(dense, matching, meter) = self;
        for line in 0..matching.lines() {
            if REDUCE {
                meter.advance(1)?;
                let cost = Dense::line(dense.matrix, dense.stored, line, matching.slots(), dense.arrays.buffer);
                matching.line_potential[line] = dense.arrays.scan.reduce::<V>(cost, line);
            } else if matching.slot_of[line] == NONE {
                dense.search::<V>(matching, line, meter)?;
            }
        }
        Ok(())
    }
}

impl Engine<f64> for Dense<'_> {
    /// Takes each line's least cost from it, and then each slot's. A slot goes to the line that set its
    /// potential, unless that line has one.
    fn reduce(&mut self, matching: &mut Matching<'_, f64>, meter: &mut Meter<'_>) -> Searched {
        self.arrays.scan.label.fill(f64::INFINITY);
        run(Pass::<true>(self, matching, meter))?;
        let Scan { label, before, .. } = &self.arrays.scan;
        for slot in 0..matching.slots() {
            if label[slot] == f64::INFINITY {
                return Err(Status::Infeasible);
            }
            matching.slot_potential[slot] = label[slot];
            matching.offer(before[slot].to_bits() as usize, slot);
        }
        Ok(())
    }

    fn adopt(&mut self, matching: &mut Matching<'_, f64>, meter: &mut Meter<'_>) -> Searched {
        for line in 0..matching.lines() {
            let slot = matching.slot_of[line] as usize;
            if slot >= matching.slots() {
                matching.release(line);
                continue;
            }
            meter.advance(1)?;
            let cost = self.matrix.line(line, self.arrays.buffer);
            let held = cost[slot] - matching.slot_potential[slot];
            matching.keep_if_cheapest(line, least(cost, matching.slot_potential), held);
        }
        Ok(())
    }

    fn complete(&mut self, matching: &mut Matching<'_, f64>, _: bool, meter: &mut Meter<'_>) -> Searched {
        self.arrays.scan.start(matching.slot_potential, matching.line_at);
        run(Pass::<false>(self, matching, meter))
    }
}
