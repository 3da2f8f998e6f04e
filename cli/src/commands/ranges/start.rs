//! What `hops`, `ranges` and `what-if` share: the tree that they start from, and the choice of an arc.

use netstar::graph::Direction;
use netstar::sensitivity::Options;
use netstar::{Control, Number, Status, tree};

use crate::answer::{Answer, List};
use crate::failure::{Failure, Result};
use crate::memory::{filled, workspace};
use crate::numbers::Numbers;
use crate::options::Common;
use crate::read::{Network, NetworkOptions};
use crate::star::{Star, needs_sorted};
use crate::timing::{Timed, timed};
use crate::types::narrowest;

#[derive(clap::Args)]
pub struct StartOptions {
    /// The node that the paths start from
    #[arg(long, value_name = "S", allow_negative_numbers = true)]
    from: String,
    /// Float paths tie if they differ by at most this share [default: 2^-43, for f32 2^-21]
    #[arg(long, value_name = "T", value_parser = share, help_heading = "Solving")]
    tolerance: Option<f64>,
}

fn share(text: &str) -> std::result::Result<f64, &'static str> {
    text.parse().ok().filter(|share| (0.0..=1.0).contains(share)).ok_or("must be a number from 0 to 1")
}

impl StartOptions {
    pub fn options<'a>(&self, control: Control<'a>, below_zero: bool) -> Options<'a> {
        let mut options = Options::default();
        // To the kernel zero means the default; to a user, that only equal lengths tie.
        options.tolerance = self.tolerance.map_or(0.0, |given| if given == 0.0 { f64::MIN_POSITIVE } else { given });
        (options.control, options.below_zero) = (control, below_zero);
        options
    }

    /// Reads the network and analyses its tree, in the narrowest type that holds the lengths, the
    /// numbers `given` in options, and the answer.
    pub fn run(
        &self,
        common: &Common,
        network: &NetworkOptions,
        given: &[&Numbers],
        analysis: &impl Analysis,
    ) -> Result<Answer> {
        let network = common.network(network)?;
        let data = [&[&network.length], given].concat();
        narrowest!(common, data, [i32, i64, f32, f64], with_tree(self, common, &network, analysis))
    }
}

/// What a command makes of a tree.
pub trait Analysis {
    fn analyse<T: Number>(&self, start: &Start<'_, T>) -> Result<Answer>;
}

/// Solves the tree by `--method` and hands it to `analysis`, unless there is none. Its time counts
/// as preparation.
fn with_tree<T: Number>(
    args: &StartOptions,
    common: &Common,
    network: &Network,
    analysis: &impl Analysis,
) -> Result<Answer> {
    let (method, root) = (common.method(tree::METHODS)?, network.nodes.named_by("--from", &args.from)?);
    let sorted = needs_sorted(method);
    let (star, star_seconds) = timed(|| Star::<T>::new(network, Direction::Forward, sorted));
    let (star, nodes) = (star?, network.nodes.count());
    let graph = star.graph()?;
    let mut work = workspace(tree::workspace(method, &graph).map_err(|error| star.blame(error))?.preferred)?;
    let (mut distance, mut pred_arc, mut cycle) = (filled(nodes, T::ZERO)?, filled(nodes, 0)?, filled(nodes, 0)?);
    let mut output = tree::Output::new(&mut distance).with_pred_arc(&mut pred_arc);
    output.cycle = Some(&mut cycle);
    let (outcome, seconds) = common.with_control("solving the tree", |control| {
        let mut options = tree::Options::default();
        options.control = control;
        timed(|| tree::solve_with(method, &graph, root, &mut output, &options, &mut work))
    });

    let mut answer = Answer::new(Timed { outcome, seconds }, |error| star.blame(error))?;
    if answer.is_solved() {
        answer = analysis.analyse(&Start { star: &star, root, distance, pred_arc })?;
        answer.report.method = method;
    } else if answer.status() == Status::NegativeCycle {
        let arcs = cycle[..answer.report.count].iter().map(|&arc| network.file_arc(star.network_arc(arc)));
        let arcs = List::indices(arcs.collect());
        answer.say(format_args!("Its arcs: {}", super::first_of(&arcs, crate::answer::PREVIEW_ROWS)));
        answer.set("cycle", arcs);
    }
    answer.prepare_seconds = star_seconds + seconds;
    answer.set_nodes(&network.nodes);
    Ok(answer)
}

/// A shortest-path tree, with the arcs numbered as in its star.
pub struct Start<'a, T> {
    pub star: &'a Star<'a, T>,
    pub root: i32,
    pub distance: Vec<T>,
    pub pred_arc: Vec<i32>,
}

impl<T: Number> Start<'_, T> {
    pub fn tree(&self) -> tree::Tree<'_, T> {
        tree::Tree::new(&self.distance, None, Some(&self.pred_arc))
    }

    pub fn label(&self, node: i32) -> String {
        self.star.network.nodes.label(node)
    }

    pub fn is_tree_arc(&self, arc: i32) -> bool {
        self.pred_arc[self.star.head[arc as usize - 1] as usize - 1] == arc
    }
}

#[derive(clap::Args)]
pub struct ArcOptions {
    /// The arc from P to Q; of parallel arcs the one in the tree, else the shortest
    #[arg(long, value_name = "P,Q", allow_hyphen_values = true)]
    arc: Option<String>,
    /// The Nth arc of the file; with --undirected the reverses follow
    #[arg(long, value_name = "N", conflicts_with = "arc")]
    arc_number: Option<usize>,
    /// Let lengths go below zero, although none of the file's is negative
    #[arg(long)]
    pub below_zero: bool,
}

/// Two nodes, and the star's arc between them if there is one.
#[derive(Clone, Copy)]
pub struct Chosen {
    pub tail: i32,
    pub head: i32,
    pub arc: Option<i32>,
}

impl ArcOptions {
    /// The arc that the options name, if they name one.
    pub fn choose<T: Number>(&self, start: &Start<'_, T>) -> Result<Option<Chosen>> {
        let (star, network) = (start.star, start.star.network);
        let (tail, head) = match (&self.arc, self.arc_number) {
            (Some(pair), _) => network.nodes.pair_named_by("--arc", pair)?,
            (_, Some(number)) if (1..=network.tail.len()).contains(&number) => {
                (network.tail[number - 1], network.head[number - 1])
            }
            (_, Some(number)) => {
                return Err(Failure::new(format_args!(
                    "--arc-number {number}: the file has {} arcs",
                    network.tail.len()
                )));
            }
            (None, None) => return Ok(None),
        };
        let fits = |&arc: &i32| match self.arc_number {
            Some(number) => star.network_arc(arc) as usize == number,
            None => star.head[arc as usize - 1] == head,
        };
        let rank = |arc: i32| (!start.is_tree_arc(arc), star.length[arc as usize - 1]);
        let arcs = (star.first[tail as usize - 1]..star.first[tail as usize]).filter(fits);
        Ok(Some(Chosen { tail, head, arc: arcs.reduce(|best, arc| if rank(arc) < rank(best) { arc } else { best }) }))
    }
}
