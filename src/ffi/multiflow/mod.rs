//! Multicommodity flow.

pub mod check;
pub mod network;
pub mod solve;
