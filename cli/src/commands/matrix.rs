//! `netstar matrix`.

use std::path::PathBuf;

use netstar::graph::Direction;
use netstar::matrix::{self, Analysis, Index, Options, Output, Plan};
use netstar::worker::Worker;
use netstar::{Control, Graph, Layout, Method, Number, Report, Status};

use crate::answer::{Answer, List, PREVIEW_ROWS, Table, Value};
use crate::failure::{Failure, Result};
use crate::memory;
use crate::options::Common;
use crate::read::{self, Network, NetworkOptions};
use crate::star::Star;
use crate::timing::{Timed, timed};

/// A summary shows no wider matrix.
const PREVIEW_COLUMNS: usize = 12;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    pub common: Common,
    #[command(flatten)]
    network: NetworkOptions,
    /// Only the rows of these nodes; repeat it, or separate them with commas
    #[arg(long, value_name = "S", allow_negative_numbers = true, group = "rows")]
    from: Vec<String>,
    /// Only the rows of the nodes in a DIMACS .ss file
    #[arg(long, value_name = "F.ss", group = "rows")]
    sources: Option<PathBuf>,
    /// Only the columns of these nodes; repeat it, or separate them with commas
    #[arg(long, value_name = "T", allow_negative_numbers = true)]
    to: Vec<String>,
    /// Only the rows and columns of the zones: the nodes below a TNTP file's FIRST THRU NODE
    #[arg(long, group = "rows", conflicts_with = "to")]
    zones: bool,
    /// Also give the next node on each path; for the full matrix only
    #[arg(long, conflicts_with_all = ["rows", "to"])]
    next: bool,
    /// The threads that share a table of chosen rows or columns
    #[arg(long, value_name = "N", default_value_t = 1, help_heading = "Solving")]
    #[arg(value_parser = clap::value_parser!(u8).range(1..=2))]
    threads: u8,
}

/// The rows and columns asked for; `None` is every node.
struct Request {
    method: Method,
    sources: Option<Vec<i32>>,
    targets: Option<Vec<i32>>,
}

impl Request {
    fn is_table(&self) -> bool {
        self.sources.is_some() || self.targets.is_some() || self.method == Method::Index
    }
}

pub fn run(args: &Args) -> Result<Answer> {
    let method = args.common.method(&[matrix::METHODS, &[Method::Index]].concat())?;
    let network = args.common.network(&args.network)?;
    let named = |option, values: &[String]| (!values.is_empty()).then(|| network.nodes.all_named_by(option, values));
    let (mut sources, mut targets) = (named("--from", &args.from).transpose()?, named("--to", &args.to).transpose()?);
    if let Some(path) = &args.sources {
        sources = Some(read::sources(&args.common.open(path)?, &network.nodes)?);
    }
    if args.zones {
        let flags = network.no_transit.iter().flatten();
        let zones: Vec<i32> = flags.zip(1..).filter(|flag| *flag.0 != 0).map(|flag| flag.1).collect();
        if zones.is_empty() {
            return Err(Failure::new(
                "--zones: no node is below a FIRST THRU NODE; name the nodes with --from and --to",
            ));
        }
        (sources, targets) = (Some(zones.clone()), Some(zones));
    }
    let request = Request { method, sources, targets };
    if request.is_table() && !matches!(method, Method::Auto | Method::Index) {
        return Err(Failure::new(format_args!("--method {method}: chosen rows or columns take auto or index")));
    }
    if request.is_table() && args.next {
        return Err(Failure::new("--next: the index gives distances only"));
    }
    if !request.is_table() && args.threads > 1 {
        return Err(Failure::new("--threads: only a table of chosen rows or columns uses two threads"));
    }
    crate::types::narrowest!(args.common, [&network.length], [i32, i64, f32, f64], solve(args, &network, &request))
}

fn solve<T: Number>(args: &Args, network: &Network, request: &Request) -> Result<Answer> {
    let nodes = network.nodes.count();
    let [rows, columns] = [&request.sources, &request.targets].map(|ends| ends.as_ref().map_or(nodes, Vec::len));
    // The matrices come first, so that one that will not fit is refused before any work.
    let mut distance = memory::filled(rows.saturating_mul(columns), T::ZERO)?;
    let mut next = memory::filled(if args.next { distance.len() } else { 0 }, 0)?;
    let mut cycle = memory::filled(nodes, 0)?;
    let mut output = Output::new(&mut distance, columns, Layout::RowMajor).with_cycle(&mut cycle);
    output.next_node = args.next.then_some(&mut next[..]);

    let (star, building) = timed(|| Star::<T>::new(network, Direction::Forward, false));
    let star = star?;
    let mut answer = match request.method {
        Method::Nxn | Method::Ihu => by_plan(&args.common, &star, request.method, &mut output),
        _ if request.is_table() => by_table(args, &star, request, [rows, columns], &mut output),
        method => by_method(&args.common, &star, method, &mut output),
    }?;
    answer.prepare_seconds += building;
    answer.set_nodes(&network.nodes);
    if answer.is_solved() {
        describe(&mut answer, network, request, distance, args.next.then_some(next));
    }
    show_cycle(&mut answer, &star, &cycle);
    Ok(answer)
}

pub fn options(control: Control<'_>) -> Options<'_> {
    let mut options = Options::default();
    options.control = control;
    options
}

fn by_method<T: Number>(common: &Common, star: &Star<T>, method: Method, output: &mut Output<T>) -> Result<Answer> {
    let graph = star.graph()?;
    let mut work = memory::workspace(matrix::workspace(method, &graph).map_err(|error| star.blame(error))?.preferred)?;
    let timed = common.solve(|control| matrix::solve_with(method, &graph, output, &options(control), &mut work));
    Answer::new(timed, |error| star.blame(error))
}

/// Analyses once, as preparation, and solves as often as asked.
fn by_plan<T: Number>(common: &Common, star: &Star<T>, method: Method, output: &mut Output<T>) -> Result<Answer> {
    let (graph, blame) = (star.graph()?, |error| star.blame(error));
    let mut work = memory::workspace(Plan::minimum_workspace(graph.nodes(), graph.arcs()))?;
    let analysis = Plan::size(method, &graph, None, &Options::default(), &mut work).map_err(blame)?;
    let (mut buffer, mut room) = (memory::workspace(analysis.size)?, memory::workspace(analysis.workspace.preferred)?);
    let (plan, analysing) = timed(|| Plan::new(method, &graph, &mut buffer, &Options::default(), &mut work));
    let plan = plan.map_err(blame)?;
    let mut answer =
        Answer::new(common.solve(|control| plan.solve(&graph, output, &options(control), &mut room)), blame)?;
    answer.prepare_seconds = analysing;
    show_analysis(&mut answer, &analysis);
    Ok(answer)
}

fn by_table<T: Number>(
    args: &Args,
    star: &Star<T>,
    request: &Request,
    [rows, columns]: [usize; 2],
    output: &mut Output<T>,
) -> Result<Answer> {
    let (graph, blame) = (star.graph()?, |error| star.blame(error));
    let (sources, targets) = (request.sources.as_deref(), request.targets.as_deref());
    let worker = (args.threads > 1).then(Worker::new).transpose().map_err(blame)?;
    let repeat = |table: &mut dyn FnMut(&Options) -> netstar::Result| {
        args.common.solve(|control| {
            let mut options = options(control);
            options.worker = worker.as_ref();
            table(&options)
        })
    };
    if request.method == Method::Index {
        return with_index(&args.common, star, |index, graph, size, _| {
            // A list longer than the nodes, which has repeats, needs four more bytes an entry.
            let mut work = memory::workspace(size + 4 * rows.max(columns))?;
            Ok(repeat(&mut |options| index.table(graph, sources, targets, output, options, &mut work)))
        });
    }
    let mut work = memory::workspace(matrix::table_workspace(&graph, rows, columns).preferred)?;
    Answer::new(repeat(&mut |options| matrix::table(&graph, sources, targets, output, options, &mut work)), blame)
}

/// Builds an index, as preparation, and gives it to `query` with the size of a workspace and the
/// report of the ordering.
pub fn with_index<T: Number>(
    common: &Common,
    star: &Star<T>,
    query: impl FnOnce(&Index<T>, &Graph<T>, usize, Report) -> Result<Timed>,
) -> Result<Answer> {
    let (graph, blame) = (star.graph()?, |error| star.blame(error));
    let (nodes, arcs) = (graph.nodes(), graph.arcs());
    let mut work = memory::workspace(
        Index::<T>::minimum_order_workspace(nodes, arcs).max(Index::<T>::minimum_workspace(nodes, arcs)),
    )?;
    let (mut order, mut cycle) = (memory::filled(nodes, 0)?, memory::filled(nodes, 0)?);
    let (outcome, seconds) = timed(|| {
        common.with_control("ordering", |control| Index::order(&graph, &mut order, &options(control), &mut work))
    });
    let Ok(ordered) = outcome else { return Answer::new(Timed { outcome, seconds }, blame) };
    let analysis = Index::size(&graph, &order, &mut work).map_err(blame)?;
    let mut buffer = memory::workspace(analysis.size)?;
    let (index, building) = timed(|| {
        common.with_control("indexing", |control| {
            Index::new(&graph, &order, &mut buffer, Some(&mut cycle), &options(control), &mut work)
        })
    });
    let timed = match &index {
        Ok(index) => query(index, &graph, analysis.workspace.preferred, ordered)?,
        Err(error) => Timed { outcome: Err(*error), seconds: 0.0 },
    };
    let mut answer = Answer::new(timed, blame)?;
    answer.prepare_seconds = seconds + building;
    show_analysis(&mut answer, &analysis);
    show_cycle(&mut answer, star, &cycle);
    Ok(answer)
}

fn show_analysis(answer: &mut Answer, analysis: &Analysis) {
    let Analysis { connections, operations, height, size, workspace, .. } = *analysis;
    let counts =
        [("connections", Value::Integer(connections.into())), ("operations", Value::Integer(operations.into()))];
    let sizes = [("height", height), ("bytes", size), ("workspace", workspace.preferred)];
    answer.set(
        "analysis",
        Value::Object(counts.into_iter().chain(sizes.map(|(key, size)| (key, size.into()))).collect()),
    );
}

/// Adds the negative cycle, if `cycle` was given one.
fn show_cycle<T: Number>(answer: &mut Answer, star: &Star<T>, cycle: &[i32]) {
    if answer.status() == Status::NegativeCycle && cycle.first() != Some(&0) {
        let arcs = || cycle[..answer.report.count].iter().map(|&arc| star.network_arc(arc));
        let nodes: Vec<i32> = arcs().chain(arcs().take(1)).map(|arc| star.network.tail[arc as usize - 1]).collect();
        let arcs = arcs().map(|arc| star.network.file_arc(arc)).collect();
        answer.say(format!("Cycle: {}", star.network.nodes.trail(&nodes)));
        answer.set("cycle", List::indices(arcs));
    }
}

fn describe<T: Number>(
    answer: &mut Answer,
    network: &Network,
    request: &Request,
    distance: Vec<T>,
    next: Option<Vec<i32>>,
) {
    let [sources, targets] = [("sources", &request.sources), ("targets", &request.targets)].map(|(key, ends)| {
        let Some(ends) = ends else { return List::all_nodes(&network.nodes) };
        answer.set(key, List::nodes(&network.nodes, ends.clone()));
        List::nodes(&network.nodes, ends.clone())
    });
    let (rows, columns, (reached, sum)) = (sources.count(), targets.count(), Value::reached_and_sum(&distance));
    answer.say(format!("{rows} by {columns}: {reached} pairs have a path, and their distances sum to {sum:#}"));
    let by_rows = |cells: List| {
        List::new(rows, move |row| {
            let cells = cells.clone();
            List::new(columns, move |column| cells.get(row * columns + column)).into()
        })
    };
    let (distance, next) = (List::numbers(distance), next.map(|next| List::nodes(&network.nodes, next)));
    answer.set("distance", by_rows(distance.clone()));
    answer.set("reached", reached);
    answer.set("sum", sum);

    if let Some(next) = next {
        answer.set("next", by_rows(next.clone()));
        let from = List::new(rows * columns, move |pair| sources.get(pair / columns));
        let to = List::new(rows * columns, move |pair| targets.get(pair % columns));
        let table = Table::of_columns([("from", from), ("to", to), ("distance", distance), ("next", next)]);
        answer.show(&table, PREVIEW_ROWS);
        answer.table = Some(table);
        return;
    }
    let header =
        List::new(columns + 1, move |column| column.checked_sub(1).map_or("from".into(), |at| targets.get(at)));
    let table = Table::new(header, rows, move |row, column| {
        column.checked_sub(1).map_or_else(|| sources.get(row), |column| distance.get(row * columns + column))
    });
    if columns <= PREVIEW_COLUMNS {
        answer.show(&table, PREVIEW_ROWS);
    }
    answer.table = Some(table);
}
