//! Minimum-cost flow, with linear or convex piecewise-linear costs, by the network simplex.
//!
//! ```
//! use netstar::{Base, flow};
//! let (tail, head) = ([1, 2, 1], [2, 3, 3]);
//! let network = flow::Network::new(&[3, 0, -3], &tail, &head, None, Some(&[2, 2, 3]), &[1, 1, 5], Base::One)?;
//! let mut work = [0; flow::minimum_workspace::<i32>(3, 3, false)];
//! let mut flows = [0i32; 3];
//! let mut output = flow::Output::new(&mut flows);
//! flow::solve(&network, None, &mut output, &flow::Options::default(), &mut work)?;
//! assert_eq!((output.objective, flows), (9, [2, 2, 1]));
//! # Ok::<(), netstar::Error>(())
//! ```

mod answer;
mod basis;
mod careful;
mod check;
mod coarse;
mod crash;
mod driver;
mod model;
mod moves;
mod network;
mod rounds;
mod simplex;
mod start;
mod sum;
mod survey;
pub(crate) mod tree;

pub use basis::{init_basis, minimum_basis_size};
pub use check::{check, check_blocking, check_cycle, minimum_check_workspace};
pub use network::Network;
#[cfg(feature = "ffi")]
pub(crate) use {
    check::{Claim, verify},
    network::Facts,
};

use crate::control::Control;
use crate::number::{Number, Scalar};
use crate::status::Status::{Infeasible, InvalidArgument, Optimal, Unbounded};
use crate::status::{Error, Fault, Method, Result};
use crate::work::{Carver, Workspace};
use basis::Basis;
use model::Model;
use simplex::Parts;
use tree::Price;

/// The methods that [`solve_with`] takes, which are the same.
pub const METHODS: &[Method] = &[Method::Auto, Method::Simplex];

/// A number type for flows and their costs: `i32`, `i64` or `f64`.
pub trait Amount: Number + Price {
    /// The arithmetic for data whose sums are beyond the type itself.
    #[doc(hidden)]
    type Roomy: Price;
}

impl Amount for i32 {
    type Roomy = i64;
}

impl Amount for i64 {
    type Roomy = i128;
}

impl Amount for f64 {
    type Roomy = f64;
}

/// How to solve.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options<'a> {
    /// When to stop early. A step is a pivot.
    pub control: Control<'a>,
}

/// Where the answer goes. Arrays that a status does not define hold zero, or "none"; after a refused
/// argument, nothing has been written.
#[derive(Debug)]
#[non_exhaustive]
pub struct Output<'a, T: Amount> {
    /// One entry per arc: the optimal flow; a largest one if `Infeasible`; a feasible one if
    /// `Unbounded`.
    pub flow: &'a mut [T],
    /// One entry per node. An arc whose `cost + potential[tail] - potential[head]` is positive is at
    /// its lower bound, and one where it is negative at its upper bound.
    pub potential: Option<&'a mut [T::Total]>,
    /// A place per node. After `Infeasible` it starts with the report's `count` nodes that hold more
    /// than can leave them.
    pub blocking_nodes: Option<&'a mut [i32]>,
    /// A place per node. After `Unbounded` it starts with the report's `count` arcs, in order, of a
    /// cycle with negative cost and no limit.
    pub cycle: Option<&'a mut [i32]>,
    /// The cost of the optimal flow; `INF` if there is none.
    pub objective: T::Total,
    /// If `Infeasible`, the amount that cannot be routed.
    pub shortfall: T::Total,
}

impl<'a, T: Amount> Output<'a, T> {
    /// Asks for the flows alone.
    pub fn new(flow: &'a mut [T]) -> Self {
        let (objective, shortfall) = (T::Total::INF, T::Total::ZERO);
        Self { flow, potential: None, blocking_nodes: None, cycle: None, objective, shortfall }
    }

    /// Also asks for the potentials.
    pub fn with_potential(self, potential: &'a mut [T::Total]) -> Self {
        Self { potential: Some(potential), ..self }
    }

    /// Also asks for the proof of infeasibility.
    pub fn with_blocking_nodes(self, blocking_nodes: &'a mut [i32]) -> Self {
        Self { blocking_nodes: Some(blocking_nodes), ..self }
    }

    /// Also asks for the proof of unboundedness.
    pub fn with_cycle(self, cycle: &'a mut [i32]) -> Self {
        Self { cycle: Some(cycle), ..self }
    }

    /// Clears whatever `outcome` leaves undefined.
    fn tidy(&mut self, outcome: &Result, none: i32) {
        let report = outcome.unwrap_or_else(|error| error.report());
        if report.status == InvalidArgument {
            return;
        }
        for (list, status) in [(&mut self.blocking_nodes, Infeasible), (&mut self.cycle, Unbounded)] {
            let count = if report.status == status { report.count } else { 0 };
            list.iter_mut().for_each(|list| list[count..].fill(none));
        }
        if report.status != Infeasible {
            self.shortfall = T::Total::ZERO;
        }
        if report.status != Optimal {
            self.objective = T::Total::INF;
            self.potential.iter_mut().for_each(|potential| potential.fill(T::Total::ZERO));
        }
        if !matches!(report.status, Optimal | Infeasible | Unbounded) {
            self.flow.fill(T::ZERO);
        }
    }
}

/// Bytes of workspace that suffice for any problem of this size, however many segments its arcs have.
pub const fn minimum_workspace<T: Amount>(nodes: usize, arcs: usize, piecewise: bool) -> usize {
    needed::<T>(nodes, arcs, piecewise, true)
}

/// The workspace for `network`, whatever its costs, bounds and supplies. The simplex gains nothing
/// from more than its minimum.
pub fn workspace<T: Amount>(method: Method, network: &Network<'_, T>) -> Result<Workspace> {
    check_method(method)?;
    Ok(Workspace::exactly(needed::<T>(network.nodes(), network.arcs(), network.is_piecewise(), network.surplus)))
}

const fn needed<T: Amount>(nodes: usize, arcs: usize, piecewise: bool, surplus: bool) -> usize {
    let (spare, slack) = if surplus { (1, nodes) } else { (0, 0) };
    let mut carver = Carver::measuring();
    Parts::<T::Roomy>::carve(&mut carver, nodes.saturating_add(spare), arcs.saturating_add(slack), piecewise);
    carver.needed()
}

fn check_method(method: Method) -> Result<()> {
    if METHODS.contains(&method) { Ok(()) } else { Err(Error::unknown_method(method)) }
}

/// Finds a flow of least cost.
///
/// Given a `basis` from [`init_basis`], the run starts where the last one ended or was stopped, and
/// leaves its own basis there. Costs, bounds, segments and supplies may all have changed since.
pub fn solve<T: Amount>(
    network: &Network<'_, T>,
    basis: Option<&mut [u8]>,
    output: &mut Output<'_, T>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    let nodes = network.nodes();
    Error::check_size("flow", output.flow.len(), network.arcs())?;
    Error::check_size("potential", output.potential.as_deref().map_or(nodes, <[_]>::len), nodes)?;
    Error::check_size("blocking_nodes", output.blocking_nodes.as_deref().map_or(nodes, <[_]>::len), nodes)?;
    Error::check_size("cycle", output.cycle.as_deref().map_or(nodes, <[_]>::len), nodes)?;
    let needed = workspace(Method::Auto, network)?.minimum;
    Error::check_work(work, needed)?;
    let basis = basis.map(|buffer| Basis::open(network, buffer)).transpose()?;
    let outcome = if Model::<T, T>::fits(network) {
        driver::solve::<T, T>(network, basis, output, &options.control, work)
    } else if Model::<T, T::Roomy>::fits(network) {
        driver::solve::<T, T::Roomy>(network, basis, output, &options.control, work)
    } else {
        Err(Error::invalid("network", Fault::TooLarge))
    };
    output.tidy(&outcome, network.base.none());
    outcome
}

/// [`solve`] by one of [`METHODS`].
pub fn solve_with<T: Amount>(
    method: Method,
    network: &Network<'_, T>,
    basis: Option<&mut [u8]>,
    output: &mut Output<'_, T>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    check_method(method)?;
    solve(network, basis, output, options, work)
}
