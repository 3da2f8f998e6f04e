//! `netstar route`: the shortest route between two nodes, or the distances of many pairs.

mod index;
mod search;

use std::path::PathBuf;

use netstar::{Method, route};

use crate::answer::{Answer, List, PREVIEW_ROWS, Table, Value};
use crate::failure::{Failure, Result};
use crate::options::{Common, MapOptions};
use crate::read::{self, Network, NetworkOptions};
use crate::svg::{Map, draw_map};
use index::Routes;

#[derive(clap::Args)]
pub struct Args {
    /// The source
    #[arg(long, value_name = "S", allow_negative_numbers = true, required_unless_present = "pairs")]
    from: Option<String>,
    /// The target
    #[arg(long, value_name = "T", allow_negative_numbers = true, required_unless_present = "pairs")]
    to: Option<String>,
    /// Instead, the distance of each pair that a DIMACS .p2p file lists
    #[arg(long, value_name = "F.p2p", conflicts_with_all = ["from", "to", "svg"])]
    pairs: Option<PathBuf>,
    /// Guide the search (A*) by lines of a node and a lower bound on its distance to the target
    #[arg(long, value_name = "F.csv")]
    bounds: Option<PathBuf>,
    /// With 2, each of the two trees has a thread
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u8).range(1..=2))]
    threads: u8,
    #[command(flatten)]
    pub common: Common,
    #[command(flatten)]
    network: NetworkOptions,
    #[command(flatten)]
    map: MapOptions,
}

impl Args {
    /// The method, once it is seen to suit the other options.
    fn method(&self) -> Result<Method> {
        let method = match self.common.method(&[route::METHODS, &[Method::Guided, Method::Index]].concat())? {
            Method::Auto | Method::Guided if self.bounds.is_some() => Method::Guided,
            Method::Guided => return Err(Failure::new("--method guided needs --bounds")),
            other if self.bounds.is_some() => {
                return Err(Failure::new(format_args!("--bounds is for the method guided, not {other}")));
            }
            other => other,
        };
        let has_two = matches!(method, Method::Auto | Method::TwoDijkstra | Method::TwoDial | Method::TwoDantzig);
        if self.threads == 2 && !has_two {
            let cause = format!("--threads 2 is for auto, two-dijkstra, two-dial and two-dantzig, not {method}");
            return Err(Failure::new(cause));
        }
        Ok(method)
    }
}

pub fn run(args: &Args) -> Result<Answer> {
    let (common, method) = (&args.common, args.method()?);
    common.will_draw(args.map.svg.as_deref())?;
    let network = &common.network(&args.network)?;
    let nodes = &network.nodes;
    let named = |option, label: &Option<String>| nodes.named_by(option, label.as_deref().unwrap_or_default());
    let pairs = match &args.pairs {
        Some(path) => read::pairs(&common.open(path)?, nodes)?,
        None => vec![(named("--from", &args.from)?, named("--to", &args.to)?)],
    };
    let (map, with_path) = (args.map.load(common, network)?, args.pairs.is_none());
    let Routes { mut answer, distances, path } = match method {
        Method::Index => index::run(common, network, &pairs, with_path)?,
        _ => search::run(args, method, network, &pairs)?,
    };
    if !with_path {
        if answer.is_solved() {
            describe_pairs(&mut answer, network, &pairs, distances);
        }
        return Ok(answer);
    }

    let (source, target) = pairs[0];
    let ends = format!("{} to {}", nodes.label(source), nodes.label(target));
    let Some(distance) = distances.into_iter().next().filter(|_| answer.is_solved()) else {
        if answer.status() == netstar::Status::NoPath {
            answer.message = Some(format!("no route leads from {ends}"));
            answer.set("distance", Value::number(f64::INFINITY));
            answer.set("path", List::nodes(nodes, Vec::new()));
        }
        return Ok(answer);
    };
    let title = format!("From {ends}: {distance:#}");
    if let Some((file, coordinates)) = &map {
        let arcs: Vec<_> = path.windows(2).map(|step| (step[0], step[1])).collect();
        let marked = &[source, target];
        draw_map(file, &Map { title: &title, network, coordinates, arcs: &arcs, distance: None, marked })?;
    }
    answer.say(format_args!("{title}, by {}", nodes.trail(&path)));
    let path = List::nodes(nodes, path);
    answer.table = Some(Table::of_columns([("node", path.clone())]));
    answer.set("distance", distance);
    answer.set("path", path);
    Ok(answer)
}

fn describe_pairs(answer: &mut Answer, network: &Network, pairs: &[(i32, i32)], distances: Vec<Value>) {
    let (sources, targets) = pairs.iter().copied().unzip();
    let distances = List::new(distances.len(), move |pair| distances[pair].clone());
    let table = Table::of_columns([
        ("source", List::nodes(&network.nodes, sources)),
        ("target", List::nodes(&network.nodes, targets)),
        ("distance", distances.clone()),
    ]);
    answer.say(format_args!("Pairs: {}", pairs.len()));
    answer.show(&table, PREVIEW_ROWS);
    answer.table = Some(table);
    answer.set("distances", distances);
}
