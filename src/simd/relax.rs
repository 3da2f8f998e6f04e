//! Finds the arcs of many stars that would improve a label, with no branch on the outcome.
//!
//! Most relaxations fail and no predictor can tell which, so the test is kept apart from the
//! update. With AVX2 four arcs are tested at once, which on a road network also does away with the
//! mispredicted end of each star's loop.

use core::ops::Range;

use crate::graph::Stars;
use crate::number::Number;
use crate::work::Unchecked;

/// Arcs in one vector.
pub(crate) const LANES: usize = 4;

/// An improving arc in the low half, and its tail in the high half.
pub(crate) type Hit = u64;

#[inline(always)]
pub(crate) fn tail_and_arc(hit: Hit) -> (usize, usize) {
    ((hit >> 32) as usize, hit as u32 as usize)
}

/// The entries of `hits` that testing `arcs` may write.
#[inline(always)]
pub(crate) const fn room_for(arcs: usize) -> usize {
    arcs + LANES
}

/// Appends to `hits[..count]` those of `arcs` that improve on `label` at `tail`, and returns the new
/// count. `hits` needs [`room_for`] them. `AVX2` may be set only under `has_avx2`.
#[inline(always)]
pub(crate) fn improving<T: Number, const AVX2: bool>(
    stars: Stars<'_, T>,
    distance: &Unchecked<T>,
    (tail, label): (usize, T),
    arcs: Range<usize>,
    hits: &mut Unchecked<Hit>,
    mut count: usize,
) -> usize {
    debug_assert!(count + room_for(arcs.len()) <= hits.len());
    let first = (tail as u64) << 32 | arcs.start as u64;
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    if AVX2 && arcs.end + LANES <= stars.head.len() {
        // SAFETY: AVX2 is there, the lanes past the star are still arcs, and `hits` has room.
        return unsafe { avx2::improving(stars, distance, label, first, arcs, hits.as_mut_ptr(), count) };
    }
    for (arc, hit) in arcs.zip(first..) {
        hits[count] = hit;
        count += usize::from(label.wrapping_plus(stars.length(arc)).below(distance[stars.head(arc)]));
    }
    count
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod avx2 {
    use core::arch::x86_64::*;

    use super::{Hit, LANES, Number, Range, Stars, Unchecked};

    /// For each mask, the positions of its set bits.
    #[repr(align(64))]
    struct Positions([[u64; LANES]; 16]);

    const POSITIONS: &Positions = &{
        let mut table = [[0; LANES]; 16];
        let mut mask = 1usize;
        while mask < 16 {
            let rest = table[mask & (mask - 1)];
            table[mask] = [mask.trailing_zeros() as u64, rest[0], rest[1], rest[2]];
            mask += 1;
        }
        Positions(table)
    };

    #[inline(always)]
    pub unsafe fn improving<T: Number>(
        stars: Stars<'_, T>,
        distance: &Unchecked<T>,
        label: T,
        first: Hit,
        arcs: Range<usize>,
        hits: *mut Hit,
        mut count: usize,
    ) -> usize {
        // SAFETY: the caller's; every head is a node, counted from the base.
        unsafe {
            let labels = distance.as_ptr().wrapping_sub(stars.base as usize);
            let test =
                |arc: usize| test_lanes(stars.head.as_ptr().add(arc), stars.length.as_ptr().add(arc), labels, label);
            let mut record = |mask: u32, first: __m256i| {
                let positions = _mm256_load_si256(POSITIONS.0.as_ptr().add(mask as usize).cast());
                _mm256_storeu_si256(hits.add(count).cast(), _mm256_add_epi64(first, positions));
                count += mask.count_ones() as usize;
            };
            let (mut arc, mut first) = (arcs.start, _mm256_set1_epi64x(first as i64));
            while arcs.end - arc > LANES {
                record(test(arc), first);
                (arc, first) = (arc + LANES, _mm256_add_epi64(first, _mm256_set1_epi64x(LANES as i64)));
            }
            record(_bzhi_u32(test(arc), (arcs.end - arc) as u32), first);
            count
        }
    }

    /// The mask of four arcs that improve. Plain loads beat the gather instruction on Zen 3.
    #[inline(always)]
    unsafe fn test_lanes<T: Number>(head: *const i32, length: *const T, labels: *const T, label: T) -> u32 {
        // SAFETY: as in `improving`.
        unsafe {
            let old = |lane: usize| *labels.wrapping_add(*head.add(lane) as u32 as usize);
            // For integers `old - label` cannot wrap, as `label + length` could.
            let mask = match (T::IS_FLOAT, size_of::<T>()) {
                (false, 4) => {
                    let old = _mm_setr_epi32(old(0).cast(), old(1).cast(), old(2).cast(), old(3).cast());
                    let gap = _mm_sub_epi32(old, _mm_set1_epi32(label.cast()));
                    _mm_movemask_ps(_mm_castsi128_ps(_mm_cmpgt_epi32(gap, _mm_loadu_si128(length.cast()))))
                }
                (false, _) => {
                    let old = _mm256_setr_epi64x(old(0).cast(), old(1).cast(), old(2).cast(), old(3).cast());
                    let gap = _mm256_sub_epi64(old, _mm256_set1_epi64x(label.cast()));
                    _mm256_movemask_pd(_mm256_castsi256_pd(_mm256_cmpgt_epi64(gap, _mm256_loadu_si256(length.cast()))))
                }
                (true, 4) => {
                    let old = _mm_setr_ps(old(0).cast(), old(1).cast(), old(2).cast(), old(3).cast());
                    _mm_movemask_ps(_mm_cmplt_ps(
                        _mm_add_ps(_mm_set1_ps(label.cast()), _mm_loadu_ps(length.cast())),
                        old,
                    ))
                }
                (true, _) => {
                    let old = _mm256_setr_pd(old(0).cast(), old(1).cast(), old(2).cast(), old(3).cast());
                    let new = _mm256_add_pd(_mm256_set1_pd(label.cast()), _mm256_loadu_pd(length.cast()));
                    _mm256_movemask_pd(_mm256_cmp_pd::<_CMP_LT_OQ>(new, old))
                }
            };
            mask as u32
        }
    }
}
