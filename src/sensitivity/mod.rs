//! What follows from a shortest-path tree, and what becomes of it when lengths change.
//!
//! | Module | Answers |
//! |---|---|
//! | [`hops`] | every first hop of a shortest path to each node |
//! | [`alternates`] | the neighbours that can stand in for them without a loop |
//! | [`repair`] | the tree and its next hops after some lengths changed |
//! | [`ranges`] | how far each length may move before the tree changes |
//! | [`what_if`] | the tree at every length of one arc |
//!
//! Each starts from the output of [`crate::tree::solve`] for one root, and refuses one that does
//! not belong to the graph or is not optimal. A call that takes a [`Tree`](crate::tree::Tree) needs
//! its `pred_arc`, and does not read its `pred_node`.

pub mod alternates;
mod fresh;
mod given;
pub mod hops;
mod labels;
mod lean;
pub mod ranges;
pub mod repair;
mod ties;
mod walks;
pub mod what_if;

use crate::control::{Control, Meter};
use crate::graph::Graph;
use crate::number::Number;
use crate::work::state::Key;

/// The options of every call in this family. A step is a node visited.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options<'a> {
    /// When to stop early.
    pub control: Control<'a>,
    /// Two float path lengths tie if they differ by at most this share of the larger. Zero means
    /// 2^-21 for `f32` and 2^-43 for `f64`. Integers ignore it.
    pub tolerance: f64,
    /// Next hops and alternates name arcs out of the root, not neighbours, so that parallel links
    /// count separately.
    pub by_arc: bool,
    /// Ranges and critical values go below zero even if the graph has no negative length.
    pub below_zero: bool,
}

/// Nodes visited between two calls of the progress callback.
const PROGRESS_INTERVAL: u32 = 1 << 15;

impl<'a> Options<'a> {
    fn meter(&self) -> Meter<'a> {
        Meter::new(&self.control, PROGRESS_INTERVAL)
    }

    fn stops_at_zero<T: Number>(&self, graph: &Graph<'_, T>) -> bool {
        !self.below_zero && !graph.has_negative_length()
    }
}

/// The key of a buffer that serves only this graph.
fn key<T: Number>(graph: &Graph<'_, T>, checksum: u32) -> Key {
    let flags = graph.base() as u32 | u32::from(graph.no_transit().is_some()) << 1;
    [T::KIND, graph.nodes() as u32, graph.arcs() as u32, graph.facts().topology, flags, checksum]
}
