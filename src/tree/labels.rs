//! One search in progress: the labels in the caller's arrays, and how a search begins and ends.

use super::request::{Options, Output, Request};
use crate::control::Meter;
use crate::graph::{Base, Graph, Stars};
use crate::number::Number;
use crate::status::{Error, Fault, Method, Result, Status, Verdict};
use crate::work::Unchecked;

/// Scans between two calls of the progress callback.
pub(super) const PROGRESS_INTERVAL: u32 = 1 << 14;

/// The caller's arrays. One that was not asked for is empty.
pub(super) struct Labels<'a, T> {
    pub distance: &'a mut Unchecked<T>,
    pub pred_node: &'a mut [i32],
    pub pred_arc: &'a mut [i32],
    /// In a query object, the nodes that have a label; otherwise empty.
    pub touched: &'a mut [u32],
    /// The number of nodes that have a label.
    pub labelled: usize,
    pub base: Base,
}

impl<T: Number> Labels<'_, T> {
    /// A copy for a loop to keep in registers. Its `labelled` must be stored back.
    #[inline(always)]
    pub fn reborrow(&mut self) -> Labels<'_, T> {
        let Self { distance, pred_node, pred_arc, touched, labelled, base } = self;
        Labels { distance, pred_node, pred_arc, touched, labelled: *labelled, base: *base }
    }

    /// Gives `node` a finite label, reached by `arc` from `tail`, and returns its old one.
    #[inline(always)]
    pub fn set(&mut self, node: usize, label: T, tail: usize, arc: usize) -> T {
        let old = self.write(node, label, self.base.index(tail), self.base.index(arc));
        if let Some(entry) = self.touched.get_mut(self.labelled) {
            *entry = node as u32;
        }
        self.labelled += usize::from(old == T::INF);
        old
    }

    /// [`Self::set`] with no predecessor.
    #[inline(always)]
    pub fn set_source(&mut self, node: usize, label: T) -> T {
        // The index of this position is "none" in either base.
        self.set(node, label, usize::MAX, usize::MAX)
    }

    #[inline(always)]
    fn write(&mut self, node: usize, label: T, tail: i32, arc: i32) -> T {
        if let Some(entry) = self.pred_node.get_mut(node) {
            *entry = tail;
        }
        if let Some(entry) = self.pred_arc.get_mut(node) {
            *entry = arc;
        }
        core::mem::replace(&mut self.distance[node], label)
    }

    /// How many places [`Self::candidate`] has.
    pub fn candidates(&self) -> usize {
        if self.touched.is_empty() { self.distance.len() } else { self.labelled }
    }

    /// Runs through a set of nodes that includes all with a label.
    pub fn candidate(&self, place: usize) -> usize {
        self.touched.get(place).map_or(place, |&node| node as usize)
    }

    /// Takes the labels from all nodes, in a query object at the cost of those that have one.
    #[inline(never)]
    pub fn clear(&mut self) {
        if self.touched.is_empty() {
            self.distance.fill(T::INF);
            self.pred_node.fill(self.base.none());
            self.pred_arc.fill(self.base.none());
        } else {
            for place in 0..self.labelled {
                self.write(self.candidate(place), T::INF, self.base.none(), self.base.none());
            }
        }
        self.labelled = 0;
    }

    /// Takes the labels from the nodes beyond `reach`.
    fn trim(&mut self, reach: T) {
        let mut kept = 0;
        for place in 0..self.candidates() {
            let node = self.candidate(place);
            if self.distance[node] <= reach {
                if let Some(entry) = self.touched.get_mut(kept) {
                    *entry = node as u32;
                }
                kept += 1;
            } else {
                self.write(node, T::INF, self.base.none(), self.base.none());
            }
        }
        self.labelled = kept;
    }
}

pub(super) struct Search<'a, T> {
    pub request: Request<'a, T>,
    pub labels: Labels<'a, T>,
    pub meter: Meter<'a>,
    pub order: &'a mut [i32],
    pub cycle: &'a mut [i32],
    /// The number of nodes passed to [`Self::settle`].
    pub settled: usize,
}

impl<'a, T: Number> Search<'a, T> {
    /// Checks the arguments and writes nothing.
    #[allow(unsafe_code)]
    #[inline(always)]
    pub fn new(
        graph: &'a Graph<'a, T>,
        root: i32,
        output: &'a mut Output<'_, T>,
        options: &'a Options<'a, T>,
    ) -> Result<Self> {
        let request = Verdict::of(|verdict| {
            output.check_sizes_with(verdict, graph.nodes())?;
            Request::checked(verdict, graph, root, options)
        })?;
        let labels = Labels {
            // SAFETY: it has an entry per node, and is indexed by the graph's nodes alone.
            distance: unsafe { Unchecked::of_mut(output.distance) },
            pred_node: output.pred_node.as_deref_mut().unwrap_or_default(),
            pred_arc: output.pred_arc.as_deref_mut().unwrap_or_default(),
            touched: &mut [],
            labelled: 0,
            base: graph.base(),
        };
        Ok(Self {
            request,
            labels,
            meter: Meter::new(&options.control, PROGRESS_INTERVAL),
            order: output.order.as_deref_mut().unwrap_or_default(),
            cycle: output.cycle.as_deref_mut().unwrap_or_default(),
            settled: 0,
        })
    }

    #[allow(unsafe_code)]
    #[inline(always)]
    pub fn stars(&self) -> Stars<'a, T> {
        // SAFETY: a search meets only checked sources, and the nodes and arcs that the stars name.
        unsafe { self.request.graph.stars() }
    }

    pub fn nodes(&self) -> usize {
        self.labels.distance.len()
    }

    pub fn has_negative(&self) -> bool {
        self.request.graph.has_negative_length() || self.request.negative_offset().is_some()
    }

    #[inline]
    pub fn refuse_negative(&self) -> Result<()> {
        if let Some((place, offset)) = self.request.negative_offset() {
            return Err(Error::invalid("offsets", Fault::Negative).at(self.labels.base.index(place)).found(offset));
        }
        self.request.graph.refuse_negative()
    }

    /// Appends `node` to the order.
    #[inline(always)]
    pub fn settle(&mut self, node: usize) {
        if let Some(entry) = self.order.get_mut(self.settled) {
            *entry = self.labels.base.index(node);
        }
        self.settled += 1;
    }

    /// Leaves out the nodes beyond the limit and the targets. False if there is no such bound.
    pub fn trim(&mut self) -> bool {
        let reach = self.request.reach(self.labels.distance);
        if reach == T::INF {
            return false;
        }
        self.labels.trim(reach);
        let mut kept = 0;
        for place in 0..self.settled {
            let Some(&node) = self.order.get(place) else { break };
            if let Some(entry) = self.order.get_mut(kept) {
                *entry = node;
            }
            kept += usize::from(self.labels.distance[self.labels.base.position(node)] < T::INF);
        }
        true
    }

    /// The error for a node whose distance does not fit.
    pub fn overflow(&self, node: usize) -> Error {
        Error::about(Status::Overflow, "distance").at(self.labels.base.index(node))
    }

    /// Turns an outcome into the report. After a failure no node is reached.
    #[inline(always)]
    pub fn conclude(&mut self, method: Method, outcome: Result<()>) -> Result {
        if outcome.is_err() {
            self.labels.clear();
        }
        self.meter.finish(method, outcome.map(|()| self.labels.labelled))
    }
}
