//! Loop-free alternates (Atlas and Zinin, RFC 5286): the neighbours to which the root may hand
//! traffic when a next hop fails, before any other router has heard of it.
//!
//! With S the root, N a neighbour and D a destination, N is loop-free if d(N, D) < d(N, S) + d(S, D).
//! It also avoids the next node E if d(N, D) < d(N, E) + d(E, D), where d(E, D) = d(S, D) - d(S, E)
//! because E is on a shortest path. So the cost is one tree for each neighbour, and one at a time.

mod check;

pub use check::check;
#[cfg(feature = "ffi")]
pub(crate) use check::check_table;

use super::labels::Labels;
use super::{Options, fresh, hops};
use crate::control::Meter;
use crate::graph::Graph;
use crate::number::{Number, Scalar};
use crate::status::{Error, Method, Result};
use crate::tree;
use crate::work::{Carver, Workspace, larger};

/// A bit of `kind`: the alternate's shortest paths avoid the nodes of all the destination's other
/// next hops, so it protects against the loss of the next node and not only of the link.
pub const NODE_PROTECTING: i32 = 1;
/// A bit of `kind`: the alternate is nearer to the destination than the root is.
pub const DOWNSTREAM: i32 = 2;
/// A bit of `kind`: the alternate is itself one of several next hops, and stands in for the others.
pub const EQUAL_COST: i32 = 4;

/// A table of alternates.
#[derive(Debug)]
#[non_exhaustive]
pub struct Output<'a> {
    /// The entries in a row of each table, that of the next hops too. The number of arcs out of the
    /// root is always enough.
    pub width: usize,
    /// A row for each node: its alternates in ascending order, then "none" in the entries left.
    pub alternate: &'a mut [i32],
    /// For each entry of `alternate`, the sum of the bits that hold for it.
    pub kind: Option<&'a mut [i32]>,
}

impl<'a> Output<'a> {
    /// `alternate` has `width` entries for each node.
    pub fn new(width: usize, alternate: &'a mut [i32]) -> Self {
        Self { width, alternate, kind: None }
    }

    /// Also asks for the kind of each alternate.
    pub fn with_kind(self, kind: &'a mut [i32]) -> Self {
        Self { kind: Some(kind), ..self }
    }

    fn table(&self) -> Table<'_> {
        Table { width: self.width, alternate: self.alternate, kind: self.kind.as_deref() }
    }
}

/// An [`Output`] to read.
#[derive(Clone, Copy)]
pub(crate) struct Table<'a> {
    pub width: usize,
    pub alternate: &'a [i32],
    pub kind: Option<&'a [i32]>,
}

/// The width of a table, and the entries of its two arrays.
type Shape = (usize, usize, Option<usize>);

impl Table<'_> {
    fn shape(&self) -> Shape {
        (self.width, self.alternate.len(), self.kind.map(<[i32]>::len))
    }
}

struct Arrays<'a, T> {
    /// The distances from one neighbour.
    onward: &'a mut [T],
    count: &'a mut [u32],
    is_neighbour: &'a mut [u8],
}

const fn carve<'a, T: Number>(carver: &mut Carver<'a>, nodes: usize) -> Arrays<'a, T> {
    Arrays { onward: carver.take(nodes), count: carver.take(nodes), is_neighbour: carver.take(nodes) }
}

/// Our own arrays, then room for the check of the next hops or for a tree, whichever is larger.
const fn size_with_tree<T: Number>(nodes: usize, arcs: usize, tree: usize) -> usize {
    let mut carver = Carver::measuring();
    carve::<T>(&mut carver, nodes);
    carver.take::<u8>(larger(tree, hops::minimum_workspace::<T>(nodes, arcs)));
    carver.needed()
}

/// The least bytes for [`solve`] and [`check`].
pub const fn minimum_workspace<T: Number>(nodes: usize, arcs: usize) -> usize {
    size_with_tree::<T>(nodes, arcs, tree::minimum_negative_workspace::<T>(nodes))
}

/// The sizes for [`solve`] and [`check`].
pub fn workspace<T: Number>(graph: &Graph<'_, T>) -> Workspace {
    let (nodes, arcs) = (graph.nodes(), graph.arcs());
    let preferred = size_with_tree::<T>(nodes, arcs, fresh::preferred_workspace(graph));
    Workspace::new(minimum_workspace::<T>(nodes, arcs), preferred)
}

/// Fills the table, given the root's distances and the table that [`hops::solve`] made of them
/// with the same width and options. The report counts the fullest row.
///
/// A `no_transit` neighbour is an alternate only for itself. If the root is `no_transit`, no
/// neighbour sends traffic back through it, so all that reach the destination are loop-free.
///
/// After `OutputTooSmall` each row holds its lowest alternates, and [`Error::needed`] is the width
/// that holds all. After any other error the table holds no answer.
pub fn solve<T: Number>(
    graph: &Graph<'_, T>,
    root: i32,
    distance: &[T],
    hop: &[i32],
    output: &mut Output<'_>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    on_next_hops(graph, (root, distance), hop, output.table().shape(), options, work, |labels, arrays, meter, work| {
        fill(labels, hop, output, arrays, (options, meter), work)
    })
}

/// Checks the arguments, the distances and the next hops, and runs `body`, which gets the tree
/// solver's workspace last and returns the report's count.
fn on_next_hops<T: Number>(
    graph: &Graph<'_, T>,
    (root, distance): (i32, &[T]),
    hop: &[i32],
    (width, alternates, kinds): Shape,
    options: &Options<'_>,
    work: &mut [u8],
    body: impl FnOnce(&Labels<'_, T>, Arrays<'_, T>, &mut Meter<'_>, &mut [u8]) -> Result<usize>,
) -> Result {
    let labels = Labels::new(graph, root, distance, options, work)?;
    let (nodes, entries) = (graph.nodes(), graph.nodes().saturating_mul(width));
    Error::check_size("alternate", alternates, entries)?;
    Error::check_size("kind", kinds.unwrap_or(entries), entries)?;
    Error::check_work(work, minimum_workspace::<T>(nodes, graph.arcs()))?;
    let mut carver = Carver::new(work);
    let arrays = carve(&mut carver, nodes);
    let rest = carver.take(carver.room::<u8>());
    let mut meter = options.meter();
    let outcome = hops::verify(&labels, width, hop, options.by_arc, &mut meter, rest)
        .and_then(|()| body(&labels, arrays, &mut meter, rest));
    meter.finish(Method::Auto, outcome)
}

fn fill<T: Number>(
    labels: &Labels<'_, T>,
    hop: &[i32],
    output: &mut Output<'_>,
    Arrays { onward, count, is_neighbour }: Arrays<'_, T>,
    (options, meter): (&Options<'_>, &mut Meter<'_>),
    work: &mut [u8],
) -> Result<usize> {
    let (graph, root, width) = (labels.graph, labels.root, output.width);
    let (nodes, base) = (graph.nodes(), graph.base());
    output.alternate.fill(base.none());
    output.kind.iter_mut().for_each(|kind| kind.fill(0));
    count.fill(0);
    is_neighbour.fill(0);
    let is_link = |arc: usize| graph.length(arc) < T::INF && graph.head(arc) != root;
    graph.star(root).filter(|&arc| is_link(arc)).for_each(|arc| is_neighbour[graph.head(arc)] = 1);
    let is_candidate = |&hop: &usize| if options.by_arc { is_link(hop) } else { is_neighbour[hop] == 1 };
    let node_of = |hop: i32| if options.by_arc { graph.head(base.position(hop)) } else { base.position(hop) };

    for candidate in if options.by_arc { graph.star(root) } else { 0..nodes }.filter(is_candidate) {
        let candidate = base.index(candidate);
        let neighbour = node_of(candidate);
        fresh::onward(graph, (neighbour, None), &mut tree::Output::new(onward), (options, meter), work)?;
        for node in (0..nodes).filter(|&node| node != root && onward[node] < T::INF) {
            let primaries = hop[node * width..][..width].iter().copied().take_while(|&hop| hop != base.none());
            let others = primaries.clone().filter(|&hop| hop != candidate).map(node_of);
            let Some(kind) = judge(labels, onward, node, others) else { continue };
            let (place, is_primary) = (count[node] as usize, primaries.clone().any(|hop| hop == candidate));
            count[node] += 1;
            if place < width {
                output.alternate[node * width + place] = candidate;
                if let Some(kinds) = &mut output.kind {
                    kinds[node * width + place] = kind | if is_primary { EQUAL_COST } else { 0 };
                }
            }
        }
    }
    let widest = count.iter().copied().max().unwrap_or(0) as usize;
    if widest <= width { Ok(widest) } else { Err(Error::short_output("width", width, widest)) }
}

/// The kind of alternate that the neighbour with distances `onward` is for `node`, if it is one.
/// `next_nodes` are those that it would stand in for.
fn judge<T: Number>(
    labels: &Labels<'_, T>,
    onward: &[T],
    node: usize,
    mut next_nodes: impl Iterator<Item = usize> + Clone,
) -> Option<i32> {
    let Labels { graph, root, distance, ties, .. } = *labels;
    let (own, theirs) = (distance[node], onward[node]);
    // Whether every shortest path from the neighbour avoids a node on one of the root's.
    let avoids = |via: usize| {
        onward[via] == T::INF || {
            let detour = (onward[via].widen() - distance[via].widen()) + (own.widen() - theirs.widen());
            ties.snap(detour, own, theirs) > T::Wide::ZERO
        }
    };
    next_nodes.clone().next()?;
    if graph.is_transit(root) && !avoids(root) {
        return None;
    }
    let is_nearer = ties.snap(own.widen() - theirs.widen(), own, theirs) > T::Wide::ZERO;
    Some(if next_nodes.all(avoids) { NODE_PROTECTING } else { 0 } | if is_nearer { DOWNSTREAM } else { 0 })
}
