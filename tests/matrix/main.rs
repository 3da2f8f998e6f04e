//! All pairs, tables and the route index.

#[path = "../common/mod.rs"]
mod common;

mod all_pairs;
mod cases;
mod floats;
mod index;
mod oracle;
mod tables;

/// Calls a generic function for each number type.
macro_rules! for_each_type {
    ($function:ident($($argument:expr),*)) => {{
        $function::<i32>($($argument),*);
        $function::<i64>($($argument),*);
        $function::<f32>($($argument),*);
        $function::<f64>($($argument),*);
    }};
}
use for_each_type;
