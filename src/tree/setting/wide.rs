//! The default for lengths that are not negative: wide buckets, emptied in batches.
//!
//! Buckets are taken in order, but the nodes within one in any order, so a node is scanned again
//! if its label falls while its bucket is open (Denardo and Fox 1979; Meyer and Sanders 2003). In
//! return the nodes of a batch are independent. A batch goes through three short loops with no
//! unpredictable branch, whose cache misses overlap: find the stars, find the improving arcs, apply
//! them.
//!
//! The width follows the search: it shrinks when rescans are common and grows when batches are
//! small. If the work still outgrows a fixed multiple of a plain search, or the pages run out, the
//! heap takes over from the labels as they stand, so the worst case is O(m log n).

use super::window::{BUCKETS, FAR, Window};
use super::{Horizon, by_heap, carve_heap, finish, new_heap, scan_stars, seed};
use crate::graph::{Graph, Stars};
use crate::number::Number;
use crate::queue::{Entry, Pages};
use crate::simd::relax::{self, Hits, Scan};
use crate::simd::{has_avx2, prefetch, vectorised};
use crate::status::{Method, Result, Status};
use crate::tree::labels::{Labels, Search};
use crate::work::{Carver, Unchecked};

/// The list through which entries pass when the window moves.
const MOVING: usize = FAR + 1;
const LISTS: usize = MOVING + 1;
/// Improving arcs that are collected before they are applied.
const HITS: usize = 256;

// The next four were measured on road, grid and random networks of 1,000 to 1,000,000 nodes.
/// The least work between two reviews of the width.
const REVIEW: usize = 64;
/// The width shrinks when more than one scan in this many lowers a label in the open bucket.
const TOO_WIDE: usize = 3;
/// It may grow when fewer than one in this many does,
const ROOM_TO_GROW: usize = 10;
/// and batches hold fewer nodes than this.
const SMALL_BATCH: usize = 16;

/// The multiple of a plain search's work at which the heap takes over.
const WORK_ALLOWED: u64 = 4;

const fn carve_batch<'a>(carver: &mut Carver<'a>) -> (&'a mut [Scan], &'a mut [u32], &'a mut [u32]) {
    (carver.take(Pages::LARGEST), carver.take(HITS + relax::SPARE), carver.take(HITS + relax::SPARE))
}

pub(in crate::tree) const fn preferred_workspace(nodes: usize, arcs: usize) -> usize {
    let mut carver = Carver::measuring();
    carve_batch(&mut carver);
    // On random lengths a label falls about ln(degree) times, which this covers at any degree.
    let entries = nodes.saturating_add(if arcs / 4 / 8 < nodes { arcs / 4 } else { nodes * 8 });
    Pages::reserve(&mut carver, LISTS, entries);
    carver.needed()
}

#[allow(unsafe_code)]
pub(in crate::tree) fn by_wide_buckets<T: Number>(search: &mut Search<'_, T>, mut carver: Carver<'_>) -> Result {
    let mut fallback = carver.phase();
    carve_heap(&mut fallback, search.nodes());
    fallback.finish("work")?;

    let mut phase = carver.phase();
    let (scans, arc, tail) = carve_batch(&mut phase);
    // SAFETY: `Window::bucket` is at most `FAR`.
    let pages = unsafe { Pages::new(&mut phase, LISTS) };
    // Only an exact queue knows the settling order.
    let Some(pages) = pages.filter(|_| search.order.is_empty()) else { return by_heap(search, carver) };
    // SAFETY: the arrays fit, since the pages after them do. A batch is at most a page, and
    // `relax::improving` stops before its lists are full.
    let (scans, hits) =
        unsafe { (Unchecked::of_mut(scans), Hits { arc: Unchecked::of_mut(arc), tail: Unchecked::of_mut(tail) }) };
    let mut buckets = Buckets { pages, scans, hits, window: Window::sampled(search.request.graph), open: 0 };

    seed(search, &mut |node, _, distance| buckets.pages.push_if(true, FAR, entry(node, distance[node])));
    let complete = if has_avx2() {
        vectorised(
            #[inline(always)]
            || buckets.run::<true>(search),
        )
    } else {
        buckets.run::<false>(search)
    };
    if complete != Ok(false) {
        return finish(search, Method::Auto, complete.map(|_| ()));
    }

    let (window, open) = (buckets.window, buckets.open);
    let mut heap = new_heap(search, &mut carver)?;
    for place in 0..search.labels.candidates() {
        let node = search.labels.candidate(place);
        let label = search.labels.distance[node];
        if label < T::INF && !window.is_before(label, open) {
            heap.update(node, false, search.labels.distance);
        }
    }
    let stopped = scan_stars(search, &mut heap);
    finish(search, Method::Heap, stopped)
}

/// An entry is stale when its mark is not that of the node's label. Two labels that share a mark
/// cost one idle scan.
#[inline(always)]
fn entry<T: Number>(node: usize, label: T) -> Entry {
    let key = label.key();
    [node as u32, (key ^ (key >> 32)) as u32]
}

struct Buckets<'a, T> {
    pages: Pages<'a>,
    scans: &'a mut Unchecked<Scan>,
    hits: Hits<'a>,
    window: Window<T>,
    /// The labels before this bucket are final, and their nodes scanned.
    open: usize,
}

/// Work since the width was last reviewed.
#[derive(Default)]
struct Tally {
    scans: usize,
    batches: usize,
    /// Labels that fell within the open bucket.
    corrections: usize,
}

impl<T: Number> Buckets<'_, T> {
    /// False if the heap must take over.
    #[inline(always)]
    fn run<const AVX2: bool>(&mut self, search: &mut Search<'_, T>) -> core::result::Result<bool, Status> {
        let (graph, stars) = (search.request.graph, search.stars());
        let mut horizon = Horizon::new(search.request);
        let mut tally = Tally::default();
        let (mut arcs_read, mut moves, mut queued) = (0, 0, 0);
        let mut exponent = self.window.exponent;
        loop {
            if self.pages.overflowed {
                return Ok(false);
            }
            let Some(moved) = self.move_window(search.labels.distance, exponent) else {
                return Ok(!self.pages.overflowed);
            };
            // A window that served far fewer nodes than it had to move was too narrow.
            queued = if moved > REVIEW && moved > 2 * (search.meter.steps() - queued) as usize {
                exponent += 2;
                search.meter.steps()
            } else {
                search.meter.steps()
            };
            moves += moved as u64;
            let planned = exponent;
            while self.open < BUCKETS && exponent == planned {
                if self.pages.is_empty(self.open) {
                    self.open += 1;
                    continue;
                }
                if horizon.is_passed(search.labels.distance, |label| self.window.is_before(label, self.open)) {
                    return Ok(!self.pages.overflowed);
                }
                let count = self.find_stars(graph, stars, search.labels.distance, &mut arcs_read);
                search.meter.advance(count)?;
                let mut done = 0;
                while done < count {
                    let hits = relax::improving::<T, AVX2>(
                        stars,
                        search.labels.distance,
                        &mut self.scans[..count],
                        &mut done,
                        &mut self.hits,
                    );
                    tally.corrections += self.apply(stars, &mut search.labels, hits);
                }
                if self.pages.overflowed {
                    return Ok(false);
                }
                tally.scans += count;
                tally.batches += 1;
                if tally.scans + tally.batches > REVIEW + moved {
                    let node_work = search.meter.steps() + moves / 8;
                    if node_work > WORK_ALLOWED * (search.labels.labelled + REVIEW) as u64
                        || arcs_read > WORK_ALLOWED * graph.arcs() as u64
                    {
                        return Ok(false);
                    }
                    exponent += core::mem::take(&mut tally).advice();
                }
            }
        }
    }

    /// Takes a page of the open bucket, lists the stars of its live entries and returns how many.
    #[inline(always)]
    fn find_stars(
        &mut self,
        graph: &Graph<'_, T>,
        stars: Stars<'_, T>,
        distance: &Unchecked<T>,
        arcs_read: &mut u64,
    ) -> usize {
        let places = self.pages.take(self.open);
        let mut count = 0;
        for &[node, mark] in self.pages.entries(places) {
            let node = node as usize;
            let star = stars.star(node);
            prefetch(stars.head, star.start);
            prefetch(stars.length, star.start);
            let live = entry(node, distance[node])[1] == mark && graph.is_transit(node);
            *arcs_read += if live { star.end - star.start } else { 0 } as u64;
            self.scans[count] = relax::scan(node, star);
            count += usize::from(live);
        }
        count
    }

    /// Applies the first `hits` arcs found, and returns how many lowered a label in the open bucket.
    #[inline(always)]
    fn apply(&mut self, stars: Stars<'_, T>, labels: &mut Labels<'_, T>, hits: usize) -> usize {
        let (window, end) = (self.window, self.window.end(self.open));
        let mut corrections = 0;
        for place in 0..hits {
            let (arc, tail) = (self.hits.arc[place] as usize, self.hits.tail[place] as usize);
            let (head, label) = (stars.head(arc), labels.distance[tail].wrapping_plus(stars.length(arc)));
            // An earlier hit may have had the same head.
            if label.below(labels.distance[head]) {
                prefetch(stars.first, head);
                corrections += usize::from(labels.set(head, label, tail, arc) < end);
                self.pages.push_if(true, window.bucket(label), entry(head, label));
            }
        }
        corrections
    }

    /// Starts a window of the given width at the least label that waits, and sorts the live
    /// entries into it. Returns how many there are, or `None` for none.
    #[inline(never)]
    fn move_window(&mut self, distance: &Unchecked<T>, exponent: i32) -> Option<usize> {
        let (mut least, mut count) = (T::INF, 0);
        for list in self.open..=FAR {
            self.drain(list, |pages, node, mark| {
                let live = entry(node, distance[node])[1] == mark;
                least = least.lesser(if live { distance[node] } else { T::INF });
                count += usize::from(live);
                pages.push_if(live, MOVING, [node as u32, mark]);
            });
        }
        if count == 0 {
            return None;
        }
        let window = Window::new(least, exponent);
        (self.window, self.open) = (window, 0);
        self.drain(MOVING, |pages, node, mark| pages.push_if(true, window.bucket(distance[node]), [node as u32, mark]));
        Some(count)
    }

    #[inline(always)]
    fn drain(&mut self, list: usize, mut visit: impl FnMut(&mut Pages<'_>, usize, u32)) {
        while !self.pages.is_empty(list) {
            let places = self.pages.take(list);
            let count = places.len();
            for (copy, &[node, mark]) in self.scans.iter_mut().zip(self.pages.entries(places)) {
                *copy = [node, mark, 0, 0];
            }
            for &[node, mark, ..] in &self.scans[..count] {
                visit(&mut self.pages, node as usize, mark);
            }
        }
    }
}

impl Tally {
    /// The change to the exponent of the width.
    fn advice(self) -> i32 {
        if self.corrections > self.scans {
            -3
        } else if self.corrections * TOO_WIDE > self.scans {
            -1
        } else {
            i32::from(self.corrections * ROOM_TO_GROW < self.scans && self.scans < SMALL_BATCH * self.batches)
        }
    }
}
