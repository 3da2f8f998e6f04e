//! The calls that find a route.

use core::ffi::c_void;

use super::{netstar_route_guide, netstar_route_options, optional_view, read_options};
use crate::ffi::arguments as arg;
use crate::ffi::graph::{netstar_graph, view};
use crate::ffi::report::{answer, netstar_report};
use crate::graph::Graph;
use crate::number::Number;
use crate::route::{self, Options, Output, Query};
use crate::status::Result;

/// The arguments that every call has.
struct Call<T> {
    forward: *const netstar_graph<T>,
    source: i32,
    target: i32,
    distance: *mut T,
    paths: (*mut i32, *mut i32, i32),
    options: *const netstar_route_options<T>,
    query: (*mut c_void, usize),
}

impl<T: Number> Call<T> {
    unsafe fn plain(&self, backward: *const netstar_graph<T>) -> Result {
        // SAFETY: the caller's contract.
        unsafe {
            self.run(|forward, output, options, query| {
                route::solve(forward, &view("backward", backward)?, self.source, self.target, output, options, query)
            })
        }
    }

    unsafe fn named(&self, method: i32, backward: *const netstar_graph<T>) -> Result {
        // SAFETY: the caller's contract.
        unsafe {
            self.run(|forward, output, options, query| {
                let (method, backward) = (arg::method(method)?, optional_view(backward)?);
                route::solve_with(method, forward, backward.as_ref(), self.source, self.target, output, options, query)
            })
        }
    }

    unsafe fn guided(&self, guide: *const netstar_route_guide<T>) -> Result {
        // SAFETY: the caller's contract.
        unsafe {
            self.run(|forward, output, options, query| {
                let guide = arg::reference("guide", guide)?.get()?;
                route::solve_guided(forward, &guide, self.source, self.target, output, options, query)
            })
        }
    }

    #[inline(always)]
    unsafe fn run(
        &self,
        solve: impl FnOnce(&Graph<'_, T>, &mut Output<'_, T>, &Options<'_>, &mut Query<'_, T>) -> Result,
    ) -> Result {
        let (mut output, (path_nodes, path_arcs, path_size)) = (Output::new(), self.paths);
        // SAFETY: the caller's contract, by which only these calls write to a query object.
        unsafe {
            arg::store(self.distance, output.distance);
            let (forward, size) = (view("forward", self.forward)?, arg::count("path_size", path_size)?);
            let (options, potential, lower_bound) = read_options(self.options, forward.nodes())?;
            arg::store(lower_bound, output.lower_bound);
            output.path_nodes = arg::optional_output("path_nodes", path_nodes, size)?;
            output.path_arcs = arg::optional_output("path_arcs", path_arcs, size)?;
            output.potential = potential;
            let mut query = Query::resume(arg::buffer("query", self.query.0, self.query.1)?);
            let report = solve(&forward, &mut output, &options, &mut query)?;
            arg::store(self.distance, output.distance);
            arg::store(lower_bound, output.lower_bound);
            Ok(report)
        }
    }
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// Finds a shortest route by the default method, at the cost of what its search touches. It is
        /// fastest when both stars are sorted.
        ///
        /// - `forward` in: the network.
        /// - `backward` in: `forward` reversed; for an undirected network, `forward` itself.
        /// - `source` in: the first node of the route.
        /// - `target` in: its last node.
        /// - `distance` out, optional: the route's length; `NETSTAR_INF_*` if there is no answer.
        /// - `path_nodes` out[path_size], optional: its `report.count + 1` nodes.
        /// - `path_arcs` out[path_size], optional: its `report.count` arcs, in `forward`.
        /// - `path_size` in: entries in each; the number of nodes always suffices.
        /// - `options` in, optional: a step limit, a second thread, a proof, a bound.
        /// - `query` inout[query_size]: the query object.
        /// - `query_size` in: bytes in `query`.
        /// - `report` out, optional: `steps` counts scans, and `count` the arcs of the route.
        #[unsafe(export_name = concat!("netstar_route_", stringify!($T)))]
        pub unsafe extern "C" fn plain(
            forward: *const netstar_graph<$T>,
            backward: *const netstar_graph<$T>,
            source: i32,
            target: i32,
            distance: *mut $T,
            path_nodes: *mut i32,
            path_arcs: *mut i32,
            path_size: i32,
            options: *const netstar_route_options<$T>,
            query: *mut c_void,
            query_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let (paths, query) = ((path_nodes, path_arcs, path_size), (query, query_size));
                    Call { forward, source, target, distance, paths, options, query }.plain(backward)
                })
            }
        }

        /// Finds a route by a named method. The three heuristics return `NETSTAR_HEURISTIC`, and their bound
        /// through the options.
        ///
        /// - `method` in: a `NETSTAR_METHOD_*`.
        /// - `forward` in: the network.
        /// - `backward` in, optional: `forward` reversed; the methods that grow one tree need none.
        /// - `source` in: the first node of the route.
        /// - `target` in: its last node.
        /// - `distance` out, optional: the route's length; `NETSTAR_INF_*` if there is no answer.
        /// - `path_nodes` out[path_size], optional: its `report.count + 1` nodes.
        /// - `path_arcs` out[path_size], optional: its `report.count` arcs, in `forward`.
        /// - `path_size` in: entries in each; the number of nodes always suffices.
        /// - `options` in, optional: a step limit, a second thread, a proof, a bound.
        /// - `query` inout[query_size]: the query object.
        /// - `query_size` in: bytes in `query`.
        /// - `report` out, optional: `steps` counts scans, and `count` the arcs of the route.
        #[unsafe(export_name = concat!("netstar_route_method_", stringify!($T)))]
        pub unsafe extern "C" fn named(
            method: i32,
            forward: *const netstar_graph<$T>,
            backward: *const netstar_graph<$T>,
            source: i32,
            target: i32,
            distance: *mut $T,
            path_nodes: *mut i32,
            path_arcs: *mut i32,
            path_size: i32,
            options: *const netstar_route_options<$T>,
            query: *mut c_void,
            query_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let (paths, query) = ((path_nodes, path_arcs, path_size), (query, query_size));
                    Call { forward, source, target, distance, paths, options, query }.named(method, backward)
                })
            }
        }

        /// Finds a shortest route by one tree that the caller's lower bounds draw towards the target (A*).
        ///
        /// - `forward` in: the network.
        /// - `guide` in: the bounds; the target's must be zero.
        /// - `source` in: the first node of the route.
        /// - `target` in: its last node.
        /// - `distance` out, optional: the route's length; `NETSTAR_INF_*` if there is no answer.
        /// - `path_nodes` out[path_size], optional: its `report.count + 1` nodes.
        /// - `path_arcs` out[path_size], optional: its `report.count` arcs, in `forward`.
        /// - `path_size` in: entries in each; the number of nodes always suffices.
        /// - `options` in, optional: a step limit, a second thread, a proof, a bound.
        /// - `query` inout[query_size]: the query object.
        /// - `query_size` in: bytes in `query`.
        /// - `report` out, optional: `steps` counts scans, and `count` the arcs of the route.
        #[unsafe(export_name = concat!("netstar_route_guided_", stringify!($T)))]
        pub unsafe extern "C" fn guided(
            forward: *const netstar_graph<$T>,
            guide: *const netstar_route_guide<$T>,
            source: i32,
            target: i32,
            distance: *mut $T,
            path_nodes: *mut i32,
            path_arcs: *mut i32,
            path_size: i32,
            options: *const netstar_route_options<$T>,
            query: *mut c_void,
            query_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let (paths, query) = ((path_nodes, path_arcs, path_size), (query, query_size));
                    Call { forward, source, target, distance, paths, options, query }.guided(guide)
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
