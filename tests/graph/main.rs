//! Views, builders and length changes.

#[path = "../common/mod.rs"]
mod common;

use common::{Rng, Star};
use netstar::graph::{ArcList, Direction, StarArrays, gather_lengths};
use netstar::{Base, Graph};

#[test]
fn a_bad_star_is_refused_by_element() {
    let refusal = |first: &[i32], head: &[i32], length: &[f64]| {
        Graph::new(first, head, length, Base::One).unwrap_err().to_string()
    };
    assert_eq!(refusal(&[], &[], &[]), "first has 0 entries, but must have 1");
    assert_eq!(refusal(&[0, 1], &[1], &[1.0]), "first[1] is 0, but must be 1");
    assert_eq!(refusal(&[1, 3, 2], &[1], &[1.0]), "first[3] is 2, but must be at least 3, the entry before it");
    assert_eq!(refusal(&[1, 1, 3], &[1], &[1.0]), "first[3] is 3, but must be 2");
    assert_eq!(refusal(&[1], &[1], &[1.0]), "first[1] is 1, but must be 2");
    assert_eq!(refusal(&[1, 2], &[0], &[1.0]), "head[1] is 0, but the graph has nodes 1 to 1");
    assert_eq!(refusal(&[1, 2], &[1], &[]), "length has 0 entries, but must have 1");
    assert_eq!(refusal(&[1, 2], &[1], &[f64::NAN]), "length[1] is NaN, but must be a number");
    assert_eq!(refusal(&[1, 2], &[1], &[f64::NEG_INFINITY]), "length[1] is -inf, but must not be minus infinity");
    let error = ArcList::new(2, &[0, i32::MIN], &[1, 1], &[1, 1], Base::Zero).unwrap_err();
    assert_eq!(error.to_string(), "tail[1] is -2147483648, but the graph has nodes 0 to 1");
}

fn random_arcs(rng: &mut Rng, nodes: usize) -> Vec<(usize, usize, i64)> {
    (0..rng.below(60)).map(|_| (rng.below(nodes), rng.below(nodes), rng.between(-1, 9))).collect()
}

#[test]
fn a_builder_permutes_the_arcs() {
    let mut rng = Rng(1);
    for _ in 0..300 {
        let (nodes, base, sorted) = (1 + rng.below(8), rng.base(), rng.chance(0.5));
        let direction = rng.pick(&[Direction::Forward, Direction::Backward]);
        let arcs = random_arcs(&mut rng, nodes);
        let star = Star::build(nodes, &arcs, base, direction, sorted);

        let turn = |&(tail, head, length): &(usize, usize, i64)| {
            if direction == Direction::Forward { (tail, head, length) } else { (head, tail, length) }
        };
        let mut expected: Vec<_> = arcs.iter().map(turn).zip(0..).collect();
        expected.sort_by_key(|&((tail, head, length), _)| (tail, sorted.then_some((length, head))));
        let built: Vec<_> =
            star.arcs().into_iter().zip(star.permutation.iter().map(|&arc| base.position(arc))).collect();
        assert_eq!(built, expected);

        let (lengths, mut gathered) = (arcs.iter().map(|arc| arc.2).collect::<Vec<_>>(), vec![0; arcs.len()]);
        gather_lengths(&star.permutation, &lengths, base, &mut gathered).unwrap();
        assert_eq!(gathered, star.length);

        let (mut first, mut head) = (star.first.clone(), star.head.clone());
        let reverse =
            star.graph().rebuild(Direction::Backward, true, StarArrays::new(&mut first, &mut head, &mut gathered));
        let expected = Star::build(nodes, &star.arcs(), base, Direction::Backward, true);
        assert_eq!((reverse.unwrap().heads(), reverse.unwrap().first()), (&expected.head[..], &expected.first[..]));
    }
}

#[test]
fn a_changed_view_knows_what_a_fresh_one_does() {
    let mut rng = Rng(2);
    for _ in 0..100 {
        let arcs: Vec<_> = (0..5).map(|_| (rng.below(3), rng.below(3), 1)).collect();
        let mut star = Star::build(3, &arcs, rng.base(), Direction::Forward, true);
        let mut graph = star.graph_mut();
        for _ in 0..30 {
            let arc = graph.view().base().index(rng.below(5));
            graph.set_lengths(&[arc], &[rng.pick(&[-1, 1, 1, 2, i64::MAX])]).unwrap();
            let (view, before) = (graph.view(), graph.view().lengths().to_vec());
            let fresh = view.with_lengths(&before).unwrap();
            assert_eq!(
                (view.is_sorted(), view.has_negative_length()),
                (fresh.is_sorted(), fresh.has_negative_length())
            );
            assert!(graph.set_lengths(&[arc, 99], &[77, 77]).is_err());
            assert_eq!(graph.view().lengths(), before);
        }
    }
}
