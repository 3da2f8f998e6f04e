//! Assignment, semi-assignment and transportation.

mod cases;
#[path = "../common/mod.rs"]
mod common;
mod instance;
mod large;
mod oracle;
mod small;
mod transport;
