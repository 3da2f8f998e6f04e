//! Tables against the oracle, on one thread and two.

use netstar::graph::Direction;
use netstar::matrix::{self, Options};
use netstar::{Base, Method, Number, Status};

use crate::common::{Rng, Star, without_allocation, workspace};
use crate::for_each_type;
use crate::oracle::{Matrices, every_node, expected, network};

/// Some nodes, with repeats, or all of them: their positions, and the argument that names them.
pub fn ends<T>(star: &Star<T>, rng: &mut Rng) -> (Vec<usize>, Option<Vec<i32>>) {
    if rng.chance(0.25) {
        return (every_node(star), None);
    }
    let nodes: Vec<usize> = (0..rng.pick(&[1, 3, 30, 30, 140])).map(|_| rng.below(star.first.len() - 1)).collect();
    let listed = nodes.iter().map(|&node| star.base.index(node)).collect();
    (nodes, Some(listed))
}

/// Runs `test` with default options, and with a second thread if the build has one.
pub fn with_each_thread_count(test: impl Fn(&Options<'_>)) {
    test(&Options::default());
    #[cfg(feature = "std")]
    {
        let (worker, mut options) = (netstar::worker::Worker::new().unwrap(), Options::default());
        options.worker = Some(&worker);
        test(&options);
    }
}

#[test]
fn tables_match_repeated_trees() {
    fn run<T: Number>(options: &Options<'_>) {
        let mut methods = Vec::new();
        for seed in 0..100 {
            let rng = &mut Rng(seed);
            let star = network::<T>(rng, 60);
            let (graph, (rows, sources), (columns, targets)) = (star.graph(), ends(&star, rng), ends(&star, rng));
            let (sizes, expected) =
                (matrix::table_workspace(&graph, rows.len(), columns.len()), expected(&star, &rows, &columns));
            for size in [sizes.minimum, sizes.minimum.midpoint(sizes.preferred) / 4 + sizes.minimum, sizes.preferred] {
                let mut matrices = Matrices::new((rows.len(), columns.len()), graph.nodes(), false, rng);
                let (mut work, mut output) = (workspace(size, rng), matrices.output());
                let (sources, targets) = (sources.as_deref(), targets.as_deref());
                let outcome =
                    without_allocation(|| matrix::table(&graph, sources, targets, &mut output, options, &mut work));
                // Of a cycle from one source and an overflow from another, the first met is reported.
                if expected == Err(Status::NegativeCycle) && outcome.unwrap_err().status() == Status::Overflow {
                    assert!(
                        rows.iter()
                            .any(|&row| crate::oracle::expected(&star, &[row], &columns) == Err(Status::Overflow))
                    );
                } else {
                    matrices.judge(&star, outcome, &expected);
                }
                methods.extend(outcome.map(|report| report.method));
            }
        }
        assert!(methods.contains(&Method::Nxn) && methods.contains(&Method::Trees));
    }
    with_each_thread_count(|options| for_each_type!(run(options)));
}

#[test]
fn a_stopped_table_is_blank() {
    let arcs: Vec<_> = (0..300).map(|node| (node, (node + 1) % 300, 1)).collect();
    let star = Star::<i32>::build(300, &arcs, Base::Zero, Direction::Forward, false);
    let (graph, zones) = (star.graph(), Vec::from_iter(0..300));
    let sizes = matrix::table_workspace(&graph, 300, 300);
    with_each_thread_count(|options| {
        for size in [2 * sizes.minimum, sizes.preferred] {
            let (rng, mut options) = (&mut Rng(0), *options);
            let (mut matrices, mut work) = (Matrices::new((300, 300), 300, false, rng), workspace(size, rng));
            let mut solve = |options: &Options<'_>| {
                matrix::table(&graph, Some(&zones), None, &mut matrices.output(), options, &mut work)
            };
            options.control.step_limit = solve(&options).unwrap().steps - 1;
            let outcome = solve(&options);
            matrices.judge(&star, outcome, &Err(Status::LimitReached));
        }
    });
}

#[test]
fn a_table_names_what_it_refuses() {
    let (star, rng) = (Star::<i32>::parse(3, "1>2:1"), &mut Rng(0));
    let mut refusal = |targets: &[i32], with_next, size| {
        let (mut matrices, mut work) = (Matrices::new((3, 2), 3, with_next, rng), vec![0; size]);
        let outcome =
            matrix::table(&star.graph(), None, Some(targets), &mut matrices.output(), &Options::default(), &mut work);
        outcome.unwrap_err().to_string()
    };
    assert_eq!(refusal(&[1, 4], false, 4096), "targets[2] is 4, but the graph has nodes 1 to 3");
    assert_eq!(refusal(&[1, 2], true, 4096), "next_node cannot be combined with the other options given");
    let minimum = matrix::minimum_table_workspace::<i32>(3);
    assert_eq!(refusal(&[1, 2], false, 8), format!("work has 8 bytes, but needs {minimum}"));
}
