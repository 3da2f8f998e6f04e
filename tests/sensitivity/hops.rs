use netstar::sensitivity::alternates::{self, DOWNSTREAM, EQUAL_COST, NODE_PROTECTING};
use netstar::sensitivity::{Options, hops};
use netstar::{Number, Result, Status};

use crate::common::{Rng, Star, output, without_allocation, workspace};
use crate::oracle::{INF, Network};

fn solve<T: Number>(star: &Star<T>, root: i32, distance: &[T], width: usize, options: &Options) -> (Result, Vec<i32>) {
    let (graph, rng) = (star.graph(), &mut Rng(width as u64 + star.head.len() as u64));
    let mut hop = output(graph.nodes() * width, rng);
    let mut work = workspace(hops::minimum_workspace::<T>(graph.nodes(), graph.arcs()), rng);
    let mut table = hops::Output::new(width, &mut hop);
    (without_allocation(|| hops::solve(&graph, root, distance, &mut table, options, &mut work)), hop.to_vec())
}

fn widest(rows: &[Vec<i32>]) -> usize {
    rows.iter().map(Vec::len).max().unwrap()
}

fn assert_fit(outcome: Result, width: usize, widest: usize) {
    match outcome {
        Ok(report) => assert!(report.count == widest && widest <= width),
        Err(error) => {
            assert!(error.status() == Status::OutputTooSmall && error.needed() == Some(widest) && widest > width)
        }
    }
}

#[test]
fn next_hops_are_complete_and_checked() {
    fn run<T: Number>(rng: &mut Rng) {
        let network = Network::random(rng, 14);
        let (star, tree, mut options) = (network.star::<T>(), network.solve::<T>(rng), Options::default());
        options.by_arc = rng.chance(0.5);
        let (rows, width) = (network.next_hops(options.by_arc), rng.below(5));
        let (outcome, mut hop) = solve(&star, tree.root, &tree.distance, width, &options);
        assert_eq!(hop, network.table(&rows, width), "{network:?}");
        assert_fit(outcome, width, widest(&rows));

        let mut work = workspace(hops::minimum_workspace::<T>(network.nodes, network.arcs.len()), rng);
        let mut check = |hop: &mut [i32]| {
            hops::check(&star.graph(), tree.root, &tree.distance, &hops::Output::new(width, hop), &options, &mut work)
        };
        assert_eq!(check(&mut hop).is_ok(), outcome.is_ok());
        if width > 0 {
            hop[rng.below(network.nodes * width)] += 1;
            assert_eq!(check(&mut hop).unwrap_err().status(), Status::Refuted);
        }
    }
    let rng = &mut Rng(1);
    (0..1000).for_each(|_| for_each_type!(run(rng)));
}

#[test]
fn float_ties_are_relative_to_the_distances() {
    for unit in [1e-12, 1.0, 1e12] {
        let mut star = Star::<f64>::parse(4, "1>2:0.1 1>3:0.3 1>4:0.3000001 2>3:0.2 4>3:0");
        star.length.iter_mut().for_each(|length| *length *= unit);
        let [first, direct, other, second, _] = star.length[..] else { unreachable!() };
        let (distance, mut options) = ([0.0, first, direct.min(first + second), other], Options::default());
        assert_eq!(solve(&star, 1, &distance, 3, &options).1[6..9], [2, 3, 0]);
        options.tolerance = 1e-6;
        assert_eq!(solve(&star, 1, &distance, 3, &options).1[6..9], [2, 3, 4]);
    }
}

/// The inequalities of RFC 5286 on distances from every node.
fn expected_alternates(network: &Network, by_arc: bool) -> (Vec<Vec<i32>>, Vec<Vec<i32>>) {
    let (root, base, primaries) = (network.root, network.base, network.next_hops(by_arc));
    let (own, from): (_, Vec<_>) =
        (network.distances().unwrap(), (0..network.nodes).map(|node| network.onward(node)).collect());
    let links = network.out_of(root).filter(|&arc| network.arcs[arc].2 < INF && network.arcs[arc].1 != root);
    let mut candidates: Vec<_> = links.map(|arc| base.index(if by_arc { arc } else { network.arcs[arc].1 })).collect();
    candidates.sort_unstable();
    candidates.dedup();
    let node_of = |hop: i32| if by_arc { network.arcs[base.position(hop)].1 } else { base.position(hop) };
    let (mut rows, mut kinds) = (vec![Vec::new(); network.nodes], vec![Vec::new(); network.nodes]);
    for (node, &hop) in (0..network.nodes).flat_map(|node| candidates.iter().map(move |hop| (node, hop))) {
        let theirs = &from[node_of(hop)];
        let beats = |via: usize, rest: i64| theirs[via] == INF || theirs[node] < theirs[via] + rest;
        let others: Vec<_> =
            primaries[node].iter().filter(|&&other| other != hop).map(|&other| node_of(other)).collect();
        if !others.is_empty() && theirs[node] < INF && (!network.is_transit(root) || beats(root, own[node])) {
            let bits = [
                (NODE_PROTECTING, others.iter().all(|&next| beats(next, own[node] - own[next]))),
                (DOWNSTREAM, theirs[node] < own[node]),
                (EQUAL_COST, primaries[node].contains(&hop)),
            ];
            rows[node].push(hop);
            kinds[node].push(bits.iter().filter(|bit| bit.1).map(|bit| bit.0).sum());
        }
    }
    (rows, kinds)
}

fn solve_alternates<T: Number>(
    network: &Network,
    width: usize,
    by_arc: bool,
    rng: &mut Rng,
) -> (Result, Vec<i32>, Vec<i32>) {
    let (star, tree, mut options) = (network.star::<T>(), network.solve::<T>(rng), Options::default());
    options.by_arc = by_arc;
    let (graph, hop) = (star.graph(), network.table(&network.next_hops(by_arc), width));
    let (mut alternate, mut kind) = (output(hop.len(), rng), output(hop.len(), rng));
    let sizes = alternates::workspace(&graph);
    let mut work = workspace(rng.pick(&[sizes.minimum, sizes.preferred]), rng);
    let mut table = alternates::Output::new(width, &mut alternate).with_kind(&mut kind);
    let outcome = without_allocation(|| {
        alternates::solve(&graph, tree.root, &tree.distance, &hop, &mut table, &options, &mut work)
    });
    let verdict =
        without_allocation(|| alternates::check(&graph, tree.root, &tree.distance, &hop, &table, &options, &mut work));
    let count = |outcome: Result| outcome.map(|report| report.count).map_err(|error| error.status());
    assert_eq!(count(verdict), count(outcome).map_err(|_| Status::Refuted), "{network:?}");
    (outcome, alternate.to_vec(), kind.to_vec())
}

#[test]
fn alternates_meet_the_inequalities() {
    fn run<T: Number>(rng: &mut Rng) {
        let (network, by_arc) = (Network::random(rng, 10), rng.chance(0.5));
        let width = widest(&network.next_hops(by_arc)) + rng.below(4);
        let (rows, kinds) = expected_alternates(&network, by_arc);
        let (outcome, alternate, kind) = solve_alternates::<T>(&network, width, by_arc, rng);
        assert_eq!(alternate, network.table(&rows, width), "{network:?}");
        let kinds = network.table(&kinds, width).into_iter().map(|kind| kind.max(0));
        assert_eq!(kind, kinds.collect::<Vec<_>>(), "{network:?}");
        assert_fit(outcome, width, widest(&rows));
    }
    let rng = &mut Rng(2);
    (0..500).for_each(|_| for_each_type!(run(rng)));
}

#[test]
fn the_checker_refutes_every_other_table_of_alternates() {
    fn run<T: Number>(rng: &mut Rng, refuted: &mut [usize; 5]) {
        let (network, mut options) = (Network::random(rng, 7), Options::default());
        options.by_arc = rng.chance(0.5);
        let (star, tree, base) = (network.star::<T>(), network.solve::<T>(rng), network.base);
        let (graph, width) = (star.graph(), network.out_of(network.root).len() + 1);
        let mut work = workspace(alternates::workspace(&graph).minimum, rng);
        let right = (network.next_hops(options.by_arc), expected_alternates(&network, options.by_arc));
        for (damage, refuted) in refuted.iter_mut().enumerate() {
            let ((mut hops, (mut rows, mut kinds)), node) = (right.clone(), rng.below(network.nodes));
            let (row, link) = (&mut rows[node], base.index(rng.below(network.nodes.max(network.arcs.len()))));
            let mut place = rng.below(row.len().max(1));
            match damage {
                0 if !row.is_empty() => _ = (row.remove(place), kinds[node].remove(place)),
                1 if !row.contains(&link) => {
                    place = row.partition_point(|&other| other < link);
                    row.insert(place, link);
                    kinds[node].insert(place, 0);
                }
                2 if place + 1 < row.len() => row.swap(place, place + 1),
                3 if !row.is_empty() => kinds[node][place] ^= 1 << rng.below(4),
                4 if hops[node].pop().is_some() => {}
                _ => continue,
            }
            let (hop, mut alternate) = (network.table(&hops, width), network.table(&rows, width));
            let mut kind: Vec<_> = network.table(&kinds, width).into_iter().map(|kind| kind.max(0)).collect();
            let mut table = alternates::Output::new(width, &mut alternate);
            table.kind = (damage == 3 || rng.chance(0.5)).then_some(&mut kind);
            let error =
                alternates::check(&graph, tree.root, &tree.distance, &hop, &table, &options, &mut work).unwrap_err();
            let argument = ["alternate", "alternate", "alternate", "kind", "hop"][damage];
            assert_eq!((error.status(), error.argument()), (Status::Refuted, argument), "{network:?}");
            assert_eq!(
                (error.element(), error.column()),
                (Some(base.index(node)), (damage < 4).then(|| base.index(place)))
            );
            *refuted += 1;
        }
    }
    let (rng, refuted) = (&mut Rng(4), &mut [0; 5]);
    (0..300).for_each(|_| for_each_type!(run(rng, refuted)));
    assert!(refuted.iter().all(|&count| count > 30), "{refuted:?}");
}

#[test]
fn an_alternate_protects_the_node_the_link_or_nothing() {
    // From node 1 to node 4 by node 2. Node 3 goes straight there, by node 2, or back by node 1.
    for (onward, expected) in [("3>4:3", (3, NODE_PROTECTING | DOWNSTREAM)), ("3>2:5", (3, 0)), ("3>4:30", (0, 0))] {
        let network = Network::parse(4, &format!("1>2:5 2>1:5 2>4:4 1>3:8 3>1:8 {onward}"));
        let (_, alternate, kind) = solve_alternates::<i32>(&network, 1, false, &mut Rng(3));
        assert_eq!((alternate[3], kind[3]), expected);
    }
}
