//! Every method, plan and the dense call against the oracle.

use netstar::graph::Direction;
use netstar::matrix::{self, METHODS, Options, Plan};
use netstar::{Base, Method, Number, Status};

use crate::common::{Rng, Star, on_every_vector_path, without_allocation, workspace};
use crate::for_each_type;
use crate::oracle::{Matrices, draw_lengths, every_node, expected, growing, network};

pub fn solve<T: Number>(
    method: Method,
    star: &Star<T>,
    with_next: bool,
    rng: &mut Rng,
) -> (Matrices<T>, netstar::Result) {
    let (graph, nodes) = (star.graph(), star.first.len() - 1);
    let mut matrices = Matrices::new((nodes, nodes), nodes, with_next, rng);
    let sizes = matrix::workspace(method, &graph).unwrap();
    let outcome = growing(rng.pick(&[sizes.minimum, sizes.preferred]), rng, |work| {
        let outcome = matrix::solve_with(method, &graph, &mut matrices.output(), &Options::default(), work);
        assert!(method == Method::Nxn || !outcome.is_err_and(|error| error.needed().is_some()));
        outcome
    });
    (matrices, outcome)
}

pub fn check<T: Number>(star: &Star<T>, matrices: &mut Matrices<T>, rng: &mut Rng) -> netstar::Result {
    let mut work = workspace(matrix::minimum_check_workspace::<T>(star.first.len() - 1), rng);
    matrix::check(&star.graph(), &matrices.output(), &mut work)
}

/// The star's lengths as a dense matrix, solved in place.
pub fn solve_dense<T: Number>(
    star: &Star<T>,
    with_next: bool,
    rng: &mut Rng,
) -> (Matrices<T>, Vec<T>, netstar::Result) {
    let nodes = star.first.len() - 1;
    let mut matrices = Matrices::<T>::new((nodes, nodes), nodes, with_next, rng);
    for pair in 0..nodes * nodes {
        let place = matrices.at(pair / nodes, pair % nodes);
        matrices.distance[place] = T::INF;
    }
    for (tail, head, length) in star.arcs() {
        let place = matrices.at(tail, head);
        matrices.distance[place] = length.lesser(matrices.distance[place]);
    }
    let (lengths, mut work) = (matrices.rows(), workspace(matrix::minimum_floyd_workspace::<T>(nodes), rng));
    let (flags, options) = (star.no_transit.as_deref(), Options::default());
    let outcome = without_allocation(|| {
        matrix::floyd_in_place(nodes, flags, star.base, &mut matrices.output(), &options, &mut work)
    });
    (matrices, lengths, outcome)
}

#[test]
fn every_method_matches_repeated_trees() {
    fn run<T: Number>() {
        for seed in 0..150 {
            let rng = &mut Rng(seed);
            let star = network::<T>(rng, if seed % 25 == 0 { 150 } else { 36 });
            let expected = expected(&star, &every_node(&star), &every_node(&star));
            for &method in METHODS {
                let (mut matrices, outcome) = solve(method, &star, rng.chance(0.6), rng);
                matrices.judge(&star, outcome, &expected);
                if let Ok(report) = outcome {
                    assert!(method == Method::Auto || report.method == method);
                    check(&star, &mut matrices, rng).unwrap();
                }
            }
        }
    }
    for_each_type!(run());
}

#[test]
fn floyd_in_place_matches_repeated_trees() {
    fn run<T: Number>() {
        for seed in 0..200 {
            let rng = &mut Rng(seed);
            let star = network::<T>(rng, 44);
            let expected = expected(&star, &every_node(&star), &every_node(&star));
            let (matrices, lengths, outcome) = solve_dense(&star, rng.chance(0.7), rng);
            let nodes = star.first.len() - 1;
            if expected == Err(Status::NegativeCycle) {
                let cycle = &matrices.cycle[..outcome.unwrap_err().report().count];
                let hops = cycle.iter().zip(cycle.iter().cycle().skip(1));
                let length = |(&tail, &head)| lengths[star.base.position(tail) * nodes + star.base.position(head)];
                assert!(hops.map(length).map(|length| length.to_i128()).sum::<i128>() < 0);
                assert_eq!(matrices.rows(), lengths);
            } else {
                matrices.judge(&star, outcome, &expected);
            }
        }
    }
    for_each_type!(run());
}

#[test]
fn a_plan_serves_any_lengths() {
    fn run<T: Number>(method: Method) {
        for seed in 0..40 {
            let (rng, options) = (&mut Rng(seed), Options::default());
            let mut star = network::<T>(rng, 40);
            let (all, graph) = (every_node(&star), star.graph());
            let (mut order, mut work) =
                (vec![0; all.len()], workspace(Plan::minimum_workspace(all.len(), graph.arcs()), rng));
            let analysis = Plan::size(method, &graph, Some(&mut order), &options, &mut work).unwrap();
            order.sort_unstable();
            assert!(order.iter().map(|&node| star.base.position(node)).eq(0..all.len()));

            let mut buffer = workspace(analysis.size, rng);
            let short = Plan::new(method, &graph, &mut buffer[1..], &options, &mut work).unwrap_err();
            assert_eq!((short.argument(), short.needed()), ("plan", Some(analysis.size)));
            let plan = without_allocation(|| Plan::new(method, &graph, &mut buffer, &options, &mut work)).unwrap();
            for size in [analysis.workspace.minimum, analysis.workspace.preferred, analysis.workspace.minimum] {
                draw_lengths(&mut star, rng);
                let mut matrices = Matrices::new((all.len(), all.len()), all.len(), rng.chance(0.5), rng);
                let (graph, mut work) = (star.graph(), workspace(size, rng));
                let outcome = without_allocation(|| plan.solve(&graph, &mut matrices.output(), &options, &mut work));
                matrices.judge(&star, outcome, &expected(&star, &all, &all));
            }
        }
    }
    for_each_type!(run(Method::Nxn));
    for_each_type!(run(Method::Ihu));
}

/// Lengths that round, many of them on cycles that are zero but for rounding, in three units.
#[test]
fn rounding_makes_no_cycle_and_no_loop() {
    fn run<T: Number>() {
        for seed in 0..60 {
            let rng = &mut Rng(seed);
            let mut exact = network::<f64>(rng, 36);
            exact.length.iter_mut().for_each(|length| *length = rng.pick(&[0.0, 0.0, 1.0, 3.0, 7.0]));
            let (all, unit, tilt) = (every_node(&exact), rng.pick(&[1e-12, 0.1, 1e9 / 7.0]), rng.pick(&[0.0, 10.0]));
            let potential: Vec<f64> = all.iter().map(|_| tilt * rng.unit()).collect();
            let tilted = |tail: usize, head: usize, length: f64| unit * (length + (potential[tail] - potential[head]));
            let arcs: Vec<_> =
                exact.arcs().iter().map(|&(u, v, length)| (u, v, T::from_f64(tilted(u, v, length)))).collect();
            let mut star = Star::build(all.len(), &arcs, exact.base, Direction::Forward, false);
            star.no_transit = exact.no_transit.clone();
            let (expected, tolerance) = (expected(&exact, &all, &all).unwrap(), 5000.0 * unit * T::ROUNDING.to_f64());

            let (dense, _, outcome) = solve_dense(&star, true, rng);
            let answers: Vec<_> = METHODS.iter().map(|&method| solve(method, &star, true, rng)).collect();
            for (mut matrices, outcome) in answers.into_iter().chain([(dense, outcome)]) {
                outcome.unwrap();
                for (pair, (found, &exact)) in matrices.rows().iter().zip(&expected).enumerate() {
                    let wanted = tilted(pair / all.len(), pair % all.len(), exact);
                    assert!(found.to_f64() == wanted || (found.to_f64() - wanted).abs() <= tolerance);
                }
                matrices.walk_paths(&star, tolerance);
                check(&star, &mut matrices, rng).unwrap();
            }
        }
    }
    run::<f32>();
    run::<f64>();
}

#[test]
fn the_vector_paths_agree() {
    fn run<T: Number>() {
        let rng = &mut Rng(5);
        let arcs: Vec<_> = (0..400).map(|_| (rng.below(90), rng.below(90), T::from_f64(9.0 * rng.unit()))).collect();
        let star = Star::build(90, &arcs, Base::Zero, Direction::Forward, false);
        for &method in METHODS {
            on_every_vector_path(|| {
                let (matrices, outcome) = solve(method, &star, true, &mut Rng(1));
                (outcome.unwrap(), matrices.rows(), matrices.next.unwrap().to_vec())
            });
        }
    }
    for_each_type!(run());
}

#[test]
fn the_checker_refutes_any_changed_distance() {
    fn run<T: Number>() {
        for seed in 0..100 {
            let rng = &mut Rng(seed);
            let mut star = network::<T>(rng, 12);
            star.length.iter_mut().for_each(|length| *length = T::from_i64(rng.between(0, 3)));
            let (mut matrices, nodes) = (solve(Method::Auto, &star, false, rng).0, star.first.len() - 1);
            let place = matrices.at(rng.below(nodes), rng.below(nodes));
            let right = matrices.distance[place];
            let wrong = if right == T::INF { vec![T::ONE] } else { vec![T::INF, right + T::ONE, right - T::ONE] };
            for wrong in wrong {
                matrices.distance[place] = wrong;
                assert_eq!(check(&star, &mut matrices, rng).unwrap_err().status(), Status::Refuted);
            }
        }
    }
    for_each_type!(run());
}
