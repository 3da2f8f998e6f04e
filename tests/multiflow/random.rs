//! Seeded problems of every kind.

use std::collections::HashMap;

use netstar::multiflow::{self, Options};
use netstar::{Method, Status};

use crate::common::{Rng, on_every_vector_path};
use crate::oracle;
use crate::problem::{EXACT, INF, Problem, assert_near};

/// Small whole numbers, so that ties abound. Most problems are built around a flow that fits.
pub fn generate(rng: &mut Rng, nodes: usize, arcs: usize, commodities: usize) -> Problem {
    let base = rng.base();
    let ring = if rng.chance(0.8) { nodes } else { 0 };
    let ends: Vec<(usize, usize)> = (0..arcs)
        .map(|arc| if arc < ring { (arc, (arc + 1) % nodes) } else { (rng.below(nodes), rng.below(nodes)) })
        .collect();
    let (cheapest, dearest) = (rng.pick(&[0, 0, 1, 1, -2, -4]), rng.pick(&[1, 3, 20]));
    let costs =
        |rng: &mut Rng, count: usize| (0..count).map(|_| rng.between(cheapest, dearest) as f64).collect::<Vec<_>>();
    let (tail, head) = ends.iter().map(|&(tail, head)| (base.index(tail), base.index(head))).unzip();
    let mut problem = Problem { nodes, commodities, base, tail, head, cost: costs(rng, arcs), ..Problem::default() };
    problem.weight = rng.chance(0.3).then(|| (0..commodities).map(|_| rng.pick(&[0.5, 1.0, 2.0, 3.0])).collect());

    let (has_demands, one_source) = (rng.chance(0.4), rng.chance(0.3));
    let (mut flow, mut supply) = (vec![0.0; commodities * arcs], vec![0.0; commodities * nodes]);
    for commodity in 0..commodities {
        let first = rng.below(nodes);
        for _ in 0..if has_demands { 1 } else { rng.below(4) } {
            let (origin, amount) = (if one_source { first } else { rng.below(nodes) }, rng.between(0, 6) as f64);
            let mut node = origin;
            for _ in 0..rng.below(nodes + 1) {
                let out: Vec<usize> = (0..arcs).filter(|&arc| ends[arc].0 == node).collect();
                let Some(&arc) = out.get(rng.below(out.len().max(1))) else { break };
                (flow[commodity * arcs + arc], node) = (flow[commodity * arcs + arc] + amount, ends[arc].1);
            }
            node = if rng.chance(0.1 / commodities as f64) { rng.below(nodes) } else { node };
            supply[commodity * nodes + origin] += amount;
            supply[commodity * nodes + node] -= amount;
            problem.origin.push(base.index(origin));
            problem.destination.push(base.index(node));
            problem.demand.push(amount);
        }
    }
    if !has_demands {
        problem.supply = Some(supply);
        problem.own_cost = rng.chance(0.5).then(|| costs(rng, commodities * arcs));
        problem.lower =
            rng.chance(0.25).then(|| flow.iter().map(|&flow| flow.min(rng.pick(&[0.0, 0.0, 1.0]))).collect());
        problem.upper =
            rng.chance(0.5).then(|| flow.iter().map(|flow| flow + rng.pick(&[0.0, 1.0, 4.0, INF])).collect());
    }
    let weight = |commodity: usize| problem.weight.as_ref().map_or(1.0, |weight| weight[commodity]);
    let load =
        |arc: usize| (0..commodities).map(|commodity| weight(commodity) * flow[commodity * arcs + arc]).sum::<f64>();
    let (share, unlimited) = (rng.pick(&[1.0, 1.0, 0.75, 0.5, 0.25]), rng.pick(&[0.0, 0.1, 0.5]));
    let limit = |arc: usize, rng: &mut Rng| {
        if rng.chance(unlimited) { INF } else { share * load(arc) + rng.pick(&[0.0, 0.0, 1.0, 2.0]) }
    };
    problem.capacity = rng.chance(0.97).then(|| (0..arcs).map(|arc| limit(arc, rng)).collect());
    problem
}

fn sized(rng: &mut Rng, most_nodes: usize, most_commodities: usize) -> Problem {
    let nodes = 1 + rng.below(most_nodes);
    let (arcs, commodities) = (rng.below(4 * nodes + 1), rng.below(most_commodities + 1));
    generate(rng, nodes, arcs, commodities)
}

/// Each of the three outcomes must be common, or the problems test too little.
fn assert_varied(seen: &HashMap<Status, usize>, least: usize) {
    let statuses = [Status::Optimal, Status::Infeasible, Status::Unbounded];
    assert!(seen.len() == 3 && statuses.iter().all(|status| seen[status] >= least), "{seen:?}");
}

#[test]
fn exact_methods_agree_with_a_dense_simplex() {
    let mut seen = HashMap::new();
    for seed in 0..1500 {
        let rng = &mut Rng(seed);
        let problem = sized(rng, 5, 3);
        let expected = oracle::solve(&problem);
        *seen.entry(expected.err().unwrap_or(Status::Optimal)).or_default() += 1;
        for method in EXACT {
            let answer = problem.solve(method, rng);
            assert_eq!(answer.status(), expected.err().unwrap_or(Status::Optimal), "{method}, seed {seed}");
            assert!(expected.ok().is_none_or(|cost| (answer.objective - cost).abs() < 1e-6), "{method}, seed {seed}");
        }
    }
    assert_varied(&seen, 20);
}

/// Both methods end with a proof, which `Problem::solve` checks, and with the same answer.
fn solve_both(problem: &Problem, seed: u64, rng: &mut Rng) -> (Status, f64) {
    let [price, partition] = EXACT.map(|method| problem.solve(method, rng));
    assert!(price.has_proof(), "price, seed {seed}: {:?}", price.outcome);
    assert_eq!(price.status(), partition.status(), "seed {seed}");
    let size: f64 = problem.own_cost.iter().flatten().chain(&problem.cost).fold(0.0, |most, cost| cost.abs().max(most));
    let tolerance = 1e-8 * size * price.arc_flow.iter().chain(&partition.arc_flow).sum::<f64>();
    assert!(price.outcome.is_err() || (price.objective - partition.objective).abs() <= tolerance, "seed {seed}");
    (price.status(), price.objective)
}

#[test]
fn larger_problems_end_with_a_proof() {
    let mut seen = HashMap::new();
    for seed in 0..1200 {
        let rng = &mut Rng(seed);
        let problem = if seed % 40 == 0 { sized(rng, 40, 30) } else { sized(rng, 14, 10) };
        *seen.entry(solve_both(&problem, seed, rng).0).or_default() += 1;
    }
    assert_varied(&seen, 20);
}

fn scale(values: &mut [f64], factor: f64) {
    values.iter_mut().for_each(|value| *value *= factor);
}

#[test]
fn units_change_no_answer() {
    for seed in 0..400 {
        let rng = &mut Rng(seed);
        let mut problem = sized(rng, 10, 6);
        let (status, objective) = solve_both(&problem, seed, rng);
        let [money, flow, load] = [(); 3].map(|()| 2f64.powi(rng.between(-80, 80) as i32) * rng.pick(&[1.0, 3.0]));
        problem.own_cost.iter_mut().chain([&mut problem.cost]).for_each(|cost| scale(cost, money));
        let amounts = [&mut problem.supply, &mut problem.lower, &mut problem.upper].into_iter().flatten();
        amounts.chain([&mut problem.demand]).for_each(|amount| scale(amount, flow));
        scale(problem.weight.get_or_insert(vec![1.0; problem.commodities]), load);
        problem.capacity.iter_mut().for_each(|capacity| scale(capacity, flow * load));
        let scaled = solve_both(&problem, seed, rng);
        assert_eq!(scaled.0, status, "seed {seed}");
        assert!(scaled.1 == objective || (scaled.1 / (money * flow) - objective).abs() < 1e-6, "seed {seed}");
    }
}

#[test]
fn badly_scaled_problems_end_with_a_proof() {
    for seed in 0..1000 {
        let rng = &mut Rng(seed);
        let mut problem = sized(rng, 10, 6);
        let mut spread = || 10f64.powf(6.0 * rng.unit() - 3.0);
        problem.own_cost.iter_mut().flatten().chain(&mut problem.cost).for_each(|cost| *cost *= spread());
        problem.capacity.iter_mut().flatten().for_each(|capacity| *capacity *= spread().max(1.0));
        let (nodes, arcs) = (problem.nodes, problem.arcs());
        let weight = problem.weight.get_or_insert(vec![1.0; problem.commodities]);
        for commodity in 0..problem.commodities {
            let size = spread();
            weight[commodity] *= spread().min(2.0) / size;
            problem.demand.iter_mut().skip(commodity).take(1).for_each(|demand| *demand *= size);
            for (table, width) in [(&mut problem.supply, nodes), (&mut problem.lower, arcs), (&mut problem.upper, arcs)]
            {
                table.iter_mut().for_each(|table| scale(&mut table[commodity * width..][..width], size));
            }
        }
        solve_both(&problem, seed, rng);
    }
}

#[test]
fn partition_does_not_stall_on_tied_data() {
    let rng = &mut Rng(6);
    let problem = generate(rng, 128, 1000, 32);
    let size = multiflow::workspace(Method::Partition, &problem.network().unwrap()).unwrap().preferred;
    let mut options = Options::default();
    // With no rule for ties, 100,000 pivots are not enough.
    options.control.step_limit = 10_000;
    let answer = problem.run(Method::Partition, &options, size, rng);
    assert_eq!(answer.status(), Status::Optimal);
    problem.check(&answer).unwrap();
}

#[test]
fn resource_is_never_wrong_and_comes_close() {
    let mut feasible = 0;
    for seed in 0..400 {
        let rng = &mut Rng(seed);
        let problem = sized(rng, 8, 5);
        let (exact, answer) = (problem.solve(Method::Auto, rng), problem.solve(Method::Resource, rng));
        if exact.status() == Status::Optimal {
            feasible += 1;
            assert_eq!(answer.status(), Status::Feasible, "seed {seed}");
            assert!(answer.lower_bound - 1e-6 <= exact.objective && exact.objective <= answer.objective + 1e-6);
            assert!(answer.objective - exact.objective <= 0.005 * answer.objective.abs() + 1e-6, "seed {seed}");
        } else if answer.status() == Status::LimitReached {
            assert!(answer.flow.iter().all(|&flow| flow == 0.0));
        } else {
            assert_eq!(answer.status(), exact.status(), "seed {seed}");
        }
    }
    assert!(feasible > 200, "{feasible}");
}

/// A grid with arcs both ways, whose capacities would just hold random paths for the demands.
pub fn grid(side: usize, commodities: usize, rng: &mut Rng) -> Problem {
    let node = |row: usize, column: usize| (row * side + column + 1) as i32;
    let mut load = HashMap::new();
    let mut demands = Vec::new();
    for _ in 0..commodities {
        let ([mut row, mut column, last_row, last_column], amount) =
            ([(); 4].map(|()| rng.below(side)), rng.between(1, 20) as f64);
        demands.push((node(row, column), node(last_row, last_column), amount));
        while (row, column) != (last_row, last_column) {
            let from = node(row, column);
            let nearer = |at: usize, goal: usize| if at < goal { at + 1 } else { at - 1 };
            if column == last_column || (row != last_row && rng.chance(0.5)) {
                row = nearer(row, last_row)
            } else {
                column = nearer(column, last_column)
            }
            *load.entry((from, node(row, column))).or_insert(0.0) += amount;
        }
    }
    let mut arcs = Vec::new();
    for (line, place) in (0..side).flat_map(|line| (1..side).map(move |place| (line, place))) {
        let pairs = [(node(line, place - 1), node(line, place)), (node(place - 1, line), node(place, line))];
        for ends in pairs.into_iter().flat_map(|(one, other)| [(one, other), (other, one)]) {
            arcs.push((ends.0, ends.1, load.get(&ends).unwrap_or(&0.0) + 5.0, rng.between(1, 100) as f64));
        }
    }
    Problem::of_demands(side * side, &arcs, &demands)
}

#[test]
fn congested_grids_give_the_same_bits_on_every_vector_path() {
    let problem = grid(7, 50, &mut Rng(5));
    let [price, partition, resource] = [Method::Price, Method::Partition, Method::Resource]
        .map(|method| on_every_vector_path(|| problem.solve(method, &mut Rng(1))));
    assert!(price.price.iter().filter(|&&price| price > 0.0).count() > 30);
    assert_near(partition.objective, price.objective, 1e-9);
    assert_near(resource.objective, price.objective, 0.01);
}
