//! Turning a basis, old or new, into a strongly feasible tree for today's data.
//!
//! A basis is each arc's level and each node's move to its parent. The resting arcs fix the flows in
//! the tree. A tree arc that cannot carry its flow comes to rest at a bound, and the subtree below it
//! hangs from the root by an artificial arc, which the pivots then empty.

use super::Amount;
use super::model::{arc_of, forward, is_backward};
use super::simplex::Simplex;
use super::sum::FLOW_TOLERANCE;
use super::tree::{DOWN, Price, UP};
use crate::number::Scalar;
use crate::queue::NONE;

/// Arcs that [`Levels::raised`](super::model::Levels::raised) takes at once.
const RUN: usize = 64;

impl<T: Amount, C: Price> Simplex<'_, '_, T, C> {
    /// The basis with no real arc in the tree.
    pub fn clear_basis(&mut self) {
        if !self.model.routing {
            self.model.merge_segments();
        }
        self.tree.path.fill(NONE);
        self.levels.narrow.fill(0);
        self.levels.wide.fill(0);
        if self.model.network.lower.is_some() {
            for arc in 0..self.model.network.arcs() {
                self.levels.set(arc, self.model.nearest_level(arc, C::Flow::ZERO), false);
            }
        }
        if !self.model.routing {
            self.crash();
        }
    }

    /// Puts each node's move to its parent in `tree.path`, in the caller's order of nodes.
    pub fn record_basis(&mut self) {
        for node in 0..self.model.nodes {
            let label = self.tree.label[node];
            let real = !self.model.is_artificial(label);
            self.tree.path[self.model.ends(label).0] = if real { label } else { NONE };
        }
    }

    /// Builds the tree and the list of moves from `tree.path` and the levels. Returns false if the
    /// moves in `tree.path` form no tree.
    pub fn start(&mut self) -> bool {
        let root = self.model.nodes;
        for node in 0..root {
            let (mut label, mut parent) = (self.tree.path[node], root);
            if self.model.is_artificial(label) {
                label = self.model.artificial(node, false);
            } else {
                let ends = self.model.ends(label);
                if ends.0 != node {
                    return false;
                }
                parent = ends.1;
                let arc = arc_of(label);
                self.levels.set(arc, self.levels.level(arc).min(self.model.segment_count(arc) - 1), true);
            }
            self.tree.attach(node, parent, label, [C::Flow::ZERO; 2]);
        }
        if !self.tree.thread() {
            return false;
        }
        // Before any arc is cut, the tree tells which moves are likely to be needed: see `iterate`.
        self.set_potentials(C::ZERO);
        self.find_excess(|_, _| ());
        let mut node = root;
        for _ in 0..root {
            node = self.tree.previous(node);
            self.load(node);
        }
        self.tree.thread();
        self.list_moves();
        true
    }

    /// Leaves in `scratch` what each node must send through the tree, and shows `visit` the flow of
    /// each resting arc, but for some whose flow is zero.
    #[inline]
    pub fn find_excess(&mut self, mut visit: impl FnMut(usize, C::Flow)) {
        let mut magnitude = C::Flow::ZERO;
        for node in 0..self.model.nodes {
            self.scratch[node] = self.model.supply(node);
            magnitude += self.scratch[node].magnitude();
        }
        self.scratch[self.model.nodes] = C::Flow::ZERO;
        // Most arcs rest at their lower bounds. If those are zero, whole runs of arcs can be passed over.
        let skips = self.model.network.lower.is_none();
        for start in (0..self.model.arcs).step_by(RUN) {
            let arcs = start..self.model.arcs.min(start + RUN);
            let mut bits = if skips { self.levels.raised(arcs) } else { u64::MAX >> (RUN - arcs.len()) };
            while bits != 0 {
                let arc = start + bits.trailing_zeros() as usize;
                bits &= bits - 1;
                if self.levels.is_basic(arc) {
                    continue;
                }
                let flow = self.model.breakpoint(arc, self.levels.level(arc));
                visit(arc, flow);
                let (tail, head) = self.model.ends(forward(arc));
                if tail != head {
                    self.scratch[tail] -= flow;
                    self.scratch[head] += flow;
                    magnitude += flow.magnitude();
                }
            }
        }
        self.slack = magnitude * C::Flow::from_f64(FLOW_TOLERANCE * f64::from(1 << self.doublings));
    }

    /// Passes the excess of `node`, whose children are done, to its parent or to the root.
    fn load(&mut self, node: usize) {
        let (label, parent) = (self.tree.label[node], self.tree.parent(node));
        let mut excess = self.scratch[node];
        if !self.model.is_artificial(label) {
            let arc = arc_of(label);
            let signed = |value: C::Flow| if is_backward(label) { -value } else { value };
            if let Some((segment, room)) = self.carry(label, signed(excess)) {
                self.levels.set(arc, segment, true);
                self.tree.room[node] = room;
                self.scratch[parent] += excess;
                return;
            }
            let level = self.model.nearest_level(arc, signed(excess));
            let passed = signed(self.model.breakpoint(arc, level));
            self.levels.set(arc, level, false);
            self.scratch[parent] += passed;
            excess -= passed;
        }
        let excess = if excess.magnitude() <= self.slack { C::Flow::ZERO } else { excess };
        let feeds = excess < C::Flow::ZERO;
        let room = if feeds { [-excess, C::UNLIMITED] } else { [C::UNLIMITED, excess] };
        self.tree.attach(node, self.model.nodes, self.model.artificial(node, feeds), room);
    }

    /// The segment in which a tree arc carries `flow` and still has room for the move `label`, with
    /// its rooms. A float that only rounding keeps from having room is given the least there is.
    fn carry(&self, label: u32, flow: C::Flow) -> Option<(usize, [C::Flow; 2])> {
        let (model, arc, backward) = (&self.model, arc_of(label), is_backward(label));
        let count = model.segment_count(arc);
        // On a breakpoint, or within rounding of one, the segment is the one ahead of the move.
        let passed = if backward {
            model.count_breakpoints(arc, |point| point < flow - self.slack)
        } else {
            model.count_breakpoints(arc, |point| point <= flow + self.slack)
        };
        let segment = passed.clamp(1, count) - 1;
        let (low, high) = (model.breakpoint(arc, segment), model.breakpoint(arc, segment + 1));
        if flow < low - self.slack || flow > high + self.slack || low == high {
            return None;
        }
        let flow = flow.greater(low).lesser(high);
        let mut room = if backward { [flow - low, high - flow] } else { [high - flow, flow - low] };
        room[UP] = room[UP].greater(C::Flow::from_f64(f64::MIN_POSITIVE));
        (room[UP] > C::Flow::ZERO).then_some((segment, room))
    }

    /// Whether the float flows that were last added up overflowed.
    pub fn is_beyond_range(&self) -> bool {
        self.slack == C::UNLIMITED
    }

    /// Whether some artificial arc carries more than rounding.
    pub fn is_short(&self) -> bool {
        (0..self.model.nodes).any(|node| {
            let label = self.tree.label[node];
            self.model.is_artificial(label)
                && self.tree.room[node][if is_backward(label) { UP } else { DOWN }] > self.slack
        })
    }
}
