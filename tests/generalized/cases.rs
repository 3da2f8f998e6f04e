//! Known answers, wrong answers and bad input.

use netstar::Status;
use netstar::generalized::{self, Output};

use crate::problem::{INF, Problem};

#[test]
fn gains_of_one_give_the_linear_example_of_helgason_and_kennington() {
    let arcs = [(1, 2, 6, 1), (1, 2, 8, 3), (2, 3, 10, 5), (2, 4, 10, -7), (3, 4, 8, 7), (4, 3, 8, -1), (4, 1, 8, 9)];
    let arcs = arcs.map(|(tail, head, upper, cost)| (tail, head, f64::from(upper), f64::from(cost), 1.0));
    let answer = Problem::of(&[10.0, 5.0, 0.0, -15.0], &arcs).solve();
    assert_eq!((answer.objective, answer.flow), (8.0, vec![6.0, 4.0, 5.0, 10.0, 5.0, 0.0, 0.0]));
}

#[test]
fn float_ties_and_rounded_supplies_are_harmless() {
    let ties = [(1, 2, 2.0, 0.1, 1.0), (2, 3, 2.0, 0.7, 1.0), (1, 3, 3.0, 0.8, 1.0), (3, 1, 1.0, 0.3, 1.0)];
    assert!((Problem::of(&[3.0, 0.0, -3.0], &ties).solve().objective - 2.4).abs() < 1e-14);
    let rounded = Problem::of(&[0.1, 0.2, -0.3], &[(1, 3, INF, 1.0, 1.0), (2, 3, INF, 2.0, 1.0)]);
    assert!((rounded.solve().objective - 0.5).abs() < 1e-14);
    let swamped = [(1, 2, INF, 1e30, 1.0), (1, 2, INF, 2.0, 1.0), (1, 2, INF, 1.0, 1.0)];
    assert_eq!(Problem::of(&[1.0, -1.0], &swamped).solve().objective, 1.0);
}

#[test]
fn a_cycle_makes_flow_unless_its_gain_is_one() {
    let cycle = |gain| Problem::of(&[-1.0, 0.0], &[(1, 2, INF, 1.0, gain), (2, 1, INF, 0.0, 1.0)]).solve();
    assert_eq!(cycle(2.0).flow, [1.0, 2.0]);
    assert!((cycle(1.0 + 2f64.powi(-30)).objective / 2f64.powi(30) - 1.0).abs() < 1e-6);
    assert_eq!((cycle(1.0).status, cycle(1.0).shortfall), (Status::Infeasible, 1.0));
    assert_eq!(cycle(0.5).status, Status::Infeasible);
}

#[test]
fn a_supply_that_rounding_put_just_out_of_reach_is_met_at_once() {
    let gain = 1.012_222_608_567_434_6;
    let answer = Problem::of(&[7.0 - 7.0 * gain], &[(1, 1, 7.0, 7.0, gain)]).solve();
    assert!(answer.status == Status::Optimal && answer.pivots < 10 && (answer.objective - 49.0).abs() < 1e-10);
}

#[test]
fn arbitrage_is_unbounded() {
    let answer =
        Problem::of(&[0.0, 0.0], &[(1, 2, INF, 0.0, 3.0), (2, 1, INF, 0.0, 0.5), (1, 0, INF, -1.0, 1.0)]).solve();
    assert_eq!(answer.status, Status::Unbounded);
    assert_eq!([0, 1].map(|arc| answer.ray[arc] / answer.ray[2]), [2.0, 6.0]);
}

#[test]
fn infeasible_wins_over_unbounded_and_an_empty_problem_is_solved() {
    assert_eq!(Problem::of(&[1.0], &[(0, 0, INF, -1.0, 1.0)]).solve().status, Status::Infeasible);
    assert_eq!(Problem::of(&[], &[]).solve().status, Status::Optimal);
    assert_eq!(Problem::of(&[1e300], &[(1, 0, INF, 1e300, 1.0)]).solve().status, Status::Overflow);
}

#[test]
fn wrong_claims_are_refuted() {
    let problem = Problem::of(&[4.0, -2.0], &[(1, 2, 9.0, 1.0, 0.5), (1, 2, INF, 2.0, 0.5)]);
    let potential = &problem.solve().potential;
    let optimal = |flow: [f64; 2], objective| problem.check(Status::Optimal, [&flow, potential, &[]], objective);
    for (verdict, sentence) in [
        (optimal([0.0, 4.0], 8.0), "flow[2]: this arc or pair would improve the answer"),
        (optimal([3.0, 0.0], 3.0), "supply[1]: flow is not conserved at this node"),
        (optimal([f64::NAN, 0.0], 4.0), "flow[1] must lie within its bounds"),
        (optimal([4.0, 0.0], 5.0), "objective is 5.0, but the problem's data give another value"),
        (problem.check(Status::Infeasible, [&[], &[-1.0, -2.0], &[]], INF), "potential does not prove infeasibility"),
        (
            problem.check(Status::Unbounded, [&[4.0, 0.0], &[], &[0.0, 1.0]], INF),
            "supply[1]: flow is not conserved at this node",
        ),
    ] {
        assert_eq!(verdict.unwrap_err().to_string(), sentence);
    }
}

#[test]
fn bad_input_is_refused_by_name() {
    let refusal = |arc| Problem::of(&[0.0; 2], &[(1, 2, 1.0, 1.0, 1.0), arc]).try_network().unwrap_err().to_string();
    assert_eq!(refusal((1, 3, 1.0, 1.0, 1.0)), "head[2] is 3, but the graph has nodes 1 to 2");
    assert_eq!(refusal((1, 2, -1.0, 1.0, 1.0)), "upper[2] is -1.0, but the arc's lower bound is above its upper bound");
    assert_eq!(refusal((1, 2, 1.0, INF, 1.0)), "cost[2] is inf, but must be finite");
    assert_eq!(refusal((1, 2, 1.0, 1.0, f64::NAN)), "gain[2] is NaN, but must be a number");

    let problem = Problem::of(&[0.0], &[]);
    let (network, needed) = (problem.try_network().unwrap(), generalized::minimum_workspace(1, 0));
    let solve = |basis: Option<&mut [u8]>, size| {
        generalized::solve(&network, basis, &mut Output::new(&mut []), &Default::default(), &mut vec![0; size])
            .unwrap_err()
    };
    assert_eq!(solve(None, needed - 1).needed(), Some(needed));
    assert_eq!(solve(Some(&mut [0; 200]), needed).to_string(), "basis must first be prepared by its init call");
    assert_eq!(
        solve(Some(&mut Problem::of(&[0.0; 2], &[]).basis()), needed).to_string(),
        "basis does not belong to this problem"
    );
}
