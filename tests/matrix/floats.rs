//! Negative floats: every distance is accurate relative to the lengths on its own path.

use netstar::graph::Direction;
use netstar::matrix::{self, METHODS, Options, Plan, Route};
use netstar::{Base, Method, Number, Status};

use crate::all_pairs::{check, solve, solve_dense};
use crate::common::{Rng, Star};
use crate::index::{build, dissect, size};
use crate::oracle::{Matrices, every_node, is_transit};
use crate::tables::check_table;

/// All pairs by every method, in place, by both plans and from the index, each checked.
fn every_answer<T: Number>(star: &Star<T>, rng: &mut Rng) -> Vec<Matrices<T>> {
    let (graph, nodes, options) = (star.graph(), star.first.len() - 1, Options::default());
    let (mut answers, mut work) = (Vec::new(), vec![0; 1 << 20]);
    for with_next in [false, true] {
        answers.extend(METHODS.iter().map(|&method| solve(method, star, with_next, rng)));
        let (matrices, _, outcome) = solve_dense(star, with_next, rng);
        answers.push((matrices, outcome));
    }
    for method in [Method::Nxn, Method::Ihu] {
        let (mut matrices, mut buffer) = (Matrices::new((nodes, nodes), nodes, true, rng), vec![0; 1 << 18]);
        let plan = Plan::new(method, &graph, &mut buffer, &options, &mut work).unwrap();
        let outcome = plan.solve(&graph, &mut matrices.output(), &options, &mut work);
        answers.push((matrices, outcome));
    }
    let order = dissect(star, rng);
    let mut buffer = vec![0; size(star, &order).size];
    let index = build(star, &order, &mut buffer, rng);
    let [mut table, mut by_index, mut routes] = [(); 3].map(|()| Matrices::new((nodes, nodes), nodes, false, rng));
    let outcome = matrix::table(&graph, None, None, &mut table.output(), &options, &mut work);
    answers.push((table, outcome));
    let outcome = index.table(&graph, None, None, &mut by_index.output(), &options, &mut work);
    for (source, target) in (0..nodes * nodes).map(|pair| (pair / nodes, pair % nodes)) {
        let (mut route, place) = (Route::new(), routes.at(source, target));
        let found =
            index.route(&graph, star.base.index(source), star.base.index(target), &mut route, &options, &mut work);
        assert!(found.is_ok() || found.unwrap_err().status() == Status::NoPath);
        routes.distance[place] = route.distance;
    }
    answers.extend([(by_index, outcome), (routes, outcome)]);
    let checked = answers.into_iter().enumerate().map(|(way, (mut matrices, outcome))| {
        let proof = outcome.and_then(|_| check(star, &mut matrices, rng));
        let next = matrices.next.take();
        let proof = proof.and_then(|_| check_table(star, (None, None), &mut matrices, rng));
        assert!(proof.is_ok(), "way {way}: {proof:?} for {:?} on {star:?}", matrices.rows());
        matrices.next = next;
        matrices
    });
    checked.collect()
}

fn assert_distance<T: Number>(nodes: usize, arcs: &str, (source, target): (usize, usize), distance: T) {
    for (way, matrices) in every_answer(&Star::<T>::parse(nodes, arcs), &mut Rng(0)).iter().enumerate() {
        assert_eq!(matrices.distance[matrices.at(source - 1, target - 1)], distance, "way {way} on {arcs}");
    }
}

#[test]
fn a_huge_negative_length_blurs_no_other_path() {
    assert_distance(3, "1>2:-1e30 3>2:1", (3, 2), 1.0f32);
    assert_distance(3, "1>2:-1e300 3>2:1e-300", (3, 2), 1e-300);
    assert_distance(3, "1>2:-10 3>2:0.01", (3, 2), 0.01);
    assert_distance(4, "1>2:-1e18 3>2:1.5 3>4:2 4>2:-0.75", (3, 2), 1.25);
    assert_distance(5, "1>2:-1e18 2>3:4 2>4:5 4>3:-2 3>5:1", (2, 5), 4.0);
    // Going round the cycle of length zero would lose the first arc.
    assert_distance(4, "1>2:1 2>3:-1e18 3>2:1e18 2>4:1", (1, 4), 2.0);
    assert_distance(4, "1>2:1 2>3:1e18 3>2:-1e18 2>4:1", (1, 4), 2.0f32);
}

#[test]
fn a_huge_negative_length_hides_no_cycle() {
    fn run<T: Number>(arcs: &str) {
        let (star, rng) = (Star::<T>::parse(3, arcs), &mut Rng(0));
        for &method in METHODS {
            let (matrices, outcome) = solve(method, &star, true, rng);
            matrices.judge(&star, outcome, &Err(Status::NegativeCycle));
        }
        assert_eq!(solve_dense(&star, false, rng).2.unwrap_err().status(), Status::NegativeCycle);
    }
    for arcs in ["1>2:-1e18 2>3:1 3>2:-2", "1>2:-1e30 2>1:1e30 2>3:1e-30 3>2:-1.001e-30", "1>2:-3e38 2>2:-1e-38"] {
        run::<f32>(arcs);
        run::<f64>(arcs);
    }
    run::<f64>("1>2:-1e300 2>3:1e-300 3>2:-2e-300");
}

#[test]
fn the_ends_of_the_range_stay_numbers() {
    let (rng, lowest) = (&mut Rng(0), format!("1>2:{:e}", f64::MIN));
    for matrices in every_answer(&Star::<f64>::parse(3, &lowest), rng) {
        assert!((matrices.rows()[1] / f64::MIN - 1.0).abs() < 1e-14);
    }
    assert_distance(3, "1>2:-5e-324 2>1:5e-324 2>3:1e-323", (1, 3), 5e-324);
    for &method in METHODS {
        for arcs in ["1>2:-3e38 2>3:-3e38", "1>2:3e38 2>3:3e38 3>4:-3e38 1>4:3.4e38"] {
            assert_eq!(
                solve(method, &Star::<f32>::parse(4, arcs), false, rng).1.unwrap_err().status(),
                Status::Overflow
            );
        }
    }
    // The shortest way from 1 to 4 overflows halfway.
    let star = Star::<f64>::parse(4, "1>2:1e308 2>3:1e308 3>4:-1e308 1>4:1.5e308");
    let (graph, options, work) = (star.graph(), Options::default(), &mut [0; 4096]);
    let mut matrices = Matrices::new((1, 1), 4, false, rng);
    let outcome = matrix::table(&graph, Some(&[1]), Some(&[4]), &mut matrices.output(), &options, work);
    matrices.judge(&star, outcome, &Err(Status::Overflow));
    let refusal = matrix::Index::new(&graph, &[2, 3, 1, 4], &mut [0; 2048], None, &options, work).unwrap_err();
    assert_eq!(refusal.status(), Status::Overflow);
}

/// Small lengths between nodes at heights that differ by `steps`. Many cycles are zero but for rounding.
fn terraces<T: Number>(nodes: usize, steps: &[f64], rng: &mut Rng) -> Star<T> {
    let heights: Vec<[f64; 2]> = (0..nodes).map(|_| [rng.pick(steps), 0.1 * rng.below(40) as f64]).collect();
    let (flat, uphill) = (rng.pick(&[0.0, 0.3, 0.9]), rng.pick(&[1.0, 1.0, 2.0, f64::INFINITY]));
    let arcs: Vec<_> = (0..nodes * (1 + rng.below(nodes.min(6))))
        .map(|_| {
            let (tail, head) = (rng.below(nodes), rng.below(nodes));
            let [step, slope] = [0, 1].map(|part| heights[tail][part] - heights[head][part]);
            let own = if rng.chance(flat) { 0.0 } else { rng.pick(&[0.33, 1.05, 7.17, 1000.77]) };
            (tail, head, T::from_f64(if step > 0.0 { step * uphill } else { step } + (own + slope)))
        })
        .collect();
    let mut star = Star::build(nodes, &arcs, rng.base(), Direction::Forward, false);
    star.no_transit = rng.chance(0.3).then(|| (0..nodes).map(|_| u8::from(rng.chance(0.2))).collect());
    star
}

/// A value in units of 2^-60, which is exact for the values here.
fn exact<T: Number>(value: T) -> i128 {
    (value.to_f64() * 2f64.powi(60)) as i128
}

/// A length less and plus its tolerance.
fn bracket<T: Number>(length: T, nodes: usize) -> [i128; 2] {
    let tolerance = exact(4.0 * (nodes as f64 + 4.0) * T::ROUNDING.to_f64() * length.to_f64().abs());
    [exact(length) - tolerance, exact(length) + tolerance]
}

/// Adds the bracket of every simple path that extends `path` to the list of its last node.
fn try_paths<T: Number>(star: &Star<T>, path: &mut Vec<usize>, sums: [i128; 2], found: &mut [Vec<[i128; 2]>]) {
    let tail = path[path.len() - 1];
    found[tail].push(sums);
    for arc in star.base.position(star.first[tail])..star.base.position(star.first[tail + 1]) {
        let (head, length) = (star.base.position(star.head[arc]), star.length[arc]);
        if length < T::INF && !path.contains(&head) && (path.len() == 1 || is_transit(star, tail)) {
            let step = bracket(length, found.len());
            path.push(head);
            try_paths(star, path, [sums[0] + step[0], sums[1] + step[1]], found);
            path.pop();
        }
    }
}

/// The bracket of the path that the next nodes give, which must not loop.
fn walk<T: Number>(star: &Star<T>, matrices: &Matrices<T>, (source, target): (usize, usize)) -> [i128; 2] {
    let (next, nodes) = (matrices.next.as_ref().unwrap(), star.first.len() - 1);
    let (mut tail, mut sums) = (source, [0; 2]);
    for _ in 0..nodes {
        if tail == target {
            return sums;
        }
        let head = next[matrices.at(tail, target)];
        let arcs = star.base.position(star.first[tail])..star.base.position(star.first[tail + 1]);
        let length = arcs.filter(|&arc| star.head[arc] == head).map(|arc| star.length[arc]).reduce(T::lesser);
        let step = bracket(length.unwrap(), nodes);
        (tail, sums) = (star.base.position(head), [sums[0] + step[0], sums[1] + step[1]]);
    }
    panic!("the path from {source} to {target} loops in {star:?}");
}

#[test]
fn every_distance_is_within_the_tolerance_of_its_own_path() {
    fn run<T: Number>() {
        for seed in 0..120 {
            let rng = &mut Rng(seed);
            let steps = rng.pick(&[&[0.0][..], &[0.0, 0.0, -1e18], &[0.0, -1e9, -1e18], &[0.0, -1e5, -3.3e5]]);
            let star = terraces::<T>(2 + rng.below(6), steps, rng);
            let (answers, all) = (every_answer(&star, rng), every_node(&star));
            for &source in &all {
                let mut paths = vec![Vec::new(); all.len()];
                try_paths(&star, &mut vec![source], [0; 2], &mut paths);
                for (way, matrices) in answers.iter().enumerate() {
                    for (target, paths) in paths.iter().enumerate() {
                        let [low, high] =
                            [0, 1].map(|side| paths.iter().map(|path| path[side]).min().unwrap_or(i128::MAX));
                        let found = matrices.distance[matrices.at(source, target)];
                        let is_near = (low..=high).contains(&exact(found));
                        assert!(is_near, "way {way} gives {found} from {source} to {target} in {star:?}");
                        if matrices.next.is_some() && found < T::INF {
                            let tied = paths.iter().filter(|path| path[0] <= high).map(|path| path[1]).max();
                            assert!(Some(walk(&star, matrices, (source, target))[0]) <= tied, "way {way} in {star:?}");
                        }
                    }
                }
            }
        }
    }
    run::<f32>();
    run::<f64>();
}

/// Too large to try every path, but large enough for errors to multiply, and for vectors.
#[test]
fn cycles_near_zero_do_not_multiply_errors() {
    fn run<T: Number>() {
        for seed in 0..4 {
            let rng = &mut Rng(seed);
            let star = terraces::<T>(40, if seed % 2 == 0 { &[0.0] } else { &[0.0, 0.0, -1e12] }, rng);
            let answers = every_answer(&star, rng);
            for (way, matrices) in answers.iter().enumerate() {
                let next = if matrices.next.is_some() { matrices } else { &answers[METHODS.len() + 1] };
                for (source, target) in (0..1600).map(|pair| (pair / 40, pair % 40)) {
                    let found = matrices.distance[matrices.at(source, target)];
                    if found < T::INF {
                        let [low, high] = walk(&star, next, (source, target));
                        // A path that ties with the one walked may have other lengths, but not other heights.
                        let tie = exact(if seed % 2 == 0 { 500.0 } else { 1e14 } * T::ROUNDING.to_f64());
                        assert!((low - tie..=high + tie).contains(&exact(found)), "way {way} in {star:?}");
                    }
                }
            }
        }
    }
    run::<f32>();
    run::<f64>();
}

/// The walk from 2 round the cycle and then to 4 comes out a rounding shorter than the arc.
#[test]
fn a_walk_that_gains_a_rounding_leaves_next_nodes_that_arrive() {
    assert_distance(4, "1>2:-70 2>3:60 3>1:60 2>4:1e18", (2, 1), 120.0);
}

#[test]
fn a_table_by_nxn_keeps_small_lengths() {
    let mut arcs: Vec<_> = (0..300).map(|node| (node, (node + 1) % 300, 0.5)).collect();
    arcs.push((300, 7, -1e18));
    let (star, rng) = (Star::<f64>::build(301, &arcs, Base::Zero, Direction::Forward, false), &mut Rng(0));
    let (graph, sources) = (star.graph(), Vec::from_iter(0..300));
    let mut matrices = Matrices::new((300, 1), 301, false, rng);
    let mut work = vec![0; matrix::table_workspace(&graph, 300, 1).preferred];
    let report =
        matrix::table(&graph, Some(&sources), Some(&[7]), &mut matrices.output(), &Options::default(), &mut work);
    assert_eq!(report.unwrap().method, Method::Nxn);
    assert_eq!(matrices.rows(), Vec::from_iter((0..300).map(|node| 0.5 * f64::from((307 - node) % 300))));
}

#[test]
fn the_checkers_refute_a_blurred_distance() {
    let (star, rng) = (Star::<f64>::parse(3, "1>2:-1e18 3>2:1 2>1:2e18"), &mut Rng(0));
    let mut matrices = solve(Method::Nxn, &star, false, rng).0;
    let place = matrices.at(2, 1);
    for blurred in [0.0, 128.0, 1.0 + 1e-12, 1.0 - 1e-12] {
        matrices.distance[place] = blurred;
        assert_eq!(check(&star, &mut matrices, rng).unwrap_err().status(), Status::Refuted);
        assert_eq!(check_table(&star, (None, None), &mut matrices, rng).unwrap_err().status(), Status::Refuted);
    }
}
