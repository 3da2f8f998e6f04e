//! Reading the answer off the final tree: flows, potentials, and the nodes that block.

use super::Amount;
use super::careful::LOW;
use super::model::{arc_of, is_backward};
use super::simplex::Simplex;
use super::sum::Sum;
use super::tree::Price;
use crate::number::{Length, Scalar};
use crate::status::{Error, Result, Status};

/// What came of writing the flows.
pub(super) struct Written<F> {
    pub cost: Sum,
    /// What the artificial arcs still bring to nodes or, if that is more, take from them.
    pub shortfall: F,
    /// Whether the nodes that [`Simplex::write_blocking`] would list hold more than rounding between them.
    pub blocks: bool,
    /// Whether every flow is within the caller's type.
    pub fits: bool,
    /// Whether rounding in the pivots hid that a tree arc is beyond a bound.
    pub drifted: bool,
}

impl<T: Amount, C: Price> Simplex<'_, '_, T, C> {
    /// Computes the flows from the basis alone, so that they carry no rounding from the pivots.
    #[inline(never)]
    pub fn write_flows(&mut self, flows: &mut [T]) -> Written<C::Flow> {
        let (model, zero) = (self.model, C::Flow::ZERO);
        let (mut cost, mut fits, mut drifted) = (Sum::default(), true, false);
        flows.fill(T::ZERO);
        let mut write = |arc: usize, flow: C::Flow| {
            let Some(place) = flows.get_mut(arc) else { return };
            let narrowed = T::narrow(flow);
            (*place, fits) = (narrowed.unwrap_or(T::ZERO), fits && narrowed.is_some());
            if flow != zero || model.network.is_piecewise() {
                cost.add_cost(&model.network, arc, flow);
            }
        };
        self.find_excess(&mut write);
        let (mut node, mut lacking, mut stranded, mut held) = (self.tree.root(), zero, zero, zero);
        for _ in 0..model.nodes {
            node = self.tree.previous(node);
            let label = self.tree.label[node];
            let (from, to) = model.ends(label);
            let excess = self.scratch[from];
            if model.is_artificial(label) {
                lacking -= if excess < -self.slack { excess } else { zero };
                stranded += if excess > self.slack { excess } else { zero };
                held += if is_backward(label) { zero } else { excess };
                continue;
            }
            self.scratch[to] += excess;
            let (arc, flow) = (arc_of(label), if is_backward(label) { zero - excess } else { excess });
            let segment = self.levels.level(arc);
            let within = flow.greater(model.breakpoint(arc, segment)).lesser(model.breakpoint(arc, segment + 1));
            drifted |= (flow - within).magnitude() > self.slack;
            write(arc, within);
        }
        fits &= !self.is_beyond_range();
        let blocks = held > self.slack * C::Flow::from_f64(0.5);
        Written { cost, shortfall: lacking.greater(stranded), blocks, fits, drifted }
    }

    /// Lists the nodes below the artificial arcs that feed none, and returns their number. At the
    /// end of routing no move leads out of them.
    pub fn write_blocking(&mut self, proof: Option<&mut [i32]>) -> usize {
        let (mut node, mut blocks) = (self.tree.root(), false);
        for _ in 0..self.model.nodes {
            node = self.tree.next(node);
            let label = self.tree.label[node];
            if self.model.is_artificial(label) {
                blocks = !is_backward(label);
            }
            self.tree.path[self.model.ends(label).0] = blocks.into();
        }
        let network = &self.model.network;
        let members = (0..network.nodes()).filter(|&node| self.tree.path[node] == 1);
        if let Some(proof) = proof {
            proof.iter_mut().zip(members.clone()).for_each(|(place, node)| *place = network.base.index(node));
        }
        members.count()
    }

    /// Writes the potentials of an optimal tree, the spare node's being zero. Returns whether they fit.
    pub fn write_potentials(&mut self, potentials: &mut [T::Total]) -> bool {
        let (model, root) = (&self.model, self.tree.root());
        let name = |node: usize| model.ends(self.tree.label[node]).0;
        // Every child of the root has the same potential, as no artificial arc feeds a node any more.
        let spare = if model.network.surplus { (0..root).find(|&node| name(node) == root - 1) } else { None };
        let origin = spare.unwrap_or(self.tree.next(root));
        let mut fits = true;
        for node in 0..root {
            let mut value = self.tree.reduced(node, origin, C::ZERO);
            if C::IS_FLOAT {
                value = (value + C::from_f64(self.fine[node][LOW] - self.fine[origin][LOW])) / model.scale;
            }
            if let Some(place) = potentials.get_mut(name(node)) {
                let narrowed = T::Total::narrow(value);
                (*place, fits) = (narrowed.unwrap_or(T::Total::ZERO), fits && narrowed.is_some());
            }
        }
        fits
    }

    /// The tree's potentials do not fit, but others may prove `flows` optimal. Finds the highest such
    /// by Bellman and Ford's passes, from the top of the type's range.
    #[cold]
    #[inline(never)]
    pub fn squeeze_potentials(&mut self, flows: &[T], potentials: &mut [T::Total]) -> Result<()> {
        let (network, overflow) = (&self.model.network, Err(Error::about(Status::Overflow, "potential")));
        if C::IS_FLOAT {
            return overflow;
        }
        // With a surplus, a source that sends something is at least at zero, and one that keeps
        // something at most.
        let sent = &mut *self.scratch;
        sent.fill(C::Flow::ZERO);
        for (arc, flow) in flows.iter().enumerate() {
            let (tail, head) = network.ends(arc);
            sent[tail] += flow.cast();
            sent[head] -= flow.cast();
        }
        let is_source = |node: usize| network.surplus && network.supply[node] > T::ZERO;
        for (node, potential) in potentials.iter_mut().enumerate() {
            let keeps = is_source(node) && sent[node] < network.supply[node].cast();
            *potential = if keeps { T::Total::ZERO } else { T::Total::TOP - T::Total::ONE };
        }
        let mut changed = true;
        while core::mem::take(&mut changed) {
            for (arc, &flow) in flows.iter().enumerate() {
                let (tail, head) = network.ends(arc);
                let (behind, ahead) = network.slopes(arc, flow, T::ZERO);
                let moves =
                    [ahead.map(|cost| (tail, head, cost.to_i128())), behind.map(|cost| (head, tail, -cost.to_i128()))];
                for (from, to, cost) in moves.into_iter().flatten() {
                    let bound = potentials[from].to_i128() + cost;
                    if bound < potentials[to].to_i128() {
                        let Some(lower) = T::Total::narrow(bound) else { return overflow };
                        (potentials[to], changed) = (lower, true);
                    }
                }
            }
        }
        let too_low = |node: usize| is_source(node) && sent[node] > C::Flow::ZERO && potentials[node] < T::Total::ZERO;
        if (0..network.nodes()).any(too_low) { overflow } else { Ok(()) }
    }
}
