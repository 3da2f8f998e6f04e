//! Shortest augmenting paths over whole lines of a matrix (Jonker and Volgenant 1987), with one
//! vector scan per line: O(n^2) a path, and the fastest way for a small matrix.

use super::lines::DenseLines;
use super::matching::{End, Engine, Matching, Searched};
use crate::control::Meter;
use crate::queue::NONE;
use crate::simd::assignment::{LANES, Scan, TAKEN, least, lower_to};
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
}

impl<'a> Dense<'a> {
    pub fn new(matrix: &'a dyn DenseLines, arrays: DenseArrays<'a>) -> Self {
        let DenseArrays { scan: Scan { potential, label, before, rank }, buffer, settled, distance } = arrays;
        let [potential, label, before, rank, buffer] =
            [potential, label, before, rank, buffer].map(Carver::on_cache_line);
        let scan = Scan { potential, label, before, rank };
        Self { matrix, arrays: DenseArrays { scan, buffer, settled, distance } }
    }

    fn search(&mut self, matching: &mut Matching<'_, f64>, root: usize, meter: &mut Meter<'_>) -> Searched {
        let DenseArrays { scan, buffer, settled, distance } = &mut self.arrays;
        let (mut line, mut offset, mut end, mut count) = (root, 0.0, End::NOWHERE, 0);
        loop {
            meter.advance(1)?;
            end.try_gate(line, offset, matching.gate);
            let (nearest, slot) = scan.relax(self.matrix.line(line, buffer), line, offset, count == 0);
            if nearest >= end.distance {
                break;
            }
            if matching.line_at[slot] == NONE {
                end = End { distance: nearest, slot: slot as u32, line: scan.before[slot] as u32 };
                scan.rank[slot] += TAKEN;
                break;
            }
            (settled[count], distance[count]) = (slot as u32, nearest);
            count += 1;
            scan.settle(slot);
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
        matching.augment(root, end, |slot| scan.before[slot] as u32);
        Ok(())
    }
}

impl Engine<f64> for Dense<'_> {
    /// Takes each line's least cost from it, and then each slot's.
    fn reduce(&mut self, matching: &mut Matching<'_, f64>, meter: &mut Meter<'_>) -> Searched {
        matching.slot_potential.fill(f64::INFINITY);
        for line in 0..matching.lines() {
            meter.advance(1)?;
            lower_to(self.matrix.line(line, self.arrays.buffer), matching.slot_potential);
        }
        if matching.slot_potential.contains(&f64::INFINITY) { Err(Status::Infeasible) } else { Ok(()) }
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
        for root in 0..matching.lines() {
            if matching.slot_of[root] == NONE {
                self.search(matching, root, meter)?;
            }
        }
        Ok(())
    }
}
