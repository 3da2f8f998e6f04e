//! The network simplex on a pool of arcs, which passes over the costs refill until none pays.
//!
//! Nodes are the rows, the columns, a spare column that takes any surplus, and the root, from which
//! each of them first hangs by an artificial arc. Everything is in `f64`. The run is watched: it gives
//! up if it takes too many pivots, cannot empty the artificial arcs, or loses exactness.

use super::pool::{Move, Pool, place};
use super::{Output, Problem};
use crate::assignment::costs::Storage;
use crate::assignment::lines::{ColumnIndex, EXACT, Oriented};
use crate::control::Meter;
use crate::flow::tree::{Pivot, Tree};
use crate::graph::Layout;
use crate::number::{Number, Scalar};
use crate::status::Result;
use crate::work::Carver;

/// A float move pays if its reduced cost is below minus this fraction of the largest potential.
const TOLERANCE: f64 = 1e-13;
/// The most pivots, per node and entry.
const BUDGET: u64 = 32;
/// The factor by which the artificial arcs grow dearer while they still carry flow.
const GROWTH: f64 = 32.0;

pub(super) const fn carve<'a>(carver: &mut Carver<'a>, rows: usize, columns: usize) -> (Tree<'a, f64>, Pool<'a>) {
    let nodes = rows.saturating_add(columns).saturating_add(1);
    (Tree::carve(carver, nodes), Pool::carve(carver, nodes))
}

/// A tree label is twice an entry, plus one if the move upwards is against its arc.
struct Simplex<'a, 'f, T: Number> {
    problem: &'a Problem<'a, T>,
    oriented: Oriented<'a, T>,
    /// With capacities: the flow of each arc outside the tree.
    flow: &'f mut [T],
    tree: Tree<'a, f64>,
    pool: Pool<'a>,
    surplus: bool,
    /// The pivots left.
    budget: u64,
}

/// `None` if it gave up.
pub(super) fn solve<T: Number>(
    problem: &Problem<'_, T>,
    (factor, surplus): (f64, bool),
    output: &mut Output<'_, T>,
    mut carver: Carver<'_>,
    meter: &mut Meter<'_>,
) -> Result<Option<()>> {
    let costs = &problem.costs;
    let (total, slack) = ((problem.total_demand + problem.excess).to_f64(), problem.slack().to_f64());
    if problem.excess.to_f64() < -slack || (!T::IS_FLOAT && total.max(costs.magnitude) >= EXACT) {
        return Ok(None);
    }
    output.clear(costs);
    let (tree, pool) = carve(&mut carver, costs.rows, costs.columns);
    let transposed = matches!(costs.storage, Storage::Dense { layout: Layout::ColumnMajor, .. });
    let oriented = Oriented { costs, transposed, factor, index: ColumnIndex::carve(&mut carver, 0, 0) };
    let budget = BUDGET.saturating_mul(costs.cost.len() as u64 + tree.root() as u64);
    let mut simplex = Simplex { problem, oriented, flow: output.flow, tree, pool, surplus, budget };
    simplex.hang_from_root();
    if !simplex.optimise(slack, meter)? {
        return Ok(None);
    }
    let tree = simplex.tree;
    for (row, column, entry, amount) in basic_arcs(problem, &tree) {
        if !problem.is_semi() {
            output.flow[entry] = T::from_f64(amount).lesser(problem.limit(entry).unwrap_or(T::INF));
        } else if amount > 0.0 {
            output.row_of_column[column - costs.rows] = costs.base.index(row);
        }
    }
    let level = tree.potential[tree.root() - 1];
    let potential =
        |node: usize| if node < costs.rows { level - tree.potential[node] } else { tree.potential[node] - level };
    output.finish(problem, factor, |node| Scalar::from_f64(potential(node))).map(Some)
}

/// The row, column node, entry and flow of each of the caller's arcs in the tree.
fn basic_arcs<T: Number>(
    problem: &Problem<'_, T>,
    tree: &Tree<'_, f64>,
) -> impl Iterator<Item = (usize, usize, usize, f64)> {
    let spare = tree.root() - 1;
    (0..spare).filter(move |&node| tree.parent(node) < spare).map(|node| {
        let (row, column) = (node.min(tree.parent(node)), node.max(tree.parent(node)));
        (row, column, place(problem, row, column, tree.label[node] >> 1), carried(tree, node))
    })
}

/// The flow on the arc above `node`: the room against it.
fn carried(tree: &Tree<'_, f64>, node: usize) -> f64 {
    tree.room[node][!tree.label[node] as usize & 1]
}

impl<T: Number> Simplex<'_, '_, T> {
    fn hang_from_root(&mut self) {
        let (rows, root) = (self.problem.costs.rows, self.tree.root());
        for node in 0..root {
            let supply = match node {
                _ if node < rows => self.problem.supply(node).to_f64(),
                _ if node + 1 < root => -self.problem.demand(node - rows).to_f64(),
                _ if self.surplus => -self.problem.excess.to_f64().max(0.0),
                _ => 0.0,
            };
            let (label, room) = if supply < 0.0 { (1, [-supply, f64::INFINITY]) } else { (0, [f64::INFINITY, supply]) };
            self.tree.attach(node, root, label, room);
        }
        self.tree.thread();
    }

    /// Returns whether the tree is optimal, and can be trusted.
    fn optimise(&mut self, slack: f64, meter: &mut Meter<'_>) -> Result<bool> {
        let root = self.tree.root();
        let magnitude = self.problem.costs.magnitude * self.oriented.factor.abs();
        let unit = if magnitude > 0.0 { magnitude } else { 1.0 };
        // Where every pair is open this is dear enough, and it keeps the potentials small.
        let mut penalty = 2.0 * unit;
        loop {
            if !self.descend(penalty, meter)? {
                return Ok(false);
            }
            let artificial = (0..root).filter(|&node| self.tree.parent(node) == root);
            if artificial.map(|node| carried(&self.tree, node)).sum::<f64>() <= slack {
                break;
            }
            if penalty > unit * root as f64 {
                return Ok(false);
            }
            penalty *= GROWTH;
        }
        if !T::IS_FLOAT {
            return Ok(true);
        }
        // Empty arcs into the root can never carry flow again, so they need no price to swamp the costs.
        for node in 0..root {
            if self.tree.parent(node) == root {
                (self.tree.label[node], self.tree.room[node]) = (0, [f64::INFINITY, 0.0]);
            }
        }
        if !self.descend(0.0, meter)? {
            return Ok(false);
        }
        let costs = &self.problem.costs;
        let used = basic_arcs(self.problem, &self.tree).filter(|arc| arc.3 > slack);
        let dearest = used.map(|arc| (costs.cost[arc.2].to_f64() * self.oriented.factor).abs()).fold(0.0, f64::max);
        Ok(self.extent() <= 4.0 * dearest * root as f64)
    }

    fn extent(&self) -> f64 {
        self.tree.potential.iter().fold(0.0, |extent, potential| extent.greater(potential.abs()))
    }

    /// Pivots until no arc pays, with artificial arcs at `penalty`. Returns `false` to give up.
    fn descend(&mut self, penalty: f64, meter: &mut Meter<'_>) -> Result<bool> {
        let root = self.tree.root();
        loop {
            let (problem, factor) = (self.problem, self.oriented.factor);
            self.tree.set_potentials(|node, parent, label| match parent == root {
                true if label == 0 => penalty,
                true => -penalty,
                false => move_cost(problem, factor, node, parent, label >> 1),
            });
            let extent = self.extent();
            if !T::IS_FLOAT && extent >= 4.0 * EXACT {
                return Ok(false);
            }
            let bound = if T::IS_FLOAT { -TOLERANCE * extent.max(f64::MIN_POSITIVE) } else { -0.25 };
            // Potentials drift, so they are made afresh now and then, and before every pass.
            let mut pivots = 0;
            while pivots < 2 * root
                && let Some((place, reduced)) = self.pool.select(self.tree.potential, bound)
            {
                meter.advance(1)?;
                if self.budget == 0 || !self.enter(place, reduced) {
                    return Ok(false);
                }
                (self.budget, pivots) = (self.budget - 1, pivots + 1);
            }
            let view = (self.problem, &self.oriented);
            if pivots == 0 && !self.pool.refill(view, self.flow, self.tree.potential, self.surplus, 2.0 * bound) {
                return Ok(true);
            }
        }
    }

    /// Pivots on the move at `index` in the pool, whose place the arc that comes to rest then takes.
    #[inline]
    fn enter(&mut self, index: usize, reduced: f64) -> bool {
        let (problem, spare) = (self.problem, self.tree.root() - 1);
        let limited = |from: usize, to: usize, entry: u32| {
            let is_ours = problem.capacity.is_some() && from.max(to) < spare;
            let place = is_ours.then(|| place(problem, from.min(to), from.max(to), entry))?;
            Some((place, problem.limit(place)?))
        };
        let Move { from, to, entry, .. } = self.pool.get(index);
        let mut room = f64::INFINITY;
        if let Some((place, limit)) = limited(from, to, entry) {
            (room, self.flow[place]) = (limit.to_f64(), T::ZERO);
        }
        let (from, to, entry) = match self.tree.pivot(from, to, entry << 1 | u32::from(from > to), room) {
            Pivot::Unbounded { .. } => return false,
            Pivot::Saturated => (from, to, entry),
            Pivot::Exchanged { label, from: tail, to: head, moved } => {
                self.tree.restore(moved, from, reduced);
                (tail, head, label >> 1)
            }
        };
        if from.max(to) > spare {
            self.pool.remove(index);
            return true;
        }
        if let Some((place, limit)) = limited(from, to, entry).filter(|_| from < to) {
            self.flow[place] = limit;
        }
        let cost = move_cost(problem, self.oriented.factor, to, from, entry);
        self.pool.set(index, Move { from: to, to: from, entry, cost });
        true
    }
}

/// The cost of a unit from a row to a column, or back.
#[inline(always)]
fn move_cost<T: Number>(problem: &Problem<'_, T>, factor: f64, from: usize, to: usize, entry: u32) -> f64 {
    let (row, column) = (from.min(to), from.max(to));
    if column == problem.costs.rows + problem.costs.columns {
        return 0.0;
    }
    problem.costs.cost[place(problem, row, column, entry)].to_f64() * if from < to { factor } else { -factor }
}
