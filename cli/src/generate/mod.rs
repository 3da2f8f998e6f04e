//! `netstar generate`: random problem files. The same arguments always give the same file.

mod assignment;
mod gains;
mod multicommodity;
mod netgen;
mod paths;
mod random;
mod transportation;

use std::io;
use std::path::PathBuf;

use crate::answer::{Out, write_to};
use crate::failure::Result;
use random::Random;

#[derive(clap::Subcommand)]
pub enum Kind {
    /// A rectangular grid with random lengths (p sp)
    Grid(paths::GridArgs),
    /// A network with random arcs and lengths (p sp)
    Random(paths::RandomArgs),
    /// A feasible minimum-cost flow problem, linear or piecewise-linear (p min, p pwl)
    Netgen(netgen::Args),
    /// A feasible flow problem with gains (p gen)
    Gains(gains::Args),
    /// An assignment problem
    Assignment(assignment::Args),
    /// A transportation problem
    Transportation(transportation::Args),
    /// A multicommodity flow problem
    Multicommodity(multicommodity::Args),
}

impl Kind {
    pub fn run(&self) -> Result<()> {
        match self {
            Self::Grid(args) => paths::grid(args),
            Self::Random(args) => paths::random(args),
            Self::Netgen(args) => netgen::run(args),
            Self::Gains(args) => gains::run(args),
            Self::Assignment(args) => assignment::run(args),
            Self::Transportation(args) => transportation::run(args),
            Self::Multicommodity(args) => multicommodity::run(args),
        }
    }
}

/// What every generator takes.
#[derive(clap::Args)]
pub struct Target {
    /// The seed of the random numbers
    #[arg(long, value_name = "N", default_value_t = 1, display_order = 100)]
    seed: u64,
    /// Write to this file instead of standard output
    #[arg(long, value_name = "FILE", display_order = 101)]
    output: Option<PathBuf>,
}

impl Target {
    fn random(&self) -> Random {
        Random::new(self.seed)
    }

    /// Creates the file; so check the arguments first.
    fn write(&self, write: impl FnOnce(&mut Out) -> io::Result<()>) -> Result<()> {
        write_to(self.output.as_deref(), write)
    }
}
