//! Checks and carving in the form that takes the least flash, for the calls that a router links.

use crate::status::{Fault, Result, Status, Verdict};
use crate::work::{Carver, Plain};

/// The outcome of a call that notes it in a verdict.
#[inline(always)]
pub(super) fn concluded(call: impl FnOnce(&mut Verdict) -> Option<()>) -> Result {
    Verdict::of(|verdict| call(verdict).map(|()| verdict.outcome().report()))
}

/// [`Carver::take`], as a call.
#[inline(never)]
pub(super) const fn take<'a, T: Plain>(carver: &mut Carver<'a>, count: usize) -> &'a mut [T] {
    carver.take(count)
}

impl Verdict {
    /// Refuses one entry of an array, or with `element` -1 all of it.
    #[inline(always)]
    pub(super) fn entry<T>(&mut self, argument: &'static str, fault: Fault, element: i32) -> Option<T> {
        self.note_entry(argument, fault, element);
        None
    }

    #[cold]
    #[inline(never)]
    fn note_entry(&mut self, argument: &'static str, fault: Fault, element: i32) {
        self.refuse::<()>(argument, fault, |error| error.at(element));
    }

    /// [`Self::size`], which costs nothing where the compiler can see that the sizes agree.
    #[inline(always)]
    pub(super) fn sized(&mut self, argument: &'static str, given: usize, needed: usize) -> Option<()> {
        if given == needed { Some(()) } else { self.size(argument, given, needed) }
    }

    /// A buffer or a table must have room for `needed`, or else the status is `short`.
    #[inline(never)]
    pub(super) fn room(&mut self, short: Status, argument: &'static str, given: usize, needed: usize) -> Option<()> {
        if given >= needed { Some(()) } else { self.fail(short, argument, |error| error.sized(given, needed)) }
    }

    /// Notes the error of a part that returns a `Result`.
    #[inline(always)]
    pub(super) fn adopt<T>(&mut self, outcome: Result<T>) -> Option<T> {
        outcome.map_or_else(|error| self.fail(error.status(), error.argument(), |_| error), Some)
    }

    /// Notes a stop by the step limit or the callback.
    #[inline(always)]
    pub(super) fn metered<T>(&mut self, outcome: core::result::Result<T, Status>) -> Option<T> {
        outcome.map_or_else(|status| self.fail(status, "", |error| error), Some)
    }
}
