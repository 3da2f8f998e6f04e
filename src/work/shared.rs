//! Reads a prepared state buffer without writing to it, so that threads may share it.

use super::Plain;
use super::carver::{ALIGN, padding};
use super::state::{self, Key, TAG_BYTES};
use crate::status::{Error, Fault, Result};

/// Finds the arrays that a [`super::Carver`] laid out, in the same order.
pub(crate) struct Reader<'a> {
    /// Starts at an aligned address.
    rest: &'a [u8],
    argument: &'static str,
}

impl<'a> Reader<'a> {
    /// Like [`state::open`], but it refuses a buffer that was copied to an address with another
    /// alignment, since it cannot shift it.
    pub fn open(buffer: &'a [u8], kind: [u8; 4], expected: Key, argument: &'static str) -> Result<Self> {
        if state::key(buffer, kind, argument)? != expected {
            return Err(Error::invalid(argument, Fault::Mismatch));
        }
        let (tag, body) = buffer.split_at(TAG_BYTES);
        if tag[4..8] != (padding(body) as u32).to_ne_bytes() {
            return Err(Error::invalid(argument, Fault::Misaligned));
        }
        Ok(Self { rest: body.get(padding(body)..).unwrap_or_default(), argument })
    }

    /// The next `count` values.
    pub fn take<T: Plain>(&mut self, count: usize) -> Result<&'a [T]> {
        let size = count.saturating_mul(size_of::<T>()).saturating_add(ALIGN - 1) & !(ALIGN - 1);
        let bytes = self.rest.split_off(..size).ok_or_else(|| Error::invalid(self.argument, Fault::Unprepared))?;
        if bytes.is_empty() {
            return Ok(&[]);
        }
        // SAFETY: the bytes are aligned and enough for `count` values, and `T` takes any content.
        Ok(unsafe { core::slice::from_raw_parts(bytes.as_ptr().cast(), count) })
    }
}
