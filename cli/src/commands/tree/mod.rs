//! `netstar tree`: shortest paths from one node or several, to one, or longest paths.

mod report;
mod solve;

use std::path::{Path, PathBuf};

use netstar::graph::Direction;
use netstar::{Method, tree};

use crate::answer::Answer;
use crate::failure::{Failure, Result};
use crate::nodes::Nodes;
use crate::numbers::{Entry, Numbers};
use crate::options::{Common, MapOptions};
use crate::read::{self, Coordinates, Network, NetworkOptions};
use crate::types::narrowest;
use solve::solve;

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("start").required(true).args(["from", "to", "sources", "all_sources"]))]
pub struct Args {
    /// The source; repeat the option, or list nodes with commas, for the paths from the nearest
    #[arg(long, value_name = "S", allow_negative_numbers = true)]
    from: Vec<String>,
    /// Instead, the paths from every node to this one, or to the nearest of several
    #[arg(long, value_name = "T", allow_negative_numbers = true)]
    to: Vec<String>,
    /// Instead, the sources that a DIMACS .ss file lists
    #[arg(long, value_name = "F.ss")]
    sources: Option<PathBuf>,
    /// Instead, every node is a source: this finds a negative cycle anywhere, or a project's critical path
    #[arg(long, conflicts_with_all = ["offset", "each"])]
    all_sources: bool,
    /// The distance at which each source starts, in the order of the sources
    #[arg(long, value_name = "D", value_delimiter = ',', allow_hyphen_values = true)]
    offset: Vec<Entry>,
    /// Grow a tree of its own from each source, and report each tree's size and sum
    #[arg(long, conflicts_with_all = ["svg", "arcs", "order"])]
    each: bool,
    /// Leave out the nodes that are farther than this
    #[arg(long, value_name = "D", allow_negative_numbers = true)]
    limit: Option<Entry>,
    /// Stop once these nodes are reached, and give the paths to them
    #[arg(long, value_name = "T", allow_negative_numbers = true)]
    target: Vec<String>,
    /// Longest paths, on a network with no cycle
    #[arg(long, conflicts_with_all = ["limit", "method"])]
    longest: bool,
    /// Also give the arc by which each node is reached
    #[arg(long)]
    arcs: bool,
    /// Also list the nodes reached, each after its predecessor
    #[arg(long)]
    order: bool,
    #[command(flatten)]
    pub common: Common,
    #[command(flatten)]
    network: NetworkOptions,
    #[command(flatten)]
    map: MapOptions,
}

/// The arguments, in the network's terms.
struct Request<'a> {
    args: &'a Args,
    network: &'a Network,
    method: Method,
    direction: Direction,
    sources: Vec<i32>,
    targets: Vec<i32>,
    /// None, or one for each source.
    offsets: Numbers,
    /// None or one.
    limit: Numbers,
    map: Option<(&'a Path, Coordinates)>,
}

pub fn run(args: &Args) -> Result<Answer> {
    let common = &args.common;
    let method = common.method(tree::METHODS)?;
    common.will_draw(args.map.svg.as_deref())?;
    let network = &common.network(&args.network)?;
    let (direction, sources) = match &args.sources {
        Some(path) => (Direction::Forward, listed_in(common, path, &network.nodes)?),
        None if args.to.is_empty() => (Direction::Forward, network.nodes.all_named_by("--from", &args.from)?),
        None => (Direction::Backward, network.nodes.all_named_by("--to", &args.to)?),
    };
    if !args.offset.is_empty() && args.offset.len() != sources.len() {
        let (offsets, sources) = (args.offset.len(), sources.len());
        return Err(Failure::new(format_args!("--offset: there are {offsets} offsets for {sources} sources")));
    }
    let request = Request {
        args,
        network,
        method,
        direction,
        sources,
        targets: network.nodes.all_named_by("--target", &args.target)?,
        offsets: Numbers::from_option("--offset", args.offset.iter().copied()),
        limit: Numbers::from_option("--limit", args.limit),
        map: args.map.load(common, network)?,
    };
    narrowest!(common, [&network.length, &request.offsets, &request.limit], [i32, i64, f32, f64], solve(&request))
}

fn listed_in(common: &Common, path: &Path, nodes: &Nodes) -> Result<Vec<i32>> {
    let sources = read::sources(&common.open(path)?, nodes)?;
    if sources.is_empty() { Err(Failure::in_file(path.display(), "the file lists no source")) } else { Ok(sources) }
}
