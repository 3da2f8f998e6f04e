//! A file's network as a star that the path solvers take, with the way back to the file's arcs.

use netstar::graph::{ArcList, Direction, StarArrays, build_star};
use netstar::{Base, Error, Graph, Method, Number};

use crate::failure::{Failure, Result};
use crate::memory::filled;
use crate::read::Network;

/// Whether a tree method takes only sorted stars.
pub fn needs_sorted(method: Method) -> bool {
    matches!(method, Method::Dantzig | Method::DantzigRadix | Method::DantzigTree)
}

/// The arrays of a star, counted from 1.
pub struct Star<'a, T> {
    pub network: &'a Network,
    pub first: Vec<i32>,
    pub head: Vec<i32>,
    pub length: Vec<T>,
    /// For each arc of the star, its number in the network.
    pub permutation: Vec<i32>,
}

impl<'a, T: Number> Star<'a, T> {
    /// The forward or backward star, with `sorted` ascending in length within each node.
    pub fn new(network: &'a Network, direction: Direction, sorted: bool) -> Result<Self> {
        let (nodes, arcs) = (network.nodes.count(), network.tail.len());
        let lengths = network.length.to_vec::<T>()?;
        let list = ArcList::new(nodes, &network.tail, &network.head, &lengths, Base::One)
            .map_err(|error| Failure::blame(error, &[("length", &network.length.places)]))?;
        let (mut first, mut head) = (filled(nodes + 1, 0)?, filled(arcs, 0)?);
        let (mut length, mut permutation) = (filled(arcs, T::ZERO)?, filled(arcs, 0)?);
        let arrays = StarArrays::new(&mut first, &mut head, &mut length).with_permutation(&mut permutation);
        build_star(&list, direction, sorted, arrays)?;
        Ok(Self { network, first, head, length, permutation })
    }

    /// The checked view, with the network's `no_transit` flags. It takes linear time.
    pub fn graph(&self) -> Result<Graph<'_, T>> {
        let graph = Graph::new(&self.first, &self.head, &self.length, Base::One)?;
        Ok(self.network.no_transit.as_ref().map_or(Ok(graph), |flags| graph.with_no_transit(flags))?)
    }

    /// The network's number for an arc of the star; 0 stays 0.
    pub fn network_arc(&self, arc: i32) -> i32 {
        if arc == 0 { 0 } else { self.permutation[arc as usize - 1] }
    }

    /// An array by the star's arcs, put in the network's order.
    pub fn in_network_order<V: Copy>(&self, by_star_arc: &[V]) -> Vec<V> {
        let mut ordered = by_star_arc.to_vec();
        self.permutation.iter().zip(by_star_arc).for_each(|(&arc, &value)| ordered[arc as usize - 1] = value);
        ordered
    }

    /// A solver's refusal, with the line of the arc if it names a length of this star.
    pub fn blame(&self, error: Error) -> Failure {
        let places = self.network.length.places.select(self.permutation.iter().map(|&arc| arc as usize - 1));
        Failure::blame(error, &[("length", &places)])
    }
}
