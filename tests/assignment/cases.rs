//! Cases with known answers, refusals, stops, and answers that the checkers must refute.

use netstar::assignment::{self, Costs, METHODS, Options, Output};
use netstar::{Base, Layout, Method, Number, Status};

use crate::instance::{FORMS, Instance, Solved, status};

/// The answers of every form and method.
fn every_way<T: Number>(text: &str, options: &Options<'_, T>) -> Vec<Solved<T>> {
    let solve =
        |form| METHODS.iter().map(move |&method| Instance::parse(text, form).solve(method, options, true, None));
    FORMS.into_iter().flat_map(solve).collect()
}

fn known<T: Number>() {
    let solved = |text| every_way::<T>(text, &Options::default());
    for answer in solved("2 3 X; 3 4 5; X 1 2") {
        assert_eq!(answer.objective.to_string(), "8");
    }
    for answer in solved("X 6 2; 3 X 1") {
        assert_eq!((answer.objective.to_string(), answer.column_of_row), ("5".into(), vec![3, 1]));
        assert_eq!(answer.row_of_column, [2, 0, 1]);
    }
    for answer in solved("9 1 9; 9 9 1; 1 9 9") {
        assert_eq!((answer.column_of_row, answer.row_of_column), (vec![2, 3, 1], vec![3, 1, 2]));
    }
    for answer in solved("1 X X; 2 X X; 3 4 5") {
        let report = answer.outcome.unwrap_err().report();
        assert_eq!((report.status, &answer.blocking[..report.count]), (Status::Infeasible, &[1, 2][..]));
    }
    let mut gated = Options::default();
    gated.unassigned_cost = Some(T::from_i64(4));
    for answer in every_way("1 3; 2 9; 8 8", &gated) {
        assert_eq!(answer.objective.to_string(), "9");
    }
}

#[test]
fn known_answers_in_every_type() {
    known::<i32>();
    known::<i64>();
    known::<f32>();
    known::<f64>();
}

#[test]
fn huge_floats() {
    let text = "2 1 1e30; 1 3 1e30; 1e30 1e30 1";
    assert!(every_way::<f32>(text, &Options::default()).iter().all(|answer| answer.objective == 3.0));
    assert!(every_way::<f64>(text, &Options::default()).iter().all(|answer| answer.objective == 3.0));
    for answer in every_way::<f64>("1e308 X; X 1e308", &Options::default()) {
        assert_eq!((status(&answer.outcome), answer.column_of_row), (Status::Overflow, vec![1, 2]));
    }
}

#[test]
fn minus_infinity_forbids_only_when_maximising() {
    let mut options = Options::default();
    let refused = &every_way::<f64>("1 -inf; 2 3", &options)[0];
    assert_eq!(refused.outcome.unwrap_err().to_string(), "cost[1, 2] is -inf, but must not be minus infinity");
    options.maximize = true;
    assert!(every_way("1 -inf; 9 3", &options).iter().all(|answer| answer.objective == 4.0));
}

#[test]
fn bad_costs_are_named() {
    let texts = FORMS.map(|form| Instance::<f32>::parse("1 NaN; 2 3", form).view().unwrap_err().to_string());
    let expected = ["cost[1, 2]", "cost[1, 2]", "cost[2]"].map(|place| format!("{place} is NaN, but must be a number"));
    assert_eq!(texts, expected);
    let dense = |cost: &[i32], leading| {
        Costs::dense(2, 3, cost, leading, Layout::RowMajor, Base::Zero).unwrap_err().to_string()
    };
    assert_eq!(dense(&[0; 6], 2), "leading is 2, but the leading dimension must be at least 3");
    assert_eq!(dense(&[0; 6], 4), "cost has 6 entries, but must have 7");
    let error = Costs::sparse(2, &[1, 3], &[1, 3], &[0, 0], Base::One).unwrap_err();
    assert_eq!(error.to_string(), "column[2] is 3, but must be from 1 to 2");
}

#[test]
fn bad_calls_leave_the_outputs_alone() {
    let instance = Instance::<f64>::parse("1 2; 3 5", FORMS[0]);
    let (costs, mut columns, mut work) = (instance.view().unwrap(), [7, 1], [0; 2000]);
    let mut refusal = |method, options: &Options<'_, f64>, size: usize| {
        assignment::solve_with(method, &costs, &mut Output::new(&mut columns), options, &mut work[..size]).unwrap_err()
    };
    let (mut options, needed) = (Options::default(), assignment::minimum_workspace::<f64>(2, 2, 0));
    assert_eq!(refusal(Method::Auto, &options, needed - 1).needed(), Some(needed));
    assert_eq!(refusal(Method::Floyd, &options, needed).argument(), "method");
    options.warm_start = true;
    assert_eq!(refusal(Method::Auto, &options, needed).to_string(), "column_of_row[1] is 7, but must be from 0 to 2");
    options.unassigned_cost = Some(f64::NAN);
    assert_eq!(refusal(Method::Auto, &options, needed).argument(), "unassigned_cost");
    assert_eq!(columns, [7, 1]);
}

#[test]
fn a_warm_start_takes_any_finite_guess() {
    for form in FORMS {
        let instance = Instance::<f64>::parse("2 1 7 4; 1 3 7 4; 7 7 1 4; 9 9 9 1", form);
        let mut guess = instance.solve(Method::Auto, &Options::default(), true, None);
        for wild in [1e20, -1e20, f64::MAX, f64::NAN] {
            guess.column_of_row = vec![1, 1, 0, 2];
            (guess.row_potential[2], guess.column_potential[2]) = (wild, wild);
            let solved = instance.solve(Method::Auto, &Options::default(), true, Some(&guess));
            match solved.outcome {
                Ok(_) => assert_eq!((wild.is_nan(), solved.objective), (false, 4.0)),
                Err(error) => assert_eq!(error.to_string(), "row_potential[3] is NaN, but must be finite"),
            }
        }
    }
}

#[test]
fn a_stopped_run_assigns_nothing() {
    let (mut limited, mut cancelled) = (Options::default(), Options::default());
    limited.control.step_limit = 1;
    cancelled.control.progress = Some(&|_| true);
    for (options, expected) in [(limited, Status::LimitReached), (cancelled, Status::Cancelled)] {
        for answer in every_way::<i32>("1 2; 1 5", &options) {
            assert_eq!((status(&answer.outcome), answer.objective), (expected, i64::MAX));
            assert_eq!((answer.column_of_row, answer.row_of_column), (vec![0, 0], vec![0, 0]));
        }
    }
}

#[test]
fn wrong_answers_are_refuted() {
    let spoilers: [fn(&mut Solved<f64>); 8] = [
        |answer| answer.objective += 1e-6,
        |answer| answer.row_potential[0] += 1e-6,
        |answer| answer.row_potential[0] -= 1e-6,
        |answer| answer.column_potential[1] = -1.0,
        |answer| answer.column_potential[0] = f64::NAN,
        |answer| answer.row_of_column[1] = 1,
        |answer| (answer.column_of_row, answer.row_of_column, answer.objective) = (vec![2, 3], vec![0, 1, 2], 7.0),
        |answer| (answer.column_of_row[0], answer.row_of_column[2], answer.objective) = (0, 0, 3.0),
    ];
    for form in FORMS {
        let instance = Instance::<f64>::parse("X 6 2; 3 1e30 1", form);
        for spoil in spoilers {
            let mut answer = instance.solve(Method::Auto, &Options::default(), true, None);
            spoil(&mut answer);
            assert_eq!(
                status(&assignment::check(&instance.view().unwrap(), &answer.output(), &Options::default())),
                Status::Refuted
            );
        }
        let instance = Instance::<i32>::parse("1 X X; 2 X X; 3 4 5", form);
        let mut answer = instance.solve(Method::Auto, &Options::default(), true, None);
        for rows in [[1, 3], [2, 2]] {
            answer.blocking[..2].copy_from_slice(&rows);
            let verdict = assignment::check_blocking(&instance.view().unwrap(), &answer.output(), 2, &mut [0; 54]);
            assert_eq!(status(&verdict), Status::Refuted);
        }
    }
}

/// The view reads whole vectors, and then what is left over.
#[test]
fn a_bad_cost_is_named_wherever_it_stands() {
    for place in 0..37 {
        let mut cost = [f64::INFINITY, 1.0, -2.0].repeat(13);
        cost[place] = f64::NAN;
        let error = Costs::dense(1, 37, &cost, 37, Layout::RowMajor, Base::Zero).unwrap_err();
        assert_eq!(error.to_string(), format!("cost[0, {place}] is NaN, but must be a number"));

        cost[place] = f64::NEG_INFINITY;
        let costs = Costs::dense(1, 37, &cost, 37, Layout::RowMajor, Base::Zero).unwrap();
        let outcome = assignment::solve(&costs, &mut Output::new(&mut [0]), &Options::default(), &mut [0; 4096]);
        assert!(outcome.unwrap_err().to_string().starts_with(&format!("cost[0, {place}] is -inf")));
    }
}
