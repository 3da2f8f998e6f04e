//! Assignment.

use core::ffi::c_void;

use super::{deliver, netstar_costs, view};
use crate::assignment::{self, Claim, Costs, Options, Output};
use crate::ffi::arguments as arg;
use crate::ffi::control::netstar_control;
use crate::ffi::report::{answer, netstar_report};
use crate::number::{Number, Scalar};
use crate::status::Result;

/// Options of an assignment. All zero, or NULL in its place, minimises and assigns all of the smaller side.
#[repr(C)]
pub struct netstar_assign_options<T> {
    /// When to stop early; a step is one look at a row or column.
    pub control: netstar_control,
    /// out[rows], optional: after `NETSTAR_INFEASIBLE`, the `report.count` rows that share too few columns.
    pub blocking_rows: *mut i32,
    /// 1 seeks the greatest total.
    pub maximize: i32,
    /// 1 starts from `column_of_row` and both potentials as they are given.
    pub warm_start: i32,
    /// Lets any row stay unassigned and add this to the total; zero means that none may.
    pub unassigned_cost: T,
    /// 1 makes `unassigned_cost` count even when it is zero.
    pub unassigned_cost_is_set: i32,
    /// Must be zero.
    pub reserved: [i64; 8],
}

unsafe fn read_options<'a, T: Number>(options: *const netstar_assign_options<T>) -> Result<(Options<'a, T>, *mut i32)> {
    // SAFETY: the caller's contract.
    let Some(given) = (unsafe { arg::optional("options", options)? }) else { return Ok(Default::default()) };
    arg::reserved("options", &given.reserved)?;
    let is_set = arg::flag("unassigned_cost_is_set", given.unassigned_cost_is_set)? || given.unassigned_cost != T::ZERO;
    let options = Options {
        control: given.control.checked()?,
        maximize: arg::flag("maximize", given.maximize)?,
        unassigned_cost: is_set.then_some(given.unassigned_cost),
        warm_start: arg::flag("warm_start", given.warm_start)?,
    };
    Ok((options, given.blocking_rows))
}

/// The two maps, and the two potentials.
type Arrays<M, P> = ((M, M), (P, P));

unsafe fn run<T: Number>(
    costs: *const netstar_costs<T>,
    (maps, potentials): Arrays<*mut i32, *mut T::Total>,
    (objective, options): (*mut T::Total, *const netstar_assign_options<T>),
    (work, work_size): (*mut c_void, usize),
    solve: impl FnOnce(&Costs<'_, T>, &mut Output<'_, T>, &Options<'_, T>, &mut [u8]) -> Result,
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let (costs, (options, blocking_rows)) = (view(costs)?, read_options(options)?);
        let mut output = Output {
            column_of_row: arg::output("column_of_row", maps.0, costs.rows)?,
            row_of_column: arg::optional_output("row_of_column", maps.1, costs.columns)?,
            row_potential: arg::optional_output("row_potential", potentials.0, costs.rows)?,
            column_potential: arg::optional_output("column_potential", potentials.1, costs.columns)?,
            blocking_rows: arg::optional_output("blocking_rows", blocking_rows, costs.rows)?,
            objective: Scalar::ZERO,
        };
        deliver(
            solve(&costs, &mut output, &options, arg::buffer("work", work, work_size)?),
            objective,
            output.objective,
        )
    }
}

unsafe fn read_maps<'a, T: Number>(costs: &Costs<'_, T>, maps: (*const i32, *const i32)) -> Result<Claim<'a, T>> {
    // SAFETY: the caller's contract.
    unsafe {
        Ok(Claim {
            column_of_row: arg::input("column_of_row", maps.0, costs.rows)?,
            row_of_column: Some(arg::input("row_of_column", maps.1, costs.columns)?),
            row_potential: None,
            column_potential: None,
            blocking: None,
            objective: Scalar::ZERO,
        })
    }
}

unsafe fn judge<T: Number>(
    costs: *const netstar_costs<T>,
    (maps, potentials): Arrays<*const i32, *const T::Total>,
    (objective, options): (T::Total, *const netstar_assign_options<T>),
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let costs = view(costs)?;
        let claim = Claim {
            row_potential: Some(arg::input("row_potential", potentials.0, costs.rows)?),
            column_potential: Some(arg::input("column_potential", potentials.1, costs.columns)?),
            objective,
            ..read_maps(&costs, maps)?
        };
        assignment::verify(&costs, &claim, &read_options(options)?.0)
    }
}

unsafe fn judge_blocking<T: Number>(
    costs: *const netstar_costs<T>,
    maps: (*const i32, *const i32),
    (blocking_rows, count): (*const i32, i32),
    (work, work_size): (*mut c_void, usize),
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let (costs, count) = (view(costs)?, arg::count("count", count)?);
        let claim =
            Claim { blocking: Some(arg::input("blocking_rows", blocking_rows, count)?), ..read_maps(&costs, maps)? };
        assignment::verify_blocking(&costs, &claim, count, arg::buffer("work", work, work_size)?)
    }
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// Pairs rows with columns at the least total cost. Every member of the smaller side gets a partner,
        /// unless the options price an unassigned row. After `NETSTAR_INFEASIBLE` the maps hold a largest
        /// matching; after a stop they hold none.
        ///
        /// - `costs` in: the view of the costs.
        /// - `column_of_row` inout[rows]: each row's column, or none; read only by a warm start.
        /// - `row_of_column` out[columns], optional: each column's row, or none.
        /// - `row_potential` inout[rows], optional: with a column's, it bounds their cost.
        /// - `column_potential` inout[columns], optional: the same by column.
        /// - `objective` out, optional: the total; `NETSTAR_INF_*` if there is none.
        /// - `options` in, optional: the sense, the price of an unassigned row, a warm start.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: `steps` counts scans, and `count` the blocking rows.
        #[unsafe(export_name = concat!("netstar_assign_", stringify!($T)))]
        pub unsafe extern "C" fn solve(
            costs: *const netstar_costs<$T>,
            column_of_row: *mut i32,
            row_of_column: *mut i32,
            row_potential: *mut $Total,
            column_potential: *mut $Total,
            objective: *mut $Total,
            options: *const netstar_assign_options<$T>,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let arrays = ((column_of_row, row_of_column), (row_potential, column_potential));
                    run(costs, arrays, (objective, options), (work, work_size), assignment::solve)
                })
            }
        }

        /// `netstar_assign_*` by a named method.
        ///
        /// - `method` in: a `NETSTAR_METHOD_*`.
        /// - `costs` in: the view of the costs.
        /// - `column_of_row` inout[rows]: each row's column, or none; read only by a warm start.
        /// - `row_of_column` out[columns], optional: each column's row, or none.
        /// - `row_potential` inout[rows], optional: with a column's, it bounds their cost.
        /// - `column_potential` inout[columns], optional: the same by column.
        /// - `objective` out, optional: the total; `NETSTAR_INF_*` if there is none.
        /// - `options` in, optional: the sense, the price of an unassigned row, a warm start.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: `steps` counts scans, and `count` the blocking rows.
        #[unsafe(export_name = concat!("netstar_assign_method_", stringify!($T)))]
        pub unsafe extern "C" fn method(
            method: i32,
            costs: *const netstar_costs<$T>,
            column_of_row: *mut i32,
            row_of_column: *mut i32,
            row_potential: *mut $Total,
            column_potential: *mut $Total,
            objective: *mut $Total,
            options: *const netstar_assign_options<$T>,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let arrays = ((column_of_row, row_of_column), (row_potential, column_potential));
                    run(costs, arrays, (objective, options), (work, work_size), |costs, output, options, work| {
                        assignment::solve_with(arg::method(method)?, costs, output, options, work)
                    })
                })
            }
        }

        /// The workspace of an assignment and its blocking check, which depends only on the shape of the costs.
        ///
        /// - `method` in: a `NETSTAR_METHOD_*`.
        /// - `costs` in: the view of the costs.
        /// - `minimum` out, optional: the least bytes.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_assign_workspace_", stringify!($T)))]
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
                    arg::store_sizes(assignment::workspace(arg::method(method)?, &view(costs)?)?, minimum, preferred)
                })
            }
        }

        /// Proves an assignment optimal by its potentials, or gives `NETSTAR_REFUTED`.
        ///
        /// - `costs` in: the view of the costs.
        /// - `column_of_row` in[rows]: as the solver gave it.
        /// - `row_of_column` in[columns]: as the solver gave it.
        /// - `row_potential` in[rows]: as the solver gave it.
        /// - `column_potential` in[columns]: as the solver gave it.
        /// - `objective` in: as the solver gave it.
        /// - `options` in, optional: the sense, the price of an unassigned row, a warm start.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_assign_check_", stringify!($T)))]
        pub unsafe extern "C" fn check(
            costs: *const netstar_costs<$T>,
            column_of_row: *const i32,
            row_of_column: *const i32,
            row_potential: *const $Total,
            column_potential: *const $Total,
            objective: $Total,
            options: *const netstar_assign_options<$T>,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let arrays = ((column_of_row, row_of_column), (row_potential, column_potential));
                    judge(costs, arrays, (objective, options))
                })
            }
        }

        /// Proves that there is no full assignment and that a matching is largest, or gives `NETSTAR_REFUTED`.
        ///
        /// - `costs` in: the view of the costs.
        /// - `column_of_row` in[rows]: as the solver gave it.
        /// - `row_of_column` in[columns]: as the solver gave it.
        /// - `count` in: the `count` of the solver's report.
        /// - `blocking_rows` in[count]: as the solver gave them.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_assign_blocking_check_", stringify!($T)))]
        pub unsafe extern "C" fn blocking_check(
            costs: *const netstar_costs<$T>,
            column_of_row: *const i32,
            row_of_column: *const i32,
            count: i32,
            blocking_rows: *const i32,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    judge_blocking(costs, (column_of_row, row_of_column), (blocking_rows, count), (work, work_size))
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
