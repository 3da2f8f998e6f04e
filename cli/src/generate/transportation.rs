//! `netstar generate transportation`: a feasible bipartite `p min` file with uniform costs.

use std::collections::BTreeSet;
use std::io::Write;

use super::Target;
use super::assignment::{Shape, fill_row};
use crate::failure::Result;
use crate::memory;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    shape: Shape,
    /// Demands are uniform from 1 to B; 1 makes a semi-assignment problem
    #[arg(long, value_name = "B", default_value_t = 100, value_parser = clap::value_parser!(i64).range(1..=1 << 31))]
    max_demand: i64,
    #[command(flatten)]
    target: Target,
}

/// Each destination's demand is planted at a random origin, whose supply is the sum of these.
pub fn run(Args { shape, max_demand, target }: &Args) -> Result<()> {
    let ((rows, columns, degree), mut random) = (shape.sizes()?, target.random());
    let (mut supply, mut planted) = (memory::filled(rows + columns, 0)?, memory::filled(rows, BTreeSet::new())?);
    for column in 0..columns {
        let (row, demand) = (random.below(rows), random.between(1, *max_demand));
        (supply[row], supply[rows + column]) = (supply[row] + demand, -demand);
        planted[row].insert(column);
    }
    let arcs: usize = planted.iter().map(|chosen| chosen.len().max(degree)).sum();
    target.write(|out| {
        writeln!(out, "p min {} {arcs}", rows + columns)?;
        for (node, supply) in supply.iter().enumerate().filter(|&(_, &supply)| supply != 0) {
            writeln!(out, "n {} {supply}", node + 1)?;
        }
        for (row, chosen) in planted.into_iter().enumerate() {
            for column in fill_row(chosen, columns, degree, &mut random) {
                let (head, cost) = (rows + column, random.between(1, shape.max_cost));
                writeln!(out, "a {} {} 0 {} {cost}", row + 1, head + 1, -supply[head])?;
            }
        }
        Ok(())
    })
}
