//! The steps of one repair, on the state's copy of the tree.
//!
//! With no negative length the heap is ordered by distance, and each node is scanned once whatever
//! the batch. Otherwise it is ordered by the change in distance, which is Dijkstra's order on
//! slacks: exact for one change, while a batch may scan a node again.

use super::super::labels::passes;
use super::super::ties::Ties;
use super::state::{Arrays, BEHIND, CHECKSUM, ROOT};
use crate::control::Meter;
use crate::graph::{Graph, Stars, arc_hash};
use crate::number::Number;
use crate::queue::Heap;
use crate::status::Status;
use crate::work::Unchecked;

/// The bits of a node's mark. The first says that it is in the list of touched nodes.
pub(super) const TOUCHED: u8 = 1;
const QUEUED: u8 = 2;
/// A path to it was too long for the type.
pub(super) const OVERFLOWED: u8 = 4;
/// Its next hops may have changed.
pub(super) const DOUBTED: u8 = 8;
pub(super) const CHANGED: u8 = 16;

struct Queue<'a, T> {
    heap: Heap<'a>,
    /// What orders the heap, if not the labels.
    key: Option<&'a mut Unchecked<T>>,
    /// The steps left before the search gives way.
    patience: usize,
}

/// Every subscript here is a node or an arc of the graph, or counts distinct nodes. The caller's
/// `old_arc` is only ever compared.
pub(super) struct Search<'a, T: Number> {
    pub state: Arrays<'a, T>,
    pub graph: &'a Graph<'a, T>,
    pub stars: Stars<'a, T>,
    pub ties: Ties<T>,
    pub root: usize,
    /// The caller's tree.
    pub old_distance: &'a mut Unchecked<T>,
    pub old_arc: &'a mut Unchecked<i32>,
    pub touched_count: usize,
    /// Whether the last repair failed, so that this one starts from nothing.
    pub restart: bool,
    /// A node at which the caller's tree is not the one that was left there.
    pub foreign: Option<usize>,
}

impl<'a, T: Number> Search<'a, T> {
    /// `state` is that of the graph, and the caller's arrays have an entry per node.
    #[allow(unsafe_code)]
    #[inline(always)]
    pub fn new(
        state: Arrays<'a, T>,
        graph: &'a Graph<'a, T>,
        distance: &'a mut [T],
        pred_arc: &'a mut [i32],
        ties: Ties<T>,
    ) -> Self {
        let (root, restart) = (state.header[ROOT] as usize, state.header[BEHIND] != 0);
        // SAFETY: see the type.
        let (stars, old_distance, old_arc) =
            unsafe { (graph.stars(), Unchecked::of_mut(distance), Unchecked::of_mut(pred_arc)) };
        Self { state, graph, stars, ties, root, old_distance, old_arc, touched_count: 0, restart, foreign: None }
    }

    /// The arcs out of the root, which bound the next hops of any node.
    pub fn degree(&self) -> usize {
        self.stars.star(self.root).len()
    }

    /// The arcs that paths may take out of `node`.
    #[inline]
    pub fn onward(&self, node: usize) -> core::ops::Range<usize> {
        if passes(self.graph, self.root, node) { self.stars.star(node) } else { 0..0 }
    }

    /// The tail and the number of the arc at a place in the backward star.
    #[inline(always)]
    pub fn arc_in(&self, place: usize) -> (usize, usize) {
        (self.state.in_tail[place] as usize, self.state.in_arc[place] as usize)
    }

    /// The places in the backward star of the arcs into `node`.
    #[inline]
    pub fn inward(&self, node: usize) -> core::ops::Range<usize> {
        self.state.in_first[node] as usize..self.state.in_first[node + 1] as usize
    }

    /// Sets bits of a node's mark, before its label changes, and returns the mark as it was.
    #[inline]
    pub fn touch(&mut self, node: usize, bits: u8) -> u8 {
        let state = &mut self.state;
        let mark = state.mark[node];
        state.mark[node] = mark | bits | TOUCHED;
        if mark == 0 {
            state.touched[self.touched_count] = node as u32;
            self.touched_count += 1;
            if state.label[node] != self.old_distance[node] || state.pred_arc[node] != self.old_arc[node] {
                self.foreign = Some(node);
            }
        }
        mark
    }

    /// Takes in the new lengths, and tells whether they are all that changed. A tree arc that rose
    /// leaves its head with a label but no arc.
    pub fn note(&mut self, arcs: &[i32]) -> bool {
        self.state.header[BEHIND] = 1;
        self.touch(self.root, 0);
        for &index in arcs {
            let arc = self.stars.base.position(index);
            let (tail, head, length) = (self.graph.tail(arc), self.stars.head(arc), self.stars.length(arc));
            let was = core::mem::replace(&mut self.state.known[arc], length);
            let checksum = &mut self.state.header[CHECKSUM];
            *checksum = checksum.wrapping_add(arc_hash(tail, head, length)).wrapping_sub(arc_hash(tail, head, was));
            let doubted = self.would_be_tight(tail, head, was) != self.would_be_tight(tail, head, length);
            self.touch(head, if doubted { DOUBTED } else { 0 });
            if length > was && self.state.pred_arc[head] == index {
                self.state.pred_arc[head] = self.stars.base.none();
            }
        }
        self.state.header[CHECKSUM] == self.graph.facts().checksum
    }

    /// Whether, by the caller's distances, such an arc ends a shortest path that does not lead back
    /// to the root.
    #[inline(never)]
    pub fn would_be_tight(&self, tail: usize, head: usize, length: T) -> bool {
        head != self.root && self.ties.is_tight(self.old_distance[tail], length, self.old_distance[head])
    }

    /// Forgets the tree of a repair that failed, and touches every node.
    fn start_over(&mut self) {
        let state = &mut self.state;
        self.touched_count = self.graph.nodes();
        for node in 0..self.touched_count {
            (state.touched[node], state.mark[node]) = (node as u32, DOUBTED | TOUCHED);
            (state.label[node], state.pred_arc[node]) = (T::INF, self.stars.base.none());
        }
        state.label[self.root] = T::ZERO;
    }

    /// Takes the labels from the nodes that lost their arc and from all below them, unless that
    /// touches more than `most` nodes.
    #[inline(always)]
    fn detach(&mut self, most: usize) {
        let base = self.stars.base;
        for place in 0..self.touched_count {
            let (mut node, mut height) = (self.state.touched[place] as usize, 0);
            if self.state.pred_arc[node] != base.none() || self.state.label[node] == T::INF || node == self.root {
                continue;
            }
            while self.touched_count <= most {
                self.state.label[node] = T::INF;
                for arc in self.stars.star(node) {
                    let head = self.stars.head(arc);
                    if self.state.pred_arc[head] == base.index(arc) {
                        self.touch(head, 0);
                        (self.state.pred_arc[head], self.state.pred_node[height]) = (base.none(), head as i32);
                        height += 1;
                    }
                }
                let Some(lower) = height.checked_sub(1) else { break };
                (node, height) = (self.state.pred_node[lower] as usize, lower);
            }
        }
    }

    /// Makes the state's tree optimal and returns true. If it `MAY_YIELD`, it returns false where that
    /// takes more steps than `patience` or the tree solver must decide. `key` has an entry per node,
    /// and is given if a length is negative.
    #[allow(unsafe_code)]
    #[inline(always)]
    pub fn spread<const MAY_YIELD: bool>(
        &mut self,
        arcs: &[i32],
        key: Option<&mut [T]>,
        patience: usize,
        meter: &mut Meter<'_>,
    ) -> Result<bool, Status> {
        if self.restart {
            self.start_over();
        }
        // A node that is detached costs two more steps: one to seed it and one to scan it.
        let most = if MAY_YIELD { patience / 2 } else { usize::MAX };
        self.detach(most);
        meter.advance(self.touched_count)?;
        // A restart seeds no arc into the root, and so would miss a negative loop there.
        if self.touched_count > most || MAY_YIELD && self.restart && key.is_some() {
            return Ok(false);
        }

        // SAFETY: each has an entry per node. The `QUEUED` bit tells which nodes are in the heap.
        let mut queue = unsafe {
            let (nodes, place) = core::mem::take(&mut self.state.heap);
            Queue { heap: Heap::new(nodes, place), key: key.map(|key| Unchecked::of_mut(key)), patience }
        };
        for place in 0..self.touched_count {
            let node = self.state.touched[place] as usize;
            for place in if self.state.label[node] == T::INF { self.inward(node) } else { 0..0 } {
                let (tail, arc) = self.arc_in(place);
                self.seed::<MAY_YIELD>(tail, arc, &mut queue);
            }
        }
        for &index in arcs {
            let arc = self.stars.base.position(index);
            self.seed::<MAY_YIELD>(self.graph.tail(arc), arc, &mut queue);
        }
        while !MAY_YIELD || queue.patience > 0 {
            let Some(node) = queue.heap.pop(queue.key.as_deref().filter(|_| MAY_YIELD).unwrap_or(self.state.label))
            else {
                return Ok(true);
            };
            queue.patience -= usize::from(MAY_YIELD);
            meter.advance(1)?;
            self.state.mark[node] &= !QUEUED;
            for arc in self.onward(node) {
                self.relax::<MAY_YIELD>(node, arc, true, &mut queue);
            }
        }
        Ok(false)
    }

    /// Offers the way through an arc, unless a scan of its tail is still to come.
    #[inline]
    fn seed<const MAY_YIELD: bool>(&mut self, tail: usize, arc: usize, queue: &mut Queue<'_, T>) {
        if self.state.label[tail] < T::INF && self.state.mark[tail] & QUEUED == 0 && passes(self.graph, self.root, tail)
        {
            self.relax::<MAY_YIELD>(tail, arc, false, queue);
        }
    }

    /// With negative lengths, a scan has each child scanned even if rounding hides its gain. A cycle
    /// among the tree arcs then never lets the search end, so one that ends has made a tree.
    #[inline]
    fn relax<const MAY_YIELD: bool>(&mut self, tail: usize, arc: usize, is_scan: bool, queue: &mut Queue<'_, T>) {
        let (head, length, index) = (self.stars.head(arc), self.stars.length(arc), self.stars.base.index(arc));
        let key = queue.key.as_deref_mut().filter(|_| MAY_YIELD);
        if length == T::INF {
            return;
        }
        let Some(label) = self.state.label[tail].checked_plus(length).filter(|&sum| sum < T::INF) else {
            self.touch(head, OVERFLOWED);
            // With negative lengths the sum may be too low, or may yet come back into range.
            queue.patience = if key.is_some() { 0 } else { queue.patience };
            return;
        };
        // On a tie the old arc wins, so that the tree changes no more than it must.
        let wins = label < self.state.label[head]
            || label == self.state.label[head]
                && (self.state.mark[head] & QUEUED != 0 && self.old_arc[head] == index
                    || is_scan && key.is_some() && self.state.pred_arc[head] == index);
        if !wins {
            return;
        }
        if head == self.root {
            // A negative cycle, unless no path may enter the root.
            queue.patience = if MAY_YIELD && self.graph.is_transit(head) { 0 } else { queue.patience };
            return;
        }
        let present = self.touch(head, QUEUED) & QUEUED != 0;
        let (state, old) = (&mut self.state, self.old_distance[head]);
        (state.label[head], state.pred_arc[head], state.pred_node[head]) = (label, index, self.stars.base.index(tail));
        match key {
            Some(key) => {
                key[head] = if old < T::INF { label.saturating_minus(old) } else { label };
                queue.heap.update(head, present, key);
            }
            None => queue.heap.update(head, present, state.label),
        }
    }
}
