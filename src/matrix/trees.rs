//! A shortest-path tree from each source (Tabatabai, 1987, chapter 13).
//!
//! A full matrix finds potentials for negative lengths once, and on a dense network keeps the
//! unsettled nodes in a plain array, as Yen (1972) does. The cost is n trees: O(nm log n), or O(n^3)
//! when dense. A row whose float potentials are too rough takes a label-correcting tree.

use super::all_pairs::Job;
use super::network::{Network, Reach, overflow};
use super::potential::Search;
use super::rounding::CYCLE_ROUNDINGS;
use super::scale::{Scale, may_return};
use super::share::{Turns, deal, threads};
use super::table::Table;
use super::{Options, both, measure};
use crate::control::Meter;
use crate::graph::Graph;
use crate::number::{Number, Scalar};
use crate::queue::Heap;
use crate::simd::min_plus::{plus, zero};
use crate::status::{Error, Method, Result, Status};
use crate::tree;
use crate::work::{Carver, Unchecked, Workspace, larger};

/// Nanoseconds for one tree, measured on road networks and random ones.
pub(super) fn cost(nodes: usize, arcs: usize) -> f64 {
    20.0 * nodes as f64 + 1.5 * arcs as f64
}

pub(super) const fn minimum<T: Number>(nodes: usize) -> usize {
    let own = measure!(carver => {
        carver.take_if::<T::Wide>(T::IS_FLOAT, nodes);
        [carver.take::<u32>(nodes), carver.take(nodes)]
    });
    let tree = if T::IS_FLOAT { tree::minimum_negative_workspace::<T>(nodes) } else { tree::minimum_workspace(nodes) };
    both(larger(own, tree), REST_SLACK)
}

/// What is lost in handing the rest of a buffer on to [`tree::solve`].
pub(super) const REST_SLACK: usize = 2 * Carver::measuring().needed();

pub(super) fn preferred<T: Number>(graph: &Graph<'_, T>) -> usize {
    both(tree::workspace(Method::Auto, graph).map_or(0, |sizes| sizes.preferred), REST_SLACK)
}

#[inline(never)]
pub(super) fn all_pairs<T: Number>(job: &mut Job<'_, '_, T>, mut carver: Carver<'_>) -> Result<()> {
    // A tree never goes round a cycle, so no length shrinks, for it or for the next nodes.
    job.scale = Scale::new(job.scale.potential, job.graph.no_transit(), job.scale.least);
    let Job { graph, scale, square, cycle, meter, .. } = job;
    let (nodes, base) = (graph.nodes(), graph.base());
    let dense = graph.arcs() / 4 >= nodes.saturating_mul(nodes) / 8;
    for source in 0..nodes {
        meter.advance(1)?;
        let (row, mut carver) = (square.row_mut(source), carver.phase());
        if scale.is_signed() && by_guess(graph, scale.potential, source, row, carver.phase()) {
            continue;
        }
        if dense && !scale.is_signed() {
            by_array(graph, scale, source, row, carver.take(nodes));
        } else if scale.is_reweighted() {
            by_heap(graph, scale, source, row, [carver.take(nodes), carver.take(nodes)]);
        } else {
            let (mut output, work) = (tree::Output::new(row), carver.take(carver.room::<u8>()));
            output.cycle = cycle.as_deref_mut();
            tree::solve(graph, base.index(source), &mut output, &tree::Options::default(), work).map_err(|error| {
                error.element().map_or(error, |target| overflow(base, source, base.position(target)))
            })?;
            row.iter_mut().for_each(|entry| *entry = if *entry < T::INF { *entry + zero() } else { T::INF });
        }
    }
    Ok(())
}

/// Lowers the labels of the heads out of `tail`, and tells `lowered` each head and its old label.
#[inline(always)]
fn scan<T: Number>(
    (graph, scale): (&Graph<'_, T>, &Scale<'_, T>),
    tail: usize,
    label: &mut [T],
    mut lowered: impl FnMut(usize, T, &[T]),
) {
    let own = label[tail];
    for (_, head, length) in graph.arcs_from(tail) {
        let offer = plus(scale.level(tail, head, length), own);
        if offer < label[head] {
            lowered(head, core::mem::replace(&mut label[head], offer), label);
        }
    }
}

fn by_array<T: Number>(graph: &Graph<'_, T>, scale: &Scale<'_, T>, source: usize, label: &mut [T], open: &mut [u32]) {
    label.fill(T::INF);
    label[source] = zero();
    let mut count = 0;
    for node in (0..label.len()).filter(|&node| node != source && graph.is_transit(node)) {
        (open[count], count) = (node as u32, count + 1);
    }
    let mut tail = source;
    loop {
        scan((graph, scale), tail, label, |_, _, _| {});
        let labels = open[..count].iter().map(|&node| label[node as usize]).enumerate();
        let (nearest, _) = labels.fold((count, T::INF), |best, entry| if entry.1 < best.1 { entry } else { best });
        if nearest == count {
            return;
        }
        (tail, count) = (open[nearest] as usize, count - 1);
        open[nearest] = open[count];
    }
}

#[allow(unsafe_code)]
fn by_heap<T: Number>(
    graph: &Graph<'_, T>,
    scale: &Scale<'_, T>,
    source: usize,
    label: &mut [T],
    [nodes, place]: [&mut [u32]; 2],
) {
    label.fill(T::INF);
    label[source] = zero();
    // SAFETY: the arrays and the labels have an entry per node. Levels are not negative, so a node
    // whose label falls is in the heap unless that label was `INF`.
    unsafe {
        let (mut heap, mut next) = (Heap::new(nodes, place), Some(source));
        while let Some(tail) = next {
            scan((graph, scale), tail, label, |head, old, label| {
                if graph.is_transit(head) {
                    heap.update(head, old < T::INF, Unchecked::of(label));
                }
            });
            next = heap.pop(Unchecked::of(label));
        }
    }
}

/// Dijkstra's method for negative floats. The labels add the lengths themselves, and the potentials
/// only guess the order. Returns `false` if a node was settled too soon.
#[allow(unsafe_code)]
#[inline(never)]
fn by_guess<T: Number>(
    graph: &Graph<'_, T>,
    potential: &[T::Wide],
    source: usize,
    label: &mut [T],
    mut carver: Carver<'_>,
) -> bool {
    let (key, [nodes, place]) = (carver.take(label.len()), [carver.take(label.len()), carver.take(label.len())]);
    if !carver.fits() {
        return false;
    }
    // SAFETY: the arrays have an entry per node, every subscript has passed the bounds check of
    // `label`, and a node is added only while its label is `INF`, and lowered only while it is held.
    let (mut heap, key) = unsafe { (Heap::new(nodes, place), Unchecked::<T::Wide>::of_mut(key)) };
    let (own_share, length_share) = (T::ROUNDING + T::ROUNDING, T::from_f64(CYCLE_ROUNDINGS) * T::ROUNDING);
    label.fill(T::INF);
    label[source] = T::ZERO;
    let mut next = Some(source);
    while let Some(tail) = next {
        let own = label[tail];
        for (_, head, length) in graph.arcs_from(tail) {
            let (offer, old) = (own + length, label[head]);
            if offer >= old {
                continue;
            }
            if offer == T::BOTTOM {
                return false;
            }
            if !graph.is_transit(head) {
                label[head] = if head == source { old } else { offer };
            } else if old == T::INF || heap.contains(head) {
                (label[head], key[head]) = (offer, offer.widen() - potential[head]);
                heap.update(head, old < T::INF, key);
            } else if old - offer > own_share * own.magnitude() + length_share * length.magnitude() {
                return false;
            }
        }
        next = heap.pop(key);
    }
    true
}

/// The bytes that one thread needs for the trees of a table, if a tree needs `own`.
const fn share_size<T: Number>(nodes: usize, own: usize) -> usize {
    let wide = measure!(carver => (carver.take::<T::Wide>(nodes), Search::carve(carver, nodes)));
    both(measure!(carver => carver.take::<T>(nodes)), both(larger(own, wide), REST_SLACK))
}

pub(super) const fn table_minimum<T: Number>(nodes: usize) -> usize {
    share_size::<T>(nodes, tree::minimum_negative_workspace::<T>(nodes))
}

pub(super) fn table_workspace<T: Number>(graph: &Graph<'_, T>) -> Workspace {
    let minimum = table_minimum::<T>(graph.nodes());
    Workspace::new(minimum, share_size::<T>(graph.nodes(), preferred(graph)).max(minimum).saturating_mul(2))
}

/// Fills a table with distances. A second thread needs a second [`table_minimum`].
#[inline(never)]
pub(super) fn table<T: Number>(
    table: &mut Table<'_, T>,
    cycle: Option<&mut [i32]>,
    options: &Options<'_>,
    work: &mut [u8],
    meter: &mut Meter<'_>,
) -> Result<()> {
    let (graph, sources, targets) = (table.graph, table.sources, table.targets);
    let (nodes, base) = (graph.nodes(), graph.base());
    let shares = if threads(options) > 1 && work.len() / 2 >= table_minimum::<T>(nodes) {
        let (first, second) = work.split_at_mut(work.len() / 2);
        (first, Some(second))
    } else {
        (work, None)
    };
    // The first negative cycle is kept, so that the list and its count belong together.
    let (table, witness) = (Turns::new(table), Turns::new((cycle, None)));
    deal(options, shares, (0..sources.count, 1), meter, |work, row| {
        let (mut carver, source) = (Carver::new(work), sources.node(row));
        let (distance, work) = (carver.take(nodes), carver.take(carver.room::<u8>()));
        let grow = |output: &mut tree::Output<'_, T>, work: &mut [u8]| {
            tree::solve(graph, base.index(source), output, &tree::Options::default(), work)
        };
        match grow(&mut tree::Output::new(distance), work) {
            Ok(_) => {}
            Err(error) if error.status() == Status::NegativeCycle => {
                return Err(witness.with(|(cycle, kept)| {
                    *kept.get_or_insert_with(|| {
                        let mut output = tree::Output::new(distance);
                        output.cycle = cycle.as_deref_mut();
                        grow(&mut output, work).err().unwrap_or(error)
                    })
                }));
            }
            // Some distance does not fit, but perhaps none that the table holds.
            Err(error) if error.status() == Status::Overflow => {
                widely(graph, source, distance, work)?;
                let entry = |column| (targets.node(column), distance[targets.node(column)]);
                let lost = Reach::carve(&mut Carver::new(work), nodes).missed(graph, source, targets.count, entry);
                lost.map_or(Ok(()), |column| Err(overflow(base, row, column)))?;
            }
            Err(error) => return Err(error),
        }
        table.with(|table| {
            (0..targets.count).for_each(|column| *table.cell(row, column) = distance[targets.node(column)])
        });
        Ok(())
    })
}

/// Fills `distance` from labels of the wide type, with `INF` for those that do not fit.
#[inline(never)]
fn widely<T: Number>(graph: &Graph<'_, T>, source: usize, distance: &mut [T], work: &mut [u8]) -> Result<()> {
    // `f64` has no wider type.
    if size_of::<T::Wide>() == size_of::<T>() && may_return(graph) {
        return Err(Error::about(Status::Overflow, "distance"));
    }
    let (mut carver, mut unmetered) = (Carver::new(work), Meter::new(&Default::default(), 0));
    let (label, mut search) = (carver.take(graph.nodes()), Search::carve(&mut carver, graph.nodes()));
    // The tree met no negative cycle, but plain float sums may meet one that is zero to within rounding.
    for guarded in [false, true] {
        let extend = |label: T::Wide, length: T, _| {
            let sum = label.saturating_plus(length.widen());
            if T::IS_FLOAT && guarded { tree::raised(sum, length) } else { sum }
        };
        if search.correct((graph, Some(source)), label, extend, &mut unmetered)?.is_none() {
            distance.iter_mut().zip(label).for_each(|(entry, label)| *entry = T::narrow(*label).unwrap_or(T::INF));
            distance[source] = T::ZERO;
            return Ok(());
        }
    }
    Err(Error::about(Status::Overflow, "distance"))
}
