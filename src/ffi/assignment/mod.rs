//! Assignment, semi-assignment and transportation, and the view of the costs that they share.

pub mod assign;
pub mod semi;
pub mod transport;

use core::ptr;
use core::slice::from_raw_parts;

use super::arguments as arg;
use super::report::{answer, netstar_report};
use crate::assignment::{Costs, Storage};
use crate::graph::{Base, Layout};
use crate::number::Number;
use crate::status::{Error, Fault, Report, Result};

/// A checked view of dense or sparse costs in the caller's arrays, filled by `netstar_costs_init_*`.
/// It may be read, copied and shared by threads. Fill it again whenever the costs change.
#[repr(C)]
pub struct netstar_costs<T> {
    /// `cost[extent]`.
    pub cost: *const T,
    /// `first[rows + 1]`, or NULL for a matrix.
    pub first: *const i32,
    /// `column[extent]`, or NULL for a matrix.
    pub column: *const i32,
    /// The entries of a star, or the distance from a matrix's first entry to just past its last.
    pub extent: usize,
    /// The number of rows.
    pub rows: i32,
    /// The number of columns.
    pub columns: i32,
    /// A matrix's leading dimension.
    pub leading: i32,
    /// A matrix's layout.
    pub layout: i32,
    /// 0 or 1.
    pub base: i32,
    /// Private: marks the view as checked.
    pub tag: i32,
    /// Private: what the check learned, and room to grow.
    pub reserved: [i64; 8],
}

impl<T: Number> netstar_costs<T> {
    /// The tag covers the other fields, so a view that was filled or edited by hand is refused.
    fn expected_tag(&self) -> i32 {
        let wide = [self.cost.addr(), self.first.addr(), self.column.addr(), self.extent].map(|word| word as i32);
        let facts = [(self.reserved[0] >> 32) as i32, self.reserved[1] as i32];
        let shape = [self.rows, self.columns, self.leading, self.layout, self.base];
        arg::tag::<T>(wide.into_iter().chain(shape).chain(facts))
    }

    fn of(costs: &Costs<'_, T>) -> Self {
        let (first, column, leading, layout) = match costs.storage {
            Storage::Dense { leading, layout } => (ptr::null(), ptr::null(), leading as i32, layout as i32),
            Storage::Sparse { first, column } => (first.as_ptr(), column.as_ptr(), 0, 0),
        };
        let reserved = [costs.magnitude.to_bits() as i64, costs.has_minus_infinity.into(), 0, 0, 0, 0, 0, 0];
        let (rows, columns, base) = (costs.rows as i32, costs.columns as i32, costs.base as i32);
        let (cost, extent) = (costs.cost.as_ptr(), costs.cost.len());
        let view = Self { cost, first, column, extent, rows, columns, leading, layout, base, tag: 0, reserved };
        Self { tag: view.expected_tag(), ..view }
    }
}

/// The view behind the argument `costs`, in constant time.
unsafe fn view<'a, T: Number>(costs: *const netstar_costs<T>) -> Result<Costs<'a, T>> {
    // SAFETY: the tag shows that the view was checked, and the caller keeps its arrays.
    unsafe {
        let given = arg::reference("costs", costs)?;
        if given.tag != given.expected_tag() {
            return Err(Error::invalid("costs", Fault::Unprepared));
        }
        let rows = given.rows as usize;
        let storage = if given.first.is_null() {
            Storage::Dense { leading: given.leading as usize, layout: arg::layout(given.layout)? }
        } else {
            let (first, column) = (from_raw_parts(given.first, rows + 1), from_raw_parts(given.column, given.extent));
            Storage::Sparse { first, column }
        };
        Ok(Costs {
            rows,
            columns: given.columns as usize,
            cost: from_raw_parts(given.cost, given.extent),
            storage,
            base: arg::base(given.base)?,
            magnitude: f64::from_bits(given.reserved[0] as u64),
            has_minus_infinity: given.reserved[1] != 0,
        })
    }
}

/// Checks a matrix given as a pointer.
pub(super) unsafe fn dense<'a, T: Number>(
    (rows, columns): (i32, i32),
    (cost, leading): (*const T, i32),
    layout: Layout,
    base: Base,
) -> Result<Costs<'a, T>> {
    let (rows, columns) = (arg::count("rows", rows)?, arg::count("columns", columns)?);
    let leading = arg::count("leading", leading)?;
    // SAFETY: the caller's contract.
    let cost = unsafe { arg::input("cost", cost, layout.extent(rows, columns, leading)?)? };
    Costs::dense(rows, columns, cost, leading, layout, base)
}

/// Checks a star given as pointers, taking the number of entries from the end of `first`.
pub(super) unsafe fn sparse<'a, T: Number>(
    (rows, columns): (i32, i32),
    (first, column, cost): (*const i32, *const i32, *const T),
    base: Base,
) -> Result<Costs<'a, T>> {
    // SAFETY: the caller's contract; `first` is known to ascend before its end is trusted.
    unsafe {
        let first = arg::input("first", first, arg::count("rows", rows)? + 1)?;
        let entries = base.position(first.last().copied().unwrap_or_default());
        base.check_first("first", first, entries)?;
        let (column, cost) = (arg::input("column", column, entries)?, arg::input("cost", cost, entries)?);
        Costs::sparse(arg::count("columns", columns)?, first, column, cost, base)
    }
}

/// Stores the view that `make` returns. If it fails, `costs` is left unprepared.
#[inline]
unsafe fn prepare<'a, T: Number>(costs: *mut netstar_costs<T>, make: impl FnOnce() -> Result<Costs<'a, T>>) -> Result {
    // SAFETY: the caller's contract.
    let costs = unsafe { arg::mutable("costs", costs)? };
    costs.tag = 0;
    *costs = netstar_costs::of(&make()?);
    Ok(Report::DONE)
}

/// Passes on a solver's outcome, with its objective unless the call was refused.
pub(super) unsafe fn deliver<V>(outcome: Result, objective: *mut V, value: V) -> Result {
    use crate::status::Status::{InvalidArgument, WorkspaceTooSmall};
    if !outcome.is_err_and(|error| matches!(error.status(), InvalidArgument | WorkspaceTooSmall)) {
        // SAFETY: the caller's contract.
        unsafe { arg::store(objective, value) };
    }
    outcome
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// Checks a matrix of costs in one pass and makes a view of it. Nothing is copied.
        ///
        /// - `costs` out: the view; unprepared after an error.
        /// - `rows` in: the number of rows.
        /// - `columns` in: the number of columns.
        /// - `cost` in[leading, *], kept: `NETSTAR_INF_*` forbids a pair, and so does minus infinity when maximising.
        /// - `leading` in: the leading dimension.
        /// - `layout` in: `NETSTAR_ROW_MAJOR` or `NETSTAR_COLUMN_MAJOR`.
        /// - `base` in: 0 or 1, the number of the first row and column.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_costs_init_dense_", stringify!($T)))]
        pub unsafe extern "C" fn init_dense(
            costs: *mut netstar_costs<$T>,
            rows: i32,
            columns: i32,
            cost: *const $T,
            leading: i32,
            layout: i32,
            base: i32,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    prepare(costs, || dense((rows, columns), (cost, leading), arg::layout(layout)?, arg::base(base)?))
                })
            }
        }

        /// Checks a sparse star of costs in linear time and makes a view of it. Nothing is copied.
        ///
        /// - `costs` out: the view; unprepared after an error.
        /// - `rows` in: the number of rows.
        /// - `columns` in: the number of columns.
        /// - `first` in[rows + 1], kept: where each row's entries start; the last is one past the last entry.
        /// - `column` in[entries], kept: the column of each entry; a pair with none is forbidden.
        /// - `cost` in[entries], kept: `NETSTAR_INF_*` forbids a pair, and so does minus infinity when maximising.
        /// - `base` in: 0 or 1, the number of the first row, column and entry.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_costs_init_sparse_", stringify!($T)))]
        pub unsafe extern "C" fn init_sparse(
            costs: *mut netstar_costs<$T>,
            rows: i32,
            columns: i32,
            first: *const i32,
            column: *const i32,
            cost: *const $T,
            base: i32,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || prepare(costs, || sparse((rows, columns), (first, column, cost), arg::base(base)?)))
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
