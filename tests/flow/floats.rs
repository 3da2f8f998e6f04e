//! Float data: units change no answer, and large numbers swamp no small ones.

use netstar::Status;
use netstar::flow::Options;

use crate::common::Rng;
use crate::problem::{Problem, small};

fn assert_close(found: f64, expected: f64, scale: f64) {
    assert!(found == expected || (found - expected).abs() <= 1e-11 * scale, "{found} is not {expected}");
}

#[test]
fn units_change_no_answer() {
    let rng = &mut Rng(1);
    for round in 0..3000 {
        let problem = small(rng, if round % 30 == 0 { 300 } else { 9 }, round % 3 == 0);
        let units = [0.1, 1.0 / 3.0, 7e-13, 1.1e17, 1e-140, 3e140];
        let (amount, cost) = (rng.pick(&units), rng.pick(&units));
        let (exact, scaled) = (problem.solve(), problem.map(|x| x as f64 * amount, |x| x as f64 * cost).solve());
        assert_eq!(scaled.status, exact.status, "{amount} {cost} {problem:?}");
        if exact.status == Status::Optimal {
            assert_close(scaled.objective / amount / cost, exact.objective as f64, 1e3 + exact.objective.abs() as f64);
        }
        assert_close(scaled.shortfall / amount, exact.shortfall as f64, 1e3);
    }
}

#[test]
fn huge_costs_do_not_swamp_small_ones() {
    // Against the same problem in integers, where 2^40 stands for the huge cost.
    const HUGE: i64 = 1 << 40;
    let (rng, mut seen) = (&mut Rng(2), 0);
    while seen < 1500 {
        let mut problem = small(rng, if seen % 50 == 0 { 200 } else { 10 }, false);
        for arc in problem.arcs.iter_mut().filter(|arc| arc.lower == 0) {
            if rng.chance(0.25) {
                arc.segments[0].1 = HUGE;
            }
        }
        let exact = problem.solve();
        let split = |flow: &[f64]| {
            let costs = || problem.arcs.iter().zip(flow).map(|(arc, &flow)| (arc.segments[0].1, flow));
            let huge: f64 = costs().filter(|term| term.0 == HUGE).map(|term| term.1).sum();
            (huge, costs().filter(|term| term.0 != HUGE).map(|term| term.0 as f64 * term.1).sum::<f64>())
        };
        let expected = split(&exact.flow.iter().map(|&flow| flow as f64).collect::<Vec<_>>());
        let huge = rng.pick(&[1e18, 1e30, 1e300]);
        if exact.status == Status::Optimal && expected.0 == 0.0 {
            let answer = problem.map(|x| x as f64, |x| if x == HUGE { huge } else { x as f64 }).solve();
            assert_eq!((answer.status, split(&answer.flow)), (Status::Optimal, expected), "{huge} {problem:?}");
            seen += 1;
        }
    }
}

#[test]
fn huge_capacities_do_not_swamp_small_flows() {
    let (rng, mut seen) = (&mut Rng(3), 0);
    while seen < 1000 {
        let problem = small(rng, 10, seen % 3 == 0);
        let (exact, mut float) = (problem.solve(), problem.map(|x| x as f64 * 0.1, |x| x as f64));
        let huge = rng.pick(&[1e30, f64::MAX]);
        float.arcs.iter_mut().flat_map(|arc| &mut arc.segments).for_each(|segment| segment.0 = segment.0.min(huge));
        if exact.status == Status::Optimal {
            let answer = float.solve();
            assert_eq!(answer.status, Status::Optimal, "{float:?}");
            if exact.status == Status::Optimal {
                assert_close(answer.objective, exact.objective as f64 * 0.1, 1e3);
            }
            seen += 1;
        }
    }
}

#[test]
fn costs_of_every_magnitude_pass_the_check() {
    let rng = &mut Rng(4);
    for _ in 0..600 {
        let problem = small(rng, 40, false);
        let mut float = problem.map(|x| x as f64 / 7.0, |x| x as f64);
        float.arcs.iter_mut().for_each(|arc| arc.segments[0].1 = 10f64.powf(40.0 * rng.unit() - 20.0));
        let feasible = problem.solve().status != Status::Infeasible;
        assert_eq!(float.solve().status, if feasible { Status::Optimal } else { Status::Infeasible });
    }
}

#[test]
fn a_cycle_that_is_zero_within_rounding_is_not_unbounded() {
    for arcs in ["1>2(inf,0.1) 2>3(inf,0.7) 3>1(inf,-0.8)", "1>2(inf,1000000.1) 2>3(inf,-1000000.3) 3>1(inf,0.2)"] {
        assert_eq!(Problem::<f64>::parse("0 0 0", arcs).solve().status, Status::Optimal);
    }
    let barely = Problem::<f64>::parse("0 0 0", "1>2(inf,0.1) 2>3(inf,0.7) 3>1(inf,-0.800000000001)");
    assert_eq!(barely.solve().status, Status::Unbounded);
}

#[test]
fn the_largest_floats_overflow_only_with_the_answer() {
    let unused = Problem::<f64>::parse("1 0 -1", "1>3(inf,1.7e308) 1>2(inf,0.25) 2>3(inf,0.5) 3>1(inf,1.7e308)");
    assert_eq!(unused.solve().objective, 0.75);
    assert_eq!(Problem::<f64>::parse("2 -2", "1>2(inf,1.7e308)").solve().status, Status::Overflow);
}

#[test]
fn a_basis_survives_capacities_that_become_huge() {
    let (rng, mut seen) = (&mut Rng(5), 0);
    while seen < 1000 {
        let mut float = small(rng, 10, false).map(|x| x as f64 * 0.1, |x| x.abs() as f64);
        let (mut basis, huge) = (float.basis(rng), rng.pick(&[1e15, 1e30, f64::MAX]));
        float.solve_from(Some(&mut basis), &Options::default());
        float
            .arcs
            .iter_mut()
            .for_each(|arc| arc.segments[0].0 = if rng.chance(0.5) { huge } else { arc.segments[0].0 });
        let (warm, cold) = (float.solve_from(Some(&mut basis), &Options::default()), float.solve());
        assert_eq!(warm.status, cold.status, "{float:?}");
        assert_close(warm.objective, cold.objective, 1e3);
        seen += usize::from(cold.status == Status::Optimal);
    }
}

#[test]
fn costs_that_underflow_beside_the_largest_pass_the_check() {
    for capacity in ["9", "inf"] {
        let problem = Problem::<f64>::parse("2 -2", &format!("1>2({capacity},1e-300) 1>2(9,1.7e308) 2>1(1,-3e-300)"));
        let answer = problem.solve();
        assert!(answer.status == Status::Optimal && answer.flow[1] == 0.0 && answer.objective.abs() < 1e-299);
    }
}

/// What counts as rounding depends on the basis, so two stages may disagree on a shortfall of that size.
#[test]
fn a_shortfall_on_the_edge_of_rounding_is_decided() {
    let (rng, mut undecided) = (&mut Rng(9), Vec::new());
    for seed in 0..1500 {
        let problem = small(rng, 8, seed % 2 == 0).map(|x| x as f64 / 8.0, |x| x as f64);
        let mut basis = problem.basis(rng);
        problem.solve_from(Some(&mut basis), &Default::default());
        let size: f64 = problem.supply.iter().map(|supply| supply.abs()).sum();
        for _ in 0..4 {
            let (mut edge, gap) = (problem.clone(), size * 2f64.powf(4.0 * rng.unit() - 45.0));
            for arc in edge.arcs.iter_mut().filter(|_| rng.chance(0.5)) {
                arc.segments.iter_mut().for_each(|(end, _)| *end = (*end - gap).max(arc.lower));
            }
            for answer in [edge.solve(), edge.solve_from(Some(&mut basis), &Default::default())] {
                undecided.extend((answer.status == Status::Inaccurate).then_some(seed));
            }
        }
    }
    assert_eq!(undecided, [0; 0]);
}
