//! Transportation, and what semi-assignment shares with it.

use core::ffi::c_void;

use super::{deliver, netstar_costs, view};
use crate::assignment::Costs;
use crate::assignment::transport::{self, Claim, Options, Output, Problem};
use crate::ffi::arguments as arg;
use crate::ffi::control::netstar_control;
use crate::ffi::report::{answer, netstar_report};
use crate::flow::Amount;
use crate::number::{Number, Scalar};
use crate::status::{Method, Result};

/// Options of transportation and semi-assignment. All zero, or NULL in its place, minimises and sends
/// every supply in full.
#[repr(C)]
pub struct netstar_transport_options {
    /// When to stop early; a step is a pivot, or one look at a row or column.
    pub control: netstar_control,
    /// out[columns], optional: after `NETSTAR_INFEASIBLE`, the `report.count` columns that cannot be served.
    pub blocking_columns: *mut i32,
    /// 1 seeks the greatest total.
    pub maximize: i32,
    /// 1 makes each supply an upper limit, so that the totals need not balance.
    pub surplus: i32,
    /// Must be zero.
    pub reserved: [i64; 8],
}

unsafe fn read_options<'a>(options: *const netstar_transport_options) -> Result<(Options<'a>, *mut i32)> {
    // SAFETY: the caller's contract.
    let Some(given) = (unsafe { arg::optional("options", options)? }) else { return Ok(Default::default()) };
    arg::reserved("options", &given.reserved)?;
    let (maximize, surplus) = (arg::flag("maximize", given.maximize)?, arg::flag("surplus", given.surplus)?);
    Ok((Options { control: given.control.checked()?, maximize, surplus }, given.blocking_columns))
}

pub(in crate::ffi) unsafe fn read_problem<'a, T: Amount>(
    costs: &Costs<'a, T>,
    (supply, demand, capacity): (*const T, *const T, *const T),
) -> Result<Problem<'a, T>> {
    // SAFETY: the caller's contract.
    unsafe {
        let (supply, demand) =
            (arg::input("supply", supply, costs.rows)?, arg::input("demand", demand, costs.columns)?);
        Problem::new(costs, supply, demand, arg::optional_input("capacity", capacity, costs.cost.len())?)
    }
}

pub(super) fn claim_of<'a, T: Number>(flow: &'a [T], row_of_column: &'a [i32]) -> Claim<'a, T> {
    Claim { flow, row_of_column, row_potential: None, column_potential: None, blocking: None, objective: Scalar::ZERO }
}

pub(super) unsafe fn run<T: Number>(
    method: Method,
    problem: &Problem<'_, T>,
    mut output: Output<'_, T>,
    potentials: (*mut T::Total, *mut T::Total),
    (objective, options): (*mut T::Total, *const netstar_transport_options),
    (work, work_size): (*mut c_void, usize),
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let (costs, (options, blocking_columns)) = (&problem.costs, read_options(options)?);
        output.row_potential = arg::optional_output("row_potential", potentials.0, costs.rows)?;
        output.column_potential = arg::optional_output("column_potential", potentials.1, costs.columns)?;
        output.blocking_columns = arg::optional_output("blocking_columns", blocking_columns, costs.columns)?;
        let work = arg::buffer("work", work, work_size)?;
        deliver(transport::solve_with(method, problem, &mut output, &options, work), objective, output.objective)
    }
}

pub(super) unsafe fn judge<T: Number>(
    problem: &Problem<'_, T>,
    mut claim: Claim<'_, T>,
    potentials: (*const T::Total, *const T::Total),
    (objective, options): (T::Total, *const netstar_transport_options),
    (work, work_size): (*mut c_void, usize),
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        claim.row_potential = Some(arg::input("row_potential", potentials.0, problem.costs.rows)?);
        claim.column_potential = Some(arg::input("column_potential", potentials.1, problem.costs.columns)?);
        claim.objective = objective;
        transport::verify(problem, &claim, &read_options(options)?.0, arg::buffer("work", work, work_size)?)
    }
}

pub(super) unsafe fn judge_blocking<T: Number>(
    problem: &Problem<'_, T>,
    mut claim: Claim<'_, T>,
    (blocking_columns, count): (*const i32, i32),
    (work, work_size): (*mut c_void, usize),
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let count = arg::count("count", count)?;
        claim.blocking = Some(arg::input("blocking_columns", blocking_columns, count)?);
        transport::verify_blocking(problem, &claim, count, arg::buffer("work", work, work_size)?)
    }
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// Meets each column's demand from the rows' supplies at the least cost. After `NETSTAR_INFEASIBLE` the
        /// flow is a largest one; after `NETSTAR_UNBALANCED` or a stop it is zero.
        ///
        /// - `costs` in: the view of the costs.
        /// - `supply` in[rows]: what each row has.
        /// - `demand` in[columns]: what each column needs.
        /// - `capacity` in[extent], optional: laid out like the costs; `NETSTAR_INF_*` is no limit.
        /// - `flow` out[extent]: laid out like the costs; a matrix's padding is left alone.
        /// - `row_potential` out[rows], optional: with a column's, it bounds their cost.
        /// - `column_potential` out[columns], optional: the same by column.
        /// - `objective` out, optional: the total; `NETSTAR_INF_*` if there is none.
        /// - `options` in, optional: the sense, and whether supply may be left.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: `steps` counts pivots and scans, and `count` the blocking columns.
        #[unsafe(export_name = concat!("netstar_transport_", stringify!($T)))]
        pub unsafe extern "C" fn solve(
            costs: *const netstar_costs<$T>,
            supply: *const $T,
            demand: *const $T,
            capacity: *const $T,
            flow: *mut $T,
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
                    let problem = read_problem(&view(costs)?, (supply, demand, capacity))?;
                    let (output, rest) =
                        (Output::new(arg::output("flow", flow, problem.costs.cost.len())?), (objective, options));
                    run(Method::Auto, &problem, output, (row_potential, column_potential), rest, (work, work_size))
                })
            }
        }

        /// `netstar_transport_*` by a named method.
        ///
        /// - `method` in: a `NETSTAR_METHOD_*`.
        /// - `costs` in: the view of the costs.
        /// - `supply` in[rows]: what each row has.
        /// - `demand` in[columns]: what each column needs.
        /// - `capacity` in[extent], optional: laid out like the costs; `NETSTAR_INF_*` is no limit.
        /// - `flow` out[extent]: laid out like the costs; a matrix's padding is left alone.
        /// - `row_potential` out[rows], optional: with a column's, it bounds their cost.
        /// - `column_potential` out[columns], optional: the same by column.
        /// - `objective` out, optional: the total; `NETSTAR_INF_*` if there is none.
        /// - `options` in, optional: the sense, and whether supply may be left.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: `steps` counts pivots and scans, and `count` the blocking columns.
        #[unsafe(export_name = concat!("netstar_transport_method_", stringify!($T)))]
        pub unsafe extern "C" fn method(
            method: i32,
            costs: *const netstar_costs<$T>,
            supply: *const $T,
            demand: *const $T,
            capacity: *const $T,
            flow: *mut $T,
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
                    let problem = read_problem(&view(costs)?, (supply, demand, capacity))?;
                    let (output, rest) =
                        (Output::new(arg::output("flow", flow, problem.costs.cost.len())?), (objective, options));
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

        /// The workspace of a transportation plan and its checkers, which depends only on the shape of the costs.
        ///
        /// - `method` in: a `NETSTAR_METHOD_*`.
        /// - `costs` in: the view of the costs.
        /// - `minimum` out, optional: the least bytes.
        /// - `preferred` out, optional: the bytes with which it is fastest.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_transport_workspace_", stringify!($T)))]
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

        /// Proves a transportation plan optimal by its potentials, or gives `NETSTAR_REFUTED`.
        ///
        /// - `costs` in: the view of the costs.
        /// - `supply` in[rows]: what each row has.
        /// - `demand` in[columns]: what each column needs.
        /// - `capacity` in[extent], optional: laid out like the costs; `NETSTAR_INF_*` is no limit.
        /// - `flow` in[extent]: as the solver gave it.
        /// - `row_potential` in[rows]: as the solver gave it.
        /// - `column_potential` in[columns]: as the solver gave it.
        /// - `objective` in: as the solver gave it.
        /// - `options` in, optional: the sense, and whether supply may be left.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_transport_check_", stringify!($T)))]
        pub unsafe extern "C" fn check(
            costs: *const netstar_costs<$T>,
            supply: *const $T,
            demand: *const $T,
            capacity: *const $T,
            flow: *const $T,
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
                    let problem = read_problem(&view(costs)?, (supply, demand, capacity))?;
                    let (claim, potentials) = (
                        claim_of(arg::input("flow", flow, problem.costs.cost.len())?, &[]),
                        (row_potential, column_potential),
                    );
                    judge(&problem, claim, potentials, (objective, options), (work, work_size))
                })
            }
        }

        /// Proves that some columns cannot be served and that no more can be sent, or gives `NETSTAR_REFUTED`.
        ///
        /// - `costs` in: the view of the costs.
        /// - `supply` in[rows]: what each row has.
        /// - `demand` in[columns]: what each column needs.
        /// - `capacity` in[extent], optional: laid out like the costs; `NETSTAR_INF_*` is no limit.
        /// - `flow` in[extent]: as the solver gave it.
        /// - `count` in: the `count` of the solver's report.
        /// - `blocking_columns` in[count]: as the solver gave them.
        /// - `work` out[work_size]: scratch.
        /// - `work_size` in: bytes in `work`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_transport_blocking_check_", stringify!($T)))]
        pub unsafe extern "C" fn blocking_check(
            costs: *const netstar_costs<$T>,
            supply: *const $T,
            demand: *const $T,
            capacity: *const $T,
            flow: *const $T,
            count: i32,
            blocking_columns: *const i32,
            work: *mut c_void,
            work_size: usize,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let problem = read_problem(&view(costs)?, (supply, demand, capacity))?;
                    let claim = claim_of(arg::input("flow", flow, problem.costs.cost.len())?, &[]);
                    judge_blocking(&problem, claim, (blocking_columns, count), (work, work_size))
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f64);
