//! One route from the index: both ends climb the elimination tree, and meet at the common ancestor
//! whose two labels have the least sum. Each connection on the way is then split at its `via`
//! until only arcs are left.

use super::{MAY_SATURATE, Reading};
use crate::control::Meter;
use crate::matrix::network::{Network, Reach};
use crate::matrix::{INTERVAL, Options, measure};
use crate::number::Number;
use crate::simd::min_plus::{Spray, plus, scatter, zero};
use crate::simd::{prefetch, vectorised};
use crate::status::{Error, Method, Report, Result, Status};
use crate::work::Carver;

/// Where the answer of [`super::Index::route`] goes.
#[derive(Debug)]
#[non_exhaustive]
pub struct Route<'a, T> {
    /// The route's length; `INF` after any error.
    pub distance: T,
    /// The route's nodes from source to target, none twice: `count + 1` entries.
    pub path_nodes: Option<&'a mut [i32]>,
    /// The route's arcs: `count` entries.
    pub path_arcs: Option<&'a mut [i32]>,
}

impl<'a, T: Number> Route<'a, T> {
    /// The distance alone.
    pub const fn new() -> Self {
        Self { distance: T::INF, path_nodes: None, path_arcs: None }
    }

    /// Also asks for the route's nodes.
    pub fn with_path_nodes(self, path_nodes: &'a mut [i32]) -> Self {
        Self { path_nodes: Some(path_nodes), ..self }
    }

    /// Also asks for the route's arcs.
    pub fn with_path_arcs(self, path_arcs: &'a mut [i32]) -> Self {
        Self { path_arcs: Some(path_arcs), ..self }
    }
}

impl<T: Number> Default for Route<'_, T> {
    fn default() -> Self {
        Self::new()
    }
}

/// One end's climb. All arrays go by depth.
struct Climb<'a, T> {
    label: &'a mut [T],
    /// The depth of the node that gave the label.
    from: &'a mut [i32],
    rank: &'a mut [u32],
}

/// The nodes of a route as they are found. A cycle of length zero may bring one up twice, so each
/// keeps the node that it first came after, and `place` needs no clearing.
struct Trail<'a> {
    /// A rank, and the place of the entry before it.
    found: &'a mut [[u32; 2]],
    place: &'a mut [u32],
    /// Ranks that the route has yet to come to, the nearest last.
    pending: &'a mut [u32],
    count: usize,
}

type Arrays<'a, T> = ([Climb<'a, T>; 2], Trail<'a>, Reach<'a>);

const fn carve<'a, T: Number>(carver: &mut Carver<'a>, nodes: usize, height: usize) -> Arrays<'a, T> {
    const fn climb<'a, T: Number>(carver: &mut Carver<'a>, height: usize) -> Climb<'a, T> {
        Climb { label: carver.take(height), from: carver.take(height), rank: carver.take(height) }
    }
    let climbs = [climb(carver, height), climb(carver, height)];
    // Both climbs, and a connection that is split all the way down.
    let pending = carver.take(height.saturating_mul(3));
    let trail = Trail { found: carver.take(nodes), place: carver.take(nodes), pending, count: 0 };
    (climbs, trail, Reach::carve(carver, nodes))
}

pub(super) const fn workspace<T: Number>(nodes: usize, height: usize) -> usize {
    measure!(carver => carve::<T>(carver, nodes, height))
}

impl Trail<'_> {
    fn find(&self, rank: u32) -> Option<u32> {
        let place = self.place[rank as usize];
        self.found[..self.count].get(place as usize).filter(|entry| entry[0] == rank).map(|_| place)
    }

    fn add(&mut self, rank: u32, before: u32) -> u32 {
        (self.found[self.count], self.place[rank as usize]) = ([rank, before], self.count as u32);
        self.count += 1;
        self.count as u32 - 1
    }

    /// The ranks from the entry at `place` back to the first.
    fn backward(&self, place: u32) -> impl Iterator<Item = usize> {
        let places = core::iter::successors(Some(place), |&place| (place > 0).then(|| self.found[place as usize][1]));
        places.map(|place| self.found[place as usize][0] as usize)
    }
}

impl<T: Number> Reading<'_, T> {
    pub fn route(
        &self,
        source: i32,
        target: i32,
        route: &mut Route<'_, T>,
        options: &Options<'_>,
        work: &mut [u8],
    ) -> Result {
        let (graph, pattern) = (self.graph, &self.factor.pattern);
        route.distance = T::INF;
        let (source, target) = (graph.node("source", source)?, graph.node("target", target)?);
        let mut carver = Carver::new(work);
        let (mut climbs, mut trail, mut reach) = carve::<T>(&mut carver, graph.nodes(), pattern.height);
        carver.finish("work")?;

        let ends = [source, target].map(|node| pattern.rank[node] as usize);
        let wants_path = route.path_nodes.is_some() || route.path_arcs.is_some();
        let (mut level, meeting, steps) =
            if wants_path { self.meet::<true>(ends, &mut climbs) } else { self.meet::<false>(ends, &mut climbs) };
        // A route is too short a job to stop halfway, so its steps are counted once.
        Meter::new(&options.control, INTERVAL)
            .advance(steps as usize)
            .map_err(|stop| Error::from(stop).after(Method::Index, 0))?;
        let direct = self.direct_level(source, target);
        let meeting = Some(meeting).filter(|_| level <= direct);
        level = level.lesser(direct);

        let failed = |error: Error| error.after(Method::Index, steps);
        let overflow = || failed(Error::about(Status::Overflow, "distance"));
        if level == T::INF {
            let lost = self.header[MAY_SATURATE] != 0 && reach.missed(graph, source, 1, |_| (target, level)).is_some();
            return Err(if lost { overflow() } else { failed(Status::NoPath.into()) });
        }
        let distance = self.scale.distance(source, target, level).ok_or_else(overflow)?;
        let mut count = 0;
        if wants_path {
            let last = self.unpack(ends, meeting, &climbs, &mut trail);
            count = self.write(&trail, last, route).map_err(failed)?;
        }
        route.distance = distance;
        Ok(Report::optimal(Method::Index, steps, count))
    }

    /// The level of an arc that the index leaves out.
    fn direct_level(&self, source: usize, target: usize) -> T {
        if self.graph.is_transit(source) || self.graph.is_transit(target) {
            return T::INF;
        }
        let arcs = self.graph.arcs_from(source).filter(|arc| arc.1 == target);
        arcs.map(|arc| self.scale.level(source, target, arc.2)).fold(T::INF, T::lesser)
    }

    /// Returns the least level, the depth where the climbs meet at it, and the sets scanned.
    fn meet<const PATHS: bool>(&self, ends: [usize; 2], climbs: &mut [Climb<'_, T>; 2]) -> (T, usize, u64) {
        let (pattern, levels) = (&self.factor.pattern, [self.factor.up, self.factor.down]);
        let depths = ends.map(|rank| pattern.depth[rank] as usize);
        for (climb, depth) in climbs.iter_mut().zip(depths) {
            climb.label[..depth].fill(T::INF);
            climb.label[depth] = zero();
        }
        vectorised(
            #[inline(always)]
            || {
                let (mut at, mut best, mut meeting, mut steps) = (ends, T::INF, 0, 0);
                for depth in (0..=depths[0].max(depths[1])).rev() {
                    if at[0] == at[1] && depth <= depths[0].min(depths[1]) {
                        let level = plus(climbs[0].label[depth], climbs[1].label[depth]);
                        if level < best {
                            (best, meeting) = (level, depth);
                        }
                    }
                    for (way, climb) in climbs.iter_mut().enumerate() {
                        if depth > depths[way] {
                            continue;
                        }
                        let (rank, level) = (at[way], climb.label[depth]);
                        // The rest of a path can take off no more than the least level.
                        if (if T::IS_FLOAT { level + self.scale.least } else { level }) < best {
                            let set = pattern.set(rank);
                            let spray = Spray {
                                label: climb.label,
                                tags: climb.from,
                                levels: &levels[way][set.clone()],
                                level,
                            };
                            scatter::<T, PATHS, 1>([spray], &pattern.member[set], depth as i32);
                            steps += 1;
                        }
                        (climb.rank[depth], at[way]) = (rank as u32, pattern.parent[rank] as usize);
                    }
                }
                (best, meeting, steps)
            },
        )
    }

    /// Fills the trail, and returns the place of the target in it. No meeting means a direct arc.
    fn unpack(
        &self,
        ends: [usize; 2],
        meeting: Option<usize>,
        climbs: &[Climb<'_, T>; 2],
        trail: &mut Trail<'_>,
    ) -> u32 {
        let mut last = trail.add(ends[0] as u32, 0);
        let Some(meeting) = meeting else { return trail.add(ends[1] as u32, last) };
        let mut pending = 0;
        for way in [1, 0] {
            let (climb, first) = (&climbs[way], pending);
            let depths = core::iter::successors(Some(meeting), |&depth| {
                (climb.rank[depth] as usize != ends[way]).then(|| climb.from[depth] as usize)
            });
            for depth in depths {
                (trail.pending[pending], pending) = (climb.rank[depth], pending + 1);
            }
            if way == 1 {
                trail.pending[first..pending].reverse();
            }
        }
        while pending > 0 {
            let (tail, head) = (trail.found[last as usize][0], trail.pending[pending - 1]);
            if let Some(place) = trail.find(head) {
                (last, pending) = (place, pending - 1);
            } else if let Ok(middle) = u32::try_from(self.via(tail as usize, head as usize)) {
                (trail.pending[pending], pending) = (middle, pending + 1);
            } else {
                (last, pending) = (trail.add(head, last), pending - 1);
            }
        }
        last
    }

    #[inline(always)]
    fn via(&self, tail: usize, head: usize) -> i32 {
        let pattern = &self.factor.pattern;
        let (set, depth) = (pattern.set(tail.min(head)), pattern.depth[tail.max(head)]);
        // Both halves of a split lie in this set, one each way.
        prefetch(self.via, set.start);
        prefetch(self.via, pattern.member.len() + set.start);
        let place = set.start + pattern.member[set].partition_point(|&member| member < depth);
        self.via[if tail < head { place } else { pattern.member.len() + place }]
    }

    /// Writes the path that ends at `last`, and returns the number of its arcs.
    fn write(&self, trail: &Trail<'_>, last: u32, route: &mut Route<'_, T>) -> Result<usize> {
        let (base, count) = (self.graph.base(), trail.backward(last).count());
        let nodes = || trail.backward(last).map(|rank| self.factor.pattern.order[rank] as usize);
        for (argument, room, needed) in
            [("path_nodes", &route.path_nodes, count), ("path_arcs", &route.path_arcs, count - 1)]
        {
            if let Some(room) = room.as_ref().filter(|room| room.len() < needed) {
                return Err(Error::short_output(argument, room.len(), needed).counted(count - 1));
            }
        }
        if let Some(path) = &mut route.path_nodes {
            path[..count].iter_mut().rev().zip(nodes()).for_each(|(entry, node)| *entry = base.index(node));
        }
        if let Some(arcs) = &mut route.path_arcs {
            for (entry, (head, tail)) in arcs[..count - 1].iter_mut().rev().zip(nodes().zip(nodes().skip(1))) {
                let parallel = self.graph.arcs_from(tail).filter(|arc| arc.1 == head);
                let shortest = parallel.reduce(|best, arc| if arc.2 < best.2 { arc } else { best });
                *entry = shortest.map_or(base.none(), |arc| base.index(arc.0));
            }
        }
        Ok(count - 1)
    }
}
