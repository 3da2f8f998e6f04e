//! Verifying an answer in linear time, with nothing of the solver but its sums.

use super::careful::COST_TOLERANCE;
use super::model::cost_scale;
use super::sum::{FLOW_TOLERANCE, Sum};
use super::{Amount, Network, Output};
use crate::number::Scalar;
use crate::status::{Error, Fault, Report, Result};
use crate::work::Carver;

/// The checker allows floats this many times the solver's own tolerances.
const LENIENCE: f64 = 64.0;

/// An answer with its proof.
#[derive(Clone, Copy)]
pub(crate) enum Claim<'a, T: Amount> {
    Optimal { flow: &'a [T], potential: &'a [T::Total], objective: T::Total },
    Infeasible { flow: &'a [T], blocking: &'a [i32] },
    Unbounded { flow: &'a [T], cycle: &'a [i32] },
}

/// The bytes of workspace that the checkers need. The solver's minimum always covers them.
pub const fn minimum_check_workspace<T: Amount>(nodes: usize) -> usize {
    let mut carver = Carver::measuring();
    carve::<T>(&mut carver, nodes);
    carver.needed()
}

const fn carve<'w, T: Amount>(carver: &mut Carver<'w>, nodes: usize) -> (&'w mut [T::Wide], &'w mut [u8]) {
    (carver.take(nodes), carver.take(nodes))
}

/// Verifies that the flow is feasible and costs the objective, and by the potentials that no arc can
/// improve on it. A wrong answer is `Refuted`, naming the entry at fault.
pub fn check<T: Amount>(network: &Network<'_, T>, output: &Output<'_, T>, work: &mut [u8]) -> Result {
    let potential = Error::require("potential", output.potential.as_deref())?;
    verify(network, &Claim::Optimal { flow: output.flow, potential, objective: output.objective }, work)
}

/// Verifies an `Infeasible` outcome: more must leave the first `count` of `blocking_nodes` than can,
/// and the flow falls short by just that much.
pub fn check_blocking<T: Amount>(
    network: &Network<'_, T>,
    output: &Output<'_, T>,
    count: usize,
    work: &mut [u8],
) -> Result {
    let blocking = Error::listed("blocking_nodes", output.blocking_nodes.as_deref(), count)?;
    verify(network, &Claim::Infeasible { flow: output.flow, blocking }, work)
}

/// Verifies an `Unbounded` outcome: the flow is feasible, and the first `count` arcs of `cycle` have
/// negative cost and no limit.
pub fn check_cycle<T: Amount>(
    network: &Network<'_, T>,
    output: &Output<'_, T>,
    count: usize,
    work: &mut [u8],
) -> Result {
    let cycle = Error::listed("cycle", output.cycle.as_deref(), count)?;
    verify(network, &Claim::Unbounded { flow: output.flow, cycle }, work)
}

pub(crate) fn verify<T: Amount>(network: &Network<'_, T>, claim: &Claim<'_, T>, work: &mut [u8]) -> Result {
    let (Claim::Optimal { flow, .. } | Claim::Infeasible { flow, .. } | Claim::Unbounded { flow, .. }) = *claim;
    Error::check_size("flow", flow.len(), network.arcs())?;
    let mut carver = Carver::new(work);
    let (sent, member) = carve::<T>(&mut carver, network.nodes());
    carver.finish("work")?;
    let rounding = add_flows(network, flow, sent)?;
    let checker = Checker { network, flow, sent, rounding };
    match *claim {
        Claim::Optimal { potential, objective, .. } => {
            Error::check_size("potential", potential.len(), network.nodes())?;
            checker.conserved()?;
            checker.priced(potential)?;
            checker.costs(objective)?;
        }
        Claim::Infeasible { blocking, .. } => checker.blocked(blocking, member)?,
        Claim::Unbounded { cycle, .. } => {
            checker.conserved()?;
            checker.endless(cycle)?;
        }
    }
    Ok(Report::DONE)
}

/// Checks the bounds and finds what each node sends. Returns the imbalance that counts as rounding.
fn add_flows<T: Amount>(network: &Network<'_, T>, flows: &[T], sent: &mut [T::Wide]) -> Result<T::Wide> {
    sent.fill(T::Wide::ZERO);
    let mut magnitude: f64 = network.supply.iter().map(|supply| supply.to_f64().abs()).sum();
    for (arc, &flow) in flows.iter().enumerate() {
        if !(network.lower(arc) <= flow && flow <= network.capacity(arc) && flow < T::INF) {
            return Err(Error::refuted("flow", Fault::OutsideBounds).at(network.base.index(arc)).found(flow));
        }
        let (tail, head) = network.ends(arc);
        if tail != head {
            sent[tail] += flow.widen();
            sent[head] -= flow.widen();
            magnitude += flow.to_f64().abs();
        }
    }
    Ok(allowance(FLOW_TOLERANCE, magnitude))
}

/// A tolerance for floats, and zero for integers.
fn allowance<N: Scalar>(share: f64, magnitude: f64) -> N {
    if N::IS_FLOAT { N::from_f64(LENIENCE * share * magnitude.min(f64::MAX)) } else { N::ZERO }
}

struct Checker<'c, T: Amount> {
    network: &'c Network<'c, T>,
    flow: &'c [T],
    sent: &'c [T::Wide],
    rounding: T::Wide,
}

impl<T: Amount> Checker<'_, T> {
    /// The least and the most that a node may send.
    fn range(&self, node: usize) -> (T::Wide, T::Wide) {
        let supply = self.network.supply[node].widen();
        (if self.network.surplus { supply.lesser(T::Wide::ZERO) } else { supply }, supply)
    }

    fn conserved(&self) -> Result<()> {
        for (node, &sent) in self.sent.iter().enumerate() {
            let (least, most) = self.range(node);
            if !(least - self.rounding <= sent && sent <= most + self.rounding) {
                return Err(Error::refuted("supply", Fault::NotConserved).at(self.network.base.index(node)));
            }
        }
        Ok(())
    }

    /// No move that has room has a negative reduced cost.
    fn priced(&self, potential: &[T::Total]) -> Result<()> {
        let network = self.network;
        // Potentials larger than any path's cost earn no larger tolerance.
        let size = |node: usize| potential[node].to_f64().abs().min(network.facts.reach);
        let largest = (0..network.nodes()).map(size).fold(0.0, f64::max);
        let underflow = f64::MIN_POSITIVE / cost_scale(network.facts.dearest) * network.nodes() as f64;
        let floor = largest * f64::EPSILON * network.nodes() as f64 + underflow;
        for (node, &value) in potential.iter().enumerate() {
            let ((least, most), sent, value) = (self.range(node), self.sent[node], value.cast::<T::Wide>());
            let doubt: T::Wide = allowance(COST_TOLERANCE, floor);
            let wrong =
                (sent < most - self.rounding && value > doubt) || (sent > least + self.rounding && value < -doubt);
            if wrong || !value.to_f64().is_finite() {
                return Err(Error::refuted("potential", Fault::NotTight).at(network.base.index(node)));
            }
        }
        for (arc, &flow) in self.flow.iter().enumerate() {
            let (tail, head) = network.ends(arc);
            let gap = potential[tail].cast::<T::Wide>().saturating_minus(potential[head].cast());
            // A cycle with no limit that is zero within rounding may leave that rounding on any of its arcs.
            let shared =
                if network.capacity(arc) == T::INF { largest + underflow } else { floor + size(tail) + size(head) };
            let doubt = |cost: T| allowance::<T::Wide>(COST_TOLERANCE, cost.to_f64().abs() + shared);
            let (behind, ahead) = network.slopes(arc, flow, allowance(FLOW_TOLERANCE, flow.to_f64().abs()));
            if ahead.is_some_and(|cost| gap.saturating_plus(cost.widen()) < -doubt(cost))
                || behind.is_some_and(|cost| gap.saturating_plus(cost.widen()) > doubt(cost))
            {
                return Err(Error::refuted("flow", Fault::Improvable).at(network.base.index(arc)));
            }
        }
        Ok(())
    }

    fn costs(&self, objective: T::Total) -> Result<()> {
        let mut sum = Sum::default();
        self.flow.iter().enumerate().for_each(|(arc, flow)| sum.add_cost(self.network, arc, flow.widen()));
        let close =
            |total: T::Total| total.saturating_minus(objective).magnitude() <= allowance(FLOW_TOLERANCE, sum.magnitude);
        if sum.total().is_some_and(close) {
            Ok(())
        } else {
            Err(Error::refuted("objective", Fault::WrongValue).found(objective))
        }
    }

    /// No flow can fall short by less than what the set cannot send, so one that matches it is a largest.
    fn blocked(&self, blocking: &[i32], member: &mut [u8]) -> Result<()> {
        let (network, zero) = (self.network, T::Wide::ZERO);
        member.fill(0);
        for (place, &node) in blocking.iter().enumerate() {
            let at = |error: Error| error.at(network.base.index(place));
            let position = network.base.node("blocking_nodes", node, network.nodes()).map_err(at)?;
            if core::mem::replace(&mut member[position], 1) == 1 {
                return Err(at(Error::refuted("blocking_nodes", Fault::Repeated).found(node)));
            }
        }
        let (mut held, mut wanted, mut stranded, mut lacking, mut outlet) = (zero, zero, zero, zero, zero);
        for (node, &sent) in self.sent.iter().enumerate() {
            let (least, most) = self.range(node);
            if member[node] == 1 {
                held += least
            } else {
                wanted -= most
            }
            stranded += (least - sent).greater(zero);
            lacking += (sent - most).greater(zero);
        }
        let not_blocking = Err(Error::refuted("blocking_nodes", Fault::NotBlocking));
        for arc in 0..network.arcs() {
            let (tail, head) = network.ends(arc);
            match (member[tail], member[head]) {
                (1, 0) if network.capacity(arc) == T::INF => return not_blocking,
                (1, 0) => outlet += network.capacity(arc).widen(),
                (0, 1) => outlet -= network.lower(arc).widen(),
                _ => {}
            }
        }
        let excess = held.greater(wanted) - outlet;
        if excess <= self.rounding / T::Wide::from_f64(LENIENCE * LENIENCE) {
            return not_blocking;
        }
        if stranded.greater(lacking) > excess + self.rounding {
            return Err(Error::refuted("flow", Fault::Improvable));
        }
        Ok(())
    }

    fn endless(&self, cycle: &[i32]) -> Result<()> {
        let network = self.network;
        network.base.check_all("cycle", Fault::NotAnArc, cycle, network.arcs())?;
        let mut cost = Sum::default();
        for (place, &index) in cycle.iter().enumerate() {
            let (arc, next) = (network.base.position(index), network.base.position(cycle[(place + 1) % cycle.len()]));
            if network.ends(arc).1 != network.ends(next).0 || network.capacity(arc) != T::INF {
                return Err(Error::refuted("cycle", Fault::NotACycle).at(network.base.index(place)).found(index));
            }
            cost.add(network.cost[network.segments(arc).end - 1]);
        }
        let rounding: T::Wide = allowance(COST_TOLERANCE / (2.0 * LENIENCE), cost.magnitude);
        if cost.value::<T::Wide>() < -rounding { Ok(()) } else { Err(Error::refuted("cycle", Fault::NotACycle)) }
    }
}
