//! The route index: NXN's first pass, kept, on a nested-dissection order.
//!
//! It answers from the connection sets alone, with no n by n matrix. New lengths need the numeric
//! pass again, but neither the order nor the analysis.

mod route;

use core::marker::PhantomData;

pub use route::Route;

use super::elimination::{Counts, Elimination, Factor, Pattern, Shape, Strip};
use super::order::Adjacency;
use super::order::dissection::Dissection;
use super::plan::{Analysis, key, transit_hash};
use super::rounding::Cycles;
use super::scale::{Scale, may_return};
use super::table::Table;
use super::{INTERVAL, Options, Output, measure};
use crate::control::Meter;
use crate::graph::{Graph, Layout};
use crate::number::Number;
use crate::queue::NONE;
use crate::status::{Error, Fault, Method, Result, Status};
use crate::work::shared::Reader;
use crate::work::{Carver, Workspace, larger, state};

const KIND: [u8; 4] = *b"indx";

/// The words of the header.
const ENTRIES: usize = 0;
const HEIGHT: usize = 1;
const TRANSIT_HASH: usize = 2;
/// Whether the levels are those of the lengths with this checksum.
const READY: usize = 3;
const CHECKSUM: usize = 4;
const REWEIGHTED: usize = 5;
const MAY_SATURATE: usize = 6;
const HAS_FLAGS: usize = 7;
type Header = [u32; 8];

/// The arrays behind the header. [`Reading::open`] reads them in the same order.
struct Arrays<'a, T: Number> {
    words: &'a mut [u32],
    levels: &'a mut [T],
    via: &'a mut [i32],
    /// [`Scale::least`].
    least: &'a mut [T],
    potential: &'a mut [T::Wide],
}

impl<'a, T: Number> Arrays<'a, T> {
    const fn carve(carver: &mut Carver<'a>, nodes: usize, arcs: usize, entries: usize) -> Self {
        Self {
            words: carver.take(Pattern::words(nodes, arcs, entries)),
            levels: carver.take(entries.saturating_mul(2)),
            via: carver.take(entries.saturating_mul(2)),
            least: carver.take(1),
            potential: carver.take_if(!T::IS_FLOAT, nodes),
        }
    }
}

const fn customize_size<T: Number>(nodes: usize, height: usize) -> usize {
    let search = measure!(carver => Cycles::carve::<T>(carver, nodes));
    larger(search, measure!(carver => Elimination::<T>::carve(carver, nodes, height)))
}

/// Answers routes and tables for one topology, with its no_transit nodes. Queries only read it, so
/// threads may share it, each with a workspace of its own.
///
/// ```
/// use netstar::matrix::{Index, Options, Route};
/// use netstar::{Base, Graph};
/// let graph = Graph::new(&[0, 2, 3, 3], &[1, 2, 2], &[5, 9, 1], Base::Zero)?;
/// let (mut order, mut work, options) = ([0; 3], [0; 4096], Options::default());
/// Index::order(&graph, &mut order, &options, &mut work)?;
/// let mut buffer = vec![0; Index::size(&graph, &order, &mut work)?.size];
/// let index = Index::new(&graph, &order, &mut buffer, None, &options, &mut work)?;
/// let mut route = Route::new();
/// index.route(&graph, 0, 2, &mut route, &options, &mut work)?;
/// assert_eq!(route.distance, 6);
/// # Ok::<(), netstar::Error>(())
/// ```
#[derive(Debug)]
pub struct Index<'a, T> {
    buffer: &'a mut [u8],
    number: PhantomData<T>,
}

impl<'a, T: Number> Index<'a, T> {
    /// The bytes of workspace for [`Self::order`].
    pub const fn minimum_order_workspace(nodes: usize, arcs: usize) -> usize {
        measure!(carver => carve_order(carver, nodes, arcs))
    }

    /// The bytes of workspace for [`Self::size`] and [`Self::new`].
    pub const fn minimum_workspace(nodes: usize, arcs: usize) -> usize {
        larger(measure!(carver => Shape::carve(carver, nodes, arcs)), customize_size::<T>(nodes, nodes))
    }

    /// The bytes of workspace for every call but the ordering and the tables, whatever the order.
    #[cfg(feature = "ffi")]
    pub(crate) const fn workspace_for_routes(nodes: usize, arcs: usize) -> usize {
        larger(Self::minimum_workspace(nodes, arcs), route::workspace::<T>(nodes, nodes))
    }

    /// Lists the nodes in a nested-dissection order, from the topology alone. The list is plain
    /// data, which may be stored or sent to another machine.
    pub fn order(graph: &Graph<'_, T>, order: &mut [i32], options: &Options<'_>, work: &mut [u8]) -> Result {
        Error::check_size("order", order.len(), graph.nodes())?;
        let (mut carver, mut meter) = (Carver::new(work), Meter::new(&options.control, 128 * INTERVAL));
        let (mut adjacency, found, dissection) = carve_order(&mut carver, graph.nodes(), graph.arcs());
        carver.finish("work")?;
        adjacency.fill(graph, |tail, head| graph.is_transit(tail) || graph.is_transit(head), found);
        let outcome = dissection.run(&adjacency, found, &mut meter);
        for (entry, &node) in order.iter_mut().zip(&*found) {
            *entry = if outcome.is_ok() { graph.base().index(node as usize) } else { graph.base().none() };
        }
        meter.finish(Method::Index, outcome.map(|()| graph.nodes()))
    }

    /// What an index on `order` needs, in near-linear time. Any permutation of the nodes gives right
    /// answers. The workspace covers tables of up to as many sources and targets as there are nodes.
    pub fn size(graph: &Graph<'_, T>, order: &[i32], work: &mut [u8]) -> Result<Analysis> {
        let (nodes, counts) = (graph.nodes(), analyse(graph, order, work)?.1);
        let Counts { connections, height, eliminating, .. } = counts;
        let mut carver = state::measuring();
        carver.take::<Header>(1);
        Arrays::<T>::carve(&mut carver, nodes, graph.arcs(), counts.entries());
        let others = customize_size::<T>(nodes, height).max(route::workspace::<T>(nodes, height));
        let [minimum, preferred] = [Strip::<T>::NARROW, Strip::<T>::wide(nodes)]
            .map(|lanes| others.max(measure!(carver => Table::<T>::reserve(carver, (nodes, height, nodes), 2, lanes))));
        let (workspace, operations) = (Workspace::new(minimum, preferred), (2.0 * eliminating) as u64);
        Ok(Analysis { size: carver.needed(), workspace, connections, height, operations })
    }

    /// Builds the index in `index`, whose size [`Self::size`] gives, for the lengths of `graph`.
    /// `cycle` is as for [`Self::customize`].
    pub fn new(
        graph: &Graph<'_, T>,
        order: &[i32],
        index: &'a mut [u8],
        cycle: Option<&mut [i32]>,
        options: &Options<'_>,
        work: &mut [u8],
    ) -> Result<Self> {
        let mut index = Self::unfilled(graph, order, index, work)?;
        index.customize(graph, cycle, options, work)?;
        Ok(index)
    }

    /// The index before its first numeric pass.
    pub(crate) fn unfilled(graph: &Graph<'_, T>, order: &[i32], index: &'a mut [u8], work: &mut [u8]) -> Result<Self> {
        let (seal, mut carver) = state::create(index);
        let (mut shape, counts) = analyse(graph, order, work)?;
        let header = carver.take::<Header>(1);
        let arrays = Arrays::<T>::carve(&mut carver, graph.nodes(), graph.arcs(), counts.entries());
        counts.fit(&carver, "index")?;
        shape.write(graph, counts.height, arrays.words);
        let header = &mut header[0];
        *header = Header::default();
        (header[ENTRIES], header[HEIGHT]) = (counts.entries() as u32, counts.height as u32);
        header[TRANSIT_HASH] = transit_hash(graph);
        seal.close(KIND, key(graph, T::KIND));
        Ok(Self::from_bytes(index))
    }

    pub(crate) fn from_bytes(buffer: &'a mut [u8]) -> Self {
        Self { buffer, number: PhantomData }
    }

    /// Runs the numeric pass for the lengths that `graph` now has. `cycle`, with an entry per node,
    /// gets the arcs of a negative cycle. After that, or a stop, queries are refused.
    pub fn customize(
        &mut self,
        graph: &Graph<'_, T>,
        cycle: Option<&mut [i32]>,
        options: &Options<'_>,
        work: &mut [u8],
    ) -> Result {
        let (nodes, arcs) = (graph.nodes(), graph.arcs());
        Error::check_size("cycle", cycle.as_ref().map_or(nodes, |cycle| cycle.len()), nodes)?;
        let mut stored = state::open(self.buffer, KIND, key(graph, T::KIND), "index")?;
        let header = stored.take::<Header>(1).first_mut().ok_or(Error::invalid("index", Fault::Unprepared))?;
        let arrays = Arrays::<T>::carve(&mut stored, nodes, arcs, header[ENTRIES] as usize);
        stored.finish("index")?;
        check_transit(header, graph)?;
        let pattern = Pattern::of(arrays.words, nodes, arcs, header[HEIGHT] as usize);
        Error::check_work(work, customize_size::<T>(nodes, pattern.height))?;
        (header[READY], header[HAS_FLAGS]) = (0, graph.no_transit().is_some().into());
        let (mut carver, mut meter) = (Carver::new(work), Meter::new(&options.control, 64 * INTERVAL));
        let scale = Scale::of((graph, pattern.height), arrays.potential, cycle, carver.phase(), &mut meter);
        let outcome = scale.and_then(|scale| {
            header[MAY_SATURATE] = scale.may_saturate(graph).into();
            if header[MAY_SATURATE] != 0 && may_return(graph) {
                return Err(Error::about(Status::Overflow, "distance"));
            }
            let elimination = Elimination::carve(&mut carver, nodes, pattern.height);
            elimination.run::<true>(&pattern, (graph, &scale), arrays.levels, arrays.via, &mut meter)?;
            (header[READY], header[CHECKSUM]) = (1, checksum(graph));
            (header[REWEIGHTED], arrays.least[0]) = (scale.is_reweighted().into(), scale.least);
            Ok(0)
        });
        meter.finish(Method::Index, outcome)
    }

    /// Finds a shortest route, or fails with `NoPath`. The report counts the path's arcs.
    pub fn route(
        &self,
        graph: &Graph<'_, T>,
        source: i32,
        target: i32,
        route: &mut Route<'_, T>,
        options: &Options<'_>,
        work: &mut [u8],
    ) -> Result {
        Reading::open(self.buffer, graph)?.route(source, target, route, options, work)
    }

    /// Finds the distance from `root` to every node.
    pub fn distances(
        &self,
        graph: &Graph<'_, T>,
        root: i32,
        distance: &mut [T],
        options: &Options<'_>,
        work: &mut [u8],
    ) -> Result {
        Reading::open(self.buffer, graph)?.distances(root, distance, options, work)
    }

    /// [`super::table`] from the index.
    pub fn table(
        &self,
        graph: &Graph<'_, T>,
        sources: Option<&[i32]>,
        targets: Option<&[i32]>,
        output: &mut Output<'_, T>,
        options: &Options<'_>,
        work: &mut [u8],
    ) -> Result {
        Reading::open(self.buffer, graph)?.table((sources, targets), output, options, work)
    }
}

const fn carve_order<'a>(
    carver: &mut Carver<'a>,
    nodes: usize,
    arcs: usize,
) -> (Adjacency<'a>, &'a mut [u32], Dissection<'a>) {
    (Adjacency::carve(carver, nodes, arcs), carver.take(nodes), Dissection::carve(carver, nodes, arcs))
}

/// Checks the caller's order and builds its tree.
fn analyse<'w, T: Number>(graph: &Graph<'_, T>, order: &[i32], work: &'w mut [u8]) -> Result<(Shape<'w>, Counts)> {
    let (nodes, base, needed) =
        (graph.nodes(), graph.base(), Index::<T>::minimum_workspace(graph.nodes(), graph.arcs()));
    Error::check_size("order", order.len(), nodes)?;
    base.check_all("order", Fault::NotANode, order, nodes)?;
    Error::check_work(work, needed)?;
    let mut shape = Shape::carve(&mut Carver::new(work), nodes, graph.arcs());
    shape.size.fill(NONE);
    for (place, &node) in order.iter().enumerate() {
        if core::mem::replace(&mut shape.size[base.position(node)], 0) != NONE {
            return Err(Error::invalid("order", Fault::NotPermutation).at(base.index(place)).found(node));
        }
        shape.order[place] = base.position(node) as u32;
    }
    shape.connect(graph);
    let counts = shape.analyse(graph.no_transit());
    Ok((shape, counts))
}

fn checksum<T: Number>(graph: &Graph<'_, T>) -> u32 {
    graph.facts().checksum.wrapping_add(graph.facts().skew.wrapping_mul(0x9e37_79b2))
}

fn check_transit<T: Number>(header: &Header, graph: &Graph<'_, T>) -> Result<()> {
    if header[TRANSIT_HASH] == transit_hash(graph) { Ok(()) } else { Err(Error::invalid("index", Fault::Mismatch)) }
}

/// An index that is open for one query.
pub(crate) struct Reading<'a, T: Number> {
    graph: &'a Graph<'a, T>,
    header: &'a Header,
    factor: Factor<'a, T>,
    /// For each level of the factor, the rank that splits its path, or -1 for an arc.
    via: &'a [i32],
    scale: Scale<'a, T>,
}

impl<'a, T: Number> Reading<'a, T> {
    /// Takes constant time, so it sees only whether there are no_transit flags, not which.
    pub fn open(index: &'a [u8], graph: &'a Graph<'a, T>) -> Result<Self> {
        let (nodes, arcs) = (graph.nodes(), graph.arcs());
        let mut reader = Reader::open(index, KIND, key(graph, T::KIND), "index")?;
        let header = &reader.take::<Header>(1)?[0];
        if header[HAS_FLAGS] != u32::from(graph.no_transit().is_some()) {
            return Err(Error::invalid("index", Fault::Mismatch));
        }
        if header[READY] == 0 || header[CHECKSUM] != checksum(graph) {
            return Err(Error::invalid("index", Fault::Stale));
        }
        let entries = header[ENTRIES] as usize;
        let words = reader.take(Pattern::words(nodes, arcs, entries))?;
        let factor = Factor::new(Pattern::of(words, nodes, arcs, header[HEIGHT] as usize), reader.take(2 * entries)?);
        let (via, least) = (reader.take(2 * entries)?, reader.take(1)?[0]);
        let potential = reader.take(if header[REWEIGHTED] == 0 { 0 } else { nodes })?;
        Ok(Self { graph, header, factor, via, scale: Scale::new(potential, graph.no_transit(), least) })
    }

    pub fn distances(&self, root: i32, distance: &mut [T], options: &Options<'_>, work: &mut [u8]) -> Result {
        self.graph.node("root", root)?;
        Error::check_size("distance", distance.len(), self.graph.nodes())?;
        let mut output = Output::new(distance, self.graph.nodes(), Layout::RowMajor);
        self.table((Some(&[root]), None), &mut output, options, work)
    }

    pub fn table(
        &self,
        ends: (Option<&[i32]>, Option<&[i32]>),
        output: &mut Output<'_, T>,
        options: &Options<'_>,
        work: &mut [u8],
    ) -> Result {
        check_transit(self.header, self.graph)?;
        let (mut carver, mut meter) = (Carver::new(work), Meter::new(&options.control, 1));
        let outcome = Table::run(self.graph, ends, output, |table| {
            table.substitute(self.factor, (&self.scale, false), options, carver.phase(), &mut meter)?;
            table.restore(&self.scale, self.header[MAY_SATURATE] != 0, carver, &mut meter)
        });
        meter.finish(Method::Index, outcome)
    }
}
