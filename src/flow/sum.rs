//! Sums that neither wrap nor lose small terms.

use super::{Amount, Network};
use crate::number::{Length, Scalar};

/// Float flows may miss a bound or a balance by this share of the magnitudes that make it up.
pub(super) const FLOW_TOLERANCE: f64 = 256.0 * f64::EPSILON;

/// The rounded sum and what the rounding lost (Knuth).
#[inline(always)]
pub(super) fn two_sum(left: f64, right: f64) -> (f64, f64) {
    let sum = left + right;
    let part = sum - left;
    (sum, (left - (sum - part)) + (right - part))
}

/// Integers are added modulo 2^128, beside a float sum that tells whether they wrapped.
#[derive(Clone, Copy, Default)]
pub(super) struct Sum {
    exact: i128,
    high: f64,
    low: f64,
    /// The sum of the terms' magnitudes.
    pub magnitude: f64,
}

impl Sum {
    #[inline]
    pub fn add_product<N: Scalar>(&mut self, left: N, right: N) {
        if !N::IS_FLOAT {
            self.exact = self.exact.wrapping_add(left.to_i128().wrapping_mul(right.to_i128()));
        }
        let term = left.to_f64() * right.to_f64();
        let (high, lost) = two_sum(self.high, term);
        (self.high, self.low, self.magnitude) = (high, self.low + lost, self.magnitude + term.abs());
    }

    #[inline]
    pub fn add<N: Scalar>(&mut self, term: N) {
        self.add_product(term, N::ONE);
    }

    /// The sum, for terms that are known not to overflow `N`.
    pub fn value<N: Scalar>(&self) -> N {
        if N::IS_FLOAT { N::from_f64(self.high + self.low) } else { N::from_i128(self.exact) }
    }

    /// The sum, if it fits.
    pub fn total<N: Length>(&self) -> Option<N> {
        if N::IS_FLOAT {
            return N::narrow(self.high + self.low);
        }
        let total: N = self.value();
        (self.high.abs() < 1e38 && total.to_i128() == self.exact).then_some(total)
    }

    /// Adds the cost of `flow` on `arc`, looking only at the segments that it reaches.
    #[inline]
    pub fn add_cost<T: Amount, F: Scalar>(&mut self, network: &Network<'_, T>, arc: usize, flow: F) {
        let (mut start, segments) = (F::ZERO, network.segments(arc));
        let last = segments.end - 1;
        for segment in segments {
            let end = if segment == last { flow } else { flow.lesser(network.upper(segment).cast()) };
            if end != start {
                self.add_product(end - start, network.cost[segment].cast());
            }
            if end == flow {
                break;
            }
            start = end;
        }
    }
}
