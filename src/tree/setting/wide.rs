//! The default for lengths that are not negative: wide buckets, emptied in batches.
//!
//! Buckets are taken in order, but the nodes within one in any order, so a node is scanned again
//! if its label falls while its bucket is open (Denardo and Fox 1979; Meyer and Sanders 2003). In
//! return the nodes of a batch are independent. A batch goes through three short loops with few
//! unpredictable branches, whose cache misses overlap: fetch the stars, find the improving arcs,
//! apply them.
//!
//! The width follows the search: it shrinks when rescans are common and grows when batches are
//! small. If the work still outgrows a fixed multiple of a plain search, or the pages run out, the
//! heap takes over from the labels as they stand, so the worst case is O(m log n).

use super::batch::{Progress, apply, drop_no_transit, fetch_stars, find_hits, find_hits_in_rest, hits_needed, mark};
use super::window::{BUCKETS, FAR, Window};
use super::{Horizon, by_heap, carve_heap, finish, new_heap, scan_stars, seed};
use crate::number::Number;
use crate::queue::Pages;
use crate::simd::has_avx2;
use crate::simd::relax::Hit;
use crate::status::{Method, Result, Status};
use crate::tree::labels::Search;
use crate::work::{Carver, Unchecked};

/// The list through which entries pass when the window moves.
const MOVING: usize = FAR + 1;
const LISTS: usize = MOVING + 1;
const HITS: usize = hits_needed(Pages::LARGEST);

// These were measured on road, grid and random networks of 1,000 to 1,000,000 nodes.
/// The least work between two reviews of the width.
const REVIEW: usize = 64;
/// The width shrinks when more than one scan in this many lowers a label in the open bucket.
const TOO_WIDE: usize = 4;
/// It may grow when fewer than one in this many does,
const ROOM_TO_GROW: usize = 14;
/// and batches hold fewer nodes than this.
const SMALL_BATCH: usize = 12;
/// With fewer nodes a batch than this the network is a chain, on which the heap is faster.
const CHAIN_BATCH: u64 = 2;
/// From this many arcs on, the stars outgrow the second-level cache and are fetched ahead.
const FETCH_FROM: usize = 50_000;

/// The multiple of a plain search's work at which the heap takes over.
const WORK_ALLOWED: u64 = 4;

pub(in crate::tree) const fn preferred_workspace(nodes: usize, arcs: usize) -> usize {
    let mut carver = Carver::measuring();
    carver.take::<Hit>(HITS);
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
    // SAFETY: `find_hits` keeps within the hits' length, and `Window::bucket` is at most `FAR`.
    let (hits, pages) = unsafe { (Unchecked::of_mut(phase.take(HITS)), Pages::new(&mut phase, LISTS)) };
    // Only an exact queue knows the settling order.
    let Some(pages) = pages.filter(|_| search.order.is_empty()) else { return by_heap(search, carver) };
    let mut buckets = Buckets { pages, hits, window: Window::sampled(search.request.graph), open: 0 };

    seed(search, &mut |node, _, distance| buckets.pages.appender().push(FAR, [node as u32, mark(distance[node])]));
    let complete = if has_avx2() { buckets.run::<true>(search) } else { buckets.run::<false>(search) };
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

struct Buckets<'a, T> {
    pages: Pages<'a>,
    hits: &'a mut Unchecked<Hit>,
    window: Window<T>,
    /// The labels before this bucket are final, and their nodes scanned.
    open: usize,
}

impl<T: Number> Buckets<'_, T> {
    /// False if the heap must take over.
    #[inline(never)]
    fn run<const AVX2: bool>(&mut self, search: &mut Search<'_, T>) -> core::result::Result<bool, Status> {
        let mut horizon = Horizon::new(search.request);
        let mut watch = Watch::default();
        let mut exponent = self.window.exponent;
        while !self.pages.overflowed() {
            let Some(moved) = self.move_window(search.labels.distance, exponent) else { return Ok(true) };
            exponent = self.window.exponent;
            watch.moved(moved);
            while self.open < BUCKETS && exponent == self.window.exponent && !self.pages.overflowed() {
                if self.pages.is_empty(self.open) {
                    self.open += 1;
                    continue;
                }
                if horizon.is_passed(search.labels.distance, |label| self.window.is_before(label, self.open)) {
                    return Ok(true);
                }
                let scans = self.scan_batch::<AVX2>(search, &mut watch);
                search.meter.advance(scans)?;
                if watch.is_due() {
                    let Some(change) = watch.review(search) else { return Ok(false) };
                    exponent = Window::<T>::clamp(exponent + change);
                }
            }
            exponent += watch.after_window(self.open == BUCKETS, search.meter.steps());
        }
        Ok(false)
    }

    /// Scans the live entries in a page of the open bucket, and returns how many there were.
    #[inline(always)]
    fn scan_batch<const AVX2: bool>(&mut self, search: &mut Search<'_, T>, watch: &mut Watch) -> usize {
        let (graph, stars, labels) = (search.request.graph, search.stars(), &mut search.labels);
        let (places, window) = (self.pages.front(self.open), (self.window, self.window.end(self.open)));
        if graph.arcs() >= FETCH_FROM {
            fetch_stars(stars, self.pages.entries(places.clone()));
        }
        if let Some(no_transit) = graph.no_transit() {
            drop_no_transit(no_transit, self.pages.entries_mut(places.clone()));
        }
        let mut progress = Progress::default();
        while places.start + progress.entries < places.end || !progress.rest.is_empty() {
            let next = places.start + progress.entries;
            let count = if progress.rest.is_empty() {
                find_hits::<T, AVX2>(
                    stars,
                    labels.distance,
                    self.pages.entries(next..places.end),
                    &mut progress,
                    self.hits,
                )
            } else {
                let node = self.pages.entries(next - 1..next)[0][0] as usize;
                find_hits_in_rest::<T, AVX2>(stars, labels.distance, node, &mut progress.rest, self.hits)
            };
            watch.corrections += if AVX2 && labels.pred_arc.is_empty() && labels.touched.is_empty() {
                apply::<T, AVX2, true>(stars, labels, &self.hits[..count], window, &mut self.pages)
            } else {
                apply::<T, AVX2, false>(stars, labels, &self.hits[..count], window, &mut self.pages)
            };
        }
        self.pages.remove(self.open, places.end);
        let scans = places.len() - progress.stale;
        watch.scans += scans;
        watch.last_batch = scans;
        watch.batches += 1;
        watch.total_arcs += progress.arcs as u64;
        scans
    }

    /// Starts a window of the given width at the least label that waits, and sorts the live
    /// entries into it. Returns how many there are, or `None` for none.
    #[inline(never)]
    fn move_window(&mut self, distance: &Unchecked<T>, exponent: i32) -> Option<usize> {
        let (mut least, mut count) = (T::INF, 0);
        for list in self.open..=FAR {
            self.pages.disperse(list, |[node, expected]| {
                let label = Some(distance[node as usize]).filter(|&label| mark(label) == expected)?;
                (least, count) = (least.lesser(label), count + 1);
                Some(MOVING)
            });
        }
        if count == 0 {
            return None;
        }
        let window = Window::new(least, exponent);
        (self.window, self.open) = (window, 0);
        self.pages.disperse(MOVING, |[node, _]| Some(window.bucket(distance[node as usize])));
        Some(count)
    }
}

/// Watches the work done, to steer the width and to call in the heap.
#[derive(Default)]
struct Watch {
    // Since the last review:
    scans: usize,
    batches: usize,
    last_batch: usize,
    /// Entries moved, in scans' worth.
    owed: usize,
    /// Labels that fell within the open bucket.
    corrections: usize,
    // Since the window last moved:
    moved: usize,
    steps_before: u64,
    // Since the start:
    total_batches: u64,
    total_arcs: u64,
    total_moves: u64,
}

impl Watch {
    fn moved(&mut self, entries: usize) {
        self.moved = entries;
        self.total_moves += entries as u64;
        self.owed += entries / 8;
    }

    /// The change to the width's exponent when a window ends. One that ran out after serving far fewer
    /// nodes than it had to move was too narrow.
    fn after_window(&mut self, ran_out: bool, steps: u64) -> i32 {
        let served = steps - core::mem::replace(&mut self.steps_before, steps);
        if ran_out && self.moved as u64 > 2 * served + 8 { 2 } else { 0 }
    }

    /// A review may move the window, so it waits for as much work as that would be.
    #[inline(always)]
    fn is_due(&self) -> bool {
        self.scans + self.batches + self.owed > REVIEW + self.moved / 4
    }

    /// The change to the width's exponent, or `None` if the heap should take over.
    fn review<T: Number>(&mut self, search: &Search<'_, T>) -> Option<i32> {
        let Self { scans, batches, corrections, .. } = *self;
        (self.scans, self.batches, self.owed, self.corrections) = (0, 0, 0, 0);
        self.total_batches += batches as u64;
        let (steps, labelled) = (search.meter.steps(), search.labels.labelled as u64);
        let is_wasteful = steps + self.total_moves / 8 > WORK_ALLOWED * (labelled + REVIEW as u64)
            || self.total_arcs > WORK_ALLOWED * search.request.graph.arcs() as u64;
        // A dead-end road at the source is no reason to give up on a whole country.
        let is_chain =
            steps < CHAIN_BATCH * self.total_batches && steps > 2 * REVIEW as u64 + search.nodes() as u64 / 64;
        // Every search starts small, but one that is fanning out needs no help.
        let is_small = scans < SMALL_BATCH * batches && self.last_batch < SMALL_BATCH;
        if is_wasteful || is_chain {
            None
        } else if corrections > scans {
            Some(-3)
        } else if corrections * TOO_WIDE > scans {
            Some(-1)
        } else {
            Some(i32::from(corrections * ROOM_TO_GROW < scans && is_small))
        }
    }
}
