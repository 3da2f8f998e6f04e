//! A graph that owns its arrays, for firmware whose links come and go.

use heapless::Vec;

use super::{Base, Graph, check_length};
use crate::number::Number;
use crate::status::{Error, Fault, Result};

/// A forward star with room for `NODES` nodes and `ARCS` arcs, counted from zero. It needs no heap,
/// and can be a `static`.
///
/// An edit shifts the arcs behind it, so it takes linear time and renumbers them; nodes keep their
/// numbers. A refused edit changes nothing.
///
/// ```
/// use netstar::graph::OwnedGraph;
///
/// let mut network = OwnedGraph::<i32, 8, 32>::new();
/// let [a, b, c] = [network.add_node()?, network.add_node()?, network.add_node()?];
/// network.add_arc(a, b, 1)?;
/// network.add_arc(b, c, 1)?;
/// network.add_arc(a, c, 5)?;
///
/// // The link from b to c goes down.
/// let link = network.find_arc(b, c).expect("added above");
/// network.remove_arc(link)?;
///
/// let graph = network.view()?; // what the solvers take
/// assert_eq!((graph.heads(), graph.lengths()), (&[b, c][..], &[1, 5][..]));
/// # Ok::<(), netstar::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct OwnedGraph<T, const NODES: usize, const ARCS: usize> {
    first: First<NODES>,
    no_transit: Vec<u8, NODES>,
    head: Vec<i32, ARCS>,
    length: Vec<T, ARCS>,
}

/// `[i32; NODES + 1]`, which stable Rust cannot spell.
#[derive(Clone, Debug)]
#[repr(C)]
struct First<const NODES: usize>([i32; NODES], i32);

#[allow(unsafe_code)]
impl<const NODES: usize> First<NODES> {
    fn entries(&self) -> &[i32] {
        // SAFETY: `repr(C)` puts the NODES + 1 integers side by side.
        unsafe { core::slice::from_raw_parts((&raw const *self).cast(), NODES + 1) }
    }

    fn entries_mut(&mut self) -> &mut [i32] {
        // SAFETY: as above.
        unsafe { core::slice::from_raw_parts_mut((&raw mut *self).cast(), NODES + 1) }
    }
}

impl<T: Number, const NODES: usize, const ARCS: usize> OwnedGraph<T, NODES, ARCS> {
    /// A graph with no nodes.
    pub const fn new() -> Self {
        const { assert!(NODES < Base::MAX_COUNT && ARCS <= Base::MAX_COUNT) };
        Self { first: First([0; NODES], 0), no_transit: Vec::new(), head: Vec::new(), length: Vec::new() }
    }

    /// The number of nodes.
    pub fn nodes(&self) -> usize {
        self.no_transit.len()
    }

    /// The number of arcs.
    pub fn arcs(&self) -> usize {
        self.head.len()
    }

    /// The graph as it now stands, checked in linear time. One view serves any number of solves.
    pub fn view(&self) -> Result<Graph<'_, T>> {
        let graph = Graph::new(self.first(), &self.head, &self.length, Base::Zero)?;
        if self.no_transit.contains(&1) { graph.with_no_transit(&self.no_transit) } else { Ok(graph) }
    }

    /// Adds a node with no arcs, and returns its number.
    pub fn add_node(&mut self) -> Result<i32> {
        let node = self.nodes();
        self.no_transit.push(0).map_err(|_| full("nodes", NODES))?;
        self.first.entries_mut()[node + 1] = self.head.len() as i32;
        Ok(node as i32)
    }

    /// Adds an arc as the last of its tail's star, and returns its number. Arcs may be parallel.
    pub fn add_arc(&mut self, tail: i32, head: i32, length: T) -> Result<i32> {
        let tail = Base::Zero.node("tail", tail, self.nodes())?;
        Base::Zero.node("head", head, self.nodes())?;
        check_length("length", length)?;
        let arc = self.first()[tail + 1];
        self.head.insert(arc as usize, head).map_err(|_| full("arcs", ARCS))?;
        self.length.insert(arc as usize, length).map_err(|_| full("arcs", ARCS))?;
        self.first_mut()[tail + 1..].iter_mut().for_each(|start| *start += 1);
        Ok(arc)
    }

    /// The first arc from `tail` to `head`, if there is one.
    pub fn find_arc(&self, tail: i32, head: i32) -> Option<i32> {
        let &[start, end] = self.first().get(Base::Zero.position(tail)..)?.first_chunk()?;
        (start..end).find(|&arc| self.head[arc as usize] == head)
    }

    /// Removes an arc, and returns its length.
    pub fn remove_arc(&mut self, arc: i32) -> Result<T> {
        let place = Base::Zero.arc("arc", arc, self.arcs())?;
        self.first_mut().iter_mut().filter(|start| **start > arc).for_each(|start| *start -= 1);
        self.head.remove(place);
        Ok(self.length.remove(place))
    }

    /// Changes an arc's length in constant time. `INF` closes it without renumbering anything.
    pub fn set_length(&mut self, arc: i32, length: T) -> Result<()> {
        let arc = Base::Zero.arc("arc", arc, self.arcs())?;
        check_length("length", length)?;
        self.length[arc] = length;
        Ok(())
    }

    /// Says whether paths must not pass through `node`, as for an overloaded router.
    pub fn set_no_transit(&mut self, node: i32, no_transit: bool) -> Result<()> {
        let node = Base::Zero.node("node", node, self.nodes())?;
        self.no_transit[node] = no_transit.into();
        Ok(())
    }

    fn first(&self) -> &[i32] {
        &self.first.entries()[..=self.nodes()]
    }

    fn first_mut(&mut self) -> &mut [i32] {
        &mut self.first.entries_mut()[..=self.no_transit.len()]
    }
}

impl<T: Number, const NODES: usize, const ARCS: usize> Default for OwnedGraph<T, NODES, ARCS> {
    fn default() -> Self {
        Self::new()
    }
}

fn full(what: &'static str, capacity: usize) -> Error {
    Error::invalid(what, Fault::OutOfRange).found(capacity as i64 + 1).bounds(0, capacity as i64)
}
