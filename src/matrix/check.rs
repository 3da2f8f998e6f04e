//! Proves a full matrix right, in time linear in the network for each row.
//!
//! A row is right if its source has distance zero, no arc improves it, and arcs that are tight
//! reach every node that has a distance.

use super::next::Fates;
use super::reweight::{Network, Reach};
use super::{Output, by_layout, measure};
use crate::graph::Graph;
use crate::number::{Number, Scalar};
use crate::status::{Error, Fault, Report, Result};
use crate::work::Carver;

const fn carve<'a>(carver: &mut Carver<'a>, nodes: usize) -> (Reach<'a>, Fates<'a>) {
    (Reach::carve(carver, nodes), Fates::carve(carver, nodes))
}

/// The bytes that [`check`] needs.
pub const fn check_workspace(nodes: usize) -> usize {
    measure!(carver => carve(carver, nodes))
}

/// Checks the distances between all pairs, and the next nodes if `output` has them. A wrong answer
/// gives `Refuted`.
///
/// Floats may be off by 4 (n + 4) roundings of the values compared and of the most negative distance.
pub fn check<T: Number>(graph: &Graph<'_, T>, output: &Output<'_, T>, work: &mut [u8]) -> Result {
    let Output { layout, leading, .. } = *output;
    Claim { graph, distance: output.distance, next_node: output.next_node.as_deref(), layout, leading }.check(work)
}

/// An answer to be checked.
pub(crate) struct Claim<'a, T> {
    pub graph: &'a Graph<'a, T>,
    pub distance: &'a [T],
    pub next_node: Option<&'a [i32]>,
    pub layout: crate::graph::Layout,
    pub leading: usize,
}

impl<T: Number> Claim<'_, T> {
    pub fn check(&self, work: &mut [u8]) -> Result {
        let nodes = self.graph.nodes();
        let extent = self.layout.extent(nodes, nodes, self.leading)?;
        super::check_extent("distance", self.distance, extent)?;
        self.next_node.map_or(Ok(()), |next| super::check_extent("next_node", next, extent))?;
        let mut carver = Carver::new(work);
        let (mut reach, mut fates) = carve(&mut carver, nodes);
        carver.finish("work")?;

        let mut deepest = T::ZERO;
        for (source, target) in (0..nodes).flat_map(|source| (0..nodes).map(move |target| (source, target))) {
            let distance = self.distance[self.at(source, target)];
            let is_number = !T::IS_FLOAT || distance > T::BOTTOM;
            if !is_number || (source == target && distance != T::ZERO) {
                return Err(self.refute("distance", Fault::WrongValue, source, target).found(distance));
            }
            deepest = deepest.lesser(distance);
        }
        let deepest = if self.graph.has_negative_length() { deepest } else { T::ZERO };
        let slack = Slack { roundings: 4.0 * (nodes + 4) as f64 * T::ROUNDING.to_f64(), deepest: deepest.to_f64() };
        (0..nodes).try_for_each(|source| self.check_row(source, &slack, &mut reach))?;
        if let Some(next) = self.next_node {
            (0..nodes).try_for_each(|target| self.check_next(next, target, &slack, &mut fates))?;
        }
        Ok(Report::DONE)
    }

    #[inline(always)]
    fn at(&self, row: usize, column: usize) -> usize {
        let (line, place) = by_layout(self.layout, row, column);
        line * self.leading + place
    }

    fn refute(&self, argument: &'static str, fault: Fault, row: usize, column: usize) -> Error {
        Error::refuted(argument, fault).at_entry(self.graph.base().index(row), self.graph.base().index(column))
    }

    fn check_row(&self, source: usize, slack: &Slack, reach: &mut Reach<'_>) -> Result<()> {
        let (graph, distance) = (self.graph, |node| self.distance[self.at(source, node)]);
        let tails =
            (0..graph.nodes()).filter(|&tail| distance(tail) < T::INF && (tail == source || graph.is_transit(tail)));
        for tail in tails {
            // No path returns to a no_transit source.
            for (_, head, length) in graph.arcs_from(tail).filter(|arc| arc.1 != source || graph.is_transit(source)) {
                if distance(head) == T::INF || slack.compare(distance(tail), length, distance(head)).is_lt() {
                    return Err(self.refute("distance", Fault::Improvable, source, head));
                }
            }
        }
        let seen = reach
            .from(graph, source, |tail, head, length| slack.compare(distance(tail), length, distance(head)).is_eq());
        let unsupported = (0..graph.nodes()).find(|&node| seen[node] == 0 && distance(node) < T::INF);
        unsupported
            .map_or(Ok(()), |node| Err(self.refute("distance", Fault::NotTight, source, node).found(distance(node))))
    }

    fn check_next(&self, next: &[i32], target: usize, slack: &Slack, fates: &mut Fates<'_>) -> Result<()> {
        let (graph, base) = (self.graph, self.graph.base());
        let (distance, next) = (|node| self.distance[self.at(node, target)], |node| next[self.at(node, target)]);
        let is_right = |&tail: &usize| {
            if tail == target || distance(tail) == T::INF {
                return next(tail) == if tail == target { base.index(target) } else { base.none() };
            }
            graph.arcs_from(tail).any(|(_, head, length)| {
                let leads_on = base.index(head) == next(tail) && (head == target || graph.is_transit(head));
                leads_on && distance(head) < T::INF && slack.compare(distance(head), length, distance(tail)).is_eq()
            })
        };
        let wrong = (0..graph.nodes()).find(|tail| !is_right(tail));
        let wrong =
            wrong.or_else(|| fates.astray(target, |node| base.position(next(node))).first().map(|&node| node as usize));
        wrong.map_or(Ok(()), |tail| Err(self.refute("next_node", Fault::NotAPath, tail, target)))
    }
}

/// How far floats may be off.
struct Slack {
    roundings: f64,
    deepest: f64,
}

impl Slack {
    /// Compares `part + length` with `whole`, all finite.
    #[inline(always)]
    fn compare<T: Number>(&self, part: T, length: T, whole: T) -> core::cmp::Ordering {
        let excess = (part.widen() + length.widen() - whole.widen()).to_f64();
        let sizes = [part.to_f64(), whole.to_f64(), self.deepest];
        let allowed: f64 = if T::IS_FLOAT { sizes.iter().map(|size| self.roundings * size.abs()).sum() } else { 0.0 };
        (excess > allowed).cmp(&(excess < -allowed))
    }
}
