//! The commodities' side of the basis: a spanning forest each, with the other arcs at a bound or in
//! the working basis. A variable is an arc's flow above its lower bound, times the weight.

use super::forest::Forests;
use crate::multiflow::answer::{FEASIBILITY, Tally};
use crate::multiflow::basis::sketch::{self, BLANK, Sketch};
use crate::multiflow::basis::{
    Blocker, Blocks, COST_TOLERANCE, Entering, Exit, Lots, Move, Prices, Slots, Sum, Variable,
};
use crate::multiflow::network::{Commodity, Network};
use crate::multiflow::room::Shape;
use crate::queue::NONE;
use crate::status::Status;
use crate::work::Carver;

/// The rounding of a reduced cost, as a share of its potentials.
const POTENTIAL_NOISE: f64 = 1e-14;

/// The arrays of [`Trees`].
pub(super) struct Arrays<'a> {
    forests: Forests<'a>,
    /// By commodity and arc, whether it rests at its upper bound; empty if there are none.
    full: &'a mut [u8],
    /// The magnitude of each commodity's variables; negative until its forest is planted.
    size: &'a mut [f64],
    /// The rates of the tree arcs, by place.
    rate: Sum<'a>,
    /// For the commodity being priced, under the true costs and under those of the sketch.
    potential: &'a mut [f64],
    sketch: &'a mut [Sketch],
    /// The arcs that the commodity being priced has in the working basis.
    is_slot: &'a mut [u8],
}

impl<'a> Arrays<'a> {
    pub const fn carve(carver: &mut Carver<'a>, shape: &Shape) -> Self {
        let Shape { nodes, arcs, commodities, .. } = *shape;
        // `Sum` numbers its entries in 32 bits; no workspace is large enough for more.
        let places = nodes.saturating_mul(commodities);
        Self {
            forests: Forests::carve(carver, nodes, commodities),
            full: carver.take_if(shape.has_upper, commodities.saturating_mul(arcs)),
            size: carver.take(commodities),
            rate: Sum::carve(carver, if places < u32::MAX as usize { places } else { usize::MAX }),
            potential: carver.take(nodes),
            sketch: carver.take(nodes),
            is_slot: carver.take(arcs),
        }
    }
}

pub(super) struct Trees<'t, 'a> {
    network: &'t Network<'t>,
    arrays: &'t mut Arrays<'a>,
    /// Where pricing goes on: a commodity and an arc.
    cursor: (usize, usize),
}

#[inline(always)]
fn width(own: &Commodity<'_>, arc: usize) -> f64 {
    own.weight * (own.upper(arc) - own.lower(arc))
}

impl<'t, 'a> Trees<'t, 'a> {
    pub fn new(network: &'t Network<'t>, arrays: &'t mut Arrays<'a>) -> Self {
        arrays.rate.prepare();
        arrays.size.fill(-1.0);
        arrays.forests.tie.fill(0.0);
        arrays.is_slot.fill(0);
        arrays.potential.fill(0.0);
        Self { network, arrays, cursor: (0, 0) }
    }

    pub fn is_planted(&self, commodity: usize) -> bool {
        self.arrays.size[commodity] >= 0.0
    }

    /// Gives potentials for the next forest to agree with, which saves pivots that move nothing.
    pub fn suggest(&mut self, potential: &[f64]) {
        self.arrays.potential.copy_from_slice(potential);
    }

    /// Finds a forest for a basic feasible flow of the commodity, and clears `flow`.
    #[inline(never)]
    pub fn plant(&mut self, commodity: usize, flow: &mut [f64]) {
        let (network, own) = (self.network, self.network.commodity(commodity));
        let is_free = |&arc: &usize| own.lower(arc) < flow[arc] && flow[arc] < own.upper(arc);
        let is_tight = |&arc: &usize| {
            let (tail, head) = network.ends(arc);
            let (before, after) = (self.arrays.potential[tail], self.arrays.potential[head]);
            (own.cost[arc] + before - after).abs()
                <= COST_TOLERANCE * before.abs().min(after.abs()).max(own.cost[arc].abs())
        };
        let arcs = || 0..network.arcs();
        self.arrays.forests.plant(
            network,
            commodity,
            arcs().filter(is_free).chain(arcs().filter(is_tight)).chain(arcs()),
        );
        for arc in 0..network.arcs() {
            self.set_full(commodity, arc, flow[arc] >= own.upper(arc));
        }
        if !self.arrays.full.is_empty() {
            let Arrays { forests, full, .. } = &mut *self.arrays;
            for (node, _) in forests.downwards(commodity) {
                full[commodity * network.arcs() + forests.arc(commodity * network.nodes() + node).0] = 0;
            }
        }
        let volume = network.write_supply(commodity, self.arrays.potential);
        self.arrays.size[commodity] = own.weight * flow.iter().fold(volume, |most, &amount| most.max(amount));
        flow.fill(0.0);
    }

    fn set_full(&mut self, commodity: usize, arc: usize, full: bool) {
        if !self.arrays.full.is_empty() {
            self.arrays.full[commodity * self.network.arcs() + arc] = full.into();
        }
    }

    /// Visits the commodity's flows that are not in its variables: lower bounds, and full arcs.
    fn for_each_resting(network: &Network<'_>, full: &[u8], commodity: usize, mut visit: impl FnMut(usize, f64)) {
        let own = network.commodity(commodity);
        if own.lower.is_some() || own.upper.is_some() {
            for arc in 0..network.arcs() {
                let is_full = !full.is_empty() && full[commodity * network.arcs() + arc] == 1;
                visit(arc, if is_full { own.upper(arc) } else { own.lower(arc) });
            }
        }
    }

    /// Visits the commodity, arc and value of every basic variable.
    fn for_each_basic(&self, slots: &Slots<'_>, mut visit: impl FnMut(usize, usize, f64)) {
        let forests = &self.arrays.forests;
        for commodity in 0..self.network.commodities() {
            for (node, _) in forests.downwards(commodity) {
                let place = commodity * self.network.nodes() + node;
                visit(commodity, forests.arc(place).0, forests.value[place]);
            }
        }
        slots.variables().for_each(|(slot, Variable { block, item })| visit(block, item, slots.value[slot]));
    }

    /// Writes out the flows, unless rounding has taken one too far beyond a bound.
    #[inline(never)]
    pub fn write(&self, slots: &Slots<'_>, tally: &mut Tally<'_, '_>) -> Result<(), Status> {
        let network = self.network;
        for commodity in 0..network.commodities() {
            let own = network.commodity(commodity);
            Self::for_each_resting(network, self.arrays.full, commodity, |arc, amount| {
                tally.add(commodity, &own, arc, amount)
            });
        }
        let mut worst: f64 = 0.0;
        self.for_each_basic(slots, |commodity, arc, value| {
            let own = network.commodity(commodity);
            let within = value.max(0.0).min(width(&own, arc));
            worst = worst.max((value - within).abs() - 0.1 * FEASIBILITY * self.arrays.size[commodity]);
            tally.add(commodity, &own, arc, within / own.weight);
        });
        if worst <= 0.1 * tally.account.rounding() { Ok(()) } else { Err(Status::Inaccurate) }
    }

    /// Prices the commodity's arcs from the cursor on, a block at a time, until one is worth entering.
    fn search(&mut self, prices: &Prices<'_>, rival: f64) -> Option<Entering> {
        let (network, (commodity, mut arc)) = (self.network, self.cursor);
        let (own, Arrays { forests, potential, sketch, full, is_slot, .. }) =
            (network.commodity(commodity), &mut *self.arrays);
        let factor = prices.cost_factor / own.weight;
        potential.fill(0.0);
        sketch.fill(BLANK);
        for (node, parent) in forests.downwards(commodity) {
            let (arc, sign) = forests.arc(commodity * network.nodes() + node);
            potential[node] = potential[parent] - sign * (factor * own.cost[arc] + prices.price[arc]);
            sketch[node] = sketch::add(sketch[parent], -sign as f32, &prices.sketch[arc]);
        }
        let full = full.get(commodity * network.arcs()..).unwrap_or_default();
        let (mut best, mut best_gain) = (None, rival);
        let mut unseen = network.arcs();
        while unseen > 0 && best.is_none() {
            let end = network.arcs().min(arc + unseen.min(2 * network.nodes()));
            for arc in arc..end {
                let ((tail, head), cost, toll) = (network.ends(arc), factor * own.cost[arc], prices.price[arc]);
                let sign = if full.get(arc) == Some(&1) { -1.0 } else { 1.0 };
                let gain = sign * ((potential[head] - potential[tail]) - (cost + toll));
                if gain > best_gain {
                    let noise = prices.noise + POTENTIAL_NOISE * (potential[tail].abs() + potential[head].abs());
                    let counts = gain > COST_TOLERANCE * (cost.abs() + toll.abs()) + noise;
                    let edge = sketch::add(sketch::add(prices.sketch[arc], 1.0, &sketch[tail]), -1.0, &sketch[head]);
                    let gain = sketch::steepness(gain, &edge);
                    if counts && gain > best_gain && is_slot[arc] == 0 && width(&own, arc) > 0.0 {
                        let value = if sign < 0.0 { width(&own, arc) } else { 0.0 };
                        let variable = Variable { block: commodity, item: arc };
                        (best, best_gain) = (Some(Entering { variable, sign, value }), gain);
                    }
                }
            }
            (unseen, arc) = (unseen - (end - arc), end % network.arcs());
        }
        self.cursor = (if best.is_some() { commodity } else { (commodity + 1) % network.commodities() }, arc);
        best
    }

    /// The change in the flow of the tree arc at `place` when `variable` rises by one.
    fn coefficient(&self, variable: Variable, place: usize) -> f64 {
        let mut found = 0.0;
        if variable.block == place / self.network.nodes() {
            let visit = |other, _, sign| found = if other == place { sign } else { found };
            self.arrays.forests.cycle(self.network, variable.block, variable.item, visit);
        }
        found
    }

    #[inline(always)]
    fn blocker(&self, id: usize, Variable { block, item }: Variable, [value, tie]: [f64; 2], rate: f64) -> Blocker {
        let (room, tie) =
            if rate > 0.0 { (width(&self.network.commodity(block), item) - value, -tie) } else { (value, tie) };
        Blocker {
            id,
            room,
            rate: if room < f64::INFINITY { rate.abs() } else { 0.0 },
            size: self.arrays.size[block],
            tie,
        }
    }
}

impl Blocks for Trees<'_, '_> {
    fn select(&mut self, prices: &Prices<'_>, slots: &Slots<'_>, rival: f64) -> Option<Entering> {
        for _ in 0..if rival > 0.0 { 1 } else { self.network.commodities() } {
            let commodity = self.cursor.0;
            let own_slots = || slots.variables().filter(|(_, variable)| variable.block == commodity);
            own_slots().for_each(|(_, variable)| self.arrays.is_slot[variable.item] = 1);
            let found = self.search(prices, rival);
            own_slots().for_each(|(_, variable)| self.arrays.is_slot[variable.item] = 0);
            if found.is_some() {
                return found;
            }
        }
        None
    }

    fn describe(&mut self, Variable { block, item }: Variable, sum: &mut Sum<'_>) -> f64 {
        let own = self.network.commodity(block);
        let mut cost = own.cost[item];
        sum.add(item, 1.0);
        self.arrays.forests.cycle(self.network, block, item, |_, arc, sign| {
            sum.add(arc, sign);
            cost += sign * own.cost[arc];
        });
        cost / own.weight
    }

    fn follow(&mut self, slots: &Slots<'_>, entering: Option<Entering>) {
        let Arrays { forests, rate: rates, .. } = &mut *self.arrays;
        rates.drain(|_, _| ());
        let moving = slots.variables().map(|(slot, variable)| (variable, slots.rate[slot]));
        for (Variable { block, item }, rate) in
            moving.chain(entering.map(|entering| (entering.variable, entering.sign)))
        {
            if rate != 0.0 {
                forests.cycle(self.network, block, item, |place, _, sign| rates.add(place, sign * rate));
            }
        }
    }

    /// Numbers the slots, then the entering arc, then the tree arcs.
    #[inline]
    fn blockers(&self, slots: &Slots<'_>, entering: Option<Entering>, mut visit: impl FnMut(Blocker)) {
        for (slot, variable) in slots.variables().filter(|&(slot, _)| slots.rate[slot] != 0.0) {
            visit(self.blocker(slot, variable, [slots.value[slot], slots.tie[slot]], slots.rate[slot]));
        }
        if let Some(Entering { variable, sign, value }) = entering {
            visit(self.blocker(slots.count, variable, [value, 0.0], sign));
        }
        let forests = &self.arrays.forests;
        for (place, rate) in self.arrays.rate.entries() {
            let variable = Variable { block: place / self.network.nodes(), item: forests.arc(place).0 };
            visit(self.blocker(slots.count + 1 + place, variable, [forests.value[place], forests.tie[place]], rate));
        }
    }

    fn exchange(&mut self, slots: &mut Slots<'_>, Move { entering, leaving, length, tie }: Move) -> Exit {
        let (place, mut rises) = (leaving.and_then(|id| id.checked_sub(slots.count + 1)), false);
        let Arrays { forests, rate: rates, .. } = &mut *self.arrays;
        rates.drain(|other, rate| {
            forests.value[other] += length * rate;
            forests.tie[other] += tie * rate;
            rises |= place == Some(other) && rate > 0.0;
        });
        if let Some(Entering { variable, sign, .. }) = entering {
            self.set_full(variable.block, variable.item, leaving == Some(slots.count) && sign > 0.0);
        }
        let Some(place) = place else {
            let Some(slot) = leaving.filter(|&id| id < slots.count) else { return Exit::Inside };
            self.set_full(slots.block[slot] as usize, slots.item[slot] as usize, slots.rate[slot] > 0.0);
            return Exit::Slot(slot);
        };
        self.set_full(place / self.network.nodes(), self.arrays.forests.arc(place).0, rises);

        // If a cycle of the working basis uses the leaving arc, that cycle's arc must take its place.
        if let Some(slot) = slots.choose_heir(|variable| self.coefficient(variable, place)) {
            let sign = slots.factor[slot];
            slots.factor[..slots.count].iter_mut().for_each(|factor| *factor *= sign);
            let factor = entering.map_or(0.0, |entering| sign * self.coefficient(entering.variable, place));
            self.arrays.forests.exchange(
                self.network,
                place,
                slots.item[slot] as usize,
                [slots.value[slot], slots.tie[slot]],
            );
            return Exit::Swapped { slot, factor };
        }
        // Otherwise only the entering arc's cycle can have moved it.
        if let Some(Entering { variable, sign, value }) = entering {
            self.arrays.forests.exchange(self.network, place, variable.item, [value + sign * length, sign * tie]);
        }
        Exit::Inside
    }

    fn draw_ties(&mut self, slots: &mut Slots<'_>, lots: &mut Lots) {
        let (network, forests) = (self.network, &mut self.arrays.forests);
        let mut draw = |commodity: usize, arc: usize, value: f64| match width(&network.commodity(commodity), arc) {
            0.0 => 0.0,
            width => lots.draw().copysign(0.5 * width - value),
        };
        for slot in (0..slots.count).filter(|&slot| slots.block[slot] != NONE) {
            slots.tie[slot] = draw(slots.block[slot] as usize, slots.item[slot] as usize, slots.value[slot]);
        }
        for place in 0..forests.tie.len() {
            if !forests.is_root(place) {
                forests.tie[place] = draw(place / network.nodes(), forests.arc(place).0, forests.value[place]);
            }
        }
    }

    fn restore(&mut self, slots: &Slots<'_>, load: &mut [f64]) {
        let (network, nodes) = (self.network, self.network.nodes());
        let Arrays { forests, full, .. } = &mut *self.arrays;
        let send = |excess: &mut [f64], commodity: usize, arc: usize, value: f64| {
            let (tail, head) = network.ends(arc);
            if tail != head {
                excess[commodity * nodes + tail] -= value;
                excess[commodity * nodes + head] += value;
            }
        };
        forests.value.fill(0.0);
        slots
            .variables()
            .for_each(|(slot, Variable { block, item })| send(forests.value, block, item, slots.value[slot]));
        for commodity in 0..network.commodities() {
            let weight = network.weight(commodity);
            network
                .for_each_supply(commodity, |node, supply| forests.value[commodity * nodes + node] += weight * supply);
            Self::for_each_resting(network, full, commodity, |arc, amount| {
                send(forests.value, commodity, arc, weight * amount);
                load[arc] += weight * amount;
            });
            forests.route(commodity);
        }
        self.for_each_basic(slots, |_, arc, value| load[arc] += value);
    }
}
