//! Successive shortest paths by Bellman and Ford in 128 bits, sharing nothing with the simplex.

use crate::problem::Problem;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    /// The objective, if it fits 64 bits.
    Optimal(Option<i64>),
    /// The amount that cannot be routed.
    Infeasible(i128),
    Unbounded,
}

/// Edges come in pairs: `edge ^ 1` undoes `edge`.
#[derive(Default)]
struct Residual {
    /// From, to, room and cost.
    edges: Vec<(usize, usize, i128, i128)>,
    excess: Vec<i128>,
}

impl Residual {
    fn add(&mut self, from: usize, to: usize, room: i128, cost: i128) {
        self.edges.extend([(from, to, room, cost), (to, from, 0, -cost)]);
        if cost < 0 {
            self.push(self.edges.len() - 2, room);
        }
    }

    fn push(&mut self, edge: usize, amount: i128) {
        self.edges[edge].2 -= amount;
        self.edges[edge ^ 1].2 += amount;
        self.excess[self.edges[edge].0] -= amount;
        self.excess[self.edges[edge].1] += amount;
    }

    fn augment(&mut self) -> bool {
        let nodes = self.excess.len();
        let mut label: Vec<Option<(i128, usize)>> =
            self.excess.iter().map(|&excess| (excess > 0).then_some((0, 0))).collect();
        let mut entry = vec![None; nodes];
        for _ in 0..nodes {
            for (edge, &(from, to, room, cost)) in self.edges.iter().enumerate() {
                let offer = label[from].filter(|_| room > 0).map(|(distance, hops)| (distance + cost, hops + 1));
                if offer.is_some() && (label[to].is_none() || offer < label[to]) {
                    (label[to], entry[to]) = (offer, Some(edge));
                }
            }
        }
        let Some(sink) = (0..nodes).find(|&node| self.excess[node] < 0 && label[node].is_some()) else { return false };
        let path: Vec<usize> = std::iter::successors(entry[sink], |&edge| entry[self.edges[edge].0]).collect();
        let ends = self.excess[self.edges[path[path.len() - 1]].0].min(-self.excess[sink]);
        let amount = path.iter().map(|&edge| self.edges[edge].2).fold(ends, i128::min);
        path.iter().for_each(|&edge| self.push(edge, amount));
        true
    }
}

fn has_endless_cycle(problem: &Problem<i64>) -> bool {
    let mut distance = vec![0i128; problem.supply.len()];
    (0..=distance.len()).all(|_| {
        let before = distance.clone();
        for arc in &problem.arcs {
            if let Some(&(i64::MAX, cost)) = arc.segments.last() {
                distance[arc.head] = distance[arc.head].min(distance[arc.tail] + i128::from(cost));
            }
        }
        distance != before
    })
}

/// With a `ceiling`, that is the bound of the arcs that have none.
pub fn solve(problem: &Problem<i64>, ceiling: Option<i64>) -> Verdict {
    let spare = problem.supply.len();
    let mut residual =
        Residual { excess: problem.supply.iter().map(|&supply| supply.into()).collect(), ..Default::default() };
    residual.excess.push(-residual.excess.iter().sum::<i128>());
    let mut terms = Vec::new();
    for arc in &problem.arcs {
        let mut start = i128::from(arc.lower);
        residual.excess[arc.tail] -= start;
        residual.excess[arc.head] += start;
        terms.push((start, arc.segments[0].1.into()));
        for &(end, cost) in &arc.segments {
            let end = if end == i64::MAX { ceiling.map_or(1 << 80, i128::from) } else { end.into() };
            residual.add(arc.tail, arc.head, end - start, cost.into());
            start = end;
        }
    }
    for (node, &supply) in problem.supply.iter().enumerate().filter(|_| problem.surplus) {
        residual.add(node, spare, supply.max(0).into(), 0);
    }
    while residual.augment() {}
    let shortfall: i128 = residual.excess.iter().filter(|&&excess| excess > 0).sum();
    if shortfall > 0 {
        return Verdict::Infeasible(shortfall);
    }
    if ceiling.is_none() && has_endless_cycle(problem) {
        return Verdict::Unbounded;
    }
    terms.extend(residual.edges.chunks(2).map(|pair| (pair[1].2, pair[0].3)));
    // Each flow is split in two, so that no product overflows.
    let part =
        |pick: fn(i128) -> i128| terms.iter().map(|&(flow, cost): &(i128, i128)| pick(flow) * cost).sum::<i128>();
    let objective = part(|flow| flow >> 40)
        .checked_mul(1 << 40)
        .and_then(|high| high.checked_add(part(|flow| flow & ((1 << 40) - 1))));
    Verdict::Optimal(objective.and_then(|objective| objective.try_into().ok()))
}
