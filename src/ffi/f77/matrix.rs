//! All pairs and tables.

pub mod index;

use super::{Star, answer, count, read_graph, with_work};
use crate::ffi::arguments as arg;
use crate::graph::{Base, Layout};
use crate::matrix::{self, Options, Output};
use crate::number::Number;
use crate::status::{Method, Result};
use crate::work::Workspace;

const MATRIX_NAMES: &[&str] =
    &["nodes", "first", "head", "length", "distance", "next_node", "leading", "work", "lwork"];
const FLOYD_NAMES: &[&str] = &["nodes", "distance", "next_node", "leading", "work", "lwork"];
const TABLE_NAMES: &[&str] = &[
    "nodes",
    "first",
    "head",
    "length",
    "source_count",
    "sources",
    "target_count",
    "targets",
    "distance",
    "leading",
    "work",
    "lwork",
];

unsafe fn read_output<'a, T: Number>(
    (rows, columns): (usize, usize),
    (distance, next_node, leading): (*mut T, Option<*mut i32>, *const i32),
) -> Result<Output<'a, T>> {
    // SAFETY: the caller's contract.
    unsafe {
        let leading = count("leading", leading)?;
        let extent = Layout::ColumnMajor.extent(rows, columns, leading)?;
        let mut output = Output::new(arg::output("distance", distance, extent)?, leading, Layout::ColumnMajor);
        output.next_node = next_node.map(|next_node| arg::output("next_node", next_node, extent)).transpose()?;
        Ok(output)
    }
}

unsafe fn all_pairs<T: Number>(
    star: Star<T>,
    (distance, next_node, leading): (*mut T, *mut i32, *const i32),
    (work, lwork): (*mut i32, *const i32),
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let graph = read_graph(star)?;
        with_work(
            work,
            lwork,
            || matrix::workspace(Method::Auto, &graph),
            |work| {
                let mut output = read_output((graph.nodes(), graph.nodes()), (distance, Some(next_node), leading))?;
                matrix::solve(&graph, &mut output, &Options::default(), work)
            },
        )
    }
}

unsafe fn close_dense<T: Number>(
    nodes: *const i32,
    (distance, next_node, leading): (*mut T, *mut i32, *const i32),
    (work, lwork): (*mut i32, *const i32),
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let nodes = count("nodes", nodes)?;
        with_work(
            work,
            lwork,
            || Ok(Workspace::exactly(matrix::minimum_floyd_workspace::<T>(nodes))),
            |work| {
                let mut output = read_output((nodes, nodes), (distance, Some(next_node), leading))?;
                matrix::floyd_in_place(nodes, None, Base::One, &mut output, &Options::default(), work)
            },
        )
    }
}

unsafe fn skim<T: Number>(
    star: Star<T>,
    [source_count, sources, target_count, targets]: [*const i32; 4],
    (distance, leading): (*mut T, *const i32),
    (work, lwork): (*mut i32, *const i32),
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let graph = read_graph(star)?;
        let (rows, columns) = (count("source_count", source_count)?, count("target_count", target_count)?);
        with_work(
            work,
            lwork,
            || Ok(matrix::table_workspace(&graph, rows, columns)),
            |work| {
                let (sources, targets) =
                    (arg::input("sources", sources, rows)?, arg::input("targets", targets, columns)?);
                let mut output = read_output((rows, columns), (distance, None, leading))?;
                matrix::table(&graph, Some(sources), Some(targets), &mut output, &Options::default(), work)
            },
        )
    }
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// `NETSTAR_F77_MATRIX_*(NODES, FIRST, HEAD, LENGTH, DIST, NEXT, LD, WORK, LWORK, INFO)`: the
        /// distances and next nodes between all pairs. `NEXT` is 0 for none.
        #[unsafe(export_name = concat!("netstar_f77_matrix_", stringify!($T), "_"))]
        pub unsafe extern "C" fn square(
            nodes: *const i32,
            first: *const i32,
            head: *const i32,
            length: *const $T,
            distance: *mut $T,
            next_node: *mut i32,
            leading: *const i32,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            // SAFETY: the caller's contract.
            unsafe {
                answer(info, MATRIX_NAMES, || {
                    all_pairs((nodes, first, head, length), (distance, next_node, leading), (work, lwork))
                })
            }
        }

        /// `NETSTAR_F77_MATRIX_FLOYD_*(NODES, DIST, NEXT, LD, WORK, LWORK, INFO)`: the same, in place of a
        /// dense matrix of lengths.
        #[unsafe(export_name = concat!("netstar_f77_matrix_floyd_", stringify!($T), "_"))]
        pub unsafe extern "C" fn floyd(
            nodes: *const i32,
            distance: *mut $T,
            next_node: *mut i32,
            leading: *const i32,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            // SAFETY: the caller's contract.
            unsafe { answer(info, FLOYD_NAMES, || close_dense(nodes, (distance, next_node, leading), (work, lwork))) }
        }

        /// `NETSTAR_F77_TABLE_*(NODES, FIRST, HEAD, LENGTH, NSRC, SRC, NTGT, TGT, DIST, LD, WORK, LWORK, INFO)`:
        /// the distance from each source to each target.
        #[unsafe(export_name = concat!("netstar_f77_table_", stringify!($T), "_"))]
        pub unsafe extern "C" fn table(
            nodes: *const i32,
            first: *const i32,
            head: *const i32,
            length: *const $T,
            source_count: *const i32,
            sources: *const i32,
            target_count: *const i32,
            targets: *const i32,
            distance: *mut $T,
            leading: *const i32,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            // SAFETY: the caller's contract.
            unsafe {
                answer(info, TABLE_NAMES, || {
                    let ends = [source_count, sources, target_count, targets];
                    skim((nodes, first, head, length), ends, (distance, leading), (work, lwork))
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
