//! The named two-tree methods with a thread for each tree: PD2, PS12 and PS22.
//!
//! While the trees grow, the threads share only the marks of settled nodes and a flag to stop, all
//! atomics, each mark written by one thread. Labels are read across only after the threads join.
//!
//! The stopping rule needs two things: each tree is in a state that Dijkstra's method passes through,
//! and some node is settled in both. The first holds because a thread stops only between steps. The
//! second holds under every interleaving because a mark is never withdrawn, so one that is seen is
//! true. A mark that is seen late, or never, only lets a tree grow further, which lowers labels and
//! does no harm. Both roots are marked before the threads part, so a tree that is left to itself stops
//! at the other's root, and one that runs out of nodes proves that there is no route.

use super::meet::{self, Bridge};
use super::side::Side;
use crate::control::Meter;
use crate::number::Number;
use crate::route::search::{Step, allowance};
use crate::route::shared::{Apart, Shared};
use crate::worker::Claim;

/// Grows both trees at once, until one is done or has used its share of the step limit.
#[allow(unsafe_code)]
pub(super) fn grow<T: Number>(
    [forward, backward]: &mut [Side<'_, '_, T>; 2],
    meter: &mut Meter<'_>,
    step_limit: u64,
    worker: &mut Claim<'_>,
) -> Step {
    let mut flag = Apart([0]);
    // SAFETY: the flag has the one entry that is used.
    let (stop, allowed, theirs) = (unsafe { Shared::new(&mut flag.0) }, allowance(meter, step_limit), &mut *backward);
    let (outcome, _) = worker.join(
        || grow_one(forward, stop, allowed, &mut || meter.advance(1)),
        move || grow_one(theirs, stop, allowed, &mut || Ok(())),
    );
    outcome?;
    meter.advance(backward.settled().len())
}

fn grow_one<T: Number>(
    side: &mut Side<'_, '_, T>,
    stop: Shared<'_, u8>,
    allowed: u64,
    count: &mut dyn FnMut() -> Step,
) -> Step {
    let mut outcome = Ok(());
    while outcome.is_ok() && !side.is_done() && (side.settled().len() as u64) < allowed && stop.get(0) == 0 {
        outcome = count().map(|()| _ = side.step(&[]));
    }
    stop.set(0, 1);
    outcome
}

/// The mop-up, with half of the smaller tree for each thread.
pub(super) fn mop_up<T: Number>(sides: &[Side<'_, '_, T>; 2], length: T, worker: &mut Claim<'_>) -> Option<Bridge<T>> {
    let (near, far) = meet::by_size(sides);
    let (ours, theirs) = near.settled().split_at(near.settled().len() / 2);
    let (near, far) = (near.view(), far.view());
    match worker.join(|| meet::mop_up(near, ours, far, length), || meet::mop_up(near, theirs, far, length)) {
        (Some(first), Some(second)) if second.length < first.length => Some(second),
        (first, second) => first.or(second),
    }
}
