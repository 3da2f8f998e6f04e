//! The checker refutes each kind of wrong answer.

use netstar::{Fault, Number, Status, route};

use crate::network::{Network, Views};

#[test]
fn wrong_answers_are_refuted() {
    // In the star's order: 1>2, 1>3, 1>4, 2>4, 3>4.
    let mut network = Network::<i32>::parse(5, "1>2:1 1>3:5 1>4:inf 2>4:1 3>4:5");
    let verdict = |network: &Network<i32>, target, distance, arcs: &[i32], potential: Option<&[i32]>| {
        route::check(&network.forward.graph(), 1, target, distance, arcs, potential).map(|_| ()).map_err(|error| {
            assert_eq!(error.status(), Status::Refuted);
            (error.argument(), error.fault())
        })
    };
    let tree = Views::tree(&network.forward.graph(), 1).unwrap();
    assert_eq!(verdict(&network, 4, 2, &[1, 4], Some(&tree)), Ok(()));
    assert_eq!(verdict(&network, 5, i32::INF, &[], Some(&tree)), Ok(()));
    assert_eq!(verdict(&network, 4, 10, &[2, 5], None), Ok(()));

    assert_eq!(verdict(&network, 4, 10, &[2, 5], Some(&tree)), Err(("potential", Fault::WrongValue)));
    assert_eq!(verdict(&network, 4, 10, &[2, 5], Some(&[0, 1, 5, 10, 0])), Err(("length", Fault::Improvable)));
    assert_eq!(verdict(&network, 4, 10, &[2, 5], Some(&[9, 10, 10, 10, 0])), Err(("potential", Fault::NotEqual)));
    assert_eq!(verdict(&network, 4, i32::INF, &[], Some(&tree)), Err(("potential", Fault::WrongValue)));
    assert_eq!(verdict(&network, 4, i32::INF, &[], Some(&[0, 1, 5, i32::INF, 0])), Err(("length", Fault::Improvable)));
    for distance in [1, 3, i32::MIN] {
        assert_eq!(verdict(&network, 4, distance, &[1, 4], None), Err(("distance", Fault::WrongValue)));
    }
    for arcs in [&[1, 5][..], &[1], &[], &[1, 0], &[99], &[i32::MIN]] {
        assert_eq!(verdict(&network, 4, 2, arcs, None), Err(("path_arcs", Fault::NotAPath)));
    }
    assert_eq!(verdict(&network, 4, 2, &[3], None), Err(("path_arcs", Fault::Forbidden)));
    network.forward.no_transit = Some(vec![1, 1, 0, 0, 0]);
    assert_eq!(verdict(&network, 4, 2, &[1, 4], None), Err(("path_arcs", Fault::NotAPath)));
    assert_eq!(verdict(&network, 4, 10, &[2, 5], Some(&[0, 1, 5, 10, 0])), Ok(()));
}

#[test]
fn float_tolerances_follow_the_data() {
    for scale in [1e-30, 1.0, 1e30] {
        let network = Network::<f64>::parse(3, &format!("1>2:{:e} 2>3:{:e}", 0.1 * scale, 0.2 * scale));
        let accepts =
            |distance: f64| route::check(&network.forward.graph(), 1, 3, distance * scale, &[1, 2], None).is_ok();
        assert!(accepts(0.3) && accepts(0.1 + 0.2));
        assert!(!accepts(0.300_000_000_001) && !accepts(f64::NAN));
    }
}
