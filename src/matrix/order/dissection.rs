//! A nested-dissection order (George, 1973) that needs no coordinates.
//!
//! Each part is lined up along several axes, a minimum cut parts the two ends of each line-up, and
//! the cut that is smallest for its balance goes last. That is the inertial flow of Schild and
//! Sommer (2015), with differences of hop counts from far-apart nodes in place of coordinates.

use super::cut::{Cut, Side};
use super::{Adjacency, breadth_first};
use crate::control::Meter;
use crate::queue::NONE;
use crate::status::Result;
use crate::work::Carver;

/// The shares of a line-up, in percent, that each end holds in turn.
const END_SHARES: [usize; 3] = [20, 30, 40];

/// The axes, as multiples of the two coordinates.
const AXES: [[i64; 2]; 8] = [[2, 0], [0, 2], [1, 1], [1, -1], [-2, 0], [0, -2], [-1, -1], [-1, 1]];

/// Smaller parts try half of the axes. Their cuts carry few queries.
const LARGE_PART: usize = 2000;

pub(crate) struct Dissection<'a> {
    /// For the first place of each part in the order, one past its last.
    end: &'a mut [u32],
    /// Where each node is in the order.
    place: &'a mut [u32],
    /// The part in hand, with its nodes numbered from zero.
    part: Adjacency<'a>,
    coordinate: &'a mut [[i32; 2]],
    hops: &'a mut [u32],
    line: &'a mut [u32],
    tally: &'a mut [u32],
    cut: Cut<'a>,
    best_sides: &'a mut [u8],
}

impl<'a> Dissection<'a> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize, arcs: usize) -> Self {
        Self {
            end: carver.take(nodes),
            place: carver.take(nodes),
            part: Adjacency::carve(carver, nodes, arcs),
            coordinate: carver.take(nodes),
            hops: carver.take(nodes),
            line: carver.take(nodes),
            tally: carver.take(nodes.saturating_mul(2).saturating_add(2)),
            cut: Cut::carve(carver, nodes),
            best_sides: carver.take(nodes),
        }
    }

    pub fn run(mut self, adjacency: &Adjacency<'_>, order: &mut [u32], meter: &mut Meter<'_>) -> Result<()> {
        for (node, entry) in order.iter_mut().enumerate() {
            (*entry, self.place[node], self.end[node]) = (node as u32, node as u32, adjacency.nodes() as u32);
        }
        let mut start = 0;
        while start < order.len() {
            let nodes = &mut order[start..self.end[start] as usize];
            meter.advance(nodes.len())?;
            if nodes.len() <= 2 {
                start += nodes.len();
            } else if self.list_components(adjacency, nodes, start) == 1 {
                self.extract(adjacency, nodes, start);
                self.embed();
                self.find_cut();
                self.split(nodes, start);
            }
        }
        Ok(())
    }

    /// Moves the nodes of a part into the order of `line`, which holds their present places in it.
    fn rearrange(&mut self, nodes: &mut [u32], start: usize) {
        self.line[..nodes.len()].iter_mut().for_each(|entry| *entry = nodes[*entry as usize]);
        nodes.copy_from_slice(&self.line[..nodes.len()]);
        nodes.iter().zip(start as u32..).for_each(|(&node, place)| self.place[node as usize] = place);
    }

    /// Makes each component a part of its own, in breadth-first order, and counts them.
    fn list_components(&mut self, adjacency: &Adjacency<'_>, nodes: &mut [u32], start: usize) -> usize {
        self.extract(adjacency, nodes, start);
        self.hops[..nodes.len()].fill(NONE);
        let (mut listed, mut components) = (0, 0);
        for seed in 0..nodes.len() {
            if self.hops[seed] == NONE {
                let size = breadth_first(&self.part, seed, self.hops, &mut self.line[listed..]);
                self.end[start + listed] = (start + listed + size) as u32;
                (listed, components) = (listed + size, components + 1);
            }
        }
        self.rearrange(nodes, start);
        components
    }

    fn extract(&mut self, adjacency: &Adjacency<'_>, nodes: &[u32], start: usize) {
        let mut used = 0;
        for (local, &node) in nodes.iter().enumerate() {
            self.part.first[local] = used as u32;
            for &other in adjacency.around(node as usize) {
                let other = self.place[other as usize].wrapping_sub(start as u32);
                self.part.neighbour[used] = other;
                used += usize::from((other as usize) < nodes.len());
            }
        }
        (self.part.first[nodes.len()], self.part.nodes) = (used as u32, nodes.len());
    }

    /// Gives each node two coordinates: its hops from one pole less those from the opposite one.
    fn embed(&mut self) {
        let nodes = self.part.nodes;
        let (hops, off_axis) = (&mut self.hops[..nodes], &mut self.tally[..nodes]);
        let mut pole = nodes - 1;
        for axis in 0..2 {
            hops.fill(NONE);
            breadth_first(&self.part, pole, hops, self.line);
            off_axis.copy_from_slice(hops);
            hops.fill(NONE);
            breadth_first(&self.part, self.line[nodes - 1] as usize, hops, self.line);
            for node in 0..nodes {
                self.coordinate[node][axis] = off_axis[node] as i32 - hops[node] as i32;
            }
            pole = (0..nodes).max_by_key(|&node| hops[node].min(off_axis[node])).unwrap_or(0);
        }
    }

    /// Sorts the part's nodes along `axis` into `line`, by counting.
    fn line_up(&mut self, axis: [i64; 2]) {
        let coordinate = &self.coordinate[..self.part.nodes];
        let along = |&[x, y]: &[i32; 2]| (axis[0] * i64::from(x) + axis[1] * i64::from(y)) >> 1;
        let (low, high) =
            coordinate.iter().map(along).fold((i64::MAX, i64::MIN), |(low, high), at| (low.min(at), high.max(at)));
        let tally = &mut self.tally[..(high - low) as usize + 2];
        tally.fill(0);
        coordinate.iter().for_each(|point| tally[(along(point) - low) as usize + 1] += 1);
        (1..tally.len()).for_each(|key| tally[key] += tally[key - 1]);
        for (node, point) in coordinate.iter().enumerate() {
            let place = &mut tally[(along(point) - low) as usize];
            self.line[*place as usize] = node as u32;
            *place += 1;
        }
    }

    /// Leaves in `best_sides` the cut with the fewest nodes for each node on its smaller side.
    fn find_cut(&mut self) {
        let nodes = self.part.nodes;
        let mut best: Option<(u64, u64)> = None;
        for &axis in &AXES[..if nodes >= LARGE_PART { 8 } else { 4 }] {
            self.line_up(axis);
            self.cut.reset(nodes);
            for share in END_SHARES {
                // The cut may take terminals and lies nearest the sources, so they get one more.
                let count = ((nodes as u64 * share as u64 / 100) as usize).max(1);
                let (sources, sinks) = (&self.line[..=count], &self.line[nodes - count..nodes]);
                let limit = best.and_then(|(size, side)| (size * nodes as u64 / 2).checked_div(side));
                let limit = limit.map_or(nodes, |limit| limit.min(nodes as u64) as usize);
                let Some(near) = self.cut.separate(&self.part, sources, sinks, limit) else { break };
                let (size, side) = (self.cut.flow as u64, near.min(nodes - near - self.cut.flow) as u64);
                if best.is_none_or(|(best_size, best_side)| size * best_side < best_size * side) {
                    best = Some((size, side));
                    self.best_sides[..nodes].copy_from_slice(&self.cut.sides()[..nodes]);
                }
            }
        }
    }

    /// Makes each side a part, and each node between them a part of its own behind both.
    fn split(&mut self, nodes: &mut [u32], start: usize) {
        let mut listed = 0;
        for side in [Side::Near, Side::Far, Side::Between] {
            let first = listed;
            for node in (0..nodes.len()).filter(|&node| self.best_sides[node] == side as u8) {
                (self.line[listed], self.end[start + listed]) = (node as u32, (start + listed + 1) as u32);
                listed += 1;
            }
            if side != Side::Between && listed > first {
                self.end[start + first] = (start + listed) as u32;
            }
        }
        self.rearrange(nodes, start);
    }
}
