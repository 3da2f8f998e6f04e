//! Shortest-path trees.

pub mod proof;
pub mod solve;

use super::arguments as arg;
use super::control::netstar_control;
use crate::number::Number;
use crate::status::{Result, Verdict};
use crate::tree::{Options, Output, Tree};

/// Options of a tree. All zero, or NULL in its place, asks for the whole tree from the root.
#[repr(C)]
pub struct netstar_tree_options<T> {
    /// When to stop early; a step is the scan of a node.
    pub control: netstar_control,
    /// in[source_count], optional: sources besides the root, which may then be none (`base - 1`).
    pub sources: *const i32,
    /// in[source_count], optional: the distance at which each of `sources` starts.
    pub offsets: *const T,
    /// in[target_count], optional: leaves out the nodes that are farther than all of these.
    pub targets: *const i32,
    /// out[nodes], optional: the `report.count` nodes reached, each after its predecessor.
    pub order: *mut i32,
    /// out[nodes], optional: the `report.count` arcs of the cycle that was found, in order.
    pub cycle: *mut i32,
    /// Entries in `sources`.
    pub source_count: i32,
    /// Entries in `targets`.
    pub target_count: i32,
    /// 1 makes every node a source at zero.
    pub all_sources: i32,
    /// 1 makes `limit` count even when it is zero.
    pub limit_is_set: i32,
    /// Leaves out the nodes that are farther than this; zero means no limit.
    pub limit: T,
    /// Must be zero.
    pub reserved: [i64; 8],
}

#[inline]
unsafe fn read_options<'a, T: Number>(
    verdict: &mut Verdict,
    options: *const netstar_tree_options<T>,
) -> Option<Options<'a, T>> {
    // SAFETY: the caller's contract.
    unsafe {
        let Some(given) = verdict.optional("options", options)? else { return Some(Options::default()) };
        verdict.reserved("options", &given.reserved)?;
        let sources = verdict.count("source_count", given.source_count)?;
        let targets = verdict.count("target_count", given.target_count)?;
        let limit_is_set = verdict.flag("limit_is_set", given.limit_is_set)? || given.limit != T::ZERO;
        Some(Options {
            control: given.control.checked_with(verdict)?,
            sources: verdict.input("sources", given.sources, sources)?,
            offsets: if given.offsets.is_null() {
                None
            } else {
                Some(verdict.input("offsets", given.offsets, sources)?)
            },
            all_sources: verdict.flag("all_sources", given.all_sources)?,
            targets: verdict.input("targets", given.targets, targets)?,
            limit: limit_is_set.then_some(given.limit),
        })
    }
}

#[inline]
unsafe fn read_output<'a, T: Number>(
    verdict: &mut Verdict,
    nodes: usize,
    (distance, pred_node, pred_arc): (*mut T, *mut i32, *mut i32),
    options: *const netstar_tree_options<T>,
) -> Option<Output<'a, T>> {
    // SAFETY: the caller's contract.
    unsafe {
        let none = (core::ptr::null_mut(), core::ptr::null_mut());
        let (order, cycle) = verdict.optional("options", options)?.map_or(none, |given| (given.order, given.cycle));
        Some(Output {
            distance: verdict.output("distance", distance, nodes)?,
            pred_node: verdict.optional_output("pred_node", pred_node, nodes)?,
            pred_arc: verdict.optional_output("pred_arc", pred_arc, nodes)?,
            order: verdict.optional_output("order", order, nodes)?,
            cycle: verdict.optional_output("cycle", cycle, nodes)?,
        })
    }
}

pub(super) unsafe fn read_tree<'a, T>(
    nodes: usize,
    distance: *const T,
    pred_node: *const i32,
    pred_arc: *const i32,
) -> Result<Tree<'a, T>> {
    // SAFETY: the caller's contract.
    unsafe {
        let pred_node = arg::optional_input("pred_node", pred_node, nodes)?;
        Ok(Tree::new(
            arg::input("distance", distance, nodes)?,
            pred_node,
            arg::optional_input("pred_arc", pred_arc, nodes)?,
        ))
    }
}
