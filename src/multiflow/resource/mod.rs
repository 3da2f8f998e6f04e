//! Resource-directive decomposition (Held, Wolfe and Crowder, 1974; as set out by Helgason and
//! Kennington, 1993, section 5.3).
//!
//! Each capacity is dealt out in shares, each commodity finds its cheapest flow within its own, and
//! projected subgradient steps move the shares to those who would gain most. The step length needs a
//! target, and the answer a gap, so each round first raises a Lagrangian bound; the mean flow of those
//! steps is also where the shares start. A feasible flow is made by letting each commodity in turn use
//! what the others leave. A step costs a warm-started network simplex for each commodity, and the
//! rounds are limited, so the time is bounded and the gap is not.

mod bound;
mod shares;

use super::answer::{Ending, FEASIBILITY, Tally};
use super::model::Model;
use super::room::{Room, Shape};
use super::subproblem::Outcome;
use super::{Decomposition, Run};
use crate::status::{Method, Status};
use crate::work::Carver;
use bound::Bound;
use shares::{Allowance, Shares};

const DEFAULT_GAP: f64 = 0.005;
const ROUNDS: usize = 16;
/// Steps on the prices and on the shares in the first round; each later one takes as many more.
const PRICE_STEPS: usize = 24;
const SHARE_STEPS: usize = 3;
/// Passes that may be spent on making a flow feasible, and what they multiply the penalties by.
const REPAIRS: usize = 4;
const REPAIR_PENALTY: f64 = 1024.0;
/// The range of `Bound::margin` after a repair has failed or cost too much.
const LEAST_MARGIN: f64 = 0.001;
const MOST_MARGIN: f64 = 0.016;

pub(super) struct Resource<'a> {
    bound: Bound<'a>,
    shares: Shares<'a>,
    /// The cost of the flow in the tally; infinite while there is none.
    incumbent: f64,
    /// The least cost with penalties in the last round of the shares.
    merit: f64,
}

impl<'a> Decomposition<'a> for Resource<'a> {
    const METHOD: Method = Method::Resource;

    fn carve(carver: &mut Carver<'a>, shape: &Shape, _: &Room) -> Self {
        let (bound, shares) = (Bound::carve(carver, shape), Shares::carve(carver, shape));
        Self { bound, shares, incumbent: f64::INFINITY, merit: f64::INFINITY }
    }

    fn solve(&mut self, run: &mut Run<'_, '_>, price: &mut [f64], tally: &mut Tally<'_, '_>) -> Outcome<Ending> {
        let gap = if run.gap > 0.0 { run.gap } else { DEFAULT_GAP };
        run.subproblems.confine();
        self.bound.prepare(&run.model);
        self.shares.prepare(run.model.network)?;
        for round in 1..=ROUNDS {
            if let Some(proof) = self.bound.improve(run, price, round * PRICE_STEPS)? {
                tally.clear();
                return Ok(Ending { status: Status::Infeasible, bound: Some(proof) });
            }
            if !self.is_within(gap) {
                self.move_shares(run, tally, round * SHARE_STEPS)?;
                let fitted = self.repair(run, tally)? && !self.is_repair_dear(gap);
                let margin = &mut self.bound.margin;
                *margin = if fitted { 0.5 * *margin } else { (2.0 * *margin).clamp(LEAST_MARGIN, MOST_MARGIN) };
            }
            if self.is_within(gap) {
                break;
            }
        }
        if self.incumbent == f64::INFINITY {
            return Err(Status::LimitReached.into());
        }
        Ok(Ending { status: Status::Feasible, bound: Some(self.bound.best) })
    }
}

impl Resource<'_> {
    fn is_within(&self, gap: f64) -> bool {
        self.incumbent.is_finite() && self.incumbent - self.bound.best.value <= gap * self.incumbent.abs()
    }

    /// Whether most of what is left of the gap was lost in making the shares' flow fit.
    fn is_repair_dear(&self, gap: f64) -> bool {
        self.incumbent - self.merit > (0.5 * gap * self.incumbent.abs()).max(self.merit - self.bound.best.value)
    }

    fn move_shares(&mut self, run: &mut Run<'_, '_>, tally: &mut Tally<'_, '_>, count: usize) -> Outcome {
        let (network, least) = (run.model.network, run.model.typical_price());
        // A penalty above the arc's true price is exact, and a low one keeps the subgradients small.
        let mut rival = self.bound.mean_cost;
        for (arc, penalty) in self.shares.penalty.iter_mut().enumerate() {
            *penalty = 2.0 * self.bound.mean_price[arc] + least;
            rival += *penalty * (self.bound.mean_load[arc] - network.capacity(arc)).max(0.0);
        }
        if rival < self.merit || !self.merit.is_finite() || self.bound.margin > 0.0 {
            self.shares.allot(network, self.bound.mean_flow);
        }
        self.merit = f64::INFINITY;
        let mut boldness = 1.0;
        for left in (0..count).rev() {
            let cost = self.shares.solve(run, Allowance::Share)?;
            self.keep_if_better(&run.model, tally);
            if cost >= self.merit {
                boldness *= 0.5;
            }
            self.merit = self.merit.min(cost);
            if left == 0 || !self.shares.step(boldness * (cost - self.bound.best.value)) {
                break;
            }
        }
        Ok(())
    }

    /// Lets each commodity take what the others leave, until a pass after the first that fits. Returns
    /// whether any did.
    fn repair(&mut self, run: &mut Run<'_, '_>, tally: &mut Tally<'_, '_>) -> Outcome<bool> {
        let dearest = self.shares.penalty.iter().fold(0.0, |most: f64, &penalty| most.max(penalty));
        self.shares.penalty.fill(REPAIR_PENALTY * dearest);
        let mut fitted = false;
        for _ in 0..REPAIRS {
            self.shares.solve(run, Allowance::Remainder)?;
            if core::mem::replace(&mut fitted, self.keep_if_better(&run.model, tally)) {
                break;
            }
        }
        Ok(fitted)
    }

    /// Returns whether the commodities' present flows fit the capacities.
    #[inline(never)]
    fn keep_if_better(&mut self, model: &Model<'_>, tally: &mut Tally<'_, '_>) -> bool {
        let (network, Shares { flow, load, .. }) = (model.network, &mut self.shares);
        let flows = || flow.chunks(network.arcs().max(1)).enumerate();
        let mut cost = 0.0;
        load.fill(0.0);
        for (commodity, flow) in flows() {
            let own = network.commodity(commodity);
            for (arc, &amount) in flow.iter().enumerate() {
                load[arc] += own.weight * amount;
                cost += model.cost_factor * own.cost[arc] * amount;
            }
        }
        let rounding = 64.0 * f64::EPSILON * load.iter().fold(0.0, |most: f64, &load| most.max(load));
        let fits =
            (0..network.arcs()).all(|arc| load[arc] <= (1.0 + 0.1 * FEASIBILITY) * network.capacity(arc) + rounding);
        if fits && cost < self.incumbent {
            self.incumbent = cost;
            tally.clear();
            for (commodity, flow) in flows() {
                let own = network.commodity(commodity);
                flow.iter().enumerate().for_each(|(arc, &amount)| tally.add(commodity, &own, arc, amount));
            }
        }
        fits
    }
}
