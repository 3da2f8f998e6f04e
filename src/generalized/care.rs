//! What a run takes for rounding.
//!
//! An answer that fails its check comes from a basis that multiplies rounding many times over, or from
//! data that lie on one of these thresholds. The run is then repeated with other thresholds, and
//! *carefully*: flows that pass the check are never recomputed, no column is put down to rounding if
//! the check would object to it, and a miss that proves nothing moves to the nodes that can best bear it.

#[derive(Clone, Copy)]
pub(super) struct Care {
    pub is_careful: bool,
    /// A sum is taken for zero when it is this small beside its terms. So a cycle whose gain is this
    /// close to 1 neither makes nor loses flow, and never enters the basis.
    pub cancelled: f64,
    /// A recomputed flow within this share of the sums behind it from a bound is at that bound.
    pub rounding: f64,
}

impl Care {
    pub const USUAL: Self = Self { is_careful: false, cancelled: 1e-12, rounding: 32.0 * f64::EPSILON };

    /// The first goes on from the basis that failed, and the others start cold.
    pub const REPEATS: [Self; 6] = [
        Self { is_careful: true, ..Self::USUAL },
        Self { is_careful: true, rounding: 0.0, ..Self::USUAL },
        Self { is_careful: true, cancelled: 1e-14, ..Self::USUAL },
        Self { is_careful: true, cancelled: 5e-16, rounding: 0.0 },
        Self { is_careful: true, cancelled: 1e-10, ..Self::USUAL },
        Self { is_careful: true, cancelled: 4e-10, rounding: 0.0 },
    ];

    /// `left + right`, or zero if they cancel.
    #[inline(always)]
    pub fn settle(&self, left: f64, right: f64) -> f64 {
        let sum = left + right;
        if sum.abs() > self.cancelled * left.abs() { sum } else { 0.0 }
    }
}
