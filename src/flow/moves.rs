//! The moves that are open to arcs outside the tree, and the choice of the next one to enter.

use super::tree::Price;
use crate::queue::NONE;
use crate::simd::pricing::{self, Block};
use crate::work::Carver;

/// One way in which the flow of a resting arc can change.
#[derive(Clone, Copy)]
pub(super) struct Move<C> {
    pub from: usize,
    pub to: usize,
    pub label: u32,
    pub cost: C,
}

/// A list of moves in no order. Each is stored facing the way it can go, so pricing needs no sign.
pub(super) struct Moves<'a, C> {
    from: &'a mut [u32],
    to: &'a mut [u32],
    cost: &'a mut [C],
    label: &'a mut [u32],
    /// With piecewise costs, where an arc can have two moves: the slot of each label.
    slot: &'a mut [u32],
    count: usize,
    /// Where the next search starts.
    cursor: usize,
}

impl<'a, C: Price> Moves<'a, C> {
    pub const fn carve(carver: &mut Carver<'a>, arcs: usize, piecewise: bool) -> Self {
        let slots = if piecewise { arcs.saturating_mul(2) } else { arcs };
        Self {
            from: carver.take(slots),
            to: carver.take(slots),
            cost: carver.take(slots),
            label: carver.take(slots),
            slot: carver.take_if(piecewise, slots),
            count: 0,
            cursor: 0,
        }
    }

    pub fn clear(&mut self) {
        (self.count, self.cursor) = (0, 0);
        self.slot.fill(NONE);
    }

    #[inline(always)]
    pub fn get(&self, slot: usize) -> Move<C> {
        Move {
            from: self.from[slot] as usize,
            to: self.to[slot] as usize,
            label: self.label[slot],
            cost: self.cost[slot],
        }
    }

    #[inline(always)]
    pub fn set(&mut self, slot: usize, Move { from, to, label, cost }: Move<C>) {
        (self.from[slot], self.to[slot], self.label[slot], self.cost[slot]) = (from as u32, to as u32, label, cost);
        if let Some(place) = self.slot.get_mut(label as usize) {
            *place = slot as u32;
        }
    }

    #[inline(always)]
    pub fn push(&mut self, new: Move<C>) {
        self.set(self.count, new);
        self.count += 1;
    }

    /// Fills the slot with the last move of the list.
    #[inline]
    pub fn remove(&mut self, slot: usize) {
        let label = self.label[slot];
        self.count -= 1;
        self.set(slot, self.get(self.count));
        if let Some(place) = self.slot.get_mut(label as usize) {
            *place = NONE;
        }
    }

    /// Removes a move of a piecewise problem, if it is in the list.
    #[inline]
    pub fn withdraw(&mut self, label: u32) {
        let slot = self.slot[label as usize];
        if slot != NONE {
            self.remove(slot as usize);
        }
    }

    /// Block search: goes round the list until `best` finds something in a block, and returns its slot.
    #[inline(always)]
    pub fn search(&mut self, mut best: impl FnMut(Block<'_, C>) -> Option<(usize, C)>) -> Option<(usize, C)> {
        let size = (2 * self.count.isqrt()).next_multiple_of(8).max(16);
        let mut left = self.count;
        while left > 0 {
            let start = if self.cursor < self.count { self.cursor } else { 0 };
            let end = (start + size).min(self.count);
            (self.cursor, left) = (end, left.saturating_sub(end - start));
            let block = Block { from: &self.from[start..end], to: &self.to[start..end], cost: &self.cost[start..end] };
            if let Some((place, reduced)) = best(block) {
                return Some((start + place, reduced));
            }
        }
        None
    }

    /// A move whose reduced cost is below `threshold`, if there is one.
    #[inline]
    pub fn select(&mut self, potential: &[C], threshold: C) -> Option<(usize, C)> {
        self.search(|block| pricing::cheapest(block, potential, threshold))
    }
}
