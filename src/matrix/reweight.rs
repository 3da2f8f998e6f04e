//! Turns lengths into levels, which are never negative, and levels back into distances.
//!
//! Where a length is negative, potentials come from Bellman's method started at every node
//! (Johnson, 1977), in O(nm) time at worst. A no_transit node has potential zero as a tail, since
//! paths only start there, and its label as a head.

use crate::control::Meter;
use crate::graph::{Base, Graph};
use crate::number::{Number, Scalar};
use crate::queue::NONE;
use crate::simd::min_plus::zero;
use crate::simd::vectorised;
use crate::status::{Error, Result, Status};
use crate::work::Carver;

/// A star, or a dense matrix of lengths.
pub(super) trait Network<T> {
    fn nodes(&self) -> usize;
    fn is_transit(&self, node: usize) -> bool;
    /// The open arcs out of `tail`: how a cycle names each, its head, and its length.
    fn arcs_from(&self, tail: usize) -> impl Iterator<Item = (usize, usize, T)>;
}

impl<T: Number> Network<T> for Graph<'_, T> {
    fn nodes(&self) -> usize {
        Graph::nodes(self)
    }

    fn is_transit(&self, node: usize) -> bool {
        Graph::is_transit(self, node)
    }

    #[inline(always)]
    fn arcs_from(&self, tail: usize) -> impl Iterator<Item = (usize, usize, T)> {
        self.star(tail).map(|arc| (arc, self.head(arc), self.length(arc))).filter(|arc| arc.2 < T::INF)
    }
}

#[inline(always)]
pub(super) fn is_transit(no_transit: Option<&[u8]>, node: usize) -> bool {
    no_transit.is_none_or(|flags| flags[node] == 0)
}

/// A float cycle is negative if it stays so when each arc grows by this many roundings of its
/// length and of the label at its tail.
const CYCLE_ROUNDINGS: f64 = 4.0;

/// The scratch arrays of the search for potentials.
pub(super) struct Search<'a> {
    parent: &'a mut [u32],
    arc: &'a mut [u32],
    ring: &'a mut [u32],
    walk: &'a mut [u32],
    queued: &'a mut [u8],
}

impl<'a> Search<'a> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize) -> Self {
        Self {
            parent: carver.take(nodes),
            arc: carver.take(nodes),
            ring: carver.take(nodes),
            walk: carver.take(nodes),
            queued: carver.take(nodes),
        }
    }

    /// Fills `label` with the distances from `source`, or from the nearest of all nodes, or fails
    /// with a negative cycle.
    pub fn labels<T: Number>(
        &mut self,
        (network, source): (&impl Network<T>, Option<usize>),
        label: &mut [T::Wide],
        (cycle, base): (Option<&mut [i32]>, Base),
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        // The exact search goes first, so that data with no rounding error get exact answers.
        let mut on_cycle = self.correct((network, source), label, T::Wide::ZERO, meter)?;
        if T::IS_FLOAT && on_cycle.is_some() {
            let margin = T::Wide::from_f64(CYCLE_ROUNDINGS * T::ROUNDING.to_f64());
            on_cycle = self.correct((network, source), label, margin, meter)?;
        }
        on_cycle.map_or(Ok(()), |start| Err(Error::from(Status::NegativeCycle).counted(self.trace(start, cycle, base))))
    }

    /// Fills `potential`, or fails with a negative cycle.
    pub fn run<T: Number>(
        mut self,
        network: &impl Network<T>,
        potential: &mut [T::Wide],
        cycle: (Option<&mut [i32]>, Base),
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        self.labels((network, None), potential, cycle, meter)?;
        // A potential is the least distance to its node.
        match potential.iter().position(|&label| T::narrow(label).is_none()) {
            Some(_) => Err(Error::about(Status::Overflow, "distance")),
            None => Ok(()),
        }
    }

    /// Corrects labels first in, first out, until they hold or the parents form a cycle.
    fn correct<T: Number>(
        &mut self,
        (network, source): (&impl Network<T>, Option<usize>),
        label: &mut [T::Wide],
        margin: T::Wide,
        meter: &mut Meter<'_>,
    ) -> Result<Option<usize>> {
        let nodes = network.nodes();
        label.fill(T::Wide::TOP);
        self.parent.fill(NONE);
        self.queued.fill(0);
        let (mut front, mut waiting, mut corrections) = (0, 0, 0);
        for node in source.map_or(0..nodes, |source| source..source + 1) {
            (label[node], self.queued[node], self.ring[waiting]) = (T::Wide::ZERO, 1, node as u32);
            waiting += 1;
        }
        while waiting > 0 {
            meter.advance(1)?;
            let tail = self.ring[front] as usize;
            (front, waiting, self.queued[tail]) = ((front + 1) % nodes, waiting - 1, 0);
            let (start, parent) =
                if network.is_transit(tail) { (label[tail], tail as u32) } else { (T::Wide::ZERO, NONE) };
            for (arc, head, length) in network.arcs_from(tail) {
                let mut offer = start.saturating_plus(length.widen());
                if T::IS_FLOAT {
                    offer += margin * start.magnitude() + margin * length.widen().magnitude();
                }
                // A loop at a no_transit node lies on no path, so it must not set the scale.
                if offer < label[head] && (head != tail || parent != NONE) {
                    (label[head], self.parent[head], self.arc[head]) = (offer, parent, arc as u32);
                    corrections += 1;
                    if self.queued[head] == 0 && network.is_transit(head) {
                        self.ring[(front + waiting) % nodes] = head as u32;
                        (waiting, self.queued[head]) = (waiting + 1, 1);
                    }
                }
            }
            if corrections >= nodes || waiting == 0 {
                corrections = 0;
                if let Some(node) = self.node_on_cycle() {
                    return Ok(Some(node));
                }
            }
        }
        Ok(None)
    }

    fn node_on_cycle(&mut self) -> Option<usize> {
        self.walk.fill(NONE);
        (0..self.parent.len() as u32).find_map(|start| {
            let mut node = start;
            while node != NONE && self.walk[node as usize] == NONE {
                self.walk[node as usize] = start;
                node = self.parent[node as usize];
            }
            (node != NONE && self.walk[node as usize] == start).then_some(node as usize)
        })
    }

    /// Writes the cycle through `start` in its own direction, and returns its number of arcs.
    fn trace(&self, start: usize, cycle: Option<&mut [i32]>, base: Base) -> usize {
        let backward = core::iter::successors(Some(start), |&node| {
            Some(self.parent[node] as usize).filter(|&parent| parent != start)
        });
        let count = backward.clone().count();
        if let Some(cycle) = cycle {
            for (entry, node) in cycle[..count].iter_mut().rev().zip(backward) {
                *entry = base.index(self.arc[node] as usize);
            }
        }
        count
    }
}

/// The map between lengths and levels.
#[derive(Clone, Copy)]
pub(super) struct Scale<'a, T: Number> {
    /// Empty if no length is negative.
    pub potential: &'a [T::Wide],
    pub no_transit: Option<&'a [u8]>,
}

/// Bounds on the levels of a network's arcs and paths.
#[derive(Clone, Copy)]
pub(super) struct Spread {
    /// No arc between two different transit nodes is shorter.
    pub shortest: f64,
    /// No simple path is longer.
    pub longest_path: f64,
}

impl Spread {
    /// Whether a level of `INF` might stand for a path that exists.
    pub fn may_saturate<T: Number>(&self) -> bool {
        if T::IS_FLOAT {
            T::from_f64(2.0 * self.longest_path) == T::INF
        } else {
            self.longest_path > 1.99 * T::INF.to_f64()
        }
    }

    /// Whether every hop along a shortest path lowers the level that is left, rounding included.
    pub fn always_descends<T: Number>(&self, nodes: usize) -> bool {
        self.shortest > 4.0 * (nodes + 1) as f64 * T::ROUNDING.to_f64() * self.longest_path
    }
}

impl<'a, T: Number> Scale<'a, T> {
    /// Finds potentials for `graph` if it needs any, with scratch from `carver`.
    #[inline(never)]
    pub fn of(
        graph: &Graph<'a, T>,
        potential: &'a mut [T::Wide],
        cycle: Option<&mut [i32]>,
        mut carver: Carver<'_>,
        meter: &mut Meter<'_>,
    ) -> Result<Self> {
        if !graph.has_negative_length() {
            return Ok(Self { potential: &[], no_transit: graph.no_transit() });
        }
        let search = Search::carve(&mut carver, graph.nodes());
        carver.finish("work")?;
        search.run(graph, potential, (cycle, graph.base()), meter)?;
        Ok(Self { potential, no_transit: graph.no_transit() })
    }

    /// What reweighting adds to every path between two different nodes.
    #[inline(always)]
    fn shift(&self, tail: usize, head: usize) -> T::Wide {
        if self.potential.is_empty() {
            return T::Wide::ZERO;
        }
        (if is_transit(self.no_transit, tail) { self.potential[tail] } else { T::Wide::ZERO }) - self.potential[head]
    }

    /// The level of an open arc.
    #[inline(always)]
    pub fn level(&self, tail: usize, head: usize, length: T) -> T {
        if self.potential.is_empty() {
            return length + zero();
        }
        ((self.shift(tail, head) + length.widen()).greater(T::Wide::ZERO) + zero::<T>().widen()).cast()
    }

    /// The distance that a level stands for, if it fits.
    #[inline(always)]
    pub fn distance(&self, source: usize, target: usize, level: T) -> Option<T> {
        match level {
            _ if level == T::INF => Some(level),
            _ if source == target => Some(T::ZERO),
            _ => T::narrow(level.widen() - zero::<T>().widen() - self.shift(source, target)),
        }
    }

    /// Turns a line of levels into distances. `pair` gives the source and the target of each
    /// place. Fails with a place whose distance does not fit.
    pub fn restore(&self, line: &mut [T], pair: impl Fn(usize) -> (usize, usize)) -> core::result::Result<(), usize> {
        if self.potential.is_empty() {
            return if T::IS_FLOAT { Ok(()) } else { restore_plain(line) };
        }
        for (place, entry) in line.iter_mut().enumerate() {
            let (source, target) = pair(place);
            *entry = self.distance(source, target, *entry).ok_or(place)?;
        }
        Ok(())
    }

    /// The size below which a float length keeps under ten bits once it is reweighted.
    fn blur(&self) -> f64 {
        let deepest = self.potential.iter().copied().fold(T::Wide::ZERO, Scalar::lesser);
        -1024.0 * T::ROUNDING.to_f64() * deepest.to_f64()
    }

    /// Fails if reweighting blurs half the lengths or more. One tiny length is harmless, but then
    /// most distances would be noise.
    pub fn refuse_blurred(&self, network: &impl Network<T>) -> Result<()> {
        let blur = if T::IS_FLOAT { self.blur() } else { 0.0 };
        let tails = 0..if blur > 0.0 { network.nodes() } else { 0 };
        let lengths = tails.flat_map(|tail| network.arcs_from(tail)).map(|arc| arc.2.magnitude().to_f64());
        let vote = |length: f64| if length < blur { 1 } else { -1 };
        match lengths.filter(|&length| length > 0.0).map(vote).reduce(|sum: i64, vote| sum + vote) {
            Some(0..) => Err(Error::about(Status::Inaccurate, "length")),
            _ => Ok(()),
        }
    }

    /// Whether reweighting blurs some length.
    pub fn swamps(&self, graph: &Graph<'_, T>) -> bool {
        let blur = self.blur();
        blur > 0.0 && graph.lengths().iter().any(|&length| length != T::ZERO && length.magnitude().to_f64() < blur)
    }

    /// Whether a level of `INF` might stand for a path of `graph`.
    pub fn may_saturate(&self, graph: &Graph<'_, T>) -> bool {
        let longest_path = graph.nodes() as f64 * graph.facts().longest.to_f64();
        let plainly_not = self.potential.is_empty() && !Spread { shortest: 0.0, longest_path }.may_saturate::<T>();
        !plainly_not && self.spread(graph).may_saturate::<T>()
    }

    #[inline(never)]
    pub fn spread(&self, network: &impl Network<T>) -> Spread {
        let mut spread = Spread { shortest: f64::INFINITY, longest_path: 0.0 };
        for tail in 0..network.nodes() {
            let (mut shortest, mut longest) = (T::INF, zero::<T>());
            for (_, head, length) in network.arcs_from(tail).filter(|arc| arc.1 != tail) {
                let level = self.level(tail, head, length);
                longest = longest.greater(level);
                shortest = shortest.lesser(if network.is_transit(head) { level } else { T::INF });
            }
            let size = |level: T| (level.widen() - zero::<T>().widen()).to_f64();
            spread.longest_path += size(longest);
            if network.is_transit(tail) {
                spread.shortest = spread.shortest.lesser(size(shortest));
            }
        }
        spread
    }
}

/// [`Scale::restore`] for integers with no potentials.
fn restore_plain<T: Number>(line: &mut [T]) -> core::result::Result<(), usize> {
    let mut fits = true;
    vectorised(
        #[inline(always)]
        || {
            let mut all = true;
            for entry in line.iter_mut() {
                // A distance of `INF` or more becomes negative.
                let spoiled = if *entry < -T::ONE { entry.wrapping_minus(T::BOTTOM) } else { -T::ONE };
                *entry = if *entry == T::INF { T::INF } else { spoiled };
                all &= *entry >= T::ZERO;
            }
            fits = all;
        },
    );
    if fits { Ok(()) } else { Err(line.iter().take_while(|&&entry| entry >= T::ZERO).count()) }
}

pub(super) fn overflow(base: Base, row: usize, column: usize) -> Error {
    Error::about(Status::Overflow, "distance").at_entry(base.index(row), base.index(column))
}

/// A node that `source` reaches, but whose level in `row` has saturated.
pub(super) fn saturated<T: Number>(network: &impl Network<T>, source: usize, row: &[T]) -> Option<usize> {
    if !row.contains(&T::INF) {
        return None;
    }
    let tails = (0..row.len()).filter(|&tail| row[tail] < T::INF && (tail == source || network.is_transit(tail)));
    tails.flat_map(|tail| network.arcs_from(tail)).map(|arc| arc.1).find(|&head| row[head] == T::INF)
}

/// A breadth-first search over the open arcs.
pub(super) struct Reach<'a> {
    queue: &'a mut [u32],
    pub seen: &'a mut [u8],
}

impl<'a> Reach<'a> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize) -> Self {
        Self { queue: carver.take(nodes), seen: carver.take(nodes) }
    }

    /// Flags the nodes that `source` reaches by arcs that `follow(tail, head, length)` accepts.
    pub fn from<T: Number>(
        &mut self,
        graph: &Graph<'_, T>,
        source: usize,
        follow: impl Fn(usize, usize, T) -> bool,
    ) -> &[u8] {
        self.seen.fill(0);
        (self.queue[0], self.seen[source]) = (source as u32, 1);
        let (mut front, mut back) = (0, 1);
        while front < back {
            let tail = self.queue[front] as usize;
            front += 1;
            for (_, head, length) in graph.arcs_from(tail) {
                if self.seen[head] == 0 && follow(tail, head, length) {
                    (self.seen[head], self.queue[back]) = (1, head as u32);
                    back += usize::from(graph.is_transit(head));
                }
            }
        }
        self.seen
    }
}
