//! The frame that every all-pairs method runs in, and the default's choice among them.
//!
//! Lengths become levels, the method fills a row-major matrix of levels, next nodes are read off
//! that, and the levels become distances in the caller's layout.

use super::ihu::{self, Layers};
use super::network::{Reach, overflow};
use super::next::NextNodes;
use super::nxn;
use super::order::Adjacency;
use super::rounding::Cycles;
use super::scale::{Scale, Spread};
use super::square::Square;
use super::upward::Upward;
use super::{INTERVAL, METHODS, Options, Output, both, by_layout, measure, trees};
use crate::control::Meter;
use crate::graph::{Graph, Layout};
use crate::number::Number;
use crate::status::{Error, Method, Result};
use crate::work::{Carver, Workspace, larger};

/// How a method leaves the matrix.
#[derive(Clone, Copy, Default)]
pub(super) struct Form {
    pub layout: Layout,
    /// Whether it holds distances, not levels.
    pub restored: bool,
}

/// What a method has to work with.
pub(super) struct Job<'j, 'm, T: Number> {
    pub graph: &'j Graph<'j, T>,
    pub scale: Scale<'j, T>,
    pub square: Square<'j, T>,
    /// Row-major levels, unless the method saves a pass and changes it to `allowed`.
    pub form: Form,
    pub allowed: Form,
    pub cycle: Option<&'j mut [i32]>,
    pub meter: &'j mut Meter<'m>,
    pub method: Method,
}

/// The bytes for the frame around a method that needs `own`.
pub(super) const fn framed<T: Number>(nodes: usize, arcs: usize, own: usize) -> usize {
    let search = measure!(carver => Cycles::carve::<T>(carver, nodes));
    let next = measure!(carver => NextNodes::<T>::carve(carver, nodes, arcs));
    both(measure!(carver => carver.take::<T::Wide>(nodes)), larger(own, larger(search, next)))
}

/// The fewest bytes with which [`solve`] runs.
pub const fn minimum_workspace<T: Number>(nodes: usize, arcs: usize) -> usize {
    framed::<T>(nodes, arcs, trees::minimum::<T>(nodes))
}

/// The workspace for [`solve_with`]. What `Nxn` needs depends on the topology, so it may answer
/// either size with a larger one; the default then uses another method.
pub fn workspace<T: Number>(method: Method, graph: &Graph<'_, T>) -> Result<Workspace> {
    let (nodes, arcs) = (graph.nodes(), graph.arcs());
    // Sets that outgrow the matrix by much are no faster than the other methods.
    let entries = nxn::usual_entries(nodes, arcs).max(nodes.saturating_mul(nodes) / 16);
    let decomposed = nxn::preferred::<T>(nodes, arcs, entries, 0, 1);
    let (minimum, preferred) = match method {
        Method::Auto => (trees::minimum::<T>(nodes), decomposed.max(trees::preferred(graph))),
        Method::Trees => (trees::minimum::<T>(nodes), trees::preferred(graph)),
        Method::Nxn => (nxn::analysis_size(nodes, arcs), decomposed),
        Method::Ihu => (measure!(carver => carve_ihu::<T>(carver, nodes, arcs)), 0),
        _ if METHODS.contains(&method) => (measure!(carver => carve_dense::<T>(carver, nodes)), 0),
        _ => return Err(Error::unknown_method(method)),
    };
    Ok(Workspace::new(framed::<T>(nodes, arcs, minimum), framed::<T>(nodes, arcs, preferred)))
}

/// Finds the distances between all pairs, by whichever of NXN, Floyd's method and trees it expects
/// to be fastest.
pub fn solve<T: Number>(
    graph: &Graph<'_, T>,
    output: &mut Output<'_, T>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    let minimum = minimum_workspace::<T>(graph.nodes(), graph.arcs());
    run(Method::Auto, graph, output, options, (work, minimum), &mut choose)
}

/// [`solve`] by one of [`METHODS`].
pub fn solve_with<T: Number>(
    method: Method,
    graph: &Graph<'_, T>,
    output: &mut Output<'_, T>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    let minimum = workspace(method, graph)?.minimum;
    let mut fill: fn(&mut Job<'_, '_, T>, Carver<'_>) -> Result<()> = match method {
        Method::Auto => choose,
        Method::Nxn => decomposed,
        Method::Ihu => layered,
        Method::Trees => trees::all_pairs,
        _ => dense,
    };
    run(method, graph, output, options, (work, minimum), &mut fill)
}

fn decomposed<T: Number>(job: &mut Job<'_, '_, T>, carver: Carver<'_>) -> Result<()> {
    let (pattern, numeric, rest) = nxn::listed(job.graph, carver, job.meter)?;
    nxn::substitute(job, pattern, numeric, rest)
}

const fn carve_dense<'a, T: Number>(carver: &mut Carver<'a>, nodes: usize) -> (&'a mut [T], Upward<'a, T>) {
    (carver.take(nodes), Upward::carve(carver, nodes))
}

/// The methods that need only the matrix.
fn dense<T: Number>(job: &mut Job<'_, '_, T>, mut carver: Carver<'_>) -> Result<()> {
    let nodes = job.graph.nodes();
    job.load();
    match job.method {
        Method::Dantzig => job.square.dantzig(carver.take(nodes), job.meter),
        Method::Squaring => {
            let (before, upward) = carve_dense(&mut carver, nodes);
            let upward = job.scale.may_creep.then_some(upward);
            Square { cells: job.square.cells, next: None, upward, ..job.square }.squaring(before, job.meter)
        }
        _ => job.square.floyd(0..nodes, job.meter),
    }
}

type IhuArrays<'a, T> = (Adjacency<'a>, &'a mut [u32], &'a mut [u32], ihu::Scratch<'a, T>);

const fn carve_ihu<'a, T: Number>(carver: &mut Carver<'a>, nodes: usize, arcs: usize) -> IhuArrays<'a, T> {
    let adjacency = Adjacency::carve(carver, nodes, arcs);
    (adjacency, carver.take(Layers::words(nodes)), carver.take(nodes), ihu::Scratch::carve(carver, nodes))
}

#[inline(never)]
fn layered<T: Number>(job: &mut Job<'_, '_, T>, mut carver: Carver<'_>) -> Result<()> {
    let (mut adjacency, words, hops, scratch) = carve_ihu(&mut carver, job.graph.nodes(), job.graph.arcs());
    adjacency.fill(job.graph, |_, _| true, hops);
    Layers::build(&adjacency, words, hops).solve(job, scratch)
}

/// Nanoseconds for one addition and comparison in a row update, measured with AVX2. The choice
/// uses them on every processor, so that it gives the same answer on each.
pub(super) const fn row_cost<T: Number>() -> f64 {
    match (size_of::<T>(), T::IS_FLOAT) {
        (4, _) => 0.04,
        (_, true) => 0.08,
        _ => 0.2,
    }
}

fn choose<T: Number>(job: &mut Job<'_, '_, T>, mut carver: Carver<'_>) -> Result<()> {
    let (nodes, arcs) = (job.graph.nodes(), job.graph.arcs());
    let size = nodes as f64;
    let (by_floyd, by_trees) = (size * size * (size * row_cost::<T>() + 1.0), size * trees::cost(nodes, arcs));
    let best = by_floyd.min(by_trees);
    if let Some((pattern, numeric, rest)) = nxn::listed_if_cheaper(job.graph, carver.phase(), best, job.meter)? {
        job.method = Method::Nxn;
        return nxn::substitute(job, pattern, numeric, rest);
    }
    if by_floyd < by_trees {
        job.method = Method::Floyd;
        job.load();
        job.square.floyd(0..nodes, job.meter)
    } else {
        job.method = Method::Trees;
        trees::all_pairs(job, carver)
    }
}

impl<T: Number> Job<'_, '_, T> {
    fn load(&mut self) {
        self.square.load(self.graph, &self.scale, |node| node);
    }
}

/// Fills `job.square` with the levels of all pairs.
type Fill<'f, T> = &'f mut dyn FnMut(&mut Job<'_, '_, T>, Carver<'_>) -> Result<()>;

/// Runs `fill` in the frame, once `work` is known to have the `minimum`.
pub(super) fn run<T: Number>(
    mut method: Method,
    graph: &Graph<'_, T>,
    output: &mut Output<'_, T>,
    options: &Options<'_>,
    (work, minimum): (&mut [u8], usize),
    fill: Fill<'_, T>,
) -> Result {
    let nodes = graph.nodes();
    output.check_sizes(nodes, nodes, nodes)?;
    Error::check_work(work, minimum)?;
    let mut meter = Meter::new(&options.control, INTERVAL);
    let outcome = frame(&mut method, graph, output, Carver::new(work), &mut meter, fill);
    meter.finish(method, output.conclude(outcome, nodes, nodes, graph.base()))
}

fn frame<T: Number>(
    method: &mut Method,
    graph: &Graph<'_, T>,
    output: &mut Output<'_, T>,
    mut carver: Carver<'_>,
    meter: &mut Meter<'_>,
    fill: Fill<'_, T>,
) -> Result<()> {
    let (nodes, leading) = (graph.nodes(), output.leading);
    let potential = carver.take(nodes);
    let scale = Scale::of((graph, nodes), potential, output.cycle.as_deref_mut(), carver.phase(), meter)?;
    let spread = scale.spread(graph);
    let restored = !scale.is_reweighted() && spread.longest_path < 0.99 * T::INF.to_f64();
    let is_final = output.next_node.is_none() && !spread.may_saturate::<T>();
    let allowed = if is_final { Form { layout: output.layout, restored } } else { Form::default() };
    let (square, cycle) =
        (Square::new(output.distance, nodes, leading, graph.no_transit()), output.cycle.as_deref_mut());
    let mut job = Job { graph, scale, square, form: Form::default(), allowed, cycle, meter, method: *method };
    let filled = fill(&mut job, carver.phase());
    *method = job.method;
    filled?;

    let layout = job.form.layout;
    complete(job, spread, output.next_node.as_deref_mut(), carver.phase())?;
    if layout != output.layout {
        output.flip(nodes, true);
    }
    Ok(())
}

/// Checks the levels, reads the next nodes off them, and turns them into distances.
#[inline(never)]
fn complete<T: Number>(
    job: Job<'_, '_, T>,
    spread: Spread,
    next: Option<&mut [i32]>,
    mut carver: Carver<'_>,
) -> Result<()> {
    let Job { graph, scale, mut square, form: Form { layout, restored }, meter, .. } = job;
    let (nodes, base) = (graph.nodes(), graph.base());
    if scale.is_signed() {
        square.clear_diagonal(base);
    }
    if spread.may_saturate::<T>() {
        square.refuse_saturated(graph, base, Reach::carve(&mut carver.phase(), nodes), meter)?;
    }
    if let Some(next) = next {
        NextNodes::carve(&mut carver, nodes, graph.arcs()).fill((graph, &scale, spread), &square, next, meter)?;
    }
    for line in (0..nodes).filter(|_| !restored && !T::IS_FLOAT) {
        let pair = |place| by_layout(layout, line, place);
        scale.restore(square.row_mut(line), pair).map_err(|place| overflow(base, pair(place).0, pair(place).1))?;
    }
    Ok(())
}
