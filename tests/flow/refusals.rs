//! Bad input is refused with its cause.

use netstar::flow::{self, Network, Options, Output};
use netstar::{Base, Fault, Method, Status};

use crate::common::Rng;
use crate::problem::Problem;

#[test]
fn bad_data_names_the_arc_or_node() {
    for (supply, arcs, sentence) in [
        ("0 0", "1>2(1,1) 1>3(1,1)", "head[2] is 3, but the graph has nodes 1 to 2"),
        ("0 0", "1>2(1,1) 4>1(1,1)", "tail[2] is 4, but the graph has nodes 1 to 2"),
        ("0 0", "1>2(1,1) 1>2(5,4,1)", "upper[2] is 4.0, but the arc's lower bound is above its upper bound"),
        ("0 0", "1>2(1,1) 1>2(1,NaN)", "cost[2] is NaN, but must be a number"),
        ("0 0", "1>2(1,-inf)", "cost[1] is -inf, but must be finite"),
        ("0 0", "1>2(NaN,1)", "upper[1] is NaN, but must be a number"),
        ("0 0", "1>2(NaN,1,1)", "lower[1] is NaN, but must be a number"),
        ("0 0", "1>2(-inf,1,1)", "lower[1] is -inf, but must be finite"),
        ("0 inf", "1>2(1,1)", "supply[2] is inf, but must be finite"),
        (
            "0 0",
            "1>2(0,1,1,2,2) 1>2(0,1,5,2,4)",
            "cost of arc[2] is 4.0, but the arc's costs must not fall from one segment to the next",
        ),
        (
            "0 0",
            "1>2(0,1,1,2,2) 1>2(0,3,1,2,4)",
            "upper of arc[2] is 2.0, but the arc's breakpoints must ascend from its lower bound",
        ),
        (
            "0 0",
            "1>2(0,inf,1,inf,2)",
            "upper of arc[1] is inf, but the arc's breakpoints must ascend from its lower bound",
        ),
        ("0 0", "1>2(0,1,1) 1>2(0)", "first[2]: each arc needs at least one segment"),
    ] {
        assert_eq!(Problem::<f64>::parse(supply, arcs).refusal(), sentence);
    }
    assert_eq!(Problem::<i32>::parse("0 0", "1>2(1,inf)").refusal(), "cost[1] is 2147483647, but must be finite");
}

#[test]
fn wrong_sizes_and_methods_are_refused() {
    let short = Network::new(&[0, 0], &[0], &[1], Some(&[]), None, &[1], Base::Zero).unwrap_err();
    assert_eq!(short.to_string(), "lower has 0 entries, but must have 1");
    let network = Network::new(&[1, -1], &[0], &[1], None, None, &[1], Base::Zero).unwrap();
    let mut work = vec![0; flow::workspace(Method::Auto, &network).unwrap().minimum];
    let solve = |method, flows: &mut [i32], work: &mut [u8]| {
        flow::solve_with(method, &network, None, &mut Output::new(flows), &Options::default(), work)
    };
    assert_eq!(solve(Method::Simplex, &mut [0], &mut work).unwrap().method, Method::Simplex);
    assert_eq!(solve(Method::Dial, &mut [0], &mut work).unwrap_err().fault(), Fault::UnknownMethod);
    assert_eq!(solve(Method::Auto, &mut [0, 0], &mut work).unwrap_err().argument(), "flow");
    assert_eq!(solve(Method::Auto, &mut [0], &mut work[1..]).unwrap_err().needed(), Some(work.len()));
    let error = flow::init_basis(&network, &mut work[..40]).unwrap_err();
    assert_eq!(
        (error.status(), error.needed()),
        (Status::WorkspaceTooSmall, Some(flow::minimum_basis_size::<i32>(2, 1, false)))
    );
}

#[test]
fn a_basis_belongs_to_one_network() {
    let mut basis = Problem::<i32>::parse("1 -1", "1>2(1,1) 2>1(1,1)").basis(&mut Rng(1));
    let fault = |error: Option<netstar::Error>| error.unwrap().fault();
    let options = Options::default();
    let swapped = Problem::<i32>::parse("1 -1", "2>1(1,1) 1>2(1,1)");
    assert_eq!(fault(swapped.solve_from(Some(&mut basis), &options).error), Fault::Mismatch);
    let wider = Problem::<i64>::parse("1 -1", "1>2(1,1) 2>1(1,1)");
    assert_eq!(fault(wider.solve_from(Some(&mut basis), &options).error), Fault::Mismatch);
    assert_eq!(fault(wider.solve_from(Some(&mut [0; 200]), &options).error), Fault::Unprepared);
}
