//! The checker refutes each kind of wrong answer.

use netstar::{Method, Status};

use crate::cases::rivals;
use crate::common::Rng;
use crate::problem::{Answer, INF, Problem};

#[track_caller]
fn assert_refuted(problem: &Problem, change: impl FnOnce(&mut Answer), argument: &str) {
    let mut answer = problem.solve(Method::Auto, &mut Rng(1));
    change(&mut answer);
    let error = problem.check(&answer).unwrap_err();
    assert_eq!((error.status(), error.argument()), (Status::Refuted, argument), "{error}");
}

#[test]
fn a_wrong_optimum_is_refuted() {
    let dearer = |answer: &mut Answer| (answer.flow, answer.objective) = (vec![1.0, 1.0, 2.0, 0.0, 2.0, 0.0], 14.0);
    assert_refuted(&rivals(), dearer, "lower_bound");
    assert_refuted(&rivals(), |answer| answer.objective -= 1e-5, "objective");
    assert_refuted(&rivals(), |answer| answer.flow[..3].copy_from_slice(&[3.0, 3.0, 0.0]), "load of arc");
    assert_refuted(&rivals(), |answer| answer.flow[0] += 1e-5, "supply");
    assert_refuted(&rivals(), |answer| answer.flow[3] = -1.0, "flow");
    assert_refuted(&rivals(), |answer| answer.flow[3] = f64::NAN, "flow");
    assert_refuted(&rivals(), |answer| answer.price[1] = 0.0, "lower_bound");
    assert_refuted(&rivals(), |answer| answer.price[0] = -1.0, "price");
    assert_refuted(&rivals(), |answer| answer.price[2] = 1.0, "price");
    assert_refuted(&rivals(), |answer| answer.potential[0] = INF, "potential");
    assert_refuted(&Problem::two_commodities(), |answer| answer.flow[2] = 2.0, "flow");
}

#[test]
fn huge_potentials_buy_no_tolerance() {
    let forge = |answer: &mut Answer| {
        (answer.flow, answer.objective) = (vec![0.0, 0.0, 3.0, 0.0, 2.0, 0.0], 17.0);
        answer.price.fill(0.0);
        answer.potential = [0.0, 1.0, 5.0, 0.0, 0.0, 1.0].map(|potential| potential + 1e15).to_vec();
    };
    assert_refuted(&rivals(), forge, "lower_bound");
}

#[test]
fn a_wrong_proof_of_no_optimum_is_refuted() {
    let tight = Problem::of_demands(2, &[(1, 2, 5.0, 1.0)], &[(1, 2, 3.0), (1, 2, 2.0)]);
    let blocked = |answer: &mut Answer| {
        (answer.outcome, answer.price) = (Err(Status::Infeasible.into()), vec![1.0]);
        answer.potential = vec![0.0, 1.0, 0.0, 1.0];
    };
    assert_refuted(&tight, blocked, "price");
    let arcs = [(1, 2, INF, -3.0), (2, 1, INF, 1.0), (2, 1, 9.0, 1.0), (2, 1, INF, 3.0)];
    let endless = Problem::of_demands(2, &arcs, &[(1, 2, 1.0)]);
    for cycle in [[1, 3], [1, 4], [1, 1]] {
        assert_refuted(&endless, |answer| answer.cycle[..2].copy_from_slice(&cycle), "cycle");
    }
}

#[test]
fn answers_at_the_ends_of_the_range_pass() {
    let tiny = 1.0 / f64::MAX;
    let dear_loop = Problem::of_demands(1, &[(1, 1, 1.3, f64::MIN / 2.0)], &[(1, 1, 1.0)]);
    let pair = Problem::of_demands(2, &[(1, 2, INF, 1.0), (2, 2, INF, 1.0)], &[(1, 1, 5e8), (1, 2, 7e8)]);
    let weightless = Problem { weight: Some(vec![tiny, 1e30]), ..pair.clone() };
    let trickle = Problem { commodities: 1, supply: Some(vec![1e8, -1e8]), lower: Some(vec![0.0, tiny]), ..pair };
    for (problem, method) in [(dear_loop, Method::Resource), (weightless, Method::Price), (trickle, Method::Price)] {
        assert!(problem.solve(method, &mut Rng(1)).outcome.is_ok());
    }
}
