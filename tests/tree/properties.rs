//! Every method and type against the oracle, on small seeded networks with every option.

use netstar::graph::Direction;
use netstar::tree::{self, Options, Output, Query};
use netstar::{Method, Number, Status};

use crate::common::{Rng, Star, on_every_vector_path, without_allocation, workspace};
use crate::oracle;
use crate::run::{Answer, call, methods, solve};

struct Problem<T> {
    star: Star<T>,
    root: i32,
    sources: Vec<i32>,
    offsets: Option<Vec<T>>,
    all_sources: bool,
    targets: Vec<i32>,
    limit: Option<T>,
}

impl<T: Number> Problem<T> {
    /// Lengths are whole numbers, small enough in a float for all sums to be exact.
    fn random(rng: &mut Rng, negative: bool, acyclic: bool) -> Self {
        let (most, base) = (rng.pick(&[3, 8, 24]), rng.base());
        let nodes = 1 + rng.below(most);
        let huge = if T::IS_FLOAT { 100_000 } else { T::INF.to_i64() / rng.pick(&[2, 3, 50]) };
        let high = rng.pick(&[0, 1, 3, 20, 1000, huge]);
        let (low, share) = if negative { (-high, rng.pick(&[0.05, 0.3])) } else { (rng.pick(&[0, high / 3]), 0.0) };
        let arcs: Vec<_> = (0..rng.below(4 * nodes))
            .map(|_| {
                let ends = (rng.below(nodes), rng.below(nodes));
                let length = if rng.chance(share) { rng.between(low, 0) } else { rng.between(low.max(0), high) };
                let (tail, head) = if acyclic { (ends.0.min(ends.1), ends.0.max(ends.1)) } else { ends };
                (tail, head, if rng.chance(0.05) || (acyclic && tail == head) { T::INF } else { T::from_i64(length) })
            })
            .collect();
        let mut star = Star::build(nodes, &arcs, base, Direction::Forward, true);
        star.no_transit = rng.chance(0.3).then(|| (0..nodes).map(|_| rng.pick(&[0, 0, 0, 1, 200])).collect());
        let some_nodes =
            |rng: &mut Rng| (0..rng.pick(&[0, 0, 1, 3])).map(|_| base.index(rng.below(nodes))).collect::<Vec<_>>();
        let (sources, targets) = (some_nodes(rng), some_nodes(rng));
        let spread = if rng.chance(0.2) { huge } else { high };
        let offsets =
            rng.chance(0.6).then(|| sources.iter().map(|_| T::from_i64(rng.between(low.min(0), spread))).collect());
        let root = if sources.is_empty() || rng.chance(0.5) { base.index(rng.below(nodes)) } else { base.none() };
        let limit =
            (rng.chance(0.2) && !star.graph().has_negative_length()).then(|| T::from_i64(rng.between(-1, high)));
        Self { star, root, sources, offsets, all_sources: rng.chance(0.05), targets, limit }
    }

    fn options(&self) -> Options<'_, T> {
        let mut options = Options::default();
        (options.sources, options.offsets, options.all_sources) =
            (&self.sources, self.offsets.as_deref(), self.all_sources);
        (options.targets, options.limit) = (&self.targets, self.limit);
        options
    }

    /// `sign` is -1 for longest paths.
    fn expected(&self, sign: i128) -> Result<Vec<T>, Status> {
        let (graph, base) = (self.star.graph(), self.star.base);
        let open = self.star.arcs().into_iter().filter(|arc| arc.2 < T::INF);
        let arcs: Vec<_> = open.map(|(tail, head, length)| (tail, head, sign * length.to_i128())).collect();
        let offset = |place: usize| self.offsets.as_ref().map_or(0, |offsets| sign * offsets[place].to_i128());
        let mut sources: Vec<_> =
            self.sources.iter().enumerate().map(|(place, &node)| (base.position(node), offset(place))).collect();
        sources.extend(
            (0..graph.nodes()).filter(|&node| self.all_sources || base.index(node) == self.root).map(|node| (node, 0)),
        );
        let flags = self.star.no_transit.clone().unwrap_or(vec![0; graph.nodes()]);
        let exact = oracle::distances(&flags, &arcs, &sources)
            .ok_or([Status::NotAcyclic, Status::NegativeCycle][usize::from(sign > 0)])?;

        let targets = self.targets.iter().filter(|_| !graph.has_negative_length());
        let farthest = targets.map(|&node| exact[base.position(node)].unwrap_or(i128::MAX)).max();
        let reach = farthest.unwrap_or(i128::MAX).min(self.limit.map_or(i128::MAX, T::to_i128));
        let narrow = |value: i128| {
            Some(T::from_i128(value)).filter(|fit| fit.to_i128() == value && *fit < T::INF).ok_or(Status::Overflow)
        };
        exact
            .iter()
            .map(|distance| distance.filter(|&value| value <= reach).map_or(Ok(T::INF), |value| narrow(sign * value)))
            .collect()
    }

    fn judge(&self, answer: &Answer<T>, expected: &Result<Vec<T>, Status>, label: &str) {
        let (graph, base) = (self.star.graph(), self.star.base);
        let found = answer.outcome.map(|_| answer.distance.clone()).map_err(|error| error.status());
        assert_eq!(&found, expected, "{label}");
        if let Err(status) = found {
            assert!(answer.distance.iter().all(|&distance| distance == T::INF), "{label}");
            assert!(answer.pred_node.iter().chain(&answer.pred_arc).all(|&pred| pred == base.none()), "{label}");
            if status != Status::Overflow {
                tree::check_cycle(&graph, &answer.list, status == Status::NegativeCycle).expect(label);
            }
            return;
        }
        let reached = answer.distance.iter().filter(|&&distance| distance < T::INF).count();
        assert_eq!(answer.outcome.unwrap().count, reached, "{label}");
        for (place, &node) in answer.list.iter().enumerate() {
            let (before, pred) = (&answer.list[..place], answer.pred_node[base.position(node)]);
            assert!(answer.distance[base.position(node)] < T::INF && !before.contains(&node), "{label}");
            assert!(pred == base.none() || before.contains(&pred), "{label}");
        }
    }
}

fn shortest<T: Number>() {
    let mut seen = std::collections::HashSet::new();
    for seed in 0..1500 {
        let negative = seed % 3 == 0;
        let problem = Problem::<T>::random(&mut Rng(seed), negative, negative && seed % 2 == 0);
        let (graph, options, expected) = (problem.star.graph(), problem.options(), problem.expected(1));
        seen.insert(expected.as_ref().err().copied());
        let negative_offset = problem.offsets.iter().flatten().any(|&offset| offset < T::ZERO);
        let named = methods::<T>(negative).into_iter().skip(usize::from(negative_offset));
        let mut answers: Vec<_> =
            named.map(|method| (method, solve(method, &graph, problem.root, &options, true))).collect();
        answers
            .push((Method::Auto, on_every_vector_path(|| solve(Method::Auto, &graph, problem.root, &options, false))));
        for (method, answer) in answers {
            let label = format!("seed {seed}, {method}");
            problem.judge(&answer, &expected, &label);
            if let Ok(report) = answer.outcome {
                answer.check(&graph, problem.root, &options).expect(&label);
                assert!(method == Method::Auto || report.method == method, "{label}");
            }
        }
    }
    assert_eq!(seen.len(), if T::IS_FLOAT { 2 } else { 3 }, "optimal, negative cycle and overflow all occur");
}

fn longest<T: Number>() {
    for seed in 0..600 {
        let mut rng = Rng(seed);
        let mut problem = Problem::<T>::random(&mut rng, seed % 2 == 0, seed % 4 != 3);
        (problem.limit, problem.targets) = (None, Vec::new());
        if seed % 4 == 3 {
            // Every cycle is then positive, which is what the oracle can see.
            problem.star.length.iter_mut().for_each(|length| *length = length.greater(T::ONE));
        }
        let (graph, options) = (problem.star.graph(), problem.options());
        let size = tree::minimum_longest_workspace::<T>(graph.nodes());
        let answer = call(graph.nodes(), size, true, &mut rng, |output, work| {
            tree::longest(&graph, problem.root, output, &options, work)
        });
        problem.judge(&answer, &problem.expected(-1), &format!("seed {seed}"));
        if answer.outcome.is_ok() {
            let mut work = workspace(tree::minimum_check_workspace::<T>(graph.nodes()), &mut rng);
            tree::check_longest(&graph, problem.root, answer.tree(), &options, &mut work).unwrap();
        }
    }
}

/// A query that is used again and again answers as a fresh solve does, after failures too.
fn queries<T: Number>() {
    for seed in 0..200 {
        let mut rng = Rng(seed);
        let mut problem = Problem::<T>::random(&mut rng, seed % 4 == 0, false);
        problem.offsets = None;
        let star = problem.star.clone();
        let (graph, nodes) = (star.graph(), star.graph().nodes());
        let sizes = tree::query_size(&graph);
        let mut buffer = workspace(rng.pick(&[sizes.minimum, sizes.preferred]), &mut rng);
        let (mut distance, mut pred_arc) = (vec![T::ZERO; nodes], vec![7; nodes]);
        let mut query =
            Query::new(&graph, Output::new(&mut distance).with_pred_arc(&mut pred_arc), &mut buffer).unwrap();
        for round in 0..12 {
            problem.root = star.base.index(rng.below(nodes));
            problem.targets = (0..rng.below(3)).map(|_| star.base.index(rng.below(nodes))).collect();
            let mut options = problem.options();
            options.control.step_limit = u64::from(round % 5 == 4);
            let outcome = without_allocation(|| query.solve(&graph, problem.root, &options));
            if outcome.is_err_and(|error| error.status() == Status::LimitReached) {
                assert!(query.output().distance.iter().all(|&distance| distance == T::INF));
                continue;
            }
            let found = outcome.map(|_| query.output().distance.to_vec()).map_err(|error| error.status());
            assert_eq!(found, problem.expected(1), "seed {seed}");
            if outcome.is_ok() {
                let mut work = workspace(tree::minimum_check_workspace::<T>(nodes), &mut rng);
                tree::check(&graph, problem.root, query.output().tree(), &options, &mut work).unwrap();
            }
        }
    }
}

fn all_of<T: Number>() {
    shortest::<T>();
    longest::<T>();
    queries::<T>();
}

#[test]
fn i32_agrees_with_the_oracle() {
    all_of::<i32>();
}

#[test]
fn i64_agrees_with_the_oracle() {
    all_of::<i64>();
}

#[test]
fn f32_agrees_with_the_oracle() {
    all_of::<f32>();
}

#[test]
fn f64_agrees_with_the_oracle() {
    all_of::<f64>();
}

/// Lengths that are differences of heights, plus zero or more, make every cycle zero or positive
/// before rounding, in any unit.
fn rounded_cycles<T: Number>() {
    for seed in 0..400 {
        let mut rng = Rng(seed);
        let (nodes, unit) = (2 + rng.below(20), rng.pick(&[1e-20, 0.1, 1.0 / 3.0, 7e15]));
        let height: Vec<i64> = (0..nodes).map(|_| rng.between(0, 1000)).collect();
        let exact: Vec<_> = (0..4 * nodes)
            .map(|_| (rng.below(nodes), rng.below(nodes)))
            .collect::<Vec<_>>()
            .into_iter()
            .map(|(tail, head)| (tail, head, i128::from(height[head] - height[tail] + rng.pick(&[0, 0, 5]))))
            .collect();
        let arcs: Vec<_> =
            exact.iter().map(|&(tail, head, length)| (tail, head, T::from_f64(length as f64 * unit))).collect();
        let star = Star::build(nodes, &arcs, netstar::Base::Zero, Direction::Forward, false);
        let expected = oracle::distances(&vec![0; nodes], &exact, &[(0, 0)]).unwrap();
        for method in methods::<T>(true) {
            let answer = solve(method, &star.graph(), 0, &Options::default(), true);
            answer.outcome.unwrap_or_else(|error| panic!("seed {seed}, {method}: {error}"));
            answer.check(&star.graph(), 0, &Options::default()).unwrap();
            for (found, expected) in answer.distance.iter().zip(&expected) {
                assert!(expected.map_or(*found == T::INF, |value| (found.to_f64() / unit - value as f64).abs() < 0.01));
            }
        }
    }
}

#[test]
fn a_cycle_that_is_zero_to_within_rounding_is_not_negative() {
    rounded_cycles::<f32>();
    rounded_cycles::<f64>();
}
