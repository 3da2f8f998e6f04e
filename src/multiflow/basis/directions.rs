//! What a unit rise of a variable does to the loads of the arcs, once its commodity has restored
//! its own balance: a path less its key path, or the cycle that an arc closes in its tree.

use crate::status::Status;
use crate::work::Carver;

/// An entry this small beside its terms is taken for an exact cancellation.
const CANCELLED: f64 = 1e-13;

/// A sparse sum of terms, by index.
pub(in crate::multiflow) struct Sum<'a> {
    value: &'a mut [f64],
    listed: &'a mut [u8],
    /// One entry to spare, so that adding needs no branch.
    list: &'a mut [u32],
    count: usize,
}

impl<'a> Sum<'a> {
    pub const fn carve(carver: &mut Carver<'a>, size: usize) -> Self {
        let list = carver.take(size.saturating_add(1));
        Self { value: carver.take(size), listed: carver.take(size), list, count: 0 }
    }

    /// Must come before any other use.
    pub fn prepare(&mut self) {
        self.value.fill(0.0);
        self.listed.fill(0);
    }

    #[inline(always)]
    pub fn add(&mut self, index: usize, term: f64) {
        self.value[index] += term;
        self.list[self.count] = index as u32;
        self.count += usize::from(core::mem::replace(&mut self.listed[index], 1) == 0);
    }

    #[inline]
    pub fn entries(&self) -> impl Iterator<Item = (usize, f64)> {
        self.list[..self.count].iter().map(|&index| (index as usize, self.value[index as usize]))
    }

    /// Hands over the entries and leaves the sum empty.
    #[inline]
    pub fn drain(&mut self, mut visit: impl FnMut(usize, f64)) {
        for &index in &self.list[..core::mem::take(&mut self.count)] {
            self.listed[index as usize] = 0;
            visit(index as usize, core::mem::take(&mut self.value[index as usize]));
        }
    }
}

/// The direction of each slot, on the arcs that have a shared capacity. New ones are appended, and
/// each factorisation starts afresh.
pub(in crate::multiflow) struct Directions<'a> {
    /// The direction being built.
    pub sum: Sum<'a>,
    /// The cost of a unit step along each direction.
    pub cost: &'a mut [f64],
    span: &'a mut [[u32; 2]],
    arc: &'a mut [u32],
    value: &'a mut [f64],
    used: usize,
}

impl<'a> Directions<'a> {
    pub const fn carve(carver: &mut Carver<'a>, arcs: usize, slots: usize, entries: usize) -> Self {
        Self {
            sum: Sum::carve(carver, arcs),
            cost: carver.take(slots),
            span: carver.take(slots),
            arc: carver.take(entries),
            value: carver.take(entries),
            used: 0,
        }
    }

    pub fn restart(&mut self) {
        self.used = 0;
    }

    /// Whether it is time to start afresh.
    pub fn is_crowded(&self) -> bool {
        self.used > self.arc.len() / 2
    }

    #[inline(always)]
    pub fn get(&self, slot: usize) -> (&[u32], &[f64]) {
        let [start, end] = self.span[slot].map(|offset| offset as usize);
        (&self.arc[start..end], &self.value[start..end])
    }

    /// Makes the sum the direction of `slot`.
    pub fn commit(&mut self, slot: usize, cost: f64, capacity: &[f64]) -> Result<(), Status> {
        if self.sum.count > self.arc.len() - self.used {
            return Err(Status::WorkspaceTooSmall);
        }
        let start = self.used;
        self.sum.drain(|arc, value| {
            (self.arc[self.used], self.value[self.used]) = (arc as u32, value);
            self.used += usize::from((value.abs() > CANCELLED) & (capacity[arc] < f64::INFINITY));
        });
        (self.span[slot], self.cost[slot]) = ([start as u32, self.used as u32], cost);
        Ok(())
    }

    /// Takes `factor` times the direction of `source` from that of `slot`.
    pub fn subtract(&mut self, slot: usize, factor: f64, source: usize, capacity: &[f64]) -> Result<(), Status> {
        for (part, factor) in [(slot, 1.0), (source, -factor)] {
            for entry in self.span[part][0] as usize..self.span[part][1] as usize {
                self.sum.add(self.arc[entry] as usize, factor * self.value[entry]);
            }
        }
        self.commit(slot, self.cost[slot] - factor * self.cost[source], capacity)
    }

    pub fn copy(&mut self, source: usize, slot: usize) {
        (self.span[slot], self.cost[slot]) = (self.span[source], self.cost[source]);
    }

    pub fn clear(&mut self, slot: usize) {
        (self.span[slot], self.cost[slot]) = ([0, 0], 0.0);
    }
}
