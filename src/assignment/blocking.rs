//! With no full assignment: a largest matching, and the rows that keep it from being larger.
//!
//! One breadth-first search per row, O(nm) in all. The columns of a failed search are closed for
//! good, since no augmenting path can pass through them. Their rows and the unassigned ones are the
//! blocking set, which is the same for every largest matching (Dulmage and Mendelsohn 1958).

use super::Output;
use super::costs::{Costs, is_allowed};
use crate::control::Meter;
use crate::number::Number;
use crate::queue::NONE;
use crate::status::Result;
use crate::work::Carver;

pub(super) struct Blocking<'a> {
    row_at: &'a mut [u32],
    /// The row from which a column was reached, or `NONE`.
    before: &'a mut [u32],
    /// The columns that the current search has reached.
    queue: &'a mut [u32],
}

impl<'a> Blocking<'a> {
    pub const fn carve(carver: &mut Carver<'a>, columns: usize) -> Self {
        Self { row_at: carver.take(columns), before: carver.take(columns), queue: carver.take(columns) }
    }

    /// Fills `column_of_row` and `blocking_rows`, and returns the number of blocking rows.
    pub fn solve<T: Number>(
        mut self,
        costs: &Costs<'_, T>,
        output: &mut Output<'_, T>,
        meter: &mut Meter<'_>,
    ) -> Result<usize> {
        let base = costs.base;
        output.column_of_row.fill(base.none());
        self.row_at.fill(NONE);
        self.before.fill(NONE);
        for root in 0..costs.rows {
            self.search(costs, root, output.column_of_row, meter)?;
        }
        let mut count = 0;
        for (row, &column) in output.column_of_row.iter().enumerate() {
            if self.before.get(base.position(column)) != Some(&NONE) {
                if let Some(list) = &mut output.blocking_rows {
                    list[count] = base.index(row);
                }
                count += 1;
            }
        }
        Ok(count)
    }

    fn search<T: Number>(
        &mut self,
        costs: &Costs<'_, T>,
        root: usize,
        column_of_row: &mut [i32],
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        let (mut row, mut scanned, mut count, mut free) = (root, 0, 0, None);
        let mut column = loop {
            meter.advance(1)?;
            costs.each_in_row(row, |column, entry| {
                if free.is_none() && self.before[column] == NONE && is_allowed(costs.cost[entry]) {
                    (self.before[column], self.queue[count]) = (row as u32, column as u32);
                    count += 1;
                    free = Some(column).filter(|&column| self.row_at[column] == NONE);
                }
            });
            match free {
                Some(column) => break column,
                None if scanned == count => return Ok(()),
                None => row = self.row_at[self.queue[scanned] as usize] as usize,
            }
            scanned += 1;
        };
        while let Some(&row) = self.before.get(column) {
            self.row_at[column] = row;
            column =
                costs.base.position(core::mem::replace(&mut column_of_row[row as usize], costs.base.index(column)));
        }
        self.queue[..count].iter().for_each(|&column| self.before[column as usize] = NONE);
        Ok(())
    }
}
