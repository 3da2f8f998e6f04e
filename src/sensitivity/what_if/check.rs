//! Checks critical values in linear time: they are their own proof.
//!
//! Start from the length at which the arc is tight. If the arc closes, a node's distance rises by as
//! much as its value is above that length. If the arc falls to its lowest, a node's distance falls by
//! as much as its value, or that length if less, is above the lowest. So the list claims two sets of
//! distances, and is right just if both are: no arc improves one, and tight arcs lead to each.

use super::super::given::{arcs_of, as_verdict};
use super::super::labels::Labels;
use super::super::walks::ancestry;
use super::super::{Options, fresh};
use super::{Link, Output, Subject, island, minimum_workspace};
use crate::control::Meter;
use crate::graph::{Base, Graph};
use crate::number::{Number, Scalar};
use crate::queue::NONE;
use crate::status::{Error, Fault, Method, Result, Status};
use crate::tree::{self, Tree};
use crate::work::Carver;

/// How many roundings a float value may be off the one that the node before it leads to.
const ROUNDINGS: i64 = 4;

const OPEN: u8 = 0;
const PROVEN: u8 = 1;
/// It cannot gain from the arc, since it is on the way there and no length is negative.
const UPSTREAM: u8 = 2;

struct Arrays<'a, T> {
    /// Where each node is in the list, or `NONE`.
    place: &'a mut [u32],
    parent: &'a mut [u32],
    queue: &'a mut [u32],
    mark: &'a mut [u8],
    /// The distances from the arc's head and the tree solver's workspace, if the tree does not reach it.
    extended: &'a mut [T],
    tree_work: &'a mut [u8],
}

const fn carve<'a, T: Number>(carver: &mut Carver<'a>, nodes: usize) -> Arrays<'a, T> {
    Arrays {
        place: carver.take(nodes),
        parent: carver.take(nodes),
        queue: carver.take(nodes),
        mark: carver.take(nodes),
        extended: carver.take(nodes),
        tree_work: carver.take(tree::minimum_negative_workspace::<T>(nodes)),
    }
}

pub(super) const fn size<T: Number>(nodes: usize) -> usize {
    let mut carver = Carver::measuring();
    carve::<T>(&mut carver, nodes);
    carver.needed()
}

/// An answer that is only lent for reading. The two lists are equally long.
#[derive(Clone, Copy)]
pub(crate) struct Claim<'a, T> {
    pub node: &'a [i32],
    pub value: &'a [T],
    pub lowest: T,
}

/// Checks the tree, `output.lowest`, and that the first `count` entries of `output` are exactly the
/// critical values, in their order. It takes the workspace of [`solve`](super::solve) and linear
/// time, plus one tree if no path leads to the arc's head.
#[allow(clippy::too_many_arguments)]
pub fn check<T: Number>(
    graph: &Graph<'_, T>,
    root: i32,
    tree: Tree<'_, T>,
    link: Link,
    output: &Output<'_, T>,
    count: usize,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    output.check_sizes(graph.nodes())?;
    let (node, value) = (Error::listed("node", Some(output.node), count)?, &output.value[..count]);
    check_claim(graph, root, tree, link, Claim { node, value, lowest: output.lowest }, options, work)
}

pub(crate) fn check_claim<T: Number>(
    graph: &Graph<'_, T>,
    root: i32,
    tree: Tree<'_, T>,
    link: Link,
    claim: Claim<'_, T>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    let (pred_arc, subject) = (arcs_of(tree)?, Subject::new(graph, link)?);
    let labels = Labels::new(graph, root, tree.distance, options, work).map_err(as_verdict)?;
    Error::check_work(work, minimum_workspace::<T>(graph.nodes()))?;
    let (arrays, mut meter) = (carve(&mut Carver::new(work), graph.nodes()), options.meter());
    let outcome = prove(labels, pred_arc, subject, claim, arrays, (options, &mut meter));
    meter.finish(Method::Auto, outcome.map(|()| claim.node.len())).map_err(as_verdict)
}

fn prove<T: Number>(
    labels: Labels<'_, T>,
    pred_arc: &[i32],
    subject: Subject,
    claim: Claim<'_, T>,
    Arrays { place, parent, queue, mark, extended, tree_work }: Arrays<'_, T>,
    (options, meter): (&Options<'_>, &mut Meter<'_>),
) -> Result<()> {
    let (graph, nodes, stop_at_zero) = (labels.graph, labels.graph.nodes(), options.stops_at_zero(labels.graph));
    meter.advance(nodes)?;
    labels.verify(pred_arc, parent, queue)?;
    let is_floor = claim.lowest == if stop_at_zero { T::ZERO } else { T::BOTTOM };
    let may_be_cycle = !stop_at_zero && subject.is_usable(&labels) && claim.lowest < T::INF;
    if !is_floor && !may_be_cycle {
        return Err(claim.wrong_lowest());
    }
    claim.index(graph.base(), place)?;
    let (given, tight) = (labels.distance, T::Wide::ZERO);
    let mut proof = Proof { labels, given, subject, claim, place, tight, stop_at_zero, queue, mark, count: 0 };
    if !subject.is_usable(&labels) {
        return claim.node.first().map_or(Ok(()), |&node| Err(proof.blame(graph.base().position(node))));
    }

    meter.advance(nodes)?;
    proof.tight = subject.tight(&labels, pred_arc);
    if proof.tight.magnitude() == T::Wide::TOP {
        return Err(Error::about(Status::Overflow, "value"));
    }
    if given[subject.head] < T::INF {
        proof.mark.fill(OPEN);
        proof.flood(Way::Closed, labels.root)?;
        proof.refute_unproven(Way::Closed, |node| given[node] < T::INF && proof.value(node) < T::INF)?;
    } else {
        let start = (subject.head, island::limit(graph));
        fresh::onward(graph, start, &mut tree::Output::new(extended), (options, meter), tree_work)?;
        fresh::prove_onward(graph, start, extended, tree_work)?;
        proof.labels = island::annex(&labels, extended)?;
        let stray = (0..nodes).find(|&node| proof.is_island(node) != (proof.value(node) == T::INF));
        stray.map_or(Ok(()), |node| Err(proof.blame(node)))?;
    }

    meter.advance(nodes)?;
    proof.mark.fill(OPEN);
    if stop_at_zero {
        ancestry(parent, subject.tail).for_each(|node| proof.mark[node] = UPSTREAM);
    }
    proof.flood(Way::Lowest, subject.head)?;
    proof.refute_unproven(Way::Lowest, |node| place[node] != NONE)?;
    // The arc's own tail would take it just where a cycle through the arc has length zero.
    let is_lowest = place[subject.tail] == NONE && (is_floor || proof.mark[subject.tail] == PROVEN);
    if is_lowest { Ok(()) } else { Err(claim.wrong_lowest()) }
}

impl<T: Number> Claim<'_, T> {
    fn wrong_lowest(&self) -> Error {
        Error::refuted("lowest", Fault::WrongValue).found(self.lowest)
    }

    /// Checks the form of the list, and notes the place of each node in it.
    fn index(&self, base: Base, place_of: &mut [u32]) -> Result<()> {
        place_of.fill(NONE);
        let mut before = (T::INF, base.none());
        for (place, (&node, &value)) in self.node.iter().zip(self.value).enumerate() {
            let wrong_node = |fault| Error::refuted("node", fault).at(base.index(place)).found(node);
            let last = i64::from(base.index(place_of.len())) - 1;
            let entry = place_of.get_mut(base.position(node));
            let entry = entry.ok_or_else(|| wrong_node(Fault::NotANode).bounds(base.index(0), last))?;
            if core::mem::replace(entry, place as u32) != NONE {
                return Err(wrong_node(Fault::Repeated));
            }
            if !(self.lowest < value && value <= before.0) {
                return Err(Error::refuted("value", Fault::OutsideBounds).at(base.index(place)).found(value));
            }
            if value == before.0 && node < before.1 {
                return Err(wrong_node(Fault::NotAscending).bounds(0, before.1.into()));
            }
            before = (value, node);
        }
        Ok(())
    }
}

/// The two lengths of the arc at which the list claims all distances.
#[derive(Clone, Copy, PartialEq)]
enum Way {
    Closed,
    Lowest,
}

struct Proof<'a, T: Number> {
    /// With the island, if there is one.
    labels: Labels<'a, T>,
    given: &'a [T],
    subject: Subject,
    claim: Claim<'a, T>,
    place: &'a [u32],
    /// The length of the arc at which `labels` hold.
    tight: T::Wide,
    stop_at_zero: bool,
    /// The first `count` entries are the nodes whose claim some path bears out.
    queue: &'a mut [u32],
    count: usize,
    mark: &'a mut [u8],
}

impl<T: Number> Proof<'_, T> {
    /// The claimed value, or the type's least for a node that is not listed.
    fn value(&self, node: usize) -> T {
        self.claim.value.get(self.place[node] as usize).copied().unwrap_or(T::BOTTOM)
    }

    fn is_island(&self, node: usize) -> bool {
        self.given[node] == T::INF && self.labels.distance[node] < T::INF
    }

    fn blame(&self, node: usize) -> Error {
        let base = self.labels.graph.base();
        match self.place[node] {
            NONE => Error::refuted("node", Fault::Missing).bounds(0, base.index(node).into()),
            place => Error::refuted("value", Fault::WrongValue).at(base.index(place as usize)).found(self.value(node)),
        }
    }

    /// The claimed change of a node's distance, but for a constant. `TOP` stands for no path.
    fn change(&self, way: Way, node: usize) -> T::Wide {
        let value = self.value(node);
        match way {
            Way::Closed if value == T::INF => T::Wide::TOP,
            Way::Closed => value.widen().greater(self.tight),
            Way::Lowest if self.place[node] == NONE => -self.claim.lowest.widen(),
            // The labels of an island hold at no real length, so the others may gain above it.
            Way::Lowest if value < T::INF && self.is_island(self.subject.head) => -value.widen(),
            Way::Lowest if value < T::INF => -value.widen().lesser(self.tight),
            Way::Lowest => -self.tight,
        }
    }

    /// Follows the arcs that are tight under the claimed distances, and refutes those if an arc is
    /// shorter. It never takes the varying arc, which is closed or has just been taken.
    fn flood(&mut self, way: Way, start: usize) -> Result<()> {
        let (labels, mut done) = (self.labels, 0);
        self.count = 0;
        let first = if way == Way::Closed { self.tight } else { -self.tight };
        let mut verdict = self.offer(way, start, first, T::Wide::ZERO);
        while verdict.is_ok() && done < self.count {
            let tail = self.queue[done] as usize;
            let change = self.change(way, tail);
            labels.scan(tail, |arc| {
                // Both trees are proven, so a negative slack within either is rounding.
                let lands = self.is_island(tail) && !self.is_island(arc.head);
                if verdict.is_ok() && arc.arc != self.subject.arc {
                    let slack = if lands { arc.slack } else { arc.slack.greater(T::Wide::ZERO) };
                    verdict = self.offer(way, arc.head, change, slack);
                }
            });
            done += 1;
        }
        verdict
    }

    /// Compares the claim for `node` with an arc to it from a node that changes by `before`.
    fn offer(&mut self, way: Way, node: usize, before: T::Wide, slack: T::Wide) -> Result<()> {
        if self.mark[node] == UPSTREAM {
            return Ok(());
        }
        let (Labels { distance, ties, .. }, tail) = (self.labels, self.subject.tail);
        let (claimed, offered) = (self.change(way, node), before + slack);
        let is_beaten = claimed == T::Wide::TOP || {
            let scale = claimed.magnitude().greater(before.magnitude()).greater(self.tight.magnitude());
            let doubt = T::ROUNDING.widen() * T::Wide::from_i64(ROUNDINGS) * scale;
            if (claimed - offered).magnitude() <= doubt && self.mark[node] == OPEN {
                (self.mark[node], self.queue[self.count]) = (PROVEN, node as u32);
                self.count += 1;
            }
            let ties_with_zero = || ties.snap(-offered - doubt, distance[node], distance[tail]) <= T::Wide::ZERO;
            claimed - offered > doubt && !(way == Way::Lowest && self.stop_at_zero && ties_with_zero())
        };
        match is_beaten {
            false => Ok(()),
            true if way == Way::Lowest && node == tail && self.place[node] == NONE => Err(self.claim.wrong_lowest()),
            true => Err(self.blame(node)),
        }
    }

    /// Refutes the claim if no tight path leads to a node that needs one. Of several, a right one may
    /// only lie behind a wrong one, and then has the greater change.
    fn refute_unproven(&self, way: Way, needs_path: impl Fn(usize) -> bool) -> Result<()> {
        let unproven = (0..self.mark.len()).filter(|&node| self.mark[node] != PROVEN && needs_path(node));
        let least =
            unproven.reduce(|one, other| if self.change(way, other) < self.change(way, one) { other } else { one });
        least.map_or(Ok(()), |node| Err(self.blame(node)))
    }
}
