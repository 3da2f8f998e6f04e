//! One commodity's spanning forest, as parent pointers with an order that puts parents first.

use crate::multiflow::network::Network;
use crate::queue::NONE;
use crate::work::Carver;

/// The forests of all commodities, one after another. A tree arc is known by its lower node.
pub(super) struct Forests<'a> {
    nodes: usize,
    /// `NONE` for a root.
    parent: &'a mut [u32],
    /// Twice the arc to the parent, plus one if it points down.
    label: &'a mut [u32],
    depth: &'a mut [u32],
    order: &'a mut [u32],
    /// The flow on the arc to the parent, above its lower bound.
    pub value: &'a mut [f64],
    /// Its infinitesimal part.
    pub tie: &'a mut [f64],
    /// Scratch: the sets of a forest being planted, and the path of a climb.
    leader: &'a mut [u32],
    stack: &'a mut [u32],
}

impl<'a> Forests<'a> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize, commodities: usize) -> Self {
        let all = nodes.saturating_mul(commodities);
        Self {
            nodes,
            parent: carver.take(all),
            label: carver.take(all),
            depth: carver.take(all),
            order: carver.take(all),
            value: carver.take(all),
            tie: carver.take(all),
            leader: carver.take(nodes),
            stack: carver.take(nodes),
        }
    }

    /// The arc above the node at `place`, and 1 if it points up or -1 if down.
    #[inline(always)]
    pub fn arc(&self, place: usize) -> (usize, f64) {
        let label = self.label[place];
        ((label >> 1) as usize, if label & 1 == 0 { 1.0 } else { -1.0 })
    }

    pub fn is_root(&self, place: usize) -> bool {
        self.parent[place] == NONE
    }

    /// The commodity's nodes that are not roots, each with its parent, parents first.
    #[inline]
    pub fn downwards(&self, commodity: usize) -> impl Iterator<Item = (usize, usize)> {
        let start = commodity * self.nodes;
        let links =
            self.order[start..][..self.nodes].iter().map(move |&node| (node, self.parent[start + node as usize]));
        links.filter(|&(_, parent)| parent != NONE).map(|(node, parent)| (node as usize, parent as usize))
    }

    /// Turns `value` from what each node must send into the flows that send it.
    pub fn route(&mut self, commodity: usize) {
        let start = commodity * self.nodes;
        for place in (start..start + self.nodes).rev() {
            let place = start + self.order[place] as usize;
            if self.parent[place] != NONE {
                self.value[start + self.parent[place] as usize] += self.value[place];
                self.value[place] *= self.arc(place).1;
            }
        }
    }

    /// Builds a forest from those of `arcs` that close no cycle with earlier ones.
    pub fn plant(&mut self, network: &Network<'_>, commodity: usize, arcs: impl Iterator<Item = usize>) {
        let start = commodity * self.nodes;
        self.parent[start..][..self.nodes].fill(NONE);
        self.leader.fill(NONE);
        // The smaller tree is the one turned over, which bounds the work by n log n.
        self.stack.fill(1);
        for arc in arcs {
            let (tail, head) = network.ends(arc);
            let (first, second) = (self.find(tail), self.find(head));
            if first != second {
                let turn_tail = self.stack[first] < self.stack[second];
                let (small, large) = if turn_tail { (first, second) } else { (second, first) };
                (self.leader[small], self.stack[large]) = (large as u32, self.stack[large] + self.stack[small]);
                self.hang(start, (arc, tail, head), turn_tail, NONE, [0.0; 2]);
            }
        }
        self.reorder(commodity);
    }

    fn find(&self, mut node: usize) -> usize {
        while self.leader[node] != NONE {
            node = self.leader[node] as usize;
        }
        node
    }

    /// Hangs one end of an arc from the other, turning over the path from it up to `top` or its root.
    fn hang(
        &mut self,
        start: usize,
        (arc, tail, head): (usize, usize, usize),
        by_tail: bool,
        top: u32,
        [value, tie]: [f64; 2],
    ) {
        let (mut node, above) = if by_tail { (tail as u32, head) } else { (head as u32, tail) };
        let mut link = (above as u32, (arc as u32) << 1 | u32::from(!by_tail), value, tie);
        while node != NONE {
            let place = start + node as usize;
            let old = (self.parent[place], self.label[place], self.value[place], self.tie[place]);
            (self.parent[place], self.label[place], self.value[place], self.tie[place]) = link;
            link = (node, old.1 ^ 1, old.2, old.3);
            node = if node == top { NONE } else { old.0 };
        }
    }

    /// Puts `arc`, with this value and tie, in the place of the tree arc at `place`, which is on its cycle.
    pub fn exchange(&mut self, network: &Network<'_>, place: usize, arc: usize, value: [f64; 2]) {
        let (commodity, (tail, head)) = (place / self.nodes, network.ends(arc));
        let start = commodity * self.nodes;
        let mut climber = start + tail;
        while self.depth[climber] > self.depth[place] {
            climber = start + self.parent[climber] as usize;
        }
        self.hang(start, (arc, tail, head), climber == place, (place - start) as u32, value);
        self.reorder(commodity);
    }

    fn reorder(&mut self, commodity: usize) {
        let part = commodity * self.nodes..(commodity + 1) * self.nodes;
        let (parent, depth, order) = (&self.parent[part.clone()], &mut self.depth[part.clone()], &mut self.order[part]);
        depth.fill(0);
        let mut count = 0;
        for first in 0..self.nodes {
            let (mut node, mut height) = (first as u32, 0);
            while node != NONE && depth[node as usize] == 0 {
                (self.stack[height], height, node) = (node, height + 1, parent[node as usize]);
            }
            let mut level = depth.get(node as usize).copied().unwrap_or(0);
            for &node in self.stack[..height].iter().rev() {
                level += 1;
                (depth[node as usize], order[count], count) = (level, node, count + 1);
            }
        }
    }

    /// Visits the tree arcs that take a unit back from the head of `arc` to its tail: each one's
    /// place, its arc, and the change in its flow.
    #[inline]
    pub fn cycle(&self, network: &Network<'_>, commodity: usize, arc: usize, mut visit: impl FnMut(usize, usize, f64)) {
        let (start, (tail, head)) = (commodity * self.nodes, network.ends(arc));
        let (mut deep, mut other, mut side) = (start + head, start + tail, 1.0);
        while deep != other {
            if self.depth[deep] < self.depth[other] {
                (deep, other, side) = (other, deep, -side);
            }
            let (arc, sign) = self.arc(deep);
            visit(deep, arc, side * sign);
            deep = start + self.parent[deep] as usize;
        }
    }
}
