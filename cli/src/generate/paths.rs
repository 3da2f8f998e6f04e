//! `netstar generate grid` and `random`: the two families of Dial, Glover, Karney and Klingman (1977).

use std::io::{self, Write};

use super::{Random, Target};
use crate::answer::Out;
use crate::failure::{Failure, Result};

const MOST: u64 = netstar::Base::MAX_COUNT as u64 - 1;

#[derive(clap::Args)]
pub struct GridArgs {
    /// The rows of nodes
    #[arg(long, value_name = "R", value_parser = clap::value_parser!(u64).range(1..=MOST))]
    rows: u64,
    /// The nodes in each row
    #[arg(long, value_name = "C", value_parser = clap::value_parser!(u64).range(1..=MOST))]
    columns: u64,
    #[command(flatten)]
    lengths: Lengths,
    #[command(flatten)]
    target: Target,
}

#[derive(clap::Args)]
pub struct RandomArgs {
    /// The number of nodes
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..=MOST))]
    nodes: u64,
    /// The number of arcs; no two join the same nodes in the same direction
    #[arg(long, value_name = "M", value_parser = clap::value_parser!(u64).range(..=MOST))]
    arcs: u64,
    #[command(flatten)]
    lengths: Lengths,
    #[command(flatten)]
    target: Target,
}

#[derive(clap::Args)]
struct Lengths {
    /// Lengths are uniform from 1 to L
    #[arg(long, value_name = "L", default_value_t = 100, value_parser = clap::value_parser!(i64).range(1..i64::MAX))]
    max_length: i64,
}

impl Lengths {
    /// Writes an arc between nodes that count from 0.
    fn write_arc(&self, out: &mut Out, random: &mut Random, tail: u64, head: u64) -> io::Result<()> {
        writeln!(out, "a {} {} {}", tail + 1, head + 1, random.between(1, self.max_length))
    }
}

/// Each node has an arc to each of its up to four neighbours, with a length of its own.
pub fn grid(args: &GridArgs) -> Result<()> {
    let GridArgs { rows, columns, ref lengths, ref target } = *args;
    let nodes = rows * columns;
    let arcs = 2 * (2 * nodes - rows - columns);
    if nodes.max(arcs) > MOST {
        return Err(Failure::new(format_args!("a grid of {rows} by {columns} has more than {MOST} arcs")));
    }
    let mut random = target.random();
    target.write(|out| {
        let (longest, seed) = (lengths.max_length, target.seed);
        writeln!(
            out,
            "c netstar generate grid --rows {rows} --columns {columns} --max-length {longest} --seed {seed}"
        )?;
        writeln!(out, "p sp {nodes} {arcs}")?;
        for node in 0..nodes {
            let (row, column) = (node / columns, node % columns);
            let neighbours = [
                (row > 0).then(|| node - columns),
                (column > 0).then(|| node - 1),
                (column + 1 < columns).then_some(node + 1),
                (row + 1 < rows).then_some(node + columns),
            ];
            neighbours.into_iter().flatten().try_for_each(|head| lengths.write_arc(out, &mut random, node, head))?;
        }
        Ok(())
    })
}

/// Distinct ordered pairs of different nodes, each as likely as any other.
pub fn random(args: &RandomArgs) -> Result<()> {
    let RandomArgs { nodes, arcs, ref lengths, ref target } = *args;
    let pairs = nodes * (nodes - 1);
    if arcs > pairs {
        return Err(Failure::new(format_args!(
            "--arcs {arcs}: {nodes} nodes have room for only {pairs} distinct arcs"
        )));
    }
    let mut random = target.random();
    // Drawing until the pairs are distinct is quick only up to half of them; beyond, draw those to omit.
    let omits = arcs > pairs / 2;
    let drawn = distinct(&mut random, if omits { pairs - arcs } else { arcs }, pairs)?;
    target.write(|out| {
        let (longest, seed) = (lengths.max_length, target.seed);
        writeln!(out, "c netstar generate random --nodes {nodes} --arcs {arcs} --max-length {longest} --seed {seed}")?;
        writeln!(out, "p sp {nodes} {arcs}")?;
        let write_pair = |pair: u64| {
            let (tail, other) = (pair / (nodes - 1), pair % (nodes - 1));
            lengths.write_arc(out, &mut random, tail, other + u64::from(other >= tail))
        };
        match omits {
            true => (0..pairs).filter(|pair| drawn.binary_search(pair).is_err()).try_for_each(write_pair),
            false => drawn.iter().copied().try_for_each(write_pair),
        }
    })
}

/// `count` different numbers below `limit`, ascending.
fn distinct(random: &mut Random, count: u64, limit: u64) -> Result<Vec<u64>> {
    let mut drawn = crate::memory::filled(count as usize, 0)?;
    drawn.clear();
    while drawn.len() < count as usize {
        drawn.resize_with(count as usize, || random.between(0, limit as i64 - 1) as u64);
        drawn.sort_unstable();
        drawn.dedup();
    }
    Ok(drawn)
}
