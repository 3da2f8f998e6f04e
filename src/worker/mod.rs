//! A second thread for the solvers that can use one.

#[allow(unsafe_code)]
#[cfg_attr(loom, allow(dead_code))]
mod desk;
#[cfg(loom)]
#[allow(unsafe_code)]
mod model;
#[cfg(test)]
mod tests;

use core::sync::atomic::{AtomicBool, Ordering};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;
use std::thread::{Builder, JoinHandle};

use crate::status::{Error, Fault, Result, Status};
use desk::Desk;

/// One thread, started once and lent to any number of calls through their options, one call at a
/// time. It sleeps when it has been idle for a tenth of a millisecond, and ends when dropped.
pub struct Worker {
    desk: Arc<Desk>,
    thread: Option<JoinHandle<()>>,
    busy: AtomicBool,
    /// A forked process inherits the worker but not its thread.
    process: u32,
}

impl Worker {
    /// Starts the thread. No other call in this crate allocates. Fails with `Unsupported` if the
    /// system refuses a thread.
    pub fn new() -> Result<Self> {
        let desk = Arc::new(Desk::new());
        let served = Arc::clone(&desk);
        let thread = Builder::new().name("netstar".into()).spawn(move || served.serve());
        let thread = thread.map_err(|_| Error::from(Status::Unsupported))?;
        desk.wait_for_thread();
        Ok(Self { desk, thread: Some(thread), busy: AtomicBool::new(false), process: std::process::id() })
    }

    /// Reserves the worker for one call, or fails with `Busy`.
    pub(crate) fn claim(&self) -> Result<Claim<'_>> {
        if self.busy.swap(true, Ordering::Acquire) {
            return Err(Error::invalid("worker", Fault::Busy));
        }
        Ok(Claim(self))
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        let thread = self.thread.take();
        if self.process != std::process::id() {
            return core::mem::forget(thread);
        }
        self.desk.dismiss();
        // Jobs catch their own panics, so the thread has none to report.
        let _ = thread.map(JoinHandle::join);
    }
}

impl core::fmt::Debug for Worker {
    fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        out.debug_struct("Worker").finish_non_exhaustive()
    }
}

/// The sole use of a worker, until dropped.
pub(crate) struct Claim<'a>(&'a Worker);

impl Claim<'_> {
    /// Runs `here` on the calling thread and `there` on the worker, and returns when both are done.
    ///
    /// If the worker has not woken by the time `here` returns, the caller runs `there` itself, so
    /// `here` must never wait for `there`.
    pub fn join<A, B: Send>(&mut self, here: impl FnOnce() -> A, there: impl FnOnce() -> B + Send) -> (A, B) {
        let (mut there, mut second) = (Some(there), None);
        let mut job = || {
            if let Some(there) = there.take() {
                second = Some(catch_unwind(AssertUnwindSafe(there)));
            }
        };
        #[cfg(loom)]
        let first = model::run_beside(&mut job, here);
        #[cfg(not(loom))]
        let first = self.0.desk.offer_during(&mut job, here);
        job();
        match second {
            Some(Ok(second)) => (first, second),
            Some(Err(panic)) => resume_unwind(panic),
            None => unreachable!("the job has run on one thread or the other"),
        }
    }
}

impl Drop for Claim<'_> {
    fn drop(&mut self) {
        self.0.busy.store(false, Ordering::Release);
    }
}
