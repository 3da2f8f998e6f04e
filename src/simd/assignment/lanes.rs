//! Four `f64` lanes, as an array and as an AVX2 register, with the same bits from every operation.

use core::array::from_fn;

use super::LANES;

/// A mask is a vector whose lanes are all ones, which is a NaN, or all zeros.
pub(crate) trait Lanes: Copy {
    fn splat(value: f64) -> Self;
    fn load(values: &[f64; LANES]) -> Self;
    /// Fewer values than lanes, and `filler` in the others.
    fn partial(values: &[f64], filler: f64) -> Self;
    fn store(self, values: &mut [f64; LANES]);
    fn first(self) -> f64;
    fn plus(self, other: Self) -> Self;
    fn minus(self, other: Self) -> Self;
    /// `self` where it is below `other`, and otherwise `other`.
    fn min(self, other: Self) -> Self;
    /// The mask of the lanes that are below `other`'s.
    fn below(self, other: Self) -> Self;
    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    /// `yes` where this mask is set, and otherwise `no`.
    fn choose(self, yes: Self, no: Self) -> Self;
    /// A bit per lane of this mask.
    fn bits(self) -> u32;
    /// The least lane, in every lane.
    fn least(self) -> Self;
    /// A bit for each of as many integers as fill a vector, set if it is below `bound`.
    fn integers_below(values: &[i32; 2 * LANES], bound: i32) -> u32;
}

/// Evaluates a block with the type `V` standing for the widest lanes that the processor has.
macro_rules! on_lanes {
    (|$V:ident| $body:block) => {
        'lanes: {
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            if crate::simd::has_avx2() {
                type $V = lanes::avx2::Avx2;
                let body = core::convert::identity(
                    #[inline(always)]
                    || $body,
                );
                // SAFETY: the processor has the features.
                break 'lanes unsafe { lanes::avx2::run(body) };
            }
            type $V = [f64; LANES];
            let portable = $body;
            break 'lanes portable;
        }
    };
}
pub(super) use on_lanes;

macro_rules! inlined {
    ($(fn $name:ident($($argument:ident: $kind:ty),*) -> $result:ty = $body:expr;)*) => {
        $(#[inline(always)] fn $name($($argument: $kind),*) -> $result { $body })*
    };
}

impl Lanes for [f64; LANES] {
    inlined! {
        fn splat(value: f64) -> Self = [value; LANES];
        fn load(values: &[f64; LANES]) -> Self = *values;
        fn partial(values: &[f64], filler: f64) -> Self = from_fn(|k| values.get(k).copied().unwrap_or(filler));
        fn store(self: Self, values: &mut [f64; LANES]) -> () = *values = self;
        fn first(self: Self) -> f64 = self[0];
        fn plus(self: Self, other: Self) -> Self = from_fn(|k| self[k] + other[k]);
        fn minus(self: Self, other: Self) -> Self = from_fn(|k| self[k] - other[k]);
        fn min(self: Self, other: Self) -> Self = from_fn(|k| if self[k] < other[k] { self[k] } else { other[k] });
        fn below(self: Self, other: Self) -> Self = from_fn(|k| f64::from_bits(u64::from(self[k] < other[k]).wrapping_neg()));
        fn and(self: Self, other: Self) -> Self = from_fn(|k| f64::from_bits(self[k].to_bits() & other[k].to_bits()));
        fn or(self: Self, other: Self) -> Self = from_fn(|k| f64::from_bits(self[k].to_bits() | other[k].to_bits()));
        fn choose(self: Self, yes: Self, no: Self) -> Self = from_fn(|k| if self[k].to_bits() != 0 { yes[k] } else { no[k] });
        fn bits(self: Self) -> u32 = (0..LANES).fold(0, |bits, k| bits | u32::from(self[k].to_bits() != 0) << k);
        fn least(self: Self) -> Self = {
            let halves = Lanes::min(self, from_fn(|k| self[k ^ 2]));
            Lanes::min(halves, from_fn(|k| halves[k ^ 1]))
        };
        fn integers_below(values: &[i32; 2 * LANES], bound: i32) -> u32 =
            (0..2 * LANES).fold(0, |bits, k| bits | u32::from(values[k] < bound) << k);
    }
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub(super) mod avx2 {
    use core::arch::x86_64::*;

    use super::{LANES, Lanes};

    /// Named only by `on_lanes`, once it has seen that the processor has AVX2.
    #[derive(Clone, Copy)]
    pub struct Avx2(__m256d);

    #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
    #[inline]
    pub fn run<R>(body: impl FnOnce() -> R) -> R {
        body()
    }

    macro_rules! intrinsics {
        ($(fn $name:ident($($argument:ident: $kind:ty),*) -> $result:ty = $body:expr;)*) => {
            // SAFETY: the processor has AVX2, and memory is touched only within the given values.
            $(#[inline(always)] fn $name($($argument: $kind),*) -> $result { unsafe { $body } })*
        };
    }

    impl Lanes for Avx2 {
        intrinsics! {
            fn splat(value: f64) -> Self = Self(_mm256_set1_pd(value));
            fn load(values: &[f64; LANES]) -> Self = Self(_mm256_loadu_pd(values.as_ptr()));
            fn partial(values: &[f64], filler: f64) -> Self = {
                let lane = |k: usize| values.get(k).copied().unwrap_or(filler);
                Self(_mm256_setr_pd(lane(0), lane(1), lane(2), filler))
            };
            fn store(self: Self, values: &mut [f64; LANES]) -> () = _mm256_storeu_pd(values.as_mut_ptr(), self.0);
            fn first(self: Self) -> f64 = _mm256_cvtsd_f64(self.0);
            fn plus(self: Self, other: Self) -> Self = Self(_mm256_add_pd(self.0, other.0));
            fn minus(self: Self, other: Self) -> Self = Self(_mm256_sub_pd(self.0, other.0));
            fn min(self: Self, other: Self) -> Self = Self(_mm256_min_pd(self.0, other.0));
            fn below(self: Self, other: Self) -> Self = Self(_mm256_cmp_pd::<_CMP_LT_OQ>(self.0, other.0));
            fn and(self: Self, other: Self) -> Self = Self(_mm256_and_pd(self.0, other.0));
            fn or(self: Self, other: Self) -> Self = Self(_mm256_or_pd(self.0, other.0));
            fn choose(self: Self, yes: Self, no: Self) -> Self = Self(_mm256_blendv_pd(no.0, yes.0, self.0));
            fn bits(self: Self) -> u32 = _mm256_movemask_pd(self.0) as u32;
            fn least(self: Self) -> Self = {
                let halves = _mm256_min_pd(self.0, _mm256_permute2f128_pd::<1>(self.0, self.0));
                Self(_mm256_min_pd(halves, _mm256_permute_pd::<0b0101>(halves)))
            };
            fn integers_below(values: &[i32; 2 * LANES], bound: i32) -> u32 = {
                let below = _mm256_cmpgt_epi32(_mm256_set1_epi32(bound), _mm256_loadu_si256(values.as_ptr().cast()));
                _mm256_movemask_ps(_mm256_castsi256_ps(below)) as u32
            };
        }
    }
}
