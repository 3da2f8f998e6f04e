//! Small networks with known answers, in every method.

use netstar::route::{self, Options, Output, Query};
use netstar::{Base, Method, Number, Status};

use crate::common::{Rng, SEVEN_NODES};
use crate::network::{HEURISTICS, Network, methods};

fn expect<T: Number>(network: &Network<T>, ends: (i32, i32), distance: f64, path: &[i32]) {
    for method in methods::<T>(true).into_iter().filter(|method| !HEURISTICS.contains(method)) {
        let answer = network.views().once(method, ends);
        assert_eq!((answer.report.status, answer.report.method), (Status::Optimal, method));
        assert_eq!((answer.distance, &answer.nodes[..]), (T::from_f64(distance), path), "{method}");
        network.views().walk(ends, &answer);
    }
}

fn expect_in_every_type(nodes: usize, arcs: &str, ends: (i32, i32), distance: f64, path: &[i32]) {
    expect(&Network::<i32>::parse(nodes, arcs), ends, distance, path);
    expect(&Network::<i64>::parse(nodes, arcs), ends, distance, path);
    expect(&Network::<f32>::parse(nodes, arcs), ends, distance, path);
    expect(&Network::<f64>::parse(nodes, arcs), ends, distance, path);
}

fn expect_status<T: Number>(network: &Network<T>, ends: (i32, i32), status: Status) {
    for method in methods::<T>(true) {
        let answer = network.views().once(method, ends);
        assert_eq!((answer.report.status, answer.distance), (status, T::INF), "{method}");
    }
}

const FALSE_MEETING: &str = "1>2:5 2>5:5 1>3:2 3>4:5 4>5:2";

#[test]
fn seven_nodes() {
    expect_in_every_type(7, SEVEN_NODES, (1, 7), 13.0, &[1, 2, 4, 7]);
    expect_in_every_type(7, SEVEN_NODES, (1, 6), 14.0, &[1, 2, 5, 6]);
}

#[test]
fn the_first_meeting_is_not_the_answer() {
    expect_in_every_type(5, FALSE_MEETING, (1, 5), 9.0, &[1, 3, 4, 5]);
}

#[test]
fn each_heuristic_stops_where_it_says() {
    let lengths = |nodes, arcs| {
        let network = Network::<i32>::parse(nodes, arcs);
        [Method::FirstLabel, Method::FirstMeet, Method::BestMeet, Method::TwoDantzig]
            .map(|method| network.views().once(method, (1, nodes as i32)).distance)
    };
    // Node 2 is settled first from both ends, but nodes 3 and 4 have both labels by then.
    assert_eq!(lengths(5, FALSE_MEETING)[1..], [10, 9, 9]);
    // Node 3 gets both labels before node 2 is settled twice.
    assert_eq!(lengths(5, "1>3:1 3>5:50 1>2:5 2>4:1 4>5:1")[0], 51);
    // The arc from 3 to 4 waits behind others in both its stars, so only the mop-up tries it.
    assert_eq!(lengths(9, "1>3:10 1>2:50 2>9:50 4>9:10 3>5:60 3>6:61 7>4:60 8>4:61 3>4:70")[1..], [100, 100, 90]);
}

#[test]
fn zero_lengths_are_arcs() {
    expect_in_every_type(3, "1>2:0 2>3:0 1>3:1", (1, 3), 0.0, &[1, 2, 3]);
    expect_in_every_type(4, "1>2:2 2>3:0 3>2:0 2>2:0 2>4:1", (1, 4), 3.0, &[1, 2, 4]);
}

#[test]
fn tiny_lengths_count() {
    expect(&Network::<f64>::parse(3, "1>2:1e-10 2>3:1e-10 1>3:1"), (1, 3), 2e-10, &[1, 2, 3]);
}

#[test]
fn the_shorter_parallel_arc_is_taken() {
    expect_in_every_type(2, "1>2:8 1>2:3", (1, 2), 3.0, &[1, 2]);
}

#[test]
fn the_source_may_be_the_target() {
    expect_in_every_type(2, "1>2:4", (1, 1), 0.0, &[1]);
    expect_in_every_type(1, "", (1, 1), 0.0, &[1]);
}

#[test]
fn closed_arcs_lead_nowhere() {
    expect_in_every_type(3, "1>3:inf 1>2:4 2>3:4", (1, 3), 8.0, &[1, 2, 3]);
    expect_status(&Network::<i32>::parse(3, "1>2:1 2>3:inf"), (1, 3), Status::NoPath);
    expect_status(&Network::<f32>::parse(3, "1>2:1 3>2:1"), (1, 3), Status::NoPath);
}

#[test]
fn a_route_may_start_or_end_at_a_no_transit_node() {
    let mut network = Network::<i32>::parse(4, "1>2:1 2>4:1 1>3:5 3>4:5");
    network.forward.no_transit = Some(vec![1, 1, 0, 1]);
    expect(&network, (1, 4), 10.0, &[1, 3, 4]);
    expect(&network, (1, 2), 1.0, &[1, 2]);
    network.forward.no_transit = Some(vec![0, 1, 1, 0]);
    expect_status(&network, (1, 4), Status::NoPath);
}

#[test]
fn only_an_answer_that_does_not_fit_overflows() {
    let detour = "1>2:1500000000 2>3:1000000000";
    let network = Network::<i32>::parse(4, &format!("{detour} 1>3:2000000000"));
    expect(&network, (1, 3), 2e9, &[1, 3]);
    for method in HEURISTICS {
        assert_eq!(network.views().once(method, (1, 3)).distance, 2_000_000_000);
    }
    expect_status(&Network::<i32>::parse(4, detour), (1, 3), Status::Overflow);
    expect_status(&Network::<i32>::parse(4, detour), (1, 4), Status::NoPath);
    expect_status(&Network::<i32>::parse(3, "1>2:2147483646 2>3:1"), (1, 3), Status::Overflow);
    expect_status(&Network::<f32>::parse(3, "1>2:3e38 2>3:3e38"), (1, 3), Status::Overflow);
}

#[test]
fn one_tree_needs_no_backward_star() {
    let network = Network::<i32>::parse(7, SEVEN_NODES);
    let (forward, mut buffer, mut output) = (network.forward.graph(), [0; 8192], Output::new());
    let mut query = Query::new(&forward, None, &mut buffer).unwrap();
    for method in [Method::Dijkstra, Method::Dial, Method::Dantzig] {
        route::solve_with(method, &forward, None, 1, 7, &mut output, &Options::default(), &mut query).unwrap();
        assert_eq!(output.distance, 13);
    }
}

/// Each link of a chain may have a detour that is shorter in the last digit, so a label can fall after
/// its node was scanned, by too little to keep the search going.
#[test]
fn a_float_length_is_the_sum_of_the_arcs_returned() {
    for seed in 0..1500 {
        let rng = &mut Rng(seed);
        let (links, mut arcs) = (3 + rng.below(4), Vec::new());
        for link in 0..links {
            let (length, beside) = (1.0 + rng.unit(), links + 1 + link);
            arcs.push((link, link + 1, length));
            if rng.chance(0.5) {
                arcs.extend([(link, beside, 0.0), (beside, link + 1, length - 2.0 * f64::EPSILON)]);
            }
        }
        let network = Network::new(2 * links + 1, &arcs, Base::Zero, false);
        let (views, ends) = (network.views(), (0, links as i32));
        let mut buffer = views.buffer(Method::Auto, rng);
        views.walk(ends, &views.solve(Method::Auto, ends, false, &Options::default(), &mut views.query(&mut buffer)));
    }
}
