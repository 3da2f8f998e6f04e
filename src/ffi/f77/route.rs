//! Routes from one node to another.

use super::pairs::{Pairs, each_pair};
use super::{answer, value, with_work};
use crate::ffi::graph::check;
use crate::graph::Base;
use crate::number::Number;
use crate::route::{self, Options, Output, Query};
use crate::status::{Error, Method, Result};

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
    pairs: Pairs<T>,
    (work, lwork): (*mut i32, *const i32),
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let nodes = value("nodes", nodes)?;
        let forward = check(nodes, forward.0, forward.1, forward.2, Base::One)?;
        let backward = check(nodes, backward.0, backward.1, backward.2, Base::One).map_err(blame_backward)?;
        let routes = |work: &mut [u8]| {
            let mut query = Query::new(&forward, Some(&backward), work)?;
            each_pair(pairs, forward.nodes(), |source, target, path_nodes| {
                let mut output = Output { path_nodes, ..Output::new() };
                route::solve(&forward, &backward, source, target, &mut output, &Options::default(), &mut query)
                    .map(|report| (output.distance, report))
            })
        };
        with_work(work, lwork, || route::query_size(Method::Auto, &forward), routes)
    }
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// `NETSTAR_F77_ROUTE_*(NODES, FIRST, HEAD, LENGTH, BFIRST, BHEAD, BLEN, PAIRS, SOURCE, TARGET, DIST,
        /// PATH, LDPATH, NPATH, WORK, LWORK, INFO)`: shortest routes between `PAIRS` pairs of nodes, for
        /// one check of the two stars. Route K has `NPATH(K)` nodes, listed in `PATH(1,K)` onwards; with
        /// `LDPATH = 0` there are no paths and `NPATH` is 0. `INFO` is the status of the first pair that has no answer.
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
                    find(stars, ((pairs, source, target, distance), (path_nodes, path_size, path_count)), (work, lwork))
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
