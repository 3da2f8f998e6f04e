//! External subroutines for FORTRAN 77, in LAPACK's manner. They are not in the C header.
//!
//! `CALL NETSTAR_F77_TREE_I32(...)` links to `netstar_f77_tree_i32_`. Every argument comes by
//! reference and none is optional; indices count from 1 and matrices are column-major. `WORK` is an
//! INTEGER array of `LWORK` entries, and `LWORK = -1` asks for the preferred size in `WORK(1)`.
//! `INFO` is the status, or minus the position of a refused argument.

pub mod assignment;
pub mod flow;
pub mod generalized;
pub mod matrix;
pub mod multiflow;
mod pairs;
pub mod route;
pub mod sensitivity;
pub mod tree;

use super::arguments as arg;
use super::graph::check;
use crate::graph::{Base, Graph};
use crate::number::Number;
use crate::status::{Error, Fault, Report, Result, Status};
use crate::work::Workspace;

/// Runs the body of a subroutine and sets `INFO`. `names` lists the subroutine's arguments in
/// order, as errors spell them.
unsafe fn answer(info: *mut i32, names: &[&str], body: impl FnOnce() -> Result) {
    let code = match body() {
        Ok(report) => report.status.code(),
        Err(error) => {
            let name = match error.status() {
                Status::WorkspaceTooSmall => Some("lwork"),
                Status::InvalidArgument => Some(error.argument()),
                _ => None,
            };
            let place = names.iter().position(|&known| Some(known) == name);
            place.map_or(error.status().code(), |place| -1 - place as i32)
        }
    };
    // SAFETY: the caller's contract.
    unsafe { arg::store(info, code) }
}

/// A scalar argument.
unsafe fn value<T: Copy>(name: &'static str, pointer: *const T) -> Result<T> {
    // SAFETY: the caller's contract.
    unsafe { arg::reference(name, pointer).copied() }
}

/// A number of nodes, arcs or entries.
unsafe fn count(name: &'static str, pointer: *const i32) -> Result<usize> {
    // SAFETY: the caller's contract.
    arg::count(name, unsafe { value(name, pointer) }?)
}

/// The arguments `NODES, FIRST, HEAD, LENGTH`.
type Star<T> = (*const i32, *const i32, *const i32, *const T);

unsafe fn read_graph<'a, T: Number>((nodes, first, head, length): Star<T>) -> Result<Graph<'a, T>> {
    // SAFETY: the caller's contract.
    unsafe { check(value("nodes", nodes)?, first, head, length, Base::One) }
}

/// Answers a size query from `sizes`, or else calls `solve` with `WORK` as bytes. If that is too
/// short, `WORK(1)` gets the size to try next.
unsafe fn with_work(
    work: *mut i32,
    lwork: *const i32,
    sizes: impl FnOnce() -> Result<Workspace>,
    solve: impl FnOnce(&mut [u8]) -> Result,
) -> Result {
    let words = |bytes: usize| i32::try_from(bytes.div_ceil(4)).ok();
    // SAFETY: the caller's contract; `WORK` has at least one entry.
    unsafe {
        if value("lwork", lwork)? == -1 {
            let sizes = sizes()?;
            let size = words(sizes.preferred).or(words(sizes.minimum));
            *arg::mutable("work", work)? = size.ok_or(Error::invalid("lwork", Fault::TooLarge))?;
            return Ok(Report::DONE);
        }
        let size = count("lwork", lwork)?.saturating_mul(4);
        let outcome = solve(arg::buffer("work", work.cast(), size)?);
        if let Err(error) = outcome
            && error.status() == Status::WorkspaceTooSmall
            && size > 0
        {
            *work = error.needed().and_then(words).unwrap_or(i32::MAX);
        }
        outcome
    }
}

/// [`with_work`] for a solver whose basis, of `kept` bytes, lasts at the start of `WORK`. Unless `WARM`
/// is 1, `init` prepares it first.
unsafe fn with_basis(
    (warm, work, lwork): (*const i32, *mut i32, *const i32),
    (kept, scratch): (usize, usize),
    init: impl FnOnce(&mut [u8]) -> Result,
    solve: impl FnOnce(&mut [u8], &mut [u8]) -> Result,
) -> Result {
    let needed = kept.saturating_add(scratch);
    let split = |work: &mut [u8]| {
        Error::check_work(work, needed)?;
        let (basis, work) = work.split_at_mut(kept);
        // SAFETY: the caller's contract.
        if !arg::flag("warm", unsafe { value("warm", warm) }?)? {
            init(basis)?;
        }
        solve(basis, work).map_err(|error| if error.argument() == "basis" { error.renamed("warm") } else { error })
    };
    // SAFETY: the caller's contract.
    unsafe { with_work(work, lwork, || Ok(Workspace::exactly(needed)), split) }
}
