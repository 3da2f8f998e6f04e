//! The minimum-degree order: always eliminate a node whose connection set is smallest
//! (Defenderfer, 1976, section III).
//!
//! An eliminated node stands for the clique of its set, so memory stays linear, and degrees are
//! the upper bounds of Amestoy, Davis and Duff (1996). The time is about that of listing the sets.

use super::Adjacency;
use crate::control::Meter;
use crate::matrix::network::is_transit;
use crate::queue::NONE;
use crate::status::Result;
use crate::work::Carver;

/// Not yet eliminated.
const WAITING: u8 = 0;
/// Eliminated, and standing for its connection set.
const CLIQUE: u8 = 1;
/// Eliminated, with a set that lies within another's.
const ABSORBED: u8 = 2;
/// Left to the end, since each elimination beside it would scan its long list.
const HUB: u8 = 3;

/// Once a set is this large and holds half of the nodes left, their order hardly matters.
const LARGE_SET: usize = 512;

/// When another method would be the better one.
#[derive(Clone, Copy)]
pub(crate) struct Budget {
    /// The most members of all sets, and of one.
    pub entries: usize,
    pub set: usize,
    /// The most list entries to read in ordering.
    pub scans: u64,
}

impl Budget {
    pub const ANY: Self = Self { entries: usize::MAX, set: usize::MAX, scans: u64::MAX };
}

pub(crate) struct MinimumDegree<'a> {
    /// The waiting nodes and the cliques beside each waiting node; behind those, the cliques' sets.
    lists: &'a mut [u32],
    start: &'a mut [u64],
    size: &'a mut [u32],
    state: &'a mut [u8],
    /// The last pivot whose set held this node, or met this clique.
    stamp: &'a mut [u32],
    /// A waiting node's degree, or how much of a clique lies outside the pivot's set.
    degree: &'a mut [u32],
    /// Doubly linked lists of the waiting nodes by degree.
    bucket: &'a mut [u32],
    before: &'a mut [u32],
    after: &'a mut [u32],
    lowest: usize,
    scans: u64,
}

impl<'a> MinimumDegree<'a> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize, arcs: usize) -> Self {
        Self {
            // Two entries an arc for the nodes, two for the cliques, and room between compactions.
            lists: carver.take(arcs.saturating_mul(5).saturating_add(nodes.saturating_mul(2))),
            start: carver.take(nodes),
            size: carver.take(nodes),
            state: carver.take(nodes),
            stamp: carver.take(nodes),
            degree: carver.take(nodes),
            bucket: carver.take(nodes),
            before: carver.take(nodes),
            after: carver.take(nodes),
            lowest: 0,
            scans: 0,
        }
    }

    /// Fills `order`, with the no_transit nodes first. Returns `false`, with no order, once it
    /// passes the `budget`.
    pub fn run(
        mut self,
        adjacency: &Adjacency<'_>,
        no_transit: Option<&[u8]>,
        mut budget: Budget,
        order: &mut [u32],
        meter: &mut Meter<'_>,
    ) -> Result<bool> {
        let nodes = order.len();
        let (pool, hubs) = self.start_lists(adjacency);
        let (mut done, mut free) = (0, pool);
        let mut forced = (0..nodes).filter(|&node| !is_transit(no_transit, node));
        while done + hubs < nodes {
            meter.advance(1)?;
            let pivot = forced.find(|&node| self.state[node] == WAITING).unwrap_or_else(|| self.least());
            if self.lists.len() - free < nodes {
                free = self.compact(&order[..done], pool);
            }
            order[done] = pivot as u32;
            let size = self.gather(pivot, free);
            done += 1 + self.update(pivot, &mut order[done + 1..]);
            free += self.size[pivot] as usize;
            if size > budget.entries.min(budget.set) || self.scans > budget.scans {
                return Ok(false);
            }
            budget.entries -= size;
            if size > LARGE_SET && 2 * size > nodes - done {
                break;
            }
        }
        let rest = [WAITING, HUB].map(|state| (0..nodes).zip(&*self.state).filter(move |entry| *entry.1 == state));
        order[done..].iter_mut().zip(rest.into_iter().flatten()).for_each(|(entry, (node, _))| *entry = node as u32);
        Ok(true)
    }

    /// Returns where the cliques' sets start, and the number of hubs.
    fn start_lists(&mut self, adjacency: &Adjacency<'_>) -> (usize, usize) {
        let nodes = adjacency.nodes();
        let (mut used, mut hubs) = (0, 0);
        self.bucket.fill(NONE);
        self.stamp.fill(NONE);
        for node in 0..nodes {
            let around = adjacency.around(node);
            self.lists[used..][..around.len()].copy_from_slice(around);
            (self.start[node], self.size[node]) = (used as u64, around.len() as u32);
            used += around.len();
            if around.len() > 10 * nodes.isqrt() {
                (self.state[node], hubs) = (HUB, hubs + 1);
            } else {
                self.state[node] = WAITING;
                self.file(node, around.len());
            }
        }
        (used, hubs)
    }

    fn list(&self, node: usize) -> core::ops::Range<usize> {
        self.start[node] as usize..self.start[node] as usize + self.size[node] as usize
    }

    fn least(&mut self) -> usize {
        while self.bucket[self.lowest] == NONE {
            self.lowest += 1;
        }
        self.bucket[self.lowest] as usize
    }

    fn file(&mut self, node: usize, degree: usize) {
        let after = core::mem::replace(&mut self.bucket[degree], node as u32);
        (self.before[node], self.after[node], self.degree[node]) = (NONE, after, degree as u32);
        if after != NONE {
            self.before[after as usize] = node as u32;
        }
        self.lowest = self.lowest.min(degree);
    }

    fn unfile(&mut self, node: usize) {
        let (before, after) = (self.before[node], self.after[node]);
        match before {
            NONE => self.bucket[self.degree[node] as usize] = after,
            _ => self.after[before as usize] = after,
        }
        if after != NONE {
            self.before[after as usize] = before;
        }
    }

    /// Closes the gaps that absorbed cliques left. Sets lie in the order of elimination.
    fn compact(&mut self, eliminated: &[u32], mut free: usize) -> usize {
        for clique in eliminated.iter().map(|&node| node as usize) {
            if self.state[clique] == CLIQUE {
                self.lists.copy_within(self.list(clique), free);
                self.start[clique] = free as u64;
                free += self.size[clique] as usize;
            }
        }
        free
    }

    /// Makes `pivot` a clique, with its set at `free`, and returns the set's size.
    fn gather(&mut self, pivot: usize, free: usize) -> usize {
        self.unfile(pivot);
        self.stamp[pivot] = pivot as u32;
        let mut end = free;
        for at in self.list(pivot) {
            let other = self.lists[at] as usize;
            let members = match self.state[other] {
                WAITING => at..at + 1,
                CLIQUE => {
                    self.state[other] = ABSORBED;
                    self.list(other)
                }
                _ => continue,
            };
            for at in members {
                let member = self.lists[at];
                self.lists[end] = member;
                end += usize::from(core::mem::replace(&mut self.stamp[member as usize], pivot as u32) != pivot as u32);
            }
        }
        (self.state[pivot], self.start[pivot], self.size[pivot]) = (CLIQUE, free as u64, (end - free) as u32);
        end - free
    }

    /// Gives the members of the pivot's set their new lists and degrees. Those that touch nothing
    /// outside it cause no fill, so they go to `followers` at once; returns how many.
    fn update(&mut self, pivot: usize, followers: &mut [u32]) -> usize {
        let set = self.list(pivot);
        for at in set.clone() {
            let member = self.lists[at] as usize;
            self.unfile(member);
            for &other in &self.lists[self.list(member)] {
                let other = other as usize;
                if self.state[other] == CLIQUE && other != pivot {
                    let met = core::mem::replace(&mut self.stamp[other], pivot as u32) == pivot as u32;
                    self.degree[other] = (if met { self.degree[other] } else { self.size[other] }) - 1;
                }
            }
        }
        let (mut kept, mut gone) = (set.start, 0);
        for at in set.clone() {
            let member = self.lists[at];
            let outside = self.prune(member as usize, pivot);
            if outside == 0 {
                (self.state[member as usize], followers[gone]) = (ABSORBED, member);
                gone += 1;
            } else {
                (self.degree[member as usize], self.lists[kept]) = (outside, member);
                kept += 1;
            }
        }
        self.size[pivot] = (kept - set.start) as u32;
        for at in set.start..kept {
            let member = self.lists[at] as usize;
            let degree = (self.degree[member] as usize).saturating_add(kept - set.start - 1);
            self.file(member, degree.min(followers.len() - gone - 1));
        }
        gone
    }

    /// Replaces by the pivot all that its set covers in a member's list, and bounds the number of
    /// the member's neighbours outside that set.
    fn prune(&mut self, member: usize, pivot: usize) -> u32 {
        let list = self.list(member);
        self.scans += list.len() as u64;
        let (mut kept, mut outside) = (list.start, 0u32);
        for at in list.clone() {
            let other = self.lists[at] as usize;
            let adds = match self.state[other] {
                WAITING => u32::from(self.stamp[other] != pivot as u32),
                CLIQUE if other == pivot => 0,
                CLIQUE if self.degree[other] == 0 => {
                    self.state[other] = ABSORBED;
                    0
                }
                CLIQUE => self.degree[other],
                _ => 0,
            };
            self.lists[kept] = other as u32;
            (kept, outside) = (kept + usize::from(adds > 0), outside.saturating_add(adds));
        }
        // The list held the pivot or a clique that it absorbed, so there is room.
        self.lists[kept] = pivot as u32;
        self.size[member] = (kept + 1 - list.start) as u32;
        outside
    }
}
