//! Makes negative float lengths safe to add in any order.
//!
//! Floats are never reweighted: a potential of -1e18 would blur every length beside it. The methods
//! add the lengths themselves, and a sum that is `depth` additions deep errs by `depth` half
//! roundings of its own lengths. The one danger is a cycle so near zero that it comes out negative,
//! since the methods would go round it again and again. There is none if the sums are exact, or if no
//! cycle turns negative when each length falls by `depth` roundings. Otherwise the negative lengths
//! shrink until that holds.
//!
//! The searches for those cycles must not blur either. They count in whole units, of which the most
//! negative length has about 2^90, and are repeated without the large negative lengths for the small ones.

use super::network::Network;
use super::potential::Search;
use crate::control::Meter;
use crate::graph::Base;
use crate::number::{Number, Scalar};
use crate::status::{Error, Result, Status};
use crate::work::Carver;

/// A cycle is negative if it stays so when each arc grows by this many roundings of its length.
pub(super) const CYCLE_ROUNDINGS: f64 = 4.0;

/// Units are counted in two halves, since processors convert only 64 bits at a time.
const LOW_BITS: u32 = 62;
const LOW: f64 = (1u64 << LOW_BITS) as f64;
const HIGH: f64 = (1 << 28) as f64;
/// A search is sharp for the cycles with a negative length of at least this share of its largest.
const BAND: f64 = 1.0 / (1 << 24) as f64;

/// How near to zero the cycles with a negative length come.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Clearance {
    /// No sum with any one arc can round a cycle away.
    Wide,
    /// A cycle is safe by itself, but a long arc beside it may make it gain a rounding.
    Narrow,
    /// The negative lengths must shrink.
    None,
}

/// The lengths as a search sees them.
#[derive(Clone, Copy)]
struct Trial {
    /// Lengths below minus this are left out.
    top: f64,
    /// The share of `top` under which the next search starts; zero for one search.
    band: f64,
    /// Each length grows by this share of its size.
    growth: f64,
    /// Each negative length falls by this.
    fall: f64,
}

/// What the negative lengths are multiplied by, if they must shrink. They are half of the lengths of
/// a cycle that is near zero, and the product rounds too.
pub(super) fn shrinkage<T: Number>(depth: usize) -> T {
    let roundings = 2.0 * (depth as f64 + CYCLE_ROUNDINGS + 1.0);
    T::from_f64((1.0 - roundings * T::ROUNDING.to_f64()).greater(0.0))
}

/// The largest power of two that is at most `size`; zero under the normal floats.
#[inline(always)]
pub(super) fn power_under(size: f64) -> f64 {
    f64::from_bits(size.to_bits() >> 52 << 52)
}

pub(super) struct Cycles<'a> {
    pub search: Search<'a>,
    label: &'a mut [i128],
}

impl<'a> Cycles<'a> {
    pub const fn carve<T: Number>(carver: &mut Carver<'a>, nodes: usize) -> Self {
        Self { search: Search::carve(carver, nodes), label: carver.take_if(T::IS_FLOAT, nodes) }
    }

    /// Returns about the least distance, or fails with a negative cycle or if that does not fit.
    /// Unless it is empty, `potential` gets rough potentials.
    pub fn examine<T: Number>(
        &mut self,
        (network, depth): (&impl Network<T>, usize),
        potential: &mut [T::Wide],
        cycle: (Option<&mut [i32]>, Base),
        meter: &mut Meter<'_>,
    ) -> Result<(T, Clearance)> {
        let (rounding, (top, longest)) = (T::ROUNDING.to_f64(), extremes(network, f64::INFINITY));
        let longest = longest.greater(top);
        let error = (depth as f64 * rounding).lesser(0.5);
        let plain = Trial { top, band: BAND, growth: 0.0, fall: 0.0 };
        // Sums up to four times this size are exact, and larger ones can never cancel.
        let exact = quantum(network, top * 2.0 * rounding) / (2.0 * rounding);
        let if_exact = if longest <= exact { Clearance::Wide } else { Clearance::Narrow };
        // A trial, what passing it shows, and the least distance that passes.
        let trials = [
            (top <= exact && exact < T::INF.to_f64()).then_some((
                Trial { top: exact, band: 0.0, ..plain },
                if_exact,
                -exact,
            )),
            (error * longest < top).then_some((
                Trial { band: 0.0, growth: -error, fall: error * longest, ..plain },
                Clearance::Wide,
                f64::MIN,
            )),
            Some((Trial { growth: -error, ..plain }, Clearance::Narrow, f64::MIN)),
        ];
        for (trial, clearance, bottom) in trials.into_iter().flatten() {
            let least = self.try_lengths(network, trial, potential, meter)?.ok().filter(|&least| least >= bottom);
            if let Some(least) = least.and_then(T::narrow) {
                return Ok((least, clearance));
            }
        }
        match self.try_lengths(network, Trial { growth: CYCLE_ROUNDINGS * rounding, ..plain }, potential, meter)? {
            Ok(least) => Ok((T::narrow(least).ok_or(Error::about(Status::Overflow, "distance"))?, Clearance::None)),
            Err(node) => Err(self.search.negative_cycle(node, cycle)),
        }
    }

    /// The least distance, or a node on a negative cycle.
    #[inline(never)]
    fn try_lengths<T: Number>(
        &mut self,
        network: &impl Network<T>,
        mut trial: Trial,
        mut potential: &mut [T::Wide],
        meter: &mut Meter<'_>,
    ) -> Result<core::result::Result<f64, usize>> {
        let mut least = 0.0;
        while trial.top > 0.0 {
            let unit = power_under(trial.top).greater(f64::MIN_POSITIVE);
            let (inverse, scaled) = (1.0 / unit, Trial { top: trial.top / unit, fall: trial.fall / unit, ..trial });
            let extend = |label, length: T, old| scaled.extend(label, length.to_f64() * inverse, old);
            if let Some(node) = self.search.correct((network, None), self.label, extend, meter)? {
                return Ok(Err(node));
            }
            let value = |label: i128| label.to_f64() / (HIGH * LOW) * unit;
            for (entry, &label) in core::mem::take(&mut potential).iter_mut().zip(&*self.label) {
                *entry = value(label).cast();
            }
            least = least.lesser(value(self.label.iter().copied().fold(0, i128::min)));
            trial.top = if trial.band > 0.0 { extremes(network, trial.top * trial.band).0 } else { 0.0 };
        }
        Ok(Ok(least))
    }
}

impl Trial {
    /// `label` plus `length` in units, rounded up; or `old`, if that is plainly less.
    #[inline(always)]
    fn extend(&self, label: i128, length: f64, old: i128) -> i128 {
        // The sign survives where the length has underflowed.
        let fall = if length.is_sign_negative() { self.fall } else { 0.0 };
        let units = (length + self.growth * length.abs() - fall) * HIGH;
        if !(units < ((old - label) >> LOW_BITS) as i64 as f64 + 2.0 && length >= -self.top) {
            return old;
        }
        let high = units as i64;
        let low = ((units - high as f64) * LOW) as i64 + i64::from(units >= 0.0);
        label + (i128::from(high) << LOW_BITS) + i128::from(low)
    }
}

fn lengths<T: Number>(network: &impl Network<T>) -> impl Iterator<Item = f64> {
    (0..network.nodes()).flat_map(|tail| network.arcs_from(tail)).map(|arc| arc.2.to_f64())
}

/// The largest size under `bound` that a negative length has, and the longest length; or zeros.
fn extremes<T: Number>(network: &impl Network<T>, bound: f64) -> (f64, f64) {
    lengths(network).fold((0.0, 0.0), |(top, longest), length| {
        (top.greater(if -length < bound { -length } else { 0.0 }), longest.greater(length))
    })
}

/// The largest power of two that divides every length, or zero if that is under `least`.
fn quantum<T: Number>(network: &impl Network<T>, least: f64) -> f64 {
    let lowest_bit = |size: f64| {
        let bits = size.to_bits();
        if bits << 12 == 0 { size } else { size - f64::from_bits(bits & (bits - 1)) }
    };
    let mut bits = lengths(network).filter(|&length| length != 0.0).map(|length| lowest_bit(length.abs()));
    bits.try_fold(f64::INFINITY, |quantum, bit| (bit >= least).then(|| quantum.lesser(bit))).unwrap_or(0.0)
}
