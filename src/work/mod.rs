//! The caller's byte buffers: sizing them, carving them into arrays, and keeping state in them.

mod carver;
mod place;
pub(crate) mod shared;
pub(crate) mod state;
mod unchecked;

pub(crate) use carver::Carver;
pub(crate) use place::Place;
pub(crate) use unchecked::Unchecked;

/// The sizes, in bytes, that a solver asks for. `usize::MAX` means more than can be addressed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Workspace {
    /// With this much the solver is correct, and as fast as a good textbook code.
    pub minimum: usize,
    /// With this much it is fastest.
    pub preferred: usize,
}

impl Workspace {
    pub(crate) const fn new(minimum: usize, preferred: usize) -> Self {
        Self { minimum, preferred: larger(preferred, minimum) }
    }

    /// For a solver that gains nothing from more.
    pub(crate) const fn exactly(size: usize) -> Self {
        Self::new(size, size)
    }
}

/// `max` for a `const fn`, as for a workspace that two phases use in turn.
pub(crate) const fn larger(one: usize, other: usize) -> usize {
    if one > other { one } else { other }
}

/// A type that may be laid over bytes of any content.
///
/// # Safety
/// Every bit pattern is a value, there is no padding, and the alignment is at most 16. A struct
/// needs `#[repr(C)]` and `Plain` fields whose sizes leave no gap.
pub unsafe trait Plain: Copy + 'static {}

macro_rules! plain {
    ($($T:ty)*) => {$(
        // SAFETY: a primitive number has no padding and no invalid value.
        unsafe impl Plain for $T {}
    )*};
}
plain!(u8 i8 u16 i16 u32 i32 u64 i64 u128 i128 f32 f64);

// SAFETY: an array adds no padding to its elements.
unsafe impl<T: Plain, const N: usize> Plain for [T; N] {}

/// `values` as a slice of `U` if `T` is `U`: how generic code reaches a kernel for one type.
#[inline(always)]
pub(crate) fn same<T: Plain, U: Plain>(values: &[T]) -> Option<&[U]> {
    (core::any::TypeId::of::<T>() == core::any::TypeId::of::<U>())
        // SAFETY: the two types are one.
        .then(|| unsafe { core::slice::from_raw_parts(values.as_ptr().cast(), values.len()) })
}
