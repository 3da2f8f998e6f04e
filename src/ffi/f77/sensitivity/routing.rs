//! Next hops, alternates and repair. A table is `HOP(WIDTH, NODES)`, padded with zeros.

use super::super::{count, value, with_work};
use super::{given, on_graph, with_parts};
use crate::ffi::arguments as arg;
use crate::ffi::sensitivity::table_size;
use crate::graph::Graph;
use crate::number::Number;
use crate::sensitivity::repair::{self, Repair};
use crate::sensitivity::{Options, alternates, hops};
use crate::status::{Report, Result};
use crate::work::Workspace;

fn repair_parts<T: Number>(graph: &Graph<'_, T>) -> (usize, usize, Workspace) {
    (graph.nodes(), repair::repair_size(graph).minimum, repair::workspace(graph))
}

/// Stores the report's count, after an error too.
unsafe fn counted(total: *mut i32, outcome: Result) -> Result {
    // SAFETY: the caller's contract.
    unsafe { arg::store(total, outcome.unwrap_or_else(|error| error.report()).count as i32) };
    outcome
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// `NETSTAR_F77_HOPS_*(.., ROOT, DIST, WIDTH, HOP, WORK, LWORK, INFO)`: every next hop to each node.
        #[unsafe(export_name = concat!("netstar_f77_hops_", stringify!($T), "_"))]
        pub unsafe extern "C" fn f77_hops(
            nodes: *const i32,
            first: *const i32,
            head: *const i32,
            length: *const $T,
            root: *const i32,
            distance: *const $T,
            width: *const i32,
            hop: *mut i32,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            let names = "nodes first head length root distance width hop work lwork";
            // SAFETY: the caller's contract.
            unsafe {
                on_graph(info, names, (nodes, first, head, length), |graph| {
                    with_work(
                        work,
                        lwork,
                        || Ok(hops::workspace(graph)),
                        |work| {
                            let (width, entries) = table_size(value("width", width)?, graph.nodes())?;
                            let mut output = hops::Output::new(width, arg::output("hop", hop, entries)?);
                            let distance = arg::input("distance", distance, graph.nodes())?;
                            hops::solve(graph, value("root", root)?, distance, &mut output, &Options::default(), work)
                        },
                    )
                })
            }
        }

        /// `NETSTAR_F77_ALTERNATES_*(.., ROOT, DIST, WIDTH, HOP, ALT, KIND, WORK, LWORK, INFO)`: the
        /// loop-free alternates and their kinds, in tables like `HOP`.
        #[unsafe(export_name = concat!("netstar_f77_alternates_", stringify!($T), "_"))]
        pub unsafe extern "C" fn f77_alternates(
            nodes: *const i32,
            first: *const i32,
            head: *const i32,
            length: *const $T,
            root: *const i32,
            distance: *const $T,
            width: *const i32,
            hop: *const i32,
            alternate: *mut i32,
            kind: *mut i32,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            let names = "nodes first head length root distance width hop alternate kind work lwork";
            // SAFETY: the caller's contract.
            unsafe {
                on_graph(info, names, (nodes, first, head, length), |graph| {
                    with_work(
                        work,
                        lwork,
                        || Ok(alternates::workspace(graph)),
                        |work| {
                            let (width, entries) = table_size(value("width", width)?, graph.nodes())?;
                            let mut output =
                                alternates::Output::new(width, arg::output("alternate", alternate, entries)?);
                            output.kind = Some(arg::output("kind", kind, entries)?);
                            let distance = arg::input("distance", distance, graph.nodes())?;
                            let (root, hop) = (value("root", root)?, arg::input("hop", hop, entries)?);
                            alternates::solve(graph, root, distance, hop, &mut output, &Options::default(), work)
                        },
                    )
                })
            }
        }

        /// `NETSTAR_F77_REPAIR_INIT_*(.., ROOT, DIST, PRED, WORK, LWORK, INFO)`: prepares `WORK`, which must
        /// then be kept, for repairs of this tree.
        #[unsafe(export_name = concat!("netstar_f77_repair_init_", stringify!($T), "_"))]
        pub unsafe extern "C" fn f77_repair_init(
            nodes: *const i32,
            first: *const i32,
            head: *const i32,
            length: *const $T,
            root: *const i32,
            distance: *const $T,
            pred_node: *const i32,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            let names = "nodes first head length root distance pred_node work lwork";
            // SAFETY: the caller's contract.
            unsafe {
                on_graph(info, names, (nodes, first, head, length), |graph| {
                    with_parts((work, lwork), repair_parts(graph), |pred_arc, state, _| {
                        let (root, tree) = given(graph, (root, distance, pred_node), pred_arc)?;
                        Repair::new(graph, root, tree, state, &Options::default()).map(|_| Report::DONE)
                    })
                })
            }
        }

        /// `NETSTAR_F77_REPAIR_*(.., NARCS, ARCS, DIST, PRED, WIDTH, HOP, NCHANG, CHANGD, WORK, LWORK, INFO)`:
        /// repairs the tree, and `HOP` unless `WIDTH` is 0, after `LENGTH` changed for the arcs listed.
        #[unsafe(export_name = concat!("netstar_f77_repair_", stringify!($T), "_"))]
        pub unsafe extern "C" fn f77_repair(
            nodes: *const i32,
            first: *const i32,
            head: *const i32,
            length: *const $T,
            listed: *const i32,
            arcs: *const i32,
            distance: *mut $T,
            pred_node: *mut i32,
            width: *const i32,
            hop: *mut i32,
            total: *mut i32,
            changed: *mut i32,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            let names = "nodes first head length listed arcs distance pred_node width hop total changed work lwork";
            // SAFETY: the caller's contract.
            unsafe {
                on_graph(info, names, (nodes, first, head, length), |graph| {
                    with_parts((work, lwork), repair_parts(graph), |pred_arc, state, work| {
                        let (width, entries) = table_size(value("width", width)?, graph.nodes())?;
                        let mut output =
                            repair::Output::new(arg::output("distance", distance, graph.nodes())?, pred_arc);
                        output.pred_node = Some(arg::output("pred_node", pred_node, graph.nodes())?);
                        output.changed = Some(arg::output("changed", changed, graph.nodes())?);
                        output.hops =
                            (width > 0).then_some(hops::Output::new(width, arg::output("hop", hop, entries)?));
                        let arcs = arg::input("arcs", arcs, count("listed", listed)?)?;
                        counted(total, Repair::reopen(state).solve(graph, arcs, &mut output, &Options::default(), work))
                    })
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
