//! Next hops, alternates, repair, ranges and what-if.
//!
//! Each subroutine starts with `NODES, FIRST, HEAD, LENGTH`. A tree is `DIST` and `PRED` as
//! `NETSTAR_F77_TREE_*` gives them; of parallel arcs from `PRED`, the first shortest is in the tree.

pub mod planning;
pub mod routing;

use super::{Star, answer, read_graph, value, with_work};
use crate::ffi::arguments as arg;
use crate::graph::Graph;
use crate::number::Number;
use crate::status::{Error, Fault, Result};
use crate::tree::Tree;
use crate::work::Workspace;

/// The most arguments that a subroutine has before `INFO`.
const MOST_ARGUMENTS: usize = 18;

/// Checks the star, runs `body` on it and sets `INFO`. `names` has the arguments between spaces.
unsafe fn on_graph<T: Number>(info: *mut i32, names: &str, star: Star<T>, body: impl FnOnce(&Graph<'_, T>) -> Result) {
    let mut words = names.split(' ');
    let names: [&str; MOST_ARGUMENTS] = core::array::from_fn(|_| words.next().unwrap_or("-"));
    let spell = |error: Error| match error.argument() {
        "pred_arc" => error.renamed("pred_node"),
        "what_if" | "repair" => error.renamed("work"),
        "length" if error.fault() == Fault::Improvable => error.renamed("distance"),
        _ => error,
    };
    // SAFETY: the caller's contract.
    unsafe { answer(info, &names, || body(&read_graph(star)?).map_err(spell)) }
}

/// [`with_work`] on three parts of `WORK`: the tree's arcs, `lasting` bytes, and a workspace.
unsafe fn with_parts(
    (work, lwork): (*mut i32, *const i32),
    (nodes, lasting, sizes): (usize, usize, Workspace),
    solve: impl FnOnce(&mut [i32], &mut [u8], &mut [u8]) -> Result,
) -> Result {
    let total = |bytes: usize| bytes.saturating_add(lasting).saturating_add(4 * nodes);
    let split = |work: &mut [u8]| {
        Error::check_work(work, total(sizes.minimum))?;
        let (pred_arc, rest) = work.split_at_mut(4 * nodes);
        let (state, rest) = rest.split_at_mut(lasting);
        // SAFETY: these bytes hold `nodes` integers of any content, and their alignment is checked.
        solve(unsafe { arg::output("work", pred_arc.as_mut_ptr().cast(), nodes) }?, state, rest)
    };
    // SAFETY: the caller's contract.
    unsafe { with_work(work, lwork, || Ok(Workspace::new(total(sizes.minimum), total(sizes.preferred))), split) }
}

/// The caller's root and tree, with its arcs found in `pred_arc`.
unsafe fn given<'a, T: Number>(
    graph: &Graph<'_, T>,
    (root, distance, pred_node): (*const i32, *const T, *const i32),
    pred_arc: &'a mut [i32],
) -> Result<(i32, Tree<'a, T>)> {
    let (nodes, base) = (graph.nodes(), graph.base());
    // SAFETY: the caller's contract.
    let (root, distance, pred_node) = unsafe {
        (value("root", root)?, arg::input("distance", distance, nodes)?, arg::input("pred_node", pred_node, nodes)?)
    };
    // A predecessor with no arc keeps an index that is neither an arc nor "none".
    pred_arc.iter_mut().zip(pred_node).for_each(|(arc, &node)| *arc = if node == 0 { 0 } else { -1 });
    for tail in 0..nodes {
        for arc in graph.star(tail).filter(|&arc| pred_node[graph.head(arc)] == base.index(tail)) {
            let best = &mut pred_arc[graph.head(arc)];
            if graph.lengths().get(base.position(*best)).is_none_or(|&length| graph.length(arc) < length) {
                *best = base.index(arc);
            }
        }
    }
    Ok((root, Tree::new(distance, None, Some(pred_arc))))
}
