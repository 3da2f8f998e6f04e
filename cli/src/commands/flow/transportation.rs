//! `netstar flow` on a cost matrix, or by successive shortest paths on a bipartite `p min` file.

use netstar::assignment::transport::{self, Options, Output, Problem};
use netstar::flow::Amount;
use netstar::{Base, Fault, Method, Status};

use super::Args;
use crate::answer::{Answer, List, PREVIEW_ROWS, Table, Value};
use crate::commands::assign::table::{CostTable, some_of};
use crate::failure::{Failure, Result};
use crate::nodes::Nodes;
use crate::numbers::Numbers;
use crate::read::{LinearFlow, Transportation};
use crate::{memory, timing};

/// Either kind of file.
struct Tableau<'a> {
    table: CostTable,
    supply: Numbers,
    demand: Numbers,
    network: Option<Bipartite<'a>>,
}

/// How a `p min` file maps to rows and columns. Its demands are negative.
struct Bipartite<'a> {
    file: &'a LinearFlow,
    /// The arc of each entry.
    order: Vec<usize>,
    capacity: Numbers,
    /// The nodes of the rows and then of the columns, from 0.
    nodes: Vec<usize>,
}

pub fn run_matrix(args: &Args, problem: &Transportation) -> Result<Answer> {
    let Transportation { cost, supply, demand } = problem.clone();
    run(args, &Tableau { table: CostTable::dense(cost), supply, demand, network: None })
}

pub fn run_network(args: &Args, file: &LinearFlow) -> Result<Answer> {
    let network = &file.network;
    let supply: Vec<f64> = network.supply.iter().map(|supply| supply.to_f64()).collect();
    let mut is_origin: Vec<bool> = supply.iter().map(|&supply| supply > 0.0).collect();
    network.tail.iter().for_each(|&tail| is_origin[tail as usize - 1] = supply[tail as usize - 1] >= 0.0);
    for (arc, (&tail, &head)) in network.tail.iter().zip(&network.head).enumerate() {
        if !is_origin[tail as usize - 1] || is_origin[head as usize - 1] {
            return Err(file.cost.places.fail(arc, Fault::NotBipartite));
        }
        if network.lower.get(arc).to_f64() != 0.0 {
            return Err(file.cost.places.fail(arc, "this method takes no lower bounds; leave out --method"));
        }
    }
    let (origins, destinations): (Vec<usize>, Vec<usize>) = (0..supply.len()).partition(|&node| is_origin[node]);
    let mut index = vec![0; supply.len()];
    for side in [&origins, &destinations] {
        side.iter().enumerate().for_each(|(place, &node)| index[node] = Base::One.index(place));
    }
    let [row, column] =
        [&network.tail, &network.head].map(|ends| ends.iter().map(|&end| index[end as usize - 1]).collect::<Vec<_>>());
    let labels = |side: &[usize]| Nodes::Numbered(side.iter().map(|&node| node as i64 + 1).collect());
    let (table, order) = CostTable::sparse((labels(&origins), labels(&destinations)), &row, &column, &file.cost);
    let [supply, demand] = [&origins, &destinations].map(|side| network.supply.select(side.iter().copied()));
    let (capacity, nodes) = (file.upper.select(order.iter().copied()), [origins, destinations].concat());
    run(args, &Tableau { table, supply, demand, network: Some(Bipartite { file, order, capacity, nodes }) })
}

fn run(args: &Args, tableau: &Tableau<'_>) -> Result<Answer> {
    let method = args.common.method(&[Method::Ssp])?;
    let mut data = vec![&tableau.table.cost, &tableau.supply, &tableau.demand];
    data.extend(tableau.network.as_ref().map(|network| &network.capacity));
    crate::types::narrowest!(args.common, data, [i32, i64, f64], solve(args, method, tableau))
}

fn solve<T: Amount>(args: &Args, method: Method, tableau: &Tableau<'_>) -> Result<Answer> {
    let Tableau { table, network, .. } = tableau;
    let (cost, supply, mut demand) =
        (table.cost.to_vec::<T>()?, tableau.supply.to_vec()?, tableau.demand.to_vec::<T>()?);
    let capacity = network.as_ref().map(|network| network.capacity.to_vec::<T>()).transpose()?;
    let mut places =
        vec![("cost", &table.cost.places), ("supply", &tableau.supply.places), ("demand", &tableau.demand.places)];
    if let Some(network) = network {
        demand.iter_mut().for_each(|demand| *demand = T::ZERO.wrapping_minus(*demand));
        places.push(("capacity", &network.capacity.places));
    }
    let blame = |error| Failure::blame(error, &places);
    let (checked, prepare_seconds) = timing::timed(|| -> Result<_> {
        let costs = table.view(&cost)?;
        Ok((costs, Problem::new(&costs, &supply, &demand, capacity.as_deref()).map_err(blame)?))
    });
    let (costs, problem) = checked?;
    let mut work = memory::workspace(transport::workspace(method, &costs)?.preferred)?;
    let (mut flow, mut blocking) = (memory::filled(cost.len(), T::ZERO)?, memory::filled(demand.len(), 0)?);
    let mut potential = memory::filled(supply.len() + demand.len(), Default::default())?;
    let (rows, columns) = potential.split_at_mut(supply.len());
    let mut output = Output::new(&mut flow).with_potentials(rows, columns).with_blocking_columns(&mut blocking);
    let timed = args.common.solve(|control| {
        let mut options = Options::default();
        (options.control, options.surplus) = (control, args.surplus);
        transport::solve_with(method, &problem, &mut output, &options, &mut work)
    });
    let objective = Value::number(output.objective);
    let mut answer = Answer::new(timed, blame)?;
    answer.prepare_seconds = prepare_seconds;
    match answer.status() {
        Status::Optimal => {
            answer.say(format_args!("Cost {objective:#}"));
            answer.set("objective", objective);
            // As for any network, an arc's reduced cost adds its tail's potential and takes away its head's.
            let mut by_node: Vec<Value> = potential.into_iter().map(Value::number).collect();
            by_node[..supply.len()].iter_mut().for_each(negate);
            if let Some(network) = network {
                by_node = placed(by_node, &network.nodes);
            }
            answer.set("potential", by_node.into_iter().collect::<List>());
        }
        Status::Infeasible => {
            blocking.truncate(answer.report.count);
            answer.say(format_args!(
                "These destinations need more than can reach them: {}",
                some_of(&table.columns, &blocking)
            ));
            answer.say("The flow below sends as much as possible.");
            answer.set("blocking_destinations", List::nodes(&table.columns, blocking));
        }
        _ => return Ok(answer),
    }
    report_flow(&mut answer, tableau, flow);
    Ok(answer)
}

fn negate(value: &mut Value) {
    match value {
        Value::Integer(value) => *value = -*value,
        Value::Real(value) => *value = 0.0 - *value,
        _ => {}
    }
}

/// Each value moved to its place.
fn placed<V: Clone>(values: Vec<V>, places: &[usize]) -> Vec<V> {
    let mut moved = values.clone();
    values.into_iter().zip(places).for_each(|(value, &place)| moved[place] = value);
    moved
}

/// People see the pairs in use. So does `--output` for a matrix; for a network it lists every arc.
fn report_flow<T: Amount>(answer: &mut Answer, tableau: &Tableau<'_>, flow: Vec<T>) {
    let table = &tableau.table;
    let (mut origins, mut destinations, mut amounts) = (Vec::new(), Vec::new(), Vec::new());
    for row in 0..table.rows.count() {
        for (entry, column) in table.entries(row).into_iter().filter(|entry| flow[entry.0] != T::ZERO) {
            origins.push(Base::One.index(row));
            destinations.push(column);
            amounts.push(flow[entry]);
        }
    }
    let used = Table::of_columns([
        ("origin", List::nodes(&table.rows, origins)),
        ("destination", List::nodes(&table.columns, destinations)),
        ("flow", List::numbers(amounts)),
    ]);
    answer.show(&used, PREVIEW_ROWS);
    if let Some(Bipartite { file, order, .. }) = &tableau.network {
        let flow = List::numbers(placed(flow, order));
        let [tail, head] = [&file.network.tail, &file.network.head].map(|ends| List::indices(ends.clone()));
        let arcs = List::counting(order.len());
        answer.table = Some(Table::of_columns([("arc", arcs), ("tail", tail), ("head", head), ("flow", flow.clone())]));
        answer.set("flow", flow);
    } else {
        let rows = flow.chunks(table.columns.count().max(1)).map(|row| Value::from(List::numbers(row.to_vec())));
        answer.table = Some(used);
        answer.set("flow", rows.collect::<List>());
        answer.set("rows", List::all_nodes(&table.rows));
        answer.set("columns", List::all_nodes(&table.columns));
    }
}
