//! A tree under correction, with wide labels, and its delivery to the caller's arrays.

use super::list_cycle;
use crate::number::{Number, Scalar};
use crate::queue::NONE;
use crate::status::{Error, Result, Status};
use crate::tree::labels::Search;
use crate::work::Carver;

/// The node is to be scanned.
pub(in crate::tree) const WAITING: u8 = 1;
/// The node has been scanned before.
pub(in crate::tree) const SEEN: u8 = 2;
/// The node is a `no_transit` source: paths leave it, but its label stays.
const PINNED: u8 = 4;

/// Raises a float sum by more than the rounding of its last length and of the addition. A cycle that
/// is zero to within rounding then lowers no label, and one that does is negative beyond doubt.
#[inline(always)]
pub(crate) fn raised<T: Number>(sum: T::Wide, length: T) -> T::Wide {
    let doubt = length.widen().magnitude() * T::ROUNDING.widen() + sum.magnitude() * T::Wide::ROUNDING;
    let raised = sum + (doubt + doubt);
    if raised < T::Wide::TOP { raised } else { sum }
}

pub(in crate::tree) struct Draft<'a, T: Number> {
    /// `TOP` if not reached. For longest paths, the negated distance.
    pub label: &'a mut [T::Wide],
    pub parent: &'a mut [u32],
    pub arc: &'a mut [u32],
    pub flags: &'a mut [u8],
    /// Whether float sums are pushed upwards; see [`raised`].
    guarded: bool,
    negated: bool,
}

impl<'a, T: Number> Draft<'a, T> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize) -> Self {
        let (label, parent, arc) = (carver.take(nodes), carver.take(nodes), carver.take(nodes));
        Self { label, parent, arc, flags: carver.take(nodes), guarded: false, negated: false }
    }

    /// Labels the sources and marks them as waiting. With `negated` the search is for longest paths.
    pub fn seed(&mut self, search: &mut Search<'_, T>, negated: bool) {
        search.labels.clear();
        (self.guarded, self.negated) = (!negated && search.request.graph.has_negative_length(), negated);
        self.label.fill(T::Wide::TOP);
        self.parent.fill(NONE);
        self.flags.fill(0);
        for (source, offset) in search.request.sources() {
            self.label[source] = self.label[source].lesser(self.signed(offset.widen()));
            self.flags[source] = WAITING | if search.request.graph.is_transit(source) { 0 } else { PINNED };
        }
    }

    #[inline(always)]
    fn signed(&self, value: T::Wide) -> T::Wide {
        if self.negated { -value } else { value }
    }

    /// The label at the far end of an open arc.
    #[inline(always)]
    pub fn extend(&self, label: T::Wide, length: T) -> T::Wide {
        // A sum that fell below the range goes on from the lowest float, which is still an upper bound.
        // Minus infinity would lower every label after it, and so make any cycle look negative.
        let label = if T::IS_FLOAT { label.greater(T::Wide::from_f64(f64::MIN)) } else { label };
        let sum = label + self.signed(length.widen());
        if !T::IS_FLOAT {
            sum
        } else if self.guarded {
            raised(sum, length)
        } else {
            // Rounded as the label-setting methods round, so that all give the same distances.
            sum.cast::<T>().widen()
        }
    }

    /// The arcs that paths may take out of `node`.
    #[inline(always)]
    pub fn exits(&self, search: &Search<'_, T>, node: usize) -> core::ops::Range<usize> {
        if search.request.graph.is_transit(node) || self.flags[node] & PINNED != 0 {
            search.stars().star(node)
        } else {
            0..0
        }
    }

    /// Whether paths may take an arc of this length into `head`.
    #[inline(always)]
    pub fn admits(&self, head: usize, length: T) -> bool {
        length < T::INF && self.flags[head] & PINNED == 0
    }

    /// The head of `arc` and its new label, if the arc improves it.
    #[inline(always)]
    pub fn improvement(&self, search: &Search<'_, T>, tail: usize, arc: usize) -> Option<(usize, T::Wide)> {
        let (head, length) = (search.stars().head(arc), search.stars().length(arc));
        let label = self.extend(self.label[tail], length);
        (label < self.label[head] && self.admits(head, length)).then_some((head, label))
    }

    #[inline(always)]
    pub fn attach(&mut self, head: usize, label: T::Wide, tail: usize, arc: usize) {
        (self.label[head], self.parent[head], self.arc[head]) = (label, tail as u32, arc as u32);
    }

    /// Sets `flag` on `node`, and tells whether it was clear.
    #[inline(always)]
    pub fn raise(&mut self, node: usize, flag: u8) -> bool {
        let was = self.flags[node];
        self.flags[node] = was | flag;
        was & flag == 0
    }

    /// Clears `flag` on `node`, and tells whether it was set.
    #[inline(always)]
    pub fn lower(&mut self, node: usize, flag: u8) -> bool {
        let was = self.flags[node];
        self.flags[node] = was & !flag;
        was & flag != 0
    }

    /// The error for the cycle of parents through `node`, whose arcs go to the caller.
    #[cold]
    pub fn cycle_through(&self, search: &mut Search<'_, T>, node: usize) -> Error {
        let count = list_cycle(self.parent, self.arc, node, search.cycle, search.labels.base);
        Error::from(if self.negated { Status::NotAcyclic } else { Status::NegativeCycle }).counted(count)
    }

    /// Writes the finished tree, parents first. `stack` has an entry per node.
    pub fn deliver(&mut self, search: &mut Search<'_, T>, stack: &mut [u32]) -> Result<()> {
        let reach = self.reach(search);
        for start in 0..search.nodes() {
            let (mut depth, mut node) = (0, start);
            while self.label.get(node).is_some_and(|&label| label < T::Wide::TOP && label <= reach)
                && search.labels.distance[node] == T::INF
            {
                stack[depth] = node as u32;
                (depth, node) = (depth + 1, self.parent[node] as usize);
            }
            for &node in stack[..depth].iter().rev() {
                self.deliver_node(search, node as usize)?;
            }
        }
        if T::IS_FLOAT && reach == T::Wide::TOP {
            self.refuse_lost_sums(search)?;
        }
        Ok(())
    }

    /// The label beyond which nodes are not wanted, and so cannot overflow.
    fn reach(&self, search: &Search<'_, T>) -> T::Wide {
        let (graph, options) = (search.request.graph, search.request.options);
        // In two steps, or the compiler compares the bytes of a `None`, to which valgrind objects.
        let limit = core::hint::black_box(options.limit.unwrap_or(T::INF));
        let limit = if limit < T::INF { limit.widen() } else { T::Wide::TOP };
        let targets = options.targets.iter().filter(|_| !graph.has_negative_length());
        let farthest = targets.map(|&target| self.label[graph.base().position(target)]).reduce(T::Wide::greater);
        farthest.map_or(limit, |farthest| limit.lesser(farthest))
    }

    fn deliver_node(&self, search: &mut Search<'_, T>, node: usize) -> Result<()> {
        let (parent, arc) = (self.parent[node] as usize, self.arc[node] as usize);
        let is_source = self.parent[node] == NONE;
        // Summed afresh, so that a float distance is exactly its parent's plus the arc.
        let sum = if is_source {
            self.signed(self.label[node])
        } else {
            search.labels.distance[parent].widen() + search.stars().length(arc).widen()
        };
        let distance = T::narrow(sum).ok_or_else(|| search.overflow(node))?;
        if is_source {
            search.labels.set_source(node, distance);
        } else {
            search.labels.set(node, distance, parent, arc);
        }
        search.settle(node);
        Ok(())
    }

    /// Floats have no wider type to be exact in: finds a sum that left their range unnoticed.
    fn refuse_lost_sums(&self, search: &Search<'_, T>) -> Result<()> {
        for tail in (0..search.nodes()).filter(|&node| self.label[node] < T::Wide::TOP) {
            for arc in self.exits(search, tail) {
                let (head, length) = (search.stars().head(arc), search.stars().length(arc));
                if self.admits(head, length) && self.label[head] == T::Wide::TOP {
                    return Err(search.overflow(head));
                }
            }
        }
        Ok(())
    }
}
