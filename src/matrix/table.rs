//! Distances between chosen sources and targets: by NXN if its sets fit the workspace and pay for
//! themselves, and otherwise by a tree from each source.

use super::elimination::{Ends, Factor, Rows, Strip, Sweep};
use super::network::{Network, Reach, overflow};
use super::nxn::{self, Analysed};
use super::scale::{Scale, may_return};
use super::share::{deal, threads};
use super::{INTERVAL, Options, Output, both, by_layout, measure, trees};
use crate::control::Meter;
use crate::graph::{Base, Graph, Layout};
use crate::number::Number;
use crate::status::{Error, Fault, Method, Result, Status};
use crate::work::{Carver, Workspace};

/// Ordering and analysis never pay for this many trees.
const TREES_PER_ANALYSIS: usize = 12;

/// The fewest bytes with which [`table`] runs, by trees on one thread.
pub const fn minimum_table_workspace<T: Number>(nodes: usize) -> usize {
    trees::table_minimum::<T>(nodes)
}

/// The workspace for [`table`], on one thread or two. Both sizes are linear in the counts.
pub fn table_workspace<T: Number>(graph: &Graph<'_, T>, sources: usize, targets: usize) -> Workspace {
    let (nodes, arcs) = (graph.nodes(), graph.arcs());
    let decomposed = nxn::preferred::<T>(nodes, arcs, nxn::usual_entries(nodes, arcs), sources.max(targets), 2);
    let decomposed = both(measure!(carver => carver.take_if::<T::Wide>(!T::IS_FLOAT, nodes)), decomposed);
    let by_trees = trees::table_workspace(graph);
    Workspace::new(by_trees.minimum, by_trees.preferred.max(if sources > TREES_PER_ANALYSIS { decomposed } else { 0 }))
}

/// Finds the distance from each source, a row, to each target, a column. `None` stands for every
/// node. A negative cycle is reported if a source reaches it.
pub fn table<T: Number>(
    graph: &Graph<'_, T>,
    sources: Option<&[i32]>,
    targets: Option<&[i32]>,
    output: &mut Output<'_, T>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    let mut cycle = output.cycle.take();
    let mut method = Method::Trees;
    let mut meter = Meter::new(&options.control, INTERVAL);
    let outcome = Table::run(graph, (sources, targets), output, |table| {
        Error::check_size("cycle", cycle.as_ref().map_or(graph.nodes(), |cycle| cycle.len()), graph.nodes())?;
        let minimum = minimum_table_workspace::<T>(graph.nodes());
        Error::check_work(work, minimum)?;
        if table.sources.count > TREES_PER_ANALYSIS && decompose(table, options, work, &mut method, &mut meter)? {
            return Ok(());
        }
        trees::table(table, cycle.as_deref_mut(), options, work, &mut meter)
    });
    output.cycle = cycle;
    meter.finish(method, outcome)
}

/// Fills the table by NXN, or returns `false` if trees should.
#[inline(never)]
fn decompose<T: Number>(
    table: &mut Table<'_, T>,
    options: &Options<'_>,
    work: &mut [u8],
    method: &mut Method,
    meter: &mut Meter<'_>,
) -> Result<bool> {
    let (graph, mut carver) = (table.graph, Carver::new(work));
    let potential = carver.take_if(!T::IS_FLOAT, graph.nodes());
    let (lanes, rows) = table.lanes_and_rows();
    let rival = table.sources.count as f64 * trees::cost(graph.nodes(), graph.arcs());
    let sizes = (lanes.count, rows.count, threads(options));
    let Some(mut analysed) = Analysed::if_cheaper(graph, carver, sizes, rival, meter)? else { return Ok(false) };
    let scale = match Scale::of((graph, analysed.counts.height), potential, None, analysed.rest.phase(), meter) {
        // The sources may not reach the trouble.
        Err(error) if matches!(error.status(), Status::NegativeCycle | Status::Overflow) => return Ok(false),
        scale => scale?,
    };
    let may_saturate = scale.may_saturate(graph);
    if may_saturate && may_return(graph) {
        return Ok(false);
    }
    *method = Method::Nxn;
    let (pattern, numeric, mut rest) = analysed.list(graph)?;
    let factor = numeric.factor(pattern, (graph, &scale), meter)?;
    table.substitute(factor, (&scale, false), options, rest.phase(), meter)?;
    table.restore(&scale, may_saturate, rest, meter).map(|()| true)
}

/// The sources and the targets of a table, which has no next nodes.
pub(super) fn checked_ends<'e, T: Number>(
    graph: &Graph<'_, T>,
    (sources, targets): (Option<&'e [i32]>, Option<&'e [i32]>),
    with_next: bool,
) -> Result<(Ends<'e>, Ends<'e>)> {
    let (nodes, base) = (graph.nodes(), graph.base());
    let side = |argument, listed: Option<&'e [i32]>| -> Result<Ends<'e>> {
        let Some(list) = listed else { return Ok(Ends { listed, count: nodes, base }) };
        Base::check_count(argument, list.len())?;
        base.check_all(argument, Fault::NotANode, list, nodes)?;
        Ok(Ends { listed, count: list.len(), base })
    };
    let ends = (side("sources", sources)?, side("targets", targets)?);
    if with_next { Err(Error::invalid("next_node", Fault::Conflict)) } else { Ok(ends) }
}

/// A checked table.
pub(super) struct Table<'t, T> {
    pub graph: &'t Graph<'t, T>,
    pub sources: Ends<'t>,
    pub targets: Ends<'t>,
    pub cells: &'t mut [T],
    pub layout: Layout,
    pub leading: usize,
}

impl<'t, T: Number> Table<'t, T> {
    /// Checks the arguments of a table, and has `fill` fill it unless it is empty.
    pub fn run(
        graph: &Graph<'_, T>,
        ends: (Option<&[i32]>, Option<&[i32]>),
        output: &mut Output<'_, T>,
        fill: impl FnOnce(&mut Table<'_, T>) -> Result<()>,
    ) -> Result<usize> {
        let (nodes, base) = (graph.nodes(), graph.base());
        let (sources, targets) = checked_ends(graph, ends, output.next_node.is_some())?;
        output.check_sizes(sources.count, targets.count, nodes)?;
        if sources.count == 0 || targets.count == 0 {
            return Ok(0);
        }
        let (layout, leading) = (output.layout, output.leading);
        let outcome = fill(&mut Table { graph, sources, targets, cells: output.distance, layout, leading });
        output.conclude(outcome, sources.count, targets.count, base)
    }

    #[inline(always)]
    pub fn cell(&mut self, row: usize, column: usize) -> &mut T {
        let (line, place) = by_layout(self.layout, row, column);
        &mut self.cells[line * self.leading + place]
    }

    /// Whether each lane is a line of the output. Threads can then share the strips; but every
    /// lane costs a climb, and a full matrix is written fastest the other way.
    fn lanes_are_lines(&self) -> bool {
        let (lines, places) = by_layout(self.layout, self.sources, self.targets);
        lines.count / 2 <= places.count && (lines.listed.is_some() || places.listed.is_some())
    }

    fn lanes_and_rows(&self) -> (Ends<'t>, Ends<'t>) {
        let (lines, places) = by_layout(self.layout, self.sources, self.targets);
        if self.lanes_are_lines() { (lines, places) } else { (places, lines) }
    }

    /// Takes what [`Self::substitute`] and [`Self::restore`] need with strips of `lanes` lanes.
    pub const fn reserve(
        carver: &mut Carver<'_>,
        (nodes, height, rows): (usize, usize, usize),
        threads: usize,
        lanes: usize,
    ) {
        let mut phase = carver.phase();
        Reach::carve(&mut phase, nodes);
        let search = phase.needed();
        Rows::carve(carver, nodes, rows);
        Strip::<T>::carve(carver, height, lanes);
        if threads > 1 {
            Strip::<T>::carve(carver, height, lanes);
        }
        carver.reach(search);
    }

    /// Fills the table with levels, or with distances if [`Sweep::restores`].
    pub fn substitute(
        &mut self,
        factor: Factor<'_, T>,
        (scale, restores): (&Scale<'_, T>, bool),
        options: &Options<'_>,
        mut carver: Carver<'_>,
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        let ((lanes, rows), by_lines) = (self.lanes_and_rows(), self.lanes_are_lines());
        let (nodes, height, listed) = (self.graph.nodes(), factor.pattern.height, rows.listed.map_or(0, <[i32]>::len));
        let threads = if by_lines { threads(options) } else { 1 };
        let mut least = carver.phase();
        Self::reserve(&mut least, (nodes, height, listed), threads, Strip::<T>::NARROW);
        least.finish("work")?;

        let (places, rows) = (rows.count, Rows::carve(&mut carver, nodes, listed).of(&factor.pattern, rows));
        let lanes_are_targets = by_lines == (self.layout == Layout::ColumnMajor);
        let factor = if lanes_are_targets { factor } else { factor.reversed() };
        let sweep = Sweep {
            factor,
            rows,
            lanes,
            places,
            restores,
            strides: if by_lines { [1, self.leading] } else { [self.leading, 1] },
        };
        let most = if by_lines { Strip::<T>::WIDE_BY_LINES } else { Strip::<T>::WIDE };
        let width = Strip::<T>::widest(&mut carver, height, threads, most);
        let mut strip = Strip::carve(&mut carver, height, width);
        let starts = (0..lanes.count).step_by(width);
        if by_lines {
            let strips = (strip, (threads > 1).then(|| Strip::carve(&mut carver, height, width)));
            let pieces = starts.zip(self.cells.chunks_mut(self.leading.saturating_mul(width)));
            deal(options, strips, (pieces, width.min(lanes.count)), meter, |strip, (start, out)| {
                strip.solve(&sweep, start, out);
                Ok(())
            })?;
        } else {
            for start in starts {
                meter.advance(width.min(lanes.count - start))?;
                strip.solve(&sweep, start, &mut self.cells[start..]);
            }
        }
        self.add_direct_arcs(|tail, head, length| if restores { length } else { scale.level(tail, head, length) });
        Ok(())
    }

    /// Adds the arcs between two no_transit nodes, which the elimination leaves out.
    fn add_direct_arcs(&mut self, entry: impl Fn(usize, usize, T) -> T) {
        let (graph, sources, targets) = (self.graph, self.sources, self.targets);
        for (row, tail) in (0..sources.count).map(|row| (row, sources.node(row))).filter(|end| !graph.is_transit(end.1))
        {
            for (_, head, length) in graph.arcs_from(tail).filter(|arc| arc.1 != tail && !graph.is_transit(arc.1)) {
                let columns = if targets.listed.is_some() { 0..targets.count } else { head..head + 1 };
                for column in columns.filter(|&column| targets.node(column) == head) {
                    let cell = self.cell(row, column);
                    *cell = cell.lesser(entry(tail, head, length));
                }
            }
        }
    }

    /// Turns the levels into distances.
    #[inline(never)]
    pub fn restore(
        &mut self,
        scale: &Scale<'_, T>,
        may_saturate: bool,
        mut carver: Carver<'_>,
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        let (graph, sources, targets, layout) = (self.graph, self.sources, self.targets, self.layout);
        let mut reach = Reach::carve(&mut carver, graph.nodes());
        for row in (0..sources.count).take_while(|_| may_saturate) {
            meter.advance(1)?;
            let entry = |column| {
                let (line, place) = by_layout(layout, row, column);
                (targets.node(column), self.cells[line * self.leading + place])
            };
            let lost = reach.missed(graph, sources.node(row), targets.count, entry);
            lost.map_or(Ok(()), |column| Err(overflow(graph.base(), row, column)))?;
        }
        let (lines, width) = by_layout(layout, sources.count, targets.count);
        (0..lines).try_for_each(|line| {
            let entry = |place| by_layout(layout, line, place);
            let pair = |place| (sources.node(entry(place).0), targets.node(entry(place).1));
            let outcome = scale.restore(&mut self.cells[line * self.leading..][..width], pair);
            outcome.map_err(|place| overflow(graph.base(), entry(place).0, entry(place).1))
        })
    }
}
