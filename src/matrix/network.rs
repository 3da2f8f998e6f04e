//! What a star and a dense matrix of lengths have in common, and which nodes a source reaches.

use crate::graph::{Base, Graph};
use crate::number::Number;
use crate::status::{Error, Status};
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

pub(super) fn overflow(base: Base, row: usize, column: usize) -> Error {
    Error::about(Status::Overflow, "distance").at_entry(base.index(row), base.index(column))
}

/// A breadth-first search over the open arcs.
pub(super) struct Reach<'a> {
    queue: &'a mut [u32],
    seen: &'a mut [u8],
}

impl<'a> Reach<'a> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize) -> Self {
        Self { queue: carver.take(nodes), seen: carver.take(nodes) }
    }

    /// The first of `columns` columns that `source` reaches although its entry is `INF`, so that its
    /// distance does not fit. `entry` gives a column's node and value.
    pub fn missed<T: Number>(
        &mut self,
        network: &impl Network<T>,
        source: usize,
        columns: usize,
        entry: impl Fn(usize) -> (usize, T),
    ) -> Option<usize> {
        let mut blank = (0..columns).filter(|&column| entry(column).1 == T::INF).peekable();
        blank.peek()?;
        self.spread(network, source);
        blank.find(|&column| self.seen[entry(column).0] != 0)
    }

    fn spread<T: Number>(&mut self, network: &impl Network<T>, source: usize) {
        self.seen.fill(0);
        (self.queue[0], self.seen[source]) = (source as u32, 1);
        let (mut front, mut back) = (0, 1);
        while front < back {
            let tail = self.queue[front] as usize;
            front += 1;
            for (_, head, _) in network.arcs_from(tail) {
                if self.seen[head] == 0 {
                    (self.seen[head], self.queue[back]) = (1, head as u32);
                    back += usize::from(network.is_transit(head));
                }
            }
        }
    }
}
