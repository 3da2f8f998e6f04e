//! The improved method of Hu (Defenderfer, 1976, sections IV and V).
//!
//! Breadth-first layers make the matrix block-tridiagonal. A forward and a backward sweep finish
//! the three diagonals of blocks, and each far block is one product through the smallest layer
//! between its row and its column. Thin layers bring the cost down from n^3 toward n^2.

use core::ops::Range;

use super::all_pairs::Job;
use super::order::{Adjacency, breadth_first};
use super::square::Square;
use crate::control::Meter;
use crate::number::Number;
use crate::queue::NONE;
use crate::status::Result;
use crate::work::Carver;

/// The most searches spent on finding a node at the rim of a component.
const RIM_SEARCHES: usize = 4;

/// The nodes in layer order, and where each layer starts.
#[derive(Clone, Copy)]
pub(super) struct Layers<'a> {
    pub order: &'a [u32],
    /// Ascends to the number of nodes, and then stays there.
    start: &'a [u32],
}

pub(super) struct Scratch<'a, T> {
    place: &'a mut [u32],
    no_transit: &'a mut [u8],
    row: &'a mut [T],
}

impl<'a, T: Number> Scratch<'a, T> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize) -> Self {
        Self { place: carver.take(nodes), no_transit: carver.take(nodes), row: carver.take(nodes) }
    }
}

impl<'a> Layers<'a> {
    pub const fn words(nodes: usize) -> usize {
        nodes.saturating_mul(2).saturating_add(1)
    }

    pub fn of(words: &'a [u32]) -> Self {
        let (order, start) = words.split_at(words.len() / 2);
        Self { order, start }
    }

    /// Lays each component out from a node at its rim. `hops` is scratch, with an entry per node.
    pub fn build(adjacency: &Adjacency<'_>, words: &'a mut [u32], hops: &mut [u32]) -> Self {
        let nodes = adjacency.nodes();
        let (order, start) = words.split_at_mut(nodes);
        hops.fill(NONE);
        start.fill(nodes as u32);
        let (mut placed, mut layers) = (0, 0);
        for seed in 0..nodes {
            if hops[seed] != NONE {
                continue;
            }
            let queue = &mut order[placed..];
            let size = breadth_first(adjacency, seed, hops, queue);
            for _ in 1..RIM_SEARCHES {
                queue[..size].iter().for_each(|&node| hops[node as usize] = NONE);
                breadth_first(adjacency, queue[size - 1] as usize, hops, queue);
            }
            for at in 0..size {
                if at == 0 || hops[queue[at] as usize] != hops[queue[at - 1] as usize] {
                    start[layers] = (placed + at) as u32;
                    layers += 1;
                }
            }
            placed += size;
        }
        Self { order, start }
    }

    pub fn count(&self) -> usize {
        self.start.partition_point(|&start| (start as usize) < self.order.len())
    }

    pub fn layer(&self, layer: usize) -> Range<usize> {
        self.start[layer] as usize..self.start[layer + 1] as usize
    }

    /// Additions and comparisons, by the report's formula.
    pub fn operations(&self) -> f64 {
        let size = |layer: usize| self.layer(layer).len() as f64;
        let mut additions = 0.0;
        for layer in 0..self.count() {
            let (own, before) = (size(layer), layer.checked_sub(1).map_or(0.0, size));
            additions += own * (own * own + 3.0 * before * (own + before));
            for upward in [false, true] {
                self.far_blocks(layer, upward, |via, columns| {
                    additions += own * via.len() as f64 * columns.len() as f64
                });
            }
        }
        2.0 * additions
    }

    /// Gives `each` the far columns on one side of `layer`, nearest first, with the smallest layer
    /// between. Blocks that share that layer come together.
    fn far_blocks(&self, layer: usize, upward: bool, mut each: impl FnMut(Range<usize>, Range<usize>)) {
        let reach = if upward { self.count() - 1 - layer } else { layer };
        let at = |gap: usize| self.layer(if upward { layer + gap } else { layer - gap });
        let mut via = 1;
        for gap in 2..=reach {
            if gap == reach || at(gap).len() < at(via).len() {
                let (near, far) = (at(via + 1), at(gap));
                each(at(via), near.start.min(far.start)..near.end.max(far.end));
                via = gap;
            }
        }
    }

    /// Fills `square` with the levels of all pairs, in the caller's node order.
    pub fn solve<T: Number>(
        &self,
        Job { graph, scale, square, meter, .. }: &mut Job<'_, '_, T>,
        Scratch { place, no_transit, row }: Scratch<'_, T>,
    ) -> Result<()> {
        for (at, &node) in self.order.iter().enumerate() {
            (place[node as usize], no_transit[at]) = (at as u32, u8::from(!graph.is_transit(node as usize)));
        }
        let (nodes, leading) = (square.nodes, square.leading);
        let mut layered = Square::new(square.cells, nodes, leading, Some(no_transit));
        layered.load(graph, scale, |node| place[node] as usize);
        self.close(&mut layered, meter)?;
        for at in 0..nodes {
            let line = square.row_mut(at);
            row.copy_from_slice(line);
            line.iter_mut().zip(&*place).for_each(|(entry, &from)| *entry = row[from as usize]);
        }
        // Each cycle of the permutation moves up by one, and `place` records what is in place.
        for first in 0..nodes {
            row.copy_from_slice(square.row(first));
            let mut hole = first;
            while place[hole] as usize != first {
                let from = core::mem::replace(&mut place[hole], hole as u32) as usize;
                square.cells.copy_within(from * leading..from * leading + nodes, hole * leading);
                hole = from;
            }
            place[hole] = hole as u32;
            square.row_mut(hole).copy_from_slice(row);
        }
        Ok(())
    }

    fn close<T: Number>(&self, square: &mut Square<'_, T>, meter: &mut Meter<'_>) -> Result<()> {
        // Carries what the diagonal block of `done` knows over to its neighbour `near`.
        let carry = |square: &mut Square<'_, T>, done: usize, near: usize| {
            let (done, near) = (self.layer(done), self.layer(near));
            square.multiply(near.clone(), done.clone(), done.clone());
            square.multiply(done.clone(), done.clone(), near.clone());
            square.multiply(near.clone(), done, near);
        };
        let count = self.count();
        for layer in 0..count {
            if layer > 0 {
                carry(square, layer - 1, layer);
            }
            square.floyd(self.layer(layer), meter)?;
        }
        for layer in (1..count).rev() {
            meter.advance(self.layer(layer).len())?;
            carry(square, layer, layer - 1);
        }
        // A block needs the rows of the layer between, so those that lie toward it go first.
        let rounds = (0..count).map(|layer| (layer, false)).chain((0..count).rev().map(|layer| (layer, true)));
        for (layer, upward) in rounds {
            meter.advance(self.layer(layer).len())?;
            self.far_blocks(layer, upward, |via, columns| square.multiply(self.layer(layer), via, columns));
        }
        Ok(())
    }
}
