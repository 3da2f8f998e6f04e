//! The lower bound: subgradient steps on the prices of the capacities.
//!
//! Over a run of equal steps the subproblems' flows average out to one that nearly fits, since the
//! mean overload of an arc is the net rise of its price divided by the steps taken.

use crate::multiflow::Run;
use crate::multiflow::model::{Model, Tariff, Total, typical};
use crate::multiflow::room::Shape;
use crate::multiflow::subproblem::{Extreme, Outcome};
use crate::work::Carver;

/// The first step, in typical prices for a load of twice the capacity.
const FIRST_STEP: f64 = 0.25;

pub(super) struct Bound<'a> {
    /// The best so far.
    pub best: Total,
    /// The means of the last round, the flow by commodity and arc.
    pub mean_flow: &'a mut [f64],
    pub mean_price: &'a mut [f64],
    pub mean_load: &'a mut [f64],
    pub mean_cost: f64,
    price: &'a mut [f64],
    load: &'a mut [f64],
    /// The net rise of each price in the last round, as the mean overload that would cause it.
    travel: &'a mut [f64],
    /// The share of each capacity that the steps try to leave free, for the repair of a flow to use.
    pub margin: f64,
    step: f64,
    /// A small load, so that an arc with no capacity at all has a finite step.
    least_load: f64,
}

impl<'a> Bound<'a> {
    pub fn carve(carver: &mut Carver<'a>, shape: &Shape) -> Self {
        Self {
            best: Total { value: f64::NEG_INFINITY, magnitude: 0.0 },
            mean_flow: carver.take(shape.commodities.saturating_mul(shape.arcs)),
            mean_price: carver.take(shape.arcs),
            mean_load: carver.take(shape.arcs),
            mean_cost: 0.0,
            price: carver.take(shape.arcs),
            load: carver.take(shape.arcs),
            travel: carver.take(shape.arcs),
            margin: 0.0,
            step: 0.0,
            least_load: 0.0,
        }
    }

    pub fn prepare(&mut self, model: &Model<'_>) {
        self.price.fill(0.0);
        self.step = FIRST_STEP * model.typical_price();
    }

    /// Takes `count` steps. Returns the proof if the prices, left in `best_price`, show that nothing is feasible.
    #[inline(never)]
    pub fn improve(&mut self, run: &mut Run<'_, '_>, best_price: &mut [f64], count: usize) -> Outcome<Option<Total>> {
        let (network, cost_factor, part) = (run.model.network, run.model.cost_factor, 1.0 / count as f64);
        for means in [&mut *self.mean_flow, self.mean_price, self.mean_load, self.travel] {
            means.fill(0.0);
        }
        self.mean_cost = 0.0;
        for _ in 0..count {
            self.load.fill(0.0);
            let mut visit = |extreme: &Extreme<'_>| {
                let own = network.commodity(extreme.commodity);
                for (arc, amount) in extreme.entries() {
                    self.load[arc] += own.weight * amount;
                    self.mean_flow[extreme.commodity * network.arcs() + arc] += part * amount;
                    self.mean_cost += part * cost_factor * own.cost[arc] * amount;
                }
            };
            let bound = run.sweep(Tariff { price: self.price, cost_factor }, &mut visit)?;
            keep_best(&mut self.best, best_price, bound, self.price);
            self.move_prices(&run.model, part);
        }
        let bound = run.bound(Tariff { price: self.mean_price, cost_factor }, None)?;
        if let Some(proof) = run.try_proof(self.price)? {
            best_price.copy_from_slice(self.price);
            return Ok(Some(proof));
        }
        keep_best(&mut self.best, best_price, bound, self.mean_price);
        self.adapt_step(&run.model);
        Ok(None)
    }

    #[inline(never)]
    fn adapt_step(&mut self, model: &Model<'_>) {
        let network = model.network;
        // Prices that are still travelling need longer steps. What else the mean flow pays beyond the
        // bound is lost to their swings, among it the capacity left idle by a price that bounces off zero.
        let (mut drift, mut swing) = (0.0, self.mean_cost - self.best.value);
        for (arc, &price) in self.mean_price.iter().enumerate().filter(|&(_, &price)| price > 0.0) {
            drift += price * self.travel[arc].abs();
            swing += price * (self.travel[arc] - self.margin * network.capacity(arc));
        }
        self.step *= if drift > 2.0 * swing { 2.0 } else { 0.5 };
    }

    #[inline(never)]
    fn move_prices(&mut self, model: &Model<'_>, part: f64) {
        if self.least_load == 0.0 {
            self.least_load = 0.25 * typical(self.load).unwrap_or(0.0);
        }
        for arc in 0..self.price.len() {
            let (capacity, load) = ((1.0 - self.margin) * model.network.capacity(arc), self.load[arc]);
            self.mean_price[arc] += part * self.price[arc];
            self.mean_load[arc] += part * load;
            if capacity < f64::INFINITY && load != capacity {
                let rate = self.step / (capacity + self.least_load);
                let excess = (load - capacity).max(-self.price[arc] / rate);
                self.travel[arc] += part * excess;
                self.price[arc] = (self.price[arc] + rate * (load - capacity)).max(0.0);
            }
        }
    }
}

fn keep_best(best: &mut Total, best_price: &mut [f64], bound: Total, price: &[f64]) {
    if bound.value > best.value {
        *best = bound;
        best_price.copy_from_slice(price);
    }
}
