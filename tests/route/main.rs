//! Routes from one node to another.

mod cases;
#[path = "../common/mod.rs"]
mod common;
mod guided;
mod network;
mod proof;
mod properties;
mod refusals;
#[cfg(feature = "std")]
mod threads;
