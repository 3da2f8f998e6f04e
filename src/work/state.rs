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
        let words = [u32::from_ne_bytes(kind), self.padding].into_iter().chain(key);
        for (bytes, word) in self.tag.chunks_exact_mut(4).zip(words) {
            bytes.copy_from_slice(&word.to_ne_bytes());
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
    match buffer.first_chunk::<TAG_BYTES>() {
        Some(tag) if word(tag, 0) == u32::from_ne_bytes(kind) && word(tag, 1) < ALIGN as u32 => {
            Ok(core::array::from_fn(|index| word(tag, index + 2)))
        }
        _ => Err(Error::invalid(argument, Fault::Unprepared)),
    }
}

/// A carver that finds the arrays of a prepared buffer again, if its key is `expected`.
pub(crate) fn open<'a>(
    buffer: &'a mut [u8],
    kind: [u8; 4],
    expected: Key,
    argument: &'static str,
) -> Result<Carver<'a>> {
    if key(buffer, kind, argument)? != expected {
        return Err(Error::invalid(argument, Fault::Mismatch));
    }
    let Some((tag, body)) = buffer.split_first_chunk_mut::<TAG_BYTES>().filter(|(_, body)| body.len() >= ALIGN) else {
        return Err(Error::invalid(argument, Fault::Unprepared));
    };
    let (was, now) = (word(tag, 1) as usize % ALIGN, padding(body));
    if was != now {
        body.copy_within(was..was + body.len() - ALIGN, now);
        tag[4..8].copy_from_slice(&(now as u32).to_ne_bytes());
    }
    Ok(Carver::new(body).behind(TAG_BYTES, TAG_BYTES))
}

fn word(tag: &[u8; TAG_BYTES], index: usize) -> u32 {
    u32::from_ne_bytes(core::array::from_fn(|byte| tag[(4 * index + byte) % TAG_BYTES]))
}
