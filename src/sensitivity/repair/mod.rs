//! Repair: brings a tree and its next hops up to date after some lengths changed, at a cost that
//! follows the nodes affected (Ramalingam and Reps 1996).
//!
//! The subtrees below arcs that rose are detached and attached again from their best neighbours,
//! arcs that fell offer their heads a shorter path, and one Dijkstra search spreads both. When that
//! would cost more than a new tree, or meets a negative cycle, the tree solver takes over.
//!
//! ```
//! use netstar::graph::GraphMut;
//! use netstar::sensitivity::Options;
//! use netstar::sensitivity::repair::{self, Repair};
//! use netstar::tree::Tree;
//! let mut length = [5, 9, 1];
//! let mut graph = GraphMut::new(&[1, 3, 4, 4], &[2, 3, 3], &mut length, netstar::Base::One)?;
//! let (mut distance, mut pred_arc, options) = ([0, 5, 6], [0, 1, 3], Options::default());
//! let mut state = [0; repair::minimum_repair_size::<i32>(3, 3)];
//! let mut repair = Repair::new(&graph.view(), 1, Tree::new(&distance, None, Some(&pred_arc)), &mut state, &options)?;
//!
//! graph.set_lengths(&[3], &[i32::MAX])?;
//! let report = repair.solve_heap(&graph.view(), &[3], &mut repair::Output::new(&mut distance, &mut pred_arc), &options)?;
//! assert_eq!((report.count, distance, pred_arc), (1, [0, 5, 9], [0, 1, 2]));
//! # Ok::<(), netstar::Error>(())
//! ```

mod deliver;
mod follow;
mod search;
mod state;

pub use state::{Repair, minimum_repair_size, repair_size};

use self::search::Search;
use super::lean::concluded;
use super::ties::Ties;
use super::{Options, fresh, hops};
use crate::control::Meter;
use crate::graph::Graph;
use crate::number::Number;
use crate::status::{Fault, Method, Result, Status, Verdict};
use crate::tree;
use crate::work::{Carver, Workspace, larger};

/// The caller's tree, which a repair changes in place. Each array has an entry per node.
#[derive(Debug)]
#[non_exhaustive]
pub struct Output<'a, T> {
    /// As they were given to [`Repair::new`] or left by the last repair.
    pub distance: &'a mut [T],
    /// Likewise.
    pub pred_arc: &'a mut [i32],
    /// Kept up to date if given.
    pub pred_node: Option<&'a mut [i32]>,
    /// The table that [`hops::solve`] made of the tree with the same options; kept up to date.
    pub hops: Option<hops::Output<'a>>,
    /// The nodes whose distance, last arc or next hops changed, as many as the report counts, in no
    /// particular order. After `NegativeCycle`, the arcs of the cycle.
    pub changed: Option<&'a mut [i32]>,
}

impl<'a, T> Output<'a, T> {
    /// The tree alone.
    pub fn new(distance: &'a mut [T], pred_arc: &'a mut [i32]) -> Self {
        Self { distance, pred_arc, pred_node: None, hops: None, changed: None }
    }

    /// Also keeps the predecessor nodes up to date.
    pub fn with_pred_node(self, pred_node: &'a mut [i32]) -> Self {
        Self { pred_node: Some(pred_node), ..self }
    }

    /// Also keeps a table of next hops up to date.
    pub fn with_hops(self, hops: hops::Output<'a>) -> Self {
        Self { hops: Some(hops), ..self }
    }

    /// Also asks for the nodes that changed.
    pub fn with_changed(self, changed: &'a mut [i32]) -> Self {
        Self { changed: Some(changed), ..self }
    }

    #[inline(always)]
    fn check_sizes(&self, verdict: &mut Verdict, nodes: usize) -> Option<()> {
        let optional = |array: &Option<&mut [i32]>| array.as_ref().map_or(nodes, |array| array.len());
        verdict.sized("distance", self.distance.len(), nodes)?;
        verdict.sized("pred_arc", self.pred_arc.len(), nodes)?;
        verdict.sized("pred_node", optional(&self.pred_node), nodes)?;
        verdict.sized("changed", optional(&self.changed), nodes)?;
        let Some(table) = &self.hops else { return Some(()) };
        verdict.sized("hop", table.hop.len(), table.width.saturating_mul(nodes))
    }
}

/// The least bytes of `work` for [`Repair::solve`]: the heap's keys, and later the tree solver's arrays.
pub const fn minimum_workspace<T: Number>(nodes: usize) -> usize {
    let mut carver = Carver::measuring();
    carver.take::<T>(nodes);
    larger(carver.needed(), tree::minimum_negative_workspace::<T>(nodes))
}

/// The sizes of `work` for [`Repair::solve`]. With the preferred one, a repair that affects much of
/// the graph costs little more than a new tree.
pub fn workspace<T: Number>(graph: &Graph<'_, T>) -> Workspace {
    Workspace::new(minimum_workspace::<T>(graph.nodes()), fresh::preferred_workspace(graph))
}

/// A repair gives way to the tree solver once its steps pass this share of the nodes. On road
/// networks they have then cost about an eighth of a tree.
const PATIENCE_DIVISOR: usize = 32;
/// It never gives way before this many steps, since a new tree has a fixed cost too.
const LEAST_PATIENCE: usize = 64;

impl<T: Number> Repair<'_, T> {
    /// Repairs the tree after the lengths of `arcs` were changed in `graph`. The list may repeat
    /// arcs or name some that did not change; one that misses a change is refused as `Stale`.
    ///
    /// `OutputTooSmall` leaves the tree repaired and its changes listed, but the table to be made
    /// anew by [`hops::solve`]. Any other error leaves the caller's tree and table as they were, and
    /// the next repair that succeeds catches up with every change, at the cost of a whole tree.
    pub fn solve(
        &mut self,
        graph: &Graph<'_, T>,
        arcs: &[i32],
        output: &mut Output<'_, T>,
        options: &Options<'_>,
        work: &mut [u8],
    ) -> Result {
        concluded(|verdict| self.solve_with_verdict(verdict, graph, arcs, output, options, work))
    }

    pub(crate) fn solve_with_verdict(
        &mut self,
        verdict: &mut Verdict,
        graph: &Graph<'_, T>,
        arcs: &[i32],
        output: &mut Output<'_, T>,
        options: &Options<'_>,
        work: &mut [u8],
    ) -> Option<()> {
        let nodes = graph.nodes();
        verdict.room(Status::WorkspaceTooSmall, "work", work.len(), minimum_workspace::<T>(nodes))?;
        // With no negative length and no room for a faster method, a new tree is never cheaper.
        let negative = graph.has_negative_length();
        let is_patient = !negative && work.len() < fresh::preferred_workspace(graph);
        let patience = if is_patient { usize::MAX } else { LEAST_PATIENCE.max(nodes / PATIENCE_DIVISOR) };
        let find =
            |verdict: &mut Verdict, search: &mut Search<'_, T>, meter: &mut Meter<'_>, cycle: Option<&mut [i32]>| {
                let key = negative.then(|| Carver::new(work).take(nodes));
                if verdict.metered(search.spread::<true>(arcs, key, patience, meter))? {
                    return Some(());
                }
                verdict.adopt(search.solve_afresh(cycle, options, meter, work))
            };
        self.run(verdict, Method::Auto, (graph, arcs), output, options, find)
    }

    /// [`Self::solve`] for firmware: it links no tree solver and needs no workspace, but refuses
    /// negative lengths, and a repair of the whole tree costs about two heap searches.
    pub fn solve_heap(
        &mut self,
        graph: &Graph<'_, T>,
        arcs: &[i32],
        output: &mut Output<'_, T>,
        options: &Options<'_>,
    ) -> Result {
        concluded(|verdict| self.solve_heap_with_verdict(verdict, graph, arcs, output, options))
    }

    #[inline(always)]
    pub(crate) fn solve_heap_with_verdict(
        &mut self,
        verdict: &mut Verdict,
        graph: &Graph<'_, T>,
        arcs: &[i32],
        output: &mut Output<'_, T>,
        options: &Options<'_>,
    ) -> Option<()> {
        graph.refuse_negative_with(verdict)?;
        self.run(verdict, Method::Heap, (graph, arcs), output, options, |verdict, search, meter, _| {
            verdict.metered(search.spread::<false>(arcs, None, 0, meter)).map(drop)
        })
    }

    /// `find` makes the new tree in the state; only then is the caller's touched.
    #[inline(always)]
    fn run(
        &mut self,
        verdict: &mut Verdict,
        method: Method,
        (graph, arcs): (&Graph<'_, T>, &[i32]),
        output: &mut Output<'_, T>,
        options: &Options<'_>,
        find: impl FnOnce(&mut Verdict, &mut Search<'_, T>, &mut Meter<'_>, Option<&mut [i32]>) -> Option<()>,
    ) -> Option<()> {
        let ties = verdict.adopt(Ties::new(options))?;
        output.check_sizes(verdict, graph.nodes())?;
        verdict.indices("arcs", Fault::NotAnArc, arcs, graph.arcs(), graph.base())?;
        let Output { distance, pred_arc, pred_node, hops, changed } = output;
        self.with_arrays(
            verdict,
            graph,
            #[inline(always)]
            |verdict, arrays| {
                let mut search = Search::new(arrays, graph, distance, pred_arc, ties);
                if !search.note(arcs) {
                    return verdict.entry("repair", Fault::Stale, -1);
                }
                let mut meter = options.meter();
                let found = find(verdict, &mut search, &mut meter, changed.as_deref_mut());
                verdict.tally(method, meter.steps(), verdict.outcome().report().count);
                found.and_then(|()| search.vet(verdict))?;

                if hops.is_some() {
                    search.doubt_hops();
                }
                search.commit(pred_node.as_deref_mut().unwrap_or_default());
                let (mut width, mut needed) = (0, 0);
                if let Some(table) = hops
                    && !search.follow(table, options.by_arc)
                {
                    (width, needed) = (table.width, search.degree().max(table.width + 1));
                }
                verdict.tally(method, meter.steps(), search.finish(changed.as_deref_mut().unwrap_or_default()));
                verdict.room(Status::OutputTooSmall, "width", width, needed)
            },
        )
    }
}
