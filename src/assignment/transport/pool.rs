//! The few arcs that the simplex pivots on, and the pass over all costs that finds more.

use super::Problem;
use crate::assignment::costs::{Storage, is_allowed};
use crate::assignment::lines::{DenseLines, Oriented};
use crate::graph::Layout;
use crate::number::{Number, Scalar};
use crate::simd::assignment::price_line;
use crate::work::Carver;

/// The pool holds this many moves per node. A pass adds at most one per node, and one more per row.
const PER_NODE: usize = 5;

/// Sending flow over an arc that is outside the tree: from a row, or back from a column.
#[derive(Clone, Copy)]
pub(super) struct Move {
    pub from: usize,
    pub to: usize,
    /// The place in a star's `cost`; unused for a matrix.
    pub entry: u32,
    pub cost: f64,
}

/// No move is in it twice: a pass adds only moves that pay, and runs when none in the pool does.
pub(super) struct Pool<'a> {
    ends: &'a mut [[u32; 2]],
    cost: &'a mut [f64],
    entry: &'a mut [u32],
    len: usize,
    /// Where the next block starts.
    cursor: usize,
    /// By node, during a pass: the lowest reduced cost at it, and the move's other end and entry.
    lowest: &'a mut [f64],
    partner: &'a mut [f64],
    chosen: &'a mut [u32],
    /// For a matrix, by slot.
    slot_potential: &'a mut [f64],
    buffer: &'a mut [f64],
}

impl<'a> Pool<'a> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize) -> Self {
        let size = nodes.saturating_mul(PER_NODE);
        Self {
            ends: carver.take(size),
            cost: carver.take(size),
            entry: carver.take(size),
            len: 0,
            cursor: 0,
            lowest: carver.take(nodes),
            partner: carver.take(nodes),
            chosen: carver.take(nodes),
            slot_potential: carver.take(nodes),
            buffer: carver.take(nodes),
        }
    }

    #[inline(always)]
    pub fn get(&self, place: usize) -> Move {
        let [from, to] = self.ends[place].map(|node| node as usize);
        Move { from, to, entry: self.entry[place], cost: self.cost[place] }
    }

    #[inline(always)]
    pub fn set(&mut self, place: usize, Move { from, to, entry, cost }: Move) {
        (self.ends[place], self.entry[place], self.cost[place]) = ([from as u32, to as u32], entry, cost);
    }

    pub fn push(&mut self, new: Move) {
        self.set(self.len, new);
        self.len += 1;
    }

    pub fn remove(&mut self, place: usize) {
        self.len -= 1;
        self.set(place, self.get(self.len));
    }

    /// The place and reduced cost of the best move in the next block that has one below `bound`.
    #[inline]
    pub fn select(&mut self, potential: &[f64], bound: f64) -> Option<(usize, f64)> {
        let block = (self.len.isqrt() / 2).max(16);
        let mut unseen = self.len;
        while unseen > 0 {
            let start = if self.cursor < self.len { self.cursor } else { 0 };
            self.cursor = self.len.min(start + block);
            unseen = unseen.saturating_sub(self.cursor - start);
            let (mut best, mut least) = (0, bound);
            let moves = self.ends[start..self.cursor].iter().zip(&self.cost[start..self.cursor]);
            for (place, (&[from, to], &cost)) in moves.enumerate() {
                let reduced = potential[from as usize] - potential[to as usize] + cost;
                best = core::hint::select_unpredictable(reduced < least, place, best);
                least = reduced.lesser(least);
            }
            if least < bound {
                return Some((start + best, least));
            }
        }
        None
    }

    /// Drops the dearest moves until a pass has room.
    fn thin(&mut self, potential: &[f64]) {
        const SAMPLE: usize = 32;
        let reduced = |pool: &Self, place: usize| {
            let Move { from, to, cost, .. } = pool.get(place);
            potential[from] - potential[to] + cost
        };
        while self.len > self.cost.len() - 2 * self.lowest.len() {
            let sample: [f64; SAMPLE] = core::array::from_fn(|part| reduced(self, self.len / SAMPLE * part));
            let is_low = |&value: &f64| sample.iter().filter(|&&other| other < value).count() <= SAMPLE * 2 / 3;
            let cut = sample.into_iter().filter(is_low).fold(f64::NEG_INFINITY, f64::max);
            for place in (0..self.len).rev() {
                let value = reduced(self, place);
                // Of many equal moves, some stay.
                if value > cut || (value == cut && place % 3 == 0) {
                    self.remove(place);
                }
            }
            self.len = self.len.saturating_sub(1);
        }
    }

    /// Adds, for each row and column, its best move with a reduced cost below `bound`, and with
    /// `surplus` the arcs to the spare column. Returns whether there was any.
    pub fn refill<T: Number>(
        &mut self,
        (problem, oriented): (&Problem<'_, T>, &Oriented<'_, T>),
        flow: &[T],
        potential: &[f64],
        surplus: bool,
        bound: f64,
    ) -> bool {
        let (rows, spare) = (problem.costs.rows, problem.costs.rows + problem.costs.columns);
        self.thin(potential);
        let before = self.len;
        self.lowest.fill(bound);
        if problem.costs.is_dense() && problem.capacity.is_none() {
            self.price_lines(oriented, potential);
        } else {
            self.price_entries(problem, oriented.factor, flow, potential);
        }
        for node in 0..spare {
            let other = self.partner[node] as usize;
            // A move may be the best at both its ends.
            let is_new =
                |pool: &Self| other > node || pool.lowest[other] >= bound || pool.partner[other] as usize != node;
            if self.lowest[node] < bound && is_new(self) {
                let (row, column, entry) = (node.min(other), node.max(other), self.chosen[node]);
                let place = place(problem, row, column, entry);
                let cost = problem.costs.cost[place].to_f64() * oriented.factor;
                let is_full = problem.capacity.is_some() && flow[place] > T::ZERO;
                let (from, to, cost) = if is_full { (column, row, -cost) } else { (row, column, cost) };
                self.push(Move { from, to, entry: entry & (u32::MAX >> 1), cost });
            }
        }
        for row in (0..rows).filter(|&row| surplus && potential[row] - potential[spare] < bound) {
            self.push(Move { from: row, to: spare, entry: 0, cost: 0.0 });
        }
        self.len > before
    }

    /// A matrix with no capacities, a vector at a time.
    fn price_lines<T: Number>(&mut self, oriented: &Oriented<'_, T>, potential: &[f64]) {
        let (rows, columns) =
            (0..oriented.costs.rows, oriented.costs.rows..oriented.costs.rows + oriented.costs.columns);
        let (lines, slots, sign) = if oriented.transposed { (columns, rows, -1.0) } else { (rows, columns, 1.0) };
        let slot_potential = &mut self.slot_potential[..slots.len()];
        slot_potential.iter_mut().zip(&potential[slots.clone()]).for_each(|(copy, &value)| *copy = sign * value);
        for (line, node) in lines.enumerate() {
            let best = (&mut self.lowest[slots.clone()], &mut self.partner[slots.clone()]);
            let (least, slot) =
                price_line(oriented.line(line, self.buffer), slot_potential, sign * potential[node], node, best);
            if least < self.lowest[node] {
                (self.lowest[node], self.partner[node]) = (least, (slots.start + slot) as f64);
            }
        }
    }

    /// A star, or a matrix with capacities. An arc outside the tree has flow only if it is full.
    fn price_entries<T: Number>(&mut self, problem: &Problem<'_, T>, factor: f64, flow: &[T], potential: &[f64]) {
        let costs = &problem.costs;
        let (lowest, of_columns) = self.lowest.split_at_mut(costs.rows);
        let (column_potential, flow) = (&potential[costs.rows..], problem.capacity.map(|_| flow));
        for row in 0..costs.rows {
            let (own, mut least) = (potential[row], lowest[row]);
            costs.each_in_row(row, |column, entry| {
                let mut reduced = own - column_potential[column] + costs.cost[entry].to_f64() * factor;
                if flow.is_some_and(|flow| flow[entry] > T::ZERO) {
                    reduced = -reduced;
                }
                let is_open = || is_allowed(costs.cost[entry]) && problem.limit(entry) != Some(T::ZERO);
                if reduced < least.greater(of_columns[column]) && is_open() {
                    let node = costs.rows + column;
                    if reduced < least {
                        (least, self.partner[row], self.chosen[row]) = (reduced, node as f64, entry as u32);
                    }
                    if reduced < of_columns[column] {
                        (of_columns[column], self.partner[node], self.chosen[node]) =
                            (reduced, row as f64, entry as u32);
                    }
                }
            });
            lowest[row] = least;
        }
    }
}

/// Where in `cost` the arc between the nodes `row` and `column` is.
#[inline(always)]
pub(super) fn place<T: Number>(problem: &Problem<'_, T>, row: usize, column: usize, entry: u32) -> usize {
    match problem.costs.storage {
        Storage::Dense { leading, layout: Layout::RowMajor } => row * leading + (column - problem.costs.rows),
        Storage::Dense { leading, .. } => (column - problem.costs.rows) * leading + row,
        Storage::Sparse { .. } => entry as usize,
    }
}
