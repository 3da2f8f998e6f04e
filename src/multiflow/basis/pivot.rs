//! One pivot: choose what enters, find the rates, step, and bring the factors and prices up to date.

use super::factors::{Line, scatter};
use super::ratio::{Leaving, Step};
use super::sketch::{self, BLANK, Sketch};
use super::{ABOVE, BELOW, BINDING, Blocks, Entering, Exit, Move, Simplex};
use crate::control::Meter;
use crate::queue::NONE;
use crate::status::Status;

/// A rate below this share of the largest is rounding.
const ZERO_RATE: f64 = 1e-14;
/// After a pivot below this share of the largest rate, everything is recomputed.
const SMALL_PIVOT: f64 = 1e-6;

/// A binding capacity whose price says that its load should fall (sign 1) or rise (sign -1).
#[derive(Clone, Copy)]
struct Release {
    arc: usize,
    sign: f64,
    gain: f64,
    edge: Sketch,
    steepness: f64,
}

impl Simplex<'_> {
    /// Pivots until nothing can enter, or a ceiling is too low to bound the cost. Returns whether
    /// nothing could enter from the start.
    #[inline(never)]
    pub fn run(&mut self, blocks: &mut impl Blocks, meter: &mut Meter<'_>) -> Result<bool, Status> {
        let before = meter.steps();
        loop {
            if self.updates >= self.most_updates || self.directions.is_crowded() {
                self.refactor(blocks)?;
            }
            let release = self.best_release();
            let entering = blocks.select(&self.prices, &self.slots, release.steepness);
            if entering.is_none() && release.gain == 0.0 {
                return Ok(meter.steps() == before);
            }
            meter.advance(1)?;
            self.patience = self.patience.checked_sub(1).ok_or(Status::Inaccurate)?;
            if !self.pivot(blocks, entering, release)? {
                // A cycle gains more than the ceilings take. No such cycle is free of capacities.
                return if self.prices.cost_factor > 0.0 && !self.is_feasible() {
                    Ok(false)
                } else {
                    Err(Status::Inaccurate)
                };
            }
        }
    }

    fn best_release(&self) -> Release {
        let mut best = Release { arc: 0, sign: 0.0, gain: 0.0, edge: BLANK, steepness: 0.0 };
        let threshold = self.prices.noise;
        for &arc in &self.arc_of_slot[..self.slots.count] {
            let Some(&price) = self.prices.price.get(arc as usize) else { continue };
            let [floor, ceiling] = self.limits[arc as usize];
            if (floor - price > threshold) | (price - ceiling > threshold) {
                let (sign, gain) = if price < floor { (1.0, floor - price) } else { (-1.0, price - ceiling) };
                let edge = sketch::add(self.prices.sketch[arc as usize], -1.0, &sketch::costs(arc as usize));
                let steepness = sketch::steepness(gain, &edge);
                if steepness > best.steepness {
                    best = Release { arc: arc as usize, sign, gain, edge, steepness };
                }
            }
        }
        best
    }

    /// The slot that holds the entering direction.
    fn spare(&self) -> usize {
        self.vector.len() - 1
    }

    /// `entering` enters, or else the slack of `release`. Returns false if nothing ends the step.
    fn pivot(
        &mut self,
        blocks: &mut impl Blocks,
        entering: Option<Entering>,
        release: Release,
    ) -> Result<bool, Status> {
        let spare = self.spare();
        let (sign, cost) = match entering {
            Some(entering) => (entering.sign, blocks.describe(entering.variable, &mut self.directions.sum)),
            None => {
                self.directions.sum.add(release.arc, 1.0);
                (release.sign, 0.0)
            }
        };
        self.directions.commit(spare, cost, self.capacity)?;
        let (reduced_cost, edge) = if entering.is_some() {
            (self.reduced_cost(spare), self.edge(spare))
        } else {
            (-sign * release.gain, release.edge)
        };

        let (largest, moved) = self.find_rates(sign, entering.is_some());
        blocks.follow(&self.slots, entering);
        let Some(step) = self.ratio_test(blocks, entering, sign * reduced_cost, largest, moved) else {
            return Ok(false);
        };
        let crossed = self.take_step(&step, moved);
        let leaving = if let Leaving::Variable(id) = step.leaving { Some(id) } else { None };
        let exit = blocks.exchange(&mut self.slots, Move { entering, leaving, length: step.length, tie: step.tie });

        let slot = match (step.leaving, exit) {
            (Leaving::Capacity { arc, change }, _) => Some(self.bind(arc, sign * change)),
            (_, Exit::Inside) => None,
            (_, Exit::Slot(slot)) => Some(slot),
            (_, Exit::Swapped { slot, factor }) => Some(self.swap(slot, factor)?),
        };
        if let Some(slot) = slot {
            self.factors.replace_column(slot, &self.vector[..self.slots.count]);
            self.updates += 1;
            match entering {
                Some(entering) => self.install(slot, entering, &step),
                None => self.release(slot, release, &step),
            }
            self.vector[..self.slots.count].fill(0.0);
            self.vector[slot] = 1.0;
            self.factors.solve_transposed(&mut self.vector[..self.slots.count]);
            self.lower_prices(reduced_cost, &edge);
        }
        if step.rate < SMALL_PIVOT * largest {
            self.refresh(blocks)?;
        } else if crossed {
            self.correct_prices();
        }
        self.watch_for_stall(blocks, step.moves);
        Ok(true)
    }

    /// Solves for the entering direction in `vector`, and sets the rates of the slots and the changes
    /// of the loads. Returns the largest rate and the number of arcs in `moved`.
    fn find_rates(&mut self, sign: f64, moves_flow: bool) -> (f64, usize) {
        let (count, spare) = (self.slots.count, self.spare());
        let vector = &mut self.vector[..count];
        vector.fill(0.0);
        let (arcs, values) = self.directions.get(spare);
        let mut is_zero = true;
        for (&arc, &value) in arcs.iter().zip(values) {
            if let Some(entry) = vector.get_mut(self.slot_of_arc[arc as usize] as usize) {
                (*entry, is_zero) = (value, false);
            }
        }
        if !is_zero {
            self.factors.solve(vector);
        }
        if moves_flow {
            scatter(self.change, sign, arcs, values);
        }
        let mut work = arcs.len();
        let mut largest = 1.0;
        for (entry, &block) in vector.iter_mut().zip(self.slots.block.iter()) {
            *entry = if block == NONE { 0.0 } else { *entry };
            largest = if entry.abs() > largest { entry.abs() } else { largest };
        }
        for (slot, entry) in vector.iter_mut().enumerate() {
            *entry = if entry.abs() < ZERO_RATE * largest { 0.0 } else { *entry };
            self.slots.rate[slot] = -sign * *entry;
            if *entry != 0.0 {
                let (arcs, values) = self.directions.get(slot);
                scatter(self.change, -sign * *entry, arcs, values);
                work += arcs.len();
            }
        }

        let mut moved = 0;
        let mut collect = |arc: usize| {
            let change = core::mem::take(&mut self.change[arc]);
            (self.moved[moved], self.changes[moved]) = (arc as u32, change);
            moved += usize::from((change.abs() > ZERO_RATE * largest) & (self.state[arc] != BINDING));
        };
        if work > self.load.len() / 2 {
            (0..self.load.len()).for_each(collect);
        } else {
            for slot in (0..count).filter(|&slot| vector[slot] != 0.0).chain([spare]) {
                self.directions.get(slot).0.iter().for_each(|&arc| collect(arc as usize));
            }
        }
        (largest, moved)
    }

    /// Moves the loads and the slots' values. Returns whether some load crossed its capacity.
    fn take_step(&mut self, step: &Step, moved: usize) -> bool {
        let parts = [(step.length, &mut *self.load, &mut *self.slots.value), (step.tie, self.load_tie, self.slots.tie)];
        for (length, loads, values) in parts {
            if length != 0.0 {
                scatter(loads, length, &self.moved[..moved], self.changes);
                for (value, &rate) in values[..self.slots.count].iter_mut().zip(self.slots.rate.iter()) {
                    *value += length * rate;
                }
            }
        }
        for place in 0..step.crossed {
            let arc = self.moved[place] as usize;
            self.set_state(arc, if self.state[arc] == BELOW { ABOVE } else { BELOW });
        }
        step.crossed > 0
    }

    /// Borders the working basis with the row of `arc` and its slack, whose entry in the solution for
    /// the entering direction is `entry`. Returns the new slot.
    fn bind(&mut self, arc: usize, entry: f64) -> usize {
        let new = self.slots.count;
        for slot in 0..new {
            let (arcs, values) = self.directions.get(slot);
            if arcs.contains(&(arc as u32))
                && let Some(place) = arcs.iter().position(|&other| other as usize == arc)
            {
                self.factors.push(slot, values[place]);
            }
        }
        self.factors.close(Line::Row, new, 1.0);
        (self.slot_of_arc[arc], self.arc_of_slot[new]) = (new as u32, arc as u32);
        (self.state[arc], self.load[arc]) = (BINDING, self.capacity[arc]);
        (self.vector[new], self.slots.count) = (entry, new + 1);
        new
    }

    /// See [`Exit::Swapped`].
    fn swap(&mut self, slot: usize, entering_factor: f64) -> Result<usize, Status> {
        for other in (0..self.slots.count).filter(|&other| other != slot) {
            let factor = self.slots.factor[other];
            if factor != 0.0 {
                self.directions.subtract(other, factor, slot, self.capacity)?;
                self.factors.push(other, -factor);
                self.vector[slot] += factor * self.vector[other];
            }
        }
        self.factors.close(Line::Row, slot, 1.0);
        if entering_factor != 0.0 {
            self.directions.subtract(self.spare(), entering_factor, slot, self.capacity)?;
            self.vector[slot] -= entering_factor;
        }
        Ok(slot)
    }

    fn install(&mut self, slot: usize, Entering { variable, sign, value }: Entering, step: &Step) {
        (self.slots.block[slot], self.slots.item[slot]) = (variable.block as u32, variable.item as u32);
        (self.slots.value[slot], self.slots.tie[slot]) = (value + sign * step.length, sign * step.tie);
        self.directions.copy(self.spare(), slot);
    }

    /// The slack takes `slot`. Its row now constrains nothing, so both count as empty.
    fn release(&mut self, slot: usize, Release { arc, sign, .. }: Release, step: &Step) {
        (self.slots.block[slot], self.slots.value[slot]) = (NONE, 0.0);
        self.directions.clear(slot);
        self.prices.sketch[arc] = sketch::costs(arc);
        self.arc_of_slot[self.slot_of_arc[arc] as usize] = NONE;
        (self.slot_of_arc[arc], self.load[arc]) = (NONE, self.capacity[arc] - sign * step.length);
        self.load_tie[arc] = -sign * step.tie;
        self.set_state(arc, if sign > 0.0 { BELOW } else { ABOVE });
    }
}
