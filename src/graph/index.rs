//! How the caller numbers nodes and arcs, and lays out a matrix.

use crate::status::{Error, Fault, Result, Verdict};

/// The number of the first node, arc, row or column.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Base {
    /// As in C. "None" is -1.
    #[default]
    Zero = 0,
    /// As in Fortran. "None" is 0.
    One = 1,
}

impl Base {
    /// The most nodes or arcs that a problem may have: one past the last index still fits `i32`.
    pub const MAX_COUNT: usize = i32::MAX as usize - 1;

    /// The index that stands for no node or arc.
    #[inline(always)]
    pub const fn none(self) -> i32 {
        self as i32 - 1
    }

    /// The caller's index of a position counted from zero.
    #[inline(always)]
    pub const fn index(self, position: usize) -> i32 {
        (position as i32).wrapping_add(self as i32)
    }

    /// The position, counted from zero, of the caller's index. An index below the base, such as
    /// "none", gives a position above [`Self::MAX_COUNT`].
    #[inline(always)]
    pub const fn position(self, index: i32) -> usize {
        index.wrapping_sub(self as i32) as u32 as usize
    }

    /// The position of a node given by the caller.
    #[inline]
    pub(crate) fn node(self, argument: &'static str, index: i32, nodes: usize) -> Result<usize> {
        self.within(argument, Fault::NotANode, index, nodes)
    }

    /// The position of an arc given by the caller.
    #[inline]
    pub(crate) fn arc(self, argument: &'static str, index: i32, arcs: usize) -> Result<usize> {
        self.within(argument, Fault::NotAnArc, index, arcs)
    }

    /// The position of one of `count` things, or `fault` with the range of their indices.
    #[inline]
    pub(crate) fn within(self, argument: &'static str, fault: Fault, index: i32, count: usize) -> Result<usize> {
        let position = self.position(index);
        if position < count {
            return Ok(position);
        }
        Err(self.outside(Error::invalid(argument, fault), index, count))
    }

    #[inline(always)]
    fn outside(self, error: Error, index: i32, count: usize) -> Error {
        error.found(index).bounds(self as i32, self.index(count) as i64 - 1)
    }

    /// Checks that every entry is one of `count` things, naming the first that is not.
    pub(crate) fn check_all(self, argument: &'static str, fault: Fault, indices: &[i32], count: usize) -> Result<()> {
        Verdict::of(|verdict| verdict.indices(argument, fault, indices, count, self))
    }

    /// Checks that `first` ascends from the base to one past the last of `entries`.
    pub(crate) fn check_first(self, argument: &'static str, first: &[i32], entries: usize) -> Result<()> {
        Verdict::of(|verdict| verdict.first(argument, first, entries, self))
    }

    /// Refuses an array with more entries than indices can number.
    pub(crate) fn check_count(argument: &'static str, count: usize) -> Result<()> {
        if count <= Self::MAX_COUNT { Ok(()) } else { Err(Error::invalid(argument, Fault::TooLarge)) }
    }
}

impl Verdict {
    /// See [`Base::node`].
    #[inline(always)]
    pub(crate) fn node(&mut self, argument: &'static str, index: i32, nodes: usize, base: Base) -> Option<usize> {
        if base.position(index) < nodes {
            return Some(base.position(index));
        }
        self.refuse(argument, Fault::NotANode, |error| base.outside(error, index, nodes))
    }

    /// See [`Base::check_all`].
    #[inline(never)]
    pub(crate) fn indices(
        &mut self,
        argument: &'static str,
        fault: Fault,
        indices: &[i32],
        count: usize,
        base: Base,
    ) -> Option<()> {
        let Some((place, &index)) = indices.iter().enumerate().find(|&(_, &index)| base.position(index) >= count)
        else {
            return Some(());
        };
        self.refuse(argument, fault, |error| base.outside(error, index, count).at(base.index(place)))
    }

    /// See [`Base::check_first`].
    #[inline(never)]
    pub(crate) fn first(&mut self, argument: &'static str, first: &[i32], entries: usize, base: Base) -> Option<()> {
        let mut before = base as i32;
        for (place, &entry) in first.iter().enumerate() {
            let (fault, bound) = if place == 0 && entry != before {
                (Fault::NotEqual, before)
            } else if entry < before {
                (Fault::NotAscending, before)
            } else if place + 1 == first.len() && entry != base.index(entries) {
                (Fault::NotEqual, base.index(entries))
            } else {
                before = entry;
                continue;
            };
            return self
                .refuse(argument, fault, |error| error.at(base.index(place)).found(entry).bounds(0, bound.into()));
        }
        if first.is_empty() { self.refuse(argument, Fault::WrongSize, |error| error.sized(0, 1)) } else { Some(()) }
    }
}

/// The order of a matrix's entries in memory. The leading dimension is the distance between the
/// starts of two rows, or of two columns.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// A row is contiguous, as in C.
    #[default]
    RowMajor = 0,
    /// A column is contiguous, as in Fortran.
    ColumnMajor = 1,
}

impl Layout {
    /// The entries from a matrix's first to its last, once the leading dimension is checked.
    pub(crate) fn extent(self, rows: usize, columns: usize, leading: usize) -> Result<usize> {
        let (lines, width) = if self == Self::RowMajor { (rows, columns) } else { (columns, rows) };
        if leading < width {
            let error = Error::invalid("leading", Fault::LeadingDimension);
            return Err(error.found(leading as i64).bounds(0, width as i64));
        }
        if lines == 0 || width == 0 {
            return Ok(0);
        }
        let extent = (lines - 1).checked_mul(leading).and_then(|before| before.checked_add(width));
        extent.ok_or(Error::invalid("leading", Fault::TooLarge))
    }
}
