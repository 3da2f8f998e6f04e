//! Seeded problems against the naive solver.

use netstar::Status;
use netstar::flow::{Amount, Options};

use crate::common::{Rng, on_every_vector_path};
use crate::naive::{self, Verdict};
use crate::problem::{Answer, Problem, generate, small};

pub fn verdict<T: Amount>(answer: &Answer<T>) -> Verdict {
    fn whole<N: netstar::Number>(value: N) -> i64 {
        value.to_i64()
    }
    match answer.status {
        Status::Optimal => Verdict::Optimal(Some(whole(answer.objective))),
        Status::Infeasible => Verdict::Infeasible(whole(answer.shortfall).into()),
        Status::Unbounded => Verdict::Unbounded,
        _ => panic!("{answer:?}"),
    }
}

pub fn convert<T: Amount>(problem: &Problem<i64>) -> Problem<T> {
    problem.map(T::from_i64, T::from_i64)
}

fn agree(seed: u64, count: usize, most_nodes: usize, piecewise: bool) {
    let (rng, mut seen) = (&mut Rng(seed), [0; 3]);
    for _ in 0..count {
        let problem = small(rng, most_nodes, piecewise);
        let expected = naive::solve(&problem, None);
        assert_eq!(verdict(&problem.solve()), expected, "{problem:?}");
        assert_eq!(verdict(&convert::<i32>(&problem).solve()), expected, "{problem:?}");
        assert_eq!(verdict(&convert::<f64>(&problem).solve()), expected, "{problem:?}");
        seen[match expected {
            Verdict::Optimal(_) => 0,
            Verdict::Infeasible(_) => 1,
            Verdict::Unbounded => 2,
        }] += 1;
    }
    assert!(seen.iter().all(|&times| times > count / 50), "{seen:?}");
}

#[test]
fn linear_problems_match_the_naive_solver() {
    agree(1, 4000, 8, false);
    agree(2, 150, 30, false);
}

#[test]
fn piecewise_problems_match_the_naive_solver() {
    agree(3, 2000, 7, true);
}

#[test]
fn piecewise_problems_match_their_expansion() {
    let rng = &mut Rng(4);
    for _ in 0..150 {
        let problem = convert::<i32>(&small(rng, 200, true));
        assert_eq!(verdict(&problem.solve()), verdict(&problem.expanded().solve()), "{problem:?}");
    }
}

#[test]
fn larger_problems_give_the_same_bits_on_every_vector_path() {
    let rng = &mut Rng(5);
    for round in 0..24 {
        let problem = small(rng, 1500, round % 4 == 0);
        let (narrow, float) = (convert::<i32>(&problem), convert::<f64>(&problem));
        let (wide, narrow, float) = on_every_vector_path(|| (problem.solve(), narrow.solve(), float.solve()));
        assert_eq!((verdict(&narrow), verdict(&float)), (verdict(&wide), verdict(&wide)));
    }
}

#[test]
fn a_largest_flow_strands_nothing_on_the_way() {
    let (rng, mut seen) = (&mut Rng(6), 0);
    while seen < 300 {
        let mut problem = small(rng, 10, false);
        problem.arcs.retain(|arc| arc.lower == 0);
        let answer = problem.solve();
        if answer.status == Status::Infeasible {
            let mut sent = vec![0; problem.supply.len()];
            for (arc, flow) in problem.arcs.iter().zip(&answer.flow) {
                sent[arc.tail] += flow;
                sent[arc.head] -= flow;
            }
            let within = |(sent, &supply): (&i64, &i64)| (supply.min(0)..=supply.max(0)).contains(sent);
            assert!(sent.iter().zip(&problem.supply).all(within), "{problem:?}\n{answer:?}");
            seen += 1;
        }
    }
}

/// `Overflow` is right only if no answer fits: the objective, or the flows with every arc held to the
/// type's range. Potentials are not asked for; `cases.rs` covers theirs.
fn near_the_ends<T: Amount>(seed: u64) {
    let (rng, top, mut seen) = (&mut Rng(seed), T::INF.to_i64(), [0; 2]);
    for round in 0..4000 {
        let value = |rng: &mut Rng, share: f64| {
            let large = rng.pick(&[top - 4, top / 2, top / 3, top / 16]);
            rng.between(0, 3) + if rng.chance(share) { large } else { 0 }
        };
        let (amounts, costs) = rng.pick(&[(0.0, 0.6), (0.7, 0.0), (0.7, 0.0), (0.3, 0.3)]);
        let free = rng.chance(0.3);
        let cost = |rng: &mut Rng| if free { 0 } else { value(rng, costs) };
        let problem = generate(rng, 5, round % 3 == 0, |rng| value(rng, amounts), cost, top);
        let (exact, held) = (naive::solve(&problem, None), naive::solve(&problem, Some(top - 1)));
        let typed = convert::<T>(&problem);
        let fits = match exact {
            Verdict::Optimal(objective) => objective.is_some() && held == exact,
            Verdict::Unbounded => matches!(held, Verdict::Optimal(_)),
            Verdict::Infeasible(shortfall) => {
                let answer =
                    if held == exact { typed.solve() } else { typed.solve_unchecked(None, &Options::default()) };
                assert_eq!(verdict(&answer), Verdict::Infeasible(shortfall.min(i64::MAX.into())), "{problem:?}");
                continue;
            }
        };
        let answer = typed.solve();
        if !fits {
            assert_eq!(answer.status, Status::Overflow, "{problem:?}\n{answer:?}");
        } else if answer.error.is_none_or(|error| error.argument() != "potential" || top != i64::MAX) {
            assert_eq!(verdict(&answer), exact, "{problem:?}");
        }
        seen[usize::from(fits)] += 1;
    }
    assert!(seen.iter().all(|&times| times > 10), "{seen:?}");
}

#[test]
fn i32_is_exact_near_the_ends_of_its_range() {
    near_the_ends::<i32>(7);
}

#[test]
fn i64_is_exact_near_the_ends_of_its_range() {
    near_the_ends::<i64>(8);
}

/// Cuts each arc of a linear problem into `count` segments of width `width`, then one with no limit.
fn finely_cut(problem: &Problem<i64>, width: i64, count: impl Fn(usize) -> i64) -> Problem<i64> {
    let mut cut = Problem { piecewise: true, ..problem.map(|amount| 8 * amount, |cost| cost) };
    for (index, arc) in cut.arcs.iter_mut().enumerate() {
        let (lower, cost, count) = (arc.lower, arc.segments[0].1, count(index));
        let end = |step: i64| if step == count { i64::MAX } else { lower + width * (step + 1) };
        arc.segments = (0..=count).map(|step| (end(step), cost + step.min(400))).collect();
    }
    cut
}

#[test]
fn many_segments_match_their_expansion_and_refine_warm() {
    let rng = &mut Rng(9);
    for _ in 0..100 {
        let linear = small(rng, 12, false);
        let mut basis = finely_cut(&linear, 1, |_| 0).basis(rng);
        for (width, most) in [(16, 5), (4, 20), (1, 70)] {
            let problem = finely_cut(&linear, width, |arc| most - arc as i64 % 5);
            let expected = verdict(&problem.expanded().solve());
            assert_eq!(verdict(&problem.solve()), expected, "{problem:?}");
            assert_eq!(verdict(&convert::<f64>(&problem).solve()), expected, "{problem:?}");
            assert_eq!(verdict(&problem.solve_from(Some(&mut basis), &Options::default())), expected, "{problem:?}");
        }
    }
}

#[test]
fn segments_that_are_never_reached_cost_no_pivots() {
    let rng = &mut Rng(10);
    let steps = |linear: &Problem<i64>, count: i64| finely_cut(linear, 4, |_| count).solve().steps;
    for _ in 0..10 {
        let linear = small(rng, 10, false).map(|amount| amount, i64::abs);
        assert_eq!(steps(&linear, 1024), steps(&linear, 4096), "{linear:?}");
    }
}
