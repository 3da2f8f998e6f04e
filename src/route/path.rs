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

/// Writes the route through `node` to the path arrays that `output` has.
pub(super) fn trace<T: Number>(
    trip: &Trip<'_, T>,
    trees: &[Labels<'_, T>; 2],
    node: usize,
    output: &mut Output<'_, T>,
) -> Result<Route<T>> {
    let (graph, base) = (trip.graphs[0], trip.graphs[0].base());
    let rootward = |side: usize, node: usize| {
        successors(Some(node), move |&node| (node != trip.roots[side]).then(|| trees[side].pred[node] as usize))
    };
    // The halves can share nodes along a cycle of length zero. They share none but the joint if that
    // is the first node of the forward half that is no farther from the target.
    let (mut joint, mut before) = (node, 0);
    for earlier in rootward(0, node).skip(1) {
        before += 1;
        if trees[1].label[earlier] <= trees[1].label[node] && trees[1].label[earlier] < T::INF {
            (joint, before) = (earlier, 0);
        }
    }
    let arcs = before + rootward(1, joint).count() - 1;
    for (name, array, needed) in [("path_nodes", &output.path_nodes, arcs + 1), ("path_arcs", &output.path_arcs, arcs)]
    {
        if let Some(array) = array.as_ref().filter(|array| array.len() < needed) {
            return Err(Error::short_output(name, array.len(), needed).counted(arcs));
        }
    }
    if let Some(nodes) = &mut output.path_nodes {
        nodes[..=before].iter_mut().rev().zip(rootward(0, joint)).for_each(|(entry, node)| *entry = base.index(node));
        nodes[before..].iter_mut().zip(rootward(1, joint)).for_each(|(entry, node)| *entry = base.index(node));
    }
    if arcs == 0 {
        return Ok(Route { length: T::ZERO, arcs });
    }
    let step = |tail: usize, head: usize| {
        shortest_arc(graph, tail, head)
            .ok_or_else(|| Error::invalid("backward", Fault::NotReversed).at(base.index(head)))
    };
    if let Some(list) = &mut output.path_arcs {
        for (entry, head) in list[..before].iter_mut().rev().zip(rootward(0, joint)) {
            *entry = base.index(step(trees[0].pred[head] as usize, head)?);
        }
        for (entry, tail) in list[before..arcs].iter_mut().zip(rootward(1, joint)) {
            *entry = base.index(step(tail, trees[1].pred[tail] as usize)?);
        }
    }
    let mut length = trees[0].label[joint];
    if T::IS_FLOAT {
        // Summed from the source, as a tree or the caller would, wherever the trees met.
        for tail in rootward(1, joint).take(arcs - before) {
            length += graph.length(step(tail, trees[1].pred[tail] as usize)?);
        }
    } else {
        length = length.extend(trees[1].label[joint]);
    }
    if length < T::INF { Ok(Route { length, arcs }) } else { Err(Error::about(Status::Overflow, "distance")) }
}

/// The first of the shortest arcs from `tail` to `head`.
fn shortest_arc<T: Number>(graph: &Graph<'_, T>, tail: usize, head: usize) -> Option<usize> {
    let mut parallel = graph.star(tail).filter(|&arc| graph.head(arc) == head);
    if graph.is_sorted() {
        return parallel.next();
    }
    parallel.reduce(|least, arc| if graph.length(arc) < graph.length(least) { arc } else { least })
}
