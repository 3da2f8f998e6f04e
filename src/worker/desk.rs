//! The place where a caller leaves a borrowed job and the worker picks it up.

use core::sync::atomic::{AtomicU8, Ordering};
use core::time::Duration;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Instant;

/// How long a thread polls before it sleeps: about two wake-ups on a virtual machine, so that a run
/// of short calls pays for none.
const POLLING: Duration = Duration::from_micros(100);

const STARTING: u8 = 0;
const IDLE: u8 = 1;
const OFFERED: u8 = 2;
const RUNNING: u8 = 3;
const DISMISSED: u8 = 4;

type Job<'a> = &'a mut (dyn FnMut() + Send + 'a);

pub(super) struct Desk {
    /// Changes only under the lock. Outside it, it is a hint for a thread that polls.
    phase: AtomicU8,
    tray: Mutex<Tray>,
    changed: Condvar,
}

struct Tray {
    job: Option<Job<'static>>,
    sleepers: u32,
}

impl Desk {
    pub fn new() -> Self {
        let tray = Mutex::new(Tray { job: None, sleepers: 0 });
        Self { phase: AtomicU8::new(STARTING), tray, changed: Condvar::new() }
    }

    /// The life of the worker thread.
    pub fn serve(&self) {
        // On some systems a condition variable allocates when it is first used.
        self.changed.notify_all();
        loop {
            self.enter(IDLE, self.lock());
            let mut tray = self.lock_when(|phase| phase != IDLE);
            let Some(job) = tray.job.take() else { return };
            self.enter(RUNNING, tray);
            job();
        }
    }

    /// Returns once the thread has started, and so has done all its allocating.
    pub fn wait_for_thread(&self) {
        drop(self.lock_when(|phase| phase != STARTING));
    }

    /// Ends [`Self::serve`]. No offer may be open.
    pub fn dismiss(&self) {
        self.enter(DISMISSED, self.lock());
    }

    /// Offers `job` to the worker while `meanwhile` runs. Afterwards the job has either finished or
    /// was never started. One offer is open at a time, and `job` does not unwind.
    pub fn offer_during<R>(&self, job: Job<'_>, meanwhile: impl FnOnce() -> R) -> R {
        let mut tray = self.lock();
        // SAFETY: only the lifetime changes. `Withdrawal` runs before this call returns or unwinds,
        // and leaves the job neither in the tray nor running.
        tray.job = Some(unsafe { core::mem::transmute::<Job<'_>, Job<'static>>(job) });
        let _withdrawal = Withdrawal(self);
        self.enter(OFFERED, tray);
        meanwhile()
    }

    fn lock(&self) -> MutexGuard<'_, Tray> {
        self.tray.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn enter(&self, phase: u8, tray: MutexGuard<'_, Tray>) {
        self.phase.store(phase, Ordering::Relaxed);
        let sleepers = tray.sleepers;
        drop(tray);
        if sleepers > 0 {
            self.changed.notify_all();
        }
    }

    /// Takes the lock at a moment when the phase is `wanted`.
    fn lock_when(&self, wanted: fn(u8) -> bool) -> MutexGuard<'_, Tray> {
        let ready = || wanted(self.phase.load(Ordering::Relaxed));
        let start = Instant::now();
        loop {
            // Yielding lets the other thread run where both share one core.
            while !ready() && start.elapsed() < POLLING {
                std::thread::yield_now();
            }
            let mut tray = self.lock();
            if !ready() && start.elapsed() >= POLLING {
                tray.sleepers += 1;
                tray = self.changed.wait(tray).unwrap_or_else(PoisonError::into_inner);
                tray.sleepers -= 1;
            }
            if ready() {
                return tray;
            }
        }
    }
}

/// Closes an offer when dropped.
struct Withdrawal<'a>(&'a Desk);

impl Drop for Withdrawal<'_> {
    fn drop(&mut self) {
        let mut tray = self.0.lock_when(|phase| phase != RUNNING);
        tray.job = None;
        self.0.phase.store(IDLE, Ordering::Relaxed);
    }
}

#[cfg(test)]
impl Desk {
    pub fn sleepers(&self) -> u32 {
        self.lock().sleepers
    }
}
