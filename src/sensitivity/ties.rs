//! When two path lengths count as equal.

use super::Options;
use crate::number::{Number, Scalar};
use crate::status::{Error, Fault, Result};

/// Four roundings: more would merge whole numbers of a size that `f32` networks commonly have.
const SINGLE_TOLERANCE: f64 = 1.0 / (1u64 << 21) as f64;
/// 512 roundings, which covers paths of many thousand arcs.
const DOUBLE_TOLERANCE: f64 = 1.0 / (1u64 << 43) as f64;

#[derive(Clone, Copy)]
pub(super) struct Ties<T: Number> {
    /// Zero for integers.
    tolerance: T::Wide,
}

impl<T: Number> Ties<T> {
    #[inline]
    pub fn new(options: &Options<'_>) -> Result<Self> {
        if !T::IS_FLOAT {
            return Ok(Self { tolerance: T::Wide::ZERO });
        }
        if !(0.0..=1.0).contains(&options.tolerance) {
            return Err(Error::invalid("tolerance", Fault::OutOfRange).found(options.tolerance).bounds(0, 1));
        }
        let default = if size_of::<T>() == 4 { SINGLE_TOLERANCE } else { DOUBLE_TOLERANCE };
        Ok(Self { tolerance: if options.tolerance > 0.0 { options.tolerance } else { default }.cast() })
    }

    /// `difference`, or zero if it is within the tolerance of the larger of two distances.
    #[inline(always)]
    pub fn snap(self, difference: T::Wide, one: T, other: T) -> T::Wide {
        let scale = one.magnitude().greater(other.magnitude()).widen();
        if T::IS_FLOAT && difference.magnitude() <= self.tolerance * scale { T::Wide::ZERO } else { difference }
    }

    /// How much longer the way through an arc is than the distance of its head. All are finite.
    #[inline(always)]
    pub fn slack(self, tail: T, length: T, head: T) -> T::Wide {
        // Floats add in their own precision, as the tree solver does.
        let through = if T::IS_FLOAT { (tail + length).widen() } else { tail.widen() + length.widen() };
        self.snap(through - head.widen(), tail, head)
    }

    /// Whether an arc ends a shortest path to its head. Any of the three may be `INF`.
    #[inline(always)]
    pub fn is_tight(self, tail: T, length: T, head: T) -> bool {
        tail.greater(length).greater(head) < T::INF && self.slack(tail, length, head) <= T::Wide::ZERO
    }
}
