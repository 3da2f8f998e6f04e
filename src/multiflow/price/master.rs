//! The master program's side of the basis. Each block has a key column, which takes whatever of the
//! block its other columns leave (Dantzig and Van Slyke, 1967), so the blocks add no rows.

use super::columns::{BASIC, Columns, RAY};
use crate::multiflow::answer::Tally;
use crate::multiflow::basis::sketch::{self, BLANK, Sketch};
use crate::multiflow::basis::{
    Blocker, Blocks, COST_TOLERANCE, Entering, Exit, Lots, Move, Prices, Slots, Sum, Variable,
};
use crate::multiflow::network::Network;
use crate::multiflow::room::{Room, Shape};
use crate::multiflow::subproblem::Extreme;
use crate::queue::NONE;
use crate::work::Carver;

/// Columns priced for one pivot, at least, and one more for every two slots.
const LEAST_PRICED: usize = 16;

pub(super) struct Master<'a> {
    pub columns: Columns<'a>,
    pub blocks: usize,
    commodity: &'a mut [u32],
    /// The sum of each block's columns.
    pub size: &'a mut [f64],
    pub key: &'a mut [u32],
    key_value: &'a mut [f64],
    key_tie: &'a mut [f64],
    key_rate: Sum<'a>,
    /// Scratch for a purge.
    pub place: &'a mut [u32],
    gain: &'a mut [f64],
    cursor: usize,
    /// No column from this one on has a value outside the basis.
    loose: usize,
    /// Whether a column was turned away for lack of room since the last purge.
    pub overflowed: bool,
}

impl<'a> Master<'a> {
    pub const fn carve(carver: &mut Carver<'a>, shape: &Shape, room: &Room) -> Self {
        let blocks = shape.blocks();
        Self {
            columns: Columns::carve(carver, shape, room),
            blocks: 0,
            commodity: carver.take(blocks),
            size: carver.take(blocks),
            key: carver.take(blocks),
            key_value: carver.take(blocks),
            key_tie: carver.take(blocks),
            key_rate: Sum::carve(carver, blocks),
            place: carver.take(room.columns),
            gain: carver.take(room.columns),
            cursor: 0,
            loose: 0,
            overflowed: false,
        }
    }

    pub fn prepare(&mut self, blocks: usize) {
        self.blocks = blocks;
        self.key.fill(NONE);
        self.key_tie.fill(0.0);
        self.key_rate.prepare();
        self.columns.prepare();
    }

    /// Keeps a subproblem's flow as a column if it is the block's first or could enter the basis.
    #[inline(never)]
    pub fn offer(&mut self, network: &Network<'_>, prices: &Prices<'_>, extreme: &Extreme<'_>) {
        let (block, own) = (extreme.block, network.commodity(extreme.commodity));
        let is_first = self.key[block] == NONE && !extreme.is_ray;
        if is_first {
            let most = extreme.amounts.iter().fold(extreme.volume, |most, &amount| most.max(amount));
            let size = if most > 0.0 { own.weight * most } else { natural_size(network, extreme.commodity) };
            (self.commodity[block], self.size[block]) = (extreme.commodity as u32, size);
        }
        let scale = if extreme.is_ray { 1.0 } else { own.weight / self.size[block] };
        let entries = extreme.entries().map(|(arc, amount)| (arc, scale * amount));
        let flags = if extreme.is_ray {
            RAY
        } else if is_first {
            BASIC
        } else {
            0
        };
        let Some(column) = self.columns.push(block, flags, extreme.arcs.len(), entries) else {
            self.overflowed = true;
            return;
        };
        let mut cost = 0.0;
        self.columns.for_each_entry(column, |arc, amount| cost += own.cost[arc] * amount);
        self.columns.cost[column] = cost / own.weight;
        if is_first {
            self.key[block] = column as u32;
        } else if !extreme.is_ray && (!self.price(column, prices).1 || self.columns.is_repeated(column)) {
            self.columns.pop();
        }
    }

    /// How fast the objective falls as the column rises, and whether that is more than rounding.
    #[inline(always)]
    fn price(&self, column: usize, prices: &Prices<'_>) -> (f64, bool) {
        let parts = |column| (prices.cost_factor * self.columns.cost[column], self.columns.toll(column, prices.price));
        let (cost, toll) = parts(column);
        let (key_cost, key_toll, noise) = if self.columns.flags[column] & RAY == 0 {
            let (cost, toll) = parts(self.key[self.columns.block[column] as usize] as usize);
            (cost, toll, prices.noise)
        } else {
            (0.0, 0.0, 0.0)
        };
        let gain = (key_cost - cost) + (key_toll - toll);
        (gain, gain > COST_TOLERANCE * (cost.abs() + toll.abs() + key_cost.abs() + key_toll.abs()) + noise)
    }

    /// The column's reduced costs in the sketch.
    #[inline(always)]
    fn edge(&self, column: usize, prices: &Prices<'_>) -> Sketch {
        let total = |column: usize| {
            let mut sum = BLANK;
            self.columns
                .for_each_entry(column, |arc, amount| sum = sketch::add(sum, amount as f32, &prices.sketch[arc]));
            sum
        };
        let key = self.key[self.columns.block[column] as usize] as usize;
        if self.columns.flags[column] & RAY == 0 {
            sketch::add(total(column), -1.0, &total(key))
        } else {
            total(column)
        }
    }

    /// Makes room for a sweep: keeps the basis and, unless `bare`, the most promising other columns.
    #[inline(never)]
    pub fn purge(&mut self, prices: &Prices<'_>, slots: &mut Slots<'_>, bare: bool) {
        let count = self.columns.count;
        let used = self.columns.value[..count].iter().filter(|&&value| value > 0.0).count();
        let basic = used.max(self.blocks + slots.count);
        let room = self.columns.block.len().saturating_sub(basic + 2 * self.blocks);
        let mut spare = if bare { 0 } else { (basic - self.blocks + 8).min(room) };
        if self.columns.is_crowded() {
            spare = spare.min(count.saturating_sub(basic) / 2);
        }
        self.overflowed = false;
        let mut others = 0;
        for column in 0..count {
            let is_basic = self.columns.flags[column] & BASIC != 0 || self.columns.value[column] > 0.0;
            self.place[column] = u32::from(is_basic);
            self.gain[column] = if is_basic { f64::NEG_INFINITY } else { self.price(column, prices).0 };
            others += usize::from(!is_basic);
        }
        if others <= spare {
            return;
        }
        let threshold = threshold(&self.gain[..count], spare);
        for column in (0..count).filter(|&column| self.gain[column] > threshold).take(spare) {
            self.place[column] = 1;
        }
        self.columns.retain(self.place);
        self.key[..self.blocks].iter_mut().for_each(|key| *key = self.place[*key as usize]);
        for slot in (0..slots.count).filter(|&slot| slots.block[slot] != NONE) {
            slots.item[slot] = self.place[slots.item[slot] as usize];
        }
        (self.cursor, self.loose) = (self.columns.count, self.loose.min(self.columns.count));
    }

    /// Turns the estimate's flow into the start of the simplex. Its columns stay where they are,
    /// outside the basis, until each has had its turn to enter or fall to zero.
    pub fn loosen(&mut self) {
        self.key[..self.blocks].iter().for_each(|&key| self.columns.value[key as usize] = 0.0);
        self.loose = self.columns.count;
    }

    fn next_loose(&mut self, prices: &Prices<'_>) -> Option<Entering> {
        self.loose = self.columns.value[..self.loose].iter().rposition(|&value| value > 0.0).map_or(0, |item| item + 1);
        let item = self.loose.checked_sub(1)?;
        let (variable, value) = (Variable { block: self.columns.block[item] as usize, item }, self.columns.value[item]);
        Some(Entering { variable, sign: if self.price(item, prices).1 { 1.0 } else { -1.0 }, value })
    }

    /// Whether the variable is one of those that sum to its block's size.
    #[inline(always)]
    fn is_share(&self, variable: Variable) -> bool {
        self.columns.flags[variable.item] & RAY == 0
    }

    /// Writes out the flows. A value that rounding left below zero counts as zero, and the block's
    /// others are scaled to keep its supplies exact.
    #[inline(never)]
    pub fn write(&mut self, network: &Network<'_>, slots: &Slots<'_>, tally: &mut Tally<'_, '_>) {
        let total = &mut self.gain[..self.blocks];
        total.iter_mut().zip(self.key_value.iter()).for_each(|(total, value)| *total = value.max(0.0));
        for (variable, value) in others(&self.columns, self.loose, slots) {
            if self.is_share(variable) {
                self.gain[variable.block] += value.max(0.0);
            }
        }
        let keys =
            (0..self.blocks).map(|block| (Variable { block, item: self.key[block] as usize }, self.key_value[block]));
        for (variable, value) in keys.chain(others(&self.columns, self.loose, slots)) {
            if value > 0.0 {
                let Variable { block, item } = variable;
                let commodity = self.commodity[block] as usize;
                let value = if self.is_share(variable) { value / self.gain[block] * self.size[block] } else { value };
                let (own, units) = (network.commodity(commodity), value / network.weight(commodity));
                self.columns.for_each_entry(item, |arc, amount| tally.add(commodity, &own, arc, units * amount));
            }
        }
    }

    /// The cost of the present flow.
    pub fn objective(&self, slots: &Slots<'_>) -> f64 {
        let keys = (0..self.blocks).map(|block| self.key_value[block] * self.columns.cost[self.key[block] as usize]);
        keys.chain(slots.variables().map(|(slot, variable)| slots.value[slot] * self.columns.cost[variable.item])).sum()
    }
}

/// The columns in use that are not keys, with their values: those in slots, and the loose ones.
fn others(columns: &Columns<'_>, loose: usize, slots: &Slots<'_>) -> impl Iterator<Item = (Variable, f64)> {
    let loose = (0..loose).filter(|&item| columns.value[item] > 0.0);
    let loose = loose.map(|item| (Variable { block: columns.block[item] as usize, item }, columns.value[item]));
    slots.variables().map(|(slot, variable)| (variable, slots.value[slot])).chain(loose)
}

/// A size for a commodity that has no supply and, so far, no flow.
fn natural_size(network: &Network<'_>, commodity: usize) -> f64 {
    let own = network.commodity(commodity);
    let limits = (0..network.arcs()).map(|arc| own.most(arc)).filter(|&limit| limit > 0.0 && limit < f64::INFINITY);
    own.weight * limits.reduce(f64::min).unwrap_or(1.0)
}

/// A value that at most `count` of the gains are above, and nearly that many unless they are tied.
fn threshold(gain: &[f64], count: usize) -> f64 {
    // Bisects the bits of a loss, which order the floats from zero to infinity.
    let (mut low, mut high) = (0, f64::INFINITY.to_bits() >> 48);
    while low + 1 < high {
        let middle = (low + high) / 2;
        let loss = f64::from_bits(middle << 48);
        if gain.iter().filter(|&&gain| gain > -loss).count() <= count { low = middle } else { high = middle }
    }
    -f64::from_bits(low.max(1) << 48)
}

impl Blocks for Master<'_> {
    fn select(&mut self, prices: &Prices<'_>, slots: &Slots<'_>, rival: f64) -> Option<Entering> {
        if let Some(entering) = self.next_loose(prices) {
            return Some(entering);
        }
        let (mut best, mut best_gain) = (None, rival);
        let mut quota = LEAST_PRICED + slots.count / 2;
        for _ in 0..self.columns.count {
            let column = if self.cursor < self.columns.count { self.cursor } else { 0 };
            self.cursor = column + 1;
            if self.columns.flags[column] & BASIC != 0 {
                continue;
            }
            let (gain, counts) = self.price(column, prices);
            if counts && gain > best_gain {
                let steepness = sketch::steepness(gain, &self.edge(column, prices));
                if steepness > best_gain {
                    (best, best_gain) = (Some(column), steepness);
                }
            }
            quota = quota.saturating_sub(1);
            if quota == 0 && best_gain > 0.0 {
                break;
            }
        }
        best.map(|item| Entering {
            variable: Variable { block: self.columns.block[item] as usize, item },
            sign: 1.0,
            value: 0.0,
        })
    }

    fn describe(&mut self, variable: Variable, sum: &mut Sum<'_>) -> f64 {
        self.columns.for_each_entry(variable.item, |arc, amount| sum.add(arc, amount));
        if !self.is_share(variable) {
            return self.columns.cost[variable.item];
        }
        let key = self.key[variable.block] as usize;
        self.columns.for_each_entry(key, |arc, amount| sum.add(arc, -amount));
        self.columns.cost[variable.item] - self.columns.cost[key]
    }

    fn follow(&mut self, slots: &Slots<'_>, entering: Option<Entering>) {
        self.key_rate.drain(|_, _| ());
        for (slot, variable) in slots.variables() {
            if slots.rate[slot] != 0.0 && self.is_share(variable) {
                self.key_rate.add(variable.block, -slots.rate[slot]);
            }
        }
        if let Some(Entering { variable, sign, .. }) = entering.filter(|entering| self.is_share(entering.variable)) {
            self.key_rate.add(variable.block, -sign);
        }
    }

    /// Numbers the slots, then the entering column, then the keys.
    #[inline]
    fn blockers(&self, slots: &Slots<'_>, entering: Option<Entering>, mut visit: impl FnMut(Blocker)) {
        if let Some(Entering { variable, sign, value }) = entering {
            visit(Blocker { id: slots.count, room: value, rate: -sign, size: self.size[variable.block], tie: 0.0 });
        }
        for (id, Variable { block, .. }) in slots.variables() {
            visit(Blocker {
                id,
                room: slots.value[id],
                rate: -slots.rate[id],
                size: self.size[block],
                tie: slots.tie[id],
            });
        }
        for (block, rate) in self.key_rate.entries() {
            let (room, tie) = (self.key_value[block], self.key_tie[block]);
            visit(Blocker { id: slots.count + 1 + block, room, rate: -rate, size: self.size[block], tie });
        }
    }

    fn exchange(&mut self, slots: &mut Slots<'_>, Move { entering, leaving, length, tie }: Move) -> Exit {
        self.key_rate.drain(|block, rate| {
            self.key_value[block] += length * rate;
            self.key_tie[block] += tie * rate;
        });
        let (value, tie) =
            entering.map_or((0.0, 0.0), |Entering { sign, value, .. }| (value + sign * length, sign * tie));
        let entering = entering.map(|entering| entering.variable);
        if let Some(variable) = entering {
            self.columns.value[variable.item] = 0.0;
            if leaving == Some(slots.count) {
                return Exit::Inside;
            }
            self.columns.flags[variable.item] |= BASIC;
        }
        let Some(id) = leaving else { return Exit::Inside };
        let Some(block) = id.checked_sub(slots.count + 1) else {
            self.columns.flags[slots.item[id] as usize] &= !BASIC;
            return Exit::Slot(id);
        };
        self.columns.flags[self.key[block] as usize] &= !BASIC;

        let is_sibling = |variable: Variable| variable.block == block && self.is_share(variable);
        let factor = f64::from(entering.is_some_and(is_sibling));
        if let Some(slot) = slots.choose_heir(|variable| is_sibling(variable).into()) {
            (self.key[block], self.key_value[block], self.key_tie[block]) =
                (slots.item[slot], slots.value[slot], slots.tie[slot]);
            return Exit::Swapped { slot, factor };
        }
        // With no other column in the basis, only the entering one can have moved the key.
        if let Some(variable) = entering {
            (self.key[block], self.key_value[block], self.key_tie[block]) = (variable.item as u32, value, tie);
        }
        Exit::Inside
    }

    fn draw_ties(&mut self, slots: &mut Slots<'_>, lots: &mut Lots) {
        slots.tie[..slots.count].fill_with(|| lots.draw());
        self.key_tie.fill_with(|| lots.draw());
    }

    fn restore(&mut self, slots: &Slots<'_>, load: &mut [f64]) {
        self.key_value[..self.blocks].copy_from_slice(&self.size[..self.blocks]);
        for (variable, value) in others(&self.columns, self.loose, slots) {
            self.columns.for_each_entry(variable.item, |arc, amount| load[arc] += value * amount);
            if self.is_share(variable) {
                self.key_value[variable.block] -= value;
            }
        }
        for (&key, &value) in self.key[..self.blocks].iter().zip(self.key_value.iter()) {
            self.columns.for_each_entry(key as usize, |arc, amount| load[arc] += value * amount);
        }
    }
}
