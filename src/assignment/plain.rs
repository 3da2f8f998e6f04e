//! Successive shortest paths straight on the caller's costs (Engquist 1982; Al-Ghassab 1994).
//!
//! Each member of one side takes its cheapest partner. While one of the other side is left short, a
//! shortest path in reduced costs leads from it to a spare partner; the pairs shift along the path
//! and the potentials move. The path search is the only difference between the named methods.

use super::lines::Lines;
use super::matching::{Engine, Matching, Searched};
use super::search::Labels;
use crate::control::Meter;
use crate::number::Scalar;
use crate::queue::NONE;

/// Assigns one free line along a shortest path.
pub(super) type PathSearch<W> =
    fn(&mut Labels<'_, W>, &dyn Lines<W>, &mut Matching<'_, W>, usize, &mut Meter<'_>) -> Searched;

/// The search of SPAN-I, on a heap where the thesis has a bucket for every cost.
pub(super) fn dijkstra<W: Scalar>(
    labels: &mut Labels<'_, W>,
    mut lines: &dyn Lines<W>,
    matching: &mut Matching<'_, W>,
    root: usize,
    meter: &mut Meter<'_>,
) -> Searched {
    labels.dijkstra(&mut lines, matching, root, meter)
}

pub(super) struct Plain<'a, W> {
    pub lines: &'a dyn Lines<W>,
    pub labels: Labels<'a, W>,
    pub search: PathSearch<W>,
}

impl<W: Scalar> Engine<W> for Plain<'_, W> {
    fn reduce(&mut self, matching: &mut Matching<'_, W>, meter: &mut Meter<'_>) -> Searched {
        let cheapest = &mut *self.labels.before;
        cheapest.fill(NONE);
        for line in 0..matching.lines() {
            meter.advance(1)?;
            self.lines.each(line, &mut |slot, cost| {
                if cheapest[slot] == NONE || cost < matching.slot_potential[slot] {
                    (cheapest[slot], matching.slot_potential[slot]) = (line as u32, cost);
                }
            });
        }
        // A line keeps one of the slots that chose it, and the others are spare.
        for slot in (0..matching.slots()).filter(|&slot| cheapest[slot] != NONE) {
            matching.offer(cheapest[slot] as usize, slot);
        }
        Ok(())
    }

    fn adopt(&mut self, matching: &mut Matching<'_, W>, meter: &mut Meter<'_>) -> Searched {
        for line in 0..matching.lines() {
            meter.advance(1)?;
            let (mut least, mut held) = (W::TOP, W::TOP);
            self.lines.each(line, &mut |slot, cost| {
                let value = cost - matching.slot_potential[slot];
                least = least.lesser(value);
                if slot as u32 == matching.slot_of[line] {
                    held = held.lesser(value);
                }
            });
            matching.keep_if_cheapest(line, least, held);
        }
        Ok(())
    }

    fn complete(&mut self, matching: &mut Matching<'_, W>, _: bool, meter: &mut Meter<'_>) -> Searched {
        self.labels.clear();
        for root in 0..matching.lines() {
            if matching.slot_of[root] == NONE {
                (self.search)(&mut self.labels, self.lines, matching, root, meter)?;
            }
        }
        Ok(())
    }
}
