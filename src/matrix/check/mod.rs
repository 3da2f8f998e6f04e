//! Proves a full matrix right, each row by itself, and a table by proven trees.

mod row;
mod table;

pub use table::{check_table, check_table_workspace, minimum_check_table_workspace};

use super::network::Network;
use super::next::Fates;
use super::{Output, by_layout, check_extent, measure};
use crate::graph::{Graph, Layout};
use crate::number::Number;
use crate::status::{Error, Fault, Report, Result};
use crate::work::Carver;
use row::{Row, compare, roundings};

const fn carve<'a, T: Number>(carver: &mut Carver<'a>, nodes: usize) -> (Row<'a>, Fates<'a>) {
    (Row::carve::<T>(carver, nodes), Fates::carve(carver, nodes))
}

/// The bytes that [`check`] needs.
pub const fn minimum_check_workspace<T: Number>(nodes: usize) -> usize {
    measure!(carver => carve::<T>(carver, nodes))
}

/// Checks the distances between all pairs, and the next nodes if `output` has them. A wrong answer
/// gives `Refuted`.
///
/// Across each arc, floats may be off by 4 (n + 4) roundings of the lengths on the path.
pub fn check<T: Number>(graph: &Graph<'_, T>, output: &Output<'_, T>, work: &mut [u8]) -> Result {
    Claim::of(graph, output).check(work)
}

/// An answer to be checked.
pub(crate) struct Claim<'a, T> {
    pub graph: &'a Graph<'a, T>,
    pub distance: &'a [T],
    pub next_node: Option<&'a [i32]>,
    pub leading: usize,
    pub layout: Layout,
}

impl<'a, T: Number> Claim<'a, T> {
    fn of(graph: &'a Graph<'a, T>, output: &'a Output<'_, T>) -> Self {
        let Output { leading, layout, .. } = *output;
        Self { graph, distance: output.distance, next_node: output.next_node.as_deref(), leading, layout }
    }

    pub fn check(&self, work: &mut [u8]) -> Result {
        let (nodes, base) = (self.graph.nodes(), self.graph.base());
        let extent = self.layout.extent(nodes, nodes, self.leading)?;
        check_extent("distance", self.distance, extent)?;
        self.next_node.map_or(Ok(()), |next| check_extent("next_node", next, extent))?;
        let mut carver = Carver::new(work);
        let (mut proof, mut fates) = carve::<T>(&mut carver, nodes);
        carver.finish("work")?;

        // Next nodes are judged by the distances, so a wrong distance is named first.
        let mut wrong_next = None;
        for source in 0..nodes {
            self.check_row(source, source, &mut proof)?;
            if let Some(next) = self.next_node.filter(|_| wrong_next.is_none()) {
                let wrong = (0..nodes).find(|&target| !self.leads_on(next, source, target, &proof));
                wrong_next = wrong.map(|target| (source, target));
            }
        }
        let looping = |next: &[i32]| {
            (0..nodes).find_map(|target| {
                let astray = fates.astray(target, |node| base.position(next[self.at(node, target)]));
                astray.first().map(|&source| (source as usize, target))
            })
        };
        match wrong_next.or_else(|| self.next_node.and_then(looping)) {
            Some((source, target)) => Err(self.refute("next_node", Fault::NotAPath, source, target)),
            None => Ok(Report::DONE),
        }
    }

    #[inline(always)]
    fn at(&self, row: usize, column: usize) -> usize {
        let (line, place) = by_layout(self.layout, row, column);
        line * self.leading + place
    }

    #[inline(always)]
    fn entry(&self, row: usize, column: usize) -> T {
        self.distance[self.at(row, column)]
    }

    fn refute(&self, argument: &'static str, fault: Fault, row: usize, column: usize) -> Error {
        Error::refuted(argument, fault).at_entry(self.graph.base().index(row), self.graph.base().index(column))
    }

    fn refute_entry(&self, fault: Fault, row: usize, column: usize) -> Error {
        self.refute("distance", fault, row, column).found(self.entry(row, column))
    }

    /// Checks a row that has a column for every node.
    fn check_row(&self, row: usize, source: usize, proof: &mut Row<'_>) -> Result<()> {
        let wrong = proof.fault(self.graph, source, |node| self.entry(row, node));
        wrong.map_or(Ok(()), |(column, fault)| Err(self.refute_entry(fault, row, column)))
    }

    /// Whether the next node from `tail`, whose row `proof` has just seen, is on a shortest path.
    fn leads_on(&self, next: &[i32], tail: usize, target: usize, proof: &Row<'_>) -> bool {
        let (graph, base) = (self.graph, self.graph.base());
        let (whole, next) = (self.entry(tail, target), next[self.at(tail, target)]);
        if tail == target || whole == T::INF {
            return next == if tail == target { base.index(target) } else { base.none() };
        }
        graph.arcs_from(tail).filter(|arc| base.index(arc.1) == next).any(|(_, head, length)| {
            let (rest, slack) = (self.entry(head, target), roundings(graph.nodes()) * proof.doubt(target, length));
            let goes_on = rest < T::INF && (head == target || graph.is_transit(head));
            goes_on && compare(rest.widen() + length.widen(), whole.widen(), slack).is_eq()
        })
    }
}
