use netstar::sensitivity::Options;
use netstar::sensitivity::ranges::{self, Output, Range};
use netstar::{Number, Result, Status};

use crate::common::{Rng, SEVEN_NODES, Star, output, without_allocation, workspace};
use crate::oracle::{Given, INF, NO_LIMIT, Network, whole, wholes};

#[derive(Clone, Debug, PartialEq)]
pub struct Ranges<T> {
    pub limits: [Vec<T>; 2],
    pub entering: [Vec<i32>; 2],
}

impl<T: Number> Ranges<T> {
    pub fn solve(
        star: &Star<T>,
        (root, tree): Given<T>,
        options: &Options,
        preferred: bool,
        rng: &mut Rng,
    ) -> Result<Self> {
        let (graph, arcs) = (star.graph(), star.head.len());
        let sizes = ranges::workspace(&graph);
        let mut work = workspace(if preferred { sizes.preferred } else { sizes.minimum }, rng);
        let (mut lower, mut upper) = (output(arcs, rng), output(arcs, rng));
        let (mut lower_arc, mut upper_arc) = (output(arcs, rng), output(arcs, rng));
        let mut all = Output::new(&mut lower, &mut upper).with_lower_arc(&mut lower_arc).with_upper_arc(&mut upper_arc);
        without_allocation(|| ranges::solve(&graph, root, tree, &mut all, options, &mut work))?;
        Ok(Self { limits: [lower.to_vec(), upper.to_vec()], entering: [lower_arc.to_vec(), upper_arc.to_vec()] })
    }

    pub fn check(mut self, star: &Star<T>, (root, tree): Given<T>, options: &Options) -> Result {
        let ([lower, upper], [lower_arc, upper_arc]) = (&mut self.limits, &mut self.entering);
        let all = Output::new(lower, upper).with_lower_arc(lower_arc).with_upper_arc(upper_arc);
        let mut work = workspace(ranges::minimum_workspace::<T>(tree.distance.len(), 0), &mut Rng(0));
        ranges::check(&star.graph(), root, tree, &all, options, &mut work)
    }

    fn assert_each_alone(&self, star: &Star<T>, (root, tree): Given<T>, options: &Options, rng: &mut Rng) {
        let (graph, mut range) = (star.graph(), Range::default());
        let mut work = workspace(ranges::minimum_workspace::<T>(graph.nodes(), 0), rng);
        for arc in 0..graph.arcs() {
            ranges::solve_arc(&graph, root, tree, star.base.index(arc), &mut range, options, &mut work).unwrap();
            assert_eq!([range.lower, range.upper], [self.limits[0][arc], self.limits[1][arc]]);
            assert_eq!([range.lower_arc, range.upper_arc], [self.entering[0][arc], self.entering[1][arc]]);
        }
    }
}

#[test]
fn seven_nodes() {
    fn run<T: Number>() {
        let (network, rng) = (Network::parse(7, SEVEN_NODES), &mut Rng(1));
        let found =
            Ranges::solve(&network.star::<T>(), network.solve(rng).tree(), &Options::default(), false, rng).unwrap();
        assert_eq!(wholes(&found.limits[0]), [2, 5, 7, 5, 3, 3, 6, 0, 0, 1, 0, 6, 0]);
        assert_eq!(wholes(&found.limits[1]), [5, 9, INF, INF, 9, 6, INF, INF, 7, INF, 10, INF, INF]);
    }
    for_each_type!(run());
}

#[test]
fn the_tree_holds_at_each_limit_and_fails_one_step_past_it() {
    fn run<T: Number>(rng: &mut Rng) {
        let network = Network::random(rng, 9);
        let (star, solution, mut options) = (network.star::<T>(), network.solve::<T>(rng), Options::default());
        options.below_zero = rng.chance(0.3);
        let floor = if options.below_zero || network.has_negative() { NO_LIMIT } else { 0 };
        let found = Ranges::solve(&star, solution.tree(), &options, false, rng).unwrap();
        found.assert_each_alone(&star, solution.tree(), &options, rng);
        found.clone().check(&star, solution.tree(), &options).unwrap();
        for (arc, way) in (0..network.arcs.len()).flat_map(|arc| [(arc, 0), (arc, 1)]) {
            let (limit, entering, step) = (whole(found.limits[way][arc]), found.entering[way][arc], [-1, 1][way]);
            let holds = |length: i64| network.with_length(arc, length).is_optimal(&solution.pred_arc);
            if entering == network.base.none() {
                assert_eq!(limit, [floor, INF][way]);
                let far = limit.clamp(-1 << 40, 1 << 40).max(whole(found.limits[0][arc]));
                assert!(holds(far), "arc {arc} of {network:?}");
                continue;
            }
            let past = if limit == INF { 1 << 40 } else { limit + step };
            assert!(limit >= floor && holds(limit) && !holds(past), "arc {arc} of {network:?}");
            // Past the limit, the entering arc is a short cut for the old tree.
            let (mut old_tree, entering) = (network.with_length(arc, past), network.base.position(entering));
            let short_cut = old_tree.arcs[entering].2;
            for (other, (_, head, length)) in old_tree.arcs.iter_mut().enumerate() {
                *length = if solution.pred_arc[*head] == network.base.index(other) { *length } else { INF };
            }
            assert!(!old_tree.with_length(entering, short_cut).is_optimal(&solution.pred_arc));
        }
    }
    let rng = &mut Rng(2);
    (0..250).for_each(|_| for_each_type!(run(rng)));
}

#[test]
fn both_sorts_agree_with_one_arc_at_a_time() {
    fn run<T: Number>(rng: &mut Rng) {
        let network =
            std::iter::repeat_with(|| Network::random(rng, 120)).find(|network| network.arcs.len() > 256).unwrap();
        let (star, solution, options) = (network.star::<T>(), network.solve::<T>(rng), Options::default());
        let found = Ranges::solve(&star, solution.tree(), &options, true, rng).unwrap();
        assert_eq!(Ok(&found), Ranges::solve(&star, solution.tree(), &options, false, rng).as_ref());
        found.assert_each_alone(&star, solution.tree(), &options, rng);
        found.check(&star, solution.tree(), &options).unwrap();
    }
    let rng = &mut Rng(3);
    (0..6).for_each(|_| for_each_type!(run(rng)));
}

#[test]
fn the_checker_refutes_limits_that_are_too_narrow_or_too_wide() {
    let (rng, options, mut widened) = (&mut Rng(4), Options::default(), 0);
    for _ in 0..1500 {
        let network = Network::random(rng, 40);
        let (star, solution) = (network.star::<i32>(), network.solve(rng));
        let right = Ranges::solve(&star, solution.tree(), &options, false, rng).unwrap();
        let (arc, way) = (network.base.position(rng.pick(&solution.pred_arc)), rng.below(2));
        let Some(&entering) = right.entering[way].get(arc).filter(|&&arc| arc != network.base.none()) else { continue };
        let refutes =
            |wrong: Ranges<i32>| wrong.check(&star, solution.tree(), &options).unwrap_err().status() == Status::Refuted;
        let mut wrong = right.clone();
        wrong.limits[way][arc] += rng.pick(&[-1, 1]);
        assert!(refutes(wrong));

        // The limit that would hold without its entering arc comes with a proof that looks sound.
        let (mut wrong, without) = (right.clone(), network.with_length(network.base.position(entering), INF));
        let other = Ranges::solve(&without.star(), solution.tree(), &options, false, rng).unwrap();
        (wrong.limits[way][arc], wrong.entering[way][arc]) = (other.limits[way][arc], other.entering[way][arc]);
        if wrong.limits != right.limits {
            assert!(refutes(wrong));
            widened += 1;
        }
    }
    assert!(widened > 100);
}

#[test]
fn only_a_limit_that_does_not_fit_overflows() {
    let solve = |text: &str| {
        let (network, rng) = (Network::parse(3, text), &mut Rng(5));
        Ranges::solve(&network.star::<i32>(), network.solve(rng).tree(), &Options::default(), false, rng)
    };
    let error = solve("1>2:1500000000 1>3:2000000000 2>3:1000000000").unwrap_err();
    assert_eq!((error.status(), error.argument(), error.element()), (Status::Overflow, "upper", Some(2)));
    let found = solve("1>2:1500000000 1>3:2000000000 1>3:2100000000 2>3:2000000000").unwrap();
    assert_eq!(found.limits, [[0, 0, 2000000000, 500000000], [i32::MAX, 2100000000, i32::MAX, i32::MAX]]);
}
