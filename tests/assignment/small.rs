//! Seeded problems of every shape against brute force.

use netstar::assignment::{METHODS, Options};
use netstar::{Method, Number, Status};

use crate::common::Rng;
use crate::instance::{Instance, Solved, status};
use crate::oracle;

/// Costs are whole multiples of `unit`, so that the oracle is exact.
fn against_brute_force<T: Number>(seed: u64, unit: f64, draw: impl Fn(&mut Rng) -> i128) {
    let rng = &mut Rng(seed);
    let cost = |rng: &mut Rng| T::from_i128(draw(rng)) * T::from_f64(unit);
    let whole = |cost: T| if T::IS_FLOAT { (cost.to_f64() / unit).round() as i128 } else { cost.to_i128() };
    for _ in 0..700 {
        let mut instance = Instance::random(rng, cost);
        let mut options = Options::default();
        (options.maximize, options.unassigned_cost) = (rng.chance(0.3), rng.chance(0.3).then(|| cost(rng)));
        let mut last: Option<Solved<T>> = None;
        for _ in 0..2 {
            let sign = if options.maximize { -1 } else { 1 };
            let open = instance.entries.iter().filter(|entry| instance.cost[entry.2] < T::INF);
            let entries: Vec<_> =
                open.map(|&(row, column, at)| (row, column, sign * whole(instance.cost[at]))).collect();
            let best = oracle::best_by_size(instance.rows, instance.columns, &entries);
            let price = |gate: T, size: usize| sign * whole(gate) * (instance.rows - size) as i128;
            let expected = match options.unassigned_cost {
                Some(gate) => best.iter().enumerate().map(|(size, total)| total + price(gate, size)).min(),
                None => best.get(instance.rows.min(instance.columns)).copied(),
            };
            for (method, roomy) in METHODS.iter().map(|&method| (method, false)).chain([(Method::Auto, true)]) {
                let solved = instance.solve(method, &options, roomy, last.as_ref().filter(|_| rng.chance(0.7)));
                let context = format!("{method} {options:?} {instance:?} {solved:?}");
                let pairs = solved.column_of_row.iter().filter(|&&column| column != instance.base.none()).count();
                match (expected.map(|total| sign * total), solved.outcome) {
                    (None, outcome) => {
                        assert_eq!((status(&outcome), pairs), (Status::Infeasible, best.len() - 1), "{context}")
                    }
                    (Some(total), Ok(_)) if T::IS_FLOAT => {
                        let error = format!("{}", solved.objective).parse::<f64>().unwrap() / unit - total as f64;
                        assert!(error.abs() < 1e-3 + 1e-12 * total.abs() as f64, "{total} {context}");
                    }
                    (Some(total), Ok(_)) => assert_eq!(solved.objective.to_string(), total.to_string(), "{context}"),
                    (Some(total), Err(error)) => {
                        // Only the potentials of i64 costs can overflow while the total fits.
                        let fits = (i128::from(i64::MIN)..i128::from(i64::MAX)).contains(&total);
                        assert!(error.status() == Status::Overflow && T::INF.to_i128() == i64::MAX.into(), "{context}");
                        assert_eq!(error.argument() != "objective", fits, "{context}");
                        assert!(!fits || solved.objective.to_string() == total.to_string(), "{context}");
                    }
                }
                last = Some(solved);
            }
            for &(_, _, at) in &instance.entries {
                instance.cost[at] = if rng.chance(0.2) { cost(rng) } else { instance.cost[at] };
            }
        }
    }
}

#[test]
fn ties_and_negative_costs() {
    against_brute_force::<i32>(1, 1.0, |rng| rng.between(-2, 2).into());
    against_brute_force::<i64>(2, 1.0, |rng| rng.between(-1000, 1000).into());
    against_brute_force::<f32>(3, 0.1, |rng| rng.between(-5, 20).into());
    against_brute_force::<f64>(4, 0.1, |rng| rng.between(0, 9).into());
}

#[test]
fn ends_of_the_integer_ranges() {
    let near = |low: i64, high: i64| move |rng: &mut Rng| i128::from(rng.pick(&[low, 0, high - 4]) + rng.between(0, 3));
    against_brute_force::<i32>(5, 1.0, near(i32::MIN.into(), i32::MAX.into()));
    against_brute_force::<i64>(6, 1.0, near(i64::MIN, i64::MAX));
    against_brute_force::<i64>(7, 1.0, near(1 - (1 << 49), 1 << 49));
    against_brute_force::<i64>(8, 1.0, near(-1 << 54, 1 << 54));
}

#[test]
fn floats_in_any_unit() {
    for (seed, unit) in [(9, 1e-300), (10, 1e-10), (11, 1e305)] {
        against_brute_force::<f64>(seed, unit, |rng| rng.between(-9, 9).into());
    }
}

#[test]
fn huge_costs_do_not_swamp_small_ones() {
    let draw = |rng: &mut Rng| if rng.chance(0.4) { 1 << 100 } else { rng.between(0, 20).into() };
    against_brute_force::<f64>(12, 1.0, draw);
    against_brute_force::<f32>(13, 1.0, draw);
}
