//! Random networks, their distances by a plain Bellman-Ford tree from each source, and matrices to
//! hold an answer.

use netstar::graph::Direction;
use netstar::matrix::Output;
use netstar::{Layout, Number, Result, Status, tree};

use crate::common::{Guarded, Rng, Star, output, without_allocation, workspace};

/// A sparse, banded, grid-like or dense topology, with parallel arcs, loops and no_transit nodes.
pub fn network<T: Number>(rng: &mut Rng, most_nodes: usize) -> Star<T> {
    let most = rng.pick(&[3, 8, most_nodes / 2, most_nodes]);
    let (nodes, style, both_ways) = (1 + rng.below(most), rng.below(4), rng.pick(&[0.0, 0.7, 1.0]));
    let mut arcs = Vec::new();
    for _ in 0..rng.below(1 + nodes * if style == 3 { nodes.min(40) } else { 3 }) {
        let tail = rng.below(nodes);
        let step = match style {
            0 => rng.below(4),
            1 => rng.pick(&[1, nodes.isqrt()]),
            _ => rng.below(nodes),
        };
        arcs.push((tail, (tail + step) % nodes, T::ZERO));
        if rng.chance(both_ways) {
            arcs.push(((tail + step) % nodes, tail, T::ZERO));
        }
    }
    let mut star = Star::build(nodes, &arcs, rng.base(), Direction::Forward, false);
    let share = rng.pick(&[0.0, 0.0, 0.1, 0.6]);
    star.no_transit = (share > 0.0).then(|| (0..nodes).map(|_| 7 * u8::from(rng.chance(share))).collect());
    draw_lengths(&mut star, rng);
    star
}

/// Whole lengths: often zero, closed or negative, sometimes with a negative cycle, and for
/// integers sometimes so long that paths do not fit.
pub fn draw_lengths<T: Number>(star: &mut Star<T>, rng: &mut Rng) {
    let huge = if T::IS_FLOAT { 1000 } else { T::INF.to_i64() / rng.pick(&[2, 3, 8]) };
    let (longest, tilt) = (rng.pick(&[1, 3, 1000, 1000, huge]), rng.pick(&[0, 0, 0, 50, 50, huge]));
    let (shortest, closed) = (rng.pick(&[0, 0, 0, 1, 1, 1, -1]), rng.pick(&[0.0, 0.1]));
    let potential: Vec<i64> = star.first.iter().map(|_| rng.between(0, tilt)).collect();
    for (arc, (tail, head, _)) in star.arcs().into_iter().enumerate() {
        let length = rng.between(shortest, longest) + potential[tail] - potential[head];
        star.length[arc] = if rng.chance(closed) { T::INF } else { T::from_i64(length) };
    }
}

pub fn is_transit<T>(star: &Star<T>, node: usize) -> bool {
    star.no_transit.as_ref().is_none_or(|flags| flags[node] == 0)
}

/// The exact distances from `source`, or `None` if it reaches a negative cycle.
fn exact_row<T: Number>(star: &Star<T>, arcs: &[(usize, usize, T)], source: usize) -> Option<Vec<Option<i128>>> {
    let mut label = vec![None; star.first.len() - 1];
    label[source] = Some(0);
    for _ in 0..=label.len() {
        let mut changed = false;
        for &(tail, head, length) in arcs {
            let open = length < T::INF && (tail == source || is_transit(star, tail));
            let Some(offer) = label[tail].filter(|_| open).map(|label| label + length.to_i128()) else { continue };
            if (head != source || is_transit(star, source)) && label[head].is_none_or(|old| offer < old) {
                (label[head], changed) = (Some(offer), true);
            }
        }
        if !changed {
            return Some(label);
        }
    }
    None
}

/// The table, row by row, or the statuses that are right for it.
pub fn expected<T: Number>(
    star: &Star<T>,
    sources: &[usize],
    targets: &[usize],
) -> std::result::Result<Vec<T>, Status> {
    let arcs = star.arcs();
    let rows: Option<Vec<_>> = sources.iter().map(|&source| exact_row(star, &arcs, source)).collect();
    let narrow = |exact: Option<i128>| exact.map_or(Some(T::INF), T::narrow).ok_or(Status::Overflow);
    let rows = rows.ok_or(Status::NegativeCycle)?;
    rows.iter().flat_map(|row| targets.iter().map(|&target| narrow(row[target]))).collect()
}

pub fn every_node<T>(star: &Star<T>) -> Vec<usize> {
    (0..star.first.len() - 1).collect()
}

/// Runs `solve` in a dirty workspace of `size` bytes, and then of the sizes that it asks for.
pub fn growing<R>(mut size: usize, rng: &mut Rng, mut solve: impl FnMut(&mut [u8]) -> Result<R>) -> Result<R> {
    for _ in 0..2 {
        let mut work = workspace(size, rng);
        match without_allocation(|| solve(&mut work)) {
            Err(error) if error.status() == Status::WorkspaceTooSmall => size = error.needed().unwrap(),
            outcome => return outcome,
        }
    }
    panic!("the size that was asked for is too small");
}

/// Guarded outputs, in a random layout with a gap after each line.
pub struct Matrices<T: Number> {
    pub distance: Guarded<T>,
    pub next: Option<Guarded<i32>>,
    pub cycle: Guarded<i32>,
    pub layout: Layout,
    pub leading: usize,
    shape: (usize, usize),
    before: Vec<T>,
}

impl<T: Number> Matrices<T> {
    pub fn new((rows, columns): (usize, usize), nodes: usize, with_next: bool, rng: &mut Rng) -> Self {
        let layout = rng.pick(&[Layout::RowMajor, Layout::ColumnMajor]);
        let (lines, width) = if layout == Layout::RowMajor { (rows, columns) } else { (columns, rows) };
        let leading = width + rng.pick(&[0, 3]);
        let extent = if rows * columns == 0 { 0 } else { (lines - 1) * leading + width };
        let (distance, next) = (output::<T>(extent, rng), with_next.then(|| output(extent, rng)));
        let before = distance.to_vec();
        Self { distance, next, cycle: output(nodes, rng), layout, leading, shape: (rows, columns), before }
    }

    pub fn output(&mut self) -> Output<'_, T> {
        let output = Output::new(&mut self.distance, self.leading, self.layout).with_cycle(&mut self.cycle);
        match &mut self.next {
            Some(next) => output.with_next_node(next),
            None => output,
        }
    }

    pub fn at(&self, row: usize, column: usize) -> usize {
        if self.layout == Layout::RowMajor { row * self.leading + column } else { column * self.leading + row }
    }

    fn places(&self) -> impl Iterator<Item = usize> {
        (0..self.shape.0).flat_map(move |row| (0..self.shape.1).map(move |column| self.at(row, column)))
    }

    /// The distances row by row, once the gaps are seen to be untouched.
    pub fn rows(&self) -> Vec<T> {
        let mut restored = self.distance.to_vec();
        self.places().for_each(|place| restored[place] = self.before[place]);
        assert_eq!(restored, self.before, "a gap between the lines was written");
        self.places().map(|place| self.distance[place]).collect()
    }

    /// Compares an outcome with the oracle's.
    pub fn judge(&self, star: &Star<T>, outcome: Result, expected: &std::result::Result<Vec<T>, Status>) {
        let found = outcome.map(|_| self.rows()).map_err(|error| error.status());
        assert_eq!(&found, expected, "{outcome:?} on {star:?}");
        if let Err(error) = outcome {
            assert!(self.rows().iter().all(|&distance| distance == T::INF));
            if error.status() == Status::NegativeCycle {
                tree::check_cycle(&star.graph(), &self.cycle[..error.report().count], true).unwrap();
            }
        } else if self.next.is_some() {
            self.walk_paths(star, 0.0);
        }
    }

    /// Follows the next nodes between every pair, adding up the shortest arc of each hop.
    pub fn walk_paths(&self, star: &Star<T>, tolerance: f64) {
        let (nodes, next, base) = (self.shape.0, self.next.as_ref().unwrap(), star.base);
        let mut hop = vec![T::INF; nodes * nodes];
        star.arcs()
            .iter()
            .for_each(|&(tail, head, length)| hop[tail * nodes + head] = hop[tail * nodes + head].lesser(length));
        for (source, target) in (0..nodes * nodes).map(|pair| (pair / nodes, pair % nodes)) {
            let distance = self.distance[self.at(source, target)];
            if distance == T::INF {
                assert_eq!(next[self.at(source, target)], base.none());
                continue;
            }
            let (mut node, mut excess, mut hops) = (source, -distance.widen(), 0);
            while node != target {
                let after = base.position(next[self.at(node, target)]);
                assert!(hop[node * nodes + after] < T::INF && (node == source || is_transit(star, node)));
                (excess, node, hops) = (excess + hop[node * nodes + after].widen(), after, hops + 1);
                assert!(hops < nodes, "the path from {source} to {target} loops in {star:?}");
            }
            assert!(
                magnitude::<T>(excess) <= tolerance,
                "the path from {source} to {target} is off by {excess} in {star:?}"
            );
            assert_eq!(next[self.at(target, target)], base.index(target));
        }
    }
}

fn magnitude<T: Number>(value: T::Wide) -> f64 {
    T::narrow(value).map_or(f64::INFINITY, |value| value.to_f64().abs())
}
