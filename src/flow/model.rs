//! The network as the simplex sees it.
//!
//! The caller's arcs come first. With a surplus, a spare node demands what is left over, and each
//! node has a *slack* arc to it that can take the node's supply. Last, each node has an *artificial*
//! arc to the root, whose cost outweighs every path and which never returns once it leaves the tree.
//!
//! A *move* is an arc with a direction, and its label is twice the arc, plus one if backward. An arc's
//! *level* is a breakpoint if it rests outside the tree, and a segment if it is in the tree.

use core::ops::Range;

use super::moves::Move;
use super::tree::Price;
use super::{Amount, Network};
use crate::number::Scalar;

#[inline(always)]
pub(super) const fn forward(arc: usize) -> u32 {
    (arc as u32) << 1
}

#[inline(always)]
pub(super) const fn arc_of(label: u32) -> usize {
    (label >> 1) as usize
}

#[inline(always)]
pub(super) const fn is_backward(label: u32) -> bool {
    label & 1 == 1
}

/// Unlike a comparison with an array, this makes no call.
#[inline(always)]
pub(super) fn is_zero(bytes: &[u8]) -> bool {
    let (words, rest) = bytes.as_chunks();
    words.iter().fold(0, |any, &word| any | u64::from_ne_bytes(word)) == 0 && rest.iter().all(|&byte| byte == 0)
}

/// Huge float costs are scaled down by a power of two, so that sums of them stay finite.
pub(super) fn cost_scale(dearest: f64) -> f64 {
    if dearest > 1e280 { 1.0 / (1u128 << 100) as f64 } else { 1.0 }
}

#[derive(Clone, Copy)]
pub(super) struct Model<'a, T, C: Price> {
    pub network: Network<'a, T>,
    /// Nodes with the spare one, and arcs with the slack ones.
    pub nodes: usize,
    pub arcs: usize,
    /// What the spare node demands.
    pub left_over: C::Flow,
    /// Whether the caller's costs are ignored, so that the simplex only routes as much as it can.
    pub routing: bool,
    /// Each segment here stands for 2 to this power of the caller's: see `coarse.rs`.
    pub merged: u32,
    /// The upper bound of an arc that has none.
    pub ceiling: C::Flow,
    /// The factor on the caller's costs; one, but for huge floats.
    pub scale: C,
    /// The cost of an artificial arc: two of them outweigh any path.
    pub penalty: C,
}

impl<'a, T: Amount, C: Price> Model<'a, T, C> {
    /// Whether reduced costs and flows stay in range.
    pub fn fits(network: &Network<'_, T>) -> bool {
        let facts = &network.facts;
        C::IS_FLOAT || (2.001 * facts.reach + 8.0 < C::TOP.to_f64() && 8.0 * facts.volume < C::UNLIMITED.to_f64())
    }

    pub fn new(network: &Network<'a, T>, left_over: C::Flow) -> Self {
        let (nodes, arcs, facts) = (network.nodes(), network.arcs(), &network.facts);
        let scale = cost_scale(facts.dearest);
        let reach = if scale < 1.0 { facts.dearest * scale * (nodes + 1) as f64 } else { facts.reach };
        let penalty = if C::IS_FLOAT && reach > 0.0 { reach } else { 0.5001 * reach + 1.0 };
        Self {
            network: *network,
            nodes: nodes + usize::from(network.surplus),
            arcs: arcs + if network.surplus { nodes } else { 0 },
            left_over,
            routing: false,
            merged: 0,
            ceiling: C::UNLIMITED,
            scale: C::from_f64(scale),
            penalty: C::from_f64(penalty),
        }
    }

    /// A penalty just above `value`, or the full one if that is less.
    pub fn penalty_above(&self, value: f64) -> C {
        C::from_f64(if C::IS_FLOAT { value.next_up() } else { value + 1.0 }).lesser(self.penalty)
    }

    pub fn supply(&self, node: usize) -> C::Flow {
        self.network.supply.get(node).map_or(-self.left_over, |supply| supply.cast())
    }

    /// The label of the move from `node` to the root. It is backward if the arc feeds the node.
    pub fn artificial(&self, node: usize, feeds: bool) -> u32 {
        forward(self.arcs + node) | u32::from(feeds)
    }

    #[inline(always)]
    pub fn is_artificial(&self, label: u32) -> bool {
        arc_of(label) >= self.arcs
    }

    /// Where a move starts and ends, as the caller numbers nodes. The root is `self.nodes`.
    #[inline(always)]
    pub fn ends(&self, label: u32) -> (usize, usize) {
        let (arc, given) = (arc_of(label), self.network.arcs());
        if arc >= self.arcs {
            return (arc - self.arcs, self.nodes);
        }
        let (tail, head) = if arc < given { self.network.ends(arc) } else { (arc - given, self.nodes - 1) };
        if is_backward(label) { (head, tail) } else { (tail, head) }
    }

    #[inline(always)]
    pub fn segment_count(&self, arc: usize) -> usize {
        if arc < self.network.arcs() { ((self.network.segments(arc).len() - 1) >> self.merged) + 1 } else { 1 }
    }

    /// The flow at a breakpoint: the lower bound at level zero, then the end of each segment.
    #[inline(always)]
    pub fn breakpoint(&self, arc: usize, level: usize) -> C::Flow {
        let network = &self.network;
        if arc >= network.arcs() {
            let supply = if level == 0 { T::ZERO } else { network.supply[arc - network.arcs()] };
            return supply.greater(T::ZERO).cast();
        }
        if level == 0 {
            return network.lower(arc).cast();
        }
        let segments = network.segments(arc);
        let end = network.upper(segments.start + (level << self.merged).min(segments.len()) - 1);
        if end == T::INF { self.ceiling } else { end.cast() }
    }

    #[inline(always)]
    pub fn width(&self, arc: usize, segment: usize) -> C::Flow {
        self.breakpoint(arc, segment + 1) - self.breakpoint(arc, segment)
    }

    /// The cost of a unit of a move within a segment.
    #[inline(always)]
    pub fn cost(&self, label: u32, segment: usize) -> C {
        let arc = arc_of(label);
        if arc >= self.network.arcs() || self.routing {
            return C::ZERO;
        }
        // Merged segments take the middle cost, or the highest if a lower one could make a cycle negative.
        let (segments, others) = (self.network.segments(arc), (1 << self.merged) - 1);
        let chosen = (segment << self.merged) + if self.network.facts.has_negative_cost { others } else { others / 2 };
        let cost: C = self.network.cost[segments.start + chosen.min(segments.len() - 1)].cast();
        let cost = if C::IS_FLOAT { cost * self.scale } else { cost };
        if is_backward(label) { -cost } else { cost }
    }

    /// The segment that a move enters from a breakpoint, passing over empty ones.
    #[inline(always)]
    pub fn segment_ahead(&self, label: u32, level: usize) -> Option<usize> {
        let arc = arc_of(label);
        let open = |&segment: &usize| self.width(arc, segment) > C::Flow::ZERO;
        if is_backward(label) { (0..level).rev().find(open) } else { (level..self.segment_count(arc)).find(open) }
    }

    /// The move of an arc that rests at `level`, if it has room.
    #[inline(always)]
    pub fn open_move(&self, label: u32, from: usize, to: usize, level: usize) -> Option<Move<C>> {
        self.segment_ahead(label, level).map(|segment| Move { from, to, label, cost: self.cost(label, segment) })
    }

    /// The number of the arc's breakpoints that satisfy `below`, by bisection.
    #[inline]
    pub fn count_breakpoints(&self, arc: usize, below: impl Fn(C::Flow) -> bool) -> usize {
        let (mut low, mut high) = (0, self.segment_count(arc) + 1);
        while low < high {
            let middle = (low + high) / 2;
            if below(self.breakpoint(arc, middle)) { low = middle + 1 } else { high = middle }
        }
        low
    }

    /// The finite breakpoint that is nearest to `flow`.
    pub fn nearest_level(&self, arc: usize, flow: C::Flow) -> usize {
        if flow <= self.breakpoint(arc, 0) {
            return 0;
        }
        let below = self.count_breakpoints(arc, |point| point <= flow && point < C::UNLIMITED).saturating_sub(1);
        let above = (below + 1).min(self.segment_count(arc));
        if self.breakpoint(arc, above) - flow < flow - self.breakpoint(arc, below) { above } else { below }
    }
}

/// Each arc's level, and whether it is in the tree. A byte holds both unless costs are piecewise.
pub(super) struct Levels<'a> {
    pub narrow: &'a mut [u8],
    pub wide: &'a mut [u32],
}

impl Levels<'_> {
    #[inline(always)]
    fn word(&self, arc: usize) -> usize {
        if self.wide.is_empty() { self.narrow[arc].into() } else { self.wide[arc] as usize }
    }

    #[inline(always)]
    pub fn level(&self, arc: usize) -> usize {
        self.word(arc) >> 1
    }

    #[inline(always)]
    pub fn is_basic(&self, arc: usize) -> bool {
        self.word(arc) & 1 == 1
    }

    /// A bit for each of at most 64 arcs, set unless it rests at its lower bound.
    #[inline(always)]
    pub fn raised(&self, arcs: Range<usize>) -> u64 {
        if self.narrow.get(arcs.clone()).and_then(<[u8]>::first_chunk::<64>).is_some_and(|words| is_zero(words)) {
            return 0;
        }
        let Some((words, [])) = self.narrow.get(arcs.clone()).map(<[u8]>::as_chunks::<8>) else {
            return arcs.enumerate().fold(0, |bits, (place, arc)| bits | u64::from(self.word(arc) != 0) << place);
        };
        words.iter().enumerate().fold(0, |bits, (index, &bytes)| {
            // A byte is below 4. The product gathers the low bits of all eight in the top byte.
            let word = u64::from_le_bytes(bytes);
            bits | (((word | word >> 1) & 0x0101_0101_0101_0101).wrapping_mul(0x0102_0408_1020_4080) >> 56)
                << (8 * index)
        })
    }

    #[inline(always)]
    pub fn set(&mut self, arc: usize, level: usize, basic: bool) {
        let word = level << 1 | usize::from(basic);
        if self.wide.is_empty() { self.narrow[arc] = word as u8 } else { self.wide[arc] = word as u32 }
    }
}
