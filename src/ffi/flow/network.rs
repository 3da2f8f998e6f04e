//! Views of a flow problem.

use core::ptr;
use core::slice::from_raw_parts;

use crate::ffi::arguments as arg;
use crate::ffi::report::{answer, netstar_report};
use crate::flow::{Amount, Facts, Network};
use crate::graph::Base;
use crate::status::{Error, Fault, Report, Result};

/// A checked view of a flow problem in the caller's arrays, filled by `netstar_network_init_*` or
/// `netstar_network_init_piecewise_*`. It may be read, copied and shared by threads. After changing any of
/// the arrays, fill it again.
#[repr(C)]
pub struct netstar_network<T> {
    /// `supply[nodes]`.
    pub supply: *const T,
    /// `tail[arcs]`.
    pub tail: *const i32,
    /// `head[arcs]`.
    pub head: *const i32,
    /// `lower[arcs]`, or NULL.
    pub lower: *const T,
    /// `first[arcs + 1]`, or NULL if the costs are linear.
    pub first: *const i32,
    /// `upper[segments]`, or NULL.
    pub upper: *const T,
    /// `cost[segments]`.
    pub cost: *const T,
    /// The number of nodes.
    pub nodes: i32,
    /// The number of arcs.
    pub arcs: i32,
    /// The number of segments; with linear costs, that of the arcs.
    pub segments: i32,
    /// 1 if positive supplies are upper limits.
    pub surplus: i32,
    /// 0 or 1.
    pub base: i32,
    /// Private: marks the view as checked.
    pub tag: i32,
    /// Private: what the check learned, and room to grow.
    pub reserved: [i64; 10],
}

impl<T: Amount> netstar_network<T> {
    fn expected_tag(&self) -> i32 {
        let numbers = [self.supply, self.lower, self.upper, self.cost].map(|array| array.addr() as i32);
        let indices = [self.tail, self.head, self.first].map(|array| array.addr() as i32);
        let counts = [self.nodes, self.arcs, self.segments, self.surplus, self.base];
        arg::tag::<T>(numbers.into_iter().chain(indices).chain(counts))
    }

    fn set(&mut self, network: &Network<'_, T>) {
        const { assert!(size_of::<Facts>() <= size_of::<[i64; 10]>()) };
        (self.supply, self.cost) = (network.supply.as_ptr(), network.cost.as_ptr());
        (self.tail, self.head) = (network.tail.as_ptr(), network.head.as_ptr());
        [self.lower, self.upper] = [network.lower, network.upper].map(|array| array.map_or(ptr::null(), <[T]>::as_ptr));
        self.first = network.first.map_or(ptr::null(), <[i32]>::as_ptr);
        (self.nodes, self.arcs, self.segments) =
            (network.nodes() as i32, network.arcs() as i32, network.cost.len() as i32);
        (self.surplus, self.base) = (network.surplus.into(), network.base as i32);
        self.tag = self.expected_tag();
        self.reserved = [0; 10];
        // SAFETY: the facts fit, as asserted, and need no more alignment than `i64`.
        unsafe { self.reserved.as_mut_ptr().cast::<Facts>().write(network.facts) }
    }
}

/// The view behind a C argument, in constant time.
pub(in crate::ffi) unsafe fn view<'a, T: Amount>(network: *const netstar_network<T>) -> Result<Network<'a, T>> {
    // SAFETY: the tag shows that `set` stored a checked network, whose arrays the caller keeps.
    unsafe {
        let given = arg::reference("network", network)?;
        if given.tag != given.expected_tag() {
            return Err(Error::invalid("network", Fault::Unprepared));
        }
        let (arcs, segments) = (given.arcs as usize, given.segments as usize);
        Ok(Network {
            supply: from_raw_parts(given.supply, given.nodes as usize),
            tail: from_raw_parts(given.tail, arcs),
            head: from_raw_parts(given.head, arcs),
            lower: arg::optional_input("lower", given.lower, arcs)?,
            first: arg::optional_input("first", given.first, arcs + 1)?,
            upper: arg::optional_input("upper", given.upper, segments)?,
            cost: from_raw_parts(given.cost, segments),
            base: arg::base(given.base)?,
            surplus: given.surplus == 1,
            facts: given.reserved.as_ptr().cast::<Facts>().read(),
        })
    }
}

/// Checks a problem given as pointers. With piecewise costs, `segments` is their number and `first`.
pub(in crate::ffi) unsafe fn check<'a, T: Amount>(
    (nodes, arcs): (i32, i32),
    (supply, tail, head): (*const T, *const i32, *const i32),
    segments: Option<(i32, *const i32)>,
    (lower, upper, cost): (*const T, *const T, *const T),
    surplus: i32,
    base: Base,
) -> Result<Network<'a, T>> {
    let (nodes, arcs, surplus) =
        (arg::count("nodes", nodes)?, arg::count("arcs", arcs)?, arg::flag("surplus", surplus)?);
    Network::<T>::check_sizes(nodes, arcs)?;
    // SAFETY: the caller's contract.
    let network = unsafe {
        let (supply, lower) = (arg::input("supply", supply, nodes)?, arg::optional_input("lower", lower, arcs)?);
        let (tail, head) = (arg::input("tail", tail, arcs)?, arg::input("head", head, arcs)?);
        if let Some((segments, first)) = segments {
            let (segments, first) = (arg::count("segments", segments)?, arg::input("first", first, arcs + 1)?);
            let (upper, cost) = (arg::input("upper", upper, segments)?, arg::input("cost", cost, segments)?);
            Network::piecewise(supply, tail, head, lower, first, upper, cost, base)?
        } else {
            let (upper, cost) = (arg::optional_input("upper", upper, arcs)?, arg::input("cost", cost, arcs)?);
            Network::new(supply, tail, head, lower, upper, cost, base)?
        }
    };
    Ok(if surplus { network.with_surplus() } else { network })
}

unsafe fn prepare<T: Amount>(
    network: *mut netstar_network<T>,
    sizes: (i32, i32),
    nodes: (*const T, *const i32, *const i32),
    segments: Option<(i32, *const i32)>,
    arcs: (*const T, *const T, *const T),
    (surplus, base): (i32, i32),
) -> Result {
    // SAFETY: the caller's contract.
    unsafe {
        let network = arg::mutable("network", network)?;
        network.tag = 0;
        network.set(&check(sizes, nodes, segments, arcs, surplus, arg::base(base)?)?);
    }
    Ok(Report::DONE)
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// Checks a flow problem with linear costs in linear time, and makes a view of it. Nothing is copied.
        ///
        /// - `network` out: the view; unprepared after an error.
        /// - `nodes` in: the number of nodes.
        /// - `arcs` in: the number of arcs.
        /// - `supply` in[nodes], kept: flow out minus flow in; a demand is negative.
        /// - `tail` in[arcs], kept: the node that each arc leaves.
        /// - `head` in[arcs], kept: the node that each arc leads to.
        /// - `lower` in[arcs], optional, kept: the least flow on each arc; NULL means zero.
        /// - `upper` in[arcs], optional, kept: the most; `NETSTAR_INF_*`, or NULL for all, means no limit.
        /// - `cost` in[arcs], kept: the cost of a unit of flow.
        /// - `surplus` in: 1 lets a node with a positive supply send anything from zero to that much.
        /// - `base` in: 0 or 1.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_network_init_", stringify!($T)))]
        pub unsafe extern "C" fn init(
            network: *mut netstar_network<$T>,
            nodes: i32,
            arcs: i32,
            supply: *const $T,
            tail: *const i32,
            head: *const i32,
            lower: *const $T,
            upper: *const $T,
            cost: *const $T,
            surplus: i32,
            base: i32,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    prepare(network, (nodes, arcs), (supply, tail, head), None, (lower, upper, cost), (surplus, base))
                })
            }
        }

        /// The same with convex piecewise-linear costs. A fault in `upper` or `cost` is reported with the
        /// number of its arc.
        ///
        /// - `network` out: the view; unprepared after an error.
        /// - `nodes` in: the number of nodes.
        /// - `arcs` in: the number of arcs.
        /// - `segments` in: the number of segments of all arcs together.
        /// - `supply` in[nodes], kept: flow out minus flow in; a demand is negative.
        /// - `tail` in[arcs], kept: the node that each arc leaves.
        /// - `head` in[arcs], kept: the node that each arc leads to.
        /// - `lower` in[arcs], optional, kept: the least flow on each arc; NULL means zero.
        /// - `first` in[arcs + 1], kept: arc a has the segments `first[a]` up to `first[a + 1]`.
        /// - `upper` in[segments], kept: the flow at which each ends; an arc's last may be `NETSTAR_INF_*`.
        /// - `cost` in[segments], kept: the cost of a unit within each. An arc's first applies from zero.
        /// - `surplus` in: 1 lets a node with a positive supply send anything from zero to that much.
        /// - `base` in: 0 or 1.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_network_init_piecewise_", stringify!($T)))]
        pub unsafe extern "C" fn piecewise(
            network: *mut netstar_network<$T>,
            nodes: i32,
            arcs: i32,
            segments: i32,
            supply: *const $T,
            tail: *const i32,
            head: *const i32,
            lower: *const $T,
            first: *const i32,
            upper: *const $T,
            cost: *const $T,
            surplus: i32,
            base: i32,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let (segments, bounds) = (Some((segments, first)), (lower, upper, cost));
                    prepare(network, (nodes, arcs), (supply, tail, head), segments, bounds, (surplus, base))
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f64);
