//! The readers. Each tells its formats apart by content and returns plain arrays that count from 1.

mod bounds;
mod columns;
mod decimal;
mod demands;
mod dimacs;
mod edges;
mod input;
mod labels;
mod matrix;
mod problems;
mod records;
mod tntp;

pub use bounds::bounds;
pub use input::{Input, MatrixOptions, ReadOptions};
pub use problems::*;

use crate::failure::{Failure, Result};
use crate::nodes::Nodes;
use dimacs::Dimacs;

/// How to take a network from a file.
#[derive(clap::Args, Clone, Debug, Default)]
pub struct NetworkOptions {
    /// Every arc also runs the other way
    #[arg(long, help_heading = "Reading")]
    pub undirected: bool,
    /// The column of the lengths, by name or by number from 1 (TNTP and edge lists)
    #[arg(long, value_name = "COLUMN", help_heading = "Reading")]
    pub length: Option<String>,
    /// The column of the nodes that arcs leave
    #[arg(long, value_name = "COLUMN", help_heading = "Reading")]
    pub tail: Option<String>,
    /// The column of the nodes that arcs enter
    #[arg(long, value_name = "COLUMN", help_heading = "Reading")]
    pub head: Option<String>,
}

/// A network for paths: DIMACS `p sp`, TNTP or an edge list.
pub fn network(input: &Input, options: &NetworkOptions) -> Result<Network> {
    let network = match Dimacs::find(input)? {
        Some(_) if options.length.is_some() || options.tail.is_some() || options.head.is_some() => {
            return Err(input.fail("a DIMACS file has no columns for --length, --tail or --head to choose from"));
        }
        Some(file) => dimacs::paths::network(file.of_kind(&["sp"])?)?,
        None if tntp::is_tntp(input) => tntp::read(input, options)?,
        None => edges::read(input, options)?,
    };
    Ok(if options.undirected { network.in_both_directions() } else { network })
}

/// The sources of a DIMACS `.ss` file, as nodes of the network.
pub fn sources(input: &Input, nodes: &Nodes) -> Result<Vec<i32>> {
    dimacs::paths::sources(Dimacs::expect(input, "aux sp ss")?, nodes)
}

/// The sources and targets of a DIMACS `.p2p` file, as nodes of the network.
pub fn pairs(input: &Input, nodes: &Nodes) -> Result<Vec<(i32, i32)>> {
    dimacs::paths::pairs(Dimacs::expect(input, "aux sp p2p")?, nodes)
}

/// The position of every node of the network, from a DIMACS `.co` file.
pub fn coordinates(input: &Input, nodes: &Nodes) -> Result<Coordinates> {
    dimacs::paths::coordinates(Dimacs::expect(input, "aux sp co")?, nodes)
}

/// DIMACS `p asn`, or a matrix in CSV or OR-Library form.
pub fn assignment(input: &Input) -> Result<AssignmentProblem> {
    match Dimacs::find(input)? {
        Some(file) => dimacs::assignment::read(file.of_kind(&["asn"])?).map(AssignmentProblem::Sparse),
        None => matrix::read(not_tntp(input)?).map(AssignmentProblem::Dense),
    }
}

/// `p min`, `p pwl`, `p gen`, or a cost matrix with a last column of supplies and a last row of demands.
pub fn flow(input: &Input) -> Result<FlowProblem> {
    let Some(file) = Dimacs::find(input)? else {
        return matrix::tableau(not_tntp(input)?).map(FlowProblem::Transportation);
    };
    let file = file.of_kind(&["min", "pwl", "gen"])?;
    match file.kind {
        "min" => dimacs::flows::linear(file).map(FlowProblem::Linear),
        "pwl" => dimacs::flows::piecewise(file).map(FlowProblem::Piecewise),
        _ => dimacs::flows::generalized(file).map(FlowProblem::Generalized),
    }
}

/// A cost matrix, with supplies and demands from files of their own, each read row by row.
pub fn transportation(cost: &Input, supply: &Input, demand: &Input) -> Result<Transportation> {
    if Dimacs::find(cost)?.is_some() {
        return Err(cost.fail("--supply and --demand go with a cost matrix, but this is a DIMACS file"));
    }
    let cost = matrix::read(cost)?;
    let supply = matrix::vector(supply, "supply", &cost.rows, "rows")?;
    let demand = matrix::vector(demand, "demand", &cost.columns, "columns")?;
    Ok(Transportation { cost, supply, demand })
}

/// `p mcf`, or three counts followed by arcs and origin-destination demands.
pub fn multiflow(input: &Input) -> Result<MultiflowProblem> {
    match Dimacs::find(input)? {
        Some(file) => dimacs::commodities::read(file.of_kind(&["mcf"])?),
        None => demands::read(not_tntp(input)?),
    }
}

fn not_tntp(input: &Input) -> Result<&Input> {
    let cause = "this is a TNTP network, which only the path commands read";
    if tntp::is_tntp(input) { Err(Failure::in_file(&input.name, cause)) } else { Ok(input) }
}
