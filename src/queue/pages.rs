//! First-in first-out lists that share a bounded pool of pages, so that each list is contiguous in
//! runs and the pages in use stay in cache.

use core::ops::Range;

use super::NONE;
use crate::work::{Carver, Unchecked};

/// A node, and a word that tells whether its label has changed since.
pub(crate) type Entry = [u32; 2];

pub(crate) struct Pages<'a> {
    pool: &'a mut Unchecked<Entry>,
    /// The page after each page, in its list or among the free ones.
    next: &'a mut Unchecked<u32>,
    /// Per list, the place in the pool of its first entry.
    read: &'a mut Unchecked<u32>,
    /// Per list, the place for its next entry, which is always in a page that the list holds.
    write: &'a mut Unchecked<u32>,
    /// A page has `1 << shift` entries.
    shift: u32,
    free: u32,
    /// Pages from here on were never used.
    fresh: u32,
    /// Whether an entry was dropped for want of a page.
    pub overflowed: bool,
}

impl<'a> Pages<'a> {
    /// The most entries in a page.
    pub const LARGEST: usize = 128;
    const SMALLEST: usize = 16;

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
            Some(Self {
                pool: Unchecked::of_mut(carver.take(pages * size)),
                next: Unchecked::of_mut(carver.take(pages)),
                read: Unchecked::of_mut(read),
                write: Unchecked::of_mut(write),
                shift: size.trailing_zeros(),
                free: NONE,
                fresh: lists as u32,
                overflowed: false,
            })
        }
    }

    #[inline(always)]
    pub fn is_empty(&self, list: usize) -> bool {
        self.read[list] == self.write[list]
    }

    /// Appends `entry` if `wanted`, with no branch on that.
    #[inline(always)]
    pub fn push_if(&mut self, wanted: bool, list: usize, entry: Entry) {
        let place = self.write[list];
        self.pool[place as usize] = entry;
        let after = place + u32::from(wanted);
        self.write[list] = if (place ^ after) >> self.shift == 0 { after } else { self.turn_page(place) };
    }

    /// The place after `last`, which ends its page.
    #[cold]
    #[inline(never)]
    fn turn_page(&mut self, last: u32) -> u32 {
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

    /// Removes the entries in the first page of a list and returns their places. A push may reuse
    /// the page, so read them first.
    #[inline(always)]
    pub fn take(&mut self, list: usize) -> Range<usize> {
        let (start, write) = (self.read[list], self.write[list]);
        let page = start >> self.shift;
        if write >> self.shift == page {
            // The list is now empty, so it can start its page again.
            self.read[list] = page << self.shift;
            self.write[list] = page << self.shift;
            return start as usize..write as usize;
        }
        self.read[list] = self.next[page as usize] << self.shift;
        self.next[page as usize] = core::mem::replace(&mut self.free, page);
        start as usize..(page as usize + 1) << self.shift
    }

    #[inline(always)]
    pub fn entries(&self, places: Range<usize>) -> &[Entry] {
        &self.pool[places]
    }
}
