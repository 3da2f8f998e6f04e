//! Vector kernels, chosen at run time. Each gives the same bits as its portable twin.

pub(crate) mod assignment;
mod cpu;
pub(crate) mod linear;
pub(crate) mod min_plus;
pub(crate) mod pricing;
pub(crate) mod relax;

pub use cpu::allow_vectors;
pub(crate) use cpu::{has_avx2, prefetch, vectorised, vectorised_if};
