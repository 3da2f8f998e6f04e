use netstar::sensitivity::Options;
use netstar::sensitivity::what_if::{self, Link, Output};
use netstar::{Fault, Number, Result, Status};

use crate::common::{Guarded, Rng, SEVEN_NODES, Star, output, without_allocation, workspace};
use crate::oracle::{Given, INF, NO_LIMIT, Network, Solution, given, typed, whole};

struct Analysis<T> {
    star: Star<T>,
    root: i32,
    critical: Vec<(i32, T)>,
    lowest: T,
    state: Guarded<u8>,
}

impl<T: Number> Analysis<T> {
    fn new(star: Star<T>, (root, tree): Given<T>, link: Link, options: &Options, rng: &mut Rng) -> Result<Self> {
        let (graph, nodes) = (star.graph(), tree.distance.len());
        let (mut node, mut value) = (output(nodes, rng), output(nodes, rng));
        let mut state = workspace(what_if::minimum_what_if_size::<T>(nodes), rng);
        let mut work = workspace(what_if::minimum_workspace::<T>(nodes), rng);
        let mut list = Output::new(&mut node, &mut value);
        let report =
            without_allocation(|| what_if::solve(&graph, root, tree, link, &mut list, &mut state, options, &mut work))?;
        let lowest = list.lowest;
        let critical = (0..report.count).map(|place| (node[place], value[place])).collect();
        Ok(Self { star, root, critical, lowest, state })
    }

    fn of(network: &Network, link: Link) -> Result<Self> {
        let rng = &mut Rng(1);
        Self::new(network.star(), network.solve(rng).tree(), link, &Options::default(), rng)
    }

    fn critical(&self) -> Vec<(i32, i64)> {
        self.critical.iter().map(|&(node, value)| (node, whole(value))).collect()
    }

    fn tree_at(&mut self, length: T) -> Result<Solution<T>> {
        let (graph, nodes) = (self.star.graph(), self.star.first.len() - 1);
        let (mut distance, mut pred_node, mut pred_arc) = (vec![T::ONE; nodes], vec![77; nodes], vec![77; nodes]);
        let mut tree = netstar::tree::Output::new(&mut distance);
        tree.pred_node = Some(&mut pred_node);
        tree.pred_arc = Some(&mut pred_arc);
        without_allocation(|| what_if::tree_at(&graph, &mut self.state, length, &mut tree))?;
        Ok(Solution { root: self.root, distance, pred_node, pred_arc })
    }
}

#[test]
fn seven_nodes() {
    fn run<T: Number>() {
        let critical = |link| Analysis::<T>::of(&Network::parse(7, SEVEN_NODES), link).unwrap().critical();
        assert_eq!(critical(Link::Arc(6)), [(5, 6), (6, 6), (3, 3), (7, 1)]);
        assert_eq!(critical(Link::Arc(3)), [(5, 7), (6, 7), (3, 6), (7, 4)]);
        assert_eq!(critical(Link::New { tail: 2, head: 6 }), [(6, 11), (7, 4)]);
        assert_eq!(critical(Link::New { tail: 3, head: 2 }), []);
        assert_eq!(critical(Link::Arc(1))[..2], [(2, INF), (4, INF)]);
    }
    for_each_type!(run());
}

#[test]
fn values_and_trees_agree_with_solving_again() {
    fn run<T: Number>(rng: &mut Rng) {
        let network = Network::random(rng, 12);
        let (base, solution, mut options) = (network.base, network.solve::<T>(rng), Options::default());
        options.below_zero = rng.chance(0.3);
        let (mut varied, tree_arc) = (network.clone(), base.position(rng.pick(&solution.pred_arc)));
        let any_arc = rng.below(2 * network.arcs.len() + 1);
        let arc = rng.pick(&[tree_arc, any_arc]).min(network.arcs.len());
        let link = if arc < network.arcs.len() {
            Link::Arc(base.index(arc))
        } else {
            varied.arcs.push((rng.below(network.nodes), rng.below(network.nodes), INF));
            Link::New { tail: base.index(varied.arcs[arc].0), head: base.index(varied.arcs[arc].1) }
        };
        let mut analysis = Analysis::new(network.star::<T>(), solution.tree(), link, &options, rng).unwrap();
        let at = |length: i64| varied.with_length(arc, length);

        let (lowest, stops_at_zero) = (whole(analysis.lowest), !options.below_zero && !network.has_negative());
        if stops_at_zero {
            assert_eq!(lowest, 0);
            assert_eq!(analysis.tree_at(-T::ONE).unwrap_err().fault(), Fault::Negative);
        } else if lowest != NO_LIMIT {
            assert_eq!(at(lowest - 1).distances(), None, "{link:?} of {network:?}");
            assert_eq!(analysis.tree_at(typed(lowest - 1)).unwrap_err().status(), Status::NegativeCycle);
        }
        let least = lowest.max(-1 << 20);
        let (without, with) = (at(INF).distances().unwrap(), at(least).distances().unwrap());
        let value = |node: usize| if without[node] == INF { INF } else { least + without[node] - with[node] };
        let changing = (0..network.nodes).filter(|&node| with[node] < without[node]);
        let mut expected: Vec<_> = changing.map(|node| (base.index(node), value(node))).collect();
        expected.sort_by_key(|&(node, value)| (-value, node));
        assert_eq!(analysis.critical(), expected, "{link:?} of {network:?}");

        let near = expected.iter().filter(|pair| pair.1 < INF).flat_map(|pair| pair.1 - 1..=pair.1 + 1);
        for length in near.chain([least, least + 1, 1 << 20, INF]).collect::<std::collections::BTreeSet<_>>() {
            at(length).assert_solves(&analysis.tree_at(typed(length)).unwrap());
        }
        assert_eq!(analysis.tree_at(typed(varied.arcs[arc].2)).unwrap(), solution);
    }
    let rng = &mut Rng(2);
    (0..1000).for_each(|_| for_each_type!(run(rng)));
}

#[test]
fn an_arc_may_lead_into_a_negative_cycle() {
    let outcome = Analysis::<i32>::of(&Network::parse(3, "2>3:-4 3>2:1"), Link::New { tail: 1, head: 2 });
    assert_eq!(outcome.err().unwrap().status(), Status::NegativeCycle);
}

#[test]
fn only_an_answer_that_does_not_fit_overflows() {
    let detour = Network::parse(3, "1>2:1500000000 1>3:2000000000 2>3:1000000000");
    assert_eq!(Analysis::<i32>::of(&detour, Link::Arc(2)).err().unwrap().status(), Status::Overflow);
    let mut analysis = Analysis::<i32>::of(&detour, Link::Arc(1)).unwrap();
    assert_eq!(analysis.critical(), [(2, INF), (3, 1000000000)]);
    assert_eq!(analysis.tree_at(i32::MAX - 1).unwrap().distance, [0, i32::MAX - 1, 2000000000]);

    let mut chain = Analysis::<i32>::of(&Network::parse(3, "1>2:1 2>3:5"), Link::Arc(1)).unwrap();
    assert_eq!(chain.tree_at(i32::MAX - 5).unwrap_err().status(), Status::Overflow);

    // The way from the new arc's head to node 4 is too long, but is never the shortest.
    let island = Network::parse(4, "1>4:1 2>3:2000000000 3>4:2000000000");
    assert_eq!(Analysis::<i32>::of(&island, Link::New { tail: 1, head: 2 }).unwrap().critical(), [(2, INF), (3, INF)]);
}

#[test]
fn rounding_makes_no_critical_value() {
    let star = Star::<f64>::parse(4, "1>2:0.1 1>4:0.3 2>3:0.2");
    let distance = [0.0, 0.1, 0.1 + 0.2, 0.3];
    let (tree, link) = (given(1, &distance, &[0, 1, 3, 2]), Link::New { tail: 4, head: 3 });
    assert_eq!(Analysis::new(star, tree, link, &Options::default(), &mut Rng(3)).unwrap().critical, []);
}

#[test]
fn an_analysis_serves_only_its_own_graph() {
    let mut analysis = Analysis::<i64>::of(&Network::parse(7, SEVEN_NODES), Link::Arc(6)).unwrap();
    analysis.star.length[0] += 1;
    assert_eq!(analysis.tree_at(1).unwrap_err().fault(), Fault::Stale);
    analysis.star.length[0] -= 1;
    analysis.star.head[0] += 1;
    assert_eq!(analysis.tree_at(1).unwrap_err().fault(), Fault::Mismatch);
    analysis.star.head[0] -= 1;
    // Damage behind the tag gives rubbish or an error, but no panic and no endless loop.
    let rng = &mut Rng(4);
    for _ in 0..2000 {
        let place = 32 + rng.below(analysis.state.len() - 32);
        analysis.state[place] = rng.pick(&[0, 1, 2, 5, 255]);
        assert!(analysis.tree_at(3).err().is_none_or(|error| error.fault() != Fault::Unprepared));
    }
    analysis.state.fill(0);
    assert_eq!(analysis.tree_at(1).unwrap_err().fault(), Fault::Unprepared);
}
