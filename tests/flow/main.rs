//! Minimum-cost flow, judged by its certificates and by a naive solver.

#[path = "../common/mod.rs"]
mod common;

mod cases;
mod checker;
mod floats;
mod naive;
mod problem;
mod random;
mod refusals;
mod warm;
