//! The analysis: from an order to the elimination tree and the connection sets.
//!
//! The sizes of the sets come first, in near-linear time (Gilbert, Ng and Peyton, 1994), so a
//! network whose sets will not fit is answered before any is listed.

use core::ops::Range;

use crate::graph::Graph;
use crate::matrix::order::Adjacency;
use crate::number::Number;
use crate::queue::NONE;
use crate::status::{Error, Fault, Result};
use crate::work::Carver;

/// What an order costs.
#[derive(Clone, Copy, Default)]
pub(crate) struct Counts {
    /// Members of all sets.
    pub connections: u64,
    /// The most nodes on a path of the elimination tree.
    pub height: usize,
    /// Additions in the numeric pass.
    pub eliminating: f64,
    /// Additions in climbing from every node to its root.
    pub climbing: f64,
}

impl Counts {
    /// The number of connections, saturating.
    pub fn entries(&self) -> usize {
        usize::try_from(self.connections).unwrap_or(usize::MAX)
    }

    /// Fails if `carver` is short, or 32-bit offsets cannot number both levels of each connection.
    pub fn fit(&self, carver: &Carver<'_>, argument: &'static str) -> Result<()> {
        carver.finish(argument)?;
        if self.connections < u64::from(u32::MAX / 2) { Ok(()) } else { Err(Error::invalid(argument, Fault::TooLarge)) }
    }
}

/// The elimination tree of an order. A node's rank is its place in a postorder of that tree, and
/// all arrays but `rank` go by rank.
pub(crate) struct Shape<'a> {
    pub adjacency: Adjacency<'a>,
    pub order: &'a mut [u32],
    rank: &'a mut [u32],
    parent: &'a mut [u32],
    depth: &'a mut [u32],
    oldest: &'a mut [u32],
    /// The sizes of the sets.
    pub size: &'a mut [u32],
    link: &'a mut [u32],
}

impl<'a> Shape<'a> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize, arcs: usize) -> Self {
        Self {
            adjacency: Adjacency::carve(carver, nodes, arcs),
            order: carver.take(nodes),
            rank: carver.take(nodes),
            parent: carver.take(nodes),
            depth: carver.take(nodes),
            oldest: carver.take(nodes),
            size: carver.take(nodes),
            link: carver.take(nodes),
        }
    }

    /// Fills the adjacency, after which the caller fills `order`.
    pub fn connect<T: Number>(&mut self, graph: &Graph<'_, T>) {
        self.adjacency.fill(graph, |tail, head| graph.is_transit(tail) || graph.is_transit(head), self.link);
    }

    /// Builds the tree of `order`, with the no_transit nodes moved to the front.
    pub fn analyse(&mut self, no_transit: Option<&[u8]>) -> Counts {
        if let Some(flags) = no_transit {
            self.link.copy_from_slice(self.order);
            let group = |transit: bool| self.link.iter().filter(move |&&node| (flags[node as usize] == 0) == transit);
            self.order.iter_mut().zip(group(false).chain(group(true))).for_each(|(entry, &node)| *entry = node);
        }
        self.order.iter().zip(0..).for_each(|(&node, rank)| self.rank[node as usize] = rank);
        self.find_parents();
        self.postorder();
        self.count_members();
        let mut counts = Counts::default();
        for rank in (0..self.order.len()).rev() {
            self.depth[rank] = self.depth.get(self.parent[rank] as usize).map_or(0, |depth| depth + 1);
            let size = f64::from(self.size[rank]);
            counts.connections += u64::from(self.size[rank]);
            counts.height = counts.height.max(self.depth[rank] as usize + 1);
            counts.eliminating += size * (size - 1.0);
            counts.climbing += size * f64::from(rank as u32 + 1 - self.oldest[rank]);
        }
        counts
    }

    /// Each node adopts the roots of the trees that hold its earlier neighbours (Liu, 1986).
    fn find_parents(&mut self) {
        for (&node, rank) in self.order.iter().zip(0..) {
            (self.parent[rank as usize], self.link[rank as usize]) = (NONE, NONE);
            for &other in self.adjacency.around(node as usize) {
                let mut below = self.rank[other as usize];
                while below < rank {
                    let above = core::mem::replace(&mut self.link[below as usize], rank);
                    if above == NONE {
                        self.parent[below as usize] = rank;
                    }
                    below = above;
                }
            }
        }
    }

    /// Renumbers so that each subtree is a range that ends at its root. No set changes.
    fn postorder(&mut self) {
        let nodes = self.order.len();
        let (subtree, moved, vacant) = (&mut *self.size, &mut *self.link, &mut *self.depth);
        subtree.fill(1);
        for rank in (0..nodes).filter(|&rank| self.parent[rank] != NONE) {
            subtree[self.parent[rank] as usize] += subtree[rank];
        }
        let mut vacant_for_roots = nodes as u32;
        for rank in (0..nodes).rev() {
            let end = vacant.get_mut(self.parent[rank] as usize).unwrap_or(&mut vacant_for_roots);
            moved[rank] = *end - 1;
            *end -= subtree[rank];
            self.oldest[moved[rank] as usize] = *end;
            vacant[rank] = moved[rank];
        }
        vacant.copy_from_slice(self.parent);
        for rank in 0..nodes {
            self.parent[moved[rank] as usize] = moved.get(vacant[rank] as usize).copied().unwrap_or(NONE);
            self.rank[self.order[rank] as usize] = moved[rank];
        }
        self.rank.iter().zip(0..).for_each(|(&rank, node)| self.order[rank as usize] = node);
    }

    /// A node is a member of the sets on the tree paths from its earlier neighbours up to it. Each
    /// such neighbour adds one, the ancestor where two successive paths meet takes one away, and so
    /// does the node itself; the sum over a subtree is then the size of its root's set.
    fn count_members(&mut self) {
        let nodes = self.order.len();
        let (previous, group) = (&mut *self.depth, &mut *self.link);
        previous.fill(NONE);
        self.size.fill(0);
        group.iter_mut().zip(0..).for_each(|(entry, rank)| *entry = rank);
        for rank in 0..nodes {
            for &other in self.adjacency.around(self.order[rank] as usize) {
                let member = self.rank[other as usize] as usize;
                if member < rank {
                    continue;
                }
                let meeting = match core::mem::replace(&mut previous[member], rank as u32) {
                    NONE => member,
                    earlier => leader(group, earlier as usize),
                };
                self.size[rank] = self.size[rank].wrapping_add(1);
                self.size[meeting] = self.size[meeting].wrapping_sub(1);
            }
            if self.parent[rank] != NONE {
                group[rank] = self.parent[rank];
                self.size[group[rank] as usize] = self.size[group[rank] as usize].wrapping_add(self.size[rank]);
            }
        }
    }

    /// Lists the sets into `words`, which has [`Pattern::words`] entries.
    pub fn write<'w, T: Number>(&mut self, graph: &Graph<'_, T>, height: usize, words: &'w mut [u32]) -> Pattern<'w> {
        let nodes = self.order.len();
        let mut rest = &mut *words;
        for array in [&*self.order, self.rank, self.parent, self.depth, self.oldest] {
            let (copy, after) = rest.split_at_mut(nodes);
            copy.copy_from_slice(array);
            rest = after;
        }
        let (first, rest) = rest.split_at_mut(nodes + 1);
        let (slot, member) = rest.split_at_mut(graph.arcs());
        self.list_members(first, member);
        for tail in 0..nodes {
            for arc in graph.star(tail) {
                let head = graph.head(arc);
                let (from, to) = (self.rank[tail] as usize, self.rank[head] as usize);
                let (low, high) = (from.min(to), from.max(to));
                let set = &member[first[low] as usize..first[low + 1] as usize];
                let at = first[low] as usize + set.partition_point(|&depth| depth < self.depth[high]);
                let left_out = head == tail || !(graph.is_transit(tail) || graph.is_transit(head));
                slot[arc] = if left_out { NONE } else { (if from < to { at } else { member.len() + at }) as u32 };
            }
        }
        Pattern::of(words, nodes, graph.arcs(), height)
    }

    fn list_members(&mut self, first: &mut [u32], member: &mut [u32]) {
        let nodes = self.order.len();
        first[0] = 0;
        (0..nodes).for_each(|rank| first[rank + 1] = first[rank] + self.size[rank]);
        let (vacant, last) = (&mut *self.oldest, &mut *self.link);
        vacant.copy_from_slice(&first[..nodes]);
        last.fill(NONE);
        for rank in (0..nodes as u32).rev() {
            for &other in self.adjacency.around(self.order[rank as usize] as usize) {
                let mut below = self.rank[other as usize] as usize;
                while below < rank as usize && last[below] != rank {
                    member[vacant[below] as usize] = self.depth[rank as usize];
                    (vacant[below], last[below]) = (vacant[below] + 1, rank);
                    below = self.parent[below] as usize;
                }
            }
        }
    }
}

/// The root of a union-find tree, with path halving.
fn leader(group: &mut [u32], mut node: usize) -> usize {
    while group[node] as usize != node {
        group[node] = group[group[node] as usize];
        node = group[node] as usize;
    }
    node
}

/// The finished analysis. All arrays but `rank` and `slot` go by rank.
#[derive(Clone, Copy)]
pub(crate) struct Pattern<'a> {
    pub order: &'a [u32],
    pub rank: &'a [u32],
    pub parent: &'a [u32],
    pub depth: &'a [u32],
    /// The lowest rank in the subtree.
    pub oldest: &'a [u32],
    first: &'a [u32],
    /// For each arc, its place among the levels of a factor, or `NONE`.
    pub slot: &'a [u32],
    /// The depths of each set's members, ascending.
    pub member: &'a [u32],
    pub height: usize,
}

impl<'a> Pattern<'a> {
    pub const fn words(nodes: usize, arcs: usize, entries: usize) -> usize {
        nodes.saturating_mul(6).saturating_add(1).saturating_add(arcs).saturating_add(entries)
    }

    pub fn of(mut words: &'a [u32], nodes: usize, arcs: usize, height: usize) -> Self {
        let [order, rank, parent, depth, oldest, first, slot] = [nodes, nodes, nodes, nodes, nodes, nodes + 1, arcs]
            .map(|count| words.split_off(..count).unwrap_or_default());
        Self { order, rank, parent, depth, oldest, first, slot, member: words, height }
    }

    #[inline(always)]
    pub fn set(&self, rank: usize) -> Range<usize> {
        self.first[rank] as usize..self.first[rank + 1] as usize
    }

    /// `rank` and its ancestors, each with its depth.
    #[inline(always)]
    pub fn chain(&self, mut rank: usize) -> impl Iterator<Item = (usize, usize)> {
        (0..=self.depth[rank] as usize).rev().map(move |depth| {
            let own = rank;
            rank = self.parent[own] as usize;
            (own, depth)
        })
    }
}
