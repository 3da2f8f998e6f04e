//! Workspaces, stopping early, and asking for less.

use netstar::multiflow::{self, Options, Output};
use netstar::{Method, Status};

use crate::cases::rivals;
use crate::common::Rng;
use crate::problem::{Answer, METHODS, Problem, assert_near};
use crate::random::grid;

fn run(problem: &Problem, method: Method, options: &Options<'_>) -> Answer {
    let size = multiflow::workspace(method, &problem.network().unwrap()).unwrap().preferred;
    problem.run(method, options, size, &mut Rng(1))
}

#[test]
fn a_short_workspace_is_answered_with_a_size_that_works() {
    let problem = grid(10, 100, &mut Rng(2));
    let network = problem.network().unwrap();
    let sizes = multiflow::workspace(Method::Auto, &network).unwrap();
    assert_eq!(sizes.minimum, multiflow::minimum_workspace(100, 360, 100));
    let run = |size| problem.run(Method::Auto, &Options::default(), size, &mut Rng(1));
    assert_eq!(run(sizes.minimum - 1).outcome.unwrap_err().needed(), Some(sizes.minimum));
    // More than 64 capacities bind.
    let cramped = run(sizes.minimum);
    assert!(cramped.arc_flow.iter().all(|&flow| flow == 0.0));
    let needed = cramped.outcome.unwrap_err().needed().unwrap();
    assert!(needed < sizes.preferred);
    assert_near(problem.solve(Method::Auto, &mut Rng(1)).objective, run(sizes.preferred).objective, 1e-9);
}

#[test]
fn totals_alone_cost_no_memory_per_commodity_and_arc() {
    assert!(multiflow::minimum_workspace(10_000, 40_000, 100_000) < 100 << 20);
    let problem = grid(5, 20, &mut Rng(3));
    let network = problem.network().unwrap();
    for method in METHODS {
        let full = run(&problem, method, &Options::default());
        let (mut totals, mut work) =
            (vec![0.0; 80], vec![0; multiflow::workspace(method, &network).unwrap().preferred]);
        let mut output = Output::new(&mut totals);
        multiflow::solve_with(method, &network, &mut output, &Options::default(), &mut work).unwrap();
        assert_near(output.lower_bound, full.lower_bound, 1e-12);
        assert_eq!(totals, full.arc_flow);
    }
}

#[test]
fn a_stopped_run_never_looks_solved() {
    let problem = grid(4, 10, &mut Rng(4));
    for method in METHODS {
        let steps = run(&problem, method, &Options::default()).outcome.unwrap().steps;
        for limit in [1, steps / 2, steps - 1] {
            let mut options = Options::default();
            options.control.step_limit = limit;
            let answer = run(&problem, method, &options);
            assert_eq!((answer.status(), answer.objective), (Status::LimitReached, f64::INFINITY), "{method}");
            assert!([answer.flow, answer.price, answer.potential].concat().iter().all(|&value| value == 0.0));
        }
        let mut options = Options::default();
        options.control.progress = Some(&|_| true);
        assert_eq!(run(&problem, method, &options).status(), Status::Cancelled);
    }
}

#[test]
fn a_gap_is_honoured() {
    let problem = grid(6, 40, &mut Rng(6));
    for (method, gap) in [(Method::Price, 0.05), (Method::Resource, 0.05), (Method::Resource, 0.002)] {
        let mut options = Options::default();
        options.gap = gap;
        let answer = run(&problem, method, &options);
        assert!(answer.objective - answer.lower_bound <= gap * answer.objective, "{method}");
        problem.check(&answer).unwrap();
    }
}

#[test]
fn bad_arguments_are_refused() {
    let problem = rivals();
    let (network, mut options) = (problem.network().unwrap(), Options::default());
    let refusal = |method, totals: &mut [f64], options: &Options<'_>| {
        multiflow::solve_with(method, &network, &mut Output::new(totals), options, &mut []).unwrap_err().to_string()
    };
    assert_eq!(refusal(Method::Auto, &mut [0.0; 2], &options), "arc_flow has 2 entries, but must have 3");
    assert_eq!(refusal(Method::Heap, &mut [0.0; 3], &options), "method is 9, but this solver has no such method");
    options.gap = -1.0;
    assert_eq!(refusal(Method::Auto, &mut [0.0; 3], &options), "gap is -1.0, but must not be negative");
}
