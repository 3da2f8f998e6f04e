//! A smallest set of nodes that parts the two ends of a line-up, by maximum flow.
//!
//! Each node carries one unit, from its entrance to its exit. A round searches breadth first from
//! the entrances of all sources, and each tree of that search may add one path.

use super::Adjacency;
use crate::queue::NONE;
use crate::work::Carver;

/// In `feeder`: the flow starts here.
const SOURCE: u32 = NONE - 1;

/// Where a node lies once the flow is greatest.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Near,
    Far,
    Between,
}

pub(super) struct Cut<'a> {
    /// The node that sends this one its unit, `SOURCE` or `NONE`.
    feeder: &'a mut [u32],
    /// The entrance from which the round reached this one, itself for a root, or `NONE`.
    parent: &'a mut [u32],
    /// Entrances reached, with their roots.
    queue: &'a mut [[u32; 2]],
    is_sink: &'a mut [u8],
    /// For a root, whether its tree has added a path; after the last round, the node's side.
    mark: &'a mut [u8],
    pub flow: usize,
}

impl<'a> Cut<'a> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize) -> Self {
        Self {
            feeder: carver.take(nodes),
            parent: carver.take(nodes),
            queue: carver.take(nodes),
            is_sink: carver.take(nodes),
            mark: carver.take(nodes),
            flow: 0,
        }
    }

    pub fn reset(&mut self, nodes: usize) {
        self.feeder[..nodes].fill(NONE);
        self.is_sink[..nodes].fill(0);
        self.flow = 0;
    }

    /// Adds to the flow, for terminals that include all earlier ones. Returns the number of nodes
    /// on the near side, or `None` as soon as the flow is above `limit`.
    pub fn separate(&mut self, part: &Adjacency<'_>, sources: &[u32], sinks: &[u32], limit: usize) -> Option<usize> {
        sinks.iter().for_each(|&sink| self.is_sink[sink as usize] = 1);
        while self.flow <= limit {
            let before = self.flow;
            let reached = self.round(part, sources);
            if self.flow == before {
                self.mark[..part.nodes()].fill(Side::Far as u8);
                self.queue[..reached].iter().for_each(|&[node, _]| self.mark[node as usize] = Side::Between as u8);
                for at in 0..reached {
                    if let Some(exit) = self.exit(self.queue[at][0]) {
                        self.mark[exit as usize] = Side::Near as u8;
                    }
                }
                return Some(reached - self.flow);
            }
        }
        None
    }

    /// Each node's [`Side`], after [`Self::separate`].
    pub fn sides(&self) -> &[u8] {
        self.mark
    }

    /// The one exit that an entrance leads to: its own if the node is free, or else back along
    /// the flow.
    #[inline(always)]
    fn exit(&self, entrance: u32) -> Option<u32> {
        match self.feeder[entrance as usize] {
            NONE => Some(entrance),
            SOURCE => None,
            feeder => Some(feeder),
        }
    }

    /// Returns the number of entrances reached.
    fn round(&mut self, part: &Adjacency<'_>, sources: &[u32]) -> usize {
        self.parent[..part.nodes()].fill(NONE);
        for (entry, &source) in self.queue.iter_mut().zip(sources) {
            (*entry, self.parent[source as usize], self.mark[source as usize]) = ([source; 2], source, 0);
        }
        let (mut front, mut back) = (0, sources.len());
        while front < back {
            let [entrance, root] = self.queue[front];
            front += 1;
            let Some(exit) = self.exit(entrance).filter(|_| self.mark[root as usize] == 0) else { continue };
            if self.is_sink[exit as usize] != 0 {
                self.augment(entrance);
                self.mark[root as usize] = 1;
                continue;
            }
            let mut enter = |node: u32| {
                if self.parent[node as usize] == NONE {
                    (self.parent[node as usize], self.queue[back]) = (entrance, [node, root]);
                    back += 1;
                }
            };
            part.around(exit as usize).iter().for_each(|&node| enter(node));
            enter(exit);
        }
        back
    }

    fn augment(&mut self, mut entrance: u32) {
        self.flow += 1;
        loop {
            let parent = self.parent[entrance as usize];
            if parent == entrance {
                self.feeder[entrance as usize] = SOURCE;
                return;
            }
            // A path from a node's exit to its own entrance cancels its unit.
            self.feeder[entrance as usize] = self.exit(parent).filter(|&exit| exit != entrance).unwrap_or(NONE);
            entrance = parent;
        }
    }
}
