//! `netstar generate multicommodity`: demands on a grid, with capacities that are known to hold them.

use std::io::Write;

use super::{Random, Target};
use crate::failure::Result;
use crate::memory;

#[derive(clap::Args)]
pub struct Args {
    /// The rows of nodes
    #[arg(long, value_name = "R", default_value_t = 10, value_parser = clap::value_parser!(u16).range(1..=10_000))]
    rows: u16,
    /// The nodes in each row
    #[arg(long, value_name = "C", default_value_t = 10, value_parser = clap::value_parser!(u16).range(1..=10_000))]
    columns: u16,
    /// The number of origin-destination demands
    #[arg(long, value_name = "K", default_value_t = 100, value_parser = clap::value_parser!(u32).range(..=100_000_000))]
    commodities: u32,
    #[command(flatten)]
    target: Target,
}

const MOST_COST: i64 = 100;
const MOST_DEMAND: i64 = 100;

struct Grid {
    rows: usize,
    columns: usize,
}

impl Grid {
    /// The node to the east, west, south and north, where there is one.
    fn neighbours(&self, node: usize) -> [Option<usize>; 4] {
        let (row, column) = (node / self.columns, node % self.columns);
        [
            (column + 1 < self.columns).then(|| node + 1),
            (column > 0).then(|| node - 1),
            (row + 1 < self.rows).then(|| node + self.columns),
            (row > 0).then(|| node - self.columns),
        ]
    }

    /// Sends `amount` along a random path that makes no detour.
    fn route(&self, load: &mut [[i64; 4]], (mut node, goal): (usize, usize), amount: i64, random: &mut Random) {
        while node != goal {
            let across = (node % self.columns).abs_diff(goal % self.columns);
            let down = (node / self.columns).abs_diff(goal / self.columns);
            let side = if random.below(across + down) < across {
                usize::from(goal % self.columns < node % self.columns)
            } else {
                2 + usize::from(goal < node)
            };
            load[node][side] += amount;
            node = self.neighbours(node)[side].unwrap_or(goal);
        }
    }
}

/// An arc's capacity is its load when every demand takes a random direct path, plus a random margin.
/// The cheapest paths are others, so many capacities bind.
pub fn run(args: &Args) -> Result<()> {
    let Args { rows, columns, commodities, ref target } = *args;
    let grid = Grid { rows: rows.into(), columns: columns.into() };
    let (nodes, mut random) = (grid.rows * grid.columns, target.random());
    let mut load = memory::filled(nodes, [0; 4])?;
    let mut demands = memory::filled(commodities as usize, ((0, 0), 0))?;
    for (ends, amount) in &mut demands {
        let origin = random.below(nodes);
        *ends = (origin, (origin + 1 + random.below((nodes - 1).max(1))) % nodes);
        *amount = random.between(1, MOST_DEMAND);
        grid.route(&mut load, *ends, *amount, &mut random);
    }
    let most_margin = MOST_DEMAND + load.iter().flatten().sum::<i64>() / (2 * nodes as i64);
    target.write(|out| {
        writeln!(out, "{nodes}\n{}\n{commodities}", 2 * (2 * nodes - grid.rows - grid.columns))?;
        for (node, loads) in load.iter().enumerate() {
            for (head, load) in grid.neighbours(node).into_iter().zip(loads) {
                let Some(head) = head else { continue };
                let (cost, margin) = (random.between(1, MOST_COST), random.between(1, most_margin));
                writeln!(out, "{} {} {cost} {}", node + 1, head + 1, load + margin)?;
            }
        }
        demands.iter().try_for_each(|((origin, destination), amount)| {
            writeln!(out, "{} {} {amount}", origin + 1, destination + 1)
        })
    })
}
