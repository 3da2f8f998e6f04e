//! Random networks with whole lengths, which every type holds exactly, and a naive solver for them.

use netstar::graph::Direction;
use netstar::tree::Tree;
use netstar::{Base, Number};

use crate::common::{Rng, Star, parse_arcs};

/// A closed arc, or no path.
pub const INF: i64 = i64::MAX;
/// No lower limit.
pub const NO_LIMIT: i64 = i64::MIN;

pub fn typed<T: Number>(value: i64) -> T {
    if value == INF { T::INF } else { T::from_i64(value) }
}

pub fn whole<T: Number>(value: T) -> i64 {
    match value {
        _ if value == T::INF => INF,
        _ if value == T::BOTTOM => NO_LIMIT,
        _ => value.to_i64(),
    }
}

pub fn wholes<T: Number>(values: &[T]) -> Vec<i64> {
    values.iter().map(|&value| whole(value)).collect()
}

/// Nodes count from zero, and the arcs are in the order of the star.
#[derive(Clone, Debug)]
pub struct Network {
    pub nodes: usize,
    pub arcs: Vec<(usize, usize, i64)>,
    pub no_transit: Option<Vec<u8>>,
    pub root: usize,
    pub base: Base,
}

/// A tree in the caller's terms.
#[derive(Clone, Debug, PartialEq)]
pub struct Solution<T> {
    pub root: i32,
    pub distance: Vec<T>,
    pub pred_node: Vec<i32>,
    pub pred_arc: Vec<i32>,
}

impl<T> Solution<T> {
    pub fn tree(&self) -> Given<'_, T> {
        given(self.root, &self.distance, &self.pred_arc)
    }
}

/// A root and its tree.
pub type Given<'a, T> = (i32, Tree<'a, T>);

pub fn given<'a, T>(root: i32, distance: &'a [T], pred_arc: &'a [i32]) -> Given<'a, T> {
    (root, Tree::new(distance, None, Some(pred_arc)))
}

impl Network {
    /// Rooted at node 1, in base 1.
    pub fn parse(nodes: usize, text: &str) -> Self {
        let mut arcs: Vec<_> = parse_arcs::<f64>(text).into_iter().map(|(u, v, w)| (u, v, whole(w))).collect();
        arcs.sort_by_key(|arc| arc.0);
        Self { nodes, arcs, no_transit: None, root: 0, base: Base::One }
    }

    /// Has ties, zero lengths, parallel arcs, loops, closed arcs and unreachable nodes, and at times
    /// `no_transit` nodes or negative lengths. No cycle is negative, even with the closed arcs left closed.
    pub fn random(rng: &mut Rng, most_nodes: usize) -> Self {
        let nodes = 1 + rng.below(most_nodes);
        let (longest, spread, least) = (rng.pick(&[1, 3, 12, 5000]), rng.pick(&[0, 0, 9]), rng.between(0, 1));
        let potential: Vec<i64> = (0..nodes).map(|_| rng.between(0, spread)).collect();
        let mut arcs = Vec::new();
        for _ in 0..rng.below(5 * nodes) {
            let (tail, head) = (rng.below(nodes), rng.below(nodes));
            let length = rng.between(least, longest) + potential[tail] - potential[head];
            arcs.push((tail, head, if rng.chance(0.1) { INF } else { length }));
        }
        arcs.sort_by_key(|arc| arc.0);
        let no_transit = rng.chance(0.3).then(|| (0..nodes).map(|_| u8::from(rng.chance(0.2))).collect());
        Self { nodes, arcs, no_transit, root: rng.below(nodes), base: rng.base() }
    }

    pub fn star<T: Number>(&self) -> Star<T> {
        let arcs: Vec<_> = self.arcs.iter().map(|&(tail, head, length)| (tail, head, typed(length))).collect();
        Star {
            no_transit: self.no_transit.clone(),
            ..Star::build(self.nodes, &arcs, self.base, Direction::Forward, false)
        }
    }

    pub fn has_negative(&self) -> bool {
        self.arcs.iter().any(|arc| arc.2 < 0)
    }

    pub fn is_transit(&self, node: usize) -> bool {
        self.no_transit.as_ref().is_none_or(|flags| flags[node] == 0)
    }

    pub fn with_length(&self, arc: usize, length: i64) -> Self {
        let mut other = self.clone();
        other.arcs[arc].2 = length;
        other
    }

    /// The length of the way from `root` through an arc, given the distances.
    pub fn through(&self, root: usize, distance: &[i64], arc: usize) -> Option<i64> {
        let (tail, head, length) = self.arcs[arc];
        let is_barred = head == root && !self.is_transit(root);
        let is_usable = length < INF && !is_barred && distance[tail] < INF && (tail == root || self.is_transit(tail));
        is_usable.then(|| distance[tail] + length)
    }

    /// Ford's method; `None` for a negative cycle.
    pub fn distances_from(&self, root: usize) -> Option<Vec<i64>> {
        let mut distance = vec![INF; self.nodes];
        distance[root] = 0;
        for _ in 0..=self.nodes {
            let before = distance.clone();
            for (arc, &(_, head, _)) in self.arcs.iter().enumerate() {
                distance[head] = distance[head].min(self.through(root, &distance, arc).unwrap_or(INF));
            }
            if before == distance {
                return Some(distance);
            }
        }
        None
    }

    pub fn distances(&self) -> Option<Vec<i64>> {
        self.distances_from(self.root)
    }

    /// One of the shortest-path trees, at random.
    pub fn solve<T: Number>(&self, rng: &mut Rng) -> Solution<T> {
        let (distance, base) = (self.distances().unwrap(), self.base);
        let (mut pred_node, mut pred_arc) = (vec![base.none(); self.nodes], vec![base.none(); self.nodes]);
        let mut frontier: Vec<usize> = self.out_of(self.root).collect();
        while !frontier.is_empty() {
            let arc = frontier.swap_remove(rng.below(frontier.len()));
            let (tail, head, _) = self.arcs[arc];
            if head != self.root
                && pred_arc[head] == base.none()
                && self.through(self.root, &distance, arc) == Some(distance[head])
            {
                (pred_node[head], pred_arc[head]) = (base.index(tail), base.index(arc));
                frontier.extend(self.out_of(head));
            }
        }
        Solution {
            root: base.index(self.root),
            distance: distance.into_iter().map(typed).collect(),
            pred_node,
            pred_arc,
        }
    }

    pub fn out_of(&self, node: usize) -> std::ops::Range<usize> {
        self.arcs.partition_point(|arc| arc.0 < node)..self.arcs.partition_point(|arc| arc.0 <= node)
    }

    /// Whether these arcs form a shortest-path tree of all that the root reaches.
    pub fn is_optimal(&self, pred_arc: &[i32]) -> bool {
        let mut tree = self.clone();
        for (arc, (_, head, length)) in tree.arcs.iter_mut().enumerate() {
            *length = if pred_arc[*head] == self.base.index(arc) { *length } else { INF };
        }
        self.distances().is_some_and(|distance| Some(distance) == tree.distances())
    }

    pub fn assert_solves<T: Number>(&self, solution: &Solution<T>) {
        assert_eq!(Some(wholes(&solution.distance)), self.distances(), "{self:?}");
        assert!(self.is_optimal(&solution.pred_arc), "{solution:?} on {self:?}");
        for (node, &arc) in solution.pred_arc.iter().enumerate() {
            let tail = self.arcs.get(self.base.position(arc)).map(|arc| self.base.index(arc.0));
            assert_eq!(tail.is_none(), node == self.root || solution.distance[node] == T::INF);
            assert_eq!(solution.pred_node[node], tail.unwrap_or(self.base.none()));
        }
    }

    /// The arcs out of the root that start a shortest path to each node, from a search beyond each.
    pub fn next_hops(&self, by_arc: bool) -> Vec<Vec<i32>> {
        let (distance, mut rows) = (self.distances().unwrap(), vec![Vec::new(); self.nodes]);
        let mut rest = self.clone();
        rest.arcs.retain(|arc| arc.0 != self.root && arc.1 != self.root);
        for arc in self.out_of(self.root).filter(|&arc| self.arcs[arc].2 < INF && self.arcs[arc].1 != self.root) {
            let (_, head, length) = self.arcs[arc];
            for (node, onward) in rest.onward(head).into_iter().enumerate() {
                if onward < INF && length + onward == distance[node] {
                    rows[node].push(self.base.index(if by_arc { arc } else { head }));
                }
            }
        }
        for row in &mut rows {
            row.sort_unstable();
            row.dedup();
        }
        rows
    }

    /// The distances of what is handed to `node`, which goes no further if that is `no_transit`.
    pub fn onward(&self, node: usize) -> Vec<i64> {
        let alone = || (0..self.nodes).map(|other| if other == node { 0 } else { INF }).collect();
        if self.is_transit(node) { self.distances_from(node).unwrap() } else { alone() }
    }

    /// Rows cut or padded to one width.
    pub fn table(&self, rows: &[Vec<i32>], width: usize) -> Vec<i32> {
        rows.iter().flat_map(|row| row.iter().copied().chain(std::iter::repeat(self.base.none())).take(width)).collect()
    }
}
