use netstar::sensitivity::repair::{self, Output, Repair};
use netstar::sensitivity::{Options, hops};
use netstar::{Base, Fault, Number, Result, Status};

use crate::common::{Guarded, Rng, Star, output, without_allocation, workspace};
use crate::oracle::{INF, Network, Solution, given, typed};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Call {
    Heap,
    Minimum,
    Preferred,
}

const CALLS: [Call; 3] = [Call::Heap, Call::Minimum, Call::Preferred];

/// A tree and its table under repair.
struct Router<'a, T: Number> {
    repair: Repair<'a, T>,
    tree: Solution<T>,
    width: usize,
    hop: Option<Vec<i32>>,
    changed: Guarded<i32>,
    options: Options<'static>,
}

fn state<T: Number>(network: &Network) -> Guarded<u8> {
    workspace(repair::minimum_repair_size::<T>(network.nodes, network.arcs.len()), &mut Rng(network.arcs.len() as u64))
}

impl<'a, T: Number> Router<'a, T> {
    fn new(network: &Network, table: Option<(usize, bool)>, state: &'a mut [u8], rng: &mut Rng) -> Self {
        let (tree, mut options) = (network.solve::<T>(rng), Options::default());
        let (width, by_arc) = table.unwrap_or_default();
        options.by_arc = by_arc;
        let repair = Repair::new(&network.star().graph(), tree.root, tree.tree().1, state, &options).unwrap();
        let hop = table.map(|_| network.table(&network.next_hops(by_arc), width));
        Self { repair, tree, width, hop, changed: output(network.nodes, rng), options }
    }

    fn update(&mut self, star: &Star<T>, arcs: &[i32], call: Call) -> Result {
        let graph = star.graph();
        let sizes = repair::workspace(&graph);
        let size = if call == Call::Preferred { sizes.preferred } else { sizes.minimum };
        let mut work = workspace(size, &mut Rng(arcs.len() as u64));
        let mut tree = Output::new(&mut self.tree.distance, &mut self.tree.pred_arc)
            .with_pred_node(&mut self.tree.pred_node)
            .with_changed(&mut self.changed);
        if let Some(hop) = &mut self.hop {
            tree = tree.with_hops(hops::Output::new(self.width, hop));
        }
        without_allocation(|| match call {
            Call::Heap => self.repair.solve_heap(&graph, arcs, &mut tree, &self.options),
            _ => self.repair.solve(&graph, arcs, &mut tree, &self.options, &mut work),
        })
    }

    /// Repairs, and compares all that came back with a fresh solve.
    fn assert_update(&mut self, network: &Network, arcs: &[i32], call: Call) {
        let (before, old_hop, base) = (self.tree.clone(), self.hop.clone(), network.base);
        let outcome = self.update(&network.star(), arcs, call);
        if network.distances().is_none() {
            let error = outcome.unwrap_err();
            assert_eq!((error.status(), &self.tree, &self.hop), (Status::NegativeCycle, &before, &old_hop));
            let cycle: Vec<_> =
                self.changed[..error.report().count].iter().map(|&arc| network.arcs[base.position(arc)]).collect();
            assert!(cycle.iter().map(|arc| arc.2).sum::<i64>() < 0);
            assert!(cycle.iter().zip(cycle.iter().cycle().skip(1)).all(|(arc, next)| arc.1 == next.0));
            return;
        }
        network.assert_solves(&self.tree);
        if let Some(hop) = &mut self.hop {
            let rows = network.next_hops(self.options.by_arc);
            let widest = rows.iter().map(Vec::len).max().unwrap();
            if widest > self.width {
                self.width = outcome.unwrap_err().needed().filter(|&needed| needed >= widest).unwrap();
                *hop = network.table(&rows, self.width);
                return;
            }
            assert_eq!(*hop, network.table(&rows, self.width), "{arcs:?} of {network:?}");
        }
        let describe = |tree: &Solution<T>, hop: &Option<Vec<i32>>, node: usize| {
            (
                tree.distance[node],
                tree.pred_arc[node],
                hop.as_ref().map(|hop| hop[node * self.width..][..self.width].to_vec()),
            )
        };
        let expected = (0..network.nodes)
            .filter(|&node| describe(&before, &old_hop, node) != describe(&self.tree, &self.hop, node));
        let mut changed = self.changed[..outcome.unwrap().count].to_vec();
        changed.sort_unstable();
        assert_eq!(changed, expected.map(|node| base.index(node)).collect::<Vec<_>>());
    }
}

#[test]
fn long_sequences_agree_with_fresh_solves() {
    fn run<T: Number>(rng: &mut Rng, most_nodes: usize, rounds: usize) {
        let original = std::iter::repeat_with(|| Network::random(rng, most_nodes))
            .find(|network| !network.arcs.is_empty())
            .unwrap();
        let (mut network, mut state, base) = (original.clone(), state::<T>(&original), original.base);
        let width = network.next_hops(true).iter().map(Vec::len).max().unwrap();
        let table = rng.chance(0.7).then(|| (width, rng.chance(0.5)));
        let mut router = Router::<T>::new(&network, table, &mut state, rng);
        let (least, mut arcs) = (if network.has_negative() { -4 } else { 0 }, Vec::new());
        for _ in 0..rounds {
            arcs.clear();
            if network.distances().is_none() {
                arcs.extend((0..network.arcs.len()).filter(|&arc| network.arcs[arc] != original.arcs[arc]));
                network = original.clone();
            }
            for _ in 0..rng.pick(&[0, 1, 1, 1, 2, 6]) {
                let (tree_arc, any_arc) =
                    (base.position(rng.pick(&router.tree.pred_arc)), rng.below(network.arcs.len()));
                let arc = if tree_arc < network.arcs.len() && rng.chance(0.5) { tree_arc } else { any_arc };
                let choices = [INF, original.arcs[arc].2, rng.between(least, 3), rng.between(0, 30)];
                network.arcs[arc].2 = rng.pick(&choices);
                arcs.push(arc);
            }
            let call = rng.pick(&CALLS[usize::from(network.has_negative())..]);
            router.assert_update(&network, &arcs.iter().map(|&arc| base.index(arc)).collect::<Vec<_>>(), call);
        }
    }
    let rng = &mut Rng(1);
    (0..30).for_each(|_| for_each_type!(run(rng, 14, 80)));
    (0..3).for_each(|_| for_each_type!(run(rng, 160, 20)));
}

#[test]
fn an_equal_cost_hop_goes_with_its_link() {
    for (call, seed) in CALLS.into_iter().flat_map(|call| (0..4).map(move |seed| (call, seed))) {
        let network = Network::parse(5, "1>2:1 1>3:1 2>4:1 3>4:1 4>5:1");
        let mut state = state::<i32>(&network);
        let mut router = Router::<i32>::new(&network, Some((2, false)), &mut state, &mut Rng(seed));
        assert_eq!(router.hop.as_ref().unwrap()[8..], [2, 3]);
        router.assert_update(&network.with_length(2, INF), &[3], call);
        assert_eq!(router.hop.as_ref().unwrap()[8..], [3, 0]);
    }
}

/// A square grid with arcs both ways, rooted at a corner.
fn grid(side: usize, mut length: impl FnMut(usize, usize) -> i64) -> Network {
    let mut arcs = Vec::new();
    for (tail, head) in (0..side * side).flat_map(|node| [(node, node + 1), (node, node + side)]) {
        if head < side * side && (head % side > 0 || head == tail + side) {
            arcs.extend([(tail, head, length(tail, head)), (head, tail, length(head, tail))]);
        }
    }
    arcs.sort_by_key(|arc| arc.0);
    Network { nodes: side * side, arcs, no_transit: None, root: 0, base: Base::Zero }
}

#[test]
fn a_small_change_takes_few_steps_even_with_negative_lengths() {
    for tilt in [0, 7] {
        let network = grid(30, |tail, head| 2 + tilt * (tail as i64 - head as i64));
        let mut state = state::<i32>(&network);
        let mut router = Router::<i32>::new(&network, Some((2, false)), &mut state, &mut Rng(2));
        let arc = router.tree.pred_arc[899];
        for change in [5, -1] {
            let changed = network.with_length(arc as usize, network.arcs[arc as usize].2 + change);
            let report = router.update(&changed.star(), &[arc], Call::Preferred).unwrap();
            assert!(report.count == 1 && report.steps < 10, "{report:?}");
            changed.assert_solves(&router.tree);
        }
    }
}

#[test]
fn a_large_change_keeps_the_arcs_that_still_tie() {
    for call in CALLS {
        let network = grid(20, |_, _| 2);
        let mut state = state::<i64>(&network);
        let mut router = Router::<i64>::new(&network, Some((2, false)), &mut state, &mut Rng(3));
        let before = router.tree.pred_arc.clone();
        router.assert_update(&network.with_length(0, 3).with_length(1, 3), &[0, 1], call);
        assert_eq!(router.tree.pred_arc, before);
    }
}

#[test]
fn inexact_floats_match_a_fresh_solve() {
    let rng = &mut Rng(4);
    for round in 0..300 {
        let network = Network::random(rng, 25);
        let (mut star, mut state) = (network.star::<f64>(), state::<f64>(&network));
        let mut router = Router::<f64>::new(&network, None, &mut state, rng);
        let mut arcs: Vec<i32> = (0..network.arcs.len()).map(|arc| network.base.index(arc)).collect();
        star.length.iter_mut().for_each(|length| *length *= 0.1);
        for _ in 0..10.min(arcs.len()) {
            router.update(&star, &arcs, CALLS[1 + round % 2]).unwrap();
            let (graph, mut fresh) = (star.graph(), vec![f64::INFINITY; network.nodes]);
            fresh[network.root] = 0.0;
            for (tail, head, length) in star.arcs().repeat(network.nodes) {
                if tail == network.root || network.is_transit(tail) {
                    fresh[head] = fresh[head].min(fresh[tail] + length);
                }
            }
            assert!(fresh.iter().zip(&router.tree.distance).all(|(a, b)| a == b || (a - b).abs() < 1e-9));
            Repair::new(&graph, router.tree.root, router.tree.tree().1, &mut vec![0; 8192], &router.options).unwrap();
            let arc = rng.below(network.arcs.len());
            star.length[arc] = typed::<f64>(network.arcs[arc].2) * 0.1 + rng.pick(&[0.0, 0.3, f64::INFINITY]);
            arcs = vec![network.base.index(arc)];
        }
    }
}

#[test]
fn after_an_error_the_tree_is_as_it_was_and_the_next_repair_catches_up() {
    let network = Network::parse(3, "1>2:1500000000 1>3:2000000000 2>3:1000000000");
    for call in CALLS {
        let mut state = state::<i32>(&network);
        let mut router = Router::<i32>::new(&network, Some((2, false)), &mut state, &mut Rng(5));
        let before = router.tree.clone();
        let error = router.update(&network.with_length(1, INF).star(), &[2], call).unwrap_err();
        assert_eq!((error.status(), error.element(), &router.tree), (Status::Overflow, Some(3), &before));
        router.assert_update(&network.with_length(1, 2100000000), &[2], call);

        let shorter = network.with_length(0, 7);
        assert_eq!(router.update(&shorter.star(), &[1], call).unwrap_err().fault(), Fault::Stale);
        router.options.control.step_limit = 1;
        assert_eq!(router.update(&shorter.star(), &[2], call).unwrap_err().status(), Status::LimitReached);
        router.options.control.step_limit = 0;
        router.assert_update(&shorter, &[], call);

        router.tree.distance[2] += 1;
        let error = router.update(&shorter.with_length(0, 6).star(), &[1], call).unwrap_err();
        assert_eq!(error.to_string(), "distance[3] does not belong to this problem");
        let other = Network::parse(3, "1>2:1 1>3:1 3>2:1").star();
        assert_eq!(router.update(&other, &[], call).unwrap_err().fault(), Fault::Mismatch);
        assert_eq!(router.update(&shorter.star(), &[4], call).unwrap_err().fault(), Fault::NotAnArc);
        let negative = network.with_length(0, -1).star();
        assert_eq!(router.update(&negative, &[1], Call::Heap).unwrap_err().fault(), Fault::NegativeLength);
    }
}

#[test]
fn a_negative_loop_at_the_root_is_found_for_as_long_as_it_lasts() {
    let network = Network::parse(2, "1>1:0 1>2:3");
    let mut state = state::<i32>(&network);
    let mut router = Router::<i32>::new(&network, None, &mut state, &mut Rng(6));
    router.assert_update(&network.with_length(0, -1), &[1], Call::Minimum);
    router.assert_update(&network.with_length(0, -1).with_length(1, 4), &[2], Call::Minimum);
    router.assert_update(&network.with_length(1, 4), &[1], Call::Minimum);
}

#[test]
fn a_float_tree_that_is_only_nearly_tight_is_refused() {
    // Opening the last arc would make nodes 2 and 3 each other's parent.
    let (star, distance) = (Star::<f64>::parse(3, "1>2:0.3 2>3:0 3>2:inf"), [0.0, 0.1 + 0.2, 0.3]);
    let (tree, state) = (given(1, &distance, &[0, 1, 2]).1, &mut [0; 1024]);
    let error = Repair::new(&star.graph(), 1, tree, state, &Options::default()).unwrap_err();
    assert_eq!(error.to_string(), "distance[2] does not match the arc or pair that leads to it");
}
