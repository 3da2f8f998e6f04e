//! The checkers, one for each status that has a proof.

use core::ffi::c_void;

use super::network::{netstar_network, view};
use crate::ffi::arguments as arg;
use crate::ffi::report::{answer, netstar_report};
use crate::flow::{self, Amount, Claim};
use crate::status::Result;
use crate::work::Workspace;

/// `claim` is given the flow and the number of nodes.
unsafe fn judge<'a, T: Amount>(
    network: *const netstar_network<T>,
    flows: *const T,
    (work, work_size): (*mut c_void, usize),
    claim: impl FnOnce(&'a [T], usize) -> Result<Claim<'a, T>>,
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let network = view(network)?;
        let claim = claim(arg::input("flow", flows, network.arcs())?, network.nodes())?;
        flow::verify(&network, &claim, arg::buffer("work", work, work_size)?)
    }
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// Proves a flow optimal, or gives `NETSTAR_REFUTED`.
        ///
        /// - `network` in: the problem.
        /// - `flow` in[arcs]: as the solver gave it.
        /// - `potential` in[nodes]: as the solver gave it.
        /// - `objective` in: as the solver gave it.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_flow_check_", stringify!($T)))]
        pub unsafe extern "C" fn check(
            network: *const netstar_network<$T>,
            flow: *const $T,
            potential: *const $Total,
            objective: $Total,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    judge(network, flow, (work, work_size), |flow, nodes| {
                        Ok(Claim::Optimal { flow, potential: arg::input("potential", potential, nodes)?, objective })
                    })
                })
            }
        }

        /// Proves a problem infeasible and a flow a largest one, or gives `NETSTAR_REFUTED`.
        ///
        /// - `network` in: the problem.
        /// - `flow` in[arcs]: as the solver gave it.
        /// - `count` in: the number of blocking nodes.
        /// - `blocking_nodes` in[count]: those nodes.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_flow_blocking_check_", stringify!($T)))]
        pub unsafe extern "C" fn blocking_check(
            network: *const netstar_network<$T>,
            flow: *const $T,
            count: i32,
            blocking_nodes: *const i32,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    judge(network, flow, (work, work_size), |flow, _| {
                        Ok(Claim::Infeasible { flow, blocking: arg::list("blocking_nodes", blocking_nodes, count)? })
                    })
                })
            }
        }

        /// Proves a problem unbounded, or gives `NETSTAR_REFUTED`.
        ///
        /// - `network` in: the problem.
        /// - `flow` in[arcs]: a feasible flow.
        /// - `count` in: the number of arcs in the cycle.
        /// - `cycle` in[count]: those arcs, in order.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_flow_cycle_check_", stringify!($T)))]
        pub unsafe extern "C" fn cycle_check(
            network: *const netstar_network<$T>,
            flow: *const $T,
            count: i32,
            cycle: *const i32,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    judge(network, flow, (work, work_size), |flow, _| {
                        Ok(Claim::Unbounded { flow, cycle: arg::list("cycle", cycle, count)? })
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
        #[unsafe(export_name = concat!("netstar_flow_check_workspace_", stringify!($T)))]
        pub unsafe extern "C" fn check_workspace(
            network: *const netstar_network<$T>,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let size = flow::minimum_check_workspace::<$T>(view(network)?.nodes());
                    arg::store_sizes(Workspace::exactly(size), minimum, preferred)
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f64);
