//! Price-directive decomposition (Ford and Fulkerson, 1958; Dantzig and Wolfe, 1960; as set out by
//! Helgason and Kennington, 1993, section 5.2).
//!
//! A master program mixes known flows of the commodities and prices the capacities. At those prices
//! each commodity finds its cheapest flow, which joins the master if it would lower the cost. The run
//! ends when none does. The first rounds solve the master roughly (see [`estimate`]), and the simplex
//! takes over from there. A round costs one search for each origin, or one warm-started network
//! simplex for each commodity; like any simplex method it has no polynomial bound on its pivots.

mod columns;
mod estimate;
mod master;

use super::answer::{Ending, Tally, clearly_proves_infeasible};
use super::basis::Simplex;
use super::model::{Tariff, Total};
use super::room::{Room, Shape};
use super::subproblem::Outcome;
use super::{Decomposition, Run};
use crate::status::{Method, Status};
use crate::work::Carver;
use estimate::Estimate;
use master::Master;

/// The most sweeps that go into the estimate.
const ESTIMATES: usize = 60;
/// Every so many of them, the prices are tried as a proof of infeasibility.
const SUSPICION: usize = 30;
/// The first box around the estimated prices, as a share of them.
const FIRST_BOX: f64 = 0.01;

pub(super) struct Price<'a> {
    simplex: Simplex<'a>,
    master: Master<'a>,
    estimate: Estimate<'a>,
}

impl<'a> Price<'a> {
    pub const fn carve(carver: &mut Carver<'a>, shape: &Shape, room: &Room) -> Self {
        Self {
            simplex: Simplex::carve(carver, shape.arcs, room),
            master: Master::carve(carver, shape, room),
            estimate: Estimate::carve(carver, shape, room),
        }
    }

    /// Offers the master each block's cheapest flow at today's prices, and returns their bound.
    fn sweep(&mut self, run: &mut Run<'_, '_>, price: &mut [f64]) -> Outcome<Total> {
        let (prices, network) = (&self.simplex.prices, run.model.network);
        prices.publish(price);
        let tariff = Tariff { price, cost_factor: prices.cost_factor };
        run.sweep(tariff, &mut |extreme| self.master.offer(network, prices, extreme))
    }

    /// Returns the proof if the prices come to show that nothing is feasible.
    fn estimate_prices(&mut self, run: &mut Run<'_, '_>, price: &mut [f64]) -> Outcome<Option<Total>> {
        for round in 1..=ESTIMATES {
            self.master.purge(&self.simplex.prices, &mut self.simplex.slots, false);
            let bound = self.sweep(run, price)?;
            let is_done = self.estimate.review(&self.master, &self.simplex.prices, bound.value);
            if (self.estimate.is_dear || round % SUSPICION == 0)
                && let Some(proof) = run.try_proof(price)?
            {
                return Ok(Some(proof));
            }
            if is_done {
                break;
            }
            self.estimate.improve(&mut self.master, &mut self.simplex.prices);
        }
        Ok(None)
    }

    /// Alternates pivots and sweeps to the end. Leaves in `bound` that of the last sweep.
    fn generate_columns(&mut self, run: &mut Run<'_, '_>, price: &mut [f64], bound: &mut Total) -> Outcome<Status> {
        // Whether the last sweep had no room for a column that might have entered.
        let mut cramped = false;
        loop {
            self.simplex.run(&mut self.master, &mut run.meter)?;
            self.master.purge(&self.simplex.prices, &mut self.simplex.slots, cramped);
            *bound = self.sweep(run, price)?;
            if self.simplex.prices.cost_factor == 0.0 && clearly_proves_infeasible(*bound) {
                return Ok(Status::Infeasible);
            }
            let is_idle = self.simplex.run(&mut self.master, &mut run.meter)?;
            if is_idle && self.master.overflowed && cramped {
                return Err(Status::WorkspaceTooSmall.into());
            }
            cramped = is_idle && self.master.overflowed;
            if self.simplex.is_feasible() && !is_idle && run.gap > 0.0 {
                let objective = run.model.cost_factor * self.master.objective(&self.simplex.slots);
                if objective - bound.value <= run.gap * objective.abs() {
                    self.simplex.refresh(&mut self.master)?;
                    return Ok(Status::Feasible);
                }
            }
            if let Some(status) = self.simplex.advance(&mut self.master, is_idle && !cramped)? {
                return Ok(status);
            }
        }
    }
}

impl<'a> Decomposition<'a> for Price<'a> {
    const METHOD: Method = Method::Price;

    fn carve(carver: &mut Carver<'a>, shape: &Shape, room: &Room) -> Self {
        Self::carve(carver, shape, room)
    }

    fn solve(&mut self, run: &mut Run<'_, '_>, price: &mut [f64], tally: &mut Tally<'_, '_>) -> Outcome<Ending> {
        self.simplex.prepare(&run.model);
        self.master.prepare(run.subproblems.blocks(run.model.network));
        let mut bound = self.sweep(run, price)?;
        if self.master.overflowed {
            return Err(Status::WorkspaceTooSmall.into());
        }
        self.estimate.start(&run.model, &mut self.master, &mut self.simplex.prices);
        let is_uncongested = bound.value.is_finite() && self.simplex.prices.price.iter().all(|&price| price == 0.0);
        let proof = if is_uncongested { None } else { self.estimate_prices(run, price)? };
        self.master.loosen();
        self.simplex.start(&mut self.master, FIRST_BOX)?;
        let status = match proof {
            Some(proof) => {
                bound = proof;
                Status::Infeasible
            }
            None if is_uncongested => Status::Optimal,
            None => self.generate_columns(run, price, &mut bound)?,
        };
        self.master.write(run.model.network, &self.simplex.slots, tally);
        Ok(Ending { status, bound: Some(bound) })
    }
}
