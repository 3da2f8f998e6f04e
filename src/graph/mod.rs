//! Networks as the caller stores them: checked views of a star, and the builders that make one.

mod build;
mod edit;
mod index;
mod owned;
#[allow(unsafe_code)]
mod view;

pub use build::{ArcList, Direction, StarArrays, build_star, gather_lengths};
pub use edit::GraphMut;
pub use index::{Base, Layout};
pub use owned::OwnedGraph;
#[cfg(feature = "ffi")]
pub(crate) use view::Facts;
pub use view::Graph;
pub(crate) use view::{Stars, arc_hash, check_length, mix};
