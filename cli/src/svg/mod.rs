//! Pictures of answers.

mod canvas;
mod chart;
mod map;

pub use chart::{Chart, Curve, draw_chart};
pub use map::{Map, draw_map};
