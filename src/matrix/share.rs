//! Deals the pieces of a table to one thread or two.

use super::Options;
use crate::control::Meter;
use crate::status::Result;

/// `Sync` where there are threads.
#[cfg(feature = "std")]
pub(super) use core::marker::Sync as Shareable;
#[cfg(not(feature = "std"))]
pub(super) trait Shareable {}
#[cfg(not(feature = "std"))]
impl<V> Shareable for V {}

/// The number of threads that `options` offer.
pub(super) fn threads(options: &Options<'_>) -> usize {
    #[cfg(feature = "std")]
    return 1 + usize::from(options.worker.is_some());
    #[cfg(not(feature = "std"))]
    {
        let _ = options;
        1
    }
}

/// Runs `job` on each piece, which counts for `steps`, with the scratch of the thread that takes
/// it. The second thread works only if it has scratch.
pub(super) fn deal<S: Send, P: Send>(
    options: &Options<'_>,
    (mut here, there): (S, Option<S>),
    (mut pieces, steps): (impl Iterator<Item = P> + Send, usize),
    meter: &mut Meter<'_>,
    job: impl Fn(&mut S, P) -> Result<()> + Shareable,
) -> Result<()> {
    #[cfg(feature = "std")]
    if let (Some(worker), Some(there)) = (options.worker, there) {
        return in_two(worker, (here, there), (pieces, steps), meter, job);
    }
    #[cfg(not(feature = "std"))]
    let _ = (options, there);
    pieces.try_for_each(|piece| {
        meter.advance(steps)?;
        job(&mut here, piece)
    })
}

#[cfg(feature = "std")]
fn in_two<S: Send, P: Send>(
    worker: &crate::worker::Worker,
    (mut here, mut there): (S, S),
    (pieces, steps): (impl Iterator<Item = P> + Send, usize),
    meter: &mut Meter<'_>,
    job: impl Fn(&mut S, P) -> Result<()> + Sync,
) -> Result<()> {
    let mut claim = worker.claim()?;
    // The pieces that are left, until a thread fails, and the steps that the meter has not heard of.
    let pile = Turns::new((Some(pieces), 0));
    let work = |scratch: &mut S, attend: &mut dyn FnMut() -> Result<()>| {
        while let Some(piece) = pile.with(|(left, unheard)| left.as_mut()?.next().inspect(|_| *unheard += steps)) {
            attend().and_then(|()| job(scratch, piece)).inspect_err(|_| pile.with(|pile| pile.0 = None))?;
        }
        Ok(())
    };
    let mut attend = || -> Result<()> { Ok(meter.advance(pile.with(|pile| core::mem::take(&mut pile.1)))?) };
    let (first, second): (Result<()>, Result<()>) =
        claim.join(|| work(&mut here, &mut attend), || work(&mut there, &mut || Ok(())));
    first.and(second).and_then(|()| attend())
}

/// A value that the threads of [`deal`] take turns with.
pub(super) struct Turns<V>(
    #[cfg(feature = "std")] std::sync::Mutex<V>,
    #[cfg(not(feature = "std"))] core::cell::RefCell<V>,
);

impl<V> Turns<V> {
    pub fn new(value: V) -> Self {
        Self(value.into())
    }

    pub fn with<R>(&self, change: impl FnOnce(&mut V) -> R) -> R {
        #[cfg(feature = "std")]
        let mut value = self.0.lock().unwrap_or_else(std::sync::PoisonError::into_inner);
        #[cfg(not(feature = "std"))]
        let mut value = self.0.borrow_mut();
        change(&mut value)
    }
}
