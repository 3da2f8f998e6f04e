//! The numeric pass: the level between each node and each member of its set, over earlier nodes.
//!
//! A node collects from the earlier nodes whose sets hold it, each of which waits in a list at the
//! depth of its next member. The cost is the sum of the squares of the sets' sizes.

use super::Pattern;
use crate::control::Meter;
use crate::graph::Graph;
use crate::matrix::network::Network;
use crate::matrix::scale::Scale;
use crate::number::Number;
use crate::queue::NONE;
use crate::simd::min_plus::{Spray, scatter};
use crate::simd::vectorised;
use crate::status::Result;
use crate::work::Carver;

/// A pattern with its levels.
#[derive(Clone, Copy)]
pub(crate) struct Factor<'a, T> {
    pub pattern: Pattern<'a>,
    /// From each node to its members.
    pub up: &'a [T],
    /// From its members to each node.
    pub down: &'a [T],
}

impl<'a, T> Factor<'a, T> {
    pub fn new(pattern: Pattern<'a>, levels: &'a [T]) -> Self {
        let (up, down) = levels.split_at(levels.len() / 2);
        Self { pattern, up, down }
    }

    /// The factor of the reversed network.
    pub fn reversed(self) -> Self {
        Self { up: self.down, down: self.up, ..self }
    }
}

pub(crate) struct Elimination<'a, T> {
    /// By depth: the first node that waits for the next node of that depth.
    waiting: &'a mut [u32],
    /// By rank: the next node in the same list, and the place of the member waited for.
    queued: &'a mut [[u32; 2]],
    /// By depth, up and down: the levels of the node in hand, and the nodes that gave them.
    level: [&'a mut [T]; 2],
    via: [&'a mut [i32]; 2],
}

impl<'a, T: Number> Elimination<'a, T> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize, height: usize) -> Self {
        Self {
            waiting: carver.take(height),
            queued: carver.take(nodes),
            level: [carver.take(height), carver.take(height)],
            via: [carver.take(height), carver.take(height)],
        }
    }

    /// Fills `levels`, with two entries a connection. If `PATHS`, `via` gets the rank of the last
    /// node to be eliminated on each path, or -1 for a single arc.
    pub fn run<const PATHS: bool>(
        mut self,
        pattern: &Pattern<'_>,
        (graph, scale): (&Graph<'_, T>, &Scale<'_, T>),
        levels: &mut [T],
        via: &mut [i32],
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        levels.fill(T::INF);
        for tail in 0..graph.nodes() {
            for (arc, head, length) in graph.arcs_from(tail) {
                if let Some(level) = levels.get_mut(pattern.slot[arc] as usize) {
                    *level = level.lesser(scale.level(tail, head, length));
                }
            }
        }
        self.waiting.fill(NONE);
        vectorised(
            #[inline(always)]
            || {
                for rank in 0..graph.nodes() {
                    meter.advance(1)?;
                    self.collect::<PATHS>(pattern, rank, levels, via);
                    if graph.no_transit().is_none() || graph.is_transit(pattern.order[rank] as usize) {
                        self.wait(pattern, rank, pattern.set(rank));
                    }
                }
                Ok(())
            },
        )
    }

    /// Files `rank` under the last of its members in `left`, if that has another to join.
    #[inline(always)]
    fn wait(&mut self, pattern: &Pattern<'_>, rank: usize, left: core::ops::Range<usize>) {
        if left.start + 1 < left.end {
            let list = &mut self.waiting[pattern.member[left.end - 1] as usize];
            self.queued[rank] = [core::mem::replace(list, rank as u32), left.end as u32 - 1];
        }
    }

    #[inline(always)]
    fn collect<const PATHS: bool>(&mut self, pattern: &Pattern<'_>, rank: usize, levels: &mut [T], via: &mut [i32]) {
        let (own, half) = (pattern.set(rank), pattern.member.len());
        let (members, (up, down)) = (&pattern.member[own.clone()], levels.split_at_mut(half));
        let mut below = core::mem::replace(&mut self.waiting[pattern.depth[rank] as usize], NONE);
        for ((&depth, &up), &down) in members.iter().zip(&up[own.clone()]).zip(&down[own.clone()]) {
            let depth = depth as usize;
            (self.level[0][depth], self.level[1][depth], self.via[0][depth], self.via[1][depth]) = (up, down, -1, -1);
        }
        while below != NONE {
            let [following, place] = self.queued[below as usize];
            let (others, place) = (pattern.set(below as usize).start..place as usize, place as usize);
            let ([up_label, down_label], [up_via, down_via]) = (&mut self.level, &mut self.via);
            let outgoing = Spray { label: up_label, tags: up_via, levels: &up[others.clone()], level: down[place] };
            let incoming = Spray { label: down_label, tags: down_via, levels: &down[others.clone()], level: up[place] };
            let places = &pattern.member[others.clone()];
            if outgoing.level < T::INF && incoming.level < T::INF {
                scatter::<T, PATHS, 2>([outgoing, incoming], places, below as i32);
            } else if outgoing.level < T::INF || incoming.level < T::INF {
                scatter::<T, PATHS, 1>(
                    [if outgoing.level < T::INF { outgoing } else { incoming }],
                    places,
                    below as i32,
                );
            }
            self.wait(pattern, below as usize, others);
            below = following;
        }
        for (depth, place) in members.iter().map(|&depth| depth as usize).zip(own) {
            (up[place], down[place]) = (self.level[0][depth], self.level[1][depth]);
            if PATHS {
                (via[place], via[half + place]) = (self.via[0][depth], self.via[1][depth]);
            }
        }
    }
}
