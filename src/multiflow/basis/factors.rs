//! The inverse of the working basis as a product of elementary matrices: its LU factors, then one
//! matrix for each change since. Rows and columns share one numbering, the slots.

use crate::simd::linear::{dot, subtract_multiple};
use crate::work::Carver;

/// A column with more than one entry in this many is stored whole, for the vector kernels.
const DENSE_SHARE: usize = 8;

/// Which line of an elementary matrix differs from the identity.
#[derive(Clone, Copy)]
pub(super) enum Line {
    Column = 0,
    Row = 1,
    WholeColumn = 2,
}

pub(super) struct Factors<'a> {
    /// For each matrix: its `Line`, its slot, and where its entries start and end.
    matrices: &'a mut [[u32; 4]],
    /// The reciprocal of each matrix's diagonal entry.
    reciprocal: &'a mut [f64],
    index: &'a mut [u32],
    value: &'a mut [f64],
    count: usize,
    /// Entries of closed matrices; those of the open one follow, up to `used`.
    closed: usize,
    used: usize,
}

impl<'a> Factors<'a> {
    /// Room for any factors of this order, and for `updates` further matrices.
    pub const fn carve(carver: &mut Carver<'a>, order: usize, updates: usize) -> Self {
        let entries = order.saturating_mul(order).saturating_add(updates.saturating_mul(order + updates));
        Self {
            matrices: carver.take(2 * order + updates),
            reciprocal: carver.take(2 * order + updates),
            index: carver.take(entries),
            value: carver.take(entries),
            count: 0,
            closed: 0,
            used: 0,
        }
    }

    /// Forgets everything, and sets aside the first `count` matrices for [`Self::close_at`].
    pub fn restart(&mut self, count: usize) {
        (self.count, self.closed, self.used) = (count, 0, 0);
    }

    /// Adds an off-diagonal entry to the open matrix.
    #[inline]
    pub fn push(&mut self, slot: usize, value: f64) {
        (self.index[self.used], self.value[self.used]) = (slot as u32, value);
        self.used += 1;
    }

    /// Makes the open matrix the one at `place`.
    pub fn close_at(&mut self, place: usize, line: Line, slot: usize, diagonal: f64) {
        self.matrices[place] = [line as u32, slot as u32, self.closed as u32, self.used as u32];
        self.reciprocal[place] = 1.0 / diagonal;
        self.closed = self.used;
    }

    /// Appends the open matrix.
    pub fn close(&mut self, line: Line, slot: usize, diagonal: f64) {
        self.count += 1;
        self.close_at(self.count - 1, line, slot, diagonal);
    }

    /// The off-diagonal entries of the matrix at `place`.
    #[inline]
    pub fn entries(&self, place: usize) -> (&[u32], &[f64]) {
        let [_, _, start, end] = self.matrices[place].map(|word| word as usize);
        (&self.index[start..end], &self.value[start..end])
    }

    /// Ends a factorisation: renumbers the rows that the lower factor names, and drops identities.
    pub fn renumber(&mut self, slot_of_row: &[u32]) {
        let mut kept = 0;
        for place in 0..self.count {
            let matrix @ [line, _, start, end] = self.matrices[place];
            if line == Line::Column as u32 {
                self.index[start as usize..end as usize].iter_mut().for_each(|row| *row = slot_of_row[*row as usize]);
            }
            (self.matrices[kept], self.reciprocal[kept]) = (matrix, self.reciprocal[place]);
            kept += usize::from(start < end || self.reciprocal[place] != 1.0);
        }
        self.count = kept;
    }

    /// Puts into `slot` the column whose solution is `column`.
    pub fn replace_column(&mut self, slot: usize, column: &[f64]) {
        if column.iter().filter(|&&value| value != 0.0).count() * DENSE_SHARE > column.len() {
            self.value[self.used..][..column.len()].copy_from_slice(column);
            self.value[self.used + slot] = 0.0;
            self.used += column.len();
            return self.close(Line::WholeColumn, slot, column[slot]);
        }
        for (other, &value) in column.iter().enumerate() {
            if value != 0.0 && other != slot {
                self.push(other, value);
            }
        }
        self.close(Line::Column, slot, column[slot]);
    }

    /// Replaces `vector` by the solution of `basis * x = vector`.
    pub fn solve(&self, vector: &mut [f64]) {
        (0..self.count).for_each(|place| self.apply(place, false, vector));
    }

    /// Replaces `vector` by the solution of `y * basis = vector`.
    pub fn solve_transposed(&self, vector: &mut [f64]) {
        (0..self.count).rev().for_each(|place| self.apply(place, true, vector));
    }

    #[inline(always)]
    fn apply(&self, place: usize, transposed: bool, vector: &mut [f64]) {
        let [line, slot, ..] = self.matrices[place];
        let (slot, whole) = (slot as usize, line == Line::WholeColumn as u32);
        if (line == Line::Row as u32) != transposed {
            let (index, value) = self.entries(place);
            let sum = if whole { dot(value, vector) } else { gather(index, value, vector) };
            vector[slot] = (vector[slot] - sum) * self.reciprocal[place];
        } else if vector[slot] != 0.0 {
            let (index, value) = self.entries(place);
            let factor = vector[slot] * self.reciprocal[place];
            if whole {
                subtract_multiple(vector, factor, value)
            } else {
                scatter(vector, -factor, index, value)
            }
            vector[slot] = factor;
        }
    }
}

/// The inner product of a sparse vector and a dense one.
#[inline(always)]
pub(in crate::multiflow) fn gather(index: &[u32], value: &[f64], dense: &[f64]) -> f64 {
    let ((index_pairs, last_index), (value_pairs, last_value)) = (index.as_chunks::<2>(), value.as_chunks::<2>());
    let (mut even, mut odd) = (0.0, 0.0);
    for (index, value) in index_pairs.iter().zip(value_pairs) {
        even += value[0] * dense[index[0] as usize];
        odd += value[1] * dense[index[1] as usize];
    }
    if let ([index], [value]) = (last_index, last_value) {
        even += value * dense[*index as usize];
    }
    even + odd
}

/// Adds a multiple of a sparse vector to a dense one.
#[inline(always)]
pub(super) fn scatter(dense: &mut [f64], factor: f64, index: &[u32], value: &[f64]) {
    for (&index, &value) in index.iter().zip(value) {
        dense[index as usize] += factor * value;
    }
}
