//! The route index, which lasts in an INTEGER array `INDEX` of `LINDEX` entries.

use crate::ffi::arguments as arg;
use crate::ffi::f77::pairs::{Pairs, each_pair};
use crate::ffi::f77::{Star, answer, count, read_graph, value, with_work};
use crate::graph::Graph;
use crate::matrix::{Index, Options, Reading, Route};
use crate::number::Number;
use crate::status::{Error, Fault, Report, Result, Status};
use crate::work::Workspace;

const ORDER_NAMES: &[&str] = &["nodes", "first", "head", "length", "order", "work", "lwork"];
const INIT_NAMES: &[&str] = &["nodes", "first", "head", "length", "order", "index", "lindex", "work", "lwork"];
const CUSTOMIZE_NAMES: &[&str] = &["nodes", "first", "head", "length", "index", "lindex", "work", "lwork"];
const ROUTE_NAMES: &[&str] = &[
    "nodes",
    "first",
    "head",
    "length",
    "index",
    "lindex",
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

/// An array and its number of entries.
type Words = (*mut i32, *const i32);

unsafe fn index_size(lindex: *const i32) -> Result<usize> {
    // SAFETY: the caller's contract.
    Ok(unsafe { count("lindex", lindex) }?.saturating_mul(4))
}

fn is_cut_short(error: &Error) -> bool {
    error.status() == Status::WorkspaceTooSmall && error.argument() == "index"
}

/// One size serves every call but the ordering.
fn workspace<T: Number>(graph: &Graph<'_, T>) -> Result<Workspace> {
    Ok(Workspace::exactly(Index::<T>::workspace_for_routes(graph.nodes(), graph.arcs())))
}

unsafe fn dissect<T: Number>(star: Star<T>, order: *mut i32, (work, lwork): Words) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let graph = read_graph(star)?;
        let sizes = || Ok(Workspace::exactly(Index::<T>::minimum_order_workspace(graph.nodes(), graph.arcs())));
        with_work(work, lwork, sizes, |work| {
            Index::order(&graph, arg::output("order", order, graph.nodes())?, &Options::default(), work)
        })
    }
}

unsafe fn prepare<T: Number>(star: Star<T>, order: *const i32, (index, lindex): Words, (work, lwork): Words) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let graph = read_graph(star)?;
        let build = |work: &mut [u8]| {
            let order = arg::input("order", order, graph.nodes())?;
            let words =
                |bytes: usize| i32::try_from(bytes.div_ceil(4)).or(Err(Error::invalid("lindex", Fault::TooLarge)));
            if value("lindex", lindex)? == -1 {
                *arg::mutable("index", index)? = words(Index::size(&graph, order, work)?.size)?;
                return Ok(Report::DONE);
            }
            let size = index_size(lindex)?;
            match Index::unfilled(&graph, order, arg::buffer("index", index.cast(), size)?, work) {
                Ok(mut index) => index.customize(&graph, None, &Options::default(), work),
                Err(error) if is_cut_short(&error) => {
                    if size > 0 {
                        *index = words(error.needed().unwrap_or(usize::MAX))?;
                    }
                    Err(Error::invalid("lindex", Fault::WrongSize))
                }
                Err(error) => Err(error),
            }
        };
        with_work(work, lwork, || workspace(&graph), build)
    }
}

unsafe fn refill<T: Number>(star: Star<T>, (index, lindex): Words, (work, lwork): Words) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let graph = read_graph(star)?;
        let pass = |work: &mut [u8]| {
            let mut index = Index::from_bytes(arg::buffer("index", index.cast(), index_size(lindex)?)?);
            let outcome = index.customize(&graph, None, &Options::default(), work);
            outcome
                .map_err(|error| if is_cut_short(&error) { Error::invalid("lindex", Fault::WrongSize) } else { error })
        };
        with_work(work, lwork, || workspace(&graph), pass)
    }
}

unsafe fn find<T: Number>(
    (star, index, lindex): (Star<T>, *const i32, *const i32),
    pairs: Pairs<T>,
    (work, lwork): Words,
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let graph = read_graph(star)?;
        let routes = |work: &mut [u8]| {
            let index = Reading::open(arg::input("index", index.cast(), index_size(lindex)?)?, &graph)?;
            each_pair(pairs, graph.nodes(), |source, target, path| {
                let mut route = Route { path_nodes: path, ..Route::new() };
                index
                    .route(source, target, &mut route, &Options::default(), work)
                    .map(|report| (route.distance, report))
            })
        };
        with_work(work, lwork, || workspace(&graph), routes)
    }
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// `NETSTAR_F77_INDEX_ORDER_*(NODES, FIRST, HEAD, LENGTH, ORDER, WORK, LWORK, INFO)`: a
        /// nested-dissection order.
        #[unsafe(export_name = concat!("netstar_f77_index_order_", stringify!($T), "_"))]
        pub unsafe extern "C" fn order(
            nodes: *const i32,
            first: *const i32,
            head: *const i32,
            length: *const $T,
            order: *mut i32,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            // SAFETY: the caller's contract.
            unsafe { answer(info, ORDER_NAMES, || dissect((nodes, first, head, length), order, (work, lwork))) }
        }

        /// `NETSTAR_F77_INDEX_INIT_*(NODES, FIRST, HEAD, LENGTH, ORDER, INDEX, LINDEX, WORK, LWORK, INFO)`:
        /// builds the index. `LINDEX = -1` only asks for its size in `INDEX(1)`, which takes a whole `WORK`.
        #[unsafe(export_name = concat!("netstar_f77_index_init_", stringify!($T), "_"))]
        pub unsafe extern "C" fn init(
            nodes: *const i32,
            first: *const i32,
            head: *const i32,
            length: *const $T,
            order: *const i32,
            index: *mut i32,
            lindex: *const i32,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            let star = (nodes, first, head, length);
            // SAFETY: the caller's contract.
            unsafe { answer(info, INIT_NAMES, || prepare(star, order, (index, lindex), (work, lwork))) }
        }

        /// `NETSTAR_F77_INDEX_CUSTOMIZE_*(NODES, FIRST, HEAD, LENGTH, INDEX, LINDEX, WORK, LWORK, INFO)`: the
        /// numeric pass for new lengths.
        #[unsafe(export_name = concat!("netstar_f77_index_customize_", stringify!($T), "_"))]
        pub unsafe extern "C" fn customize(
            nodes: *const i32,
            first: *const i32,
            head: *const i32,
            length: *const $T,
            index: *mut i32,
            lindex: *const i32,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            let star = (nodes, first, head, length);
            // SAFETY: the caller's contract.
            unsafe { answer(info, CUSTOMIZE_NAMES, || refill(star, (index, lindex), (work, lwork))) }
        }

        /// `NETSTAR_F77_INDEX_ROUTE_*(NODES, FIRST, HEAD, LENGTH, INDEX, LINDEX, PAIRS, SOURCE, TARGET, DIST,
        /// PATH, LDPATH, NPATH, WORK, LWORK, INFO)`: shortest routes between `PAIRS` pairs of nodes, for one
        /// check of the star. Route K has `NPATH(K)` nodes, listed in `PATH(1,K)` onwards; with `LDPATH = 0`
        /// no path is found and `NPATH` is 0. `INFO` is the status of the first pair that has no answer.
        #[unsafe(export_name = concat!("netstar_f77_index_route_", stringify!($T), "_"))]
        pub unsafe extern "C" fn routes(
            nodes: *const i32,
            first: *const i32,
            head: *const i32,
            length: *const $T,
            index: *const i32,
            lindex: *const i32,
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
            let index = ((nodes, first, head, length), index, lindex);
            // SAFETY: the caller's contract.
            unsafe {
                answer(info, ROUTE_NAMES, || {
                    find(index, ((pairs, source, target, distance), (path_nodes, path_size, path_count)), (work, lwork))
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
