//! `netstar flow` on `p min` and `p pwl` files.

use netstar::flow::{self, Amount, Network, Options, Output};
use netstar::{Base, Error, Method, Status};

use super::Args;
use crate::answer::{Answer, List, PREVIEW_ROWS, Table, Value};
use crate::failure::{Failure, Result, sentence};
use crate::numbers::Numbers;
use crate::read::{FlowNetwork, LinearFlow, PiecewiseFlow};
use crate::{memory, timing};

/// Either kind of file.
struct Problem<'a> {
    network: &'a FlowNetwork,
    first: Option<&'a [i32]>,
    upper: &'a Numbers,
    cost: &'a Numbers,
}

pub fn run(args: &Args, problem: &LinearFlow) -> Result<Answer> {
    run_either(args, &Problem { network: &problem.network, first: None, upper: &problem.upper, cost: &problem.cost })
}

pub fn run_piecewise(args: &Args, problem: &PiecewiseFlow) -> Result<Answer> {
    let PiecewiseFlow { network, first, upto, cost } = problem;
    run_either(args, &Problem { network, first: Some(first), upper: upto, cost })
}

fn run_either(args: &Args, problem: &Problem<'_>) -> Result<Answer> {
    let method = args.common.method(&[Method::Simplex])?;
    let data = [&problem.network.supply, &problem.network.lower, problem.upper, problem.cost];
    crate::types::narrowest!(args.common, data, [i32, i64, f64], solve(args, method, problem))
}

/// A refusal with the line of its node or arc.
pub(super) fn blame(network: &FlowNetwork, error: Error) -> Failure {
    match (error.argument(), error.element()) {
        ("supply", _) => Failure::blame(error, &[("supply", &network.supply.places)]),
        (_, Some(arc)) => network.lower.places.fail(arc as usize - 1, sentence(error)),
        _ => error.into(),
    }
}

fn solve<T: Amount>(args: &Args, method: Method, problem: &Problem<'_>) -> Result<Answer> {
    let FlowNetwork { supply, tail, head, lower } = problem.network;
    let (supply, lower) = (supply.to_vec::<T>()?, lower.to_vec::<T>()?);
    let (upper, cost) = (problem.upper.to_vec::<T>()?, problem.cost.to_vec::<T>()?);
    let lower = lower.iter().any(|&bound| bound != T::default()).then_some(&lower[..]);
    let (network, prepare_seconds) = timing::timed(|| match problem.first {
        Some(first) => Network::piecewise(&supply, tail, head, lower, first, &upper, &cost, Base::One),
        None => Network::new(&supply, tail, head, lower, Some(&upper), &cost, Base::One),
    });
    let network = network.map_err(|error| blame(problem.network, error))?;
    let network = if args.surplus { network.with_surplus() } else { network };

    let mut work = memory::workspace(flow::workspace(method, &network)?.preferred)?;
    let mut flows = memory::filled(tail.len(), T::default())?;
    let mut potential = memory::filled(supply.len(), Default::default())?;
    let (mut blocking, mut cycle) = (memory::filled(supply.len(), 0)?, memory::filled(supply.len(), 0)?);
    let mut output = Output::new(&mut flows)
        .with_potential(&mut potential)
        .with_blocking_nodes(&mut blocking)
        .with_cycle(&mut cycle);
    let timed = args.common.solve(|control| {
        let mut options = Options::default();
        options.control = control;
        flow::solve_with(method, &network, None, &mut output, &options, &mut work)
    });
    let (objective, shortfall) = (Value::number(output.objective), Value::number(output.shortfall));
    let mut answer = Answer::new(timed, |error| blame(problem.network, error))?;
    answer.prepare_seconds = prepare_seconds;
    blocking.truncate(answer.report.count);
    cycle.truncate(answer.report.count);
    match answer.status() {
        Status::Optimal => {
            answer.say(format_args!("Cost {objective:#}"));
            answer.set("objective", objective);
            answer.set("potential", List::numbers(potential));
        }
        Status::Infeasible => {
            answer.say(format_args!("{shortfall:#} cannot get out of the nodes {}", preview(&blocking)));
            answer.say("The flow below routes all the rest.");
            answer.set("shortfall", shortfall);
            answer.set("blocking_nodes", List::indices(blocking));
        }
        Status::Unbounded => {
            answer.say(format_args!("The cycle of arcs {} has negative cost and no limit", preview(&cycle)));
            answer.set("cycle", List::indices(cycle));
        }
        _ => return Ok(answer),
    }
    report_flows(&mut answer, problem.network, flows);
    Ok(answer)
}

/// The first entries of a list, for people.
fn preview(list: &[i32]) -> String {
    let shown: Vec<String> = list.iter().take(PREVIEW_ROWS).map(i32::to_string).collect();
    let more = list.len() - shown.len();
    shown.join(", ") + &if more > 0 { format!(" and {more} more") } else { String::new() }
}

/// Every arc goes to `--output` and `--json`; people see those that are in use.
pub(super) fn report_flows<T: Amount>(answer: &mut Answer, network: &FlowNetwork, flows: Vec<T>) {
    let table = |arcs: &[usize]| {
        let pick = |values: &[i32]| List::indices(arcs.iter().map(|&arc| values[arc]).collect());
        Table::of_columns([
            ("arc", List::indices(arcs.iter().map(|&arc| Base::One.index(arc)).collect())),
            ("tail", pick(&network.tail)),
            ("head", pick(&network.head)),
            ("flow", List::numbers(arcs.iter().map(|&arc| flows[arc]).collect())),
        ])
    };
    let mut arcs: Vec<usize> = (0..flows.len()).collect();
    answer.table = Some(table(&arcs));
    arcs.retain(|&arc| flows[arc] != T::default());
    answer.say(format_args!("{} of {} arcs carry flow", arcs.len(), flows.len()));
    answer.show(&table(&arcs), PREVIEW_ROWS);
    answer.set("flow", List::numbers(flows));
}
