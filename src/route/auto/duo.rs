//! The default method with a thread for each tree.
//!
//! A thread writes only its own tree and its own post. It reads the other's labels and post, all
//! atomics, and never waits. The three rules of the [parent module](super) hold under every
//! interleaving and every reordering that the memory model allows:
//!
//! 1. A thread lowers a chunk of labels, passes a sequentially consistent fence, and then reads the
//!    opposite labels. If both lower the same node, the one whose fence comes second sees both labels.
//! 2. A post may be out of date, but best only falls and a radius only grows, so an old value drops
//!    less. A radius is posted after the round that earned it, with release and acquire fences, so
//!    every drop happens after the drops that it relies on, and one of them is first.
//! 3. A thread's own decision to stop proves nothing. Once both have stopped and joined, the caller
//!    applies the rule to their final state, and goes on alone if it does not yet hold.

use super::sweep::Sweep;
use super::{Step, Sweeps};
use crate::control::Meter;
use crate::number::Number;
use crate::route::search::allowance;
use crate::route::shared::{Apart, Shared, light_fence};
use crate::worker::Claim;

/// The scans of a query before the worker is woken. They take some twenty times what the waking
/// costs the caller on a virtual machine, and a shorter query never pays it.
pub(super) const SCANS_ALONE: u64 = if cfg!(loom) { 0 } else { 4096 };

/// The places in a post. A radius of `INF` tells the other thread to stop.
const RADIUS: usize = 0;
const BEST: usize = 1;

/// Grows both trees at once until one thread sees a reason to stop.
pub(super) fn grow<T: Number>(
    [forward, backward]: &mut Sweeps<'_, '_, T>,
    meter: &mut Meter<'_>,
    step_limit: u64,
    worker: &mut Claim<'_>,
) -> Step {
    let [mut near, mut far] = [&forward, &backward].map(|sweep| Apart([sweep.radius, sweep.best.0]));
    // SAFETY: a post has both places, and is aligned.
    let (near, far) = unsafe { (Shared::new(&mut near.0), Shared::new(&mut far.0)) };
    let (allowed, before) = (allowance(meter, step_limit), backward.scans());
    let theirs = &mut *backward;
    let (outcome, _) = worker.join(
        || grow_one(forward, (near, far), allowed, |scans| meter.advance(scans)),
        move || grow_one(theirs, (far, near), allowed, |_| Ok(())),
    );
    outcome?;
    meter.advance((backward.scans() - before) as usize)
}

fn grow_one<T: Number>(
    sweep: &mut Sweep<'_, '_, T>,
    (own, other): (Shared<'_, T>, Shared<'_, T>),
    allowed: u64,
    mut count: impl FnMut(usize) -> Step,
) -> Step {
    let most_scans = sweep.scans().saturating_add(allowed);
    sweep.concurrent = true;
    let outcome = loop {
        let (radius, best) = (other.get(RADIUS), other.get(BEST).lesser(sweep.best.0));
        light_fence();
        if sweep.radius.extend(radius) >= best || sweep.scans() + sweep.waiting() as u64 > most_scans {
            break Ok(());
        }
        // Until the trees touch a post is of no use, and writing it would cost the reader a miss.
        if best < T::INF {
            own.set(RADIUS, sweep.radius);
            own.set(BEST, best);
        }
        if let Err(status) = count(sweep.choose(best - radius)) {
            break Err(status);
        }
        sweep.scan();
    };
    own.set(RADIUS, T::INF);
    sweep.concurrent = false;
    outcome
}
