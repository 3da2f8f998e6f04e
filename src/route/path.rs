//! Reads a route out of two trees that share a node.

use core::iter::successors;

use super::Output;
use super::labels::Labels;
use super::search::Trip;
use crate::graph::Graph;
use crate::number::Number;
use crate::status::{Error, Fault, Result, Status};

pub(super) struct Route<T> {
    pub length: T,
    pub arcs: usize,
}

/// Writes the route through `node` to the path arrays that `output` has. It spoils the backward tree.
pub(super) fn trace<T: Number>(
    trip: &Trip<'_, T>,
    [forward, backward]: &mut [Labels<'_, T>; 2],
    node: usize,
    output: &mut Output<'_, T>,
) -> Result<Route<T>> {
    let (graph, base, [source, target]) = (trip.graphs[0], trip.graphs[0].base(), trip.roots);
    // The halves can share nodes along a cycle of length zero. They share none but the joint if that
    // is the first node of the forward half that is no farther from the target.
    let is_as_near = |&earlier: &usize| backward.label[earlier] <= backward.label[node];
    let joint = rootward(forward.pred, node, source).filter(is_as_near).last().unwrap_or(node);
    // The forward half joins the backward tree, which then lists the whole route in order.
    for head in rootward(forward.pred, joint, source).take_while(|&head| head != source) {
        backward.pred[forward.pred[head] as usize] = head as u32;
    }
    let route = || rootward(backward.pred, source, target);
    let arcs = route().count() - 1;
    for (name, array, needed) in [("path_nodes", &output.path_nodes, arcs + 1), ("path_arcs", &output.path_arcs, arcs)]
    {
        if let Some(array) = array.as_ref().filter(|array| array.len() < needed) {
            return Err(Error::short_output(name, array.len(), needed).counted(arcs));
        }
    }
    if let Some(nodes) = &mut output.path_nodes {
        nodes.iter_mut().zip(route()).for_each(|(entry, node)| *entry = base.index(node));
    }
    // Floats are summed from the source, as a tree or the caller would. A label will not do: one before
    // it may since have fallen, by too little to keep the search going.
    let mut length = T::ZERO;
    if T::IS_FLOAT || output.path_arcs.is_some() {
        for (place, tail) in route().take(arcs).enumerate() {
            let head = backward.pred[tail] as usize;
            let arc = shortest_arc(graph, tail, head)
                .ok_or_else(|| Error::invalid("backward", Fault::NotReversed).at(base.index(head)))?;
            if let Some(list) = &mut output.path_arcs {
                list[place] = base.index(arc);
            }
            length = length.extend(graph.length(arc));
        }
    } else if arcs > 0 {
        length = forward.label[joint].extend(backward.label[joint]);
    }
    if length < T::INF { Ok(Route { length, arcs }) } else { Err(Error::about(Status::Overflow, "distance")) }
}

/// The nodes from `node` to `root`.
fn rootward(pred: &[u32], node: usize, root: usize) -> impl Iterator<Item = usize> {
    successors(Some(node), move |&node| (node != root).then(|| pred[node] as usize))
}

/// The first of the shortest arcs from `tail` to `head`.
fn shortest_arc<T: Number>(graph: &Graph<'_, T>, tail: usize, head: usize) -> Option<usize> {
    let mut parallel = graph.star(tail).filter(|&arc| graph.head(arc) == head);
    if graph.is_sorted() {
        return parallel.next();
    }
    parallel.reduce(|least, arc| if graph.length(arc) < graph.length(least) { arc } else { least })
}
