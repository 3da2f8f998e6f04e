//! Under `--cfg loom`, the second thread is one of the model checker's.

use std::boxed::Box;

pub(super) fn run_beside<R>(job: &mut (dyn FnMut() + Send), meanwhile: impl FnOnce() -> R) -> R {
    // SAFETY: only the lifetime changes; the thread is joined below, and a panic ends the model.
    let job = unsafe { core::mem::transmute::<Box<dyn FnMut() + Send + '_>, Box<dyn FnMut() + Send>>(Box::new(job)) };
    let thread = loom::thread::Builder::new().stack_size(1 << 16).spawn(job);
    let result = meanwhile();
    assert!(thread.is_ok_and(|thread| thread.join().is_ok()));
    result
}
