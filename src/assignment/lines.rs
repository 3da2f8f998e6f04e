//! The costs as the searches see them, whatever their type, layout and sense.
//!
//! The smaller side of the problem is its *lines*, all of which want a partner, and the other side
//! its *slots*. Costs are minimised, in `f64` or `i128`, so each search is compiled at most twice.

use super::costs::{Costs, Storage, is_allowed};
use crate::graph::Layout;
use crate::number::{Number, Scalar};
use crate::simd::assignment::convert;
use crate::work::{Carver, same};

/// While integer costs and potentials stay below this, every sum that decides a search is exact in `f64`.
pub(super) const EXACT: f64 = (1u64 << 49) as f64;
/// Larger floats are scaled down, so that sums of 2^31 of them stay finite.
pub(super) const HUGE: f64 = 1e288;

/// What to multiply costs of this `magnitude` by, to get values to minimise.
pub(super) fn factor(maximize: bool, magnitude: f64) -> f64 {
    let scale = if magnitude > HUGE { 1.0 / (1u128 << 64) as f64 } else { 1.0 };
    if maximize { -scale } else { scale }
}

/// Costs by line.
pub(super) trait Lines<W> {
    /// Calls `visit` with the slot and cost of each allowed entry.
    fn each(&self, line: usize, visit: &mut dyn FnMut(usize, W));
}

/// A matrix by line.
pub(super) trait DenseLines {
    /// The cost of every slot, infinite if forbidden: the caller's own array, or else `buffer`.
    fn line<'a>(&'a self, line: usize, buffer: &'a mut [f64]) -> &'a [f64];

    /// The caller's array and the distance between its lines, if they need no conversion.
    fn as_stored(&self) -> Option<(&[f64], usize)>;

    /// A line of the caller's array, if that is of `i32` costs to minimise and holds it in one piece.
    fn integers(&self, line: usize) -> Option<&[i32]>;
}

/// A sparse star's entries by column.
pub(super) struct ColumnIndex<'a> {
    first: &'a mut [u32],
    /// The row, and the place in `cost`.
    entry: &'a mut [[u32; 2]],
}

impl<'a> ColumnIndex<'a> {
    /// With no entries it takes no room, and every column is empty.
    pub const fn carve(carver: &mut Carver<'a>, columns: usize, entries: usize) -> Self {
        Self { first: carver.take_if(entries > 0, columns.saturating_add(1)), entry: carver.take(entries) }
    }

    pub fn build<T: Number>(&mut self, costs: &Costs<'_, T>) {
        if self.entry.is_empty() {
            return;
        }
        self.first.fill(0);
        for row in 0..costs.rows {
            costs.each_in_row(row, |column, _| self.first[column] += 1);
        }
        for column in 0..costs.columns {
            self.first[column + 1] += self.first[column];
        }
        for row in (0..costs.rows).rev() {
            costs.each_in_row(row, |column, entry| {
                self.first[column] -= 1;
                self.entry[self.first[column] as usize] = [row as u32, entry as u32];
            });
        }
    }

    /// Calls `visit` with the row and the place in `cost` of each entry of `column`.
    #[inline(always)]
    pub fn each<T: Number>(&self, costs: &Costs<'_, T>, column: usize, mut visit: impl FnMut(usize, usize)) {
        if let Storage::Dense { leading, layout } = costs.storage {
            let (down, across) = Costs::<T>::strides(leading, layout);
            (0..costs.rows).for_each(|row| visit(row, row * down + column * across));
        } else if let Some(&[start, end]) = self.first.get(column..column + 2) {
            self.entry[start as usize..end as usize].iter().for_each(|&[row, at]| visit(row as usize, at as usize));
        }
    }
}

/// Which side is the lines, and how a cost becomes a working value.
pub(super) struct Oriented<'a, T> {
    pub costs: &'a Costs<'a, T>,
    /// Whether the lines are the columns.
    pub transposed: bool,
    /// Negative when maximising; a power of two, and 1 or -1 for integers.
    pub factor: f64,
    pub index: ColumnIndex<'a>,
}

/// Whether the columns are the lines. A square matrix is read the way it is stored.
pub(super) fn is_transposed<T>(costs: &Costs<'_, T>) -> bool {
    let by_column = matches!(costs.storage, Storage::Dense { layout: Layout::ColumnMajor, .. });
    costs.rows > costs.columns || (costs.rows == costs.columns && by_column)
}

impl<T: Number, W: Scalar> Lines<W> for Oriented<'_, T> {
    fn each(&self, line: usize, visit: &mut dyn FnMut(usize, W)) {
        let factor = if W::IS_FLOAT { W::from_f64(self.factor) } else { W::from_i64(self.factor as i64) };
        let offer = |slot: usize, entry: usize| {
            let cost = self.costs.cost[entry];
            if is_allowed(cost) {
                visit(slot, cost.cast::<W>() * factor);
            }
        };
        if self.transposed { self.index.each(self.costs, line, offer) } else { self.costs.each_in_row(line, offer) }
    }
}

impl<T: Number> Oriented<'_, T> {
    /// The distances in a matrix from one line to the next, and from one slot to the next.
    fn strides(&self) -> (usize, usize) {
        let Storage::Dense { leading, layout } = self.costs.storage else { return (0, 0) };
        let (down, across) = Costs::<T>::strides(leading, layout);
        if self.transposed { (across, down) } else { (down, across) }
    }
}

impl<T: Number> DenseLines for Oriented<'_, T> {
    fn line<'a>(&'a self, line: usize, buffer: &'a mut [f64]) -> &'a [f64] {
        let (slots, (stride, step)) =
            (if self.transposed { self.costs.rows } else { self.costs.columns }, self.strides());
        if let Some((cost, _)) = self.as_stored().filter(|_| slots > 0) {
            return &cost[line * stride..][..slots];
        }
        convert(self.costs.cost.get(line * stride..).unwrap_or_default(), step, self.factor, &mut buffer[..slots]);
        &buffer[..slots]
    }

    fn integers(&self, line: usize) -> Option<&[i32]> {
        let (slots, (stride, step)) = (self.costs.rows.max(self.costs.columns), self.strides());
        same(self.costs.cost).filter(|_| step == 1 && self.factor == 1.0)?.get(line * stride..line * stride + slots)
    }

    fn as_stored(&self) -> Option<(&[f64], usize)> {
        let (stride, step) = self.strides();
        Some((same(self.costs.cost)?, stride)).filter(|_| step == 1 && self.factor == 1.0)
    }
}
