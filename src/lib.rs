//! Shortest paths, assignment and network flows on the caller's own arrays, with no allocator.
//!
//! Every solver is called the same way: a checked view of the problem, an `Output` of the
//! caller's slices, `Options`, and one byte buffer to work in. It returns a [`Report`], or an
//! [`Error`] whenever the outputs do not hold a solution.
#![no_std]
#![deny(unsafe_code)]

#[cfg(any(feature = "std", test))]
extern crate std;

mod control;
mod number;
mod queue;
#[allow(unsafe_code)]
mod simd;
mod status;
#[allow(unsafe_code)]
mod work;
#[cfg(feature = "std")]
pub mod worker;

pub mod assignment;
pub mod flow;
pub mod generalized;
pub mod graph;
pub mod matrix;
pub mod multiflow;
pub mod route;
pub mod sensitivity;
pub mod tree;

#[cfg(feature = "ffi")]
#[allow(unsafe_code)]
#[doc(hidden)]
pub mod ffi;

pub use control::{Control, Progress};
pub use graph::{Base, Graph, Layout};
pub use number::Number;
#[doc(hidden)]
pub use simd::allow_vectors;
pub use status::{Error, Fault, Method, Report, Result, Status};
pub use work::Workspace;
