//! Repairing a tree after some lengths changed.

use core::ffi::c_void;

use super::{Basics, netstar_sensitivity_options};
use crate::ffi::arguments as arg;
use crate::ffi::graph::{netstar_graph, view};
use crate::ffi::report::{answer, answer_with, netstar_report};
use crate::number::Number;
use crate::sensitivity::hops;
use crate::sensitivity::repair::{self, Output, Repair};
use crate::status::Verdict;

/// The arguments that both repairs take.
struct Call<'a, T> {
    repair: Repair<'a, T>,
    arcs: &'a [i32],
    output: Output<'a, T>,
}

impl<T: Number> Call<'_, T> {
    #[inline(always)]
    unsafe fn new(
        verdict: &mut Verdict,
        nodes: usize,
        (repair, repair_size): (*mut c_void, usize),
        (count, arcs): (i32, *const i32),
        (distance, pred_node, pred_arc): (*mut T, *mut i32, *mut i32),
        (width, hop): (i32, *mut i32),
        changed: *mut i32,
    ) -> Option<Self> {
        let (width, count) = (verdict.count("width", width)?, verdict.count("count", count)?);
        // SAFETY: the caller's contract, by which only our calls write to a prepared buffer.
        unsafe {
            let hop = verdict.optional_output("hop", hop, width.saturating_mul(nodes))?;
            let output = Output {
                distance: verdict.output("distance", distance, nodes)?,
                pred_arc: verdict.output("pred_arc", pred_arc, nodes)?,
                pred_node: verdict.optional_output("pred_node", pred_node, nodes)?,
                hops: hop.map(|hop| hops::Output::new(width, hop)),
                changed: verdict.optional_output("changed", changed, nodes)?,
            };
            let repair = Repair::reopen(verdict.output("repair", repair.cast(), repair_size)?);
            Some(Self { repair, arcs: verdict.input("arcs", arcs, count)?, output })
        }
    }
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// Proves a tree optimal and prepares `repair` for it, in linear time. Call it again after the
        /// `no_transit` flags change.
        ///
        /// - `graph` in: the view.
        /// - `root` in: the node that the paths start from.
        /// - `distance` in[nodes]: the distances of a whole tree from `root`.
        /// - `pred_arc` in[nodes]: the last arc of each node's path in that tree.
        /// - `repair` out[repair_size]: sized by `netstar_repair_size_*`; unprepared after an error.
        /// - `repair_size` in: bytes in `repair`.
        /// - `options` in, optional: the tolerance of ties.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_repair_init_", stringify!($T)))]
        pub unsafe extern "C" fn init(
            graph: *const netstar_graph<$T>,
            root: i32,
            distance: *const $T,
            pred_arc: *const i32,
            repair: *mut c_void,
            repair_size: usize,
            options: *const netstar_sensitivity_options,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer_with(report, |verdict| {
                    let Basics { graph, options } = &Basics::new(verdict, graph, options)?;
                    let distance = verdict.input("distance", distance, graph.nodes())?;
                    let tree = (root, distance, verdict.input("pred_arc", pred_arc, graph.nodes())?);
                    let repair = verdict.output("repair", repair.cast(), repair_size)?;
                    Repair::checked(verdict, graph, tree, options, repair).map(drop)
                })
            }
        }

        /// Updates a tree and its next hops in place, after `netstar_graph_set_lengths_*` changed some
        /// arcs. `NETSTAR_OUTPUT_TOO_SMALL` leaves the tree repaired and the table to be made anew. Any
        /// other error leaves both as they were, and the next repair catches up.
        ///
        /// - `graph` in: the view, with the new lengths.
        /// - `repair` inout[repair_size]: as `netstar_repair_init_*` prepared it.
        /// - `repair_size` in: bytes in `repair`.
        /// - `count` in: the number of arcs listed.
        /// - `arcs` in[count]: every arc whose length changed since the last repair, in any order.
        /// - `distance` inout[nodes]: the tree's distances.
        /// - `pred_node` inout[nodes], optional: the tree's predecessors.
        /// - `pred_arc` inout[nodes]: the tree's arcs.
        /// - `width` in: the entries for each node in `hop`.
        /// - `hop` inout[width, nodes], optional: the table that `netstar_hops_*` made with the same options.
        /// - `changed` out[nodes], optional: the nodes whose distance, arc or next hops changed; or the arcs of a negative cycle.
        /// - `options` in, optional: when to stop, the tolerance of ties, and whether hops are arcs.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome; `count` is the number of nodes that changed.
        #[unsafe(export_name = concat!("netstar_repair_", stringify!($T)))]
        pub unsafe extern "C" fn solve(
            graph: *const netstar_graph<$T>,
            repair: *mut c_void,
            repair_size: usize,
            count: i32,
            arcs: *const i32,
            distance: *mut $T,
            pred_node: *mut i32,
            pred_arc: *mut i32,
            width: i32,
            hop: *mut i32,
            changed: *mut i32,
            options: *const netstar_sensitivity_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer_with(report, |verdict| {
                    let Basics { graph, options } = &Basics::new(verdict, graph, options)?;
                    let (state, tree) = ((repair, repair_size), (distance, pred_node, pred_arc));
                    let mut call =
                        Call::new(verdict, graph.nodes(), state, (count, arcs), tree, (width, hop), changed)?;
                    let work = verdict.output("work", work.cast(), work_size)?;
                    call.repair.solve_with_verdict(verdict, graph, call.arcs, &mut call.output, options, work)
                })
            }
        }

        /// `netstar_repair_*` for firmware: it links no tree solver and needs no workspace, but refuses
        /// negative lengths.
        ///
        /// - `graph` in: the view, with the new lengths.
        /// - `repair` inout[repair_size]: as `netstar_repair_init_*` prepared it.
        /// - `repair_size` in: bytes in `repair`.
        /// - `count` in: the number of arcs listed.
        /// - `arcs` in[count]: every arc whose length changed since the last repair, in any order.
        /// - `distance` inout[nodes]: the tree's distances.
        /// - `pred_node` inout[nodes], optional: the tree's predecessors.
        /// - `pred_arc` inout[nodes]: the tree's arcs.
        /// - `width` in: the entries for each node in `hop`.
        /// - `hop` inout[width, nodes], optional: the table that `netstar_hops_*` made with the same options.
        /// - `changed` out[nodes], optional: the nodes whose distance, arc or next hops changed; or the arcs of a negative cycle.
        /// - `options` in, optional: when to stop, the tolerance of ties, and whether hops are arcs.
        /// - `report` out, optional: the outcome; `count` is the number of nodes that changed.
        #[unsafe(export_name = concat!("netstar_repair_heap_", stringify!($T)))]
        pub unsafe extern "C" fn solve_heap(
            graph: *const netstar_graph<$T>,
            repair: *mut c_void,
            repair_size: usize,
            count: i32,
            arcs: *const i32,
            distance: *mut $T,
            pred_node: *mut i32,
            pred_arc: *mut i32,
            width: i32,
            hop: *mut i32,
            changed: *mut i32,
            options: *const netstar_sensitivity_options,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer_with(report, |verdict| {
                    let Basics { graph, options } = &Basics::new(verdict, graph, options)?;
                    let (state, tree) = ((repair, repair_size), (distance, pred_node, pred_arc));
                    let mut call =
                        Call::new(verdict, graph.nodes(), state, (count, arcs), tree, (width, hop), changed)?;
                    call.repair.solve_heap_with_verdict(verdict, graph, call.arcs, &mut call.output, options)
                })
            }
        }

        /// The bytes of the buffer that lasts between repairs.
        ///
        /// - `graph` in: the view.
        /// - `minimum` out, optional: the bytes.
        /// - `preferred` out, optional: the same.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_repair_size_", stringify!($T)))]
        pub unsafe extern "C" fn size(
            graph: *const netstar_graph<$T>,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || arg::store_sizes(repair::repair_size(&view("graph", graph)?), minimum, preferred))
            }
        }

        /// The workspace for `netstar_repair_*`.
        ///
        /// - `graph` in: the view.
        /// - `minimum` out, optional: the least bytes.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_repair_workspace_", stringify!($T)))]
        pub unsafe extern "C" fn workspace(
            graph: *const netstar_graph<$T>,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || arg::store_sizes(repair::workspace(&view("graph", graph)?), minimum, preferred))
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
