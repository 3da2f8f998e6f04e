//! The calls that grow a tree, and their sizes.

use core::ffi::c_void;

use super::{netstar_tree_options, read_options, read_output};
use crate::control::Control;
use crate::ffi::arguments as arg;
use crate::ffi::control::netstar_control;
use crate::ffi::graph::{netstar_graph, view, view_with};
use crate::ffi::report::{answer, answer_with, netstar_report};
use crate::graph::Graph;
use crate::number::Number;
use crate::status::{Report, Result, Verdict};
use crate::tree::{self, Memory, Options, Output};
use crate::work::Workspace;

#[inline(always)]
unsafe fn run<T: Number>(
    graph: *const netstar_graph<T>,
    root: i32,
    arrays: (*mut T, *mut i32, *mut i32),
    options: *const netstar_tree_options<T>,
    (name, work, size): (&'static str, *mut c_void, usize),
    solve: impl FnOnce(&Graph<'_, T>, i32, &mut Output<'_, T>, &Options<'_, T>, &mut [u8]) -> Result,
) -> Result {
    // SAFETY: the caller's contract.
    let mut call = Verdict::of(|verdict| unsafe {
        let graph = view_with(verdict, "graph", graph)?;
        let output = read_output(verdict, graph.nodes(), arrays, options)?;
        Some((graph, output, read_options(verdict, options)?, verdict.output(name, work.cast(), size)?))
    });
    let (graph, output, options, work) = call.as_mut().map_err(|error| *error)?;
    solve(graph, root, output, options, work)
}

#[inline(always)]
unsafe fn lean<T: Number>(
    verdict: &mut Verdict,
    graph: *const netstar_graph<T>,
    root: i32,
    (distance, pred_node, pred_arc): (*mut T, *mut i32, *mut i32),
    control: *const netstar_control,
    (work, size): (*mut c_void, usize),
) -> Option<()> {
    // SAFETY: the caller's contract; `distance` gets an entry per node.
    unsafe {
        let graph = view_with(verdict, "graph", graph)?;
        let arrays = (
            verdict.output("distance", distance, graph.nodes())?,
            verdict.optional_output("pred_node", pred_node, graph.nodes())?.unwrap_or_default(),
            verdict.optional_output("pred_arc", pred_arc, graph.nodes())?.unwrap_or_default(),
        );
        let control = match verdict.optional("control", control)? {
            Some(control) => control.checked_with(verdict)?,
            None => Control::default(),
        };
        let work = verdict.output("work", work.cast(), size)?;
        tree::lean::grow(verdict, &graph, root, arrays, &control, work)
    }
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// Shortest paths from a root by the default method, which takes negative lengths too. On a
        /// backward star the paths lead to the root. A refused argument leaves the outputs untouched;
        /// after any other failure no node is reached.
        ///
        /// - `graph` in: the network.
        /// - `root` in: the source; none (`base - 1`) if the options name the sources.
        /// - `distance` out[nodes]: `NETSTAR_INF_*` for a node that is not reached.
        /// - `pred_node` out[nodes], optional: the node before each node on its path, or none.
        /// - `pred_arc` out[nodes], optional: the arc by which each node is reached, or none.
        /// - `options` in, optional: sources, bounds and further outputs.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: `steps` counts scans, and `count` the nodes reached.
        #[unsafe(export_name = concat!("netstar_tree_", stringify!($T)))]
        pub unsafe extern "C" fn solve(
            graph: *const netstar_graph<$T>,
            root: i32,
            distance: *mut $T,
            pred_node: *mut i32,
            pred_arc: *mut i32,
            options: *const netstar_tree_options<$T>,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    run(graph, root, (distance, pred_node, pred_arc), options, ("work", work, work_size), tree::solve)
                })
            }
        }

        /// The least code that grows a tree: a heap, from one root, for lengths that are not negative.
        /// A firmware that calls nothing else links nothing else. For the same method with all the
        /// options, give `NETSTAR_METHOD_HEAP` to `netstar_tree_method_*`.
        ///
        /// - `graph` in: the network.
        /// - `root` in: the source.
        /// - `distance` out[nodes]: `NETSTAR_INF_*` for a node that is not reached.
        /// - `pred_node` out[nodes], optional: the node before each node on its path, or none.
        /// - `pred_arc` out[nodes], optional: the arc by which each node is reached, or none.
        /// - `control` in, optional: when to stop early.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: `steps` counts scans, and `count` the nodes reached.
        #[unsafe(export_name = concat!("netstar_tree_heap_", stringify!($T)))]
        pub unsafe extern "C" fn heap(
            graph: *const netstar_graph<$T>,
            root: i32,
            distance: *mut $T,
            pred_node: *mut i32,
            pred_arc: *mut i32,
            control: *const netstar_control,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer_with(report, |verdict| {
                    lean(verdict, graph, root, (distance, pred_node, pred_arc), control, (work, work_size))
                })
            }
        }

        /// `netstar_tree_*` by a named method.
        ///
        /// - `method` in: a `NETSTAR_METHOD_*`.
        /// - `graph` in: the network.
        /// - `root` in: the source; none (`base - 1`) if the options name the sources.
        /// - `distance` out[nodes]: `NETSTAR_INF_*` for a node that is not reached.
        /// - `pred_node` out[nodes], optional: the node before each node on its path, or none.
        /// - `pred_arc` out[nodes], optional: the arc by which each node is reached, or none.
        /// - `options` in, optional: sources, bounds and further outputs.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: `steps` counts scans, and `count` the nodes reached.
        #[unsafe(export_name = concat!("netstar_tree_method_", stringify!($T)))]
        pub unsafe extern "C" fn method(
            method: i32,
            graph: *const netstar_graph<$T>,
            root: i32,
            distance: *mut $T,
            pred_node: *mut i32,
            pred_arc: *mut i32,
            options: *const netstar_tree_options<$T>,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    run(
                        graph,
                        root,
                        (distance, pred_node, pred_arc),
                        options,
                        ("work", work, work_size),
                        |graph, root, output, options, work| {
                            tree::solve_with(arg::method(method)?, graph, root, output, options, work)
                        },
                    )
                })
            }
        }

        /// The workspace of a tree by one method. The default's preferred size does not depend on the
        /// lengths, and also covers negative offsets and the checker.
        ///
        /// - `method` in: a `NETSTAR_METHOD_*`.
        /// - `graph` in: the network.
        /// - `minimum` out, optional: the bytes that it needs.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_tree_workspace_", stringify!($T)))]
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
                    arg::store_sizes(tree::workspace(arg::method(method)?, &view("graph", graph)?)?, minimum, preferred)
                })
            }
        }

        /// Longest paths on an acyclic network. A cycle that the sources can reach gives
        /// `NETSTAR_NOT_ACYCLIC` and its arcs. The options may set no limit and no targets.
        ///
        /// - `graph` in: the network.
        /// - `root` in: the source; none (`base - 1`) if the options name the sources.
        /// - `distance` out[nodes]: `NETSTAR_INF_*` for a node that is not reached.
        /// - `pred_node` out[nodes], optional: the node before each node on its path, or none.
        /// - `pred_arc` out[nodes], optional: the arc by which each node is reached, or none.
        /// - `options` in, optional: sources, bounds and further outputs.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: `steps` counts scans, and `count` the nodes reached.
        #[unsafe(export_name = concat!("netstar_tree_longest_", stringify!($T)))]
        pub unsafe extern "C" fn longest(
            graph: *const netstar_graph<$T>,
            root: i32,
            distance: *mut $T,
            pred_node: *mut i32,
            pred_arc: *mut i32,
            options: *const netstar_tree_options<$T>,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    run(graph, root, (distance, pred_node, pred_arc), options, ("work", work, work_size), tree::longest)
                })
            }
        }

        /// The workspace of `netstar_tree_longest_*`.
        ///
        /// - `graph` in: the network.
        /// - `minimum` out, optional: the bytes that it needs.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_tree_longest_workspace_", stringify!($T)))]
        pub unsafe extern "C" fn longest_workspace(
            graph: *const netstar_graph<$T>,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    arg::store_sizes(
                        Workspace::exactly(tree::minimum_longest_workspace::<$T>(view("graph", graph)?.nodes())),
                        minimum,
                        preferred,
                    )
                })
            }
        }

        /// The size of a query object.
        ///
        /// - `graph` in: the network.
        /// - `minimum` out, optional: the bytes that it needs.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_tree_query_size_", stringify!($T)))]
        pub unsafe extern "C" fn query_size(
            graph: *const netstar_graph<$T>,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe { answer(report, || arg::store_sizes(tree::query_size(&view("graph", graph)?), minimum, preferred)) }
        }

        /// Prepares a query object for many searches into the same arrays, and clears them once.
        ///
        /// - `graph` in: the network.
        /// - `distance` out[nodes], kept: the distances; only queries may write it.
        /// - `pred_node` out[nodes], optional, kept: the predecessor nodes, likewise.
        /// - `pred_arc` out[nodes], optional, kept: the predecessor arcs, likewise.
        /// - `query` out[query_size]: the query object.
        /// - `query_size` in: bytes in `query`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_tree_query_init_", stringify!($T)))]
        pub unsafe extern "C" fn query_init(
            graph: *const netstar_graph<$T>,
            distance: *mut $T,
            pred_node: *mut i32,
            pred_arc: *mut i32,
            query: *mut c_void,
            query_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    run(
                        graph,
                        0,
                        (distance, pred_node, pred_arc),
                        core::ptr::null(),
                        ("query", query, query_size),
                        |graph, _, output, _, query| tree::prepare_query(graph, output, query).map(|_| Report::DONE),
                    )
                })
            }
        }

        /// `netstar_tree_*` at the cost of what this search and the last one touch. The arrays are those
        /// given to `netstar_tree_query_init_*`.
        ///
        /// - `graph` in: the network.
        /// - `root` in: the source; none (`base - 1`) if the options name the sources.
        /// - `distance` inout[nodes], kept: the distances; only queries may write it.
        /// - `pred_node` inout[nodes], optional, kept: the predecessor nodes, likewise.
        /// - `pred_arc` inout[nodes], optional, kept: the predecessor arcs, likewise.
        /// - `options` in, optional: sources, bounds and further outputs.
        /// - `query` inout[query_size]: the query object.
        /// - `query_size` in: bytes in `query`.
        /// - `report` out, optional: `steps` counts scans, and `count` the nodes reached.
        #[unsafe(export_name = concat!("netstar_tree_query_", stringify!($T)))]
        pub unsafe extern "C" fn query(
            graph: *const netstar_graph<$T>,
            root: i32,
            distance: *mut $T,
            pred_node: *mut i32,
            pred_arc: *mut i32,
            options: *const netstar_tree_options<$T>,
            query: *mut c_void,
            query_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    run(
                        graph,
                        root,
                        (distance, pred_node, pred_arc),
                        options,
                        ("query", query, query_size),
                        |graph, root, output, options, query| {
                            Memory::open(graph, output, query)?.solve(graph, root, output, options)
                        },
                    )
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
