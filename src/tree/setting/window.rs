//! Which bucket a label falls in: a window of equal buckets whose width is a power of two.

use crate::graph::Graph;
use crate::number::Number;

/// Buckets in a window. With widths near a short arc's length, the frontier spans a few of them.
pub(super) const BUCKETS: usize = 64;
/// The list for labels beyond the window.
pub(super) const FAR: usize = BUCKETS;

/// Lengths looked at to choose the first width.
const SAMPLES: usize = 32;

#[derive(Clone, Copy)]
pub(super) struct Window<T> {
    /// The start of bucket zero.
    pub origin: T,
    /// The width is two to this power.
    pub exponent: i32,
    /// One over the width, for floats.
    scale: f64,
}

impl<T: Number> Window<T> {
    pub fn new(origin: T, exponent: i32) -> Self {
        let exponent = Self::clamp(exponent);
        Self { origin, exponent, scale: power_of_two(-exponent) }
    }

    /// The nearest exponent that the type allows.
    pub fn clamp(exponent: i32) -> i32 {
        if T::IS_FLOAT { exponent.clamp(-1000, 1000) } else { exponent.clamp(0, 8 * size_of::<T>() as i32 - 2) }
    }

    /// A window at zero in which a node has about one arc shorter than the width. Paths within a
    /// bucket, which are what cause rescans, then die out after an arc or two.
    pub fn sampled(graph: &Graph<'_, T>) -> Self {
        let lengths = graph.lengths();
        // An odd stride keeps clear of the period of regular networks.
        let sample = lengths.iter().step_by((lengths.len() / SAMPLES) | 1).take(SAMPLES);
        let mut exponents = [i32::MAX; SAMPLES];
        let mut count = 0;
        for (entry, &length) in exponents.iter_mut().zip(sample.filter(|&&length| length > T::ZERO && length < T::INF))
        {
            *entry = if T::IS_FLOAT {
                (length.to_f64().to_bits() >> 52) as i32 - 1023
            } else {
                63 - length.key().leading_zeros() as i32
            };
            count += 1;
        }
        // On a dense network the wanted quantile lies below the sample's: take lengths as uniform there.
        let degree = (graph.arcs() / graph.nodes().max(1)).max(2);
        let (rank, below) = (count / degree.min(4), (degree / 4).checked_ilog2().unwrap_or(0) as i32);
        let is_past_rank = |exponent: &i32| exponents.iter().filter(|&other| other <= exponent).count() > rank;
        let quantile = exponents.iter().copied().take(count).filter(is_past_rank).min().unwrap_or(0);
        Self::new(T::ZERO, quantile - below)
    }

    /// The bucket of a label at or above the origin, or `FAR`. It never falls as the label grows.
    #[inline(always)]
    pub fn bucket(&self, label: T) -> usize {
        let offset = label.wrapping_minus(self.origin);
        if T::IS_FLOAT {
            // Adding 2^52 rounds to a whole number in the low bits, faster than a conversion.
            const ROUND: f64 = (1u64 << 52) as f64;
            let widths = offset.to_f64() * self.scale;
            let widths = if widths < FAR as f64 { widths } else { FAR as f64 };
            ((widths + ROUND).to_bits() as u32 as usize).min(FAR)
        } else {
            (offset.key() >> self.exponent).min(FAR as u64) as usize
        }
    }

    /// About where `bucket` ends.
    #[inline(always)]
    pub fn end(&self, bucket: usize) -> T {
        let offset = if T::IS_FLOAT {
            T::from_f64((bucket as f64 + 0.5) * power_of_two(self.exponent))
        } else {
            T::from_i64((bucket as u64 + 1).saturating_mul(1 << self.exponent).min(T::INF.key()) as i64)
        };
        self.origin.extend(offset)
    }

    /// Whether `label` lies before `bucket`.
    #[inline(always)]
    pub fn is_before(&self, label: T, bucket: usize) -> bool {
        label < self.origin || (label < T::INF && self.bucket(label) < bucket)
    }
}

fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}
