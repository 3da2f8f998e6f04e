//! The two inner loops of the default method. Each is a function of its own, since together they
//! want more registers than x86-64 has.

use core::hint::select_unpredictable;
use core::ops::Range;

use super::window::Window;
use crate::graph::Stars;
use crate::number::Number;
use crate::queue::{Entry, Pages};
use crate::simd::relax::{self, Hit, LANES};
use crate::simd::{prefetch, vectorised_if};
use crate::tree::labels::Labels;
use crate::work::Unchecked;

/// An entry is stale when its mark is not that of the node's label. Two labels that share a mark
/// cost one idle scan. The top bit is clear.
#[inline(always)]
pub(super) fn mark<T: Number>(label: T) -> u32 {
    let key = label.key();
    if size_of::<T>() == 4 { key as u32 } else { (key ^ (key >> 32)) as u32 & (NO_LABEL >> 1) }
}

/// The mark that no label has.
const NO_LABEL: u32 = u32::MAX;

/// Starts to fetch the stars of a batch.
#[inline(always)]
pub(super) fn fetch_stars<T: Number>(stars: Stars<'_, T>, entries: &[Entry]) {
    for &[node, _] in entries {
        let start = stars.first[node as usize] as usize;
        prefetch(stars.head, start);
        prefetch(stars.length, start);
    }
}

/// How far the scan of a batch has come.
#[derive(Default)]
pub(super) struct Progress {
    /// Entries that are done.
    pub entries: usize,
    /// The arcs left of a star that did not fit.
    pub rest: Range<usize>,
    pub stale: usize,
    /// Arcs in the long stars.
    pub arcs: usize,
}

/// Makes the entries of `no_transit` nodes stale, however their labels fall.
pub(super) fn drop_no_transit(no_transit: &[u8], entries: &mut [Entry]) {
    for [node, expected] in entries {
        if no_transit.get(*node as usize) != Some(&0) {
            *expected = NO_LABEL;
        }
    }
}

/// Hits from long stars that are collected before they are applied.
const LONG_HITS: usize = 192;

/// The size of the list of hits, for batches of up to `entries`.
pub(super) const fn hits_needed(entries: usize) -> usize {
    relax::room_for(LONG_HITS + entries * LANES)
}

/// Lists the improving arcs out of the live entries, up to a long star that does not fit, and
/// returns how many.
#[inline(always)]
pub(super) fn find_hits<T: Number, const AVX2: bool>(
    stars: Stars<'_, T>,
    distance: &Unchecked<T>,
    entries: &[Entry],
    progress: &mut Progress,
    hits: &mut Unchecked<Hit>,
) -> usize {
    vectorised_if::<AVX2, _>(
        #[inline(always)]
        move || {
            let (mut count, mut stale, mut taken) = (0, 0, entries.len());
            for (place, &[node, expected]) in entries.iter().enumerate() {
                let (node, label) = (node as usize, distance[node as usize]);
                let (live, star) = (mark(label) == expected, stars.star(node));
                let degree = star.end - star.start;
                stale += usize::from(!live);
                if degree <= LANES {
                    // Testing no arcs is cheaper than a mispredicted jump over the test.
                    let star = star.start..select_unpredictable(live, star.end, star.start);
                    count = relax::improving::<T, AVX2>(stars, distance, (node, label), star, hits, count);
                    continue;
                }
                if !live {
                    continue;
                }
                progress.arcs += degree;
                if count + degree > LONG_HITS {
                    (progress.rest, taken) = (star, place + 1);
                    break;
                }
                count = relax::improving::<T, AVX2>(stars, distance, (node, label), star, hits, count);
            }
            progress.stale += stale;
            progress.entries += taken;
            count
        },
    )
}

/// [`find_hits`] for the next part of a star that did not fit.
#[inline(never)]
pub(super) fn find_hits_in_rest<T: Number, const AVX2: bool>(
    stars: Stars<'_, T>,
    distance: &Unchecked<T>,
    node: usize,
    rest: &mut Range<usize>,
    hits: &mut Unchecked<Hit>,
) -> usize {
    let part = rest.start..rest.end.min(rest.start + LONG_HITS);
    rest.start = part.end;
    vectorised_if::<AVX2, _>(
        #[inline(always)]
        || relax::improving::<T, AVX2>(stars, distance, (node, distance[node]), part, hits, 0),
    )
}

/// Applies the hits, and returns how many lowered a label that was below `open_end` already. `PLAIN`
/// promises that the labels keep nothing but distances and predecessor nodes.
#[inline(always)]
pub(super) fn apply<T: Number, const AVX2: bool, const PLAIN: bool>(
    stars: Stars<'_, T>,
    labels: &mut Labels<'_, T>,
    hits: &[Hit],
    (window, open_end): (Window<T>, T),
    pages: &mut Pages<'_>,
) -> usize {
    vectorised_if::<AVX2, _>(
        #[inline(always)]
        move || {
            let (mut own, mut appender) = (labels.reborrow(), pages.appender());
            if PLAIN {
                (own.pred_arc, own.touched) = (&mut [], &mut []);
            }
            own.base = stars.base;
            let mut corrections = 0;
            for (tail, arc) in hits.iter().map(|&hit| relax::tail_and_arc(hit)) {
                let (head, label) = (stars.head(arc), own.distance[tail].wrapping_plus(stars.length(arc)));
                // An earlier hit may have had the same head.
                if label.below(own.distance[head]) {
                    prefetch(stars.first, head);
                    corrections += usize::from(own.set(head, label, tail, arc).below(open_end));
                    appender.push(window.bucket(label), [head as u32, mark(label)]);
                }
            }
            labels.labelled = own.labelled;
            corrections
        },
    )
}
