//! Distances between all pairs of nodes, tables between chosen ones, and the route index.
//!
//! ```
//! use netstar::{Base, Graph, Layout, Method, matrix};
//! let graph = Graph::new(&[0, 2, 3, 3], &[1, 2, 2], &[5, 9, 1], Base::Zero)?;
//! let (mut distance, mut next) = ([0; 9], [0; 9]);
//! let mut output = matrix::Output::new(&mut distance, 3, Layout::RowMajor).with_next_node(&mut next);
//! let mut work = vec![0; matrix::workspace(Method::Auto, &graph)?.preferred];
//! matrix::solve(&graph, &mut output, &matrix::Options::default(), &mut work)?;
//! assert_eq!((distance[2], next[2]), (6, 1));
//! # Ok::<(), netstar::Error>(())
//! ```

// The phases of a call are `#[inline(never)]`, so that their frames do not add up on a small stack.
mod all_pairs;
mod check;
mod elimination;
mod floyd;
mod ihu;
mod index;
mod network;
mod next;
mod nxn;
mod order;
mod plan;
mod potential;
mod rounding;
mod scale;
mod share;
mod square;
mod table;
mod trees;
mod upward;

pub use all_pairs::{minimum_workspace, solve, solve_with, workspace};
pub use check::{check, check_table, check_table_workspace, minimum_check_table_workspace, minimum_check_workspace};
pub use floyd::{floyd_in_place, minimum_floyd_workspace};
pub use index::{Index, Route};
pub use plan::{Analysis, Plan};
pub use table::{minimum_table_workspace, table, table_workspace};
#[cfg(feature = "ffi")]
pub(crate) use {check::Claim, index::Reading, plan::solve_planned};

use crate::control::Control;
use crate::graph::{Base, Layout};
use crate::number::Number;
use crate::status::{Error, Method, Result, Status};

/// The methods that [`solve_with`] takes.
pub const METHODS: &[Method] =
    &[Method::Auto, Method::Nxn, Method::Ihu, Method::Floyd, Method::Dantzig, Method::Squaring, Method::Trees];

/// Steps between two calls of the progress callback. A step is one node's share of one pass.
const INTERVAL: u32 = 64;

/// How to run.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options<'a> {
    /// When to stop early.
    pub control: Control<'a>,
    /// A second thread. Tables use it, and the other calls ignore it.
    #[cfg(feature = "std")]
    pub worker: Option<&'a crate::worker::Worker>,
}

/// Where the answer goes. Row s and column t hold the way from s to t.
///
/// A refused argument or a short workspace changes nothing. After any other error every distance
/// is `INF` and every next node is "none".
#[derive(Debug)]
#[non_exhaustive]
pub struct Output<'a, T> {
    /// The distances; `INF` where there is no path.
    pub distance: &'a mut [T],
    /// The leading dimension of `distance` and `next_node`.
    pub leading: usize,
    /// The order of their entries.
    pub layout: Layout,
    /// The node after s on a shortest path to t; s itself if t is s, and "none" if there is no
    /// path. Tables do not have it.
    pub next_node: Option<&'a mut [i32]>,
    /// An entry per node, for the arcs of a negative cycle. The report has their count.
    pub cycle: Option<&'a mut [i32]>,
}

impl<'a, T: Number> Output<'a, T> {
    /// Distances alone.
    pub fn new(distance: &'a mut [T], leading: usize, layout: Layout) -> Self {
        Self { distance, leading, layout, next_node: None, cycle: None }
    }

    /// Also asks for next nodes.
    pub fn with_next_node(self, next_node: &'a mut [i32]) -> Self {
        Self { next_node: Some(next_node), ..self }
    }

    /// Also asks for a negative cycle, if there is one.
    pub fn with_cycle(self, cycle: &'a mut [i32]) -> Self {
        Self { cycle: Some(cycle), ..self }
    }

    fn check_sizes(&self, rows: usize, columns: usize, nodes: usize) -> Result<()> {
        let extent = self.layout.extent(rows, columns, self.leading)?;
        check_extent("distance", self.distance, extent)?;
        self.next_node.as_ref().map_or(Ok(()), |next| check_extent("next_node", next, extent))?;
        Error::check_size("cycle", self.cycle.as_ref().map_or(nodes, |cycle| cycle.len()), nodes)
    }

    /// Turns a square answer from row-major into the caller's layout, or back.
    fn flip(&mut self, nodes: usize, with_next: bool) {
        if self.layout == Layout::ColumnMajor {
            square::transpose(self.distance, nodes, self.leading);
            if let Some(next) = self.next_node.as_deref_mut().filter(|_| with_next) {
                square::transpose(next, nodes, self.leading);
            }
        }
    }

    /// Blanks the matrices after a run that gave no solution.
    fn conclude(&mut self, outcome: Result<()>, rows: usize, columns: usize, base: Base) -> Result<usize> {
        let refused = |error: &Error| matches!(error.status(), Status::InvalidArgument | Status::WorkspaceTooSmall);
        let (lines, width) = by_layout(self.layout, rows, columns);
        if width > 0 && outcome.as_ref().is_err_and(|error| !refused(error)) {
            for start in (0..lines).map(|line| line * self.leading) {
                self.distance[start..][..width].fill(T::INF);
                self.next_node.iter_mut().for_each(|next| next[start..][..width].fill(base.none()));
            }
        }
        outcome.map(|()| 0)
    }
}

/// Swaps a row's and a column's value for a column-major matrix, so that the first is a line's.
#[inline(always)]
fn by_layout<V>(layout: Layout, row: V, column: V) -> (V, V) {
    if layout == Layout::RowMajor { (row, column) } else { (column, row) }
}

fn check_extent<V>(argument: &'static str, matrix: &[V], extent: usize) -> Result<()> {
    if matrix.len() < extent { Err(Error::short_output(argument, matrix.len(), extent)) } else { Ok(()) }
}

/// The size that `$carve` reaches when it takes from a [`crate::work::Carver`] named `$carver`.
macro_rules! measure {
    ($carver:ident => $carve:expr) => {{
        let $carver = &mut crate::work::Carver::measuring();
        $carve;
        $carver.needed()
    }};
}
use measure;

/// The size of a buffer in which arrays of size `second` follow those of size `first`.
const fn both(first: usize, second: usize) -> usize {
    first.saturating_add(second)
}
