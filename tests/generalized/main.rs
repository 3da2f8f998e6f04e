//! Generalized networks: known cases, and seeded problems judged by certificates and by enumeration.

#[path = "../common/mod.rs"]
mod common;

mod cases;
mod oracle;
mod problem;
mod properties;
