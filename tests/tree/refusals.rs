//! Bad input is named, and the outputs stay untouched.

use netstar::tree::{self, Options, Output};
use netstar::{Base, Graph, Method, Number};

use crate::common::Star;

fn refusal<T: Number>(method: Method, text: &str, root: i32, options: &Options<'_, T>, size: usize) -> String {
    let mut distance = [T::ONE; 3];
    let star = Star::<T>::parse(3, text);
    let error =
        tree::solve_with(method, &star.graph(), root, &mut Output::new(&mut distance), options, &mut vec![0; size]);
    assert_eq!(distance, [T::ONE; 3]);
    error.unwrap_err().to_string()
}

#[test]
fn a_method_that_does_not_apply_says_why() {
    let with = |method, text| refusal::<f64>(method, text, 1, &Options::default(), 999);
    assert_eq!(with(Method::Heap, "1>2:1 2>3:-2"), "length[2] is -2.0, but this method takes no negative length");
    assert_eq!(
        with(Method::DantzigTree, "1>2:5 1>3:2"),
        "length[2] is 2.0, but this method needs each star sorted by length"
    );
    assert_eq!(with(Method::Dial, "1>2:5"), "method: this method takes integer types only");
    assert_eq!(with(Method::Floyd, "1>2:5"), "method is 32, but this solver has no such method");
}

#[test]
fn bad_options_name_the_element() {
    let with = |text, root, change: fn(&mut Options<'_, f32>)| {
        let mut options = Options::default();
        change(&mut options);
        refusal(Method::Heap, text, root, &options, 999)
    };
    assert_eq!(with("", 0, |_| ()), "root is 0, but the graph has nodes 1 to 3");
    assert_eq!(with("", 0, |options| options.sources = &[1, 4]), "sources[2] is 4, but the graph has nodes 1 to 3");
    assert_eq!(with("", 1, |options| options.targets = &[-7]), "targets[1] is -7, but the graph has nodes 1 to 3");
    assert_eq!(with("", 1, |options| options.offsets = Some(&[1.0])), "offsets has 1 entries, but must have 0");
    assert_eq!(
        with("", 1, |options| (options.sources, options.offsets) = (&[1], Some(&[f32::NAN][..]))),
        "offsets[1] is NaN, but must be finite"
    );
    assert_eq!(
        with("", 1, |options| (options.sources, options.offsets) = (&[1], Some(&[-0.1][..]))),
        "offsets[1] is -0.1, but must not be negative"
    );
    assert_eq!(with("", 1, |options| options.limit = Some(f32::NAN)), "limit is NaN, but must be a number");
    assert_eq!(with("1>2:-1", 1, |options| options.limit = Some(4.0)), "limit needs a graph with no negative length");
}

#[test]
fn a_workspace_one_byte_short_is_answered_with_the_size() {
    for &method in tree::METHODS {
        let needed = tree::workspace(method, &Star::<i32>::parse(3, "1>2:5").graph()).unwrap().minimum;
        let expected = format!("work has {} bytes, but needs {needed}", needed - 1);
        assert_eq!(refusal::<i32>(method, "1>2:5", 1, &Options::default(), needed - 1), expected);
    }
    assert!(tree::minimum_workspace(1001) <= 8 * 1001 + 512);
    assert_eq!(tree::minimum_workspace(usize::MAX / 2), usize::MAX);
}

#[test]
fn an_empty_graph_has_an_empty_tree() {
    let graph = Graph::<i32>::new(&[0], &[], &[], Base::Zero).unwrap();
    let mut options = Options::default();
    let error = tree::solve(&graph, 0, &mut Output::new(&mut []), &options, &mut [0; 64]).unwrap_err();
    assert_eq!(error.to_string(), "root is 0, but the graph has no nodes");
    options.all_sources = true;
    for &method in tree::METHODS {
        let mut work = vec![0; tree::workspace(method, &graph).unwrap().preferred];
        assert_eq!(
            tree::solve_with(method, &graph, -1, &mut Output::new(&mut []), &options, &mut work).unwrap().count,
            0
        );
    }
}
