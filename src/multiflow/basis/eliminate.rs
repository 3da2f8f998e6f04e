//! Sparse LU factorisation by Markowitz's rule (1957) with threshold pivoting.
//!
//! Values stand in a square array and the pattern in bit sets, so fill needs no lists, and the work
//! follows the entries that are not zero.

use super::factors::{Factors, Line};
use crate::queue::NONE;
use crate::simd::linear::place_of_least;
use crate::work::Carver;

/// A pivot is at least this share of the largest entry of its column.
const THRESHOLD: f64 = 0.1;
/// A difference this small beside its terms is taken for an exact cancellation.
const CANCELLED: f64 = 1e-14;

/// For each row, or each column, the set of its entries.
struct Pattern<'a> {
    bits: &'a mut [u64],
    /// The size of each set; `NONE` once the line is eliminated.
    count: &'a mut [u32],
    words: usize,
}

impl<'a> Pattern<'a> {
    const fn carve(carver: &mut Carver<'a>, order: usize) -> Self {
        Self { bits: carver.take(order.saturating_mul(order.div_ceil(64))), count: carver.take(order), words: 0 }
    }

    fn restart(&mut self, order: usize) {
        self.words = order.div_ceil(64);
        self.bits[..order * self.words].fill(0);
        self.count[..order].fill(0);
    }

    #[inline]
    fn flip(&mut self, line: usize, entry: usize, present: bool) {
        self.bits[line * self.words + entry / 64] ^= 1 << (entry % 64);
        self.count[line] = self.count[line].wrapping_add(if present { 1 } else { u32::MAX });
    }

    #[inline]
    fn for_each(&self, line: usize, mut visit: impl FnMut(usize)) {
        for (place, &word) in self.bits[line * self.words..][..self.words].iter().enumerate() {
            let mut rest = word;
            while rest != 0 {
                visit(64 * place + rest.trailing_zeros() as usize);
                rest &= rest - 1;
            }
        }
    }
}

pub(super) struct Elimination<'a> {
    /// The active submatrix by rows. Elimination leaves it zero, so it is cleared only as it grows.
    square: &'a mut [f64],
    cleared: usize,
    rows: Pattern<'a>,
    columns: Pattern<'a>,
    /// The column in which each row gave its pivot.
    pub slot_of_row: &'a mut [u32],
    order: usize,
}

impl<'a> Elimination<'a> {
    pub const fn carve(carver: &mut Carver<'a>, order: usize) -> Self {
        Self {
            square: carver.take(order.saturating_mul(order)),
            cleared: 0,
            rows: Pattern::carve(carver, order),
            columns: Pattern::carve(carver, order),
            slot_of_row: carver.take(order),
            order: 0,
        }
    }

    /// The largest order that there is room for.
    pub fn room(&self) -> usize {
        self.slot_of_row.len()
    }

    /// Starts a zero matrix.
    pub fn restart(&mut self, order: usize) {
        let size = self.cleared.max(order * order);
        self.square[self.cleared..size].fill(0.0);
        (self.cleared, self.order) = (size, order);
        self.rows.restart(order);
        self.columns.restart(order);
    }

    #[inline]
    pub fn set(&mut self, row: usize, column: usize, value: f64) {
        let old = core::mem::replace(&mut self.square[row * self.order + column], value);
        if (old == 0.0) != (value == 0.0) {
            self.rows.flip(row, column, old == 0.0);
            self.columns.flip(column, row, old == 0.0);
        }
    }

    /// Factors the matrix. Returns false if it is singular.
    pub fn factor(&mut self, factors: &mut Factors<'_>) -> bool {
        let order = self.order;
        factors.restart(2 * order);
        for step in 0..order {
            let Some((row, column)) = self.choose() else { return false };
            let pivot = self.square[row * order + column];
            self.set(row, column, 0.0);
            let (lower, upper) = (step, 2 * order - 1 - step);

            let Self { square, rows, columns, .. } = self;
            columns.for_each(column, |other| {
                factors.push(other, core::mem::take(&mut square[other * order + column]) / pivot);
                rows.flip(other, column, false);
            });
            factors.close_at(lower, Line::Column, column, 1.0);
            rows.for_each(row, |other| {
                factors.push(other, core::mem::take(&mut square[row * order + other]));
                columns.flip(other, row, false);
            });
            factors.close_at(upper, Line::Row, column, pivot);
            (rows.count[row], columns.count[column]) = (NONE, NONE);
            self.slot_of_row[row] = column as u32;
            self.subtract_product(factors.entries(lower), factors.entries(upper));
        }
        factors.renumber(self.slot_of_row);
        true
    }

    fn subtract_product(&mut self, (rows, multipliers): (&[u32], &[f64]), (columns, values): (&[u32], &[f64])) {
        for (&row, &multiplier) in rows.iter().zip(multipliers) {
            for (&column, &value) in columns.iter().zip(values) {
                let (row, column) = (row as usize, column as usize);
                let old = self.square[row * self.order + column];
                let new = old - multiplier * value;
                self.set(row, column, if new.abs() <= CANCELLED * old.abs() { 0.0 } else { new });
            }
        }
    }

    /// The stable pivot of least fill, in the shortest column or in the shortest row's shortest column.
    fn choose(&self) -> Option<(usize, usize)> {
        let column = place_of_least(&self.columns.count[..self.order]);
        let (fill, row) = self.best_in(column)?;
        if fill == 0 {
            return Some((row, column));
        }
        let mut rival = (NONE, column);
        let shortest = place_of_least(&self.rows.count[..self.order]);
        self.rows.for_each(shortest, |other| rival = rival.min((self.columns.count[other], other)));
        let (rival_fill, rival_row) = self.best_in(rival.1)?;
        Some(if rival_fill < fill { (rival_row, rival.1) } else { (row, column) })
    }

    /// The least fill that a stable pivot in `column` can cause, and its row.
    fn best_in(&self, column: usize) -> Option<(u64, usize)> {
        let size = |row: usize| self.square[row * self.order + column].abs();
        let mut largest = 0.0;
        self.columns.for_each(column, |row| largest = size(row).max(largest));
        let mut best = (NONE, 0);
        self.columns.for_each(column, |row| {
            if size(row) >= THRESHOLD * largest {
                best = best.min((self.rows.count[row], row));
            }
        });
        (best.0 != NONE).then(|| (u64::from(best.0 - 1) * u64::from(self.columns.count[column] - 1), best.1))
    }
}
