//! How far beyond its radius a tree reaches in one round, and when it gives up rounds for a heap.
//!
//! A wide round scans nodes whose labels will still fall. A narrow one passes over the whole
//! frontier for a few nodes. The width starts at a typical star's shortest arc and follows
//! whichever waste is greater.

use crate::graph::Graph;
use crate::number::Number;
use crate::queue::heapsort;

/// The stars, and the arcs of each, that the first width is taken from.
const SAMPLED_STARS: usize = 31;
const SAMPLED_ARCS: usize = 256;

/// A round that spoils more than one in this many of its scans was too wide.
const SCANS_PER_RESCAN: u64 = 6;
/// A round that passes over more than this many entries for each arc was too narrow.
const PASSED_PER_ARC: u64 = 3;
/// What a round may waste before either rule applies.
const FREE_RESCANS: u64 = 2;
const FREE_ENTRIES: u64 = 256;

/// The heap takes over when the totals reach these multiples.
const MOST_PASSED_PER_ARC: u64 = 24;
const MOST_SCANS_OF_EACH_ARC: u64 = 3;
const GRACE: u64 = 256;

/// The median, over some stars, of the shortest arc that is longer than zero.
pub(in crate::route) fn first_width<T: Number>(graph: &Graph<'_, T>) -> T {
    let (mut sample, mut count) = ([T::ZERO; SAMPLED_STARS], 0);
    for node in (0..graph.nodes()).step_by(graph.nodes() / SAMPLED_STARS + 1) {
        let lengths = graph.lengths()[graph.star(node)].iter().take(SAMPLED_ARCS);
        sample[count] = lengths.filter(|&&length| length > T::ZERO).fold(T::INF, |least, &length| least.lesser(length));
        count += usize::from(sample[count] < T::INF);
    }
    heapsort(count, &mut sample, |sample, a, b| sample[a] < sample[b], |sample, a, b| sample.swap(a, b));
    if count > 0 { sample[count / 2] } else { graph.facts().longest }
}

/// The work of one round, or of all so far.
#[derive(Clone, Copy, Default)]
pub(super) struct Effort {
    /// Entries of the frontier that were looked at.
    pub passed: u64,
    pub scans: u64,
    pub arcs: u64,
    /// Labels lowered that were already within reach, and so will be scanned again.
    pub rescans: u64,
}

pub(super) struct Pace<T> {
    pub width: T,
    /// Whether the heap has taken over, for the rest of the query.
    pub exact: bool,
    pub total: Effort,
    most_arcs: u64,
    widest: T,
}

impl<T: Number> Pace<T> {
    pub fn new(width: T, graph: &Graph<'_, T>) -> Self {
        let most_arcs = MOST_SCANS_OF_EACH_ARC * graph.arcs() as u64;
        Self { width, exact: false, total: Effort::default(), most_arcs, widest: graph.facts().longest }
    }

    #[inline(always)]
    pub fn learn(&mut self, round: Effort) {
        let quarter = self.width / T::from_i64(4);
        let step = if T::IS_FLOAT { quarter } else { quarter + T::ONE };
        if round.rescans > round.scans / SCANS_PER_RESCAN + FREE_RESCANS {
            self.width = (self.width - step).greater(T::ZERO);
        } else if round.passed > round.arcs * PASSED_PER_ARC + FREE_ENTRIES {
            self.width = self.width.saturating_plus(step).lesser(self.widest);
        }
        let total = &mut self.total;
        total.passed += round.passed;
        total.scans += round.scans;
        total.arcs += round.arcs;
        total.rescans += round.rescans;
        self.exact |= total.passed > (total.arcs + GRACE) * MOST_PASSED_PER_ARC
            || total.rescans > total.scans / 2 + GRACE
            || total.arcs > self.most_arcs;
    }
}
