//! The named methods, each a queue and a way to scan, and the workspace that each needs.

use super::labels::Search;
use super::request::{Options, Output};
use super::setting::{self, Pending, by_queue, scan_pending};
use super::{correcting, minimum_negative_workspace, minimum_workspace};
use crate::graph::Graph;
use crate::number::Number;
use crate::queue::{Ring, RingShape, SearchTree, SortedRing, Unsorted};
use crate::status::{Error, Fault, Method, Result};
use crate::work::{Carver, Workspace};

/// The methods that [`solve_with`] has.
pub const METHODS: &[Method] = &[
    Method::Auto,
    Method::Ford,
    Method::Bellman,
    Method::Fifo,
    Method::Pape,
    Method::SubtreeFlags,
    Method::SubtreeFifo,
    Method::SubtreeDepth,
    Method::Dijkstra,
    Method::Heap,
    Method::Dial,
    Method::Dantzig,
    Method::DantzigRadix,
    Method::DantzigTree,
    Method::Buckets,
];

/// About as many buckets as `dantzig-radix` has for the longest arc.
const RADIX_BUCKETS: u64 = 255;

fn is_correcting(method: Method) -> bool {
    METHODS[1..8].contains(&method)
}

fn has_pending_arcs(method: Method) -> bool {
    matches!(method, Method::Dantzig | Method::DantzigRadix | Method::DantzigTree)
}

/// The ring of a bucket method.
fn ring_shape<T: Number>(method: Method, graph: &Graph<'_, T>) -> Result<Option<RingShape>> {
    let (shortest, longest) = (graph.facts().shortest.greater(T::ONE).key(), graph.facts().longest.key());
    let width = match method {
        Method::Dial | Method::Dantzig => 1,
        Method::DantzigRadix => longest / RADIX_BUCKETS + 1,
        // With a length of zero, buckets one wide still need no order within them.
        Method::Buckets => shortest,
        _ if METHODS.contains(&method) => return Ok(None),
        _ => return Err(Error::unknown_method(method)),
    };
    if T::IS_FLOAT {
        return Err(Error::invalid("method", Fault::NeedsIntegers));
    }
    Ok(Some(RingShape::spanning(longest, width, graph.nodes())))
}

/// The arrays of a label-setting method other than the heap.
struct Parts<'a, T> {
    pending: Pending<'a, T>,
    head: &'a mut [u32],
    next: &'a mut [u32],
    previous: &'a mut [u32],
    children: &'a mut [[u32; 2]],
}

fn carve<'a, T: Number>(
    carver: &mut Carver<'a>,
    method: Method,
    nodes: usize,
    ring: Option<RingShape>,
) -> Parts<'a, T> {
    let pending = has_pending_arcs(method);
    let items = if pending { Pending::<T>::items(nodes) } else { nodes };
    Parts {
        pending: Pending::carve(carver, if pending { nodes } else { 0 }),
        head: carver.take(ring.map_or(0, |ring| ring.buckets)),
        next: carver.take_if(method != Method::DantzigTree, items),
        previous: carver.take_if(ring.is_some() && !pending, items),
        children: carver.take_if(method == Method::DantzigTree, items),
    }
}

/// The workspace for `method` on this graph. The default's preferred size does not depend on the
/// lengths, and also covers negative offsets.
pub fn workspace<T: Number>(method: Method, graph: &Graph<'_, T>) -> Result<Workspace> {
    let (nodes, ring) = (graph.nodes(), ring_shape(method, graph)?);
    Ok(match method {
        Method::Auto => {
            let any_sign = minimum_negative_workspace::<T>(nodes);
            let minimum = if graph.has_negative_length() { any_sign } else { minimum_workspace(nodes) };
            Workspace::new(minimum, setting::preferred_workspace(nodes, graph.arcs()).max(any_sign))
        }
        Method::Heap => Workspace::exactly(minimum_workspace(nodes)),
        _ if is_correcting(method) => Workspace::exactly(correcting::workspace::<T>(method, nodes)),
        _ => {
            let mut carver = Carver::measuring();
            carve::<T>(&mut carver, method, nodes, ring);
            Workspace::exactly(carver.needed())
        }
    })
}

/// [`solve`](super::solve) by one of [`METHODS`].
pub fn solve_with<T: Number>(
    method: Method,
    graph: &Graph<'_, T>,
    root: i32,
    output: &mut Output<'_, T>,
    options: &Options<'_, T>,
    work: &mut [u8],
) -> Result {
    let ring = ring_shape(method, graph)?;
    let search = &mut Search::new(graph, root, output, options)?;
    let mut carver = Carver::new(work);
    if method == Method::Auto {
        return search.by_default(carver);
    }
    if is_correcting(method) {
        return correcting::by_name(search, method, carver);
    }
    search.refuse_negative()?;
    if method == Method::Heap {
        return setting::by_heap(search, carver);
    }
    if has_pending_arcs(method) {
        graph.refuse_unsorted()?;
    }
    let Parts { pending, head, next, previous, children } = carve(&mut carver, method, graph.nodes(), ring);
    carver.finish("work")?;
    match (method, ring.filter(|_| !T::IS_FLOAT)) {
        (Method::Dantzig, Some(ring)) => {
            scan_pending(search, method, pending, &mut Ring::<false>::new(head, next, previous, ring.width))
        }
        (Method::DantzigRadix, Some(ring)) => {
            scan_pending(search, method, pending, &mut SortedRing::new(Ring::new(head, next, previous, ring.width)))
        }
        (_, Some(ring)) => by_queue(search, method, &mut Ring::<true>::new(head, next, previous, ring.width)),
        (Method::DantzigTree, None) => scan_pending(search, method, pending, &mut SearchTree::new(children)),
        (_, None) => by_queue(search, method, &mut Unsorted::new(next)),
    }
}
