//! Subproblems by the network simplex, each started from its own last basis.

use super::{Extreme, Halt, Outcome, Sweep};
use crate::control::Meter;
use crate::flow;
use crate::multiflow::basis::COST_TOLERANCE;
use crate::multiflow::model::{Tariff, Total};
use crate::multiflow::network::Network;
use crate::multiflow::room::Shape;
use crate::status::Status;
use crate::work::Carver;

/// Where cycles can be negative, an unlimited arc costs this share more, so that a cycle which the
/// prices have brought to zero is not taken for a ray.
const NUDGE: f64 = 8.0 * COST_TOLERANCE;

/// What became of a subproblem that has a feasible flow.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::multiflow) enum Solved {
    Optimal,
    /// The first `length` entries of `cycle` are a negative cycle with no limit.
    Unbounded {
        length: usize,
    },
}

pub(in crate::multiflow) struct Flows<'a> {
    pub supply: &'a mut [f64],
    pub flow: &'a mut [f64],
    pub potential: &'a mut [f64],
    pub cycle: &'a mut [i32],
    blocking_nodes: &'a mut [i32],
    /// See `Subproblems::confine`.
    pub confined: bool,
    cost: &'a mut [f64],
    upper: &'a mut [f64],
    support: &'a mut [u32],
    bases: &'a mut [u8],
    basis_size: usize,
    work: &'a mut [u8],
}

impl<'a> Flows<'a> {
    pub const fn carve(carver: &mut Carver<'a>, shape: &Shape, bases: usize) -> Self {
        let Shape { nodes, arcs, .. } = *shape;
        let basis_size = flow::minimum_basis_size::<f64>(nodes, arcs, false);
        Self {
            supply: carver.take(nodes),
            flow: carver.take(arcs),
            potential: carver.take(nodes),
            cycle: carver.take(nodes),
            blocking_nodes: carver.take(nodes),
            confined: false,
            cost: carver.take(arcs),
            upper: carver.take(arcs),
            support: carver.take(arcs),
            bases: carver.take(bases.saturating_mul(basis_size)),
            basis_size,
            work: carver.take(flow::minimum_workspace::<f64>(nodes, arcs, false)),
        }
    }

    #[inline(never)]
    pub fn prepare(&mut self, network: &Network<'_>) -> Outcome {
        self.supply.fill(0.0);
        let view = flow::Network::new(self.supply, network.tail, network.head, None, None, network.cost, network.base)?;
        for basis in self.bases.chunks_exact_mut(self.basis_size) {
            flow::init_basis(&view, basis)?;
        }
        Ok(())
    }

    /// Writes out the commodity's subproblem, and returns its volume.
    #[inline(never)]
    fn pose(&mut self, network: &Network<'_>, commodity: usize, tariff: Tariff<'_>) -> f64 {
        let own = network.commodity(commodity);
        let nudge = if network.facts.has_negative_cost { NUDGE } else { 0.0 };
        for arc in 0..network.arcs() {
            let (cost, toll) = (tariff.cost_factor * own.cost[arc], own.weight * tariff.price[arc]);
            self.upper[arc] = if self.confined { own.most(arc) } else { own.upper(arc) };
            self.cost[arc] =
                cost + toll + if self.upper[arc] == f64::INFINITY { nudge * (cost.abs() + toll) } else { 0.0 };
        }
        network.write_supply(commodity, self.supply)
    }

    /// The length of a negative cycle, left in `cycle`, on which nothing limits the commodity.
    pub fn find_endless_cycle(&mut self, network: &Network<'_>, commodity: usize) -> Outcome<Option<usize>> {
        let own = network.commodity(commodity);
        self.cost.copy_from_slice(own.cost);
        for (arc, upper) in self.upper.iter_mut().enumerate() {
            *upper = if own.most(arc) == f64::INFINITY { f64::INFINITY } else { 0.0 };
        }
        self.supply.fill(0.0);
        Ok(match self.run(network, commodity, false)? {
            Solved::Optimal => None,
            Solved::Unbounded { length } => Some(length),
        })
    }

    /// Solves what was posed; unless `warm`, with no lower bounds and no basis.
    fn run(&mut self, network: &Network<'_>, commodity: usize, warm: bool) -> Outcome<Solved> {
        let (tail, head, base) = (network.tail, network.head, network.base);
        let lower = network.own().lower.filter(|_| warm).map(|lower| &lower[commodity * tail.len()..][..tail.len()]);
        let view = flow::Network::new(self.supply, tail, head, lower, Some(self.upper), self.cost, base);
        let view = view.as_ref().map_err(|error| *error)?;
        let place = commodity % (self.bases.len() / self.basis_size).max(1);
        let basis = self.bases.chunks_exact_mut(self.basis_size).nth(place).filter(|_| warm);
        let mut output = flow::Output::new(self.flow).with_potential(self.potential);
        (output.blocking_nodes, output.cycle) = (Some(&mut *self.blocking_nodes), Some(&mut *self.cycle));
        match solve_warm(view, basis, &mut output, self.work) {
            Ok(_) => Ok(Solved::Optimal),
            Err(error) if error.status() == Status::Unbounded => Ok(Solved::Unbounded { length: error.report().count }),
            Err(error) if error.status() == Status::Infeasible => Err(Halt::Stranded(commodity)),
            Err(error) => Err(error.into()),
        }
    }

    #[inline(never)]
    pub(super) fn sweep(&mut self, sweep: &mut Sweep<'_>, meter: &mut Meter<'_>) -> Outcome<Total> {
        let Sweep { network, tariff, .. } = *sweep;
        let mut bound = tariff.refund(network);
        for commodity in 0..network.commodities() {
            meter.advance(1)?;
            let volume = self.pose(network, commodity, tariff);
            let solved = self.run(network, commodity, true)?;
            self.show(sweep, commodity, volume, solved);
            if solved != Solved::Optimal {
                bound.value = f64::NEG_INFINITY;
                continue;
            }
            tariff.add_least_payment(network, commodity, self.potential, &mut bound);
            if let Some(row) = sweep.row(commodity) {
                row.copy_from_slice(self.potential);
            }
        }
        Ok(bound)
    }

    /// Shows the flow just found, and then its ray if it has one.
    #[inline(never)]
    fn show(&mut self, sweep: &mut Sweep<'_>, commodity: usize, volume: f64, solved: Solved) {
        let (network, potential) = (sweep.network, &*self.potential);
        let mut show = |arcs: &[u32], amounts: &[f64], is_ray| {
            (sweep.visit)(&Extreme { block: commodity, commodity, volume, arcs, amounts, potential, is_ray })
        };
        let mut count = 0;
        for arc in 0..network.arcs() {
            (self.support[count], self.flow[count]) = (arc as u32, self.flow[arc]);
            count += usize::from(self.flow[count] != 0.0);
        }
        show(&self.support[..count], &self.flow[..count], false);
        if let Solved::Unbounded { length } = solved {
            for place in 0..length {
                (self.support[place], self.flow[place]) = (network.base.position(self.cycle[place]) as u32, 1.0);
            }
            show(&self.support[..length], &self.flow[..length], true);
        }
    }

    pub(super) fn write_cut(&self, network: &Network<'_>, potential: &mut [f64]) {
        potential.fill(1.0);
        let members = self.blocking_nodes.iter().take_while(|&&node| node != network.base.none());
        members.for_each(|&node| potential[network.base.position(node)] = 0.0);
    }
}

/// The network simplex from `basis`, or from nothing if rounding defeats that start.
#[inline(always)]
pub(in crate::multiflow) fn solve_warm(
    view: &flow::Network<'_, f64>,
    mut basis: Option<&mut [u8]>,
    output: &mut flow::Output<'_, f64>,
    work: &mut [u8],
) -> crate::status::Result {
    loop {
        let is_warm = basis.is_some();
        let outcome = flow::solve(view, basis.take(), output, &flow::Options::default(), work);
        if !(is_warm && outcome.as_ref().is_err_and(|error| error.status() == Status::Inaccurate)) {
            return outcome;
        }
    }
}
