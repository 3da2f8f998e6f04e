//! The default for large problems: searches on shortlists, an auction when they grow long, and whole
//! lines when the shortlists keep running out. Every line is assigned by an exact search in the end.

use super::auction;
use super::coarse::Coarse;
use super::matching::{Engine, Matching, Searched};
use super::search::{Labels, Lists};
use super::shortlist::{LENGTH, Shortlists};
use crate::control::Meter;
use crate::queue::NONE;
use crate::work::Carver;

/// Searches get this many scans per line before the auction is called in.
const TRIAL: u64 = 2;
/// The lines that are compared before a matrix is reduced.
const SAMPLE: usize = 6;
/// A reduction that assigns less than one line in this many has not found the potentials.
const FEW: usize = 4;

pub(super) struct Tuned<'a> {
    pub lists: Shortlists<'a>,
    pub labels: Labels<'a, f64>,
    /// Whether the potentials must stay whole numbers.
    pub integers: bool,
    /// Whether the shortlists' floors hold for the matching's potentials.
    pub listed: bool,
    /// Room for a [`Coarse`] sample, if the costs are a square matrix.
    pub spare: Carver<'a>,
}

impl Tuned<'_> {
    /// Sets a line's potential, and frees it unless it holds its cheapest slot.
    fn review(&mut self, matching: &mut Matching<'_, f64>, line: usize) {
        let values = |lists: &Shortlists<'_>| {
            let (mut least, mut held) = (f64::INFINITY, f64::INFINITY);
            lists.listed(line, |slot, cost| {
                let value = cost - matching.slot_potential[slot];
                least = least.min(value);
                held = if slot as u32 == matching.slot_of[line] { held.min(value) } else { held };
            });
            (least, held)
        };
        let (mut least, mut held) = values(&self.lists);
        if least > self.lists.floor(line) {
            self.lists.refresh(line, matching.slot_potential);
            (least, held) = values(&self.lists);
        }
        matching.keep_if_cheapest(line, least, held);
    }

    /// Assigns free lines until they are done or the work passes `budget` scans. Then it returns the
    /// typical length of the latest paths.
    fn search(
        &mut self,
        matching: &mut Matching<'_, f64>,
        budget: u64,
        meter: &mut Meter<'_>,
    ) -> Searched<Option<f64>> {
        let (start, reads) = (meter.steps(), self.lists.reads);
        let read_cost = if self.lists.dense.is_some() { (matching.slots() / 128) as u64 + 2 } else { 2 };
        let (mut log_sum, mut weight) = (0.0, 0.0);
        for root in 0..matching.lines() {
            if matching.slot_of[root] != NONE {
                continue;
            }
            let (scans, reads) = (meter.steps() - start, self.lists.reads - reads);
            if scans + reads * read_cost > budget && weight > 0.0 {
                return Ok(Some(libm::exp2(log_sum / weight)));
            }
            if let Some(dense) = &mut self.lists.dense
                && budget == u64::MAX
                && 3 * reads > scans + 8 * matching.lines() as u64
            {
                return dense.complete(matching, false, meter).map(|()| None);
            }
            let (least, before) = (matching.line_potential[root], meter.steps());
            self.labels.dijkstra(&mut self.lists, matching, root, meter)?;
            let (length, scans) = (matching.line_potential[root] - least, (meter.steps() - before) as f64);
            if length > 0.0 && scans > 1.0 {
                (log_sum, weight) = (log_sum + scans * f64::from(libm::ilogb(length)), weight + scans);
            }
        }
        Ok(None)
    }
}

impl Engine<f64> for Tuned<'_> {
    /// The pass over a matrix pays only if its lines agree on which slots are cheap, so a few are asked.
    fn reduce(&mut self, matching: &mut Matching<'_, f64>, meter: &mut Meter<'_>) -> Searched {
        if self.lists.dense.is_none() {
            return Ok(());
        }
        let sample = |part: usize| matching.lines() / SAMPLE * part;
        (0..SAMPLE).for_each(|part| self.lists.refresh(sample(part), matching.slot_potential));
        let list = |part: usize| self.lists.list(sample(part)).0;
        let shared: usize =
            (1..SAMPLE).map(|part| list(part).iter().filter(|slot| list(part - 1).contains(slot)).count()).sum();
        let Some(dense) = self.lists.dense.as_mut().filter(|_| shared > SAMPLE * LENGTH / 4) else { return Ok(()) };
        dense.reduce(matching, meter)?;
        if FEW * matching.slot_of.iter().filter(|&&slot| slot != NONE).count() < matching.lines() {
            Coarse::carve(&mut self.spare.phase(), matching.lines()).improve(dense, matching, self.integers, meter)?;
        }
        Ok(())
    }

    fn adopt(&mut self, matching: &mut Matching<'_, f64>, meter: &mut Meter<'_>) -> Searched {
        self.lists.unpriced = matching.extent() == 0.0;
        for line in 0..matching.lines() {
            meter.advance(1)?;
            self.lists.refresh(line, matching.slot_potential);
            self.review(matching, line);
        }
        (self.listed, self.lists.unpriced) = (true, false);
        Ok(())
    }

    fn complete(&mut self, matching: &mut Matching<'_, f64>, boldly: bool, meter: &mut Meter<'_>) -> Searched {
        if !self.listed {
            self.adopt(matching, meter)?;
        }
        self.listed = false;
        self.labels.clear();
        if boldly && matching.is_square() {
            let Some(length) = self.search(matching, TRIAL * matching.lines() as u64, meter)? else { return Ok(()) };
            auction::run(&mut self.lists, matching, self.labels.reached, 2.0 * length, meter)?;
            if self.integers {
                matching.slot_potential.iter_mut().for_each(|potential| *potential = libm::floor(*potential));
                self.lists.round_floors();
            }
            (0..matching.lines()).for_each(|line| self.review(matching, line));
        }
        self.search(matching, u64::MAX, meter)?;
        Ok(())
    }
}
