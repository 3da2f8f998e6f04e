//! One tree, drawn towards the target by the caller's lower bounds: A* (Hart, Nilsson and Raphael,
//! 1968) on a heap. With consistent bounds it scans each node once, in O(arcs log nodes).

use super::search::{Ending, Search};
use crate::graph::Graph;
use crate::number::{Number, Scalar};
use crate::queue::Heap;
use crate::status::{Error, Fault, Result};
use crate::work::{Carver, Unchecked};

/// Float bounds may be inconsistent by this many roundings, as computed distances are.
const ROUNDINGS: i64 = 4;

/// A checked view of a lower bound, for each node, on its distance to the target.
///
/// It serves every target whose bound is zero, on the graph that it was checked against.
#[derive(Clone, Copy, Debug)]
pub struct Guide<'a, T> {
    bounds: &'a [T],
    stamp: Stamp,
}

/// What a guide was checked against.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub(crate) struct Stamp {
    topology: u32,
    lengths: [u32; 2],
    /// The address of the flags.
    no_transit: usize,
}

impl Stamp {
    fn of<T: Number>(graph: &Graph<'_, T>) -> Self {
        let (facts, no_transit) = (graph.facts(), graph.no_transit().map_or(0, |flags| flags.as_ptr().addr()));
        Self { topology: facts.topology, lengths: [facts.checksum, facts.skew], no_transit }
    }
}

impl<'a, T: Number> Guide<'a, T> {
    /// Checks in linear time that no bound is negative, and that none is more than an arc's length
    /// above the bound at the arc's head. `INF` says that the target cannot be reached.
    pub fn new(graph: &Graph<'a, T>, bounds: &'a [T]) -> Result<Self> {
        graph.refuse_negative()?;
        Error::check_size("bounds", bounds.len(), graph.nodes())?;
        for (node, &bound) in bounds.iter().enumerate() {
            if bound.is_not_a_number() || bound < T::ZERO {
                let fault = if bound < T::ZERO { Fault::Negative } else { Fault::NotANumber };
                return Err(Error::invalid("bounds", fault).at(graph.base().index(node)).found(bound));
            }
        }
        let slack = T::Wide::ONE + T::ROUNDING.widen() * T::Wide::from_i64(ROUNDINGS);
        for (tail, &bound) in bounds.iter().enumerate() {
            for arc in graph.star(tail) {
                let (head, length) = (graph.head(arc), graph.length(arc));
                let usable =
                    length < T::INF && bounds[head] < T::INF && (graph.is_transit(head) || bounds[head] == T::ZERO);
                if usable && (bound == T::INF || bound.widen() > (length.widen() + bounds[head].widen()) * slack) {
                    return Err(Error::invalid("length", Fault::Inconsistent)
                        .at(graph.base().index(arc))
                        .found(length));
                }
            }
        }
        Ok(Self { bounds, stamp: Stamp::of(graph) })
    }

    #[cfg(feature = "ffi")]
    pub(crate) fn into_parts(self) -> (&'a [T], Stamp) {
        (self.bounds, self.stamp)
    }

    #[cfg(feature = "ffi")]
    pub(crate) fn from_parts(bounds: &'a [T], stamp: Stamp) -> Self {
        Self { bounds, stamp }
    }

    /// Refuses, in constant time, another graph or a target that the bounds do not lead to.
    pub(super) fn check_use(&self, graph: &Graph<'_, T>, target: i32) -> Result<()> {
        let now = Stamp::of(graph);
        if self.bounds.len() != graph.nodes() || (Stamp { lengths: now.lengths, ..self.stamp }) != now {
            return Err(Error::invalid("guide", Fault::Mismatch));
        }
        if self.stamp != now {
            return Err(Error::invalid("guide", Fault::Stale));
        }
        let bound = self.bounds[graph.node("target", target)?];
        if bound != T::ZERO {
            return Err(Error::invalid("bounds", Fault::NotEqual).at(target).found(bound).bounds(0, 0));
        }
        Ok(())
    }

    #[allow(unsafe_code)]
    pub(super) fn grow(&self, search: &mut Search<'_, '_, T>) -> Result<Ending<T>> {
        let (trip, [tree, far]) = (&search.trip, &mut search.arrays.trees);
        let (graph, [source, target]) = (trip.graphs[0], trip.roots);
        let (key, nodes, place) = carve::<T>(&mut Carver::new(search.arrays.scratch), graph.nodes());
        // SAFETY: each array has an entry per node, and a node is pushed only with its first label.
        let (key, mut heap) = unsafe { (Unchecked::of_mut(key), Heap::new(nodes, place)) };
        far.set(target, T::ZERO, target);
        tree.set(source, T::ZERO, source);
        key[source] = self.bounds[source];
        heap.update(source, false, key);
        let mut ending = Ending::NoPath;
        while let Some(tail) = heap.pop(key) {
            if tail == target {
                return Ok(Ending::Shortest(target));
            }
            search.meter.advance(1)?;
            for arc in graph.star(tail) {
                let (head, length) = (graph.head(arc), graph.length(arc));
                let (offer, old) = (tree.label[tail].extend(length), tree.label[head]);
                let estimate = offer.extend(self.bounds[head]);
                if estimate == T::INF {
                    if length < T::INF && self.bounds[head] < T::INF {
                        ending = Ending::NoneFits;
                    }
                // Only rounding can improve a node that has left the heap.
                } else if offer < old && trip.admits(head) && (old == T::INF || heap.contains(head)) {
                    tree.set(head, offer, tail);
                    key[head] = estimate;
                    heap.update(head, old < T::INF, key);
                }
            }
        }
        Ok(ending)
    }
}

#[inline]
const fn carve<'a, T: Number>(carver: &mut Carver<'a>, nodes: usize) -> (&'a mut [T], &'a mut [u32], &'a mut [u32]) {
    (carver.take(nodes), carver.take(nodes), carver.take(nodes))
}

/// The bytes that the heap works in.
#[inline]
pub(super) const fn scratch_size<T: Number>(nodes: usize) -> usize {
    let mut carver = Carver::measuring();
    carve::<T>(&mut carver, nodes);
    carver.needed()
}
