//! Next hops, alternates, repair, ranges and what-if, against a naive solver.

#[path = "../common/mod.rs"]
mod common;

/// Calls a generic function once for each number type.
macro_rules! for_each_type {
    ($test:ident($($argument:expr),*)) => {{
        $test::<i32>($($argument),*);
        $test::<i64>($($argument),*);
        $test::<f32>($($argument),*);
        $test::<f64>($($argument),*);
    }};
}

mod extremes;
mod hops;
mod oracle;
mod ranges;
mod refusals;
mod repair;
mod what_if;
