//! Buffers whose content outlives a call: a query object, a basis, an index.
//!
//! Such a buffer starts with a tag: four letters for its kind, and key words (number type, sizes,
//! a fingerprint) that the problem must match. Its arrays follow, at the next aligned address. A
//! buffer that was copied to an address with another alignment is shifted when it is next opened.
//!
//! A tag guards against mistakes, not forgery. Where a safe Rust caller can write the bytes
//! between two calls, check whatever is later used as an unchecked index.

use super::Carver;
use super::carver::{ALIGN, padding};
use crate::status::{Error, Fault, Result};

/// The key words of a tag.
pub(crate) type Key = [u32; 6];

/// The kind, the padding before the arrays, and the key.
pub(crate) const TAG_BYTES: usize = 8 + size_of::<Key>();

/// The blank tag of a buffer that is being prepared.
pub(crate) struct Seal<'a> {
    tag: &'a mut [u8],
    padding: u32,
}

impl Seal<'_> {
    /// Marks the buffer as prepared.
    pub fn close(self, kind: [u8; 4], key: Key) {
        let [a, b, c, d, e, f] = key;
        let words = [u32::from_ne_bytes(kind), self.padding, a, b, c, d, e, f];
        for (bytes, word) in self.tag.as_chunks_mut().0.iter_mut().zip(&words) {
            *bytes = word.to_ne_bytes();
        }
    }
}

/// [`Carver::measuring`] for a buffer with a tag.
pub(crate) const fn measuring() -> Carver<'static> {
    Carver::measuring().behind(TAG_BYTES, 0)
}

/// Starts to prepare `buffer`. Until the seal is closed, [`open`] refuses it.
pub(crate) fn create(buffer: &mut [u8]) -> (Seal<'_>, Carver<'_>) {
    let (tag, body) = buffer.split_at_mut(TAG_BYTES.min(buffer.len()));
    tag.fill(0);
    let present = tag.len();
    (Seal { tag, padding: padding(body) as u32 }, Carver::new(body).behind(TAG_BYTES, present))
}

/// The key of a prepared buffer of this kind.
pub(crate) fn key(buffer: &[u8], kind: [u8; 4], argument: &'static str) -> Result<Key> {
    let tag = buffer.first_chunk().filter(|tag| is_of_kind(tag, kind));
    tag.map(|tag| core::array::from_fn(|index| word(tag, index + 2))).ok_or(Error::invalid(argument, Fault::Unprepared))
}

fn is_of_kind(tag: &[u8; TAG_BYTES], kind: [u8; 4]) -> bool {
    word(tag, 0) == u32::from_ne_bytes(kind) && word(tag, 1) < ALIGN as u32
}

/// A carver that finds the arrays of a prepared buffer again, if its key is `expected`.
pub(crate) fn open<'a>(
    buffer: &'a mut [u8],
    kind: [u8; 4],
    expected: Key,
    argument: &'static str,
) -> Result<Carver<'a>> {
    try_open(buffer, kind, expected).map_err(|fault| Error::invalid(argument, fault))
}

/// [`open`] with only the fault, which takes less flash.
#[inline]
pub(crate) fn try_open(buffer: &mut [u8], kind: [u8; 4], expected: Key) -> core::result::Result<Carver<'_>, Fault> {
    let (tag, body) =
        buffer.split_first_chunk_mut().filter(|(tag, _)| is_of_kind(tag, kind)).ok_or(Fault::Unprepared)?;
    if (0..expected.len()).any(|index| word(tag, index + 2) != expected[index]) {
        return Err(Fault::Mismatch);
    }
    let (was, now) = (word(tag, 1) as usize, padding(body));
    let count = body.len().checked_sub(ALIGN).ok_or(Fault::Unprepared)?;
    if was != now {
        // `copy_within` would link 700 bytes of memmove into a firmware.
        for step in 0..count {
            let place = if now < was { step } else { count - 1 - step };
            body[now + place] = body[was + place];
        }
        tag[4..8].copy_from_slice(&(now as u32).to_ne_bytes());
    }
    Ok(Carver::new(body).behind(TAG_BYTES, TAG_BYTES))
}

fn word(tag: &[u8; TAG_BYTES], index: usize) -> u32 {
    tag.as_chunks().0.get(index).map_or(0, |&bytes| u32::from_ne_bytes(bytes))
}
