//! The solver and its workspace.

use core::ffi::c_void;
use core::ptr::null_mut;

use super::network::{netstar_multiflow_network_f64, view};
use crate::ffi::arguments as arg;
use crate::ffi::control::netstar_control;
use crate::ffi::report::{answer, netstar_report};
use crate::multiflow::{self, Network, Options, Output};
use crate::status::{Result, Status};

/// Options of a multicommodity flow. All zero, or NULL in its place, solves to the end.
#[repr(C)]
pub struct netstar_multiflow_options {
    /// When to stop early; a step is a pivot or one subproblem.
    pub control: netstar_control,
    /// out[nodes], optional: after `NETSTAR_UNBOUNDED`, the `report.count` arcs of a cycle of commodity `report.element`.
    pub cycle: *mut i32,
    /// Accepts a flow, as `NETSTAR_FEASIBLE`, that is above its bound by at most this share of its cost.
    /// Zero means the optimum, or 0.005 for `resource`; `partition` always goes on to the optimum.
    pub gap: f64,
    /// Must be zero.
    pub reserved: [i64; 8],
}

/// The output arguments, of which all but `arc_flow` may be NULL.
pub(in crate::ffi) struct Outputs {
    pub arc_flow: *mut f64,
    pub flow: *mut f64,
    pub price: *mut f64,
    pub potential: *mut f64,
    pub cycle: *mut i32,
    pub objective: *mut f64,
    pub lower_bound: *mut f64,
}

impl Outputs {
    /// Gives the arrays to `solve`, and stores its two numbers.
    pub unsafe fn fill(&self, network: &Network<'_>, solve: impl FnOnce(&mut Output<'_>) -> Result) -> Result {
        let (nodes, arcs, commodities) = (network.nodes(), network.arcs(), network.commodities());
        // SAFETY: the caller's contract.
        unsafe {
            let mut output = Output::new(arg::output("arc_flow", self.arc_flow, arcs)?);
            output.flow = arg::optional_output("flow", self.flow, commodities.saturating_mul(arcs))?;
            output.price = arg::optional_output("price", self.price, arcs)?;
            output.potential = arg::optional_output("potential", self.potential, commodities.saturating_mul(nodes))?;
            output.cycle = arg::optional_output("cycle", self.cycle, nodes)?;
            let outcome = solve(&mut output);
            if !outcome.is_err_and(|error| error.status() == Status::InvalidArgument) {
                arg::store(self.objective, output.objective);
                arg::store(self.lower_bound, output.lower_bound);
            }
            outcome
        }
    }
}

unsafe fn run(
    network: *const netstar_multiflow_network_f64,
    outputs: &mut Outputs,
    options: *const netstar_multiflow_options,
    (work, work_size): (*mut c_void, usize),
    solve: impl FnOnce(&Network<'_>, &mut Output<'_>, &Options<'_>, &mut [u8]) -> Result,
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let (network, mut chosen) = (view(network), Options::default());
        // Borrowed in place: a copy would stay on the stack for the whole solve.
        let network = network.as_ref().map_err(|error| *error)?;
        if let Some(options) = arg::optional("options", options)? {
            arg::reserved("options", &options.reserved)?;
            (chosen.control, chosen.gap, outputs.cycle) = (options.control.checked()?, options.gap, options.cycle);
        }
        let work = arg::buffer("work", work, work_size)?;
        outputs.fill(network, |output| solve(network, output, &chosen, work))
    }
}

/// A multicommodity flow of least cost. A refused argument leaves the outputs untouched; otherwise
/// arrays that a status does not define hold zero, or none. If the workspace proves too small during the
/// run, `report.needed` is the size to try next.
///
/// - `network` in: the problem.
/// - `arc_flow` out[arcs]: the sum of the commodities' flows, without their weights.
/// - `flow` out[commodities * arcs], optional: the flows of one commodity after another.
/// - `price` out[arcs], optional: what a unit of each capacity is worth; if infeasible, the proof.
/// - `potential` out[commodities * nodes], optional: the rest of the proof, for the checkers.
/// - `objective` out, optional: the cost of the flow; `NETSTAR_INF_F64` if there is no solution.
/// - `lower_bound` out, optional: no feasible flow costs less; minus infinity if there is no solution.
/// - `options` in, optional: when to stop, and where the proof of unboundedness goes.
/// - `work` out[work_size]: scratch.
/// - `work_size` in: bytes in `work`.
/// - `report` out, optional: `steps` counts pivots and subproblems.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_multiflow_f64(
    network: *const netstar_multiflow_network_f64,
    arc_flow: *mut f64,
    flow: *mut f64,
    price: *mut f64,
    potential: *mut f64,
    objective: *mut f64,
    lower_bound: *mut f64,
    options: *const netstar_multiflow_options,
    work: *mut c_void,
    work_size: usize,
    report: *mut netstar_report,
) -> i32 {
    let outputs = &mut Outputs { arc_flow, flow, price, potential, cycle: null_mut(), objective, lower_bound };
    // SAFETY: the caller's contract.
    unsafe { answer(report, || run(network, outputs, options, (work, work_size), multiflow::solve)) }
}

/// `netstar_multiflow_f64` by a named method.
///
/// - `method` in: `NETSTAR_METHOD_AUTO`, `_PARTITION`, `_PRICE` or `_RESOURCE`.
/// - `network` in: the problem.
/// - `arc_flow` out[arcs]: the sum of the commodities' flows, without their weights.
/// - `flow` out[commodities * arcs], optional: the flows of one commodity after another.
/// - `price` out[arcs], optional: what a unit of each capacity is worth; if infeasible, the proof.
/// - `potential` out[commodities * nodes], optional: the rest of the proof, for the checkers.
/// - `objective` out, optional: the cost of the flow; `NETSTAR_INF_F64` if there is no solution.
/// - `lower_bound` out, optional: no feasible flow costs less; minus infinity if there is no solution.
/// - `options` in, optional: when to stop, and where the proof of unboundedness goes.
/// - `work` out[work_size]: scratch.
/// - `work_size` in: bytes in `work`.
/// - `report` out, optional: `steps` counts pivots and subproblems.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_multiflow_method_f64(
    method: i32,
    network: *const netstar_multiflow_network_f64,
    arc_flow: *mut f64,
    flow: *mut f64,
    price: *mut f64,
    potential: *mut f64,
    objective: *mut f64,
    lower_bound: *mut f64,
    options: *const netstar_multiflow_options,
    work: *mut c_void,
    work_size: usize,
    report: *mut netstar_report,
) -> i32 {
    let outputs = &mut Outputs { arc_flow, flow, price, potential, cycle: null_mut(), objective, lower_bound };
    // SAFETY: the caller's contract.
    unsafe {
        answer(report, || {
            run(network, outputs, options, (work, work_size), |network, output, options, work| {
                multiflow::solve_with(arg::method(method)?, network, output, options, work)
            })
        })
    }
}

/// The workspace of a method. The minimum lets 64 capacities bind, and the preferred size up to 1,448.
/// Both serve the checkers.
///
/// - `method` in: as for `netstar_multiflow_method_f64`.
/// - `network` in: the problem, with its commodities.
/// - `minimum` out, optional: bytes with which a run starts.
/// - `preferred` out, optional: bytes with which it is fastest, and seldom asks for more.
/// - `report` out, optional: the outcome.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_multiflow_workspace_f64(
    method: i32,
    network: *const netstar_multiflow_network_f64,
    minimum: *mut usize,
    preferred: *mut usize,
    report: *mut netstar_report,
) -> i32 {
    // SAFETY: the caller's contract.
    unsafe {
        answer(report, || {
            arg::store_sizes(multiflow::workspace(arg::method(method)?, &view(network)?)?, minimum, preferred)
        })
    }
}
