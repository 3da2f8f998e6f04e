//! Dantzig's way to scan sorted stars (Dial, Glover, Karney and Klingman 1977, codes S2 to S4): a
//! settled node offers only its shortest improving arc, and the next when that one has come up. The
//! search ends once every node is settled, so on a dense network most arcs are never read.

use super::{Horizon, Stopped, finish, seed};
use crate::number::Number;
use crate::queue::Queue;
use crate::status::{Method, Result};
use crate::tree::labels::Search;
use crate::work::{Carver, Unchecked};

/// Item `v` of the queue is the pending arc of node `v`, and item `nodes + v` the start of a
/// source `v`.
pub(in crate::tree) struct Pending<'a, T> {
    key: &'a mut [T],
    arc: &'a mut [u32],
}

impl<'a, T: Number> Pending<'a, T> {
    pub const fn items(nodes: usize) -> usize {
        nodes.saturating_mul(2)
    }

    pub const fn carve(carver: &mut Carver<'a>, nodes: usize) -> Self {
        Self { key: carver.take(Self::items(nodes)), arc: carver.take(nodes) }
    }
}

/// A whole search.
#[allow(unsafe_code)]
pub(in crate::tree) fn scan_pending<T: Number>(
    search: &mut Search<'_, T>,
    method: Method,
    pending: Pending<'_, T>,
    queue: &mut impl Queue<T>,
) -> Result {
    // SAFETY: the queue returns the items that it was given, and there is a key for each.
    let key = unsafe { Unchecked::of_mut(pending.key) };
    let (nodes, mut starts) = (search.nodes(), 0);
    // A key may not fall in these queues, so the sources join once their labels are known.
    seed(search, &mut |node, old, _| {
        if old == T::INF {
            pending.arc[starts] = node as u32;
            starts += 1;
        }
    });
    for &node in &pending.arc[..starts] {
        key[nodes + node as usize] = search.labels.distance[node as usize];
        queue.offer(nodes + node as usize, T::INF, key);
    }
    let stopped = run(search, key, pending.arc, queue);
    finish(search, method, stopped)
}

fn run<T: Number>(
    search: &mut Search<'_, T>,
    key: &mut Unchecked<T>,
    pending: &mut [u32],
    queue: &mut impl Queue<T>,
) -> Stopped {
    let (graph, stars, nodes) = (search.request.graph, search.stars(), search.nodes());
    let mut horizon = Horizon::new(search.request);
    while search.settled < nodes {
        let Some(item) = queue.take(key) else { break };
        let label = key[item];
        if horizon.is_passed(search.labels.distance, |other| other < label) {
            break;
        }
        let mut offer_next = |search: &mut Search<'_, T>, pending: &mut [u32], tail: usize, from: usize| {
            let start = search.labels.distance[tail];
            for arc in from..stars.star(tail).end {
                let offered = start.wrapping_plus(stars.length(arc));
                if offered.below(search.labels.distance[stars.head(arc)]) {
                    search.labels.set(stars.head(arc), offered, tail, arc);
                    (key[tail], pending[tail]) = (offered, arc as u32);
                    return queue.offer(tail, T::INF, key);
                }
            }
        };
        let node = item.checked_sub(nodes).unwrap_or_else(|| {
            let arc = pending[item] as usize;
            offer_next(search, pending, item, arc + 1);
            stars.head(arc)
        });
        // Every offer lowered the label, so only the last one still matches it.
        if label == search.labels.distance[node] {
            search.meter.advance(1)?;
            search.settle(node);
            if graph.is_transit(node) {
                offer_next(search, pending, node, stars.star(node).start);
            }
        }
    }
    Ok(())
}
