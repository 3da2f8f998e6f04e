//! The master program's columns: flows of single blocks, scaled to one unit of the block's size.

use core::iter::successors;

use crate::multiflow::basis::gather;
use crate::multiflow::room::{Room, Shape};
use crate::queue::NONE;
use crate::work::Carver;

/// Bits of `Columns::flags`.
pub(super) const RAY: u8 = 1;
pub(super) const BASIC: u8 = 2;

pub(super) struct Columns<'a> {
    pub count: usize,
    pub block: &'a mut [u32],
    /// The cost of a unit of each.
    pub cost: &'a mut [f64],
    /// How much of each is in use, while the prices are being estimated.
    pub value: &'a mut [f64],
    pub flags: &'a mut [u8],
    /// Each block's columns as a list.
    newest: &'a mut [u32],
    older: &'a mut [u32],
    first: &'a mut [u32],
    arc: &'a mut [u32],
    /// Empty if the columns are paths, whose entries are all 1.
    amount: &'a mut [f64],
}

impl<'a> Columns<'a> {
    pub const fn carve(carver: &mut Carver<'a>, shape: &Shape, room: &Room) -> Self {
        Self {
            count: 0,
            block: carver.take(room.columns),
            cost: carver.take(room.columns),
            value: carver.take(room.columns),
            flags: carver.take(room.columns),
            newest: carver.take(shape.blocks()),
            older: carver.take(room.columns),
            first: carver.take(room.columns + 1),
            arc: carver.take(room.column_entries),
            amount: carver.take_if(!shape.by_paths, room.column_entries),
        }
    }

    pub fn prepare(&mut self) {
        self.first[0] = 0;
        self.newest.fill(NONE);
    }

    #[inline(always)]
    fn span(&self, column: usize) -> core::ops::Range<usize> {
        self.first[column] as usize..self.first[column + 1] as usize
    }

    /// Whether more than half of the entries are in use.
    pub fn is_crowded(&self) -> bool {
        self.first[self.count] as usize > self.arc.len() / 2
    }

    /// Appends a column of `length` entries, if there is room, and returns its number.
    pub fn push(
        &mut self,
        block: usize,
        flags: u8,
        length: usize,
        entries: impl Iterator<Item = (usize, f64)>,
    ) -> Option<usize> {
        let (column, start) = (self.count, self.first[self.count] as usize);
        if column == self.block.len() || length > self.arc.len() - start {
            return None;
        }
        for (place, (arc, amount)) in (start..).zip(entries) {
            self.arc[place] = arc as u32;
            if let Some(entry) = self.amount.get_mut(place) {
                *entry = amount;
            }
        }
        (self.block[column], self.flags[column], self.value[column]) = (block as u32, flags, 0.0);
        (self.first[column + 1], self.count) = ((start + length) as u32, column + 1);
        self.link(column);
        Some(column)
    }

    #[inline(always)]
    pub fn for_each_entry(&self, column: usize, mut visit: impl FnMut(usize, f64)) {
        let arcs = self.arc[self.span(column)].iter().map(|&arc| arc as usize);
        if self.amount.is_empty() {
            arcs.for_each(|arc| visit(arc, 1.0));
        } else {
            arcs.zip(&self.amount[self.span(column)]).for_each(|(arc, &amount)| visit(arc, amount));
        }
    }

    /// Takes back the last column.
    pub fn pop(&mut self) {
        self.count -= 1;
        self.newest[self.block[self.count] as usize] = self.older[self.count];
    }

    fn link(&mut self, column: usize) {
        self.older[column] = core::mem::replace(&mut self.newest[self.block[column] as usize], column as u32);
    }

    /// Whether an older column of the block is the same.
    pub fn is_repeated(&self, column: usize) -> bool {
        let entries = |column: usize| {
            (self.flags[column] & RAY, &self.arc[self.span(column)], self.amount.get(self.span(column)))
        };
        let older = |&other: &usize| Some(self.older[other]).filter(|&older| older != NONE).map(|older| older as usize);
        successors(older(&column), older)
            .any(|other| self.cost[other] == self.cost[column] && entries(other) == entries(column))
    }

    /// What a unit of the column pays for capacity.
    #[inline(always)]
    pub fn toll(&self, column: usize, price: &[f64]) -> f64 {
        let arcs = &self.arc[self.span(column)];
        if !self.amount.is_empty() {
            return gather(arcs, &self.amount[self.span(column)], price);
        }
        let (pairs, last) = arcs.as_chunks::<2>();
        let (mut even, mut odd) = (last.first().map_or(0.0, |&arc| price[arc as usize]), 0.0);
        for &[first, second] in pairs {
            even += price[first as usize];
            odd += price[second as usize];
        }
        even + odd
    }

    /// Keeps the columns whose entry of `place` is not zero, and writes their new numbers there.
    pub fn retain(&mut self, place: &mut [u32]) {
        let (mut kept, mut used) = (0, 0);
        for column in 0..self.count {
            if place[column] == 0 {
                continue;
            }
            let span = self.span(column);
            self.arc.copy_within(span.clone(), used);
            if !self.amount.is_empty() {
                self.amount.copy_within(span.clone(), used);
            }
            (self.block[kept], self.cost[kept]) = (self.block[column], self.cost[column]);
            (self.flags[kept], self.first[kept]) = (self.flags[column], used as u32);
            (self.value[kept], place[column]) = (self.value[column], kept as u32);
            (kept, used) = (kept + 1, used + span.len());
        }
        (self.first[kept], self.count) = (used as u32, kept);
        self.newest.fill(NONE);
        (0..kept).for_each(|column| self.link(column));
    }
}
