//! The solver, its basis and their sizes.

use core::ffi::c_void;
use core::ptr::null_mut;

use super::network::{netstar_generalized_network_f64, view};
use crate::ffi::arguments as arg;
use crate::ffi::control::netstar_control;
use crate::ffi::report::{answer, netstar_report};
use crate::generalized::{self, Network, Options, Output};
use crate::status::{Method, Result, Status};
use crate::work::Workspace;

/// Options of a generalized flow. All zero, or NULL in its place, solves to the end.
#[repr(C)]
pub struct netstar_generalized_options {
    /// When to stop early; a step is a pivot.
    pub control: netstar_control,
    /// out[arcs], optional: after `NETSTAR_UNBOUNDED`, a change of flow that lowers the cost for ever.
    pub ray: *mut f64,
    /// Must be zero.
    pub reserved: [i64; 8],
}

pub(in crate::ffi) unsafe fn solve_into(
    method: Method,
    network: &Network<'_>,
    [flow, potential, ray, objective, shortfall]: [*mut f64; 5],
    basis: Option<&mut [u8]>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let mut output = Output::new(arg::output("flow", flow, network.arcs())?);
        output.potential = arg::optional_output("potential", potential, network.nodes())?;
        output.ray = arg::optional_output("ray", ray, network.arcs())?;
        let outcome = generalized::solve_with(method, network, basis, &mut output, options, work);
        if !outcome.is_err_and(|error| matches!(error.status(), Status::InvalidArgument | Status::WorkspaceTooSmall)) {
            arg::store(objective, output.objective);
            arg::store(shortfall, output.shortfall);
        }
        outcome
    }
}

unsafe fn run(
    method: Method,
    network: *const netstar_generalized_network_f64,
    [flow, potential, objective, shortfall]: [*mut f64; 4],
    (basis, basis_size): (*mut c_void, usize),
    options: *const netstar_generalized_options,
    (work, work_size): (*mut c_void, usize),
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let (network, mut chosen, mut ray) = (view(network)?, Options::default(), null_mut());
        if let Some(options) = arg::optional("options", options)? {
            arg::reserved("options", &options.reserved)?;
            (chosen.control, ray) = (options.control.checked()?, options.ray);
        }
        let (outputs, basis) =
            ([flow, potential, ray, objective, shortfall], arg::optional_buffer("basis", basis, basis_size)?);
        solve_into(method, &network, outputs, basis, &chosen, arg::buffer("work", work, work_size)?)
    }
}

/// A flow of least cost in a generalized network. With a basis, the run starts where the last one
/// ended or was stopped, whatever has changed. A refused argument leaves the outputs untouched;
/// otherwise arrays that a status does not define hold zero.
///
/// - `network` in: the problem.
/// - `flow` out[arcs]: the optimal flow; the nearest miss if infeasible; a feasible one if unbounded.
/// - `potential` out[nodes], optional: the prices of an optimum, or the weights that prove infeasibility.
/// - `objective` out, optional: the cost of the optimal flow; `NETSTAR_INF_F64` if there is none.
/// - `shortfall` out, optional: if infeasible, the total by which `flow` misses the supplies.
/// - `basis` inout[basis_size], optional: from `netstar_generalized_basis_init_f64`, to start from and to keep.
/// - `basis_size` in: bytes in `basis`.
/// - `options` in, optional: when to stop, and where the proof of unboundedness goes.
/// - `work` out[work_size]: scratch.
/// - `work_size` in: bytes in `work`.
/// - `report` out, optional: `steps` counts pivots.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_generalized_f64(
    network: *const netstar_generalized_network_f64,
    flow: *mut f64,
    potential: *mut f64,
    objective: *mut f64,
    shortfall: *mut f64,
    basis: *mut c_void,
    basis_size: usize,
    options: *const netstar_generalized_options,
    work: *mut c_void,
    work_size: usize,
    report: *mut netstar_report,
) -> i32 {
    let outputs = [flow, potential, objective, shortfall];
    // SAFETY: the caller's contract.
    unsafe { answer(report, || run(Method::Auto, network, outputs, (basis, basis_size), options, (work, work_size))) }
}

/// `netstar_generalized_f64` by a named method.
///
/// - `method` in: `NETSTAR_METHOD_AUTO` or `NETSTAR_METHOD_SIMPLEX`.
/// - `network` in: the problem.
/// - `flow` out[arcs]: the optimal flow; the nearest miss if infeasible; a feasible one if unbounded.
/// - `potential` out[nodes], optional: the prices of an optimum, or the weights that prove infeasibility.
/// - `objective` out, optional: the cost of the optimal flow; `NETSTAR_INF_F64` if there is none.
/// - `shortfall` out, optional: if infeasible, the total by which `flow` misses the supplies.
/// - `basis` inout[basis_size], optional: from `netstar_generalized_basis_init_f64`, to start from and to keep.
/// - `basis_size` in: bytes in `basis`.
/// - `options` in, optional: when to stop, and where the proof of unboundedness goes.
/// - `work` out[work_size]: scratch.
/// - `work_size` in: bytes in `work`.
/// - `report` out, optional: `steps` counts pivots.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_generalized_method_f64(
    method: i32,
    network: *const netstar_generalized_network_f64,
    flow: *mut f64,
    potential: *mut f64,
    objective: *mut f64,
    shortfall: *mut f64,
    basis: *mut c_void,
    basis_size: usize,
    options: *const netstar_generalized_options,
    work: *mut c_void,
    work_size: usize,
    report: *mut netstar_report,
) -> i32 {
    let outputs = [flow, potential, objective, shortfall];
    // SAFETY: the caller's contract.
    unsafe {
        answer(report, || run(arg::method(method)?, network, outputs, (basis, basis_size), options, (work, work_size)))
    }
}

/// The workspace of a generalized flow. It depends on the sizes alone, and also covers the checkers.
///
/// - `method` in: `NETSTAR_METHOD_AUTO` or `NETSTAR_METHOD_SIMPLEX`.
/// - `network` in: the problem.
/// - `minimum` out, optional: the bytes that it needs.
/// - `preferred` out, optional: the bytes with which it is fastest.
/// - `report` out, optional: the outcome.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_generalized_workspace_f64(
    method: i32,
    network: *const netstar_generalized_network_f64,
    minimum: *mut usize,
    preferred: *mut usize,
    report: *mut netstar_report,
) -> i32 {
    // SAFETY: the caller's contract.
    unsafe {
        answer(report, || {
            arg::store_sizes(generalized::workspace(arg::method(method)?, &view(network)?)?, minimum, preferred)
        })
    }
}

/// The size of a basis.
///
/// - `network` in: the problem.
/// - `minimum` out, optional: the bytes that it needs.
/// - `preferred` out, optional: the bytes with which it is fastest.
/// - `report` out, optional: the outcome.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_generalized_basis_size_f64(
    network: *const netstar_generalized_network_f64,
    minimum: *mut usize,
    preferred: *mut usize,
    report: *mut netstar_report,
) -> i32 {
    // SAFETY: the caller's contract.
    unsafe {
        answer(report, || {
            let network = view(network)?;
            arg::store_sizes(
                Workspace::exactly(generalized::minimum_basis_size(network.nodes(), network.arcs())),
                minimum,
                preferred,
            )
        })
    }
}

/// Prepares an empty basis for problems of this size.
///
/// - `network` in: the problem.
/// - `basis` out[basis_size]: the basis.
/// - `basis_size` in: bytes in `basis`.
/// - `report` out, optional: the outcome.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_generalized_basis_init_f64(
    network: *const netstar_generalized_network_f64,
    basis: *mut c_void,
    basis_size: usize,
    report: *mut netstar_report,
) -> i32 {
    // SAFETY: the caller's contract.
    unsafe { answer(report, || generalized::init_basis(&view(network)?, arg::buffer("basis", basis, basis_size)?)) }
}
