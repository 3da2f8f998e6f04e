//! The primal simplex method on the shared capacities, which `price` and `partition` both run.
//!
//! Each commodity keeps its own equations satisfied, by a key column or a spanning tree (see
//! [`Blocks`]). Its other basic variables and the capacities that bind, equal in number, make the
//! working basis (Hartman and Lasdon, 1972). Only that matrix is factored.
//!
//! Flow is measured as it loads the capacities, that is, times its commodity's weight.

mod blocks;
mod directions;
mod eliminate;
mod factors;
mod pivot;
mod ratio;
mod refresh;
pub(super) mod sketch;
mod stages;
mod ties;

pub(super) use blocks::{Blocker, Blocks, Entering, Exit, Move, Prices, Slots, Variable};
pub(super) use directions::{Directions, Sum};
pub(super) use factors::gather;
pub(super) use stages::HIGHEST_PRICE;
pub(super) use ties::Lots;

use super::model::Model;
use super::room::Room;
use crate::queue::NONE;
use crate::work::Carver;
use eliminate::Elimination;
use factors::Factors;
use sketch::{BLANK, Sketch};
use stages::Stage;

/// Changes of the basis between two factorisations, at most. By then the updates cost about as much
/// as the factors, on grids and planar networks with 100 to 400 binding capacities.
const UPDATES: usize = 40;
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

pub(super) struct Simplex<'a> {
    pub slots: Slots<'a>,
    pub prices: Prices<'a>,
    capacity: &'a mut [f64],
    load: &'a mut [f64],
    /// The infinitesimal part of each load, less that of its capacity.
    load_tie: &'a mut [f64],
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
    /// Pivots since the last that moved anything.
    stalled: u32,
    /// Whether the ties have been drawn in this stage; until then they mean nothing.
    has_ties: bool,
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
                tie: carver.take(slots),
                rate: carver.take(slots),
                factor: carver.take(slots),
            },
            prices: Prices { price: carver.take(arcs), cost_factor: 1.0, noise: 0.0, sketch: carver.take(arcs) },
            capacity: carver.take(arcs),
            load: carver.take(arcs),
            load_tie: carver.take(arcs),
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
            has_ties: false,
            patience: 0,
        }
    }

    /// Sets every price to zero, ready for the commodities to choose their first flows.
    #[inline(never)]
    pub fn prepare(&mut self, model: &Model<'_>) {
        let network = model.network;
        (0..network.arcs()).for_each(|arc| self.capacity[arc] = network.capacity(arc));
        self.prices.price.fill(0.0);
        for values in [&mut *self.change, self.load_tie, self.slots.tie] {
            values.fill(0.0);
        }
        self.slot_of_arc.fill(NONE);
        self.directions.sum.prepare();
        (self.full_cost_factor, self.prices.cost_factor) = (model.cost_factor, model.cost_factor);
        self.typical_price = model.typical_price();
        let rows = (network.commodities() as u64).saturating_mul(network.nodes() as u64);
        self.patience = rows.saturating_add(network.arcs() as u64 + 200).saturating_mul(1000);
    }

    fn tolerance(&self, size: f64) -> f64 {
        FLOW_TOLERANCE * size + self.load_noise
    }

    /// Also gives the arc the price of that state; the floor, for a start, if it binds.
    fn set_state(&mut self, arc: usize, state: u8) {
        let price = self.limits[arc][usize::from(state == ABOVE)];
        (self.state[arc], self.prices.price[arc]) = (state, price);
        self.largest_limit = self.largest_limit.max(price);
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
