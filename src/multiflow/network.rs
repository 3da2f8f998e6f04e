//! A multicommodity problem that was checked once, so that the solvers need not check it again.

use crate::graph::Base;
use crate::status::{Error, Fault, Result, Status};

/// A commodity's supplies may sum to this share of their magnitudes.
const BALANCE_TOLERANCE: f64 = 128.0 * f64::EPSILON;

/// A checked view of a multicommodity problem in the caller's arrays. [`Network::new`] gives the arcs,
/// and [`Network::with_demands`] or [`Network::with_supplies`] the commodities.
///
/// On each arc, the commodities' flows times their weights may sum to at most its `capacity`.
#[derive(Clone, Copy, Debug)]
pub struct Network<'a> {
    pub(crate) nodes: usize,
    pub(crate) tail: &'a [i32],
    pub(crate) head: &'a [i32],
    pub(crate) cost: &'a [f64],
    pub(crate) capacity: Option<&'a [f64]>,
    pub(crate) base: Base,
    pub(crate) commodities: usize,
    pub(crate) goods: Goods<'a>,
    pub(crate) weight: Option<&'a [f64]>,
    pub(crate) facts: Facts,
}

/// The two ways to state the commodities.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Goods<'a> {
    Demands { origin: &'a [i32], destination: &'a [i32], demand: &'a [f64] },
    Supplies(Supplies<'a>),
}

/// Commodities as supply vectors. Each array holds the entries of one commodity after another.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Supplies<'a> {
    /// `commodities * nodes` entries: flow out minus flow in.
    pub supply: &'a [f64],
    /// `commodities * arcs` entries, used instead of the network's costs.
    pub cost: Option<&'a [f64]>,
    /// `commodities * arcs` entries, none negative; zero if absent.
    pub lower: Option<&'a [f64]>,
    /// `commodities * arcs` entries; no limit if absent or infinite.
    pub upper: Option<&'a [f64]>,
}

impl<'a> Supplies<'a> {
    /// Commodities that pay the network's costs and have no bounds of their own.
    pub fn new(supply: &'a [f64]) -> Self {
        Self { supply, cost: None, lower: None, upper: None }
    }
}

/// What the check learned.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub(crate) struct Facts {
    /// At least the number of origin-destination pairs, if `by_paths`.
    pub pairs: usize,
    /// Whether a commodity's best flow is always a set of shortest paths from one node.
    pub by_paths: bool,
    pub has_negative_cost: bool,
}

/// What the entries of an array may be, NaN apart.
#[derive(Clone, Copy)]
enum Range {
    Finite,
    Amount,
    Limit,
    Positive,
}

impl Range {
    fn fault(self, value: f64) -> Option<Fault> {
        match self {
            _ if value.is_nan() => Some(Fault::NotANumber),
            Self::Finite | Self::Amount | Self::Positive if value.is_infinite() => Some(Fault::NotFinite),
            Self::Amount | Self::Limit if value < 0.0 => Some(Fault::Negative),
            Self::Positive if value <= 0.0 => Some(Fault::NotPositive),
            _ => None,
        }
    }
}

impl<'a> Network<'a> {
    /// The arcs, with no commodity yet. Without `capacity`, or where it is infinite, an arc takes any load.
    pub fn new(
        nodes: usize,
        tail: &'a [i32],
        head: &'a [i32],
        cost: &'a [f64],
        capacity: Option<&'a [f64]>,
        base: Base,
    ) -> Result<Self> {
        let arcs = tail.len();
        crate::flow::Network::<f64>::check_sizes(nodes, arcs.saturating_mul(2))?;
        Error::check_size("head", head.len(), arcs)?;
        base.check_all("tail", Fault::NotANode, tail, nodes)?;
        base.check_all("head", Fault::NotANode, head, nodes)?;
        let (goods, facts) = (Goods::Demands { origin: &[], destination: &[], demand: &[] }, Facts::default());
        let network = Self { nodes, tail, head, cost, capacity, base, commodities: 0, goods, weight: None, facts };
        network.check_vector("cost", Some(cost), arcs, Range::Finite)?;
        network.check_vector("capacity", capacity, arcs, Range::Limit)?;
        Ok(network.surveyed())
    }

    /// Makes commodity `k` the `demand[k]` units that go from `origin[k]` to `destination[k]`. A unit
    /// of it takes `weight[k]` of each capacity, or 1 without `weight`.
    pub fn with_demands(
        self,
        origin: &'a [i32],
        destination: &'a [i32],
        demand: &'a [f64],
        weight: Option<&'a [f64]>,
    ) -> Result<Self> {
        let commodities = origin.len();
        Base::check_count("origin", commodities)?;
        Error::check_size("destination", destination.len(), commodities)?;
        self.base.check_all("origin", Fault::NotANode, origin, self.nodes)?;
        self.base.check_all("destination", Fault::NotANode, destination, self.nodes)?;
        self.check_vector("demand", Some(demand), commodities, Range::Amount)?;
        self.check_vector("weight", weight, commodities, Range::Positive)?;
        Ok(Self { commodities, goods: Goods::Demands { origin, destination, demand }, weight, ..self }.surveyed())
    }

    /// Gives the commodities as supply vectors; `weight` is as for [`Self::with_demands`]. An error
    /// names an entry by its commodity and then its node or arc.
    pub fn with_supplies(self, commodities: usize, supplies: Supplies<'a>, weight: Option<&'a [f64]>) -> Result<Self> {
        Base::check_count("commodities", commodities)?;
        let network = Self { commodities, goods: Goods::Supplies(supplies), weight, ..self };
        network.check_table("supply", Some(supplies.supply), self.nodes, Range::Finite)?;
        network.check_table("own_cost", supplies.cost, self.arcs(), Range::Finite)?;
        network.check_table("lower", supplies.lower, self.arcs(), Range::Amount)?;
        network.check_table("upper", supplies.upper, self.arcs(), Range::Limit)?;
        network.check_vector("weight", weight, commodities, Range::Positive)?;
        if let (Some(lower), Some(upper)) = (supplies.lower, supplies.upper)
            && let Some(place) = (0..lower.len()).find(|&place| lower[place] > upper[place])
        {
            let error = Error::invalid("upper", Fault::CrossedBounds).found(upper[place]);
            return Err(self.at_entry(error, place / self.arcs(), place % self.arcs()));
        }
        for (commodity, supply) in supplies.supply.chunks(self.nodes.max(1)).enumerate() {
            check_balance(supply).map_err(|error| error.at(self.base.index(commodity)))?;
        }
        Ok(network.surveyed())
    }

    fn check_vector(&self, argument: &'static str, values: Option<&[f64]>, count: usize, range: Range) -> Result<()> {
        check_values(argument, values, count, range, |error, place| error.at(self.base.index(place)))
    }

    fn check_table(&self, argument: &'static str, values: Option<&[f64]>, width: usize, range: Range) -> Result<()> {
        let count = self.commodities.saturating_mul(width);
        check_values(argument, values, count, range, |error, place| self.at_entry(error, place / width, place % width))
    }

    pub(super) fn at_entry(&self, error: Error, commodity: usize, place: usize) -> Error {
        error.at_entry(self.base.index(commodity), self.base.index(place))
    }

    fn surveyed(mut self) -> Self {
        let has_negative_cost = self.all_costs().iter().any(|&cost| cost < 0.0);
        let (pairs, by_paths) = match self.goods {
            Goods::Demands { .. } => (self.commodities, true),
            Goods::Supplies(Supplies { supply, lower, upper, .. }) => {
                let has_one_source = |supply: &[f64]| supply.iter().filter(|&&amount| amount > 0.0).count() <= 1;
                let is_free = lower.is_none_or(|lower| lower.iter().all(|&bound| bound == 0.0))
                    && upper.is_none_or(|upper| upper.iter().all(|&bound| bound == f64::INFINITY));
                let pairs = supply.iter().filter(|&&amount| amount < 0.0).count();
                (pairs, is_free && pairs <= Base::MAX_COUNT && supply.chunks(self.nodes.max(1)).all(has_one_source))
            }
        };
        self.facts = Facts { pairs, by_paths: by_paths && !has_negative_cost, has_negative_cost };
        self
    }

    /// The number of nodes.
    #[inline(always)]
    pub fn nodes(&self) -> usize {
        self.nodes
    }

    /// The number of arcs.
    #[inline(always)]
    pub fn arcs(&self) -> usize {
        self.tail.len()
    }

    /// The number of commodities.
    #[inline(always)]
    pub fn commodities(&self) -> usize {
        self.commodities
    }

    /// The number of the first node, arc and commodity.
    pub fn base(&self) -> Base {
        self.base
    }

    /// The arc's tail and head. Here and below, everything counts from zero.
    #[inline(always)]
    pub(super) fn ends(&self, arc: usize) -> (usize, usize) {
        (self.base.position(self.tail[arc]), self.base.position(self.head[arc]))
    }

    #[inline(always)]
    pub(super) fn capacity(&self, arc: usize) -> f64 {
        self.capacity.map_or(f64::INFINITY, |capacity| capacity[arc])
    }

    /// The costs, bounds and supplies that commodities have of their own.
    #[inline(always)]
    pub(crate) fn own(&self) -> Supplies<'a> {
        if let Goods::Supplies(supplies) = self.goods { supplies } else { Supplies::new(&[]) }
    }

    /// Every cost that some commodity may pay.
    pub(super) fn all_costs(&self) -> &'a [f64] {
        self.own().cost.unwrap_or(self.cost)
    }

    #[inline(always)]
    pub(super) fn weight(&self, commodity: usize) -> f64 {
        self.weight.map_or(1.0, |weight| weight[commodity])
    }

    #[inline]
    pub(super) fn commodity(&self, commodity: usize) -> Commodity<'a> {
        let (own, part) = (self.own(), |table: &'a [f64]| &table[commodity * self.arcs()..][..self.arcs()]);
        let (cost, weight) = (own.cost.map_or(self.cost, part), self.weight(commodity));
        Commodity { cost, lower: own.lower.map(part), upper: own.upper.map(part), capacity: self.capacity, weight }
    }

    /// Visits each node where the commodity's supply is not zero.
    pub(super) fn for_each_supply(&self, commodity: usize, mut visit: impl FnMut(usize, f64)) {
        match self.goods {
            Goods::Demands { origin, destination, demand } => {
                if demand[commodity] > 0.0 && origin[commodity] != destination[commodity] {
                    visit(self.base.position(origin[commodity]), demand[commodity]);
                    visit(self.base.position(destination[commodity]), -demand[commodity]);
                }
            }
            Goods::Supplies(Supplies { supply, .. }) => {
                let entries = supply[commodity * self.nodes..][..self.nodes].iter().enumerate();
                entries.filter(|&(_, &amount)| amount != 0.0).for_each(|(node, &amount)| visit(node, amount));
            }
        }
    }

    /// Writes out the commodity's supply vector, and returns the sum of its positive entries.
    pub(super) fn write_supply(&self, commodity: usize, supply: &mut [f64]) -> f64 {
        let mut total = 0.0;
        supply.fill(0.0);
        self.for_each_supply(commodity, |node, amount| (supply[node], total) = (amount, total + amount.max(0.0)));
        total
    }
}

/// One commodity's data by arc.
#[derive(Clone, Copy)]
pub(super) struct Commodity<'a> {
    pub cost: &'a [f64],
    pub lower: Option<&'a [f64]>,
    pub upper: Option<&'a [f64]>,
    capacity: Option<&'a [f64]>,
    pub weight: f64,
}

impl Commodity<'_> {
    #[inline(always)]
    pub fn lower(&self, arc: usize) -> f64 {
        self.lower.map_or(0.0, |lower| lower[arc])
    }

    #[inline(always)]
    pub fn upper(&self, arc: usize) -> f64 {
        self.upper.map_or(f64::INFINITY, |upper| upper[arc])
    }

    /// The most that the arc could carry with no other commodity on it.
    #[inline(always)]
    pub fn most(&self, arc: usize) -> f64 {
        let shared = self.capacity.map_or(f64::INFINITY, |capacity| capacity[arc] / self.weight);
        shared.min(self.upper(arc)).max(self.lower(arc))
    }
}

fn check_values(
    argument: &'static str,
    values: Option<&[f64]>,
    count: usize,
    range: Range,
    locate: impl Fn(Error, usize) -> Error,
) -> Result<()> {
    let Some(values) = values else { return Ok(()) };
    Error::check_size(argument, values.len(), count)?;
    values.iter().enumerate().try_for_each(|(place, &value)| match range.fault(value) {
        Some(fault) => Err(locate(Error::invalid(argument, fault).found(value), place)),
        None => Ok(()),
    })
}

/// Sums with Neumaier's correction, so that only the rounding of the data is forgiven.
fn check_balance(supply: &[f64]) -> Result<()> {
    let (mut sum, mut lost, mut magnitude) = (0.0, 0.0, 0.0);
    for &amount in supply {
        let next: f64 = sum + amount;
        lost += if f64::abs(sum) >= amount.abs() { (sum - next) + amount } else { (amount - next) + sum };
        (sum, magnitude) = (next, magnitude + amount.abs());
    }
    if !f64::is_finite(magnitude) {
        return Err(Error::about(Status::Overflow, "supply"));
    }
    if f64::abs(sum + lost) > BALANCE_TOLERANCE * magnitude {
        return Err(Error::about(Status::Unbalanced, "supply").found(sum + lost));
    }
    Ok(())
}
