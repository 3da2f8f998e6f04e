//! NXN and IHU in two phases: the topology is analysed once, and solved for any lengths.

use super::all_pairs::{framed, run};
use super::elimination::{Counts, Pattern, Strip};
use super::ihu::{Layers, Scratch};
use super::nxn::{Analysed, Numeric, analysis_size, substitute};
use super::order::Adjacency;
use super::table::Table;
use super::{INTERVAL, Options, Output, measure};
use crate::control::Meter;
use crate::graph::{Graph, mix};
use crate::number::Number;
use crate::status::{Error, Method, Result};
use crate::work::shared::Reader;
use crate::work::{Carver, Workspace, state};

const KIND: [u8; 4] = *b"plan";

/// What the analysis of a topology found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Analysis {
    /// The bytes of the plan or the index.
    pub size: usize,
    /// The workspace of the calls that use it.
    pub workspace: Workspace,
    /// The members of all connection sets; zero for IHU.
    pub connections: u64,
    /// The height of the elimination tree, or the number of IHU's layers.
    pub height: usize,
    /// The most additions and comparisons in one solve of a plan, or one numeric pass of an index.
    pub operations: u64,
}

/// What a plan or an index shares with the networks that it serves.
pub(super) fn key<T: Number>(graph: &Graph<'_, T>, kind: u32) -> state::Key {
    [kind, graph.nodes() as u32, graph.arcs() as u32, graph.facts().topology, 0, 0]
}

/// A hash of the set of no_transit nodes, on which the connection sets depend.
pub(super) fn transit_hash<T: Number>(graph: &Graph<'_, T>) -> u32 {
    let marked = graph.no_transit().unwrap_or_default().iter().zip(1u32..).filter(|flag| *flag.0 != 0);
    marked.fold(0, |hash, (_, node)| mix(hash, node) | 1)
}

fn plan_key<T: Number>(graph: &Graph<'_, T>) -> state::Key {
    key(graph, transit_hash(graph))
}

/// The method, the number of words that follow, and the height.
type Header = [u64; 3];

const fn carve<'a>(carver: &mut Carver<'a>, words: usize) -> (&'a mut [Header], &'a mut [u32]) {
    (carver.take(1), carver.take(words))
}

/// The analysis of one topology, with its no_transit nodes. Threads may share it.
#[derive(Clone, Copy, Debug)]
pub struct Plan<'a> {
    buffer: &'a [u8],
}

impl<'a> Plan<'a> {
    /// The bytes of workspace for [`Self::size`] and [`Self::new`].
    pub const fn minimum_workspace(nodes: usize, arcs: usize) -> usize {
        analysis_size(nodes, arcs)
    }

    /// Analyses the topology for `Nxn` or `Ihu` without keeping the result. `order` gets the nodes
    /// in the order of elimination, or layer by layer.
    pub fn size<T: Number>(
        method: Method,
        graph: &Graph<'_, T>,
        order: Option<&mut [i32]>,
        options: &Options<'_>,
        work: &mut [u8],
    ) -> Result<Analysis> {
        analyse(method, graph, order, None, options, work)
    }

    /// Analyses the topology into `plan`, whose size [`Self::size`] gives.
    pub fn new<T: Number>(
        method: Method,
        graph: &Graph<'_, T>,
        plan: &'a mut [u8],
        options: &Options<'_>,
        work: &mut [u8],
    ) -> Result<Self> {
        analyse(method, graph, None, Some(plan), options, work)?;
        Ok(Self { buffer: plan })
    }

    /// Finds the distances between all pairs for the lengths that `graph` now has.
    pub fn solve<T: Number>(
        &self,
        graph: &Graph<'_, T>,
        output: &mut Output<'_, T>,
        options: &Options<'_>,
        work: &mut [u8],
    ) -> Result {
        solve_planned(self.buffer, graph, output, options, work)
    }
}

fn nxn_workspace<T: Number>(nodes: usize, arcs: usize, entries: usize, height: usize) -> Workspace {
    let [minimum, preferred] = [Strip::<T>::NARROW, Strip::<T>::wide(nodes)].map(|lanes| {
        let own = measure!(carver => {
            Numeric::<T>::carve(carver, nodes, entries, height);
            Table::<T>::reserve(carver, (nodes, height, 0), 1, lanes)
        });
        framed::<T>(nodes, arcs, own)
    });
    Workspace::new(minimum, preferred)
}

fn ihu_workspace<T: Number>(nodes: usize, arcs: usize) -> Workspace {
    Workspace::exactly(framed::<T>(nodes, arcs, measure!(carver => Scratch::<T>::carve(carver, nodes))))
}

fn analyse<T: Number>(
    method: Method,
    graph: &Graph<'_, T>,
    order: Option<&mut [i32]>,
    plan: Option<&mut [u8]>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result<Analysis> {
    let (nodes, arcs) = (graph.nodes(), graph.arcs());
    let plan = plan.map(state::create);
    Error::check_size("order", order.as_ref().map_or(nodes, |order| order.len()), nodes)?;
    if !matches!(method, Method::Nxn | Method::Ihu) {
        return Err(Error::unknown_method(method));
    }
    Error::check_work(work, Plan::minimum_workspace(nodes, arcs))?;
    let (mut carver, mut meter) = (Carver::new(work), Meter::new(&options.control, INTERVAL));
    let report_order = |found: &[u32]| {
        order.into_iter().flatten().zip(found).for_each(|(entry, &node)| *entry = graph.base().index(node as usize));
    };
    let keep = |words: usize, counts: Counts, write: &mut dyn FnMut(&mut [u32])| -> Result<usize> {
        if let Some((seal, mut carver)) = plan {
            let (header, body) = carve(&mut carver, words);
            counts.fit(&carver, "plan")?;
            header[0] = [method.code() as u64, words as u64, counts.height as u64];
            write(body);
            seal.close(KIND, plan_key(graph));
        }
        let mut measured = state::measuring();
        carve(&mut measured, words);
        Ok(measured.needed())
    };
    if method == Method::Ihu {
        meter.advance(nodes)?;
        let (mut adjacency, hops) = (Adjacency::carve(&mut carver, nodes, arcs), carver.take(nodes));
        let words = carver.take(Layers::words(nodes));
        adjacency.fill(graph, |_, _| true, hops);
        let layers = Layers::build(&adjacency, words, hops);
        report_order(layers.order);
        let (height, operations) = (layers.count(), layers.operations() as u64);
        let size = keep(words.len(), Counts { height, ..Counts::default() }, &mut |body| body.copy_from_slice(words))?;
        return Ok(Analysis { size, workspace: ihu_workspace::<T>(nodes, arcs), connections: 0, height, operations });
    }
    let Analysed { mut shape, counts, .. } = Analysed::new(graph, carver, &mut meter)?;
    let Counts { connections, height, eliminating, climbing } = counts;
    report_order(shape.order);
    let words = Pattern::words(nodes, arcs, counts.entries());
    let size = keep(words, counts, &mut |body| _ = shape.write(graph, height, body))?;
    let operations = (2.0 * (eliminating + climbing + connections as f64 * nodes as f64)) as u64;
    let workspace = nxn_workspace::<T>(nodes, arcs, counts.entries(), height);
    Ok(Analysis { size, workspace, connections, height, operations })
}

/// [`Plan::solve`] on the bytes of a plan.
pub(crate) fn solve_planned<T: Number>(
    plan: &[u8],
    graph: &Graph<'_, T>,
    output: &mut Output<'_, T>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    let (nodes, arcs) = (graph.nodes(), graph.arcs());
    let mut reader = Reader::open(plan, KIND, plan_key(graph), "plan")?;
    let [method, words, height] = reader.take::<Header>(1)?[0].map(|word| word as usize);
    let words = reader.take::<u32>(words)?;
    if method == Method::Ihu.code() as usize {
        let work = (work, ihu_workspace::<T>(nodes, arcs).minimum);
        return run(Method::Ihu, graph, output, options, work, &mut |job, mut carver| {
            Layers::of(words).solve(job, Scratch::carve(&mut carver, nodes))
        });
    }
    let pattern = Pattern::of(words, nodes, arcs, height);
    let work = (work, nxn_workspace::<T>(nodes, arcs, pattern.member.len(), height).minimum);
    run(Method::Nxn, graph, output, options, work, &mut |job, mut carver| {
        let numeric = Numeric::carve(&mut carver, nodes, pattern.member.len(), height);
        substitute(job, pattern, numeric, carver)
    })
}
