//! Bad input is refused by name.

use netstar::route::{self, Options, Output, Query};
use netstar::{Base, Graph, Method, Number, Status};

use crate::common::{SEVEN_NODES, parse_arcs};
use crate::network::Network;

fn init_error<T: Number>(forward: &Graph<'_, T>, backward: &Graph<'_, T>) -> String {
    Query::new(forward, Some(backward), &mut [0; 8192]).unwrap_err().to_string()
}

/// The error of a call on the stars of `now`, in a query made for those of `then`.
fn solve_error<T: Number>(method: Method, then: &Network<T>, now: &Network<T>, target: i32) -> String {
    let (mut buffer, views, mut output) = ([0; 8192], now.views(), Output::new());
    let (mut query, options) = (then.views().query(&mut buffer), Options::default());
    output.distance = T::ONE;
    let outcome =
        route::solve_with(method, &views.forward, Some(&views.backward), 1, target, &mut output, &options, &mut query);
    assert_eq!(output.distance, T::INF);
    outcome.unwrap_err().to_string()
}

#[test]
fn negative_lengths() {
    let (good, bad) = (Network::<i32>::parse(3, "1>2:1 2>3:4"), Network::<i32>::parse(3, "1>2:1 2>3:-4"));
    let message = "length[2] is -4, but this method takes no negative length";
    assert_eq!(init_error(&bad.views().forward, &bad.views().backward), message);
    for &method in route::METHODS {
        assert_eq!(solve_error(method, &good, &bad, 3), message);
    }
    assert_eq!(init_error(&good.views().forward, &bad.views().backward), format!("backward.{message}"));
}

#[test]
fn unsorted_stars() {
    let unsorted = |arcs| Network::<i32>::new(3, &parse_arcs(arcs), Base::One, false);
    let (forward, backward) = (unsorted("1>2:5 1>3:1"), unsorted("1>3:5 2>3:1"));
    let rule = "[2] is 1, but this method needs each star sorted by length";
    assert_eq!(solve_error(Method::Dantzig, &forward, &forward, 3), format!("length{rule}"));
    for method in [Method::TwoDantzig, Method::FirstLabel, Method::FirstMeet, Method::BestMeet] {
        assert_eq!(solve_error(method, &forward, &forward, 3), format!("length{rule}"));
        assert_eq!(solve_error(method, &backward, &backward, 3), format!("backward.length{rule}"));
    }
}

#[test]
fn a_backward_star_that_is_not_the_reverse() {
    let network = Network::<f64>::parse(3, "1>2:1 2>1:2 2>3:3");
    let forward = network.forward.graph();
    assert_eq!(init_error(&forward, &forward), "backward[1] must be the forward star reversed");
    for (other, place) in [("1>2:1 2>1:2 2>3:4", "[3]"), ("1>2:1 2>1:2 1>3:3", "[3]"), ("1>2:1 2>1:2", "")] {
        let backward = Network::<f64>::parse(3, other).backward;
        assert_eq!(
            init_error(&forward, &backward.graph()),
            format!("backward{place} must be the forward star reversed")
        );
    }
    let flagged = network.backward.graph().with_no_transit(&[0, 1, 0]).unwrap();
    assert_eq!(init_error(&forward, &flagged), "backward must be the forward star reversed");
    let unflagged = forward.with_no_transit(&[0, 0, 0]).unwrap();
    assert_eq!(init_error(&unflagged, &flagged), "backward[2] must be the forward star reversed");
}

#[test]
fn a_length_changed_in_one_star_or_on_the_wrong_arc() {
    let then = Network::<i32>::parse(2, "1>2:5 2>1:5");
    let mut now = then.clone();
    now.forward.length[0] = 9;
    assert_eq!(solve_error(Method::Auto, &then, &now, 2), "backward must be the forward star reversed");
    // The first arc of the backward star is the one from 2 to 1.
    now.backward.length[0] = 9;
    assert_eq!(solve_error(Method::Auto, &then, &now, 2), "backward must be the forward star reversed");
}

#[test]
fn any_two_arcs_of_equal_length_are_told_apart() {
    let arcs: Vec<_> = (0..36).map(|arc| (arc / 6, arc % 6, 1)).collect();
    let then = Network::<i32>::new(6, &arcs, Base::One, false);
    for closed in 0..36 {
        for mistaken in (0..36).filter(|&arc| arc != closed % 6 * 6 + closed / 6) {
            let mut now = then.clone();
            (now.forward.length[closed], now.backward.length[mistaken]) = (i32::MAX, i32::MAX);
            assert_eq!(solve_error(Method::Auto, &then, &now, 2), "backward must be the forward star reversed");
        }
    }
}

#[test]
fn a_query_of_another_network() {
    let (then, now) = (Network::<i32>::parse(3, "1>2:1 2>3:1"), Network::<i32>::parse(3, "1>3:1 2>3:1"));
    assert_eq!(solve_error(Method::Auto, &then, &now, 3), "query does not belong to this problem");
}

#[test]
fn nodes_and_methods() {
    let (whole, real) = (Network::<i32>::parse(7, SEVEN_NODES), Network::<f32>::parse(7, SEVEN_NODES));
    assert_eq!(solve_error(Method::Auto, &whole, &whole, 8), "target is 8, but the graph has nodes 1 to 7");
    assert_eq!(solve_error(Method::Pape, &whole, &whole, 7), "method is 4, but this solver has no such method");
    assert_eq!(solve_error(Method::TwoDial, &real, &real, 7), "method: this method takes integer types only");
    let (forward, mut buffer) = (whole.forward.graph(), [0; 8192]);
    let mut query = Query::new(&forward, None, &mut buffer).unwrap();
    for method in [Method::Auto, Method::TwoDial, Method::BestMeet] {
        let outcome =
            route::solve_with(method, &forward, None, 1, 7, &mut Output::new(), &Options::default(), &mut query);
        assert_eq!(outcome.unwrap_err().to_string(), "backward must not be NULL");
    }
}

#[test]
fn short_buffers_say_what_is_needed() {
    let network = Network::<i64>::parse(7, SEVEN_NODES);
    let (views, size, options) = (network.views(), route::minimum_query_size::<i64>(7), Options::default());
    let mut buffer = vec![0; size];
    for given in [0, 31, size - 1] {
        let error = Query::new(&views.forward, None, &mut buffer[..given]).unwrap_err();
        assert_eq!((error.status(), error.needed()), (Status::WorkspaceTooSmall, Some(size)));
    }
    let mut query = views.query(&mut buffer);
    let mut solve = |method, output: &mut Output<'_, i64>| {
        route::solve_with(method, &views.forward, Some(&views.backward), 1, 7, output, &options, &mut query)
    };
    let needed = route::query_size(Method::TwoDial, &views.forward).unwrap().minimum;
    assert_eq!(solve(Method::TwoDial, &mut Output::new()).unwrap_err().needed(), Some(needed));
    let error = solve(Method::Auto, &mut Output::new().with_path_nodes(&mut [0; 3])).unwrap_err();
    assert_eq!(error.to_string(), "path_nodes has room for 3, but the answer needs 4");
    let error = solve(Method::Auto, &mut Output::new().with_potential(&mut [0; 6])).unwrap_err();
    assert_eq!(error.to_string(), "potential has 6 entries, but must have 7");
    assert_eq!(solve(Method::Auto, &mut Output::new().with_path_arcs(&mut [0; 3])).unwrap().count, 3);
}
