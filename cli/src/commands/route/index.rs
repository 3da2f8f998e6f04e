//! `netstar route --method index`.

use std::cell::RefCell;

use netstar::graph::Direction;
use netstar::matrix::Route;
use netstar::{Error, Number, Status};

use crate::answer::{Answer, Value};
use crate::commands::matrix::{options, with_index};
use crate::failure::Result;
use crate::memory;
use crate::options::Common;
use crate::read::Network;
use crate::star::Star;
use crate::timing::timed;
use crate::types::narrowest;

/// What the index found. The caller adds the keys, the summary, the table and the map.
pub struct Routes {
    /// The status and the times.
    pub answer: Answer,
    /// One for each pair; infinite where there is no path.
    pub distances: Vec<Value>,
    /// The nodes of the first pair's path, if it was asked for and exists.
    pub path: Vec<i32>,
}

/// Builds the index in the narrowest type and answers the pairs of source and target.
pub fn run(common: &Common, network: &Network, pairs: &[(i32, i32)], with_path: bool) -> Result<Routes> {
    let found = RefCell::default();
    let answer =
        narrowest!(common, [&network.length], [i32, i64, f32, f64], solve(common, network, pairs, with_path, &found))?;
    let (distances, path) = found.into_inner();
    Ok(Routes { answer, distances, path })
}

fn solve<T: Number>(
    common: &Common,
    network: &Network,
    pairs: &[(i32, i32)],
    with_path: bool,
    found: &RefCell<(Vec<Value>, Vec<i32>)>,
) -> Result<Answer> {
    let (star, building) = timed(|| Star::<T>::new(network, Direction::Forward, false));
    let mut distances = vec![T::INF; pairs.len()];
    let mut path = memory::filled(if with_path { network.nodes.count() } else { 0 }, 0)?;
    let mut answer = with_index(common, &star?, |index, graph, size, built| {
        let (mut work, mut route) = (memory::workspace(size)?, Route::new());
        route.path_nodes = with_path.then_some(&mut path[..]);
        // A route asked for alone has a status of its own; in a list, no path is an answer.
        let unreachable_is_answer = |error: &Error| !with_path && error.status() == Status::NoPath;
        Ok(common.solve(|control| {
            let (spinner, mut total) = (common.spinner("solving"), built);
            (total.steps, total.count) = (0, 0);
            for (place, (distance, &(source, target))) in distances.iter_mut().zip(pairs).enumerate() {
                spinner.count(place, pairs.len(), "pairs");
                let report = match index.route(graph, source, target, &mut route, &options(control), &mut work) {
                    Err(error) if unreachable_is_answer(&error) => error.report(),
                    outcome => outcome?,
                };
                (*distance, total.steps, total.count) = (route.distance, total.steps + report.steps, report.count);
            }
            Ok(total)
        }))
    })?;
    answer.prepare_seconds += building;
    path.truncate(if answer.is_solved() { answer.report.count + 1 } else { 0 });
    found.replace((distances.into_iter().map(Value::number).collect(), path));
    Ok(answer)
}
