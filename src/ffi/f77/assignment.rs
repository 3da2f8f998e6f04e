//! Assignment, semi-assignment and transportation.

use super::{answer, value, with_work};
use crate::assignment::transport::{self, Output, Problem};
use crate::assignment::{self, Costs};
use crate::ffi::arguments as arg;
use crate::ffi::assignment::semi::read_semi;
use crate::ffi::assignment::transport::read_problem;
use crate::ffi::assignment::{deliver, dense, sparse};
use crate::flow::Amount;
use crate::graph::{Base, Layout};
use crate::number::Number;
use crate::status::{Method, Result};

const ASSIGN_DENSE: &[&str] = &[
    "rows",
    "columns",
    "cost",
    "leading",
    "maximize",
    "unassigned_cost",
    "gated",
    "column_of_row",
    "row_of_column",
    "objective",
    "work",
    "lwork",
];
const ASSIGN_SPARSE: &[&str] = &[
    "rows",
    "columns",
    "first",
    "column",
    "cost",
    "maximize",
    "unassigned_cost",
    "gated",
    "column_of_row",
    "row_of_column",
    "objective",
    "work",
    "lwork",
];
const SEMI_DENSE: &[&str] =
    &["rows", "columns", "cost", "leading", "supply", "surplus", "row_of_column", "objective", "work", "lwork"];
const SEMI_SPARSE: &[&str] =
    &["rows", "columns", "first", "column", "cost", "supply", "surplus", "row_of_column", "objective", "work", "lwork"];
const TRANSPORT_DENSE: &[&str] = &[
    "rows",
    "columns",
    "cost",
    "leading",
    "supply",
    "demand",
    "capacity",
    "capped",
    "surplus",
    "flow",
    "objective",
    "work",
    "lwork",
];
const TRANSPORT_SPARSE: &[&str] = &[
    "rows",
    "columns",
    "first",
    "column",
    "cost",
    "supply",
    "demand",
    "capacity",
    "capped",
    "surplus",
    "flow",
    "objective",
    "work",
    "lwork",
];

/// Two INTEGER arguments.
type Pair = (*const i32, *const i32);
/// `WORK` and `LWORK`.
type Work = (*mut i32, *const i32);

unsafe fn matrix<'a, T: Number>((rows, columns): Pair, cost: *const T, leading: *const i32) -> Result<Costs<'a, T>> {
    // SAFETY: the caller's contract.
    unsafe {
        let shape = (value("rows", rows)?, value("columns", columns)?);
        dense(shape, (cost, value("leading", leading)?), Layout::ColumnMajor, Base::One)
    }
}

unsafe fn star<'a, T: Number>(
    (rows, columns): Pair,
    arrays: (*const i32, *const i32, *const T),
) -> Result<Costs<'a, T>> {
    // SAFETY: the caller's contract.
    unsafe { sparse((value("rows", rows)?, value("columns", columns)?), arrays, Base::One) }
}

unsafe fn flag(name: &'static str, pointer: *const i32) -> Result<bool> {
    // SAFETY: the caller's contract.
    arg::flag(name, unsafe { value(name, pointer) }?)
}

unsafe fn assign<T: Number>(
    costs: &Costs<'_, T>,
    (maximize, unassigned_cost, gated): (*const i32, *const T, *const i32),
    (column_of_row, row_of_column): (*mut i32, *mut i32),
    objective: *mut T::Total,
    (work, lwork): Work,
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        with_work(
            work,
            lwork,
            || assignment::workspace(Method::Auto, costs),
            |work| {
                let unassigned_cost = flag("gated", gated)?.then_some(value("unassigned_cost", unassigned_cost)?);
                let options = assignment::Options {
                    maximize: flag("maximize", maximize)?,
                    unassigned_cost,
                    ..Default::default()
                };
                let mut output = assignment::Output::new(arg::output("column_of_row", column_of_row, costs.rows)?)
                    .with_row_of_column(arg::output("row_of_column", row_of_column, costs.columns)?);
                deliver(assignment::solve(costs, &mut output, &options, work), objective, output.objective)
            },
        )
    }
}

unsafe fn ship<'a, T: Number>(
    problem: &Problem<'_, T>,
    surplus: *const i32,
    output: impl FnOnce() -> Result<Output<'a, T>>,
    objective: *mut T::Total,
    (work, lwork): Work,
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        with_work(
            work,
            lwork,
            || transport::workspace(Method::Auto, &problem.costs),
            |work| {
                let (options, mut output) =
                    (transport::Options { surplus: flag("surplus", surplus)?, ..Default::default() }, output()?);
                deliver(transport::solve(problem, &mut output, &options, work), objective, output.objective)
            },
        )
    }
}

unsafe fn plan<T: Amount>(
    costs: &Costs<'_, T>,
    (supply, demand, capacity): (*const T, *const T, *const T),
    (capped, surplus): Pair,
    flow: *mut T,
    objective: *mut T::Total,
    work: Work,
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let capacity = if flag("capped", capped)? { capacity } else { core::ptr::null() };
        let output = || Ok(Output::new(arg::output("flow", flow, costs.cost.len())?));
        ship(&read_problem(costs, (supply, demand, capacity))?, surplus, output, objective, work)
    }
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// `NETSTAR_F77_ASSIGN_*(M, N, COST, LDC, MAXIM, PRICE, GATED, COLOF, ROWOF, TOTAL, WORK, LWORK, INFO)`:
        /// assignment on a matrix. With `GATED` 1 a row may stay unassigned at `PRICE`.
        #[unsafe(export_name = concat!("netstar_f77_assign_", stringify!($T), "_"))]
        pub unsafe extern "C" fn assign_dense(
            rows: *const i32,
            columns: *const i32,
            cost: *const $T,
            leading: *const i32,
            maximize: *const i32,
            unassigned_cost: *const $T,
            gated: *const i32,
            column_of_row: *mut i32,
            row_of_column: *mut i32,
            objective: *mut $Total,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            // SAFETY: the caller's contract.
            unsafe {
                answer(info, ASSIGN_DENSE, || {
                    let costs = matrix((rows, columns), cost, leading)?;
                    let maps = (column_of_row, row_of_column);
                    assign(&costs, (maximize, unassigned_cost, gated), maps, objective, (work, lwork))
                })
            }
        }

        /// `NETSTAR_F77_ASSIGN_SPARSE_*(M, N, FIRST, COLUMN, COST, MAXIM, ...)`: the same on a star.
        #[unsafe(export_name = concat!("netstar_f77_assign_sparse_", stringify!($T), "_"))]
        pub unsafe extern "C" fn assign_sparse(
            rows: *const i32,
            columns: *const i32,
            first: *const i32,
            column: *const i32,
            cost: *const $T,
            maximize: *const i32,
            unassigned_cost: *const $T,
            gated: *const i32,
            column_of_row: *mut i32,
            row_of_column: *mut i32,
            objective: *mut $Total,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            // SAFETY: the caller's contract.
            unsafe {
                answer(info, ASSIGN_SPARSE, || {
                    let costs = star((rows, columns), (first, column, cost))?;
                    let maps = (column_of_row, row_of_column);
                    assign(&costs, (maximize, unassigned_cost, gated), maps, objective, (work, lwork))
                })
            }
        }

        /// `NETSTAR_F77_SEMI_ASSIGN_*(M, N, COST, LDC, SUPPLY, SURPL, ROWOF, TOTAL, WORK, LWORK, INFO)`:
        /// semi-assignment on a matrix. With `SURPL` 1 the supplies are upper limits.
        #[unsafe(export_name = concat!("netstar_f77_semi_assign_", stringify!($T), "_"))]
        pub unsafe extern "C" fn semi_dense(
            rows: *const i32,
            columns: *const i32,
            cost: *const $T,
            leading: *const i32,
            supply: *const i32,
            surplus: *const i32,
            row_of_column: *mut i32,
            objective: *mut $Total,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            // SAFETY: the caller's contract.
            unsafe {
                answer(info, SEMI_DENSE, || {
                    let costs = matrix((rows, columns), cost, leading)?;
                    let output = || Ok(Output::semi(arg::output("row_of_column", row_of_column, costs.columns)?));
                    ship(&read_semi(&costs, supply)?, surplus, output, objective, (work, lwork))
                })
            }
        }

        /// `NETSTAR_F77_SEMI_ASSIGN_SPARSE_*(M, N, FIRST, COLUMN, COST, SUPPLY, ...)`: the same on a star.
        #[unsafe(export_name = concat!("netstar_f77_semi_assign_sparse_", stringify!($T), "_"))]
        pub unsafe extern "C" fn semi_sparse(
            rows: *const i32,
            columns: *const i32,
            first: *const i32,
            column: *const i32,
            cost: *const $T,
            supply: *const i32,
            surplus: *const i32,
            row_of_column: *mut i32,
            objective: *mut $Total,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            // SAFETY: the caller's contract.
            unsafe {
                answer(info, SEMI_SPARSE, || {
                    let costs = star((rows, columns), (first, column, cost))?;
                    let output = || Ok(Output::semi(arg::output("row_of_column", row_of_column, costs.columns)?));
                    ship(&read_semi(&costs, supply)?, surplus, output, objective, (work, lwork))
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);

macro_rules! amount_exports {
    ($T:ident, $Total:ident) => {
        /// `NETSTAR_F77_TRANSPORT_*(M, N, COST, LDC, SUPPLY, DEMAND, CAP, CAPPED, SURPL, FLOW, TOTAL, WORK, LWORK,
        /// INFO)`: transportation on a matrix. `CAP` is read if `CAPPED` is 1; it and `FLOW` have `LDC` too.
        #[unsafe(export_name = concat!("netstar_f77_transport_", stringify!($T), "_"))]
        pub unsafe extern "C" fn transport_dense(
            rows: *const i32,
            columns: *const i32,
            cost: *const $T,
            leading: *const i32,
            supply: *const $T,
            demand: *const $T,
            capacity: *const $T,
            capped: *const i32,
            surplus: *const i32,
            flow: *mut $T,
            objective: *mut $Total,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            // SAFETY: the caller's contract.
            unsafe {
                answer(info, TRANSPORT_DENSE, || {
                    let costs = matrix((rows, columns), cost, leading)?;
                    plan(&costs, (supply, demand, capacity), (capped, surplus), flow, objective, (work, lwork))
                })
            }
        }

        /// `NETSTAR_F77_TRANSPORT_SPARSE_*(M, N, FIRST, COLUMN, COST, SUPPLY, ...)`: the same on a star.
        #[unsafe(export_name = concat!("netstar_f77_transport_sparse_", stringify!($T), "_"))]
        pub unsafe extern "C" fn transport_sparse(
            rows: *const i32,
            columns: *const i32,
            first: *const i32,
            column: *const i32,
            cost: *const $T,
            supply: *const $T,
            demand: *const $T,
            capacity: *const $T,
            capped: *const i32,
            surplus: *const i32,
            flow: *mut $T,
            objective: *mut $Total,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            // SAFETY: the caller's contract.
            unsafe {
                answer(info, TRANSPORT_SPARSE, || {
                    let costs = star((rows, columns), (first, column, cost))?;
                    plan(&costs, (supply, demand, capacity), (capped, surplus), flow, objective, (work, lwork))
                })
            }
        }
    };
}

pub mod amounts {
    use super::*;
    per_type!(amount_exports: i32 i64 f64);
}
