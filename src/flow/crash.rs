//! A first basis in which each node hangs on its cheapest path to a demand, by Dijkstra's method.
//!
//! Many pivots of a cold start would only grow such paths, one arc at a time. Any forest is correct,
//! so capacities are ignored, negative costs count as zero, and dear arcs are not looked at.

use super::Amount;
use super::simplex::Simplex;
use super::tree::Price;
use crate::number::Scalar;
use crate::queue::{Heap, NONE};
use crate::work::Unchecked;

/// The cheapest arcs to search, per node. More gave no fewer pivots on NETGEN networks.
const ARCS_PER_NODE: usize = 4;

/// The first penalty, as a share of the mean distance from a source to its nearest demand. A route
/// pays once it is cheaper than two penalties.
const OPENING_SHARE: f64 = 0.7;

impl<T: Amount, C: Price> Simplex<'_, '_, T, C> {
    /// Turns a cleared basis into the forest, in `tree.path`, and chooses the first penalty.
    pub fn crash(&mut self) {
        self.list_moves();
        self.tree.potential.fill(C::ZERO);
        self.moves.sift(self.tree.potential, ARCS_PER_NODE.saturating_mul(self.model.nodes));
        self.grow_forest();
        let (mut total, mut count) = (0.0, 0.0);
        for (node, &distance) in self.tree.potential[..self.model.nodes].iter().enumerate() {
            if distance < C::TOP && self.model.supply(node) > C::Flow::ZERO {
                (total, count) = (total + distance.to_f64(), count + 1.0);
            }
        }
        // With a negative cost, a low penalty could make a cycle through the root pay without limit.
        let rises = total > 0.0 && !self.model.network.facts.has_negative_cost;
        self.opening =
            Some(if rises { self.model.penalty_above(OPENING_SHARE * total / count) } else { self.model.penalty });
    }

    /// Leaves the distances in `tree.potential`.
    #[allow(unsafe_code)]
    fn grow_forest(&mut self) {
        let (distance, parent, [entering, nodes, places]) = self.tree.as_scratch();
        self.moves.chain_by_end(entering);
        // SAFETY: these arrays have an entry for each node of the model, which is all that moves name.
        // A node is pushed when it gets its first distance, and lowered only before it is popped, as no
        // length is negative.
        let (mut heap, distance) = unsafe { (Heap::new(nodes, places), Unchecked::of_mut(distance)) };
        distance.fill(C::TOP);
        for node in (0..self.model.nodes).filter(|&node| self.model.supply(node) < C::Flow::ZERO) {
            // Every source is next to the spare node, which would tell nothing of the way to a demand.
            if node < self.model.network.nodes() {
                distance[node] = C::ZERO;
                heap.update(node, false, distance);
            }
        }
        while let Some(node) = heap.pop(distance) {
            let (mut slot, here) = (entering[node], distance[node]);
            while slot != NONE {
                let chained = self.moves.get(slot as usize);
                let (offer, known) = (here + chained.cost.greater(C::ZERO), distance[chained.from]);
                if offer < known {
                    (distance[chained.from], parent[chained.from]) = (offer, chained.label);
                    heap.update(chained.from, known < C::TOP, distance);
                }
                slot = chained.to as u32;
            }
        }
    }
}
