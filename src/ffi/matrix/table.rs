//! The distances between chosen sources and targets.

use core::ffi::c_void;

use super::{TableEnds, netstar_matrix_options, on_table, read_ends};
use crate::ffi::arguments as arg;
use crate::ffi::graph::{netstar_graph, view};
use crate::ffi::report::{answer, netstar_report};
use crate::matrix::{self, Claim};
use crate::number::Number;
use crate::status::Result;

unsafe fn check_claim<T: Number>(
    (graph, ends): (*const netstar_graph<T>, TableEnds),
    (distance, leading, layout): (*const T, i32, i32),
    (work, work_size): (*mut c_void, usize),
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let graph = &view("graph", graph)?;
        let ((rows, sources), (columns, targets)) = read_ends(graph.nodes(), ends)?;
        let (layout, leading) = (arg::layout(layout)?, arg::count("leading", leading)?);
        let distance = arg::input("distance", distance, layout.extent(rows, columns, leading)?)?;
        let claim = Claim { graph, distance, next_node: None, leading, layout };
        claim.check_table((sources, targets), arg::buffer("work", work, work_size)?)
    }
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// Finds the distance from each source to each target, with no n by n matrix.
        ///
        /// - `graph` in: the network.
        /// - `source_count` in: the number of rows.
        /// - `sources` in[source_count], optional: the node of each row; NULL for all nodes.
        /// - `target_count` in: the number of columns.
        /// - `targets` in[target_count], optional: the node of each column; NULL for all nodes.
        /// - `distance` out[leading, *]: a row for each source and a column for each target.
        /// - `leading` in: the leading dimension.
        /// - `layout` in: `NETSTAR_ROW_MAJOR` or `NETSTAR_COLUMN_MAJOR`.
        /// - `options` in, optional: when to stop, a second thread, and where a negative cycle goes.
        /// - `work` out[work_size]: the workspace.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_table_", stringify!($T)))]
        pub unsafe extern "C" fn table(
            graph: *const netstar_graph<$T>,
            source_count: i32,
            sources: *const i32,
            target_count: i32,
            targets: *const i32,
            distance: *mut $T,
            leading: i32,
            layout: i32,
            options: *const netstar_matrix_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let ends: TableEnds = [(source_count, sources), (target_count, targets)];
                    on_table(graph, ends, (distance, leading, layout), (options, work, work_size), matrix::table)
                })
            }
        }

        /// The workspace for `netstar_table_*`, on one thread or two.
        ///
        /// - `graph` in: the network.
        /// - `source_count` in: the number of rows.
        /// - `target_count` in: the number of columns.
        /// - `minimum` out, optional: the bytes that it needs.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_table_workspace_", stringify!($T)))]
        pub unsafe extern "C" fn table_workspace(
            graph: *const netstar_graph<$T>,
            source_count: i32,
            target_count: i32,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let (rows, columns) =
                        (arg::count("source_count", source_count)?, arg::count("target_count", target_count)?);
                    arg::store_sizes(matrix::table_workspace(&view("graph", graph)?, rows, columns), minimum, preferred)
                })
            }
        }

        /// Checks the answer of `netstar_table_*` or `netstar_index_table_*`, or that of
        /// `netstar_index_distances_*` as a table of one row. It takes about a tree for each row. A wrong
        /// entry gives `NETSTAR_REFUTED`.
        ///
        /// - `graph` in: the network.
        /// - `source_count` in: the number of rows.
        /// - `sources` in[source_count], optional: the node of each row; NULL for all nodes.
        /// - `target_count` in: the number of columns.
        /// - `targets` in[target_count], optional: the node of each column; NULL for all nodes.
        /// - `distance` in[leading, *]: a row for each source and a column for each target.
        /// - `leading` in: the leading dimension.
        /// - `layout` in: `NETSTAR_ROW_MAJOR` or `NETSTAR_COLUMN_MAJOR`.
        /// - `work` out[work_size]: the workspace.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_table_check_", stringify!($T)))]
        pub unsafe extern "C" fn check(
            graph: *const netstar_graph<$T>,
            source_count: i32,
            sources: *const i32,
            target_count: i32,
            targets: *const i32,
            distance: *const $T,
            leading: i32,
            layout: i32,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            let ends: TableEnds = [(source_count, sources), (target_count, targets)];
            // SAFETY: the caller's contract.
            unsafe { answer(report, || check_claim((graph, ends), (distance, leading, layout), (work, work_size))) }
        }

        /// The workspace for `netstar_table_check_*`.
        ///
        /// - `graph` in: the network.
        /// - `minimum` out, optional: the bytes that it needs.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_table_check_workspace_", stringify!($T)))]
        pub unsafe extern "C" fn check_workspace(
            graph: *const netstar_graph<$T>,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    arg::store_sizes(matrix::check_table_workspace(&view("graph", graph)?), minimum, preferred)
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
