//! Row updates whose float sums are rounded upward, so that no walk gains by going round a cycle.

use crate::number::Number;
use crate::simd::min_plus::{BATCH, Term, combine_tagged};
use crate::simd::vectorised;
use crate::work::Carver;

/// The entries that are compared at once.
const RUN: usize = 32;

/// A row of plain sums, and the term that gave each.
pub(super) struct Upward<'a, T> {
    trial: &'a mut [T],
    winner: &'a mut [i32],
}

impl<'a, T: Number> Upward<'a, T> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize) -> Self {
        Self { trial: carver.take_if(T::IS_FLOAT, nodes), winner: carver.take_if(T::IS_FLOAT, nodes) }
    }

    /// As [`combine_tagged`], but `tags` may be empty. Few entries fall in one call, so plain sums pick
    /// them out.
    #[inline(never)]
    pub fn combine(&mut self, line: &mut [T], tags: &mut [i32], rows: &[T], terms: &[Term<T>]) {
        let (trial, winner) = (&mut self.trial[..line.len()], &mut self.winner[..line.len()]);
        let mut numbered = [Term::default(); BATCH];
        numbered.iter_mut().zip(terms).zip(0..).for_each(|((entry, &term), tag)| *entry = Term { tag, ..term });
        trial.copy_from_slice(line);
        combine_tagged(trial, winner, rows, &numbered[..terms.len()]);
        vectorised(
            #[inline(always)]
            || {
                for start in (0..line.len()).step_by(RUN) {
                    let mut fallen = match (trial[start..].first_chunk::<RUN>(), line[start..].first_chunk::<RUN>()) {
                        (Some(new), Some(old)) => lower(new, old),
                        _ => lower(&trial[start..], &line[start..]),
                    };
                    while fallen != 0 {
                        let column = start + fallen.trailing_zeros() as usize;
                        fallen &= fallen - 1;
                        let term = &terms[winner[column] as usize];
                        let sum = sum_upward(rows[term.offset + column], term.level);
                        if let Some(tag) = tags.get_mut(column).filter(|_| sum < line[column]) {
                            *tag = term.tag;
                        }
                        line[column] = line[column].lesser(sum);
                    }
                }
            },
        );
    }
}

/// A bit for each place where `new` is lower.
#[inline(always)]
fn lower<T: Number>(new: &[T], old: &[T]) -> u32 {
    new.iter().zip(old).zip(0..).fold(0, |bits, ((new, old), place)| bits | u32::from(new < old) << place)
}

/// The least float that is not below the exact sum.
#[inline(always)]
fn sum_upward<T: Number>(left: T, right: T) -> T {
    let sum = left + right;
    let fell = (sum - left < right) | (sum - right < left);
    // Between a half and one and a half steps to the next float.
    let nudge = T::from_f64(0.625 * f64::from(u8::from(fell))) * T::ROUNDING;
    sum + sum.magnitude() * nudge
}
