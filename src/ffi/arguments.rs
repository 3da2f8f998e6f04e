//! Turns C's pointers and codes into checked Rust values.
//!
//! Each unsafe function here needs its pointer to be NULL or valid, for `'a`, for the stated count
//! of values, and a mutable one to overlap nothing else.

use core::ffi::c_void;
use core::slice;

use crate::graph::{Base, Direction, Layout};
use crate::status::{Error, Fault, Method, Report, Result};
use crate::work::Workspace;

#[inline(never)]
fn check_pointer(name: &'static str, address: usize, count: usize, size: usize, align: usize) -> Result<()> {
    let fault = if address == 0 {
        Fault::Null
    } else if address & (align - 1) != 0 {
        Fault::Misaligned
    } else if count.saturating_mul(size) > isize::MAX as usize {
        Fault::TooLarge
    } else {
        return Ok(());
    };
    Err(Error::invalid(name, fault))
}

/// An array to read. An empty one may be NULL.
pub(super) unsafe fn input<'a, T>(name: &'static str, pointer: *const T, count: usize) -> Result<&'a [T]> {
    if count == 0 {
        return Ok(&[]);
    }
    check_pointer(name, pointer.addr(), count, size_of::<T>(), align_of::<T>())?;
    // SAFETY: not NULL, aligned, and valid by the caller's contract.
    Ok(unsafe { slice::from_raw_parts(pointer, count) })
}

/// An array to write. An empty one may be NULL.
pub(super) unsafe fn output<'a, T>(name: &'static str, pointer: *mut T, count: usize) -> Result<&'a mut [T]> {
    if count == 0 {
        return Ok(&mut []);
    }
    check_pointer(name, pointer.addr(), count, size_of::<T>(), align_of::<T>())?;
    // SAFETY: not NULL, aligned, and valid and unshared by the caller's contract.
    Ok(unsafe { slice::from_raw_parts_mut(pointer, count) })
}

pub(super) unsafe fn optional_input<'a, T>(
    name: &'static str,
    pointer: *const T,
    count: usize,
) -> Result<Option<&'a [T]>> {
    // SAFETY: the caller's contract.
    if pointer.is_null() { Ok(None) } else { unsafe { input(name, pointer, count) }.map(Some) }
}

pub(super) unsafe fn optional_output<'a, T>(
    name: &'static str,
    pointer: *mut T,
    count: usize,
) -> Result<Option<&'a mut [T]>> {
    // SAFETY: the caller's contract.
    if pointer.is_null() { Ok(None) } else { unsafe { output(name, pointer, count) }.map(Some) }
}

/// One struct or value to read.
pub(super) unsafe fn reference<'a, T>(name: &'static str, pointer: *const T) -> Result<&'a T> {
    check_pointer(name, pointer.addr(), 1, size_of::<T>(), align_of::<T>())?;
    // SAFETY: not NULL, aligned, and valid by the caller's contract.
    Ok(unsafe { &*pointer })
}

pub(super) unsafe fn optional<'a, T>(name: &'static str, pointer: *const T) -> Result<Option<&'a T>> {
    // SAFETY: the caller's contract.
    if pointer.is_null() { Ok(None) } else { unsafe { reference(name, pointer) }.map(Some) }
}

/// One struct to change.
pub(super) unsafe fn mutable<'a, T>(name: &'static str, pointer: *mut T) -> Result<&'a mut T> {
    check_pointer(name, pointer.addr(), 1, size_of::<T>(), align_of::<T>())?;
    // SAFETY: not NULL, aligned, and valid and unshared by the caller's contract.
    Ok(unsafe { &mut *pointer })
}

/// Writes an optional scalar result.
pub(super) unsafe fn store<T>(pointer: *mut T, value: T) {
    if !pointer.is_null() {
        // SAFETY: valid by the caller's contract.
        unsafe { pointer.write_unaligned(value) }
    }
}

/// A workspace or a state buffer. NULL with size 0 is a buffer that is too small, so the call
/// answers with the size needed.
pub(super) unsafe fn buffer<'a>(name: &'static str, pointer: *mut c_void, size: usize) -> Result<&'a mut [u8]> {
    // SAFETY: the caller's contract.
    unsafe { output(name, pointer.cast(), size) }
}

/// Answers a size query.
pub(super) unsafe fn store_sizes(sizes: Workspace, minimum: *mut usize, preferred: *mut usize) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        store(minimum, sizes.minimum);
        store(preferred, sizes.preferred);
    }
    Ok(Report::DONE)
}

/// A code or count from 0 to `high`.
pub(super) fn up_to(name: &'static str, value: i32, high: i32) -> Result<usize> {
    if (0..=high).contains(&value) {
        return Ok(value as usize);
    }
    Err(Error::invalid(name, Fault::OutOfRange).found(value).bounds(0, high.into()))
}

/// A number of nodes, arcs or entries.
pub(super) fn count(name: &'static str, value: i32) -> Result<usize> {
    up_to(name, value, Base::MAX_COUNT as i32)
}

pub(super) fn flag(name: &'static str, value: i32) -> Result<bool> {
    Ok(up_to(name, value, 1)? == 1)
}

pub(super) fn base(value: i32) -> Result<Base> {
    Ok(if flag("base", value)? { Base::One } else { Base::Zero })
}

pub(super) fn layout(value: i32) -> Result<Layout> {
    Ok(if flag("layout", value)? { Layout::ColumnMajor } else { Layout::RowMajor })
}

pub(super) fn direction(value: i32) -> Result<Direction> {
    Ok(if flag("direction", value)? { Direction::Backward } else { Direction::Forward })
}

pub(super) fn method(value: i32) -> Result<Method> {
    Method::from_code(value).ok_or_else(|| Error::invalid("method", Fault::UnknownMethod).found(value))
}

/// Refuses a struct that sets fields which this release does not know.
pub(super) fn reserved(name: &'static str, words: &[i64]) -> Result<()> {
    if words.iter().all(|&word| word == 0) { Ok(()) } else { Err(Error::invalid(name, Fault::Reserved)) }
}
