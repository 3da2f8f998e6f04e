//! Transportation and semi-assignment: meet each column's demand from the rows' supplies at least cost.
//!
//! ```
//! use netstar::assignment::{Costs, transport};
//! use netstar::{Base, Layout};
//!
//! let costs = Costs::dense(2, 3, &[4, 6, 9, 5, 3, 2], 3, Layout::RowMajor, Base::Zero)?;
//! let problem = transport::Problem::new(&costs, &[5, 4], &[3, 3, 3], None)?;
//! let mut flow = [0i32; 6];
//! let mut output = transport::Output::new(&mut flow);
//! let mut work = [0; transport::minimum_workspace::<i32>(2, 3, 0)];
//! transport::solve(&problem, &mut output, &transport::Options::default(), &mut work)?;
//! assert_eq!((output.objective, flow), (33, [3, 2, 0, 0, 1, 3]));
//! # Ok::<(), netstar::Error>(())
//! ```

mod check;
mod paths;
mod pool;
mod problem;
mod simplex;

pub use check::{check, check_blocking};
#[cfg(feature = "ffi")]
pub(crate) use check::{verify, verify_blocking};
pub use problem::Problem;

use super::answer::{Exact, store};
use super::costs::Costs;
use super::lines::factor;
use crate::control::{Control, Meter};
use crate::number::{Length, Number, Scalar};
use crate::status::{Error, Method, Result, Status};
use crate::work::{Carver, Workspace, larger};

/// The methods that [`solve_with`] takes.
pub const METHODS: &[Method] = &[Method::Auto, Method::Ssp];

/// What to solve, beyond the problem. The default minimises, and sends every supply in full.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options<'a> {
    /// A step is a pivot, or one look at a row or column.
    pub control: Control<'a>,
    /// Seeks the greatest total.
    pub maximize: bool,
    /// Makes each supply an upper limit, so that the totals need not balance.
    pub surplus: bool,
}

/// The caller's arrays for the answer.
#[derive(Debug)]
#[non_exhaustive]
pub struct Output<'a, T: Number> {
    /// For transportation, in the shape of the costs' own array; a matrix's padding is left alone.
    /// Empty for semi-assignment.
    pub flow: &'a mut [T],
    /// For semi-assignment, by column. Empty for transportation.
    pub row_of_column: &'a mut [i32],
    /// By row. A row's and a column's potentials add up to no more than their cost where there is room,
    /// and to no less where there is flow; the other way round when maximising.
    pub row_potential: Option<&'a mut [T::Total]>,
    /// By column.
    pub column_potential: Option<&'a mut [T::Total]>,
    /// A place per column. After `Infeasible` it starts with the report's `count` columns that need more
    /// than can reach them, in ascending order, and the flow is a largest one.
    pub blocking_columns: Option<&'a mut [i32]>,
    /// The total cost; `INF` if there is none.
    pub objective: T::Total,
}

impl<'a, T: Number> Output<'a, T> {
    /// For [`Problem::new`], with no optional arrays.
    pub fn new(flow: &'a mut [T]) -> Self {
        Self { flow, ..Self::semi(&mut []) }
    }

    /// For [`Problem::semi`], with no optional arrays.
    pub fn semi(row_of_column: &'a mut [i32]) -> Self {
        Self {
            flow: &mut [],
            row_of_column,
            row_potential: None,
            column_potential: None,
            blocking_columns: None,
            objective: Scalar::ZERO,
        }
    }

    /// Also asks for both potentials.
    pub fn with_potentials(self, rows: &'a mut [T::Total], columns: &'a mut [T::Total]) -> Self {
        Self { row_potential: Some(rows), column_potential: Some(columns), ..self }
    }

    /// Also asks for the proof of infeasibility.
    pub fn with_blocking_columns(self, blocking_columns: &'a mut [i32]) -> Self {
        Self { blocking_columns: Some(blocking_columns), ..self }
    }

    fn claim(&self) -> Claim<'_, T> {
        Claim {
            flow: self.flow,
            row_of_column: self.row_of_column,
            row_potential: self.row_potential.as_deref(),
            column_potential: self.column_potential.as_deref(),
            blocking: self.blocking_columns.as_deref(),
            objective: self.objective,
        }
    }

    /// Sends nothing.
    fn clear(&mut self, costs: &Costs<'_, T>) {
        self.row_of_column.fill(costs.base.none());
        if !self.flow.is_empty() {
            costs.runs().for_each(|run| self.flow[run].fill(T::ZERO));
        }
    }

    /// Writes the objective, and the potentials that a solver has for the rows and then the columns.
    fn finish(&mut self, problem: &Problem<'_, T>, factor: f64, potential: impl Fn(usize) -> Exact<T>) -> Result<()> {
        let (base, rows) = (problem.costs.base, problem.costs.rows);
        self.objective = T::Total::INF;
        self.objective =
            self.claim().total(problem, factor < 0.0).ok_or(Error::about(Status::Overflow, "objective"))?;
        let restore = |node: usize| potential(node) / Scalar::from_f64(factor) + Scalar::ZERO;
        store::<T>(("row_potential", &mut self.row_potential), base, (0..rows).map(restore))?;
        let columns = rows..rows + problem.costs.columns;
        store::<T>(("column_potential", &mut self.column_potential), base, columns.map(restore))
    }
}

/// An [`Output`] that is only read.
pub(crate) struct Claim<'a, T: Number> {
    pub flow: &'a [T],
    pub row_of_column: &'a [i32],
    pub row_potential: Option<&'a [T::Total]>,
    pub column_potential: Option<&'a [T::Total]>,
    pub blocking: Option<&'a [i32]>,
    pub objective: T::Total,
}

impl<T: Number> Claim<'_, T> {
    fn check_sizes(&self, problem: &Problem<'_, T>) -> Result<()> {
        let costs = &problem.costs;
        if problem.is_semi() {
            Error::check_size("flow", self.flow.len(), 0)?;
        } else {
            costs.check_shape("flow", self.flow.len())?;
        }
        let sizes = [
            ("row_of_column", Some(self.row_of_column.len()), if problem.is_semi() { costs.columns } else { 0 }),
            ("row_potential", self.row_potential.map(<[_]>::len), costs.rows),
            ("column_potential", self.column_potential.map(<[_]>::len), costs.columns),
        ];
        sizes.into_iter().try_for_each(|(name, given, needed)| Error::check_size(name, given.unwrap_or(needed), needed))
    }

    /// The cost of the flow, if it fits.
    fn total(&self, problem: &Problem<'_, T>, maximize: bool) -> Option<T::Total> {
        let costs = &problem.costs;
        let scale = Exact::<T>::from_f64(factor(false, costs.magnitude));
        // Products of integers may wrap even `i128` on the way to a small sum; the estimate shows if it is one.
        let (mut sum, mut estimate) = (Exact::<T>::ZERO, 0.0);
        let mut add = |cost: T, flow: T| {
            sum = sum.wrapping_plus(cost.cast::<Exact<T>>() * scale * flow.cast());
            estimate += cost.to_f64() * flow.to_f64();
        };
        if problem.is_semi() {
            for (column, &row) in self.row_of_column.iter().enumerate() {
                add(costs.pair(costs.base.position(row), column, maximize)?, T::ONE);
            }
        } else {
            for run in costs.runs() {
                let flows = costs.cost[run.clone()].iter().zip(&self.flow[run]);
                flows.filter(|&(_, &flow)| flow != T::ZERO).for_each(|(&cost, &flow)| add(cost, flow));
            }
        }
        T::Total::narrow(sum / scale).filter(|_| T::IS_FLOAT || estimate.abs() < 1e37)
    }
}

/// Finds a flow of least cost: by the network simplex, or where that gives up, by shortest paths.
pub fn solve<T: Number>(
    problem: &Problem<'_, T>,
    output: &mut Output<'_, T>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    solve_with(Method::Auto, problem, output, options, work)
}

/// [`solve`] by one of [`METHODS`].
pub fn solve_with<T: Number>(
    method: Method,
    problem: &Problem<'_, T>,
    output: &mut Output<'_, T>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    let costs = &problem.costs;
    let needed = workspace(method, costs)?.minimum;
    output.claim().check_sizes(problem)?;
    Error::check_size("blocking_columns", output.claim().blocking.map_or(costs.columns, <[_]>::len), costs.columns)?;
    if !options.maximize {
        costs.refuse_minus_infinity()?;
    }
    Error::check_work(work, needed)?;
    let factor = factor(options.maximize, costs.magnitude);
    let (mut meter, mut ran) = (Meter::new(&options.control, 1024), Method::Simplex);
    let outcome = problem.check_balance(options.surplus).and_then(|()| {
        let goal = (factor, options.surplus);
        if method == Method::Auto && simplex::solve(problem, goal, output, Carver::new(work), &mut meter)?.is_some() {
            return Ok(());
        }
        ran = Method::Ssp;
        paths::solve(problem, factor, output, Carver::new(work), &mut meter)
    });
    if let Err(error) = outcome {
        if !matches!(error.status(), Status::Infeasible | Status::Overflow) {
            output.clear(costs);
        }
        if error.status() != Status::Overflow {
            output.objective = T::Total::INF;
        }
        for potentials in [&mut output.row_potential, &mut output.column_potential].into_iter().flatten() {
            potentials.fill(Scalar::ZERO);
        }
        ran = if error.status() == Status::Unbalanced { method } else { ran };
    }
    meter.finish(ran, outcome.map(|()| 0))
}

/// The workspace that `method` asks for, which depends only on the shape of the costs.
pub fn workspace<T: Number>(method: Method, costs: &Costs<'_, T>) -> Result<Workspace> {
    if !METHODS.contains(&method) {
        return Err(Error::unknown_method(method));
    }
    Ok(Workspace::exactly(minimum_workspace::<T>(costs.rows, costs.columns, costs.entries())))
}

/// The least workspace of every method, for a `static` buffer. `entries` is the size of a sparse
/// star, and 0 for a matrix.
pub const fn minimum_workspace<T: Number>(rows: usize, columns: usize, entries: usize) -> usize {
    let (mut pivots, mut searches) = (Carver::measuring(), Carver::measuring());
    simplex::carve(&mut pivots, rows, columns);
    paths::Paths::<Exact<T>>::carve(&mut searches, rows, columns, entries);
    larger(pivots.needed(), searches.needed())
}
