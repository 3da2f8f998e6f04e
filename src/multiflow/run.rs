//! What a method works with: the problem, the commodities' subproblems, and the count of steps.

use super::answer::clearly_proves_infeasible;
use super::model::{Model, Tariff, Total};
use super::subproblem::{Extreme, Outcome, Subproblems, Sweep};
use crate::control::Meter;

pub(super) struct Run<'r, 'a> {
    pub model: Model<'r>,
    pub subproblems: &'r mut Subproblems<'a>,
    pub meter: Meter<'r>,
    /// The caller's `Options::gap`.
    pub gap: f64,
}

impl Run<'_, '_> {
    /// Shows `visit` a cheapest flow of each block, and returns the lower bound that they give.
    #[inline(always)]
    pub fn sweep(&mut self, tariff: Tariff<'_>, visit: &mut dyn FnMut(&Extreme<'_>)) -> Outcome<Total> {
        let (network, meter) = (self.model.network, &mut self.meter);
        self.subproblems.sweep(&mut Sweep { network, tariff, potential: None, visit }, meter)
    }

    /// The lower bound alone, with its proof in `potential`.
    #[inline(always)]
    pub fn bound(&mut self, tariff: Tariff<'_>, potential: Option<&mut [f64]>) -> Outcome<Total> {
        let (network, meter) = (self.model.network, &mut self.meter);
        self.subproblems.sweep(&mut Sweep { network, tariff, potential, visit: &mut |_| () }, meter)
    }

    /// The bound with no costs, if at these prices it clearly shows that nothing is feasible.
    #[inline(always)]
    pub fn try_proof(&mut self, price: &[f64]) -> Outcome<Option<Total>> {
        let proof = self.bound(Tariff { price, cost_factor: 0.0 }, None)?;
        Ok(clearly_proves_infeasible(proof).then_some(proof))
    }
}
