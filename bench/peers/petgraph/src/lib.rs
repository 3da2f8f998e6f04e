//! petgraph behind a C interface, for the benchmarks. Pointers are valid for the sizes given.
#![allow(clippy::missing_safety_doc)]

mod route;
mod tree;
