//! Semi-assignment.

use core::ffi::c_void;

use super::transport::{claim_of, judge, judge_blocking, netstar_transport_options, run};
use super::{netstar_costs, view};
use crate::assignment::Costs;
use crate::assignment::transport::{self, Output, Problem};
use crate::ffi::arguments as arg;
use crate::ffi::report::{answer, netstar_report};
use crate::number::Number;
use crate::status::{Method, Result};

pub(in crate::ffi) unsafe fn read_semi<'a, T: Number>(
    costs: &Costs<'a, T>,
    supply: *const i32,
) -> Result<Problem<'a, T>> {
    // SAFETY: the caller's contract.
    Problem::semi(costs, unsafe { arg::input("supply", supply, costs.rows)? })
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// Gives each column one row, and each row its supply of columns, at the least cost. After
        /// `NETSTAR_INFEASIBLE` as many columns as possible have a row; after `NETSTAR_UNBALANCED` or a stop none has.
        ///
        /// - `costs` in: the view of the costs.
        /// - `supply` in[rows]: how many columns each row takes.
        /// - `row_of_column` out[columns]: each column's row, or none.
        /// - `row_potential` out[rows], optional: with a column's, it bounds their cost.
        /// - `column_potential` out[columns], optional: the same by column.
        /// - `objective` out, optional: the total; `NETSTAR_INF_*` if there is none.
        /// - `options` in, optional: the sense, and whether supply may be left.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: `steps` counts pivots and scans, and `count` the blocking columns.
        #[unsafe(export_name = concat!("netstar_semi_assign_", stringify!($T)))]
        pub unsafe extern "C" fn solve(
            costs: *const netstar_costs<$T>,
            supply: *const i32,
            row_of_column: *mut i32,
            row_potential: *mut $Total,
            column_potential: *mut $Total,
            objective: *mut $Total,
            options: *const netstar_transport_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let problem = read_semi(&view(costs)?, supply)?;
                    let (output, rest) = (
                        Output::semi(arg::output("row_of_column", row_of_column, problem.costs.columns)?),
                        (objective, options),
                    );
                    run(Method::Auto, &problem, output, (row_potential, column_potential), rest, (work, work_size))
                })
            }
        }

        /// `netstar_semi_assign_*` by a named method.
        ///
        /// - `method` in: a `NETSTAR_METHOD_*`.
        /// - `costs` in: the view of the costs.
        /// - `supply` in[rows]: how many columns each row takes.
        /// - `row_of_column` out[columns]: each column's row, or none.
        /// - `row_potential` out[rows], optional: with a column's, it bounds their cost.
        /// - `column_potential` out[columns], optional: the same by column.
        /// - `objective` out, optional: the total; `NETSTAR_INF_*` if there is none.
        /// - `options` in, optional: the sense, and whether supply may be left.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: `steps` counts pivots and scans, and `count` the blocking columns.
        #[unsafe(export_name = concat!("netstar_semi_assign_method_", stringify!($T)))]
        pub unsafe extern "C" fn method(
            method: i32,
            costs: *const netstar_costs<$T>,
            supply: *const i32,
            row_of_column: *mut i32,
            row_potential: *mut $Total,
            column_potential: *mut $Total,
            objective: *mut $Total,
            options: *const netstar_transport_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let problem = read_semi(&view(costs)?, supply)?;
                    let (output, rest) = (
                        Output::semi(arg::output("row_of_column", row_of_column, problem.costs.columns)?),
                        (objective, options),
                    );
                    run(
                        arg::method(method)?,
                        &problem,
                        output,
                        (row_potential, column_potential),
                        rest,
                        (work, work_size),
                    )
                })
            }
        }

        /// The workspace of a semi-assignment and its checkers, which depends only on the shape of the costs.
        ///
        /// - `method` in: a `NETSTAR_METHOD_*`.
        /// - `costs` in: the view of the costs.
        /// - `minimum` out, optional: the least bytes.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_semi_assign_workspace_", stringify!($T)))]
        pub unsafe extern "C" fn workspace(
            method: i32,
            costs: *const netstar_costs<$T>,
            minimum: *mut usize,
            preferred: *mut usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    arg::store_sizes(transport::workspace(arg::method(method)?, &view(costs)?)?, minimum, preferred)
                })
            }
        }

        /// Proves a semi-assignment optimal by its potentials, or gives `NETSTAR_REFUTED`.
        ///
        /// - `costs` in: the view of the costs.
        /// - `supply` in[rows]: how many columns each row takes.
        /// - `row_of_column` in[columns]: as the solver gave it.
        /// - `row_potential` in[rows]: as the solver gave it.
        /// - `column_potential` in[columns]: as the solver gave it.
        /// - `objective` in: as the solver gave it.
        /// - `options` in, optional: the sense, and whether supply may be left.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_semi_assign_check_", stringify!($T)))]
        pub unsafe extern "C" fn check(
            costs: *const netstar_costs<$T>,
            supply: *const i32,
            row_of_column: *const i32,
            row_potential: *const $Total,
            column_potential: *const $Total,
            objective: $Total,
            options: *const netstar_transport_options,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let problem = read_semi(&view(costs)?, supply)?;
                    let (claim, potentials) = (
                        claim_of(&[], arg::input("row_of_column", row_of_column, problem.costs.columns)?),
                        (row_potential, column_potential),
                    );
                    judge(&problem, claim, potentials, (objective, options), (work, work_size))
                })
            }
        }

        /// Proves that some columns cannot be served and that no more can be sent, or gives `NETSTAR_REFUTED`.
        ///
        /// - `costs` in: the view of the costs.
        /// - `supply` in[rows]: how many columns each row takes.
        /// - `row_of_column` in[columns]: as the solver gave it.
        /// - `count` in: the `count` of the solver's report.
        /// - `blocking_columns` in[count]: as the solver gave them.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_semi_assign_blocking_check_", stringify!($T)))]
        pub unsafe extern "C" fn blocking_check(
            costs: *const netstar_costs<$T>,
            supply: *const i32,
            row_of_column: *const i32,
            count: i32,
            blocking_columns: *const i32,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let problem = read_semi(&view(costs)?, supply)?;
                    let claim = claim_of(&[], arg::input("row_of_column", row_of_column, problem.costs.columns)?);
                    judge_blocking(&problem, claim, (blocking_columns, count), (work, work_size))
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
