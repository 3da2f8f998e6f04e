//! One place for a call's outcome, for the code that firmware must find small.
//!
//! Each `?` on a `Result` copies the error to a stack slot of its own, which costs some 60 bytes of
//! flash on Cortex-M. A check made through a [`Verdict`] writes its error in place, and `?` passes on
//! only `None`.

use super::{Error, Fault, Method, Result, Status};

pub(crate) struct Verdict(Error);

impl Verdict {
    /// Success, until a check says otherwise.
    #[inline(never)]
    pub fn new() -> Self {
        Self(Error::blank(Status::Optimal))
    }

    /// Runs `body`, which returns `None` only after a failure was noted.
    #[inline(always)]
    pub fn of<T>(body: impl FnOnce(&mut Self) -> Option<T>) -> Result<T> {
        let mut verdict = Self::new();
        match body(&mut verdict) {
            Some(value) => Ok(value),
            None => Err(verdict.0),
        }
    }

    /// The outcome so far; its status may be `Optimal`.
    pub fn outcome(&self) -> &Error {
        &self.0
    }

    /// Notes a failure, which `detail` describes further.
    #[inline(always)]
    pub fn fail<T>(
        &mut self,
        status: Status,
        argument: &'static str,
        detail: impl FnOnce(Error) -> Error,
    ) -> Option<T> {
        self.0 = detail(self.0.renamed(argument));
        self.0.detail.status = status;
        None
    }

    /// Notes that an argument breaks a rule.
    #[inline(always)]
    pub fn refuse<T>(
        &mut self,
        argument: &'static str,
        fault: Fault,
        detail: impl FnOnce(Error) -> Error,
    ) -> Option<T> {
        self.0.detail.fault = fault;
        self.fail(Status::InvalidArgument, argument, detail)
    }

    /// Notes the work done.
    #[inline(always)]
    pub fn tally(&mut self, method: Method, steps: u64, count: usize) {
        self.0 = self.0.after(method, steps).counted(count);
    }

    /// An array must have `needed` entries.
    #[inline(never)]
    pub fn size(&mut self, argument: &'static str, given: usize, needed: usize) -> Option<()> {
        if given == needed {
            Some(())
        } else {
            self.refuse(argument, Fault::WrongSize, |error| error.sized(given, needed))
        }
    }
}
