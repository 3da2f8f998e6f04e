//! What the simplex asks of the commodities, and what it shows them of the working basis and the prices.

use super::sketch::Sketch;
use super::{Lots, Sum};
use crate::queue::NONE;

/// A column of the master program or an arc, and the block that it belongs to.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::multiflow) struct Variable {
    pub block: usize,
    pub item: usize,
}

/// A variable that is about to enter the basis.
#[derive(Clone, Copy)]
pub(in crate::multiflow) struct Entering {
    pub variable: Variable,
    /// 1 if it rises, -1 if it falls.
    pub sign: f64,
    /// Its value now.
    pub value: f64,
}

/// A variable that a step moves towards a bound.
#[derive(Clone, Copy)]
pub(in crate::multiflow) struct Blocker {
    /// The blocks' own name for it.
    pub id: usize,
    /// How far it is from the bound, and how fast it nears it.
    pub room: f64,
    pub rate: f64,
    /// The size of its values, to which the tolerance is relative.
    pub size: f64,
    /// The infinitesimal part of `room`.
    pub tie: f64,
}

/// A step, as the blocks see it.
#[derive(Clone, Copy)]
pub(in crate::multiflow) struct Move {
    /// `None` if a slack enters.
    pub entering: Option<Entering>,
    /// The [`Blocker`] that ends it, unless a capacity does.
    pub leaving: Option<usize>,
    pub length: f64,
    /// The infinitesimal part of `length`.
    pub tie: f64,
}

/// How the working basis loses the variable that ended a step.
pub(in crate::multiflow) enum Exit {
    /// It does not: the entering variable went to its other bound, or took the place of the leaving
    /// one within its block.
    Inside,
    /// The variable in this slot leaves.
    Slot(usize),
    /// The variable in `slot` took the leaving one's place in its block. Each direction must lose
    /// that slot's times its entry of `Slots::factor`, and the entering one times `factor`.
    Swapped { slot: usize, factor: f64 },
}

/// The commodities' side of the basis.
pub(in crate::multiflow) trait Blocks {
    /// A variable whose reduced cost is favourable, not by rounding alone, and steeper than `rival`.
    /// `None` need only mean that there is no such variable if `rival` is zero.
    fn select(&mut self, prices: &Prices<'_>, slots: &Slots<'_>, rival: f64) -> Option<Entering>;
    /// Adds the direction of `variable` to `sum` and returns its cost.
    fn describe(&mut self, variable: Variable, sum: &mut Sum<'_>) -> f64;
    /// Works out how the variables outside the working basis follow the rates of those in it.
    fn follow(&mut self, slots: &Slots<'_>, entering: Option<Entering>);
    /// Visits every variable that those rates move towards a bound.
    fn blockers(&self, slots: &Slots<'_>, entering: Option<Entering>, visit: impl FnMut(Blocker));
    /// Moves the variables outside the working basis, and lets the leaving one go.
    fn exchange(&mut self, slots: &mut Slots<'_>, step: Move) -> Exit;
    /// Gives each basic variable a tie that points away from its nearer bound.
    fn draw_ties(&mut self, slots: &mut Slots<'_>, lots: &mut Lots);
    /// Recomputes the variables outside the working basis, and adds all flow to `load`.
    fn restore(&mut self, slots: &Slots<'_>, load: &mut [f64]);
}

/// The columns of the working basis. One whose capacity was released stays, empty, until the next
/// factorisation.
pub(in crate::multiflow) struct Slots<'a> {
    pub count: usize,
    /// `NONE` for an empty slot.
    pub block: &'a mut [u32],
    pub item: &'a mut [u32],
    pub value: &'a mut [f64],
    /// The infinitesimal part of each value.
    pub tie: &'a mut [f64],
    /// The change in each value per unit step.
    pub rate: &'a mut [f64],
    /// See [`Exit::Swapped`].
    pub factor: &'a mut [f64],
}

impl Slots<'_> {
    /// The slots that are not empty, with their variables.
    #[inline]
    pub fn variables(&self) -> impl Iterator<Item = (usize, Variable)> {
        let all = self.block[..self.count].iter().zip(self.item.iter()).enumerate();
        all.filter(|(_, (block, _))| **block != NONE)
            .map(|(slot, (&block, &item))| (slot, Variable { block: block as usize, item: item as usize }))
    }

    /// Fills `factor` with each slot's `coefficient` on a leaving variable, and returns the slot that is to
    /// take its place in its block: the largest that has one, which is the least likely to leave soon.
    #[inline]
    pub fn choose_heir(&mut self, coefficient: impl Fn(Variable) -> f64) -> Option<usize> {
        let mut heir: Option<usize> = None;
        for slot in 0..self.count {
            self.factor[slot] =
                coefficient(Variable { block: self.block[slot] as usize, item: self.item[slot] as usize });
            if self.factor[slot] != 0.0 && heir.is_none_or(|heir| self.value[slot] > self.value[heir]) {
                heir = Some(slot);
            }
        }
        heir
    }
}

/// What the commodities pay.
pub(in crate::multiflow) struct Prices<'a> {
    /// By arc.
    pub price: &'a mut [f64],
    /// 1, or 0 while only feasibility counts.
    pub cost_factor: f64,
    /// The rounding error in a price.
    pub noise: f64,
    /// By arc, the random costs plus their prices; blank where there is no capacity.
    pub sketch: &'a mut [Sketch],
}

impl Prices<'_> {
    /// Copies the prices, with none below zero.
    pub fn publish(&self, into: &mut [f64]) {
        into.iter_mut()
            .zip(self.price.iter())
            .for_each(|(entry, &price)| *entry = if price > 0.0 { price } else { 0.0 });
    }
}
