//! Orders in which to eliminate the nodes. They depend on the topology alone.

mod cut;
pub(super) mod degree;
pub(super) mod dissection;

use crate::graph::Graph;
use crate::number::Number;
use crate::queue::NONE;
use crate::work::Carver;

/// The network with no directions, lengths, self loops or parallel arcs. Closed arcs stay, since
/// new lengths may open them.
pub(super) struct Adjacency<'a> {
    first: &'a mut [u32],
    neighbour: &'a mut [u32],
    nodes: usize,
}

impl<'a> Adjacency<'a> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize, arcs: usize) -> Self {
        Self { first: carver.take(nodes.saturating_add(1)), neighbour: carver.take(arcs.saturating_mul(2)), nodes }
    }

    /// Takes the arcs of `graph` that `keep(tail, head)` accepts. `seen` is scratch.
    pub fn fill<T: Number>(&mut self, graph: &Graph<'_, T>, keep: impl Fn(usize, usize) -> bool, seen: &mut [u32]) {
        let each_arc = |visit: &mut dyn FnMut(usize, usize)| {
            for tail in 0..graph.nodes() {
                for head in graph.star(tail).map(|arc| graph.head(arc)).filter(|&head| head != tail && keep(tail, head))
                {
                    visit(tail, head);
                }
            }
        };
        self.first.fill(0);
        each_arc(&mut |tail, head| {
            self.first[tail] += 1;
            self.first[head] += 1;
        });
        (0..self.nodes).for_each(|node| self.first[node + 1] += self.first[node]);
        each_arc(&mut |tail, head| {
            for (near, far) in [(tail, head), (head, tail)] {
                self.first[near] -= 1;
                self.neighbour[self.first[near] as usize] = far as u32;
            }
        });
        self.drop_repeats(seen);
    }

    fn drop_repeats(&mut self, seen: &mut [u32]) {
        seen.fill(NONE);
        let mut kept = 0;
        for node in 0..self.nodes {
            for at in core::mem::replace(&mut self.first[node], kept)..self.first[node + 1] {
                let other = self.neighbour[at as usize];
                self.neighbour[kept as usize] = other;
                kept += u32::from(core::mem::replace(&mut seen[other as usize], node as u32) != node as u32);
            }
        }
        self.first[self.nodes] = kept;
    }

    pub fn nodes(&self) -> usize {
        self.nodes
    }

    #[inline(always)]
    pub fn around(&self, node: usize) -> &[u32] {
        &self.neighbour[self.first[node] as usize..self.first[node + 1] as usize]
    }
}

/// Searches from `start` over the nodes whose `hops` are `NONE`, lists them in `queue` as they
/// are reached, and returns their number.
pub(super) fn breadth_first(adjacency: &Adjacency<'_>, start: usize, hops: &mut [u32], queue: &mut [u32]) -> usize {
    (queue[0], hops[start]) = (start as u32, 0);
    let (mut front, mut back) = (0, 1);
    while front < back {
        let node = queue[front] as usize;
        front += 1;
        for &other in adjacency.around(node) {
            if hops[other as usize] == NONE {
                (hops[other as usize], queue[back]) = (hops[node] + 1, other);
                back += 1;
            }
        }
    }
    back
}
