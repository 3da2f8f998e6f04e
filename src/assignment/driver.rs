//! One solve from start to end: the working type, the engine, the start, and the watch on rounding.
//!
//! Floats, and integers while they are exact in it, are worked in `f64`; other integers in `i128`.

use super::answer::Problem;
use super::blocking::Blocking;
use super::coarse::Coarse;
use super::costs::Costs;
use super::dense::{Dense, DenseArrays};
use super::lines::{ColumnIndex, EXACT, HUGE, Oriented, factor, is_transposed};
use super::matching::{Engine, Matching, Searched};
use super::plain::{PathSearch, Plain};
use super::search::Labels;
use super::shortlist::{ListArrays, Shortlists};
use super::tuned::Tuned;
use super::{Options, Output};
use crate::control::Meter;
use crate::number::{Number, Scalar};
use crate::status::{Error, Method, Result, Status};
use crate::work::{Carver, larger};

/// A float answer is found again from zero potentials if a shortcut made some potential larger than
/// this many times the sum of the absolute costs paid: it may have swamped them.
const SWAMPED: f64 = 64.0;
/// How often a warm start may find that a slot it left free was priced, before it starts cold.
const WARM_ROUNDS: usize = 4;
/// Whole lines beat shortlists on uniform matrices up to about this many slots.
const SMALL: usize = 320;

/// The path searches of a method, for each working type.
#[derive(Clone, Copy)]
pub(super) struct Searches {
    pub float: PathSearch<f64>,
    pub exact: PathSearch<i128>,
}

/// The least workspace for a problem with `entries` in its star, or none in a matrix.
pub(super) const fn minimum<T: Number>(rows: usize, columns: usize, entries: usize) -> usize {
    let (lines, slots) = (smaller(rows, columns), larger(rows, columns));
    let mut carver = Carver::measuring();
    carve_index(&mut carver, rows, columns, entries);
    let mut failure = carver.phase();
    Blocking::carve(&mut failure, columns);
    let mut needed = failure.needed();
    if !T::IS_FLOAT {
        let mut wide = carver.phase();
        Matching::<i128>::carve(&mut wide, lines, slots);
        Labels::<i128>::carve(&mut wide, lines, slots);
        needed = larger(needed, wide.needed());
    }
    Matching::<f64>::carve(&mut carver, lines, slots);
    let mut whole = carver.phase();
    DenseArrays::carve(&mut whole, lines, slots);
    needed = larger(needed, whole.needed());
    Labels::<f64>::carve(&mut carver, lines, slots);
    larger(needed, carver.needed())
}

/// The workspace that shortlists need, where they pay.
pub(super) fn preferred<T: Number>(costs: &Costs<'_, T>) -> usize {
    let (lines, slots) = (smaller(costs.rows, costs.columns), larger(costs.rows, costs.columns));
    let mut carver = Carver::measuring();
    if !is_small(costs) {
        carve_index(&mut carver, costs.rows, costs.columns, costs.entries());
        Matching::<f64>::carve(&mut carver, lines, slots);
        carve_tuned(&mut carver, lines, slots, costs.is_dense());
        if costs.is_dense() && lines == slots {
            Coarse::carve(&mut carver, lines);
        }
    }
    carver.needed()
}

fn is_small<T: Number>(costs: &Costs<'_, T>) -> bool {
    costs.is_dense() && larger(costs.rows, costs.columns) <= SMALL
}

const fn smaller(a: usize, b: usize) -> usize {
    if a < b { a } else { b }
}

/// A star with more rows than columns is read by column, through an index.
const fn carve_index<'a>(carver: &mut Carver<'a>, rows: usize, columns: usize, entries: usize) -> ColumnIndex<'a> {
    ColumnIndex::carve(carver, columns, if rows > columns { entries } else { 0 })
}

const fn carve_tuned<'a>(
    carver: &mut Carver<'a>,
    lines: usize,
    slots: usize,
    dense: bool,
) -> (ListArrays<'a>, Labels<'a, f64>, Option<DenseArrays<'a>>) {
    let (lists, labels) = (ListArrays::carve(carver, lines), Labels::carve(carver, lines, slots));
    (lists, labels, if dense { Some(DenseArrays::carve(carver, lines, slots)) } else { None })
}

pub(super) fn solve<T: Number>(
    (method, searches): (Method, Searches),
    costs: &Costs<'_, T>,
    output: &mut Output<'_, T>,
    options: &Options<'_, T>,
    work: &mut [u8],
) -> Result {
    let gate = options.checked_gate(costs)?;
    output.claim().check_sizes(costs)?;
    Error::check_size("blocking_rows", output.claim().blocking.map_or(costs.rows, <[_]>::len), costs.rows)?;
    if options.warm_start {
        output.claim().check_start(costs)?;
    }
    let needed = minimum::<T>(costs.rows, costs.columns, costs.entries());
    Error::check_work(work, needed)?;
    let (size, mut carver) = (work.len(), Carver::new(work));
    let mut index = carve_index(&mut carver, costs.rows, costs.columns, costs.entries());
    index.build(costs);
    let magnitude = costs.magnitude.max(gate.map_or(0.0, |gate| gate.to_f64().abs()));
    let factor = factor(options.maximize, magnitude);
    let oriented = Oriented { costs, transposed: is_transposed(costs), factor, index };
    let problem = Problem { oriented, gate, warm_start: options.warm_start };
    let mut meter = Meter::new(&options.control, 2048);

    let mut outcome = Err(Status::Inaccurate.into());
    if T::IS_FLOAT || magnitude < EXACT {
        outcome =
            in_floats(&problem, (method == Method::Auto, searches.float), output, (carver.phase(), size), &mut meter);
    }
    if !T::IS_FLOAT && outcome.is_err_and(|error| error.status() == Status::Inaccurate) {
        outcome = in_wide_integers(&problem, searches.exact, output, carver.phase(), &mut meter);
    }
    if outcome.is_err_and(|error| error.status() == Status::Infeasible) {
        let count = Blocking::carve(&mut carver, costs.columns).solve(costs, output, &mut meter);
        outcome = count.and_then(|count| Err(Error::from(Status::Infeasible).counted(count)));
    }
    if let Err(error) = outcome {
        problem.write_failure(error.status(), output);
    }
    meter.finish(method, outcome.map(|()| 0))
}

/// Fails with `Inaccurate` if integers outgrow `f64`.
fn in_floats<T: Number>(
    problem: &Problem<'_, T>,
    (tuned, search): (bool, PathSearch<f64>),
    output: &mut Output<'_, T>,
    (mut carver, size): (Carver<'_>, usize),
    meter: &mut Meter<'_>,
) -> Result<()> {
    let (oriented, (lines, slots)) = (&problem.oriented, problem.shape());
    let dense = oriented.costs.is_dense();
    let mut matching = Matching::carve(&mut carver, lines, slots);
    let limit = if T::IS_FLOAT { HUGE } else { EXACT };
    let warm = problem.start(&mut matching, output, limit);
    let mut drive = |engine: &mut dyn Engine<f64>| drive(engine, &mut matching, warm, !T::IS_FLOAT, meter);
    if tuned && !is_small(oriented.costs) && size >= preferred(oriented.costs) {
        let (arrays, labels, whole) = carve_tuned(&mut carver, lines, slots, dense);
        let dense = whole.map(|arrays| Dense::new(oriented, arrays));
        let lists = Shortlists { arrays, lines: oriented, dense, reads: 0, unpriced: false };
        drive(&mut Tuned { lists, labels, integers: !T::IS_FLOAT, listed: false, spare: carver })?;
    } else if tuned && dense {
        drive(&mut Dense::new(oriented, DenseArrays::carve(&mut carver, lines, slots)))?;
    } else {
        drive(&mut Plain { lines: oriented, labels: Labels::carve(&mut carver, lines, slots), search })?;
    }
    problem.write(&matching, output)
}

fn in_wide_integers<T: Number>(
    problem: &Problem<'_, T>,
    search: PathSearch<i128>,
    output: &mut Output<'_, T>,
    mut carver: Carver<'_>,
    meter: &mut Meter<'_>,
) -> Result<()> {
    let (lines, slots) = problem.shape();
    let mut matching = Matching::carve(&mut carver, lines, slots);
    let warm = problem.start(&mut matching, output, i128::MAX);
    let mut engine = Plain { lines: &problem.oriented, labels: Labels::carve(&mut carver, lines, slots), search };
    drive(&mut engine, &mut matching, warm, true, meter)?;
    problem.write(&matching, output)
}

/// Tries a warm start, then a cold one with shortcuts, then one from zero potentials, which keeps
/// them as small as they can be; and stops at the first whose arithmetic can be trusted.
fn drive<W: Scalar>(
    engine: &mut dyn Engine<W>,
    matching: &mut Matching<'_, W>,
    warm: bool,
    integers: bool,
    meter: &mut Meter<'_>,
) -> Searched {
    let is_sound = |matching: &Matching<'_, W>, extent: W| {
        !W::IS_FLOAT || extent.to_f64() <= if integers { EXACT } else { SWAMPED * matching.turnover().to_f64() }
    };
    if warm {
        let mut extent = matching.extent();
        for _ in 0..WARM_ROUNDS {
            engine.adopt(matching, meter)?;
            engine.complete(matching, true, meter)?;
            extent = extent.greater(matching.extent());
            if !is_sound(matching, extent) {
                break;
            }
            if !matching.raise_free_slots() {
                return Ok(());
            }
        }
        matching.clear();
    }
    if matching.is_square() {
        engine.reduce(matching, meter)?;
        let extent = matching.extent();
        engine.complete(matching, true, meter)?;
        if is_sound(matching, extent.greater(matching.extent())) {
            return Ok(());
        }
        matching.clear();
    }
    engine.complete(matching, false, meter)?;
    if !integers || is_sound(matching, matching.extent()) { Ok(()) } else { Err(Status::Inaccurate) }
}
