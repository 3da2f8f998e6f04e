//! What an analysis keeps: two routes for each node and the length that decides between them.

use super::super::key;
use super::super::walks::parents_first;
use crate::graph::{Graph, check_length, mix};
use crate::number::Number;
use crate::queue::NONE;
use crate::status::{Error, Fault, Report, Result, Status};
use crate::tree::Output;
use crate::work::{Carver, Workspace, state};

pub(super) const KIND: [u8; 4] = *b"SENT";

pub(super) struct Routes<'a, T> {
    /// The root, the arc, and whether lengths stop at zero.
    header: &'a mut [[u32; 3]],
    lowest: &'a mut [T],
    /// The type's least value for a node that never changes route.
    pub critical: &'a mut [T],
    /// 1 if the node's own route uses the arc.
    pub inside: &'a mut [u8],
    /// The route in the given tree.
    pub own_parent: &'a mut [u32],
    pub own_arc: &'a mut [i32],
    /// The route on the other side of the critical value.
    pub other_parent: &'a mut [u32],
    pub other_arc: &'a mut [i32],
    /// Scratch for [`tree_at`].
    parent: &'a mut [u32],
    order: &'a mut [u32],
    listed: &'a mut [u8],
}

pub(super) const fn carve<'a, T: Number>(carver: &mut Carver<'a>, nodes: usize) -> Routes<'a, T> {
    Routes {
        header: carver.take(1),
        lowest: carver.take(1),
        critical: carver.take(nodes),
        inside: carver.take(nodes),
        own_parent: carver.take(nodes),
        own_arc: carver.take(nodes),
        other_parent: carver.take(nodes),
        other_arc: carver.take(nodes),
        parent: carver.take(nodes),
        order: carver.take(nodes),
        listed: carver.take(nodes),
    }
}

/// The bytes of an analysis: 26 and one number for each node.
pub const fn minimum_what_if_size<T: Number>(nodes: usize) -> usize {
    let mut carver = state::measuring();
    carve::<T>(&mut carver, nodes);
    carver.needed()
}

/// The sizes of an analysis, which gains nothing from more than the minimum.
pub fn what_if_size<T: Number>(graph: &Graph<'_, T>) -> Workspace {
    Workspace::exactly(minimum_what_if_size::<T>(graph.nodes()))
}

/// The key of an analysis. Its last word stands for the lengths and the `no_transit` flags.
pub(super) fn key_of<T: Number>(graph: &Graph<'_, T>) -> state::Key {
    let flags = graph.no_transit().unwrap_or_default().iter().enumerate().filter(|&(_, &flag)| flag != 0);
    let lengths = mix(graph.facts().checksum, graph.facts().skew);
    key(graph, flags.fold(lengths, |hash, (node, _)| mix(hash, node as u32 + 1)))
}

impl<T: Number> Routes<'_, T> {
    pub fn describe(&mut self, root: usize, arc: usize, lowest: T, stop_at_zero: bool) {
        (self.header[0], self.lowest[0]) = ([root as u32, arc as u32, stop_at_zero.into()], lowest);
    }

    /// The parent and last arc of `node` at this length. At its critical value it keeps its own.
    fn at(&self, node: usize, length: T) -> (u32, i32) {
        let critical = self.critical[node];
        let changes = if self.inside[node] == 1 { length > critical || length == T::INF } else { length < critical };
        if changes {
            (self.other_parent[node], self.other_arc[node])
        } else {
            (self.own_parent[node], self.own_arc[node])
        }
    }
}

/// The whole tree when the analysed arc has this length, in time linear in the nodes. `INF` closes
/// the arc. The graph must be as it was for [`super::solve`]. The report counts the nodes reached.
///
/// A length below the lowest gives `NegativeCycle`, or is refused if the analysis stopped at zero.
/// After an error the outputs hold no answer; `what_if` stays prepared.
pub fn tree_at<T: Number>(graph: &Graph<'_, T>, what_if: &mut [u8], length: T, output: &mut Output<'_, T>) -> Result {
    let (nodes, base) = (graph.nodes(), graph.base());
    let [.., checksum] = state::key(what_if, KIND, "what_if")?;
    let mut carver = state::open(what_if, KIND, key(graph, checksum), "what_if")?;
    let routes = carve::<T>(&mut carver, nodes);
    carver.finish("what_if")?;
    if key(graph, checksum) != key_of(graph) {
        return Err(Error::invalid("what_if", Fault::Stale));
    }
    output.tree().check_sizes(nodes)?;
    Error::check_size("order", output.order.as_ref().map_or(nodes, |array| array.len()), nodes)?;
    check_length("length", length)?;
    let [root, subject, stop_at_zero] = routes.header[0].map(|word| word as usize);
    if length < routes.lowest[0] {
        let negative = Error::invalid("length", Fault::Negative).found(length);
        return Err(if stop_at_zero == 1 { negative } else { Status::NegativeCycle.into() });
    }

    for node in 0..nodes {
        routes.parent[node] = routes.at(node, length).0;
    }
    parents_first(routes.parent, routes.listed, routes.order);
    let mut reached = 0;
    // Adding along the tree, where shifting the old distances would not, keeps floats tight.
    for node in routes.order.iter().map(|&node| node as usize) {
        let (parent, arc) = routes.at(node, length);
        let last = graph.lengths().get(base.position(arc)).filter(|_| base.position(arc) != subject);
        output.distance[node] = match output.distance.get(parent as usize) {
            Some(from) => T::narrow(from.widen() + last.copied().unwrap_or(length).widen())
                .ok_or_else(|| Error::about(Status::Overflow, "distance").at(base.index(node)))?,
            None if node == root => T::ZERO,
            None => T::INF,
        };
        if let Some(pred_node) = &mut output.pred_node {
            pred_node[node] = if parent == NONE { base.none() } else { base.index(parent as usize) };
        }
        if let Some(pred_arc) = &mut output.pred_arc {
            pred_arc[node] = arc;
        }
        if let Some(order) = &mut output.order {
            order[reached] = base.index(node);
        }
        reached += usize::from(output.distance[node] < T::INF);
    }
    Ok(Report::counted(reached))
}
