//! Generalized networks.

pub mod check;
pub mod network;
pub mod solve;
