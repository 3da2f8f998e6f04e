//! Brings the next hops up to date after a repair.
//!
//! A row is in doubt if the tight arcs into its node may have changed, or into a node before it.
//! Its entries are flagged; the hops that come in from the rows not in doubt are then flooded along
//! tight arcs, which clears the flags of those that still hold. What stays flagged is dropped.

use super::super::hops::Output;
use super::search::{CHANGED, DOUBTED, Search};
use crate::number::Number;

/// Set in a hop until it is found again. The result is below both values of "none".
const FLAG: i32 = i32::MIN;

/// Each goes through all the rows in doubt before the next begins.
#[derive(Clone, Copy)]
enum Phase {
    /// Doubts the nodes after them.
    Spread,
    Flag,
    Refill,
    Tidy,
}

/// Tells whether a walk goes on to a node.
type Enter<'a, S> = dyn FnMut(&mut S, usize) -> bool + 'a;

fn row<'a>(table: &'a mut Output<'_>, node: usize) -> &'a mut [i32] {
    table.hop.get_mut(node * table.width..(node + 1) * table.width).unwrap_or_default()
}

impl<T: Number> Search<'_, T> {
    /// Doubts the nodes whose distance is about to change, and those that they led to.
    pub(super) fn doubt_hops(&mut self) {
        for place in 0..self.touched_count {
            let node = self.state.touched[place] as usize;
            if self.state.label[node] != self.old_distance[node] {
                self.touch(node, DOUBTED);
                for arc in self.onward(node) {
                    if self.is_tight(node, arc) {
                        self.touch(self.stars.head(arc), DOUBTED);
                    }
                }
            }
        }
    }

    #[inline(never)]
    fn is_tight(&self, tail: usize, arc: usize) -> bool {
        self.would_be_tight(tail, self.stars.head(arc), self.stars.length(arc))
    }

    fn is_doubted(&self, node: usize) -> bool {
        self.state.mark[node] & DOUBTED != 0 && node != self.root
    }

    /// Updates the table from the caller's repaired distances. False if it is too narrow.
    pub(super) fn follow(&mut self, table: &mut Output<'_>, by_arc: bool) -> bool {
        let mut fits = true;
        for phase in [Phase::Spread, Phase::Flag, Phase::Refill, Phase::Tidy] {
            for place in 0..self.touched_count {
                let node = self.state.touched[place] as usize;
                match phase {
                    _ if !self.is_doubted(node) => {}
                    Phase::Spread => self.walk(node, &mut |search, head| search.touch(head, DOUBTED) & DOUBTED == 0),
                    Phase::Flag => row(table, node)
                        .iter_mut()
                        .filter(|hop| **hop > self.stars.base.none())
                        .for_each(|hop| *hop |= FLAG),
                    Phase::Refill => self.refill(table, node, by_arc, &mut fits),
                    Phase::Tidy => self.tidy(row(table, node), node),
                }
            }
        }
        fits
    }

    /// Floods the hops that reach `node` from the root or from a row that is not in doubt.
    fn refill(&mut self, table: &mut Output<'_>, node: usize, by_arc: bool, fits: &mut bool) {
        let base = self.stars.base;
        for place in self.inward(node) {
            let (tail, arc) = self.arc_in(place);
            if self.is_doubted(tail) || !self.onward(tail).contains(&arc) || !self.is_tight(tail, arc) {
                continue;
            }
            for column in 0.. {
                let hop = match row(table, tail).get(column) {
                    _ if tail == self.root && column == 0 => base.index(if by_arc { arc } else { node }),
                    Some(&hop) if hop > base.none() => hop,
                    _ => break,
                };
                let enter: &mut Enter<'_, Self> = &mut |search, node| search.add(row(table, node), node, hop, fits);
                if enter(self, node) {
                    self.walk(node, enter);
                }
            }
        }
    }

    /// Goes along tight arcs from `start` to the nodes that `enter` accepts, which it does once each.
    #[inline(never)]
    fn walk(&mut self, start: usize, enter: &mut Enter<'_, Self>) {
        let (mut node, mut height) = (start, 0);
        loop {
            for arc in self.onward(node) {
                let head = self.stars.head(arc);
                if self.is_tight(node, arc) && enter(self, head) {
                    self.state.pred_node[height] = head as i32;
                    height += 1;
                }
            }
            let Some(lower) = height.checked_sub(1) else { return };
            (node, height) = (self.state.pred_node[lower] as usize, lower);
        }
    }

    /// Puts `hop` in a row, unless it is there with no flag. A flagged hop may have to make room.
    fn add(&mut self, row: &mut [i32], node: usize, hop: i32, fits: &mut bool) -> bool {
        let (none, mut free) = (self.stars.base.none(), None::<&mut i32>);
        for entry in row {
            if *entry & !FLAG == hop && *entry != none {
                return core::mem::replace(entry, hop) != hop;
            }
            if *entry <= none && free.as_ref().is_none_or(|free| **free != none) {
                free = Some(entry);
            }
        }
        *fits &= free.is_some();
        self.state.mark[node] |= CHANGED;
        free.map(|entry| *entry = hop).is_some()
    }

    /// Drops the hops that are still flagged, and sorts the row with "none" last.
    fn tidy(&mut self, row: &mut [i32], node: usize) {
        let base = self.stars.base;
        for end in 0..row.len() {
            if row[end] < base.none() {
                row[end] = base.none();
                self.state.mark[node] |= CHANGED;
            }
            for place in (0..end).rev() {
                if base.position(row[place]) <= base.position(row[place + 1]) {
                    break;
                }
                row.swap(place, place + 1);
            }
        }
    }
}
