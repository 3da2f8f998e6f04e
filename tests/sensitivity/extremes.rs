//! Integers at the ends of their type, and floats that are inexact or far apart in size.

use netstar::sensitivity::repair::{self, Repair};
use netstar::sensitivity::what_if::Link;
use netstar::sensitivity::{Options, alternates, hops};
use netstar::{Number, Result, Status, tree};

use crate::common::{Rng, Star, workspace};
use crate::oracle::{INF, NO_LIMIT, Network, Solution, given, typed, wholes};
use crate::ranges::Ranges;
use crate::what_if::Analysis;

const EDGE: i64 = i32::MAX as i64;

fn fits(value: i64) -> bool {
    value == INF || value == NO_LIMIT || (-EDGE - 1..EDGE).contains(&value)
}

/// Its lengths and distances fit `i32`, but little else does.
fn near_the_edge(rng: &mut Rng) -> Network {
    loop {
        let (mut network, is_tilted) = (Network::random(rng, 7), rng.chance(0.5));
        let heights = if is_tilted { [0, 5, EDGE / 2, EDGE - 9, -EDGE + 9] } else { [0; 5] };
        let height: Vec<_> = (0..network.nodes).map(|_| rng.pick(&heights)).collect();
        for (tail, head, length) in &mut network.arcs {
            let wide =
                rng.pick(&[0, 1, 2, EDGE / 2, EDGE - 3, EDGE - 1, 2 * EDGE - 30]) + height[*tail] - height[*head];
            *length = if *length < INF && fits(wide) { wide } else { INF };
        }
        if !network.arcs.is_empty() && network.distances().unwrap().into_iter().all(fits) {
            return network;
        }
    }
}

fn any_link(network: &Network, rng: &mut Rng) -> Link {
    let [tail, head] = [(); 2].map(|()| network.base.index(rng.below(network.nodes)));
    let arc = network.base.index(rng.below(network.arcs.len()));
    rng.pick(&[Link::Arc(arc), Link::Arc(arc), Link::New { tail, head }])
}

/// Numbers of a size for `i32`, multiplied so that they fill `T` as they did that.
fn stretched<T: Number>(values: &[i64]) -> Vec<T> {
    let stretch = |value: i64| match value {
        NO_LIMIT => T::BOTTOM,
        INF => T::INF,
        _ => typed(value << (8 * size_of::<T>() - 32)),
    };
    values.iter().copied().map(stretch).collect()
}

fn stretched_star<T: Number>(network: &Network) -> Star<T> {
    let small = network.star::<i64>();
    Star { length: stretched(&small.length), ..network.star() }
}

/// `found` is `expected` if all of that fits, and otherwise an overflow.
fn assert_exact<T: Number>(found: Result<Vec<T>>, expected: &[i64], network: &Network) {
    // Once stretched, the one value that `i32` keeps for `INF` fits.
    if size_of::<T>() == 4 || !expected.contains(&EDGE) {
        let expected = expected.iter().copied().all(fits).then(|| stretched(expected)).ok_or(Status::Overflow);
        assert_eq!(found.map_err(|error| error.status()), expected, "{network:?}");
    }
}

#[test]
fn ranges_and_values_are_exact_or_do_not_fit() {
    fn run<T: Number>(rng: &mut Rng) {
        let (network, mut options) = (near_the_edge(rng), Options::default());
        options.below_zero = rng.chance(0.3);
        let small = network.solve::<i64>(rng);
        let distance = stretched::<T>(&small.distance);
        let (star, tree) = (stretched_star::<T>(&network), given(small.root, &distance, &small.pred_arc));

        let expected = Ranges::solve(&network.star(), small.tree(), &options, false, rng).unwrap();
        let found = Ranges::solve(&star, tree, &options, false, rng);
        if let Ok(found) = &found {
            assert_eq!(found.entering, expected.entering, "{network:?}");
            found.clone().check(&star, tree, &options).unwrap();
        }
        assert_exact(found.map(|found| found.limits.concat()), &wholes(&expected.limits.concat()), &network);

        let link = any_link(&network, rng);
        let head = match link {
            Link::Arc(arc) => network.arcs[network.base.position(arc)].1,
            Link::New { head, .. } => network.base.position(head),
            _ => unreachable!(),
        };
        let numbers = |list: &[(i32, T)], lowest: T| list.iter().map(|pair| pair.1).chain([lowest]).collect();
        let exact = Analysis::new(network.star(), small.tree(), link, &options, rng).unwrap();
        let values = exact.critical.iter().map(|pair| pair.1).filter(|&value| value != -EDGE - 1);
        if small.distance[head] < INF || network.onward(head).into_iter().all(fits) {
            let found =
                Analysis::new(star, tree, link, &options, rng).map(|found| numbers(&found.critical, found.lowest));
            assert_exact(found, &values.chain([exact.lowest]).collect::<Vec<_>>(), &network);
        }
    }
    let rng = &mut Rng(1);
    (0..800).for_each(|_| [run::<i32>, run::<i64>].into_iter().for_each(|run| run(rng)));
}

#[test]
fn a_repair_is_exact_or_does_not_fit() {
    fn run<T: Number>(rng: &mut Rng) {
        let (mut network, options) = (near_the_edge(rng), Options::default());
        let Solution { root, distance, mut pred_arc, .. } = network.solve::<i64>(rng);
        let (mut distance, width, base) = (stretched::<T>(&distance), network.out_of(network.root).len(), network.base);
        let (star, mut hop) = (stretched_star::<T>(&network), network.table(&network.next_hops(false), width));
        let mut state = workspace(repair::repair_size(&star.graph()).minimum, rng);
        let mut work = workspace(repair::workspace(&star.graph()).minimum, rng);
        let tree = given(root, &distance, &pred_arc).1;
        let mut repair = Repair::new(&star.graph(), root, tree, &mut state, &options).unwrap();
        for _ in 0..6 {
            let (arc, least) = (rng.below(network.arcs.len()), if network.has_negative() { -EDGE - 1 } else { 0 });
            network.arcs[arc].2 = rng.pick(&[least, least / 2, 1, EDGE / 2, EDGE - 1, INF]);
            let mut output =
                repair::Output::new(&mut distance, &mut pred_arc).with_hops(hops::Output::new(width, &mut hop));
            let star = stretched_star::<T>(&network);
            let outcome = repair.solve(&star.graph(), &[base.index(arc)], &mut output, &options, &mut work);
            match network.distances() {
                Some(expected) => assert_exact(outcome.map(|_| distance.clone()), &expected, &network),
                None => assert_eq!(
                    outcome.map_err(|error| error.status()),
                    Err(Status::NegativeCycle),
                    "{arc} of {network:?}"
                ),
            }
            assert!(outcome.is_err() || hop == network.table(&network.next_hops(false), width), "{network:?}");
        }
    }
    let rng = &mut Rng(2);
    (0..300).for_each(|_| [run::<i32>, run::<i64>].into_iter().for_each(|run| run(rng)));
}

/// Float lengths in place of the network's, and the solver's tree for them.
struct Inexact<T> {
    network: Network,
    star: Star<T>,
    options: Options<'static>,
    distance: Vec<T>,
    pred_arc: Vec<i32>,
}

impl<T: Number> Inexact<T> {
    fn new(rng: &mut Rng) -> Self {
        let network =
            std::iter::repeat_with(|| Network::random(rng, 12)).find(|network| !network.arcs.is_empty()).unwrap();
        let (mut star, mut options) = (network.star::<T>(), Options::default());
        (options.below_zero, options.by_arc) = (rng.chance(0.3), rng.chance(0.5));
        options.tolerance = rng.pick(&[0.0, 0.0, f64::MIN_POSITIVE, 0.3]);
        let sizes = rng.pick(&[[0.1; 3], [0.1, 1e6, 1e15], [1e-30, 0.7, 1e30]]);
        let tilt = rng.pick(&[0.0, 0.0, 0.0, 0.3, 777.7]);
        let height: Vec<_> = (0..network.nodes).map(|_| tilt * rng.below(9) as f64).collect();
        for (length, &(tail, head, _)) in star.length.iter_mut().zip(&network.arcs).filter(|pair| pair.1.2 < INF) {
            *length = T::from_f64(rng.pick(&sizes) * rng.below(5) as f64 + (height[tail] - height[head]));
        }
        let (mut distance, mut pred_arc) = (vec![T::ZERO; network.nodes], vec![0; network.nodes]);
        let (mut output, root) =
            (tree::Output::new(&mut distance).with_pred_arc(&mut pred_arc), network.base.index(network.root));
        tree::solve(&star.graph(), root, &mut output, &Default::default(), &mut [0; 4096]).unwrap();
        Self { network, star, options, distance, pred_arc }
    }
}

#[test]
fn the_checkers_accept_a_repair_of_inexact_floats() {
    fn run<T: Number>(rng: &mut Rng) {
        let Inexact { network, mut star, options, mut distance, mut pred_arc } = Inexact::<T>::new(rng);
        let (root, width, original) =
            (network.base.index(network.root), network.out_of(network.root).len(), star.length.clone());
        let (mut hop, state, work) = (vec![0; network.nodes * width], &mut [0; 4096], &mut [0; 4096]);
        hops::solve(&star.graph(), root, &distance, &mut hops::Output::new(width, &mut hop), &options, work).unwrap();
        let mut repair =
            Repair::new(&star.graph(), root, given(root, &distance, &pred_arc).1, state, &options).unwrap();
        for _ in 0..6 {
            let arc = rng.below(original.len());
            star.length[arc] = original[arc] + T::from_f64(rng.pick(&[0.0, 0.0, 0.1, 1e15, f64::INFINITY]));
            let (graph, table) = (star.graph(), hops::Output::new(width, &mut hop));
            let mut output = repair::Output::new(&mut distance, &mut pred_arc).with_hops(table);
            repair.solve(&graph, &[network.base.index(arc)], &mut output, &options, work).unwrap();
            let tree = given(root, &distance, &pred_arc).1;
            assert_eq!(tree::check(&graph, root, tree, &Default::default(), work).err(), None, "{tree:?} on {graph:?}");
            let verdict = hops::check(&graph, root, &distance, &hops::Output::new(width, &mut hop), &options, work);
            assert_eq!(verdict.err(), None, "{hop:?} of {tree:?} on {graph:?}, {options:?}");
        }
    }
    let rng = &mut Rng(4);
    (0..300).for_each(|_| [run::<f32>, run::<f64>].into_iter().for_each(|run| run(rng)));
}

#[test]
fn the_checkers_accept_what_the_solvers_make_of_inexact_floats() {
    fn run<T: Number>(rng: &mut Rng) {
        let Inexact { network, star, options, distance, pred_arc } = Inexact::<T>::new(rng);
        let (graph, nodes, root) = (star.graph(), network.nodes, network.base.index(network.root));
        let mut work = workspace(alternates::workspace(&graph).minimum, rng);
        let tree = given(root, &distance, &pred_arc);

        let width = network.out_of(network.root).len();
        let [mut hop, mut alternate, mut kind] = [(); 3].map(|()| vec![0; nodes * width]);
        hops::solve(&graph, root, &distance, &mut hops::Output::new(width, &mut hop), &options, &mut work).unwrap();
        let mut table = alternates::Output::new(width, &mut alternate).with_kind(&mut kind);
        alternates::solve(&graph, root, &distance, &hop, &mut table, &options, &mut work).unwrap();
        alternates::check(&graph, root, &distance, &hop, &table, &options, &mut work).unwrap();
        Ranges::solve(&star, tree, &options, false, rng).unwrap().check(&star, tree, &options).unwrap();

        let link = any_link(&network, rng);
        let present = if let Link::Arc(arc) = link { star.length[network.base.position(arc)] } else { T::INF };
        let mut analysis = Analysis::new(star, tree, link, &options, rng).unwrap();
        assert_eq!(analysis.tree_at(present).unwrap().pred_arc, pred_arc, "{link:?} of {network:?}");
    }
    let rng = &mut Rng(3);
    (0..1000).for_each(|_| [run::<f32>, run::<f64>].into_iter().for_each(|run| run(rng)));
}
