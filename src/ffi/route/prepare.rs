//! The calls before and after a route: the query object, the guide and the checker.

use core::ffi::c_void;

use super::{netstar_route_guide, optional_view};
use crate::ffi::arguments as arg;
use crate::ffi::graph::{netstar_graph, view};
use crate::ffi::report::{answer, netstar_report};
use crate::number::Number;
use crate::route::{self, Guide, Query};
use crate::status::{Report, Result};

unsafe fn prepare_query<T: Number>(
    forward: *const netstar_graph<T>,
    backward: *const netstar_graph<T>,
    query: &mut [u8],
) -> Result {
    // Whatever fails below, the buffer no longer passes for a query object.
    crate::work::state::create(query);
    // SAFETY: the caller's contract.
    let (forward, backward) = unsafe { (view("forward", forward)?, optional_view(backward)?) };
    Query::new(&forward, backward.as_ref(), query).map(|_| Report::DONE)
}

unsafe fn prepare_guide<T: Number>(
    guide: *mut netstar_route_guide<T>,
    forward: *const netstar_graph<T>,
    bounds: *const T,
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let guide = arg::mutable("guide", guide)?;
        guide.tag = 0;
        let forward = view("forward", forward)?;
        guide.set(Guide::new(&forward, arg::input("bounds", bounds, forward.nodes())?)?);
    }
    Ok(Report::DONE)
}

unsafe fn judge<T: Number>(
    forward: *const netstar_graph<T>,
    (source, target, distance): (i32, i32, T),
    (count, path_arcs): (i32, *const i32),
    potential: *const T,
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let forward = view("forward", forward)?;
        let path_arcs = arg::list("path_arcs", path_arcs, count)?;
        let potential = arg::optional_input("potential", potential, forward.nodes())?;
        route::check(&forward, source, target, distance, path_arcs, potential)
    }
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// The size of a query object for a method. It also serves every method that needs no more.
        ///
        /// - `method` in: a `NETSTAR_METHOD_*`.
        /// - `forward` in: the network.
        /// - `minimum` out, optional: the bytes that it needs.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_route_query_size_", stringify!($T)))]
        pub unsafe extern "C" fn query_size(
            method: i32,
            forward: *const netstar_graph<$T>,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let sizes = route::query_size(arg::method(method)?, &view("forward", forward)?)?;
                    arg::store_sizes(sizes, minimum, preferred)
                })
            }
        }

        /// Prepares a query object in linear time, and checks that one star is the other reversed. It serves
        /// one call at a time. Lengths may change between calls, in both stars alike.
        ///
        /// - `forward` in: the network.
        /// - `backward` in, optional: `forward` reversed; the methods that grow one tree need none.
        /// - `query` out[query_size]: the query object; unprepared after an error.
        /// - `query_size` in: bytes in `query`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_route_query_init_", stringify!($T)))]
        pub unsafe extern "C" fn query_init(
            forward: *const netstar_graph<$T>,
            backward: *const netstar_graph<$T>,
            query: *mut c_void,
            query_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe { answer(report, || prepare_query(forward, backward, arg::buffer("query", query, query_size)?)) }
        }

        /// Checks in linear time that lower bounds are consistent: none is negative, or more than an arc's
        /// length above the bound at the arc's head. The view serves every target whose bound is zero, until
        /// a length or a `no_transit` flag changes.
        ///
        /// - `guide` out: the view; unprepared after an error.
        /// - `forward` in: the network.
        /// - `bounds` in[nodes], kept: no node is nearer to the target; `NETSTAR_INF_*` if it cannot reach it.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_route_guide_init_", stringify!($T)))]
        pub unsafe extern "C" fn guide_init(
            guide: *mut netstar_route_guide<$T>,
            forward: *const netstar_graph<$T>,
            bounds: *const $T,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe { answer(report, || prepare_guide(guide, forward, bounds)) }
        }

        /// Proves that a route exists, and with `potential` that none is shorter, or gives `NETSTAR_REFUTED`.
        ///
        /// - `forward` in: the network.
        /// - `source` in: the first node of the route.
        /// - `target` in: its last node.
        /// - `distance` in: the route's length; `NETSTAR_INF_*` claims that there is none, and needs `potential`.
        /// - `count` in: the number of its arcs.
        /// - `path_arcs` in[count]: its arcs, in order.
        /// - `potential` in[nodes], optional: from the options of a route, or the distances of a tree from `source`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_route_check_", stringify!($T)))]
        pub unsafe extern "C" fn check(
            forward: *const netstar_graph<$T>,
            source: i32,
            target: i32,
            distance: $T,
            count: i32,
            path_arcs: *const i32,
            potential: *const $T,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe { answer(report, || judge(forward, (source, target, distance), (count, path_arcs), potential)) }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
