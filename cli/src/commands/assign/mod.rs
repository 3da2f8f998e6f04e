//! `netstar assign`.

pub mod table;

use netstar::assignment::{self, Options, Output};
use netstar::{Method, Number, Status};

use crate::answer::{Answer, List, PREVIEW_ROWS, Table, Value};
use crate::failure::Result;
use crate::numbers::{Entry, Numbers};
use crate::options::Common;
use crate::read::{self, AssignmentProblem, MatrixOptions};
use crate::{memory, timing};
use table::{CostTable, some_of};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    pub common: Common,
    /// Seek the greatest total
    #[arg(long)]
    maximize: bool,
    /// Let any row stay unassigned, adding C to the total
    #[arg(long, value_name = "C", allow_hyphen_values = true)]
    unassigned_cost: Option<Entry>,
    #[command(flatten)]
    matrix: MatrixOptions,
}

pub fn run(args: &Args) -> Result<Answer> {
    let method = args.common.method(&assignment::METHODS[1..])?;
    let table = match read::assignment(&args.common.input()?.with_matrix_options(&args.matrix))? {
        AssignmentProblem::Dense(matrix) => CostTable::dense(matrix),
        AssignmentProblem::Sparse(file) => {
            CostTable::sparse((file.rows, file.columns), &file.row, &file.column, &file.cost).0
        }
    };
    let gate = Numbers::from_option("--unassigned-cost", args.unassigned_cost);
    crate::types::narrowest!(
        args.common,
        [&table.cost, &gate],
        [i32, i64, f32, f64],
        solve(args, method, &table, &gate)
    )
}

fn solve<T: Number>(args: &Args, method: Method, table: &CostTable, gate: &Numbers) -> Result<Answer> {
    let (cost, gate) = (table.cost.to_vec::<T>()?, gate.to_vec::<T>()?.pop());
    let (costs, prepare_seconds) = timing::timed(|| table.view(&cost));
    let (costs, rows, columns) = (costs?, table.rows.count(), table.columns.count());
    let mut work = memory::workspace(assignment::workspace(method, &costs)?.preferred)?;
    let (mut column_of_row, mut row_of_column) = (memory::filled(rows, 0)?, memory::filled(columns, 0)?);
    let mut blocking = memory::filled(rows, 0)?;
    let mut row_potential = memory::filled(rows, Default::default())?;
    let mut column_potential = memory::filled(columns, Default::default())?;
    let mut output =
        Output::new(&mut column_of_row).with_row_of_column(&mut row_of_column).with_blocking_rows(&mut blocking);
    let run = |output: &mut Output<'_, T>, work: &mut [u8]| {
        args.common.solve(|control| {
            let mut options = Options::default();
            (options.control, options.maximize, options.unassigned_cost) = (control, args.maximize, gate);
            assignment::solve_with(method, &costs, output, &options, work)
        })
    };
    output = output.with_potentials(&mut row_potential, &mut column_potential);
    let mut answer = Answer::new(run(&mut output, &mut work), |error| table.blame(error))?;
    // The pairs and their total are still an answer if only the potentials overflow.
    let has_potentials = answer.status() != Status::Overflow;
    if !has_potentials {
        (output.row_potential, output.column_potential) = (None, None);
        answer = Answer::new(run(&mut output, &mut work), |error| table.blame(error))?;
    }
    answer.prepare_seconds = prepare_seconds;
    let objective = Value::number(output.objective);
    let pairs = column_of_row.iter().filter(|&&column| column != 0).count();
    match answer.status() {
        Status::Optimal => {
            answer.say(format_args!("Total {objective:#}, with {pairs} of {rows} rows assigned"));
            answer.set("objective", objective);
            if has_potentials {
                answer.set("row_potential", List::numbers(row_potential));
                answer.set("column_potential", List::numbers(column_potential));
            }
        }
        Status::Infeasible => {
            blocking.truncate(answer.report.count);
            let (names, shared) = (some_of(&table.rows, &blocking), blocking.len() - (rows - pairs));
            answer.say(format_args!("These rows have only {shared} of the columns between them: {names}"));
            answer.say(format_args!("A largest matching assigns {pairs} of {rows} rows"));
            answer.set("blocking_rows", List::nodes(&table.rows, blocking));
        }
        _ => return Ok(answer),
    }
    let paid = |row: usize| {
        let entries = table.entries(row).into_iter().filter(|entry| entry.1 == column_of_row[row]);
        let costs = entries.map(|entry| cost[entry.0]).filter(|&cost| cost < T::INF);
        costs
            .reduce(|best, cost| if (cost > best) == args.maximize { cost } else { best })
            .map_or(Value::None, Value::number)
    };
    let paid: List = (0..rows).map(paid).collect();
    let partners = List::nodes(&table.columns, column_of_row);
    let listing =
        Table::of_columns([("row", List::all_nodes(&table.rows)), ("column", partners.clone()), ("cost", paid)]);
    answer.show(&listing, PREVIEW_ROWS);
    answer.table = Some(listing);
    answer.set("column_of_row", partners);
    answer.set("row_of_column", List::nodes(&table.rows, row_of_column));
    answer.set("rows", List::all_nodes(&table.rows));
    answer.set("columns", List::all_nodes(&table.columns));
    Ok(answer)
}
