//! The columns of the linear program: the arcs, and three columns of each node's own.
//!
//! A column that rests at its upper bound is stored negated ("flipped"), so every column outside
//! the basis can only rise, and pricing needs no state.

use super::Network;
use super::care::Care;
use crate::work::{Carver, Plain};

/// In a careful run an unlimited arc costs this share more, so that any ray lowers the true cost by enough
/// to prove it.
const NUDGE: f64 = 1e-12;

/// A node's own columns, in the order in which they follow the arcs.
#[derive(Clone, Copy)]
pub(super) enum Own {
    /// Supply that the node may keep.
    Spare,
    /// Artificial: supply that found no way out.
    Excess,
    /// Artificial: demand that was not met.
    Deficit,
}

pub(super) const fn count(nodes: usize, arcs: usize) -> usize {
    arcs.saturating_add(nodes.saturating_mul(3))
}

/// Two entries in different nodes. One that is missing is a zero at the root, numbered `nodes`.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Column {
    pub ends: [u32; 2],
    pub entries: [f64; 2],
    pub cost: f64,
}

// SAFETY: plain numbers with no gaps.
#[allow(unsafe_code)]
unsafe impl Plain for Column {}

pub(super) struct Columns<'a> {
    pub list: &'a mut [Column],
    /// The distance between a column's bounds.
    pub capacity: &'a mut [f64],
    pub flipped: &'a mut [u8],
    /// The arc in each of the first columns.
    pub arc: &'a mut [u32],
    pub care: Care,
    /// Where pricing goes on.
    cursor: usize,
    leaders: Leaders,
}

impl<'a> Columns<'a> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize, arcs: usize) -> Self {
        let count = count(nodes, arcs);
        Self {
            list: carver.take(count),
            capacity: carver.take(count),
            flipped: carver.take(count),
            arc: carver.take(arcs),
            care: Care::USUAL,
            cursor: 0,
            leaders: Leaders::NONE,
        }
    }

    fn nodes(&self) -> usize {
        (self.list.len() - self.arc.len()) / 3
    }

    pub fn own(&self, kind: Own, node: usize) -> usize {
        self.arc.len() + kind as usize * self.nodes() + node
    }

    pub fn is_artificial(&self, column: usize) -> bool {
        column >= self.own(Own::Excess, 0)
    }

    /// Fills the columns, all at their lower bounds and with no cost.
    pub fn load(&mut self, network: &Network<'_>) {
        let (nodes, arcs) = (network.nodes(), network.arcs());
        let root = nodes as u32;
        // Arcs often come sorted by tail. Dealing them out makes each block a sample of the whole.
        let stride = (arcs / nodes.max(1)).max(3) | 1;
        for (column, arc) in (0..stride).flat_map(|start| (start..arcs).step_by(stride)).enumerate() {
            let (mut ends, mut entries) = ([root; 2], [0.0; 2]);
            for (node, entry) in network.entries(arc).filter(|&(_, entry)| entry != 0.0) {
                let side = usize::from(ends[0] != root && ends[0] != node as u32);
                (ends[side], entries[side]) = (node as u32, entries[side] + entry);
            }
            if entries[0] == 0.0 {
                ends[0] = root;
            }
            let (lower, upper) = network.bounds(arc);
            (self.list[column], self.capacity[column]) = (Column { ends, entries, cost: 0.0 }, upper - lower);
            self.arc[column] = arc as u32;
        }
        for node in 0..nodes {
            for (kind, entry) in [(Own::Spare, 1.0), (Own::Excess, 1.0), (Own::Deficit, -1.0)] {
                let column = self.own(kind, node);
                self.list[column] = Column { ends: [node as u32, root], entries: [entry, 0.0], cost: 0.0 };
                self.capacity[column] = network.spare(node);
            }
        }
        self.flipped.fill(0);
    }

    /// The bounds of a column before any flip.
    #[inline]
    pub fn bounds(&self, network: &Network<'_>, column: usize) -> (f64, f64) {
        match self.arc.get(column) {
            Some(&arc) => network.bounds(arc as usize),
            None => (0.0, self.capacity[column]),
        }
    }

    /// The flow of a column that is not in the basis.
    #[inline]
    pub fn resting_flow(&self, network: &Network<'_>, column: usize) -> f64 {
        let (lower, upper) = self.bounds(network, column);
        if self.flipped[column] == 0 { lower } else { upper }
    }

    /// -1 for a flipped column, and otherwise 1.
    #[inline]
    pub fn sign(&self, column: usize) -> f64 {
        if self.flipped[column] == 0 { 1.0 } else { -1.0 }
    }

    #[inline]
    pub fn flip(&mut self, column: usize) {
        let Column { entries, cost, .. } = &mut self.list[column];
        (*entries, *cost) = (entries.map(|entry| -entry), -*cost);
        self.flipped[column] ^= 1;
    }

    /// Gives the arcs `weight` times their costs. The artificial columns cost `penalty`, and with
    /// none are held at zero.
    pub fn set_costs(&mut self, network: &Network<'_>, weight: f64, penalty: Option<f64>) {
        self.leaders = Leaders::NONE;
        for column in 0..self.list.len() {
            self.list[column].cost = if let Some(&arc) = self.arc.get(column) {
                let cost = self.sign(column) * weight * network.cost[arc as usize];
                if self.care.is_careful && self.capacity[column] == f64::INFINITY {
                    cost + NUDGE * cost.abs()
                } else {
                    cost
                }
            } else if self.is_artificial(column) {
                self.capacity[column] = if penalty.is_some() { f64::INFINITY } else { 0.0 };
                penalty.unwrap_or(0.0)
            } else {
                0.0
            };
        }
    }

    /// Changes the cost of the artificial columns alone.
    pub fn set_penalty(&mut self, penalty: f64) {
        let first = self.own(Own::Excess, 0);
        self.list[first..].iter_mut().for_each(|column| column.cost = penalty);
    }

    /// The number of columns, from the first, that can carry flow and are not artificial.
    pub fn real_count(&self, network: &Network<'_>) -> usize {
        self.own(if network.surplus { Own::Excess } else { Own::Spare }, 0)
    }

    /// How many of `count` columns to price at once.
    pub fn block(count: usize) -> usize {
        count.isqrt().max(16)
    }

    /// The column with the least reduced cost, and that cost, among the runners-up of the last call and
    /// the next block of the first `count`. More blocks follow until one is negative.
    pub fn price(&mut self, potential: &[f64], count: usize, block: usize) -> Option<(usize, f64)> {
        let mut leaders = Leaders::NONE;
        for &column in self.leaders.columns[..self.leaders.count].iter().skip(1) {
            leaders.consider(column as usize, &self.list[column as usize], potential, &self.care);
        }
        let mut left = count;
        while left > 0 {
            let start = if self.cursor < count { self.cursor } else { 0 };
            self.cursor = count.min(start + block);
            left = left.saturating_sub(self.cursor - start);
            for (column, data) in (start..).zip(&self.list[start..self.cursor]) {
                leaders.consider(column, data, potential, &self.care);
            }
            if leaders.count > 0 {
                break;
            }
        }
        self.leaders = leaders;
        (leaders.count > 0).then_some((leaders.columns[0] as usize, leaders.costs[0]))
    }
}

/// Measured on networks of 1,000 to 10,000 nodes: more save pivots but no time.
const LEADERS: usize = 4;

/// The columns with the most negative reduced costs so far, best first. Unused costs are zero.
#[derive(Clone, Copy)]
struct Leaders {
    columns: [u32; LEADERS],
    costs: [f64; LEADERS],
    count: usize,
}

impl Leaders {
    const NONE: Self = Self { columns: [0; LEADERS], costs: [0.0; LEADERS], count: 0 };

    #[inline(always)]
    fn consider(&mut self, column: usize, Column { ends, entries, cost }: &Column, potential: &[f64], care: &Care) {
        let terms = [entries[0] * potential[ends[0] as usize], entries[1] * potential[ends[1] as usize]];
        let reduced = terms[0] + terms[1] + cost;
        if reduced < self.costs[LEADERS - 1]
            && -reduced > care.cancelled * (terms[0].abs() + terms[1].abs() + cost.abs())
        {
            let mut place = LEADERS - 1;
            while place > 0 && reduced < self.costs[place - 1] {
                (self.columns[place], self.costs[place]) = (self.columns[place - 1], self.costs[place - 1]);
                place -= 1;
            }
            (self.columns[place], self.costs[place]) = (column as u32, reduced);
            self.count = LEADERS.min(self.count + 1);
        }
    }
}
