//! The certificate tests of an assignment, each in one pass over the costs.

use super::answer::Exact;
use super::costs::{Costs, is_allowed};
use super::lines::factor;
use super::{Claim, Options, Output};
use crate::number::{Number, Scalar};
use crate::status::{Error, Fault, Report, Result};
use crate::work::Carver;

/// Floats may miss a condition by this fraction of the answer's scale.
pub(super) const TOLERANCE: f64 = 1e-11;
/// Potentials count towards that scale only up to this many times what the problem can need.
pub(super) const HEADROOM: f64 = 128.0;

/// Verifies that `output` holds an optimal assignment, by its potentials. It needs both of them and
/// `row_of_column`. `options` are those of the solve.
pub fn check<T: Number>(costs: &Costs<'_, T>, output: &Output<'_, T>, options: &Options<'_, T>) -> Result {
    verify(costs, &output.claim(), options)
}

pub(crate) fn verify<T: Number>(costs: &Costs<'_, T>, output: &Claim<'_, T>, options: &Options<'_, T>) -> Result {
    let gate = options.checked_gate(costs)?;
    let assigned = check_matching(costs, output)?;
    let (base, [rows, columns]) = (costs.base, output.potentials(costs, Error::refuted)?);
    let row_of_column = output.row_of_column.unwrap_or_default();
    if gate.is_none() && assigned < costs.rows.min(costs.columns) {
        let row = output.column_of_row.iter().position(|&column| column == base.none()).unwrap_or(0);
        let error = Error::refuted("column_of_row", Fault::OutOfRange).at(base.index(row)).found(base.none());
        return Err(error.bounds(base.index(0), i64::from(base.index(costs.columns)) - 1));
    }
    let magnitude = costs.magnitude.max(gate.map_or(0.0, |gate| gate.to_f64().abs()));
    let factor = Exact::<T>::from_f64(factor(options.maximize, magnitude));
    let of_cost = |cost: T| cost.cast::<Exact<T>>() * factor;
    let of_total = |total: T::Total| total.cast::<Exact<T>>() * factor;
    let paid = |row: usize| match base.position(output.column_of_row[row]) {
        column if column < costs.columns => costs.pair(row, column, options.maximize).map(of_cost),
        _ => gate.map(of_cost),
    };
    let (mut sum, mut turnover) = (Exact::<T>::ZERO, Exact::<T>::ZERO);
    for cost in (0..costs.rows).filter_map(paid) {
        (sum, turnover) = (sum + cost, turnover + cost.magnitude());
    }
    let mut slack = Exact::<T>::ZERO;
    if T::IS_FLOAT {
        let allowed = costs.runs().flatten().map(|entry| costs.cost[entry]).filter(|&cost| is_allowed(cost));
        let lowest =
            allowed.map(of_cost).fold(gate.map_or(Scalar::ZERO, |gate| -of_cost(gate).magnitude()), Scalar::lesser);
        let need = turnover.to_f64() - lowest.to_f64().min(0.0) * assigned.max(1) as f64;
        let extent = rows.iter().chain(columns).fold(0.0, |extent, &value| of_total(value).to_f64().abs().max(extent));
        let mean = turnover.to_f64() / assigned.max(1) as f64;
        slack = Scalar::from_f64(TOLERANCE * mean.max(extent.min(HEADROOM * need)));
    }

    // Where a side need not all be assigned, staying free is a choice with a price of its own.
    let may_stay = gate.map(of_cost).or((costs.rows > costs.columns).then_some(Scalar::ZERO));
    let may_idle = (gate.is_some() || costs.rows < costs.columns).then_some(Exact::<T>::ZERO);
    let sides = [
        ("row_potential", rows, output.column_of_row, may_stay),
        ("column_potential", columns, row_of_column, may_idle),
    ];
    for (name, potentials, partners, price) in sides {
        let Some(price) = price else { continue };
        for (place, (&potential, &partner)) in potentials.iter().zip(partners).enumerate() {
            let excess = of_total(potential) - price;
            if excess > slack || (partner == base.none() && -excess > slack) {
                return Err(Error::refuted(name, Fault::WrongValue).at(base.index(place)).found(potential));
            }
        }
    }
    for row in 0..costs.rows {
        let reduced = |column: usize, cost: Exact<T>| cost - of_total(rows[row]) - of_total(columns[column]);
        let held = base.position(output.column_of_row[row]);
        if held < costs.columns && paid(row).is_some_and(|cost| reduced(held, cost) > slack) {
            return Err(Error::refuted("row_potential", Fault::NotTight).at(base.index(row)).found(rows[row]));
        }
        let mut better = None;
        costs.each_in_row(row, |column, entry| {
            if is_allowed(costs.cost[entry]) && reduced(column, of_cost(costs.cost[entry])) < -slack {
                better = better.or(Some(entry));
            }
        });
        if let Some(entry) = better {
            return Err(costs.locate(Error::refuted("cost", Fault::Improvable), entry));
        }
    }
    let allowance = Exact::<T>::from_f64(if T::IS_FLOAT { TOLERANCE * turnover.to_f64() } else { 0.0 });
    if (of_total(output.objective) - sum).magnitude() <= allowance {
        return Ok(Report::DONE);
    }
    Err(Error::refuted("objective", Fault::WrongValue).found(output.objective))
}

/// Verifies an `Infeasible` outcome: the first `count` of `blocking_rows` allow so few columns that no
/// matching is larger than the one in `output`, which is not full. It needs `row_of_column`, and
/// a byte of `work` per row and column, plus 48; a solver's workspace is enough.
pub fn check_blocking<T: Number>(
    costs: &Costs<'_, T>,
    output: &Output<'_, T>,
    count: usize,
    work: &mut [u8],
) -> Result {
    verify_blocking(costs, &output.claim(), count, work)
}

pub(crate) fn verify_blocking<T: Number>(
    costs: &Costs<'_, T>,
    output: &Claim<'_, T>,
    count: usize,
    work: &mut [u8],
) -> Result {
    let assigned = check_matching(costs, output)?;
    let list = costs.proof("blocking_rows", output.blocking, count, costs.rows)?;
    let mut carver = Carver::new(work);
    let (listed, shared) = (carver.take::<u8>(costs.rows), carver.take::<u8>(costs.columns));
    carver.finish("work")?;
    listed.fill(0);
    shared.fill(0);
    for (place, &row) in list.iter().enumerate() {
        if core::mem::replace(&mut listed[costs.base.position(row)], 1) == 1 {
            return Err(Error::refuted("blocking_rows", Fault::Repeated).at(costs.base.index(place)).found(row));
        }
        costs.each_in_row(costs.base.position(row), |column, entry| {
            shared[column] |= u8::from(is_allowed(costs.cost[entry]))
        });
    }
    let most = costs.rows - count + shared.iter().filter(|&&mark| mark == 1).count();
    if most == assigned && assigned < costs.rows.min(costs.columns) {
        return Ok(Report::DONE);
    }
    Err(Error::refuted("blocking_rows", Fault::NotBlocking))
}

/// Verifies that the two maps agree and use only allowed pairs, and counts the pairs.
fn check_matching<T: Number>(costs: &Costs<'_, T>, output: &Claim<'_, T>) -> Result<usize> {
    output.check_sizes(costs)?;
    let base = costs.base;
    let row_of_column = output.row_of_column.ok_or(Error::invalid("row_of_column", Fault::Null))?;
    let maps = [
        ("column_of_row", output.column_of_row, row_of_column),
        ("row_of_column", row_of_column, output.column_of_row),
    ];
    for (name, map, inverse) in maps {
        for (place, &partner) in map.iter().enumerate().filter(|&(_, &partner)| partner != base.none()) {
            if inverse.get(base.position(partner)) != Some(&base.index(place)) {
                return Err(Error::refuted(name, Fault::Mismatch).at(base.index(place)).found(partner));
            }
        }
    }
    let mut assigned = 0;
    for (row, &column) in output.column_of_row.iter().enumerate().filter(|&(_, &column)| column != base.none()) {
        if costs.pair(row, base.position(column), false).is_none() {
            return Err(Error::refuted("column_of_row", Fault::Forbidden).at(base.index(row)).found(column));
        }
        assigned += 1;
    }
    Ok(assigned)
}
