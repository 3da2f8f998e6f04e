//! Shortest-path trees: known cases, seeded comparisons with a naive oracle, and bad input.

#[path = "../common/mod.rs"]
mod common;

mod cases;
mod checker;
mod large;
mod oracle;
mod properties;
mod refusals;
mod run;
