//! The stages of a solve, and the verdict.
//!
//! The first stage charges a moderate penalty for artificial flow, which usually ends at the
//! optimum. If some is left, the next stage minimises it alone. The last has the true costs and no
//! penalty, so no big constant touches the answer.

use super::basis::Basis;
use super::check::{Claim, check_endless, check_feasible, check_with, objective};
use super::columns::{Columns, Own};
use super::forest::Forest;
use super::pivot::{Outcome, Trace};
use super::refresh::Refresh;
use super::{Network, Output};
use crate::control::{Control, Meter};
use crate::status::{Error, Method, Result, Status};
use crate::work::Carver;

const PROGRESS_INTERVAL: u32 = 512;
/// Penalties, in units of the largest cost. A small one keeps the first stage near the optimum, which
/// saved a fifth of the pivots on random networks; it grows while artificial flow is left.
const FIRST_PENALTY: f64 = 4.0;
const PENALTY_GROWTH: f64 = 8.0;
/// Pivots allowed per column. Rounding can defeat any rule against cycling; this bounds the time.
const PIVOTS_ALLOWED: u64 = 500;
/// How often a refresh may undo feasibility before the run is given up. After half as many, any
/// violation is forgiven, and left to the final check.
const SETBACKS_ALLOWED: u32 = 40;

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Penalised(f64),
    Feasibility,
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
}

impl<'a> Simplex<'a> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize, arcs: usize) -> Self {
        Self {
            columns: Columns::carve(carver, nodes, arcs),
            forest: Forest::carve(carver, nodes),
            trace: Trace::carve(carver, nodes),
            refresh: Refresh::carve(carver, nodes),
            balance: carver.take(nodes),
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
        let outcome = self.stages(network, output, &mut meter);
        meter.finish(Method::Simplex, outcome.map(|()| 0))
    }

    fn stages(&mut self, network: &Network<'_>, output: &mut Output<'_>, meter: &mut Meter<'_>) -> Result<()> {
        let (mut stage, mut has_ray, mut setbacks, mut reruns) = (Stage::Penalised(FIRST_PENALTY), false, 0, 0);
        let mut artificial = self.enter(network, stage);
        loop {
            if stage != Stage::Cost && artificial == 0.0 {
                stage = Stage::Cost;
                artificial = self.enter(network, stage);
            }
            if stage == Stage::Cost && artificial != 0.0 {
                setbacks += 1;
                if setbacks > SETBACKS_ALLOWED {
                    return Err(Status::Inaccurate.into());
                }
                let is_rounding = self.refresh.forgive(&self.forest, &self.columns, 2 * setbacks > SETBACKS_ALLOWED);
                stage = if is_rounding { Stage::Cost } else { Stage::Penalised(FIRST_PENALTY) };
                artificial = self.enter(network, stage);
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
                (Halt::Proved, Stage::Feasibility) => {
                    self.prove_infeasible(network, output, artificial)?;
                    self.refresh.forgive(&self.forest, &self.columns, true);
                    stage = Stage::Cost;
                }
                (Halt::Unbounded(entering), Stage::Cost) => {
                    self.write_ray(network, output, entering)?;
                    has_ray = true;
                }
                (Halt::Unbounded(_), Stage::Feasibility) => return Err(Status::Inaccurate.into()),
                (Halt::Proved, Stage::Penalised(penalty)) if penalty < network.nodes() as f64 => {
                    stage = Stage::Penalised(penalty * PENALTY_GROWTH);
                }
                (_, Stage::Penalised(_)) => stage = Stage::Feasibility,
            }
            artificial = self.enter(network, stage);
        }
    }

    /// Sets the costs of `stage` and refreshes the flows. Returns the artificial flow.
    fn enter(&mut self, network: &Network<'_>, stage: Stage) -> f64 {
        match stage {
            Stage::Penalised(penalty) => {
                let largest = network.cost.iter().fold(0.0, |largest: f64, cost| largest.max(cost.abs()));
                let weight = if largest >= f64::MIN_POSITIVE { 1.0 / largest } else { 0.0 };
                self.columns.set_costs(network, weight, Some(penalty));
            }
            Stage::Feasibility => self.columns.set_costs(network, 0.0, Some(1.0)),
            Stage::Cost => self.columns.set_costs(network, 1.0, None),
        }
        self.refresh.run(network, &mut self.forest, &mut self.columns)
    }

    fn pivot_on(&mut self, network: &Network<'_>, stage: Stage, meter: &mut Meter<'_>) -> Result<Halt> {
        let all = self.columns.list.len();
        let count = match stage {
            Stage::Feasibility => all,
            _ => self.columns.own(if network.surplus { Own::Excess } else { Own::Spare }, 0),
        };
        let block = count.isqrt().max(16);
        // Degenerate pivots are not counted, so the order of ties holds through a stall.
        let (mut until_refresh, mut is_fresh) = (64 + all / 4, true);
        while let Some((entering, priced)) = self.columns.price(self.forest.potential, count, block) {
            meter.advance(1)?;
            if meter.steps() > PIVOTS_ALLOWED * (all as u64 + 100) {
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
