//! Routes from one node to another.

use super::{answer, count, value, with_work};
use crate::ffi::arguments as arg;
use crate::ffi::graph::check;
use crate::graph::Base;
use crate::number::Number;
use crate::route::{self, Options, Output, Query};
use crate::status::{Error, Fault, Method, Report, Result};

const NAMES: &[&str] = &[
    "nodes",
    "first",
    "head",
    "length",
    "backward",
    "backward.head",
    "backward.length",
    "pairs",
    "source",
    "target",
    "distance",
    "path_nodes",
    "path_size",
    "path_count",
    "work",
    "lwork",
];

type Star<T> = (*const i32, *const i32, *const T);

fn blame_backward(error: Error) -> Error {
    error.renamed(match error.argument() {
        "head" => "backward.head",
        "length" => "backward.length",
        _ => "backward",
    })
}

unsafe fn find<T: Number>(
    (nodes, forward, backward): (*const i32, Star<T>, Star<T>),
    (pairs, sources, targets, distances): (*const i32, *const i32, *const i32, *mut T),
    (paths, path_size, path_counts): (*mut i32, *const i32, *mut i32),
    (work, lwork): (*mut i32, *const i32),
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let nodes = value("nodes", nodes)?;
        let forward = check(nodes, forward.0, forward.1, forward.2, Base::One)?;
        let backward = check(nodes, backward.0, backward.1, backward.2, Base::One).map_err(blame_backward)?;
        with_work(
            work,
            lwork,
            || route::query_size(Method::Auto, &forward),
            |work| {
                let (pairs, size) = (count("pairs", pairs)?, count("path_size", path_size)?);
                let (sources, targets) = (arg::input("source", sources, pairs)?, arg::input("target", targets, pairs)?);
                let (distances, counts) =
                    (arg::output("distance", distances, pairs)?, arg::output("path_count", path_counts, pairs)?);
                let mut paths = arg::output("path_nodes", paths, pairs.saturating_mul(size))?.chunks_mut(size.max(1));
                Base::One.check_all("source", Fault::NotANode, sources, forward.nodes())?;
                Base::One.check_all("target", Fault::NotANode, targets, forward.nodes())?;
                let mut query = Query::new(&forward, Some(&backward), work)?;
                let mut outcome = Ok(Report::DONE);
                distances.fill(T::INF);
                counts.fill(0);
                for pair in 0..pairs {
                    let mut output = Output { path_nodes: paths.next(), ..Output::new() };
                    let options = Options::default();
                    match route::solve(
                        &forward,
                        &backward,
                        sources[pair],
                        targets[pair],
                        &mut output,
                        &options,
                        &mut query,
                    ) {
                        Ok(report) => (distances[pair], counts[pair]) = (output.distance, report.count as i32 + 1),
                        Err(error) => {
                            counts[pair] = error.needed().unwrap_or(0) as i32;
                            outcome = outcome.and(Err(error));
                        }
                    }
                }
                outcome
            },
        )
    }
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// `NETSTAR_F77_ROUTE_*(NODES, FIRST, HEAD, LENGTH, BFIRST, BHEAD, BLEN, PAIRS, SOURCE, TARGET, DIST,
        /// PATH, LDPATH, NPATH, WORK, LWORK, INFO)`: shortest routes between `PAIRS` pairs of nodes, for
        /// one check of the two stars. Route K has `NPATH(K)` nodes, listed in `PATH(1,K)` onwards unless
        /// `LDPATH` is 0. `INFO` is the status of the first pair that has no answer.
        #[unsafe(export_name = concat!("netstar_f77_route_", stringify!($T), "_"))]
        pub unsafe extern "C" fn routes(
            nodes: *const i32,
            first: *const i32,
            head: *const i32,
            length: *const $T,
            backward_first: *const i32,
            backward_head: *const i32,
            backward_length: *const $T,
            pairs: *const i32,
            source: *const i32,
            target: *const i32,
            distance: *mut $T,
            path_nodes: *mut i32,
            path_size: *const i32,
            path_count: *mut i32,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            let stars = (nodes, (first, head, length), (backward_first, backward_head, backward_length));
            // SAFETY: the caller's contract.
            unsafe {
                answer(info, NAMES, || {
                    find(stars, (pairs, source, target, distance), (path_nodes, path_size, path_count), (work, lwork))
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
