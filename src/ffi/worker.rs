//! The second thread. A library built without `std` has these functions too, and they answer
//! `NETSTAR_UNSUPPORTED`, so that one header serves both.

use core::ffi::c_void;

use super::arguments as arg;
use super::report::{answer, netstar_report};
use crate::status::Result;
#[cfg(not(feature = "std"))]
use crate::status::Status;
#[cfg(feature = "std")]
use {
    crate::status::{Error, Fault, Report},
    crate::worker::Worker,
    std::boxed::Box,
};

/// A second thread, started by `netstar_worker_init` and lent to calls through their options, one
/// call at a time. It sleeps when idle. Do not copy it.
#[repr(C)]
pub struct netstar_worker {
    /// Private: the thread.
    pub thread: *mut c_void,
    /// Private: marks the worker as started.
    pub tag: i64,
    /// Private: room to grow.
    pub reserved: [i64; 2],
}

#[cfg(feature = "std")]
impl netstar_worker {
    const STOPPED: Self = Self { thread: core::ptr::null_mut(), tag: 0, reserved: [0; 2] };

    fn expected_tag(thread: *mut c_void) -> i64 {
        thread.addr() as i64 ^ i64::from_be_bytes(*b"nsworker")
    }

    fn started(&self) -> Result<*mut Worker> {
        if self.tag != Self::expected_tag(self.thread) {
            return Err(Error::invalid("worker", Fault::Unprepared));
        }
        Ok(self.thread.cast())
    }

    fn start(&mut self) -> Result {
        *self = Self::STOPPED;
        self.thread = Box::into_raw(Box::new(Worker::new()?)).cast();
        self.tag = Self::expected_tag(self.thread);
        Ok(Report::DONE)
    }

    fn stop(&mut self) -> Result {
        if self.tag != 0 {
            let worker = self.started()?;
            // SAFETY: the tag shows that `start` boxed this worker, and the claim that no call has it.
            unsafe {
                (*worker).claim()?;
                drop(Box::from_raw(worker));
            }
        }
        *self = Self::STOPPED;
        Ok(Report::DONE)
    }
}

#[cfg(not(feature = "std"))]
impl netstar_worker {
    fn start(&mut self) -> Result {
        (self.thread, self.tag) = (core::ptr::null_mut(), 0);
        Err(Status::Unsupported.into())
    }

    fn stop(&mut self) -> Result {
        Err(Status::Unsupported.into())
    }
}

/// The worker behind an optional field of an options struct.
#[cfg(feature = "std")]
pub(super) unsafe fn lent<'a>(worker: *const netstar_worker) -> Result<Option<&'a Worker>> {
    // SAFETY: the caller's contract; the tag shows that the worker is started and not yet freed.
    unsafe { arg::optional("worker", worker)?.map(|handle| Ok(&*handle.started()?)).transpose() }
}

/// Refuses a worker in an options struct.
#[cfg(not(feature = "std"))]
pub(super) unsafe fn lent(worker: *const netstar_worker) -> Result<()> {
    if worker.is_null() { Ok(()) } else { Err(Status::Unsupported.into()) }
}

/// Starts a thread for the solvers that can use a second one. No other call allocates. The status
/// is `NETSTAR_UNSUPPORTED` in a library built without `std`, or if the system refuses a thread.
///
/// - `worker` out: the thread; stopped after an error.
/// - `report` out, optional: the outcome.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_worker_init(worker: *mut netstar_worker, report: *mut netstar_report) -> i32 {
    // SAFETY: the caller's contract.
    unsafe { answer(report, || arg::mutable("worker", worker)?.start()) }
}

/// Ends a worker's thread and frees its memory. A worker that is stopped, or all zero, stays so.
///
/// - `worker` inout: the thread, which no call may be using.
/// - `report` out, optional: the outcome.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_worker_free(worker: *mut netstar_worker, report: *mut netstar_report) -> i32 {
    // SAFETY: the caller's contract.
    unsafe { answer(report, || arg::mutable("worker", worker)?.stop()) }
}
