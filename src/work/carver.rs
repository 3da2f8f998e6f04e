//! Cuts one byte buffer into typed arrays, or only adds up their sizes.
//!
//! A solver describes its arrays once, in a `const fn carve(&mut Carver, ..)`. Run on
//! [`Carver::measuring`] that gives the size, and on [`Carver::new`] the arrays. The size is
//! `ALIGN` plus each array's bytes rounded up to `ALIGN`, whatever the buffer's address, so the
//! address never changes an answer.

use core::marker::PhantomData;
use core::slice;

use super::Plain;
use crate::status::{Error, Result};

/// The alignment of every array, and the bytes set aside to reach it.
pub(super) const ALIGN: usize = 16;
const CACHE_LINE: usize = 64;

pub(crate) struct Carver<'a> {
    /// The aligned address of the next array, while `used <= given`.
    next: *mut u8,
    /// Bytes spoken for, slack included. Saturates.
    used: usize,
    given: usize,
    buffer: PhantomData<&'a mut [u8]>,
}

// SAFETY: a carver is a `&mut [u8]` that is being split.
unsafe impl Send for Carver<'_> {}

impl<'a> Carver<'a> {
    /// A carver with no buffer: every array comes back empty, and [`Self::needed`] is their size.
    pub const fn measuring() -> Self {
        Self { next: core::ptr::null_mut(), used: ALIGN, given: 0, buffer: PhantomData }
    }

    #[inline]
    pub fn new(buffer: &'a mut [u8]) -> Self {
        let next = buffer.as_mut_ptr().wrapping_add(padding(buffer));
        Self { next, used: ALIGN, given: buffer.len(), buffer: PhantomData }
    }

    /// Counts `bytes` that lie before the buffer as part of it.
    pub(super) const fn behind(mut self, bytes: usize, present: usize) -> Self {
        self.used += bytes;
        self.given += present;
        self
    }

    /// The next `count` values, with whatever content the buffer had. Empty if they do not fit, so
    /// call [`Self::finish`] before using any array.
    #[inline]
    pub const fn take<T: Plain>(&mut self, count: usize) -> &'a mut [T] {
        let bytes = count.saturating_mul(size_of::<T>()).saturating_add(ALIGN - 1) & !(ALIGN - 1);
        self.used = self.used.saturating_add(bytes);
        if self.used > self.given {
            return &mut [];
        }
        let start = self.next;
        self.next = start.wrapping_add(bytes);
        // SAFETY: `used` counts the padding and every array so far, and is within the buffer, so
        // these bytes are ours alone for 'a. They are aligned, and `T` takes any content.
        unsafe { slice::from_raw_parts_mut(start.cast(), count) }
    }

    /// [`Self::take`] if `wanted`, and otherwise an empty array that costs nothing.
    #[inline]
    pub const fn take_if<T: Plain>(&mut self, wanted: bool, count: usize) -> &'a mut [T] {
        self.take(if wanted { count } else { 0 })
    }

    /// Room for `count` values that [`Self::on_cache_line`] can then align.
    pub const fn take_padded<T: Plain>(&mut self, count: usize) -> &'a mut [T] {
        self.take(count.saturating_add((CACHE_LINE - ALIGN) / size_of::<T>()))
    }

    /// The values of a padded array that start on a cache line. For scratch only: where they start
    /// depends on the buffer's address. `T` is at most `ALIGN` bytes, and a power of two.
    pub fn on_cache_line<T: Plain>(padded: &mut [T]) -> &mut [T] {
        let count = padded.len().saturating_sub((CACHE_LINE - ALIGN) / size_of::<T>());
        let skip = padded.as_ptr().addr().wrapping_neg() % CACHE_LINE / size_of::<T>();
        padded.get_mut(skip..skip + count).unwrap_or_default()
    }

    /// The size of a buffer that holds all that was taken so far.
    pub const fn needed(&self) -> usize {
        self.used
    }

    /// How many more values of `T` one further array could hold.
    pub const fn room<T: Plain>(&self) -> usize {
        (self.given.saturating_sub(self.used) & !(ALIGN - 1)) / size_of::<T>()
    }

    /// Whether all that was taken so far fits.
    pub const fn fits(&self) -> bool {
        self.used <= self.given
    }

    /// Fails with the size needed if some array did not fit in the argument named.
    #[inline]
    pub fn finish(&self, argument: &'static str) -> Result<()> {
        if self.fits() { Ok(()) } else { Err(Error::short_workspace(argument, self.given, self.used)) }
    }

    /// A carver over the rest, for arrays that live only for one phase of a solver.
    pub const fn phase(&mut self) -> Carver<'_> {
        Carver { next: self.next, used: self.used, given: self.given, buffer: PhantomData }
    }

    /// Raises the size to `needed`, the largest that any phase asks for. Take nothing afterwards
    /// that a phase must not overlap.
    pub const fn reach(&mut self, needed: usize) {
        if needed > self.used {
            self.take::<u8>(needed - self.used);
        }
    }
}

/// Bytes from the start of `buffer` to its first aligned address.
pub(super) fn padding(buffer: &[u8]) -> usize {
    buffer.as_ptr().addr().wrapping_neg() % ALIGN
}
