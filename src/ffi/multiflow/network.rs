//! Views of a multicommodity problem.

use core::ptr;

use crate::ffi::arguments as arg;
use crate::ffi::report::{answer, netstar_report};
use crate::graph::Base;
use crate::multiflow::{Facts, Goods, Network, Supplies};
use crate::status::{Error, Fault, Report, Result};

/// A checked view of a multicommodity problem in the caller's arrays: `netstar_multiflow_network_init_f64`
/// gives it arcs, and one of the two `set` calls commodities. It may be read, copied and shared by
/// threads. After changing any of the arrays, make both calls again.
#[repr(C)]
pub struct netstar_multiflow_network_f64 {
    /// `tail[arcs]`.
    pub tail: *const i32,
    /// `head[arcs]`.
    pub head: *const i32,
    /// `cost[arcs]`.
    pub cost: *const f64,
    /// `capacity[arcs]`, or NULL.
    pub capacity: *const f64,
    /// `origin[commodities]`, or NULL if the commodities are supplies.
    pub origin: *const i32,
    /// `destination[commodities]`, or NULL likewise.
    pub destination: *const i32,
    /// `demand[commodities]`, or NULL likewise.
    pub demand: *const f64,
    /// `supply[commodities * nodes]`, or NULL if the commodities are demands.
    pub supply: *const f64,
    /// `own_cost[commodities * arcs]`, or NULL.
    pub own_cost: *const f64,
    /// `lower[commodities * arcs]`, or NULL.
    pub lower: *const f64,
    /// `upper[commodities * arcs]`, or NULL.
    pub upper: *const f64,
    /// `weight[commodities]`, or NULL.
    pub weight: *const f64,
    /// The number of nodes.
    pub nodes: i32,
    /// The number of arcs.
    pub arcs: i32,
    /// The number of commodities.
    pub commodities: i32,
    /// 0 or 1.
    pub base: i32,
    /// 1 if the commodities are supply vectors, and 0 if they are demands.
    pub has_supplies: i32,
    /// Private: marks the view as checked.
    pub tag: i32,
    /// Private: what the check learned, and room to grow.
    pub reserved: [i64; 10],
}

fn address<T>(array: Option<&[T]>) -> *const T {
    array.map_or(ptr::null(), <[T]>::as_ptr)
}

impl netstar_multiflow_network_f64 {
    fn expected_tag(&self) -> i32 {
        let indices = [self.tail, self.head, self.origin, self.destination].map(|array| array.addr() as i32);
        let shared = [self.cost, self.capacity, self.demand, self.weight];
        let numbers = shared.into_iter().chain([self.supply, self.own_cost, self.lower, self.upper]);
        let sizes = [self.nodes, self.arcs, self.commodities, self.base, self.has_supplies];
        arg::tag::<f64>(numbers.map(|array| array.addr() as i32).chain(indices).chain(sizes))
    }

    fn set(&mut self, network: &Network<'_>) {
        const { assert!(size_of::<Facts>() <= size_of::<[i64; 10]>()) };
        (self.tail, self.head, self.cost) = (network.tail.as_ptr(), network.head.as_ptr(), network.cost.as_ptr());
        (self.origin, self.destination, self.demand, self.supply) = match network.goods {
            Goods::Demands { origin, destination, demand } => {
                (origin.as_ptr(), destination.as_ptr(), demand.as_ptr(), ptr::null())
            }
            Goods::Supplies(supplies) => (ptr::null(), ptr::null(), ptr::null(), supplies.supply.as_ptr()),
        };
        let own = network.own();
        [self.capacity, self.own_cost, self.lower, self.upper, self.weight] =
            [network.capacity, own.cost, own.lower, own.upper, network.weight].map(address);
        [self.nodes, self.arcs, self.commodities] =
            [network.nodes(), network.arcs(), network.commodities()].map(|count| count as i32);
        (self.base, self.has_supplies) = (network.base as i32, (!self.supply.is_null()).into());
        (self.tag, self.reserved) = (self.expected_tag(), [0; 10]);
        // SAFETY: the facts fit, as asserted, and need no more alignment than `i64`.
        unsafe { self.reserved.as_mut_ptr().cast::<Facts>().write(network.facts) }
    }
}

/// The view behind a C argument, in constant time.
#[inline(never)]
pub(super) unsafe fn view<'a>(network: *const netstar_multiflow_network_f64) -> Result<Network<'a>> {
    // SAFETY: the tag shows that `set` stored a checked network, whose arrays the caller keeps.
    unsafe {
        let given = arg::reference("network", network)?;
        if given.tag != given.expected_tag() {
            return Err(Error::invalid("network", Fault::Unprepared));
        }
        let [nodes, arcs, commodities] = [given.nodes, given.arcs, given.commodities].map(|count| count as usize);
        let goods = if given.has_supplies == 0 {
            let (origin, destination, demand) = demands(commodities, (given.origin, given.destination, given.demand))?;
            Goods::Demands { origin, destination, demand }
        } else {
            Goods::Supplies(supplies(
                (nodes, arcs, commodities),
                [given.supply, given.own_cost, given.lower, given.upper],
            )?)
        };
        Ok(Network {
            nodes,
            tail: arg::input("tail", given.tail, arcs)?,
            head: arg::input("head", given.head, arcs)?,
            cost: arg::input("cost", given.cost, arcs)?,
            capacity: arg::optional_input("capacity", given.capacity, arcs)?,
            base: arg::base(given.base)?,
            commodities,
            goods,
            weight: arg::optional_input("weight", given.weight, commodities)?,
            facts: given.reserved.as_ptr().cast::<Facts>().read(),
        })
    }
}

unsafe fn demands<'a>(
    count: usize,
    (origin, destination, demand): (*const i32, *const i32, *const f64),
) -> Result<(&'a [i32], &'a [i32], &'a [f64])> {
    // SAFETY: the caller's contract.
    unsafe {
        let origin = arg::input("origin", origin, count)?;
        Ok((origin, arg::input("destination", destination, count)?, arg::input("demand", demand, count)?))
    }
}

unsafe fn supplies<'a>(
    (nodes, arcs, commodities): (usize, usize, usize),
    [supply, own_cost, lower, upper]: [*const f64; 4],
) -> Result<Supplies<'a>> {
    let entries = commodities.saturating_mul(arcs);
    // SAFETY: the caller's contract.
    unsafe {
        Ok(Supplies {
            supply: arg::input("supply", supply, commodities.saturating_mul(nodes))?,
            cost: arg::optional_input("own_cost", own_cost, entries)?,
            lower: arg::optional_input("lower", lower, entries)?,
            upper: arg::optional_input("upper", upper, entries)?,
        })
    }
}

/// Checks arcs given as pointers.
pub(in crate::ffi) unsafe fn check_arcs<'a>(
    (nodes, arcs): (i32, i32),
    (tail, head, cost, capacity): (*const i32, *const i32, *const f64, *const f64),
    base: Base,
) -> Result<Network<'a>> {
    let (nodes, arcs) = (arg::count("nodes", nodes)?, arg::count("arcs", arcs)?);
    // SAFETY: the caller's contract.
    unsafe {
        let (tail, head) = (arg::input("tail", tail, arcs)?, arg::input("head", head, arcs)?);
        let (cost, capacity) = (arg::input("cost", cost, arcs)?, arg::optional_input("capacity", capacity, arcs)?);
        Network::new(nodes, tail, head, cost, capacity, base)
    }
}

/// Checks demands given as pointers.
pub(in crate::ffi) unsafe fn check_demands<'a>(
    network: Network<'a>,
    commodities: i32,
    arrays: (*const i32, *const i32, *const f64),
    weight: *const f64,
) -> Result<Network<'a>> {
    let count = arg::count("commodities", commodities)?;
    // SAFETY: the caller's contract.
    unsafe {
        let (origin, destination, demand) = demands(count, arrays)?;
        network.with_demands(origin, destination, demand, arg::optional_input("weight", weight, count)?)
    }
}

/// Checks supplies given as pointers.
pub(in crate::ffi) unsafe fn check_supplies<'a>(
    network: Network<'a>,
    commodities: i32,
    arrays: [*const f64; 4],
    weight: *const f64,
) -> Result<Network<'a>> {
    let count = arg::count("commodities", commodities)?;
    // SAFETY: the caller's contract.
    unsafe {
        let supplies = supplies((network.nodes(), network.arcs(), count), arrays)?;
        network.with_supplies(count, supplies, arg::optional_input("weight", weight, count)?)
    }
}

/// Stores a checked network, or leaves the view unprepared.
unsafe fn store(network: *mut netstar_multiflow_network_f64, checked: Result<Network<'_>>) -> Result {
    // SAFETY: the caller's contract.
    let network = unsafe { arg::mutable("network", network)? };
    network.tag = 0;
    network.set(&checked?);
    Ok(Report::DONE)
}

/// Checks the arcs of a multicommodity problem in linear time, and makes a view with no commodity yet.
/// Nothing is copied.
///
/// - `network` out: the view; unprepared after an error.
/// - `nodes` in: the number of nodes.
/// - `arcs` in: the number of arcs.
/// - `tail` in[arcs], kept: the node that each arc leaves.
/// - `head` in[arcs], kept: the node that each arc leads to.
/// - `cost` in[arcs], kept: the cost of a unit of any commodity.
/// - `capacity` in[arcs], optional, kept: shared by all; `NETSTAR_INF_F64`, or NULL, means no limit.
/// - `base` in: 0 or 1, the number of the first node, arc and commodity.
/// - `report` out, optional: the outcome.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_multiflow_network_init_f64(
    network: *mut netstar_multiflow_network_f64,
    nodes: i32,
    arcs: i32,
    tail: *const i32,
    head: *const i32,
    cost: *const f64,
    capacity: *const f64,
    base: i32,
    report: *mut netstar_report,
) -> i32 {
    // SAFETY: the caller's contract.
    unsafe {
        let check = |base| check_arcs((nodes, arcs), (tail, head, cost, capacity), base);
        answer(report, || store(network, arg::base(base).and_then(check)))
    }
}

/// Gives the commodities as origin-destination demands, in place of any given before.
///
/// - `network` inout: the view; unprepared after an error.
/// - `commodities` in: the number of commodities.
/// - `origin` in[commodities], kept: where each starts.
/// - `destination` in[commodities], kept: where each ends.
/// - `demand` in[commodities], kept: how much of each is sent.
/// - `weight` in[commodities], optional, kept: the capacity that a unit of each takes; NULL means 1.
/// - `report` out, optional: the outcome.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_multiflow_network_set_demands_f64(
    network: *mut netstar_multiflow_network_f64,
    commodities: i32,
    origin: *const i32,
    destination: *const i32,
    demand: *const f64,
    weight: *const f64,
    report: *mut netstar_report,
) -> i32 {
    // SAFETY: the caller's contract.
    unsafe {
        answer(report, || {
            store(network, check_demands(view(network)?, commodities, (origin, destination, demand), weight))
        })
    }
}

/// Gives the commodities as supply vectors, in place of any given before. Each table holds the entries
/// of one commodity after another; a report names an entry by its commodity and then its node or arc.
///
/// - `network` inout: the view; unprepared after an error.
/// - `commodities` in: the number of commodities.
/// - `supply` in[commodities * nodes], kept: flow out minus flow in; each commodity's sum to zero.
/// - `own_cost` in[commodities * arcs], optional, kept: used instead of the view's costs.
/// - `lower` in[commodities * arcs], optional, kept: the least flow, not negative; NULL means zero.
/// - `upper` in[commodities * arcs], optional, kept: the most; `NETSTAR_INF_F64`, or NULL for all, means no limit.
/// - `weight` in[commodities], optional, kept: the capacity that a unit of each takes; NULL means 1.
/// - `report` out, optional: the outcome.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_multiflow_network_set_supplies_f64(
    network: *mut netstar_multiflow_network_f64,
    commodities: i32,
    supply: *const f64,
    own_cost: *const f64,
    lower: *const f64,
    upper: *const f64,
    weight: *const f64,
    report: *mut netstar_report,
) -> i32 {
    // SAFETY: the caller's contract.
    unsafe {
        answer(report, || {
            store(network, check_supplies(view(network)?, commodities, [supply, own_cost, lower, upper], weight))
        })
    }
}
