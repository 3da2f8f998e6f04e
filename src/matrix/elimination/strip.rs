//! Back substitution: the levels from many nodes, the rows, to a strip of others, the lanes.
//!
//! Each lane climbs to its root. One walk down the tree then gives every row from the rows of its
//! members, which are the ones on the walk's stack, so the work stays in cache whatever the size of
//! the network. The cost is one vector operation for each connection and vector of lanes.

use super::{Factor, Pattern};
use crate::graph::Base;
use crate::number::Number;
use crate::queue::{NONE, heapsort};
use crate::simd::min_plus::{BATCH, Spray, Term, combine, in_batches, plus, scatter, zero};
use crate::simd::vectorised;
use crate::work::Carver;

/// The sources or the targets of a table.
#[derive(Clone, Copy)]
pub(crate) struct Ends<'a> {
    /// Checked indices, or `None` for every node.
    pub listed: Option<&'a [i32]>,
    pub count: usize,
    pub base: Base,
}

impl Ends<'_> {
    #[inline(always)]
    pub fn node(&self, place: usize) -> usize {
        self.listed.map_or(place, |nodes| self.base.position(nodes[place]))
    }
}

/// In `Rows::first`: the node has no row, but one of its descendants has.
const ON_THE_WAY: u32 = NONE - 1;

/// The rows of each node. Empty arrays stand for a row per node, in the caller's order.
pub(crate) struct Rows<'a> {
    /// By rank: a row, `ON_THE_WAY` or `NONE`.
    first: &'a mut [u32],
    /// By row: another row of the same node, or the end of the list.
    following: &'a mut [u32],
}

impl<'a> Rows<'a> {
    pub const fn every_node() -> Self {
        Self { first: &mut [], following: &mut [] }
    }

    pub const fn carve(carver: &mut Carver<'a>, nodes: usize, rows: usize) -> Self {
        Self { first: carver.take(nodes), following: carver.take(rows) }
    }

    pub fn of(self, pattern: &Pattern<'_>, ends: Ends<'_>) -> Self {
        if ends.listed.is_none() {
            return Self::every_node();
        }
        self.first.fill(NONE);
        for row in 0..ends.count {
            let rank = pattern.rank[ends.node(row)] as usize;
            self.following[row] = core::mem::replace(&mut self.first[rank], row as u32);
            for (above, _) in pattern.chain(rank).skip(1) {
                if self.first[above] != NONE {
                    break;
                }
                self.first[above] = ON_THE_WAY;
            }
        }
        self
    }
}

/// What all the strips of one table share.
pub(crate) struct Sweep<'a, T> {
    /// Its paths lead from the rows to the lanes.
    pub factor: Factor<'a, T>,
    pub rows: Rows<'a>,
    pub lanes: Ends<'a>,
    /// The number of rows.
    pub places: usize,
    /// The distances in the output between two rows, and between two lanes.
    pub strides: [usize; 2],
    /// Whether to write distances, not levels. Only for contiguous lanes, and levels that surely fit.
    pub restores: bool,
}

pub(crate) struct Strip<'a, T> {
    /// By depth and lane: the rows of the node in hand and of its ancestors.
    stack: &'a mut [T],
    /// By lane and depth: the levels down from the lane's ancestors.
    climbed: &'a mut [T],
    /// Rank and lane, by rank.
    sorted: &'a mut [[u32; 2]],
}

impl<'a, T: Number> Strip<'a, T> {
    /// The lanes of the narrowest strip.
    pub const NARROW: usize = 8;
    /// The lanes of the fastest strip, measured on road networks, when each row is written in one
    /// piece, and when each lane has a line of its own.
    pub const WIDE: usize = 2048 / size_of::<T>();
    pub const WIDE_BY_LINES: usize = 64;

    /// The most lanes that are of use when there are `count` in all.
    pub fn wide(count: usize) -> usize {
        count.clamp(Self::NARROW, Self::WIDE).next_power_of_two()
    }

    pub const fn carve(carver: &mut Carver<'a>, height: usize, lanes: usize) -> Self {
        let cells = height.saturating_mul(lanes);
        Self { stack: carver.take_padded(cells), climbed: carver.take(cells), sorted: carver.take(lanes) }
    }

    /// The most lanes, up to `lanes`, that `copies` strips can each have in what is left of `carver`.
    pub fn widest(carver: &mut Carver<'_>, height: usize, copies: usize, mut lanes: usize) -> usize {
        loop {
            let mut trial = carver.phase();
            (0..copies).for_each(|_| _ = Strip::<T>::carve(&mut trial, height, lanes));
            if trial.fits() || lanes == Self::NARROW {
                return lanes;
            }
            lanes /= 2;
        }
    }

    pub fn lanes(&self) -> usize {
        self.sorted.len()
    }

    /// Solves the strip that starts at lane `start`, whose first entry is `out[0]`.
    pub fn solve(&mut self, sweep: &Sweep<'_, T>, start: usize, out: &mut [T]) {
        let Factor { pattern, up, down } = &sweep.factor;
        let (width, height) = (self.lanes().min(sweep.lanes.count - start), pattern.height);
        let sorted = &mut self.sorted[..width];
        for (lane, entry) in sorted.iter_mut().enumerate() {
            *entry = [pattern.rank[sweep.lanes.node(start + lane)], lane as u32];
            climb(pattern, down, entry[0] as usize, &mut self.climbed[lane * height..][..height]);
        }
        heapsort(width, sorted, |sorted, a, b| sorted[a] < sorted[b], |sorted, a, b| sorted.swap(a, b));

        if sweep.strides[1] > 1 {
            // Stores in order bring these lines into the cache far sooner than the scattered ones below.
            out.chunks_mut(sweep.strides[1]).take(width).for_each(|line| line[..sweep.places].fill(T::INF));
        }
        let stack = Carver::on_cache_line(self.stack);
        let (mut ahead, mut batch) = (&*sorted, [Term::default(); BATCH]);
        for rank in (0..pattern.order.len()).rev() {
            let mut row = sweep.rows.first.get(rank).copied().unwrap_or_else(|| pattern.order[rank]);
            if row == NONE {
                continue;
            }
            let (depth, set) = (pattern.depth[rank] as usize, pattern.set(rank));
            let (above, line) = stack.split_at_mut(depth * width);
            let line = &mut line[..width];
            line.fill(T::INF);
            while let [rest @ .., [passed, _]] = ahead
                && *passed as usize > rank
            {
                ahead = rest;
            }
            for &[_, lane] in ahead.iter().rev().take_while(|entry| entry[0] >= pattern.oldest[rank]) {
                line[lane as usize] = self.climbed[lane as usize * height + depth];
            }
            let members = pattern.member[set.clone()].iter().zip(&up[set]);
            if let [only] = line {
                *only = members.fold(*only, |least, (&at, &level)| least.lesser(plus(above[at as usize], level)));
            } else {
                let terms = members.map(|(&at, &level)| Term { level, tag: 0, offset: at as usize * width });
                in_batches(&mut batch, terms, |terms| combine(line, above, terms));
            }
            while row < ON_THE_WAY {
                store(line, &mut out[row as usize * sweep.strides[0]..], sweep);
                row = sweep.rows.following.get(row as usize).copied().unwrap_or(NONE);
            }
        }
    }
}

#[inline(always)]
fn store<T: Number>(line: &[T], out: &mut [T], sweep: &Sweep<'_, T>) {
    let stride = sweep.strides[1];
    match line {
        _ if sweep.restores && !T::IS_FLOAT => vectorised(
            #[inline(always)]
            || {
                for (entry, &level) in out.iter_mut().zip(line) {
                    *entry = if level == T::INF { level } else { level.wrapping_minus(zero()) };
                }
            },
        ),
        [only] => out[0] = *only,
        _ if stride == 1 => out[..line.len()].copy_from_slice(line),
        _ => line.iter().enumerate().for_each(|(lane, &level)| out[lane * stride] = level),
    }
}

/// Fills `label`, by depth, with the levels between `start` and its ancestors.
#[inline(never)]
fn climb<T: Number>(pattern: &Pattern<'_>, levels: &[T], start: usize, label: &mut [T]) {
    let own = pattern.depth[start] as usize;
    label[..own].fill(T::INF);
    label[own] = zero();
    vectorised(
        #[inline(always)]
        || {
            for (rank, depth) in pattern.chain(start) {
                let (set, level) = (pattern.set(rank), label[depth]);
                if level < T::INF {
                    let spray = Spray { label, tags: &mut [], levels: &levels[set.clone()], level };
                    scatter::<T, false, 1>([spray], &pattern.member[set], 0);
                }
            }
        },
    );
}
