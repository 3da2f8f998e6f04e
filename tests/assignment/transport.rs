//! Transportation and semi-assignment against a naive solver, and by the certificate on large problems.

use netstar::assignment::transport::{self, METHODS, Options, Output, Problem};
use netstar::flow::Amount;
use netstar::{Method, Number, Result, Status};

use crate::common::{self, Rng, on_every_vector_path, without_allocation};
use crate::instance::{FORMS, Instance, status};
use crate::oracle;

#[derive(Debug, PartialEq)]
struct Plan<T: Number> {
    outcome: Result,
    objective: T::Total,
    flow: Vec<T>,
    /// The amount that was sent.
    sent: f64,
}

/// Solves in dirty, guarded arrays, lets `spoil` at the answer, and returns the checker's verdict too.
fn judged<T: Number>(
    (instance, problem, semi): (&Instance<T>, &Problem<'_, T>, bool),
    method: Method,
    options: &Options<'_>,
    spoil: fn(&mut Output<'_, T>),
) -> (Plan<T>, Option<netstar::Error>) {
    let rng = &mut Rng(instance.cost.len() as u64);
    let mut work = common::workspace(transport::workspace(method, &instance.view().unwrap()).unwrap().minimum, rng);
    let mut flow = common::output(if semi { 0 } else { instance.cost.len() }, rng);
    let [mut row_of_column, mut blocking] = [instance.columns; 2].map(|count| common::output(count, rng));
    let [mut rows, mut columns] = [instance.rows, instance.columns].map(|count| common::output(count, rng));
    let output = if semi { Output::semi(&mut row_of_column) } else { Output::new(&mut flow) };
    let mut output = output.with_potentials(&mut rows, &mut columns).with_blocking_columns(&mut blocking);
    let outcome = without_allocation(|| transport::solve_with(method, problem, &mut output, options, &mut work));
    spoil(&mut output);
    let verdict = match outcome {
        Ok(_) => transport::check(problem, &output, options, &mut work).err(),
        Err(error) if error.status() == Status::Infeasible => {
            transport::check_blocking(problem, &output, error.report().count, &mut work).err()
        }
        Err(_) => None,
    };
    let flow: Vec<T> = instance.entries.iter().filter_map(|entry| output.flow.get(entry.2).copied()).collect();
    let served = output.row_of_column.iter().filter(|&&row| row != instance.base.none()).count();
    let sent = served as f64 + flow.iter().map(|amount| amount.to_f64()).sum::<f64>();
    (Plan { outcome, objective: output.objective, flow, sent }, verdict)
}

fn solve<T: Number>(given: (&Instance<T>, &Problem<'_, T>, bool), method: Method, options: &Options<'_>) -> Plan<T> {
    let (plan, verdict) = judged(given, method, options, |_| ());
    let shown = (given.0.cost.len() < 100).then_some((given.1, &plan));
    assert!(verdict.is_none(), "{method} {options:?} {verdict:?} {shown:?}");
    plan
}

/// `total` dealt at random into `count` parts.
fn split(total: i128, count: usize, rng: &mut Rng) -> Vec<i128> {
    let mut parts = vec![0; count];
    (0..if count > 0 { total } else { 0 }).for_each(|_| parts[rng.below(count)] += 1);
    parts
}

/// Amounts are whole multiples of `unit`, so that the oracle is exact.
fn against_naive<T: Amount>(seed: u64, unit: T, draw: impl Fn(&mut Rng) -> i128) {
    let rng = &mut Rng(seed);
    for _ in 0..1200 {
        let instance = Instance::random(rng, |rng| T::from_i128(draw(rng)));
        let (costs, semi, mut options) = (instance.view().unwrap(), rng.chance(0.3), Options::default());
        (options.maximize, options.surplus) = (rng.chance(0.2), rng.chance(0.4));
        let demand = if semi { vec![1; instance.columns] } else { split(rng.below(25) as i128, instance.columns, rng) };
        let needed: i128 = demand.iter().sum();
        let extra = if options.surplus || rng.chance(0.05) { rng.between(-1, 9) } else { 0 };
        let supply = split(needed + i128::from(extra), instance.rows, rng);
        let capped = !semi && rng.chance(0.5);
        let limits: Vec<i128> =
            instance.cost.iter().map(|_| if capped { rng.pick(&[0, 1, 2, 3, 5, 99, 99]) } else { 99 }).collect();
        let scaled = |values: &[i128]| -> Vec<T> {
            values.iter().map(|&x| if x == 99 { T::INF } else { T::from_i128(x) * unit }).collect()
        };
        let (has, needs, capacity) = (scaled(&supply), scaled(&demand), scaled(&limits));
        let counts: Vec<i32> = supply.iter().map(|&count| count as i32).collect();
        let problem = if semi {
            Problem::semi(&costs, &counts)
        } else {
            Problem::new(&costs, &has, &needs, capped.then_some(&capacity))
        };

        let (sign, unit) = (if options.maximize { -1 } else { 1 }, if semi { T::ONE } else { unit });
        let open = instance.entries.iter().filter(|entry| instance.cost[entry.2] < T::INF);
        let arcs: Vec<_> =
            open.map(|&(row, column, at)| (row, column, sign * instance.cost[at].to_i128(), limits[at])).collect();
        let (sent, total) = oracle::transport(&supply, &demand, &arcs);
        for &method in METHODS {
            let plan = solve((&instance, &problem.unwrap(), semi), method, &options);
            let context = format!("{method} {options:?} {problem:?} {plan:?} {total}");
            if !options.surplus && supply.iter().sum::<i128>() != needed {
                assert_eq!((status(&plan.outcome), plan.sent), (Status::Unbalanced, 0.0), "{context}");
                continue;
            }
            assert!((plan.sent / unit.to_f64() - sent as f64).abs() < 1e-9, "{context}");
            let exact = (sign * total).checked_mul(unit.to_i128()).and_then(|total| i64::try_from(total).ok());
            if sent < needed {
                assert_eq!(status(&plan.outcome), Status::Infeasible, "{context}");
            } else if T::IS_FLOAT {
                let error = plan.objective.to_string().parse::<f64>().unwrap() / unit.to_f64() - (sign * total) as f64;
                assert!(plan.outcome.is_ok() && error.abs() <= 1e-9 + 1e-10 * total.abs() as f64, "{context}");
            } else {
                assert_eq!(plan.objective.to_string(), exact.unwrap_or(i64::MAX).to_string(), "{context}");
                assert!(plan.outcome.is_ok() || status(&plan.outcome) == Status::Overflow, "{context}");
            }
        }
    }
}

#[test]
fn small_problems() {
    against_naive::<i32>(1, 1, |rng| rng.between(-3, 3).into());
    against_naive::<i64>(2, 1000, |rng| rng.between(0, 1000).into());
    against_naive::<f64>(3, 0.1, |rng| rng.between(-5, 20).into());
    against_naive::<f64>(4, 1e-200 / 3.0, |rng| rng.between(0, 3).into());
}

#[test]
fn ends_of_the_ranges() {
    let near = |low: i64, high: i64| move |rng: &mut Rng| i128::from(rng.pick(&[low, 0, high - 4]) + rng.between(0, 3));
    against_naive::<i32>(5, 60_000_000, near(i32::MIN.into(), i32::MAX.into()));
    against_naive::<i64>(6, 1, near(i64::MIN, i64::MAX));
    against_naive::<i64>(7, 1, near(1 - (1 << 49), 1 << 49));
    against_naive::<i64>(8, (1 << 57) + 1, |rng| rng.between(-3, 3).into());
    against_naive::<f64>(9, 0.1, |rng| if rng.chance(0.3) { 1 << 100 } else { rng.between(0, 20).into() });
}

#[test]
fn large_problems_by_both_methods() {
    let rng = &mut Rng(10);
    for round in 0..36 {
        let (rows, columns, density) = (20 + rng.below(50), 20 + rng.below(120), rng.pick(&[0.3, 1.0, 1.0]));
        let mut given = Vec::new();
        for (row, column) in (0..rows * columns).map(|at| (at / columns, at % columns)) {
            let cost =
                [rng.unit(), rng.between(1, 4) as f64, (row as f64 - 0.6 * column as f64).powi(2) / 7.0][round / 3 % 3];
            given.extend(rng.chance(density).then_some((row, column, cost)));
        }
        let instance = Instance::new((rows, columns), &given, FORMS[round % 3], rng.base(), 1);
        let (costs, mut options) = (instance.view().unwrap(), Options::default());
        options.surplus = rng.chance(0.5);
        let mut masses = |count: usize, total: f64| -> Vec<f64> {
            let raw: Vec<f64> = (0..count).map(|_| if rng.chance(0.2) { 1e-18 } else { 1.0 + rng.unit() }).collect();
            raw.iter().map(|mass| mass * total / raw.iter().sum::<f64>()).collect()
        };
        let (supply, demand) = (masses(rows, if options.surplus { 1.3 } else { 1.0 }), masses(columns, 1.0));
        let (capacity, counts) = (vec![0.003; instance.cost.len()], split(columns as i128, rows, rng));
        let counts: Vec<i32> = counts.into_iter().map(|count| count as i32).collect();
        let semi = round >= 27;
        let problem = if semi {
            Problem::semi(&costs, &counts)
        } else {
            Problem::new(&costs, &supply, &demand, rng.chance(0.4).then_some(&capacity))
        };
        let given = (&instance, &problem.unwrap(), semi);
        let (fast, paths) =
            (on_every_vector_path(|| solve(given, Method::Auto, &options)), solve(given, Method::Ssp, &options));
        assert_eq!(status(&fast.outcome), status(&paths.outcome));
        if let Ok(report) = fast.outcome {
            assert_eq!(report.method, Method::Simplex);
            assert!((fast.objective - paths.objective).abs() <= 1e-9 * paths.objective);
        }
    }
}

#[test]
fn rounding_does_not_make_it_infeasible() {
    for form in FORMS {
        let instance = Instance::<f64>::parse("1; 2", form);
        let problem = Problem::new(&instance.view().unwrap(), &[0.1, 0.2], &[0.3], None).unwrap();
        for &method in METHODS {
            assert!((solve((&instance, &problem, false), method, &Options::default()).objective - 0.5).abs() < 1e-15);
        }
    }
}

#[test]
fn refusals_and_stops() {
    let instance = Instance::<f64>::parse("1 2; 3 5", FORMS[1]);
    let costs = instance.view().unwrap();
    let refusal = |supply, demand, capacity| Problem::new(&costs, supply, demand, capacity).unwrap_err().to_string();
    assert_eq!(refusal(&[1.0, -1.0], &[0.0, 0.0], None), "supply[2] is -1.0, but must not be negative");
    assert_eq!(refusal(&[1.0, 1.0], &[f64::NAN, 0.0], None), "demand[1] is NaN, but must be a number");
    assert_eq!(refusal(&[1.0, f64::INFINITY], &[1.0, 0.0], None), "supply[2] is inf, but must be finite");
    assert_eq!(
        refusal(&[1.0; 2], &[1.0; 2], Some(&[1.0, -2.0, 0.0, 1.0, 1.0])),
        "capacity[2, 1] is -2.0, but must not be negative"
    );
    assert_eq!(Problem::semi(&costs, &[3, -1]).unwrap_err().to_string(), "supply[2] is -1, but must not be negative");

    let unbalanced = Problem::new(&costs, &[5.0, 0.0], &[3.0, 0.0], None).unwrap();
    let error = solve((&instance, &unbalanced, false), Method::Auto, &Options::default()).outcome.unwrap_err();
    assert_eq!(error.to_string(), "supplies and demands do not balance: the supplies sum to 2.0");
    let (problem, mut options) = (Problem::new(&costs, &[2.0, 1.0], &[1.0, 2.0], None).unwrap(), Options::default());
    options.control.step_limit = 1;
    for &method in METHODS {
        let plan = solve((&instance, &problem, false), method, &options);
        assert_eq!((status(&plan.outcome), plan.sent), (Status::LimitReached, 0.0));
    }
}

#[test]
fn wrong_answers_are_refuted() {
    let instance = Instance::<i32>::parse("1 2; 3 5", FORMS[2]);
    let costs = instance.view().unwrap();
    let refutes = |problem: &Problem<'_, i32>, semi, spoil| {
        let verdict = judged((&instance, problem, semi), Method::Auto, &Options::default(), spoil).1;
        assert_eq!(verdict.map(|error| error.status()), Some(Status::Refuted));
    };
    let problem = Problem::new(&costs, &[2, 1], &[1, 2], None).unwrap();
    refutes(&problem, false, |output| output.objective -= 1);
    refutes(&problem, false, |output| output.flow[1] -= 1);
    refutes(&problem, false, |output| output.flow.copy_from_slice(&[-1, 3, 2, -1]));
    refutes(&problem, false, |output| output.row_potential.as_mut().unwrap()[0] += 1);
    refutes(&problem, false, |output| {
        output.flow.copy_from_slice(&[1, 1, 0, 1]);
        output.objective = 8;
    });
    let semi = Problem::semi(&costs, &[1, 1]).unwrap();
    refutes(&semi, true, |output| output.row_of_column.fill(1));
    refutes(&semi, true, |output| output.row_of_column.reverse());
    let blocked = Problem::new(&costs, &[2, 1], &[1, 2], Some(&[1, 1, 1, 0])).unwrap();
    refutes(&blocked, false, |output| output.blocking_columns.as_mut().unwrap()[0] = 1);
    refutes(&blocked, false, |output| output.flow.fill(0));
}

/// Either answer will do, if its proof holds.
#[test]
fn a_shortfall_on_the_edge_of_rounding_is_decided() {
    let rng = &mut Rng(11);
    for _ in 0..3000 {
        let instance = Instance::random(rng, |rng| rng.between(-3, 9) as f64);
        let (total, share) = (1 + rng.below(12) as i128, 10f64.powf(3.0 * rng.unit() - 14.0));
        let limits = instance.cost.iter().map(|_| rng.pick(&[1, 2, 3, 99])).collect();
        let amounts = [split(total, instance.rows, rng), split(total, instance.columns, rng), limits];
        let [supply, demand, capacity] = amounts.map(|amounts: Vec<i128>| -> Vec<f64> {
            let blur = |&amount: &i128| amount as f64 + rng.between(-1, 1) as f64 * share * total as f64;
            amounts.iter().map(blur).map(|amount| amount.max(0.0)).collect()
        });
        let (capacity, mut options) = (rng.chance(0.6).then_some(&capacity[..]), Options::default());
        options.surplus = rng.chance(0.5);
        let problem = Problem::new(&instance.view().unwrap(), &supply, &demand, capacity).unwrap();
        for &method in METHODS {
            let ended = status(&solve((&instance, &problem, false), method, &options).outcome);
            assert!(matches!(ended, Status::Optimal | Status::Infeasible | Status::Unbalanced), "{ended}");
        }
    }
}
