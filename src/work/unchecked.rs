//! A slice whose subscripts are checked in debug builds only.

use core::ops::{Deref, DerefMut, Index, IndexMut};
use core::slice::SliceIndex;

/// For arrays that are indexed by the nodes or arcs of a checked view, where a profile or the size
/// of a firmware image shows that bounds checks matter.
#[repr(transparent)]
pub(crate) struct Unchecked<T>([T]);

impl<T> Unchecked<T> {
    /// # Safety
    /// Every subscript later applied to the result lies within `values`.
    #[inline(always)]
    pub const unsafe fn of(values: &[T]) -> &Self {
        // SAFETY: the wrapper is transparent.
        unsafe { &*(core::ptr::from_ref(values) as *const Self) }
    }

    /// # Safety
    /// Every subscript later applied to the result lies within `values`.
    #[inline(always)]
    pub const unsafe fn of_mut(values: &mut [T]) -> &mut Self {
        // SAFETY: the wrapper is transparent.
        unsafe { &mut *(core::ptr::from_mut(values) as *mut Self) }
    }
}

impl<T, I: SliceIndex<[T]>> Index<I> for Unchecked<T> {
    type Output = I::Output;

    #[inline(always)]
    fn index(&self, index: I) -> &I::Output {
        if cfg!(debug_assertions) {
            return &self.0[index];
        }
        // SAFETY: promised by the caller of `of` or `of_mut`.
        unsafe { self.0.get_unchecked(index) }
    }
}

impl<T, I: SliceIndex<[T]>> IndexMut<I> for Unchecked<T> {
    #[inline(always)]
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        if cfg!(debug_assertions) {
            return &mut self.0[index];
        }
        // SAFETY: promised by the caller of `of_mut`.
        unsafe { self.0.get_unchecked_mut(index) }
    }
}

impl<T> Deref for Unchecked<T> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<T> DerefMut for Unchecked<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.0
    }
}
