//! Problems that reach the shortlists and the auction, judged by the certificate and by a plain method.

use netstar::assignment::Options;
use netstar::{Base, Method, Number, Status};

use crate::common::{Rng, on_every_vector_path};
use crate::instance::{FORMS, Form, Instance, status};

const KINDS: [&str; 10] =
    ["uniform", "ties", "product", "holed product", "distance", "equal rows", "offsets", "constant", "huge", "blocked"];

fn matrix<T: Number>(kind: &str, (rows, columns): (usize, usize), form: Form, rng: &mut Rng) -> Instance<T> {
    let points: Vec<_> = (0..rows + columns).map(|_| (rng.unit(), rng.unit())).collect();
    let mut cost = |row: usize, column: usize| {
        let (from, to) = (points[row], points[rows + column]);
        match kind {
            "ties" => rng.between(1, 9) as f64,
            "product" => (row * column) as f64,
            "holed product" if rng.chance(0.3) || (column == 7 && row != 1) => f64::INFINITY,
            "holed product" => 1e4 * from.0 * to.0,
            "distance" => 1e4 * (from.0 - to.0).hypot(from.1 - to.1),
            "equal rows" => 1e4 * to.0,
            "offsets" => 1e4 * (from.0 + to.0) + 300.0 * rng.unit(),
            "constant" => 7.0,
            "huge" if row != column && rng.chance(0.97) => {
                if T::IS_FLOAT {
                    1e30
                } else {
                    2e9
                }
            }
            "blocked" if row < 50 && column >= 40 => f64::INFINITY,
            _ => 1e6 * rng.unit() - 1e3,
        }
    };
    let given: Vec<_> = (0..rows * columns)
        .map(|at| (at / columns, at % columns, T::from_f64(cost(at / columns, at % columns))))
        .collect();
    Instance::new((rows, columns), &given, form, rng.base(), rng.below(2))
}

fn star<T: Number>((rows, columns): (usize, usize), degree: usize, top: i64, rng: &mut Rng) -> Instance<T> {
    let mut entry = |at: usize| {
        let column = if at.is_multiple_of(degree) { at / degree % columns } else { rng.below(columns) };
        (at / degree, column, T::from_i64(rng.between(1, top)))
    };
    let given: Vec<_> = (0..rows * degree).map(&mut entry).collect();
    Instance::new((rows, columns), &given, Form::Sparse, Base::One, 0)
}

fn assert_same<V: Number>(found: V, expected: V) {
    let slack = V::from_f64(if V::IS_FLOAT { 1e-11 * expected.to_f64().abs() } else { 0.0 });
    assert!(found == expected || (found - expected).magnitude() <= slack, "{found} is not {expected}");
}

/// Solves cold at both workspace sizes, and warm after a change.
fn exercise<T: Number>(mut instance: Instance<T>, options: &Options<'_, T>, rng: &mut Rng) {
    let fast = on_every_vector_path(|| instance.solve(Method::Auto, options, true, None));
    let lean = instance.solve(Method::Auto, options, false, None);
    assert!(matches!(status(&fast.outcome), Status::Optimal | Status::Infeasible));
    assert_same(fast.objective, lean.objective);
    for _ in 0..instance.entries.len() / 100 {
        let (at, other) = (rng.pick(&instance.entries).2, rng.pick(&instance.entries).2);
        instance.cost[at] = instance.cost[other];
    }
    let warm = instance.solve(Method::Auto, options, true, Some(&fast));
    assert_same(warm.objective, instance.solve(Method::Auto, options, true, None).objective);
}

/// Takes every other kind, so that two seeds in a row cover all.
fn matrices<T: Number>(seed: u64) {
    let rng = &mut Rng(seed);
    for kind in KINDS.into_iter().skip(seed as usize % 2).step_by(2) {
        for shape in [(333, 333), rng.pick(&[(90, 341), (341, 90), (325, 330)])] {
            let mut options = Options::default();
            options.maximize = kind != "huge" && rng.chance(0.3);
            options.unassigned_cost = (shape.0 != shape.1 && rng.chance(0.4)).then(|| T::from_i64(800));
            exercise(matrix::<T>(kind, shape, rng.pick(&FORMS), rng), &options, rng);
        }
    }
}

#[test]
fn integer_matrices() {
    matrices::<i32>(1);
    matrices::<i64>(2);
}

#[test]
fn float_matrices() {
    matrices::<f32>(3);
    matrices::<f64>(4);
}

#[test]
fn stars() {
    let rng = &mut Rng(5);
    for (degree, top) in [(2, 5), (3, 1 << 48), (10, 100), (10, 1_000_000_000), (40, 10_000)] {
        for shape in [(1500, 1500), (1000, 1010), (1010, 1000)] {
            exercise(star::<i64>(shape, degree, top, rng), &Options::default(), rng);
            exercise(star::<f64>(shape, degree, top, rng), &Options::default(), rng);
        }
    }
}

#[test]
fn named_methods_agree() {
    let rng = &mut Rng(6);
    for kind in KINDS {
        let instance = matrix::<f64>(kind, (60, 60), rng.pick(&FORMS), rng);
        let solve = |method| instance.solve(method, &Options::default(), true, None).objective;
        netstar::assignment::METHODS.iter().for_each(|&method| assert_same(solve(method), solve(Method::Auto)));
    }
}

/// Only the diagonal is a full assignment, and its potentials grow by a whole cost at every row.
#[test]
fn potentials_that_outgrow_floats_stay_exact() {
    let (size, dear) = (300, (1_i64 << 48) + 1);
    let entries = (0..size).flat_map(|row| [(row, row, dear + row as i64), (row, row + 1, 1)]);
    let given: Vec<_> = entries.filter(|entry| entry.1 < size).collect();
    for form in FORMS {
        let solved = Instance::new((size, size), &given, form, Base::Zero, 0).solve(
            Method::Auto,
            &Options::default(),
            true,
            None,
        );
        assert_eq!(solved.objective, 300 * dear + 299 * 150);
    }
}

#[test]
fn a_warm_start_saves_steps() {
    let rng = &mut Rng(7);
    for mut instance in [matrix::<f64>("distance", (400, 400), FORMS[0], rng), star((3000, 3000), 10, 10_000, rng)] {
        let cold = instance.solve(Method::Auto, &Options::default(), true, None);
        for _ in 0..5 {
            instance.cost[rng.pick(&instance.entries).2] *= 0.9;
        }
        let warm = instance.solve(Method::Auto, &Options::default(), true, Some(&cold));
        let steps = [&cold, &warm].map(|solved| solved.outcome.unwrap().steps);
        assert!(4 * steps[1] < steps[0], "{steps:?}");
    }
}

/// By the rearrangement inequality, the cheapest assignment pairs the factors in opposite orders.
#[test]
fn shuffled_products_pair_in_opposite_orders() {
    let (size, rng) = (400, &mut Rng(8));
    let [rows, columns] = [(); 2].map(|()| (0..size).map(|_| rng.between(1, 40_000)).collect::<Vec<_>>());
    let given: Vec<_> =
        (0..size * size).map(|at| (at / size, at % size, rows[at / size] * columns[at % size])).collect();
    let instance = Instance::new((size, size), &given, FORMS[0], Base::Zero, 0);
    let solved = instance.solve(Method::Auto, &Options::default(), true, None);
    let [rows, columns] = [rows, columns].map(|mut factors| {
        factors.sort_unstable();
        factors
    });
    assert_eq!(solved.objective, rows.iter().zip(columns.iter().rev()).map(|(row, column)| row * column).sum());
}
