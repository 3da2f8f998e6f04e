//! Ranges: how far one arc's length may move, the others staying as they are, before the tree
//! stops being a shortest-path tree (Shier and Witzgall 1980; Tabatabai 1987, section 14).
//!
//! An arc outside the tree may fall by its slack. A tree arc may rise by the least slack of the
//! other arcs that enter its subtree, and fall by the least slack of those that leave it. All
//! ranges take one sort and two passes of disjoint sets, in linear memory; one range takes a sweep.
//!
//! ```
//! use netstar::sensitivity::{Options, ranges};
//! use netstar::{Base, Graph, tree::Tree};
//! let graph = Graph::new(&[1, 3, 4, 4], &[2, 3, 3], &[5, 9, 1], Base::One)?;
//! let tree = Tree::new(&[0, 5, 6], None, Some(&[0, 1, 3]));
//! let (mut lower, mut upper, mut work) = ([0; 3], [0; 3], [0; ranges::minimum_workspace::<i32>(3, 3)]);
//! ranges::solve(&graph, 1, tree, &mut ranges::Output::new(&mut lower, &mut upper), &Options::default(), &mut work)?;
//! assert_eq!((lower, upper), ([0, 6, 0], [8, i32::MAX, 4]));
//! # Ok::<(), netstar::Error>(())
//! ```

mod check;
mod cover;
mod limits;

pub use check::check;
#[cfg(feature = "ffi")]
pub(crate) use check::check_each;

use self::cover::{BATCH, DIGITS, ENTERING, LEAVING, Numbered, Rival, Span};
use self::limits::Limits;
use super::Options;
use super::given::arcs_of;
use super::labels::Labels;
use super::walks::mark_subtree;
use crate::control::Meter;
use crate::graph::Graph;
use crate::number::Number;
use crate::queue::NONE;
use crate::status::{Error, Method, Result};
use crate::tree::Tree;
use crate::work::{Carver, Workspace, larger};

/// The lengths of one arc at which the tree is still a shortest-path tree, both ends included.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Range<T> {
    /// Never below zero if no length is, unless the options say so. The type's least value, or
    /// minus infinity, means no limit; `INF` that the arc is closed and would reach a new node.
    pub lower: T,
    /// `INF` means no limit.
    pub upper: T,
    /// The arc that enters the tree below `lower`, or none. If its head is on the path to its tail,
    /// it closes a negative cycle instead. Of several that tie, the lowest.
    pub lower_arc: i32,
    /// The arc that enters the tree above `upper`, or none.
    pub upper_arc: i32,
}

/// The fields of [`Range`], each with an entry per arc.
#[derive(Debug)]
#[non_exhaustive]
pub struct Output<'a, T> {
    /// See [`Range::lower`].
    pub lower: &'a mut [T],
    /// See [`Range::upper`].
    pub upper: &'a mut [T],
    /// See [`Range::lower_arc`].
    pub lower_arc: Option<&'a mut [i32]>,
    /// See [`Range::upper_arc`].
    pub upper_arc: Option<&'a mut [i32]>,
}

impl<'a, T: Number> Output<'a, T> {
    /// The limits alone.
    pub fn new(lower: &'a mut [T], upper: &'a mut [T]) -> Self {
        Self { lower, upper, lower_arc: None, upper_arc: None }
    }

    /// Also asks for the arcs that enter the tree below the lower limits.
    pub fn with_lower_arc(self, lower_arc: &'a mut [i32]) -> Self {
        Self { lower_arc: Some(lower_arc), ..self }
    }

    /// Also asks for the arcs that enter the tree above the upper limits.
    pub fn with_upper_arc(self, upper_arc: &'a mut [i32]) -> Self {
        Self { upper_arc: Some(upper_arc), ..self }
    }

    fn check_sizes(&self, arcs: usize) -> Result<()> {
        Error::check_size("lower", self.lower.len(), arcs)?;
        Error::check_size("upper", self.upper.len(), arcs)?;
        Error::check_size("lower_arc", self.lower_arc.as_ref().map_or(arcs, |array| array.len()), arcs)?;
        Error::check_size("upper_arc", self.upper_arc.as_ref().map_or(arcs, |array| array.len()), arcs)
    }

    #[inline(always)]
    fn set(&mut self, arc: usize, range: Range<T>) {
        (self.lower[arc], self.upper[arc]) = (range.lower, range.upper);
        if let Some(lower_arc) = &mut self.lower_arc {
            lower_arc[arc] = range.lower_arc;
        }
        if let Some(upper_arc) = &mut self.upper_arc {
            upper_arc[arc] = range.upper_arc;
        }
    }
}

/// What one range needs.
struct Basics<'a> {
    parent: &'a mut [u32],
    scratch: &'a mut [u32],
    flags: &'a mut [u8],
}

const fn carve_basics<'a>(carver: &mut Carver<'a>, nodes: usize) -> Basics<'a> {
    Basics { parent: carver.take(nodes), scratch: carver.take(nodes), flags: carver.take(nodes) }
}

struct Arrays<'a> {
    basics: Basics<'a>,
    span: &'a mut [Span],
    numbered: &'a mut [Numbered],
    /// The least arc from each node back to its parent. On roads these are half of the rivals, and
    /// they leave one subtree and enter none, so they need no sorting.
    back: &'a mut [Rival],
    rivals: &'a mut [Rival],
    spare: &'a mut [Rival],
    counts: &'a mut [u32],
}

const fn carve<'a>(carver: &mut Carver<'a>, nodes: usize, arcs: usize, radix: bool) -> Arrays<'a> {
    Arrays {
        basics: carve_basics(carver, nodes),
        span: carver.take(nodes),
        numbered: carver.take(nodes),
        back: carver.take(nodes),
        rivals: carver.take(arcs),
        spare: carver.take_if(radix, arcs),
        counts: carver.take_if(radix, DIGITS),
    }
}

const fn size(nodes: usize, arcs: usize, radix: bool) -> usize {
    let mut carver = Carver::measuring();
    carve(&mut carver, nodes, arcs, radix);
    carver.needed()
}

/// Below this many arcs, clearing the counts costs more than a radix sort saves.
const RADIX_ARCS: usize = 256;

/// The bytes that suffice for every call here. With `arcs` zero, for all but [`solve`].
pub const fn minimum_workspace<T: Number>(nodes: usize, arcs: usize) -> usize {
    larger(check::size::<T>(nodes), size(nodes, arcs, false))
}

/// The sizes for [`solve`]. The preferred one has 16 bytes more an arc, to sort by radix.
pub fn workspace<T: Number>(graph: &Graph<'_, T>) -> Workspace {
    let (nodes, arcs) = (graph.nodes(), graph.arcs());
    Workspace::new(minimum_workspace::<T>(nodes, arcs), size(nodes, arcs, arcs >= RADIX_ARCS))
}

/// Finds the range of every arc. `Overflow` names a limit that exists but does not fit the type.
/// After an error the outputs hold no answer.
pub fn solve<T: Number>(
    graph: &Graph<'_, T>,
    root: i32,
    tree: Tree<'_, T>,
    output: &mut Output<'_, T>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    let pred_arc = arcs_of(tree)?;
    let limits = Limits::new(Labels::new(graph, root, tree.distance, options, work)?, options);
    let (nodes, arcs) = (graph.nodes(), graph.arcs());
    output.check_sizes(arcs)?;
    Error::check_work(work, minimum_workspace::<T>(nodes, arcs))?;
    let radix = arcs >= RADIX_ARCS && work.len() >= size(nodes, arcs, true);
    let arrays = carve(&mut Carver::new(work), nodes, arcs, radix);
    let mut meter = options.meter();
    let outcome = all_ranges(&limits, pred_arc, output, arrays, &mut meter);
    meter.finish(Method::Auto, outcome.map(|()| 0))
}

fn all_ranges<T: Number>(
    limits: &Limits<'_, T>,
    pred_arc: &[i32],
    output: &mut Output<'_, T>,
    arrays: Arrays<'_>,
    meter: &mut Meter<'_>,
) -> Result<()> {
    let Arrays { basics: Basics { parent, scratch, flags }, span, numbered, back, rivals, spare, counts } = arrays;
    let (labels, graph) = (&limits.labels, limits.labels.graph);
    let (nodes, base) = (graph.nodes(), graph.base());
    meter.advance(nodes)?;
    labels.verify(pred_arc, parent, scratch)?;
    cover::find_spans(parent, span, scratch, flags);

    meter.advance(nodes)?;
    let (mut count, mut backs) = (0, rivals.len());
    labels.sweep(|arc| {
        // Arcs back to a parent fill the array from its end, and the other rivals from its start.
        let (rival, goes_back) = (Limits::rival(arc), parent[arc.tail] as usize == arc.head);
        (rivals[count], rivals[backs - 1]) = (rival, rival);
        count += usize::from(!goes_back & (pred_arc[arc.head] != base.index(arc.arc)));
        backs -= usize::from(goes_back);
    });
    back.fill(Rival::ABSENT);
    rivals[backs..].iter().for_each(|&rival| back[rival.tail as usize] = back[rival.tail as usize].min(rival));
    let rivals = cover::sort(&mut rivals[..count], spare, counts);
    meter.advance(nodes)?;
    cover::claim(rivals, |arc| graph.head(arc), (labels.root, parent, span), numbered);

    // A tree arc, taken for any other, has its own length as a limit, which cannot overflow.
    meter.advance(nodes)?;
    for tail in 0..nodes {
        for arc in graph.star(tail) {
            output.set(arc, limits.of_other_arc(arc, tail)?);
        }
    }
    let mut winners = [[Rival::ABSENT; 2]; BATCH];
    for (start, spans) in (0..).step_by(BATCH).zip(span.chunks(BATCH)) {
        cover::winners(spans, numbered, rivals, &mut winners);
        for (node, least) in (start..nodes).zip(&winners).filter(|&(node, _)| parent[node] != NONE) {
            let arc = base.position(pred_arc[node]);
            output.set(arc, limits.of_tree_arc(arc, least[LEAVING].lesser(back[node]), least[ENTERING])?);
        }
    }
    Ok(())
}

/// Finds the range of one arc, as [`solve`] would. After an error `range` is unchanged.
pub fn solve_arc<T: Number>(
    graph: &Graph<'_, T>,
    root: i32,
    tree: Tree<'_, T>,
    arc: i32,
    range: &mut Range<T>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    let pred_arc = arcs_of(tree)?;
    let limits = Limits::new(Labels::new(graph, root, tree.distance, options, work)?, options);
    let arc = graph.base().arc("arc", arc, graph.arcs())?;
    Error::check_work(work, minimum_workspace::<T>(graph.nodes(), 0))?;
    let basics = carve_basics(&mut Carver::new(work), graph.nodes());
    let mut meter = options.meter();
    let outcome = one_range(&limits, pred_arc, arc, basics, &mut meter).map(|found| *range = found);
    meter.finish(Method::Auto, outcome.map(|()| 0))
}

fn one_range<T: Number>(
    limits: &Limits<'_, T>,
    pred_arc: &[i32],
    arc: usize,
    Basics { parent, scratch, flags: inside }: Basics<'_>,
    meter: &mut Meter<'_>,
) -> Result<Range<T>> {
    let (labels, graph) = (&limits.labels, limits.labels.graph);
    meter.advance(graph.nodes())?;
    labels.verify(pred_arc, parent, scratch)?;
    if pred_arc[graph.head(arc)] != graph.base().index(arc) {
        return limits.of_other_arc(arc, graph.tail(arc));
    }
    meter.advance(graph.nodes())?;
    mark_subtree(parent, graph.head(arc), inside);
    let (mut leaving, mut entering) = (Rival::ABSENT, Rival::ABSENT);
    labels.sweep(|other| {
        if inside[other.tail] != inside[other.head] && other.arc != arc {
            let least = if inside[other.tail] == 1 { &mut leaving } else { &mut entering };
            *least = Limits::rival(other).min(*least);
        }
    });
    limits.of_tree_arc(arc, leaving, entering)
}
