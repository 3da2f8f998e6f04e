//! Problems with known answers, and input that must be refused by name.

use netstar::{Method, Status};

use crate::common::Rng;
use crate::problem::{EXACT, INF, METHODS, Problem, assert_near};

#[track_caller]
fn assert_optimum(problem: &Problem, expected: f64) {
    for method in METHODS {
        let answer = problem.solve(method, &mut Rng(1));
        let (status, tolerance) =
            if method == Method::Resource { (Status::Feasible, 0.005) } else { (Status::Optimal, 1e-12) };
        assert_eq!(answer.status(), status, "{method}");
        assert!(method == Method::Auto || answer.outcome.unwrap().method == method);
        assert_near(answer.objective, expected, tolerance);
        assert_near(answer.lower_bound, expected, tolerance);
    }
}

/// Two demands that would both take the arc from 2 to 3.
pub fn rivals() -> Problem {
    Problem::of_demands(3, &[(1, 2, 9.0, 1.0), (2, 3, 4.0, 1.0), (1, 3, INF, 5.0)], &[(1, 3, 3.0), (2, 3, 2.0)])
}

#[test]
fn two_commodities_cost_91() {
    assert_optimum(&Problem::two_commodities(), 91.0);
}

#[test]
fn a_price_is_what_a_unit_of_capacity_saves() {
    for method in EXACT {
        let answer = rivals().solve(method, &mut Rng(1));
        assert_eq!((answer.price, answer.flow), (vec![0.0, 3.0, 0.0], vec![2.0, 2.0, 1.0, 0.0, 2.0, 0.0]));
    }
}

#[test]
fn weights_count_against_capacity_but_not_in_the_totals() {
    let problem = Problem { weight: Some(vec![2.0, 0.5]), ..rivals() };
    assert_optimum(&problem, 12.5);
    assert_eq!(problem.solve(Method::Auto, &mut Rng(1)).arc_flow, [1.5, 3.5, 1.5]);
}

#[test]
fn an_optimum_may_be_fractional() {
    // Each demand takes two arcs of the cheap triangle, or its dear direct arc.
    let arcs =
        [(1, 2, 1.0, 0.0), (2, 3, 1.0, 0.0), (3, 1, 1.0, 0.0), (1, 3, INF, 1.0), (2, 1, INF, 1.0), (3, 2, INF, 1.0)];
    assert_optimum(&Problem::of_demands(3, &arcs, &[(1, 3, 1.0), (2, 1, 1.0), (3, 2, 1.0)]), 1.5);
}

#[test]
fn empty_and_idle_problems_are_ordinary() {
    assert_optimum(&Problem::of_demands(0, &[], &[]), 0.0);
    assert_optimum(&Problem::of_demands(2, &[(1, 2, 0.0, 1.0)], &[]), 0.0);
    assert_optimum(&Problem::of_demands(2, &[], &[(1, 1, 5.0), (1, 2, 0.0)]), 0.0);
}

#[test]
fn rounding_does_not_make_a_problem_infeasible() {
    assert_optimum(&Problem::of_demands(2, &[(1, 2, 0.3, 10.0)], &[(1, 2, 0.1), (1, 2, 0.2)]), 3.0);
}

#[test]
fn huge_costs_and_capacities_do_not_swamp_small_ones() {
    let arcs = [(1, 2, 1e30, 1.0), (2, 3, 4.0, 1.0), (1, 3, 1e30, 5.0), (2, 3, 1e30, 1e30), (3, 4, 1.0, 1e30)];
    assert_optimum(&Problem::of_demands(4, &arcs, &[(1, 3, 3.0), (2, 3, 2.0)]), 11.0);
}

#[test]
fn an_objective_beyond_the_floats_is_an_overflow() {
    let problem = Problem::of_demands(3, &[(1, 2, INF, 1e308), (2, 3, INF, 1e308)], &[(1, 3, 9.0)]);
    for method in METHODS {
        assert_eq!(problem.solve(method, &mut Rng(1)).status(), Status::Overflow, "{method}");
    }
}

#[test]
fn a_negative_cycle_is_held_by_shared_capacity_or_else_unbounded() {
    let mut problem = Problem::of_demands(3, &[(1, 2, INF, -3.0), (2, 3, 2.0, 1.0), (3, 1, INF, 1.0)], &[(1, 2, 1.0)]);
    assert_optimum(&problem, -5.0);
    assert_near(problem.solve(Method::Price, &mut Rng(1)).price[1], 1.0, 1e-9);
    problem.capacity = None;
    for method in METHODS {
        let error = problem.solve(method, &mut Rng(1)).outcome.unwrap_err();
        assert_eq!(
            (error.to_string().as_str(), error.report().count),
            ("the objective is unbounded at commodity[1]", 3)
        );
    }
}

#[test]
fn infeasible_problems_come_with_prices() {
    let mut problem = Problem::of_demands(3, &[(1, 2, 9.0, 1.0), (2, 3, 4.0, 1.0)], &[(1, 3, 3.0), (2, 3, 2.0)]);
    for method in METHODS {
        let answer = problem.solve(method, &mut Rng(1));
        assert_eq!(answer.status(), Status::Infeasible);
        assert!(answer.price[0] == 0.0 && answer.price[1] > 0.0 && answer.objective == INF);
        assert_eq!(answer.arc_flow, if method == Method::Resource { [0.0, 0.0] } else { [3.0, 5.0] });
    }
    problem.destination[1] = 1;
    for method in METHODS {
        let error = problem.solve(method, &mut Rng(1)).outcome.unwrap_err();
        assert_eq!(error.to_string(), "the problem has no feasible solution at commodity[2]");
    }
}

#[test]
fn bad_input_is_refused_by_name() {
    let refused = |mut problem: Problem, change: fn(&mut Problem), expected: &str| {
        change(&mut problem);
        assert_eq!(problem.network().unwrap_err().to_string(), expected);
    };
    fn entry(table: &mut Option<Vec<f64>>, place: usize) -> &mut f64 {
        &mut table.as_mut().unwrap()[place]
    }
    refused(rivals(), |p| p.cost[1] = f64::NAN, "cost[2] is NaN, but must be a number");
    refused(rivals(), |p| p.cost[0] = INF, "cost[1] is inf, but must be finite");
    refused(rivals(), |p| *entry(&mut p.capacity, 2) = -1.0, "capacity[3] is -1.0, but must not be negative");
    refused(rivals(), |p| p.head[0] = 4, "head[1] is 4, but the graph has nodes 1 to 3");
    refused(rivals(), |p| p.origin[1] = 0, "origin[2] is 0, but the graph has nodes 1 to 3");
    refused(rivals(), |p| p.demand[0] = -2.0, "demand[1] is -2.0, but must not be negative");
    refused(rivals(), |p| p.demand.push(1.0), "demand has 3 entries, but must have 2");
    refused(rivals(), |p| p.weight = Some(vec![1.0, 0.0]), "weight[2] is 0.0, but must be above zero");
    let two = Problem::two_commodities;
    refused(two(), |p| *entry(&mut p.supply, 6) = f64::NAN, "supply[2, 3] is NaN, but must be a number");
    refused(two(), |p| *entry(&mut p.own_cost, 4) = f64::NAN, "own_cost[1, 5] is NaN, but must be a number");
    refused(
        two(),
        |p| p.lower = Some(vec![2.0; 10]),
        "upper[1, 3] is 1.0, but the arc's lower bound is above its upper bound",
    );
    refused(
        two(),
        |p| *entry(&mut p.supply, 4) = 6.0,
        "supplies and demands do not balance at supply[2]: the supplies sum to 2.0",
    );
}
