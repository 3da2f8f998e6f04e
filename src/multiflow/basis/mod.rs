//! The primal simplex method on the shared capacities, which `price` and `partition` both run.
//!
//! Each commodity keeps its own equations satisfied, by a key column or a spanning tree (see
//! [`Blocks`]). Its other basic variables and the capacities that bind, equal in number, make the
//! working basis (Hartman and Lasdon, 1972). Only that matrix is factored.
//!
//! Flow is measured as it loads the capacities, that is, times its commodity's weight.

mod directions;
mod eliminate;
mod factors;
mod pivot;
mod ratio;
pub(super) mod sketch;
mod stages;

pub(super) use directions::{Directions, Sum};
pub(super) use factors::gather;
pub(super) use stages::HIGHEST_PRICE;

use super::model::Model;
use super::room::Room;
use crate::queue::NONE;
use crate::status::Status;
use crate::work::Carver;
use eliminate::Elimination;
use factors::Factors;
use sketch::{BLANK, Sketch};
use stages::Stage;

/// Changes of the basis between two factorisations, at most. By then the updates cost about as much
/// as the factors, on grids and planar networks with 100 to 400 binding capacities.
const UPDATES: usize = 40;
/// Factorisations between two recomputations of the flows.
const REFRESH_INTERVAL: u32 = 16;
/// The relative error allowed in a bound by the ratio test.
pub(super) const FLOW_TOLERANCE: f64 = 1e-11;
/// A reduced cost counts from this share of its terms.
pub(super) const COST_TOLERANCE: f64 = 1e-11;
/// Rounding in a load or a price, as a share of the largest.
const NOISE: f64 = 1e-13;

/// Where an arc's load stands to its capacity; its price is the floor, free, or the ceiling.
const BELOW: u8 = 0;
const BINDING: u8 = 1;
const ABOVE: u8 = 2;

/// A column of the master program or an arc, and the block that it belongs to.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Variable {
    pub block: usize,
    pub item: usize,
}

/// A variable that is about to enter the basis.
#[derive(Clone, Copy)]
pub(super) struct Entering {
    pub variable: Variable,
    /// 1 if it rises, -1 if it falls.
    pub sign: f64,
    /// Its value now.
    pub value: f64,
}

/// A variable that a step moves towards a bound.
#[derive(Clone, Copy)]
pub(super) struct Blocker {
    /// The blocks' own name for it.
    pub id: usize,
    /// How far it is from the bound, and how fast it nears it.
    pub room: f64,
    pub rate: f64,
    /// The size of its values, to which the tolerance is relative.
    pub size: f64,
}

/// How the working basis loses the variable that ended a step.
pub(super) enum Exit {
    /// It does not: the entering variable went to its other bound, or took the place of the leaving
    /// one within its block.
    Inside,
    /// The variable in this slot leaves.
    Slot(usize),
    /// The variable in `slot` took the leaving one's place in its block. Each direction must lose
    /// that slot's times its entry of `Slots::factor`, and the entering one times `factor`.
    Swapped { slot: usize, factor: f64 },
}

/// The commodities' side of the basis.
pub(super) trait Blocks {
    /// A variable whose reduced cost is favourable, not by rounding alone, and steeper than `rival`.
    /// `None` need only mean that there is no such variable if `rival` is zero.
    fn select(&mut self, prices: &Prices<'_>, slots: &Slots<'_>, rival: f64) -> Option<Entering>;
    /// Adds the direction of `variable` to `sum` and returns its cost.
    fn describe(&mut self, variable: Variable, sum: &mut Sum<'_>) -> f64;
    /// Works out how the variables outside the working basis follow the rates of those in it.
    fn follow(&mut self, slots: &Slots<'_>, entering: Option<Entering>);
    /// Visits every variable that those rates move towards a bound.
    fn blockers(&self, slots: &Slots<'_>, entering: Option<Entering>, visit: impl FnMut(Blocker));
    /// Moves the variables outside the working basis by `step`, and lets `leaving` go.
    fn exchange(
        &mut self,
        slots: &mut Slots<'_>,
        entering: Option<Entering>,
        step: f64,
        leaving: Option<usize>,
    ) -> Exit;
    /// Recomputes the variables outside the working basis, and adds all flow to `load`.
    fn restore(&mut self, slots: &Slots<'_>, load: &mut [f64]);
}

/// The columns of the working basis. One whose capacity was released stays, empty, until the next
/// factorisation.
pub(super) struct Slots<'a> {
    pub count: usize,
    /// `NONE` for an empty slot.
    pub block: &'a mut [u32],
    pub item: &'a mut [u32],
    pub value: &'a mut [f64],
    /// The change in each value per unit step.
    pub rate: &'a mut [f64],
    /// See [`Exit::Swapped`].
    pub factor: &'a mut [f64],
}

impl Slots<'_> {
    /// The slots that are not empty, with their variables.
    #[inline]
    pub fn variables(&self) -> impl Iterator<Item = (usize, Variable)> {
        let all = self.block[..self.count].iter().zip(self.item.iter()).enumerate();
        all.filter(|(_, (block, _))| **block != NONE)
            .map(|(slot, (&block, &item))| (slot, Variable { block: block as usize, item: item as usize }))
    }
}

/// What the commodities pay.
pub(super) struct Prices<'a> {
    /// By arc.
    pub price: &'a mut [f64],
    /// 1, or 0 while only feasibility counts.
    pub cost_factor: f64,
    /// The rounding error in a price.
    pub noise: f64,
    /// By arc, the random costs plus their prices; blank where there is no capacity.
    pub sketch: &'a mut [Sketch],
}

impl Prices<'_> {
    /// Copies the prices, with none below zero.
    pub fn publish(&self, into: &mut [f64]) {
        into.iter_mut()
            .zip(self.price.iter())
            .for_each(|(entry, &price)| *entry = if price > 0.0 { price } else { 0.0 });
    }
}

pub(super) struct Simplex<'a> {
    pub slots: Slots<'a>,
    pub prices: Prices<'a>,
    capacity: &'a mut [f64],
    load: &'a mut [f64],
    state: &'a mut [u8],
    /// The row of the working basis for each binding arc, and the arc of each row; else `NONE`.
    slot_of_arc: &'a mut [u32],
    arc_of_slot: &'a mut [u32],
    /// The change in each load per unit step, all zero between pivots, and the arcs where it is not.
    change: &'a mut [f64],
    moved: &'a mut [u32],
    changes: &'a mut [f64],
    /// The right-hand side and then the solution of a system in the working basis.
    vector: &'a mut [f64],
    edges: &'a mut [Sketch],
    directions: Directions<'a>,
    factors: Factors<'a>,
    elimination: Elimination<'a>,
    stage: Stage,
    /// By arc: the floor and the ceiling of its price, and how far the box reaches from its centre.
    limits: &'a mut [[f64; 2]],
    width: &'a mut [f64],
    typical_price: f64,
    /// The cost factor whenever costs count.
    full_cost_factor: f64,
    /// The highest floor or ceiling that has been a price since the prices were recomputed.
    largest_limit: f64,
    load_noise: f64,
    updates: usize,
    most_updates: usize,
    factorisations: u32,
    /// Pivots since the last that moved any flow.
    stalled: u32,
    /// Pivots left before the run is given up as lost in rounding.
    patience: u64,
}

impl<'a> Simplex<'a> {
    pub const fn carve(carver: &mut Carver<'a>, arcs: usize, room: &Room) -> Self {
        // The last slot holds the entering direction.
        let updates = if room.order < UPDATES { room.order + 1 } else { UPDATES };
        let slots = room.order + updates + 1;
        Self {
            slots: Slots {
                count: 0,
                block: carver.take(slots),
                item: carver.take(slots),
                value: carver.take(slots),
                rate: carver.take(slots),
                factor: carver.take(slots),
            },
            prices: Prices { price: carver.take(arcs), cost_factor: 1.0, noise: 0.0, sketch: carver.take(arcs) },
            capacity: carver.take(arcs),
            load: carver.take(arcs),
            state: carver.take(arcs),
            slot_of_arc: carver.take(arcs),
            arc_of_slot: carver.take(slots),
            change: carver.take(arcs),
            moved: carver.take(arcs + 1),
            changes: carver.take(arcs + 1),
            vector: carver.take(slots),
            edges: carver.take(slots),
            directions: Directions::carve(carver, arcs, slots, room.direction_entries),
            // A pivot adds at most two matrices.
            factors: Factors::carve(carver, room.order, 2 * updates),
            elimination: Elimination::carve(carver, room.order),
            stage: Stage::Boxed { moves: 0 },
            limits: carver.take(arcs),
            width: carver.take(arcs),
            typical_price: 1.0,
            full_cost_factor: 1.0,
            largest_limit: 0.0,
            load_noise: 0.0,
            updates: 0,
            most_updates: updates,
            factorisations: 0,
            stalled: 0,
            patience: 0,
        }
    }

    /// Sets every price to zero, ready for the commodities to choose their first flows.
    #[inline(never)]
    pub fn prepare(&mut self, model: &Model<'_>) {
        let network = model.network;
        (0..network.arcs()).for_each(|arc| self.capacity[arc] = network.capacity(arc));
        self.prices.price.fill(0.0);
        self.change.fill(0.0);
        self.slot_of_arc.fill(NONE);
        self.directions.sum.prepare();
        (self.full_cost_factor, self.prices.cost_factor) = (model.cost_factor, model.cost_factor);
        self.typical_price = model.typical_price();
        let rows = (network.commodities() as u64).saturating_mul(network.nodes() as u64);
        self.patience = rows.saturating_add(network.arcs() as u64 + 200).saturating_mul(1000);
    }

    /// Recomputes the factors, the flows and the prices from the problem's data.
    pub fn refresh(&mut self, blocks: &mut impl Blocks) -> Result<(), Status> {
        self.factorisations = 0;
        self.refactor(blocks)
    }

    fn tolerance(&self, size: f64) -> f64 {
        FLOW_TOLERANCE * size + self.load_noise
    }

    #[inline(never)]
    fn refactor(&mut self, blocks: &mut impl Blocks) -> Result<(), Status> {
        let order = self.close_gaps();
        if order > self.elimination.room() {
            return Err(Status::WorkspaceTooSmall);
        }
        self.directions.restart();
        self.elimination.restart(order);
        for (slot, variable) in self.slots.variables() {
            let cost = blocks.describe(variable, &mut self.directions.sum);
            self.directions.commit(slot, cost, self.capacity)?;
            let (arcs, values) = self.directions.get(slot);
            for (&arc, &value) in arcs.iter().zip(values) {
                if self.slot_of_arc[arc as usize] != NONE {
                    self.elimination.set(self.slot_of_arc[arc as usize] as usize, slot, value);
                }
            }
        }
        if self.directions.is_crowded() {
            return Err(Status::WorkspaceTooSmall);
        }
        if !self.elimination.factor(&mut self.factors) {
            return Err(Status::Inaccurate);
        }
        self.moved[..order].copy_from_slice(&self.arc_of_slot[..order]);
        for (&arc, &slot) in self.moved[..order].iter().zip(self.elimination.slot_of_row.iter()) {
            (self.slot_of_arc[arc as usize], self.arc_of_slot[slot as usize]) = (slot, arc);
        }
        if self.factorisations.is_multiple_of(REFRESH_INTERVAL) {
            self.recompute_flows(blocks);
            self.recompute_prices();
            self.recompute_sketch();
        }
        (self.updates, self.factorisations) = (0, self.factorisations.wrapping_add(1));
        self.correct_prices();
        Ok(())
    }

    /// Drops the empty rows and columns of the working basis, and returns its order.
    fn close_gaps(&mut self) -> usize {
        let Slots { count, block, item, value, .. } = &mut self.slots;
        let (mut rows, mut columns) = (0, 0);
        for slot in 0..*count {
            if block[slot] != NONE {
                (block[columns], item[columns], value[columns]) = (block[slot], item[slot], value[slot]);
                columns += 1;
            }
            let arc = self.arc_of_slot[slot];
            if arc != NONE {
                (self.arc_of_slot[rows], self.slot_of_arc[arc as usize]) = (arc, rows as u32);
                rows += 1;
            }
        }
        debug_assert_eq!(rows, columns);
        *count = columns;
        columns
    }

    fn recompute_loads(&mut self, blocks: &mut impl Blocks) {
        self.load.fill(0.0);
        blocks.restore(&self.slots, self.load);
        self.load_noise = NOISE * self.load.iter().fold(0.0, |most: f64, load| most.max(load.abs()));
    }

    /// One round of iterative refinement: brings the binding loads back to their capacities.
    fn recompute_flows(&mut self, blocks: &mut impl Blocks) {
        self.recompute_loads(blocks);
        let vector = &mut self.vector[..self.slots.count];
        for (entry, &arc) in vector.iter_mut().zip(self.arc_of_slot.iter()) {
            *entry = self.capacity[arc as usize] - self.load[arc as usize];
        }
        self.factors.solve(vector);
        self.slots.value.iter_mut().zip(vector).for_each(|(value, correction)| *value += *correction);
        self.recompute_loads(blocks);
    }

    /// Also gives the arc the price of that state; the floor, for a start, if it binds.
    fn set_state(&mut self, arc: usize, state: u8) {
        let price = self.limits[arc][usize::from(state == ABOVE)];
        (self.state[arc], self.prices.price[arc]) = (state, price);
        self.largest_limit = self.largest_limit.max(price);
    }

    fn recompute_prices(&mut self) {
        self.largest_limit = 0.0;
        for arc in 0..self.state.len() {
            self.set_state(arc, self.state[arc]);
        }
        self.correct_prices();
    }

    fn recompute_sketch(&mut self) {
        for (arc, (entry, capacity)) in self.prices.sketch.iter_mut().zip(self.capacity.iter()).enumerate() {
            *entry = if capacity.is_finite() { sketch::costs(arc) } else { BLANK };
        }
        let count = self.slots.count;
        (0..count).for_each(|slot| self.edges[slot] = self.edge(slot));
        for lane in 0..BLANK.len() {
            self.vector.iter_mut().zip(&self.edges[..count]).for_each(|(entry, edge)| *entry = edge[lane].into());
            self.factors.solve_transposed(&mut self.vector[..count]);
            for (&arc, &excess) in self.arc_of_slot[..count].iter().zip(self.vector.iter()) {
                self.prices.sketch[arc as usize][lane] -= excess as f32;
            }
        }
    }

    /// The reduced costs of a direction in the sketch.
    fn edge(&self, slot: usize) -> Sketch {
        let (arcs, values) = self.directions.get(slot);
        arcs.iter()
            .zip(values)
            .fold(BLANK, |sum, (&arc, &value)| sketch::add(sum, value as f32, &self.prices.sketch[arc as usize]))
    }

    fn reduced_cost(&self, slot: usize) -> f64 {
        let (arcs, values) = self.directions.get(slot);
        self.prices.cost_factor * self.directions.cost[slot] + gather(arcs, values, self.prices.price)
    }

    /// Moves the binding prices so that every basic variable has reduced cost zero.
    fn correct_prices(&mut self) {
        (0..self.slots.count).for_each(|slot| self.vector[slot] = self.reduced_cost(slot));
        self.factors.solve_transposed(&mut self.vector[..self.slots.count]);
        self.lower_prices(1.0, &BLANK);
    }

    /// Takes multiples of `vector` from the binding prices and their sketch.
    fn lower_prices(&mut self, factor: f64, edge: &Sketch) {
        let mut largest = self.largest_limit;
        for (&excess, &arc) in self.vector[..self.slots.count].iter().zip(self.arc_of_slot.iter()) {
            if let Some(price) = self.prices.price.get_mut(arc as usize) {
                *price -= factor * excess;
                let entry = &mut self.prices.sketch[arc as usize];
                *entry = sketch::add(*entry, -excess as f32, edge);
                largest = if price.abs() > largest { price.abs() } else { largest };
            }
        }
        self.prices.noise = NOISE * largest;
    }
}
