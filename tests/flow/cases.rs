//! Problems with known answers.

use netstar::Status;
use netstar::flow::{Amount, Options};

use crate::problem::{Problem, number};

fn solves<T: Amount>(supply: &str, arcs: &str, objective: &str, flow: &str) {
    let answer = Problem::<T>::parse(supply, arcs).solve();
    assert_eq!((answer.status, answer.objective.to_string()), (Status::Optimal, objective.to_string()));
    assert_eq!(answer.flow, flow.split_whitespace().map(number).collect::<Vec<T>>());
}

fn in_every_type(supply: &str, arcs: &str, objective: &str, flow: &str) {
    solves::<i32>(supply, arcs, objective, flow);
    solves::<i64>(supply, arcs, objective, flow);
    solves::<f64>(supply, arcs, objective, flow);
}

const KENNINGTON: (&str, &str) = ("10 5 0 -15", "1>2(6,1) 1>2(8,3) 2>3(10,5) 2>4(10,-7) 3>4(8,7) 4>3(8,-1) 4>1(8,9)");

#[test]
fn the_example_of_helgason_and_kennington() {
    in_every_type(KENNINGTON.0, KENNINGTON.1, "8", "6 4 5 10 5 0 0");
}

#[test]
fn empty_networks_self_loops_and_fixed_arcs() {
    in_every_type("", "", "0", "");
    in_every_type("0 0", "", "0", "");
    in_every_type("0", "1>1(4,-3) 1>1(1,4,3) 1>1(-2,inf,1)", "-11", "4 1 -2");
    in_every_type("0 0", "1>2(3,3,5) 2>1(inf,1)", "18", "3 3");
}

#[test]
fn piecewise_costs_count_from_zero_flow() {
    in_every_type("7 -7", "1>2(0,2,1,5,3,inf,9) 1>2(0,1,4,1,5,9,6)", "21", "5 2");
    in_every_type("3 -3", "1>2(2,2,1,5,3)", "5", "3");
    in_every_type("-3 3", "1>2(-5,0,-2,5,2)", "6", "-3");
}

#[test]
fn a_negative_cycle_is_unbounded_only_without_capacities() {
    in_every_type("0 0 0", "1>2(4,-3) 2>3(2,1) 3>1(5,1)", "-2", "2 2 2");
    let mut answer = Problem::<i32>::parse("0 0 0", "1>2(inf,-3) 2>3(inf,1) 3>1(inf,1)").solve();
    answer.proof.sort_unstable();
    assert_eq!((answer.status, answer.proof), (Status::Unbounded, vec![1, 2, 3]));
}

#[test]
fn infeasible_names_the_nodes_and_routes_what_it_can() {
    let answer = Problem::<i32>::parse("3 0 -3", "1>2(3,1) 2>3(2,1)").solve();
    assert_eq!(
        (answer.status, answer.proof, answer.flow, answer.shortfall),
        (Status::Infeasible, vec![1, 2], vec![2, 2], 1)
    );
    let both = Problem::<i32>::parse("3 0 -3", "1>1(inf,-1) 1>2(3,1) 2>3(2,1)");
    assert_eq!(both.solve().status, Status::Infeasible);
}

#[test]
fn supplies_balance_unless_they_are_limits() {
    let mut problem = Problem::<i32>::parse("5 -3", "1>2(9,1)");
    let error = problem.solve().error.unwrap();
    assert_eq!(error.to_string(), "supplies and demands do not balance: the supplies sum to 2");
    problem.surplus = true;
    assert_eq!(problem.solve().flow, [3]);
    problem.supply[0] = 2;
    assert_eq!(problem.solve().status, Status::Unbalanced);
}

#[test]
fn float_ties_and_rounded_supplies() {
    let ties = Problem::<f64>::parse("3 0 -3", "1>2(2,0.1) 2>3(2,0.7) 1>3(3,0.8) 3>1(1,0.3)").solve();
    assert!((ties.objective - 2.4).abs() < 1e-15);
    let rounded = Problem::<f64>::parse("0.1 0.2 -0.3", "1>3(inf,1) 2>3(inf,2)").solve();
    assert!((rounded.objective - 0.5).abs() < 1e-15);
    let arcs = "1>4(1,2) 1>5(1,1) 1>6(1,1e30) 2>4(1,1) 2>5(1,3) 2>6(1,1e30) 3>4(1,1e30) 3>5(1,1e30) 3>6(1,1)";
    solves::<f64>("1 1 1 -1 -1 -1", arcs, "3", "0 1 0 1 0 0 0 0 1");
}

#[test]
fn only_an_answer_that_cannot_fit_overflows() {
    solves::<i32>("3 0 -3", "1>2(3,1e9) 2>3(3,1e9)", "6000000000", "3 3");
    let overflows = |problem: Problem<i64>| problem.solve().error.map(|error| (error.status(), error.argument()));
    assert_eq!(overflows(Problem::parse("3 -3", "1>2(3,4e18)")), Some((Status::Overflow, "objective")));

    // Two arcs can share what one cannot hold.
    let funnel = |middle: &str| {
        let arcs = format!("1>3(inf,0) 2>3(inf,0) {middle} 4>5(inf,0) 4>6(inf,0)");
        Problem::<i64>::parse("6e18 6e18 0 0 -6e18 -6e18", &arcs)
    };
    assert_eq!(overflows(funnel("3>4(inf,0) 3>4(inf,0)")), None);
    assert_eq!(overflows(funnel("3>4(inf,0)")), Some((Status::Overflow, "flow")));

    // Potentials may use the whole range.
    let chain = |arcs: &str| Problem::<i64>::parse("1 0 0 0 0 0 -1", arcs);
    let wide = chain("1>2(2,8e18) 2>3(2,8e18) 3>4(2,0) 4>5(2,-8e18) 5>6(2,-8e18) 6>7(2,0)");
    assert_eq!(overflows(wide), None);
    let wider = chain("1>2(2,8e18) 2>3(2,8e18) 3>4(2,8e18) 4>5(2,-8e18) 5>6(2,-8e18) 6>7(2,-8e18)");
    assert_eq!(overflows(wider), Some((Status::Overflow, "potential")));
}

#[test]
fn a_stopped_run_does_not_look_solved() {
    let mut options = Options::default();
    options.control.step_limit = 1;
    let answer = Problem::<i32>::parse(KENNINGTON.0, KENNINGTON.1).solve_from(None, &options);
    assert_eq!((answer.status, answer.steps), (Status::LimitReached, 1));
}

#[test]
fn the_workspace_for_i32_is_within_24_bytes_an_arc_and_80_a_node() {
    for (nodes, arcs) in [(1000, 10), (1000, 8000), (100, 10_000)] {
        let problem = Problem::<i32>::parse(&"0 ".repeat(nodes), &"1>2(1,1) ".repeat(arcs));
        assert!(problem.workspace() <= 24 * arcs + 80 * nodes);
    }
}
