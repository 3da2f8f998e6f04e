//! Potentials and negative cycles, by Bellman's method started at every node (Johnson, 1977), in
//! O(nm) time at worst.
//!
//! Unlike a tree's search it takes a dense matrix too, and labels of any type. A no_transit node has
//! potential zero as a tail, since paths only start there, and its label as a head.

use super::network::Network;
use crate::control::Meter;
use crate::graph::Base;
use crate::number::{Number, Scalar};
use crate::queue::{Deque, NONE};
use crate::status::{Error, Result, Status};
use crate::tree::{CycleWatch, list_cycle};
use crate::work::Carver;

pub(super) struct Search<'a> {
    parent: &'a mut [u32],
    arc: &'a mut [u32],
    next: &'a mut [u32],
    walk: &'a mut [u32],
    queued: &'a mut [u8],
}

impl<'a> Search<'a> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize) -> Self {
        Self {
            parent: carver.take(nodes),
            arc: carver.take(nodes),
            next: carver.take(nodes),
            walk: carver.take(nodes),
            queued: carver.take(nodes),
        }
    }

    /// Fills `label` with the distances from `source`, or from the nearest of all nodes, or returns
    /// a node on a negative cycle. `extend` adds a length to a label, and may give up if the sum will
    /// not be under its third argument.
    #[inline(never)]
    pub fn correct<T: Number, L: Scalar>(
        &mut self,
        (network, source): (&impl Network<T>, Option<usize>),
        label: &mut [L],
        extend: impl Fn(L, T, L) -> L,
        meter: &mut Meter<'_>,
    ) -> Result<Option<usize>> {
        let (mut list, mut watch) = (Deque::new(self.next), CycleWatch::new(self.walk));
        label.fill(L::TOP);
        self.parent.fill(NONE);
        self.queued.fill(0);
        for node in source.map_or(0..network.nodes(), |source| source..source + 1) {
            (label[node], self.queued[node]) = (L::ZERO, 1);
            list.push_back(node);
        }
        while let Some(tail) = list.pop_front() {
            meter.advance(1)?;
            self.queued[tail] = 0;
            let (start, parent) = if network.is_transit(tail) { (label[tail], tail as u32) } else { (L::ZERO, NONE) };
            for (arc, head, length) in network.arcs_from(tail) {
                let offer = extend(start, length, label[head]);
                // A loop at a no_transit node lies on no path.
                if offer < label[head] && (head != tail || parent != NONE) {
                    (label[head], self.parent[head], self.arc[head]) = (offer, parent, arc as u32);
                    if self.queued[head] == 0 && network.is_transit(head) {
                        self.queued[head] = 1;
                        list.push_back(head);
                    }
                    if let Some(node) = watch.corrected(self.parent) {
                        return Ok(Some(node));
                    }
                }
            }
        }
        Ok(watch.look(self.parent))
    }

    /// The error for the cycle through `node` that [`Self::correct`] has just found.
    pub fn negative_cycle(&self, node: usize, (cycle, base): (Option<&mut [i32]>, Base)) -> Error {
        let count = list_cycle(self.parent, self.arc, node, cycle.unwrap_or_default(), base);
        Error::from(Status::NegativeCycle).counted(count)
    }
}
