//! Two threads against one.

use netstar::route::{self, Options, Output};
use netstar::worker::Worker;
use netstar::{Fault, Method, Number, Status};

use crate::common::Rng;
use crate::network::{LENGTHS, Lengths, Network, Views, methods};

const THREADED: [Method; 4] = [Method::Auto, Method::TwoDijkstra, Method::TwoDial, Method::TwoDantzig];

fn with(worker: &Worker) -> Options<'_> {
    let mut options = Options::default();
    options.worker = Some(worker);
    options
}

/// The grid is large enough that the default wakes the worker for most pairs.
fn race<T: Number>(worker: &Worker, side: usize, pairs: usize, lengths: Lengths, rng: &mut Rng) {
    let mut network = Network::grid(side, || lengths.draw::<T>(rng));
    network.forward.no_transit =
        rng.chance(0.5).then(|| (0..side * side).map(|_| u8::from(rng.chance(0.05))).collect());
    let views = network.views();
    let methods: Vec<_> = methods::<T>(true).into_iter().filter(|method| THREADED.contains(method)).collect();
    let mut buffer = views.buffer(methods[methods.len() - 1], rng);
    let mut query = views.query(&mut buffer);
    let source = rng.below(side) as i32;
    let tree = Views::tree(&views.forward, source).unwrap();
    for _ in 0..pairs {
        let ends = (source, views.pair(rng).1);
        let least = tree[ends.1 as usize];
        for &method in &methods {
            let answer = views.solve(method, ends, false, &with(worker), &mut query);
            if least == T::INF {
                assert_eq!(answer.report.status, Status::NoPath);
                continue;
            }
            views.walk(ends, &answer);
            let slack = least * T::ROUNDING * T::from_i64(answer.arcs.len() as i64);
            assert!(least <= answer.distance && answer.distance <= least + slack, "{method} {ends:?}");
        }
    }
}

fn race_all(rounds: u64, pairs: usize) {
    let worker = Worker::new().unwrap();
    for seed in 0..rounds {
        let (rng, lengths) = (&mut Rng(seed), LENGTHS[seed as usize % 4]);
        race::<i32>(&worker, 110, pairs, lengths, rng);
        race::<f64>(&worker, 110, pairs / 2, lengths, rng);
        race::<i64>(&worker, 12, 10 * pairs, lengths, rng);
        race::<f32>(&worker, 12, 10 * pairs, lengths, rng);
    }
}

#[test]
fn two_threads_find_shortest_routes() {
    race_all(4, 4);
}

#[test]
#[ignore = "a long stress test"]
fn stress() {
    // The same queries meet other interleavings each time.
    let rounds = std::env::var("NETSTAR_STRESS_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap());
    (0..rounds).for_each(|_| race_all(24, 30));
}

#[test]
fn awkward_networks_on_two_threads() {
    let worker = Worker::new().unwrap();
    for seed in 0..120 {
        let rng = &mut Rng(seed);
        let network = Network::<i32>::random(1 + rng.below(30), rng.pick(&[1, 2, 5]), LENGTHS[seed as usize % 6], rng);
        let views = network.views();
        let mut buffer = views.buffer(Method::TwoDial, rng);
        let (mut query, ends) = (views.query(&mut buffer), views.pair(rng));
        let exact = network.exact_distances(ends.0)[views.forward.base().position(ends.1)];
        for &method in &THREADED[..if views.forward.is_sorted() && views.backward.is_sorted() { 4 } else { 3 }] {
            views.judge(ends, &views.solve(method, ends, true, &with(&worker), &mut query), exact);
        }
    }
}

#[test]
fn both_threads_keep_to_the_step_limit() {
    let (worker, rng) = (Worker::new().unwrap(), &mut Rng(3));
    let network = Network::<i32>::grid(130, || rng.between(1, 99) as i32);
    let (views, ends) = (network.views(), (0, 130 * 130 - 1));
    let mut buffer = views.buffer(Method::TwoDial, rng);
    let mut query = views.query(&mut buffer);
    let distance = views.once(Method::Auto, ends).distance;
    for method in THREADED {
        let mut options = with(&worker);
        for limit in [1, 7001] {
            options.control.step_limit = limit;
            let report = views.solve(method, ends, false, &options, &mut query).report;
            assert!(report.status == Status::LimitReached && report.steps <= limit, "{report:?}");
        }
        options.control.step_limit = 100_000;
        assert_eq!(views.solve(method, ends, false, &options, &mut query).distance, distance);
    }
}

#[test]
fn a_worker_is_refused_by_other_methods_and_while_in_use() {
    let (worker, network) = (Worker::new().unwrap(), Network::<i32>::parse(2, "1>2:1"));
    let views = network.views();
    let fault = |method, options: &Options<'_>| {
        let mut buffer = [0; 4096];
        let mut query = views.query(&mut buffer);
        let outcome = route::solve_with(
            method,
            &views.forward,
            Some(&views.backward),
            1,
            2,
            &mut Output::new(),
            options,
            &mut query,
        );
        outcome.err().map(|error| error.fault())
    };
    for &method in route::METHODS {
        assert_eq!(fault(method, &with(&worker)), (!THREADED.contains(&method)).then_some(Fault::Conflict));
    }
    let (mut options, reenter) = (with(&worker), |_| fault(Method::Auto, &with(&worker)) == Some(Fault::Busy));
    options.control.progress = Some(&reenter);
    assert_eq!(fault(Method::Auto, &options), Some(Fault::None), "the callback cancels if it finds the worker busy");
}
