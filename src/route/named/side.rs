//! One tree of a named method, grown a node at a time.

use super::{Kind, Parts};
use crate::graph::Graph;
use crate::number::Number;
use crate::queue::{Queue, Ring, Unsorted};
use crate::route::labels::Labels;
use crate::route::search::Trip;
use crate::route::shared::Shared;
use crate::work::{Carver, Unchecked};

/// The arrays of a side that hold nothing between queries.
pub(super) struct Lists<'a, T> {
    order: &'a mut [u32],
    next: &'a mut [u32],
    /// The ring's backward links, or else each settled node's pending arc.
    other: &'a mut [u32],
    offer: &'a mut [T],
}

impl<'a, T: Number> Lists<'a, T> {
    pub fn carve(carver: &mut Carver<'a>, nodes: usize) -> Self {
        Self {
            order: carver.take(nodes),
            next: carver.take(nodes),
            other: carver.take(nodes),
            offer: carver.take(nodes),
        }
    }
}

enum Candidates<'s, T> {
    Unsorted(Unsorted<'s>),
    Ring(Ring<'s, true>),
    /// The ring holds settled nodes, each keyed by the label that its pending arc offers.
    Pending {
        ring: Ring<'s, false>,
        arc: &'s mut [u32],
        offer: &'s mut Unchecked<T>,
    },
}

#[cfg_attr(feature = "std", repr(align(128)))]
pub(super) struct Side<'s, 'a, T> {
    graph: &'s Graph<'s, T>,
    trip: &'s Trip<'s, T>,
    root: usize,
    goal: usize,
    pub tree: &'s mut Labels<'a, T>,
    candidates: Candidates<'s, T>,
    /// Not zero for the nodes settled in this tree, and for those settled in the other.
    marks: (Shared<'s, u8>, Shared<'s, u8>),
    order: &'s mut [u32],
    count: usize,
    /// The node to settle next, which has left the queue.
    next: Option<usize>,
    /// Every node with a smaller distance is settled.
    pub radius: T,
    /// The node at which this tree found the other.
    pub met: Option<usize>,
}

/// What may be read of a side, by any thread, while neither grows.
#[derive(Clone, Copy)]
pub(super) struct View<'v, T> {
    pub graph: &'v Graph<'v, T>,
    pub label: &'v [T],
    /// For each settled node, the first arc that may not have been tried; empty if all were.
    pub pending: &'v [u32],
}

/// Two trees that hold their roots alone.
pub(super) fn plant<'s, 'a, T: Number>(
    kind: Kind,
    trip: &'s Trip<'s, T>,
    [forward, backward]: &'s mut [Labels<'a, T>; 2],
    Parts { marks, lists: [near, far], buckets }: Parts<'s, T>,
) -> [Side<'s, 'a, T>; 2] {
    // SAFETY: there is a mark for each node, and only nodes are looked up.
    let marks = marks.map(|marks| unsafe { Shared::new(marks) });
    let rings = buckets.split_at_mut(buckets.len() / 2);
    let new = |side: usize, tree: &'s mut Labels<'a, T>, lists: Lists<'s, T>, head: &'s mut [u32]| {
        let (Lists { order, next, other, offer }, root) = (lists, trip.roots[side]);
        let candidates = match kind {
            Kind::Dial if !T::IS_FLOAT => Candidates::Ring(Ring::on_empty(head, next, other, 1)),
            Kind::Dantzig if !T::IS_FLOAT => {
                // SAFETY: there is an offer for each node, and the ring holds nodes.
                let offer = unsafe { Unchecked::of_mut(offer) };
                Candidates::Pending { ring: Ring::on_empty(head, next, &mut [], 1), arc: other, offer }
            }
            _ => Candidates::Unsorted(Unsorted::new(next)),
        };
        tree.set(root, T::ZERO, root);
        marks[side].set(root, 1);
        Side {
            graph: trip.graphs[side],
            trip,
            root,
            goal: trip.roots[1 - side],
            tree,
            candidates,
            marks: (marks[side], marks[1 - side]),
            order,
            count: 0,
            next: Some(root),
            radius: T::ZERO,
            met: None,
        }
    };
    [new(0, forward, near, rings.0), new(1, backward, far, rings.1)]
}

impl<T: Number> Side<'_, '_, T> {
    pub fn is_done(&self) -> bool {
        self.met.is_some() || self.next.is_none()
    }

    pub fn settled(&self) -> &[u32] {
        &self.order[..self.count]
    }

    pub fn view(&self) -> View<'_, T> {
        let pending = if let Candidates::Pending { arc, .. } = &self.candidates { &**arc } else { &[] };
        View { graph: self.graph, label: self.tree.label, pending }
    }

    /// Settles and scans a node, and returns whether the next is tied with it. A node that gets a
    /// label and has one in `watched` counts as a meeting.
    pub fn step(&mut self, watched: &[T]) -> bool {
        let Some(node) = self.next else { return false };
        self.radius = self.tree.label[node];
        self.order[self.count] = node as u32;
        self.count += 1;
        self.marks.0.set(node, 1);
        if self.marks.1.get(node) != 0 {
            self.met = Some(node);
        }
        let star = self.graph.star(node);
        let arcs = if node == self.goal { star.end..star.end } else { star };
        let mut scan = Scan { graph: self.graph, trip: self.trip, tree: self.tree, watched, met: &mut self.met };
        self.next = match &mut self.candidates {
            Candidates::Unsorted(queue) => scan.whole(node, arcs, queue),
            Candidates::Ring(ring) if !T::IS_FLOAT => scan.whole(node, arcs, ring),
            Candidates::Pending { ring, arc, offer } if !T::IS_FLOAT => {
                scan.pending(node, arcs.start, ring, arc, offer)
            }
            _ => None,
        };
        self.next.is_some_and(|next| self.tree.label[next] == self.radius)
    }

    /// Clears the marks and the ring, at the cost of what the search touched.
    pub fn tidy(&mut self) {
        let settled = &self.order[..self.count];
        self.marks.0.set(self.root, 0);
        settled.iter().for_each(|&node| self.marks.0.set(node as usize, 0));
        match &mut self.candidates {
            Candidates::Unsorted(_) => {}
            Candidates::Ring(ring) => self.tree.for_each_label(|label| ring.wipe_bucket(label)),
            Candidates::Pending { ring, offer, .. } => {
                settled.iter().for_each(|&node| ring.wipe_bucket(offer[node as usize]))
            }
        }
    }
}

/// The two ways to scan. Each returns the next node to settle, unless the trees have met.
struct Scan<'r, 'a, T> {
    graph: &'r Graph<'r, T>,
    trip: &'r Trip<'r, T>,
    tree: &'r mut Labels<'a, T>,
    watched: &'r [T],
    met: &'r mut Option<usize>,
}

impl<T: Number> Scan<'_, '_, T> {
    /// If `arc` improves its head, labels the head and returns it with its old label.
    #[inline(always)]
    fn relax(&mut self, tail: usize, arc: usize) -> Option<(usize, T)> {
        let (head, offered) = (self.graph.head(arc), self.tree.label[tail].wrapping_plus(self.graph.length(arc)));
        let old = self.tree.label[head];
        (offered.below(old) && self.trip.admits(head)).then(|| {
            self.tree.set(head, offered, tail);
            (head, old)
        })
    }

    fn whole(&mut self, tail: usize, arcs: core::ops::Range<usize>, queue: &mut impl Queue<T>) -> Option<usize> {
        for arc in arcs {
            if let Some((head, old)) = self.relax(tail, arc) {
                queue.offer(head, old, self.keys());
            }
        }
        if self.met.is_some() { None } else { queue.take(self.keys()) }
    }

    #[inline(always)]
    fn keys(&self) -> &Unchecked<T> {
        // SAFETY: a queue looks up only the nodes that it was offered.
        unsafe { Unchecked::of(self.tree.label) }
    }

    /// A settled node offers only its shortest improving arc, and the next when that one comes up.
    fn pending(
        &mut self,
        mut tail: usize,
        mut from: usize,
        ring: &mut Ring<'_, false>,
        pending: &mut [u32],
        offer: &mut Unchecked<T>,
    ) -> Option<usize> {
        let mut found = None;
        loop {
            let end = self.graph.star(tail).end;
            let improved = (from..end).find_map(|arc| Some((arc, self.relax(tail, arc)?.0)));
            pending[tail] = improved.map_or(end, |(arc, _)| arc) as u32;
            if let Some((_, head)) = improved {
                offer[tail] = self.tree.label[head];
                ring.offer(tail, T::INF, offer);
                if self.watched.get(head).is_some_and(|&other| other.extend(offer[tail]) < T::INF) {
                    self.met.get_or_insert(head);
                }
            }
            if found.is_some() || self.met.is_some() {
                return found;
            }
            tail = ring.take(offer)?;
            from = pending[tail] as usize + 1;
            // Each offer lowered its head's label, so only the last one still matches it.
            found = Some(self.graph.head(from - 1)).filter(|&head| self.tree.label[head] == offer[tail]);
        }
    }
}
