//! Seeded problems. Every solve also has its certificate checked.

use std::collections::HashSet;

use netstar::Status;

use crate::common::Rng;
use crate::oracle::least_cost;
use crate::problem::{Answer, Problem};

const FAMILIES: [fn(&mut Rng) -> f64; 5] = [
    |_| 1.0,
    |rng| rng.pick(&[0.5, 1.0, 2.0, -1.0, 0.0, 1.0]),
    |rng| 0.5 + rng.unit(),
    |rng| 10f64.powf(6.0 * rng.unit() - 3.0),
    |rng| 1.0 + rng.pick(&[0.0, 1e-15, -1e-13, 1e-11, -1e-9, 1e-6]),
];

fn assert_same(one: &Answer, other: &Answer, seed: u64) {
    assert_eq!(one.status, other.status, "seed {seed}");
    for (one, other) in [(one.objective, other.objective), (one.shortfall, other.shortfall)] {
        assert!(one == other || (one - other).abs() <= 1e-7 * (1.0 + one.abs()), "seed {seed}: {one} and {other}");
    }
}

#[test]
fn tiny_problems_agree_with_enumeration() {
    let mut seen = HashSet::new();
    for seed in 0..600 {
        let rng = &mut Rng(seed);
        let (nodes, arcs) = (1 + rng.below(3), rng.below(6));
        let mut problem = Problem::random(rng, nodes, arcs, FAMILIES[seed as usize % 2]);
        problem.surplus = false;
        problem.supply[0] += rng.pick(&[0.0, 0.0, 3.0]);
        let answer = problem.solve();
        match (least_cost(&problem, 1e5), least_cost(&problem, 2e5)) {
            (Some(cost), Some(freer)) if freer > cost - 1.0 => {
                assert!(answer.status == Status::Optimal && (answer.objective - cost).abs() < 1e-6, "seed {seed}");
            }
            (Some(_), _) => assert_eq!(answer.status, Status::Unbounded, "seed {seed}"),
            (None, _) => assert_eq!(answer.status, Status::Infeasible, "seed {seed}"),
        }
        seen.insert(answer.status);
    }
    assert_eq!(seen.len(), 3);
}

fn assert_proved(seed: u64) {
    let rng = &mut Rng(seed);
    let most = rng.pick(&[5, 12, 40]);
    let (nodes, family) = (1 + rng.below(most), seed as usize % FAMILIES.len());
    let arcs = rng.below(5 * nodes);
    let mut problem = Problem::random(rng, nodes, arcs, FAMILIES[family]);
    let disturbed = rng.chance(0.3);
    if disturbed {
        problem.supply[0] += rng.pick(&[-30.0, 1.0, 0.001]);
    }
    let status = problem.solve().status;
    // With gains near 1, rounding the supplies can make a problem truly infeasible.
    let may_be_infeasible = disturbed || family == 4;
    let is_proved =
        matches!(status, Status::Optimal | Status::Unbounded) || (may_be_infeasible && status == Status::Infeasible);
    assert!(is_proved, "seed {seed}: {status}");
}

#[test]
fn every_problem_gets_a_proved_answer() {
    (0..10_000).for_each(assert_proved);
}

/// The rare seeds whose first answer fails its check, by the number of careful repeats that they need.
#[test]
fn problems_that_multiply_rounding_get_a_proved_answer() {
    let seeds: [&[u64]; 6] = [
        &[18_724, 20_773, 23_349, 51_534, 75_769, 125_584, 139_204, 337_903, 367_498, 369_813],
        &[137_583, 967_109, 1_309_209, 2_546_209, 2_727_448],
        &[678_444, 770_094, 983_519, 1_203_484],
        &[1_004_659, 1_049_884, 1_620_764],
        &[231_054, 235_489, 1_675_299],
        &[858_224],
    ];
    seeds.concat().into_iter().for_each(assert_proved);
}

#[test]
fn a_change_of_units_changes_no_answer() {
    for seed in 0..300 {
        let rng = &mut Rng(seed);
        let problem = Problem::random(rng, 10, 30, FAMILIES[2]);
        let (mut scaled, flow_unit, cost_unit) = (problem.clone(), rng.pick(&[1e-30, 1e25]), rng.pick(&[1e-20, 1e40]));
        scaled
            .supply
            .iter_mut()
            .chain(&mut scaled.lower)
            .chain(&mut scaled.upper)
            .for_each(|value| *value *= flow_unit);
        scaled.cost.iter_mut().for_each(|cost| *cost *= cost_unit);
        let mut answer = scaled.solve();
        answer.objective /= flow_unit * cost_unit;
        assert_same(&problem.solve(), &answer, seed);
    }
}

#[test]
fn a_warm_start_agrees_with_a_cold_one_and_pivots_less() {
    let (mut warm_pivots, mut cold_pivots) = (0, 0);
    for seed in 0..150 {
        let rng = &mut Rng(seed);
        let mut problem = Problem::random(rng, 25, 120, FAMILIES[seed as usize % 3]);
        let mut basis = problem.basis();
        for round in 0..8 {
            let (warm, cold) = (problem.solve_from(Some(&mut basis), 0), problem.solve());
            assert_same(&warm, &cold, seed);
            if round > 0 {
                (warm_pivots, cold_pivots) = (warm_pivots + warm.pivots, cold_pivots + cold.pivots);
            }
            let arc = rng.below(120);
            match rng.below(6) {
                0 => problem.cost[arc] += 3.0,
                1 => problem.upper[arc] = problem.lower[arc] + rng.pick(&[0.0, 2.0, f64::INFINITY]),
                2 => problem.gain[arc] = rng.pick(&[0.0, 1.0, 2.0]),
                3 => problem.supply[arc % 25] -= 1.0,
                4 => problem.head[arc] = problem.tail[0],
                // The tag takes the first 32 bytes.
                _ => basis[50 + arc] = rng.bits() as u8,
            }
        }
    }
    assert!(2 * warm_pivots < cold_pivots, "{warm_pivots} and {cold_pivots}");
}

#[test]
fn a_stopped_run_resumes_from_its_basis() {
    for seed in 0..60 {
        let problem = Problem::random(&mut Rng(seed), 20, 80, FAMILIES[2]);
        let mut basis = problem.basis();
        assert_eq!(problem.solve_from(Some(&mut basis), 1).status, Status::LimitReached);
        let resumed = (0..100)
            .map(|_| problem.solve_from(Some(&mut basis), 10))
            .find(|answer| answer.status != Status::LimitReached);
        assert_same(&resumed.expect("the run never ended"), &problem.solve(), seed);
    }
}

/// Along a path of such multipliers a need underflows or overflows. Any status will do, if its proof holds.
#[test]
fn multipliers_at_the_ends_of_the_range_end_every_run() {
    let mut seen = HashSet::new();
    for seed in 0..400 {
        let rng = &mut Rng(seed);
        let mut problem = Problem::random(rng, 10, 50, FAMILIES[2]);
        for multiplier in problem.gain.iter_mut().chain(&mut problem.draw) {
            *multiplier *= rng.pick(&[1.0, 1.0, 1.0, -3.0, 1e300, 1e-300, 1e30, 1e-30]);
        }
        seen.insert(problem.solve().status);
    }
    assert!(seen.contains(&Status::Optimal) && seen.contains(&Status::Inaccurate), "{seen:?}");
}
