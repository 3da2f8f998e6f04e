//! Factoring the working basis anew, and recomputing from the problem's data what the pivots only update.

use super::sketch::{self, BLANK};
use super::{Blocks, NOISE, Simplex, Slots};
use crate::queue::NONE;
use crate::status::Status;

/// Factorisations between two recomputations of the flows.
const REFRESH_INTERVAL: u32 = 16;

impl Simplex<'_> {
    /// Recomputes the factors, the flows and the prices from the problem's data.
    pub fn refresh(&mut self, blocks: &mut impl Blocks) -> Result<(), Status> {
        self.factorisations = 0;
        self.refactor(blocks)
    }

    #[inline(never)]
    pub(super) fn refactor(&mut self, blocks: &mut impl Blocks) -> Result<(), Status> {
        let order = self.close_gaps();
        if order > self.elimination.room() {
            return Err(Status::WorkspaceTooSmall);
        }
        self.directions.restart();
        self.elimination.restart(order);
        for (slot, variable) in self.slots.variables() {
            let cost = blocks.describe(variable, &mut self.directions.sum);
            self.directions.commit(slot, cost, self.capacity)?;
            let (arcs, values) = self.directions.get(slot);
            for (&arc, &value) in arcs.iter().zip(values) {
                if self.slot_of_arc[arc as usize] != NONE {
                    self.elimination.set(self.slot_of_arc[arc as usize] as usize, slot, value);
                }
            }
        }
        if self.directions.is_crowded() {
            return Err(Status::WorkspaceTooSmall);
        }
        if !self.elimination.factor(&mut self.factors) {
            return Err(Status::Inaccurate);
        }
        self.moved[..order].copy_from_slice(&self.arc_of_slot[..order]);
        for (&arc, &slot) in self.moved[..order].iter().zip(self.elimination.slot_of_row.iter()) {
            (self.slot_of_arc[arc as usize], self.arc_of_slot[slot as usize]) = (slot, arc);
        }
        if self.factorisations.is_multiple_of(REFRESH_INTERVAL) {
            self.recompute_flows(blocks);
            self.recompute_prices();
            self.recompute_sketch();
        }
        (self.updates, self.factorisations) = (0, self.factorisations.wrapping_add(1));
        self.correct_prices();
        Ok(())
    }

    /// Drops the empty rows and columns of the working basis, and returns its order.
    fn close_gaps(&mut self) -> usize {
        let Slots { count, block, item, value, tie, .. } = &mut self.slots;
        let (mut rows, mut columns) = (0, 0);
        for slot in 0..*count {
            if block[slot] != NONE {
                (block[columns], item[columns], value[columns]) = (block[slot], item[slot], value[slot]);
                (tie[columns], columns) = (tie[slot], columns + 1);
            }
            let arc = self.arc_of_slot[slot];
            if arc != NONE {
                (self.arc_of_slot[rows], self.slot_of_arc[arc as usize]) = (arc, rows as u32);
                rows += 1;
            }
        }
        debug_assert_eq!(rows, columns);
        *count = columns;
        columns
    }

    pub(super) fn recompute_loads(&mut self, blocks: &mut impl Blocks) {
        self.load.fill(0.0);
        blocks.restore(&self.slots, self.load);
        self.load_noise = NOISE * self.load.iter().fold(0.0, |most: f64, load| most.max(load.abs()));
    }

    /// One round of iterative refinement: brings the binding loads back to their capacities.
    fn recompute_flows(&mut self, blocks: &mut impl Blocks) {
        self.recompute_loads(blocks);
        let vector = &mut self.vector[..self.slots.count];
        for (entry, &arc) in vector.iter_mut().zip(self.arc_of_slot.iter()) {
            *entry = self.capacity[arc as usize] - self.load[arc as usize];
        }
        self.factors.solve(vector);
        self.slots.value.iter_mut().zip(vector).for_each(|(value, correction)| *value += *correction);
        self.recompute_loads(blocks);
    }

    fn recompute_prices(&mut self) {
        self.largest_limit = 0.0;
        for arc in 0..self.state.len() {
            self.set_state(arc, self.state[arc]);
        }
        self.correct_prices();
    }

    fn recompute_sketch(&mut self) {
        for (arc, (entry, capacity)) in self.prices.sketch.iter_mut().zip(self.capacity.iter()).enumerate() {
            *entry = if capacity.is_finite() { sketch::costs(arc) } else { BLANK };
        }
        let count = self.slots.count;
        (0..count).for_each(|slot| self.edges[slot] = self.edge(slot));
        for lane in 0..BLANK.len() {
            self.vector.iter_mut().zip(&self.edges[..count]).for_each(|(entry, edge)| *entry = edge[lane].into());
            self.factors.solve_transposed(&mut self.vector[..count]);
            for (&arc, &excess) in self.arc_of_slot[..count].iter().zip(self.vector.iter()) {
                self.prices.sketch[arc as usize][lane] -= excess as f32;
            }
        }
    }
}
