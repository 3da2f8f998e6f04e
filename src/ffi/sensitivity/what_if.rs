//! The tree at every length of one arc.

use core::ffi::c_void;

use super::{checked, given, link, netstar_sensitivity_options};
use crate::ffi::arguments as arg;
use crate::ffi::graph::{netstar_graph, view};
use crate::ffi::report::{answer, netstar_report};
use crate::sensitivity::what_if::{self, Claim};
use crate::tree;

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// Lists the nodes that change route as one arc's length varies, with the critical value below
        /// which each uses the arc, and prepares `what_if` for `netstar_what_if_tree_*`.
        ///
        /// - `graph` in: the view.
        /// - `root` in: the node that the paths start from.
        /// - `distance` in[nodes]: the distances of a whole tree from `root`.
        /// - `pred_arc` in[nodes]: the last arc of each node's path in that tree.
        /// - `arc` in: the arc, or `base - 1` for one that is not yet built.
        /// - `tail` in: the node that the new arc would leave; otherwise ignored.
        /// - `head` in: the node that the new arc would lead to; otherwise ignored.
        /// - `node` out[nodes]: the nodes, by descending critical value, then ascending.
        /// - `value` out[nodes]: their critical values; `NETSTAR_INF_*` for a node that is cut off without the arc.
        /// - `lowest` out, optional: zero, or the length below which a negative cycle appears.
        /// - `what_if` out[what_if_size]: sized by `netstar_what_if_size_*`; unprepared after an error.
        /// - `what_if_size` in: bytes in `what_if`.
        /// - `options` in, optional: when to stop, the tolerance of ties, and whether lengths go below zero.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome; `count` is the number of nodes listed.
        #[unsafe(export_name = concat!("netstar_what_if_", stringify!($T)))]
        pub unsafe extern "C" fn solve(
            graph: *const netstar_graph<$T>,
            root: i32,
            distance: *const $T,
            pred_arc: *const i32,
            arc: i32,
            tail: i32,
            head: i32,
            node: *mut i32,
            value: *mut $T,
            lowest: *mut $T,
            what_if: *mut c_void,
            what_if_size: usize,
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
                    let (node, value) =
                        (arg::output("node", node, graph.nodes())?, arg::output("value", value, graph.nodes())?);
                    let (mut output, link) = (what_if::Output::new(node, value), link(graph.base(), arc, tail, head));
                    let analysis = arg::buffer("what_if", what_if, what_if_size)?;
                    let work = arg::buffer("work", work, work_size)?;
                    let done =
                        what_if::solve(&graph, root, tree, link, &mut output, analysis, &checked(options)?, work)?;
                    arg::store(lowest, output.lowest);
                    Ok(done)
                })
            }
        }

        /// Checks the tree, `lowest`, and that the list holds exactly the critical values in their order, or
        /// gives `NETSTAR_REFUTED`. It takes linear time, plus one tree if no path leads to the arc's head.
        ///
        /// - `graph` in: the view.
        /// - `root` in: the node that the paths start from.
        /// - `distance` in[nodes]: the distances of a whole tree from `root`.
        /// - `pred_arc` in[nodes]: the last arc of each node's path in that tree.
        /// - `arc` in: the arc, or `base - 1` for one that is not yet built.
        /// - `tail` in: the node that the new arc would leave; otherwise ignored.
        /// - `head` in: the node that the new arc would lead to; otherwise ignored.
        /// - `count` in: the `count` of the solver's report.
        /// - `node` in[count]: the nodes that change route.
        /// - `value` in[count]: their critical values.
        /// - `lowest` in: the least length that the arc may have.
        /// - `options` in, optional: when to stop, the tolerance of ties, and whether lengths go below zero.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_what_if_check_", stringify!($T)))]
        pub unsafe extern "C" fn check(
            graph: *const netstar_graph<$T>,
            root: i32,
            distance: *const $T,
            pred_arc: *const i32,
            arc: i32,
            tail: i32,
            head: i32,
            count: i32,
            node: *const i32,
            value: *const $T,
            lowest: $T,
            options: *const netstar_sensitivity_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let graph = view("graph", graph)?;
                    let (tree, link) = (given(&graph, distance, pred_arc)?, link(graph.base(), arc, tail, head));
                    let count = arg::up_to("count", count, graph.nodes() as i32)?;
                    let (node, value) = (arg::input("node", node, count)?, arg::input("value", value, count)?);
                    let (claim, work) = (Claim { node, value, lowest }, arg::buffer("work", work, work_size)?);
                    what_if::check_claim(&graph, root, tree, link, claim, &checked(options)?, work)
                })
            }
        }

        /// Gives the whole tree at one length of the analysed arc, with no search. A new arc has the
        /// number after the graph's last.
        ///
        /// - `graph` in: the view, with the lengths that it had for the analysis.
        /// - `what_if` inout[what_if_size]: as `netstar_what_if_*` prepared it.
        /// - `what_if_size` in: bytes in `what_if`.
        /// - `length` in: the arc's length; `NETSTAR_INF_*` closes it.
        /// - `distance` out[nodes]: the distances.
        /// - `pred_node` out[nodes], optional: the node before each on its path, or `base - 1`.
        /// - `pred_arc` out[nodes], optional: the last arc of each path, or `base - 1`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_what_if_tree_", stringify!($T)))]
        pub unsafe extern "C" fn tree_at(
            graph: *const netstar_graph<$T>,
            what_if: *mut c_void,
            what_if_size: usize,
            length: $T,
            distance: *mut $T,
            pred_node: *mut i32,
            pred_arc: *mut i32,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let graph = view("graph", graph)?;
                    let mut output = tree::Output::new(arg::output("distance", distance, graph.nodes())?);
                    output.pred_node = arg::optional_output("pred_node", pred_node, graph.nodes())?;
                    output.pred_arc = arg::optional_output("pred_arc", pred_arc, graph.nodes())?;
                    what_if::tree_at(&graph, arg::buffer("what_if", what_if, what_if_size)?, length, &mut output)
                })
            }
        }

        /// The bytes of an analysis.
        ///
        /// - `graph` in: the view.
        /// - `minimum` out, optional: the bytes.
        /// - `preferred` out, optional: the same.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_what_if_size_", stringify!($T)))]
        pub unsafe extern "C" fn size(
            graph: *const netstar_graph<$T>,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || arg::store_sizes(what_if::what_if_size(&view("graph", graph)?), minimum, preferred))
            }
        }

        /// The workspace for `netstar_what_if_*` and its check.
        ///
        /// - `graph` in: the view.
        /// - `minimum` out, optional: the least bytes.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_what_if_workspace_", stringify!($T)))]
        pub unsafe extern "C" fn workspace(
            graph: *const netstar_graph<$T>,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || arg::store_sizes(what_if::workspace(&view("graph", graph)?), minimum, preferred))
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
