//! The checkers, one for each status that has a proof.

use core::ffi::c_void;

use super::network::{netstar_generalized_network_f64, view};
use crate::ffi::arguments as arg;
use crate::ffi::report::{answer, netstar_report};
use crate::generalized::{self, Claim, Network};
use crate::status::Result;
use crate::work::Workspace;

unsafe fn judge<'a>(
    network: *const netstar_generalized_network_f64,
    (work, work_size): (*mut c_void, usize),
    claim: impl FnOnce(&Network<'_>) -> Result<Claim<'a>>,
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let network = view(network)?;
        generalized::verify(&network, &claim(&network)?, arg::buffer("work", work, work_size)?)
    }
}

/// Proves a flow optimal, or gives `NETSTAR_REFUTED`.
///
/// - `network` in: the problem.
/// - `flow` in[arcs]: as the solver gave it.
/// - `potential` in[nodes]: as the solver gave it.
/// - `objective` in: as the solver gave it.
/// - `work` out[work_size]: scratch.
/// - `work_size` in: bytes in `work`.
/// - `report` out, optional: the outcome.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_generalized_check_f64(
    network: *const netstar_generalized_network_f64,
    flow: *const f64,
    potential: *const f64,
    objective: f64,
    work: *mut c_void,
    work_size: usize,
    report: *mut netstar_report,
) -> i32 {
    // SAFETY: the caller's contract.
    unsafe {
        answer(report, || {
            judge(network, (work, work_size), |network| {
                Ok(Claim::Optimal {
                    flow: arg::input("flow", flow, network.arcs())?,
                    potential: arg::input("potential", potential, network.nodes())?,
                    objective,
                })
            })
        })
    }
}

/// Proves a problem infeasible, or gives `NETSTAR_REFUTED`.
///
/// - `network` in: the problem.
/// - `potential` in[nodes]: as the solver gave it.
/// - `work` out[work_size]: scratch.
/// - `work_size` in: bytes in `work`.
/// - `report` out, optional: the outcome.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_generalized_blocking_check_f64(
    network: *const netstar_generalized_network_f64,
    potential: *const f64,
    work: *mut c_void,
    work_size: usize,
    report: *mut netstar_report,
) -> i32 {
    // SAFETY: the caller's contract.
    unsafe {
        answer(report, || {
            judge(network, (work, work_size), |network| {
                Ok(Claim::Infeasible { potential: arg::input("potential", potential, network.nodes())? })
            })
        })
    }
}

/// Proves a problem unbounded, or gives `NETSTAR_REFUTED`.
///
/// - `network` in: the problem.
/// - `flow` in[arcs]: as the solver gave it.
/// - `ray` in[arcs]: as the solver gave it.
/// - `work` out[work_size]: scratch.
/// - `work_size` in: bytes in `work`.
/// - `report` out, optional: the outcome.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_generalized_ray_check_f64(
    network: *const netstar_generalized_network_f64,
    flow: *const f64,
    ray: *const f64,
    work: *mut c_void,
    work_size: usize,
    report: *mut netstar_report,
) -> i32 {
    // SAFETY: the caller's contract.
    unsafe {
        answer(report, || {
            judge(network, (work, work_size), |network| {
                Ok(Claim::Unbounded {
                    flow: arg::input("flow", flow, network.arcs())?,
                    ray: arg::input("ray", ray, network.arcs())?,
                })
            })
        })
    }
}

/// The workspace of the three checkers.
///
/// - `network` in: the problem.
/// - `minimum` out, optional: the bytes that it needs.
/// - `preferred` out, optional: the bytes with which it is fastest.
/// - `report` out, optional: the outcome.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_generalized_check_workspace_f64(
    network: *const netstar_generalized_network_f64,
    minimum: *mut usize,
    preferred: *mut usize,
    report: *mut netstar_report,
) -> i32 {
    // SAFETY: the caller's contract.
    unsafe {
        answer(report, || {
            arg::store_sizes(
                Workspace::exactly(generalized::minimum_check_workspace(view(network)?.nodes())),
                minimum,
                preferred,
            )
        })
    }
}
