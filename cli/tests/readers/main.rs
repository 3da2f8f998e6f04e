//! Every reader on good files, on the same files as people save them, and on bad ones.

mod dimacs;
mod edges;
mod matrices;
mod saved;
mod text;
mod tntp;

use clap::Parser;
use netstar_cli::failure::Result;
use netstar_cli::nodes::Nodes;
use netstar_cli::numbers::Numbers;
use netstar_cli::read::{self, *};

#[derive(Parser)]
struct Options {
    #[command(flatten)]
    reading: ReadOptions,
    #[command(flatten)]
    network: NetworkOptions,
    #[command(flatten)]
    matrix: MatrixOptions,
}

/// Reads a file and spells out all that it holds.
type Reader = fn(&Input, &NetworkOptions) -> Result<String>;

fn run(reader: Reader, content: impl AsRef<[u8]>, options: &str) -> Result<String> {
    let options = Options::parse_from(["netstar"].into_iter().chain(options.split_whitespace()));
    let input = Input::from_bytes("file", content.as_ref().to_vec(), &options.reading)?;
    reader(&input.with_matrix_options(&options.matrix), &options.network)
}

#[track_caller]
fn reads(reader: Reader, content: impl AsRef<[u8]>, options: &str, expected: &str) {
    let text = String::from_utf8_lossy(content.as_ref());
    assert_eq!(run(reader, &content, options).as_deref(), Ok(expected), "{text:?}");
}

/// Expects a refusal that names the file and the line, and has these words.
#[track_caller]
fn refuses(reader: Reader, content: impl AsRef<[u8]>, line: u32, words: &str) {
    let text = String::from_utf8_lossy(content.as_ref());
    let message = run(reader, &content, "").expect_err(&text).to_string();
    assert!(message.starts_with(&format!("file: line {line}: ")) && message.contains(words), "{text:?}: {message}");
}

fn spaced(items: impl Iterator<Item = impl ToString>) -> String {
    items.map(|item| item.to_string()).collect::<Vec<_>>().join(" ")
}

fn labels(nodes: &Nodes) -> String {
    spaced((1..=nodes.count() as i32).map(|node| nodes.label(node)))
}

/// Each arc as `tail>head:value:value`.
fn arcs(tail: &[i32], head: &[i32], label: [&Nodes; 2], columns: &[&Numbers]) -> String {
    spaced((0..tail.len()).map(|arc| {
        let values: String = columns.iter().map(|column| [":".into(), column.get(arc).to_string()].concat()).collect();
        format!("{}>{}{values}", label[0].label(tail[arc]), label[1].label(head[arc]))
    }))
}

const BY_NUMBER: [&Nodes; 2] = [&Nodes::Counted(0); 2];

fn network(input: &Input, options: &NetworkOptions) -> Result<String> {
    let Network { nodes, tail, head, length, no_transit, .. } = read::network(input, options)?;
    let zones = no_transit.map(|flags| format!(" | {}", spaced(flags.iter()))).unwrap_or_default();
    Ok(format!("{} | {}{zones}", labels(&nodes), arcs(&tail, &head, [&nodes; 2], &[&length])))
}

fn matrix(matrix: &Matrix) -> String {
    format!("{} | {} | {}", labels(&matrix.rows), labels(&matrix.columns), spaced(matrix.cost.iter()))
}

fn assignment(input: &Input, _: &NetworkOptions) -> Result<String> {
    Ok(match read::assignment(input)? {
        AssignmentProblem::Dense(dense) => matrix(&dense),
        AssignmentProblem::Sparse(SparseAssignment { rows, columns, row, column, cost }) => {
            format!("{} | {} | {}", labels(&rows), labels(&columns), arcs(&row, &column, [&rows, &columns], &[&cost]))
        }
    })
}

fn flow(input: &Input, _: &NetworkOptions) -> Result<String> {
    let common = |network: &FlowNetwork, columns: &[&Numbers]| {
        let columns = [&[&network.lower], columns].concat();
        format!("{} | {}", spaced(network.supply.iter()), arcs(&network.tail, &network.head, BY_NUMBER, &columns))
    };
    Ok(match read::flow(input)? {
        FlowProblem::Linear(linear) => common(&linear.network, &[&linear.upper, &linear.cost]),
        FlowProblem::Generalized(GeneralizedFlow { linear, gain }) => {
            common(&linear.network, &[&linear.upper, &linear.cost, &gain])
        }
        FlowProblem::Piecewise(PiecewiseFlow { network, first, upto, cost }) => {
            [common(&network, &[]), spaced(first.iter()), spaced(upto.iter()), spaced(cost.iter())].join(" | ")
        }
        FlowProblem::Transportation(Transportation { cost, supply, demand }) => {
            [matrix(&cost), spaced(supply.iter()), spaced(demand.iter())].join(" | ")
        }
    })
}

fn multiflow(input: &Input, _: &NetworkOptions) -> Result<String> {
    let MultiflowProblem { nodes, tail, head, capacity, cost, commodities } = read::multiflow(input)?;
    let keyed = |keys: &[(i32, i32)], columns: &[&Numbers]| {
        let (commodity, index): (Vec<_>, Vec<_>) = keys.iter().copied().unzip();
        arcs(&commodity, &index, BY_NUMBER, columns)
    };
    let commodities = match commodities {
        Commodities::Demands(Demands { origin, destination, demand }) => {
            arcs(&origin, &destination, BY_NUMBER, &[&demand])
        }
        Commodities::Supplies(Supplies { count, supply_at, supply, own_at, own_capacity, own_cost }) => {
            format!("{count} | {} | {}", keyed(&supply_at, &[&supply]), keyed(&own_at, &[&own_capacity, &own_cost]))
        }
    };
    Ok(format!("{nodes} | {} | {commodities}", arcs(&tail, &head, BY_NUMBER, &[&capacity, &cost])))
}

fn sources(input: &Input, _: &NetworkOptions) -> Result<String> {
    read::sources(input, &Nodes::Counted(3)).map(|sources| format!("{sources:?}"))
}

fn pairs(input: &Input, _: &NetworkOptions) -> Result<String> {
    read::pairs(input, &Nodes::Counted(3)).map(|pairs| format!("{pairs:?}"))
}

fn coordinates(input: &Input, _: &NetworkOptions) -> Result<String> {
    read::coordinates(input, &Nodes::Counted(2)).map(|Coordinates { x, y }| format!("{x:?} {y:?}"))
}
