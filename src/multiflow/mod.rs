//! Multicommodity flow: several commodities share the capacities of one network, at least total cost.
//!
//! ```
//! use netstar::{Base, multiflow};
//! // Both demands would like the arc from 2 to 3, which takes only 4.
//! let (tail, head) = ([1, 2, 1], [2, 3, 3]);
//! let network = multiflow::Network::new(3, &tail, &head, &[1.0, 1.0, 5.0], Some(&[9.0, 4.0, 9.0]), Base::One)?
//!     .with_demands(&[1, 2], &[3, 3], &[3.0, 2.0], None)?;
//! let mut work = [0; multiflow::minimum_workspace(3, 3, 2)];
//! let (mut arc_flow, mut price) = ([0.0; 3], [0.0; 3]);
//! let mut output = multiflow::Output::new(&mut arc_flow).with_price(&mut price);
//! multiflow::solve(&network, &mut output, &multiflow::Options::default(), &mut work)?;
//! assert_eq!((output.objective, arc_flow, price), (11.0, [2.0, 4.0, 1.0], [0.0, 3.0, 0.0]));
//! # Ok::<(), netstar::Error>(())
//! ```

mod answer;
mod basis;
mod check;
mod driver;
mod model;
mod network;
mod partition;
mod price;
mod resource;
mod room;
mod run;
mod subproblem;

pub use check::{check, check_blocking, check_cycle, minimum_check_workspace};
pub use network::{Network, Supplies};
#[cfg(feature = "ffi")]
pub(crate) use {
    check::{Claim, verify},
    network::{Facts, Goods},
};

use crate::control::Control;
use crate::status::{Error, Fault, Method, Result};
use crate::work::{Carver, Workspace};
use driver::{Common, Decomposition};
use partition::Partition;
use price::Price;
use resource::Resource;
use room::{Room, Shape};
use run::Run;

/// The methods that [`solve_with`] takes.
pub const METHODS: &[Method] = &[Method::Auto, Method::Partition, Method::Price, Method::Resource];

/// How to solve.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options<'a> {
    /// When to stop early. A step is a pivot of the working basis, or one subproblem.
    pub control: Control<'a>,
    /// Accepts a flow, as `Feasible`, that is above its bound by at most this share of its cost. Zero
    /// means the optimum, or 0.005 for `Resource`. `Partition` always goes on to the optimum.
    pub gap: f64,
}

impl Options<'_> {
    fn check(&self) -> Result<()> {
        let fault = if self.gap.is_nan() { Fault::NotANumber } else { Fault::Negative };
        if self.gap >= 0.0 { Ok(()) } else { Err(Error::invalid("gap", fault).found(self.gap)) }
    }
}

/// Where the answer goes. Arrays that a status does not define hold zero, or "none"; after a refused
/// argument, nothing has been written.
#[derive(Debug)]
#[non_exhaustive]
pub struct Output<'a> {
    /// One entry per arc: the sum of the commodities' flows, without their weights.
    pub arc_flow: &'a mut [f64],
    /// `commodities * arcs` entries: the flows of one commodity after another.
    pub flow: Option<&'a mut [f64]>,
    /// One entry per arc: what a unit of its capacity is worth, or if `Infeasible` the proof.
    pub price: Option<&'a mut [f64]>,
    /// `commodities * nodes` entries, which complete the proof. A commodity's reduced cost on an arc
    /// is `cost + weight * price + potential[tail] - potential[head]`.
    pub potential: Option<&'a mut [f64]>,
    /// One entry per node. If `Unbounded`, the report's `count` entries are the arcs of a cycle of the
    /// commodity that the error names; the rest are "none".
    pub cycle: Option<&'a mut [i32]>,
    /// The cost of the flow; infinity if there is no solution.
    pub objective: f64,
    /// No feasible flow costs less; minus infinity if there is no solution.
    pub lower_bound: f64,
}

/// The objective and the bound of an output that holds no solution.
const NO_SOLUTION: (f64, f64) = (f64::INFINITY, f64::NEG_INFINITY);

impl<'a> Output<'a> {
    /// Asks for the totals per arc alone.
    pub fn new(arc_flow: &'a mut [f64]) -> Self {
        let (objective, lower_bound) = NO_SOLUTION;
        Self { arc_flow, flow: None, price: None, potential: None, cycle: None, objective, lower_bound }
    }

    /// Also asks for each commodity's flows.
    pub fn with_flow(self, flow: &'a mut [f64]) -> Self {
        Self { flow: Some(flow), ..self }
    }

    /// Also asks for the prices.
    pub fn with_price(self, price: &'a mut [f64]) -> Self {
        Self { price: Some(price), ..self }
    }

    /// Also asks for the potentials.
    pub fn with_potential(self, potential: &'a mut [f64]) -> Self {
        Self { potential: Some(potential), ..self }
    }

    /// Also asks for the proof of unboundedness.
    pub fn with_cycle(self, cycle: &'a mut [i32]) -> Self {
        Self { cycle: Some(cycle), ..self }
    }

    #[inline(never)]
    fn check_sizes(&self, network: &Network<'_>) -> Result<()> {
        let (nodes, arcs, commodities) = (network.nodes(), network.arcs(), network.commodities());
        let check = |name, given: Option<usize>, needed| Error::check_size(name, given.unwrap_or(needed), needed);
        check("arc_flow", Some(self.arc_flow.len()), arcs)?;
        check("flow", self.flow.as_deref().map(<[_]>::len), commodities.saturating_mul(arcs))?;
        check("price", self.price.as_deref().map(<[_]>::len), arcs)?;
        check("potential", self.potential.as_deref().map(<[_]>::len), commodities.saturating_mul(nodes))?;
        check("cycle", self.cycle.as_deref().map(<[_]>::len), nodes)
    }

    fn clear_flows(&mut self) {
        self.arc_flow.fill(0.0);
        self.flow.iter_mut().for_each(|flow| flow.fill(0.0));
    }

    #[inline(never)]
    fn clear(&mut self, network: &Network<'_>) {
        self.clear_flows();
        self.price.iter_mut().chain(&mut self.potential).for_each(|values| values.fill(0.0));
        self.cycle.iter_mut().for_each(|cycle| cycle.fill(network.base.none()));
        (self.objective, self.lower_bound) = NO_SOLUTION;
    }
}

/// The least workspace of [`solve`], for demands and costs that are not negative. It lets 64
/// capacities bind; a run that needs more says how much to give.
pub const fn minimum_workspace(nodes: usize, arcs: usize, commodities: usize) -> usize {
    let shape = Shape { nodes, arcs, commodities, pairs: commodities, by_paths: true, has_upper: false };
    let (mut carver, room) = (Carver::measuring(), Room::new(&shape, 0));
    crate::work::Place::<(Common<'_>, Price<'_>)>::carve(&mut carver);
    Common::carve(&mut carver, &shape, &room);
    Price::carve(&mut carver, &shape, &room);
    carver.needed()
}

/// The workspace of a method. What a run needs depends on its answer, so even the preferred size may
/// be met with `WorkspaceTooSmall` and the size to try next.
pub fn workspace(method: Method, network: &Network<'_>) -> Result<Workspace> {
    match method {
        Method::Auto if suits_partition(network) => Ok(driver::workspace::<Partition<'_>>(network)),
        Method::Auto | Method::Price => Ok(driver::workspace::<Price<'_>>(network)),
        Method::Partition => Ok(driver::workspace::<Partition<'_>>(network)),
        Method::Resource => Ok(driver::workspace::<Resource<'_>>(network)),
        _ => Err(Error::unknown_method(method)),
    }
}

/// With few commodities, `price` has too few columns in each round to shape their flows. The two were
/// level at about 32 on random networks of 1,000 to 4,000 arcs.
fn suits_partition(network: &Network<'_>) -> bool {
    !network.facts.by_paths && network.commodities() <= 24
}

/// Finds a flow of least cost, by `Price`; or by `Partition` if there are few commodities and
/// shortest paths cannot route them.
pub fn solve(network: &Network<'_>, output: &mut Output<'_>, options: &Options<'_>, work: &mut [u8]) -> Result {
    if suits_partition(network) {
        driver::solve::<Partition<'_>>(network, output, options, work)
    } else {
        driver::solve::<Price<'_>>(network, output, options, work)
    }
}

/// [`solve`] by one of [`METHODS`].
pub fn solve_with(
    method: Method,
    network: &Network<'_>,
    output: &mut Output<'_>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    match method {
        Method::Auto => solve(network, output, options, work),
        Method::Price => driver::solve::<Price<'_>>(network, output, options, work),
        Method::Partition => driver::solve::<Partition<'_>>(network, output, options, work),
        Method::Resource => driver::solve::<Resource<'_>>(network, output, options, work),
        _ => Err(Error::unknown_method(method)),
    }
}
