//! Verifying an answer in time linear in its size, with no search.

use super::Output;
use super::answer::{Account, FEASIBILITY, finite_or_zero, proves_infeasible};
use super::model::{Tariff, Total};
use super::network::Network;
use crate::status::{Error, Fault, Report, Result};
use crate::work::Carver;

/// An answer with its proof.
#[derive(Clone, Copy)]
pub(crate) enum Claim<'a> {
    Solved { flow: &'a [f64], price: &'a [f64], potential: &'a [f64], objective: f64, lower_bound: f64 },
    Infeasible { price: &'a [f64], potential: &'a [f64] },
    Unbounded { flow: &'a [f64], commodity: i32, cycle: &'a [i32] },
}

/// The bytes of workspace that the checkers need. Every method's minimum covers them.
pub const fn minimum_check_workspace(nodes: usize, arcs: usize) -> usize {
    let mut carver = Carver::measuring();
    carve(&mut carver, nodes, arcs);
    carver.needed()
}

const fn carve<'w>(carver: &mut Carver<'w>, nodes: usize, arcs: usize) -> (&'w mut [f64], &'w mut [f64]) {
    (carver.take(nodes), carver.take(arcs))
}

/// Verifies that the commodities' flows are feasible and cost the objective, and by the prices and
/// potentials that no feasible flow costs less than the lower bound. A wrong answer is `Refuted`,
/// naming the entry at fault.
pub fn check(network: &Network<'_>, output: &Output<'_>, work: &mut [u8]) -> Result {
    let (flow, [price, potential]) = (Error::require("flow", output.flow.as_deref())?, duals(output)?);
    let Output { objective, lower_bound, .. } = *output;
    verify(network, &Claim::Solved { flow, price, potential, objective, lower_bound }, work)
}

/// Verifies an `Infeasible` outcome: at these prices the commodities must pay more than all the
/// capacity is worth.
pub fn check_blocking(network: &Network<'_>, output: &Output<'_>, work: &mut [u8]) -> Result {
    let [price, potential] = duals(output)?;
    verify(network, &Claim::Infeasible { price, potential }, work)
}

/// Verifies an `Unbounded` outcome: the flows are feasible, and the first `count` arcs of `cycle` cost
/// `commodity`, which the error names, less than nothing and have no limit.
pub fn check_cycle(
    network: &Network<'_>,
    output: &Output<'_>,
    commodity: i32,
    count: usize,
    work: &mut [u8],
) -> Result {
    let flow = Error::require("flow", output.flow.as_deref())?;
    let cycle = Error::listed("cycle", output.cycle.as_deref(), count)?;
    verify(network, &Claim::Unbounded { flow, commodity, cycle }, work)
}

fn duals<'a>(output: &'a Output<'_>) -> Result<[&'a [f64]; 2]> {
    Ok([Error::require("price", output.price.as_deref())?, Error::require("potential", output.potential.as_deref())?])
}

pub(crate) fn verify(network: &Network<'_>, claim: &Claim<'_>, work: &mut [u8]) -> Result {
    let mut carver = Carver::new(work);
    let (excess, load) = carve(&mut carver, network.nodes(), network.arcs());
    carver.finish("work")?;
    match *claim {
        Claim::Solved { flow, price, potential, objective, lower_bound } => {
            let bound = bound(network, Tariff { price, cost_factor: 1.0 }, potential)?;
            let account = feasible(network, flow, excess, load)?;
            let Total { value, magnitude } = account.cost;
            if !(value.is_finite() && (value - objective).abs() <= FEASIBILITY * magnitude) {
                return Err(Error::refuted("objective", Fault::WrongValue).found(objective));
            }
            if lower_bound != f64::NEG_INFINITY && !account.is_within(network, bound, value - lower_bound) {
                return Err(Error::refuted("lower_bound", Fault::WrongValue).found(lower_bound));
            }
        }
        Claim::Infeasible { price, potential } => {
            if !proves_infeasible(bound(network, Tariff { price, cost_factor: 0.0 }, potential)?) {
                return Err(Error::refuted("price", Fault::NotBlocking));
            }
        }
        Claim::Unbounded { flow, commodity, cycle } => {
            feasible(network, flow, excess, load)?;
            endless(network, commodity, cycle)?;
        }
    }
    Ok(Report::DONE)
}

fn bound(network: &Network<'_>, tariff: Tariff<'_>, potential: &[f64]) -> Result<Total> {
    let nodes = network.nodes();
    Error::check_size("price", tariff.price.len(), network.arcs())?;
    Error::check_size("potential", potential.len(), network.commodities().saturating_mul(nodes))?;
    for (arc, &price) in tariff.price.iter().enumerate() {
        if !(price == 0.0 || (price > 0.0 && price.is_finite() && network.capacity(arc).is_finite())) {
            return Err(Error::refuted("price", Fault::OutsideBounds).at(network.base.index(arc)).found(price));
        }
    }
    if let Some(place) = potential.iter().position(|value| !value.is_finite()) {
        return Err(network.at_entry(Error::refuted("potential", Fault::NotFinite), place / nodes, place % nodes));
    }
    let mut total = tariff.refund(network);
    for (commodity, potential) in potential.chunks(nodes.max(1)).enumerate() {
        tariff.add_least_payment(network, commodity, potential, &mut total);
    }
    Ok(total)
}

fn feasible<'w>(network: &Network<'_>, flow: &[f64], excess: &mut [f64], load: &'w mut [f64]) -> Result<Account<'w>> {
    let arcs = network.arcs();
    Error::check_size("flow", flow.len(), network.commodities().saturating_mul(arcs))?;
    if let Some(place) = flow.iter().position(|value| !value.is_finite()) {
        return Err(network.at_entry(Error::refuted("flow", Fault::NotFinite), place / arcs, place % arcs));
    }
    let mut account = Account::new(load);
    for (commodity, flow) in flow.chunks(arcs.max(1)).enumerate() {
        let own = network.commodity(commodity);
        flow.iter().enumerate().for_each(|(arc, &amount)| account.add(&own, arc, amount));
    }
    if let Some(arc) = account.overloaded_arc(network) {
        let error = Error::refuted("load of arc", Fault::OutsideBounds);
        return Err(error.at(network.base.index(arc)).found(account.load[arc]));
    }
    let rounding = account.rounding();
    for commodity in 0..network.commodities() {
        let (own, flow) = (network.commodity(commodity), &flow[commodity * arcs..][..arcs]);
        let mut size = network.write_supply(commodity, excess);
        // The solver holds flows as shares of the largest, and tiny ones lose their digits.
        let underflow = f64::MIN_POSITIVE * flow.iter().fold(size.max(1.0), |most, &amount| most.max(amount));
        for (arc, &amount) in flow.iter().enumerate() {
            let (least, most) = ((1.0 - FEASIBILITY) * own.lower(arc), (1.0 + FEASIBILITY) * own.upper(arc));
            if amount < (least - underflow).max(0.0) || amount > most + underflow.min(most) {
                return Err(network.at_entry(
                    Error::refuted("flow", Fault::OutsideBounds).found(amount),
                    commodity,
                    arc,
                ));
            }
            let (tail, head) = network.ends(arc);
            if tail != head {
                (excess[tail], excess[head], size) = (excess[tail] - amount, excess[head] + amount, size.max(amount));
            }
        }
        let tolerance = FEASIBILITY * size + finite_or_zero(rounding / own.weight);
        if let Some(node) = excess.iter().position(|excess| !(excess.abs() <= tolerance && tolerance.is_finite())) {
            return Err(network.at_entry(Error::refuted("supply", Fault::NotConserved), commodity, node));
        }
    }
    Ok(account)
}

fn endless(network: &Network<'_>, commodity: i32, cycle: &[i32]) -> Result<()> {
    let base = network.base;
    let own = network.commodity(base.within("commodity", Fault::OutOfRange, commodity, network.commodities())?);
    base.check_all("cycle", Fault::NotAnArc, cycle, network.arcs())?;
    let mut cost = Total::default();
    for (place, &index) in cycle.iter().enumerate() {
        let (arc, next) = (base.position(index), base.position(cycle[(place + 1) % cycle.len()]));
        if network.ends(arc).1 != network.ends(next).0 || own.most(arc) != f64::INFINITY {
            return Err(Error::refuted("cycle", Fault::NotACycle).at(base.index(place)).found(index));
        }
        cost.add(own.cost[arc]);
    }
    if cost.value < -f64::EPSILON * cost.magnitude { Ok(()) } else { Err(Error::refuted("cycle", Fault::NotACycle)) }
}
