//! Each commodity's share of each capacity, its cheapest flow within its shares, and the projected
//! subgradient step that moves them.
//!
//! A commodity may overstep a share at a penalty, so that it has a flow and a subgradient whatever
//! its shares. That makes each arc's cost piecewise linear, in two segments.

use crate::flow;
use crate::multiflow::Run;
use crate::multiflow::network::Network;
use crate::multiflow::room::Shape;
use crate::multiflow::subproblem::{Outcome, solve_warm};
use crate::work::Carver;

/// What a commodity may take of an arc without penalty.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Allowance {
    Share,
    /// All that the others' present flows leave.
    Remainder,
}

pub(super) struct Shares<'a> {
    /// By commodity and arc: the load allowed above that of the lower bound, the fall in cost for one
    /// more unit of it, and the flow.
    share: &'a mut [f64],
    worth: &'a mut [f64],
    pub flow: &'a mut [f64],
    /// By arc: the price of overstepping, the present load, and what the shares sum to.
    pub penalty: &'a mut [f64],
    pub load: &'a mut [f64],
    budget: &'a mut [f64],
    /// Scratch by arc.
    level: &'a mut [f64],
    sums: &'a mut [[f64; 2]],
    /// One commodity's subproblem.
    supply: &'a mut [f64],
    potential: &'a mut [f64],
    first: &'a mut [i32],
    ends: &'a mut [[f64; 2]],
    slopes: &'a mut [[f64; 2]],
    bases: &'a mut [u8],
    basis_size: usize,
    work: &'a mut [u8],
}

impl<'a> Shares<'a> {
    pub fn carve(carver: &mut Carver<'a>, shape: &Shape) -> Self {
        let Shape { nodes, arcs, commodities, .. } = *shape;
        let (all, basis_size) = (commodities.saturating_mul(arcs), flow::minimum_basis_size::<f64>(nodes, arcs, true));
        Self {
            share: carver.take(all),
            worth: carver.take(all),
            flow: carver.take(all),
            penalty: carver.take(arcs),
            load: carver.take(arcs),
            budget: carver.take(arcs),
            level: carver.take(arcs),
            sums: carver.take(arcs),
            supply: carver.take(nodes),
            potential: carver.take(nodes),
            first: carver.take(arcs + 1),
            ends: carver.take(arcs),
            slopes: carver.take(arcs),
            bases: carver.take(commodities.saturating_mul(basis_size)),
            basis_size,
            work: carver.take(flow::minimum_workspace::<f64>(nodes, arcs, true)),
        }
    }

    #[inline(never)]
    pub fn prepare(&mut self, network: &Network<'_>) -> Outcome {
        for values in
            [&mut *self.flow, self.load, self.supply, self.ends.as_flattened_mut(), self.slopes.as_flattened_mut()]
        {
            values.fill(0.0);
        }
        self.first.iter_mut().enumerate().for_each(|(arc, first)| *first = network.base.index(2 * arc));
        (0..network.arcs()).for_each(|arc| self.budget[arc] = network.capacity(arc));
        for own in (0..network.commodities()).map(|commodity| network.commodity(commodity)) {
            self.budget
                .iter_mut()
                .enumerate()
                .for_each(|(arc, budget)| *budget = (*budget - own.weight * own.lower(arc)).max(0.0));
        }
        let view = piecewise(network, self.supply, None, self.first, self.ends, self.slopes)?;
        for basis in self.bases.chunks_exact_mut(self.basis_size) {
            flow::init_basis(&view, basis)?;
        }
        Ok(())
    }

    /// Gives out the shares that are nearest to the loads of `flow`.
    #[inline(never)]
    pub fn allot(&mut self, network: &Network<'_>, flow: &[f64]) {
        for commodity in 0..network.commodities() {
            let (own, start) = (network.commodity(commodity), commodity * network.arcs());
            for arc in 0..network.arcs() {
                self.share[start + arc] = own.weight * (flow[start + arc] - own.lower(arc));
            }
        }
        self.project();
    }

    /// Solves every commodity in turn, and returns the total cost with penalties.
    #[inline(never)]
    pub fn solve(&mut self, run: &mut Run<'_, '_>, allowance: Allowance) -> Outcome<f64> {
        let Run { model, meter, .. } = run;
        let (network, arcs) = (model.network, model.network.arcs());
        let mut total = 0.0;
        for (commodity, basis) in self.bases.chunks_exact_mut(self.basis_size).enumerate() {
            meter.advance(1)?;
            let (own, start) = (network.commodity(commodity), commodity * arcs);
            let flows = &mut self.flow[start..][..arcs];
            for arc in 0..arcs {
                self.load[arc] -= own.weight * flows[arc];
                let free = match allowance {
                    Allowance::Share if self.budget[arc].is_finite() => {
                        own.lower(arc) + self.share[start + arc] / own.weight
                    }
                    _ => (network.capacity(arc) - self.load[arc]) / own.weight,
                };
                // Only the whole capacity, not a penalty, is sure to stop a negative cycle.
                let most = if network.facts.has_negative_cost { own.most(arc) } else { own.upper(arc) };
                let cost = model.cost_factor * own.cost[arc];
                // Only a last segment may be endless, so an arc with no limit has an empty first one.
                self.ends[arc] = [
                    if free.min(most).is_finite() { free.min(most).max(own.lower(arc)) } else { own.lower(arc) },
                    most,
                ];
                self.slopes[arc] = [cost, if free < most { cost + own.weight * self.penalty[arc] } else { cost }];
            }
            network.write_supply(commodity, self.supply);
            let view = piecewise(network, self.supply, own.lower, self.first, self.ends, self.slopes);
            let view = view.as_ref().map_err(|error| *error)?;
            let mut output = flow::Output::new(flows);
            output.potential = Some(self.potential);
            solve_warm(view, Some(basis), &mut output, self.work)?;
            total += output.objective;
            for arc in 0..arcs {
                self.load[arc] += own.weight * flows[arc];
                let ((tail, head), [cost, dearer]) = (network.ends(arc), self.slopes[arc]);
                let saving = self.potential[head] - self.potential[tail] - cost;
                self.worth[start + arc] = saving.min(dearer - cost).max(0.0) / own.weight;
            }
        }
        Ok(total)
    }

    /// After a solve within the shares, moves them as far as would lower the cost by `fall` if it were
    /// linear (Polyak, 1969). Returns false if no move can lower it.
    #[inline(never)]
    pub fn step(&mut self, fall: f64) -> bool {
        let arcs = self.budget.len().max(1);
        // What every commodity gains alike, the projection takes back.
        self.sums.fill([0.0; 2]);
        for (share, worth) in self.share.chunks(arcs).zip(self.worth.chunks(arcs)) {
            for ([sum, count], (&share, &worth)) in self.sums.iter_mut().zip(share.iter().zip(worth)) {
                (*sum, *count) = if share > 0.0 { (*sum + worth, *count + 1.0) } else { (*sum, *count) };
            }
        }
        let mut square = 0.0;
        for (share, worth) in self.share.chunks(arcs).zip(self.worth.chunks(arcs)) {
            for ([sum, count], (&share, &worth)) in self.sums.iter().zip(share.iter().zip(worth)) {
                let slope = if *count > 0.0 { worth - sum / count } else { 0.0 };
                square += if share > 0.0 || slope > 0.0 { slope * slope } else { 0.0 };
            }
        }
        let length = fall / square;
        if !(length > 0.0 && length.is_finite()) {
            return false;
        }
        self.share.iter_mut().zip(self.worth.iter()).for_each(|(share, worth)| *share += length * worth);
        self.project();
        true
    }

    /// Moves each arc's shares to the nearest that are not negative and sum to its budget, by lowering
    /// them all to a common level (Michelot, 1986). The level only rises, so the passes end.
    fn project(&mut self) {
        let arcs = self.budget.len().max(1);
        self.level.fill(f64::NEG_INFINITY);
        let mut rose = true;
        while core::mem::take(&mut rose) {
            self.sums.fill([0.0; 2]);
            for share in self.share.chunks(arcs) {
                for ([sum, count], (&share, &level)) in self.sums.iter_mut().zip(share.iter().zip(self.level.iter())) {
                    (*sum, *count) = if share > level { (*sum + share, *count + 1.0) } else { (*sum, *count) };
                }
            }
            for (level, (&[sum, count], &budget)) in self.level.iter_mut().zip(self.sums.iter().zip(self.budget.iter()))
            {
                if count > 0.0 && (sum - budget) / count > *level {
                    (*level, rose) = ((sum - budget) / count, true);
                }
            }
        }
        for share in self.share.chunks_mut(arcs) {
            for (share, &level) in share.iter_mut().zip(self.level.iter()) {
                *share = if level.is_finite() { (*share - level).max(0.0) } else { 0.0 };
            }
        }
    }
}

fn piecewise<'v>(
    network: &Network<'v>,
    supply: &'v [f64],
    lower: Option<&'v [f64]>,
    first: &'v [i32],
    ends: &'v [[f64; 2]],
    slopes: &'v [[f64; 2]],
) -> crate::status::Result<flow::Network<'v, f64>> {
    let (upper, cost) = (ends.as_flattened(), slopes.as_flattened());
    flow::Network::piecewise(supply, network.tail, network.head, lower, first, upper, cost, network.base)
}
