//! What a call came to: its status, the work done, and the cause of a refusal.

mod codes;
mod error;
mod text;
mod verdict;

pub use codes::{Fault, Method, Status};
pub use error::Error;
pub(crate) use verdict::Verdict;
#[cfg(feature = "ffi")]
pub(crate) use {
    error::{Detail, Value},
    text::write_sentence,
};

/// `Ok` only when the outputs hold a solution.
pub type Result<T = Report> = core::result::Result<T, Error>;

/// The outcome of a call and the work that it took.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// What the call came to.
    pub status: Status,
    /// The method that ran; `Auto` where the default has no other name.
    pub method: Method,
    /// Work done, in the solver's own unit: scans, pivots or augmentations.
    pub steps: u64,
    /// Entries in the call's list output: the settling order, a path, a cycle, a blocking set.
    pub count: usize,
}

impl Report {
    /// Success with nothing to count.
    pub(crate) const DONE: Self = Self::optimal(Method::Auto, 0, 0);

    pub(crate) const fn optimal(method: Method, steps: u64, count: usize) -> Self {
        Self { status: Status::Optimal, method, steps, count }
    }

    /// Success with a list output of `count` entries.
    pub(crate) const fn counted(count: usize) -> Self {
        Self::optimal(Method::Auto, 0, count)
    }
}
