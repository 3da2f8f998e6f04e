//! Finds and lists a cycle among the parents of a label-correcting search. Such a cycle is negative,
//! and a negative cycle leaves one for good sooner or later.

use crate::graph::Base;
use crate::queue::NONE;

/// Looks for a cycle once in every `nodes` corrections, which costs no more than they did.
pub(crate) struct CycleWatch<'a> {
    /// The node from which the walk that passed each node began.
    walk: &'a mut [u32],
    corrections: usize,
}

impl<'a> CycleWatch<'a> {
    /// `walk` has an entry per node, of any content.
    pub fn new(walk: &'a mut [u32]) -> Self {
        Self { walk, corrections: 0 }
    }

    /// Counts one correction, and looks if that is due.
    #[inline(always)]
    pub fn corrected(&mut self, parent: &[u32]) -> Option<usize> {
        self.corrections += 1;
        if self.corrections > parent.len() { self.look(parent) } else { None }
    }

    /// A node on a cycle of parents.
    pub fn look(&mut self, parent: &[u32]) -> Option<usize> {
        self.corrections = 0;
        self.walk.fill(NONE);
        (0..parent.len() as u32).find_map(|start| {
            let mut node = start;
            while node != NONE && self.walk[node as usize] == NONE {
                self.walk[node as usize] = start;
                node = parent[node as usize];
            }
            (node != NONE && self.walk[node as usize] == start).then_some(node as usize)
        })
    }
}

/// Counts the arcs of the cycle of parents through `node`. Unless `cycle` is empty it gets them, from
/// the lowest-numbered one on.
#[inline(always)]
pub(crate) fn list_cycle(parent: &[u32], arc: &[u32], node: usize, cycle: &mut [i32], base: Base) -> usize {
    let (mut count, mut at) = (0, node);
    while count == 0 || at != node {
        if let Some(entry) = cycle.get_mut(count) {
            *entry = base.index(arc[at] as usize);
        }
        (count, at) = (count + 1, parent[at] as usize);
    }
    if let Some(arcs) = cycle.get_mut(..count) {
        // `min_by_key` takes more flash.
        let (mut lowest, mut least) = (0, i32::MAX);
        for place in 0..count {
            if arcs[place] < least {
                (lowest, least) = (place, arcs[place]);
            }
        }
        let (front, back) = arcs.split_at_mut(lowest + 1);
        front.reverse();
        back.reverse();
    }
    count
}
