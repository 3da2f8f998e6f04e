//! The C interface. Pointers become slices here and outcomes become reports; nothing is solved.
//!
//! Every function has the same contract: a pointer is NULL or valid for the length that its
//! documentation states, and no output overlaps another argument. A parameter is documented as
//! ``- `name` in|out|inout[length], optional: text``, which the Fortran module is generated from.
#![allow(non_camel_case_types, clippy::missing_safety_doc, clippy::too_many_arguments)]

/// Expands a file's `exports!` macro once per number type, giving it the type and the type of an
/// objective. C has no generics, so each type needs functions of its own.
macro_rules! per_type {
    ($exports:ident: $($T:ident)*) => { $(per_type!(@one $exports $T);)* };
    (@one $exports:ident i32) => { pub mod for_i32 { use super::*; $exports!(i32, i64); } };
    (@one $exports:ident i64) => { pub mod for_i64 { use super::*; $exports!(i64, i64); } };
    (@one $exports:ident f32) => { pub mod for_f32 { use super::*; $exports!(f32, f64); } };
    (@one $exports:ident f64) => { pub mod for_f64 { use super::*; $exports!(f64, f64); } };
}

mod arguments;
pub mod control;
pub mod report;

pub mod assignment;
pub mod f77;
pub mod flow;
pub mod generalized;
pub mod graph;
pub mod matrix;
pub mod multiflow;
pub mod route;
pub mod sensitivity;
pub mod tree;
pub mod version;
pub mod worker;
