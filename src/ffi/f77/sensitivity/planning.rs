//! Ranges and what-if.

use super::super::value;
use super::{given, on_graph, with_parts};
use crate::ffi::arguments as arg;
use crate::ffi::sensitivity::{link, one_range};
use crate::graph::Graph;
use crate::number::Number;
use crate::sensitivity::{Options, ranges, what_if};
use crate::tree;
use crate::work::Workspace;

fn one_range_parts<T: Number>(graph: &Graph<'_, T>) -> (usize, usize, Workspace) {
    (graph.nodes(), 0, Workspace::exactly(ranges::minimum_workspace::<T>(graph.nodes(), 0)))
}

fn what_if_parts<T: Number>(graph: &Graph<'_, T>) -> (usize, usize, Workspace) {
    (graph.nodes(), what_if::what_if_size(graph).minimum, what_if::workspace(graph))
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// `NETSTAR_F77_RANGES_*(.., ROOT, DIST, PRED, LOWER, UPPER, LOARC, UPARC, WORK, LWORK, INFO)`: the
        /// limits of every arc, and the arcs that enter the tree past them.
        #[unsafe(export_name = concat!("netstar_f77_ranges_", stringify!($T), "_"))]
        pub unsafe extern "C" fn f77_ranges(
            nodes: *const i32,
            first: *const i32,
            head: *const i32,
            length: *const $T,
            root: *const i32,
            distance: *const $T,
            pred_node: *const i32,
            lower: *mut $T,
            upper: *mut $T,
            lower_arc: *mut i32,
            upper_arc: *mut i32,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            let names = "nodes first head length root distance pred_node lower upper lower_arc upper_arc work lwork";
            // SAFETY: the caller's contract.
            unsafe {
                on_graph(info, names, (nodes, first, head, length), |graph| {
                    with_parts((work, lwork), (graph.nodes(), 0, ranges::workspace(graph)), |pred_arc, _, work| {
                        let ((root, tree), arcs) = (given(graph, (root, distance, pred_node), pred_arc)?, graph.arcs());
                        let (lower, upper) = (arg::output("lower", lower, arcs)?, arg::output("upper", upper, arcs)?);
                        let mut output = ranges::Output::new(lower, upper);
                        output.lower_arc = Some(arg::output("lower_arc", lower_arc, arcs)?);
                        output.upper_arc = Some(arg::output("upper_arc", upper_arc, arcs)?);
                        ranges::solve(graph, root, tree, &mut output, &Options::default(), work)
                    })
                })
            }
        }

        /// `NETSTAR_F77_RANGES_ARC_*(.., ROOT, DIST, PRED, ARC, LOWER, UPPER, LOARC, UPARC, WORK, LWORK, INFO)`:
        /// the same for `ARC` alone, as four scalars.
        #[unsafe(export_name = concat!("netstar_f77_ranges_arc_", stringify!($T), "_"))]
        pub unsafe extern "C" fn f77_ranges_arc(
            nodes: *const i32,
            first: *const i32,
            head: *const i32,
            length: *const $T,
            root: *const i32,
            distance: *const $T,
            pred_node: *const i32,
            arc: *const i32,
            lower: *mut $T,
            upper: *mut $T,
            lower_arc: *mut i32,
            upper_arc: *mut i32,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            let names =
                "nodes first head length root distance pred_node arc lower upper lower_arc upper_arc work lwork";
            // SAFETY: the caller's contract.
            unsafe {
                on_graph(info, names, (nodes, first, head, length), |graph| {
                    with_parts((work, lwork), one_range_parts(graph), |pred_arc, _, work| {
                        let tree = given(graph, (root, distance, pred_node), pred_arc)?;
                        let range = (lower, upper, lower_arc, upper_arc);
                        one_range(graph, tree, value("arc", arc)?, range, &Options::default(), work)
                    })
                })
            }
        }

        /// `NETSTAR_F77_WHAT_IF_*(.., ROOT, DIST, PRED, ARC, FROM, TO, TOTAL, NODE, CRIT, LOWEST, WORK, LWORK,
        /// INFO)`: the critical values of `ARC`, or if that is 0 of a new arc. `WORK` keeps the analysis.
        #[unsafe(export_name = concat!("netstar_f77_what_if_", stringify!($T), "_"))]
        pub unsafe extern "C" fn f77_what_if(
            nodes: *const i32,
            first: *const i32,
            head: *const i32,
            length: *const $T,
            root: *const i32,
            distance: *const $T,
            pred_node: *const i32,
            arc: *const i32,
            from: *const i32,
            to: *const i32,
            total: *mut i32,
            node: *mut i32,
            critical: *mut $T,
            lowest: *mut $T,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            let names =
                "nodes first head length root distance pred_node arc from to total node critical lowest work lwork";
            // SAFETY: the caller's contract.
            unsafe {
                on_graph(info, names, (nodes, first, head, length), |graph| {
                    with_parts((work, lwork), what_if_parts(graph), |pred_arc, analysis, work| {
                        let ((root, tree), nodes) =
                            (given(graph, (root, distance, pred_node), pred_arc)?, graph.nodes());
                        let link = link(graph.base(), value("arc", arc)?, value("from", from)?, value("to", to)?);
                        let (node, critical) =
                            (arg::output("node", node, nodes)?, arg::output("critical", critical, nodes)?);
                        let mut output = what_if::Output::new(node, critical);
                        let outcome =
                            what_if::solve(graph, root, tree, link, &mut output, analysis, &Options::default(), work);
                        let done = outcome.map_err(|error| match error.argument() {
                            "tail" => error.renamed("from"),
                            "head" => error.renamed("to"),
                            _ => error,
                        })?;
                        arg::store(total, done.count as i32);
                        arg::store(lowest, output.lowest);
                        Ok(done)
                    })
                })
            }
        }

        /// `NETSTAR_F77_WHAT_IF_TREE_*(.., AT, DIST, PRED, WORK, LWORK, INFO)`: the tree when the arc
        /// analysed in `WORK` has length `AT`.
        #[unsafe(export_name = concat!("netstar_f77_what_if_tree_", stringify!($T), "_"))]
        pub unsafe extern "C" fn f77_what_if_tree(
            nodes: *const i32,
            first: *const i32,
            head: *const i32,
            length: *const $T,
            at: *const $T,
            distance: *mut $T,
            pred_node: *mut i32,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            let names = "nodes first head length at distance pred_node work lwork";
            // SAFETY: the caller's contract.
            unsafe {
                on_graph(info, names, (nodes, first, head, length), |graph| {
                    with_parts((work, lwork), what_if_parts(graph), |_, analysis, _| {
                        let mut output = tree::Output::new(arg::output("distance", distance, graph.nodes())?);
                        output.pred_node = Some(arg::output("pred_node", pred_node, graph.nodes())?);
                        let outcome = what_if::tree_at(graph, analysis, value("at", at)?, &mut output);
                        outcome.map_err(|error| if error.argument() == "length" { error.renamed("at") } else { error })
                    })
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
