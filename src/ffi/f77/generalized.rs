//! Generalized networks. The basis is kept at the start of `WORK`.

use core::ptr::null_mut;

use super::{answer, value, with_basis};
use crate::ffi::generalized::network::netstar_generalized_network_f64;
use crate::ffi::generalized::solve::solve_into;
use crate::generalized::{self, Options};
use crate::status::Method;

const NAMES: &[&str] = &[
    "nodes",
    "arcs",
    "supply",
    "tail",
    "head",
    "lower",
    "upper",
    "cost",
    "gain",
    "draw",
    "surplus",
    "warm",
    "flow",
    "potential",
    "ray",
    "objective",
    "work",
    "lwork",
];

/// `NETSTAR_F77_GENERALIZED_F64(NODES, ARCS, SUPPLY, TAIL, HEAD, LOWER, UPPER, COST, GAIN, DRAW, SURPLS,
/// WARM, FLOW, POT, RAY, OBJ, WORK, LWORK, INFO)`. `WARM = 1` starts from the basis that the last call
/// left in `WORK`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_f77_generalized_f64_(
    nodes: *const i32,
    arcs: *const i32,
    supply: *const f64,
    tail: *const i32,
    head: *const i32,
    lower: *const f64,
    upper: *const f64,
    cost: *const f64,
    gain: *const f64,
    draw: *const f64,
    surplus: *const i32,
    warm: *const i32,
    flow: *mut f64,
    potential: *mut f64,
    ray: *mut f64,
    objective: *mut f64,
    work: *mut i32,
    lwork: *const i32,
    info: *mut i32,
) {
    // SAFETY: the caller's contract.
    unsafe {
        answer(info, NAMES, || {
            let numbers = [value("nodes", nodes)?, value("arcs", arcs)?, value("surplus", surplus)?, 1];
            let network =
                netstar_generalized_network_f64::of(numbers, [tail, head], [supply, lower, upper, cost, gain, draw])
                    .check()?;
            let (nodes, arcs, outputs) =
                (network.nodes(), network.arcs(), [flow, potential, ray, objective, null_mut()]);
            with_basis(
                (warm, work, lwork),
                (generalized::minimum_basis_size(nodes, arcs), generalized::minimum_workspace(nodes, arcs)),
                |basis| generalized::init_basis(&network, basis),
                |basis, work| solve_into(Method::Auto, &network, outputs, Some(basis), &Options::default(), work),
            )
        })
    }
}
