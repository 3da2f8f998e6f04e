//! Assignment: pair rows with columns, each at most once, at the least total cost.
//!
//! Every member of the smaller side gets a partner, unless [`Options::unassigned_cost`] lets rows
//! stay free at a price.
//!
//! ```
//! use netstar::assignment::{self, Costs, Options, Output};
//! use netstar::{Base, Layout};
//!
//! let costs = Costs::dense(2, 3, &[i32::MAX, 6, 2, 3, i32::MAX, 1], 3, Layout::RowMajor, Base::Zero)?;
//! let mut column_of_row = [0; 2];
//! let mut output = Output::new(&mut column_of_row);
//! let mut work = [0; assignment::minimum_workspace::<i32>(2, 3, 0)];
//! assignment::solve(&costs, &mut output, &Options::default(), &mut work)?;
//! assert_eq!((output.objective, &*output.column_of_row), (5, &[2, 0][..]));
//! # Ok::<(), netstar::Error>(())
//! ```

mod answer;
mod auction;
mod blocking;
mod check;
mod coarse;
mod costs;
mod dense;
mod driver;
mod historic;
mod lines;
mod matching;
mod plain;
mod search;
mod shortlist;
pub mod transport;
mod tuned;

pub use check::{check, check_blocking};
pub use costs::Costs;
#[cfg(feature = "ffi")]
pub(crate) use {
    check::{verify, verify_blocking},
    costs::Storage,
};
pub(crate) use {costs::is_allowed, shortlist::Choice};

use crate::control::Control;
use crate::graph::check_length;
use crate::number::{Number, Scalar};
use crate::status::{Error, Fault, Method, Result};
use crate::work::Workspace;
use driver::Searches;

/// The methods that [`solve_with`] takes.
pub const METHODS: &[Method] = &[Method::Auto, Method::SspDijkstra, Method::SspDantzig, Method::SspPape];

/// What to solve, beyond the costs. The default minimises, and assigns all of the smaller side.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options<'a, T> {
    /// A step is one look at a row or column.
    pub control: Control<'a>,
    /// Seeks the greatest total.
    pub maximize: bool,
    /// Lets any row stay unassigned and add this to the total, so no worse pair is used. `INF` does not.
    pub unassigned_cost: Option<T>,
    /// Starts from `column_of_row` and both potentials as the output holds them. They change the time
    /// taken, never the total.
    pub warm_start: bool,
}

/// The caller's arrays for the answer. An index is "none" where there is no partner.
#[derive(Debug)]
#[non_exhaustive]
pub struct Output<'a, T: Number> {
    /// By row.
    pub column_of_row: &'a mut [i32],
    /// By column.
    pub row_of_column: Option<&'a mut [i32]>,
    /// By row. A row's and a column's potentials add up to their pair's cost if it is used, and to no
    /// more if not (no less, when maximising).
    pub row_potential: Option<&'a mut [T::Total]>,
    /// By column.
    pub column_potential: Option<&'a mut [T::Total]>,
    /// A place per row. After `Infeasible` it starts with the report's `count` rows that share too few
    /// columns, in ascending order, and the maps hold a largest matching.
    pub blocking_rows: Option<&'a mut [i32]>,
    /// The total, with the price of the unassigned rows; `INF` if there is none.
    pub objective: T::Total,
}

impl<'a, T: Number> Output<'a, T> {
    /// An output with no optional arrays.
    pub fn new(column_of_row: &'a mut [i32]) -> Self {
        Self {
            column_of_row,
            row_of_column: None,
            row_potential: None,
            column_potential: None,
            blocking_rows: None,
            objective: Scalar::ZERO,
        }
    }

    /// Also asks for the inverse map.
    pub fn with_row_of_column(self, row_of_column: &'a mut [i32]) -> Self {
        Self { row_of_column: Some(row_of_column), ..self }
    }

    /// Also asks for both potentials.
    pub fn with_potentials(self, rows: &'a mut [T::Total], columns: &'a mut [T::Total]) -> Self {
        Self { row_potential: Some(rows), column_potential: Some(columns), ..self }
    }

    /// Also asks for the proof of infeasibility.
    pub fn with_blocking_rows(self, blocking_rows: &'a mut [i32]) -> Self {
        Self { blocking_rows: Some(blocking_rows), ..self }
    }

    fn claim(&self) -> Claim<'_, T> {
        Claim {
            column_of_row: self.column_of_row,
            row_of_column: self.row_of_column.as_deref(),
            row_potential: self.row_potential.as_deref(),
            column_potential: self.column_potential.as_deref(),
            blocking: self.blocking_rows.as_deref(),
            objective: self.objective,
        }
    }
}

/// An [`Output`] that is only read.
pub(crate) struct Claim<'a, T: Number> {
    pub column_of_row: &'a [i32],
    pub row_of_column: Option<&'a [i32]>,
    pub row_potential: Option<&'a [T::Total]>,
    pub column_potential: Option<&'a [T::Total]>,
    pub blocking: Option<&'a [i32]>,
    pub objective: T::Total,
}

impl<T: Number> Claim<'_, T> {
    fn check_sizes(&self, costs: &Costs<'_, T>) -> Result<()> {
        let sizes = [
            ("column_of_row", Some(self.column_of_row.len()), costs.rows),
            ("row_of_column", self.row_of_column.map(<[_]>::len), costs.columns),
            ("row_potential", self.row_potential.map(<[_]>::len), costs.rows),
            ("column_potential", self.column_potential.map(<[_]>::len), costs.columns),
        ];
        sizes.into_iter().try_for_each(|(name, given, needed)| Error::check_size(name, given.unwrap_or(needed), needed))
    }

    /// Both potentials, which must be there and finite.
    fn potentials(&self, costs: &Costs<'_, T>, blame: fn(&'static str, Fault) -> Error) -> Result<[&[T::Total]; 2]> {
        let rows = finite("row_potential", self.row_potential, costs, blame)?;
        Ok([rows, finite("column_potential", self.column_potential, costs, blame)?])
    }

    fn check_start(&self, costs: &Costs<'_, T>) -> Result<()> {
        let (base, end) = (costs.base, costs.base.index(costs.columns));
        if let Some(row) = self.column_of_row.iter().position(|column| !(base.none()..end).contains(column)) {
            let error = Error::invalid("column_of_row", Fault::OutOfRange).at(base.index(row));
            return Err(error.found(self.column_of_row[row]).bounds(base.none(), i64::from(end) - 1));
        }
        self.potentials(costs, Error::invalid).map(|_| ())
    }
}

/// An optional array that is needed after all, and whose floats must be finite.
fn finite<'a, T: Number, V: Number>(
    name: &'static str,
    values: Option<&'a [V]>,
    costs: &Costs<'_, T>,
    blame: fn(&'static str, Fault) -> Error,
) -> Result<&'a [V]> {
    let values = Error::require(name, values)?;
    match values.iter().position(|&value| V::IS_FLOAT && !is_allowed(value)) {
        Some(place) => Err(blame(name, Fault::NotFinite).at(costs.base.index(place)).found(values[place])),
        None => Ok(values),
    }
}

impl<T: Number> Options<'_, T> {
    /// The price of an unassigned row, if it is finite. Refuses minus infinity unless maximising.
    fn checked_gate(&self, costs: &Costs<'_, T>) -> Result<Option<T>> {
        let gate = self.unassigned_cost.filter(|&gate| !(T::IS_FLOAT && self.maximize && gate == T::BOTTOM));
        gate.map_or(Ok(()), |gate| check_length("unassigned_cost", gate))?;
        if !self.maximize {
            costs.refuse_minus_infinity()?;
        }
        Ok(gate.filter(|&gate| gate < T::INF))
    }
}

/// Finds an optimal assignment by the fastest means that `work` allows, in O(n m log n) time at worst
/// for n lines on the smaller side and m entries.
pub fn solve<T: Number>(
    costs: &Costs<'_, T>,
    output: &mut Output<'_, T>,
    options: &Options<'_, T>,
    work: &mut [u8],
) -> Result {
    let searches = Searches { float: plain::dijkstra, exact: plain::dijkstra };
    driver::solve((Method::Auto, searches), costs, output, options, work)
}

/// [`solve`] by one of [`METHODS`].
pub fn solve_with<T: Number>(
    method: Method,
    costs: &Costs<'_, T>,
    output: &mut Output<'_, T>,
    options: &Options<'_, T>,
    work: &mut [u8],
) -> Result {
    let searches = match method {
        Method::Auto | Method::SspDijkstra => Searches { float: plain::dijkstra, exact: plain::dijkstra },
        Method::SspDantzig => Searches { float: historic::dantzig, exact: historic::dantzig },
        Method::SspPape => Searches { float: historic::pape, exact: historic::pape },
        _ => return Err(Error::unknown_method(method)),
    };
    driver::solve((method, searches), costs, output, options, work)
}

/// The workspace that `method` asks for, which depends only on the shape of the costs.
pub fn workspace<T: Number>(method: Method, costs: &Costs<'_, T>) -> Result<Workspace> {
    let minimum = minimum_workspace::<T>(costs.rows, costs.columns, costs.entries());
    match method {
        Method::Auto => Ok(Workspace::new(minimum, driver::preferred(costs))),
        _ if METHODS.contains(&method) => Ok(Workspace::exactly(minimum)),
        _ => Err(Error::unknown_method(method)),
    }
}

/// The least workspace of every method, for a `static` buffer. `entries` is the size of a sparse
/// star, and 0 for a matrix.
pub const fn minimum_workspace<T: Number>(rows: usize, columns: usize, entries: usize) -> usize {
    driver::minimum::<T>(rows, columns, entries)
}
