//! Verifies an answer in linear time, from the problem's data alone.

use super::{Network, Output};
use crate::status::{Error, Fault, Report, Result};
use crate::work::Carver;

/// A balance or a reduced cost may be off by this share of its own terms,
pub(super) const TOLERANCE: f64 = 1e-9;
/// plus this share of the largest such sum in the network, whose rounding can reach it.
const SPILL: f64 = 1e-13;
/// A proof of infeasibility or unboundedness must hold by this share of its terms.
const MARGIN: f64 = 1e-13;
/// An arc's weight this small beside its terms is zero, however large the arc's upper bound.
const ROUNDING: f64 = 2.0 * f64::EPSILON;

/// An answer with its proof.
#[derive(Clone, Copy)]
pub(crate) enum Claim<'a> {
    Optimal { flow: &'a [f64], potential: &'a [f64], objective: f64 },
    Infeasible { potential: &'a [f64] },
    Unbounded { flow: &'a [f64], ray: &'a [f64] },
}

/// The bytes of workspace that the checkers need.
pub const fn minimum_check_workspace(nodes: usize) -> usize {
    let mut carver = Carver::measuring();
    carver.take::<[f64; 2]>(nodes);
    carver.needed()
}

/// Verifies that the flow is feasible and costs the objective, and by the potentials that no arc can
/// improve on it. A wrong answer is `Refuted`, naming the entry at fault.
pub fn check(network: &Network<'_>, output: &Output<'_>, work: &mut [u8]) -> Result {
    let potential = Error::require("potential", output.potential.as_deref())?;
    verify(network, &Claim::Optimal { flow: output.flow, potential, objective: output.objective }, work)
}

/// Verifies an `Infeasible` outcome: weighted by the potentials, the nodes' balances sum to more than
/// their supplies do, whatever the flows within their bounds (Farkas's lemma).
pub fn check_blocking(network: &Network<'_>, output: &Output<'_>, work: &mut [u8]) -> Result {
    verify(network, &Claim::Infeasible { potential: Error::require("potential", output.potential.as_deref())? }, work)
}

/// Verifies an `Unbounded` outcome: the flow is feasible, and adding any multiple of the ray keeps it
/// so and lowers its cost.
pub fn check_ray(network: &Network<'_>, output: &Output<'_>, work: &mut [u8]) -> Result {
    verify(network, &Claim::Unbounded { flow: output.flow, ray: Error::require("ray", output.ray.as_deref())? }, work)
}

pub(crate) fn verify(network: &Network<'_>, claim: &Claim<'_>, work: &mut [u8]) -> Result {
    let mut carver = Carver::new(work);
    let balance = carver.take(network.nodes());
    carver.finish("work")?;
    check_with(network, claim, balance).map(|()| Report::DONE)
}

pub(super) fn check_with(network: &Network<'_>, claim: &Claim<'_>, balance: &mut [[f64; 2]]) -> Result<()> {
    match *claim {
        Claim::Optimal { flow, potential, objective: claimed } => {
            check_feasible(network, flow, balance)?;
            check_prices(network, flow, potential, balance)?;
            let [sum, size] = objective(network, flow);
            require(
                (claimed - sum).abs() <= TOLERANCE * size,
                Error::refuted("objective", Fault::WrongValue).found(claimed),
            )
        }
        Claim::Infeasible { potential } => check_weights(network, potential),
        Claim::Unbounded { flow, ray } => {
            check_feasible(network, flow, balance).and_then(|()| check_endless(network, ray, balance))
        }
    }
}

/// A comparison with NaN is false, so conditions are written as what must hold.
fn require(holds: bool, error: Error) -> Result<()> {
    if holds { Ok(()) } else { Err(error) }
}

/// Fails at the first of `count` elements for which `holds` is false.
fn require_all(
    network: &Network<'_>,
    (name, fault): (&'static str, Fault),
    count: usize,
    holds: impl Fn(usize) -> bool,
) -> Result<()> {
    (0..count)
        .find(|&place| !holds(place))
        .map_or(Ok(()), |place| Err(Error::refuted(name, fault).at(network.base.index(place))))
}

/// A sum, and the sum of its terms' sizes.
fn total(terms: impl Iterator<Item = f64>) -> [f64; 2] {
    terms.fold([0.0; 2], |[sum, size], term| [sum + term, size + term.abs()])
}

pub(super) fn objective(network: &Network<'_>, flow: &[f64]) -> [f64; 2] {
    total(network.cost.iter().zip(flow).map(|(cost, flow)| cost * flow))
}

/// Leaves each node's net outflow in `balance`, with the amount by which it may be off.
fn add_flows(network: &Network<'_>, flow: &[f64], balance: &mut [[f64; 2]]) {
    balance.fill([0.0; 2]);
    for (arc, &flow) in flow.iter().enumerate().filter(|&(_, &flow)| flow != 0.0) {
        for (node, entry) in network.entries(arc) {
            balance[node] = [balance[node][0] + entry * flow, balance[node][1] + (entry * flow).abs()];
        }
    }
    let largest = balance.iter().fold(0.0, |largest: f64, &[_, size]| largest.max(size));
    balance.iter_mut().for_each(|[_, size]| *size = (TOLERANCE * *size + SPILL * largest).min(f64::MAX));
}

pub(super) fn check_feasible(network: &Network<'_>, flow: &[f64], balance: &mut [[f64; 2]]) -> Result<()> {
    Error::check_size("flow", flow.len(), network.arcs())?;
    require_all(network, ("flow", Fault::OutsideBounds), flow.len(), |arc| {
        let (lower, upper) = network.bounds(arc);
        flow[arc].is_finite() && (lower..=upper).contains(&flow[arc])
    })?;
    add_flows(network, flow, balance);
    require_all(network, ("supply", Fault::NotConserved), network.nodes(), |node| {
        let ([sent, allowed], supply) = (balance[node], network.supply[node]);
        (supply - network.spare(node) - allowed..=supply + allowed).contains(&sent)
    })
}

/// The reduced cost of `arc` with `weight` times its own cost, and the size of its terms.
fn reduced_cost(network: &Network<'_>, potential: &[f64], arc: usize, weight: f64) -> [f64; 2] {
    total(network.entries(arc).map(|(node, entry)| entry * potential[node]).chain([weight * network.cost[arc]]))
}

fn check_potentials(network: &Network<'_>, potential: &[f64]) -> Result<f64> {
    Error::check_size("potential", potential.len(), network.nodes())?;
    require_all(network, ("potential", Fault::NotFinite), potential.len(), |node| potential[node].is_finite())?;
    Ok(spill(potential))
}

/// The error allowed in any potential.
pub(super) fn spill(potential: &[f64]) -> f64 {
    SPILL * potential.iter().fold(0.0, |largest: f64, potential| largest.max(potential.abs()))
}

fn check_prices(network: &Network<'_>, flow: &[f64], potential: &[f64], balance: &[[f64; 2]]) -> Result<()> {
    let spill = check_potentials(network, potential)?;
    require_all(network, ("flow", Fault::Improvable), network.arcs(), |arc| {
        let ([reduced, size], (lower, upper)) = (reduced_cost(network, potential, arc, 1.0), network.bounds(arc));
        let allowed = TOLERANCE * size + spill * total(network.entries(arc).map(|(_, entry)| entry))[1];
        (reduced <= allowed || flow[arc] == lower) && (reduced >= -allowed || flow[arc] == upper)
    })?;
    // Kept supply is a column with no cost and the entry 1.
    require_all(network, ("supply", Fault::Improvable), network.nodes(), |node| {
        let ([sent, allowed], spare) = (balance[node], network.spare(node));
        spare == 0.0
            || ((potential[node] <= spill || sent >= spare - allowed) && (potential[node] >= -spill || sent <= allowed))
    })
}

fn check_weights(network: &Network<'_>, potential: &[f64]) -> Result<()> {
    let spill = check_potentials(network, potential)?;
    let (mut least, mut size) = (0.0, 0.0);
    for arc in 0..network.arcs() {
        let ([weight, terms], (lower, upper)) = (reduced_cost(network, potential, arc, 0.0), network.bounds(arc));
        let is_noise = -weight <= TOLERANCE * terms + spill * total(network.entries(arc).map(|(_, entry)| entry))[1];
        let flow = if weight >= 0.0 || (is_noise && (upper == f64::INFINITY || -weight <= ROUNDING * terms)) {
            lower
        } else {
            upper
        };
        (least, size) = (least + weight * flow, size + terms * flow.abs());
    }
    let most = |node: usize| {
        potential[node] * (network.supply[node] - if potential[node] < 0.0 { network.spare(node) } else { 0.0 })
    };
    let [supplied, supplied_size] = total((0..network.nodes()).map(most));
    require(least - supplied > MARGIN * (size + supplied_size), Error::refuted("potential", Fault::NotBlocking))
}

pub(super) fn check_endless(network: &Network<'_>, ray: &[f64], balance: &mut [[f64; 2]]) -> Result<()> {
    Error::check_size("ray", ray.len(), network.arcs())?;
    require_all(network, ("ray", Fault::OutsideBounds), ray.len(), |arc| {
        ray[arc] == 0.0 || (ray[arc] > 0.0 && ray[arc].is_finite() && network.bounds(arc).1 == f64::INFINITY)
    })?;
    add_flows(network, ray, balance);
    require_all(network, ("supply", Fault::NotConserved), network.nodes(), |node| {
        balance[node][0].abs() <= balance[node][1]
    })?;
    let [cost, size] = objective(network, ray);
    require(cost < -MARGIN * size, Error::refuted("ray", Fault::WrongValue))
}
