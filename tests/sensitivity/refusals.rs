//! What every call of the family refuses.

use netstar::sensitivity::repair::{self, Repair};
use netstar::sensitivity::what_if::{self, Link};
use netstar::sensitivity::{Options, alternates, hops, ranges};
use netstar::tree::Tree;
use netstar::{Fault, Number, Result, Status};

use crate::common::{Rng, SEVEN_NODES, Star};
use crate::oracle::{Given, Network, given, typed, wholes};

const ROOMY: usize = 1 << 14;

/// The calls that take a whole tree. The last takes no steps.
fn on_tree<T: Number>(star: &Star<T>, (root, tree): Given<T>, options: &Options, bytes: usize) -> [Result<()>; 4] {
    let (graph, work) = (star.graph(), &mut vec![0; bytes]);
    let (nodes, arcs, first) = (graph.nodes(), graph.arcs(), star.base.index(0));
    let (mut lower, mut upper) = (vec![T::ZERO; arcs], vec![T::ZERO; arcs]);
    let (mut node, mut value, mut analysis) =
        (vec![0; nodes], vec![T::ZERO; nodes], vec![0; what_if::minimum_what_if_size::<T>(nodes)]);
    let mut list = what_if::Output::new(&mut node, &mut value);
    [
        ranges::solve(&graph, root, tree, &mut ranges::Output::new(&mut lower, &mut upper), options, work).map(drop),
        ranges::solve_arc(&graph, root, tree, first, &mut Default::default(), options, work).map(drop),
        what_if::solve(&graph, root, tree, Link::Arc(first), &mut list, &mut analysis, options, work).map(drop),
        Repair::new(&graph, root, tree, work, options).map(drop),
    ]
}

/// The calls that take the distances alone.
fn on_distances<T: Number>(network: &Network, distance: &[T], options: &Options, bytes: usize) -> [Result<()>; 2] {
    let (star, work, width) = (network.star::<T>(), &mut vec![0; bytes], network.out_of(network.root).len());
    let (root, hop) = (network.base.index(network.root), network.table(&network.next_hops(false), width));
    let (graph, table) = (star.graph(), &mut hop.clone());
    [
        hops::solve(&graph, root, distance, &mut hops::Output::new(width, table), options, work).map(drop),
        alternates::solve(&graph, root, distance, &hop, &mut alternates::Output::new(width, table), options, work)
            .map(drop),
    ]
}

#[test]
fn a_tree_is_accepted_just_when_it_is_optimal() {
    fn run<T: Number>(rng: &mut Rng) {
        let network =
            std::iter::repeat_with(|| Network::random(rng, 8)).find(|network| !network.arcs.is_empty()).unwrap();
        let (mut solution, node, base) = (network.solve::<T>(rng), rng.below(network.nodes), network.base);
        if rng.chance(0.5) {
            let choices = [rng.between(-3, 12), i64::MAX];
            solution.distance[node] = typed(rng.pick(&choices));
        } else {
            solution.pred_arc[node] = rng.between(-2, network.arcs.len() as i64 + 2) as i32;
        }
        let are_shortest = Some(wholes(&solution.distance)) == network.distances();
        let is_leafless = node == network.root || solution.distance[node] == T::INF;
        let is_optimal = are_shortest
            && network.is_optimal(&solution.pred_arc)
            && (!is_leafless || solution.pred_arc[node] == base.none());
        let status = |outcome: Result<()>| outcome.err().map(|error| error.status());
        for outcome in on_tree(&network.star(), solution.tree(), &Options::default(), ROOMY) {
            assert_eq!(
                status(outcome),
                (!is_optimal).then_some(Status::InvalidArgument),
                "{solution:?} on {network:?}"
            );
        }
        for outcome in on_distances(&network, &solution.distance, &Options::default(), ROOMY) {
            assert_eq!(status(outcome), (!are_shortest).then_some(Status::InvalidArgument));
        }
    }
    let rng = &mut Rng(1);
    (0..500).for_each(|_| for_each_type!(run(rng)));
}

#[test]
fn refusals_name_their_cause() {
    let star = Star::<f64>::parse(3, "1>2:5 1>3:9 2>3:0 3>2:0");
    let cases: [(Given<f64>, &str); 8] = [
        ((1, Tree::new(&[0.0, 5.0, 5.0], Some(&[0, 1, 2]), None)), "pred_arc must not be NULL"),
        (given(4, &[0.0, 5.0, 5.0], &[0, 1, 3]), "root is 4, but the graph has nodes 1 to 3"),
        (given(2, &[0.0, 5.0, 5.0], &[0, 1, 3]), "distance[2] must be 0"),
        (given(1, &[0.0, 5.0], &[0, 1, 3]), "distance has 2 entries, but must have 3"),
        (given(1, &[0.0, 5.0, 5.0], &[0, 1]), "pred_arc has 2 entries, but must have 3"),
        (given(1, &[0.0, 5.0, f64::NAN], &[0, 1, 3]), "distance[3]: the problem's data give another value"),
        (given(1, &[0.0, 5.0, 9.0], &[0, 1, 2]), "length[3]: this arc or pair would improve the answer"),
        (given(1, &[0.0, 5.0, 5.0], &[0, 4, 3]), "pred_arc[2] does not form a tree of this graph from its sources"),
    ];
    for (tree, sentence) in cases {
        for outcome in on_tree(&star, tree, &Options::default(), ROOMY) {
            assert_eq!(outcome.unwrap_err().to_string(), sentence);
        }
    }
}

#[test]
fn short_buffers_bad_options_and_stops_are_reported() {
    let network = Network::parse(7, SEVEN_NODES);
    let (star, solution) = (network.star::<f32>(), network.solve(&mut Rng(2)));
    let all = |options: &Options, bytes: usize| -> Vec<Result<()>> {
        let on_distances = on_distances(&network, &solution.distance, options, bytes);
        on_distances.into_iter().chain(on_tree(&star, solution.tree(), options, bytes)).collect()
    };
    let mut options = Options::default();
    for (call, outcome) in all(&options, 20).into_iter().enumerate() {
        let needed = outcome.unwrap_err().needed().unwrap();
        assert_eq!(all(&options, needed - 1)[call].unwrap_err().status(), Status::WorkspaceTooSmall);
        assert_eq!(all(&options, needed)[call], Ok(()));
    }
    assert_eq!(repair::minimum_repair_size::<f64>(usize::MAX / 2, 1), usize::MAX);

    options.tolerance = f64::NAN;
    assert!(all(&options, ROOMY).iter().all(|outcome| outcome.unwrap_err().fault() == Fault::OutOfRange));
    (options.tolerance, options.control.step_limit) = (0.0, 1);
    assert!(all(&options, ROOMY)[..5].iter().all(|outcome| outcome.unwrap_err().status() == Status::LimitReached));
    options.control.step_limit = 0;
    options.control.progress = Some(&|_| true);
    assert!(all(&options, ROOMY)[..5].iter().all(|outcome| outcome.unwrap_err().status() == Status::Cancelled));
}

#[test]
fn the_solvers_tree_is_accepted_where_float_lengths_cancel() {
    let rng = &mut Rng(3);
    for _ in 0..200 {
        let network = Network::random(rng, 30);
        let (mut star, height): (_, Vec<f32>) =
            (network.star::<f32>(), (0..network.nodes).map(|_| rng.pick(&[0.0, 777.7])).collect());
        for (length, &(tail, head, _)) in star.length.iter_mut().zip(&network.arcs) {
            *length = 0.1 * (*length % 3.0).abs().min(3.0) + 0.1 + height[tail] - height[head];
        }
        let (mut distance, mut pred_arc, root) =
            (vec![0.0; network.nodes], vec![0; network.nodes], star.base.index(network.root));
        let mut output = netstar::tree::Output::new(&mut distance).with_pred_arc(&mut pred_arc);
        netstar::tree::solve(&star.graph(), root, &mut output, &Default::default(), &mut vec![0; ROOMY]).unwrap();
        if !network.arcs.is_empty() {
            assert_eq!(on_tree(&star, given(root, &distance, &pred_arc), &Options::default(), ROOMY), [Ok(()); 4]);
        }
    }
}
