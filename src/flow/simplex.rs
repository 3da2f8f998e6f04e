//! The primal network simplex (Helgason and Kennington, 1993), with the direct treatment of
//! piecewise-linear costs of RESBAS (Murthy and Helgason, 1993): an arc outside the tree rests on any
//! breakpoint, only the two segments beside it are priced, and a pivot stops at the next breakpoint.
//!
//! A pivot costs a block of prices, the cycle, and the smaller side of the cut.

use super::model::{Levels, Model, arc_of, forward, is_backward};
use super::moves::{Move, Moves};
use super::tree::{Pivot, Price, Tree};
use super::{Amount, Network};
use crate::control::Meter;
use crate::number::Scalar;
use crate::status::Status;
use crate::work::Carver;

/// Why the pivots ended.
#[derive(Clone, Copy)]
pub(super) enum End {
    /// No move lowers the cost.
    Optimal,
    /// `tree.path[..length]` holds the labels of a cycle that lowers it without limit.
    Unbounded { length: usize },
}

/// The arrays of a run.
pub(super) struct Parts<'w, C: Price> {
    pub tree: Tree<'w, C>,
    pub moves: Moves<'w, C>,
    pub levels: Levels<'w>,
    /// One value per node, for whichever step is running.
    pub scratch: &'w mut [C::Flow],
    /// For floats: see `careful.rs`.
    pub fine: &'w mut [[f64; 2]],
}

impl<'w, C: Price> Parts<'w, C> {
    /// `nodes` and `arcs` include the spare node and the slack arcs.
    pub const fn carve(carver: &mut Carver<'w>, nodes: usize, arcs: usize, piecewise: bool) -> Self {
        Self {
            tree: Tree::carve(carver, nodes),
            moves: Moves::carve(carver, arcs, piecewise),
            levels: Levels { narrow: carver.take_if(!piecewise, arcs), wide: carver.take_if(piecewise, arcs) },
            scratch: carver.take(nodes.saturating_add(1)),
            fine: carver.take_if(C::IS_FLOAT, nodes.saturating_add(1)),
        }
    }
}

pub(super) struct Simplex<'a, 'w, T, C: Price> {
    pub model: Model<'a, T, C>,
    pub tree: Tree<'w, C>,
    pub moves: Moves<'w, C>,
    pub levels: Levels<'w>,
    pub scratch: &'w mut [C::Flow],
    pub fine: &'w mut [[f64; 2]],
    /// The imbalance that counts as rounding; zero for integers.
    pub slack: C::Flow,
}

impl<'a, 'w, T: Amount, C: Price> Simplex<'a, 'w, T, C> {
    pub fn new(network: &Network<'a, T>, left_over: C::Flow, work: &'w mut [u8]) -> Self {
        let model = Model::new(network, left_over);
        let Parts { tree, moves, levels, scratch, fine } =
            Parts::carve(&mut Carver::new(work), model.nodes, model.arcs, network.is_piecewise());
        Self { model, tree, moves, levels, scratch, fine, slack: C::Flow::ZERO }
    }

    /// Pivots until no move is worth making. With floats that leaves the last digits to `polish`.
    pub fn iterate(&mut self, meter: &mut Meter<'_>) -> Result<End, Status> {
        // Float potentials are computed afresh before rounding can add up to the threshold: they
        // stay within 16 penalties, and each carries one error per ancestor and one per pivot.
        let period = self.model.nodes + 64;
        let threshold = -(self.model.penalty * C::ROUNDING) * C::from_i64(64 * period as i64);
        let mut age = 0;
        self.set_potentials(self.model.penalty);
        while let Some((slot, reduced)) = self.moves.select(self.tree.potential, threshold) {
            meter.advance(1)?;
            let from = self.moves.get(slot).from;
            match self.enter(slot) {
                Pivot::Unbounded { length } => return Ok(End::Unbounded { length }),
                Pivot::Saturated => {}
                Pivot::Exchanged { moved, .. } => self.tree.restore(moved, from, reduced),
            }
            if C::IS_FLOAT {
                age += 1;
                let drift = self.tree.potential[self.tree.root()].magnitude();
                if age >= period || drift > self.model.penalty * C::from_i64(8) {
                    self.set_potentials(self.model.penalty);
                    age = 0;
                }
            }
        }
        Ok(End::Optimal)
    }

    /// Pivots on the move in `slot`, and lists the moves of the arc that comes to rest.
    #[inline(always)]
    pub fn enter(&mut self, slot: usize) -> Pivot {
        let entering = self.moves.get(slot);
        let (arc, piecewise) = (arc_of(entering.label), self.model.network.is_piecewise());
        let segment =
            if piecewise { self.model.segment_ahead(entering.label, self.levels.level(arc)).unwrap_or(0) } else { 0 };
        let pivot = self.tree.pivot(entering.from, entering.to, entering.label, self.model.width(arc, segment));
        let (label, from, to) = match pivot {
            Pivot::Unbounded { .. } => return pivot,
            Pivot::Saturated => (entering.label, entering.from, entering.to),
            Pivot::Exchanged { label, from, to, .. } => (label, from, to),
        };
        self.levels.set(arc, segment, true);
        if piecewise {
            self.moves.withdraw(entering.label);
            self.moves.withdraw(entering.label ^ 1);
            if !self.model.is_artificial(label) {
                let level = self.levels.level(arc_of(label)) + usize::from(!is_backward(label));
                self.levels.set(arc_of(label), level, false);
                self.offer(label, from, to, level);
                self.offer(label ^ 1, to, from, level);
            }
        } else if self.model.is_artificial(label) {
            self.moves.remove(slot);
        } else {
            self.levels.set(arc_of(label), usize::from(!is_backward(label)), false);
            self.moves.set(slot, Move { from: to, to: from, label: label ^ 1, cost: self.model.cost(label ^ 1, 0) });
        }
        pivot
    }

    /// Lists a move of an arc that rests at `level`, if it has room.
    #[inline(always)]
    pub fn offer(&mut self, label: u32, from: usize, to: usize, level: usize) {
        if let Some(segment) = self.model.segment_ahead(label, level) {
            self.moves.push(Move { from, to, label, cost: self.model.cost(label, segment) });
        }
    }

    /// Lists the moves of all resting arcs. Neighbours in the caller's order tend to share a node, so
    /// several stretches of it are interleaved to give each block a wider choice.
    pub fn list_moves(&mut self) {
        self.moves.clear();
        let arcs = self.model.arcs;
        let stretch = arcs.div_ceil((arcs / self.model.nodes.max(1)).max(3));
        for offset in 0..stretch {
            for arc in (offset..arcs).step_by(stretch) {
                if !self.levels.is_basic(arc) {
                    let (label, level) = (forward(arc), self.levels.level(arc));
                    let (tail, head) = self.model.ends(label);
                    self.offer(label, tail, head, level);
                    self.offer(label ^ 1, head, tail, level);
                }
            }
        }
    }

    /// Computes the potentials afresh, with artificial arcs at `penalty`.
    pub fn set_potentials(&mut self, penalty: C) {
        let (model, levels) = (&self.model, &self.levels);
        self.tree.set_potentials(|_, _, label| tree_cost(model, levels, label, penalty));
    }
}

/// The cost of a unit of a move in the tree.
#[inline(always)]
pub(super) fn tree_cost<T: Amount, C: Price>(
    model: &Model<'_, T, C>,
    levels: &Levels<'_>,
    label: u32,
    penalty: C,
) -> C {
    match (model.is_artificial(label), is_backward(label)) {
        (true, true) => -penalty,
        (true, false) => penalty,
        (false, _) => model.cost(label, levels.level(arc_of(label))),
    }
}
