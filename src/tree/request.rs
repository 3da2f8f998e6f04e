//! What a caller asks of a tree, and where the answer goes.

use crate::control::Control;
use crate::graph::Graph;
use crate::number::Number;
use crate::status::{Error, Fault, Result, Verdict};

/// The default is a whole tree from the root alone.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options<'a, T> {
    /// When to stop early; a step is the scan of a node.
    pub control: Control<'a>,
    /// Sources besides the root, which starts at zero.
    pub sources: &'a [i32],
    /// The distance at which each of `sources` starts; zero if absent. A source that is
    /// `no_transit` keeps it, since paths cannot both end there and go on from there.
    pub offsets: Option<&'a [T]>,
    /// Makes every node a source at zero, which gives potentials or finds any negative cycle.
    pub all_sources: bool,
    /// Leaves out the nodes that are farther than all of these. Ignored if a length is negative.
    pub targets: &'a [i32],
    /// Leaves out the nodes that are farther than this. Refused if a length is negative.
    pub limit: Option<T>,
}

/// The caller's arrays for the answer, each with an entry per node.
#[derive(Debug)]
#[non_exhaustive]
pub struct Output<'a, T> {
    /// The distance to each node; `INF` if it was not reached.
    pub distance: &'a mut [T],
    /// The node before each node on its path; none for a source or a node not reached.
    pub pred_node: Option<&'a mut [i32]>,
    /// The arc by which each node is reached, or none.
    pub pred_arc: Option<&'a mut [i32]>,
    /// The nodes reached, each after its predecessor, in the first `count` entries.
    pub order: Option<&'a mut [i32]>,
    /// After `NegativeCycle` or `NotAcyclic`, the cycle's arcs in order, in the first `count` entries.
    pub cycle: Option<&'a mut [i32]>,
}

impl<'a, T> Output<'a, T> {
    /// Distances alone.
    pub fn new(distance: &'a mut [T]) -> Self {
        Self { distance, pred_node: None, pred_arc: None, order: None, cycle: None }
    }

    /// Also asks for predecessor nodes.
    pub fn with_pred_node(self, pred_node: &'a mut [i32]) -> Self {
        Self { pred_node: Some(pred_node), ..self }
    }

    /// Also asks for predecessor arcs.
    pub fn with_pred_arc(self, pred_arc: &'a mut [i32]) -> Self {
        Self { pred_arc: Some(pred_arc), ..self }
    }

    /// Also asks for the settling order.
    pub fn with_order(self, order: &'a mut [i32]) -> Self {
        Self { order: Some(order), ..self }
    }

    /// Also asks for the arcs of a cycle, if one is found.
    pub fn with_cycle(self, cycle: &'a mut [i32]) -> Self {
        Self { cycle: Some(cycle), ..self }
    }

    /// The answer, to read.
    pub fn tree(&self) -> Tree<'_, T> {
        Tree::new(self.distance, self.pred_node.as_deref(), self.pred_arc.as_deref())
    }

    #[inline]
    pub(super) fn check_sizes(&self, nodes: usize) -> Result<()> {
        Verdict::of(|verdict| self.check_sizes_with(verdict, nodes))
    }

    #[inline(always)]
    pub(super) fn check_sizes_with(&self, verdict: &mut Verdict, nodes: usize) -> Option<()> {
        let size = |array: &Option<&mut [i32]>| array.as_ref().map_or(nodes, |array| array.len());
        verdict.size("distance", self.distance.len(), nodes)?;
        verdict.size("pred_node", size(&self.pred_node), nodes)?;
        verdict.size("pred_arc", size(&self.pred_arc), nodes)?;
        verdict.size("order", size(&self.order), nodes)?;
        verdict.size("cycle", size(&self.cycle), nodes)
    }
}

/// A tree that some solver gave, to check or to follow.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Tree<'a, T> {
    /// As in [`Output`].
    pub distance: &'a [T],
    /// As in [`Output`].
    pub pred_node: Option<&'a [i32]>,
    /// As in [`Output`].
    pub pred_arc: Option<&'a [i32]>,
}

impl<'a, T> Tree<'a, T> {
    /// Each array has an entry per node.
    pub fn new(distance: &'a [T], pred_node: Option<&'a [i32]>, pred_arc: Option<&'a [i32]>) -> Self {
        Self { distance, pred_node, pred_arc }
    }

    #[inline]
    pub(crate) fn check_sizes(&self, nodes: usize) -> Result<()> {
        Error::check_size("distance", self.distance.len(), nodes)?;
        Error::check_size("pred_node", self.pred_node.map_or(nodes, <[i32]>::len), nodes)?;
        Error::check_size("pred_arc", self.pred_arc.map_or(nodes, <[i32]>::len), nodes)
    }
}

/// The root and the options, checked against a graph.
#[derive(Clone, Copy)]
pub(super) struct Request<'a, T> {
    pub graph: &'a Graph<'a, T>,
    pub options: &'a Options<'a, T>,
    /// The first and the last but one of the nodes that start at zero: the root, all, or none.
    at_zero: (usize, usize),
}

impl<'a, T: Number> Request<'a, T> {
    #[inline]
    pub fn new(graph: &'a Graph<'a, T>, root: i32, options: &'a Options<'a, T>) -> Result<Self> {
        Verdict::of(|verdict| Self::checked(verdict, graph, root, options))
    }

    #[inline]
    pub fn checked(
        verdict: &mut Verdict,
        graph: &'a Graph<'a, T>,
        root: i32,
        options: &'a Options<'a, T>,
    ) -> Option<Self> {
        let (base, nodes) = (graph.base(), graph.nodes());
        let mut at_zero = (0, 0);
        if root != base.none() || (options.sources.is_empty() && !options.all_sources) {
            let root = verdict.node("root", root, nodes, base)?;
            at_zero = (root, root + 1);
        }
        if options.all_sources {
            at_zero = (0, nodes);
        }
        verdict.indices("sources", Fault::NotANode, options.sources, nodes, base)?;
        verdict.indices("targets", Fault::NotANode, options.targets, nodes, base)?;
        if let Some(offsets) = options.offsets {
            verdict.size("offsets", offsets.len(), options.sources.len())?;
            for (place, &offset) in offsets.iter().enumerate() {
                if !(offset < T::INF && (!T::IS_FLOAT || offset > T::BOTTOM)) {
                    return verdict
                        .refuse("offsets", Fault::NotFinite, |error| error.at(base.index(place)).found(offset));
                }
            }
        }
        if let Some(limit) = options.limit {
            if limit.is_not_a_number() {
                return verdict.refuse("limit", Fault::NotANumber, |error| error.found(limit));
            }
            if limit < T::INF && graph.has_negative_length() {
                return verdict.refuse("limit", Fault::NeedsNoNegative, |error| error);
            }
        }
        Some(Self { graph, options, at_zero })
    }

    /// How many times a source is named.
    pub fn source_count(&self) -> usize {
        self.at_zero.1 - self.at_zero.0 + self.options.sources.len()
    }

    /// A source with its offset, for a place below [`Self::source_count`].
    pub fn source(&self, place: usize) -> (usize, T) {
        match self.options.sources.get(place) {
            Some(&source) => {
                let offset = self.options.offsets.and_then(|offsets| offsets.get(place).copied());
                (self.graph.base().position(source), offset.unwrap_or(T::ZERO))
            }
            None => (self.at_zero.0 + place - self.options.sources.len(), T::ZERO),
        }
    }

    /// Every source with its offset. One may come twice.
    pub fn sources(self) -> impl Iterator<Item = (usize, T)> {
        (0..self.source_count()).map(move |place| self.source(place))
    }

    /// The place and value of the first negative offset.
    pub fn negative_offset(&self) -> Option<(usize, T)> {
        self.options.offsets?.iter().copied().enumerate().find(|&(_, offset)| offset < T::ZERO)
    }

    /// The distance beyond which nodes are left out, once the targets' distances are final.
    pub fn reach(&self, distance: &[T]) -> T {
        let limit = self.options.limit.unwrap_or(T::INF);
        if self.options.targets.is_empty() || self.graph.has_negative_length() {
            return limit;
        }
        let label = |&target: &i32| distance.get(self.graph.base().position(target)).copied().unwrap_or(T::INF);
        limit.lesser(self.options.targets.iter().map(label).fold(T::BOTTOM, T::greater))
    }
}
