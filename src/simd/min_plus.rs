//! Min-plus arithmetic on rows.
//!
//! The kernels work on *levels*: lengths that are not negative. A float is its own level. An
//! integer level counts up from the type's minimum, so it has twice the range of a distance, which
//! reweighted lengths need, and still compares as a signed number. Sums saturate at `INF`.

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

/// Calls `$tile::<T, W>(start, ..)` on tiles that cover `0..$width`. The last may overlap the one
/// before, which is harmless, since taking a minimum twice changes nothing.
macro_rules! tiles {
    ($width:expr, [$($W:literal),*], $tile:ident $arguments:tt) => {
        $(if $width >= $W && $W * size_of::<T>() <= 256 {
            let last = $width - $W;
            for start in (0..last).step_by($W).chain([last]) {
                $tile::<T, $W>(start, $arguments);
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
        || tiles!(row.len(), [64, 32, 8, 1], tile(&mut *row, rows, terms)),
    );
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
        || tiles!(row.len(), [16, 1], tile(&mut *row, &mut *tags, rows, terms)),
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

/// Lowers `label[places[i]]` to `levels[i]` plus `level`, for ascending places. If `TAGGED`, each
/// label that falls gets `tag`. Call it within [`vectorised`].
#[inline(always)]
pub(crate) fn scatter<T: Number, const TAGGED: bool>(
    (label, tags): (&mut [T], &mut [i32]),
    (places, levels): (&[u32], &[T]),
    level: T,
    tag: i32,
) {
    let levels = &levels[..places.len()];
    let ((runs, rest), (run_levels, rest_levels)) = (places.as_chunks::<RUN>(), levels.as_chunks::<RUN>());
    for (run, levels) in runs.iter().zip(run_levels) {
        if run[RUN - 1].wrapping_sub(run[0]) == RUN as u32 - 1 {
            lower::<T, RUN, TAGGED>(label, tags, run[0] as usize, levels, level, tag);
        } else {
            for lane in 0..RUN {
                lower::<T, 1, TAGGED>(label, tags, run[lane] as usize, &[levels[lane]], level, tag);
            }
        }
    }
    for (&place, &own) in rest.iter().zip(rest_levels) {
        lower::<T, 1, TAGGED>(label, tags, place as usize, &[own], level, tag);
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
    label[start..start + W].copy_from_slice(&least);
    if TAGGED {
        tags[start..start + W].copy_from_slice(&best);
    }
}
