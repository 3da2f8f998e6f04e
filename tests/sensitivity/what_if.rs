use netstar::sensitivity::Options;
use netstar::sensitivity::what_if::{self, Link, Output};
use netstar::{Fault, Number, Result, Status};

use crate::common::{Guarded, Rng, SEVEN_NODES, Star, output, without_allocation, workspace};
use crate::oracle::{Given, INF, NO_LIMIT, Network, Solution, given, typed, whole};

pub struct Analysis<T> {
    star: Star<T>,
    root: i32,
    pub critical: Vec<(i32, T)>,
    pub lowest: T,
    state: Guarded<u8>,
}

impl<T: Number> Analysis<T> {
    /// Solves, and has the checker accept the answer.
    pub fn new(star: Star<T>, (root, tree): Given<T>, link: Link, options: &Options, rng: &mut Rng) -> Result<Self> {
        let (graph, nodes) = (star.graph(), tree.distance.len());
        let (mut node, mut value) = (output(nodes, rng), output(nodes, rng));
        let mut state = workspace(what_if::minimum_what_if_size::<T>(nodes), rng);
        let mut work = workspace(what_if::minimum_workspace::<T>(nodes), rng);
        let mut list = Output::new(&mut node, &mut value);
        let report =
            without_allocation(|| what_if::solve(&graph, root, tree, link, &mut list, &mut state, options, &mut work))?;
        let verdict =
            without_allocation(|| what_if::check(&graph, root, tree, link, &list, report.count, options, &mut work));
        assert_eq!(
            verdict.map(|verdict| verdict.count),
            Ok(report.count),
            "{link:?} of {tree:?} on {graph:?}, {options:?}"
        );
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

    pub fn tree_at(&mut self, length: T) -> Result<Solution<T>> {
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

/// The checker's verdict on a list and a lowest length.
fn check<T: Number>(
    star: &Star<T>,
    (root, tree): Given<T>,
    link: Link,
    (list, lowest): (&[(i32, T)], T),
    options: &Options,
) -> Result {
    let (graph, nodes) = (star.graph(), tree.distance.len());
    let (mut node, mut value): (Vec<_>, Vec<_>) =
        list.iter().copied().chain(std::iter::repeat((0, T::ZERO))).take(nodes).unzip();
    let mut output = Output::new(&mut node, &mut value);
    output.lowest = lowest;
    let mut work = workspace(what_if::workspace(&graph).minimum, &mut Rng(nodes as u64));
    what_if::check(&graph, root, tree, link, &output, list.len(), options, &mut work)
}

#[test]
fn the_checker_refutes_every_other_list() {
    fn run<T: Number>(rng: &mut Rng, refuted: &mut [usize; 7]) {
        let network = Network::random(rng, 12);
        let (base, solution, mut options) = (network.base, network.solve::<T>(rng), Options::default());
        options.below_zero = rng.chance(0.3);
        let [tail, head, other] = [(); 3].map(|()| base.index(rng.below(network.nodes)));
        let arcs = [rng.pick(&solution.pred_arc), base.index(rng.below(2 * network.arcs.len() + 1))];
        let arc = Some(rng.pick(&arcs)).filter(|&arc| base.position(arc) < network.arcs.len());
        let link = arc.map_or(Link::New { tail, head }, Link::Arc);
        let right = Analysis::new(network.star::<T>(), solution.tree(), link, &options, rng).unwrap();
        for (damage, refuted) in refuted.iter_mut().enumerate() {
            let (mut list, mut lowest, step) = (right.critical.clone(), right.lowest, typed::<T>(rng.pick(&[-1, 1])));
            let (place, anywhere) = (rng.below(list.len().max(1)), typed(rng.pick(&[-7, 1, 2, 5, 40, INF])));
            let nudged = |value: T| if value == T::INF || value == T::BOTTOM { step } else { value + step };
            let mut victim = list.get(place).map(|pair| pair.0);
            match (damage, list.get(place).copied()) {
                (0, Some(_)) => _ = list.remove(place),
                (1, Some((_, value))) => list[place].1 = nudged(value),
                (2, Some(_)) => list[place].1 = anywhere,
                (3, _) if list.iter().all(|pair| pair.0 != other) => {
                    (victim, _) = (Some(other), list.push((other, anywhere)))
                }
                // Whole branches keep their arcs tight.
                (4, Some((_, value))) => {
                    list.iter_mut().filter(|pair| pair.1 == value).for_each(|pair| pair.1 = nudged(value));
                }
                (5, Some((_, value))) => list.retain(|pair| pair.1 != value),
                (6, _) => {
                    lowest = if rng.chance(0.2) { T::BOTTOM } else { nudged(lowest) };
                    list.retain(|pair| pair.1 > lowest);
                }
                _ => {}
            }
            list.sort_by(|one, other| (other.1, one.0).partial_cmp(&(one.1, other.0)).unwrap());
            if (&list, lowest) == (&right.critical, right.lowest) {
                continue;
            }
            let error = check(&right.star, solution.tree(), link, (&list, lowest), &options).unwrap_err();
            assert_eq!(error.status(), Status::Refuted, "{link:?} of {network:?}");
            *refuted += 1;
            match list.iter().position(|pair| Some(pair.0) == victim) {
                _ if damage > 3 => {}
                Some(place) => assert_eq!((error.argument(), error.element()), ("value", Some(base.index(place)))),
                None => assert_eq!(error.to_string(), format!("node leaves out node {}", victim.unwrap())),
            }
        }
    }
    let (rng, refuted) = (&mut Rng(5), &mut [0; 7]);
    (0..400).for_each(|_| for_each_type!(run(rng, refuted)));
    assert!(refuted.iter().all(|&count| count > 300), "{refuted:?}");
}

#[test]
fn the_checker_names_what_is_wrong_with_the_form_of_a_list() {
    let network = Network::parse(7, SEVEN_NODES);
    let (star, mut solution) = (network.star::<f64>(), network.solve(&mut Rng(6)));
    let sentence = |solution: &Solution<f64>, list: &[(i32, f64)], lowest: f64| {
        let error = check(&star, solution.tree(), Link::Arc(6), (list, lowest), &Options::default()).unwrap_err();
        assert_eq!(error.status(), if list.len() > 7 { Status::InvalidArgument } else { Status::Refuted });
        error.to_string()
    };
    let cases: [(&[(i32, f64)], &str); 7] = [
        (&[(5, 6.0), (8, 6.0)], "node[2] is 8, but the graph has nodes 1 to 7"),
        (&[(5, 6.0), (5, 6.0)], "node[2] is 5, but is used more than once"),
        (&[(6, 6.0), (5, 6.0)], "node[2] is 5, but must be at least 6, the entry before it"),
        (&[(3, 3.0), (5, 6.0)], "value[2] is 6.0, but must lie within its bounds"),
        (&[(5, f64::NAN)], "value[1] is NaN, but must lie within its bounds"),
        (&[(5, 6.0), (6, 6.0), (3, 3.0), (7, 1.001)], "value[4] is 1.001, but the problem's data give another value"),
        (&[(5, 6.0); 8], "count is 8, but must be from 0 to 7"),
    ];
    cases.into_iter().for_each(|(list, expected)| assert_eq!(sentence(&solution, list, 0.0), expected));
    assert_eq!(sentence(&solution, &[], f64::NAN), "lowest is NaN, but the problem's data give another value");
    solution.pred_arc[4] = 3;
    assert_eq!(sentence(&solution, &[], 0.0), "pred_arc[5] does not form a tree of this graph from its sources");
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
fn rounding_at_a_far_node_hides_no_near_one() {
    // Node 3 would gain below 4, which at its distance is rounding. Node 4 gains below 3.
    let network = Network::parse(4, "1>2:10 1>3:10000000 1>4:10 2>3:9999996 2>4:7");
    assert_eq!(Analysis::<f32>::of(&network, Link::Arc(1)).unwrap().critical(), [(2, INF), (4, 3)]);
}

#[test]
fn the_present_length_is_never_below_the_lowest() {
    let (star, distance) = (Star::<f64>::parse(3, "1>2:0.7 2>3:0.1 3>2:-0.1"), [0.0, 0.7, 0.7 + 0.1]);
    let tree = given(1, &distance, &[0, 1, 2]);
    let mut analysis = Analysis::new(star, tree, Link::Arc(3), &Options::default(), &mut Rng(7)).unwrap();
    assert_eq!((analysis.lowest, analysis.tree_at(-0.1).unwrap().distance), (-0.1, distance.to_vec()));
}

#[test]
fn an_analysis_notices_new_flags_and_lengths_that_changed_places() {
    let network = Network { no_transit: Some(vec![0; 3]), ..Network::parse(3, "1>2:1 2>3:2 3>2:5") };
    let mut analysis = Analysis::<i32>::of(&network, Link::Arc(1)).unwrap();
    analysis.star.length.swap(1, 2);
    assert_eq!(analysis.tree_at(1).unwrap_err().fault(), Fault::Stale);
    analysis.star.length.swap(1, 2);
    assert_eq!(analysis.tree_at(1).unwrap().distance, [0, 1, 3]);
    analysis.star.no_transit = Some(vec![0, 1, 0]);
    assert_eq!(analysis.tree_at(1).unwrap_err().fault(), Fault::Stale);
}

#[test]
fn an_analysis_serves_only_its_own_graph() {
    let mut analysis = Analysis::<i64>::of(&Network::parse(7, SEVEN_NODES), Link::Arc(6)).unwrap();
    analysis.star.length[0] += 1;
    assert_eq!(analysis.tree_at(1).unwrap_err().fault(), Fault::Stale);
    analysis.star.length[0] -= 1;
    analysis.star.no_transit = Some(vec![0; 7]);
    assert_eq!(analysis.tree_at(1).unwrap_err().fault(), Fault::Mismatch);
    analysis.star.no_transit = None;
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
