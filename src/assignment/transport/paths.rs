//! Successive shortest paths for semi-assignment and transportation (Al-Ghassab 1994, SPSN and SPTN),
//! with capacities, and on a heap so that the cost range does not matter.
//!
//! Each column starts at its cheapest row. While it is short, a shortest path leads from it to a row
//! with supply to spare, and as much as the path allows shifts along it. Of equally short paths the
//! one with the fewest arcs is taken. A path costs O(m log n), and moves at least one integer unit.

use super::{Output, Problem};
use crate::assignment::answer::Exact;
use crate::assignment::costs::is_allowed;
use crate::assignment::lines::ColumnIndex;
use crate::control::Meter;
use crate::number::{Number, Scalar};
use crate::queue::Heap;
use crate::status::{Error, Result, Status};
use crate::work::{Carver, Unchecked};

/// A float arc with room for less than this fraction of the problem's slack is full.
const DUST: f64 = 1e-4;

/// Nodes are the rows and then the columns. A row's potential only falls, and not while it has
/// supply left.
pub(super) struct Paths<'a, W> {
    index: ColumnIndex<'a>,
    potential: &'a mut [W],
    /// The supply not yet sent, or the demand not yet met.
    left: &'a mut [W],
    /// The distance and the number of arcs; `TOP` if not reached, and `BOTTOM` once settled.
    label: &'a mut [[W; 2]],
    distance: &'a mut [W],
    /// The node and the entry by which a node was reached.
    before: &'a mut [[u64; 2]],
    reached: &'a mut [u32],
    queue: &'a mut [u32],
    place: &'a mut [u32],
    /// In semi-assignment, the entry that each column uses.
    held: &'a mut [u64],
}

impl<'a, W: Scalar> Paths<'a, W> {
    pub const fn carve(carver: &mut Carver<'a>, rows: usize, columns: usize, entries: usize) -> Self {
        let nodes = rows.saturating_add(columns);
        Self {
            index: ColumnIndex::carve(carver, columns, entries),
            potential: carver.take(nodes),
            left: carver.take(nodes),
            label: carver.take(nodes),
            distance: carver.take(nodes),
            before: carver.take(nodes),
            reached: carver.take(nodes),
            queue: carver.take(nodes),
            place: carver.take(nodes),
            held: carver.take(columns),
        }
    }
}

pub(super) fn solve<T: Number>(
    problem: &Problem<'_, T>,
    factor: f64,
    output: &mut Output<'_, T>,
    mut carver: Carver<'_>,
    meter: &mut Meter<'_>,
) -> Result<()> {
    let costs = &problem.costs;
    let mut paths = Paths::carve(&mut carver, costs.rows, costs.columns, costs.entries());
    paths.index.build(costs);
    paths.potential.fill(Scalar::ZERO);
    paths.label.fill([Scalar::TOP; 2]);
    paths.held.fill(u64::MAX);
    (0..costs.rows).for_each(|row| paths.left[row] = problem.supply(row));
    output.clear(costs);
    let slack = problem.slack();
    let dust = Scalar::from_f64(DUST * slack.to_f64());
    let mut run = Run { problem, paths, output, factor: Scalar::from_f64(factor), dust };
    let mut feasible = true;
    for column in 0..costs.columns {
        feasible &= run.serve(column, slack, meter)?;
    }
    let Run { paths, output, .. } = run;
    if feasible {
        return output.finish(problem, factor, |node| paths.potential[node]);
    }
    let blocked = || (0..costs.columns).filter(|&column| paths.label[costs.rows + column][0] == Scalar::BOTTOM);
    for (entry, column) in output.blocking_columns.iter_mut().flat_map(|list| list.iter_mut()).zip(blocked()) {
        *entry = costs.base.index(column);
    }
    Err(Error::from(Status::Infeasible).counted(blocked().count()))
}

struct Run<'a, 'o, T: Number> {
    problem: &'a Problem<'a, T>,
    paths: Paths<'a, Exact<T>>,
    output: &'a mut Output<'o, T>,
    factor: Exact<T>,
    dust: Exact<T>,
}

/// How much more an entry of `column` can carry, or if not `forward`, how much it carries.
#[inline(always)]
fn room<T: Number>(
    problem: &Problem<'_, T>,
    flow: &[T],
    held: &[u64],
    column: usize,
    entry: usize,
    forward: bool,
) -> Exact<T> {
    match (problem.is_semi(), forward) {
        (true, true) => Scalar::TOP,
        (true, false) => Scalar::from_i64((held[column] == entry as u64).into()),
        (false, true) => problem.limit(entry).map_or(Scalar::TOP, |limit| (limit - flow[entry]).cast()),
        (false, false) => flow[entry].cast(),
    }
}

impl<T: Number> Run<'_, '_, T> {
    /// Meets a column's demand, or returns `false` with the nodes that block it left settled.
    fn serve(&mut self, column: usize, slack: Exact<T>, meter: &mut Meter<'_>) -> Result<bool> {
        let costs = &self.problem.costs;
        let (root, demand) = (costs.rows + column, self.problem.demand(column));
        let mut cheapest = Exact::<T>::TOP;
        self.paths.index.each(costs, column, |row, entry| {
            if is_allowed(costs.cost[entry]) {
                cheapest =
                    cheapest.lesser(costs.cost[entry].cast::<Exact<T>>() * self.factor - self.paths.potential[row]);
            }
        });
        self.paths.potential[root] = if cheapest == Scalar::TOP { Scalar::ZERO } else { cheapest };
        self.paths.left[root] = demand;
        // What rounding leaves over is not worth a path, which might be a very dear one.
        let negligible = (slack / Scalar::from_i64(costs.columns as i64)).lesser(demand / Scalar::from_i64(2));
        while self.paths.left[root] > negligible {
            let (end, count) = self.search(root, meter)?;
            if end.is_none() && self.paths.left[root] > slack {
                return Ok(false);
            }
            let Paths { potential, label, distance, reached, .. } = &mut self.paths;
            for node in reached[..count].iter().map(|&node| node as usize) {
                if let (Some(end), true) = (end, label[node][0] == Scalar::BOTTOM) {
                    let gain = distance[end] - distance[node];
                    potential[node] += if node < costs.rows { -gain } else { gain };
                }
                label[node] = [Scalar::TOP; 2];
            }
            let Some(end) = end else { break };
            self.shift(root, end);
        }
        Ok(true)
    }

    /// The nearest row with supply left, and the number of nodes reached.
    #[allow(unsafe_code)]
    fn search(&mut self, root: usize, meter: &mut Meter<'_>) -> Result<(Option<usize>, usize)> {
        let (problem, flow) = (self.problem, &*self.output.flow);
        let (costs, rows) = (&problem.costs, problem.costs.rows);
        let Paths { index, potential, left, label, distance, before, reached, queue, place, held } = &mut self.paths;
        assert!(label.len() == queue.len() && label.len() == place.len());
        // SAFETY: a node is pushed only after `label`, as long as the heap's arrays, was indexed by it.
        // Its label is `TOP` until it is pushed, and `BOTTOM` once it has left the heap.
        let mut heap = unsafe { Heap::new(queue, place) };
        let (mut node, mut count, mut bound) = (root, 1, [Exact::<T>::TOP; 2]);
        (label[root], reached[0]) = ([Scalar::ZERO; 2], root as u32);
        loop {
            let [length, arcs] = core::mem::replace(&mut label[node], [Scalar::BOTTOM; 2]);
            distance[node] = length;
            if node < rows && left[node] > Scalar::ZERO {
                return Ok((Some(node), count));
            }
            meter.advance(1)?;
            let mut relax = |row: usize, column: usize, entry: usize| {
                let forward = node >= rows;
                if room(problem, flow, held, column, entry, forward) <= self.dust || !is_allowed(costs.cost[entry]) {
                    return;
                }
                let reduced =
                    costs.cost[entry].cast::<Exact<T>>() * self.factor - potential[row] - potential[rows + column];
                let (next, step) = if forward { (row, reduced) } else { (rows + column, -reduced) };
                let key = [length + step.greater(Scalar::ZERO), arcs + Scalar::ONE];
                if key < label[next] && key < bound {
                    let present = core::mem::replace(&mut label[next], key)[0] < Scalar::TOP;
                    if !present {
                        reached[count] = next as u32;
                        count += 1;
                    }
                    bound = if forward && left[row] > Scalar::ZERO { key } else { bound };
                    before[next] = [node as u64, entry as u64];
                    // SAFETY: as above.
                    heap.update(next, present, unsafe { Unchecked::of(label) });
                }
            };
            match node.checked_sub(rows) {
                Some(column) => index.each(costs, column, |row, entry| relax(row, column, entry)),
                None => costs.each_in_row(node, |column, entry| relax(node, column, entry)),
            }
            // SAFETY: as above.
            let Some(next) = heap.pop(unsafe { Unchecked::of(label) }) else { return Ok((None, count)) };
            node = next;
        }
    }

    /// Sends as much as fits from the row `end` to the column `root`.
    fn shift(&mut self, root: usize, end: usize) {
        let (problem, rows) = (self.problem, self.problem.costs.rows);
        let Paths { left, before, held, .. } = &mut self.paths;
        let path =
            core::iter::successors(Some(end), |&node| Some(before[node][0] as usize).filter(|&next| next != root));
        // An entry gains where it reached a row, and loses where it reached a column.
        let arcs = path.map(|node| (node, node.max(before[node][0] as usize) - rows, before[node][1] as usize));
        let rooms =
            arcs.clone().map(|(node, column, entry)| room(problem, self.output.flow, held, column, entry, node < rows));
        let amount = rooms.fold(left[root].lesser(left[end]), Scalar::lesser);
        left[root] -= amount;
        left[end] -= amount;
        for (node, column, entry) in arcs {
            if !problem.is_semi() {
                let change: T = if node < rows { amount } else { -amount }.cast();
                self.output.flow[entry] =
                    (self.output.flow[entry] + change).lesser(problem.limit(entry).unwrap_or(T::INF));
            } else if node < rows {
                (held[column], self.output.row_of_column[column]) = (entry as u64, problem.costs.base.index(node));
            }
        }
    }
}
