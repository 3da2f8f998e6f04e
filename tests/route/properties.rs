//! Every method and type against Bellman's method and the tree solver, on seeded random networks.

use netstar::route::{self, Options, Output, Query};
use netstar::{Base, Method, Number, Status};

use crate::common::Rng;
use crate::network::{LENGTHS, Lengths, Network, Views, methods};

/// One query object serves all the methods in turn, so each must clear what it used.
fn compare<T: Number>(network: &Network<T>, sources: usize, targets: usize, rng: &mut Rng) {
    let views = network.views();
    let methods = methods::<T>(views.forward.is_sorted() && views.backward.is_sorted());
    let mut buffer = views.buffer(methods[methods.len() - 1], rng);
    let mut query = views.query(&mut buffer);
    for _ in 0..sources {
        let source = views.pair(rng).0;
        let (exact, tree) = (network.exact_distances(source), Views::tree(&views.forward, source));
        for _ in 0..targets {
            let ends = (source, views.pair(rng).1);
            let target = views.forward.base().position(ends.1);
            for &method in &methods {
                // A ring would take a lap for each arc of such lengths.
                let ring = !matches!(method, Method::Auto | Method::Dijkstra | Method::TwoDijkstra);
                if ring
                    && views.forward.lengths().iter().any(|&length| length < T::INF && length.to_f64() > 1e5)
                    && rng.chance(0.9)
                {
                    continue;
                }
                let answer = views.solve(method, ends, rng.chance(0.3), &Options::default(), &mut query);
                views.judge(ends, &answer, exact[target]);
                if let Some(tree) = tree.as_ref().filter(|_| !T::IS_FLOAT && answer.report.status != Status::Heuristic)
                {
                    assert_eq!(answer.distance, tree[target]);
                }
            }
        }
    }
}

fn small_networks<T: Number>() {
    for seed in 0..240 {
        let rng = &mut Rng(seed);
        let (nodes, degree) = (1 + rng.below(if seed % 5 == 0 { 120 } else { 14 }), rng.pick(&[1, 2, 3, 5, 20]));
        compare(&Network::<T>::random(nodes, degree, LENGTHS[seed as usize % 6], rng), 2, 3, rng);
    }
}

#[test]
fn small_networks_i32() {
    small_networks::<i32>();
}

#[test]
fn small_networks_i64() {
    small_networks::<i64>();
}

#[test]
fn small_networks_f32() {
    small_networks::<f32>();
}

#[test]
fn small_networks_f64() {
    small_networks::<f64>();
}

/// Large enough to fill chunks and batches, to purge the frontier and to hand over to the heap.
fn large_networks<T: Number>(seed: u64) {
    for lengths in LENGTHS {
        let rng = &mut Rng(seed + lengths as u64);
        for network in [Network::grid(60, || lengths.draw::<T>(rng)), Network::random(300, 40, lengths, rng)] {
            let views = network.views();
            let mut buffer = views.buffer(Method::Auto, rng);
            let mut query = views.query(&mut buffer);
            let source = views.pair(rng).0;
            let exact = network.exact_distances(source);
            for _ in 0..8 {
                let (ends, proof) = ((source, views.pair(rng).1), rng.chance(0.3));
                let answer = views.solve(Method::Auto, ends, proof, &Options::default(), &mut query);
                views.judge(ends, &answer, exact[views.forward.base().position(ends.1)]);
            }
        }
    }
}

#[test]
fn the_default_on_large_networks() {
    large_networks::<i32>(100);
    large_networks::<i64>(200);
    large_networks::<f32>(300);
    large_networks::<f64>(400);
}

/// Each node of a chain improves the label of every node of a crowd, so the frontier fills with stale
/// entries, and rounds that are too wide scan the crowd again and again.
#[test]
fn rescans_stay_linear_on_a_network_built_to_cause_them() {
    let (chain, crowd) = (300, 300);
    let target = 2 * (chain + crowd) - 1;
    let mut arcs = vec![(chain, target - chain, 10_000_000)];
    for link in 0..chain {
        let onward = (link + 1 < chain).then_some((link + 1, 1));
        for (head, length) in (chain..chain + crowd).map(|node| (node, 2 * (chain - link) as i32)).chain(onward) {
            arcs.extend([(link, head, length), (target - head, target - link, length)]);
        }
    }
    // Nodes with one long arc each make the first width large.
    let nodes = 8 * target;
    arcs.extend((target + 1..nodes).map(|node| (node, node, 100_000)));
    for nodes_used in [target + 1, nodes] {
        let arcs: Vec<_> = arcs.iter().copied().filter(|arc| arc.0 < nodes_used).collect();
        let answer = Network::new(nodes_used, &arcs, Base::Zero, false).views().once(Method::Auto, (0, target as i32));
        assert_eq!(answer.distance, 10_000_000 + 2 * (chain as i32 + 1));
        assert!(answer.report.steps < 6 * target as u64, "{} scans", answer.report.steps);
    }
}

#[test]
fn a_query_between_neighbours_touches_few_bytes() {
    let rng = &mut Rng(5);
    let network = Network::<i32>::grid(100, || rng.between(5, 9) as i32);
    let views = network.views();
    for method in methods::<i32>(true) {
        let mut idle = vec![0x5a; route::query_size(method, &views.forward).unwrap().minimum];
        views.query(&mut idle);
        let before = idle.clone();
        let answer = views.solve(method, (5050, 5051), false, &Options::default(), &mut views.query(&mut idle));
        let changed = before.iter().zip(&idle).filter(|(old, new)| old != new).count();
        assert!(answer.report.steps < 20 && changed < 1000, "{method}: {} scans, {changed} bytes", answer.report.steps);
    }
}

#[test]
fn lengths_may_change_between_queries() {
    let rng = &mut Rng(6);
    let mut network = Network::<i32>::grid(8, || rng.between(1, 9) as i32);
    let mut buffer = vec![0x11; 1 << 16];
    let mut query = Query::new(&network.forward.graph(), Some(&network.backward.graph()), &mut buffer).unwrap();
    for round in 0..60 {
        let arc = rng.below(network.forward.head.len());
        let twin = network.backward.permutation.iter().position(|&own| own == network.forward.permutation[arc]);
        let length = if round % 2 == 0 { Lengths::Uniform.draw(rng) } else { 0 };
        (network.forward.length[arc], network.backward.length[twin.unwrap()]) = (length, length);
        let (views, ends) = (network.views(), (rng.below(64) as i32, rng.below(64) as i32));
        for method in methods::<i32>(false) {
            let answer = views.solve(method, ends, true, &Options::default(), &mut query);
            views.judge(ends, &answer, network.exact_distances(ends.0)[ends.1 as usize]);
        }
    }
}

#[test]
fn a_stopped_run_never_looks_solved_and_leaves_the_query_clean() {
    let rng = &mut Rng(7);
    let network = Network::<i32>::grid(12, || rng.between(1, 99) as i32);
    let (views, ends) = (network.views(), (0, 143));
    for method in methods::<i32>(true) {
        let mut buffer = views.buffer(method, rng);
        let mut query = views.query(&mut buffer);
        let mut options = Options::default();
        let whole = views.solve(method, ends, false, &options, &mut query);
        for limit in [1, 2, whole.report.steps - 1] {
            options.control.step_limit = limit;
            let answer = views.solve(method, ends, false, &options, &mut query);
            assert_eq!((answer.report.status, answer.distance), (Status::LimitReached, i32::INF));
            assert!(answer.report.steps <= limit);
        }
        options.control.step_limit = whole.report.steps;
        assert_eq!(views.solve(method, ends, false, &options, &mut query), whole);

        options.control.progress = Some(&|_| true);
        assert_eq!(views.solve(method, ends, false, &options, &mut query).report.status, Status::Cancelled);
        options.control.progress = Some(&|_| std::panic::resume_unwind(Box::new(())));
        let unwound = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
            route::solve_with(
                method,
                &views.forward,
                Some(&views.backward),
                77,
                3,
                &mut Output::new(),
                &options,
                &mut query,
            )
        }));
        assert!(unwound.is_err());
        assert_eq!(views.solve(method, ends, false, &Options::default(), &mut query), whole);
    }
}
