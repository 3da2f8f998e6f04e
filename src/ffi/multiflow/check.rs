//! The checkers.

use core::ffi::c_void;

use super::network::{netstar_multiflow_network_f64, view};
use crate::ffi::arguments as arg;
use crate::ffi::report::{answer, netstar_report};
use crate::multiflow::{self, Claim, Network};
use crate::status::Result;
use crate::work::Workspace;

unsafe fn verify<'a>(
    network: *const netstar_multiflow_network_f64,
    (work, work_size): (*mut c_void, usize),
    report: *mut netstar_report,
    claim: impl FnOnce(&Network<'_>) -> Result<Claim<'a>>,
) -> i32 {
    // SAFETY: the caller's contract.
    unsafe {
        answer(report, || {
            let network = view(network)?;
            multiflow::verify(&network, &claim(&network)?, arg::buffer("work", work, work_size)?)
        })
    }
}

unsafe fn flows<'a>(network: &Network<'_>, flow: *const f64) -> Result<&'a [f64]> {
    // SAFETY: the caller's contract.
    unsafe { arg::input("flow", flow, network.commodities().saturating_mul(network.arcs())) }
}

unsafe fn duals<'a>(network: &Network<'_>, price: *const f64, potential: *const f64) -> Result<(&'a [f64], &'a [f64])> {
    let entries = network.commodities().saturating_mul(network.nodes());
    // SAFETY: the caller's contract.
    unsafe { Ok((arg::input("price", price, network.arcs())?, arg::input("potential", potential, entries)?)) }
}

/// Verifies, in linear time, that a flow is feasible and costs `objective`, and that no feasible flow
/// costs less than `lower_bound`.
///
/// - `network` in: the problem.
/// - `flow` in[commodities * arcs]: as the solver gave it.
/// - `price` in[arcs]: as the solver gave it.
/// - `potential` in[commodities * nodes]: as the solver gave it.
/// - `objective` in: the cost claimed.
/// - `lower_bound` in: the bound claimed; give `objective` to verify that the flow is optimal.
/// - `work` out[work_size]: scratch.
/// - `work_size` in: bytes in `work`.
/// - `report` out, optional: `NETSTAR_REFUTED` names the entry at fault.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_multiflow_check_f64(
    network: *const netstar_multiflow_network_f64,
    flow: *const f64,
    price: *const f64,
    potential: *const f64,
    objective: f64,
    lower_bound: f64,
    work: *mut c_void,
    work_size: usize,
    report: *mut netstar_report,
) -> i32 {
    // SAFETY: the caller's contract.
    unsafe {
        verify(network, (work, work_size), report, |network| {
            let (flow, (price, potential)) = (flows(network, flow)?, duals(network, price, potential)?);
            Ok(Claim::Solved { flow, price, potential, objective, lower_bound })
        })
    }
}

/// Verifies that prices prove the problem infeasible.
///
/// - `network` in: the problem.
/// - `price` in[arcs]: as the solver gave it.
/// - `potential` in[commodities * nodes]: as the solver gave it.
/// - `work` out[work_size]: scratch.
/// - `work_size` in: bytes in `work`.
/// - `report` out, optional: `NETSTAR_REFUTED` names the entry at fault.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_multiflow_blocking_check_f64(
    network: *const netstar_multiflow_network_f64,
    price: *const f64,
    potential: *const f64,
    work: *mut c_void,
    work_size: usize,
    report: *mut netstar_report,
) -> i32 {
    // SAFETY: the caller's contract.
    unsafe {
        verify(network, (work, work_size), report, |network| {
            duals(network, price, potential).map(|(price, potential)| Claim::Infeasible { price, potential })
        })
    }
}

/// Verifies that a feasible flow and a cycle prove the problem unbounded.
///
/// - `network` in: the problem.
/// - `flow` in[commodities * arcs]: as the solver gave it.
/// - `commodity` in: the solver's `report.element`.
/// - `count` in: the solver's `report.count`.
/// - `cycle` in[count]: arcs, in order.
/// - `work` out[work_size]: scratch.
/// - `work_size` in: bytes in `work`.
/// - `report` out, optional: `NETSTAR_REFUTED` names the entry at fault.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_multiflow_cycle_check_f64(
    network: *const netstar_multiflow_network_f64,
    flow: *const f64,
    commodity: i32,
    count: i32,
    cycle: *const i32,
    work: *mut c_void,
    work_size: usize,
    report: *mut netstar_report,
) -> i32 {
    // SAFETY: the caller's contract.
    unsafe {
        verify(network, (work, work_size), report, |network| {
            let cycle = arg::list("cycle", cycle, count)?;
            Ok(Claim::Unbounded { flow: flows(network, flow)?, commodity, cycle })
        })
    }
}

/// The workspace of the checkers.
///
/// - `network` in: the problem.
/// - `minimum` out, optional: bytes needed.
/// - `preferred` out, optional: the same.
/// - `report` out, optional: the outcome.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_multiflow_check_workspace_f64(
    network: *const netstar_multiflow_network_f64,
    minimum: *mut usize,
    preferred: *mut usize,
    report: *mut netstar_report,
) -> i32 {
    let sizes =
        |network: Network<'_>| Workspace::exactly(multiflow::minimum_check_workspace(network.nodes(), network.arcs()));
    // SAFETY: the caller's contract.
    unsafe { answer(report, || arg::store_sizes(sizes(view(network)?), minimum, preferred)) }
}
