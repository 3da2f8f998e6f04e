//! The commands, one file each.

mod assign;
mod flow;
mod hops;
mod matrix;
mod multiflow;
mod ranges;
mod route;
mod tree;
mod what_if;

use crate::failure::Result;
use crate::generate;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Shortest paths from a node to all others
    Tree(tree::Args),
    /// The shortest path between two nodes, or between many pairs
    Route(route::Args),
    /// Distances between all pairs of nodes, or between chosen ones
    Matrix(matrix::Args),
    /// How far each arc's length may move before the tree changes
    Ranges(ranges::Args),
    /// Which nodes change route as one arc's length moves, and at what length
    WhatIf(what_if::Args),
    /// A forwarding table: every equal-cost next hop to each node
    Hops(hops::Args),
    /// Assign rows to columns at least cost
    Assign(assign::Args),
    /// Minimum-cost flow: linear, piecewise-linear, generalized, or transportation
    Flow(flow::Args),
    /// Minimum-cost flow of several commodities that share capacities
    Multiflow(multiflow::Args),
    /// Write a random problem file
    #[command(subcommand)]
    Generate(generate::Kind),
}

impl Command {
    /// Returns whether the problem was solved.
    pub fn run(&self) -> Result<bool> {
        match self {
            Self::Tree(args) => tree::run(args)?.print(&args.common),
            Self::Route(args) => route::run(args)?.print(&args.common),
            Self::Matrix(args) => matrix::run(args)?.print(&args.common),
            Self::Ranges(args) => ranges::run(args)?.print(&args.common),
            Self::WhatIf(args) => what_if::run(args)?.print(&args.common),
            Self::Hops(args) => hops::run(args)?.print(&args.common),
            Self::Assign(args) => assign::run(args)?.print(&args.common),
            Self::Flow(args) => flow::run(args)?.print(&args.common),
            Self::Multiflow(args) => multiflow::run(args)?.print(&args.common),
            Self::Generate(kind) => kind.run().map(|()| true),
        }
    }
}
