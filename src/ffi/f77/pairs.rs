//! A list of routes to find, as the route search and the index both take it.

use super::count;
use crate::ffi::arguments as arg;
use crate::graph::Base;
use crate::number::Number;
use crate::status::{Fault, Report, Result, Status};

/// The arguments `PAIRS, SOURCE, TARGET, DIST` and `PATH, LDPATH, NPATH`.
pub(super) type Pairs<T> = ((*const i32, *const i32, *const i32, *mut T), (*mut i32, *const i32, *mut i32));

/// Has `route` answer each pair with its distance and its report, and gives the outcome of the first
/// pair that has no answer.
pub(super) unsafe fn each_pair<T: Number>(
    ((pairs, sources, targets, distances), (paths, path_size, path_counts)): Pairs<T>,
    nodes: usize,
    mut route: impl FnMut(i32, i32, Option<&mut [i32]>) -> Result<(T, Report)>,
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let (pairs, size) = (count("pairs", pairs)?, count("path_size", path_size)?);
        let (sources, targets) = (arg::input("source", sources, pairs)?, arg::input("target", targets, pairs)?);
        let (distances, counts) =
            (arg::output("distance", distances, pairs)?, arg::output("path_count", path_counts, pairs)?);
        let mut paths = arg::output("path_nodes", paths, pairs.saturating_mul(size))?.chunks_mut(size.max(1));
        Base::One.check_all("source", Fault::NotANode, sources, nodes)?;
        Base::One.check_all("target", Fault::NotANode, targets, nodes)?;
        let mut outcome = Ok(Report::DONE);
        distances.fill(T::INF);
        counts.fill(0);
        for pair in 0..pairs {
            match route(sources[pair], targets[pair], paths.next()) {
                Ok((distance, report)) => {
                    (distances[pair], counts[pair]) = (distance, if size > 0 { report.count as i32 + 1 } else { 0 });
                }
                Err(error) if error.status() == Status::WorkspaceTooSmall => return Err(error),
                Err(error) => {
                    counts[pair] = error.needed().unwrap_or(0) as i32;
                    outcome = outcome.and(Err(error));
                }
            }
        }
        outcome
    }
}
