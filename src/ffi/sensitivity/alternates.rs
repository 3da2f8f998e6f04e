//! Loop-free alternates.

use core::ffi::c_void;

use super::{checked, netstar_sensitivity_options, table_size};
use crate::ffi::arguments as arg;
use crate::ffi::graph::{netstar_graph, view};
use crate::ffi::report::{answer, netstar_report};
use crate::sensitivity::alternates::{self, Table};

/// A bit of an alternate's kind: it avoids the nodes of the destination's other next hops.
pub const NETSTAR_ALTERNATE_NODE_PROTECTING: i32 = 1;
/// A bit of an alternate's kind: it is nearer to the destination than the root is.
pub const NETSTAR_ALTERNATE_DOWNSTREAM: i32 = 2;
/// A bit of an alternate's kind: it is itself one of several next hops.
pub const NETSTAR_ALTERNATE_EQUAL_COST: i32 = 4;

const _: () = assert!(
    NETSTAR_ALTERNATE_NODE_PROTECTING == alternates::NODE_PROTECTING
        && NETSTAR_ALTERNATE_DOWNSTREAM == alternates::DOWNSTREAM
        && NETSTAR_ALTERNATE_EQUAL_COST == alternates::EQUAL_COST
);

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// Finds the loop-free alternates of RFC 5286 for each node, at the cost of a tree for each
        /// neighbour. After `NETSTAR_OUTPUT_TOO_SMALL`, `report.needed` is the width that holds them all.
        ///
        /// - `graph` in: the view.
        /// - `root` in: the node that the paths start from.
        /// - `distance` in[nodes]: the distances of a whole tree from `root`.
        /// - `width` in: the entries for each node. The number of arcs out of `root` is always enough.
        /// - `hop` in[width, nodes]: the table that `netstar_hops_*` made with the same options.
        /// - `alternate` out[width, nodes]: for each node its alternates, ascending, then `base - 1`.
        /// - `kind` out[width, nodes], optional: for each alternate, its `NETSTAR_ALTERNATE_*` bits.
        /// - `options` in, optional: when to stop, the tolerance of ties, and whether hops are arcs.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome; `count` is the most alternates of any node.
        #[unsafe(export_name = concat!("netstar_alternates_", stringify!($T)))]
        pub unsafe extern "C" fn solve(
            graph: *const netstar_graph<$T>,
            root: i32,
            distance: *const $T,
            width: i32,
            hop: *const i32,
            alternate: *mut i32,
            kind: *mut i32,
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
                    let mut output = alternates::Output::new(width, arg::output("alternate", alternate, entries)?);
                    output.kind = arg::optional_output("kind", kind, entries)?;
                    let (hop, work) = (arg::input("hop", hop, entries)?, arg::buffer("work", work, work_size)?);
                    alternates::solve(&graph, root, distance, hop, &mut output, &checked(options)?, work)
                })
            }
        }

        /// Checks the distances, the next hops, and that `alternate` holds exactly their alternates, or gives
        /// `NETSTAR_REFUTED` with the node as `element` and the place in its row as `column`. It makes and
        /// proves a tree for each neighbour.
        ///
        /// - `graph` in: the view.
        /// - `root` in: the node that the paths start from.
        /// - `distance` in[nodes]: the distances of a whole tree from `root`.
        /// - `width` in: the entries for each node.
        /// - `hop` in[width, nodes]: the next hops.
        /// - `alternate` in[width, nodes]: the alternates.
        /// - `kind` in[width, nodes], optional: their `NETSTAR_ALTERNATE_*` bits.
        /// - `options` in, optional: when to stop, the tolerance of ties, and whether hops are arcs.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome; `count` is the most alternates of any node.
        #[unsafe(export_name = concat!("netstar_alternates_check_", stringify!($T)))]
        pub unsafe extern "C" fn check(
            graph: *const netstar_graph<$T>,
            root: i32,
            distance: *const $T,
            width: i32,
            hop: *const i32,
            alternate: *const i32,
            kind: *const i32,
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
                    let alternate = arg::input("alternate", alternate, entries)?;
                    let table = Table { width, alternate, kind: arg::optional_input("kind", kind, entries)? };
                    let (hop, work) = (arg::input("hop", hop, entries)?, arg::buffer("work", work, work_size)?);
                    alternates::check_table(&graph, root, distance, hop, table, &checked(options)?, work)
                })
            }
        }

        /// The workspace for `netstar_alternates_*` and its check.
        ///
        /// - `graph` in: the view.
        /// - `minimum` out, optional: the least bytes.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_alternates_workspace_", stringify!($T)))]
        pub unsafe extern "C" fn workspace(
            graph: *const netstar_graph<$T>,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || arg::store_sizes(alternates::workspace(&view("graph", graph)?), minimum, preferred))
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
