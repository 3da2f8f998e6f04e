//! A partial matching of lines to slots, with the potentials that prove it the cheapest of its kind.

use crate::control::Meter;
use crate::number::Scalar;
use crate::queue::NONE;
use crate::status::Status;
use crate::work::Carver;

/// In `slot_of`: the line pays the gate.
pub(super) const GATED: u32 = NONE - 1;

/// A search's outcome: `Infeasible` if a line can find no slot, or why it was stopped.
pub(super) type Searched<R = ()> = Result<R, Status>;

/// For a line that is not free, `cost - slot_potential >= line_potential` on all its entries, with
/// equality on the one that it holds. Searches only lower slot potentials, and never a free slot's.
pub(super) struct Matching<'a, W> {
    /// A slot, `NONE` or `GATED`.
    pub slot_of: &'a mut [u32],
    pub line_at: &'a mut [u32],
    pub line_potential: &'a mut [W],
    pub slot_potential: &'a mut [W],
    /// The price of leaving a line unassigned, or `TOP`.
    pub gate: W,
}

/// One way to grow a matching by shortest augmenting paths.
pub(super) trait Engine<W> {
    /// Guesses potentials for an empty matching that [`Matching::is_square`].
    fn reduce(&mut self, _: &mut Matching<'_, W>, _: &mut Meter<'_>) -> Searched {
        Ok(())
    }

    /// Takes any slot potentials: sets those of the lines, and frees each line that holds other than
    /// its cheapest slot.
    fn adopt(&mut self, matching: &mut Matching<'_, W>, meter: &mut Meter<'_>) -> Searched;

    /// Assigns the free lines. With `boldly` it may take shortcuts that inflate the potentials.
    fn complete(&mut self, matching: &mut Matching<'_, W>, boldly: bool, meter: &mut Meter<'_>) -> Searched;
}

/// Where the shortest augmenting path found so far ends.
#[derive(Clone, Copy)]
pub(super) struct End<W> {
    pub distance: W,
    /// A free slot, or `GATED`; `NONE` until there is a path.
    pub slot: u32,
    /// The last line on the path.
    pub line: u32,
}

impl<W: Scalar> End<W> {
    pub const NOWHERE: Self = Self { distance: W::TOP, slot: NONE, line: NONE };

    /// Considers ending by leaving `line` unassigned; `offset` is its distance less its potential.
    #[inline(always)]
    pub fn try_gate(&mut self, line: usize, offset: W, gate: W) {
        if gate < W::TOP && offset + gate < self.distance {
            *self = Self { distance: offset + gate, slot: GATED, line: line as u32 };
        }
    }
}

impl<'a, W: Scalar> Matching<'a, W> {
    pub const fn carve(carver: &mut Carver<'a>, lines: usize, slots: usize) -> Self {
        Self {
            slot_of: carver.take(lines),
            line_at: carver.take(slots),
            line_potential: carver.take(lines),
            slot_potential: carver.take(slots),
            gate: W::TOP,
        }
    }

    #[inline(always)]
    pub fn lines(&self) -> usize {
        self.slot_of.len()
    }

    #[inline(always)]
    pub fn slots(&self) -> usize {
        self.line_at.len()
    }

    /// Whether every slot will be taken, so that free slots need not have potential zero.
    pub fn is_square(&self) -> bool {
        self.lines() == self.slots() && self.gate == W::TOP
    }

    pub fn clear(&mut self) {
        self.slot_of.fill(NONE);
        self.line_at.fill(NONE);
        self.line_potential.fill(W::ZERO);
        self.slot_potential.fill(W::ZERO);
    }

    #[inline(always)]
    pub fn pair(&mut self, line: usize, slot: usize) {
        (self.slot_of[line], self.line_at[slot]) = (slot as u32, line as u32);
    }

    /// Gives `line` a free slot unless it has one, with no branch to mispredict.
    #[inline(always)]
    pub fn offer(&mut self, line: usize, slot: usize) {
        let held = self.slot_of[line];
        self.line_at[slot] = core::hint::select_unpredictable(held == NONE, line as u32, NONE);
        self.slot_of[line] = core::hint::select_unpredictable(held == NONE, slot as u32, held);
    }

    #[inline]
    pub fn release(&mut self, line: usize) {
        if let Some(owner) = self.line_at.get_mut(self.slot_of[line] as usize) {
            *owner = NONE;
        }
        self.slot_of[line] = NONE;
    }

    /// A step of [`Engine::adopt`], given the line's least `cost - slot_potential` and that of the
    /// slot it holds.
    #[inline]
    pub fn keep_if_cheapest(&mut self, line: usize, least: W, held: W) {
        if held == W::TOP || held > least.lesser(self.gate) {
            self.release(line);
        }
        self.line_potential[line] = if least == W::TOP { W::ZERO } else { least };
    }

    /// Reprices a taken slot that a search settled `gain` before its end.
    #[inline(always)]
    pub fn reprice(&mut self, slot: usize, gain: W) {
        let gain = gain.greater(W::ZERO);
        self.slot_potential[slot] -= gain;
        self.line_potential[self.line_at[slot] as usize] += gain;
    }

    /// Shifts each line on the path from `root` to its next slot. `before` gives the line from which a
    /// slot was reached. The search gave the root an offset of zero.
    #[inline]
    pub fn augment(&mut self, root: usize, end: End<W>, before: impl Fn(usize) -> u32) {
        self.line_potential[root] = end.distance;
        let (mut line, mut slot) = (end.line, end.slot);
        loop {
            if slot != GATED {
                self.line_at[slot as usize] = line;
            }
            slot = core::mem::replace(&mut self.slot_of[line as usize], slot);
            if slot == NONE {
                return;
            }
            line = before(slot as usize);
        }
    }

    /// Raises the potentials of free slots to zero, as optimality needs. Returns whether any moved.
    pub fn raise_free_slots(&mut self) -> bool {
        let mut moved = false;
        for (potential, &line) in self.slot_potential.iter_mut().zip(&*self.line_at) {
            if line == NONE && *potential != W::ZERO {
                (*potential, moved) = (W::ZERO, true);
            }
        }
        moved
    }

    /// The largest absolute slot potential.
    pub fn extent(&self) -> W {
        self.slot_potential.iter().fold(W::ZERO, |extent, potential| extent.greater(potential.magnitude()))
    }

    /// The sum of the absolute costs that the lines pay.
    pub fn turnover(&self) -> W {
        self.slot_of.iter().zip(&*self.line_potential).fold(W::ZERO, |sum, (&slot, &potential)| {
            sum + (potential + self.slot_potential.get(slot as usize).copied().unwrap_or(W::ZERO)).magnitude()
        })
    }
}
