//! The caller's distances, and the slack that they give each arc that paths can use.

use core::ops::Range;

use super::Options;
use super::ties::Ties;
use crate::graph::{Base, Graph};
use crate::number::{Number, Scalar};
use crate::queue::NONE;
use crate::status::{Fault, Result, Verdict};
use crate::tree::{self, Tree};
use crate::work::Unchecked;

/// The arcs that a sweep takes at a time, and the tails that it writes with one store.
const BLOCK: usize = 256;
const STRIDE: usize = 8;

/// Whether paths from `root` may use the arcs out of `node`, once they reach it.
#[inline(always)]
pub(super) fn passes<T: Number>(graph: &Graph<'_, T>, root: usize, node: usize) -> bool {
    node == root || graph.is_transit(node)
}

/// The node that no path may enter, if any: a `no_transit` root, since paths go on from it.
#[inline(always)]
pub(super) fn barred<T: Number>(graph: &Graph<'_, T>, root: usize) -> usize {
    if graph.is_transit(root) { usize::MAX } else { root }
}

/// Distances with an entry for each node, and zero at the root.
#[derive(Clone, Copy)]
pub(super) struct Labels<'a, T: Number> {
    pub graph: &'a Graph<'a, T>,
    pub root: usize,
    pub distance: &'a [T],
    pub ties: Ties<T>,
    /// See [`barred`].
    pub barred: usize,
    /// Whether a negative slack is known to be rounding.
    pub forgiving: bool,
}

#[inline(never)]
fn find_root<T: Number>(verdict: &mut Verdict, root: i32, distance: &[T], base: Base) -> Option<usize> {
    let position = verdict.node("root", root, distance.len(), base)?;
    if distance[position] == T::ZERO { Some(position) } else { verdict.entry("distance", Fault::NotEqual, root) }
}

/// An open arc that paths can reach.
#[derive(Clone, Copy)]
pub(super) struct Usable<T: Number> {
    pub arc: usize,
    pub tail: usize,
    pub head: usize,
    pub slack: T::Wide,
}

impl<'a, T: Number> Labels<'a, T> {
    /// `scratch` is any buffer of the call, whose size is checked later.
    pub fn new(
        graph: &'a Graph<'a, T>,
        root: i32,
        distance: &'a [T],
        options: &Options<'_>,
        scratch: &mut [u8],
    ) -> Result<Self> {
        Verdict::of(|verdict| Self::checked(verdict, graph, root, distance, options, scratch))
    }

    #[inline(always)]
    pub fn checked(
        verdict: &mut Verdict,
        graph: &'a Graph<'a, T>,
        root: i32,
        distance: &'a [T],
        options: &Options<'_>,
        scratch: &mut [u8],
    ) -> Option<Self> {
        let ties = verdict.adopt(Ties::new(options))?;
        verdict.sized("distance", distance.len(), graph.nodes())?;
        let position = find_root(verdict, root, distance, graph.base())?;
        let is_no_distance = |value: &T| value.is_not_a_number() || *value == T::BOTTOM;
        if T::IS_FLOAT
            && let Some(node) = distance.iter().position(is_no_distance)
        {
            return verdict.entry("distance", Fault::WrongValue, graph.base().index(node));
        }
        // Where float lengths cancel, the solver's rounding follows the paths and not the distances.
        let forgiving = T::IS_FLOAT
            && graph.has_negative_length()
            && tree::check(graph, root, Tree::new(distance, None, None), &Default::default(), scratch).is_ok();
        Some(Self { graph, root: position, distance, ties, barred: barred(graph, position), forgiving })
    }

    /// Whether some path goes on from `node`.
    #[inline(always)]
    pub fn is_usable(&self, node: usize) -> bool {
        self.distance.get(node).is_some_and(|&distance| distance < T::INF) && passes(self.graph, self.root, node)
    }

    #[inline(always)]
    fn slack(&self, tail: T, length: T, head: T) -> T::Wide {
        let slack = self.ties.slack(tail, length, head);
        if T::IS_FLOAT && self.forgiving { slack.greater(T::Wide::ZERO) } else { slack }
    }

    /// Visits the usable arcs out of `tail`.
    #[allow(unsafe_code)]
    #[inline(always)]
    pub fn scan(&self, tail: usize, mut visit: impl FnMut(Usable<T>)) {
        if self.is_usable(tail) {
            // SAFETY: `is_usable` found `tail` among the distances, of which each node has one.
            unsafe { self.graph.stars().star(tail).for_each(|arc| self.visit_if_open(tail, arc, &mut visit)) }
        }
    }

    /// A head with no distance gives a negative slack.
    ///
    /// # Safety
    /// `tail` is a node and `arc` an arc of the graph.
    #[allow(unsafe_code)]
    #[inline(always)]
    unsafe fn visit_if_open(&self, tail: usize, arc: usize, visit: &mut impl FnMut(Usable<T>)) {
        // SAFETY: the caller's promise, and each node has a distance.
        let (stars, distance) = unsafe { (self.graph.stars(), Unchecked::of(self.distance)) };
        let (head, length) = (stars.head(arc), stars.length(arc));
        if length < T::INF && head != self.barred {
            let (from, to) = (distance[tail], distance[head]);
            let slack = if to < T::INF { self.slack(from, length, to) } else { -T::Wide::ONE };
            visit(Usable { arc, tail, head, slack });
        }
    }

    /// `arc`, if it is usable. The distances have been verified.
    pub fn usable(&self, arc: usize) -> Option<Usable<T>> {
        let (tail, head, length) = (self.graph.tail(arc), self.graph.head(arc), self.graph.length(arc));
        let slack = || self.slack(self.distance[tail], length, self.distance[head]);
        (length < T::INF && head != self.barred && self.is_usable(tail)).then(|| Usable {
            arc,
            tail,
            head,
            slack: slack(),
        })
    }

    /// Visits every usable arc, in ascending order.
    #[allow(unsafe_code)]
    #[inline(always)]
    pub fn sweep(&self, mut visit: impl FnMut(Usable<T>)) {
        let nodes = self.graph.nodes();
        // Small processors have short pipelines, and little stack and flash.
        if usize::BITS < 64 {
            return (0..nodes).for_each(|tail| self.scan(tail, &mut visit));
        }
        let (mut tails, mut next) = ([0; BLOCK + STRIDE], 0);
        for start in (0..self.graph.arcs()).step_by(BLOCK) {
            let end = self.graph.arcs().min(start + BLOCK);
            next = self.spell_out_tails(next, start..end, &mut tails);
            for (arc, &tail) in (start..end).zip(&tails).filter(|&(_, &tail)| tail != NONE) {
                // SAFETY: the tails are nodes, and the block ends with the arcs.
                unsafe { self.visit_if_open(tail as usize, arc, &mut visit) }
            }
        }
    }

    /// Writes the tail of each arc of a block, or `NONE` if no path goes on from it, so that the sweep
    /// has no branch on the size of a star. Starts at `node`, and returns where the next block starts.
    fn spell_out_tails(&self, mut node: usize, block: Range<usize>, tails: &mut [u32; BLOCK + STRIDE]) -> usize {
        let mut place = 0;
        loop {
            let tail = if self.is_usable(node) { node as u32 } else { NONE };
            let end = self.graph.star(node).end.min(block.end) - block.start;
            loop {
                tails[place..][..STRIDE].fill(tail);
                place += STRIDE;
                if place >= end {
                    break;
                }
            }
            if end == block.len() {
                return node;
            }
            (node, place) = (node + 1, end);
        }
    }

    /// Refuses the distances if some arc, of which a sweep found this one, would improve them.
    #[inline(always)]
    pub fn refuse_improving(&self, verdict: &mut Verdict, arc: u32) -> Option<()> {
        if arc == NONE {
            Some(())
        } else {
            verdict.entry("length", Fault::Improvable, self.graph.base().index(arc as usize))
        }
    }
}
