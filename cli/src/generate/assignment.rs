//! `netstar generate assignment`: uniform costs, as a matrix or as a `p asn` file with a full assignment.

use std::collections::BTreeSet;
use std::io::Write;

use super::{Random, Target};
use crate::failure::{Failure, Result};

const MOST: u64 = netstar::Base::MAX_COUNT as u64 / 2;

/// The shape and the costs of a bipartite problem.
#[derive(clap::Args)]
pub struct Shape {
    /// The number of rows, or origins
    #[arg(long, value_name = "R", value_parser = clap::value_parser!(u64).range(1..=MOST))]
    rows: u64,
    /// The number of columns, or destinations [default: R]
    #[arg(long, value_name = "C", value_parser = clap::value_parser!(u64).range(1..=MOST))]
    columns: Option<u64>,
    /// Give each row D columns, or more where a solution needs them [default: all]
    #[arg(long, value_name = "D", value_parser = clap::value_parser!(u64).range(1..=MOST))]
    pub degree: Option<u64>,
    /// Costs are uniform from 1 to L
    #[arg(long, value_name = "L", default_value_t = 100, value_parser = clap::value_parser!(i64).range(1..i64::MAX))]
    pub max_cost: i64,
}

impl Shape {
    /// The numbers of rows and of columns, and the degree.
    pub fn sizes(&self) -> Result<(usize, usize, usize)> {
        let columns = self.columns.unwrap_or(self.rows);
        let degree = self.degree.unwrap_or(columns);
        if degree > columns {
            return Err(Failure::new(format_args!("--degree {degree}: there are only {columns} columns")));
        }
        if self.rows * degree > MOST {
            return Err(Failure::new(format_args!("{} rows of {degree} costs are more than {MOST}", self.rows)));
        }
        Ok((self.rows as usize, columns as usize, degree as usize))
    }
}

/// Adds random columns to a row's until it has `degree`.
pub fn fill_row(mut chosen: BTreeSet<usize>, columns: usize, degree: usize, random: &mut Random) -> BTreeSet<usize> {
    if degree == columns {
        return (0..columns).collect();
    }
    while chosen.len() < degree {
        chosen.insert(random.below(columns));
    }
    chosen
}

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    shape: Shape,
    #[command(flatten)]
    target: Target,
}

pub fn run(Args { shape, target }: &Args) -> Result<()> {
    let ((rows, columns, degree), mut random) = (shape.sizes()?, target.random());
    if shape.degree.is_none() {
        return target.write(|out| {
            for place in 1..=rows * columns {
                write!(out, "{}{}", random.between(1, shape.max_cost), if place % columns == 0 { '\n' } else { ',' })?;
            }
            Ok(())
        });
    }
    let mut planted = crate::memory::filled(rows.max(columns), 0)?;
    planted.iter_mut().enumerate().for_each(|(place, column)| *column = place);
    random.shuffle(&mut planted);
    target.write(|out| {
        writeln!(out, "p asn {} {}", rows + columns, rows * degree)?;
        (1..=rows).try_for_each(|row| writeln!(out, "n {row}"))?;
        for (row, &own) in planted[..rows].iter().enumerate() {
            for column in fill_row((own < columns).then_some(own).into_iter().collect(), columns, degree, &mut random) {
                writeln!(out, "a {} {} {}", row + 1, rows + column + 1, random.between(1, shape.max_cost))?;
            }
        }
        Ok(())
    })
}
