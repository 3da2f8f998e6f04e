//! `netstar multiflow`.

use std::rc::Rc;

use netstar::multiflow::{self, Network, Options, Output};
use netstar::{Base, Error, Method, Status};

use crate::answer::{Answer, List, PREVIEW_ROWS, Table, Value};
use crate::failure::{Failure, Result};
use crate::options::Common;
use crate::read::{self, Commodities, MultiflowProblem, Supplies};
use crate::timing::{self, Timed};
use crate::{memory, types};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    pub common: Common,
    /// Also give each commodity's flow on each arc
    #[arg(long)]
    by_commodity: bool,
    /// The capacity that a unit of each commodity takes [default: 1 each]
    #[arg(long, value_name = "W1,W2,...", value_delimiter = ',', allow_negative_numbers = true)]
    weights: Option<Vec<f64>>,
    /// Accept a flow whose cost is within this share of its bound [default: the optimum; 0.005 for resource]
    #[arg(long, value_name = "SHARE", allow_negative_numbers = true)]
    gap: Option<f64>,
}

pub fn run(args: &Args) -> Result<Answer> {
    let method = args.common.method(&[Method::Partition, Method::Price, Method::Resource])?;
    let problem = read::multiflow(&args.common.input()?)?;
    types::solve_in_narrowest(&args.common, &[], &[("f64", &|| solve(args, &problem, method))])
}

/// The file's numbers as the solver takes them.
#[derive(Default)]
struct Arrays {
    cost: Vec<f64>,
    capacity: Vec<f64>,
    /// The demands, or the table of supplies.
    amount: Vec<f64>,
    /// The tables of costs and of upper bounds, if the file has `x` lines.
    own: Option<(Vec<f64>, Vec<f64>)>,
}

impl Arrays {
    fn new(problem: &MultiflowProblem) -> Result<Self> {
        let arrays = Self { cost: problem.cost.to_vec()?, capacity: problem.capacity.to_vec()?, ..Self::default() };
        match &problem.commodities {
            Commodities::Demands(demands) => Ok(Self { amount: demands.demand.to_vec()?, ..arrays }),
            Commodities::Supplies(supplies) => arrays.with_supplies(problem.nodes, supplies),
        }
    }

    fn with_supplies(mut self, nodes: usize, supplies: &Supplies) -> Result<Self> {
        let (count, arcs) = (supplies.count, self.cost.len());
        self.amount = memory::filled(count.saturating_mul(nodes), 0.0)?;
        scatter(&mut self.amount, nodes, &supplies.supply_at, &supplies.supply.to_vec()?);
        if !supplies.own_at.is_empty() {
            let table = || memory::filled(count.saturating_mul(arcs), f64::INFINITY);
            let (mut cost, mut upper) = (table()?, table()?);
            cost.chunks_mut(arcs).for_each(|row| row.copy_from_slice(&self.cost));
            scatter(&mut cost, arcs, &supplies.own_at, &supplies.own_cost.to_vec()?);
            scatter(&mut upper, arcs, &supplies.own_at, &supplies.own_capacity.to_vec()?);
            self.own = Some((cost, upper));
        }
        Ok(self)
    }

    fn network<'a>(&'a self, problem: &'a MultiflowProblem, weight: Option<&'a [f64]>) -> netstar::Result<Network<'a>> {
        let network =
            Network::new(problem.nodes, &problem.tail, &problem.head, &self.cost, Some(&self.capacity), Base::One)?;
        match &problem.commodities {
            Commodities::Demands(demands) => {
                network.with_demands(&demands.origin, &demands.destination, &self.amount, weight)
            }
            Commodities::Supplies(Supplies { count, .. }) => {
                let mut supplies = multiflow::Supplies::new(&self.amount);
                (supplies.cost, supplies.upper) =
                    self.own.as_ref().map(|(cost, upper)| (&cost[..], &upper[..])).unzip();
                network.with_supplies(*count, supplies, weight)
            }
        }
    }
}

/// Puts each value at its row and column, which count from 1.
fn scatter(table: &mut [f64], width: usize, places: &[(i32, i32)], values: &[f64]) {
    for (&(row, column), &value) in places.iter().zip(values) {
        table[Base::One.position(row) * width + Base::One.position(column)] = value;
    }
}

/// Finds the line or the option that a refusal is about.
fn blame(problem: &MultiflowProblem, error: Error) -> Failure {
    let entry = error.element().zip(error.column());
    let line = |places: &[(i32, i32)]| places.iter().position(|&place| Some(place) == entry);
    let found = match (&problem.commodities, error.argument()) {
        (_, "weight") => return Failure::new(format_args!("--weights: {error}")),
        (_, "gap") => return Failure::new(format_args!("--{error}")),
        (Commodities::Demands(demands), "demand") => {
            return Failure::blame(error, &[("demand", &demands.demand.places)]);
        }
        (Commodities::Supplies(supplies), "supply") => line(&supplies.supply_at).zip(Some(&supplies.supply)),
        (Commodities::Supplies(supplies), "own_cost") => line(&supplies.own_at).zip(Some(&supplies.own_cost)),
        (Commodities::Supplies(supplies), "upper") => line(&supplies.own_at).zip(Some(&supplies.own_capacity)),
        _ => None,
    };
    match found {
        Some((position, numbers)) => numbers.places.blame(position, error),
        None => Failure::blame(error, &[("cost", &problem.cost.places), ("capacity", &problem.capacity.places)]),
    }
}

fn solve(args: &Args, problem: &MultiflowProblem, method: Method) -> Result<Answer> {
    let arrays = Arrays::new(problem)?;
    let (network, prepare_seconds) = timing::timed(|| arrays.network(problem, args.weights.as_deref()));
    let network = match network {
        Ok(network) => network,
        Err(error) => {
            let mut answer = Answer::new(Timed { outcome: Err(error), seconds: 0.0 }, |error| blame(problem, error))?;
            error.element().into_iter().for_each(|commodity| answer.set("commodity", Value::index(commodity)));
            return Ok(answer);
        }
    };
    let arcs = network.arcs();
    let (mut arc_flow, mut price) = (memory::filled(arcs, 0.0)?, memory::filled(arcs, 0.0)?);
    let mut flow = memory::filled(if args.by_commodity { network.commodities().saturating_mul(arcs) } else { 0 }, 0.0)?;
    let mut cycle = memory::filled(network.nodes(), 0)?;
    let mut output = Output::new(&mut arc_flow);
    (output.price, output.cycle) = (Some(&mut price[..]), Some(&mut cycle[..]));
    output.flow = args.by_commodity.then_some(&mut flow[..]);

    let mut size = multiflow::workspace(method, &network)?.preferred;
    let timed = loop {
        let mut work = memory::workspace(size)?;
        let timed = args.common.solve(|control| {
            let mut options = Options::default();
            (options.control, options.gap) = (control, args.gap.unwrap_or(0.0));
            multiflow::solve_with(method, &network, &mut output, &options, &mut work)
        });
        match timed.outcome.err().and_then(|error| error.needed()) {
            Some(needed) => size = needed,
            None => break timed,
        }
    };
    let (objective, lower_bound) = (output.objective, output.lower_bound);
    let commodity = timed.outcome.err().and_then(|error| error.element());
    let mut answer = Answer::new(timed, |error| blame(problem, error))?;
    answer.prepare_seconds = prepare_seconds;
    commodity.into_iter().for_each(|commodity| answer.set("commodity", Value::index(commodity)));
    match (answer.status(), commodity) {
        (Status::Optimal | Status::Feasible, _) => {
            answer.set("objective", Value::number(objective));
            answer.set("lower_bound", Value::number(lower_bound));
            answer.say(format!("Cost {:#}, lower bound {:#}", Value::number(objective), Value::number(lower_bound)));
        }
        (Status::Infeasible, None) => {
            answer.say("At these prices the commodities need more than all the capacity is worth.")
        }
        (Status::Infeasible, Some(commodity)) => {
            answer.message = Some(format!("commodity {commodity} cannot be routed, even alone"));
            return Ok(answer);
        }
        (Status::Unbounded, _) => {
            cycle.truncate(answer.report.count);
            answer.set("cycle", List::indices(cycle));
        }
        (Status::LimitReached, _) if args.common.step_limit.is_none() => {
            answer.message = Some("the method found no feasible flow; --method price will settle it".into());
            return Ok(answer);
        }
        _ => return Ok(answer),
    }
    let by_commodity = args.by_commodity.then(|| (network.commodities(), Rc::new(flow)));
    describe_arcs(&mut answer, problem, [arc_flow, price].map(List::numbers), by_commodity);
    Ok(answer)
}

fn describe_arcs(
    answer: &mut Answer,
    problem: &MultiflowProblem,
    [arc_flow, price]: [List; 2],
    by_commodity: Option<(usize, Rc<Vec<f64>>)>,
) {
    const NAMES: [&str; 6] = ["arc", "tail", "head", "capacity", "flow", "price"];
    let arcs = problem.tail.len();
    answer.set("arc_flow", arc_flow.clone());
    answer.set("price", price.clone());
    let (commodities, flow) = by_commodity.clone().unwrap_or_default();
    let of_commodity = move |commodity: usize| {
        let flow = Rc::clone(&flow);
        List::new(arcs, move |arc| Value::number(flow[commodity * arcs + arc]))
    };
    let ends = [&problem.tail, &problem.head].map(|nodes| List::indices(nodes.clone()));
    let mut columns = vec![List::counting(arcs)];
    columns.extend(ends.into_iter().chain([List::entries(&problem.capacity), arc_flow, price]));
    columns.extend((0..commodities).map(&of_commodity));
    if by_commodity.is_some() {
        answer.set("flow", List::new(commodities, move |commodity| of_commodity(commodity).into()));
    }
    let name = |column: usize| match NAMES.get(column) {
        Some(&name) => name.into(),
        None => format!("flow_{}", column - NAMES.len() + 1).as_str().into(),
    };
    let table = Table::new(List::new(columns.len(), name), arcs, move |arc, column| columns[column].get(arc));
    answer.show(&table, PREVIEW_ROWS);
    answer.table = Some(table);
}
