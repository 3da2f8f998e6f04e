//! `netstar flow`: hands the file to the solver of its model.

mod generalized;
mod linear;
mod transportation;

use std::path::PathBuf;

use netstar::Method;

use crate::answer::Answer;
use crate::failure::Result;
use crate::options::Common;
use crate::read::{self, FlowProblem, MatrixOptions};

const METHODS: &[Method] = &[Method::Simplex, Method::Ssp];

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    pub common: Common,
    /// Supplies are upper limits: a source may send less
    #[arg(long)]
    surplus: bool,
    /// The supplies of the rows, when FILE is a bare cost matrix
    #[arg(long, value_name = "F", requires = "demand")]
    supply: Option<PathBuf>,
    /// The demands of the columns, when FILE is a bare cost matrix
    #[arg(long, value_name = "F", requires = "supply")]
    demand: Option<PathBuf>,
    #[command(flatten)]
    matrix: MatrixOptions,
}

pub fn run(args: &Args) -> Result<Answer> {
    let common = &args.common;
    let by_paths = !matches!(common.method(METHODS)?, Method::Auto | Method::Simplex);
    let input = common.input()?.with_matrix_options(&args.matrix);
    let problem = match (&args.supply, &args.demand) {
        (Some(supply), Some(demand)) => {
            FlowProblem::Transportation(read::transportation(&input, &common.open(supply)?, &common.open(demand)?)?)
        }
        _ => read::flow(&input)?,
    };
    drop(input);
    match &problem {
        FlowProblem::Linear(problem) if by_paths => transportation::run_network(args, problem),
        FlowProblem::Linear(problem) => linear::run(args, problem),
        FlowProblem::Piecewise(problem) => linear::run_piecewise(args, problem),
        FlowProblem::Generalized(problem) => generalized::run(args, problem),
        FlowProblem::Transportation(problem) => transportation::run_matrix(args, problem),
    }
}
