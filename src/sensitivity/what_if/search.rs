//! Senet's two searches, on slacks in place of lengths, so that negative lengths cost nothing.
//!
//! *Inside* are the nodes whose paths use the arc. The least slack on a way in from outside is how
//! far the arc may rise before such a node leaves it; the least slack on a way out is how far it
//! must fall before another node joins it. No node takes part in both searches.
//!
//! Tree arcs have no slack, so a settled node takes its whole branch with it. Those go through a
//! plain queue, and the heap hears only of the nodes that are still open when the branch ends.

use super::super::labels::{Labels, Usable};
use super::super::walks::ancestry;
use super::Subject;
use super::routes::Routes;
use crate::control::Meter;
use crate::number::{Number, Scalar};
use crate::queue::{Heap, NONE};
use crate::simd::prefetch;
use crate::status::{Error, Result, Status};
use crate::work::{Carver, Unchecked};

pub(super) struct Scratch<'a, T: Number> {
    /// The least slack of a way from the other side.
    label: &'a mut [T::Wide],
    /// A node's side while it is open, and then `SETTLED`.
    open: &'a mut [u8],
    /// The nodes that the present branch labelled first.
    pending: &'a mut [u32],
    pub order: &'a mut [u32],
    pub heap_nodes: &'a mut [u32],
    pub heap_place: &'a mut [u32],
}

pub(super) const fn carve<'a, T: Number>(carver: &mut Carver<'a>, nodes: usize) -> Scratch<'a, T> {
    Scratch {
        label: carver.take(nodes),
        open: carver.take(nodes),
        pending: carver.take(nodes),
        order: carver.take(nodes),
        heap_nodes: carver.take(nodes),
        heap_place: carver.take(nodes),
    }
}

const OUTSIDE: u8 = 0;
const INSIDE: u8 = 1;
const SETTLED: u8 = 2;

struct Search<'a, T: Number> {
    labels: &'a Labels<'a, T>,
    heap: Heap<'a>,
    label: &'a mut Unchecked<T::Wide>,
    open: &'a mut Unchecked<u8>,
    pending: &'a mut Unchecked<u32>,
    order: &'a mut Unchecked<u32>,
    other_parent: &'a mut Unchecked<u32>,
    other_arc: &'a mut Unchecked<i32>,
    critical: &'a mut Unchecked<T>,
    pending_count: usize,
    settled_count: usize,
    /// Whether a way's slack was beyond the float range.
    overflowed: bool,
}

/// Finds the other route and the critical value of each node that has one, and lists those nodes in
/// `order` by descending value. Returns their count, and the length below which the arc closes a
/// negative cycle if the search got that far. `tight` is the arc's length at no slack.
#[allow(unsafe_code)]
pub(super) fn run<T: Number>(
    labels: &Labels<'_, T>,
    subject: Subject,
    tight: T::Wide,
    stop_at_zero: bool,
    routes: &mut Routes<'_, T>,
    scratch: &mut Scratch<'_, T>,
    meter: &mut Meter<'_>,
) -> Result<(usize, Option<T>)> {
    scratch.open.copy_from_slice(routes.inside);
    scratch.label.fill(T::Wide::TOP);
    // SAFETY: every array has an entry per node, and is indexed by nodes or by a count of distinct
    // nodes. A node is pushed once, when it leaves `pending`, and lowered only while in the heap.
    let mut search = unsafe {
        Search {
            labels,
            heap: Heap::new(scratch.heap_nodes, scratch.heap_place),
            label: Unchecked::of_mut(scratch.label),
            open: Unchecked::of_mut(scratch.open),
            pending: Unchecked::of_mut(scratch.pending),
            order: Unchecked::of_mut(scratch.order),
            other_parent: Unchecked::of_mut(routes.other_parent),
            other_arc: Unchecked::of_mut(routes.other_arc),
            critical: Unchecked::of_mut(routes.critical),
            pending_count: 0,
            settled_count: 0,
            overflowed: false,
        }
    };
    let Subject { arc, tail, head } = subject;
    if search.open[head] == INSIDE {
        meter.advance(labels.graph.nodes())?;
        labels.sweep(|other| {
            if search.open[other.tail] != search.open[other.head] && other.arc != arc {
                search.improve(other, other.slack);
            }
        });
        search.leave(tight, meter)?;
    } else {
        search.improve(Usable { arc, tail, head, slack: T::Wide::ZERO }, T::Wide::ZERO);
    }
    if stop_at_zero {
        // The way to the arc cannot gain from it, though slacks that count as zero may say so.
        ancestry(routes.own_parent, tail).for_each(|node| search.open[node] = SETTLED);
    }
    let cycle = search.join(subject, tight, stop_at_zero, meter)?;
    if search.overflowed {
        return Err(Error::about(Status::Overflow, "value"));
    }
    Ok((search.settled_count, cycle))
}

impl<T: Number> Search<'_, T> {
    /// Settles the inside. Nodes with no other route come first in the order.
    fn leave(&mut self, tight: T::Wide, meter: &mut Meter<'_>) -> Result<()> {
        self.start(INSIDE);
        while let Some(node) = self.next() {
            meter.advance(self.settle_branch(node, tight + self.label[node])?)?;
        }
        for node in 0..self.open.len() {
            if self.open[node] == INSIDE {
                (self.other_parent[node], self.other_arc[node]) = (NONE, self.labels.graph.base().none());
                self.settle(node, T::INF);
            }
        }
        self.order[..self.settled_count].reverse();
        Ok(())
    }

    /// Settles the outside, down to zero or to the value at which the arc's own tail would join.
    fn join(
        &mut self,
        subject: Subject,
        tight: T::Wide,
        stop_at_zero: bool,
        meter: &mut Meter<'_>,
    ) -> Result<Option<T>> {
        let Labels { distance, ties, .. } = *self.labels;
        let inside_count = self.settled_count;
        self.start(OUTSIDE);
        while let Some(node) = self.next() {
            let value = tight - self.label[node];
            if stop_at_zero && value <= T::Wide::ZERO {
                break;
            }
            // What is only rounding to this node may still matter to a nearer one.
            if stop_at_zero && ties.snap(value, distance[node], distance[subject.tail]) == T::Wide::ZERO {
                continue;
            }
            meter.advance(self.settle_branch(node, value)?)?;
            if !stop_at_zero && self.open[subject.tail] == SETTLED {
                let lowest = self.critical[subject.tail];
                while self.settled_count > inside_count
                    && let last = self.order[self.settled_count - 1] as usize
                    && self.critical[last] == lowest
                {
                    self.critical[last] = T::BOTTOM;
                    self.settled_count -= 1;
                }
                return Ok(Some(lowest));
            }
        }
        Ok(None)
    }

    fn start(&mut self, side: u8) {
        for node in 0..self.open.len() {
            if self.open[node] == side && self.label[node] < T::Wide::TOP {
                self.heap.update(node, false, self.label);
            }
        }
    }

    /// The open node with the least label. One that a branch settled stays in the heap until now.
    fn next(&mut self) -> Option<usize> {
        core::iter::from_fn(|| self.heap.pop(self.label)).find(|&node| self.open[node] != SETTLED)
    }

    /// Settles `top` and the open nodes of its side that arcs with no slack lead to; counts them.
    fn settle_branch(&mut self, top: usize, value: T::Wide) -> Result<usize> {
        let value = T::narrow(value).ok_or(Error::about(Status::Overflow, "value"))?;
        let (labels, level, side, start) = (self.labels, self.label[top], self.open[top], self.settled_count);
        self.settle(top, value);
        self.heap.nodes().iter().take(1).for_each(|&next| self.prefetch_star(next as usize));
        let mut next = start;
        while next < self.settled_count {
            labels.scan(self.order[next] as usize, |arc| {
                if self.open[arc.head] != side {
                } else if arc.slack <= T::Wide::ZERO {
                    self.route(arc);
                    self.settle(arc.head, value);
                } else {
                    self.offer(arc, level + arc.slack);
                }
            });
            next += 1;
        }
        for place in 0..core::mem::take(&mut self.pending_count) {
            let node = self.pending[place] as usize;
            if self.open[node] != SETTLED {
                self.heap.update(node, false, self.label);
            }
        }
        Ok(next - start)
    }

    #[inline(always)]
    fn settle(&mut self, node: usize, value: T) {
        (self.open[node], self.critical[node]) = (SETTLED, value);
        self.prefetch_star(node);
        self.order[self.settled_count] = node as u32;
        self.settled_count += 1;
    }

    #[inline(always)]
    fn prefetch_star(&self, node: usize) {
        let graph = self.labels.graph;
        prefetch(graph.heads(), graph.first()[node] as usize);
        prefetch(graph.lengths(), graph.first()[node] as usize);
        prefetch(self.critical, node);
    }

    #[inline(always)]
    fn offer(&mut self, arc: Usable<T>, label: T::Wide) {
        let is_first = self.label[arc.head] == T::Wide::TOP;
        if !self.improve(arc, label) {
        } else if is_first {
            self.pending[self.pending_count] = arc.head as u32;
            self.pending_count += 1;
        } else if self.heap.contains(arc.head) {
            self.heap.update(arc.head, true, self.label);
        }
    }

    #[inline(always)]
    fn improve(&mut self, arc: Usable<T>, label: T::Wide) -> bool {
        self.overflowed |= T::IS_FLOAT && label == T::Wide::TOP && self.label[arc.head] == label;
        let improves = label < self.label[arc.head];
        if improves {
            self.label[arc.head] = label;
            self.route(arc);
        }
        improves
    }

    #[inline(always)]
    fn route(&mut self, Usable { arc, tail, head, .. }: Usable<T>) {
        (self.other_parent[head], self.other_arc[head]) = (tail as u32, self.labels.graph.base().index(arc));
    }
}
