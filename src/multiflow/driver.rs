//! What the three methods share: the workspace, unbounded and stranded commodities, and the test of
//! an answer before it is returned.

use super::answer::{Account, Ending, Tally, proves_infeasible};
use super::model::{Model, Tariff};
use super::room::{HIGHEST, Room, Shape};
use super::subproblem::{Halt, Outcome, Subproblems};
use super::{Network, Options, Output, Run};
use crate::control::Meter;
use crate::status::{Error, Method, Report, Result, Status};
use crate::work::{Carver, Place, Workspace};

/// Steps between two calls of the progress callback.
const PROGRESS_INTERVAL: u32 = 64;

/// A method, as the arrays that it carves.
pub(super) trait Decomposition<'a> {
    const METHOD: Method;

    fn carve(carver: &mut Carver<'a>, shape: &Shape, room: &Room) -> Self;

    /// Adds its flows to `tally`, and leaves the prices that prove them in `price`.
    fn solve(&mut self, run: &mut Run<'_, '_>, price: &mut [f64], tally: &mut Tally<'_, '_>) -> Outcome<Ending>;
}

/// A method's workspace at a grade.
type Size = fn(&Shape, u32) -> usize;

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

#[inline(never)]
fn size<'a, D: Decomposition<'a>>(shape: &Shape, grade: u32) -> usize {
    let (mut carver, room) = (Carver::measuring(), Room::new(shape, grade));
    Place::<(Common<'a>, D)>::carve(&mut carver);
    Common::carve(&mut carver, shape, &room);
    D::carve(&mut carver, shape, &room);
    carver.needed()
}

pub(super) fn workspace<'a, D: Decomposition<'a>>(network: &Network<'_>) -> Workspace {
    let shape = Shape::of(network);
    Workspace::new(size::<D>(&shape, 0), size::<D>(&shape, shape.preferred_grade()))
}

#[inline(never)]
pub(super) fn solve<'a, D: Decomposition<'a>>(
    network: &Network<'_>,
    output: &mut Output<'_>,
    options: &Options<'_>,
    work: &'a mut [u8],
) -> Result {
    let grade = begin(network, output, options, work.len(), size::<D>)?;
    let given = work.len();
    let mut carver = Carver::new(work);
    Place::carve(&mut carver).with(
        || carve::<D>(network, grade, &mut carver),
        |(Common { subproblems, price, load }, method)| {
            let (model, meter) = (Model { network, cost_factor: 1.0 }, Meter::new(&options.control, PROGRESS_INTERVAL));
            let mut run = Run { model, subproblems, meter, gap: options.gap };
            let verdict = attempt(method, &mut run, price, &mut Tally { account: Account::new(load), output });
            report(&run, verdict, output, (given, grade, size::<D>), D::METHOD)
        },
    )
}

// The steps of a solve are kept out of line, here and in the methods, so that their frames do not lie
// under a subproblem's: a device has 4 KiB of stack.

/// Checks the arguments and clears the outputs. Returns the best grade that `given` bytes hold.
#[inline(never)]
fn begin(
    network: &Network<'_>,
    output: &mut Output<'_>,
    options: &Options<'_>,
    given: usize,
    size: Size,
) -> Result<u32> {
    options.check()?;
    output.check_sizes(network)?;
    output.clear(network);
    let shape = Shape::of(network);
    let grade = (0..=HIGHEST).take_while(|&grade| size(&shape, grade) <= given).last();
    grade.ok_or_else(|| Error::short_workspace("work", given, size(&shape, 0)))
}

fn carve<'a, D: Decomposition<'a>>(network: &Network<'_>, grade: u32, carver: &mut Carver<'a>) -> (Common<'a>, D) {
    let shape = Shape::of(network);
    let room = Room::new(&shape, grade);
    (Common::carve(carver, &shape, &room), D::carve(carver, &shape, &room))
}

/// An outcome whose proof is in the outputs.
enum Verdict {
    Ended(Status),
    Unbounded { commodity: usize, length: usize },
}

#[inline(never)]
fn report(
    run: &Run<'_, '_>,
    verdict: Outcome<Verdict>,
    output: &mut Output<'_>,
    (given, grade, size): (usize, u32, Size),
    method: Method,
) -> Result {
    let (network, steps) = (run.model.network, run.meter.steps());
    if verdict.is_err() {
        output.clear(network);
    }
    let blame = |status, commodity| Error::about(status, "commodity").at(network.base.index(commodity));
    let error = match verdict {
        Ok(Verdict::Ended(status)) if status.is_solved() => {
            return Ok(Report { status, ..Report::optimal(method, steps, 0) });
        }
        Ok(Verdict::Unbounded { commodity, length }) => blame(Status::Unbounded, commodity).counted(length),
        Err(Halt::Stopped(Status::WorkspaceTooSmall)) => {
            let next = size(&Shape::of(network), (grade + 2).min(HIGHEST));
            Error::short_workspace("work", given, if next > given { next } else { usize::MAX })
        }
        Ok(Verdict::Ended(status)) | Err(Halt::Stopped(status)) => status.into(),
        Err(Halt::Stranded(commodity)) => {
            if let Some(potential) = &mut output.potential {
                run.subproblems.write_cut(network, &mut potential[commodity * network.nodes()..][..network.nodes()]);
            }
            blame(Status::Infeasible, commodity)
        }
    };
    Err(error.after(method, steps))
}

fn attempt<'a>(
    method: &mut impl Decomposition<'a>,
    run: &mut Run<'_, '_>,
    price: &mut [f64],
    tally: &mut Tally<'_, '_>,
) -> Outcome<Verdict> {
    run.subproblems.prepare(run.model.network)?;
    let endless = find_endless_cycle(run, tally.output)?;
    if endless.is_some() {
        run.model.cost_factor = 0.0;
    }
    let ending = method.solve(run, price, tally)?;
    conclude(&ending, endless, run, price, tally)
}

/// Tests a method's answer, and completes the outputs.
#[inline(never)]
fn conclude(
    &Ending { status, bound }: &Ending,
    endless: Option<(usize, usize)>,
    run: &mut Run<'_, '_>,
    price: &[f64],
    tally: &mut Tally<'_, '_>,
) -> Outcome<Verdict> {
    let (network, Tally { account, output }) = (run.model.network, tally);
    if !account.cost.magnitude.is_finite() || account.load.iter().any(|load| !load.is_finite()) {
        return Err(Status::Overflow.into());
    }
    if status != Status::Infeasible {
        if account.overloaded_arc(network).is_some() {
            return Err(Status::Inaccurate.into());
        }
        if let Some((commodity, length)) = endless {
            return Ok(Verdict::Unbounded { commodity, length });
        }
    }
    output.cycle.iter_mut().for_each(|cycle| cycle.fill(network.base.none()));
    output.price.iter_mut().for_each(|wanted| wanted.copy_from_slice(price));
    let tariff = Tariff { price, cost_factor: if status == Status::Infeasible { 0.0 } else { 1.0 } };
    let bound = match (bound, output.potential.as_deref_mut()) {
        (Some(bound), None) => bound,
        (_, potential) => run.bound(tariff, potential)?,
    };
    if status == Status::Infeasible {
        return if proves_infeasible(bound) { Ok(Verdict::Ended(status)) } else { Err(Status::Inaccurate.into()) };
    }
    (output.objective, output.lower_bound) = (account.cost.value, bound.value.min(account.cost.value));
    match account.is_within(network, bound, 0.0) {
        _ if status == Status::Feasible => Ok(Verdict::Ended(status)),
        true => Ok(Verdict::Ended(Status::Optimal)),
        false => Err(Status::Inaccurate.into()),
    }
}

/// Looks for a cycle that makes the problem unbounded if it is feasible, and writes it out. Returns its
/// commodity and length.
#[inline(never)]
fn find_endless_cycle(run: &mut Run<'_, '_>, output: &mut Output<'_>) -> Outcome<Option<(usize, usize)>> {
    let (network, Subproblems::Flows(flows)) = (run.model.network, &mut *run.subproblems) else { return Ok(None) };
    let are_alike = network.own().cost.is_none() && network.own().upper.is_none();
    let suspects = if !network.facts.has_negative_cost {
        0
    } else if are_alike {
        1
    } else {
        usize::MAX
    };
    for commodity in 0..network.commodities().min(suspects) {
        run.meter.advance(1)?;
        if let Some(length) = flows.find_endless_cycle(network, commodity)? {
            output.cycle.iter_mut().for_each(|cycle| cycle[..length].copy_from_slice(&flows.cycle[..length]));
            return Ok(Some((commodity, length)));
        }
    }
    Ok(None)
}
