//! The two-thread routes under loom, which tries the interleavings and the stale reads that the
//! memory model allows. Run by `.ci/steps/loom.sh`.
#![cfg(loom)]

#[path = "common/mod.rs"]
mod common;

use common::{Star, parse_arcs};
use netstar::graph::Direction;
use netstar::route::{self, Options, Output, Query};
use netstar::worker::Worker;
use netstar::{Base, Method, Number};

/// Nodes, arcs, and the distance from the first node to the last.
const NETWORKS: &[(usize, &str, i32)] = &[
    // Both threads label the middle node at once.
    (3, "1>2:1 2>3:1 1>3:9", 2),
    // The first meeting is not on the shortest route.
    (5, "1>2:5 2>5:5 1>3:2 3>4:5 4>5:2", 9),
    // A poor route is known early, so both threads drop labels.
    (5, "1>5:10 1>2:3 2>3:3 3>5:3 1>4:8 4>5:8", 9),
    // Only the mop-up tries the middle arc.
    (7, "1>3:1 1>2:5 2>7:5 4>7:1 3>5:6 6>4:6 3>4:7", 9),
    (4, "1>2:0 2>3:0 3>2:0 3>4:0 2>4:0", 0),
    (4, "1>2:1 3>4:1 3>2:1", i32::INF),
];

fn model(method: Method) {
    let worker: &'static Worker = Box::leak(Box::new(Worker::new().unwrap()));
    for &(nodes, arcs, distance) in NETWORKS {
        let solve = move || {
            let star = |direction| Star::<i32>::build(nodes, &parse_arcs(arcs), Base::One, direction, true);
            let (forward, backward) = (star(Direction::Forward), star(Direction::Backward));
            let (forward, backward, mut buffer) = (forward.graph(), backward.graph(), vec![0; 4096]);
            let mut query = Query::new(&forward, Some(&backward), &mut buffer).unwrap();
            let (mut path, mut options) = (vec![0; nodes - 1], Options::default());
            options.worker = Some(worker);
            let mut output = Output::new().with_path_arcs(&mut path);
            let outcome = route::solve_with(
                method,
                &forward,
                Some(&backward),
                1,
                nodes as i32,
                &mut output,
                &options,
                &mut query,
            );
            assert_eq!(output.distance, distance, "{arcs}");
            if let Ok(report) = outcome {
                route::check(&forward, 1, nodes as i32, distance, &path[..report.count], None).unwrap();
            }
        };
        loom::model(move || loom::thread::Builder::new().stack_size(1 << 16).spawn(solve).unwrap().join().unwrap());
    }
}

#[test]
fn default_method() {
    model(Method::Auto);
}

#[test]
fn two_dijkstra() {
    model(Method::TwoDijkstra);
}

#[test]
fn two_dial() {
    model(Method::TwoDial);
}

#[test]
fn two_dantzig() {
    model(Method::TwoDantzig);
}
