//! Next hops, alternates, repair, ranges and what-if.

pub mod alternates;
pub mod hops;
pub mod ranges;
pub mod repair;
pub mod what_if;

use super::arguments as arg;
use super::control::netstar_control;
use super::graph::{netstar_graph, view_with};
use crate::graph::{Base, Graph};
use crate::number::Number;
use crate::sensitivity::Options;
use crate::sensitivity::ranges::{Range, solve_arc};
use crate::sensitivity::what_if::Link;
use crate::status::{Result, Verdict};
use crate::tree::Tree;

/// The options of next hops, alternates, repair, ranges and what-if. All zero gives the defaults.
#[repr(C)]
pub struct netstar_sensitivity_options {
    /// When to stop early. A step is a node visited.
    pub control: netstar_control,
    /// Two float path lengths tie if they differ by at most this share of the larger. Zero means
    /// 2^-21 for `f32` and 2^-43 for `f64`. Integers ignore it.
    pub tolerance: f64,
    /// 1: next hops and alternates name arcs out of the root, not neighbours.
    pub by_arc: i32,
    /// 1: ranges and critical values go below zero even if the graph has no negative length.
    pub below_zero: i32,
    /// Must be zero.
    pub reserved: [i64; 6],
}

unsafe fn checked<'a>(options: *const netstar_sensitivity_options) -> Result<Options<'a>> {
    let mut read = Options::default();
    // SAFETY: the caller's contract.
    Verdict::of(|verdict| unsafe { read_options(verdict, options, &mut read) }).map(|()| read)
}

/// Overwrites `read` unless `options` is NULL.
#[inline(never)]
unsafe fn read_options(
    verdict: &mut Verdict,
    options: *const netstar_sensitivity_options,
    read: &mut Options<'_>,
) -> Option<()> {
    // SAFETY: the caller's contract.
    if let Some(options) = unsafe { verdict.optional("options", options) }? {
        verdict.reserved("options", &options.reserved)?;
        (read.control, read.tolerance) = (options.control.checked_with(verdict)?, options.tolerance);
        read.by_arc = verdict.flag("by_arc", options.by_arc)?;
        read.below_zero = verdict.flag("below_zero", options.below_zero)?;
    }
    Some(())
}

/// The view and the options of a call that firmware must find small.
struct Basics<'a, T> {
    graph: Graph<'a, T>,
    options: Options<'a>,
}

impl<T: Number> Basics<'_, T> {
    #[inline(never)]
    unsafe fn new(
        verdict: &mut Verdict,
        graph: *const netstar_graph<T>,
        options: *const netstar_sensitivity_options,
    ) -> Option<Self> {
        // SAFETY: the caller's contract.
        unsafe {
            let mut basics = Self { graph: view_with(verdict, "graph", graph)?, options: Options::default() };
            read_options(verdict, options, &mut basics.options).map(|()| basics)
        }
    }
}

/// The caller's tree on `graph`.
unsafe fn given<'a, T: Number>(graph: &Graph<'_, T>, distance: *const T, pred_arc: *const i32) -> Result<Tree<'a, T>> {
    let nodes = graph.nodes();
    // SAFETY: the caller's contract.
    unsafe {
        Ok(Tree::new(arg::input("distance", distance, nodes)?, None, Some(arg::input("pred_arc", pred_arc, nodes)?)))
    }
}

/// Finds the range of one arc and stores its four fields.
pub(super) unsafe fn one_range<T: Number>(
    graph: &Graph<'_, T>,
    (root, tree): (i32, Tree<'_, T>),
    arc: i32,
    (lower, upper, lower_arc, upper_arc): (*mut T, *mut T, *mut i32, *mut i32),
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    let mut range = Range::default();
    let done = solve_arc(graph, root, tree, arc, &mut range, options, work)?;
    // SAFETY: the caller's contract.
    unsafe {
        arg::store(lower, range.lower);
        arg::store(upper, range.upper);
        arg::store(lower_arc, range.lower_arc);
        arg::store(upper_arc, range.upper_arc);
    }
    Ok(done)
}

/// The width of a table with a row for each node, and its entries.
pub(super) fn table_size(width: i32, nodes: usize) -> Result<(usize, usize)> {
    arg::count("width", width).map(|width| (width, width.saturating_mul(nodes)))
}

pub(super) fn link(base: Base, arc: i32, tail: i32, head: i32) -> Link {
    if arc == base.none() { Link::New { tail, head } } else { Link::Arc(arc) }
}
