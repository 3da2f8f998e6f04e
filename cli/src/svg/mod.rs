//! Pictures of answers.

use std::path::Path;

use crate::failure::{Failure, Result};
use crate::read::{Coordinates, Network};

/// A tree or a route on its network.
pub struct Map<'a> {
    /// Plain text, which may hold a user's node names.
    pub title: &'a str,
    pub network: &'a Network,
    pub coordinates: &'a Coordinates,
    /// The arcs of the answer, each as its tail and head.
    pub arcs: &'a [(i32, i32)],
    /// For a tree, each node's distance; infinite where it is not reached.
    pub distance: Option<&'a [f64]>,
    /// The nodes to mark and name: sources and targets.
    pub marked: &'a [i32],
}

/// Writes the map to `path`.
pub fn draw_map(_path: &Path, _map: &Map<'_>) -> Result<()> {
    Err(Failure::new("this build draws no maps"))
}
