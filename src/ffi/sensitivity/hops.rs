//! Equal-cost next hops.

use core::ffi::c_void;

use super::{Basics, checked, netstar_sensitivity_options, table_size};
use crate::ffi::arguments as arg;
use crate::ffi::graph::{netstar_graph, view};
use crate::ffi::report::{answer, answer_with, netstar_report};
use crate::sensitivity::hops;

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// Finds every first hop of a shortest path to each node, from the distances alone. After
        /// `NETSTAR_OUTPUT_TOO_SMALL`, `report.needed` is the width that holds them all.
        ///
        /// - `graph` in: the view.
        /// - `root` in: the node that the paths start from.
        /// - `distance` in[nodes]: the distances of a whole tree from `root`.
        /// - `width` in: the entries for each node. The number of arcs out of `root` is always enough.
        /// - `hop` out[width, nodes]: for each node its next hops, ascending, then `base - 1`.
        /// - `options` in, optional: when to stop, the tolerance of ties, and whether hops are arcs.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome; `count` is the most hops of any node.
        #[unsafe(export_name = concat!("netstar_hops_", stringify!($T)))]
        pub unsafe extern "C" fn solve(
            graph: *const netstar_graph<$T>,
            root: i32,
            distance: *const $T,
            width: i32,
            hop: *mut i32,
            options: *const netstar_sensitivity_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer_with(report, |verdict| {
                    let Basics { graph, options } = &Basics::new(verdict, graph, options)?;
                    let given = (root, verdict.input("distance", distance, graph.nodes())?);
                    let width = verdict.count("width", width)?;
                    let mut output =
                        hops::Output::new(width, verdict.output("hop", hop, width.saturating_mul(graph.nodes()))?);
                    let work = verdict.output("work", work.cast(), work_size)?;
                    hops::solve_with_verdict(verdict, graph, given, &mut output, options, work)
                })
            }
        }

        /// Checks that the distances are shortest and that `hop` holds exactly their next hops.
        ///
        /// - `graph` in: the view.
        /// - `root` in: the node that the paths start from.
        /// - `distance` in[nodes]: the distances of a whole tree from `root`.
        /// - `width` in: the entries for each node.
        /// - `hop` in[width, nodes]: the table.
        /// - `options` in, optional: when to stop, the tolerance of ties, and whether hops are arcs.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_hops_check_", stringify!($T)))]
        pub unsafe extern "C" fn check(
            graph: *const netstar_graph<$T>,
            root: i32,
            distance: *const $T,
            width: i32,
            hop: *const i32,
            options: *const netstar_sensitivity_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let graph = view("graph", graph)?;
                    let distance = arg::input("distance", distance, graph.nodes())?;
                    let (width, entries) = table_size(width, graph.nodes())?;
                    let (hop, work) = (arg::input("hop", hop, entries)?, arg::buffer("work", work, work_size)?);
                    hops::check_table(&graph, root, distance, (width, hop), &checked(options)?, work)
                })
            }
        }

        /// The workspace for `netstar_hops_*` and its check.
        ///
        /// - `graph` in: the view.
        /// - `minimum` out, optional: the least bytes.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_hops_workspace_", stringify!($T)))]
        pub unsafe extern "C" fn workspace(
            graph: *const netstar_graph<$T>,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe { answer(report, || arg::store_sizes(hops::workspace(&view("graph", graph)?), minimum, preferred)) }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
