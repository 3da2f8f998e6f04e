//! Tables against the oracle, on one thread and two.

use netstar::graph::Direction;
use netstar::matrix::{self, Options, Output};
use netstar::{Base, Layout, Method, Number, Status};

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

pub fn check_table<T: Number>(
    star: &Star<T>,
    (sources, targets): (Option<&[i32]>, Option<&[i32]>),
    matrices: &mut Matrices<T>,
    rng: &mut Rng,
) -> netstar::Result {
    let (graph, output) = (star.graph(), matrices.output());
    let sizes = matrix::check_table_workspace(&graph);
    let mut work = workspace(if rng.chance(0.8) { sizes.minimum } else { sizes.preferred }, rng);
    without_allocation(|| matrix::check_table(&graph, sources, targets, &output, &mut work))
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

/// The oracle fills the table, so the solver has no part in it.
#[test]
fn the_checker_takes_the_right_table_and_no_other() {
    fn run<T: Number>() {
        for seed in 0..250 {
            let rng = &mut Rng(seed);
            let star = network::<T>(rng, 14);
            let ((rows, sources), (columns, targets)) = (ends(&star, rng), ends(&star, rng));
            let listed = (sources.as_deref(), targets.as_deref());
            let mut matrices = Matrices::new((rows.len(), columns.len()), star.first.len() - 1, false, rng);
            let right = expected(&star, &rows, &columns);
            for (row, &source) in rows.iter().enumerate() {
                for (column, &target) in columns.iter().enumerate() {
                    // Where there is no right table, as much of one as there is.
                    let alone = || expected(&star, &[source], &[target]).map_or(T::INF, |entry| entry[0]);
                    let place = matrices.at(row, column);
                    matrices.distance[place] =
                        right.as_ref().map_or_else(|_| alone(), |table| table[row * columns.len() + column]);
                }
            }
            let verdict = check_table(&star, listed, &mut matrices, rng).map(|_| ()).map_err(|error| error.status());
            assert_eq!(verdict, if right.is_ok() { Ok(()) } else { Err(Status::Refuted) }, "{star:?}");
            if right.is_err() {
                continue;
            }
            let (row, column) = (rng.below(rows.len()), rng.below(columns.len()));
            let place = matrices.at(row, column);
            let entry = matrices.distance[place];
            let near = [entry.saturating_plus(T::ONE), entry.saturating_minus(T::ONE)];
            for wrong in near.into_iter().chain([T::INF, T::BOTTOM, T::ZERO, T::from_f64(f64::NAN)]) {
                matrices.distance[place] = wrong;
                if wrong != entry {
                    let error = check_table(&star, listed, &mut matrices, rng).unwrap_err();
                    assert_eq!((error.status(), error.element()), (Status::Refuted, Some(star.base.index(row))));
                }
            }
        }
    }
    for_each_type!(run());
}

#[test]
fn the_checker_names_what_is_wrong() {
    let (star, work) = (Star::<f32>::parse(4, "1>2:1 2>3:3e38 3>4:3e38"), &mut [0; 4096]);
    let verdict = |targets: &[i32], mut row: [f32; 2], work: &mut [u8]| {
        let output = Output::new(&mut row, 2, Layout::RowMajor);
        let verdict = matrix::check_table(&star.graph(), Some(&[1]), Some(targets), &output, work);
        verdict.map_or_else(|error| error.to_string(), |_| String::new())
    };
    assert_eq!(verdict(&[3, 2], [3e38, 1.0], work), "");
    assert_eq!(verdict(&[3, 2], [3e38, 2.0], work), "distance[1, 2] is 2.0, but the problem's data give another value");
    assert!(verdict(&[4, 2], [f32::INF, 1.0], work).starts_with("distance[1, 1] is "));
    assert_eq!(verdict(&[3, 5], [0.0; 2], work), "targets[2] is 5, but the graph has nodes 1 to 4");
    assert_eq!(verdict(&[1, 2, 3], [0.0; 2], work), "leading is 2, but the leading dimension must be at least 3");
    let minimum = matrix::minimum_check_table_workspace::<f32>(4);
    assert_eq!(verdict(&[3, 2], [0.0; 2], &mut work[..9]), format!("work has 9 bytes, but needs {minimum}"));
}

/// A tree takes this cycle for negative; the index, which allows more for rounding, does not.
#[test]
fn the_checker_takes_a_cycle_that_is_zero_to_within_rounding() {
    let (star, rng) = (Star::<f32>::parse(3, "1>2:1 2>1:-1.0000007 2>3:5"), &mut Rng(0));
    let mut matrices = crate::all_pairs::solve(Method::Nxn, &star, false, rng).0;
    assert_eq!(matrices.rows()[..3], [0.0, 1.0, 6.0]);
    check_table(&star, (None, None), &mut matrices, rng).unwrap();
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
