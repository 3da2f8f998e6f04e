//! The solver, its basis and their sizes.

use core::ffi::c_void;
use core::ptr::null_mut;

use super::network::{netstar_network, view};
use crate::ffi::arguments as arg;
use crate::ffi::control::netstar_control;
use crate::ffi::report::{answer, netstar_report};
use crate::flow::{self, Amount, Network, Options, Output};
use crate::status::{Method, Result, Status};
use crate::work::Workspace;

/// Options of a flow. All zero, or NULL in its place, solves to the end.
#[repr(C)]
pub struct netstar_flow_options {
    /// When to stop early; a step is a pivot.
    pub control: netstar_control,
    /// out[nodes], optional: after `NETSTAR_INFEASIBLE`, the `report.count` nodes that hold more than can leave them.
    pub blocking_nodes: *mut i32,
    /// out[nodes], optional: after `NETSTAR_UNBOUNDED`, the `report.count` arcs of the cycle, in order.
    pub cycle: *mut i32,
    /// Must be zero.
    pub reserved: [i64; 8],
}

/// Where the answer goes. All but `flow` may be NULL.
pub(in crate::ffi) struct Outputs<T: Amount> {
    pub flow: *mut T,
    pub potential: *mut T::Total,
    pub objective: *mut T::Total,
    pub shortfall: *mut T::Total,
}

pub(in crate::ffi) unsafe fn solve_into<T: Amount>(
    method: Method,
    network: &Network<'_, T>,
    Outputs { flow: flows, potential, objective, shortfall }: Outputs<T>,
    [blocking_nodes, cycle]: [*mut i32; 2],
    basis: Option<&mut [u8]>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let mut output = Output::new(arg::output("flow", flows, network.arcs())?);
        output.potential = arg::optional_output("potential", potential, network.nodes())?;
        output.blocking_nodes = arg::optional_output("blocking_nodes", blocking_nodes, network.nodes())?;
        output.cycle = arg::optional_output("cycle", cycle, network.nodes())?;
        let outcome = flow::solve_with(method, network, basis, &mut output, options, work);
        if !outcome.is_err_and(|error| matches!(error.status(), Status::InvalidArgument | Status::WorkspaceTooSmall)) {
            arg::store(objective, output.objective);
            arg::store(shortfall, output.shortfall);
        }
        outcome
    }
}

unsafe fn run<T: Amount>(
    method: Method,
    network: *const netstar_network<T>,
    outputs: Outputs<T>,
    (basis, basis_size): (*mut c_void, usize),
    options: *const netstar_flow_options,
    (work, work_size): (*mut c_void, usize),
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let (network, mut chosen, mut proofs) = (view(network)?, Options::default(), [null_mut(); 2]);
        if let Some(options) = arg::optional("options", options)? {
            arg::reserved("options", &options.reserved)?;
            (chosen.control, proofs) = (options.control.checked()?, [options.blocking_nodes, options.cycle]);
        }
        let basis = arg::optional_buffer("basis", basis, basis_size)?;
        solve_into(method, &network, outputs, proofs, basis, &chosen, arg::buffer("work", work, work_size)?)
    }
}

fn basis_sizes<T: Amount>(network: &Network<'_, T>) -> Workspace {
    Workspace::exactly(flow::minimum_basis_size::<T>(network.nodes(), network.arcs(), network.is_piecewise()))
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// A flow of least cost. With a basis, the run starts where the last one ended or was stopped, whatever
        /// has changed in the costs, bounds, segments and supplies. A refused argument leaves the outputs
        /// untouched; otherwise arrays that a status does not define hold zero, or none.
        ///
        /// - `network` in: the problem.
        /// - `flow` out[arcs]: the optimal flow; a largest one if infeasible; a feasible one if unbounded.
        /// - `potential` out[nodes], optional: an arc's reduced cost is `cost + potential[tail] - potential[head]`.
        /// - `objective` out, optional: the cost of the optimal flow; `NETSTAR_INF_*` if there is none.
        /// - `shortfall` out, optional: if infeasible, the amount that cannot be routed.
        /// - `basis` inout[basis_size], optional: from `netstar_flow_basis_init_*`, to start from and to keep.
        /// - `basis_size` in: bytes in `basis`.
        /// - `options` in, optional: when to stop, and where the proof of no optimum goes.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: `steps` counts pivots.
        #[unsafe(export_name = concat!("netstar_flow_", stringify!($T)))]
        pub unsafe extern "C" fn solve(
            network: *const netstar_network<$T>,
            flow: *mut $T,
            potential: *mut $Total,
            objective: *mut $Total,
            shortfall: *mut $Total,
            basis: *mut c_void,
            basis_size: usize,
            options: *const netstar_flow_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let outputs = Outputs { flow, potential, objective, shortfall };
                    run(Method::Auto, network, outputs, (basis, basis_size), options, (work, work_size))
                })
            }
        }

        /// `netstar_flow_*` by a named method.
        ///
        /// - `method` in: `NETSTAR_METHOD_AUTO` or `NETSTAR_METHOD_SIMPLEX`.
        /// - `network` in: the problem.
        /// - `flow` out[arcs]: the optimal flow; a largest one if infeasible; a feasible one if unbounded.
        /// - `potential` out[nodes], optional: an arc's reduced cost is `cost + potential[tail] - potential[head]`.
        /// - `objective` out, optional: the cost of the optimal flow; `NETSTAR_INF_*` if there is none.
        /// - `shortfall` out, optional: if infeasible, the amount that cannot be routed.
        /// - `basis` inout[basis_size], optional: from `netstar_flow_basis_init_*`, to start from and to keep.
        /// - `basis_size` in: bytes in `basis`.
        /// - `options` in, optional: when to stop, and where the proof of no optimum goes.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: `steps` counts pivots.
        #[unsafe(export_name = concat!("netstar_flow_method_", stringify!($T)))]
        pub unsafe extern "C" fn method(
            method: i32,
            network: *const netstar_network<$T>,
            flow: *mut $T,
            potential: *mut $Total,
            objective: *mut $Total,
            shortfall: *mut $Total,
            basis: *mut c_void,
            basis_size: usize,
            options: *const netstar_flow_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let outputs = Outputs { flow, potential, objective, shortfall };
                    run(arg::method(method)?, network, outputs, (basis, basis_size), options, (work, work_size))
                })
            }
        }

        /// The workspace of a flow. It does not depend on the costs, bounds, segments or supplies, and also
        /// covers the checker.
        ///
        /// - `method` in: `NETSTAR_METHOD_AUTO` or `NETSTAR_METHOD_SIMPLEX`.
        /// - `network` in: the problem.
        /// - `minimum` out, optional: the bytes that it needs.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_flow_workspace_", stringify!($T)))]
        pub unsafe extern "C" fn workspace(
            method: i32,
            network: *const netstar_network<$T>,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    arg::store_sizes(flow::workspace(arg::method(method)?, &view(network)?)?, minimum, preferred)
                })
            }
        }

        /// The size of a basis.
        ///
        /// - `network` in: the problem.
        /// - `minimum` out, optional: the bytes that it needs.
        /// - `preferred` out, optional: the same.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_flow_basis_size_", stringify!($T)))]
        pub unsafe extern "C" fn basis_size(
            network: *const netstar_network<$T>,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe { answer(report, || arg::store_sizes(basis_sizes(&view(network)?), minimum, preferred)) }
        }

        /// Prepares an empty basis for problems with these tails and heads. The first solve with it starts
        /// cold. A basis may be copied with `memcpy`.
        ///
        /// - `network` in: the problem.
        /// - `basis` out[basis_size]: the basis.
        /// - `basis_size` in: bytes in `basis`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_flow_basis_init_", stringify!($T)))]
        pub unsafe extern "C" fn basis_init(
            network: *const netstar_network<$T>,
            basis: *mut c_void,
            basis_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe { answer(report, || flow::init_basis(&view(network)?, arg::buffer("basis", basis, basis_size)?)) }
        }
    };
}
per_type!(exports: i32 i64 f64);
