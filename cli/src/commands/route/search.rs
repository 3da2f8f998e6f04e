//! Routes by a search for each pair, in one query object.

use std::cell::Cell;

use netstar::graph::Direction;
use netstar::route::{self, Guide, Options, Output, Query};
use netstar::worker::Worker;
use netstar::{Graph, Method, Number, Status};

use super::{Args, Routes};
use crate::answer::{Answer, List, Value};
use crate::failure::{Failure, Result};
use crate::memory::{filled, workspace};
use crate::numbers::Numbers;
use crate::read::{self, Network};
use crate::star::Star;
use crate::timing::timed;
use crate::types::narrowest;

struct Request<'a> {
    args: &'a Args,
    method: Method,
    network: &'a Network,
    pairs: &'a [(i32, i32)],
    /// Empty unless the method is guided.
    bounds: Numbers,
    /// The distances and the path of the last type that was tried.
    found: Cell<(Vec<Value>, Vec<i32>)>,
}

pub fn run(args: &Args, method: Method, network: &Network, pairs: &[(i32, i32)]) -> Result<Routes> {
    let bounds = match &args.bounds {
        Some(path) => read::bounds(&args.common.open(path)?, &network.nodes)?,
        None => Numbers::from_option("--bounds", []),
    };
    let request = Request { args, method, network, pairs, bounds, found: Cell::default() };
    let answer = narrowest!(args.common, [&network.length, &request.bounds], [i32, i64, f32, f64], solve(&request))?;
    let (distances, path) = request.found.take();
    Ok(Routes { answer, distances, path })
}

/// All that is made once, before the first pair.
struct Router<'a, T> {
    method: Method,
    forward: Graph<'a, T>,
    backward: Option<Graph<'a, T>>,
    guide: Option<Guide<'a, T>>,
    query: Query<'a, T>,
}

impl<T: Number> Router<'_, T> {
    fn find(&mut self, (source, target): (i32, i32), output: &mut Output<'_, T>, options: &Options) -> netstar::Result {
        let Self { method, forward, backward, guide, query } = self;
        match guide {
            Some(guide) => route::solve_guided(forward, guide, source, target, output, options, query),
            None => route::solve_with(*method, forward, backward.as_ref(), source, target, output, options, query),
        }
    }
}

fn solve<T: Number>(request: &Request<'_>) -> Result<Answer> {
    let Request { args, method, network, pairs, .. } = *request;
    let has_one_tree = matches!(method, Method::Dijkstra | Method::Dial | Method::Dantzig | Method::Guided);
    let (stars, building) = timed(|| -> Result<_> {
        let star = |direction| Star::<T>::new(network, direction, true);
        let backward = (!has_one_tree).then(|| star(Direction::Backward)).transpose()?;
        Ok((star(Direction::Forward)?, backward, request.bounds.to_vec::<T>()?))
    });
    let (star, reverse, bounds) = stars?;
    let blame = |error: netstar::Error| match error.argument() {
        "bounds" => Failure::blame(error, &[("bounds", &request.bounds.places)]),
        _ => star.blame(error),
    };
    let mut buffer = Vec::new();
    let (prepared, checking) = timed(|| -> Result<_> {
        let (forward, backward) = (star.graph()?, reverse.as_ref().map(Star::graph).transpose()?);
        let guide = args.bounds.as_ref().map(|_| Guide::new(&forward, &bounds)).transpose().map_err(blame)?;
        buffer = workspace(route::query_size(method, &forward).map_err(blame)?.preferred)?;
        let query = Query::new(&forward, backward.as_ref(), &mut buffer).map_err(blame)?;
        Ok((Router { method, forward, backward, guide, query }, (args.threads == 2).then(Worker::new).transpose()?))
    });
    let (mut router, worker) = prepared?;

    let is_single = args.pairs.is_none();
    let mut path = filled(if is_single { network.nodes.count() } else { 0 }, 0)?;
    let (mut distances, mut lower_bounds) = (filled(pairs.len(), T::INF)?, filled(pairs.len(), T::INF)?);
    let timed = args.common.solve(|control| {
        let (spinner, mut options) = (args.common.spinner("solving"), Options::default());
        (options.control, options.worker) = (control, worker.as_ref());
        let mut total = netstar::Error::from(Status::Optimal).report();
        total.method = method;
        for (place, &pair) in pairs.iter().enumerate() {
            spinner.count(place, pairs.len(), "pairs");
            let mut output = Output::new();
            output.path_nodes = is_single.then_some(&mut path[..]);
            match router.find(pair, &mut output, &options) {
                Ok(report) => {
                    (total.status, total.steps, total.count) = (report.status, total.steps + report.steps, report.count)
                }
                // In a list of pairs, no path is an answer like any other.
                Err(error) if error.status() == Status::NoPath && !is_single => total.steps += error.report().steps,
                Err(error) => return Err(error),
            }
            distances[place] = output.distance;
            lower_bounds[place] = if output.distance < T::INF { output.lower_bound } else { T::INF };
        }
        Ok(total)
    });

    let mut answer = Answer::new(timed, blame)?;
    answer.prepare_seconds = building + checking;
    if answer.status() == Status::Heuristic && is_single {
        answer.set("lower_bound", Value::number(lower_bounds[0]));
        answer.say(format_args!("No route is shorter than {:#}", Value::number(lower_bounds[0])));
    } else if answer.status() == Status::Heuristic {
        answer.set("lower_bounds", List::numbers(lower_bounds));
    }
    path.truncate(answer.report.count + 1);
    request.found.set((distances.into_iter().map(Value::number).collect(), path));
    Ok(answer)
}
