//! An auction with a shrinking increment (Bertsekas 1979), run only for its prices.
//!
//! The last shortest paths of a square problem are long, and take most of the time. Nearly optimal
//! slot potentials make them short. The auction needs to prove nothing, since exact searches follow,
//! so it stops early and has a fixed budget of bids.

use super::lines::HUGE;
use super::matching::{Matching, Searched};
use super::search::Lists;
use super::shortlist::Shortlists;
use crate::control::Meter;
use crate::number::Scalar;
use crate::queue::NONE;

// These four were chosen on uniform, Euclidean, product and sparse random costs.
/// Each phase divides the increment by this.
const SHRINK: f64 = 8.0;
/// The last increment is at most the first over this.
const DEPTH: f64 = 4000.0;
/// A phase ends with one line in this many still bidding.
const TAIL: usize = 500;
/// The bids per line after which the first phase raises its increment.
const PATIENCE: usize = 16;
/// The bids that reading a whole line counts as.
const READ: usize = 4;
/// A war that outlasts this rise of the increment is given up: there may be no full assignment.
const RISE: f64 = 1e9;
/// The most bids per line in all.
const BUDGET: usize = 512;
/// A bid lowers a potential by at most this many first increments, so that a line whose second
/// choice is a huge cost does not make a potential huge.
const LARGEST_BID: f64 = 64.0;

/// Lowers the slot potentials towards optimal ones, starting with the increment `step`. The matching
/// that it leaves is only a guess. `queue` has a place per line.
pub(super) fn run(
    lists: &mut Shortlists<'_>,
    matching: &mut Matching<'_, f64>,
    queue: &mut [u32],
    mut step: f64,
    meter: &mut Meter<'_>,
) -> Searched {
    let lines = matching.lines();
    let mut budget = lines.saturating_mul(BUDGET);
    let mut largest = step * LARGEST_BID;
    let (last, tail) = (step / DEPTH, lines / TAIL);
    let (mut first, ceiling) = (true, HUGE.min(step * RISE));
    loop {
        matching.line_at.fill(NONE);
        (0..lines).for_each(|line| queue[line] = line as u32);
        let (mut free, mut bids) = (lines, 0);
        while free > tail && budget >= free && step < ceiling {
            meter.advance(free)?;
            let reads = lists.reads;
            (budget, bids) = (budget - free, bids + free);
            free = round(lists, matching, &mut queue[..free], step, largest);
            bids += READ * (lists.reads - reads) as usize;
            // A long price war shows that the increment is too small for this problem.
            if first && bids / PATIENCE > lines {
                (step, largest, bids) = (step * 8.0, largest * 8.0, bids / 2);
            }
        }
        first = false;
        if free > tail || step <= last {
            break;
        }
        step /= SHRINK;
    }
    matching.slot_of.fill(NONE);
    for (slot, &line) in matching.line_at.iter().enumerate().filter(|&(_, &line)| line != NONE) {
        matching.slot_of[line as usize] = slot as u32;
    }
    Ok(())
}

/// Lets each line in `queue` bid once, and replaces them by those that lost a slot. Returns their number.
fn round(
    lists: &mut Shortlists<'_>,
    matching: &mut Matching<'_, f64>,
    queue: &mut [u32],
    step: f64,
    largest: f64,
) -> usize {
    let mut losers = 0;
    for place in 0..queue.len() {
        if let Some(&later) = queue.get(place + 4) {
            lists.expect(later as usize);
        }
        let line = queue[place] as usize;
        let mut choice = best_two(lists, line, matching.slot_potential);
        if choice.1 > lists.floor(line) {
            lists.refresh(line, matching.slot_potential);
            choice = best_two(lists, line, matching.slot_potential);
        }
        let (slot, best, second) = choice;
        if slot == NONE {
            continue;
        }
        let second = if second < lists.floor(line) { second } else { lists.floor(line) };
        let lead = if second - best < largest { second - best } else { largest };
        matching.slot_potential[slot as usize] -= lead + step;
        let loser = core::mem::replace(&mut matching.line_at[slot as usize], line as u32);
        queue[losers] = loser;
        losers += usize::from(loser != NONE);
    }
    losers
}

/// The cheapest listed slot, its value, and the next value.
#[inline(always)]
fn best_two(lists: &Shortlists<'_>, line: usize, potential: &[f64]) -> (u32, f64, f64) {
    let (mut chosen, mut best, mut second) = (NONE, f64::INFINITY, f64::INFINITY);
    lists.listed(line, |slot, cost| {
        let value = cost - potential[slot];
        chosen = core::hint::select_unpredictable(value < best, slot as u32, chosen);
        second = second.lesser(best.greater(value));
        best = best.lesser(value);
    });
    (chosen, best, second)
}
