//! What the three methods share: the workspace, unbounded and stranded commodities, and the test of
//! an answer before it is returned.

use super::answer::{Account, Ending, Tally, proves_infeasible};
use super::model::{Model, Tariff};
use super::room::{HIGHEST, Room, Shape};
use super::subproblem::{Halt, Subproblems};
use super::{Network, Options, Output};
use crate::control::Meter;
use crate::status::{Error, Method, Report, Result, Status};
use crate::work::{Carver, Workspace};

/// Steps between two calls of the progress callback.
const PROGRESS_INTERVAL: u32 = 64;

/// A method, as the arrays that it carves.
pub(super) trait Decomposition<'a> {
    const METHOD: Method;

    fn carve(carver: &mut Carver<'a>, shape: &Shape, room: &Room) -> Self;

    /// Adds its flows to `tally`, and leaves their prices in `run`.
    fn solve(
        &mut self,
        model: &Model<'_>,
        subproblems: &mut Subproblems<'_>,
        run: &mut Run<'_, '_>,
        tally: &mut Tally<'_, '_>,
    ) -> core::result::Result<Ending, Halt>;
}

pub(super) struct Run<'r, 'c> {
    pub meter: &'r mut Meter<'c>,
    /// The prices that prove the answer.
    pub price: &'r mut [f64],
    /// The caller's `Options::gap`.
    pub gap: f64,
}

/// The arrays of every method.
pub(super) struct Common<'a> {
    subproblems: Subproblems<'a>,
    price: &'a mut [f64],
    load: &'a mut [f64],
}

impl<'a> Common<'a> {
    pub const fn carve(carver: &mut Carver<'a>, shape: &Shape, room: &Room) -> Self {
        let subproblems = Subproblems::carve(carver, shape, room);
        Self { subproblems, price: carver.take(shape.arcs), load: carver.take(shape.arcs) }
    }
}

fn size<'a, D: Decomposition<'a>>(shape: &Shape, grade: u32) -> usize {
    let (mut carver, room) = (Carver::measuring(), Room::new(shape, grade));
    Common::carve(&mut carver, shape, &room);
    D::carve(&mut carver, shape, &room);
    carver.needed()
}

pub(super) fn workspace<'a, D: Decomposition<'a>>(network: &Network<'_>) -> Workspace {
    let shape = Shape::of(network);
    Workspace::new(size::<D>(&shape, 0), size::<D>(&shape, shape.preferred_grade()))
}

pub(super) fn solve<'a, D: Decomposition<'a>>(
    network: &Network<'_>,
    output: &mut Output<'_>,
    options: &Options<'_>,
    work: &'a mut [u8],
) -> Result {
    options.check()?;
    output.check_sizes(network)?;
    output.clear(network);
    let (shape, given) = (Shape::of(network), work.len());
    let Some(grade) = (0..=HIGHEST).take_while(|&grade| size::<D>(&shape, grade) <= given).last() else {
        return Err(Error::short_workspace("work", given, size::<D>(&shape, 0)));
    };
    let (mut carver, room) = (Carver::new(work), Room::new(&shape, grade));
    let Common { mut subproblems, price, load } = Common::carve(&mut carver, &shape, &room);
    let mut method = D::carve(&mut carver, &shape, &room);

    let mut meter = Meter::new(&options.control, PROGRESS_INTERVAL);
    let mut run = Run { meter: &mut meter, price, gap: options.gap };
    let mut tally = Tally { account: Account::new(load), output };
    let outcome = attempt(network, &mut method, &mut subproblems, &mut run, &mut tally).unwrap_or_else(|halt| {
        output.clear(network);
        Err(match halt {
            Halt::Stopped(Status::WorkspaceTooSmall) => {
                let needed = size::<D>(&shape, (grade + 2).min(HIGHEST));
                Error::short_workspace("work", given, if needed > given { needed } else { usize::MAX })
            }
            Halt::Stopped(status) => status.into(),
            Halt::Stranded(commodity) => {
                if let Some(potential) = &mut output.potential {
                    subproblems.write_cut(network, &mut potential[commodity * shape.nodes..][..shape.nodes]);
                }
                Error::about(Status::Infeasible, "commodity").at(network.base.index(commodity))
            }
        })
    });
    match outcome {
        Ok(status) => Ok(Report { status, ..Report::optimal(D::METHOD, meter.steps(), 0) }),
        Err(error) => Err(error.after(D::METHOD, meter.steps())),
    }
}

/// The inner error is an outcome that leaves a proof in the outputs.
fn attempt<'a>(
    network: &Network<'_>,
    method: &mut impl Decomposition<'a>,
    subproblems: &mut Subproblems<'_>,
    run: &mut Run<'_, '_>,
    tally: &mut Tally<'_, '_>,
) -> core::result::Result<Result<Status>, Halt> {
    subproblems.prepare(network)?;
    let endless = find_endless_cycle(network, subproblems, run.meter, tally.output)?;
    let model = Model { network, cost_factor: if endless.is_some() { 0.0 } else { 1.0 } };
    let Ending { status, bound } = method.solve(&model, subproblems, run, tally)?;

    let Tally { account, output } = tally;
    if !account.cost.magnitude.is_finite() || account.load.iter().any(|load| !load.is_finite()) {
        return Err(Status::Overflow.into());
    }
    if status != Status::Infeasible {
        if account.overloaded_arc(network).is_some() {
            return Err(Status::Inaccurate.into());
        }
        if let Some(error) = endless {
            return Ok(Err(error));
        }
    }
    output.cycle.iter_mut().for_each(|cycle| cycle.fill(network.base.none()));
    output.price.iter_mut().for_each(|price| price.copy_from_slice(run.price));
    let tariff = Tariff { price: run.price, cost_factor: if status == Status::Infeasible { 0.0 } else { 1.0 } };
    let bound = match (bound, output.potential.as_deref_mut()) {
        (Some(bound), None) => bound,
        (_, potential) => subproblems.sweep(network, tariff, potential, run.meter, &mut |_| ())?,
    };
    if status == Status::Infeasible {
        return if proves_infeasible(bound) { Ok(Err(status.into())) } else { Err(Status::Inaccurate.into()) };
    }
    (output.objective, output.lower_bound) = (account.cost.value, bound.value.min(account.cost.value));
    match account.is_within(network, bound, 0.0) {
        _ if status == Status::Feasible => Ok(Ok(status)),
        true => Ok(Ok(Status::Optimal)),
        false => Err(Status::Inaccurate.into()),
    }
}

/// Looks for a cycle that makes the problem unbounded if it is feasible, and writes it out.
fn find_endless_cycle(
    network: &Network<'_>,
    subproblems: &mut Subproblems<'_>,
    meter: &mut Meter<'_>,
    output: &mut Output<'_>,
) -> core::result::Result<Option<Error>, Halt> {
    let Subproblems::Flows(flows) = subproblems else { return Ok(None) };
    let are_alike = network.own().cost.is_none() && network.own().upper.is_none();
    let suspects = if !network.facts.has_negative_cost {
        0
    } else if are_alike {
        1
    } else {
        usize::MAX
    };
    for commodity in 0..network.commodities().min(suspects) {
        meter.advance(1)?;
        if let Some(length) = flows.find_endless_cycle(network, commodity)? {
            output.cycle.iter_mut().for_each(|cycle| cycle[..length].copy_from_slice(&flows.proof[..length]));
            let error = Error::about(Status::Unbounded, "commodity");
            return Ok(Some(error.at(network.base.index(commodity)).counted(length)));
        }
    }
    Ok(None)
}
