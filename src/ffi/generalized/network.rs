//! The view of a generalized network.

use crate::ffi::arguments as arg;
use crate::ffi::report::{answer, netstar_report};
use crate::generalized::Network;
use crate::status::{Error, Fault, Report, Result};

/// A checked view of a generalized network in the caller's arrays, filled by
/// `netstar_generalized_network_init_f64`. After changing any of the arrays, fill it again.
#[repr(C)]
pub struct netstar_generalized_network_f64 {
    /// `supply[nodes]`.
    pub supply: *const f64,
    /// `tail[arcs]`.
    pub tail: *const i32,
    /// `head[arcs]`.
    pub head: *const i32,
    /// `lower[arcs]`, or NULL.
    pub lower: *const f64,
    /// `upper[arcs]`, or NULL.
    pub upper: *const f64,
    /// `cost[arcs]`.
    pub cost: *const f64,
    /// `gain[arcs]`.
    pub gain: *const f64,
    /// `draw[arcs]`, or NULL.
    pub draw: *const f64,
    /// The number of nodes.
    pub nodes: i32,
    /// The number of arcs.
    pub arcs: i32,
    /// 1 if positive supplies are upper limits.
    pub surplus: i32,
    /// 0 or 1.
    pub base: i32,
    /// Private: marks the view as checked.
    pub tag: i32,
    /// Private: room to grow.
    pub reserved: [i64; 10],
}

impl netstar_generalized_network_f64 {
    /// A view that is not yet checked.
    pub(in crate::ffi) fn of(
        [nodes, arcs, surplus, base]: [i32; 4],
        [tail, head]: [*const i32; 2],
        [supply, lower, upper, cost, gain, draw]: [*const f64; 6],
    ) -> Self {
        Self {
            supply,
            tail,
            head,
            lower,
            upper,
            cost,
            gain,
            draw,
            nodes,
            arcs,
            surplus,
            base,
            tag: 0,
            reserved: [0; 10],
        }
    }

    fn expected_tag(&self) -> i32 {
        let numbers = [self.supply, self.lower, self.upper, self.cost, self.gain, self.draw].map(<*const f64>::addr);
        let addresses = numbers.into_iter().chain([self.tail.addr(), self.head.addr()]).map(|address| address as i32);
        arg::tag::<f64>(addresses.chain([self.nodes, self.arcs, self.surplus, self.base]))
    }

    /// The arrays as they are, checked or not.
    unsafe fn borrow<'a>(&self) -> Result<Network<'a>> {
        let (nodes, arcs) = (arg::count("nodes", self.nodes)?, arg::count("arcs", self.arcs)?);
        // SAFETY: the caller's contract.
        unsafe {
            Ok(Network {
                supply: arg::input("supply", self.supply, nodes)?,
                tail: arg::input("tail", self.tail, arcs)?,
                head: arg::input("head", self.head, arcs)?,
                lower: arg::optional_input("lower", self.lower, arcs)?,
                upper: arg::optional_input("upper", self.upper, arcs)?,
                cost: arg::input("cost", self.cost, arcs)?,
                gain: arg::input("gain", self.gain, arcs)?,
                draw: arg::optional_input("draw", self.draw, arcs)?,
                surplus: arg::flag("surplus", self.surplus)?,
                base: arg::base(self.base)?,
            })
        }
    }

    pub(in crate::ffi) unsafe fn check<'a>(&self) -> Result<Network<'a>> {
        // SAFETY: the caller's contract.
        let given = unsafe { self.borrow() }?;
        let Network { supply, tail, head, lower, upper, cost, gain, base, .. } = given;
        let network = Network::new(supply, tail, head, lower, upper, cost, gain, base)?;
        given.draw.map_or(Ok(network), |draw| network.with_draw(draw)).map(|_| given)
    }
}

/// The view behind a C argument, in constant time.
pub(super) unsafe fn view<'a>(network: *const netstar_generalized_network_f64) -> Result<Network<'a>> {
    // SAFETY: the caller's contract.
    unsafe {
        let given = arg::reference("network", network)?;
        if given.tag == given.expected_tag() {
            given.borrow()
        } else {
            Err(Error::invalid("network", Fault::Unprepared))
        }
    }
}

/// Checks a generalized network in linear time, and makes a view of it. At each node, `draw * flow`
/// over the arcs out, less `gain * flow` over the arcs in, is the supply.
///
/// - `network` out: the view; unprepared after an error.
/// - `nodes` in: the number of nodes.
/// - `arcs` in: the number of arcs.
/// - `supply` in[nodes], kept: a demand is negative.
/// - `tail` in[arcs], kept: the node that each arc leaves, or none (`base - 1`).
/// - `head` in[arcs], kept: the node that each arc leads to, or none.
/// - `lower` in[arcs], optional, kept: the least flow on each arc; NULL means zero.
/// - `upper` in[arcs], optional, kept: the most; `NETSTAR_INF_F64`, or NULL for all, means no limit.
/// - `cost` in[arcs], kept: the cost of a unit of flow.
/// - `gain` in[arcs], kept: what a unit brings to the head, of either sign.
/// - `draw` in[arcs], optional, kept: what a unit takes from the tail, of either sign; NULL means 1.
/// - `surplus` in: 1 lets a node with a positive supply send anything from zero to that much.
/// - `base` in: 0 or 1.
/// - `report` out, optional: the outcome.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_generalized_network_init_f64(
    network: *mut netstar_generalized_network_f64,
    nodes: i32,
    arcs: i32,
    supply: *const f64,
    tail: *const i32,
    head: *const i32,
    lower: *const f64,
    upper: *const f64,
    cost: *const f64,
    gain: *const f64,
    draw: *const f64,
    surplus: i32,
    base: i32,
    report: *mut netstar_report,
) -> i32 {
    // SAFETY: the caller's contract.
    unsafe {
        answer(report, || {
            let network = arg::mutable("network", network)?;
            *network = netstar_generalized_network_f64::of(
                [nodes, arcs, surplus, base],
                [tail, head],
                [supply, lower, upper, cost, gain, draw],
            );
            network.check()?;
            network.tag = network.expected_tag();
            Ok(Report::DONE)
        })
    }
}
