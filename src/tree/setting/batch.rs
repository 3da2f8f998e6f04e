//! The two inner loops of the default method. Each is a function of its own, since together they
//! want more registers than x86-64 has.

use core::ops::Range;

use super::window::Window;
use crate::graph::{Graph, Stars};
use crate::number::Number;
use crate::queue::{Entry, Pages};
use crate::simd::relax::{self, Hit};
use crate::simd::{prefetch, vectorised_if};
use crate::tree::labels::Labels;
use crate::work::Unchecked;

/// An entry is stale when its mark is not that of the node's label. Two labels that share a mark
/// cost one idle scan.
#[inline(always)]
pub(super) fn mark<T: Number>(label: T) -> u32 {
    let key = label.key();
    (key ^ (key >> 32)) as u32
}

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
    pub scans: usize,
    pub arcs: usize,
}

/// Lists the improving arcs out of the live entries until `hits` is full, and returns how many.
#[inline(always)]
pub(super) fn find_hits<T: Number, const AVX2: bool>(
    (graph, stars): (&Graph<'_, T>, Stars<'_, T>),
    distance: &Unchecked<T>,
    entries: &[Entry],
    progress: &mut Progress,
    hits: &mut Unchecked<Hit>,
) -> usize {
    vectorised_if::<AVX2, _>(#[inline(always)] move || {
        let (mut count, mut scans, mut arcs) = (0, 0, 0);
        let room = hits.len() - relax::room_for(0);
        let mut entries = entries.iter();
        let total = entries.len();
        let no_transit = graph.no_transit().unwrap_or_default();
        for &[node, expected] in entries.by_ref() {
            let (node, label) = (node as usize, distance[node as usize]);
            if mark(label) != expected || no_transit.get(node).is_some_and(|&flag| flag != 0) {
                continue;
            }
            let star = stars.star(node);
            (scans, arcs) = (scans + 1, arcs + (star.end - star.start));
            if count + (star.end - star.start) > room {
                progress.rest = star;
                break;
            }
            count = relax::improving::<T, AVX2>(stars, distance, (node, label), star, hits, count);
        }
        progress.entries += total - entries.len();
        progress.scans += scans;
        progress.arcs += arcs;
        count
    })
}

/// [`find_hits`] for the next part of a star that did not fit.
#[inline(never)]
pub(super) fn find_hits_in_rest<T: Number, const AVX2: bool>(stars: Stars<'_, T>, distance: &Unchecked<T>, node: usize, rest: &mut Range<usize>, hits: &mut Unchecked<Hit>) -> usize {
    let part = rest.start..rest.end.min(rest.start + hits.len() - relax::room_for(0));
    rest.start = part.end;
    vectorised_if::<AVX2, _>(#[inline(always)] || relax::improving::<T, AVX2>(stars, distance, (node, distance[node]), part, hits, 0))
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
    vectorised_if::<AVX2, _>(#[inline(always)] move || {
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
    })
}
