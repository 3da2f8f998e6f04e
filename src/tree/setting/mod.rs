//! Label-setting methods (Dijkstra 1959), for lengths that are not negative: take the node with the
//! least label, which is then final, and scan its star. The queue makes the method.

mod batch;
mod pending;
mod wide;
mod window;

pub(super) use pending::{Pending, scan_pending};
pub(super) use wide::{by_wide_buckets, preferred_workspace};

use super::labels::Search;
use super::request::Request;
use crate::number::Number;
use crate::queue::{Heap, Queue};
use crate::status::{Method, Result, Status};
use crate::work::{Carver, Unchecked};

/// How a scan loop ends: `Err` for the step limit or the callback.
pub(super) type Stopped = core::result::Result<(), Status>;

pub(super) const fn carve_heap<'a>(carver: &mut Carver<'a>, nodes: usize) -> (&'a mut [u32], &'a mut [u32]) {
    (carver.take(nodes), carver.take(nodes))
}

#[inline]
pub(super) fn by_heap<T: Number>(search: &mut Search<'_, T>, mut carver: Carver<'_>) -> Result {
    let mut heap = new_heap(search, &mut carver)?;
    by_queue(search, Method::Heap, &mut heap)
}

#[allow(unsafe_code)]
#[inline]
fn new_heap<'a, T: Number>(search: &Search<'_, T>, carver: &mut Carver<'a>) -> Result<Heap<'a>> {
    let (nodes, place) = carve_heap(carver, search.nodes());
    carver.finish("work")?;
    // SAFETY: there is an entry per node. A node is offered as absent once, while its label is INF,
    // and a label falls only while its node is in the heap.
    Ok(unsafe { Heap::new(nodes, place) })
}

/// A whole search that scans whole stars.
#[inline]
pub(super) fn by_queue<T: Number>(search: &mut Search<'_, T>, method: Method, queue: &mut impl Queue<T>) -> Result {
    seed(search, &mut |node, old, distance| queue.offer(node, old, distance));
    let stopped = scan_stars(search, queue);
    finish(search, method, stopped)
}

/// Clears the labels and starts the sources, calling `offer` with each node whose label fell and
/// its old label.
///
/// A `no_transit` source is scanned here, so that the main loops can pass over every such node. It
/// holds the label zero, which nothing improves, until [`finish`].
#[inline]
pub(super) fn seed<T: Number>(search: &mut Search<'_, T>, offer: &mut impl FnMut(usize, T, &Unchecked<T>)) {
    let (request, stars) = (search.request, search.stars());
    search.labels.clear();
    for (source, _) in pinned(request) {
        if search.labels.set_source(source, T::ZERO) == T::INF {
            search.settle(source);
        }
    }
    for (source, offset) in request.sources() {
        let mut start = |node: usize, label: T, tail: usize, arc: usize| {
            if label.below(search.labels.distance[node]) {
                let old = search.labels.set(node, label, tail, arc);
                offer(node, old, search.labels.distance);
            }
        };
        if request.graph.is_transit(source) {
            start(source, offset, usize::MAX, usize::MAX);
        } else {
            stars
                .star(source)
                .for_each(|arc| start(stars.head(arc), offset.wrapping_plus(stars.length(arc)), source, arc));
        }
    }
}

/// The sources that are `no_transit`.
fn pinned<T: Number>(request: Request<'_, T>) -> impl Iterator<Item = (usize, T)> {
    request.sources().filter(move |&(source, _)| !request.graph.is_transit(source))
}

fn scan_stars<T: Number>(search: &mut Search<'_, T>, queue: &mut impl Queue<T>) -> Stopped {
    let (graph, stars) = (search.request.graph, search.stars());
    let mut horizon = Horizon::new(search.request);
    while let Some(tail) = queue.take(search.labels.distance) {
        let label = search.labels.distance[tail];
        if horizon.is_passed(search.labels.distance, |other| other < queue.floor(label)) {
            break;
        }
        search.meter.advance(1)?;
        search.settle(tail);
        if !graph.is_transit(tail) {
            continue;
        }
        for arc in stars.star(tail) {
            let (head, offered) = (stars.head(arc), label.wrapping_plus(stars.length(arc)));
            if offered.below(search.labels.distance[head]) {
                let old = search.labels.set(head, offered, tail, arc);
                queue.offer(head, old, search.labels.distance);
            }
        }
    }
    Ok(())
}

/// Tells when a search has gone past its limit or past all its targets.
pub(super) struct Horizon<'a, T> {
    limit: T,
    /// The targets not yet known to be final; `None` if targets cannot stop the search.
    targets: Option<&'a [i32]>,
    base: crate::graph::Base,
}

impl<'a, T: Number> Horizon<'a, T> {
    #[inline]
    fn new(Request { graph, options, .. }: Request<'a, T>) -> Self {
        // A pinned source may be a target, and its label then hides its offset.
        let labels_are_true = options.offsets.is_none() || graph.no_transit().is_none();
        let targets = Some(options.targets).filter(|targets| !targets.is_empty() && labels_are_true);
        Self { limit: options.limit.unwrap_or(T::INF), targets, base: graph.base() }
    }

    /// `is_behind` tells whether every node at a given distance has its final label.
    #[inline(always)]
    fn is_passed(&mut self, distance: &Unchecked<T>, is_behind: impl Fn(T) -> bool) -> bool {
        while let Some(targets) = self.targets {
            match targets.split_first() {
                None => return true,
                Some((&target, rest)) if is_behind(distance[self.base.position(target)]) => self.targets = Some(rest),
                Some(_) => break,
            }
        }
        is_behind(self.limit)
    }
}

/// Ends a search: restores pinned sources, drops the labels that are not wanted, and looks for a
/// node that was missed because its distance does not fit.
#[inline]
pub(super) fn finish<T: Number>(search: &mut Search<'_, T>, method: Method, stopped: Stopped) -> Result {
    let distance = &mut *search.labels.distance;
    pinned(search.request).for_each(|(source, _)| distance[source] = T::INF);
    pinned(search.request).for_each(|(source, offset)| distance[source] = distance[source].lesser(offset));
    let outcome = match stopped {
        Err(status) => Err(status.into()),
        Ok(()) if search.trim() || search.labels.labelled == search.nodes() => Ok(()),
        Ok(()) => missed_node(search).map_or(Ok(()), |node| Err(search.overflow(node))),
    };
    search.conclude(method, outcome)
}

/// A node with no label to which a complete search had an open arc.
fn missed_node<T: Number>(search: &Search<'_, T>) -> Option<usize> {
    let (graph, stars, labels) = (search.request.graph, search.stars(), &search.labels);
    let inner = (0..labels.candidates()).map(|place| labels.candidate(place));
    let at_risk = |&node: &usize| {
        let label = labels.distance[node];
        label < T::INF && label.extend(graph.facts().longest) == T::INF && graph.is_transit(node)
    };
    for tail in inner.filter(at_risk).chain(pinned(search.request).map(|(source, _)| source)) {
        for arc in stars.star(tail) {
            if stars.length(arc) < T::INF && labels.distance[stars.head(arc)] == T::INF {
                return Some(stars.head(arc));
            }
        }
    }
    None
}
