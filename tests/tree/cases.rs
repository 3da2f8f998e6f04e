//! Known answers, for every method that applies.

use std::panic::{AssertUnwindSafe, catch_unwind};

use netstar::graph::Direction;
use netstar::tree::{self, Options, Output, Query, Tree};
use netstar::{Base, Number, Status};

use crate::common::{SEVEN_NODES, Star, parse_arcs};
use crate::run::{Answer, methods, solve};

const INF: i32 = i32::MAX;

fn star<T: Number>(nodes: usize, text: &str, direction: Direction) -> Star<T> {
    Star::build(nodes, &parse_arcs(text), Base::One, direction, true)
}

fn answers<T: Number>(star: &Star<T>, root: i32, options: &Options<'_, T>) -> Vec<Answer<T>> {
    let graph = star.graph();
    let methods = methods::<T>(graph.has_negative_length());
    [true, false]
        .iter()
        .flat_map(|&minimum| methods.iter().map(move |&method| solve(method, &graph, root, options, minimum)))
        .collect()
}

fn from_first<T: Number>(nodes: usize, text: &str) -> Vec<Answer<T>> {
    answers(&star(nodes, text, Direction::Forward), 1, &Options::default())
}

fn assert_distances<T: Number>(text: &str, expected: &[T]) {
    for answer in from_first::<T>(expected.len(), text) {
        assert_eq!(answer.distance, expected, "{text}: {:?}", answer.outcome);
    }
}

fn assert_status<T: Number>(nodes: usize, text: &str, status: Status, list: &[i32]) {
    for answer in from_first::<T>(nodes, text) {
        assert_eq!((answer.outcome.unwrap_err().status(), &answer.list[..]), (status, list), "{text}");
    }
}

fn seven_nodes<T: Number>() {
    for answer in from_first::<T>(7, SEVEN_NODES) {
        assert_eq!(answer.distance, [0, 3, 8, 9, 7, 14, 13].map(T::from_i64));
        assert_eq!(answer.pred_node, [0, 1, 1, 2, 2, 5, 4]);
    }
}

#[test]
fn the_seven_node_network() {
    seven_nodes::<i32>();
    seven_nodes::<i64>();
    seven_nodes::<f32>();
    seven_nodes::<f64>();
}

#[test]
fn a_backward_star_gives_the_distances_to_the_root() {
    for answer in answers(&star::<i32>(7, SEVEN_NODES, Direction::Backward), 7, &Options::default()) {
        assert_eq!(answer.distance, [13, 10, 15, 4, 9, 6, 0]);
    }
}

#[test]
fn zero_tiny_parallel_and_unreachable() {
    assert_distances("1>2:0 2>3:0 1>3:1", &[0, 0, 0]);
    assert_distances("1>2:1e-10 2>3:1e-10 1>3:1", &[0.0, 1e-10, 2e-10]);
    assert_distances("1>2:-0.0 2>3:5e-324", &[0.0, 0.0, 5e-324]);
    assert_distances("1>2:2 3>4:-7", &[0, 2, INF, INF]);
    assert_distances("1>2:inf", &[0, INF]);
    assert!(
        from_first::<i32>(2, "1>2:3 1>2:8").iter().all(|answer| answer.distance[1] == 3 && answer.pred_arc[1] == 1)
    );
}

#[test]
fn overflow_is_reported_only_when_the_answer_does_not_fit() {
    assert_distances("1>2:1500000000 2>3:1000000000 1>3:2000000000", &[0, 1_500_000_000, 2_000_000_000]);
    assert_distances("1>2:2147483646", &[0, INF - 1]);
    assert_distances("1>2:-2147483648", &[0, i32::MIN]);
    // The first path found to node 3 does not fit; the shortest does.
    assert_distances(
        "1>2:2000000000 2>3:2000000000 1>4:2100000000 4>2:-2100000000",
        &[0, 0, 2_000_000_000, 2_100_000_000],
    );
    assert_status::<i32>(3, "1>2:1500000000 2>3:1000000000", Status::Overflow, &[]);
    assert_status::<i32>(3, "1>2:2147483646 2>3:1", Status::Overflow, &[]);
    assert_status::<i32>(3, "1>2:-2000000000 2>3:-2000000000", Status::Overflow, &[]);
    assert_status::<f32>(3, "1>2:3e38 2>3:3e38", Status::Overflow, &[]);
    assert_status::<f64>(3, "1>2:1e308 2>3:1e308", Status::Overflow, &[]);
    assert_status::<f64>(3, "1>2:-1e308 2>3:-1e308 1>3:0", Status::Overflow, &[]);
    assert_distances("1>2:-1.7976931348623157e308 1>3:1.7976931348623157e308", &[0.0, f64::MIN, f64::MAX]);
}

#[test]
fn a_negative_cycle_comes_back_as_its_arcs() {
    assert_status::<i32>(2, "1>2:2 2>2:-1", Status::NegativeCycle, &[2]);
    assert_status::<i64>(3, "1>2:1 2>3:-4 3>2:1 3>1:5", Status::NegativeCycle, &[2, 3]);
    assert_status::<f64>(3, "1>2:1e-30 2>3:-4e-30 3>2:1e-30", Status::NegativeCycle, &[2, 3]);
    assert_distances("1>2:1 3>3:-1", &[0, 1, INF]);
}

#[test]
fn a_path_is_traced_past_a_zero_cycle() {
    let star = star::<i32>(4, "1>2:2 2>3:3 3>2:-3 2>4:1", Direction::Forward);
    let graph = star.graph();
    for answer in answers(&star, 1, &Options::default()) {
        let (mut nodes, mut arcs) = ([0; 3], [0; 2]);
        let by_arcs = Tree::new(&answer.distance, None, Some(&answer.pred_arc));
        for tree in [answer.tree(), by_arcs] {
            assert_eq!(tree::path(&graph, tree, 4, Some(&mut nodes), Some(&mut arcs)).unwrap().count, 2);
            assert_eq!((nodes, arcs, answer.distance[3]), ([1, 2, 4], [1, 2], 3));
        }
        assert_eq!(tree::path(&graph, by_arcs, 1, Some(&mut nodes), None).unwrap().count, 0);
        assert_eq!(tree::path(&graph, by_arcs, 4, Some(&mut arcs), None).unwrap_err().needed(), Some(3));
    }
}

#[test]
fn a_source_may_be_given_twice() {
    let mut options = Options::default();
    options.sources = &[1, 1];
    for answer in answers(&star::<i32>(3, "1>2:2 2>3:3", Direction::Forward), 0, &options) {
        assert_eq!(answer.distance, [0, 2, 5]);
    }
}

#[test]
fn a_stopped_run_never_looks_solved() {
    let star = star::<i32>(7, SEVEN_NODES, Direction::Forward);
    let (mut limited, mut cancelled) = (Options::default(), Options::default());
    limited.control.step_limit = 1;
    cancelled.control.progress = Some(&|_| true);
    for (options, status) in [(limited, Status::LimitReached), (cancelled, Status::Cancelled)] {
        for answer in answers(&star, 1, &options) {
            assert_eq!((answer.outcome.unwrap_err().status(), &answer.distance[..]), (status, &[INF; 7][..]));
        }
    }
}

#[test]
fn a_sum_below_the_range_makes_no_cycle_negative() {
    assert_status::<f64>(4, "1>2:-1e308 2>3:-1e308 3>4:1.5e308 4>1:1.5e308", Status::Overflow, &[]);
    assert_status::<f64>(3, "1>2:-1e308 2>3:-1e308 3>2:1.5e308", Status::Overflow, &[]);
    assert_status::<f64>(3, "1>2:-1e308 2>3:-1e308 1>3:-1.7976931348623157e308", Status::Overflow, &[]);
    assert_status::<f64>(3, "1>2:-1e308 2>3:-1e308 3>1:1", Status::NegativeCycle, &[1, 2, 3]);
}

/// The long star of node 2 splits its batch, and flips the low 32 bits of the label of node 3 in between.
#[test]
fn a_no_transit_node_stays_closed_when_its_label_falls_within_a_batch() {
    let text = format!("1>2:{} 1>3:{} 2>3:0 3>4:1{}", 0x3fff_ffff, 0xc000_0000_i64, " 2>1:1099511627776".repeat(300));
    let mut star = star::<i64>(4, &text, Direction::Forward);
    star.no_transit = Some(vec![0, 0, 1, 0]);
    let answer = solve(netstar::Method::Auto, &star.graph(), 1, &Options::default(), false);
    assert_eq!(answer.distance, [0, 0x3fff_ffff, 0x3fff_ffff, i64::MAX]);
}

#[test]
fn a_query_outlives_a_callback_that_panics() {
    let star = star::<i32>(3, "1>2:1 3>2:9", Direction::Forward);
    let graph = star.graph();
    let sizes = tree::query_size(&graph);
    for size in [sizes.minimum, sizes.preferred] {
        let (mut distance, mut buffer) = ([0; 3], vec![0; size]);
        let mut query = Query::new(&graph, Output::new(&mut distance), &mut buffer).unwrap();
        let mut options = Options::default();
        options.control.progress = Some(&|_| panic!("in the callback"));
        catch_unwind(AssertUnwindSafe(|| query.solve(&graph, 1, &options))).unwrap_err();
        assert_eq!(query.solve(&graph, 3, &Options::default()).unwrap().count, 2);
        assert_eq!(query.output().distance, [INF, 9, 0]);
    }
}
