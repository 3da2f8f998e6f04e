//! Turns an arc list into a star by counting sort, in the caller's arrays and with no workspace.

use super::{Base, Graph, check_length};
use crate::number::Number;
use crate::queue::heapsort;
use crate::status::{Error, Fault, Result};

/// Which end of its arcs a star groups by.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Direction {
    /// The arcs out of each node.
    #[default]
    Forward = 0,
    /// The arcs into each node: a tree on this star gives the distances *to* its root.
    Backward = 1,
}

/// Arcs in any order.
#[derive(Clone, Copy, Debug)]
pub struct ArcList<'a, T> {
    tail: &'a [i32],
    head: &'a [i32],
    length: &'a [T],
    nodes: usize,
    base: Base,
}

impl<'a, T: Number> ArcList<'a, T> {
    /// Checks the arrays in linear time.
    pub fn new(nodes: usize, tail: &'a [i32], head: &'a [i32], length: &'a [T], base: Base) -> Result<Self> {
        Base::check_count("nodes", nodes.saturating_add(1))?;
        Base::check_count("tail", tail.len())?;
        Error::check_size("head", head.len(), tail.len())?;
        Error::check_size("length", length.len(), tail.len())?;
        base.check_all("tail", Fault::NotANode, tail, nodes)?;
        base.check_all("head", Fault::NotANode, head, nodes)?;
        for (arc, &length) in length.iter().enumerate() {
            check_length("length", length).map_err(|error| error.at(base.index(arc)))?;
        }
        Ok(Self { tail, head, length, nodes, base })
    }
}

/// The arrays that a builder fills.
#[derive(Debug)]
#[non_exhaustive]
pub struct StarArrays<'a, T> {
    /// One entry more than there are nodes.
    pub first: &'a mut [i32],
    /// The far end of each arc of the star.
    pub head: &'a mut [i32],
    /// The length of each arc of the star.
    pub length: &'a mut [T],
    /// For each arc of the star, the arc that it was made from.
    pub permutation: Option<&'a mut [i32]>,
}

impl<'a, T: Number> StarArrays<'a, T> {
    /// Arrays with no permutation.
    pub fn new(first: &'a mut [i32], head: &'a mut [i32], length: &'a mut [T]) -> Self {
        Self { first, head, length, permutation: None }
    }

    /// Also asks for the permutation.
    pub fn with_permutation(self, permutation: &'a mut [i32]) -> Self {
        Self { permutation: Some(permutation), ..self }
    }

    /// `arcs` yields each arc's key node, far node and length, counted from zero.
    fn fill(
        self,
        (nodes, count, base): (usize, usize, Base),
        arcs: impl Iterator<Item = (usize, usize, T)> + Clone,
        sorted: bool,
    ) -> Result<Graph<'a, T>> {
        let Self { first, head, length, mut permutation } = self;
        Error::check_size("first", first.len(), nodes + 1)?;
        Error::check_size("star_head", head.len(), count)?;
        Error::check_size("star_length", length.len(), count)?;
        Error::check_size("permutation", permutation.as_ref().map_or(count, |array| array.len()), count)?;

        // While arcs are placed, first[v + 1] is the next free place in the star of v.
        first.fill(0);
        arcs.clone().for_each(|(node, ..)| first[node + 1] += 1);
        let mut start = base as i32;
        for entry in first.iter_mut() {
            start += core::mem::replace(entry, start);
        }
        for (arc, (node, far, value)) in arcs.enumerate() {
            let place = base.position(first[node + 1]);
            first[node + 1] += 1;
            (head[place], length[place]) = (base.index(far), value);
            if let Some(permutation) = &mut permutation {
                permutation[place] = base.index(arc);
            }
        }
        if sorted {
            for ends in first.windows(2) {
                let star = base.position(ends[0])..base.position(ends[1]);
                let permutation = permutation.as_mut().map(|array| &mut array[star.clone()]);
                sort_star(&mut head[star.clone()], &mut length[star], permutation.unwrap_or_default());
            }
        }
        Graph::new(first, head, length, base)
    }
}

/// Sorts by length, then by head, then by source arc, so the order is the same with no permutation.
fn sort_star<T: Number>(head: &mut [i32], length: &mut [T], permutation: &mut [i32]) {
    heapsort(
        head.len(),
        &mut (head, length, permutation),
        |(head, length, source), a, b| (length[a], head[a], source.get(a)) < (length[b], head[b], source.get(b)),
        |(head, length, source), a, b| {
            head.swap(a, b);
            length.swap(a, b);
            if !source.is_empty() {
                source.swap(a, b);
            }
        },
    );
}

/// Builds the forward or backward star of an arc list and returns its view. Within a star the arcs
/// keep the list's order, or with `sorted` ascend in length.
///
/// ```
/// use netstar::Base;
/// use netstar::graph::{ArcList, Direction, StarArrays, build_star};
/// let list = ArcList::new(3, &[2, 1, 1], &[3, 3, 2], &[1, 9, 5], Base::One)?;
/// let (mut first, mut head, mut length) = ([0; 4], [0; 3], [0; 3]);
/// let arrays = StarArrays::new(&mut first, &mut head, &mut length);
/// let graph = build_star(&list, Direction::Forward, true, arrays)?;
/// assert_eq!((graph.first(), graph.lengths()), (&[1, 3, 4, 4][..], &[5, 9, 1][..]));
/// # Ok::<(), netstar::Error>(())
/// ```
pub fn build_star<'a, T: Number>(
    list: &ArcList<'_, T>,
    direction: Direction,
    sorted: bool,
    star: StarArrays<'a, T>,
) -> Result<Graph<'a, T>> {
    let ArcList { tail, head, length, nodes, base } = *list;
    let (near, far) = if direction == Direction::Forward { (tail, head) } else { (head, tail) };
    let arcs = (0..near.len()).map(|arc| (base.position(near[arc]), base.position(far[arc]), length[arc]));
    star.fill((nodes, near.len(), base), arcs, sorted)
}

impl<'a, T: Number> Graph<'a, T> {
    /// Builds a copy of this star, or with `Backward` its reverse, sorted by length if asked. The
    /// copy has the same `no_transit` flags, and its permutation names this star's arcs.
    pub fn rebuild(&self, direction: Direction, sorted: bool, star: StarArrays<'a, T>) -> Result<Self> {
        let arcs = (0..self.nodes()).flat_map(|tail| self.star(tail).map(move |arc| (tail, arc)));
        let arcs = arcs.map(|(tail, arc)| match direction {
            Direction::Forward => (tail, self.head(arc), self.length(arc)),
            Direction::Backward => (self.head(arc), tail, self.length(arc)),
        });
        let graph = star.fill((self.nodes(), self.arcs(), self.base()), arcs, sorted)?;
        self.no_transit().map_or(Ok(graph), |flags| graph.with_no_transit(flags))
    }
}

/// Puts lengths that are in the list's order into the order of a star built from it. Pass the
/// result to [`Graph::with_lengths`].
pub fn gather_lengths<T: Number>(permutation: &[i32], length: &[T], base: Base, star_length: &mut [T]) -> Result<()> {
    Base::check_count("length", length.len())?;
    Error::check_size("star_length", star_length.len(), permutation.len())?;
    base.check_all("permutation", Fault::NotAnArc, permutation, length.len())?;
    for (entry, &arc) in star_length.iter_mut().zip(permutation) {
        *entry = length[base.position(arc)];
    }
    Ok(())
}
