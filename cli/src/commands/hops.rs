//! `netstar hops`.

use std::rc::Rc;

use netstar::sensitivity::{alternates, hops};
use netstar::{Number, Status};

use super::ranges::start::{Analysis, Start, StartOptions};
use crate::answer::{Answer, List, PREVIEW_ROWS, Table, Value};
use crate::failure::Result;
use crate::memory::{filled, workspace};
use crate::nodes::Nodes;
use crate::options::Common;
use crate::read::NetworkOptions;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    start: StartOptions,
    /// Also list the loop-free alternates of RFC 5286, and those that survive the next node's loss
    #[arg(long)]
    alternates: bool,
    #[command(flatten)]
    pub common: Common,
    #[command(flatten)]
    network: NetworkOptions,
}

pub fn run(args: &Args) -> Result<Answer> {
    args.start.run(&args.common, &args.network, &[], args)
}

/// The width tried first. The root's degree always suffices, but at a hub would take too much memory.
const FIRST_WIDTH: usize = 32;

/// Tables of one width. The last two are empty unless alternates are wanted.
struct Tables {
    width: usize,
    hop: Vec<i32>,
    alternate: Vec<i32>,
    kind: Vec<i32>,
}

impl Analysis for Args {
    fn analyse<T: Number>(&self, start: &Start<'_, T>) -> Result<Answer> {
        let (graph, root, nodes) = (start.star.graph()?, start.root, start.distance.len());
        let sizes = if self.alternates { alternates::workspace(&graph) } else { hops::workspace(&graph) };
        let mut work = workspace(sizes.preferred)?;
        let degree = start.star.first[root as usize] - start.star.first[root as usize - 1];
        let mut width = FIRST_WIDTH.min(degree as usize);
        loop {
            let table = |wanted: bool| filled(if wanted { nodes * width } else { 0 }, 0);
            let (mut hop, mut alternate, mut kind) = (table(true)?, table(self.alternates)?, table(self.alternates)?);
            let timed = self.common.solve(|control| {
                let options = self.start.options(control, false);
                let report = hops::solve(
                    &graph,
                    root,
                    &start.distance,
                    &mut hops::Output::new(width, &mut hop),
                    &options,
                    &mut work,
                )?;
                if !self.alternates {
                    return Ok(report);
                }
                let mut output = alternates::Output::new(width, &mut alternate).with_kind(&mut kind);
                alternates::solve(&graph, root, &start.distance, &hop, &mut output, &options, &mut work)
            });
            if let Some(needed) = timed
                .outcome
                .err()
                .filter(|error| error.status() == Status::OutputTooSmall)
                .and_then(|error| error.needed())
            {
                width = needed;
                continue;
            }
            let mut answer = Answer::new(timed, |error| start.star.blame(error))?;
            if answer.is_solved() {
                describe(&mut answer, start, Tables { width, hop, alternate, kind }, self.alternates);
            }
            return Ok(answer);
        }
    }
}

/// For each node, the list of the neighbours in its row of a table.
fn rows(nodes: &Nodes, width: usize, table: Vec<i32>) -> List {
    let (nodes, table) = (nodes.clone(), Rc::new(table));
    List::new(nodes.count(), move |node| {
        List::nodes(&nodes, table[node * width..][..width].iter().copied().filter(|&hop| hop != 0).collect()).into()
    })
}

fn describe<T: Number>(answer: &mut Answer, start: &Start<'_, T>, tables: Tables, with_alternates: bool) {
    let (Tables { width, hop, alternate, kind }, nodes) = (tables, &start.star.network.nodes);
    let with_more_than = |table: &[i32], count: usize| {
        table.chunks(width.max(1)).filter(|row| row.iter().filter(|&&hop| hop != 0).count() > count).count()
    };
    let (reached, sum) = Value::reached_and_sum(&start.distance);
    let several = with_more_than(&hop, 1);
    answer.set("reached", reached);
    answer.set("sum", sum);
    answer.set("several_next_hops", several);
    answer.say(format_args!(
        "From {}: {reached} of {} nodes reached, {several} with several next hops",
        start.label(start.root),
        nodes.count()
    ));

    let mut columns = vec![("distance", List::numbers(start.distance.clone())), ("next_hops", rows(nodes, width, hop))];
    if with_alternates {
        let protects = |(&hop, kind): (&i32, &i32)| if kind & alternates::NODE_PROTECTING != 0 { hop } else { 0 };
        let protecting: Vec<_> = alternate.iter().zip(&kind).map(protects).collect();
        answer.say(format_args!(
            "{} have a loop-free alternate, {} one that also survives the loss of the next node",
            with_more_than(&alternate, 0),
            with_more_than(&protecting, 0)
        ));
        columns.extend([
            ("alternates", rows(nodes, width, alternate)),
            ("node_protecting", rows(nodes, width, protecting)),
        ]);
    }
    columns.iter().for_each(|(key, column)| answer.set(key, column.clone()));
    let table = Table::of_columns([("node", List::all_nodes(nodes))].into_iter().chain(columns));
    answer.show(&table, PREVIEW_ROWS);
    answer.table = Some(table);
}
