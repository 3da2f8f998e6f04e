//! The least code that grows a tree: Dijkstra's method (1959) from one root, on the 4-ary heap, in
//! O(m log n). It leaves out the options of a tree, which would double its size in flash.

use super::setting::carve_heap;
use crate::control::{Control, Meter};
use crate::graph::Graph;
use crate::number::Number;
use crate::queue::Heap;
use crate::status::{Method, Status, Verdict};
use crate::work::{Carver, Unchecked};

/// The outputs. A predecessor array that is not wanted is empty.
pub(crate) type Arrays<'a, T> = (&'a mut [T], &'a mut [i32], &'a mut [i32]);

/// # Safety
/// `distance` has an entry per node.
#[allow(unsafe_code)]
#[inline(always)]
pub(crate) unsafe fn grow<T: Number>(
    verdict: &mut Verdict,
    graph: &Graph<'_, T>,
    root: i32,
    (distance, pred_node, pred_arc): Arrays<'_, T>,
    control: &Control<'_>,
    work: &mut [u8],
) -> Option<()> {
    let base = graph.base();
    let root = verdict.node("root", root, graph.nodes(), base)?;
    graph.refuse_negative_with(verdict)?;
    let given = work.len();
    let mut carver = Carver::new(work);
    let (nodes, place) = carve_heap(&mut carver, graph.nodes());
    if !carver.fits() {
        return verdict.fail(Status::WorkspaceTooSmall, "work", |error| error.sized(given, carver.needed()));
    }
    // SAFETY: each array has an entry per node, and is indexed by the root and the graph's own heads. A
    // node is offered as absent once, while its label is INF, and its label is final once it is taken.
    let (stars, distance, mut heap) = unsafe { (graph.stars(), Unchecked::of_mut(distance), Heap::new(nodes, place)) };

    let is_open = |node: usize| node == root || graph.is_transit(node);
    let mut meter = Meter::new(control, super::labels::PROGRESS_INTERVAL);
    clear(distance, pred_node, pred_arc, base.none());
    distance[root] = T::ZERO;
    heap.update(root, false, distance);
    let (status, element) = 'search: {
        while let Some(tail) = heap.pop(distance) {
            if let Err(status) = meter.advance(1) {
                break 'search (status, -1);
            }
            if !is_open(tail) {
                continue;
            }
            for arc in stars.star(tail) {
                let (head, offered) = (stars.head(arc), distance[tail].wrapping_plus(stars.length(arc)));
                if offered.below(distance[head]) {
                    let present = core::mem::replace(&mut distance[head], offered) < T::INF;
                    if let Some(entry) = pred_node.get_mut(head) {
                        *entry = base.index(tail);
                    }
                    if let Some(entry) = pred_arc.get_mut(head) {
                        *entry = base.index(arc);
                    }
                    heap.update(head, present, distance);
                }
            }
        }
        // An open arc to a node with no label means that the node's distance does not fit.
        for tail in 0..graph.nodes() {
            if distance[tail] < T::INF && distance[tail].extend(graph.facts().longest) == T::INF && is_open(tail) {
                for arc in stars.star(tail) {
                    if stars.length(arc) < T::INF && distance[stars.head(arc)] == T::INF {
                        break 'search (Status::Overflow, base.index(stars.head(arc)));
                    }
                }
            }
        }
        verdict.tally(Method::Heap, meter.steps(), meter.steps() as usize);
        return Some(());
    };
    clear(distance, pred_node, pred_arc, base.none());
    let argument = if status == Status::Overflow { "distance" } else { "" };
    verdict.tally(Method::Heap, meter.steps(), 0);
    verdict.fail(status, argument, |error| error.at(element))
}

#[inline(never)]
fn clear<T: Number>(distance: &mut [T], pred_node: &mut [i32], pred_arc: &mut [i32], none: i32) {
    distance.fill(T::INF);
    pred_node.fill(none);
    pred_arc.fill(none);
}
