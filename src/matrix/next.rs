//! The next-node matrix, from a finished matrix of levels, in O(nm) vector operations.
//!
//! The next node from v is the head of the arc that makes v's row least. Where a cycle has length
//! zero, or rounds to it, those choices can form a loop; the nodes that then miss their target
//! are attached again by Dijkstra's method, backward from those that reach it. Float levels may be
//! negative, so for them it adds up by how much each arc misses being tight.

use super::network::Network;
use super::scale::{Scale, Spread};
use super::square::Square;
use crate::control::Meter;
use crate::graph::{Base, Graph};
use crate::number::Number;
use crate::queue::Heap;
use crate::simd::min_plus::{BATCH, Term, combine_tagged, in_batches, plus, zero};
use crate::status::Result;
use crate::work::{Carver, Unchecked};

/// What following next nodes from a node comes to.
const UNKNOWN: u8 = 0;
const ARRIVES: u8 = 1;
const ASTRAY: u8 = 2;
const UNREACHABLE: u8 = 3;

/// Sorts the nodes by whether following next nodes brings them to a target.
pub(super) struct Fates<'a> {
    fate: &'a mut [u8],
    /// The nodes that go astray, and then the walk in hand.
    astray: &'a mut [u32],
}

impl<'a> Fates<'a> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize) -> Self {
        Self { fate: carver.take(nodes), astray: carver.take(nodes) }
    }

    /// The nodes that have a next node but never come to `target`. `next` gives a position that
    /// is no node for "none".
    pub fn astray(&mut self, target: usize, next: impl Fn(usize) -> usize) -> &[u32] {
        self.fate.fill(UNKNOWN);
        self.fate[target] = ARRIVES;
        let mut count = 0;
        for start in 0..self.fate.len() {
            let (mut node, mut end) = (start, count);
            while self.fate[node] == UNKNOWN {
                let after = next(node);
                if after >= self.fate.len() {
                    self.fate[node] = UNREACHABLE;
                    break;
                }
                (self.fate[node], self.astray[end]) = (ASTRAY, node as u32);
                (node, end) = (after, end + 1);
            }
            if self.fate[node] == ARRIVES {
                self.astray[count..end].iter().for_each(|&walked| self.fate[walked as usize] = ARRIVES);
            } else {
                count = end;
            }
        }
        &self.astray[..count]
    }
}

pub(super) struct Repair<'a, T> {
    fates: Fates<'a>,
    label: &'a mut [T],
    /// The head that gave each label.
    choice: &'a mut [u32],
    heap: &'a mut [u32],
    place: &'a mut [u32],
}

impl<'a, T: Number> Repair<'a, T> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize) -> Self {
        let fates = Fates::carve(carver, nodes);
        Self {
            fates,
            label: carver.take(nodes),
            choice: carver.take(nodes),
            heap: carver.take(nodes),
            place: carver.take(nodes),
        }
    }

    /// Mends a column when the lengths are gone. The arcs that are still their own shortest paths
    /// are enough.
    pub fn dense_column(&mut self, square: &Square<'_, T>, next: &mut [i32], target: usize, base: Base) {
        self.column(square, next, target, base, |head, astray, next, offer| {
            for tail in astray.iter().map(|&tail| tail as usize) {
                if next[tail * square.leading + head] == base.index(head) {
                    offer(tail, square.row(tail)[head]);
                }
            }
        });
    }

    /// Mends the next nodes toward `target`. `arcs_into(head, astray, next, offer)` gives `offer`
    /// the tail and level of at least the arcs into `head` from the nodes in `astray`.
    fn column(
        &mut self,
        square: &Square<'_, T>,
        next: &mut [i32],
        target: usize,
        base: Base,
        arcs_into: impl Fn(usize, &[u32], &[i32], &mut dyn FnMut(usize, T)),
    ) {
        let cell = |node: usize| node * square.leading + target;
        let count = self.fates.astray(target, |node| base.position(next[cell(node)])).len();
        if count == 0 {
            return;
        }
        let (astray, fate) = (&self.fates.astray[..count], &mut *self.fates.fate);
        // SAFETY: the arrays have an entry per node, every subscript has passed the bounds check
        // of `fate`, and `contains` tells which nodes the heap holds.
        #[allow(unsafe_code)]
        let (mut heap, label) = unsafe { (Heap::new(self.heap, self.place), Unchecked::of_mut(self.label)) };
        let choice = &mut *self.choice;
        let mut unscanned = 0..square.nodes;
        loop {
            let (head, level) = if let Some(head) = unscanned.find(|&node| fate[node] == ARRIVES) {
                (head, if T::IS_FLOAT { T::ZERO } else { square.cells[cell(head)] })
            } else if let Some(head) = heap.pop(label) {
                (fate[head], next[cell(head)]) = (ARRIVES, base.index(choice[head] as usize));
                (head, label[head])
            } else {
                return;
            };
            if head != target && !square.is_transit(head) {
                continue;
            }
            arcs_into(head, astray, next, &mut |tail, arc_level| {
                if fate[tail] == ASTRAY {
                    let excess = || (arc_level + square.cells[cell(head)] - square.cells[cell(tail)]).greater(T::ZERO);
                    let offer = plus(level, if T::IS_FLOAT { excess() } else { arc_level });
                    let present = heap.contains(tail);
                    if !present || offer < label[tail] {
                        (label[tail], choice[tail]) = (offer, head as u32);
                        heap.update(tail, present, label);
                    }
                }
            });
        }
    }
}

/// The scratch arrays for the next nodes of a star.
pub(super) struct NextNodes<'a, T> {
    repair: Repair<'a, T>,
    /// The backward star.
    first: &'a mut [u32],
    tail: &'a mut [u32],
    level: &'a mut [T],
}

impl<'a, T: Number> NextNodes<'a, T> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize, arcs: usize) -> Self {
        let repair = Repair::carve(carver, nodes);
        Self { repair, first: carver.take(nodes.saturating_add(1)), tail: carver.take(arcs), level: carver.take(arcs) }
    }

    #[inline(never)]
    pub fn fill(
        mut self,
        (graph, scale, spread): (&Graph<'_, T>, &Scale<'_, T>, Spread),
        square: &Square<'_, T>,
        next: &mut [i32],
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        for tail in 0..square.nodes {
            meter.advance(1)?;
            let line = &mut next[tail * square.leading..][..square.nodes];
            choose(graph, scale, square, tail, self.repair.label, line);
        }
        if spread.always_descends::<T>(square.nodes) {
            return Ok(());
        }
        self.reverse(graph, scale);
        for target in 0..square.nodes {
            meter.advance(1)?;
            self.repair.column(square, next, target, graph.base(), |head, _, _, offer| {
                (self.first[head] as usize..self.first[head + 1] as usize)
                    .for_each(|arc| offer(self.tail[arc] as usize, self.level[arc]));
            });
        }
        Ok(())
    }

    fn reverse(&mut self, graph: &Graph<'_, T>, scale: &Scale<'_, T>) {
        let arcs = || (0..graph.nodes()).flat_map(|tail| graph.arcs_from(tail).map(move |arc| (tail, arc.1, arc.2)));
        self.first.fill(0);
        arcs().for_each(|(_, head, _)| self.first[head] += 1);
        (0..graph.nodes()).for_each(|node| self.first[node + 1] += self.first[node]);
        for (tail, head, length) in arcs() {
            self.first[head] -= 1;
            let arc = self.first[head] as usize;
            (self.tail[arc], self.level[arc]) = (tail as u32, scale.level(tail, head, length));
        }
    }
}

/// Fills the row of next nodes from `tail`, with `least` for scratch.
fn choose<T: Number>(
    graph: &Graph<'_, T>,
    scale: &Scale<'_, T>,
    square: &Square<'_, T>,
    tail: usize,
    least: &mut [T],
    next: &mut [i32],
) {
    let base = graph.base();
    least.fill(T::INF);
    next.fill(base.none());
    let arcs = || graph.arcs_from(tail).map(|(_, head, length)| (head, scale.level(tail, head, length)));
    for (head, level) in arcs().filter(|&(head, _)| !graph.is_transit(head)) {
        (least[head], next[head]) = (least[head].lesser(level), base.index(head));
    }
    // Arcs of level zero go last, so that they lose ties and seldom close a loop.
    let terms = |flat: bool| {
        let through = arcs().filter(move |&(head, level)| (level == zero()) == flat && head != tail);
        through.filter(|&(head, _)| graph.is_transit(head)).map(|(head, level)| Term {
            level,
            tag: base.index(head),
            offset: head * square.leading,
        })
    };
    in_batches(&mut [Term::default(); BATCH], terms(false).chain(terms(true)), |batch| {
        combine_tagged(least, next, square.cells, batch);
    });
    next[tail] = base.index(tail);
}
