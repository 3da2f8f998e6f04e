//! The primal network simplex (Helgason and Kennington, 1993), with the direct treatment of
//! piecewise-linear costs of RESBAS (Murthy and Helgason, 1993): an arc outside the tree rests on any
//! breakpoint, only the two segments beside it are priced, and a pivot stops at the next breakpoint.
//!
//! A pivot costs a block of prices, the cycle, and the smaller side of the cut.

use super::model::{Levels, Model, arc_of, forward, is_backward};
use super::moves::{Move, Moves};
use super::tree::{Pivot, Price, Tree};
use super::{Amount, Network};
use crate::number::Scalar;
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
    /// How often the slack has been doubled, because a shortfall lay on its edge.
    pub doublings: u8,
    /// When many pivots lie ahead, as after a cold start, the penalty with which they begin.
    pub opening: Option<C>,
}

impl<'a, 'w, T: Amount, C: Price> Simplex<'a, 'w, T, C> {
    #[inline(never)]
    pub fn new(network: &Network<'a, T>, left_over: C::Flow, work: &'w mut [u8]) -> Self {
        let model = Model::new(network, left_over);
        let Parts { tree, moves, levels, scratch, fine } =
            Parts::carve(&mut Carver::new(work), model.nodes, model.arcs, network.is_piecewise());
        Self { model, tree, moves, levels, scratch, fine, slack: C::Flow::ZERO, doublings: 0, opening: None }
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
                for (label, from, to) in [(label, from, to), (label ^ 1, to, from)] {
                    if let Some(open) = self.model.open_move(label, from, to, level) {
                        self.moves.insert(open);
                    }
                }
            }
        } else if self.model.is_artificial(label) {
            self.moves.remove(slot);
        } else {
            self.levels.set(arc_of(label), usize::from(!is_backward(label)), false);
            // A tree arc's cost is the difference of its potentials, which are nearer at hand.
            let cost = match pivot {
                _ if C::IS_FLOAT => self.model.cost(label ^ 1, 0),
                Pivot::Saturated => -entering.cost,
                _ => self.tree.reduced(from, to, C::ZERO),
            };
            self.moves.set(slot, Move { from: to, to: from, label: label ^ 1, cost });
        }
        pivot
    }

    /// Lists the moves of all resting arcs.
    pub fn list_moves(&mut self) {
        self.moves.clear();
        let mut listed = 0;
        if !self.model.network.is_piecewise() {
            listed = self.model.network.arcs();
            self.moves.fill(&self.model, &self.levels);
        }
        for arc in (listed..self.model.arcs).filter(|&arc| !self.levels.is_basic(arc)) {
            let (label, level) = (forward(arc), self.levels.level(arc));
            let (tail, head) = self.model.ends(label);
            for (label, from, to) in [(label, tail, head), (label ^ 1, head, tail)] {
                if let Some(open) = self.model.open_move(label, from, to, level) {
                    self.moves.push(open);
                }
            }
        }
    }

    /// Changes the potentials for a penalty that is higher by `rise`.
    pub fn raise_penalty(&mut self, rise: C) {
        let root = self.tree.root();
        let mut top = self.tree.next(root);
        while top != root {
            self.tree.shift_subtree(top, if is_backward(self.tree.label[top]) { rise } else { -rise });
            top = self.tree.after(top);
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
