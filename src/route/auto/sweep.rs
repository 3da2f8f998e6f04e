//! One tree of the default method, grown a round at a time.
//!
//! A round takes the near part of the frontier, lists the arcs of those nodes in a flat chunk,
//! relaxes the chunk, and records what improved. Each step is a loop with no branch that depends on
//! the data, and each fetches what the next will read.

use core::array::from_fn;
use core::hint::select_unpredictable;
use core::ops::Range;

use super::frontier::{Frontier, List};
use super::pace::{Effort, Pace};
use crate::graph::{Graph, Stars};
use crate::number::Number;
use crate::route::labels::Log;
use crate::route::shared::{Shared, fence};
use crate::simd::prefetch;
use crate::work::{Carver, Unchecked};

/// Arcs listed at once. Few road junctions have more.
const GROUP: usize = 4;
/// The most arcs in a chunk: with their labels they stay in the first-level cache.
const LARGEST_CHUNK: usize = 256;
/// An unsorted star with more arcs left than this is sifted by length before it is listed.
const WORTH_SIFTING: usize = 8;

/// The arrays of a sweep, apart from its labels. They hold nothing between queries.
pub(super) struct Scratch<'a, T> {
    frontier: Frontier<'a, T>,
    batch: List<'a, T>,
    /// For each listed arc, the label that it offers and its head.
    chunk: List<'a, T>,
    tail: &'a mut Unchecked<u32>,
}

impl<'a, T: Number> Scratch<'a, T> {
    #[inline]
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize) -> Self {
        let chunk = 2 * GROUP + if nodes / 4 < LARGEST_CHUNK { nodes / 4 } else { LARGEST_CHUNK };
        // SAFETY: a purge leaves the frontier room for a chunk, the batch is filled only as far as it
        // has room, and a chunk is relaxed before it has less room than a group.
        unsafe {
            Self {
                frontier: Frontier::new(List::carve(carver, nodes.saturating_add(nodes / 4 + chunk))),
                batch: List::carve(carver, nodes / 8 + chunk),
                chunk: List::carve(carver, chunk),
                tail: Unchecked::of_mut(carver.take(chunk)),
            }
        }
    }
}

/// The arrays that hold a sweep's tree, and the labels of the tree that it is to meet.
pub(super) struct Tree<'s, 'a, T> {
    pub label: Shared<'s, T>,
    pub opposite: Shared<'s, T>,
    pub pred: &'s mut Unchecked<u32>,
    pub log: &'s mut Log<'a>,
}

#[cfg_attr(feature = "std", repr(align(128)))]
pub(super) struct Sweep<'s, 'a, T> {
    stars: Stars<'s, T>,
    sorted: bool,
    no_transit: Option<&'s [u8]>,
    /// The root of the opposite tree.
    goal: usize,
    tree: Tree<'s, 'a, T>,
    scratch: Scratch<'s, T>,
    pace: Pace<T>,
    round: Effort,
    /// The greatest key that this round takes.
    limit: T,
    /// A label that is not below this leads to no shorter route.
    bound: T,
    /// The least key in the frontier; during a round, the least that was added.
    pub radius: T,
    /// The least sum of two labels that this sweep has seen, and its node.
    pub best: (T, usize),
    /// Whether another thread writes the opposite labels.
    pub concurrent: bool,
}

impl<'s, 'a, T: Number> Sweep<'s, 'a, T> {
    /// # Safety
    /// `tree` and `scratch` were carved for as many nodes as `graph` has, and `root` is one.
    #[inline(always)]
    pub unsafe fn new(
        (graph, no_transit): (&Graph<'s, T>, Option<&'s [u8]>),
        (root, goal): (usize, usize),
        width: T,
        tree: Tree<'s, 'a, T>,
        mut scratch: Scratch<'s, T>,
    ) -> Self {
        tree.label.set(root, T::ZERO);
        tree.log.extend(&[root as u32]);
        scratch.frontier.list.put(0, (T::ZERO, root as u32));
        scratch.frontier.list.len = 1;
        Self {
            // SAFETY: only the root and the heads of arcs are looked up.
            stars: unsafe { graph.stars() },
            sorted: graph.is_sorted(),
            no_transit,
            goal,
            tree,
            scratch,
            pace: Pace::new(width, graph),
            round: Effort::default(),
            limit: T::ZERO,
            bound: T::INF,
            radius: T::ZERO,
            best: (T::INF, root),
            concurrent: false,
        }
    }

    pub fn scans(&self) -> u64 {
        self.pace.total.scans
    }

    /// Entries in the frontier, which is the most that the next round can scan.
    pub fn waiting(&self) -> usize {
        self.scratch.frontier.list.len
    }

    /// Starts a round by choosing its nodes, and counts them. `bound` is above the radius.
    #[inline(never)]
    pub fn choose(&mut self, bound: T) -> usize {
        let Scratch { frontier, batch, .. } = &mut self.scratch;
        self.round = Effort { passed: frontier.list.len as u64, ..Effort::default() };
        self.bound = bound;
        batch.len = 0;
        if self.pace.exact {
            frontier.take_least(batch);
        } else {
            self.limit = self.radius.extend(self.pace.width);
            frontier.take_up_to(self.limit, bound, batch);
        }
        if batch.room() == 0 {
            // Near entries may have been left behind.
            self.limit = self.radius;
        }
        let label = self.tree.label;
        batch.retain(0, |key, node| (label.get(node) == key) & (key < bound));
        for &node in &batch.node[..batch.len] {
            let start = self.stars.star(node as usize).start;
            prefetch(self.stars.head, start);
            prefetch(self.stars.length, start);
        }
        self.round.scans = batch.len as u64;
        batch.len
    }

    /// Ends the round by scanning the chosen nodes.
    #[inline(never)]
    pub fn scan(&mut self) {
        self.radius = T::INF;
        let (stars, full, sorted) = (self.stars, self.scratch.tail.len() - GROUP, self.sorted);
        let mut listed = 0;
        for place in 0..self.scratch.batch.len {
            let (label, tail) = self.scratch.batch.get(place);
            let mut star = stars.star(tail as usize);
            loop {
                // A whole group is copied, and what lies beyond the star is then overwritten.
                let Some((heads, lengths)) = group(stars, star.start) else {
                    listed = self.sift(star, (label, tail), listed);
                    break;
                };
                let Scratch { chunk, tail: tails, .. } = &mut self.scratch;
                chunk.key[listed..listed + GROUP].copy_from_slice(&lengths.map(|length| label.wrapping_plus(length)));
                chunk.node[listed..listed + GROUP].copy_from_slice(&heads.map(|head| stars.base.position(head) as u32));
                tails[listed..listed + GROUP].fill(tail);
                listed += (star.end - star.start).min(GROUP);
                star.start += GROUP;
                if listed >= full {
                    self.relax(core::mem::take(&mut listed));
                }
                if star.start >= star.end {
                    break;
                }
                if sorted {
                    if !label.wrapping_plus(stars.length(star.start)).below(self.bound) {
                        break;
                    }
                } else if star.len() > WORTH_SIFTING {
                    listed = self.sift(star, (label, tail), listed);
                    break;
                }
            }
        }
        self.relax(listed);
        if self.pace.exact {
            self.radius = self.scratch.frontier.least_by_heap();
        } else if self.radius > self.limit {
            self.radius = self.scratch.frontier.least_by_pass();
        }
        self.pace.learn(self.round);
    }

    /// Lists those of `arcs` that end below the bound, and returns the new size of the chunk.
    #[inline(never)]
    fn sift(&mut self, mut arcs: Range<usize>, (label, tail): (T, u32), mut listed: usize) -> usize {
        let (stars, capacity, bound) = (self.stars, self.scratch.tail.len(), self.bound);
        while !arcs.is_empty() {
            let Scratch { chunk, tail: tails, .. } = &mut self.scratch;
            let (start, end) = (listed, arcs.end.min(arcs.start + capacity - listed));
            let short = &mut **tails;
            for arc in arcs.start..end {
                short[listed] = arc as u32;
                listed += usize::from(label.wrapping_plus(stars.length(arc)).below(bound));
            }
            for place in start..listed {
                let arc = core::mem::replace(&mut short[place], tail) as usize;
                chunk.put(place, (label.wrapping_plus(stars.length(arc)), stars.head(arc) as u32));
            }
            self.round.arcs += (end - arcs.start - (listed - start)) as u64;
            arcs.start = end;
            if listed >= capacity - GROUP {
                self.relax(core::mem::take(&mut listed));
            }
        }
        listed
    }

    /// Relaxes the chunk. Each head that improves joins the frontier, and its tail moves to the
    /// matching place at the front of the chunk.
    #[inline(never)]
    fn relax(&mut self, listed: usize) {
        let Scratch { frontier, chunk, tail: tails, .. } = &mut self.scratch;
        if frontier.list.room() < listed {
            frontier.purge(self.tree.label);
        }
        let (labels, limit, start) = (self.tree.label, self.limit, frontier.list.len);
        let (keys, nodes) = (&mut frontier.list.key[start..], &mut frontier.list.node[start..]);
        // SAFETY: the frontier has room for every listed arc.
        let (keys, nodes) = unsafe { (Unchecked::of_mut(keys), Unchecked::of_mut(nodes)) };
        let (offers, heads, tails) = (&*chunk.key, &*chunk.node, &mut **tails);
        let (mut improved, mut rescans) = (0, 0);
        for place in 0..listed {
            let (offer, head) = (offers[place], heads[place]);
            let old = labels.get(head as usize);
            let better = offer.below(old);
            let new = if T::IS_FLOAT { old.lesser(offer) } else { select_unpredictable(better, offer, old) };
            labels.set(head as usize, new);
            (keys[improved], nodes[improved], tails[improved]) = (offer, head, tails[place]);
            improved += usize::from(better);
            rescans += u64::from(better & (old <= limit));
        }
        frontier.list.len += improved;
        self.round.arcs += listed as u64;
        self.round.rescans += rescans;
        self.record(start);
    }

    /// Gives the frontier's entries from `start` on their predecessors, and looks for each in the
    /// opposite tree.
    #[inline(always)]
    fn record(&mut self, start: usize) {
        // First, so that it need not wait for the stores below, which miss the cache.
        if self.concurrent {
            fence();
        }
        let (list, tails) = (&mut self.scratch.frontier.list, &*self.scratch.tail);
        let (pred, opposite, goal) = (&mut *self.tree.pred, self.tree.opposite, self.goal);
        self.tree.log.extend(&list.node[start..list.len]);
        for (&node, &tail) in list.node[start..list.len].iter().zip(tails.iter()) {
            pred[node as usize] = tail;
        }
        if let Some(flags) = self.no_transit {
            list.retain(start, |_, node| (flags[node] == 0) | (node == goal));
        }
        let (mut radius, mut best) = (self.radius, self.best);
        for place in start..list.len {
            let (key, node) = list.get(place);
            prefetch(self.stars.first, node as usize);
            radius = radius.lesser(key);
            let sum = key.wrapping_plus(opposite.get(node as usize));
            if sum.below(best.0) {
                best = (sum, node as usize);
            }
        }
        (self.radius, self.best) = (radius, best);
    }
}

/// The heads and lengths of a group of arcs, unless it runs past the last arc.
#[inline(always)]
fn group<T: Number>(stars: Stars<'_, T>, start: usize) -> Option<([i32; GROUP], [T; GROUP])> {
    (start + GROUP <= stars.head.len())
        .then(|| (from_fn(|step| stars.head[start + step]), from_fn(|step| stars.length[start + step])))
}
