//! `netstar generate gains`: a generalized network that is feasible whatever its gains.
//!
//! Each sink gets a chain of arcs from a source, with just the capacity that its demand needs, and
//! each source has twice the supply that its chains draw. A self loop with no gain and no cost lets a
//! source discard the rest. All other arcs are random.

use std::io::Write;

use super::{Random, Target};
use crate::failure::{Failure, Result};
use crate::memory;

const MOST: i64 = netstar::Base::MAX_COUNT as i64 / 4;
const LARGEST_CAPACITY: i64 = 1000;
/// Nodes between a source and a sink. More would let extreme gains multiply beyond reason.
const CHAIN: usize = 4;

#[derive(clap::Args)]
pub struct Args {
    /// The number of nodes
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(2..=MOST))]
    nodes: u32,
    /// The number of arcs; at least twice the nodes [default: 8 N]
    #[arg(long, value_name = "M", value_parser = clap::value_parser!(u32).range(..=MOST))]
    arcs: Option<u32>,
    /// Gains are uniform from this
    #[arg(long, value_name = "G", default_value_t = 0.5)]
    min_gain: f64,
    /// up to this
    #[arg(long, value_name = "G", default_value_t = 1.5)]
    max_gain: f64,
    /// Costs are uniform from 1 to C
    #[arg(long, value_name = "C", default_value_t = 10_000, value_parser = clap::value_parser!(i64).range(1..=1 << 50))]
    max_cost: i64,
    #[command(flatten)]
    target: Target,
}

impl Args {
    /// Rounded to a millionth of the range, so that the file is short.
    fn gain(&self, random: &mut Random) -> f64 {
        let share = random.between(0, 1_000_000) as f64;
        (self.min_gain * (1e6 - share) + self.max_gain * share) / 1e6
    }
}

pub fn run(args: &Args) -> Result<()> {
    let Args { min_gain, max_gain, max_cost, ref target, .. } = *args;
    let nodes = args.nodes as usize;
    let arcs = args.arcs.map_or((8 * nodes).min(MOST as usize), |arcs| arcs as usize);
    if !(1e-6 <= min_gain && min_gain <= max_gain && max_gain <= 1e6) {
        return Err(Failure::new(format_args!(
            "--min-gain {min_gain} and --max-gain {max_gain} must ascend from 1e-6 to 1e6"
        )));
    }
    if arcs < 2 * nodes {
        return Err(Failure::new(format_args!("--arcs {arcs}: {nodes} nodes need at least {}", 2 * nodes)));
    }
    // The first nodes are the sources, and as many of the last are the sinks.
    let ends = nodes.isqrt().min(nodes / 2);
    let inner = nodes - 2 * ends;
    let mut random = target.random();
    let mut supply = memory::filled(nodes, 0.0)?;
    let mut fixed = Vec::new();
    for sink in nodes - ends..nodes {
        let (mut head, mut flow) = (sink, random.between(1, 2 * LARGEST_CAPACITY) as f64);
        supply[sink] = -flow;
        for left in (0..=CHAIN.min(inner / 2)).rev() {
            let tail = if left == 0 { random.below(ends) } else { ends + random.below(inner) };
            let gain = args.gain(&mut random);
            flow /= gain;
            fixed.push((tail, head, flow.ceil(), max_cost, gain));
            head = tail;
        }
        supply[head] += 2.0 * flow.ceil();
    }
    fixed.extend((0..ends).map(|source| (source, source, supply[source], 0, 0.0)));

    target.write(|out| {
        let options =
            format!("--nodes {nodes} --arcs {arcs} --min-gain {min_gain} --max-gain {max_gain} --max-cost {max_cost}");
        writeln!(out, "c netstar generate gains {options} --seed {}\np gen {nodes} {arcs}", target.seed)?;
        for (node, supply) in supply.iter().enumerate().filter(|&(_, &supply)| supply != 0.0) {
            writeln!(out, "n {} {supply}", node + 1)?;
        }
        let others = (fixed.len()..arcs).map(|_| {
            let (tail, other) = (random.below(nodes), random.below(nodes - 1));
            let (capacity, cost) = (random.between(1, LARGEST_CAPACITY) as f64, random.between(1, max_cost));
            (tail, other + usize::from(other >= tail), capacity, cost, args.gain(&mut random))
        });
        for (tail, head, capacity, cost, gain) in fixed.iter().copied().chain(others) {
            writeln!(out, "a {} {} 0 {capacity} {cost} {gain}", tail + 1, head + 1)?;
        }
        Ok(())
    })
}
