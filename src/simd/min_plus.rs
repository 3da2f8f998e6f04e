//! Min-plus arithmetic on rows.
//!
//! The kernels work on *levels*: lengths that are not negative. A float is its own level. An
//! integer level counts up from the type's minimum, so it has twice the range of a distance, which
//! reweighted lengths need, and still compares as a signed number. Sums saturate at `INF`.

use super::cpu::opaque;
use super::vectorised;
use crate::number::Number;

/// The level of length zero.
#[inline(always)]
pub(crate) fn zero<T: Number>() -> T {
    if T::IS_FLOAT { T::ZERO } else { T::BOTTOM }
}

/// The sum of two levels. The work on `fixed` leaves a loop in which only `level` varies.
#[inline(always)]
pub(crate) fn plus<T: Number>(level: T, fixed: T) -> T {
    if T::IS_FLOAT {
        return level + fixed;
    }
    level.lesser((-T::ONE).wrapping_minus(fixed)).wrapping_plus(fixed.wrapping_minus(T::BOTTOM))
}

/// A way to reach a row of levels.
#[derive(Clone, Copy, Default)]
pub(crate) struct Term<T> {
    /// Added to each entry of the row.
    pub level: T,
    /// Recorded wherever this term wins.
    pub tag: i32,
    /// Where the row starts.
    pub offset: usize,
}

/// The most terms that one pass over a row takes.
pub(crate) const BATCH: usize = 16;

/// Gives `each` the terms of finite level, a batch at a time.
#[inline(always)]
pub(crate) fn in_batches<T: Number>(
    batch: &mut [Term<T>; BATCH],
    terms: impl Iterator<Item = Term<T>>,
    mut each: impl FnMut(&[Term<T>]),
) {
    let mut count = 0;
    for term in terms {
        batch[count % BATCH] = term;
        count += usize::from(term.level < T::INF);
        if count == BATCH {
            each(batch);
            count = 0;
        }
    }
    if count > 0 {
        each(&batch[..count]);
    }
}

/// What a tile may hold in vector registers. A small processor would hold it on its stack.
const REGISTER_BYTES: usize = if cfg!(target_pointer_width = "64") { 256 } else { 64 };

/// Calls `$tile::<T, W>(start, ..)` on tiles that cover `$row`, with the widest `W` that fits it and
/// `$bytes` of registers. Tiles may overlap, since taking a minimum twice changes nothing, so those
/// of a long row start on whole vectors.
macro_rules! tiles {
    ($row:expr, $bytes:expr, [$($W:literal),*], $tile:ident $arguments:tt) => {
        $(if $row.len() >= $W && $W * size_of::<T>() <= $bytes {
            let (last, skew) = ($row.len() - $W, $row.as_ptr().addr() % 32 / size_of::<T>());
            let (mut start, mut step) = (0, if $W > 8 && last > 4 * $W { $W - skew } else { $W });
            loop {
                $tile::<T, $W>(start, $arguments);
                if start == last {
                    break;
                }
                (start, step) = (last.min(start + step), $W);
            }
        } else)* {}
    };
}

/// Lowers each entry of `row` to the least that any term offers for its column.
#[inline(never)]
pub(crate) fn combine<T: Number>(row: &mut [T], rows: &[T], terms: &[Term<T>]) {
    #[inline(always)]
    fn tile<T: Number, const W: usize>(start: usize, (row, rows, terms): (&mut [T], &[T], &[Term<T>])) {
        let mut least: [T; W] = *window(row, start);
        for term in terms {
            let source: &[T; W] = window(rows, term.offset + start);
            for lane in 0..W {
                least[lane] = plus(source[lane], term.level).lesser(least[lane]);
            }
        }
        row[start..start + W].copy_from_slice(&least);
    }
    vectorised(
        #[inline(always)]
        || tiles!(row, REGISTER_BYTES, [64, 32, 8, 1], tile(&mut *row, rows, terms)),
    );
}

/// The rows that [`combine_group`] takes at once.
pub(crate) const GROUP: usize = 4;

/// [`combine`] for the first `width` entries of several `lines`, which share each load from `rows`.
/// Both have the same `stride`, and `levels` has an entry for each of `rows`. That is at most a
/// batch, and `width` is at least 16.
pub(crate) fn combine_group<T: Number>(
    lines: &mut [T],
    rows: &[T],
    (width, stride): (usize, usize),
    levels: &[[T; GROUP]],
) {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    if super::has_avx2() {
        // SAFETY: the processor has AVX2.
        return unsafe { avx2::combine_group(lines, rows, (width, stride), levels) };
    }
    for line in 0..GROUP {
        let terms =
            levels.iter().enumerate().map(|(row, levels)| Term { level: levels[line], tag: 0, offset: row * stride });
        in_batches(&mut [Term::default(); BATCH], terms, |terms| {
            combine(&mut lines[line * stride..][..width], rows, terms)
        });
    }
}

/// Written out, since the compiler does not keep this many sums in vector registers.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod avx2 {
    use core::arch::x86_64::*;

    use super::{BATCH, GROUP, Number, window};

    /// Two vectors, as one cache line.
    type Pair = [__m256i; 2];
    type Arguments<'a, T> = (&'a mut [T], &'a [T], usize, &'a [[[T; 2]; GROUP]]);

    #[target_feature(enable = "avx2")]
    pub fn combine_group<T: Number>(
        lines: &mut [T],
        rows: &[T],
        (width, stride): (usize, usize),
        levels: &[[T; GROUP]],
    ) {
        // The two operands of `plus` that do not depend on the row.
        let mut fixed = [[[T::ZERO; 2]; GROUP]; BATCH];
        for (fixed, &level) in fixed.as_flattened_mut().iter_mut().zip(levels.as_flattened()) {
            *fixed = [(-T::ONE).wrapping_minus(level), level.wrapping_minus(super::zero())];
        }
        let fixed = &fixed[..levels.len()];
        tiles!(lines[..width], 64, [16, 8], tile(&mut *lines, rows, stride, fixed));
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    fn tile<T: Number, const W: usize>(start: usize, (lines, rows, stride, fixed): Arguments<'_, T>) {
        assert!(size_of::<[T; W]>() == size_of::<Pair>());
        // SAFETY: the array is as large as a pair, which takes any content.
        let load = |values: &[T; W]| unsafe { values.as_ptr().cast::<Pair>().read_unaligned() };
        let mut least = [[_mm256_setzero_si256(); 2]; GROUP];
        for line in 0..GROUP {
            least[line] = load(window(lines, line * stride + start));
        }
        for (row, fixed) in fixed.iter().enumerate() {
            let source = load(window(rows, row * stride + start));
            for line in 0..GROUP {
                let (limit, level) = (splat(&fixed[line][0]), splat(&fixed[line][1]));
                for half in 0..2 {
                    least[line][half] = lower::<T>(least[line][half], source[half], limit, level);
                }
            }
        }
        for line in 0..GROUP {
            // SAFETY: the slice is as large as a pair, and `T` takes any content.
            unsafe { lines[line * stride + start..][..W].as_mut_ptr().cast::<Pair>().write_unaligned(least[line]) }
        }
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    fn splat<T: Number>(value: &T) -> __m256i {
        let value = core::ptr::from_ref(value);
        // SAFETY: a number is read as the integer of its own size.
        unsafe {
            if size_of::<T>() == 4 { _mm256_set1_epi32(*value.cast()) } else { _mm256_set1_epi64x(*value.cast()) }
        }
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    fn lower<T: Number>(least: __m256i, source: __m256i, limit: __m256i, level: __m256i) -> __m256i {
        let lesser = |a, b| _mm256_blendv_epi8(a, b, _mm256_cmpgt_epi64(a, b));
        let (singles, doubles) = (|bits| _mm256_castsi256_ps(bits), |bits| _mm256_castsi256_pd(bits));
        match (T::IS_FLOAT, size_of::<T>()) {
            (true, 4) => {
                _mm256_castps_si256(_mm256_min_ps(_mm256_add_ps(singles(source), singles(level)), singles(least)))
            }
            (true, _) => {
                _mm256_castpd_si256(_mm256_min_pd(_mm256_add_pd(doubles(source), doubles(level)), doubles(least)))
            }
            (false, 4) => _mm256_min_epi32(least, _mm256_add_epi32(_mm256_min_epi32(source, limit), level)),
            (false, _) => lesser(least, _mm256_add_epi64(lesser(source, limit), level)),
        }
    }
}

/// [`combine`], which also gives each entry that falls the tag of the first term that is best.
#[inline(never)]
pub(crate) fn combine_tagged<T: Number>(row: &mut [T], tags: &mut [i32], rows: &[T], terms: &[Term<T>]) {
    type Arguments<'a, T> = (&'a mut [T], &'a mut [i32], &'a [T], &'a [Term<T>]);
    #[inline(always)]
    fn tile<T: Number, const W: usize>(start: usize, (row, tags, rows, terms): Arguments<'_, T>) {
        let (mut least, mut best): ([T; W], [i32; W]) = (*window(row, start), *window(tags, start));
        for term in terms {
            offer(&mut least, &mut best, window(rows, term.offset + start), term.level, term.tag);
        }
        row[start..start + W].copy_from_slice(&least);
        tags[start..start + W].copy_from_slice(&best);
    }
    vectorised(
        #[inline(always)]
        || tiles!(row, REGISTER_BYTES / 2, [32, 16, 1], tile(&mut *row, &mut *tags, rows, terms)),
    );
}

#[inline(always)]
fn window<T, const W: usize>(values: &[T], start: usize) -> &[T; W] {
    &values[start..start + W].as_chunks().0[0]
}

#[inline(always)]
fn offer<T: Number, const W: usize>(least: &mut [T; W], best: &mut [i32; W], source: &[T; W], level: T, tag: i32) {
    for lane in 0..W {
        let sum = plus(source[lane], level);
        best[lane] ^= (best[lane] ^ tag) & -i32::from(sum < least[lane]);
        least[lane] = sum.lesser(least[lane]);
    }
}

/// The least sum of two entries in the same column.
pub(crate) fn least_sum<T: Number>(left: &[T], right: &[T]) -> T {
    vectorised(
        #[inline(always)]
        || {
            let ((left, left_rest), (right, right_rest)) = (left.as_chunks::<16>(), right.as_chunks::<16>());
            let mut least = [T::INF; 16];
            for (left, right) in left.iter().zip(right) {
                for lane in 0..16 {
                    least[lane] = plus(left[lane], right[lane]).lesser(least[lane]);
                }
            }
            let rest = left_rest.iter().zip(right_rest).map(|(&left, &right)| plus(left, right));
            rest.chain(least).fold(T::INF, T::lesser)
        },
    )
}

/// Places that [`scatter`] takes at once when they are consecutive.
const RUN: usize = 8;

/// One direction of a [`scatter`].
pub(crate) struct Spray<'a, T> {
    pub label: &'a mut [T],
    /// Empty unless the scatter is tagged.
    pub tags: &'a mut [i32],
    pub levels: &'a [T],
    pub level: T,
}

/// For each spray, lowers `label[places[i]]` to `levels[i]` plus `level`. The places ascend. If
/// `TAGGED`, each label that falls gets `tag`. Call it within [`vectorised`].
#[inline(always)]
pub(crate) fn scatter<T: Number, const TAGGED: bool, const N: usize>(
    mut sprays: [Spray<'_, T>; N],
    places: &[u32],
    tag: i32,
) {
    for spray in &mut sprays {
        spray.levels = &spray.levels[..places.len()];
        if TAGGED {
            spray.tags = &mut core::mem::take(&mut spray.tags)[..spray.label.len()];
        }
    }
    let mut at = 0;
    while at < places.len() {
        let place = places[at] as usize;
        let is_run = at + RUN <= places.len() && places[at + RUN - 1] as usize == place + RUN - 1;
        if is_run {
            for Spray { label, tags, levels, level } in &mut sprays {
                lower::<T, RUN, TAGGED>(label, tags, place, window(levels, at), *level, tag);
            }
            at += RUN;
            continue;
        }
        let end = places.len().min(at + RUN);
        for at in at..end {
            for Spray { label, tags, levels, level } in &mut sprays {
                lower::<T, 1, TAGGED>(label, tags, places[at] as usize, &[levels[at]], *level, tag);
            }
        }
        at = end;
    }
}

#[inline(always)]
fn lower<T: Number, const W: usize, const TAGGED: bool>(
    label: &mut [T],
    tags: &mut [i32],
    start: usize,
    levels: &[T; W],
    level: T,
    tag: i32,
) {
    let (mut least, mut best) = (*window(label, start), if TAGGED { *window(tags, start) } else { [0; W] });
    offer(&mut least, &mut best, levels, level, tag);
    // A vector that is seen to go back where it was read gets a masked store, which is slow on AMD processors.
    let start = if W > 1 { opaque(start) } else { start };
    label[start..start + W].copy_from_slice(&least);
    if TAGGED {
        tags[start..start + W].copy_from_slice(&best);
    }
}
