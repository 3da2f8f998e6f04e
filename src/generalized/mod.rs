//! Generalized networks, in which an arc multiplies its flow, by the primal simplex on a forest of
//! rooted trees and one-cycle components (Helgason and Kennington 1993).
//!
//! At each node, the sum of `draw * flow` over the arcs out, less the sum of `gain * flow` over the
//! arcs in, is the supply.
//!
//! ```
//! use netstar::{Base, generalized};
//! // Ten units must arrive, and the arc loses half. The source may send up to 100.
//! let network = generalized::Network::new(&[100.0, -10.0], &[0], &[1], None, None, &[3.0], &[0.5], Base::Zero)?;
//! let (mut flow, mut work) = ([0.0], [0; generalized::minimum_workspace(2, 1)]);
//! let mut output = generalized::Output::new(&mut flow);
//! generalized::solve(&network.with_surplus(), None, &mut output, &Default::default(), &mut work)?;
//! assert_eq!((output.objective, flow), (60.0, [20.0]));
//! # Ok::<(), netstar::Error>(())
//! ```

mod basis;
mod care;
mod check;
mod columns;
mod driver;
mod forest;
mod network;
mod opening;
mod pivot;
mod refresh;

pub use basis::{init_basis, minimum_basis_size};
#[cfg(feature = "ffi")]
pub(crate) use check::{Claim, verify};
pub use check::{check, check_blocking, check_ray, minimum_check_workspace};
pub use network::Network;

use crate::control::Control;
use crate::status::{Error, Method, Result, Status};
use crate::work::{Carver, Workspace};
use basis::Basis;
use driver::Simplex;

/// The methods that [`solve_with`] takes, which are the same.
pub const METHODS: &[Method] = &[Method::Auto, Method::Simplex];

/// How to solve.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options<'a> {
    /// When to stop early. A step is a pivot.
    pub control: Control<'a>,
}

/// Where the answer goes. Arrays that a status does not define hold zero; after a refused argument,
/// nothing has been written.
#[derive(Debug)]
#[non_exhaustive]
pub struct Output<'a> {
    /// One entry per arc: the optimal flow; if `Infeasible`, one that misses the supplies by the least
    /// total; if `Unbounded`, a feasible one.
    pub flow: &'a mut [f64],
    /// One entry per node. An arc whose `cost + draw * potential[tail] - gain * potential[head]` is
    /// positive is at its lower bound, and one where it is negative at its upper bound. If
    /// `Infeasible`, the weights that prove it; see [`check_blocking`].
    pub potential: Option<&'a mut [f64]>,
    /// One entry per arc. If `Unbounded`, a change of flow that lowers the cost and can go on for ever.
    pub ray: Option<&'a mut [f64]>,
    /// The cost of the optimal flow; infinity if there is none.
    pub objective: f64,
    /// If `Infeasible`, the total by which `flow` misses the supplies.
    pub shortfall: f64,
}

impl<'a> Output<'a> {
    /// Asks for the flows alone.
    pub fn new(flow: &'a mut [f64]) -> Self {
        Self { flow, potential: None, ray: None, objective: f64::INFINITY, shortfall: 0.0 }
    }

    /// Also asks for the potentials.
    pub fn with_potential(self, potential: &'a mut [f64]) -> Self {
        Self { potential: Some(potential), ..self }
    }

    /// Also asks for the ray.
    pub fn with_ray(self, ray: &'a mut [f64]) -> Self {
        Self { ray: Some(ray), ..self }
    }

    /// Clears whatever `status` leaves undefined.
    fn tidy(&mut self, status: Status) {
        use Status::{Infeasible, Optimal, Unbounded};
        let clear = |array: &mut Option<&mut [f64]>| array.iter_mut().for_each(|array| array.fill(0.0));
        if !matches!(status, Optimal | Infeasible | Unbounded) {
            self.flow.fill(0.0);
        }
        if !matches!(status, Optimal | Infeasible) {
            clear(&mut self.potential);
        }
        if status != Unbounded {
            clear(&mut self.ray);
        }
        self.objective = if status == Optimal { self.objective } else { f64::INFINITY };
        self.shortfall = if status == Infeasible { self.shortfall } else { 0.0 };
    }
}

/// The bytes of workspace for any problem of this size. They also cover the checker.
pub const fn minimum_workspace(nodes: usize, arcs: usize) -> usize {
    let mut carver = Carver::measuring();
    Simplex::carve(&mut carver, nodes, arcs);
    carver.needed()
}

/// The workspace for `Auto` or `Simplex`, which gain nothing from more than the minimum.
pub fn workspace(method: Method, network: &Network<'_>) -> Result<Workspace> {
    match method {
        Method::Auto | Method::Simplex => Ok(Workspace::exactly(minimum_workspace(network.nodes(), network.arcs()))),
        _ => Err(Error::unknown_method(method)),
    }
}

/// Finds a flow of least cost. Every answer has passed [`check`]; one that would not is `Inaccurate`.
///
/// Given a `basis` from [`init_basis`], the run starts where the last one ended or was stopped, and
/// leaves its own basis there. Costs, bounds, multipliers and supplies may all have changed since.
pub fn solve(
    network: &Network<'_>,
    basis: Option<&mut [u8]>,
    output: &mut Output<'_>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    let (nodes, arcs) = (network.nodes(), network.arcs());
    Error::check_size("flow", output.flow.len(), arcs)?;
    Error::check_size("potential", output.potential.as_deref().map_or(nodes, <[f64]>::len), nodes)?;
    Error::check_size("ray", output.ray.as_deref().map_or(arcs, <[f64]>::len), arcs)?;
    let mut carver = Carver::new(work);
    let mut simplex = Simplex::carve(&mut carver, nodes, arcs);
    carver.finish("work")?;
    let mut basis = basis.map(|buffer| Basis::open(network, buffer)).transpose()?;

    simplex.start(network, basis.as_ref());
    let outcome = simplex.run(network, output, &options.control);
    if let Some(basis) = &mut basis {
        simplex.save(basis);
    }
    output.tidy(outcome.map_or_else(|error| error.status(), |report| report.status));
    outcome
}

/// [`solve`] by one of [`METHODS`].
pub fn solve_with(
    method: Method,
    network: &Network<'_>,
    basis: Option<&mut [u8]>,
    output: &mut Output<'_>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    workspace(method, network)?;
    solve(network, basis, output, options, work)
}
