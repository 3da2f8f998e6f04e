//! Reads one path out of a tree.

use super::request::Tree;
use crate::graph::Graph;
use crate::number::Number;
use crate::status::{Error, Fault, Report, Result, Status};

/// Lists the path from its source to `target`. The report's `count` is its number of arcs, and
/// `path_nodes` gets one entry more. Arcs need the tree's `pred_arc`; nodes need either array.
///
/// On a backward star the nodes come in reverse order of travel, from the root.
pub fn path<T: Number>(
    graph: &Graph<'_, T>,
    tree: Tree<'_, T>,
    target: i32,
    mut path_nodes: Option<&mut [i32]>,
    mut path_arcs: Option<&mut [i32]>,
) -> Result {
    tree.check_sizes(graph.nodes())?;
    let (base, target) = (graph.base(), graph.node("target", target)?);
    if tree.pred_arc.is_none() && (path_arcs.is_some() || tree.pred_node.is_none()) {
        return Err(Error::invalid("pred_arc", Fault::Null));
    }
    if tree.distance[target] == T::INF {
        return Err(Status::NoPath.into());
    }

    let (mut count, mut node) = (0, target);
    while let Some(before) = predecessor(graph, tree, node)? {
        (count, node) = (count + 1, before);
        if count >= graph.nodes() {
            let name = if tree.pred_node.is_some() { "pred_node" } else { "pred_arc" };
            return Err(Error::invalid(name, Fault::NotATree).at(base.index(node)));
        }
    }
    for (name, array, needed) in [("path_nodes", &path_nodes, count + 1), ("path_arcs", &path_arcs, count)] {
        if let Some(array) = array.as_ref().filter(|array| array.len() < needed) {
            return Err(Error::short_output(name, array.len(), needed).counted(count));
        }
    }

    node = target;
    for place in (0..=count).rev() {
        if let Some(nodes) = &mut path_nodes {
            nodes[place] = base.index(node);
        }
        if let (Some(arcs), Some(pred_arc), 1..) = (&mut path_arcs, tree.pred_arc, place) {
            arcs[place - 1] = pred_arc[node];
        }
        node = predecessor(graph, tree, node)?.unwrap_or(node);
    }
    Ok(Report::counted(count))
}

fn predecessor<T: Number>(graph: &Graph<'_, T>, tree: Tree<'_, T>, node: usize) -> Result<Option<usize>> {
    let base = graph.base();
    let before = match (tree.pred_node, tree.pred_arc) {
        (Some(pred), _) | (None, Some(pred)) if pred[node] == base.none() => return Ok(None),
        (Some(pred_node), _) => graph.node("pred_node", pred_node[node]),
        (None, Some(pred_arc)) => base.arc("pred_arc", pred_arc[node], graph.arcs()).map(|arc| graph.tail(arc)),
        (None, None) => return Ok(None),
    };
    before.map(Some).map_err(|error| error.at(base.index(node)))
}
