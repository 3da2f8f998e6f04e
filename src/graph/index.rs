//! How the caller numbers nodes and arcs, and lays out a matrix.

use crate::status::{Error, Fault, Result};

/// The number of the first node, arc, row or column.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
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
        Err(Error::invalid(argument, fault).found(index).bounds(self as i32, self.index(count) as i64 - 1))
    }

    /// Checks that every entry is one of `count` things, naming the first that is not.
    pub(crate) fn check_all(self, argument: &'static str, fault: Fault, indices: &[i32], count: usize) -> Result<()> {
        for (place, &index) in indices.iter().enumerate() {
            self.within(argument, fault, index, count).map_err(|error| error.at(self.index(place)))?;
        }
        Ok(())
    }

    /// Checks that `first` ascends from the base to one past the last of `entries`.
    pub(crate) fn check_first(self, argument: &'static str, first: &[i32], entries: usize) -> Result<()> {
        let mut before = self as i32;
        let mut fault = None;
        for (place, &entry) in first.iter().enumerate() {
            if place == 0 && entry != before {
                fault = Some((Fault::NotEqual, place, entry));
            } else if entry < before {
                fault = Some((Fault::NotAscending, place, entry));
            } else if place + 1 == first.len() && entry != self.index(entries) {
                before = self.index(entries);
                fault = Some((Fault::NotEqual, place, entry));
            } else {
                before = entry;
                continue;
            }
            break;
        }
        match fault {
            Some((fault, place, entry)) => {
                Err(Error::invalid(argument, fault).at(self.index(place)).found(entry).bounds(0, before.into()))
            }
            None => Error::check_size(argument, first.len(), first.len().max(1)),
        }
    }

    /// Refuses an array with more entries than indices can number.
    pub(crate) fn check_count(argument: &'static str, count: usize) -> Result<()> {
        if count <= Self::MAX_COUNT { Ok(()) } else { Err(Error::invalid(argument, Fault::TooLarge)) }
    }
}

/// The order of a matrix's entries in memory. The leading dimension is the distance between the
/// starts of two rows, or of two columns.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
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
