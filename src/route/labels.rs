//! The labels of one tree, which are all `INF` between queries.

use crate::number::Number;
use crate::work::Carver;

/// The log has an entry for one node in this many. A search that overflows it has done enough work
/// to pay for clearing every label.
const NODES_PER_ENTRY: usize = 16;

/// Aligned so that two threads write no cache line in common, as are the other parts of a tree.
#[cfg_attr(feature = "std", repr(align(128)))]
pub(super) struct Labels<'a, T> {
    pub label: &'a mut [T],
    /// The next node towards the root, for each labelled node but the root.
    pub pred: &'a mut [u32],
    pub log: Log<'a>,
}

impl<'a, T: Number> Labels<'a, T> {
    #[inline]
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize) -> Self {
        Self {
            label: carver.take(nodes),
            pred: carver.take(nodes),
            log: Log { nodes: carver.take(nodes / NODES_PER_ENTRY), count: 0 },
        }
    }

    #[inline(always)]
    pub fn set(&mut self, node: usize, label: T, pred: usize) {
        (self.label[node], self.pred[node]) = (label, pred as u32);
        self.log.extend(&[node as u32]);
    }

    /// Visits every label, some more than once, and perhaps `INF` too.
    pub fn for_each_label(&self, visit: impl FnMut(T)) {
        match self.log.nodes.get(..self.log.count) {
            Some(nodes) => nodes.iter().map(|&node| self.label[node as usize]).for_each(visit),
            None => self.label.iter().copied().for_each(visit),
        }
    }

    pub fn clear(&mut self) {
        match self.log.nodes.get(..self.log.count) {
            Some(nodes) => nodes.iter().for_each(|&node| self.label[node as usize] = T::INF),
            None => self.label.fill(T::INF),
        }
        self.log.count = 0;
    }
}

/// The nodes whose labels were written, with repeats.
pub(super) struct Log<'a> {
    nodes: &'a mut [u32],
    /// Above the length of `nodes` once they overflow.
    count: usize,
}

impl Log<'_> {
    #[inline(always)]
    pub fn extend(&mut self, nodes: &[u32]) {
        let end = self.count.saturating_add(nodes.len());
        if let Some(room) = self.nodes.get_mut(self.count..end) {
            room.copy_from_slice(nodes);
        }
        self.count = end;
    }
}
