//! Shortest-path trees.
