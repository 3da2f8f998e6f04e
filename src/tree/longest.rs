//! Longest paths on an acyclic network (the critical path): a depth-first search orders the nodes
//! or meets a cycle, and one pass in that order labels them. O(n + m).

use super::correcting::{Draft, SEEN, WAITING};
use super::labels::Search;
use super::request::{Options, Output, Request};
use crate::graph::Graph;
use crate::number::{Number, Scalar};
use crate::queue::NONE;
use crate::status::{Error, Fault, Method, Result};
use crate::work::Carver;

/// The node is on the path of the depth-first search.
const OPEN: u8 = 128;

const fn carve<'a, T: Number>(carver: &mut Carver<'a>, nodes: usize) -> (Draft<'a, T>, &'a mut [u32]) {
    (Draft::carve(carver, nodes), carver.take(nodes))
}

/// The bytes that [`longest`] needs.
pub const fn minimum_longest_workspace<T: Number>(nodes: usize) -> usize {
    let mut carver = Carver::measuring();
    carve::<T>(&mut carver, nodes);
    carver.needed()
}

/// As [`solve`](super::solve), but for the longest paths. A cycle that the sources can reach gives
/// `NotAcyclic` and its arcs. A node that is not reached still has the distance `INF`. The options
/// may set no limit and no targets.
pub fn longest<T: Number>(
    graph: &Graph<'_, T>,
    root: i32,
    output: &mut Output<'_, T>,
    options: &Options<'_, T>,
    work: &mut [u8],
) -> Result {
    let mut search = Search::new(graph, root, output, options)?;
    refuse_bounds(search.request)?;
    let mut carver = Carver::new(work);
    let (mut draft, finished) = carve(&mut carver, graph.nodes());
    carver.finish("work")?;
    draft.seed(&mut search, true);
    let outcome = order_nodes(&mut search, &mut draft, finished).and_then(|count| {
        draft.parent.fill(NONE);
        for tail in finished[..count].iter().rev().map(|&node| node as usize) {
            // Only a float sum that left the range leaves a node here without a label.
            let exits = if draft.label[tail] < T::Wide::TOP { draft.exits(&search, tail) } else { 0..0 };
            for arc in exits {
                if let Some((head, label)) = draft.improvement(&search, tail, arc) {
                    draft.attach(head, label, tail, arc);
                }
            }
        }
        draft.deliver(&mut search, finished)
    });
    search.conclude(Method::Auto, outcome)
}

pub(super) fn refuse_bounds<T: Number>(request: Request<'_, T>) -> Result<()> {
    match request.options {
        Options { limit: Some(_), .. } => Err(Error::invalid("limit", Fault::Conflict)),
        Options { targets: [_, ..], .. } => Err(Error::invalid("targets", Fault::Conflict)),
        _ => Ok(()),
    }
}

/// Lists the reachable nodes, each after all that it leads to, and returns how many there are.
fn order_nodes<T: Number>(search: &mut Search<'_, T>, draft: &mut Draft<'_, T>, finished: &mut [u32]) -> Result<usize> {
    let (stars, mut count) = (search.stars(), 0);
    for source in 0..search.nodes() {
        if draft.flags[source] & (WAITING | SEEN) != WAITING {
            continue;
        }
        draft.raise(source, SEEN | OPEN);
        let (mut node, mut arcs) = (source, draft.exits(search, source));
        loop {
            if let Some(arc) = arcs.next() {
                let head = stars.head(arc);
                if !draft.admits(head, stars.length(arc)) || draft.flags[head] & (SEEN | OPEN) == SEEN {
                    continue;
                }
                (draft.parent[head], draft.arc[head]) = (node as u32, arc as u32);
                if !draft.raise(head, SEEN | OPEN) {
                    return Err(draft.cycle_through(search, head));
                }
                (node, arcs) = (head, draft.exits(search, head));
                continue;
            }
            search.meter.advance(1)?;
            draft.lower(node, OPEN);
            finished[count] = node as u32;
            count += 1;
            if node == source {
                break;
            }
            let parent = draft.parent[node] as usize;
            (node, arcs) = (parent, draft.arc[node] as usize + 1..stars.star(parent).end);
        }
    }
    Ok(count)
}
