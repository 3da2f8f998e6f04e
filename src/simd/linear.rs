//! Dense linear algebra. Sums are kept in fixed lanes, so every vector width gives the same bits.

use super::vectorised;

const LANES: usize = 16;

/// `target -= factor * source`, over the shorter of the two.
#[inline]
pub(crate) fn subtract_multiple(target: &mut [f64], factor: f64, source: &[f64]) {
    vectorised(
        #[inline(always)]
        || target.iter_mut().zip(source).for_each(|(entry, &value)| *entry -= factor * value),
    );
}

/// The inner product, over the shorter of the two.
#[inline]
pub(crate) fn dot(left: &[f64], right: &[f64]) -> f64 {
    let count = left.len().min(right.len());
    let ((left, left_rest), (right, right_rest)) = (left[..count].as_chunks(), right[..count].as_chunks());
    vectorised(
        #[inline(always)]
        || {
            let mut sums = [0.0; LANES];
            for (left, right) in left.iter().zip(right) {
                let (left, right): (&[f64; LANES], &[f64; LANES]) = (left, right);
                for lane in 0..LANES {
                    sums[lane] += left[lane] * right[lane];
                }
            }
            let quarter = |lane: usize| (sums[lane] + sums[lane + 4]) + (sums[lane + 8] + sums[lane + 12]);
            let rest: f64 = left_rest.iter().zip(right_rest).map(|(left, right)| left * right).sum();
            (quarter(0) + quarter(1)) + (quarter(2) + quarter(3)) + rest
        },
    )
}

/// The first place of the least value; 0 if there is none.
#[inline]
pub(crate) fn place_of_least(values: &[u32]) -> usize {
    vectorised(
        #[inline(always)]
        || {
            let least = values.iter().fold(u32::MAX, |least, &value| least.min(value));
            let holds = |chunk: &[u32; LANES]| chunk.iter().fold(false, |found, &value| found | (value == least));
            let start = LANES * values.as_chunks().0.iter().take_while(|chunk| !holds(chunk)).count();
            start + values[start..].iter().position(|&value| value == least).unwrap_or(0)
        },
    )
}
