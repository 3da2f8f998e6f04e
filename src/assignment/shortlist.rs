//! Each line's few cheapest entries, and a floor under all its others.
//!
//! Slot potentials only fall, so a floor stays true, and the rest of a line is read again only when
//! a search or a bid rises to its floor. The answer is exact with no pricing pass at the end.

use super::dense::Dense;
use super::lines::Lines;
use super::search::Lists;
use crate::simd::assignment::{each_below, shortlist, shortlist_integers};
use crate::simd::prefetch;
use crate::work::Carver;

/// The most entries listed for a line.
pub(super) const LENGTH: usize = 16;

/// The list of one line while it is being chosen.
pub(crate) struct Choice {
    /// `cost - slot_potential`.
    value: [f64; LENGTH],
    cost: [f64; LENGTH],
    slot: [u32; LENGTH],
    count: usize,
    /// No entry that was left out has a lower value.
    pub floor: f64,
}

impl Choice {
    pub fn is_full(&self) -> bool {
        self.count == LENGTH
    }

    /// Adds an entry; on a full list the dearest then goes.
    #[inline(always)]
    pub fn offer(&mut self, slot: usize, cost: f64, value: f64) {
        let mut place = self.count;
        if place < LENGTH {
            self.count += 1;
        } else if value < self.floor {
            let dearest =
                self.value.iter().fold(value, |dearest, &other| if other > dearest { other } else { dearest });
            self.floor = self.floor.min(dearest);
            match self.value.iter().position(|&other| other == dearest) {
                Some(found) if value < dearest => place = found,
                _ => return,
            }
        } else {
            return;
        }
        (self.value[place], self.cost[place], self.slot[place]) = (value, cost, slot as u32);
    }
}

pub(super) struct ListArrays<'a> {
    cost: &'a mut [[f64; LENGTH]],
    slot: &'a mut [[u32; LENGTH]],
    count: &'a mut [u8],
    floor: &'a mut [f64],
}

impl<'a> ListArrays<'a> {
    pub const fn carve(carver: &mut Carver<'a>, lines: usize) -> Self {
        Self {
            cost: carver.take(lines),
            slot: carver.take(lines),
            count: carver.take(lines),
            floor: carver.take(lines),
        }
    }
}

pub(super) struct Shortlists<'a> {
    pub arrays: ListArrays<'a>,
    pub lines: &'a dyn Lines<f64>,
    /// For a matrix, the vector kernels' way to it.
    pub dense: Option<Dense<'a>>,
    /// How many whole lines were read.
    pub reads: u64,
    /// Set while every slot potential is zero.
    pub unpriced: bool,
}

impl Shortlists<'_> {
    #[inline(always)]
    pub fn list(&self, line: usize) -> (&[u32], &[f64]) {
        let count = usize::from(self.arrays.count[line]).min(LENGTH);
        (&self.arrays.slot[line][..count], &self.arrays.cost[line][..count])
    }

    /// Rounds the floors down, for when the potentials are.
    pub fn round_floors(&mut self) {
        self.arrays.floor.iter_mut().for_each(|floor| *floor = libm::floor(*floor));
    }
}

impl Lists<f64> for Shortlists<'_> {
    #[inline(always)]
    fn listed(&self, line: usize, mut visit: impl FnMut(usize, f64)) {
        let (slots, costs) = self.list(line);
        slots.iter().zip(costs).for_each(|(&slot, &cost)| visit(slot as usize, cost));
    }

    #[inline(always)]
    fn floor(&self, line: usize) -> f64 {
        self.arrays.floor[line]
    }

    #[inline(never)]
    fn refresh(&mut self, line: usize, potential: &[f64]) {
        self.reads += 1;
        let zeros = [0.0; LENGTH];
        let mut choice = Choice { value: zeros, cost: zeros, slot: [0; LENGTH], count: 0, floor: f64::INFINITY };
        match &mut self.dense {
            Some(dense) => {
                // Equal lines list different slots if each reading starts at another place.
                let start = (self.reads as u32).wrapping_mul(0x9e37_79b9);
                match dense.matrix.integers(line).filter(|_| self.unpriced) {
                    Some(cost) => shortlist_integers(cost, start, &mut choice),
                    None => shortlist(dense.matrix.line(line, dense.arrays.buffer), potential, start, &mut choice),
                }
            }
            None => self.lines.each(line, &mut |slot, cost| choice.offer(slot, cost, cost - potential[slot])),
        }
        let ListArrays { cost, slot, count, floor } = &mut self.arrays;
        (cost[line], slot[line], count[line], floor[line]) =
            (choice.cost, choice.slot, choice.count as u8, choice.floor);
    }

    fn unlisted(&mut self, line: usize, potential: &[f64], bound: f64, mut visit: impl FnMut(usize, f64)) {
        self.reads += 1;
        match &mut self.dense {
            Some(dense) => each_below(dense.matrix.line(line, dense.arrays.buffer), potential, bound, &mut visit),
            None => self.lines.each(line, &mut visit),
        }
    }

    #[inline(always)]
    fn expect(&self, line: usize) {
        prefetch(self.arrays.slot, line);
        prefetch(self.arrays.cost.as_flattened(), line.wrapping_mul(LENGTH));
        prefetch(self.arrays.cost.as_flattened(), line.wrapping_mul(LENGTH).wrapping_add(LENGTH / 2));
    }
}
