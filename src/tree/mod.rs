//! Shortest-path trees from one source or several.
//!
//! ```
//! use netstar::{Base, Graph, tree};
//! let graph = Graph::new(&[0, 2, 3, 3], &[1, 2, 2], &[5, 9, 1], Base::Zero)?;
//! let (mut distance, mut pred_node) = ([0; 3], [0; 3]);
//! let mut output = tree::Output::new(&mut distance).with_pred_node(&mut pred_node);
//! let mut work = [0; tree::minimum_workspace(3)];
//! tree::solve(&graph, 0, &mut output, &tree::Options::default(), &mut work)?;
//! assert_eq!((distance, pred_node), ([0, 5, 6], [-1, 0, 1]));
//! # Ok::<(), netstar::Error>(())
//! ```
//!
//! A report counts scans as steps, and the nodes reached in `count`. A refused argument leaves the
//! outputs untouched; after any other error no node is reached.

mod check;
mod correcting;
mod labels;
pub(crate) mod lean;
mod longest;
mod named;
mod path;
mod query;
mod request;
mod setting;

pub use check::{check, check_cycle, check_longest, minimum_check_workspace};
pub(crate) use correcting::{CycleWatch, list_cycle, raised};
pub use longest::{longest, minimum_longest_workspace};
pub use named::{METHODS, solve_with, workspace};
pub use path::path;
#[cfg(feature = "ffi")]
pub(crate) use query::{Memory, prepare_query};
pub use query::{Query, minimum_query_size, query_size};
pub use request::{Options, Output, Tree};

use crate::control::Control;
use crate::graph::Graph;
use crate::number::Number;
use crate::status::{Error, Fault, Method, Result, Verdict};
use crate::work::Carver;
use labels::Search;

/// Finds the shortest paths from `root` by the default method, which takes negative lengths too.
/// `root` may be `graph.base().none()` if the options name sources. On a backward star the paths
/// lead *to* the root.
pub fn solve<T: Number>(
    graph: &Graph<'_, T>,
    root: i32,
    output: &mut Output<'_, T>,
    options: &Options<'_, T>,
    work: &mut [u8],
) -> Result {
    Search::new(graph, root, output, options)?.by_default(Carver::new(work))
}

/// The least code that grows a tree: a 4-ary heap, from one root, for lengths that are not negative.
/// A firmware that calls nothing else links nothing else. It refuses to give the settling order;
/// [`solve_with`] runs the same method with every option and output.
#[allow(unsafe_code)]
pub fn solve_heap<T: Number>(
    graph: &Graph<'_, T>,
    root: i32,
    output: &mut Output<'_, T>,
    control: &Control<'_>,
    work: &mut [u8],
) -> Result {
    let mut verdict = Verdict::new();
    output.check_sizes(graph.nodes())?;
    if output.order.is_some() {
        return Err(Error::invalid("order", Fault::Conflict));
    }
    let (pred_node, pred_arc) = (output.pred_node.as_deref_mut(), output.pred_arc.as_deref_mut());
    let arrays = (&mut *output.distance, pred_node.unwrap_or_default(), pred_arc.unwrap_or_default());
    // SAFETY: the sizes were checked.
    let grown = unsafe { lean::grow(&mut verdict, graph, root, arrays, control, work) };
    grown.map(|()| verdict.outcome().report()).ok_or(*verdict.outcome())
}

/// The bytes with which [`solve`] and [`solve_heap`] work when no length or offset is negative.
pub const fn minimum_workspace(nodes: usize) -> usize {
    let mut carver = Carver::measuring();
    setting::carve_heap(&mut carver, nodes);
    carver.needed()
}

/// The bytes with which [`solve`] works whatever the lengths and offsets.
pub const fn minimum_negative_workspace<T: Number>(nodes: usize) -> usize {
    correcting::workspace::<T>(Method::Auto, nodes)
}

impl<T: Number> Search<'_, T> {
    fn by_default(&mut self, carver: Carver<'_>) -> Result {
        if self.has_negative() {
            correcting::by_disassembly(self, carver)
        } else {
            setting::by_wide_buckets(self, carver)
        }
    }
}
