//! NXN and IHU in two phases.

use core::ffi::c_void;

use super::{Call, CallArguments, netstar_matrix_analysis, netstar_matrix_options, on_square};
use crate::ffi::arguments as arg;
use crate::ffi::graph::{netstar_graph, view};
use crate::ffi::report::{answer, netstar_report};
use crate::matrix::{Plan, solve_planned};
use crate::number::Number;
use crate::status::{Report, Result};
use crate::work::Workspace;

unsafe fn measure<T: Number>(
    (method, graph): (i32, *const netstar_graph<T>),
    (order, analysis): (*mut i32, *mut netstar_matrix_analysis),
    call: CallArguments,
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let (method, graph, analysis) =
            (arg::method(method)?, view("graph", graph)?, arg::mutable("analysis", analysis)?);
        let (order, call) = (arg::optional_output("order", order, graph.nodes())?, Call::read(graph.nodes(), call)?);
        *analysis = Plan::size(method, &graph, order, &call.options, call.work)?.into();
        Ok(Report::optimal(method, 0, 0))
    }
}

unsafe fn prepare<T: Number>(
    (method, graph): (i32, *const netstar_graph<T>),
    (plan, plan_size): (*mut c_void, usize),
    call: CallArguments,
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let (method, graph) = (arg::method(method)?, view("graph", graph)?);
        let call = Call::read(graph.nodes(), call)?;
        Plan::new(method, &graph, arg::buffer("plan", plan, plan_size)?, &call.options, call.work)?;
        Ok(Report::optimal(method, 0, 0))
    }
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// The workspace for `netstar_matrix_plan_size_*` and `netstar_matrix_plan_init_*`.
        ///
        /// - `graph` in: the network.
        /// - `minimum` out, optional: the bytes that it needs.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_matrix_plan_workspace_", stringify!($T)))]
        pub unsafe extern "C" fn workspace(
            graph: *const netstar_graph<$T>,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let graph = view("graph", graph)?;
                    arg::store_sizes(
                        Workspace::exactly(Plan::minimum_workspace(graph.nodes(), graph.arcs())),
                        minimum,
                        preferred,
                    )
                })
            }
        }

        /// Analyses the topology for NXN or IHU, and tells what a plan and each solve with it will take.
        ///
        /// - `method` in: `NETSTAR_METHOD_NXN` or `NETSTAR_METHOD_IHU`.
        /// - `graph` in: the network.
        /// - `order` out[nodes], optional: the nodes in the order of elimination, or layer by layer.
        /// - `analysis` out: the sizes and the operation count.
        /// - `options` in, optional: when to stop.
        /// - `work` out[work_size]: the workspace.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_matrix_plan_size_", stringify!($T)))]
        pub unsafe extern "C" fn size(
            method: i32,
            graph: *const netstar_graph<$T>,
            order: *mut i32,
            analysis: *mut netstar_matrix_analysis,
            options: *const netstar_matrix_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe { answer(report, || measure((method, graph), (order, analysis), (options, work, work_size))) }
        }

        /// Analyses the topology, with its `no_transit` nodes, into a plan that serves any lengths.
        ///
        /// - `method` in: `NETSTAR_METHOD_NXN` or `NETSTAR_METHOD_IHU`.
        /// - `graph` in: the network.
        /// - `plan` out[plan_size]: the plan.
        /// - `plan_size` in: bytes in `plan`.
        /// - `options` in, optional: when to stop.
        /// - `work` out[work_size]: the workspace.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_matrix_plan_init_", stringify!($T)))]
        pub unsafe extern "C" fn init(
            method: i32,
            graph: *const netstar_graph<$T>,
            plan: *mut c_void,
            plan_size: usize,
            options: *const netstar_matrix_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe { answer(report, || prepare((method, graph), (plan, plan_size), (options, work, work_size))) }
        }

        /// `netstar_matrix_*` by a plan, which threads may share. The analysis gives the workspace.
        ///
        /// - `graph` in: the network.
        /// - `plan` in[plan_size]: a plan for the topology of `graph`.
        /// - `plan_size` in: bytes in `plan`.
        /// - `distance` out[leading, *]: row s and column t hold the distance from s to t.
        /// - `next_node` out[leading, *], optional: the node after s on the way to t; s if t is s, none if there is no way.
        /// - `leading` in: the leading dimension.
        /// - `layout` in: `NETSTAR_ROW_MAJOR` or `NETSTAR_COLUMN_MAJOR`.
        /// - `options` in, optional: when to stop, and where a negative cycle goes.
        /// - `work` out[work_size]: the workspace.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_matrix_plan_solve_", stringify!($T)))]
        pub unsafe extern "C" fn solve(
            graph: *const netstar_graph<$T>,
            plan: *const c_void,
            plan_size: usize,
            distance: *mut $T,
            next_node: *mut i32,
            leading: i32,
            layout: i32,
            options: *const netstar_matrix_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let plan = arg::input("plan", plan.cast(), plan_size)?;
                    on_square(
                        graph,
                        (distance, next_node, leading, layout),
                        (options, work, work_size),
                        |graph, output, options, work| solve_planned(plan, graph, output, options, work),
                    )
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
