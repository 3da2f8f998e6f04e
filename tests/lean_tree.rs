//! The lean tree against the same method with all its options, which tests/tree holds to an oracle.

mod common;

use common::{Rng, Star, without_allocation, workspace};
use netstar::graph::Direction;
use netstar::tree::{self, Options, Output};
use netstar::{Method, Number, Status};

/// `lengths` has ordinary ones, zero, `INF`, and one of which two overflow.
fn agrees<T: Number>(lengths: [T; 6]) {
    let mut statuses = Vec::new();
    for seed in 0..2000 {
        let mut rng = Rng(seed);
        let nodes = 1 + rng.below(30);
        let arcs: Vec<_> =
            (0..rng.below(4 * nodes)).map(|_| (rng.below(nodes), rng.below(nodes), rng.pick(&lengths))).collect();
        let mut star = Star::build(nodes, &arcs, rng.base(), Direction::Forward, false);
        star.no_transit = rng.chance(0.5).then(|| (0..nodes).map(|_| rng.chance(0.2).into()).collect());
        let (graph, root) = (star.graph(), star.base.index(rng.below(nodes)));
        let mut options = Options::default();
        options.control.step_limit = rng.pick(&[0, 0, 0, 5]);

        let (mut expected, mut roomy) = (vec![lengths[1]; nodes], vec![0; 4096]);
        let wanted =
            tree::solve_with(Method::Heap, &graph, root, &mut Output::new(&mut expected), &options, &mut roomy);
        let (mut distance, mut pred_node, mut pred_arc) = (vec![lengths[1]; nodes], vec![7; nodes], vec![7; nodes]);
        let mut output = Output::new(&mut distance).with_pred_node(&mut pred_node).with_pred_arc(&mut pred_arc);
        let mut work = workspace(tree::minimum_workspace(nodes), &mut rng);
        let found = without_allocation(|| tree::solve_heap(&graph, root, &mut output, &options.control, &mut work));

        let [found, wanted] = [found, wanted].map(|outcome| outcome.unwrap_or_else(|error| error.report()));
        if found.status == Status::Optimal {
            tree::check(&graph, root, output.tree(), &Options::default(), &mut roomy).unwrap();
        }
        // A root that is `no_transit` counts as a step here alone, so the limit may fall differently.
        if options.control.step_limit == 0 || star.no_transit.is_none() {
            assert_eq!((found.status, found.count, distance), (wanted.status, wanted.count, expected), "seed {seed}");
        }
        statuses.push(found.status);
    }
    assert!([Status::Optimal, Status::Overflow, Status::LimitReached].iter().all(|status| statuses.contains(status)));
}

#[test]
fn agrees_with_the_full_heap() {
    agrees([0, 1, 4, 9, i32::INF, i32::MAX / 2 + 1]);
    agrees([0, 1, 4, 9, i64::INF, i64::MAX / 2 + 1]);
    agrees([0.0, 0.1, 0.7, 9.0, f32::INF, 3e38]);
    agrees([0.0, 0.1, 0.7, 9.0, f64::INF, 1e308]);
}
