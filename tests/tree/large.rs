//! Networks big enough to fill the default's pages, move its window and trip its guard.

use netstar::graph::Direction;
use netstar::tree::{self, Options};
use netstar::{Base, Method, Number};

use crate::common::{Rng, Star, on_every_vector_path};
use crate::run::{call, methods, solve};

fn network<T: Number>(rng: &mut Rng, shape: usize, lengths: usize) -> Star<T> {
    let (nodes, width) = [(3000, 4), (400, 40), (3000, 5), (3000, 55)][shape];
    let mut arcs = Vec::new();
    for tail in 0..nodes {
        let heads: Vec<usize> = match shape {
            0 | 1 => (0..width).map(|_| rng.below(nodes)).collect(),
            _ => [1, width, nodes - 1, nodes - width].iter().map(|step| (tail + step) % nodes).collect(),
        };
        for head in heads {
            let length = match lengths {
                0 => 1.0 + 1000.0 * rng.unit(),
                1 => 10f64.powf(if T::IS_FLOAT { 60.0 * rng.unit() - 30.0 } else { 6.0 * rng.unit() }),
                2 => 7.0,
                3 => rng.pick(&[0.0, 0.0, 0.0, 50.0]),
                _ => rng.unit() * if tail < nodes / 2 { 1e5 } else { 10.0 },
            };
            arcs.push((tail, head, T::from_f64(length)));
        }
    }
    Star::build(nodes, &arcs, rng.base(), Direction::Forward, true)
}

fn agrees<T: Number>() {
    let mut rng = Rng(1);
    for (shape, lengths) in (0..4).flat_map(|shape| (0..5).map(move |lengths| (shape, lengths))) {
        let star = network::<T>(&mut rng, shape, lengths);
        let (graph, targets) = (star.graph(), [17, 290]);
        let sizes = tree::workspace(Method::Auto, &graph).unwrap();
        let whole = solve(Method::Heap, &graph, 1, &Options::default(), true);
        assert!(whole.list.is_sorted_by_key(|&node| whole.distance[star.base.position(node)].key()));
        for bound in 0..3 {
            let mut options = Options::default();
            options.targets = if bound == 1 { &targets } else { &[] };
            options.limit = (bound == 2).then_some(whole.distance[200]);
            for size in [sizes.minimum, sizes.minimum + 22_000, sizes.preferred] {
                let answer = on_every_vector_path(|| {
                    call(graph.nodes(), size, false, &mut rng, |output, work| {
                        tree::solve(&graph, 1, output, &options, work)
                    })
                });
                answer.check(&graph, 1, &options).unwrap();
                assert!(answer.outcome.unwrap().steps < 6 * graph.nodes() as u64);
                assert!(bound > 0 || answer.distance == whole.distance);
            }
        }
        if lengths == 0 && shape < 2 {
            for method in methods::<T>(false) {
                assert_eq!(solve(method, &graph, 1, &Options::default(), true).distance, whole.distance, "{method}");
            }
        }
    }
}

#[test]
fn the_default_agrees_with_the_heap_in_every_workspace() {
    agrees::<i32>();
    agrees::<i64>();
    agrees::<f32>();
    agrees::<f64>();
}

/// Every node improves all later ones, so the entries outgrow any pool that is linear in the nodes.
#[test]
fn the_heap_takes_over_when_the_pages_run_out() {
    let nodes = 400;
    let pairs = (0..nodes).flat_map(|tail| (tail + 1..nodes).map(move |head| (tail, head)));
    let arcs: Vec<_> = pairs
        .map(|(tail, head)| (tail, head, if head == tail + 1 { 1 } else { 1_000_000 - 2 * tail as i32 }))
        .collect();
    let star = Star::build(nodes, &arcs, Base::Zero, Direction::Forward, false);
    let answer = call(nodes, 24_000, false, &mut Rng(2), |output, work| {
        tree::solve(&star.graph(), 0, output, &Options::default(), work)
    });
    assert_eq!(answer.outcome.unwrap().method, Method::Heap);
    assert!(answer.outcome.unwrap().steps < 2 * nodes as u64);
    assert_eq!(answer.distance, (0..nodes as i32).collect::<Vec<_>>());
}

#[test]
fn a_query_touches_only_what_it_reaches() {
    let nodes = 50_000;
    let arcs: Vec<_> = (1..nodes).map(|head| (head - 1, head, 3)).collect();
    let star = Star::build(nodes, &arcs, Base::Zero, Direction::Forward, false);
    let (graph, mut distance) = (star.graph(), vec![0; nodes]);
    let mut buffer = vec![0; tree::query_size(&graph).preferred];
    let mut query = tree::Query::new(&graph, tree::Output::new(&mut distance), &mut buffer).unwrap();
    let mut options = Options::default();
    options.limit = Some(10);
    for root in [0, 30_000] {
        let report = query.solve(&graph, root, &options).unwrap();
        assert!(report.count == 4 && report.steps < 10, "{report:?}");
    }
    assert_eq!(query.output().distance.iter().filter(|&&distance| distance < i32::MAX).count(), 4);
}
