//! The moves that are open to arcs outside the tree, and the choice of the next one to enter.

use super::model::{Levels, Model, forward};
use super::tree::Price;
use super::{Amount, survey};
use crate::queue::{NONE, heapsort};
use crate::simd::pricing::{self, Block};
use crate::simd::vectorised;
use crate::work::Carver;

/// The moves in a block, in tenths of the square root of the working set. The time is flat from 14 to 28
/// on NETGEN, grid and road networks.
const BLOCK_TENTHS: usize = 22;

/// Moves priced to estimate a quantile of the reduced costs. They are held on the stack.
const SAMPLE: usize = 64;

/// Moves that [`pricing::below`] takes at once.
const WORD: usize = 64;

/// One way in which the flow of a resting arc can change.
#[derive(Clone, Copy)]
pub(super) struct Move<C> {
    pub from: usize,
    pub to: usize,
    pub label: u32,
    pub cost: C,
}

impl<C: Price> Move<C> {
    #[inline(always)]
    pub fn reversed(self) -> Self {
        Self { from: self.to, to: self.from, label: self.label ^ 1, cost: -self.cost }
    }
}

/// A list of moves, the working set first. Each is stored facing the way it can go, so pricing needs no sign.
pub(super) struct Moves<'a, C> {
    from: &'a mut [u32],
    to: &'a mut [u32],
    cost: &'a mut [C],
    label: &'a mut [u32],
    /// With piecewise costs, where an arc can have two moves: the slot of each label.
    slot: &'a mut [u32],
    count: usize,
    /// The moves before this slot are the working set, which is priced for every pivot.
    working: usize,
    /// Where the next search starts.
    cursor: usize,
    block: usize,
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
            working: 0,
            cursor: 0,
            block: 0,
        }
    }

    pub fn count(&self) -> usize {
        self.count
    }

    pub fn clear(&mut self) {
        (self.count, self.working, self.cursor) = (0, 0, 0);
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

    /// Adds a move outside the working set.
    #[inline(always)]
    pub fn push(&mut self, new: Move<C>) {
        self.set(self.count, new);
        self.count += 1;
    }

    /// Lists the moves of the caller's linear arcs in an empty list.
    pub fn fill<T: Amount>(&mut self, model: &Model<'_, T, C>, levels: &Levels<'_>) {
        let (network, scale) = (&model.network, if model.routing { C::ZERO } else { model.scale });
        let (arcs, base) = (network.arcs(), network.base);
        // Most arcs rest at their lower bounds: copy all as if they did, then mend the others.
        vectorised(
            #[inline(always)]
            || {
                for (nodes, given) in [(&mut *self.from, network.tail), (&mut *self.to, network.head)] {
                    nodes.iter_mut().zip(given).for_each(|(node, &index)| *node = base.position(index) as u32);
                }
                self.cost.iter_mut().zip(network.cost).for_each(|(cost, given)| *cost = given.cast::<C>() * scale);
                self.label[..arcs].iter_mut().enumerate().for_each(|(arc, label)| *label = forward(arc));
            },
        );
        self.count = arcs;
        for start in (0..arcs).step_by(WORD).rev() {
            let run = start..arcs.min(start + WORD);
            let [lower, upper] = [network.lower, network.upper].map(|bounds| bounds.map(|bounds| &bounds[run.clone()]));
            let any_fixed = !network.facts.all_open && !survey::all_bounds(lower, upper, |low, high| low < high);
            let mut unusual = if any_fixed { u64::MAX >> (WORD - run.len()) } else { levels.raised(run) };
            while unusual != 0 {
                let place = unusual.ilog2();
                let arc = start + place as usize;
                unusual ^= 1 << place;
                if levels.is_basic(arc) || (any_fixed && network.lower(arc) == network.upper(arc)) {
                    self.remove(arc);
                } else if levels.level(arc) == 1 {
                    self.set(arc, self.get(arc).reversed());
                }
            }
        }
    }

    #[inline(always)]
    fn swap(&mut self, one: usize, other: usize) {
        let (first, second) = (self.get(one), self.get(other));
        self.set(one, second);
        self.set(other, first);
    }

    /// Adds a move to the working set.
    #[inline(always)]
    pub fn insert(&mut self, new: Move<C>) {
        self.push(new);
        self.swap(self.count - 1, self.working);
        self.working += 1;
    }

    #[inline]
    pub fn remove(&mut self, mut slot: usize) {
        let label = self.label[slot];
        if slot < self.working {
            self.working -= 1;
            self.set(slot, self.get(self.working));
            slot = self.working;
        }
        self.count -= 1;
        if slot < self.count {
            self.set(slot, self.get(self.count));
        }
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

    #[inline(always)]
    fn block(&self, start: usize, end: usize) -> Block<'_, C> {
        Block { from: &self.from[start..end], to: &self.to[start..end], cost: &self.cost[start..end] }
    }

    /// Block search: goes round the working set, for at most `patience` blocks, until `best` finds
    /// something in one. Returns its slot.
    #[inline(always)]
    pub fn search(
        &mut self,
        patience: usize,
        mut best: impl FnMut(Block<'_, C>) -> Option<(usize, C)>,
    ) -> Option<(usize, C)> {
        let mut left = self.working.min(patience.saturating_mul(self.block));
        while left > 0 {
            let start = if self.cursor < self.working { self.cursor } else { 0 };
            let end = (start + self.block).min(self.working);
            (self.cursor, left) = (end, left.saturating_sub(end - start));
            if let Some((place, reduced)) = best(self.block(start, end)) {
                return Some((start + place, reduced));
            }
        }
        None
    }

    /// Whether any move's reduced cost is below `threshold`.
    pub fn any_below(&self, potential: &[C], threshold: C) -> bool {
        let blocks = (0..self.count).step_by(WORD).map(|start| self.block(start, self.count.min(start + WORD)));
        blocks.rev().any(|block| pricing::below(block, potential, threshold) != 0)
    }

    #[inline(always)]
    fn price(&self, slot: usize, potential: &[C]) -> C {
        let Move { from, to, cost, .. } = self.get(slot);
        potential[from].wrapping_minus(potential[to]).wrapping_plus(cost)
    }

    /// Makes about the `wanted` cheapest moves the working set, and all that tie with them.
    #[inline(never)]
    pub fn sift(&mut self, potential: &[C], wanted: usize) {
        if self.count <= (wanted + wanted / 2).max(4 * SAMPLE) {
            return self.set_working(self.count);
        }
        let dearest = self.sampled_cost(potential, (wanted as u64 * SAMPLE as u64 / self.count as u64) as usize);
        self.partition(potential, if C::IS_FLOAT { C::from_f64(dearest.to_f64().next_up()) } else { dearest + C::ONE });
    }

    /// The reduced cost at `rank` in a sample. Out of line, so that the sample leaves the stack at once.
    #[inline(never)]
    fn sampled_cost(&self, potential: &[C], rank: usize) -> C {
        let mut sample = [C::ZERO; SAMPLE];
        (0..SAMPLE).for_each(|index| sample[index] = self.price(scatter(index, self.count), potential));
        heapsort(SAMPLE, &mut sample, |sample, a, b| sample[a] < sample[b], |sample, a, b| sample.swap(a, b));
        sample[rank]
    }

    /// Makes the moves whose reduced cost is below `cut` the working set. Only those on the wrong side
    /// are touched, and between two rounds they are few.
    pub fn partition(&mut self, potential: &[C], cut: C) {
        // The bits mark what is misplaced in the first and in the last word of `front..back`.
        let (mut front, mut back, mut dear, mut cheap) = (0, self.count, 0u64, 0u64);
        while back - front >= 2 * WORD {
            if dear == 0 {
                dear = !pricing::below(self.block(front, front + WORD), potential, cut);
            }
            if cheap == 0 {
                cheap = pricing::below(self.block(back - WORD, back), potential, cut);
            }
            while dear != 0 && cheap != 0 {
                self.swap(front + dear.trailing_zeros() as usize, back - WORD + cheap.trailing_zeros() as usize);
                (dear, cheap) = (dear & (dear - 1), cheap & (cheap - 1));
            }
            front += if dear == 0 { WORD } else { 0 };
            back -= if cheap == 0 { WORD } else { 0 };
        }
        let middle = front..back;
        for slot in middle {
            if self.price(slot, potential) < cut {
                self.swap(slot, front);
                front += 1;
            }
        }
        self.set_working(front);
    }

    fn set_working(&mut self, count: usize) {
        self.working = count;
        self.block = (BLOCK_TENTHS * count.isqrt() / 10).next_multiple_of(8).max(16);
    }

    /// Neighbours in the caller's order tend to share a node; mixed, a block offers a wider choice.
    pub fn shuffle(&mut self) {
        (1..self.working).for_each(|slot| self.swap(slot, scatter(slot, slot + 1)));
    }

    /// Follows [`Tree::renumber`](super::tree::Tree::renumber).
    pub fn renumber(&mut self, new: &[u32]) {
        for ends in [&mut self.from[..self.count], &mut self.to[..self.count]] {
            ends.iter_mut().for_each(|node| *node = new[*node as usize]);
        }
    }

    /// Chains the working set's moves into each node, from `entering`: each `to` becomes the next slot,
    /// or `NONE`. The list must be made anew afterwards.
    pub fn chain_by_end(&mut self, entering: &mut [u32]) {
        entering.fill(NONE);
        for (slot, to) in self.to[..self.working].iter_mut().enumerate() {
            *to = core::mem::replace(&mut entering[*to as usize], slot as u32);
        }
    }
}

/// A place below `count` that looks random.
#[inline(always)]
fn scatter(index: usize, count: usize) -> usize {
    ((u64::from((index as u32).wrapping_add(1).wrapping_mul(0x9e37_79b1)) * count as u64) >> 32) as usize
}
