//! The nodes that no path reaches except through the arc.

use super::super::labels::Labels;
use crate::graph::Graph;
use crate::number::Number;
use crate::status::{Error, Result, Status};

/// The limit of a tree from the arc's head. With one, the solver leaves out what is too far for the
/// type, which may well not matter.
pub(super) fn limit<T: Number>(graph: &Graph<'_, T>) -> Option<T> {
    let farthest = if T::IS_FLOAT { T::narrow(f64::MAX).or(T::narrow(f32::MAX)) } else { Some(T::INF - T::ONE) };
    farthest.filter(|_| !graph.has_negative_length())
}

/// Labels for the island too. `extended` has the distances from the arc's head, and keeps only those
/// of the island; the other nodes get their own.
pub(super) fn annex<'a, T: Number>(labels: &Labels<'a, T>, extended: &'a mut [T]) -> Result<Labels<'a, T>> {
    for (extended, &own) in extended.iter_mut().zip(labels.distance).filter(|&(_, &own)| own < T::INF) {
        *extended = own;
    }
    let (whole, mut lost) = (Labels { distance: extended, forgiving: false, ..*labels }, None);
    whole.sweep(|arc| lost = lost.or((whole.distance[arc.head] == T::INF).then_some(arc.head)));
    lost.map_or(Ok(whole), |node| Err(Error::about(Status::Overflow, "distance").at(labels.graph.base().index(node))))
}
