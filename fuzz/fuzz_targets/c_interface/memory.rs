//! A caller's arrays. Each is an allocation of exactly its size, so that the sanitizer sees any overrun.

use std::alloc::{Layout, alloc, dealloc};
use std::ops::Range;

/// Bytes that last as long as the [`Arena`] that made them.
#[derive(Clone, Copy)]
pub struct Block {
    pub start: *mut u8,
    pub size: usize,
}

impl Block {
    pub fn bytes(self) -> Vec<u8> {
        // SAFETY: the arena outlives its blocks, and no call is running.
        unsafe { std::slice::from_raw_parts(self.start, self.size) }.to_vec()
    }

    /// The integer, or the bits of the float, in at most eight bytes.
    pub fn word(self, place: Range<usize>) -> i64 {
        let (mut word, unused) = ([0; 8], 8 - place.len());
        word[unused..].copy_from_slice(&self.bytes()[place]);
        i64::from_le_bytes(word) >> (8 * unused)
    }
}

#[derive(Default)]
pub struct Arena(Vec<(*mut u8, Layout)>);

impl Arena {
    /// A copy of `bytes`, `skew` bytes past an aligned address.
    pub fn block(&mut self, bytes: &[u8], skew: usize) -> Block {
        let layout = Layout::from_size_align((skew + bytes.len()).max(1), 16).unwrap();
        // SAFETY: the layout is not empty, and has room for the skew and the bytes.
        unsafe {
            let start = alloc(layout);
            self.0.push((start, layout));
            start.add(skew).copy_from(bytes.as_ptr(), bytes.len());
            Block { start: start.add(skew), size: bytes.len() }
        }
    }
}

impl Drop for Arena {
    fn drop(&mut self) {
        // SAFETY: each was allocated with its layout, and is freed once.
        self.0.iter().for_each(|&(start, layout)| unsafe { dealloc(start, layout) });
    }
}
