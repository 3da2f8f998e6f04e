//! `netstar what-if`.

mod report;

use std::path::PathBuf;

use netstar::sensitivity::what_if::{self, Link};
use netstar::{Fault, Graph, Number, tree};

use self::report::Findings;
use super::ranges::start::{Analysis, ArcOptions, Chosen, Start, StartOptions};
use crate::answer::Answer;
use crate::failure::{Failure, Result};
use crate::memory::{filled, workspace};
use crate::numbers::{Entry, Numbers};
use crate::options::Common;
use crate::read::NetworkOptions;
use crate::timing::Timed;

#[derive(clap::Args)]
#[command(group(clap::ArgGroup::new("subject").args(["arc", "arc_number"]).required(true)))]
pub struct Args {
    #[command(flatten)]
    start: StartOptions,
    #[command(flatten)]
    arc: ArcOptions,
    /// Analyse a new arc even if one exists; it is new anyway if none does
    #[arg(long)]
    new: bool,
    /// Also give the whole tree at this length; inf closes the arc
    #[arg(long, value_name = "LENGTH", allow_negative_numbers = true)]
    at: Option<Entry>,
    /// Draw distance against the arc's length for the nodes that change
    #[arg(long, value_name = "F.svg", help_heading = "Output")]
    svg: Option<PathBuf>,
    #[command(flatten)]
    pub common: Common,
    #[command(flatten)]
    network: NetworkOptions,
}

pub fn run(args: &Args) -> Result<Answer> {
    args.common.will_draw(args.svg.as_deref())?;
    args.start.run(&args.common, &args.network, &[&Numbers::from_option("--at", args.at)], args)
}

/// The tree at one length of the arc.
struct Routes<T> {
    length: T,
    distance: Vec<T>,
    pred_node: Vec<i32>,
}

impl<T: Number> Routes<T> {
    fn new(nodes: usize, length: T) -> Result<Self> {
        Ok(Self { length, distance: filled(nodes, T::ZERO)?, pred_node: filled(nodes, 0)? })
    }

    fn fill(&mut self, graph: &Graph<'_, T>, analysis: &mut [u8]) -> netstar::Result {
        let mut output = tree::Output::new(&mut self.distance).with_pred_node(&mut self.pred_node);
        what_if::tree_at(graph, analysis, self.length, &mut output)
    }
}

impl Analysis for Args {
    fn analyse<T: Number>(&self, start: &Start<'_, T>) -> Result<Answer> {
        let at = Numbers::from_option("--at", self.at).to_vec::<T>()?.pop();
        let chosen = self.arc.choose(start)?.ok_or(Failure::new("name an arc with --arc P,Q"))?;
        vary(self, start, Chosen { arc: chosen.arc.filter(|_| !self.new), ..chosen }, at)
    }
}

fn vary<T: Number>(args: &Args, start: &Start<'_, T>, chosen: Chosen, at: Option<T>) -> Result<Answer> {
    let (graph, nodes) = (start.star.graph()?, start.distance.len());
    let link = chosen.arc.map_or(Link::New { tail: chosen.tail, head: chosen.head }, Link::Arc);
    let (mut node, mut value) = (filled(nodes, 0)?, filled(nodes, T::ZERO)?);
    let (mut analysis, mut work) =
        (workspace(what_if::what_if_size(&graph).preferred)?, workspace(what_if::workspace(&graph).preferred)?);
    let mut output = what_if::Output::new(&mut node, &mut value);
    let timed = args.common.solve(|control| {
        let options = args.start.options(control, args.arc.below_zero);
        what_if::solve(&graph, start.root, start.tree(), link, &mut output, &mut analysis, &options, &mut work)
    });
    let (lowest, count) = (output.lowest, timed.outcome.map_or(0, |report| report.count));
    node.truncate(count);
    value.truncate(count);

    // Just below the last critical value, every listed node uses the arc.
    let last = value.last().copied().filter(|&last| last < T::INF).unwrap_or(lowest.greater(T::ZERO));
    let below = last.saturating_minus(if T::IS_FLOAT {
        last.magnitude().greater(lowest.magnitude().lesser(T::ONE))
    } else {
        T::ONE
    });
    let (mut with, mut without) = (Routes::new(nodes, below.greater(lowest))?, Routes::new(nodes, T::INF)?);
    let mut asked = at.map(|length| Routes::new(nodes, length)).transpose()?;
    let outcome = timed.outcome.and_then(|report| {
        [&mut with, &mut without]
            .into_iter()
            .chain(&mut asked)
            .try_for_each(|routes| routes.fill(&graph, &mut analysis).map(drop))?;
        Ok(report)
    });
    let mut answer = Answer::new(Timed { outcome, ..timed }, |error| match error.fault() {
        Fault::Negative => Failure::new("--at: no length of the file is negative; add --below-zero to go there"),
        Fault::MinusInfinity => Failure::new(format_args!("--at {}", error.fault())),
        _ => start.star.blame(error),
    })?;
    if answer.is_solved() {
        let stops_at_zero = !args.arc.below_zero && !graph.has_negative_length();
        let findings = Findings { start, chosen, node, value, lowest, stops_at_zero, with, without };
        if let Some(path) = &args.svg {
            findings.draw(path)?;
        }
        findings.describe(&mut answer, asked, !args.common.summary);
    }
    Ok(answer)
}
