//! What follows a meeting: the best sum of labels, and the mop-up of the arcs never tried.

use super::side::{Side, View};
use super::{Kind, Plan, Stop};
use crate::number::Number;
use crate::route::search::Ending;

/// An arc out of the smaller tree, and the length of the route that uses it.
#[derive(Clone, Copy)]
pub(super) struct Bridge<T> {
    pub length: T,
    tail: usize,
    arc: usize,
}

/// The ending that the plan makes of two trees, if they met. `mop_up` finds the best bridge that
/// beats a given length.
pub(super) fn conclude<'s, 'a, T: Number>(
    sides: &mut [Side<'s, 'a, T>; 2],
    plan: Plan,
    mop_up: impl FnOnce(&[Side<'s, 'a, T>; 2], T) -> Option<Bridge<T>>,
) -> Option<Ending<T>> {
    let met = sides[0].met.or(sides[1].met)?;
    if plan.stop == Stop::AtTarget {
        return Some(Ending::Shortest(met));
    }
    let sum = |node: usize| (sides[0].tree.label[node].extend(sides[1].tree.label[node]), node);
    // Neither tree settled a node beyond the other's root, so a route is as long as either radius.
    let bound = sides[0].radius.greater(sides[1].radius);
    if matches!(plan.stop, Stop::FirstLabel | Stop::FirstMeet) && sum(met).0 < T::INF {
        return Some(Ending::Heuristic(met, bound));
    }
    let settled = sides[0].settled().iter().chain(sides[1].settled());
    let (mut length, mut joint) =
        settled.map(|&node| sum(node as usize)).fold(sum(met), |best, next| if next.0 < best.0 { next } else { best });
    if plan.stop != Stop::Proven && length < T::INF {
        return Some(Ending::Heuristic(joint, bound));
    }
    // A heuristic comes here only if its own route overflows, which is no reason to fail.
    if plan.kind == Kind::Dantzig
        && let Some(bridge) = mop_up(sides, length)
    {
        let near = &mut sides[smaller(sides)];
        let View { graph, label, .. } = near.view();
        (length, joint) = (bridge.length, graph.head(bridge.arc));
        let offered = label[bridge.tail] + graph.length(bridge.arc);
        if offered < label[joint] {
            near.tree.set(joint, offered, bridge.tail);
        }
    }
    Some(if length < T::INF { Ending::Shortest(joint) } else { Ending::NoneFits })
}

fn smaller<T: Number>(sides: &[Side<'_, '_, T>; 2]) -> usize {
    usize::from(sides[1].settled().len() < sides[0].settled().len())
}

/// The side with fewer settled nodes, and the other.
pub(super) fn by_size<'v, 's, 'a, T: Number>(
    sides: &'v [Side<'s, 'a, T>; 2],
) -> (&'v Side<'s, 'a, T>, &'v Side<'s, 'a, T>) {
    (&sides[smaller(sides)], &sides[1 - smaller(sides)])
}

/// The best bridge from `tails` that gives a route below `length`. It writes nothing, so threads can
/// share the tails with no lock. A node with a far label is one that the route may include.
pub(super) fn mop_up<T: Number>(
    near: View<'_, T>,
    tails: &[u32],
    far: View<'_, T>,
    mut length: T,
) -> Option<Bridge<T>> {
    let mut best = None;
    for tail in tails.iter().map(|&tail| tail as usize) {
        for arc in near.pending[tail] as usize..near.graph.star(tail).end {
            let offered = near.label[tail].extend(near.graph.length(arc));
            if offered >= length {
                break;
            }
            let through = offered.extend(far.label[near.graph.head(arc)]);
            if through < length {
                (length, best) = (through, Some(Bridge { length: through, tail, arc }));
            }
        }
    }
    best
}
