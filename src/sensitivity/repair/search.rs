//! The steps of one repair, on the state's copy of the tree.
//!
//! With no negative length the heap is ordered by distance, and each node is scanned once whatever
//! the batch. Otherwise it is ordered by the change in distance, which is Dijkstra's order on
//! slacks: exact for one change, while a batch may scan a node again.

use super::super::given::{passes, refuse};
use super::super::ties::Ties;
use super::super::{Options, fresh};
use super::state::Arrays;
use crate::control::Meter;
use crate::graph::{Graph, Stars, arc_hash};
use crate::number::Number;
use crate::queue::Heap;
use crate::status::{Error, Fault, Result, Status};
use crate::tree;
use crate::work::Unchecked;

/// The bits of a node's mark. The first says that it is in the list of touched nodes.
const TOUCHED: u8 = 1;
const QUEUED: u8 = 2;
/// A path to it was too long for the type.
const OVERFLOWED: u8 = 4;
/// Its next hops may have changed.
pub(super) const DOUBTED: u8 = 8;
pub(super) const CHANGED: u8 = 16;

/// Why the search did not finish.
pub(super) enum Stop {
    /// The tree solver would do better, or must decide.
    Impatient,
    Metered(Status),
    Overflow(usize),
}

struct Queue<'a, T> {
    heap: Heap<'a>,
    /// What orders the heap, if not the labels.
    key: Option<&'a mut Unchecked<T>>,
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
    old_arc: &'a mut Unchecked<i32>,
    pub touched_count: usize,
    /// Whether the last repair failed, so that this one starts from nothing.
    restart: bool,
    /// A node at which the caller's tree is not the one that was left there.
    foreign: Option<usize>,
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
        let (root, restart) = (state.header[0].root as usize, state.header[0].behind == 1);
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

    /// The places in `in_arc` of the arcs into `node`.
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

    /// Touches every node, for a tree that is made anew.
    fn touch_all(&mut self, bits: u8) {
        for node in 0..self.graph.nodes() {
            (self.state.touched[node], self.state.mark[node]) =
                (node as u32, self.state.mark[node] & DOUBTED | bits | TOUCHED);
        }
        self.touched_count = self.graph.nodes();
    }

    /// Takes in the new lengths. A tree arc that rose leaves its head with a label but no arc.
    pub fn note(&mut self, arcs: &[i32], with_hops: bool) -> Result<()> {
        self.state.header[0].behind = 1;
        self.touch(self.root, 0);
        for &index in arcs {
            let arc = self.stars.base.position(index);
            let (tail, head, length) = (self.graph.tail(arc), self.stars.head(arc), self.stars.length(arc));
            let was = core::mem::replace(&mut self.state.known[arc], length);
            let checksum = &mut self.state.header[0].checksum;
            *checksum = checksum.wrapping_add(arc_hash(tail, head, length)).wrapping_sub(arc_hash(tail, head, was));
            let is_tight = |length: T| self.ties.is_tight(self.old_distance[tail], length, self.old_distance[head]);
            let doubted = with_hops && is_tight(was) != is_tight(length);
            self.touch(head, if doubted { DOUBTED } else { 0 });
            if length > was && self.state.pred_arc[head] == index {
                self.state.pred_arc[head] = self.stars.base.none();
            }
        }
        if self.state.header[0].checksum != self.graph.facts().checksum {
            return Err(Error::invalid("repair", Fault::Stale));
        }
        Ok(())
    }

    /// Takes the labels from the nodes that lost their arc and from all below them. Each step
    /// lowers `patience`.
    fn detach(&mut self, patience: &mut usize) -> core::result::Result<(), Stop> {
        let base = self.stars.base;
        let mut height = 0;
        for place in 0..self.touched_count {
            let node = self.state.touched[place] as usize;
            if self.state.pred_arc[node] == base.none() && self.state.label[node] < T::INF && node != self.root {
                self.state.pred_node[height] = node as i32;
                height += 1;
            }
        }
        while height > 0 {
            *patience = patience.checked_sub(1).ok_or(Stop::Impatient)?;
            height -= 1;
            let node = self.state.pred_node[height] as usize;
            self.state.label[node] = T::INF;
            for arc in self.stars.star(node) {
                let head = self.stars.head(arc);
                if self.state.pred_arc[head] == base.index(arc) {
                    self.touch(head, 0);
                    (self.state.pred_arc[head], self.state.pred_node[height]) = (base.none(), head as i32);
                    height += 1;
                }
            }
        }
        Ok(())
    }

    /// Makes the state's tree optimal, unless that takes more steps than `patience`. `key` has an
    /// entry per node, and is given if a length is negative.
    #[allow(unsafe_code)]
    #[inline(always)]
    pub fn spread(
        &mut self,
        arcs: &[i32],
        key: Option<&mut [T]>,
        mut patience: usize,
        meter: &mut Meter<'_>,
    ) -> core::result::Result<(), Stop> {
        let base = self.stars.base;
        if self.restart {
            self.touch_all(DOUBTED);
            self.state.label.fill(T::INF);
            self.state.pred_arc.fill(base.none());
            self.state.label[self.root] = T::ZERO;
            patience = patience.checked_sub(self.touched_count).ok_or(Stop::Impatient)?;
        }
        self.detach(&mut patience)?;
        meter.advance(self.touched_count).map_err(Stop::Metered)?;
        // A node that is attached again costs a scan; give way now if those alone are too many.
        patience.checked_sub(self.touched_count).ok_or(Stop::Impatient)?;

        // SAFETY: each has an entry per node. The `QUEUED` bit tells which nodes are in the heap.
        let mut queue = unsafe {
            let (nodes, place) = core::mem::take(&mut self.state.heap);
            Queue { heap: Heap::new(nodes, place), key: key.map(|key| Unchecked::of_mut(key)) }
        };
        for place in 0..self.touched_count {
            let node = self.state.touched[place] as usize;
            if self.state.label[node] == T::INF {
                for place in self.inward(node) {
                    let [tail, arc] = self.state.in_arc[place];
                    self.seed(tail as usize, arc as usize, &mut queue)?;
                }
            }
        }
        for arc in arcs.iter().map(|&arc| base.position(arc)) {
            self.seed(self.graph.tail(arc), arc, &mut queue)?;
        }
        while let Some(node) = queue.heap.pop(queue.key.as_deref().unwrap_or(self.state.label)) {
            patience = patience.checked_sub(1).ok_or(Stop::Impatient)?;
            meter.advance(1).map_err(Stop::Metered)?;
            self.state.mark[node] &= !QUEUED;
            for arc in self.onward(node) {
                self.relax(node, arc, queue.key.is_some(), &mut queue)?;
            }
        }
        let is_lost = |&node: &usize| self.state.mark[node] & OVERFLOWED != 0 && self.state.label[node] == T::INF;
        let mut touched = self.state.touched[..self.touched_count].iter().map(|&node| node as usize);
        touched.find(is_lost).map_or(Ok(()), |node| Err(Stop::Overflow(node)))
    }

    /// Offers the way through an arc, unless a scan of its tail is still to come.
    #[inline(always)]
    fn seed(&mut self, tail: usize, arc: usize, queue: &mut Queue<'_, T>) -> core::result::Result<(), Stop> {
        let is_ready = self.state.label[tail] < T::INF && self.state.mark[tail] & QUEUED == 0;
        if is_ready && passes(self.graph, self.root, tail) { self.relax(tail, arc, false, queue) } else { Ok(()) }
    }

    /// With `insist`, a child is scanned even if rounding hides its gain. A cycle among the tree
    /// arcs then never lets the search end, so one that ends has made a tree.
    #[inline]
    fn relax(
        &mut self,
        tail: usize,
        arc: usize,
        insist: bool,
        queue: &mut Queue<'_, T>,
    ) -> core::result::Result<(), Stop> {
        let (head, length, index) = (self.stars.head(arc), self.stars.length(arc), self.stars.base.index(arc));
        if length == T::INF {
            return Ok(());
        }
        let Some(label) = self.state.label[tail].checked_plus(length).filter(|&sum| sum < T::INF) else {
            self.touch(head, OVERFLOWED);
            return if queue.key.is_some() { Err(Stop::Impatient) } else { Ok(()) };
        };
        // On a tie the old arc wins, so that the tree changes no more than it must.
        let wins = label < self.state.label[head]
            || label == self.state.label[head]
                && (self.state.mark[head] & QUEUED != 0 && self.old_arc[head] == index
                    || insist && self.state.pred_arc[head] == index);
        if !wins {
            return Ok(());
        }
        if head == self.root {
            // A negative cycle, unless no path may enter the root.
            return if self.graph.is_transit(head) { Err(Stop::Impatient) } else { Ok(()) };
        }
        let present = self.touch(head, QUEUED) & QUEUED != 0;
        let state = &mut self.state;
        (state.label[head], state.pred_arc[head], state.pred_node[head]) = (label, index, self.stars.base.index(tail));
        if let Some(key) = &mut queue.key {
            key[head] = label.saturating_minus(if self.old_distance[head] < T::INF {
                self.old_distance[head]
            } else {
                T::ZERO
            });
        }
        queue.heap.update(head, present, queue.key.as_deref().unwrap_or(state.label));
        Ok(())
    }

    /// The error for a search that stopped and has no solver to fall back on.
    #[cold]
    pub fn explain(&self, stop: Stop) -> Error {
        match stop {
            Stop::Metered(status) => status.into(),
            Stop::Overflow(node) => Error::about(Status::Overflow, "distance").at(self.stars.base.index(node)),
            Stop::Impatient => Status::Inaccurate.into(),
        }
    }

    /// Has the tree solver make the state's tree, and touches the nodes where the caller's differs.
    pub fn solve_afresh(
        &mut self,
        cycle: Option<&mut [i32]>,
        options: &Options<'_>,
        meter: &mut Meter<'_>,
        work: &mut [u8],
    ) -> Result<()> {
        let Arrays { label, pred_arc, pred_node, .. } = &mut self.state;
        let mut output =
            tree::Output { cycle, ..tree::Output::new(label).with_pred_node(pred_node).with_pred_arc(pred_arc) };
        fresh::solve(self.graph, (self.root, None), &mut output, (options, meter), work)?;
        let (foreign, may_keep) = (self.foreign, !self.graph.has_negative_length());
        for node in 0..self.graph.nodes() {
            if may_keep && self.state.pred_arc[node] != self.old_arc[node] {
                self.keep_old_arc(node);
            }
            if self.state.label[node] != self.old_distance[node] || self.state.pred_arc[node] != self.old_arc[node] {
                self.touch(node, 0);
            }
        }
        self.foreign = foreign;
        Ok(())
    }

    /// Undoes the solver's other choice among equal arcs. Arcs that add to the distance cannot
    /// form a cycle, and no arc takes from it.
    fn keep_old_arc(&mut self, node: usize) {
        let (base, label) = (self.stars.base, self.state.label[node]);
        let is_old = |&[_, arc]: &[u32; 2]| base.index(arc as usize) == self.old_arc[node];
        if let Some([tail, arc]) = self.state.in_arc[self.inward(node)].iter().copied().find(is_old)
            && let (tail, arc) = (tail as usize, arc as usize)
            && self.state.label[tail] < label
            && label < T::INF
            && self.state.label[tail].extend(self.stars.length(arc)) == label
            && passes(self.graph, self.root, tail)
        {
            (self.state.pred_arc[node], self.state.pred_node[node]) = (base.index(arc), base.index(tail));
        }
    }

    /// Copies the touched nodes to the caller's tree.
    pub fn commit(&mut self, mut pred_node: Option<&mut [i32]>) -> Result<()> {
        let (state, base) = (&mut self.state, self.stars.base);
        if let Some(node) = self.foreign.filter(|_| !self.restart) {
            return Err(refuse("distance", Fault::Mismatch, base.index(node)));
        }
        for node in state.touched[..self.touched_count].iter().map(|&node| node as usize) {
            let (label, arc) = (state.label[node], state.pred_arc[node]);
            let has_moved = core::mem::replace(&mut self.old_arc[node], arc) != arc;
            if has_moved | (core::mem::replace(&mut self.old_distance[node], label) != label) {
                state.mark[node] |= CHANGED;
            }
            if has_moved && let Some(entry) = pred_node.as_mut().and_then(|array| array.get_mut(node)) {
                *entry = if arc == base.none() { arc } else { state.pred_node[node] };
            }
        }
        Ok(())
    }

    /// Lists and counts the changed nodes, and leaves the state ready for the next repair.
    pub fn finish(&mut self, changed: Option<&mut [i32]>) -> usize {
        let (changed, mut count) = (changed.unwrap_or_default(), 0);
        for node in self.state.touched[..self.touched_count].iter().map(|&node| node as usize) {
            if core::mem::take(&mut self.state.mark[node]) & CHANGED != 0 {
                if let Some(entry) = changed.get_mut(count) {
                    *entry = self.stars.base.index(node);
                }
                count += 1;
            }
        }
        self.state.header[0].behind = 0;
        count
    }
}
