//! Minimum-cost flow. The basis is kept at the start of `WORK`.

use core::ptr::null_mut;

use super::{answer, count, value, with_basis};
use crate::ffi::arguments as arg;
use crate::ffi::flow::network::check;
use crate::ffi::flow::solve::{Outputs, solve_into};
use crate::flow::{self, Amount, Network, Options};
use crate::graph::Base;
use crate::status::{Method, Result};

const NAMES: &[&str] = &[
    "nodes",
    "arcs",
    "supply",
    "tail",
    "head",
    "lower",
    "upper",
    "cost",
    "surplus",
    "warm",
    "flow",
    "potential",
    "objective",
    "blocking_nodes",
    "cycle",
    "count",
    "work",
    "lwork",
];
const PIECEWISE_NAMES: &[&str] = &[
    "nodes",
    "arcs",
    "supply",
    "tail",
    "head",
    "lower",
    "first",
    "upper of arc",
    "cost of arc",
    "surplus",
    "warm",
    "flow",
    "potential",
    "objective",
    "blocking_nodes",
    "cycle",
    "count",
    "work",
    "lwork",
];

unsafe fn read<'a, T: Amount>(
    (nodes, arcs): (*const i32, *const i32),
    ends: (*const T, *const i32, *const i32),
    first: Option<*const i32>,
    bounds: (*const T, *const T, *const T),
    surplus: *const i32,
) -> Result<Network<'a, T>> {
    // SAFETY: the caller's contract; `first` is known to ascend before its end is trusted.
    unsafe {
        let (arcs, mut segments) = (count("arcs", arcs)?, None);
        if let Some(pointer) = first {
            let first = arg::input("first", pointer, arcs + 1)?;
            let count = Base::One.position(first[arcs]);
            Base::One.check_first("first", first, count)?;
            segments = Some((count as i32, pointer));
        }
        check((value("nodes", nodes)?, arcs as i32), ends, segments, bounds, value("surplus", surplus)?, Base::One)
    }
}

unsafe fn run<T: Amount>(
    network: &Network<'_, T>,
    warm: *const i32,
    outputs: Outputs<T>,
    (proofs, count): ([*mut i32; 2], *mut i32),
    (work, lwork): (*mut i32, *const i32),
) -> Result {
    let kept = flow::minimum_basis_size::<T>(network.nodes(), network.arcs(), network.is_piecewise());
    let scratch = flow::workspace(Method::Auto, network)?.minimum;
    // SAFETY: the caller's contract.
    unsafe {
        let solve = |basis: &mut [u8], work: &mut [u8]| {
            let outcome = solve_into(Method::Auto, network, outputs, proofs, Some(basis), &Options::default(), work);
            arg::store(count, outcome.unwrap_or_else(|error| error.report()).count as i32);
            outcome
        };
        with_basis((warm, work, lwork), (kept, scratch), |basis| flow::init_basis(network, basis), solve)
    }
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// `NETSTAR_F77_FLOW_*(NODES, ARCS, SUPPLY, TAIL, HEAD, LOWER, UPPER, COST, SURPLS, WARM, FLOW, POT, OBJ,
        /// BLOCK, CYCLE, COUNT, WORK, LWORK, INFO)`. `WARM = 1` starts from the basis that the last call left in
        /// `WORK`.
        #[unsafe(export_name = concat!("netstar_f77_flow_", stringify!($T), "_"))]
        pub unsafe extern "C" fn linear(
            nodes: *const i32,
            arcs: *const i32,
            supply: *const $T,
            tail: *const i32,
            head: *const i32,
            lower: *const $T,
            upper: *const $T,
            cost: *const $T,
            surplus: *const i32,
            warm: *const i32,
            flow: *mut $T,
            potential: *mut $Total,
            objective: *mut $Total,
            blocking_nodes: *mut i32,
            cycle: *mut i32,
            count: *mut i32,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            // SAFETY: the caller's contract.
            unsafe {
                answer(info, NAMES, || {
                    let (ends, bounds) = ((supply, tail, head), (lower, upper, cost));
                    let network = read((nodes, arcs), ends, None, bounds, surplus)?;
                    let outputs = Outputs { flow, potential, objective, shortfall: null_mut() };
                    run(&network, warm, outputs, ([blocking_nodes, cycle], count), (work, lwork))
                })
            }
        }

        /// `NETSTAR_F77_FLOW_PIECEWISE_*`: the same with `FIRST` before `UPPER` and `COST`, which then have an
        /// entry per segment.
        #[unsafe(export_name = concat!("netstar_f77_flow_piecewise_", stringify!($T), "_"))]
        pub unsafe extern "C" fn piecewise(
            nodes: *const i32,
            arcs: *const i32,
            supply: *const $T,
            tail: *const i32,
            head: *const i32,
            lower: *const $T,
            first: *const i32,
            upper: *const $T,
            cost: *const $T,
            surplus: *const i32,
            warm: *const i32,
            flow: *mut $T,
            potential: *mut $Total,
            objective: *mut $Total,
            blocking_nodes: *mut i32,
            cycle: *mut i32,
            count: *mut i32,
            work: *mut i32,
            lwork: *const i32,
            info: *mut i32,
        ) {
            // SAFETY: the caller's contract.
            unsafe {
                answer(info, PIECEWISE_NAMES, || {
                    let (ends, bounds) = ((supply, tail, head), (lower, upper, cost));
                    let network = read((nodes, arcs), ends, Some(first), bounds, surplus)?;
                    let outputs = Outputs { flow, potential, objective, shortfall: null_mut() };
                    run(&network, warm, outputs, ([blocking_nodes, cycle], count), (work, lwork))
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f64);
