//! The certificate tests of a transportation or semi-assignment answer, in a few passes over the costs.

use super::{Claim, Options, Output, Problem};
use crate::assignment::answer::Exact;
use crate::assignment::check::{HEADROOM, TOLERANCE};
use crate::assignment::costs::is_allowed;
use crate::assignment::finite;
use crate::assignment::lines::factor;
use crate::number::{Number, Scalar};
use crate::status::{Error, Fault, Report, Result};
use crate::work::Carver;

/// Float amounts may be off by this many times the problem's slack.
const LATITUDE: i64 = 100;

/// What each row sends and then what each column gets.
const fn carve<'a, T: Number>(carver: &mut Carver<'a>, rows: usize, columns: usize) -> &'a mut [Exact<T>] {
    carver.take(rows.saturating_add(columns))
}

/// Verifies that `output` is optimal, by both its potentials. `options` and `work` are as for the solve.
pub fn check<T: Number>(
    problem: &Problem<'_, T>,
    output: &Output<'_, T>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    verify(problem, &output.claim(), options, work)
}

pub(crate) fn verify<T: Number>(
    problem: &Problem<'_, T>,
    output: &Claim<'_, T>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    let (costs, base) = (&problem.costs, problem.costs.base);
    let slack = problem.slack() * Scalar::from_i64(LATITUDE);
    let moved = check_amounts(problem, output, options.maximize, slack, work)?;
    let rows = finite("row_potential", output.row_potential, costs, Error::refuted)?;
    let columns = finite("column_potential", output.column_potential, costs, Error::refuted)?;
    let factor = Exact::<T>::from_f64(factor(options.maximize, costs.magnitude));
    let of_cost = |entry: usize| costs.cost[entry].cast::<Exact<T>>() * factor;
    let of_total = |total: T::Total| total.cast::<Exact<T>>() * factor;
    let (mut tolerance, mut turnover) = (Exact::<T>::ZERO, 0.0);
    if T::IS_FLOAT {
        let mut dearest = 0.0;
        each_flow(problem, output, options.maximize, |_, _, entry, flow| {
            let cost = if is_allowed(costs.cost[entry]) { of_cost(entry).to_f64() } else { 0.0 };
            dearest = if flow > slack { cost.abs() } else { -cost }.max(dearest);
            turnover += cost.abs() * flow.to_f64();
            Ok(())
        })?;
        let extent = rows.iter().chain(columns).fold(0.0, |extent, &value| of_total(value).to_f64().abs().max(extent));
        tolerance = Scalar::from_f64(TOLERANCE * dearest.max(extent.min(HEADROOM * dearest * moved.len() as f64)));
    }
    if let Some(column) = (0..costs.columns).find(|&column| moved[costs.rows + column] + slack < problem.demand(column))
    {
        return Err(Error::refuted("demand", Fault::NotConserved).at(base.index(column)));
    }
    for (row, &potential) in rows.iter().enumerate() {
        let has_surplus = moved[row] + slack < problem.supply(row);
        if has_surplus && !options.surplus {
            return Err(Error::refuted("supply", Fault::NotConserved).at(base.index(row)));
        }
        if options.surplus && (of_total(potential) > tolerance || (has_surplus && of_total(potential) < -tolerance)) {
            return Err(Error::refuted("row_potential", Fault::WrongValue).at(base.index(row)).found(potential));
        }
    }
    each_flow(problem, output, options.maximize, |row, column, entry, flow| {
        if !is_allowed(costs.cost[entry]) {
            return Ok(());
        }
        let reduced = of_cost(entry) - of_total(rows[row]) - of_total(columns[column]);
        let has_room = problem.limit(entry).is_none_or(|limit| flow + slack < limit.cast());
        if (reduced < -tolerance && has_room) || (reduced > tolerance && flow > slack) {
            return Err(costs.locate(Error::refuted("cost", Fault::Improvable), entry));
        }
        Ok(())
    })?;
    let allowance = Exact::<T>::from_f64(TOLERANCE * turnover);
    match output.total(problem, options.maximize) {
        Some(total) if (of_total(total) - of_total(output.objective)).magnitude() <= allowance => Ok(Report::DONE),
        _ => Err(Error::refuted("objective", Fault::WrongValue).found(output.objective)),
    }
}

/// Verifies an `Infeasible` outcome: the first `count` of `blocking_columns` need more than the rows
/// can send them, by just what the flow in `output` leaves unmet. `work` is as for the solve.
pub fn check_blocking<T: Number>(
    problem: &Problem<'_, T>,
    output: &Output<'_, T>,
    count: usize,
    work: &mut [u8],
) -> Result {
    verify_blocking(problem, &output.claim(), count, work)
}

pub(crate) fn verify_blocking<T: Number>(
    problem: &Problem<'_, T>,
    output: &Claim<'_, T>,
    count: usize,
    work: &mut [u8],
) -> Result {
    let (costs, base) = (&problem.costs, problem.costs.base);
    let slack = problem.slack() * Scalar::from_i64(LATITUDE);
    let moved = check_amounts(problem, output, false, slack, work)?;
    let list = costs.proof("blocking_columns", output.blocking, count, costs.columns)?;
    let unmet = moved[..costs.rows].iter().fold(problem.total_demand, |unmet, &sent| unmet - sent);
    let listed = &mut moved[costs.rows..];
    listed.fill(Scalar::ZERO);
    let mut lack = Exact::<T>::ZERO;
    for (place, &column) in list.iter().enumerate() {
        if core::mem::replace(&mut listed[base.position(column)], Scalar::ONE) == Scalar::ONE {
            return Err(Error::refuted("blocking_columns", Fault::Repeated).at(base.index(place)).found(column));
        }
        lack += problem.demand(base.position(column));
    }
    for row in 0..costs.rows {
        let (supply, mut reach) = (problem.supply(row), Exact::<T>::ZERO);
        costs.each_in_row(row, |column, entry| {
            if listed[column] == Scalar::ONE && is_allowed(costs.cost[entry]) {
                reach += problem.limit(entry).map_or(supply, Scalar::cast);
            }
        });
        lack -= reach.lesser(supply);
    }
    if lack > Scalar::ZERO && (lack - unmet).magnitude() <= slack {
        return Ok(Report::DONE);
    }
    Err(Error::refuted("blocking_columns", Fault::NotBlocking))
}

/// Verifies that the flow keeps to the capacities, supplies and demands, and returns its sums by node.
fn check_amounts<'w, T: Number>(
    problem: &Problem<'_, T>,
    output: &Claim<'_, T>,
    maximize: bool,
    slack: Exact<T>,
    work: &'w mut [u8],
) -> Result<&'w mut [Exact<T>]> {
    let (costs, base) = (&problem.costs, problem.costs.base);
    output.check_sizes(problem)?;
    let mut carver = Carver::new(work);
    let moved = carve::<T>(&mut carver, costs.rows, costs.columns);
    carver.finish("work")?;
    moved.fill(Scalar::ZERO);
    for (column, &row) in output.row_of_column.iter().enumerate().filter(|&(_, &row)| row != base.none()) {
        if base.position(row) >= costs.rows {
            return Err(Error::refuted("row_of_column", Fault::Forbidden).at(base.index(column)).found(row));
        }
    }
    each_flow(problem, output, maximize, |row, column, entry, flow| {
        let limit = if is_allowed(costs.cost[entry]) { problem.limit(entry).unwrap_or(T::INF) } else { T::ZERO };
        if !(Scalar::ZERO..=limit.cast()).contains(&flow) {
            return Err(costs.locate(Error::refuted("flow", Fault::OutsideBounds).found(flow.cast::<T>()), entry));
        }
        moved[row] += flow;
        moved[costs.rows + column] += flow;
        Ok(())
    })?;
    for (node, &amount) in moved.iter().enumerate() {
        let (name, place, most) = match node.checked_sub(costs.rows) {
            None => ("supply", node, problem.supply(node)),
            Some(column) => ("demand", column, problem.demand(column)),
        };
        if amount > most + slack {
            return Err(Error::refuted(name, Fault::NotConserved).at(base.index(place)));
        }
        let row = output.row_of_column.get(place).filter(|&&row| node >= costs.rows && row != base.none());
        if let Some(&row) = row.filter(|_| amount == Scalar::ZERO) {
            return Err(Error::refuted("row_of_column", Fault::Forbidden).at(base.index(place)).found(row));
        }
    }
    Ok(moved)
}

/// Calls `visit` with the row, column, place and flow of every entry, up to its first error.
fn each_flow<T: Number>(
    problem: &Problem<'_, T>,
    output: &Claim<'_, T>,
    maximize: bool,
    mut visit: impl FnMut(usize, usize, usize, Exact<T>) -> Result<()>,
) -> Result<()> {
    let (costs, mut outcome) = (&problem.costs, Ok(()));
    for row in 0..costs.rows {
        costs.each_in_row(row, |column, entry| {
            let flow = if problem.is_semi() {
                let is_used = output.row_of_column[column] == costs.base.index(row)
                    && costs.best_entry(row, column, maximize) == Some(entry);
                Scalar::from_i64(is_used.into())
            } else {
                output.flow[entry].cast()
            };
            if outcome.is_ok() {
                outcome = visit(row, column, entry, flow);
            }
        });
    }
    outcome
}
