//! Steepest-edge pricing from a random sketch.
//!
//! Give each arc a random cost of 1 or -1. A variable's reduced cost under those costs is then the
//! inner product of a random vector with the change that it would make in the loads, so its square
//! is, on average, the squared length of that change. Eight such costs at once estimate the length of
//! any edge, also of a column that has only just been found, for one vector addition per arc. Their
//! prices follow each pivot by the row of the inverse that the true prices need anyway.

const LANES: usize = 8;

/// A value under each of the random costs.
pub(in crate::multiflow) type Sketch = [f32; LANES];

pub(in crate::multiflow) const BLANK: Sketch = [0.0; LANES];

/// Mixes bits as SplitMix64 does.
pub(super) fn scramble(bits: u64) -> u64 {
    let mixed = bits.wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let mixed = (mixed ^ mixed >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb)
}

/// The random costs of an arc.
#[inline]
pub(super) fn costs(arc: usize) -> Sketch {
    let bits = (scramble(arc as u64) >> 56) as u32;
    core::array::from_fn(|lane| if bits & 1 << lane == 0 { 1.0 } else { -1.0 })
}

/// `sum + factor * term`.
#[inline(always)]
pub(in crate::multiflow) fn add(sum: Sketch, factor: f32, term: &Sketch) -> Sketch {
    core::array::from_fn(|lane| sum[lane] + factor * term[lane])
}

/// The fall in cost per unit length of an edge that gains `gain` and has the reduced costs `edge`.
/// It is above zero if the gain is, whatever rounding has done to the sketch.
#[inline(always)]
pub(in crate::multiflow) fn steepness(gain: f64, edge: &Sketch) -> f64 {
    let square = |lane: usize| edge[lane] * edge[lane] + edge[lane + 4] * edge[lane + 4];
    let length = libm::sqrtf(LANES as f32 + ((square(0) + square(2)) + (square(1) + square(3))));
    (gain / f64::from(length)).max(f64::MIN_POSITIVE)
}
