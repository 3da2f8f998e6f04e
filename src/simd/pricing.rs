//! Pricing a block of arcs: `cost + potential[from] - potential[to]`, wrapping for integers.

use crate::number::Scalar;

/// Arcs in parallel arrays of one length.
#[derive(Clone, Copy)]
pub(crate) struct Block<'a, C> {
    pub from: &'a [u32],
    pub to: &'a [u32],
    pub cost: &'a [C],
}

impl<C: Scalar> Block<'_, C> {
    #[inline(always)]
    fn prices(&self, start: usize, potential: &[C]) -> impl Iterator<Item = (usize, C)> {
        let arcs = self.from[start..].iter().zip(&self.to[start..]).zip(&self.cost[start..]);
        (start..).zip(arcs.map(|((&from, &to), &cost)| {
            potential[from as usize].wrapping_minus(potential[to as usize]).wrapping_plus(cost)
        }))
    }
}

/// The place and the reduced cost of the first cheapest arc, if that cost is below `threshold`.
#[inline]
pub(crate) fn cheapest<C: Scalar>(block: Block<'_, C>, potential: &[C], threshold: C) -> Option<(usize, C)> {
    let (done, mut best, mut least) = wide::cheapest(block, potential, threshold);
    for (place, reduced) in block.prices(done, potential) {
        if reduced < least {
            (best, least) = (place, reduced);
        }
    }
    (least < threshold).then_some((best, least))
}

/// A bit for each of at most 64 arcs, set if its reduced cost is below `threshold`.
#[inline]
pub(crate) fn below<C: Scalar>(block: Block<'_, C>, potential: &[C], threshold: C) -> u64 {
    let (done, bits) = wide::below(block, potential, threshold);
    block.prices(done, potential).fold(bits, |bits, (place, reduced)| bits | u64::from(reduced < threshold) << place)
}

/// Each kernel returns first the number of arcs that it has dealt with.
#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
mod wide {
    use super::Block;

    pub fn cheapest<C>(_: Block<'_, C>, _: &[C], threshold: C) -> (usize, usize, C) {
        (0, 0, threshold)
    }

    pub fn below<C>(_: Block<'_, C>, _: &[C], _: C) -> (usize, u64) {
        (0, 0)
    }
}

/// Each kernel returns first the number of arcs that it has dealt with.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod wide {
    use core::arch::x86_64::*;

    use super::Block;
    use crate::number::Scalar;
    use crate::simd::has_avx2;

    const fn lanes<C>() -> usize {
        32 / size_of::<C>()
    }

    /// Whether the kernels can run. They take `i32`, `i64` and `f64`.
    #[inline(always)]
    fn suits<C: Scalar>(block: Block<'_, C>, potential: &[C]) -> bool {
        (size_of::<C>() == 8 || (size_of::<C>() == 4 && !C::IS_FLOAT))
            && block.from.len() == block.cost.len()
            && block.to.len() == block.cost.len()
            && (1..=i32::MAX as usize).contains(&potential.len())
            && has_avx2()
    }

    #[inline]
    pub fn cheapest<C: Scalar>(block: Block<'_, C>, potential: &[C], threshold: C) -> (usize, usize, C) {
        // SAFETY: `suits` is the kernel's condition.
        if suits(block, potential) { unsafe { cheapest_avx2(block, potential, threshold) } } else { (0, 0, threshold) }
    }

    #[inline]
    pub fn below<C: Scalar>(block: Block<'_, C>, potential: &[C], threshold: C) -> (usize, u64) {
        // SAFETY: `suits` is the kernel's condition.
        unsafe {
            match block.from {
                _ if !suits(block, potential) => (0, 0),
                [first, .., last] if first == last => below_avx2::<C, true>(block, potential, threshold),
                _ => below_avx2::<C, false>(block, potential, threshold),
            }
        }
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    fn splat<C: Scalar>(value: C) -> __m256i {
        match (lanes::<C>(), C::IS_FLOAT) {
            (8, _) => _mm256_set1_epi32(value.to_i64() as i32),
            (_, false) => _mm256_set1_epi64x(value.to_i64()),
            (_, true) => _mm256_castpd_si256(_mm256_set1_pd(value.to_f64())),
        }
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    fn less<C: Scalar>(left: __m256i, right: __m256i) -> __m256i {
        match (lanes::<C>(), C::IS_FLOAT) {
            (8, _) => _mm256_cmpgt_epi32(right, left),
            (_, false) => _mm256_cmpgt_epi64(right, left),
            (_, true) => {
                _mm256_castpd_si256(_mm256_cmp_pd::<_CMP_LT_OQ>(_mm256_castsi256_pd(left), _mm256_castsi256_pd(right)))
            }
        }
    }

    /// The reduced costs of a vector of arcs. With `IN_ORDER` they may be in the caller's order, in which
    /// tails tend to repeat and heads to count up, and then a load serves for the much slower gather.
    ///
    /// # Safety
    /// [`suits`] holds, and the block has a whole vector of arcs from `start` on.
    #[inline]
    #[target_feature(enable = "avx2")]
    unsafe fn prices<C: Scalar, const IN_ORDER: bool>(block: Block<'_, C>, potential: &[C], start: usize) -> __m256i {
        let last = _mm256_set1_epi32(potential.len() as i32 - 1);
        // SAFETY: the loads are within the block, and node numbers are clamped to the potentials.
        unsafe {
            let gather = |nodes: &[u32]| {
                let nodes = nodes.as_ptr().add(start);
                if lanes::<C>() == 8 {
                    let nodes = _mm256_min_epu32(_mm256_loadu_si256(nodes.cast()), last);
                    _mm256_i32gather_epi32::<4>(potential.as_ptr().cast(), nodes)
                } else {
                    let nodes = _mm_min_epu32(_mm_loadu_si128(nodes.cast()), _mm256_castsi256_si128(last));
                    _mm256_i32gather_epi64::<8>(potential.as_ptr().cast(), nodes)
                }
            };
            // The potentials of nodes that follow each other at this step, 0 or 1.
            let run = |nodes: &[u32], step: i32| {
                let (nodes, steps) = (nodes.as_ptr().add(start), _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
                let expected = _mm256_add_epi32(
                    _mm256_set1_epi32(*nodes as i32),
                    _mm256_sign_epi32(steps, _mm256_set1_epi32(step)),
                );
                let is_run = if lanes::<C>() == 8 {
                    _mm256_movemask_epi8(_mm256_cmpeq_epi32(_mm256_loadu_si256(nodes.cast()), expected)) == -1
                } else {
                    _mm_movemask_epi8(_mm_cmpeq_epi32(_mm_loadu_si128(nodes.cast()), _mm256_castsi256_si128(expected)))
                        == 0xffff
                };
                let first = *nodes as usize;
                potential.get(first..first + 1 + step as usize * (lanes::<C>() - 1)).filter(|_| IN_ORDER && is_run)
            };
            let from = match run(block.from, 0) {
                Some(same) => splat(same[0]),
                None => gather(block.from),
            };
            let to = match run(block.to, 1) {
                Some(next) => _mm256_loadu_si256(next.as_ptr().cast()),
                None => gather(block.to),
            };
            let cost = _mm256_loadu_si256(block.cost.as_ptr().add(start).cast());
            match (lanes::<C>(), C::IS_FLOAT) {
                (8, _) => _mm256_add_epi32(_mm256_sub_epi32(from, to), cost),
                (_, false) => _mm256_add_epi64(_mm256_sub_epi64(from, to), cost),
                (_, true) => {
                    let gap = _mm256_sub_pd(_mm256_castsi256_pd(from), _mm256_castsi256_pd(to));
                    _mm256_castpd_si256(_mm256_add_pd(gap, _mm256_castsi256_pd(cost)))
                }
            }
        }
    }

    /// # Safety
    /// [`suits`] holds.
    #[target_feature(enable = "avx2")]
    unsafe fn cheapest_avx2<C: Scalar>(block: Block<'_, C>, potential: &[C], threshold: C) -> (usize, usize, C) {
        let done = block.cost.len() / lanes::<C>() * lanes::<C>();
        let (mut least, mut found, mut start) = (splat(threshold), _mm256_setzero_si256(), _mm256_setzero_si256());
        for vector in 0..done / lanes::<C>() {
            // SAFETY: a whole vector, within the block.
            let reduced = unsafe { prices::<C, false>(block, potential, vector * lanes::<C>()) };
            let better = less::<C>(reduced, least);
            (least, found) = (_mm256_blendv_epi8(least, reduced, better), _mm256_blendv_epi8(found, start, better));
            start = _mm256_add_epi32(start, _mm256_set1_epi32(lanes::<C>() as i32));
        }
        let (mut values, mut starts) = ([threshold; 8], [0u32; 8]);
        // SAFETY: each array has at least 32 bytes.
        unsafe {
            _mm256_storeu_si256(values.as_mut_ptr().cast(), least);
            _mm256_storeu_si256(starts.as_mut_ptr().cast(), found);
        }
        let least = values[..lanes::<C>()].iter().fold(threshold, |least, &value| least.lesser(value));
        let place = |lane: usize| {
            let place = starts[lane * 8 / lanes::<C>()] + lane as u32;
            core::hint::select_unpredictable(values[lane] == least, place, u32::MAX)
        };
        (done, (0..lanes::<C>()).map(place).fold(u32::MAX, u32::min) as usize, least)
    }

    /// # Safety
    /// [`suits`] holds.
    #[target_feature(enable = "avx2")]
    unsafe fn below_avx2<C: Scalar, const IN_ORDER: bool>(
        block: Block<'_, C>,
        potential: &[C],
        threshold: C,
    ) -> (usize, u64) {
        let (done, mut bits) = (block.cost.len() / lanes::<C>() * lanes::<C>(), 0);
        for start in (0..done).step_by(lanes::<C>()) {
            // SAFETY: a whole vector, within the block.
            let under = less::<C>(unsafe { prices::<C, IN_ORDER>(block, potential, start) }, splat(threshold));
            let mask = match lanes::<C>() {
                8 => _mm256_movemask_ps(_mm256_castsi256_ps(under)),
                _ => _mm256_movemask_pd(_mm256_castsi256_pd(under)),
            };
            bits |= (mask as u64) << start;
        }
        (done, bits)
    }
}
