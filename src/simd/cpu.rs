//! What the processor can do.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod host {
    use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
    use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

    cpufeatures::new!(features, "avx2", "bmi1", "bmi2", "popcnt");

    static ALLOWED: AtomicBool = AtomicBool::new(true);

    pub fn allow_vectors(allowed: bool) {
        ALLOWED.store(allowed, Relaxed);
    }

    #[inline]
    pub fn has_avx2() -> bool {
        features::get() && ALLOWED.load(Relaxed)
    }

    #[inline(always)]
    pub fn with_vectors<R>(body: impl FnOnce() -> R) -> R {
        #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
        fn with_avx2<R>(body: impl FnOnce() -> R) -> R {
            body()
        }
        // SAFETY: both callers run this only under `has_avx2`.
        unsafe { with_avx2(body) }
    }

    #[inline(always)]
    pub fn prefetch(address: *const u8) {
        // SAFETY: a prefetch never faults, whatever the address.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(address.cast()) }
    }

    #[inline(always)]
    pub fn opaque(mut value: usize) -> usize {
        // SAFETY: there is no instruction.
        unsafe { core::arch::asm!("/* {} */", inout(reg) value, options(pure, nomem, nostack, preserves_flags)) };
        value
    }
}

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
mod host {
    pub fn allow_vectors(_: bool) {}

    #[inline(always)]
    pub fn has_avx2() -> bool {
        false
    }

    #[inline(always)]
    pub fn with_vectors<R>(body: impl FnOnce() -> R) -> R {
        body()
    }

    #[inline(always)]
    pub fn prefetch(_: *const u8) {}

    #[inline(always)]
    pub fn opaque(value: usize) -> usize {
        value
    }
}

/// Lets the tests run the portable path on a processor that has a vector one. Not part of the
/// interface.
pub fn allow_vectors(allowed: bool) {
    host::allow_vectors(allowed);
}

/// Whether code compiled for "avx2,bmi1,bmi2,popcnt" may run.
#[inline(always)]
pub(crate) fn has_avx2() -> bool {
    host::has_avx2()
}

/// Runs `body` compiled for the widest vectors at hand. Only what is inlined into it gains, so mark
/// the closure and its callees `#[inline(always)]`.
#[inline(always)]
pub(crate) fn vectorised<R>(body: impl FnOnce() -> R) -> R {
    if has_avx2() { host::with_vectors(body) } else { body() }
}

/// [`vectorised`] for a caller that asked `has_avx2` once, outside its loops, and passes the answer.
#[inline(always)]
pub(crate) fn vectorised_if<const AVX2: bool, R>(body: impl FnOnce() -> R) -> R {
    if AVX2 { host::with_vectors(body) } else { body() }
}

/// Hints that `values[index]` will be read soon. Any index is harmless.
#[inline(always)]
pub(crate) fn prefetch<T>(values: &[T], index: usize) {
    host::prefetch(values.as_ptr().wrapping_add(index).cast());
}

/// `value`, which the compiler can no longer trace, and so cannot build a slower vector loop on.
/// Unlike `black_box` it costs no instruction.
#[inline(always)]
pub(super) fn opaque(value: usize) -> usize {
    host::opaque(value)
}
