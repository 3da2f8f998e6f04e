//! Checks a table, a row at a time.
//!
//! A row of integers with a column for every node proves itself, in linear time. Any other row holds
//! too little, or floats whose errors could add up unseen, and is compared with a tree. That tree is
//! trusted only once its own checker has proved it, so a fault in a search cannot hide itself.

use super::Claim;
use super::row::{Row, compare, rounding, roundings};
use crate::graph::Graph;
use crate::matrix::elimination::Ends;
use crate::matrix::network::Network;
use crate::matrix::rounding::CYCLE_ROUNDINGS;
use crate::matrix::table::checked_ends;
use crate::matrix::{Output, both, check_extent, measure, trees};
use crate::number::{Number, Scalar};
use crate::status::{Error, Fault, Report, Result, Status};
use crate::tree;
use crate::work::{Carver, Workspace, larger};

/// The distances that a row is compared with.
struct Reference<'a, T: Number> {
    /// `TOP` where there is no path.
    label: &'a mut [T::Wide],
    distance: &'a mut [T],
    cycle: &'a mut [i32],
}

/// The bytes for a check whose trees get `tree`.
const fn size<T: Number>(nodes: usize, tree: usize) -> usize {
    let proofs = larger(tree::minimum_check_workspace::<T>(nodes), measure!(carver => Row::carve::<T>(carver, nodes)));
    both(measure!(carver => Reference::<T>::carve(carver, nodes)), both(larger(tree, proofs), trees::REST_SLACK))
}

/// The fewest bytes with which [`check_table`] runs.
pub const fn minimum_check_table_workspace<T: Number>(nodes: usize) -> usize {
    size::<T>(nodes, tree::minimum_negative_workspace::<T>(nodes))
}

/// The workspace for [`check_table`].
pub fn check_table_workspace<T: Number>(graph: &Graph<'_, T>) -> Workspace {
    let nodes = graph.nodes();
    Workspace::new(minimum_check_table_workspace::<T>(nodes), size::<T>(nodes, trees::preferred(graph)))
}

/// Checks the answer of [`table`](crate::matrix::table) or of an [`Index`](crate::matrix::Index), whose
/// distances from one node are a table of one row. A wrong entry gives `Refuted`, and so does a row
/// whose source reaches a negative cycle. It takes about a tree for each row.
///
/// A float may be off by n + 4 roundings of the lengths on its path, or by four times that if some
/// length is negative.
pub fn check_table<T: Number>(
    graph: &Graph<'_, T>,
    sources: Option<&[i32]>,
    targets: Option<&[i32]>,
    output: &Output<'_, T>,
    work: &mut [u8],
) -> Result {
    Claim::of(graph, output).check_table((sources, targets), work)
}

impl<T: Number> Claim<'_, T> {
    pub fn check_table(&self, ends: (Option<&[i32]>, Option<&[i32]>), work: &mut [u8]) -> Result {
        let (graph, nodes) = (self.graph, self.graph.nodes());
        let (sources, targets) = checked_ends(graph, ends, self.next_node.is_some())?;
        check_extent("distance", self.distance, self.layout.extent(sources.count, targets.count, self.leading)?)?;
        if sources.count == 0 || targets.count == 0 {
            return Ok(Report::DONE);
        }
        Error::check_work(work, minimum_check_table_workspace::<T>(nodes))?;
        let mut carver = Carver::new(work);
        let mut reference = Reference::carve(&mut carver, nodes);
        let work = carver.take(carver.room::<u8>());
        for (row, source) in (0..sources.count).map(|row| (row, sources.node(row))) {
            if !T::IS_FLOAT && targets.listed.is_none() {
                self.check_row(row, source, &mut Row::carve::<T>(&mut Carver::new(work), nodes))?;
            } else if reference.fill(graph, source, targets.listed, work) {
                self.compare_row((row, source), targets, reference.label, work)?;
            } else {
                return Err(self.refute_entry(Fault::Improvable, row, 0));
            }
        }
        Ok(Report::DONE)
    }

    #[inline(never)]
    fn compare_row(
        &self,
        (row, source): (usize, usize),
        targets: Ends<'_>,
        label: &[T::Wide],
        work: &mut [u8],
    ) -> Result<()> {
        let (graph, roundings) = (self.graph, roundings(self.graph.nodes()));
        let cancels = T::IS_FLOAT && graph.has_negative_length();
        let mut paths = Row::carve::<T>(&mut Carver::new(work), graph.nodes());
        if cancels {
            // The reference's own paths, and then those that another order of adding might prefer.
            paths.weigh(graph, source, |node| label[node], &[2.0 * CYCLE_ROUNDINGS, roundings]);
        }
        let is_right = |column: usize| {
            let (node, entry) = (targets.node(column), self.entry(row, column));
            if label[node] == T::Wide::TOP {
                return entry == T::INF;
            }
            let doubt = if cancels { paths.doubt(node, T::ZERO) } else { rounding::<T>(label[node]) / 4.0 };
            T::narrow(entry).is_some() && compare(entry.widen(), label[node], roundings * doubt).is_eq()
        };
        let wrong = (0..targets.count).find(|&column| !is_right(column));
        wrong.map_or(Ok(()), |column| Err(self.refute_entry(Fault::WrongValue, row, column)))
    }
}

impl<'a, T: Number> Reference<'a, T> {
    const fn carve(carver: &mut Carver<'a>, nodes: usize) -> Self {
        Self { label: carver.take(nodes), distance: carver.take(nodes), cycle: carver.take(nodes) }
    }

    /// Labels at least `targets`, or returns `false` if `source` reaches a negative cycle.
    #[inline(never)]
    fn fill(&mut self, graph: &Graph<'_, T>, source: usize, targets: Option<&[i32]>, work: &mut [u8]) -> bool {
        let options = tree::Options { targets: targets.unwrap_or_default(), ..Default::default() };
        let (root, mut output) = (graph.base().index(source), tree::Output::new(self.distance));
        output.cycle = Some(self.cycle);
        match tree::solve(graph, root, &mut output, &options, work) {
            Ok(_) if tree::check(graph, root, output.tree(), &options, work).is_ok() => {
                for (label, &distance) in self.label.iter_mut().zip(&*self.distance) {
                    *label = if distance < T::INF { distance.widen() } else { T::Wide::TOP };
                }
                true
            }
            Err(error)
                if error.status() == Status::NegativeCycle
                    && is_negative(graph, &self.cycle[..error.report().count]) =>
            {
                false
            }
            _ => self.fill_in_passes(graph, source),
        }
    }

    /// Ford's method in the wide type, for a row whose tree overflows at a node that need not be a
    /// target, or meets a cycle that is zero to within rounding. O(nm) at worst.
    #[inline(never)]
    fn fill_in_passes(&mut self, graph: &Graph<'_, T>, source: usize) -> bool {
        self.label.fill(T::Wide::TOP);
        self.label[source] = T::Wide::ZERO;
        for _ in 0..graph.nodes() {
            let mut changed = false;
            for tail in (0..graph.nodes()).filter(|&tail| tail == source || graph.is_transit(tail)) {
                let start = self.label[tail];
                for (_, head, length) in graph.arcs_from(tail).filter(|_| start < T::Wide::TOP) {
                    let offer = raised(start, length, graph.has_negative_length());
                    if offer < self.label[head] && (head != source || graph.is_transit(source)) {
                        (self.label[head], changed) = (offer, true);
                    }
                }
            }
            if !changed {
                return true;
            }
        }
        false
    }
}

/// The sum, which for floats stays finite. If `guarded`, no cycle that is zero to within rounding
/// lowers it.
fn raised<T: Number>(label: T::Wide, length: T, guarded: bool) -> T::Wide {
    let sum = label.saturating_plus(length.widen());
    if !T::IS_FLOAT {
        return sum;
    }
    let sum = sum.to_f64().clamp(f64::MIN, f64::MAX);
    let margin = (CYCLE_ROUNDINGS + 1.0) * rounding::<T>(length) + rounding::<f64>(sum);
    (if guarded { (sum + margin).lesser(f64::MAX) } else { sum }).cast()
}

/// Whether `cycle` is one, and negative beyond rounding.
fn is_negative<T: Number>(graph: &Graph<'_, T>, cycle: &[i32]) -> bool {
    let lengths = cycle.iter().map(|&arc| graph.length(graph.base().position(arc)));
    tree::check_cycle(graph, cycle, true).is_ok()
        && lengths.fold(T::Wide::ZERO, |sum, length| raised(sum, length, true)) < T::Wide::ZERO
}
