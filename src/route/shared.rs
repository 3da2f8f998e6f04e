//! Arrays that one tree writes and the other reads, perhaps from another thread.
//!
//! With `std` every access is a relaxed atomic, which costs what a plain one does. Without it there
//! is one thread, and no need for atomics that a small processor may lack. Under `--cfg loom` the
//! accesses go to the model checker.

use core::marker::PhantomData;
#[cfg(all(feature = "std", not(loom)))]
use core::sync::atomic::{self, AtomicU8, AtomicU32, AtomicU64, Ordering::Relaxed};
#[cfg(loom)]
use loom::sync::atomic::{self, AtomicU64, Ordering::Relaxed};

use crate::work::Plain;

#[derive(Clone, Copy)]
pub(super) struct Shared<'a, T> {
    start: *mut T,
    count: usize,
    values: PhantomData<&'a mut [T]>,
    #[cfg(loom)]
    model: &'static [AtomicU64],
}

// SAFETY: with `std`, all access is atomic.
#[cfg(feature = "std")]
unsafe impl<T: Plain> Send for Shared<'_, T> {}

impl<'a, T: Plain> Shared<'a, T> {
    /// # Safety
    /// Every index given later lies within `values`, which are aligned to their size: 1, 4 or 8.
    #[inline(always)]
    pub unsafe fn new(values: &'a mut [T]) -> Self {
        Self {
            #[cfg(loom)]
            model: values.iter().map(|&value| AtomicU64::new(recast(value))).collect::<std::vec::Vec<_>>().leak(),
            count: values.len(),
            start: values.as_mut_ptr(),
            values: PhantomData,
        }
    }

    #[inline(always)]
    fn place(self, index: usize) -> *mut T {
        debug_assert!(index < self.count);
        self.start.wrapping_add(index)
    }
}

#[cfg(all(feature = "std", not(loom)))]
impl<T: Plain> Shared<'_, T> {
    #[inline(always)]
    pub fn get(self, index: usize) -> T {
        let place = self.place(index);
        // SAFETY: within the array and aligned, as promised to `new`; no access is other than atomic.
        unsafe {
            match size_of::<T>() {
                1 => recast(AtomicU8::from_ptr(place.cast()).load(Relaxed)),
                4 => recast(AtomicU32::from_ptr(place.cast()).load(Relaxed)),
                _ => recast(AtomicU64::from_ptr(place.cast()).load(Relaxed)),
            }
        }
    }

    #[inline(always)]
    pub fn set(self, index: usize, value: T) {
        let place = self.place(index);
        // SAFETY: as for `get`.
        unsafe {
            match size_of::<T>() {
                1 => AtomicU8::from_ptr(place.cast()).store(recast(value), Relaxed),
                4 => AtomicU32::from_ptr(place.cast()).store(recast(value), Relaxed),
                _ => AtomicU64::from_ptr(place.cast()).store(recast(value), Relaxed),
            }
        }
    }
}

#[cfg(not(any(feature = "std", loom)))]
impl<T: Plain> Shared<'_, T> {
    #[inline(always)]
    pub fn get(self, index: usize) -> T {
        // SAFETY: within the array, as promised to `new`, and the handle cannot leave its thread.
        unsafe { self.place(index).read() }
    }

    #[inline(always)]
    pub fn set(self, index: usize, value: T) {
        // SAFETY: as for `get`.
        unsafe { self.place(index).write(value) }
    }
}

#[cfg(loom)]
impl<T: Plain> Shared<'_, T> {
    pub fn get(self, index: usize) -> T {
        recast(self.model[index].load(Relaxed))
    }

    pub fn set(self, index: usize, value: T) {
        self.model[index].store(recast(value), Relaxed);
        // SAFETY: within the array, and the model runs all its threads on one real thread.
        unsafe { self.place(index).write(value) }
    }
}

/// The bytes of `value` as another type, cut short or filled with zeros.
#[cfg(any(feature = "std", loom))]
#[inline(always)]
fn recast<A: Plain, B: Plain>(value: A) -> B {
    let mut result = core::mem::MaybeUninit::<B>::zeroed();
    // SAFETY: the copy stays within both values, and any bytes make a `Plain` value.
    unsafe {
        let bytes = size_of::<A>().min(size_of::<B>());
        result.as_mut_ptr().cast::<u8>().copy_from_nonoverlapping((&raw const value).cast(), bytes);
        result.assume_init()
    }
}

/// A sequentially consistent fence. Of two threads that each write, fence and then read what the
/// other writes, at least one sees the other's value.
#[inline(always)]
pub(super) fn fence() {
    #[cfg(feature = "std")]
    atomic::fence(atomic::Ordering::SeqCst);
}

/// A fence that orders earlier reads and writes before later writes, and earlier reads before later
/// reads. It costs nothing on x86.
#[cfg(feature = "std")]
#[inline(always)]
pub(super) fn light_fence() {
    atomic::fence(atomic::Ordering::AcqRel);
}

/// Keeps a value on cache lines of its own.
#[cfg(feature = "std")]
#[repr(align(128))]
pub(super) struct Apart<T>(pub T);
