//! The `netstar` command: file readers, generators and printing around the kernel.
//!
//! Nodes, arcs, rows and columns count from 1 throughout, as the files count them, and 0 is "none".
//! The library serves the binary and the project's own tools; its interface may change.

pub mod failure;
pub mod nodes;
pub mod numbers;
pub mod read;

mod answer;
mod commands;
mod generate;
mod memory;
mod options;
mod overwrite;
mod star;
mod svg;
mod timing;
mod types;

use std::io::Write;
use std::process::ExitCode;

use clap::Parser;

use failure::Failure;

/// Shortest paths, assignment and network flows.
#[derive(Parser)]
#[command(name = "netstar", version, after_help = EXIT_STATUS)]
struct Arguments {
    #[command(subcommand)]
    command: commands::Command,
}

const EXIT_STATUS: &str = "Exit status: 0 solved; 1 no solution, or stopped; 2 bad input or usage.";

/// The commands and their options, for the test that keeps them compatible.
pub fn grammar() -> clap::Command {
    <Arguments as clap::CommandFactory>::command()
}

/// Runs the command that the process's arguments ask for.
pub fn main() -> ExitCode {
    match Arguments::parse().command.run() {
        Ok(true) | Err(Failure::ClosedPipe) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::from(1),
        Err(failure) => {
            warn(failure);
            ExitCode::from(2)
        }
    }
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic on a closed pipe.
fn warn(message: impl std::fmt::Display) {
    let _ = writeln!(std::io::stderr(), "netstar: {}", answer::printable(&message.to_string()));
}
