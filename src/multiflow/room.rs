//! How much of each growing array a workspace holds.
//!
//! How many capacities bind, and how long the columns are, is known only at the end. So workspaces
//! come in grades, each with about twice the room of the one before, and a run takes the best grade
//! that its buffer holds.

use super::network::Network;
use crate::tree;

/// The grade whose working basis has order 1,448.
const PREFERRED: u32 = 9;
/// The grade whose pools reach the limit of their 32-bit offsets.
pub(super) const HIGHEST: u32 = 20;

/// The sizes of a problem that a workspace depends on.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub nodes: usize,
    pub arcs: usize,
    pub commodities: usize,
    pub pairs: usize,
    pub by_paths: bool,
    pub has_upper: bool,
}

impl Shape {
    pub fn of(network: &Network<'_>) -> Self {
        let (nodes, arcs, commodities, facts) = (network.nodes(), network.arcs(), network.commodities(), network.facts);
        let has_upper = network.own().upper.is_some();
        Self { nodes, arcs, commodities, pairs: facts.pairs, by_paths: facts.by_paths, has_upper }
    }

    /// The parts into which `price` splits the problem.
    pub const fn blocks(&self) -> usize {
        if self.by_paths { self.pairs } else { self.commodities }
    }

    /// A grade that holds what networks of this size usually need, several times over.
    pub const fn preferred_grade(&self) -> u32 {
        let mut grade = 2;
        while grade < PREFERRED && order(grade - 2) < self.arcs {
            grade += 1;
        }
        grade
    }
}

pub(super) struct Room {
    /// The most capacities that may bind.
    pub order: usize,
    pub direction_entries: usize,
    pub columns: usize,
    pub column_entries: usize,
    /// Bases of subproblems; commodities share one if there are too few.
    pub bases: usize,
    /// Bytes for a shortest-path search.
    pub search: usize,
}

const fn order(grade: u32) -> usize {
    (if grade.is_multiple_of(2) { 64 } else { 90 }) << (grade / 2)
}

const fn least(first: usize, second: usize) -> usize {
    if first < second { first } else { second }
}

impl Room {
    pub const fn new(shape: &Shape, grade: u32) -> Self {
        let (order, pool) = (least(order(grade), shape.arcs), 2048usize.saturating_mul(1 << grade));
        let columns =
            least(shape.blocks().saturating_add(order).saturating_mul(4).saturating_add(16), i32::MAX as usize);
        let longest = if shape.by_paths { shape.nodes } else { shape.arcs };
        let column_entries = columns.saturating_mul(8 + 8 * grade as usize).saturating_add(pool);
        let direction_entries =
            least(pool, shape.arcs.saturating_mul(4 * (order + 1))).saturating_add(4 * least(shape.arcs, 1 << 28));
        let buckets = shape.nodes.saturating_add(shape.arcs).saturating_mul(16).saturating_add(1 << 17);
        Self {
            order,
            direction_entries: least(direction_entries, u32::MAX as usize),
            columns,
            column_entries: least(least(column_entries, columns.saturating_mul(longest)), u32::MAX as usize),
            bases: if grade == 0 { 1 } else { shape.commodities },
            search: tree::minimum_workspace(shape.nodes).saturating_add(if grade == 0 { 0 } else { buckets }),
        }
    }
}
