//! Senet (Tabatabai 1987, section 15): the shortest-path tree at every length of one arc.
//!
//! A node's path uses the arc below the node's *critical value* and avoids it above, so each node
//! has just two routes. [`solve`] finds both for every node, at the cost of at most one search of
//! the graph, and [`tree_at`] then puts together the tree for any length with no search.
//!
//! ```
//! use netstar::sensitivity::Options;
//! use netstar::sensitivity::what_if::{self, Link};
//! use netstar::{Base, Graph, tree};
//! let graph = Graph::new(&[1, 3, 4, 4], &[2, 3, 3], &[5, 9, 1], Base::One)?;
//! let given = tree::Tree::new(&[0, 5, 6], None, Some(&[0, 1, 3]));
//! let mut analysis = vec![0; what_if::minimum_what_if_size::<i32>(3)];
//! let mut work = vec![0; what_if::minimum_workspace::<i32>(3)];
//! let (mut node, mut value) = ([0; 3], [0; 3]);
//! let mut output = what_if::Output::new(&mut node, &mut value);
//! let options = Options::default();
//! let report = what_if::solve(&graph, 1, given, Link::Arc(1), &mut output, &mut analysis, &options, &mut work)?;
//! what_if::check(&graph, 1, given, Link::Arc(1), &output, report.count, &options, &mut work)?;
//! // Node 2 cannot do without the arc, and node 3 leaves it above length 8.
//! assert_eq!((&node[..report.count], &value[..report.count]), (&[2, 3][..], &[i32::MAX, 8][..]));
//!
//! let mut distance = [0; 3];
//! what_if::tree_at(&graph, &mut analysis, 20, &mut tree::Output::new(&mut distance))?;
//! assert_eq!(distance, [0, 20, 9]);
//! # Ok::<(), netstar::Error>(())
//! ```

mod check;
mod island;
mod routes;
mod search;

pub use check::check;
#[cfg(feature = "ffi")]
pub(crate) use check::{Claim, check_claim};
pub use routes::{minimum_what_if_size, tree_at, what_if_size};

use self::routes::{KIND, Routes};
use self::search::Scratch;
use super::given::arcs_of;
use super::labels::Labels;
use super::walks::mark_subtree;
use super::{Options, fresh};
use crate::control::Meter;
use crate::graph::{Base, Graph};
use crate::number::{Number, Scalar};
use crate::queue::NONE;
use crate::status::{Error, Method, Result};
use crate::tree::{self, Tree};
use crate::work::{Carver, Workspace, larger, state};

/// The arc whose length varies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Link {
    /// An arc of the graph: in the tree, outside it, or closed.
    Arc(i32),
    /// An arc that is not yet built. In a tree, its number is one past the graph's last arc.
    New {
        /// The node that it would leave.
        tail: i32,
        /// The node that it would lead to.
        head: i32,
    },
}

/// The nodes that change route, as many as the report counts.
#[derive(Debug)]
#[non_exhaustive]
pub struct Output<'a, T> {
    /// Room for every node. They come by descending critical value, then in ascending order.
    pub node: &'a mut [i32],
    /// Their critical values, all above `lowest`. `INF` marks a node that is cut off without the arc.
    pub value: &'a mut [T],
    /// The least length that the arc may have. Zero if no length is negative, unless the options
    /// say otherwise. Else a negative cycle appears below it; if none ever does, it is the type's
    /// least value, or minus infinity.
    pub lowest: T,
}

impl<'a, T: Number> Output<'a, T> {
    /// Both arrays have an entry per node.
    pub fn new(node: &'a mut [i32], value: &'a mut [T]) -> Self {
        Self { node, value, lowest: T::ZERO }
    }

    fn check_sizes(&self, nodes: usize) -> Result<()> {
        Error::check_size("node", self.node.len(), nodes)?;
        Error::check_size("value", self.value.len(), nodes)
    }
}

/// The search, then the distances from the arc's head and the tree solver's workspace. The last two
/// are used only if the tree does not reach that head.
const fn carve<'a, T: Number>(carver: &mut Carver<'a>, nodes: usize) -> (Scratch<'a, T>, &'a mut [T], &'a mut [u8]) {
    (search::carve(carver, nodes), carver.take(nodes), carver.take(tree::minimum_negative_workspace::<T>(nodes)))
}

/// The bytes of `work` for [`solve`] and [`check`].
pub const fn minimum_workspace<T: Number>(nodes: usize) -> usize {
    let mut carver = Carver::measuring();
    carve::<T>(&mut carver, nodes);
    larger(carver.needed(), check::size::<T>(nodes))
}

/// The sizes of `work` for [`solve`] and [`check`], which gain nothing from more than the minimum.
pub fn workspace<T: Number>(graph: &Graph<'_, T>) -> Workspace {
    Workspace::exactly(minimum_workspace::<T>(graph.nodes()))
}

/// Lists the critical values of an arc, and prepares `what_if`, of [`what_if_size`] bytes, for [`tree_at`].
///
/// `NegativeCycle` means that the arc would lead into such a cycle, which the tree does not reach
/// now; a tree from the arc's head names its arcs. After an error the outputs hold no answer, and
/// `what_if` is not prepared.
#[allow(clippy::too_many_arguments)]
pub fn solve<T: Number>(
    graph: &Graph<'_, T>,
    root: i32,
    tree: Tree<'_, T>,
    link: Link,
    output: &mut Output<'_, T>,
    what_if: &mut [u8],
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    let (seal, mut carver) = state::create(what_if);
    let mut routes = routes::carve(&mut carver, graph.nodes());
    carver.finish("what_if")?;
    let pred_arc = arcs_of(tree)?;
    let labels = Labels::new(graph, root, tree.distance, options, work)?;
    let subject = Subject::new(graph, link)?;
    output.check_sizes(graph.nodes())?;
    Error::check_work(work, minimum_workspace::<T>(graph.nodes()))?;

    let mut meter = options.meter();
    let outcome = analyse(labels, pred_arc, subject, &mut routes, output, (options, &mut meter), work);
    if outcome.is_ok() {
        routes.describe(labels.root, subject.arc, output.lowest, options.stops_at_zero(graph));
        seal.close(KIND, routes::key_of(graph));
    }
    meter.finish(Method::Auto, outcome)
}

/// The arc and its ends, counted from zero.
#[derive(Clone, Copy)]
struct Subject {
    arc: usize,
    tail: usize,
    head: usize,
}

impl Subject {
    fn new<T: Number>(graph: &Graph<'_, T>, link: Link) -> Result<Self> {
        match link {
            Link::Arc(arc) => {
                let arc = graph.base().arc("arc", arc, graph.arcs())?;
                Ok(Self { arc, tail: graph.tail(arc), head: graph.head(arc) })
            }
            Link::New { tail, head } => {
                Ok(Self { arc: graph.arcs(), tail: graph.node("tail", tail)?, head: graph.node("head", head)? })
            }
        }
    }

    /// Whether a path could take the arc if it were open.
    fn is_usable<T: Number>(&self, labels: &Labels<'_, T>) -> bool {
        labels.is_usable(self.tail) && self.head != labels.barred
    }

    /// The length at which a usable arc has no slack. A head with no distance counts as zero away.
    fn tight<T: Number>(&self, labels: &Labels<'_, T>, pred_arc: &[i32]) -> T::Wide {
        let (graph, from, to) = (labels.graph, labels.distance[self.tail], labels.distance[self.head]);
        let present = graph.lengths().get(self.arc).copied().unwrap_or(T::INF).widen();
        if pred_arc[self.head] == graph.base().index(self.arc) {
            present
        } else if to < T::INF {
            // Rounding must not put the present length on the other side of a critical value.
            labels.ties.snap(to.widen() - from.widen(), from, to).lesser(present)
        } else {
            -from.widen()
        }
    }
}

fn analyse<T: Number>(
    labels: Labels<'_, T>,
    pred_arc: &[i32],
    subject: Subject,
    routes: &mut Routes<'_, T>,
    output: &mut Output<'_, T>,
    (options, meter): (&Options<'_>, &mut Meter<'_>),
    work: &mut [u8],
) -> Result<usize> {
    let (graph, Subject { arc, head, .. }) = (labels.graph, subject);
    let (nodes, base) = (graph.nodes(), graph.base());
    let (mut scratch, extended, tree_work) = carve::<T>(&mut Carver::new(work), nodes);
    meter.advance(nodes)?;
    labels.verify(pred_arc, routes.own_parent, scratch.order)?;
    routes.own_arc.copy_from_slice(pred_arc);
    routes.critical.fill(T::BOTTOM);
    routes.inside.fill(0);
    let stop_at_zero = options.stops_at_zero(graph);
    output.lowest = if stop_at_zero { T::ZERO } else { T::BOTTOM };
    if !subject.is_usable(&labels) {
        return Ok(0);
    }

    // Nodes inside leave the arc above this length; others join it below.
    let tight = subject.tight(&labels, pred_arc);
    if pred_arc[head] == base.index(arc) {
        mark_subtree(routes.own_parent, head, routes.inside);
    }
    let labels = match labels.distance[head] < T::INF {
        true => labels,
        false => extend(&labels, subject, extended, routes, (options, meter), tree_work)?,
    };
    let (count, cycle) = search::run(&labels, subject, tight, stop_at_zero, routes, &mut scratch, meter)?;
    output.lowest = output.lowest.greater(cycle.filter(|_| !stop_at_zero).unwrap_or(T::BOTTOM));
    Ok(list(routes.critical, count, scratch, base, output))
}

/// Hangs from the arc the nodes that only it would reach, at their distances from its head.
fn extend<'a, T: Number>(
    labels: &Labels<'a, T>,
    Subject { arc, tail, head }: Subject,
    extended: &'a mut [T],
    routes: &mut Routes<'_, T>,
    (options, meter): (&Options<'_>, &mut Meter<'_>),
    work: &mut [u8],
) -> Result<Labels<'a, T>> {
    let (graph, base) = (labels.graph, labels.graph.base());
    let mut output = tree::Output::new(extended).with_pred_arc(routes.other_arc);
    fresh::onward(graph, (head, island::limit(graph)), &mut output, (options, meter), work)?;
    for node in (0..graph.nodes()).filter(|&node| labels.distance[node] == T::INF && extended[node] < T::INF) {
        let last = if node == head { arc } else { base.position(routes.other_arc[node]) };
        routes.own_parent[node] = if node == head { tail } else { graph.tail(last) } as u32;
        (routes.own_arc[node], routes.inside[node]) = (base.index(last), 1);
    }
    island::annex(labels, extended)
}

/// Writes out the first `count` nodes of `order`, whose values descend, with ties in node order.
fn list<T: Number>(
    critical: &[T],
    count: usize,
    scratch: Scratch<'_, T>,
    base: Base,
    output: &mut Output<'_, T>,
) -> usize {
    let Scratch { order, heap_nodes: next_place, heap_place: run_of, .. } = scratch;
    let count = order[..count].partition_point(|&node| critical[node as usize] > output.lowest);
    run_of.fill(NONE);
    let mut run = 0;
    for (place, &node) in order[..count].iter().enumerate() {
        output.value[place] = critical[node as usize];
        if output.value[place] != output.value[run] {
            run = place;
        }
        (run_of[node as usize], next_place[place]) = (run as u32, place as u32);
    }
    for (node, &run) in run_of.iter().enumerate() {
        if let Some(place) = next_place.get_mut(run as usize) {
            output.node[*place as usize] = base.index(node);
            *place += 1;
        }
    }
    count
}
