//! Finds the arcs of many stars that would improve a label, with no branch on the outcome.
//!
//! Most relaxations fail and no predictor can tell which, so the test is kept apart from the
//! update. With AVX2 a whole short star is one masked gather, which also saves the mispredicted end
//! of its loop.

use crate::graph::Stars;
use crate::number::Number;
use crate::work::Unchecked;

/// Entries that a list of hits needs beyond those that it is asked for.
pub(crate) const SPARE: usize = 8;

/// A node to scan, and the arcs of its star still to be tested.
pub(crate) type Scan = [u32; 4];

#[inline(always)]
pub(crate) fn scan(node: usize, arcs: core::ops::Range<usize>) -> Scan {
    [node as u32, arcs.start as u32, arcs.end as u32, 0]
}

/// Improving arcs, each with its tail.
pub(crate) struct Hits<'a> {
    pub arc: &'a mut Unchecked<u32>,
    pub tail: &'a mut Unchecked<u32>,
}

/// Tests up to eight arcs from `start`, of which `left` belong to the star.
trait Tester<T> {
    const LANES: usize;

    /// Appends the improving ones at `count`, and returns the new count.
    fn test(
        stars: Stars<'_, T>,
        distance: &Unchecked<T>,
        tail: u32,
        start: usize,
        left: usize,
        hits: &mut Hits<'_>,
        count: usize,
    ) -> usize;
}

struct Portable;

impl<T: Number> Tester<T> for Portable {
    const LANES: usize = 8;

    #[inline(always)]
    fn test(
        stars: Stars<'_, T>,
        distance: &Unchecked<T>,
        tail: u32,
        start: usize,
        left: usize,
        hits: &mut Hits<'_>,
        mut count: usize,
    ) -> usize {
        let label = distance[tail as usize];
        for arc in start..start + left.min(8) {
            (hits.arc[count], hits.tail[count]) = (arc as u32, tail);
            count += usize::from(label.wrapping_plus(stars.length(arc)).below(distance[stars.head(arc)]));
        }
        count
    }
}

/// Lists the improving arcs of `scans[*done..]` until `hits` is nearly full, and returns how many.
/// Where it stops depends on the data alone, not on the vector path.
#[inline(always)]
pub(crate) fn improving<T: Number, const AVX2: bool>(
    stars: Stars<'_, T>,
    distance: &Unchecked<T>,
    scans: &mut [Scan],
    done: &mut usize,
    hits: &mut Hits<'_>,
) -> usize {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    if AVX2 {
        return run::<T, avx2::Gather>(stars, distance, scans, done, hits);
    }
    run::<T, Portable>(stars, distance, scans, done, hits)
}

#[inline(always)]
fn run<T: Number, K: Tester<T>>(
    stars: Stars<'_, T>,
    distance: &Unchecked<T>,
    scans: &mut [Scan],
    done: &mut usize,
    hits: &mut Hits<'_>,
) -> usize {
    let (mut count, room) = (0, hits.arc.len() - SPARE);
    let mut place = *done;
    while let Some(scan) = scans.get_mut(place) {
        let (tail, mut start, end) = (scan[0], scan[1] as usize, scan[2] as usize);
        loop {
            if count > room {
                (scan[1], *done) = (start as u32, place);
                return count;
            }
            count = K::test(stars, distance, tail, start, end - start, hits, count);
            start += K::LANES;
            if start >= end {
                break;
            }
        }
        place += 1;
    }
    *done = place;
    count
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod avx2 {
    use core::arch::x86_64::*;

    use super::{Hits, Number, Portable, Stars, Tester, Unchecked};

    /// For each mask, the positions of its set bits, a byte each.
    static POSITIONS: [u64; 256] = {
        let mut table = [0; 256];
        let mut mask = 1usize;
        while mask < 256 {
            table[mask] = table[mask & (mask - 1)] << 8 | mask.trailing_zeros() as u64;
            mask += 1;
        }
        table
    };

    pub struct Gather;

    impl<T: Number> Tester<T> for Gather {
        const LANES: usize = 8;

        #[inline(always)]
        fn test(
            stars: Stars<'_, T>,
            distance: &Unchecked<T>,
            tail: u32,
            start: usize,
            left: usize,
            hits: &mut Hits<'_>,
            count: usize,
        ) -> usize {
            if start + 8 > stars.head.len() {
                return Portable::test(stars, distance, tail, start, left, hits, count);
            }
            // SAFETY: this runs only under `has_avx2`. Eight arcs from `start` exist, their heads are
            // nodes, and the hits have `SPARE` entries beyond `count`.
            unsafe {
                let (head, length) = (stars.head.as_ptr().add(start), stars.length.as_ptr().add(start));
                let labels = distance.as_ptr().wrapping_sub(stars.base as usize);
                let label = distance[tail as usize];
                let mask = if size_of::<T>() == 4 {
                    narrow(head, length, labels, label, left)
                } else if left <= 4 {
                    wide(head, length, labels, label, left)
                } else {
                    wide(head, length, labels, label, 4)
                        | wide(head.add(4), length.add(4), labels, label, left - 4) << 4
                };
                let positions = _mm256_cvtepu8_epi32(_mm_cvtsi64_si128(POSITIONS[mask as usize & 255] as i64));
                let arcs = _mm256_add_epi32(positions, _mm256_set1_epi32(start as i32));
                _mm256_storeu_si256(hits.arc.as_mut_ptr().add(count).cast(), arcs);
                _mm256_storeu_si256(hits.tail.as_mut_ptr().add(count).cast(), _mm256_set1_epi32(tail as i32));
                count + mask.count_ones() as usize
            }
        }
    }

    /// Eight lanes of 32 bits. A lane beyond the star reads as label zero, which nothing improves.
    #[inline(always)]
    unsafe fn narrow<T: Number>(head: *const i32, length: *const T, labels: *const T, label: T, left: usize) -> i32 {
        // SAFETY: as in `test`.
        unsafe {
            let live = _mm256_cmpgt_epi32(_mm256_set1_epi32(left as i32), _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
            let heads = _mm256_loadu_si256(head.cast());
            let old = _mm256_mask_i32gather_epi32::<4>(_mm256_setzero_si256(), labels.cast(), heads, live);
            if T::IS_FLOAT {
                let new = _mm256_add_ps(_mm256_set1_ps(label.cast()), _mm256_loadu_ps(length.cast()));
                return _mm256_movemask_ps(_mm256_cmp_ps::<_CMP_LT_OQ>(new, _mm256_castsi256_ps(old)));
            }
            // `old - label` cannot wrap, as `label + length` could.
            let gap = _mm256_sub_epi32(old, _mm256_set1_epi32(label.cast()));
            _mm256_movemask_ps(_mm256_castsi256_ps(_mm256_cmpgt_epi32(gap, _mm256_loadu_si256(length.cast()))))
        }
    }

    /// The same for four lanes of 64 bits.
    #[inline(always)]
    unsafe fn wide<T: Number>(head: *const i32, length: *const T, labels: *const T, label: T, left: usize) -> i32 {
        // SAFETY: as in `test`.
        unsafe {
            let live = _mm256_cmpgt_epi64(_mm256_set1_epi64x(left as i64), _mm256_setr_epi64x(0, 1, 2, 3));
            let heads = _mm_loadu_si128(head.cast());
            let old = _mm256_mask_i32gather_epi64::<8>(_mm256_setzero_si256(), labels.cast(), heads, live);
            if T::IS_FLOAT {
                let new = _mm256_add_pd(_mm256_set1_pd(label.cast()), _mm256_loadu_pd(length.cast()));
                return _mm256_movemask_pd(_mm256_cmp_pd::<_CMP_LT_OQ>(new, _mm256_castsi256_pd(old)));
            }
            let gap = _mm256_sub_epi64(old, _mm256_set1_epi64x(label.cast()));
            _mm256_movemask_pd(_mm256_castsi256_pd(_mm256_cmpgt_epi64(gap, _mm256_loadu_si256(length.cast()))))
        }
    }
}
