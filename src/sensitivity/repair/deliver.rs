//! The end of a repair: the tree solver if the search gave way, then the copy to the caller's tree.

use super::super::labels::passes;
use super::super::{Options, fresh};
use super::search::{CHANGED, OVERFLOWED, Search, TOUCHED};
use super::state::{Arrays, BEHIND};
use crate::control::Meter;
use crate::number::Number;
use crate::status::{Fault, Result, Status, Verdict};
use crate::tree;

impl<T: Number> Search<'_, T> {
    /// Has the tree solver make the state's tree, and touches the nodes where the caller's differs.
    pub fn solve_afresh(
        &mut self,
        cycle: Option<&mut [i32]>,
        options: &Options<'_>,
        meter: &mut Meter<'_>,
        work: &mut [u8],
    ) -> Result<()> {
        let Arrays { label, pred_arc, pred_node, .. } = &mut self.state;
        let mut output =
            tree::Output { cycle, ..tree::Output::new(label).with_pred_node(pred_node).with_pred_arc(pred_arc) };
        fresh::solve(self.graph, (self.root, None), &mut output, (options, meter), work)?;
        let (may_keep, mut count) = (!self.graph.has_negative_length(), 0);
        for node in 0..self.graph.nodes() {
            if may_keep && self.state.pred_arc[node] != self.old_arc[node] && self.old_distance[node] < T::INF {
                self.keep_old_arc(node);
            }
            let state = &mut self.state;
            let differs = (state.label[node] != self.old_distance[node]) | (state.pred_arc[node] != self.old_arc[node]);
            let mark = state.mark[node] & !OVERFLOWED | if differs { TOUCHED } else { 0 };
            (state.mark[node], state.touched[count]) = (mark, node as u32);
            count += usize::from(mark != 0);
        }
        self.touched_count = count;
        Ok(())
    }

    /// Undoes the solver's other choice among equal arcs. Arcs that add to the distance cannot
    /// form a cycle, and no arc takes from it.
    fn keep_old_arc(&mut self, node: usize) {
        let (base, label) = (self.stars.base, self.state.label[node]);
        if let Some((tail, arc)) =
            self.inward(node).map(|place| self.arc_in(place)).find(|&(_, arc)| base.index(arc) == self.old_arc[node])
            && self.state.label[tail] < label
            && label < T::INF
            && self.state.label[tail].extend(self.stars.length(arc)) == label
            && passes(self.graph, self.root, tail)
        {
            (self.state.pred_arc[node], self.state.pred_node[node]) = (base.index(arc), base.index(tail));
        }
    }

    /// Refuses to go on if the caller's tree is another, or a distance does not fit.
    #[inline(always)]
    pub fn vet(&self, verdict: &mut Verdict) -> Option<()> {
        let base = self.stars.base;
        if let Some(node) = self.foreign.filter(|_| !self.restart) {
            return verdict.entry("distance", Fault::Mismatch, base.index(node));
        }
        for place in 0..self.touched_count {
            let node = self.state.touched[place] as usize;
            if self.state.mark[node] & OVERFLOWED != 0 && self.state.label[node] == T::INF {
                return verdict.fail(Status::Overflow, "distance", |error| error.at(base.index(node)));
            }
        }
        Some(())
    }

    /// Copies the touched nodes to the caller's tree. `pred_node` is empty if there is none.
    pub fn commit(&mut self, pred_node: &mut [i32]) {
        let (state, none) = (&mut self.state, self.stars.base.none());
        for node in state.touched[..self.touched_count].iter().map(|&node| node as usize) {
            let (label, arc) = (state.label[node], state.pred_arc[node]);
            let has_moved = core::mem::replace(&mut self.old_arc[node], arc) != arc;
            if has_moved | (core::mem::replace(&mut self.old_distance[node], label) != label) {
                state.mark[node] |= CHANGED;
            }
            if has_moved && let Some(entry) = pred_node.get_mut(node) {
                *entry = if arc == none { arc } else { state.pred_node[node] };
            }
        }
    }

    /// Lists and counts the changed nodes, and leaves the state ready for the next repair.
    pub fn finish(&mut self, changed: &mut [i32]) -> usize {
        let mut count = 0;
        for node in self.state.touched[..self.touched_count].iter().map(|&node| node as usize) {
            if core::mem::take(&mut self.state.mark[node]) & CHANGED != 0 {
                if let Some(entry) = changed.get_mut(count) {
                    *entry = self.stars.base.index(node);
                }
                count += 1;
            }
        }
        self.state.header[BEHIND] = 0;
        count
    }
}
