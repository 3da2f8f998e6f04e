//! Stopping a solver early: a step limit and a progress callback.

use crate::status::{Method, Report, Result, Status};

/// Hears from a running solver. Any `Fn(u64) -> bool` is one.
pub trait Progress {
    /// Given the steps done so far, returns `true` to cancel the run.
    fn cancel(&self, steps: u64) -> bool;
}

impl<F: Fn(u64) -> bool> Progress for F {
    fn cancel(&self, steps: u64) -> bool {
        self(steps)
    }
}

/// When to stop early. The default never does.
#[derive(Clone, Copy, Default)]
#[non_exhaustive]
pub struct Control<'a> {
    /// The most steps to take, or 0 for no limit.
    pub step_limit: u64,
    /// Called at the first step and then at intervals, on the calling thread.
    pub progress: Option<&'a dyn Progress>,
}

impl core::fmt::Debug for Control<'_> {
    fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        out.debug_struct("Control").field("step_limit", &self.step_limit).finish_non_exhaustive()
    }
}

/// A solver's running count of steps, which costs one comparison until a stop is due.
pub(crate) struct Meter<'a> {
    steps: u64,
    /// The count above which the limit or the callback needs attention.
    due: u64,
    interval: u32,
    control: Control<'a>,
}

impl<'a> Meter<'a> {
    /// Choose `interval` so that the callback hears from us about once a millisecond.
    pub fn new(control: &Control<'a>, interval: u32) -> Self {
        Self { steps: 0, due: 0, interval, control: *control }
    }

    /// Call before doing `count` steps. Fails with `LimitReached` or `Cancelled`, and then those
    /// steps are not counted.
    #[inline(always)]
    pub fn advance(&mut self, count: usize) -> core::result::Result<(), Status> {
        let steps = self.steps + count as u64;
        if steps > self.due {
            self.attend(steps)?;
        }
        self.steps = steps;
        Ok(())
    }

    #[cold]
    fn attend(&mut self, steps: u64) -> core::result::Result<(), Status> {
        let limit = self.control.step_limit.wrapping_sub(1).saturating_add(1);
        if steps > limit {
            return Err(Status::LimitReached);
        }
        self.due = limit;
        if let Some(progress) = self.control.progress {
            if progress.cancel(self.steps) {
                return Err(Status::Cancelled);
            }
            self.due = limit.min(steps + u64::from(self.interval));
        }
        Ok(())
    }

    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// Stamps an outcome with the work done. `Ok` carries the report's `count`.
    #[inline]
    pub fn finish(&self, method: Method, outcome: Result<usize>) -> Result {
        match outcome {
            Ok(count) => Ok(Report::optimal(method, self.steps, count)),
            Err(error) => Err(error.after(method, self.steps)),
        }
    }
}
