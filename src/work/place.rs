//! Keeping a solver's own struct in its workspace, where the struct is too large for a device's stack.

use crate::status::{Result, Status};
use crate::work::Carver;

/// Room for one value of `T`.
pub(crate) struct Place<'a, T>(&'a mut [u128], core::marker::PhantomData<T>);

impl<'a, T> Place<'a, T> {
    pub const fn carve(carver: &mut Carver<'a>) -> Self {
        const { assert!(align_of::<T>() <= align_of::<u128>() && !core::mem::needs_drop::<T>()) };
        Self(carver.take(size_of::<T>().div_ceil(size_of::<u128>())), core::marker::PhantomData)
    }

    /// Stores `value` and lends it to `then`, if the room fitted in the buffer.
    #[inline(always)]
    pub fn with(self, value: impl FnOnce() -> T, then: impl FnOnce(&mut T) -> Result) -> Result {
        /// Out of line, so that the value passes through a frame that is gone before `then` runs.
        #[inline(never)]
        unsafe fn store<T>(target: *mut T, value: impl FnOnce() -> T) {
            // SAFETY: the caller's contract.
            unsafe { target.write(value()) }
        }
        /// Gives the buffer defined bytes again, even on unwinding: a `T` may have padding.
        struct Wipe(*mut u128, usize);
        impl Drop for Wipe {
            fn drop(&mut self) {
                // SAFETY: these are the words of the place, which outlives the guard.
                unsafe { self.0.write_bytes(0, self.1) }
            }
        }
        if size_of_val(self.0) < size_of::<T>() {
            return Err(Status::WorkspaceTooSmall.into());
        }
        let room = Wipe(self.0.as_mut_ptr(), self.0.len());
        // SAFETY: the room is ours alone, large enough and aligned, and holds a `T` once it is stored.
        unsafe {
            store(room.0.cast(), value);
            then(&mut *room.0.cast())
        }
    }
}
