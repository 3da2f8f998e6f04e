//! Small networks with known answers, for every method.

use netstar::graph::Direction;
use netstar::matrix::{self, METHODS, Options, Output, Plan};
use netstar::{Base, Fault, Layout, Method, Number, Status};

use crate::all_pairs::{check, solve, solve_dense};
use crate::common::{Rng, SEVEN_NODES, Star};
use crate::for_each_type;
use crate::index;
use crate::oracle::Matrices;

/// The distances from node 1 by every method and in place, which must agree.
fn first_row<T: Number>(nodes: usize, arcs: &str) -> Result<Vec<T>, Status> {
    let (star, rng) = (Star::<T>::parse(nodes, arcs), &mut Rng(0));
    let row = |matrices: Matrices<T>, outcome: netstar::Result| {
        outcome.map_err(|error| error.status())?;
        matrices.walk_paths(&star, 0.0);
        Ok(matrices.rows()[..nodes].to_vec())
    };
    let (matrices, _, outcome) = solve_dense(&star, true, rng);
    let in_place = row(matrices, outcome);
    for &method in METHODS {
        let (matrices, outcome) = solve(method, &star, true, rng);
        assert_eq!(row(matrices, outcome), in_place, "{method}");
    }
    in_place
}

#[test]
fn known_distances() {
    fn run<T: Number>() {
        let row = |values: &[i64]| Ok(values.iter().map(|&value| T::from_i64(value)).collect());
        assert_eq!(first_row::<T>(7, SEVEN_NODES), row(&[0, 3, 8, 9, 7, 14, 13]));
        assert_eq!(first_row::<T>(3, "1>2:0 2>3:0 1>3:1"), row(&[0, 0, 0]));
        assert_eq!(first_row::<T>(2, "1>2:3 1>2:8"), row(&[0, 3]));
        assert_eq!(first_row::<T>(4, "1>2:2 3>4:-7").unwrap()[2..], [T::INF; 2]);
        assert_eq!(first_row::<T>(4, "1>2:2 2>3:3 3>2:-3 2>4:1"), row(&[0, 2, 5, 3]));
        assert_eq!(first_row::<T>(2, "1>2:2 2>2:-1"), Err(Status::NegativeCycle));
        assert_eq!(first_row::<T>(3, "1>2:1 2>3:-4 3>2:1 3>1:5"), Err(Status::NegativeCycle));
        assert_eq!(first_row::<T>(0, ""), row(&[]));
    }
    for_each_type!(run());
    assert_eq!(first_row(3, "1>2:1e-10 2>3:1e-10 1>3:1"), Ok(vec![0.0, 1e-10, 2e-10]));
}

#[test]
fn only_an_answer_that_does_not_fit_overflows() {
    let detour = "1>2:1500000000 2>3:1000000000";
    assert_eq!(first_row(3, &format!("{detour} 1>3:2000000000")), Ok(vec![0, 1_500_000_000, 2_000_000_000]));
    assert_eq!(first_row::<i32>(3, detour), Err(Status::Overflow));
    assert_eq!(first_row::<i32>(3, "1>2:2147483646 2>3:1"), Err(Status::Overflow));
    assert_eq!(first_row(3, "1>2:2147483646 3>2:-2147483648"), Ok(vec![0, i32::MAX - 1, i32::MAX]));
    assert_eq!(first_row::<i32>(3, "1>2:-2147483648 2>3:-1"), Err(Status::Overflow));
    assert_eq!(first_row::<i32>(4, "1>2:2147483646 2>3:5 4>3:-2147483648"), Err(Status::Overflow));
    assert_eq!(first_row::<f32>(3, "1>2:3e38 2>3:3e38"), Err(Status::Overflow));
    assert_eq!(first_row::<f64>(3, "1>2:1e308 2>3:1e308"), Err(Status::Overflow));
}

#[test]
fn a_stopped_run_never_looks_solved() {
    let (star, rng, cancel) = (Star::<i32>::parse(7, SEVEN_NODES), &mut Rng(0), |_| true);
    let (mut limited, mut cancelled) = (Options::default(), Options::default());
    limited.control.step_limit = 1;
    cancelled.control.progress = Some(&cancel);
    for &method in METHODS {
        for (options, status) in [(limited, Status::LimitReached), (cancelled, Status::Cancelled)] {
            let mut matrices = Matrices::new((7, 7), 7, true, rng);
            let outcome = matrix::solve_with(method, &star.graph(), &mut matrices.output(), &options, &mut [0; 8192]);
            matrices.judge(&star, outcome, &Err(status));
            assert!(matrices.next.as_ref().is_some_and(|next| next[matrices.at(3, 3)] == 0));
        }
    }
}

#[test]
fn refusals_name_their_cause() {
    let (star, options, work) = (Star::<f64>::parse(2, "1>2:1"), Options::default(), &mut [0; 4096]);
    let mut refusal = |method, size, leading| {
        let mut distance = vec![7.0; size];
        let mut output = Output::new(&mut distance, leading, Layout::RowMajor);
        let error = matrix::solve_with(method, &star.graph(), &mut output, &options, work).unwrap_err();
        assert_eq!(distance, vec![7.0; size]);
        error.to_string()
    };
    assert_eq!(refusal(Method::Auto, 3, 2), "distance has room for 3, but the answer needs 4");
    assert_eq!(refusal(Method::Auto, 4, 1), "leading is 1, but the leading dimension must be at least 2");
    assert_eq!(refusal(Method::Dial, 4, 2), "method is 10, but this solver has no such method");

    let mut lengths = [0.0, f64::NAN, 2.0, 0.0];
    let mut output = Output::new(&mut lengths, 2, Layout::ColumnMajor);
    let error = matrix::floyd_in_place(2, None, Base::One, &mut output, &options, work).unwrap_err();
    assert_eq!(error.to_string(), "distance[2, 1] is NaN, but must be a number");

    let mut buffer = [0; 512];
    let plan = Plan::new(Method::Nxn, &star.graph(), &mut buffer, &options, work).unwrap();
    let other = Star::<f64>::parse(2, "2>1:1");
    assert_eq!(plan.solve(&other.graph(), &mut output, &options, work).unwrap_err().fault(), Fault::Mismatch);
}

#[test]
fn the_checker_refutes_next_nodes_that_loop() {
    let (star, rng) = (Star::<i32>::parse(3, "1>2:0 2>1:0 2>3:1"), &mut Rng(0));
    let mut matrices = solve(Method::Nxn, &star, true, rng).0;
    let place = matrices.at(1, 2);
    matrices.next.as_mut().unwrap()[place] = 1;
    assert_eq!(check(&star, &mut matrices, rng).unwrap_err().argument(), "next_node");
}

/// Defenderfer's ring of 47 nodes, each joined to its first and seventh neighbours.
#[test]
fn the_ring_of_the_report_has_its_layers() {
    let arcs: Vec<_> = (0..47).flat_map(|node| [1, 7, 40, 46].map(|step| (node, (node + step) % 47, 1))).collect();
    let star = Star::<i32>::build(47, &arcs, Base::Zero, Direction::Forward, false);
    let analyse = |method| Plan::size(method, &star.graph(), None, &Options::default(), &mut [0; 16384]).unwrap();
    let (nxn, ihu) = (analyse(Method::Nxn), analyse(Method::Ihu));
    // The report's formula for its layers of 1, 4, 8, 12, 14 and 8 nodes.
    assert_eq!((ihu.height, ihu.operations), (6, 84_906));
    assert!(nxn.operations < ihu.operations * 2 / 3, "{nxn:?}");
}

#[test]
fn the_default_suits_the_network() {
    let rng = &mut Rng(0);
    let mut chosen = |nodes: usize, arcs: Vec<(usize, usize, i32)>, lean: bool| {
        let star = Star::build(nodes, &arcs, Base::Zero, Direction::Forward, false);
        let (graph, mut matrices) = (star.graph(), Matrices::new((nodes, nodes), nodes, false, rng));
        let sizes = matrix::workspace(Method::Auto, &graph).unwrap();
        let mut work = vec![0; if lean { sizes.minimum } else { sizes.preferred }];
        matrix::solve(&graph, &mut matrices.output(), &Options::default(), &mut work).unwrap().method
    };
    let ring = || (0..900).map(|node| (node, (node + 1) % 900, 1)).collect();
    assert_eq!(chosen(900, ring(), false), Method::Nxn);
    assert_eq!(chosen(900, ring(), true), Method::Trees);
    assert_eq!(chosen(50, (0..2500).map(|pair| (pair / 50, pair % 50, 1)).collect(), false), Method::Floyd);
}

#[test]
fn a_negative_loop_at_a_no_transit_node_is_not_taken() {
    for (nodes, arcs) in [(1, "1>1:-3 1>1:9"), (2, "1>1:-3 1>2:1 2>1:1 2>2:0")] {
        let (mut star, rng) = (Star::<f64>::parse(nodes, arcs), &mut Rng(0));
        star.no_transit = Some([1, 0][..nodes].to_vec());
        for &method in METHODS {
            let mut matrices = solve(method, &star, true, rng).0;
            assert_eq!(matrices.distance[matrices.at(0, 0)], 0.0, "{method}");
            check(&star, &mut matrices, rng).unwrap();
        }
        let (order, mut buffer) = (index::dissect(&star, rng), [0; 4096]);
        let built = index::build(&star, &order, &mut buffer, rng);
        assert_eq!(index::route(&star, &built, [0, 0], &mut [0; 4096]), Ok(0.0));
    }
}

/// The cycle of length zero makes the negative lengths shrink.
#[test]
fn subnormal_lengths_pass_the_check() {
    let arcs = "1>2:-5.562684646268003e-309 3>4:0.1 4>5:0.7 5>3:-0.8";
    let (star, rng) = (Star::<f64>::parse(5, arcs), &mut Rng(0));
    for &method in METHODS {
        check(&star, &mut solve(method, &star, true, rng).0, rng).unwrap();
    }
}

#[test]
fn a_loop_that_no_path_uses_blurs_no_distance() {
    let second = "1>1:-1 1>2:-3 1>4:7 2>2:-4 2>6:1e30 2>2:-1e30 2>5:8 3>1:1 3>5:0 3>4:1.7014117e38 3>6:6 5>4:7";
    let cases =
        [("1>2:0 2>2:-1.7e38 2>3:3 3>2:-8", vec![1; 3], (2, -8.0)), (second, vec![1, 1, 1, 0, 1, 0], (0, -3.0))];
    for (arcs, flags, (source, to_second)) in cases {
        let (mut star, rng) = (Star::<f32>::parse(flags.len(), arcs), &mut Rng(0));
        star.no_transit = Some(flags);
        for &method in METHODS {
            let mut matrices = solve(method, &star, true, rng).0;
            assert_eq!(matrices.distance[matrices.at(source, 1)], to_second);
            check(&star, &mut matrices, rng).unwrap();
        }
    }
}
