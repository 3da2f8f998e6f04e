//! The step limit and the progress callback, as C gives them.

use core::ffi::c_void;

use crate::control::{Control, Progress};
use crate::status::{Fault, Result, Verdict};

/// Hears `context` and the steps done so far, at the first step and then at intervals, on the
/// calling thread. It returns 0 to go on, and anything else to cancel. It must return normally.
pub type netstar_progress = Option<unsafe extern "C" fn(context: *mut c_void, steps: i64) -> i32>;

/// When to stop early; the first member of every options struct. All zero never stops.
#[repr(C)]
pub struct netstar_control {
    /// The most steps to take, or 0 for no limit.
    pub step_limit: i64,
    /// The callback, or NULL.
    pub progress: netstar_progress,
    /// Passed to the callback.
    pub context: *mut c_void,
    /// Must be zero.
    pub reserved: [i64; 2],
}

impl netstar_control {
    pub(super) fn checked(&self) -> Result<Control<'_>> {
        Verdict::of(|verdict| self.checked_with(verdict))
    }

    #[inline(always)]
    pub(super) fn checked_with(&self, verdict: &mut Verdict) -> Option<Control<'_>> {
        verdict.reserved("control", &self.reserved)?;
        if self.step_limit < 0 {
            return verdict.refuse("step_limit", Fault::Negative, |error| error.found(self.step_limit));
        }
        Some(Control { step_limit: self.step_limit as u64, progress: self.progress.map(|_| self as &dyn Progress) })
    }
}

impl Progress for netstar_control {
    fn cancel(&self, steps: u64) -> bool {
        // SAFETY: the caller gave this function to be called with this context.
        self.progress.is_some_and(|progress| unsafe { progress(self.context, steps as i64) } != 0)
    }
}
