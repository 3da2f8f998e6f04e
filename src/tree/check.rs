//! Proves a tree or a cycle right in linear time, sharing no search code with the solvers.
//!
//! The distances are their own certificate: each is reached from a source over arcs that are
//! tight, and no arc improves any.

use super::longest::refuse_bounds;
use super::request::{Options, Request, Tree};
use crate::graph::Graph;
use crate::number::{Number, Scalar};
use crate::status::{Error, Fault, Report, Result};
use crate::work::Carver;

const VISITED: u8 = 1;
/// A `no_transit` source.
const PINNED: u8 = 2;

/// How many roundings per arc of the two paths may separate a float from the best distance.
const ROUNDINGS: f64 = 4.0;

struct Checker<'a, T> {
    graph: &'a Graph<'a, T>,
    tree: Tree<'a, T>,
    longest: bool,
    queue: &'a mut [u32],
    marks: &'a mut [u8],
    /// For floats, a bound on the rounding along each node's path.
    drift: &'a mut [f64],
}

const fn carve<'a, T: Number>(carver: &mut Carver<'a>, nodes: usize) -> (&'a mut [u32], &'a mut [u8], &'a mut [f64]) {
    (carver.take(nodes), carver.take(nodes), carver.take_if(T::IS_FLOAT, nodes))
}

/// The bytes that [`check`] and [`check_longest`] need.
pub const fn minimum_check_workspace<T: Number>(nodes: usize) -> usize {
    let mut carver = Carver::measuring();
    carve::<T>(&mut carver, nodes);
    carver.needed()
}

/// Checks `tree` as the answer of [`solve`](super::solve) for this root and these options, and
/// gives `Refuted` if it is not one. Floats are checked exactly unless a length is negative.
pub fn check<T: Number>(
    graph: &Graph<'_, T>,
    root: i32,
    tree: Tree<'_, T>,
    options: &Options<'_, T>,
    work: &mut [u8],
) -> Result {
    run(Request::new(graph, root, options)?, tree, false, work)
}

/// [`check`] for the answer of [`longest`](super::longest).
pub fn check_longest<T: Number>(
    graph: &Graph<'_, T>,
    root: i32,
    tree: Tree<'_, T>,
    options: &Options<'_, T>,
    work: &mut [u8],
) -> Result {
    let request = Request::new(graph, root, options)?;
    refuse_bounds(request)?;
    run(request, tree, true, work)
}

fn run<T: Number>(request: Request<'_, T>, tree: Tree<'_, T>, longest: bool, work: &mut [u8]) -> Result {
    let graph = request.graph;
    tree.check_sizes(graph.nodes())?;
    let mut carver = Carver::new(work);
    let (queue, marks, drift) = carve::<T>(&mut carver, graph.nodes());
    carver.finish("work")?;
    marks.fill(0);
    drift.fill(0.0);
    let mut checker = Checker { graph, tree, longest, queue, marks, drift };
    let reached = checker.follow_tight_arcs(request)?;
    checker.refuse_improvements(request)?;
    Ok(Report::counted(reached))
}

impl<T: Number> Checker<'_, T> {
    fn refute(&self, argument: &'static str, fault: Fault, element: usize) -> Error {
        Error::refuted(argument, fault).at(self.graph.base().index(element))
    }

    /// The open arcs that a path may take out of `tail`, from arc `from` on, each with its head and the
    /// distance that it offers.
    fn offers_from(&self, tail: usize, from: usize) -> impl Iterator<Item = (usize, usize, T::Wide)> + use<'_, T> {
        let (graph, label) = (self.graph, self.tree.distance[tail]);
        let passable = label < T::INF && (graph.is_transit(tail) || self.marks[tail] & PINNED != 0);
        let star = graph.star(tail);
        let arcs = (star.start.max(from)..star.end).filter(move |&arc| passable && graph.length(arc) < T::INF);
        arcs.map(move |arc| {
            let length = graph.length(arc);
            (arc, graph.head(arc), if T::IS_FLOAT { (label + length).widen() } else { label.widen() + length.widen() })
        })
    }

    /// Whether the given predecessors of `node` are these.
    fn has_predecessor(&self, node: usize, tail: i32, arc: i32) -> bool {
        self.tree.pred_node.is_none_or(|pred| pred[node] == tail)
            && self.tree.pred_arc.is_none_or(|pred| pred[node] == arc)
    }

    /// Shows that every finite distance is the length of a path, and returns how many there are.
    fn follow_tight_arcs(&mut self, request: Request<'_, T>) -> Result<usize> {
        let (graph, distance, base) = (self.graph, self.tree.distance, self.graph.base());
        let queue = core::mem::take(&mut self.queue);
        let (mut done, mut count) = (0, 0);
        for (source, offset) in request.sources() {
            self.marks[source] |= if graph.is_transit(source) { 0 } else { PINNED };
            if distance[source] == offset
                && self.has_predecessor(source, base.none(), base.none())
                && self.marks[source] & VISITED == 0
            {
                self.marks[source] |= VISITED;
                queue[count] = source as u32;
                count += 1;
            }
        }
        while done < count {
            let tail = queue[done] as usize;
            done += 1;
            let mut from = 0;
            loop {
                let is_tree_arc = |&(arc, head, offer): &(usize, usize, T::Wide)| {
                    let is_tight = T::narrow(offer) == Some(distance[head]);
                    is_tight && self.marks[head] == 0 && self.has_predecessor(head, base.index(tail), base.index(arc))
                };
                let Some((arc, head, _)) = self.offers_from(tail, from).find(is_tree_arc) else { break };
                if T::IS_FLOAT {
                    let rounding = T::ROUNDING.to_f64();
                    let step = rounding * graph.length(arc).magnitude().to_f64()
                        + rounding * distance[head].magnitude().to_f64();
                    self.drift[head] = self.drift[tail] + step;
                }
                (self.marks[head], queue[count]) = (VISITED, head as u32);
                (from, count) = (arc + 1, count + 1);
            }
        }
        for node in (0..graph.nodes()).filter(|&node| self.marks[node] & VISITED == 0) {
            if distance[node] != T::INF || !self.has_predecessor(node, base.none(), base.none()) {
                return Err(self.refute("distance", Fault::NotTight, node).found(distance[node]));
            }
        }
        Ok(count)
    }

    /// Shows that no source and no arc offers a better distance that is within reach.
    fn refuse_improvements(&self, request: Request<'_, T>) -> Result<()> {
        let (graph, distance) = (self.graph, self.tree.distance);
        let reach = request.reach(distance);
        let inexact = T::IS_FLOAT && graph.has_negative_length();
        let improves = |offer: T::Wide, node: usize, doubt: f64| {
            let slack = if inexact { T::Wide::from_f64(ROUNDINGS * (doubt + self.drift[node])) } else { T::Wide::ZERO };
            match distance[node] {
                label if label == T::INF => reach == T::INF || offer <= reach.widen(),
                label if self.longest => offer - slack > label.widen(),
                label => offer + slack < label.widen(),
            }
        };
        if let Some(node) = (0..graph.nodes()).find(|&node| distance[node] < T::INF && distance[node] > reach) {
            return Err(self.refute("distance", Fault::OutsideBounds, node).found(distance[node]));
        }
        if let Some((source, _)) = request.sources().find(|&(source, offset)| improves(offset.widen(), source, 0.0)) {
            return Err(self.refute("distance", Fault::WrongValue, source).found(distance[source]));
        }
        for tail in 0..graph.nodes() {
            for (arc, head, offer) in self.offers_from(tail, 0).filter(|&(_, head, _)| self.marks[head] & PINNED == 0) {
                let rounding = T::ROUNDING.to_f64();
                let doubt = || {
                    self.drift[tail]
                        + rounding * graph.length(arc).magnitude().to_f64()
                        + rounding * distance[head].lesser(distance[tail]).magnitude().to_f64()
                };
                if improves(offer, head, if inexact { doubt() } else { 0.0 }) {
                    return Err(self.refute("length", Fault::Improvable, arc));
                }
            }
        }
        Ok(())
    }
}

/// Checks that `cycle` lists open arcs that form a cycle through transit nodes. With `negative`,
/// as after `NegativeCycle`, their lengths must also sum to less than zero, with no rounding.
pub fn check_cycle<T: Number>(graph: &Graph<'_, T>, cycle: &[i32], negative: bool) -> Result {
    let base = graph.base();
    crate::graph::Base::check_count("cycle", cycle.len())?;
    base.check_all("cycle", Fault::NotAnArc, cycle, graph.arcs())?;
    let wrong = Error::refuted("cycle", Fault::NotACycle);
    let mut node = graph.head(base.position(*cycle.last().ok_or(wrong)?));
    for (place, arc) in cycle.iter().map(|&arc| base.position(arc)).enumerate() {
        if !graph.star(node).contains(&arc) || !graph.is_transit(node) || graph.length(arc) == T::INF {
            return Err(wrong.at(base.index(place)));
        }
        node = graph.head(arc);
    }
    let lengths = cycle.iter().map(|&arc| graph.length(base.position(arc)));
    if negative && !sum_is_negative(lengths) { Err(wrong) } else { Ok(Report::counted(cycle.len())) }
}

/// The exact sign of a sum of fewer than 2^31 finite values. Floats are added as whole multiples of
/// the least `f64`, in digits of 32 bits that carry only at the end.
fn sum_is_negative<T: Number>(values: impl Iterator<Item = T>) -> bool {
    if !T::IS_FLOAT {
        return values.fold(T::Wide::ZERO, |sum, value| sum + value.widen()) < T::Wide::ZERO;
    }
    let mut digits = [0i64; 2048 / 32 + 2];
    for value in values.map(T::to_f64) {
        let bits = value.abs().to_bits();
        let shift = (bits >> 52).saturating_sub(1);
        let whole = u128::from(bits - (shift << 52)) << (shift % 32);
        for place in 0..3 {
            let digit = i64::from((whole >> (32 * place)) as u32);
            digits[shift as usize / 32 + place] += if value < 0.0 { -digit } else { digit };
        }
    }
    digits.iter().fold(0, |carry, digit| (carry + digit) >> 32) < 0
}
