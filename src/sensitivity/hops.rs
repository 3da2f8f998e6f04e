//! Equal-cost next hops: for each node, every first hop of a shortest path to it.
//!
//! One sweep keeps the tight arcs, and each first hop is then flooded along them. Only the
//! distances are read, so neither the method that found them nor the order of the arcs matters.
//! The cost is linear in the arcs, plus the tight arcs out of a node once for each of its hops.
//!
//! Arcs of length zero are ordinary: a hop counts if some shortest path starts with it and does not
//! come back to the root.
//!
//! ```
//! use netstar::sensitivity::{Options, hops};
//! use netstar::{Base, Graph};
//! let graph = Graph::new(&[1, 3, 4, 5, 5], &[2, 3, 4, 4], &[1, 1, 1, 1], Base::One)?;
//! let (mut hop, mut work) = ([0; 4 * 2], [0; hops::minimum_workspace::<i32>(4, 4)]);
//! hops::solve(&graph, 1, &[0, 1, 1, 2], &mut hops::Output::new(2, &mut hop), &Options::default(), &mut work)?;
//! assert_eq!(hop, [0, 0, 2, 0, 3, 0, 2, 3]);
//! # Ok::<(), netstar::Error>(())
//! ```

use super::Options;
use super::given::as_verdict;
use super::labels::{Labels, Usable};
use super::lean::{concluded, take};
use crate::control::Meter;
use crate::graph::Graph;
use crate::number::{Number, Scalar};
use crate::queue::NONE;
use crate::status::{Error, Fault, Method, Report, Result, Status, Verdict};
use crate::work::{Carver, Unchecked, Workspace};

/// A forwarding table.
#[derive(Debug)]
#[non_exhaustive]
pub struct Output<'a> {
    /// The entries in a row. The number of arcs out of the root is always enough.
    pub width: usize,
    /// A row for each node: its next hops in ascending order, then "none" in the entries left.
    pub hop: &'a mut [i32],
}

impl<'a> Output<'a> {
    /// `hop` has `width` entries for each node.
    pub fn new(width: usize, hop: &'a mut [i32]) -> Self {
        Self { width, hop }
    }
}

struct Arrays<'a> {
    /// The star of the tight arcs.
    first: &'a mut [u32],
    head: &'a mut [u32],
    /// The hops found for each node.
    count: &'a mut [u32],
    /// The last hop whose flood reached each node.
    reached_by: &'a mut [u32],
    queue: &'a mut [u32],
}

/// `head` and `queue` have a spare entry, since both are written before it is known whether to.
const fn carve<'a>(carver: &mut Carver<'a>, nodes: usize, arcs: usize) -> Arrays<'a> {
    Arrays {
        first: take(carver, nodes.saturating_add(1)),
        head: take(carver, arcs.saturating_add(1)),
        count: take(carver, nodes),
        reached_by: take(carver, nodes),
        queue: take(carver, nodes.saturating_add(1)),
    }
}

/// The bytes that [`solve`] and [`check`] need: 16 a node and 4 an arc.
pub const fn minimum_workspace<T: Number>(nodes: usize, arcs: usize) -> usize {
    let mut carver = Carver::measuring();
    carve(&mut carver, nodes, arcs);
    carver.needed()
}

/// The sizes for [`solve`], which gains nothing from more than the minimum.
pub fn workspace<T: Number>(graph: &Graph<'_, T>) -> Workspace {
    Workspace::exactly(minimum_workspace::<T>(graph.nodes(), graph.arcs()))
}

/// Fills the table from the distances of a whole tree. The report counts the fullest row.
///
/// After `OutputTooSmall` each row holds its lowest hops, and [`Error::needed`] is the width that
/// holds all. After any other error the table holds no answer.
pub fn solve<T: Number>(
    graph: &Graph<'_, T>,
    root: i32,
    distance: &[T],
    output: &mut Output<'_>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    concluded(|verdict| solve_with_verdict(verdict, graph, (root, distance), output, options, work))
}

#[inline(always)]
pub(crate) fn solve_with_verdict<T: Number>(
    verdict: &mut Verdict,
    graph: &Graph<'_, T>,
    (root, distance): (i32, &[T]),
    output: &mut Output<'_>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Option<()> {
    let labels = Labels::checked(verdict, graph, root, distance, options, work)?;
    let (width, hop) = (output.width, &mut *output.hop);
    verdict.sized("hop", hop.len(), width.saturating_mul(graph.nodes()))?;
    hop.fill(graph.base().none());
    let (mut meter, mut widest) = (options.meter(), 0);
    let outcome = flood(verdict, &labels, options.by_arc, &mut meter, work, |node, place, first_hop| {
        widest = widest.max(place + 1);
        if place < width
            && let Some(entry) = hop.get_mut(node * width + place)
        {
            *entry = first_hop;
        }
    });
    verdict.tally(Method::Auto, meter.steps(), widest);
    outcome.and_then(|_| verdict.room(Status::OutputTooSmall, "width", width, widest))
}

/// Checks that the distances are shortest and that the table holds exactly their next hops.
pub fn check<T: Number>(
    graph: &Graph<'_, T>,
    root: i32,
    distance: &[T],
    output: &Output<'_>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    check_table(graph, root, distance, (output.width, output.hop), options, work)
}

/// [`check`] on a table that is only lent for reading.
pub(crate) fn check_table<T: Number>(
    graph: &Graph<'_, T>,
    root: i32,
    distance: &[T],
    (width, hop): (usize, &[i32]),
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    let labels = Labels::new(graph, root, distance, options, work);
    let verdict = labels.and_then(|labels| verify(&labels, width, hop, options.by_arc, &mut options.meter(), work));
    verdict.map(|()| Report::DONE).map_err(as_verdict)
}

/// Refuses a table that is not that of `labels`.
pub(super) fn verify<T: Number>(
    labels: &Labels<'_, T>,
    width: usize,
    hop: &[i32],
    by_arc: bool,
    meter: &mut Meter<'_>,
    work: &mut [u8],
) -> Result<()> {
    let (nodes, base) = (labels.graph.nodes(), labels.graph.base());
    Error::check_size("hop", hop.len(), nodes.saturating_mul(width))?;
    let mut wrong = None;
    let compare = |node: usize, place: usize, first_hop: i32| {
        if place >= width || hop[node * width + place] != first_hop {
            wrong.get_or_insert(node);
        }
    };
    let count = Verdict::of(|verdict| flood(verdict, labels, by_arc, meter, work, compare))?;
    let has_more = |&node: &usize| hop[node * width..][count[node] as usize..width].iter().any(|&h| h != base.none());
    let wrong = wrong.or_else(|| (0..nodes).find(has_more));
    wrong.map_or(Ok(()), |node| Err(Error::invalid("hop", Fault::WrongValue).at(base.index(node))))
}

/// Calls `found(node, place in its row, hop)` for every hop, and returns the count of each row.
/// That no arc improves the distances and that every node with one has a hop proves them shortest.
#[allow(unsafe_code)]
#[inline]
fn flood<'a, T: Number>(
    verdict: &mut Verdict,
    labels: &Labels<'_, T>,
    by_arc: bool,
    meter: &mut Meter<'_>,
    work: &'a mut [u8],
    mut found: impl FnMut(usize, usize, i32),
) -> Option<&'a [u32]> {
    let Labels { graph, root, distance, .. } = *labels;
    let (nodes, base) = (graph.nodes(), graph.base());
    let given = work.len();
    let mut carver = Carver::new(work);
    let arrays = carve(&mut carver, nodes, graph.arcs());
    verdict.room(Status::WorkspaceTooSmall, "work", given, carver.needed())?;
    // SAFETY: they are indexed by nodes, by counts of distinct nodes or arcs, and at their spare
    // entries; `stars` is given the arcs that `scan` found.
    let (stars, [first, tight, count, reached_by, queue]) = unsafe {
        let Arrays { first, head, count, reached_by, queue } = arrays;
        (graph.stars(), [first, head, count, reached_by, queue].map(|array| Unchecked::of_mut(array)))
    };

    verdict.metered(meter.advance(nodes))?;
    count.fill(0);
    reached_by.fill(NONE);
    let (mut end, mut improving) = (0, NONE);
    for tail in 0..nodes {
        first[tail] = end as u32;
        let keeps_arcs = by_arc && tail == root;
        labels.scan(tail, |Usable { arc, head, slack, .. }| {
            if slack < T::Wide::ZERO {
                improving = arc as u32;
            }
            tight[end] = if keeps_arcs { arc } else { head } as u32;
            end += usize::from((slack == T::Wide::ZERO) & (head != root));
        });
    }
    first[nodes] = end as u32;
    labels.refuse_improving(verdict, improving)?;

    let mut hops = first[root] as usize..first[root + 1] as usize;
    if !by_arc {
        // Puts the neighbours in ascending order, each once.
        hops.clone().for_each(|place| count[tight[place] as usize] = 1);
        hops.end = hops.start;
        for node in (0..nodes).filter(|&node| core::mem::take(&mut count[node]) == 1) {
            tight[hops.end] = node as u32;
            hops.end += 1;
        }
    }
    for place in hops {
        let hop = tight[place];
        let start = if by_arc { stars.head(hop as usize) } else { hop as usize };
        (queue[0], reached_by[start]) = (start as u32, hop);
        let (mut next, mut end) = (0, 1);
        while next < end {
            let node = queue[next] as usize;
            next += 1;
            found(node, count[node] as usize, base.index(hop as usize));
            count[node] += 1;
            for &head in &tight[first[node] as usize..first[node + 1] as usize] {
                queue[end] = head;
                end += usize::from(core::mem::replace(&mut reached_by[head as usize], hop) != hop);
            }
        }
        verdict.metered(meter.advance(end))?;
    }

    let mut rows = distance.iter().zip(count.iter()).enumerate();
    match rows.find(|&(node, (&distance, &count))| (count == 0) & (distance < T::INF) & (node != root)) {
        Some((node, _)) => verdict.entry("distance", Fault::NotTight, base.index(node)),
        None => Some(&count[..]),
    }
}
