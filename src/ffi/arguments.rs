//! Turns C's pointers and codes into checked Rust values.
//!
//! Each unsafe function here needs its pointer to be NULL or valid, for `'a`, for the stated count
//! of values, and a mutable one to overlap nothing else.

use core::ffi::c_void;
use core::ptr::NonNull;
use core::slice;

use crate::graph::{Base, Direction, Layout};
use crate::number::Number;
use crate::status::{Error, Fault, Method, Report, Result, Verdict};
use crate::work::Workspace;

#[inline(always)]
fn pointer_fault(address: usize, bytes: usize, align: usize) -> Option<Fault> {
    if address == 0 {
        Some(Fault::Null)
    } else if address & (align - 1) != 0 {
        Some(Fault::Misaligned)
    } else {
        (bytes > isize::MAX as usize).then_some(Fault::TooLarge)
    }
}

#[inline(never)]
fn check_pointer(name: &'static str, address: usize, count: usize, size: usize, align: usize) -> Result<()> {
    pointer_fault(address, count.saturating_mul(size), align).map_or(Ok(()), |fault| Err(Error::invalid(name, fault)))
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

/// A state buffer that the caller may leave out, by giving NULL with size 0.
pub(super) unsafe fn optional_buffer<'a>(
    name: &'static str,
    pointer: *mut c_void,
    size: usize,
) -> Result<Option<&'a mut [u8]>> {
    // SAFETY: the caller's contract.
    (!pointer.is_null() || size > 0).then(|| unsafe { buffer(name, pointer, size) }).transpose()
}

/// A list to read, with its length as C gives it.
pub(super) unsafe fn list<'a>(name: &'static str, pointer: *const i32, entries: i32) -> Result<&'a [i32]> {
    // SAFETY: the caller's contract.
    unsafe { input(name, pointer, count("count", entries)?) }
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

/// The same checks through a [`Verdict`], for the calls that firmware must find small.
impl Verdict {
    /// The address of a slice of `count` values, which is never NULL. Types that are laid out alike
    /// end up sharing this code.
    #[inline(never)]
    fn address<T>(&mut self, name: &'static str, pointer: *const T, count: usize) -> Option<NonNull<T>> {
        if count == 0 {
            return Some(NonNull::dangling());
        }
        match pointer_fault(pointer.addr(), count.saturating_mul(size_of::<T>()), align_of::<T>()) {
            Some(fault) => self.refuse(name, fault, |error| error),
            None => NonNull::new(pointer.cast_mut()),
        }
    }

    #[inline(always)]
    pub(super) unsafe fn input<'a, T>(
        &mut self,
        name: &'static str,
        pointer: *const T,
        count: usize,
    ) -> Option<&'a [T]> {
        // SAFETY: not NULL, aligned, and valid by the caller's contract.
        Some(unsafe { slice::from_raw_parts(self.address(name, pointer, count)?.as_ptr(), count) })
    }

    #[inline(always)]
    pub(super) unsafe fn output<'a, T>(
        &mut self,
        name: &'static str,
        pointer: *mut T,
        count: usize,
    ) -> Option<&'a mut [T]> {
        // SAFETY: not NULL, aligned, and valid and unshared by the caller's contract.
        Some(unsafe { slice::from_raw_parts_mut(self.address(name, pointer, count)?.as_ptr(), count) })
    }

    #[inline(always)]
    pub(super) unsafe fn optional_output<'a, T>(
        &mut self,
        name: &'static str,
        pointer: *mut T,
        count: usize,
    ) -> Option<Option<&'a mut [T]>> {
        // SAFETY: the caller's contract.
        if pointer.is_null() { Some(None) } else { unsafe { self.output(name, pointer, count) }.map(Some) }
    }

    /// One struct to read. All of ours are aligned as `i64` is.
    #[inline(always)]
    pub(super) unsafe fn reference<'a, T>(&mut self, name: &'static str, pointer: *const T) -> Option<&'a T> {
        const { assert!(align_of::<T>() == align_of::<i64>()) };
        // SAFETY: not NULL, aligned, and valid by the caller's contract.
        Some(unsafe { self.address(name, pointer.cast::<i64>(), 1)?.cast().as_ref() })
    }

    #[inline(always)]
    pub(super) unsafe fn optional<'a, T>(&mut self, name: &'static str, pointer: *const T) -> Option<Option<&'a T>> {
        // SAFETY: the caller's contract.
        if pointer.is_null() { Some(None) } else { unsafe { self.reference(name, pointer) }.map(Some) }
    }

    #[inline(never)]
    fn up_to(&mut self, name: &'static str, value: i32, high: i32) -> Option<()> {
        if (0..=high).contains(&value) {
            return Some(());
        }
        self.refuse(name, Fault::OutOfRange, |error| error.found(value).bounds(0, high.into()))
    }

    #[inline(always)]
    pub(super) fn count(&mut self, name: &'static str, value: i32) -> Option<usize> {
        self.up_to(name, value, Base::MAX_COUNT as i32).map(|()| value as usize)
    }

    #[inline(always)]
    pub(super) fn flag(&mut self, name: &'static str, value: i32) -> Option<bool> {
        self.up_to(name, value, 1).map(|()| value == 1)
    }

    #[inline(always)]
    pub(super) fn reserved(&mut self, name: &'static str, words: &[i64]) -> Option<()> {
        if words.iter().all(|&word| word == 0) { Some(()) } else { self.refuse(name, Fault::Reserved, |error| error) }
    }
}

/// The tag of a view: a hash of its public fields, so that one filled or edited by hand is refused.
pub(super) fn tag<T: Number>(fields: impl IntoIterator<Item = i32>) -> i32 {
    let hash = fields.into_iter().fold(1, |hash: i32, word| (hash.rotate_left(13) ^ word).wrapping_mul(0x2c1b_3c6d));
    hash & !15 | T::KIND as i32
}
