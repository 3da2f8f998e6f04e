//! Writing out a method's flows, and testing them against its prices before they are called optimal.

use super::Output;
use super::model::Total;
use super::network::{Commodity, Network};
use crate::status::Status;

/// A load may exceed its capacity by this share of it plus `FLOW_ROUNDING` of the largest load, and a
/// flow its bounds by this share of them.
pub(super) const FEASIBILITY: f64 = 1e-9;
pub(super) const FLOW_ROUNDING: f64 = 1e-11;
/// An optimum may be above its bound by this share of the magnitudes of the terms of both, plus
/// `COST_ROUNDING` of what all its flow would cost on its dearest arc.
const OPTIMALITY: f64 = 1e-8;
const COST_ROUNDING: f64 = 1e-13;
/// A bound proves infeasibility once it is above this share of the magnitudes of its terms.
const PROOF: f64 = 1e-13;

/// What a method claims for its flows and prices: `Optimal`, `Feasible` or `Infeasible`.
pub(super) struct Ending {
    pub status: Status,
    /// The bound at those prices, if the method has it at hand.
    pub bound: Option<Total>,
}

/// The cost and the loads of a flow.
pub(super) struct Account<'a> {
    pub load: &'a mut [f64],
    pub cost: Total,
    /// The sum of the flows, and the largest magnitude of a cost that some flow pays.
    volume: f64,
    dearest: f64,
}

impl<'a> Account<'a> {
    pub fn new(load: &'a mut [f64]) -> Self {
        load.fill(0.0);
        Self { load, cost: Total::default(), volume: 0.0, dearest: 0.0 }
    }

    #[inline(always)]
    pub fn add(&mut self, own: &Commodity<'_>, arc: usize, amount: f64) {
        self.load[arc] += own.weight * amount;
        self.cost.add(own.cost[arc] * amount);
        self.volume += amount;
        if amount != 0.0 {
            self.dearest = self.dearest.max(own.cost[arc].abs());
        }
    }

    /// The part of the tolerance on a load that does not depend on its arc.
    pub fn rounding(&self) -> f64 {
        FLOW_ROUNDING * self.load.iter().fold(0.0, |most: f64, &load| most.max(load))
    }

    /// The first arc whose load is above its capacity by more than the tolerance.
    pub fn overloaded_arc(&self, network: &Network<'_>) -> Option<usize> {
        let rounding = self.rounding();
        (0..network.arcs()).find(|&arc| self.load[arc] > (1.0 + FEASIBILITY) * network.capacity(arc) + rounding)
    }

    /// Whether `bound` shows that no flow is cheaper than this one by more than `gap`.
    pub fn is_within(&self, network: &Network<'_>, bound: Total, gap: f64) -> bool {
        let costs = network.all_costs().iter().map(|cost| cost.abs()).filter(|&cost| cost > 0.0);
        let rounding = COST_ROUNDING * self.dearest.max(costs.reduce(f64::min).unwrap_or(0.0)) * self.volume;
        let parts = [OPTIMALITY * self.cost.magnitude, OPTIMALITY * bound.magnitude, rounding];
        let tolerance: f64 = parts.into_iter().map(finite_or_zero).sum();
        bound.value.is_finite() && self.cost.value - bound.value <= gap + tolerance
    }
}

/// A part of a tolerance that overflowed allows nothing.
pub(super) fn finite_or_zero(part: f64) -> f64 {
    if part.is_finite() { part } else { 0.0 }
}

/// Whether a bound that was found with no costs shows that there is no feasible flow.
pub(super) fn proves_infeasible(bound: Total) -> bool {
    bound.value > PROOF * bound.magnitude
}

/// The same with room to spare, for a method that could still look for a better proof.
pub(super) fn clearly_proves_infeasible(bound: Total) -> bool {
    bound.value > OPTIMALITY * bound.magnitude
}

/// Adds flows to the caller's outputs and to an account.
pub(super) struct Tally<'a, 'o> {
    pub account: Account<'a>,
    pub output: &'a mut Output<'o>,
}

impl Tally<'_, '_> {
    /// Starts again from no flow.
    pub fn clear(&mut self) {
        self.account = Account::new(core::mem::take(&mut self.account.load));
        self.output.clear_flows();
    }

    #[inline]
    pub fn add(&mut self, commodity: usize, own: &Commodity<'_>, arc: usize, amount: f64) {
        self.account.add(own, arc, amount);
        self.output.arc_flow[arc] += amount;
        if let Some(flow) = &mut self.output.flow {
            flow[commodity * self.account.load.len() + arc] += amount;
        }
    }
}
