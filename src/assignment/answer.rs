//! Between the caller's rows and columns and the searches' lines and slots: the warm start on the way
//! in, and the answer on the way out.

use super::Output;
use super::lines::Oriented;
use super::matching::Matching;
use crate::graph::Base;
use crate::number::{Length, Number, Scalar};
use crate::queue::NONE;
use crate::status::{Error, Result, Status};

pub(super) struct Problem<'a, T> {
    pub oriented: Oriented<'a, T>,
    pub gate: Option<T>,
    pub warm_start: bool,
}

/// The type in which the answer's sums are exact: `i128`, or `f64` for floats.
pub(super) type Exact<T> = <<T as Number>::Total as Length>::Wide;

impl<T: Number> Problem<'_, T> {
    /// The numbers of lines and slots.
    pub fn shape(&self) -> (usize, usize) {
        self.turn(self.oriented.costs.rows, self.oriented.costs.columns)
    }

    /// From row and column to line and slot, or back.
    fn turn<V>(&self, first: V, second: V) -> (V, V) {
        if self.oriented.transposed { (second, first) } else { (first, second) }
    }

    fn working<W: Scalar>(&self, value: impl Scalar) -> W {
        value.cast::<W>() * W::from_f64(self.oriented.factor)
    }

    /// The gate is on the caller's rows. On the columns it gives the same matching, with potentials
    /// that differ by this much.
    fn shift<W: Scalar>(&self, matching: &Matching<'_, W>) -> W {
        if self.oriented.transposed && self.gate.is_some() { matching.gate } else { W::ZERO }
    }

    /// Prepares `matching`. Returns whether it holds a warm start, whose potentials are within `limit`.
    pub fn start<W: Scalar>(&self, matching: &mut Matching<'_, W>, output: &Output<'_, T>, limit: W) -> bool {
        matching.clear();
        matching.gate = self.gate.map_or(W::TOP, |gate| self.working(gate));
        let given = self.turn(&output.row_potential, &output.column_potential).1;
        let Some(given) = given.as_deref().filter(|_| self.warm_start) else { return false };
        for (row, &column) in output.column_of_row.iter().enumerate() {
            let column = self.oriented.costs.base.position(column);
            let (line, slot) = self.turn(row, column);
            if matching.slot_of.get(line) == Some(&NONE) && matching.line_at.get(slot) == Some(&NONE) {
                matching.pair(line, slot);
            }
        }
        let values = given.iter().map(|&potential| self.working::<W>(potential));
        let is_square = matching.is_square();
        // Square potentials may all move together, and would drift from frame to frame.
        let level = if is_square { values.clone().fold(W::BOTTOM, W::greater) } else { self.shift(matching) };
        for (slot, value) in values.enumerate() {
            if is_square || matching.line_at[slot] != NONE {
                matching.slot_potential[slot] = (value - level).lesser(W::ZERO);
            }
        }
        let usable = matching.extent() < limit && level.magnitude() < limit;
        if !usable {
            matching.clear();
        }
        usable
    }

    pub fn write<W: Scalar>(&self, matching: &Matching<'_, W>, output: &mut Output<'_, T>) -> Result<()> {
        let costs = self.oriented.costs;
        let partners = self.turn(&*matching.slot_of, &*matching.line_at).0;
        for (column, &partner) in output.column_of_row.iter_mut().zip(partners) {
            *column =
                if (partner as usize) < costs.columns { costs.base.index(partner as usize) } else { costs.base.none() };
        }
        self.write_totals(output, self.gate)?;
        if output.row_potential.is_none() && output.column_potential.is_none() {
            return Ok(());
        }
        let (shift, factor) = (self.shift(matching), Exact::<T>::from_f64(self.oriented.factor));
        let restore = |value: W| value.cast::<Exact<T>>() / factor + Exact::<T>::ZERO;
        let lines = matching.line_potential.iter().map(|&potential| restore(potential - shift));
        let slots = matching.slot_potential.iter().map(|&potential| restore(potential + shift));
        let offset =
            if matching.is_square() { fitting_offset::<T>(lines.clone(), slots.clone()) } else { Scalar::ZERO };
        let (of_lines, of_slots) =
            self.turn(("row_potential", &mut output.row_potential), ("column_potential", &mut output.column_potential));
        store::<T>(of_lines, costs.base, lines.map(|potential| potential + offset))?;
        store::<T>(of_slots, costs.base, slots.map(|potential| potential - offset))
    }

    /// Derives `row_of_column` and `objective` from `column_of_row`.
    fn write_totals(&self, output: &mut Output<'_, T>, gate: Option<T>) -> Result<()> {
        let costs = self.oriented.costs;
        if let Some(row_of_column) = &mut output.row_of_column {
            row_of_column.fill(costs.base.none());
            for (row, &column) in output.column_of_row.iter().enumerate() {
                if let Some(entry) = row_of_column.get_mut(costs.base.position(column)) {
                    *entry = costs.base.index(row);
                }
            }
        }
        // Scaled down, floats of both signs cannot overflow on the way to a finite sum.
        let scale = Exact::<T>::from_f64(self.oriented.factor.abs());
        let mut sum = Exact::<T>::ZERO;
        for (row, &column) in output.column_of_row.iter().enumerate() {
            let column = costs.base.position(column);
            let paid = if column < costs.columns { costs.pair(row, column, self.oriented.factor < 0.0) } else { gate };
            sum += paid.map_or(Scalar::ZERO, |cost| cost.cast::<Exact<T>>() * scale);
        }
        let objective = T::Total::narrow(sum / scale);
        output.objective = objective.unwrap_or(T::Total::INF);
        objective.map(|_| ()).ok_or_else(|| Error::about(Status::Overflow, "objective"))
    }

    /// Leaves the outputs as the status promises.
    pub fn write_failure(&self, status: Status, output: &mut Output<'_, T>) {
        if !matches!(status, Status::Infeasible | Status::Overflow) {
            output.column_of_row.fill(self.oriented.costs.base.none());
        }
        if status != Status::Overflow {
            // A partial matching has no objective, so it does not matter whether its sum fits.
            let _ = self.write_totals(output, None);
            output.objective = T::Total::INF;
        }
        for potentials in [&mut output.row_potential, &mut output.column_potential].into_iter().flatten() {
            potentials.fill(Scalar::ZERO);
        }
    }
}

/// Fills an optional array of potentials, naming the first that does not fit.
pub(super) fn store<T: Number>(
    (name, array): (&'static str, &mut Option<&mut [T::Total]>),
    base: Base,
    values: impl Iterator<Item = Exact<T>>,
) -> Result<()> {
    for (place, (entry, value)) in array.as_deref_mut().unwrap_or_default().iter_mut().zip(values).enumerate() {
        *entry = T::Total::narrow(value).ok_or_else(|| Error::about(Status::Overflow, name).at(base.index(place)))?;
    }
    Ok(())
}

/// The amount nearest zero that, added to the lines' potentials and taken from the slots', makes
/// integers fit their type, if any does.
fn fitting_offset<T: Number>(lines: impl Iterator<Item = Exact<T>>, slots: impl Iterator<Item = Exact<T>>) -> Exact<T> {
    if T::IS_FLOAT {
        return Scalar::ZERO;
    }
    let (bottom, top) = (Exact::<T>::from_i64(i64::MIN), Exact::<T>::from_i64(i64::MAX - 1));
    let ranges =
        lines.map(|value| (bottom - value, top - value)).chain(slots.map(|value| (value - top, value - bottom)));
    let (low, high) = ranges
        .fold((Exact::<T>::BOTTOM, Exact::<T>::TOP), |all, range| (all.0.greater(range.0), all.1.lesser(range.1)));
    Exact::<T>::ZERO.greater(low).lesser(high)
}
