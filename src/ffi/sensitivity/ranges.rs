//! How far each length may move.

use core::ffi::c_void;

use super::{checked, given, netstar_sensitivity_options, one_range};
use crate::ffi::arguments as arg;
use crate::ffi::graph::{netstar_graph, view};
use crate::ffi::report::{answer, netstar_report};
use crate::sensitivity::ranges::{self, Range};

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// Finds, for every arc, the lengths at which the tree is still a shortest-path tree.
        ///
        /// - `graph` in: the view.
        /// - `root` in: the node that the paths start from.
        /// - `distance` in[nodes]: the distances of a whole tree from `root`.
        /// - `pred_arc` in[nodes]: the last arc of each node's path in that tree.
        /// - `lower` out[arcs]: the least such length; the type's least value or minus infinity for no limit.
        /// - `upper` out[arcs]: the greatest; `NETSTAR_INF_*` for no limit.
        /// - `lower_arc` out[arcs], optional: the arc that enters the tree below `lower`, or `base - 1`.
        /// - `upper_arc` out[arcs], optional: the arc that enters the tree above `upper`, or `base - 1`.
        /// - `options` in, optional: when to stop, the tolerance of ties, and whether lengths go below zero.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_ranges_", stringify!($T)))]
        pub unsafe extern "C" fn solve(
            graph: *const netstar_graph<$T>,
            root: i32,
            distance: *const $T,
            pred_arc: *const i32,
            lower: *mut $T,
            upper: *mut $T,
            lower_arc: *mut i32,
            upper_arc: *mut i32,
            options: *const netstar_sensitivity_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let graph = view("graph", graph)?;
                    let tree = given(&graph, distance, pred_arc)?;
                    let (lower, upper) =
                        (arg::output("lower", lower, graph.arcs())?, arg::output("upper", upper, graph.arcs())?);
                    let mut output = ranges::Output::new(lower, upper);
                    output.lower_arc = arg::optional_output("lower_arc", lower_arc, graph.arcs())?;
                    output.upper_arc = arg::optional_output("upper_arc", upper_arc, graph.arcs())?;
                    ranges::solve(
                        &graph,
                        root,
                        tree,
                        &mut output,
                        &checked(options)?,
                        arg::buffer("work", work, work_size)?,
                    )
                })
            }
        }

        /// Finds the range of one arc, as `netstar_ranges_*` would, in one sweep of the graph.
        ///
        /// - `graph` in: the view.
        /// - `root` in: the node that the paths start from.
        /// - `distance` in[nodes]: the distances of a whole tree from `root`.
        /// - `pred_arc` in[nodes]: the last arc of each node's path in that tree.
        /// - `arc` in: the arc.
        /// - `lower` out, optional: its least length.
        /// - `upper` out, optional: its greatest length.
        /// - `lower_arc` out, optional: the arc that enters the tree below `lower`, or `base - 1`.
        /// - `upper_arc` out, optional: the arc that enters the tree above `upper`, or `base - 1`.
        /// - `options` in, optional: when to stop, the tolerance of ties, and whether lengths go below zero.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_ranges_arc_", stringify!($T)))]
        pub unsafe extern "C" fn solve_arc(
            graph: *const netstar_graph<$T>,
            root: i32,
            distance: *const $T,
            pred_arc: *const i32,
            arc: i32,
            lower: *mut $T,
            upper: *mut $T,
            lower_arc: *mut i32,
            upper_arc: *mut i32,
            options: *const netstar_sensitivity_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let graph = view("graph", graph)?;
                    let tree = given(&graph, distance, pred_arc)?;
                    let (range, work) = ((lower, upper, lower_arc, upper_arc), arg::buffer("work", work, work_size)?);
                    one_range(&graph, (root, tree), arc, range, &checked(options)?, work)
                })
            }
        }

        /// Checks the tree and the range of every arc, by another method than the one that finds them.
        ///
        /// - `graph` in: the view.
        /// - `root` in: the node that the paths start from.
        /// - `distance` in[nodes]: the distances of a whole tree from `root`.
        /// - `pred_arc` in[nodes]: the last arc of each node's path in that tree.
        /// - `lower` in[arcs]: the lower limits.
        /// - `upper` in[arcs]: the upper limits.
        /// - `lower_arc` in[arcs]: the arcs that enter at the lower limits.
        /// - `upper_arc` in[arcs]: the arcs that enter at the upper limits.
        /// - `options` in, optional: when to stop, the tolerance of ties, and whether lengths go below zero.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_ranges_check_", stringify!($T)))]
        pub unsafe extern "C" fn check(
            graph: *const netstar_graph<$T>,
            root: i32,
            distance: *const $T,
            pred_arc: *const i32,
            lower: *const $T,
            upper: *const $T,
            lower_arc: *const i32,
            upper_arc: *const i32,
            options: *const netstar_sensitivity_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let graph = view("graph", graph)?;
                    let tree = given(&graph, distance, pred_arc)?;
                    let arcs = graph.arcs();
                    let limits = [arg::input("lower", lower, arcs)?, arg::input("upper", upper, arcs)?];
                    let entering =
                        [arg::input("lower_arc", lower_arc, arcs)?, arg::input("upper_arc", upper_arc, arcs)?];
                    let work = arg::buffer("work", work, work_size)?;
                    ranges::check_each(
                        &graph,
                        root,
                        tree,
                        &|arc| Range::at(arc, limits, entering),
                        &checked(options)?,
                        work,
                    )
                })
            }
        }

        /// The workspace for `netstar_ranges_*`. It also serves one arc and the check.
        ///
        /// - `graph` in: the view.
        /// - `minimum` out, optional: the least bytes.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_ranges_workspace_", stringify!($T)))]
        pub unsafe extern "C" fn workspace(
            graph: *const netstar_graph<$T>,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || arg::store_sizes(ranges::workspace(&view("graph", graph)?), minimum, preferred))
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
