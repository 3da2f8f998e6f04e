//! Calls the tree solver in one number type.

use netstar::{Error, Graph, Number, tree};

use super::{Request, report};
use crate::answer::{Answer, Value};
use crate::failure::{Failure, Result};
use crate::memory::{filled, workspace};
use crate::star::{Star, needs_sorted};
use crate::timing::{Timed, timed};

/// The solver's outputs, each with an entry per node.
pub struct Arrays<T> {
    pub distance: Vec<T>,
    pub pred_node: Vec<i32>,
    pub pred_arc: Option<Vec<i32>>,
    pub order: Option<Vec<i32>>,
    pub cycle: Vec<i32>,
}

/// All that is prepared once for any number of trees.
struct Solver<'a, T> {
    request: &'a Request<'a>,
    graph: Graph<'a, T>,
    limit: Option<T>,
    arrays: Arrays<T>,
    work: Vec<u8>,
}

pub fn solve<T: Number>(request: &Request<'_>) -> Result<Answer> {
    let sorted = needs_sorted(request.method);
    let (star, building) = timed(|| Star::<T>::new(request.network, request.direction, sorted));
    let star = star?;
    let (solver, checking) = timed(|| Solver::new(request, star.graph()?));
    let (mut solver, offsets) = (solver?, request.offsets.to_vec::<T>()?);
    let blame = |error| blame(request, &star, error);

    let mut answer;
    if request.args.each {
        let (timed, trees) = solver.grow_each(&offsets);
        answer = Answer::new(timed, blame)?;
        match answer.is_solved() {
            true => report::trees(&mut answer, request, trees),
            false => report::failure(&mut answer, request, &star, &solver.arrays.cycle),
        }
    } else {
        answer = Answer::new(solver.grow(&request.sources, &offsets), blame)?;
        match answer.is_solved() {
            true => report::tree(&mut answer, request, &star, solver.arrays)?,
            false => report::failure(&mut answer, request, &star, &solver.arrays.cycle),
        }
    }
    answer.prepare_seconds = building + checking;
    Ok(answer)
}

impl<'a, T: Number> Solver<'a, T> {
    fn new(request: &'a Request<'a>, graph: Graph<'a, T>) -> Result<Self> {
        let (args, nodes) = (request.args, graph.nodes());
        let indices = |wanted: bool| wanted.then(|| filled(nodes, 0)).transpose();
        let arrays = Arrays {
            distance: filled(nodes, T::ZERO)?,
            pred_node: filled(nodes, 0)?,
            pred_arc: indices(args.arcs)?,
            order: indices(args.order)?,
            cycle: filled(nodes, 0)?,
        };
        let work = match args.longest {
            true => workspace(tree::minimum_longest_workspace::<T>(nodes))?,
            false => workspace(tree::workspace(request.method, &graph)?.preferred)?,
        };
        Ok(Self { request, graph, limit: request.limit.to_vec()?.pop(), arrays, work })
    }

    fn grow(&mut self, sources: &[i32], offsets: &[T]) -> Timed {
        let Self { request, graph, limit, arrays, work } = self;
        let args = request.args;
        let mut output = tree::Output::new(&mut arrays.distance).with_pred_node(&mut arrays.pred_node);
        (output.pred_arc, output.order) = (arrays.pred_arc.as_deref_mut(), arrays.order.as_deref_mut());
        output.cycle = Some(&mut arrays.cycle);
        args.common.solve(|control| {
            let mut options = tree::Options::default();
            (options.control, options.sources, options.all_sources) = (control, sources, args.all_sources);
            (options.offsets, options.limit) = ((!offsets.is_empty()).then_some(offsets), *limit);
            if args.longest {
                return tree::longest(graph, 0, &mut output, &options, work);
            }
            options.targets = &request.targets;
            tree::solve_with(request.method, graph, 0, &mut output, &options, work)
        })
    }

    /// The total time and steps, and each tree's nodes reached and sum, up to the first that fails.
    fn grow_each(&mut self, offsets: &[T]) -> (Timed, Vec<(usize, Value)>) {
        let sources = &self.request.sources;
        let (mut trees, mut seconds, mut steps) = (Vec::new(), 0.0, 0);
        let spinner = self.request.args.common.spinner("solving");
        loop {
            let place = trees.len();
            spinner.count(place, sources.len(), "trees");
            let mut timed = self.grow(&sources[place..=place], offsets.get(place..=place).unwrap_or_default());
            seconds += timed.seconds;
            if let Ok(report) = &mut timed.outcome {
                steps += report.steps;
                report.steps = steps;
                trees.push(Value::reached_and_sum(&self.arrays.distance));
            }
            if timed.outcome.is_err() || trees.len() == sources.len() {
                return (Timed { seconds, ..timed }, trees);
            }
        }
    }
}

fn blame<T: Number>(request: &Request<'_>, star: &Star<'_, T>, error: Error) -> Failure {
    match error.argument() {
        "limit" => Failure::new(format_args!("--{error}")),
        "offsets" => Failure::blame(error, &[("offsets", &request.offsets.places)]),
        _ => star.blame(error),
    }
}
