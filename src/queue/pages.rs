//! First-in first-out lists that share a bounded pool of pages, so that each list is contiguous in
//! runs and the pages in use stay in cache.

use core::ops::Range;

use super::NONE;
use crate::work::{Carver, Unchecked};

/// A node, and a word that tells whether its label has changed since.
pub(crate) type Entry = [u32; 2];

pub(crate) struct Pages<'a> {
    pool: &'a mut Unchecked<Entry>,
    /// Per list, the place in the pool of its first entry.
    read: &'a mut Unchecked<u32>,
    /// Per list, the place for its next entry, which is always in a page that the list holds.
    write: &'a mut Unchecked<u32>,
    chain: Chain<'a>,
}

struct Chain<'a> {
    /// The page after each page, in its list or among the free ones.
    next: &'a mut Unchecked<u32>,
    /// A page has `1 << shift` entries.
    shift: u32,
    free: u32,
    /// Pages from here on were never used.
    fresh: u32,
    overflowed: bool,
}

/// Appends to the lists. It holds by value what a loop should keep in registers.
pub(crate) struct Appender<'a, 'b> {
    pool: &'b mut Unchecked<Entry>,
    write: &'b mut Unchecked<u32>,
    mask: u32,
    chain: &'b mut Chain<'a>,
}

impl<'a> Pages<'a> {
    /// The most and the fewest entries in a page.
    pub const LARGEST: usize = 128;
    const SMALLEST: usize = 8;

    /// Takes enough for `lists` lists that together hold `entries`, with the largest pages.
    pub const fn reserve(carver: &mut Carver<'_>, lists: usize, entries: usize) {
        let pages = 2 * lists + entries / Self::LARGEST;
        carver.take::<u32>(2 * lists);
        carver.take::<u8>(pages.saturating_mul(Self::page_bytes(Self::LARGEST)).saturating_add(32));
    }

    const fn page_bytes(entries: usize) -> usize {
        entries * size_of::<Entry>() + size_of::<u32>()
    }

    /// Empty lists over all that is left of `carver`, or `None` if that is too little.
    ///
    /// # Safety
    /// Every list later named is below `lists`.
    #[allow(unsafe_code)]
    pub unsafe fn new(carver: &mut Carver<'a>, lists: usize) -> Option<Self> {
        let ends = carver.take::<u32>(2 * lists);
        // 32 bytes cover the rounding of the two arrays, and places must fit `u32`.
        let room = carver.room::<u8>().saturating_sub(32).min(u32::MAX as usize);
        let mut size = Self::LARGEST;
        while room / Self::page_bytes(size) < 2 * lists {
            size = Some(size / 2).filter(|&size| size >= Self::SMALLEST)?;
        }
        let pages = room / Self::page_bytes(size);
        let (read, write) = ends.split_at_mut_checked(lists)?;
        for (list, (read, write)) in read.iter_mut().zip(write.iter_mut()).enumerate() {
            *read = (list * size) as u32;
            *write = *read;
        }
        // SAFETY: places and pages come from this module alone, and lists by the caller's promise.
        unsafe {
            let (pool, next) = (Unchecked::of_mut(carver.take(pages * size)), Unchecked::of_mut(carver.take(pages)));
            let chain =
                Chain { next, shift: size.trailing_zeros(), free: NONE, fresh: lists as u32, overflowed: false };
            Some(Self { pool, read: Unchecked::of_mut(read), write: Unchecked::of_mut(write), chain })
        }
    }

    /// Whether an entry was dropped for want of a page.
    #[inline(always)]
    pub fn overflowed(&self) -> bool {
        self.chain.overflowed
    }

    #[inline(always)]
    pub fn is_empty(&self, list: usize) -> bool {
        self.read[list] == self.write[list]
    }

    #[inline(always)]
    pub fn appender(&mut self) -> Appender<'a, '_> {
        Appender { pool: self.pool, write: self.write, mask: (1 << self.chain.shift) - 1, chain: &mut self.chain }
    }

    /// The places of the entries in the first page of a list.
    #[inline(always)]
    pub fn front(&self, list: usize) -> Range<usize> {
        let (start, write) = (self.read[list], self.write[list]);
        let page_end = (start | ((1 << self.chain.shift) - 1)) + 1;
        // The difference wraps if the list goes on in an earlier page.
        start as usize..(start + write.wrapping_sub(start).min(page_end - start)) as usize
    }

    /// Removes the entries up to the end of a `front` that was not empty.
    #[inline(always)]
    pub fn remove(&mut self, list: usize, end: usize) {
        let chain = &mut self.chain;
        self.read[list] = end as u32;
        if end & ((1 << chain.shift) - 1) == 0 {
            let page = (end >> chain.shift) - 1;
            self.read[list] = chain.next[page] << chain.shift;
            chain.next[page] = core::mem::replace(&mut chain.free, page as u32);
        }
    }

    #[inline(always)]
    pub fn entries(&self, places: Range<usize>) -> &[Entry] {
        &self.pool[places]
    }

    #[inline(always)]
    pub fn entries_mut(&mut self, places: Range<usize>) -> &mut [Entry] {
        &mut self.pool[places]
    }

    /// Empties `list`, moving each entry to the other list that `destination` names, if any.
    #[inline(always)]
    pub fn disperse(&mut self, list: usize, mut destination: impl FnMut(Entry) -> Option<usize>) {
        while !self.is_empty(list) {
            let places = self.front(list);
            let mut appender = self.appender();
            for place in places.clone() {
                let entry = appender.pool[place];
                if let Some(other) = destination(entry) {
                    appender.push(other, entry);
                }
            }
            self.remove(list, places.end);
        }
    }
}

impl Appender<'_, '_> {
    #[inline(always)]
    pub fn push(&mut self, list: usize, entry: Entry) {
        let place = self.write[list];
        self.pool[place as usize] = entry;
        self.write[list] = if (place + 1) & self.mask != 0 { place + 1 } else { self.chain.turn_page(place) };
    }
}

impl Chain<'_> {
    /// The place after `last`, which ends its page.
    #[inline(always)]
    fn turn_page(&mut self, last: u32) -> u32 {
        rarely();
        let page = if self.free != NONE {
            let after = self.next[self.free as usize];
            core::mem::replace(&mut self.free, after)
        } else if (self.fresh as usize) < self.next.len() {
            self.fresh += 1;
            self.fresh - 1
        } else {
            self.overflowed = true;
            return last;
        };
        self.next[(last >> self.shift) as usize] = page;
        page << self.shift
    }
}

/// Marks a path as rare without a call, which would cost the loop around it its registers.
#[cold]
#[inline(always)]
fn rarely() {}
