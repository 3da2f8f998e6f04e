//! Trees and stars.

use super::{Star, answer, count, read_graph, value, with_work};
use crate::ffi::arguments as arg;
use crate::ffi::graph::{arc_list, star_arrays};
use crate::graph::{Base, build_star};
use crate::number::Number;
use crate::status::{Method, Report, Result};
use crate::tree::{self, Options, Output};
use crate::work::Workspace;

const TREE_NAMES: &[&str] = &["nodes", "first", "head", "length", "root", "distance", "pred_node", "work", "lwork"];
const STAR_NAMES: &[&str] = &[
    "nodes",
    "arcs",
    "tail",
    "head",
    "length",
    "direction",
    "sorted",
    "first",
    "star_head",
    "star_length",
    "permutation",
];

unsafe fn grow<T: Number, const LONGEST: bool>(
    star: Star<T>,
    (root, distance, pred_node): (*const i32, *mut T, *mut i32),
    (work, lwork): (*mut i32, *const i32),
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let graph = read_graph(star)?;
        let nodes = graph.nodes();
        let sizes = || {
            if LONGEST {
                Ok(Workspace::exactly(tree::minimum_longest_workspace::<T>(nodes)))
            } else {
                tree::workspace(Method::Auto, &graph)
            }
        };
        with_work(work, lwork, sizes, |work| {
            let mut output = Output::new(arg::output("distance", distance, nodes)?).with_pred_node(arg::output(
                "pred_node",
                pred_node,
                nodes,
            )?);
            let solve = if LONGEST { tree::longest } else { tree::solve };
            solve(&graph, value("root", root)?, &mut output, &Options::default(), work)
        })
    }
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// `NETSTAR_F77_TREE_*(NODES, FIRST, HEAD, LENGTH, ROOT, DIST, PRED, WORK, LWORK, INFO)`: the
        /// shortest-path tree of a forward star. `PRED` is 0 for none.
        #[unsafe(export_name = concat!("netstar_f77_tree_", stringify!($T), "_"))]
        pub unsafe extern "C" fn shortest(
            nodes: *const i32,
            first: *const i32,
            head: *const i32,
            length: *const $T,
            root: *const i32,
            distance: *mut $T,
            pred_node: *mut i32,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            // SAFETY: the caller's contract.
            unsafe {
                answer(info, TREE_NAMES, || {
                    grow::<$T, false>((nodes, first, head, length), (root, distance, pred_node), (work, lwork))
                })
            }
        }

        /// `NETSTAR_F77_TREE_LONGEST_*`: the same arguments, for longest paths on an acyclic network.
        #[unsafe(export_name = concat!("netstar_f77_tree_longest_", stringify!($T), "_"))]
        pub unsafe extern "C" fn longest(
            nodes: *const i32,
            first: *const i32,
            head: *const i32,
            length: *const $T,
            root: *const i32,
            distance: *mut $T,
            pred_node: *mut i32,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            // SAFETY: the caller's contract.
            unsafe {
                answer(info, TREE_NAMES, || {
                    grow::<$T, true>((nodes, first, head, length), (root, distance, pred_node), (work, lwork))
                })
            }
        }

        /// `NETSTAR_F77_GRAPH_BUILD_*(NODES, ARCS, TAIL, HEAD, LENGTH, DIREC, SORTED, FIRST, SHEAD, SLEN,
        /// PERM, INFO)`: the star of an arc list; `DIREC` is 0 for forward and 1 for backward.
        #[unsafe(export_name = concat!("netstar_f77_graph_build_", stringify!($T), "_"))]
        pub unsafe extern "C" fn build(
            nodes: *const i32,
            arcs: *const i32,
            tail: *const i32,
            head: *const i32,
            length: *const $T,
            direction: *const i32,
            sorted: *const i32,
            first: *mut i32,
            star_head: *mut i32,
            star_length: *mut $T,
            permutation: *mut i32,
            info: *mut i32,
        ) {
            // SAFETY: the caller's contract.
            unsafe {
                answer(info, STAR_NAMES, || {
                    let sizes = (count("nodes", nodes)?, count("arcs", arcs)?);
                    let list = arc_list(sizes, tail, head, length, Base::One)?;
                    let direction = arg::direction(value("direction", direction)?)?;
                    let star = star_arrays(sizes, first, star_head, star_length, permutation)?;
                    build_star(&list, direction, arg::flag("sorted", value("sorted", sorted)?)?, star)?;
                    Ok(Report::DONE)
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
