//! The checkers refute wrong answers.

use netstar::graph::Direction;
use netstar::tree::{self, Options, Tree};
use netstar::{Base, Method, Status};

use crate::common::{Rng, SEVEN_NODES, Star};
use crate::run::solve;

#[test]
fn any_changed_distance_or_predecessor_is_refuted() {
    let mut rng = Rng(3);
    for _ in 0..500 {
        // Lengths this spread leave no ties, so the tree is unique.
        let arcs: Vec<_> = (0..25).map(|_| (rng.below(10), rng.below(10), rng.between(1, 1 << 40))).collect();
        let star = Star::build(10, &arcs, Base::Zero, Direction::Forward, false);
        let right = solve(Method::Auto, &star.graph(), 0, &Options::default(), true);
        let (mut wrong, node) = (right.clone(), rng.below(10));
        match rng.below(3) {
            0 => wrong.distance[node] = rng.pick(&[i64::MAX, i64::MIN, 0, right.distance[node] - 1]),
            1 => wrong.pred_node[node] = rng.between(-2, 11) as i32,
            _ => wrong.pred_arc[node] = rng.between(-2, 26) as i32,
        }
        let verdict = wrong
            .check(&star.graph(), 0, &Options::default())
            .map_or_else(|error| error.status(), |report| report.status);
        assert_eq!(verdict, if wrong == right { Status::Optimal } else { Status::Refuted });
    }
}

#[test]
fn paths_that_are_real_but_not_shortest_are_refuted() {
    let star = Star::<f64>::parse(7, SEVEN_NODES);
    let distance = [0.0, 3.0, 8.0, 9.0, 9.0, 16.0, 13.0];
    let error = tree::check(&star.graph(), 1, Tree::new(&distance, None, None), &Options::default(), &mut [0; 200]);
    assert_eq!(error.unwrap_err().to_string(), "length[6]: this arc or pair would improve the answer");
}

#[test]
fn a_zero_cycle_of_predecessors_is_refuted() {
    let star = Star::<i32>::parse(3, "1>2:5 2>3:0 3>2:0");
    let tree = Tree::new(&[0, 1, 1], Some(&[0, 3, 2]), None);
    let error = tree::check(&star.graph(), 1, tree, &Options::default(), &mut [0; 200]).unwrap_err();
    assert_eq!(error.status(), Status::Refuted);
    assert_eq!(tree::path(&star.graph(), tree, 3, None, None).unwrap_err().status(), Status::InvalidArgument);
}

#[test]
fn a_cycle_must_close_and_be_negative() {
    let star = Star::<i32>::parse(3, "1>2:1 2>3:-4 3>2:1 3>1:5");
    let verdicts = [&[2, 3][..], &[1, 2, 4], &[1, 2], &[], &[9]]
        .map(|cycle| tree::check_cycle(&star.graph(), cycle, true).is_ok());
    assert_eq!(verdicts, [true, false, false, false, false]);
    tree::check_cycle(&star.graph(), &[1, 2, 4], false).unwrap();
}

#[test]
fn the_sign_of_a_float_cycle_is_exact() {
    let is_negative = |lengths: &[f64]| {
        let nodes = lengths.len();
        let arcs: Vec<_> = (0..nodes).map(|node| (node, (node + 1) % nodes, lengths[node])).collect();
        let star = Star::build(nodes, &arcs, Base::Zero, Direction::Forward, false);
        tree::check_cycle(&star.graph(), &(0..nodes as i32).collect::<Vec<_>>(), true).is_ok()
    };
    assert!(is_negative(&[1e308, 1e308, -1.5e308, -1.5e308]));
    assert!(!is_negative(&[-1e308, -1e308, 1.5e308, 1.5e308]));
    assert!(is_negative(&[f64::MAX, -5e-324, f64::MIN]));
    assert!(!is_negative(&[-1e20, 3.0, 1e20, -2.0]));
    assert!(!is_negative(&[f64::MIN_POSITIVE, -f64::MIN_POSITIVE / 2.0, -f64::MIN_POSITIVE / 2.0, -0.0]));
    let mut rng = Rng(5);
    for _ in 0..500 {
        let (large, unit) = (rng.between(1, 1 << 52) as f64, 2f64.powi(rng.between(-1000, 900) as i32));
        let (part, rest) = (rng.between(-9, 9) as f64, rng.between(-9, 9) as f64);
        assert_eq!(is_negative(&[large * 1e9, part, -large * 1e9, rest].map(|value| value * unit)), part + rest < 0.0);
    }
}

#[test]
fn a_distance_below_the_range_is_refuted() {
    let star = Star::<f64>::parse(3, "1>2:-1e308 2>3:-1e308");
    let tree = Tree::new(&[0.0, -1e308, f64::NEG_INFINITY], None, None);
    for check in [tree::check, tree::check_longest] {
        let error = check(&star.graph(), 1, tree, &Options::default(), &mut [0; 200]).unwrap_err();
        assert_eq!(error.status(), Status::Refuted);
    }
}
