//! A cheap first solution of the master program, by the method of multipliers (Hestenes, 1969).
//!
//! An arc's price rises with its overload, and flow shifts between each column and its block's key
//! until the two cost the same. A pass over all the columns costs about as much as one pivot. It gives
//! no basis and no exact answer, but it finds nearly the right columns and prices, from which the
//! simplex needs a small part of the pivots that it would from nothing.

use super::columns::{BASIC, Columns, RAY};
use super::master::Master;
use crate::multiflow::basis::{Blocks, Directions, HIGHEST_PRICE, Prices, Variable, gather};
use crate::multiflow::model::Model;
use crate::multiflow::room::{Room, Shape};
use crate::work::Carver;

// These were measured on grids, planar and random networks with 100 to 400 binding capacities.
/// Passes over the columns between two choices of the keys; a round has one run of each length.
const PASSES: [usize; 3] = [2, 8, 8];
/// The share of the way to the prices that the multipliers go after each pass.
const MULTIPLIER_STEP: f64 = 0.15;
const FIRST_FIRMNESS: f64 = 0.01;
/// The simplex takes over at this relative error, divided by the square of the number of priced arcs:
/// the more there are, the dearer its pivots.
const ACCURACY: f64 = 30.0;

pub(super) struct Estimate<'a> {
    /// By arc: the multiplier, the rise in price per unit of load, the load, and the price before it is
    /// cut off at zero.
    multiplier: &'a mut [f64],
    stiffness: &'a mut [f64],
    load: &'a mut [f64],
    pressure: &'a mut [f64],
    capacity: &'a mut [f64],
    directions: Directions<'a>,
    typical_price: f64,
    /// The load that a block typically puts on an arc.
    typical_load: f64,
    /// The share by which that load raises a price.
    firmness: f64,
    /// Whether, at the last review, the capacity cost far more than the flow: a sign that it is too little.
    pub is_dear: bool,
}

impl<'a> Estimate<'a> {
    pub const fn carve(carver: &mut Carver<'a>, shape: &Shape, room: &Room) -> Self {
        Self {
            multiplier: carver.take(shape.arcs),
            stiffness: carver.take(shape.arcs),
            load: carver.take(shape.arcs),
            pressure: carver.take(shape.arcs),
            capacity: carver.take(shape.arcs),
            directions: Directions::carve(
                carver,
                shape.arcs,
                room.columns,
                room.direction_entries / 2 + room.column_entries / 4,
            ),
            typical_price: 0.0,
            typical_load: 0.0,
            firmness: FIRST_FIRMNESS,
            is_dear: false,
        }
    }

    /// Starts with each block wholly on its key.
    #[inline(never)]
    pub fn start(&mut self, model: &Model<'_>, master: &mut Master<'_>, prices: &mut Prices<'_>) {
        self.directions.sum.prepare();
        self.multiplier.fill(0.0);
        self.load.fill(0.0);
        self.capacity.iter_mut().enumerate().for_each(|(arc, capacity)| *capacity = model.network.capacity(arc));
        let mut entries = 0.0;
        for block in 0..master.blocks {
            let (key, size) = (master.key[block] as usize, master.size[block]);
            master.columns.value[key] = size;
            master.columns.for_each_entry(key, |arc, amount| {
                (self.load[arc], entries) = (self.load[arc] + size * amount, entries + 1.0)
            });
        }
        let mean = self.load.iter().sum::<f64>() / entries;
        (self.typical_price, self.typical_load) =
            (model.typical_price(), if mean > 0.0 { mean } else { master.size.first().copied().unwrap_or(1.0) });
        self.stiffen();
        self.move_multipliers(prices.price, 0.0);
    }

    fn stiffen(&mut self) {
        for (stiffness, multiplier) in self.stiffness.iter_mut().zip(self.multiplier.iter()) {
            *stiffness = self.firmness * (self.typical_price + multiplier) / self.typical_load;
        }
    }

    /// Shifts flow among the master's columns for a while. Leaves each block's largest column as its key.
    #[inline(never)]
    pub fn improve(&mut self, master: &mut Master<'_>, prices: &mut Prices<'_>) {
        self.stiffen();
        self.move_multipliers(prices.price, 0.0);
        for passes in PASSES {
            let count = self.list_directions(master);
            for _ in 0..passes {
                (0..count).for_each(|place| self.shift(master, prices, place));
                self.move_multipliers(prices.price, MULTIPLIER_STEP);
            }
            let columns = &mut master.columns;
            for column in 0..columns.count {
                let key = &mut master.key[columns.block[column] as usize];
                if columns.flags[column] & RAY == 0 && columns.value[column] > columns.value[*key as usize] {
                    (columns.flags[*key as usize], columns.flags[column], *key) = (0, BASIC, column as u32);
                }
            }
        }
    }

    /// Lists in `master.place` the columns that are not keys, as many as there is room for.
    fn list_directions(&mut self, master: &mut Master<'_>) -> usize {
        self.directions.restart();
        let mut count = 0;
        for item in 0..master.columns.count {
            if master.columns.flags[item] & BASIC == 0 {
                let variable = Variable { block: master.columns.block[item] as usize, item };
                let cost = master.describe(variable, &mut self.directions.sum);
                if self.directions.commit(count, cost, self.capacity).is_err() {
                    self.directions.sum.drain(|_, _| ());
                    break;
                }
                (master.place[count], count) = (item as u32, count + 1);
            }
        }
        count
    }

    /// A Newton step between one column and its key, which never passes the minimum.
    #[inline]
    fn shift(&mut self, master: &mut Master<'_>, prices: &mut Prices<'_>, place: usize) {
        let (column, (arcs, values)) = (master.place[place] as usize, self.directions.get(place));
        let columns = &mut master.columns;
        let slope = prices.cost_factor * self.directions.cost[place] + gather(arcs, values, prices.price);
        let key =
            Some(master.key[columns.block[column] as usize] as usize).filter(|_| columns.flags[column] & RAY == 0);
        let reach = if slope > 0.0 { -columns.value[column] } else { key.map_or(f64::MAX, |key| columns.value[key]) };
        if reach == 0.0 || slope == 0.0 {
            return;
        }
        let entries = || arcs.iter().map(|&arc| arc as usize).zip(values);
        let mut curvature = 0.0;
        for (arc, &value) in entries() {
            let rise = self.stiffness[arc] * value;
            let is_felt = (self.pressure[arc] > 0.0) | (self.pressure[arc] + reach * rise > 0.0);
            curvature += f64::from(is_felt) * rise * value;
        }
        let step = if slope.abs() < curvature * reach.abs() { -slope / curvature } else { reach };
        if step == f64::MAX {
            return;
        }
        for (arc, &value) in entries() {
            self.load[arc] += step * value;
            self.pressure[arc] += step * value * self.stiffness[arc];
            prices.price[arc] = positive(self.pressure[arc]);
        }
        columns.value[column] += step;
        if let Some(key) = key {
            columns.value[key] -= step;
        }
    }

    /// Moves the multipliers this share of the way to the prices.
    fn move_multipliers(&mut self, price: &mut [f64], share: f64) {
        let count = price.len();
        let (multiplier, pressure) = (&mut self.multiplier[..count], &mut self.pressure[..count]);
        let (stiffness, load, capacity) = (&self.stiffness[..count], &self.load[..count], &self.capacity[..count]);
        for arc in 0..count {
            multiplier[arc] += share * (price[arc] - multiplier[arc]);
            pressure[arc] = multiplier[arc] + stiffness[arc] * (load[arc] - capacity[arc]);
            price[arc] = positive(pressure[arc]);
        }
    }

    /// Judges the estimate by the `bound` at its prices. Returns whether to stop here, and otherwise
    /// balances the two kinds of error: stiffer prices fit the loads sooner, and softer ones the flows.
    #[inline(never)]
    pub fn review(&mut self, master: &Master<'_>, prices: &Prices<'_>, bound: f64) -> bool {
        let Columns { count, value, cost, .. } = &master.columns;
        let cost: f64 = value[..*count].iter().zip(cost.iter()).map(|(value, cost)| value * cost).sum();
        let (mut regret, mut misfit, mut rent, mut priced) = (prices.cost_factor * cost - bound, 0.0, 0.0, 0.0);
        for (arc, &price) in prices.price.iter().enumerate().filter(|&(_, &price)| price > 0.0) {
            let excess = price * (self.load[arc] - self.capacity[arc]);
            (regret, misfit, rent, priced) =
                (regret + excess, misfit + excess.abs(), rent + price * self.load[arc], priced + 1.0);
        }
        if regret > 0.0 && regret < f64::INFINITY {
            self.firmness = (self.firmness * libm::sqrt(misfit / regret).clamp(0.6, 1.6)).clamp(1e-5, 10.0);
        }
        self.is_dear = rent > 4.0 * prices.cost_factor * cost.abs();
        let has_run_away = prices.price.iter().any(|&price| price > HIGHEST_PRICE * self.typical_price);
        has_run_away || (regret.abs() + misfit) * priced * priced <= ACCURACY * rent
    }
}

#[inline(always)]
fn positive(value: f64) -> f64 {
    if value > 0.0 { value } else { 0.0 }
}
