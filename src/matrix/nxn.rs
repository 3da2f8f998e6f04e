//! NXN from start to finish in one workspace: order, analysis, numeric pass and substitution.

use super::all_pairs::{Job, row_cost};
use super::elimination::{Counts, Elimination, Ends, Factor, Pattern, Shape, Strip};
use super::order::degree::{Budget, MinimumDegree};
use super::scale::Scale;
use super::table::Table;
use super::{Options, both, measure};
use crate::control::Meter;
use crate::graph::Graph;
use crate::number::Number;
use crate::status::{Error, Fault, Result};
use crate::work::{Carver, larger};

/// Nanoseconds, measured on road networks and random ones: to order and analyse one arc, to read one
/// list entry in ordering, and for one addition in the numeric pass or a climb.
const ANALYSIS_COST: f64 = 120.0;
const SCAN_COST: f64 = 5.0;
const ADDITION_COST: f64 = 0.5;

/// Room for the connections of road networks and grids.
pub(super) fn usual_entries(nodes: usize, arcs: usize) -> usize {
    nodes.saturating_mul(16).saturating_add(arcs.saturating_mul(4)).min(nodes.saturating_mul(nodes) / 2)
}

const fn shape_size(nodes: usize, arcs: usize) -> usize {
    measure!(carver => Shape::carve(carver, nodes, arcs))
}

/// The bytes for [`Analysed::new`].
pub(super) const fn analysis_size(nodes: usize, arcs: usize) -> usize {
    both(shape_size(nodes, arcs), measure!(carver => MinimumDegree::carve(carver, nodes, arcs)))
}

/// The bytes for a whole run with `rows` listed rows on `threads` threads, if the tree is no higher
/// than a road network's.
pub(super) fn preferred<T: Number>(nodes: usize, arcs: usize, entries: usize, rows: usize, threads: usize) -> usize {
    let height = nodes.min(256 + 16 * nodes.isqrt());
    let rest = measure!(carver => {
        carver.take::<u32>(Pattern::words(nodes, arcs, entries));
        Numeric::<T>::carve(carver, nodes, entries, height);
        Table::<T>::reserve(carver, (nodes, height, rows), threads, Strip::<T>::wide(nodes.max(rows)))
    });
    larger(analysis_size(nodes, arcs), both(shape_size(nodes, arcs), rest))
}

/// Nanoseconds for the numeric pass and a table with `lanes` lanes.
fn cost<T: Number>(counts: &Counts, nodes: usize, lanes: usize) -> f64 {
    let climb = counts.climbing / nodes.max(1) as f64;
    let sweep = (counts.connections as f64 + 8.0 * nodes as f64) * row_cost::<T>();
    ADDITION_COST * counts.eliminating
        + 20.0 * counts.connections as f64
        + lanes as f64 * (ADDITION_COST * climb + sweep)
}

/// The arrays of the numeric pass.
pub(super) struct Numeric<'a, T> {
    levels: &'a mut [T],
    elimination: Elimination<'a, T>,
}

impl<'a, T: Number> Numeric<'a, T> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize, entries: usize, height: usize) -> Self {
        Self { levels: carver.take(entries.saturating_mul(2)), elimination: Elimination::carve(carver, nodes, height) }
    }

    #[inline(never)]
    pub fn factor(
        self,
        pattern: Pattern<'a>,
        lengths: (&Graph<'_, T>, &Scale<'_, T>),
        meter: &mut Meter<'_>,
    ) -> Result<Factor<'a, T>> {
        self.elimination.run::<false>(&pattern, lengths, self.levels, &mut [], meter)?;
        Ok(Factor::new(pattern, self.levels))
    }
}

/// Fills the square of `job`, with strips from `carver`.
pub(super) fn substitute<T: Number>(
    job: &mut Job<'_, '_, T>,
    pattern: Pattern<'_>,
    numeric: Numeric<'_, T>,
    carver: Carver<'_>,
) -> Result<()> {
    job.scale.lower_depth(pattern.height);
    let factor = numeric.factor(pattern, (job.graph, &job.scale), job.meter)?;
    let all = Ends { listed: None, count: job.graph.nodes(), base: job.graph.base() };
    job.form = job.allowed;
    let (cells, leading) = (&mut *job.square.cells, job.square.leading);
    let mut table = Table { graph: job.graph, sources: all, targets: all, cells, layout: job.form.layout, leading };
    table.substitute(factor, (&job.scale, job.form.restored), &Options::default(), carver, job.meter)
}

/// The sets, the arrays for their levels, and the rest of the workspace.
type Listed<'a, T> = (Pattern<'a>, Numeric<'a, T>, Carver<'a>);

/// Orders the nodes and lists their sets.
#[inline(never)]
pub(super) fn listed<'a, T: Number>(
    graph: &Graph<'_, T>,
    carver: Carver<'a>,
    meter: &mut Meter<'_>,
) -> Result<Listed<'a, T>> {
    Analysed::new(graph, carver, meter)?.list(graph)
}

/// [`listed`], if a full matrix then fits the workspace and should take less than `rival` nanoseconds.
#[inline(never)]
pub(super) fn listed_if_cheaper<'a, T: Number>(
    graph: &Graph<'_, T>,
    carver: Carver<'a>,
    rival: f64,
    meter: &mut Meter<'_>,
) -> Result<Option<Listed<'a, T>>> {
    let analysed = Analysed::if_cheaper(graph, carver, (graph.nodes(), 0, 1), rival, meter)?;
    analysed.map(|analysed| analysed.list(graph)).transpose()
}

/// A minimum-degree order with its tree, and the rest of the workspace.
pub(super) struct Analysed<'a> {
    pub shape: Shape<'a>,
    pub counts: Counts,
    pub rest: Carver<'a>,
}

impl<'a> Analysed<'a> {
    pub fn new<T: Number>(graph: &Graph<'_, T>, carver: Carver<'a>, meter: &mut Meter<'_>) -> Result<Self> {
        Self::within(graph, carver, Budget::ANY, meter)?.ok_or(Error::invalid("work", Fault::TooLarge))
    }

    #[inline(never)]
    fn within<T: Number>(
        graph: &Graph<'_, T>,
        mut rest: Carver<'a>,
        budget: Budget,
        meter: &mut Meter<'_>,
    ) -> Result<Option<Self>> {
        let mut shape = Shape::carve(&mut rest, graph.nodes(), graph.arcs());
        let mut phase = rest.phase();
        let ordering = MinimumDegree::carve(&mut phase, graph.nodes(), graph.arcs());
        phase.finish("work")?;
        shape.connect(graph);
        let ordered = ordering.run(&shape.adjacency, graph.no_transit(), budget, shape.order, meter)?;
        Ok(ordered.then(|| Self { counts: shape.analyse(graph.no_transit()), shape, rest }))
    }

    /// The analysis, if a table of that many lanes, listed rows and threads then fits the workspace
    /// and should take less than `rival` nanoseconds.
    pub fn if_cheaper<T: Number>(
        graph: &Graph<'_, T>,
        carver: Carver<'a>,
        (lanes, rows, threads): (usize, usize, usize),
        rival: f64,
        meter: &mut Meter<'_>,
    ) -> Result<Option<Self>> {
        let room = carver.room::<u8>();
        // Every arc is a connection at least. An analysis that may come to nothing must be cheap.
        let least =
            cost::<T>(&Counts { connections: graph.arcs() as u64 / 2, ..Counts::default() }, graph.nodes(), lanes);
        if room < analysis_size(graph.nodes(), graph.arcs())
            || 2.0 * ANALYSIS_COST * graph.arcs() as f64 + least > rival
        {
            return Ok(None);
        }
        let affordable = rival / cost::<T>(&Counts { connections: 1, ..Counts::default() }, 0, lanes);
        let budget = Budget {
            entries: (room / (4 + 2 * size_of::<T>())).min(affordable as usize),
            // A set is a clique, whose own elimination takes a third of its cube.
            set: libm::cbrt(3.0 * rival / ADDITION_COST) as usize,
            scans: (rival / 3.0 / SCAN_COST) as u64,
        };
        let Some(mut analysed) = Self::within(graph, carver, budget, meter)? else { return Ok(None) };
        let fits = Self::carve(graph, &analysed.counts, &mut analysed.rest.phase(), rows, threads).is_ok();
        Ok(Some(analysed).filter(|analysed| fits && cost::<T>(&analysed.counts, graph.nodes(), lanes) < rival))
    }

    /// Fails unless the narrowest strips fit behind the arrays.
    fn carve<'c, T: Number>(
        graph: &Graph<'_, T>,
        counts: &Counts,
        carver: &mut Carver<'c>,
        rows: usize,
        threads: usize,
    ) -> Result<(&'c mut [u32], Numeric<'c, T>)> {
        let words = carver.take(Pattern::words(graph.nodes(), graph.arcs(), counts.entries()));
        let numeric = Numeric::carve(carver, graph.nodes(), counts.entries(), counts.height);
        let mut phase = carver.phase();
        Table::<T>::reserve(&mut phase, (graph.nodes(), counts.height, rows), threads, Strip::<T>::NARROW);
        counts.fit(&phase, "work").map(|()| (words, numeric))
    }

    /// Lists the sets, and returns what a table then needs.
    #[inline(never)]
    pub fn list<T: Number>(mut self, graph: &Graph<'_, T>) -> Result<Listed<'a, T>> {
        let (words, numeric) = Self::carve(graph, &self.counts, &mut self.rest, 0, 1)?;
        Ok((self.shape.write(graph, self.counts.height, words), numeric, self.rest))
    }
}
