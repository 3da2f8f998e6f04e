//! Solving again from a basis: after changes, after a stop, and with a basis that was damaged.

use std::cell::Cell;

use netstar::flow::{Amount, Options};
use netstar::{Fault, Status};

use crate::common::{self, Rng};
use crate::problem::{Problem, small};
use crate::random::{convert, verdict};

/// Changes some costs, bounds, segments and supplies.
fn edit(problem: &mut Problem<i64>, rng: &mut Rng) {
    let (share, nodes) = (rng.pick(&[0.05, 0.3]), problem.supply.len());
    let donor =
        std::iter::repeat_with(|| small(rng, 8, problem.piecewise)).find(|donor| !donor.arcs.is_empty()).unwrap();
    for arc in &mut problem.arcs {
        if rng.chance(share) {
            let other = &donor.arcs[rng.below(donor.arcs.len())];
            (arc.lower, arc.segments) = (other.lower, other.segments.clone());
        }
    }
    while rng.chance(0.5) {
        let amount = rng.between(1, 4);
        problem.supply[rng.below(nodes)] += amount;
        problem.supply[rng.below(nodes)] -= amount;
    }
    problem.surplus = problem.supply.iter().sum::<i64>() > 0 || rng.chance(0.2);
}

fn warm_matches_cold<T: Amount>(seed: u64) {
    let rng = &mut Rng(seed);
    for round in 0..500 {
        let mut problem = small(rng, if round % 10 == 0 { 100 } else { 9 }, round % 3 == 0);
        let mut basis = convert::<T>(&problem).basis(rng);
        for _ in 0..5 {
            let typed = convert::<T>(&problem);
            let warm = typed.solve_from(Some(&mut basis), &Options::default());
            assert_eq!(verdict(&warm), verdict(&typed.solve()), "{problem:?}");
            edit(&mut problem, rng);
            // A basis may be copied to any address.
            let mut moved = common::workspace(basis.len(), rng);
            moved.copy_from_slice(&basis);
            basis = moved;
        }
    }
}

#[test]
fn warm_matches_cold_after_random_edits() {
    warm_matches_cold::<i32>(1);
    warm_matches_cold::<i64>(2);
    warm_matches_cold::<f64>(3);
}

#[test]
fn an_optimal_basis_needs_no_pivot() {
    let rng = &mut Rng(4);
    for round in 0..400 {
        let problem = small(rng, 40, round % 2 == 0);
        let mut basis = problem.basis(rng);
        let first = problem.solve_from(Some(&mut basis), &Options::default());
        if first.status == Status::Optimal {
            let again = problem.solve_from(Some(&mut basis), &Options::default());
            assert_eq!((again.steps, again.flow), (0, first.flow), "{problem:?}");
        }
    }
}

fn resumes<T: Amount>(problem: &Problem<T>, rng: &mut Rng) -> Status {
    let (mut basis, mut options) = (problem.basis(rng), Options::default());
    options.control.step_limit = rng.pick(&[1, 1, 2, 7]);
    for _ in 0..5000 {
        let answer = problem.solve_from(Some(&mut basis), &options);
        assert!(answer.steps <= options.control.step_limit);
        if answer.status != Status::LimitReached {
            return answer.status;
        }
    }
    panic!("no progress on {problem:?}");
}

#[test]
fn a_run_stopped_again_and_again_reaches_the_answer() {
    let rng = &mut Rng(5);
    for round in 0..500 {
        let problem = small(rng, 10, round % 3 == 0);
        let status = problem.solve().status;
        assert_eq!(resumes(&convert::<i32>(&problem), rng), status);
        assert_eq!(resumes(&problem.map(|amount| amount as f64 * 0.1, |cost| cost as f64 * 0.7), rng), status);
    }
}

#[test]
fn a_cancelled_run_resumes() {
    let rng = &mut Rng(6);
    let problems = std::iter::repeat_with(|| small(rng, 2000, false)).map(|problem| (problem.solve(), problem));
    let (cold, problem) = { problems }.find(|(cold, _)| cold.status == Status::Optimal && cold.steps > 2000).unwrap();
    let (mut basis, heard) = (problem.basis(&mut Rng(7)), Cell::new(0));
    let cancel = |steps: u64| {
        heard.set(steps);
        steps > 1000
    };
    let mut options = Options::default();
    options.control.progress = Some(&cancel);
    let stopped = problem.solve_from(Some(&mut basis), &options);
    assert_eq!((stopped.status, stopped.steps), (Status::Cancelled, heard.get()));
    let resumed = problem.solve_from(Some(&mut basis), &Options::default());
    assert!(resumed.objective == cold.objective && resumed.steps < cold.steps);
}

#[test]
fn a_damaged_basis_is_refused_or_harmless() {
    let (rng, mut refused) = (&mut Rng(8), 0);
    for round in 0..1500 {
        let problem = convert::<f64>(&small(rng, 8, round % 2 == 0));
        let mut basis = problem.basis(rng);
        let right = problem.solve_from(Some(&mut basis), &Options::default());
        for _ in 0..1 + rng.below(12) {
            let (place, any) = (32 + rng.below(basis.len() - 32), rng.bits() as u8);
            basis[place] = rng.pick(&[0, 1, 2, 5, 0xff, any]);
        }
        let answer = problem.solve_from(Some(&mut basis), &Options::default());
        match answer.error.map(|error| (error.argument(), error.fault())) {
            Some(("basis", Fault::Unprepared)) => refused += 1,
            _ => assert_eq!(verdict(&answer), verdict(&right)),
        }
    }
    assert!(refused > 10);
}
