//! Multicommodity flow: known cases, refusals, and seeded problems judged by their certificates and
//! by a dense simplex.

#[path = "../common/mod.rs"]
mod common;

mod cases;
mod checker;
mod limits;
mod oracle;
mod problem;
mod random;
