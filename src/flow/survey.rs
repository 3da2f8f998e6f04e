//! Passes over whole arrays, written so that they vectorise: a view is made for every warm start.

use crate::graph::Base;
use crate::number::Number;
use crate::simd::vectorised;

/// Independent sums, which make the result the same on every processor.
const LANES: usize = 8;

/// Up to this magnitude, a loose bound on a sum seldom forces a wider arithmetic.
const SMALL: f64 = 1e6;

/// The size of an array's finite values, and what else it holds.
#[derive(Clone, Copy, Default)]
pub(super) struct Survey {
    pub largest: f64,
    /// At least the sum of the magnitudes, but for rounding.
    pub sum: f64,
    pub has_negative: bool,
    /// Set only if all are above zero, and only where that costs nothing to learn.
    pub all_positive: bool,
    /// NaN, an infinity, or the integer `INF`.
    pub has_other: bool,
}

pub(super) fn magnitudes<T: Number>(values: &[T]) -> Survey {
    vectorised(
        #[inline(always)]
        || {
            let is_finite = |value: T| (value < T::INF) & (!T::IS_FLOAT | (value > T::BOTTOM));
            // Integers have a short cut: the extremes tell all but the sum, for which a bound will do.
            if !T::IS_FLOAT {
                let extremes = |(low, high): (T, T), &value: &T| (low.lesser(value), high.greater(value));
                let (low, high) = values.iter().fold((T::ONE, T::ZERO), extremes);
                let largest = high.to_f64().max(-low.to_f64());
                if high < T::INF && largest <= SMALL {
                    let sum = largest * values.len() as f64;
                    let (has_negative, all_positive) = (low < T::ZERO, low > T::ZERO);
                    return Survey { largest, sum, has_negative, all_positive, has_other: false };
                }
            }
            let size = |value: T| if is_finite(value) { value.to_f64().abs() } else { 0.0 };
            let (mut largest, mut sum) = ([0.0; LANES], [0.0; LANES]);
            let mut add = |chunk: &[T]| {
                for (lane, &value) in chunk.iter().enumerate() {
                    largest[lane] = if size(value) > largest[lane] { size(value) } else { largest[lane] };
                    sum[lane] += size(value);
                }
            };
            let (chunks, rest) = values.as_chunks::<LANES>();
            chunks.iter().for_each(|chunk| add(chunk));
            add(rest);
            Survey {
                largest: largest.into_iter().fold(0.0, f64::max),
                sum: sum.into_iter().sum(),
                has_negative: values.iter().fold(false, |any, &value| any | (value < T::ZERO)),
                all_positive: false,
                has_other: !values.iter().fold(true, |all, &value| all & is_finite(value)),
            }
        },
    )
}

/// A hash of the arcs, if all their ends are among `nodes`.
pub(super) fn topology(tail: &[i32], head: &[i32], base: Base, nodes: usize) -> Option<u32> {
    vectorised(
        #[inline(always)]
        || {
            let (mut hash, mut highest) = (0u32, 0);
            for (arc, (&tail, &head)) in tail.iter().zip(head).enumerate() {
                let (tail, head) = (base.position(tail) as u32, base.position(head) as u32);
                let mixed = (tail.wrapping_mul(0x9e37_79b1) ^ head).wrapping_mul(0x85eb_ca6b) ^ arc as u32;
                hash = hash.wrapping_add((mixed ^ (mixed >> 15)).wrapping_mul(0xc2b2_ae35).rotate_left(13));
                highest = highest.max(tail).max(head);
            }
            (tail.is_empty() || (highest as usize) < nodes).then_some(hash)
        },
    )
}

/// Whether `holds` for each arc's lower and upper bound, from arrays that may be absent.
#[inline(always)]
pub(super) fn all_bounds<T: Number>(lower: Option<&[T]>, upper: Option<&[T]>, holds: impl Fn(T, T) -> bool) -> bool {
    vectorised(
        #[inline(always)]
        || match (lower, upper) {
            (_, None) => true,
            (None, Some(upper)) => upper.iter().fold(true, |all, &high| all & holds(T::ZERO, high)),
            (Some(lower), Some(upper)) => {
                lower.iter().zip(upper).fold(true, |all, (&low, &high)| all & holds(low, high))
            }
        },
    )
}
