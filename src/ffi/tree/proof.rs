//! The calls that read a tree: its paths, and the checkers.

use core::ffi::c_void;

use super::{netstar_tree_options, read_options, read_tree};
use crate::ffi::arguments as arg;
use crate::ffi::graph::{netstar_graph, view};
use crate::ffi::report::{answer, netstar_report};
use crate::graph::Graph;
use crate::number::Number;
use crate::status::{Result, Verdict};
use crate::tree::{self, Options, Tree};
use crate::work::Workspace;

unsafe fn judge<T: Number>(
    graph: *const netstar_graph<T>,
    root: i32,
    (distance, pred_node, pred_arc): (*const T, *const i32, *const i32),
    options: *const netstar_tree_options<T>,
    (work, size): (*mut c_void, usize),
    check: impl FnOnce(&Graph<'_, T>, i32, Tree<'_, T>, &Options<'_, T>, &mut [u8]) -> Result,
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let graph = view("graph", graph)?;
        let tree = read_tree(graph.nodes(), distance, pred_node, pred_arc)?;
        check(
            &graph,
            root,
            tree,
            &Verdict::of(|verdict| read_options(verdict, options))?,
            arg::buffer("work", work, size)?,
        )
    }
}

unsafe fn trace<T: Number>(
    graph: *const netstar_graph<T>,
    (distance, pred_node, pred_arc): (*const T, *const i32, *const i32),
    target: i32,
    (path_nodes, path_arcs, path_size): (*mut i32, *mut i32, i32),
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let (graph, size) = (view("graph", graph)?, arg::count("path_size", path_size)?);
        let tree = read_tree(graph.nodes(), distance, pred_node, pred_arc)?;
        let path_nodes = arg::optional_output("path_nodes", path_nodes, size)?;
        tree::path(&graph, tree, target, path_nodes, arg::optional_output("path_arcs", path_arcs, size)?)
    }
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// Lists the path from its source to a node. Arcs need `pred_arc`; nodes need either array.
        ///
        /// - `graph` in: the network.
        /// - `distance` in[nodes]: as the solver gave it.
        /// - `pred_node` in[nodes], optional: as the solver gave it.
        /// - `pred_arc` in[nodes], optional: as the solver gave it.
        /// - `target` in: the last node of the path.
        /// - `path_nodes` out[path_size], optional: its `report.count + 1` nodes.
        /// - `path_arcs` out[path_size], optional: its `report.count` arcs.
        /// - `path_size` in: entries in each; the number of nodes always suffices.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_tree_path_", stringify!($T)))]
        pub unsafe extern "C" fn path(
            graph: *const netstar_graph<$T>,
            distance: *const $T,
            pred_node: *const i32,
            pred_arc: *const i32,
            target: i32,
            path_nodes: *mut i32,
            path_arcs: *mut i32,
            path_size: i32,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    trace(graph, (distance, pred_node, pred_arc), target, (path_nodes, path_arcs, path_size))
                })
            }
        }

        /// Proves a tree right for this root and these options, or gives `NETSTAR_REFUTED`.
        ///
        /// - `graph` in: the network.
        /// - `root` in: the source; none (`base - 1`) if the options name the sources.
        /// - `distance` in[nodes]: as the solver gave it.
        /// - `pred_node` in[nodes], optional: as the solver gave it.
        /// - `pred_arc` in[nodes], optional: as the solver gave it.
        /// - `options` in, optional: sources, bounds and further outputs.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_tree_check_", stringify!($T)))]
        pub unsafe extern "C" fn check(
            graph: *const netstar_graph<$T>,
            root: i32,
            distance: *const $T,
            pred_node: *const i32,
            pred_arc: *const i32,
            options: *const netstar_tree_options<$T>,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    judge(graph, root, (distance, pred_node, pred_arc), options, (work, work_size), tree::check)
                })
            }
        }

        /// `netstar_tree_check_*` for longest paths.
        ///
        /// - `graph` in: the network.
        /// - `root` in: the source; none (`base - 1`) if the options name the sources.
        /// - `distance` in[nodes]: as the solver gave it.
        /// - `pred_node` in[nodes], optional: as the solver gave it.
        /// - `pred_arc` in[nodes], optional: as the solver gave it.
        /// - `options` in, optional: sources, bounds and further outputs.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_tree_longest_check_", stringify!($T)))]
        pub unsafe extern "C" fn longest_check(
            graph: *const netstar_graph<$T>,
            root: i32,
            distance: *const $T,
            pred_node: *const i32,
            pred_arc: *const i32,
            options: *const netstar_tree_options<$T>,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    judge(graph, root, (distance, pred_node, pred_arc), options, (work, work_size), tree::check_longest)
                })
            }
        }

        /// The workspace of `netstar_tree_check_*` and `netstar_tree_longest_check_*`.
        ///
        /// - `graph` in: the network.
        /// - `minimum` out, optional: the bytes that it needs.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_tree_check_workspace_", stringify!($T)))]
        pub unsafe extern "C" fn check_workspace(
            graph: *const netstar_graph<$T>,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    arg::store_sizes(
                        Workspace::exactly(tree::minimum_check_workspace::<$T>(view("graph", graph)?.nodes())),
                        minimum,
                        preferred,
                    )
                })
            }
        }

        /// Proves that arcs form a cycle, or gives `NETSTAR_REFUTED`.
        ///
        /// - `graph` in: the network.
        /// - `count` in: the number of arcs.
        /// - `cycle` in[count]: the arcs, in order.
        /// - `negative` in: 1 if their lengths must also sum to less than zero.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_tree_cycle_check_", stringify!($T)))]
        pub unsafe extern "C" fn cycle_check(
            graph: *const netstar_graph<$T>,
            count: i32,
            cycle: *const i32,
            negative: i32,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    tree::check_cycle(
                        &view("graph", graph)?,
                        arg::list("cycle", cycle, count)?,
                        arg::flag("negative", negative)?,
                    )
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
