//! `netstar generate netgen`: flow problems in the manner of NETGEN (Klingman, Napier and Stutz, 1974).
//!
//! Each source starts a chain through its share of the inner nodes, from which its supply reaches two
//! sinks. These arcs make the problem feasible, at the highest cost. The others are random. With
//! segments, each capacity is divided evenly among rising costs (Murthy and Helgason, 1993).

use std::io::{self, Write};

use clap::value_parser;

use super::{Random, Target};
use crate::answer::Out;
use crate::failure::{Failure, Result};
use crate::memory;

/// Keeps the arcs, and the solver's two further arcs per node, within 31 bits.
const MOST: i64 = 1 << 29;

/// Keeps every number that is written, a total supply included, within 63 bits.
const LARGEST: i64 = 1 << 32;

#[derive(clap::Args)]
pub struct Args {
    /// The number of nodes
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(2..=MOST))]
    nodes: u32,
    /// The number of arcs [default: 8 for each node]
    #[arg(long, value_name = "M", value_parser = value_parser!(u32).range(..=MOST))]
    arcs: Option<u32>,
    /// The number of sources, and of sinks [default: the square root of N]
    #[arg(long, value_name = "K", value_parser = value_parser!(u32).range(1..=MOST))]
    sources: Option<u32>,
    /// The mean supply of a source
    #[arg(long, value_name = "B", default_value_t = 1000, value_parser = value_parser!(i64).range(1..=LARGEST))]
    supply: i64,
    /// Costs are uniform from 1 to C
    #[arg(long, value_name = "C", default_value_t = 10_000, value_parser = value_parser!(i64).range(1..=LARGEST))]
    max_cost: i64,
    /// Capacities are uniform from 1 to U
    #[arg(long, value_name = "U", default_value_t = 1000, value_parser = value_parser!(i64).range(1..=LARGEST))]
    max_capacity: i64,
    /// Write `p pwl` with S segments an arc, whose costs rise evenly towards twice the first
    #[arg(long, value_name = "S", value_parser = value_parser!(i64).range(1..=1 << 20))]
    segments: Option<i64>,
    #[command(flatten)]
    target: Target,
}

/// Nodes count from 0: the sources, the inner nodes, then the sinks.
#[derive(Clone, Copy, Default)]
struct Arc {
    tail: usize,
    head: usize,
    capacity: i64,
    cost: i64,
}

pub fn run(args: &Args) -> Result<()> {
    let nodes = args.nodes as usize;
    let sources = args.sources.map_or(nodes.isqrt(), |count| count as usize);
    let count = args.arcs.map_or((8 * nodes).min(MOST as usize), |count| count as usize);
    if 2 * sources > nodes {
        return Err(Failure::new(format_args!("--sources {sources}: {nodes} nodes cannot hold as many sinks too")));
    }
    if count < nodes {
        return Err(Failure::new(format_args!("--arcs {count}: a feasible problem needs one for each node")));
    }
    let (mut supply, mut arcs) = (memory::filled(nodes, 0)?, memory::filled(count, Arc::default())?);
    let mut random = args.target.random();
    let (chains, others) = arcs.split_at_mut(nodes);
    chains.copy_from_slice(&lay_chains(args, sources, &mut supply, &mut random));
    for arc in others {
        let (tail, head) =
            std::iter::repeat_with(|| (random.below(nodes - sources), sources + random.below(nodes - sources)))
                .find(|(tail, head)| tail != head)
                .unwrap_or_default();
        *arc =
            Arc { tail, head, capacity: random.between(1, args.max_capacity), cost: random.between(1, args.max_cost) };
    }
    arcs.sort_by_key(|arc| arc.tail);
    args.target.write(|out| {
        let Args { supply: mean, max_cost, max_capacity, .. } = args;
        write!(out, "c netstar generate netgen --nodes {nodes} --arcs {count} --sources {sources} --supply {mean}")?;
        write!(out, " --max-cost {max_cost} --max-capacity {max_capacity} --seed {}", args.target.seed)?;
        args.segments.iter().try_for_each(|segments| write!(out, " --segments {segments}"))?;
        writeln!(out, "\np {} {nodes} {count}", if args.segments.is_some() { "pwl" } else { "min" })?;
        for (node, supply) in supply.iter().enumerate().filter(|&(_, &supply)| supply != 0) {
            writeln!(out, "n {} {supply}", node + 1)?;
        }
        arcs.iter().try_for_each(|arc| write_arc(out, arc, args.segments.unwrap_or(1)))
    })
}

/// Sets the supplies, and returns arcs that can carry them: as many as there are nodes.
fn lay_chains(args: &Args, sources: usize, supply: &mut [i64], random: &mut Random) -> Vec<Arc> {
    let first_sink = supply.len() - sources;
    let mut inner: Vec<usize> = (sources..first_sink).collect();
    random.shuffle(&mut inner);
    let mut arcs = Vec::new();
    for source in 0..sources {
        let capacity = random.between(1, 2 * args.supply - 1);
        let link = |tail, head| Arc { tail, head, capacity, cost: args.max_cost };
        let mut chain = vec![source];
        chain.extend(inner.iter().skip(source).step_by(sources));
        arcs.extend(chain.windows(2).map(|pair| link(pair[0], pair[1])));
        let (own, other, share) =
            (first_sink + source, first_sink + random.below(sources), random.between(1, capacity));
        arcs.extend([link(chain[chain.len() - 1], own), link(chain[random.below(chain.len())], other)]);
        supply[source] = capacity;
        supply[own] -= share;
        supply[other] -= capacity - share;
    }
    arcs
}

fn write_arc(out: &mut Out, arc: &Arc, segments: i64) -> io::Result<()> {
    write!(out, "a {} {} 0", arc.tail + 1, arc.head + 1)?;
    for segment in 0..segments {
        write!(out, " {} {}", arc.capacity * (segment + 1) / segments, arc.cost + arc.cost * segment / segments)?;
    }
    writeln!(out)
}
