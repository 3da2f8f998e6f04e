//! The proof of one whole row, and how far its floats may be off.
//!
//! A row is right if its source has distance zero, no arc improves it, and arcs that are tight
//! reach every node that has a distance.

use core::cmp::Ordering;

use crate::graph::Graph;
use crate::matrix::network::Network;
use crate::matrix::rounding::power_under;
use crate::number::{Number, Scalar};
use crate::queue::Deque;
use crate::status::Fault;
use crate::work::Carver;

const SEEN: u8 = 1;
const WAITING: u8 = 2;

/// How many roundings of its path's lengths a float distance may be off by.
pub(super) fn roundings(nodes: usize) -> f64 {
    4.0 * (nodes as f64 + 4.0)
}

/// One rounding of `value`. Those of subnormal numbers are all alike.
#[inline(always)]
pub(super) fn rounding<T: Number>(value: impl Scalar) -> f64 {
    let (size, normal) =
        (value.to_f64().abs(), if size_of::<T>() == 4 { f32::MIN_POSITIVE.into() } else { f64::MIN_POSITIVE });
    T::ROUNDING.to_f64() * if size > 0.0 { size.max(normal) } else { 0.0 }
}

/// Compares `sum` with `whole`. Floats are equal if they differ by no more than `slack`.
#[inline(always)]
pub(super) fn compare<W: Scalar>(sum: W, whole: W, slack: f64) -> Ordering {
    let excess = (sum - whole).to_f64();
    (excess > slack).cmp(&(excess < -slack))
}

pub(super) struct Row<'a> {
    next: &'a mut [u32],
    flags: &'a mut [u8],
    /// For floats, one rounding of the lengths on a tight path to each node.
    doubt: &'a mut [f64],
}

impl<'a> Row<'a> {
    pub const fn carve<T: Number>(carver: &mut Carver<'a>, nodes: usize) -> Self {
        Self { next: carver.take(nodes), flags: carver.take(nodes), doubt: carver.take_if(T::IS_FLOAT, nodes) }
    }

    /// One rounding of the lengths on the way to `node`, and then of `length`.
    #[inline(always)]
    pub fn doubt<T: Number>(&self, node: usize, length: T) -> f64 {
        if T::IS_FLOAT { self.doubt[node] + rounding::<T>(length) } else { 0.0 }
    }

    /// The first node whose distance from `source` is wrong, and why.
    pub fn fault<T: Number>(
        &mut self,
        graph: &Graph<'_, T>,
        source: usize,
        distance: impl Fn(usize) -> T,
    ) -> Option<(usize, Fault)> {
        let (nodes, roundings) = (graph.nodes(), roundings(graph.nodes()));
        let is_number = |node| !T::IS_FLOAT || distance(node) > T::BOTTOM;
        if let Some(node) = (0..nodes).find(|&node| !is_number(node) || (node == source && distance(node) != T::ZERO)) {
            return Some((node, Fault::WrongValue));
        }
        let label = |node| Some(distance(node)).filter(|&distance| distance < T::INF).map_or(T::Wide::TOP, T::widen);
        self.weigh(graph, source, label, &[roundings]);
        for tail in (0..nodes).filter(|&tail| distance(tail) < T::INF && (tail == source || graph.is_transit(tail))) {
            // No path returns to a no_transit source.
            for (_, head, length) in graph.arcs_from(tail).filter(|arc| arc.1 != source || graph.is_transit(source)) {
                let (sum, slack) = (label(tail) + length.widen(), roundings * self.doubt(tail, length));
                if distance(head) == T::INF || compare(sum, label(head), slack).is_lt() {
                    return Some((head, Fault::Improvable));
                }
            }
        }
        (0..nodes).find(|&node| self.flags[node] == 0 && distance(node) < T::INF).map(|node| (node, Fault::NotTight))
    }

    /// Finds the doubts of a row of labels, which are `TOP` where there is no path, by following the
    /// arcs that are tight to within each number of roundings in turn.
    pub fn weigh<T: Number>(
        &mut self,
        graph: &Graph<'_, T>,
        source: usize,
        label: impl Fn(usize) -> T::Wide,
        roundings: &[f64],
    ) {
        self.doubt.fill(0.0);
        roundings.iter().for_each(|&roundings| self.follow(graph, source, &label, roundings));
    }

    fn follow<T: Number>(
        &mut self,
        graph: &Graph<'_, T>,
        source: usize,
        label: impl Fn(usize) -> T::Wide,
        roundings: f64,
    ) {
        let cancels = T::IS_FLOAT && graph.has_negative_length();
        let mut list = Deque::new(self.next);
        self.flags.fill(0);
        self.flags[source] = SEEN;
        list.push_back(source);
        while let Some(tail) = list.pop_front() {
            self.flags[tail] = SEEN;
            for (_, head, length) in graph.arcs_from(tail).filter(|arc| arc.1 != source) {
                let doubt = if T::IS_FLOAT { self.doubt[tail] + rounding::<T>(length) } else { 0.0 };
                // Where lengths cancel, a path that ties with the first may have far larger ones. Only
                // whole powers of two count then, so a node is seldom scanned again.
                let is_first = self.flags[head] == 0;
                let counted = if is_first { doubt } else { power_under(doubt) };
                let is_news = is_first || (cancels && counted > self.doubt[head]);
                let is_tight = || compare(label(tail) + length.widen(), label(head), roundings * doubt).is_eq();
                if !(is_news && label(head) < T::Wide::TOP && is_tight()) {
                    continue;
                }
                if T::IS_FLOAT {
                    self.doubt[head] = self.doubt[head].greater(counted);
                }
                if graph.is_transit(head) && self.flags[head] & WAITING == 0 {
                    list.push_back(head);
                }
                self.flags[head] = SEEN | WAITING;
            }
        }
    }
}
