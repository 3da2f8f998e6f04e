//! Routes guided by lower bounds.

use netstar::route::{self, Guide, Options, Output, Query};
use netstar::{Graph, Method, Number};

use crate::common::Rng;
use crate::network::{Answer, LENGTHS, Network, Views};

fn guided<T: Number>(
    graph: &Graph<'_, T>,
    bounds: &[T],
    (source, target): (i32, i32),
    query: &mut Query<'_, T>,
) -> Answer<T> {
    Answer::of(graph.nodes(), source % 2 == 0, |output| {
        route::solve_guided(graph, &Guide::new(graph, bounds)?, source, target, output, &Options::default(), query)
    })
}

fn random_bounds<T: Number>() {
    for seed in 0..150 {
        let rng = &mut Rng(seed);
        let mut network =
            Network::<T>::random(1 + rng.below(40), rng.pick(&[1, 2, 5]), LENGTHS[seed as usize % 6], rng);
        network.backward.no_transit = network.forward.no_transit.clone();
        let views = network.views();
        let mut buffer = views.buffer(Method::Guided, rng);
        let mut query = Query::new(&views.forward, None, &mut buffer).unwrap();
        let ends = views.pair(rng);
        let exact = network.exact_distances(ends.0)[views.forward.base().position(ends.1)];
        let perfect = Views::tree(&views.backward, ends.1).unwrap_or(vec![T::ZERO; views.forward.nodes()]);
        // A no_transit node with the bound zero counts as a target, so the arcs into it must be consistent.
        let could_be_target = |(node, &bound): (usize, &T)| {
            bound < T::from_i64(2)
                && views.forward.base().index(node) != ends.1
                && network.forward.no_transit.as_ref().is_some_and(|flags| flags[node] != 0)
        };
        let usable = !perfect.iter().enumerate().any(could_be_target);
        let half = perfect.iter().map(|&bound| if bound < T::INF { bound / T::from_i64(2) } else { bound }).collect();
        for bounds in [vec![T::ZERO; perfect.len()], half, perfect].iter().take(if usable { 3 } else { 1 }) {
            views.judge(ends, &guided(&views.forward, bounds, ends, &mut query), exact);
        }
    }
}

#[test]
fn no_bounds_weak_bounds_and_perfect_ones() {
    random_bounds::<i32>();
    random_bounds::<i64>();
    random_bounds::<f32>();
    random_bounds::<f64>();
}

#[test]
fn good_bounds_save_scans() {
    let rng = &mut Rng(1);
    let network = Network::<f64>::grid(30, || 0.1 + 0.01 * rng.unit());
    let (views, ends) = (network.views(), (451, 479));
    let straight = |node: i32| 0.1 * f64::from(node / 30 - 15).hypot(f64::from(node % 30 - 29));
    let mut buffer = views.buffer(Method::Guided, rng);
    let mut query = views.query(&mut buffer);
    let blind = guided(&views.forward, &[0.0; 900], ends, &mut query);
    let sighted = guided(&views.forward, &(0..900).map(straight).collect::<Vec<_>>(), ends, &mut query);
    assert_eq!(sighted.distance, blind.distance);
    assert!(4 * sighted.report.steps < blind.report.steps);
}

#[test]
fn bad_bounds_are_refused() {
    let network = Network::<f32>::parse(4, "1>2:1 2>4:1 1>3:5 3>4:5");
    let graph = network.forward.graph();
    let error = |bounds: &[f32]| Guide::new(&graph, bounds).unwrap_err().to_string();
    // A search would never scan node 2, so only a check of every arc finds these two.
    let inconsistent = "length[3] is 1.0, but the lower bounds are not consistent across this arc";
    assert_eq!(error(&[0.0, 99.0, 0.0, 0.0]), inconsistent);
    assert_eq!(error(&[0.0, f32::INF, 0.0, 0.0]), inconsistent);
    assert_eq!(error(&[0.0, -1.0, 0.0, 0.0]), "bounds[2] is -1.0, but must not be negative");
    assert_eq!(error(&[0.0, f32::NAN, 0.0, 0.0]), "bounds[2] is NaN, but must be a number");
    assert_eq!(error(&[0.0]), "bounds has 1 entries, but must have 4");
}

#[test]
fn a_guide_serves_only_its_graph_and_its_targets() {
    let network = Network::<i32>::parse(3, "1>2:4 2>3:4");
    let (graph, mut buffer) = (network.forward.graph(), [0; 4096]);
    let (guide, mut query) = (Guide::new(&graph, &[8, 4, 0]).unwrap(), Query::new(&graph, None, &mut buffer).unwrap());
    let mut error = |graph: &Graph<'_, i32>, target| {
        let outcome =
            route::solve_guided(graph, &guide, 1, target, &mut Output::new(), &Options::default(), &mut query);
        outcome.unwrap_err().to_string()
    };
    assert_eq!(error(&graph, 2), "bounds[2] is 4, but must be 0");
    assert_eq!(error(&graph.with_lengths(&[4, 1]).unwrap(), 3), "guide was prepared before the lengths last changed");
    assert_eq!(error(&graph.with_no_transit(&[0, 1, 0]).unwrap(), 3), "guide does not belong to this problem");
}
