//! The basis. Each node owns one basic column, whose other end is the node's parent.
//!
//! Following parents leads to the root or into a cycle. One node of each cycle, its top, hangs
//! under the root instead and remembers where its column `closes`; so the whole basis is one tree,
//! threaded in preorder. A cycle always runs in the direction in which its gain is at most 1 in
//! size, so that rounding errors shrink on the way round.

use super::columns::{Columns, Own};
use crate::queue::NONE;
use crate::work::{Carver, Plain};

/// What a walk along the thread reads.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Link {
    /// A need at the node passes this multiple of itself to the far end of the node's column.
    pub ratio: f64,
    /// The node's potential is this plus `ratio` times that of the far end.
    pub offset: f64,
    pub parent: u32,
    pub depth: u32,
    pub next: u32,
    pub previous: u32,
}

/// A basic column and its flow, counted from the bound that the column's flip stands for.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub(super) struct Basic {
    pub flow: f64,
    /// The flow's share of an infinitesimal change of the supplies, which breaks ties.
    pub tie: f64,
    pub capacity: f64,
    /// One over the column's entry at its node.
    pub inverse: f64,
    /// During a pivot, how fast the flow falls; otherwise zero.
    pub rate: f64,
    /// At a top, one over one minus the cycle's gain.
    pub damping: f64,
    pub column: u32,
    /// At a top, the far end of the column; otherwise `NONE`.
    pub closes: u32,
}

// SAFETY: plain numbers with no gaps.
#[allow(unsafe_code)]
unsafe impl Plain for Link {}
// SAFETY: plain numbers with no gaps.
#[allow(unsafe_code)]
unsafe impl Plain for Basic {}

/// Each array ends with an entry for the root, whose potential is zero.
pub(super) struct Forest<'a> {
    pub link: &'a mut [Link],
    pub basic: &'a mut [Basic],
    pub potential: &'a mut [f64],
    stem: &'a mut [u32],
}

impl<'a> Forest<'a> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize) -> Self {
        let count = nodes.saturating_add(1);
        Self {
            link: carver.take(count),
            basic: carver.take(count),
            potential: carver.take(count),
            stem: carver.take(count),
        }
    }

    #[inline(always)]
    pub fn root(&self) -> usize {
        self.link.len() - 1
    }

    #[inline(always)]
    pub fn parent(&self, node: usize) -> usize {
        self.link[node].parent as usize
    }

    /// Gives `node` a column that has an entry there. The far end becomes its parent.
    #[inline]
    pub fn assign(&mut self, columns: &Columns<'_>, node: usize, (column, flow, tie): (u32, f64, f64)) {
        let (data, capacity) = (&columns.list[column as usize], columns.capacity[column as usize]);
        let own = usize::from(data.ends[0] != node as u32);
        let inverse = 1.0 / data.entries[own];
        let link = &mut self.link[node];
        (link.ratio, link.offset, link.parent) =
            (-data.entries[1 - own] * inverse, -data.cost * inverse, data.ends[1 - own]);
        self.basic[node] = Basic { flow, tie, capacity, inverse, rate: 0.0, damping: 0.0, column, closes: NONE };
    }

    /// The column of `node`, as [`Self::assign`] takes it.
    #[inline]
    pub fn carried(&self, node: usize) -> (u32, f64, f64) {
        (self.basic[node].column, self.basic[node].flow, self.basic[node].tie)
    }

    /// The gain of the cycle of parents through `node`, and its potential at a gain of zero.
    fn around(&self, node: usize) -> (f64, f64) {
        let (mut gain, mut sum, mut at) = (1.0, 0.0, node);
        loop {
            sum += gain * self.link[at].offset;
            gain *= self.link[at].ratio;
            at = self.parent(at);
            if at == node {
                return (gain, sum);
            }
        }
    }

    /// Makes `node` the top of the cycle of parents through it, and gives it its potential.
    fn open_cycle(&mut self, node: usize) {
        let (gain, sum) = self.around(node);
        let (root, basic) = (self.root() as u32, &mut self.basic[node]);
        (basic.closes, basic.damping) = (core::mem::replace(&mut self.link[node].parent, root), 1.0 / (1.0 - gain));
        self.potential[node] = sum * basic.damping;
    }

    #[inline(always)]
    fn join(&mut self, before: usize, after: usize) {
        self.link[before].next = after as u32;
        self.link[after].previous = before as u32;
    }

    /// Sets the depth and the potential of `node` from its parent's.
    #[inline(always)]
    fn descend(&mut self, node: usize) {
        let Link { ratio, offset, parent, .. } = self.link[node];
        self.link[node].depth = self.link[parent as usize].depth + 1;
        self.potential[node] = offset + ratio * self.potential[parent as usize];
    }

    /// [`Self::descend`] for a node that may be a top.
    fn hang(&mut self, node: usize) {
        if self.basic[node].closes == NONE { self.descend(node) } else { self.link[node].depth = 1 }
    }

    /// Whether `node` is in the subtree of `ancestor`.
    #[inline]
    pub fn is_under(&self, mut node: usize, ancestor: usize) -> bool {
        let depth = self.link[ancestor].depth;
        while self.link[node].depth > depth {
            node = self.parent(node);
        }
        node == ancestor
    }

    /// Drops the column of `cut` and holds its subtree by `entering` at `start`, which is in it. The
    /// columns in between pass to their other ends. With `closing`, so is the far end of `entering`.
    pub fn rehang(
        &mut self,
        columns: &Columns<'_>,
        cut: usize,
        start: usize,
        entering: (u32, f64, f64),
        closing: bool,
    ) {
        let (mut node, mut carried, mut length) = (start, entering, 0);
        loop {
            let (old, above) = (self.carried(node), self.parent(node));
            self.assign(columns, node, carried);
            self.stem[length] = node as u32;
            length += 1;
            if node == cut {
                break;
            }
            (node, carried) = (above, old);
        }
        if closing {
            self.open_cycle(start);
        }
        self.rethread(length);
    }

    /// The new preorder is each stem node's old subtree without that of the stem node before it. One
    /// walk finds those pieces by their old depths, and sets the new depths and potentials.
    fn rethread(&mut self, length: usize) {
        let start = self.stem[0] as usize;
        let before = self.link[self.stem[length - 1] as usize].previous as usize;
        let (mut last, mut done, mut after) = (start, usize::MAX, 0);
        for place in 0..length {
            let stem = self.stem[place] as usize;
            let depth = self.link[stem].depth;
            if place > 0 {
                self.join(last, stem);
            }
            self.hang(stem);
            last = stem;
            loop {
                let mut node = self.link[last].next as usize;
                if node == done {
                    node = after;
                    self.join(last, node);
                }
                if self.link[node].depth <= depth {
                    (done, after) = (stem, node);
                    break;
                }
                self.descend(node);
                last = node;
            }
        }
        let under = self.parent(start);
        self.join(before, after);
        self.join(last, self.link[under].next as usize);
        self.join(under, start);
    }

    /// Derives everything but the flows from each node's column. A cycle whose gain is 1 loses one.
    pub fn rebuild(&mut self, columns: &Columns<'_>) {
        let root = self.root();
        self.link[root] =
            Link { ratio: 0.0, offset: 0.0, parent: root as u32, depth: 0, next: root as u32, previous: root as u32 };
        (self.basic[root], self.potential[root]) = (Basic::default(), 0.0);
        for node in 0..root {
            self.assign(columns, node, (self.basic[node].column, 0.0, 0.0));
            self.link[node].depth = NONE;
        }
        // Until a node is threaded, `next` names the node from which it was reached.
        self.link[..root].iter_mut().for_each(|link| link.next = NONE);
        for start in 0..root {
            let mut node = start;
            while self.link[node].next == NONE {
                self.link[node].next = start as u32;
                node = self.parent(node);
            }
            if node != root && self.link[node].next == start as u32 {
                self.settle_cycle(columns, node);
            }
        }
        for start in 0..root {
            let (mut node, mut length) = (start, 0);
            while self.link[node].depth == NONE {
                self.stem[length] = node as u32;
                (node, length) = (self.parent(node), length + 1);
            }
            for place in (0..length).rev() {
                let node = self.stem[place] as usize;
                self.join(node, self.link[self.parent(node)].next as usize);
                self.join(self.parent(node), node);
                self.hang(node);
            }
        }
    }

    /// Whether rounding has let a pivot close a cycle whose gain counts as 1.
    pub fn is_singular(&self, columns: &Columns<'_>) -> bool {
        self.basic.iter().any(|basic| basic.damping.abs() * columns.care.cancelled >= 2.0)
    }

    /// Takes in new costs and capacities, and clears the rates. The flows stay.
    pub fn reprice(&mut self, columns: &Columns<'_>) {
        let root = self.root();
        for (link, basic) in self.link[..root].iter_mut().zip(&mut *self.basic) {
            let column = basic.column as usize;
            (link.offset, basic.capacity) = (-columns.list[column].cost * basic.inverse, columns.capacity[column]);
            basic.rate = 0.0;
        }
        let mut node = self.link[root].next as usize;
        while node != root {
            if self.basic[node].closes == NONE {
                self.descend(node);
            } else {
                self.link[node].parent = self.basic[node].closes;
                self.open_cycle(node);
            }
            node = self.link[node].next as usize;
        }
    }

    fn settle_cycle(&mut self, columns: &Columns<'_>, top: usize) {
        let gain = self.around(top).0;
        if (1.0 - gain).abs() <= columns.care.cancelled / 2.0 {
            return self.assign(columns, top, (columns.own(Own::Excess, top) as u32, 0.0, 0.0));
        }
        if gain.abs() > 1.0 {
            let (mut node, mut carried) = (self.parent(top), self.carried(top));
            loop {
                let (old, above) = (self.carried(node), self.parent(node));
                self.assign(columns, node, carried);
                if node == top {
                    break;
                }
                (node, carried) = (above, old);
            }
        }
        self.open_cycle(top);
    }
}
