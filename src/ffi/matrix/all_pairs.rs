//! The distances between all pairs.

use core::ffi::c_void;

use super::{Call, Matrices, netstar_matrix_options, on_square};
use crate::ffi::arguments as arg;
use crate::ffi::graph::{netstar_graph, view};
use crate::ffi::report::{answer, netstar_report};
use crate::matrix::{self, Claim};
use crate::number::Number;
use crate::status::Result;
use crate::work::Workspace;

unsafe fn close_dense<T: Number>(
    (nodes, no_transit, base): (i32, *const u8, i32),
    matrices: Matrices<T>,
    (options, work, work_size): (*const netstar_matrix_options, *mut c_void, usize),
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let (nodes, base) = (arg::count("nodes", nodes)?, arg::base(base)?);
        let no_transit = arg::optional_input("no_transit", no_transit, nodes)?;
        let call = Call::read(nodes, (options, work, work_size))?;
        let mut output = super::read_output((nodes, nodes), matrices, call.cycle)?;
        matrix::floyd_in_place(nodes, no_transit, base, &mut output, &call.options, call.work)
    }
}

unsafe fn check_claim<T: Number>(
    graph: *const netstar_graph<T>,
    (distance, next_node, leading, layout): (*const T, *const i32, i32, i32),
    (work, work_size): (*mut c_void, usize),
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let (graph, layout, leading) = (&view("graph", graph)?, arg::layout(layout)?, arg::count("leading", leading)?);
        let extent = layout.extent(graph.nodes(), graph.nodes(), leading)?;
        let (distance, next_node) =
            (arg::input("distance", distance, extent)?, arg::optional_input("next_node", next_node, extent)?);
        Claim { graph, distance, next_node, layout, leading }.check(arg::buffer("work", work, work_size)?)
    }
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// Finds the distances between all pairs of nodes, by whichever of NXN, Floyd's method and trees it
        /// expects to be fastest. Unless an argument is refused, a failure leaves no pair reached.
        ///
        /// - `graph` in: the network.
        /// - `distance` out[leading, *]: row s and column t hold the distance from s to t.
        /// - `next_node` out[leading, *], optional: the node after s on the way to t; s if t is s, none if there is no way.
        /// - `leading` in: the leading dimension.
        /// - `layout` in: `NETSTAR_ROW_MAJOR` or `NETSTAR_COLUMN_MAJOR`.
        /// - `options` in, optional: when to stop, and where a negative cycle goes.
        /// - `work` out[work_size]: the workspace.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_matrix_", stringify!($T)))]
        pub unsafe extern "C" fn plain(
            graph: *const netstar_graph<$T>,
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
                    on_square(graph, (distance, next_node, leading, layout), (options, work, work_size), matrix::solve)
                })
            }
        }

        /// `netstar_matrix_*` by a named method.
        ///
        /// - `method` in: `NETSTAR_METHOD_AUTO`, `NXN`, `IHU`, `FLOYD`, `DANTZIG`, `SQUARING` or `TREES`.
        /// - `graph` in: the network.
        /// - `distance` out[leading, *]: row s and column t hold the distance from s to t.
        /// - `next_node` out[leading, *], optional: the node after s on the way to t; s if t is s, none if there is no way.
        /// - `leading` in: the leading dimension.
        /// - `layout` in: `NETSTAR_ROW_MAJOR` or `NETSTAR_COLUMN_MAJOR`.
        /// - `options` in, optional: when to stop, and where a negative cycle goes.
        /// - `work` out[work_size]: the workspace.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_matrix_method_", stringify!($T)))]
        pub unsafe extern "C" fn named(
            method: i32,
            graph: *const netstar_graph<$T>,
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
                    let method = arg::method(method)?;
                    on_square(
                        graph,
                        (distance, next_node, leading, layout),
                        (options, work, work_size),
                        |graph, output, options, work| matrix::solve_with(method, graph, output, options, work),
                    )
                })
            }
        }

        /// The workspace for all pairs. NXN's need depends on the topology, so it may answer either size
        /// with a larger one; the default then uses another method.
        ///
        /// - `method` in: `NETSTAR_METHOD_AUTO`, `NXN`, `IHU`, `FLOYD`, `DANTZIG`, `SQUARING` or `TREES`.
        /// - `graph` in: the network.
        /// - `minimum` out, optional: the bytes that it needs.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_matrix_workspace_", stringify!($T)))]
        pub unsafe extern "C" fn workspace(
            method: i32,
            graph: *const netstar_graph<$T>,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    arg::store_sizes(
                        matrix::workspace(arg::method(method)?, &view("graph", graph)?)?,
                        minimum,
                        preferred,
                    )
                })
            }
        }

        /// Checks the distances between all pairs, and the next nodes if given, in linear time for each row.
        /// A wrong answer gives `NETSTAR_REFUTED`.
        ///
        /// - `graph` in: the network.
        /// - `distance` in[leading, *]: the distances.
        /// - `next_node` in[leading, *], optional: the next nodes.
        /// - `leading` in: the leading dimension.
        /// - `layout` in: `NETSTAR_ROW_MAJOR` or `NETSTAR_COLUMN_MAJOR`.
        /// - `work` out[work_size]: the workspace.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_matrix_check_", stringify!($T)))]
        pub unsafe extern "C" fn check(
            graph: *const netstar_graph<$T>,
            distance: *const $T,
            next_node: *const i32,
            leading: i32,
            layout: i32,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe { answer(report, || check_claim(graph, (distance, next_node, leading, layout), (work, work_size))) }
        }

        /// The workspace for `netstar_matrix_check_*`.
        ///
        /// - `graph` in: the network.
        /// - `minimum` out, optional: the bytes that it needs.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_matrix_check_workspace_", stringify!($T)))]
        pub unsafe extern "C" fn check_workspace(
            graph: *const netstar_graph<$T>,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let size = matrix::minimum_check_workspace::<$T>(view("graph", graph)?.nodes());
                    arg::store_sizes(Workspace::exactly(size), minimum, preferred)
                })
            }
        }

        /// Floyd's method on a dense matrix, in place. A negative cycle leaves the lengths as they were, and
        /// is given as a list of nodes.
        ///
        /// - `nodes` in: the number of nodes.
        /// - `distance` inout[leading, *]: the lengths, with `NETSTAR_INF_*` for no arc; then the distances.
        /// - `next_node` out[leading, *], optional: the node after s on the way to t; s if t is s, none if there is no way.
        /// - `leading` in: the leading dimension.
        /// - `layout` in: `NETSTAR_ROW_MAJOR` or `NETSTAR_COLUMN_MAJOR`.
        /// - `no_transit` in[nodes], optional: not zero for each node that paths may not pass through.
        /// - `base` in: 0 or 1, the number of the first node.
        /// - `options` in, optional: when to stop, and where a negative cycle goes.
        /// - `work` out[work_size]: the workspace.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_matrix_floyd_", stringify!($T)))]
        pub unsafe extern "C" fn floyd(
            nodes: i32,
            distance: *mut $T,
            next_node: *mut i32,
            leading: i32,
            layout: i32,
            no_transit: *const u8,
            base: i32,
            options: *const netstar_matrix_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    close_dense(
                        (nodes, no_transit, base),
                        (distance, next_node, leading, layout),
                        (options, work, work_size),
                    )
                })
            }
        }

        /// The workspace for `netstar_matrix_floyd_*`.
        ///
        /// - `nodes` in: the number of nodes.
        /// - `minimum` out, optional: the bytes that it needs.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_matrix_floyd_workspace_", stringify!($T)))]
        pub unsafe extern "C" fn floyd_workspace(
            nodes: i32,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let size = matrix::minimum_floyd_workspace::<$T>(arg::count("nodes", nodes)?);
                    arg::store_sizes(Workspace::exactly(size), minimum, preferred)
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
