//! The trees that this family has the tree solver make.

use super::Options;
use crate::control::Meter;
use crate::graph::Graph;
use crate::number::Number;
use crate::status::{Error, Method, Result, Status};
use crate::tree::{self, Output, Tree};

/// The bytes with which [`solve`] is fastest.
pub(super) fn preferred_workspace<T: Number>(graph: &Graph<'_, T>) -> usize {
    tree::workspace(Method::Auto, graph).map_or(0, |sizes| sizes.preferred)
}

/// The tree from `root`, as far as `limit`, under the caller's step limit and callback.
pub(super) fn solve<T: Number>(
    graph: &Graph<'_, T>,
    (root, limit): (usize, Option<T>),
    output: &mut Output<'_, T>,
    (options, meter): (&Options<'_>, &mut Meter<'_>),
    work: &mut [u8],
) -> Result<()> {
    let (mut control, done) = (options.control, meter.steps());
    let progress = |steps: u64| options.control.progress.is_some_and(|progress| progress.cancel(done + steps));
    if control.step_limit > 0 {
        control.step_limit = Some(control.step_limit - done).filter(|&left| left > 0).ok_or(Status::LimitReached)?;
    }
    control.progress = control.progress.map(|_| &progress as _);
    let options = tree::Options { control, limit, ..Default::default() };
    let outcome = tree::solve(graph, graph.base().index(root), output, &options, work);
    let counted = meter.advance(outcome.as_ref().map_or_else(Error::report, |report| *report).steps as usize);
    outcome.and_then(|_| Ok(counted?))
}

/// The distances of traffic that is handed to `node`, which goes no further if that is `no_transit`.
pub(super) fn onward<T: Number>(
    graph: &Graph<'_, T>,
    (node, limit): (usize, Option<T>),
    output: &mut Output<'_, T>,
    control: (&Options<'_>, &mut Meter<'_>),
    work: &mut [u8],
) -> Result<()> {
    if graph.is_transit(node) {
        return solve(graph, (node, limit), output, control, work).map_err(|error| error.counted(0));
    }
    output.distance.fill(T::INF);
    output.distance[node] = T::ZERO;
    Ok(())
}

/// Has the tree checker prove what [`onward`] gave, so that no check trusts the tree solver.
pub(super) fn prove_onward<T: Number>(
    graph: &Graph<'_, T>,
    (node, limit): (usize, Option<T>),
    distance: &[T],
    work: &mut [u8],
) -> Result<()> {
    if graph.is_transit(node) {
        let (found, options) = (Tree::new(distance, None, None), tree::Options { limit, ..Default::default() });
        tree::check(graph, graph.base().index(node), found, &options, work).map_err(|_| Status::Inaccurate)?;
    }
    Ok(())
}
