//! The route index.

use core::ffi::c_void;

use super::{Call, CallArguments, TableEnds, netstar_matrix_analysis, netstar_matrix_options, on_table};
use crate::ffi::arguments as arg;
use crate::ffi::graph::{netstar_graph, view};
use crate::ffi::report::{answer, netstar_report};
use crate::matrix::{Index, Reading, Route};
use crate::number::Number;
use crate::status::{Method, Report, Result};
use crate::work::Workspace;

const DONE: Report = Report::optimal(Method::Index, 0, 0);

unsafe fn dissect<T: Number>(graph: *const netstar_graph<T>, order: *mut i32, call: CallArguments) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let graph = view("graph", graph)?;
        let call = Call::read(graph.nodes(), call)?;
        Index::order(&graph, arg::output("order", order, graph.nodes())?, &call.options, call.work)
    }
}

unsafe fn measure<T: Number>(
    (graph, order): (*const netstar_graph<T>, *const i32),
    analysis: *mut netstar_matrix_analysis,
    (work, work_size): (*mut c_void, usize),
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let (graph, analysis) = (view("graph", graph)?, arg::mutable("analysis", analysis)?);
        let order = arg::input("order", order, graph.nodes())?;
        *analysis = Index::size(&graph, order, arg::buffer("work", work, work_size)?)?.into();
        Ok(DONE)
    }
}

unsafe fn prepare<T: Number>(
    (graph, order): (*const netstar_graph<T>, *const i32),
    (index, index_size): (*mut c_void, usize),
    call: CallArguments,
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let graph = view("graph", graph)?;
        let (order, call) = (arg::input("order", order, graph.nodes())?, Call::read(graph.nodes(), call)?);
        let mut index = Index::unfilled(&graph, order, arg::buffer("index", index, index_size)?, call.work)?;
        index.customize(&graph, call.cycle, &call.options, call.work)
    }
}

unsafe fn refill<T: Number>(
    graph: *const netstar_graph<T>,
    index: (*mut c_void, usize),
    call: CallArguments,
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let graph = view("graph", graph)?;
        let call = Call::read(graph.nodes(), call)?;
        Index::from_bytes(arg::buffer("index", index.0, index.1)?).customize(
            &graph,
            call.cycle,
            &call.options,
            call.work,
        )
    }
}

unsafe fn find_route<T: Number>(
    (graph, index, index_size): (*const netstar_graph<T>, *const c_void, usize),
    (source, target): (i32, i32),
    (distance, path_nodes, path_arcs, path_size): (*mut T, *mut i32, *mut i32, i32),
    call: CallArguments,
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        arg::store(distance, T::INF);
        let (graph, room, mut route) = (view("graph", graph)?, arg::count("path_size", path_size)?, Route::new());
        route.path_nodes = arg::optional_output("path_nodes", path_nodes, room)?;
        route.path_arcs = arg::optional_output("path_arcs", path_arcs, room)?;
        let call = Call::read(graph.nodes(), call)?;
        let index = Reading::open(arg::input("index", index.cast(), index_size)?, &graph)?;
        let report = index.route(source, target, &mut route, &call.options, call.work)?;
        arg::store(distance, route.distance);
        Ok(report)
    }
}

unsafe fn find_distances<T: Number>(
    (graph, index, index_size): (*const netstar_graph<T>, *const c_void, usize),
    (root, distance): (i32, *mut T),
    call: CallArguments,
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let graph = view("graph", graph)?;
        let call = Call::read(graph.nodes(), call)?;
        let index = Reading::open(arg::input("index", index.cast(), index_size)?, &graph)?;
        index.distances(root, arg::output("distance", distance, graph.nodes())?, &call.options, call.work)
    }
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// The workspace for `netstar_index_order_*`.
        ///
        /// - `graph` in: the network.
        /// - `minimum` out, optional: the bytes that it needs.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_index_order_workspace_", stringify!($T)))]
        pub unsafe extern "C" fn order_workspace(
            graph: *const netstar_graph<$T>,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let graph = view("graph", graph)?;
                    let size = Index::<$T>::minimum_order_workspace(graph.nodes(), graph.arcs());
                    arg::store_sizes(Workspace::exactly(size), minimum, preferred)
                })
            }
        }

        /// Lists the nodes in a nested-dissection order, from the topology alone. The list is plain data,
        /// which may be stored or sent to another machine.
        ///
        /// - `graph` in: the network.
        /// - `order` out[nodes]: the order; all none after a stop.
        /// - `options` in, optional: when to stop.
        /// - `work` out[work_size]: the workspace.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_index_order_", stringify!($T)))]
        pub unsafe extern "C" fn order(
            graph: *const netstar_graph<$T>,
            order: *mut i32,
            options: *const netstar_matrix_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe { answer(report, || dissect(graph, order, (options, work, work_size))) }
        }

        /// The workspace for `netstar_index_size_*` and `netstar_index_init_*`.
        ///
        /// - `graph` in: the network.
        /// - `minimum` out, optional: the bytes that it needs.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_index_workspace_", stringify!($T)))]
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
                    let size = Index::<$T>::minimum_workspace(graph.nodes(), graph.arcs());
                    arg::store_sizes(Workspace::exactly(size), minimum, preferred)
                })
            }
        }

        /// Tells, in near-linear time, the size of an index on this order and the workspace of its queries
        /// and numeric passes. That covers tables with no more sources or targets than there are nodes.
        ///
        /// - `graph` in: the network.
        /// - `order` in[nodes]: each node once, as from `netstar_index_order_*`.
        /// - `analysis` out: the sizes and the operation count.
        /// - `work` out[work_size]: the workspace.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_index_size_", stringify!($T)))]
        pub unsafe extern "C" fn size(
            graph: *const netstar_graph<$T>,
            order: *const i32,
            analysis: *mut netstar_matrix_analysis,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe { answer(report, || measure((graph, order), analysis, (work, work_size))) }
        }

        /// Builds an index for the topology, with its `no_transit` nodes, and runs the numeric pass.
        ///
        /// - `graph` in: the network.
        /// - `order` in[nodes]: each node once, as from `netstar_index_order_*`.
        /// - `index` out[index_size]: the index.
        /// - `index_size` in: bytes in `index`.
        /// - `options` in, optional: when to stop, and where a negative cycle goes.
        /// - `work` out[work_size]: the workspace.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_index_init_", stringify!($T)))]
        pub unsafe extern "C" fn init(
            graph: *const netstar_graph<$T>,
            order: *const i32,
            index: *mut c_void,
            index_size: usize,
            options: *const netstar_matrix_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe { answer(report, || prepare((graph, order), (index, index_size), (options, work, work_size))) }
        }

        /// Runs the numeric pass for the lengths that `graph` now has. If it ends in a negative cycle, an
        /// overflow or a stop, queries are refused until a later pass succeeds.
        ///
        /// - `graph` in: the network.
        /// - `index` inout[index_size]: the index.
        /// - `index_size` in: bytes in `index`.
        /// - `options` in, optional: when to stop, and where a negative cycle goes.
        /// - `work` out[work_size]: the workspace.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_index_customize_", stringify!($T)))]
        pub unsafe extern "C" fn customize(
            graph: *const netstar_graph<$T>,
            index: *mut c_void,
            index_size: usize,
            options: *const netstar_matrix_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe { answer(report, || refill(graph, (index, index_size), (options, work, work_size))) }
        }

        /// Finds a shortest route. Like the other queries it only reads the index, which threads may share.
        ///
        /// - `graph` in: the network.
        /// - `index` in[index_size]: the index, with the lengths of `graph`.
        /// - `index_size` in: bytes in `index`.
        /// - `source` in: the first node of the route.
        /// - `target` in: its last node.
        /// - `distance` out, optional: the route's length; `NETSTAR_INF_*` if there is no answer.
        /// - `path_nodes` out[path_size], optional: its `report.count + 1` nodes.
        /// - `path_arcs` out[path_size], optional: its `report.count` arcs.
        /// - `path_size` in: entries in each; the number of nodes always suffices.
        /// - `options` in, optional: when to stop.
        /// - `work` out[work_size]: the workspace.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: `count` is the route's number of arcs, if a path was asked for.
        #[unsafe(export_name = concat!("netstar_index_route_", stringify!($T)))]
        pub unsafe extern "C" fn route(
            graph: *const netstar_graph<$T>,
            index: *const c_void,
            index_size: usize,
            source: i32,
            target: i32,
            distance: *mut $T,
            path_nodes: *mut i32,
            path_arcs: *mut i32,
            path_size: i32,
            options: *const netstar_matrix_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let route = (distance, path_nodes, path_arcs, path_size);
                    find_route((graph, index, index_size), (source, target), route, (options, work, work_size))
                })
            }
        }

        /// Finds the distance from one node to all.
        ///
        /// - `graph` in: the network.
        /// - `index` in[index_size]: the index, with the lengths of `graph`.
        /// - `index_size` in: bytes in `index`.
        /// - `root` in: where the paths start.
        /// - `distance` out[nodes]: the distances.
        /// - `options` in, optional: when to stop.
        /// - `work` out[work_size]: the workspace.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_index_distances_", stringify!($T)))]
        pub unsafe extern "C" fn distances(
            graph: *const netstar_graph<$T>,
            index: *const c_void,
            index_size: usize,
            root: i32,
            distance: *mut $T,
            options: *const netstar_matrix_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    find_distances((graph, index, index_size), (root, distance), (options, work, work_size))
                })
            }
        }

        /// `netstar_table_*` from the index.
        ///
        /// - `graph` in: the network.
        /// - `index` in[index_size]: the index, with the lengths of `graph`.
        /// - `index_size` in: bytes in `index`.
        /// - `source_count` in: the number of rows.
        /// - `sources` in[source_count], optional: the node of each row; NULL for all nodes.
        /// - `target_count` in: the number of columns.
        /// - `targets` in[target_count], optional: the node of each column; NULL for all nodes.
        /// - `distance` out[leading, *]: a row for each source and a column for each target.
        /// - `leading` in: the leading dimension.
        /// - `layout` in: `NETSTAR_ROW_MAJOR` or `NETSTAR_COLUMN_MAJOR`.
        /// - `options` in, optional: when to stop, and a second thread.
        /// - `work` out[work_size]: the workspace.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_index_table_", stringify!($T)))]
        pub unsafe extern "C" fn table(
            graph: *const netstar_graph<$T>,
            index: *const c_void,
            index_size: usize,
            source_count: i32,
            sources: *const i32,
            target_count: i32,
            targets: *const i32,
            distance: *mut $T,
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
                    let index = arg::input("index", index.cast(), index_size)?;
                    let ends: TableEnds = [(source_count, sources), (target_count, targets)];
                    let (matrix, call) = ((distance, leading, layout), (options, work, work_size));
                    on_table(graph, ends, matrix, call, |graph, sources, targets, output, options, work| {
                        Reading::open(index, graph)?.table((sources, targets), output, options, work)
                    })
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
