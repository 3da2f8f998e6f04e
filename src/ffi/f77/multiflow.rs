//! Multicommodity flow.

use core::ptr::null_mut;

use super::{answer, value, with_work};
use crate::ffi::arguments as arg;
use crate::ffi::multiflow::network::{check_arcs, check_demands, check_supplies};
use crate::ffi::multiflow::solve::Outputs;
use crate::graph::Base;
use crate::multiflow::{self, Network, Options};
use crate::status::{Error, Fault, Result};

#[rustfmt::skip]
const DEMAND_NAMES: &[&str] = &[
    "method", "nodes", "arcs", "commodities", "tail", "head", "cost", "capacity", "origin", "destination", "demand",
    "weight", "arc_flow", "price", "objective", "lower_bound", "work", "lwork",
];
#[rustfmt::skip]
const SUPPLY_NAMES: &[&str] = &[
    "method", "nodes", "arcs", "commodities", "tail", "head", "capacity", "supply", "own_cost", "lower", "upper",
    "weight", "arc_flow", "flow", "price", "objective", "lower_bound", "work", "lwork",
];

unsafe fn solve(
    method: *const i32,
    network: &Network<'_>,
    outputs: &Outputs,
    work: *mut i32,
    lwork: *const i32,
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let method = arg::method(value("method", method)?)?;
        with_work(
            work,
            lwork,
            || multiflow::workspace(method, network),
            |work| {
                outputs
                    .fill(network, |output| multiflow::solve_with(method, network, output, &Options::default(), work))
            },
        )
    }
}

/// `NETSTAR_F77_MULTIFLOW_F64(METHOD, NODES, ARCS, NCOMM, TAIL, HEAD, COST, CAP, ORIGIN, DEST, DEMAND,
/// WEIGHT, TOTAL, PRICE, OBJ, BOUND, WORK, LWORK, INFO)`: origin-destination demands, and totals per arc.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_f77_multiflow_f64_(
    method: *const i32,
    nodes: *const i32,
    arcs: *const i32,
    commodities: *const i32,
    tail: *const i32,
    head: *const i32,
    cost: *const f64,
    capacity: *const f64,
    origin: *const i32,
    destination: *const i32,
    demand: *const f64,
    weight: *const f64,
    arc_flow: *mut f64,
    price: *mut f64,
    objective: *mut f64,
    lower_bound: *mut f64,
    work: *mut i32,
    lwork: *const i32,
    info: *mut i32,
) {
    let (flow, potential, cycle) = (null_mut(), null_mut(), null_mut());
    // SAFETY: the caller's contract.
    unsafe {
        answer(info, DEMAND_NAMES, || {
            let sizes = (value("nodes", nodes)?, value("arcs", arcs)?);
            let network = check_arcs(sizes, (tail, head, cost, capacity), Base::One)?;
            let network =
                check_demands(network, value("commodities", commodities)?, (origin, destination, demand), weight)?;
            solve(
                method,
                &network,
                &Outputs { arc_flow, flow, price, potential, cycle, objective, lower_bound },
                work,
                lwork,
            )
        })
    }
}

/// `NETSTAR_F77_MULTIFLOW_SUPPLIES_F64(METHOD, NODES, ARCS, NCOMM, TAIL, HEAD, CAP, SUPPLY, COST, LOWER,
/// UPPER, WEIGHT, TOTAL, FLOW, PRICE, OBJ, BOUND, WORK, LWORK, INFO)`: `SUPPLY` is `(NODES, NCOMM)`, and
/// `COST`, `LOWER`, `UPPER` and `FLOW` are `(ARCS, NCOMM)`. `NCOMM` is at least 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_f77_multiflow_supplies_f64_(
    method: *const i32,
    nodes: *const i32,
    arcs: *const i32,
    commodities: *const i32,
    tail: *const i32,
    head: *const i32,
    capacity: *const f64,
    supply: *const f64,
    cost: *const f64,
    lower: *const f64,
    upper: *const f64,
    weight: *const f64,
    arc_flow: *mut f64,
    flow: *mut f64,
    price: *mut f64,
    objective: *mut f64,
    lower_bound: *mut f64,
    work: *mut i32,
    lwork: *const i32,
    info: *mut i32,
) {
    let (potential, cycle) = (null_mut(), null_mut());
    // SAFETY: the caller's contract.
    unsafe {
        answer(info, SUPPLY_NAMES, || {
            let (sizes, commodities) =
                ((value("nodes", nodes)?, value("arcs", arcs)?), value("commodities", commodities)?);
            if commodities < 1 {
                return Err(Error::invalid("commodities", Fault::NotPositive).found(commodities));
            }
            // The first commodity's costs stand in for the network's, which none pays.
            let network = check_arcs(sizes, (tail, head, cost, capacity), Base::One)
                .map_err(|error| if error.argument() == "cost" { error.renamed("own_cost") } else { error })?;
            let network = check_supplies(network, commodities, [supply, cost, lower, upper], weight)?;
            solve(
                method,
                &network,
                &Outputs { arc_flow, flow, price, potential, cycle, objective, lower_bound },
                work,
                lwork,
            )
        })
    }
}
