//! The shortest route from one node to another, on lengths that are not negative.
//!
//! A [`Query`] is prepared once for a forward star and its reverse. After that a route costs only
//! what its search touches, however large the network.
//!
//! ```
//! use netstar::route::{self, Options, Output, Query};
//! use netstar::{Base, Graph};
//! let forward = Graph::new(&[1, 3, 4, 4], &[2, 3, 3], &[5, 9, 1], Base::One)?;
//! let backward = Graph::new(&[1, 1, 2, 4], &[1, 1, 2], &[5, 9, 1], Base::One)?;
//! let mut buffer = [0; route::minimum_query_size::<i32>(3)];
//! let mut query = Query::new(&forward, Some(&backward), &mut buffer)?;
//!
//! let mut nodes = [0; 3];
//! let mut output = Output::new().with_path_nodes(&mut nodes);
//! let report = route::solve(&forward, &backward, 1, 3, &mut output, &Options::default(), &mut query)?;
//! assert_eq!((output.distance, report.count), (6, 2));
//! assert_eq!(nodes, [1, 2, 3]);
//! # Ok::<(), netstar::Error>(())
//! ```

#[allow(unsafe_code)]
mod auto;
mod check;
mod guided;
mod labels;
mod named;
mod path;
mod query;
mod reach;
mod search;
#[allow(unsafe_code)]
mod shared;

pub use check::check;
pub use guided::Guide;
#[cfg(feature = "ffi")]
pub(crate) use guided::Stamp;
use query::Arrays;
pub use query::Query;
use search::Request;

use crate::control::Control;
use crate::graph::Graph;
use crate::number::Number;
use crate::status::{Error, Fault, Method, Result};
use crate::work::{Workspace, state};

/// The methods that [`solve_with`] takes.
pub const METHODS: &[Method] = &[
    Method::Auto,
    Method::Dijkstra,
    Method::Dial,
    Method::Dantzig,
    Method::TwoDijkstra,
    Method::TwoDial,
    Method::TwoDantzig,
    Method::FirstLabel,
    Method::FirstMeet,
    Method::BestMeet,
];

/// How to search. A step is the scan of one node.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options<'a> {
    /// When to stop early.
    pub control: Control<'a>,
    /// Grows the backward tree on a second thread. Only the exact two-tree methods take one.
    #[cfg(feature = "std")]
    pub worker: Option<&'a crate::worker::Worker>,
}

impl Options<'_> {
    fn refuse_worker(&self) -> Result<()> {
        #[cfg(feature = "std")]
        if self.worker.is_some() {
            return Err(Error::invalid("worker", Fault::Conflict));
        }
        Ok(())
    }
}

/// Where a route goes. The report's `count` is its number of arcs.
#[derive(Debug)]
#[non_exhaustive]
pub struct Output<'a, T> {
    /// The route's length; `INF` after any error.
    pub distance: T,
    /// No route is shorter. Below `distance` only for a heuristic; zero after any error.
    pub lower_bound: T,
    /// The route's nodes from source to target, none twice: `count + 1` entries.
    pub path_nodes: Option<&'a mut [i32]>,
    /// The route's arcs in the forward star: `count` entries.
    pub path_arcs: Option<&'a mut [i32]>,
    /// An entry per node that proves the answer, or `NoPath`, to [`check`]. It costs a further
    /// search from the source alone, and a pass over all nodes.
    pub potential: Option<&'a mut [T]>,
}

impl<'a, T: Number> Output<'a, T> {
    /// Asks for the length alone.
    pub const fn new() -> Self {
        Self { distance: T::INF, lower_bound: T::ZERO, path_nodes: None, path_arcs: None, potential: None }
    }

    /// Also asks for the route's nodes. An entry per node of the network always suffices.
    pub fn with_path_nodes(self, path_nodes: &'a mut [i32]) -> Self {
        Self { path_nodes: Some(path_nodes), ..self }
    }

    /// Also asks for the route's arcs.
    pub fn with_path_arcs(self, path_arcs: &'a mut [i32]) -> Self {
        Self { path_arcs: Some(path_arcs), ..self }
    }

    /// Also asks for the proof.
    pub fn with_potential(self, potential: &'a mut [T]) -> Self {
        Self { potential: Some(potential), ..self }
    }

    fn forget(&mut self) {
        (self.distance, self.lower_bound) = (T::INF, T::ZERO);
    }
}

impl<T: Number> Default for Output<'_, T> {
    fn default() -> Self {
        Self::new()
    }
}

/// The bytes of a [`Query`] for [`solve`] and [`solve_guided`]. They gain nothing from more.
pub const fn minimum_query_size<T: Number>(nodes: usize) -> usize {
    Arrays::<T>::carve(state::measuring(), nodes).rest.needed()
}

/// The bytes of a [`Query`] for `method`. It also serves every method that needs no more.
pub fn query_size<T: Number>(method: Method, forward: &Graph<'_, T>) -> Result<Workspace> {
    let mut rest = Arrays::<T>::carve(state::measuring(), forward.nodes()).rest;
    if !matches!(method, Method::Auto | Method::Guided) {
        named::Plan::of::<T>(method)?.measure(&mut rest, forward);
    }
    Ok(Workspace::exactly(rest.needed()))
}

/// Finds a shortest route by the default method, which is fastest when both stars are sorted.
pub fn solve<T: Number>(
    forward: &Graph<'_, T>,
    backward: &Graph<'_, T>,
    source: i32,
    target: i32,
    output: &mut Output<'_, T>,
    options: &Options<'_>,
    query: &mut Query<'_, T>,
) -> Result {
    output.forget();
    let request = Request { method: Method::Auto, forward, backward: Some(backward), source, target, options };
    request.answer(output, query, &auto::two_trees)
}

/// Finds a route by one of [`METHODS`]. Those that grow one tree need no `backward`.
#[allow(clippy::too_many_arguments)]
pub fn solve_with<T: Number>(
    method: Method,
    forward: &Graph<'_, T>,
    backward: Option<&Graph<'_, T>>,
    source: i32,
    target: i32,
    output: &mut Output<'_, T>,
    options: &Options<'_>,
    query: &mut Query<'_, T>,
) -> Result {
    output.forget();
    if method == Method::Auto {
        let backward = backward.ok_or(Error::invalid("backward", Fault::Null))?;
        return solve(forward, backward, source, target, output, options, query);
    }
    let plan = named::Plan::of::<T>(method)?;
    plan.check(forward, backward, options)?;
    Request { method, forward, backward, source, target, options }.answer(output, query, &|search| plan.grow(search))
}

/// Finds a shortest route by one tree that the lower bounds of `guide` draw towards the target.
pub fn solve_guided<T: Number>(
    forward: &Graph<'_, T>,
    guide: &Guide<'_, T>,
    source: i32,
    target: i32,
    output: &mut Output<'_, T>,
    options: &Options<'_>,
    query: &mut Query<'_, T>,
) -> Result {
    output.forget();
    options.refuse_worker()?;
    guide.check_use(forward, target)?;
    let request = Request { method: Method::Guided, forward, backward: None, source, target, options };
    request.answer(output, query, &|search| guide.grow(search))
}
