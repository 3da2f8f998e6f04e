//! The stages of a solve, and the verdict.
//!
//! After a cold start's opening, the first stage charges a moderate penalty for artificial flow, which
//! usually ends at the optimum. If some is left, the next stage minimises it alone. The last has the true
//! costs and no penalty, so no big constant touches the answer.

use super::basis::Basis;
use super::care::Care;
use super::check::{Claim, check_endless, check_feasible, check_with, objective, spill};
use super::columns::{Columns, Own};
use super::forest::Forest;
use super::pivot::{Outcome, Trace};
use super::refresh::Refresh;
use super::{Network, Output, opening};
use crate::control::{Control, Meter};
use crate::status::{Error, Method, Result, Status};
use crate::work::Carver;

const PROGRESS_INTERVAL: u32 = 512;
/// Penalties, in units of the largest cost. A small one keeps the first stage near the optimum, which
/// saved a fifth of the pivots on random networks; it grows while artificial flow is left.
const FIRST_PENALTY: f64 = 4.0;
const PENALTY_GROWTH: f64 = 8.0;
/// The most that a miss at one node weighs beside one at another.
const HEAVIEST: f64 = 1e6;
/// Pivots allowed per column. Rounding can defeat any rule against cycling; this bounds the time.
const PIVOTS_ALLOWED: u64 = 500;
/// The same in each of [`Care::REPEATS`].
const REPEAT_PIVOTS: u64 = 10;
/// How often a refresh may undo feasibility before the run is given up. After half as many, any
/// violation is forgiven, and left to the final check.
const SETBACKS_ALLOWED: u32 = 40;

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Penalised(f64),
    Feasibility,
    /// The same, with each node's miss measured by what the check allows there.
    Spreading,
    Cost,
}

/// Why pivoting stopped.
#[derive(PartialEq)]
enum Halt {
    /// No column was attractive right after a refresh.
    Proved,
    /// None is attractive, but the flows are not fresh.
    Settled,
    RefreshDue,
    Unbounded(usize),
}

pub(super) struct Simplex<'a> {
    columns: Columns<'a>,
    forest: Forest<'a>,
    trace: Trace<'a>,
    refresh: Refresh<'a>,
    /// For the checker.
    balance: &'a mut [[f64; 2]],
    /// The count of pivots at which the present run is given up.
    last_pivot: u64,
}

impl<'a> Simplex<'a> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize, arcs: usize) -> Self {
        Self {
            columns: Columns::carve(carver, nodes, arcs),
            forest: Forest::carve(carver, nodes),
            trace: Trace::carve(carver, nodes),
            refresh: Refresh::carve(carver, nodes),
            balance: carver.take(nodes),
            last_pivot: 0,
        }
    }

    /// Takes from `basis` whatever still makes sense, and artificial columns for the rest.
    pub fn start(&mut self, network: &Network<'_>, basis: Option<&Basis<'_>>) {
        let columns = &mut self.columns;
        columns.load(network);
        self.refresh.supply.copy_from_slice(network.supply);
        for node in 0..network.nodes() {
            let fits = |&column: &u32| {
                columns.list.get(column as usize).is_some_and(|data| data.ends.contains(&(node as u32)))
            };
            let saved = basis.map(|basis| basis.column[node]).filter(fits);
            self.forest.basic[node].column = saved.unwrap_or(columns.own(Own::Excess, node) as u32);
        }
        for (column, &flipped) in basis.iter().flat_map(|basis| basis.flipped.iter().enumerate()) {
            if flipped != 0 && columns.capacity[column] < f64::INFINITY {
                columns.flip(column);
            }
        }
    }

    pub fn save(&self, basis: &mut Basis<'_>) {
        basis.column.iter_mut().zip(&*self.forest.basic).for_each(|(saved, basic)| *saved = basic.column);
        basis.flipped.copy_from_slice(&self.columns.flipped[..basis.flipped.len()]);
    }

    pub fn run(&mut self, network: &Network<'_>, output: &mut Output<'_>, control: &Control<'_>) -> Result {
        let mut meter = Meter::new(control, PROGRESS_INTERVAL);
        let size = self.columns.list.len() as u64 + 100;
        self.last_pivot = PIVOTS_ALLOWED * size;
        let mut outcome = self.open(network, &mut meter).and_then(|()| self.stages(network, output, &mut meter));
        for (repeat, &care) in Care::REPEATS.iter().enumerate() {
            if !outcome.is_err_and(|error| error.status() == Status::Inaccurate) {
                break;
            }
            if repeat > 0 {
                self.start(network, None);
            }
            self.refresh.supply.copy_from_slice(network.supply);
            (self.columns.care, self.last_pivot) = (care, meter.steps() + REPEAT_PIVOTS * size);
            outcome = self.stages(network, output, &mut meter);
        }
        meter.finish(Method::Simplex, outcome.map(|()| 0))
    }

    /// Gives a cold start its opening.
    fn open(&mut self, network: &Network<'_>, meter: &mut Meter<'_>) -> Result<()> {
        if self.forest.basic[..network.nodes()].iter().all(|basic| self.columns.is_artificial(basic.column as usize)) {
            self.set_costs(network, Stage::Penalised(opening::PENALTY));
            self.refresh.run(network, &mut self.forest, &mut self.columns);
            opening::run(network, (&mut self.columns, &mut self.forest, &mut self.trace), FIRST_PENALTY, meter)?;
        }
        Ok(())
    }

    fn stages(&mut self, network: &Network<'_>, output: &mut Output<'_>, meter: &mut Meter<'_>) -> Result<()> {
        let (mut stage, mut has_ray, mut setbacks, mut reruns) = (Stage::Penalised(FIRST_PENALTY), false, 0, 0);
        self.set_costs(network, stage);
        let mut artificial = self.recompute(network, output.flow);
        loop {
            if stage != Stage::Cost && artificial == 0.0 {
                stage = Stage::Cost;
                self.set_costs(network, stage);
                self.forest.reprice(&self.columns);
            }
            if stage == Stage::Cost && artificial != 0.0 {
                setbacks += 1;
                if setbacks > SETBACKS_ALLOWED {
                    return Err(Status::Inaccurate.into());
                }
                let is_rounding = self.refresh.forgive(&self.forest, &self.columns, 2 * setbacks > SETBACKS_ALLOWED);
                stage = if is_rounding { Stage::Cost } else { Stage::Penalised(FIRST_PENALTY) };
                artificial = self.enter(network, stage, output.flow);
                continue;
            }
            if stage == Stage::Cost && has_ray {
                self.write_flows(network, output.flow);
                check_feasible(network, output.flow, self.balance).map_err(inaccurate)?;
                return Err(Status::Unbounded.into());
            }
            // If refreshes keep undoing the last pivots, the checks decide whether that matters.
            let halt = if reruns > SETBACKS_ALLOWED { Halt::Proved } else { self.pivot_on(network, stage, meter)? };
            reruns = if halt == Halt::Settled { reruns + 1 } else { 0 };
            match (halt, stage) {
                (Halt::RefreshDue | Halt::Settled, _) => {}
                (Halt::Proved, Stage::Cost) => return self.conclude(network, output),
                (Halt::Proved, Stage::Feasibility) if self.columns.care.is_careful => {
                    self.prove_infeasible(network, output, artificial)?;
                    stage = Stage::Spreading;
                }
                (Halt::Proved, Stage::Feasibility | Stage::Spreading) => {
                    self.prove_infeasible(network, output, artificial)?;
                    self.refresh.forgive(&self.forest, &self.columns, true);
                    stage = Stage::Cost;
                }
                (Halt::Unbounded(entering), Stage::Cost) => {
                    self.write_ray(network, output, entering)?;
                    has_ray = true;
                }
                (Halt::Unbounded(_), Stage::Feasibility | Stage::Spreading) => return Err(Status::Inaccurate.into()),
                (Halt::Proved, Stage::Penalised(penalty)) if penalty < network.nodes() as f64 => {
                    stage = Stage::Penalised(penalty * PENALTY_GROWTH);
                }
                (_, Stage::Penalised(_)) => stage = Stage::Feasibility,
            }
            artificial = self.enter(network, stage, output.flow);
        }
    }

    /// Sets the costs of `stage` and refreshes the flows. Returns the artificial flow. `flow` is scratch.
    fn enter(&mut self, network: &Network<'_>, stage: Stage, flow: &mut [f64]) -> f64 {
        let is_kept = self.keep_flows(network, flow);
        self.set_costs(network, stage);
        if is_kept { self.drop_artificial_flow() } else { self.recompute(network, flow) }
    }

    /// Computes the flows afresh, and returns the artificial flow.
    fn recompute(&mut self, network: &Network<'_>, flow: &mut [f64]) -> f64 {
        let artificial = self.refresh.run(network, &mut self.forest, &mut self.columns);
        if artificial != 0.0 && self.keep_flows(network, flow) { self.drop_artificial_flow() } else { artificial }
    }

    /// Goes on from flows that were kept, and returns the artificial flow that is left.
    fn drop_artificial_flow(&mut self) -> f64 {
        for basic in self.forest.basic.iter_mut().filter(|basic| self.columns.is_artificial(basic.column as usize)) {
            basic.flow = 0.0;
        }
        self.forest.reprice(&self.columns);
        0.0
    }

    /// Whether a careful run can take the present flows, less the artificial ones, for fresh. Pivots keep
    /// the balances accurate even where the basis does not determine the flows accurately.
    fn keep_flows(&mut self, network: &Network<'_>, flow: &mut [f64]) -> bool {
        self.columns.care.is_careful && {
            self.refresh.adopt(network, &self.forest, &self.columns);
            self.write_flows(network, flow);
            check_feasible(network, flow, self.balance).is_ok() && !self.forest.is_singular(&self.columns)
        }
    }

    fn set_costs(&mut self, network: &Network<'_>, stage: Stage) {
        match stage {
            Stage::Penalised(penalty) => {
                let largest = network.cost.iter().fold(0.0, |largest: f64, cost| largest.max(cost.abs()));
                let weight = if largest >= f64::MIN_POSITIVE { 1.0 / largest } else { 0.0 };
                self.columns.set_costs(network, weight, Some(penalty));
            }
            Stage::Feasibility => self.columns.set_costs(network, 0.0, Some(1.0)),
            Stage::Spreading => {
                self.columns.set_costs(network, 0.0, Some(1.0));
                // `keep_flows` has just left each node's allowance here.
                let most = self.balance.iter().fold(f64::MIN_POSITIVE, |most, &[_, allowed]| most.max(allowed));
                for (node, &[_, allowed]) in self.balance.iter().enumerate() {
                    for column in [Own::Excess, Own::Deficit].map(|kind| self.columns.own(kind, node)) {
                        self.columns.list[column].cost = (most / allowed).min(HEAVIEST);
                    }
                }
            }
            Stage::Cost => self.columns.set_costs(network, 1.0, None),
        }
    }

    fn pivot_on(&mut self, network: &Network<'_>, stage: Stage, meter: &mut Meter<'_>) -> Result<Halt> {
        let all = self.columns.list.len();
        let count = match stage {
            Stage::Feasibility | Stage::Spreading => all,
            _ => self.columns.real_count(network),
        };
        let block = Columns::block(count);
        self.trace.spill = spill(self.forest.potential);
        // Degenerate pivots are not counted, so the order of ties holds through a stall.
        let (mut until_refresh, mut is_fresh) = (64 + all / 4, true);
        while let Some((entering, priced)) = self.columns.price(self.forest.potential, count, block) {
            meter.advance(1)?;
            if meter.steps() > self.last_pivot {
                return Err(Status::Inaccurate.into());
            }
            match self.trace.pivot(&mut self.forest, &mut self.columns, entering, priced) {
                Outcome::Unbounded => return Ok(Halt::Unbounded(entering)),
                Outcome::Moved if until_refresh == 0 => return Ok(Halt::RefreshDue),
                Outcome::Moved => (until_refresh, is_fresh) = (until_refresh - 1, false),
                Outcome::Degenerate => is_fresh = false,
                Outcome::Rejected => {}
            }
        }
        Ok(if is_fresh { Halt::Proved } else { Halt::Settled })
    }

    /// The flows of the last refresh.
    fn write_flows(&self, network: &Network<'_>, flow: &mut [f64]) {
        for (column, &arc) in self.columns.arc.iter().enumerate() {
            flow[arc as usize] = self.columns.resting_flow(network, column);
        }
        for (basic, balance) in self.forest.basic[..network.nodes()].iter().zip(&*self.refresh.balance) {
            if let Some(&arc) = self.columns.arc.get(basic.column as usize) {
                flow[arc as usize] = balance[0];
            }
        }
    }

    fn write_potentials(&self, output: &mut Output<'_>) {
        // Adding zero turns -0.0 into 0.0.
        let wanted = output.potential.as_deref_mut().unwrap_or_default();
        wanted.iter_mut().zip(&*self.forest.potential).for_each(|(entry, potential)| *entry = potential + 0.0);
    }

    fn conclude(&mut self, network: &Network<'_>, output: &mut Output<'_>) -> Result<()> {
        self.write_flows(network, output.flow);
        self.write_potentials(output);
        output.objective = objective(network, output.flow)[0];
        let potential = &self.forest.potential[..network.nodes()];
        if !output.objective.is_finite() || potential.iter().any(|potential| !potential.is_finite()) {
            return Err(Status::Overflow.into());
        }
        let claim = Claim::Optimal { flow: output.flow, potential, objective: output.objective };
        check_with(network, &claim, self.balance).map_err(inaccurate)
    }

    /// Fails with `Infeasible` if the potentials prove that beyond rounding.
    fn prove_infeasible(&mut self, network: &Network<'_>, output: &mut Output<'_>, shortfall: f64) -> Result<()> {
        let potential = &self.forest.potential[..network.nodes()];
        if check_with(network, &Claim::Infeasible { potential }, self.balance).is_err() {
            return Ok(());
        }
        self.write_flows(network, output.flow);
        self.write_potentials(output);
        output.shortfall = shortfall;
        Err(Status::Infeasible.into())
    }

    /// Reads the ray from the rates that the pivot left. The flows' array holds it for the check.
    fn write_ray(&mut self, network: &Network<'_>, output: &mut Output<'_>, entering: usize) -> Result<()> {
        output.flow.fill(0.0);
        let basics = self.forest.basic[..network.nodes()].iter().map(|basic| (basic.column as usize, -basic.rate));
        for (column, rate) in basics.chain([(entering, 1.0)]) {
            if let Some(&arc) = self.columns.arc.get(column) {
                output.flow[arc as usize] = rate.max(0.0);
            }
        }
        output.ray.iter_mut().for_each(|ray| ray.copy_from_slice(output.flow));
        check_endless(network, output.flow, self.balance).map_err(inaccurate)
    }
}

/// A refutation of our own answer, with the element at fault.
fn inaccurate(refutation: Error) -> Error {
    Error::about(Status::Inaccurate, refutation.argument()).at(refutation.element().unwrap_or(-1))
}
