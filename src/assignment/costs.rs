//! The costs of pairing rows with columns: a checked view of a matrix or of a sparse star.

use core::ops::Range;

use crate::graph::{Base, Layout};
use crate::number::Number;
use crate::simd::assignment::survey;
use crate::status::{Error, Fault, Result};

/// A checked view of the caller's costs, dense or sparse. An entry of `INF` forbids its pair, and
/// so does minus infinity when maximising. Making a view takes one pass; make a new one whenever the
/// costs change.
///
/// ```
/// use netstar::{Base, Layout, assignment::Costs};
/// let error = Costs::dense(2, 2, &[1.0, f64::NAN, 2.0, 3.0], 2, Layout::RowMajor, Base::One).unwrap_err();
/// assert_eq!(error.to_string(), "cost[1, 2] is NaN, but must be a number");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Costs<'a, T> {
    pub(crate) rows: usize,
    pub(crate) columns: usize,
    pub(crate) cost: &'a [T],
    pub(crate) storage: Storage<'a>,
    pub(crate) base: Base,
    /// The largest absolute value of a finite entry.
    pub(crate) magnitude: f64,
    pub(crate) has_minus_infinity: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Storage<'a> {
    Dense { leading: usize, layout: Layout },
    Sparse { first: &'a [i32], column: &'a [i32] },
}

impl<'a, T: Number> Costs<'a, T> {
    /// A matrix. `cost` may be longer than the matrix needs.
    pub fn dense(
        rows: usize,
        columns: usize,
        cost: &'a [T],
        leading: usize,
        layout: Layout,
        base: Base,
    ) -> Result<Self> {
        Base::check_count("rows", rows)?;
        Base::check_count("columns", columns)?;
        let extent = layout.extent(rows, columns, leading)?;
        Error::check_size("cost", cost.len().min(extent), extent)?;
        Self::surveyed(rows, columns, &cost[..extent], Storage::Dense { leading, layout }, base)
    }

    /// A star: the entries of row `r` are `first[r]` up to `first[r + 1]`, in any order. A pair
    /// with no entry is forbidden, and one may have several.
    pub fn sparse(columns: usize, first: &'a [i32], column: &'a [i32], cost: &'a [T], base: Base) -> Result<Self> {
        Base::check_count("first", first.len())?;
        Base::check_count("columns", columns)?;
        Base::check_count("column", column.len())?;
        Error::check_size("cost", cost.len(), column.len())?;
        base.check_first("first", first, column.len())?;
        base.check_all("column", Fault::OutOfRange, column, columns)?;
        Self::surveyed(first.len() - 1, columns, cost, Storage::Sparse { first, column }, base)
    }

    fn surveyed(rows: usize, columns: usize, cost: &'a [T], storage: Storage<'a>, base: Base) -> Result<Self> {
        let mut costs = Self { rows, columns, cost, storage, base, magnitude: 0.0, has_minus_infinity: false };
        for run in costs.runs() {
            let (magnitude, ordinary) = survey(&cost[run]);
            costs.magnitude = costs.magnitude.max(magnitude);
            costs.has_minus_infinity |= !ordinary;
        }
        if costs.has_minus_infinity {
            costs.refuse("cost", cost, Fault::NotANumber, T::is_not_a_number)?;
        }
        Ok(costs)
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// The number of columns.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// The number of entries in a star; 0 for a matrix.
    pub fn entries(&self) -> usize {
        if self.is_dense() { 0 } else { self.cost.len() }
    }

    /// The number of the first row, column and entry.
    pub fn base(&self) -> Base {
        self.base
    }

    pub(crate) fn is_dense(&self) -> bool {
        matches!(self.storage, Storage::Dense { .. })
    }

    /// The stretches of `cost` that hold entries: all of it, unless a matrix has padding.
    pub(crate) fn runs(&self) -> impl Iterator<Item = Range<usize>> + use<T> {
        let (count, step, length) = match self.storage {
            Storage::Dense { leading, layout } if self.cost.len() > self.rows.saturating_mul(self.columns) => {
                match layout {
                    Layout::RowMajor => (self.rows, leading, self.columns),
                    Layout::ColumnMajor => (self.columns, leading, self.rows),
                }
            }
            _ => (1, 0, self.cost.len()),
        };
        (0..count).map(move |run| run * step..run * step + length)
    }

    /// The distances in a matrix from one row to the next, and from one column to the next.
    #[inline]
    pub(crate) fn strides(leading: usize, layout: Layout) -> (usize, usize) {
        if layout == Layout::RowMajor { (leading, 1) } else { (1, leading) }
    }

    /// Calls `visit` with the column and the place in `cost` of each entry of `row`, forbidden or not.
    #[inline(always)]
    pub(crate) fn each_in_row(&self, row: usize, mut visit: impl FnMut(usize, usize)) {
        match self.storage {
            Storage::Dense { leading, layout } => {
                let (down, across) = Self::strides(leading, layout);
                (0..self.columns).for_each(|column| visit(column, row * down + column * across));
            }
            Storage::Sparse { first, column } => {
                let star = self.base.position(first[row])..self.base.position(first[row + 1]);
                star.for_each(|entry| visit(self.base.position(column[entry]), entry));
            }
        }
    }

    /// The place of the first best entry that allows a pair.
    #[inline]
    pub(crate) fn best_entry(&self, row: usize, column: usize, maximize: bool) -> Option<usize> {
        if let Storage::Dense { leading, layout } = self.storage {
            let (down, across) = Self::strides(leading, layout);
            return Some(row * down + column * across).filter(|&entry| is_allowed(self.cost[entry]));
        }
        let mut best = None;
        self.each_in_row(row, |other, entry| {
            let cost = self.cost[entry];
            let beats = |best: usize| if maximize { cost > self.cost[best] } else { cost < self.cost[best] };
            if other == column && is_allowed(cost) && best.is_none_or(beats) {
                best = Some(entry);
            }
        });
        best
    }

    /// The best cost that allows a pair.
    #[inline]
    pub(crate) fn pair(&self, row: usize, column: usize, maximize: bool) -> Option<T> {
        self.best_entry(row, column, maximize).map(|entry| self.cost[entry])
    }

    /// Refuses an array of `given` values that does not have the shape of `cost`.
    pub(crate) fn check_shape(&self, argument: &'static str, given: usize) -> Result<()> {
        Error::check_size(argument, if self.is_dense() { given.min(self.cost.len()) } else { given }, self.cost.len())
    }

    /// The first `count` of a checker's list, each of which must be one of `range` rows or columns.
    pub(crate) fn proof<'p>(
        &self,
        argument: &'static str,
        list: Option<&'p [i32]>,
        count: usize,
        range: usize,
    ) -> Result<&'p [i32]> {
        let list = Error::listed(argument, list, count)?;
        self.base.check_all(argument, Fault::OutOfRange, list, range).map(|()| list)
    }

    /// Makes `error` name a place in `cost`, or in an array of its shape.
    pub(crate) fn locate(&self, error: Error, entry: usize) -> Error {
        let Storage::Dense { leading, layout } = self.storage else {
            return error.at(self.base.index(entry));
        };
        let (major, minor) = (self.base.index(entry / leading), self.base.index(entry % leading));
        if layout == Layout::RowMajor { error.at_entry(major, minor) } else { error.at_entry(minor, major) }
    }

    /// Names the first entry that `is_wrong` in an array of the shape of `cost`.
    pub(crate) fn refuse(
        &self,
        argument: &'static str,
        values: &[T],
        fault: Fault,
        is_wrong: impl Fn(T) -> bool,
    ) -> Result<()> {
        match self.runs().flatten().find(|&entry| is_wrong(values[entry])) {
            Some(entry) => Err(self.locate(Error::invalid(argument, fault).found(values[entry]), entry)),
            None => Ok(()),
        }
    }

    /// Minus infinity has no meaning as a cost to minimise.
    pub(crate) fn refuse_minus_infinity(&self) -> Result<()> {
        if !self.has_minus_infinity {
            return Ok(());
        }
        self.refuse("cost", self.cost, Fault::MinusInfinity, |cost| cost == T::BOTTOM)
    }
}

/// Whether a pair with this cost may be used.
#[inline(always)]
pub(crate) fn is_allowed<T: Number>(cost: T) -> bool {
    (cost < T::INF) & (!T::IS_FLOAT | (cost > T::BOTTOM))
}
