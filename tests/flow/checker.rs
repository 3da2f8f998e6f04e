//! The checker refutes wrong answers.

use netstar::flow::{self, Output};
use netstar::{Fault, Status};

use crate::problem::Problem;

fn fault(verdict: netstar::Result) -> Option<Fault> {
    verdict.err().inspect(|error| assert_eq!(error.status(), Status::Refuted)).map(|error| error.fault())
}

#[test]
fn wrong_optima() {
    let mut problem = Problem::<i32>::parse("3 0 -3", "1>2(2,1) 2>3(2,1) 1>3(3,5)");
    let optimal = |flow, potential, objective| problem.check(Status::Optimal, (flow, potential, &[]), objective);
    assert_eq!(fault(optimal(&[2, 2, 1], &[0, 2, 5], 9)), None);
    assert_eq!(fault(optimal(&[2, 2, 1], &[0, 2, 5], 8)), Some(Fault::WrongValue));
    assert_eq!(fault(optimal(&[2, 2, 1], &[0, 2, 4], 9)), Some(Fault::Improvable));
    assert_eq!(fault(optimal(&[1, 1, 2], &[0, 1, 5], 12)), Some(Fault::Improvable));
    assert_eq!(fault(optimal(&[3, 3, 0], &[0, 1, 2], 6)), Some(Fault::OutsideBounds));
    assert_eq!(fault(optimal(&[2, 2, 0], &[0, 1, 2], 4)), Some(Fault::NotConserved));
    assert_eq!(fault(optimal(&[2, 2, 1], &[i64::MIN, i64::MAX, i64::MIN], 9)), Some(Fault::Improvable));
    // A source that keeps something back and sends something has potential zero.
    (problem.supply[0], problem.surplus) = (4, true);
    let optimal = |flow, potential, objective| problem.check(Status::Optimal, (flow, potential, &[]), objective);
    assert_eq!(fault(optimal(&[2, 2, 1], &[0, 2, 5], 9)), None);
    assert_eq!(fault(optimal(&[2, 2, 1], &[1, 3, 6], 9)), Some(Fault::NotTight));
}

#[test]
fn wrong_float_and_piecewise_optima() {
    let problem = Problem::<f64>::parse("4 -4", "1>2(0,2,1,9,3) 1>2(0,9,2)");
    let optimal = |flow, potential, objective| problem.check(Status::Optimal, (flow, potential, &[]), objective);
    assert_eq!(fault(optimal(&[2.0, 2.0], &[0.0, 2.0], 6.0)), None);
    assert_eq!(fault(optimal(&[3.0, 1.0], &[0.0, 2.0], 7.0)), Some(Fault::Improvable));
    assert_eq!(fault(optimal(&[3.0, 1.0], &[1e30, 1e30], 7.0)), Some(Fault::Improvable));
    assert_eq!(fault(optimal(&[2.0, 2.0], &[0.0, f64::NAN], 6.0)), Some(Fault::NotTight));
    assert_eq!(fault(optimal(&[2.0, f64::NAN], &[0.0, 2.0], 6.0)), Some(Fault::OutsideBounds));
    assert_eq!(fault(optimal(&[2.0, 2.0], &[0.0, 2.0], f64::NAN)), Some(Fault::WrongValue));
}

#[test]
fn wrong_proofs_of_infeasibility() {
    let problem = Problem::<i64>::parse("3 0 -3", "1>2(3,1) 2>3(2,1)");
    let infeasible = |flow, blocking| problem.check(Status::Infeasible, (flow, &[], blocking), 0);
    assert_eq!(fault(infeasible(&[2, 2], &[2, 1])), None);
    assert_eq!(fault(infeasible(&[2, 2], &[1])), Some(Fault::NotBlocking));
    assert_eq!(fault(infeasible(&[2, 2], &[])), Some(Fault::NotBlocking));
    assert_eq!(fault(infeasible(&[2, 2], &[1, 1])), Some(Fault::Repeated));
    assert_eq!(fault(infeasible(&[1, 1], &[1, 2])), Some(Fault::Improvable));
}

#[test]
fn wrong_cycles() {
    let problem = Problem::<i32>::parse("0 0", "1>2(inf,-3) 2>1(inf,1) 2>1(inf,3) 2>1(9,0)");
    let unbounded = |flow, cycle| problem.check(Status::Unbounded, (flow, &[], cycle), 0);
    assert_eq!(fault(unbounded(&[0; 4], &[2, 1])), None);
    assert_eq!(fault(unbounded(&[1, 0, 0, 0], &[1, 2])), Some(Fault::NotConserved));
    for cycle in [&[][..], &[1], &[1, 3], &[1, 4]] {
        assert_eq!(fault(unbounded(&[0; 4], cycle)), Some(Fault::NotACycle));
    }
}

#[test]
fn a_missing_or_short_proof_is_refused() {
    Problem::<i32>::parse("0 0", "1>2(inf,-3) 2>1(inf,1)").with_view(|network| {
        let (network, work) = (&network.unwrap(), &mut [0; 256]);
        let (mut flows, mut cycle) = ([0; 2], [1, 2]);
        let output = Output::new(&mut flows).with_cycle(&mut cycle);
        let verdicts = [
            flow::check(network, &output, work),
            flow::check_blocking(network, &output, 1, work),
            flow::check_cycle(network, &output, 3, work),
        ];
        assert_eq!(
            verdicts.map(|verdict| verdict.unwrap_err().to_string()),
            ["potential must not be NULL", "blocking_nodes must not be NULL", "count is 3, but must be from 0 to 2"]
        );
    });
}
