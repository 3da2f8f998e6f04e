//! The four number types, and the wider ones in which their sums are exact.

use core::fmt::{Debug, Display};
use core::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

use crate::work::Plain;

/// A length, cost or capacity: `i32`, `i64`, `f32` or `f64`.
///
/// It is sealed. Generic code may rely on `Copy`, `Default`, `PartialOrd`, `Debug`, `Display`, `Send`, `Sync` and the
/// arithmetic operators; the other members of its private supertraits may change.
pub trait Number: Length {
    /// No such arc, no limit, or unreachable: the integer maximum or +infinity.
    const INF: Self;

    /// The type of an objective: `i64` for integers, `f64` for floats.
    type Total: Number;
}

/// Arithmetic that the number types share with `i128`. Not nameable outside the crate, which
/// seals [`Number`].
pub trait Scalar:
    Plain
    + Default
    + PartialOrd
    + Debug
    + Display
    + Send
    + Sync
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
    + AddAssign
    + SubAssign
{
    const ZERO: Self;
    const ONE: Self;
    /// The integer maximum or +infinity.
    const TOP: Self;
    /// The integer minimum or -infinity.
    const BOTTOM: Self;
    /// The gap between 1 and the next float; zero for integers.
    const ROUNDING: Self;
    const IS_FLOAT: bool;
    /// Tells the types apart in the tag of a buffer.
    const KIND: u32 = size_of::<Self>() as u32 + Self::IS_FLOAT as u32;

    /// The conversions are Rust's `as`.
    fn to_f64(self) -> f64;
    fn from_f64(value: f64) -> Self;
    fn to_i64(self) -> i64;
    fn from_i64(value: i64) -> Self;
    fn to_i128(self) -> i128;
    fn from_i128(value: i128) -> Self;

    /// Integers wrap; floats add and subtract as usual.
    fn wrapping_plus(self, other: Self) -> Self;
    fn wrapping_minus(self, other: Self) -> Self;
    /// Integers saturate; floats add and subtract as usual.
    fn saturating_plus(self, other: Self) -> Self;
    fn saturating_minus(self, other: Self) -> Self;
    /// `None` if an integer wraps or a float is not finite.
    fn checked_plus(self, other: Self) -> Option<Self>;
    fn checked_times(self, other: Self) -> Option<Self>;

    /// `as` between any two scalars.
    #[inline(always)]
    fn cast<U: Scalar>(self) -> U {
        if Self::IS_FLOAT {
            U::from_f64(self.to_f64())
        } else if size_of::<Self>() <= 8 {
            U::from_i64(self.to_i64())
        } else {
            U::from_i128(self.to_i128())
        }
    }

    #[inline(always)]
    fn is_not_a_number(self) -> bool {
        self.partial_cmp(&self).is_none()
    }

    /// The smaller; `self` on a tie. One instruction for floats, unlike `f64::min`.
    #[inline(always)]
    fn lesser(self, other: Self) -> Self {
        if other < self { other } else { self }
    }

    /// The larger; `self` on a tie.
    #[inline(always)]
    fn greater(self, other: Self) -> Self {
        if other > self { other } else { self }
    }

    /// The absolute value, saturating.
    #[inline(always)]
    fn magnitude(self) -> Self {
        if self < Self::ZERO { Self::ZERO.saturating_minus(self) } else { self }
    }
}

/// What the solvers need of the four number types beyond arithmetic.
pub trait Length: Scalar {
    /// Holds any sum of 2^31 values: `i64` for `i32`, `i128` for `i64`, `f64` for floats.
    type Wide: Scalar;

    /// Bits that order values from zero to infinity as the values are ordered.
    fn key(self) -> u64;

    /// `self < other` for values that are not negative, or are a `wrapping_plus` of two such.
    /// Integers compare unsigned, so a sum that overflowed, or includes `INF`, is below no label.
    fn below(self, other: Self) -> bool;

    /// The sum of two values that are not negative; `INF` if either is, or if it does not fit.
    #[inline(always)]
    fn extend(self, length: Self) -> Self {
        let sum = self.wrapping_plus(length);
        if Self::IS_FLOAT || sum.below(Self::TOP) { sum } else { Self::TOP }
    }

    #[inline(always)]
    fn widen(self) -> Self::Wide {
        self.cast()
    }

    /// `wide` as a finite value of this type, if it fits. `INF` does not count as fitting.
    #[inline]
    fn narrow<W: Scalar>(wide: W) -> Option<Self> {
        let value: Self = wide.cast();
        let fits = if Self::IS_FLOAT { value > Self::BOTTOM } else { value.cast::<W>() == wide };
        (fits && value < Self::TOP).then_some(value)
    }
}

macro_rules! methods {
    ($($name:ident($($argument:ident: $kind:ty),*) -> $result:ty = $body:expr;)*) => {
        $(#[inline(always)] fn $name($($argument: $kind),*) -> $result { $body })*
    };
}

macro_rules! scalar {
    ($T:ident, $top:expr, $bottom:expr, $rounding:expr, $is_float:expr; $($arithmetic:tt)*) => {
        impl Scalar for $T {
            const ZERO: Self = 0 as $T;
            const ONE: Self = 1 as $T;
            const TOP: Self = $top;
            const BOTTOM: Self = $bottom;
            const ROUNDING: Self = $rounding;
            const IS_FLOAT: bool = $is_float;
            methods! {
                to_f64(self: Self) -> f64 = self as f64;
                from_f64(value: f64) -> Self = value as $T;
                to_i64(self: Self) -> i64 = self as i64;
                from_i64(value: i64) -> Self = value as $T;
                to_i128(self: Self) -> i128 = self as i128;
                from_i128(value: i128) -> Self = value as $T;
                $($arithmetic)*
            }
        }
    };
}

macro_rules! integers {
    ($($T:ident)*) => {$(
        scalar! { $T, $T::MAX, $T::MIN, 0, false;
            wrapping_plus(self: Self, other: Self) -> Self = self.wrapping_add(other);
            wrapping_minus(self: Self, other: Self) -> Self = self.wrapping_sub(other);
            saturating_plus(self: Self, other: Self) -> Self = self.saturating_add(other);
            saturating_minus(self: Self, other: Self) -> Self = self.saturating_sub(other);
            checked_plus(self: Self, other: Self) -> Option<Self> = self.checked_add(other);
            checked_times(self: Self, other: Self) -> Option<Self> = self.checked_mul(other);
        }
    )*};
}

macro_rules! floats {
    ($($T:ident)*) => {$(
        scalar! { $T, $T::INFINITY, $T::NEG_INFINITY, $T::EPSILON, true;
            wrapping_plus(self: Self, other: Self) -> Self = self + other;
            wrapping_minus(self: Self, other: Self) -> Self = self - other;
            saturating_plus(self: Self, other: Self) -> Self = self + other;
            saturating_minus(self: Self, other: Self) -> Self = self - other;
            checked_plus(self: Self, other: Self) -> Option<Self> = Some(self + other).filter(|x| x.is_finite());
            checked_times(self: Self, other: Self) -> Option<Self> = Some(self * other).filter(|x| x.is_finite());
        }
    )*};
}

macro_rules! number {
    ($T:ident, $Wide:ty, $Total:ty, $key:expr, $below:expr) => {
        impl Number for $T {
            const INF: Self = Self::TOP;
            type Total = $Total;
        }

        impl Length for $T {
            type Wide = $Wide;
            methods! {
                key(self: Self) -> u64 = $key(self);
                below(self: Self, other: Self) -> bool = $below(self, other);
            }
        }
    };
}

integers!(i32 i64 i128);
floats!(f32 f64);
number!(i32, i64, i64, |x| u64::from(x as u32), |x, y| (x as u32) < (y as u32));
number!(i64, i128, i64, |x| x as u64, |x, y| (x as u64) < (y as u64));
// Adding zero turns -0.0 into 0.0.
number!(f32, f64, f64, |x: f32| u64::from((x + 0.0).to_bits()), |x, y| x < y);
number!(f64, f64, f64, |x: f64| (x + 0.0).to_bits(), |x, y| x < y);
