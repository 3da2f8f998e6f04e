//! A shortest-path tree from each source (Tabatabai, 1987, chapter 13).
//!
//! A full matrix reweights negative lengths once, and on a dense network keeps the unsettled nodes
//! in a plain array, as Yen (1972) does. The cost is n trees: O(nm log n), or O(n^3) when dense.

use super::all_pairs::Job;
use super::reweight::{Network, Reach, Scale, Search, overflow};
use super::share::{Turns, deal, threads};
use super::table::Table;
use super::{Options, both, larger, measure};
use crate::control::Meter;
use crate::graph::Graph;
use crate::number::Number;
use crate::queue::Heap;
use crate::simd::min_plus::{plus, zero};
use crate::status::{Method, Result, Status};
use crate::tree;
use crate::work::{Carver, Unchecked, Workspace};

/// Nanoseconds for one tree, measured on road networks and random ones.
pub(super) fn cost(nodes: usize, arcs: usize) -> f64 {
    20.0 * nodes as f64 + 1.5 * arcs as f64
}

pub(super) const fn minimum(nodes: usize) -> usize {
    let own = measure!(carver => [carver.take::<u32>(nodes), carver.take(nodes)]);
    both(larger(own, tree::minimum_workspace(nodes)), rest_slack())
}

/// What is lost in handing the rest of a buffer on to [`tree::solve`].
const fn rest_slack() -> usize {
    2 * Carver::measuring().needed()
}

pub(super) fn preferred<T: Number>(graph: &Graph<'_, T>) -> usize {
    both(tree::workspace(Method::Auto, graph).map_or(0, |sizes| sizes.preferred), rest_slack())
}

#[inline(never)]
pub(super) fn all_pairs<T: Number>(job: &mut Job<'_, '_, T>, mut carver: Carver<'_>) -> Result<()> {
    let Job { graph, scale, square, meter, .. } = job;
    let (nodes, base) = (graph.nodes(), graph.base());
    let dense = graph.arcs() / 4 >= nodes.saturating_mul(nodes) / 8;
    for source in 0..nodes {
        meter.advance(1)?;
        let (row, mut carver) = (square.row_mut(source), carver.phase());
        if dense {
            by_array(graph, scale, source, row, carver.take(nodes));
        } else if graph.has_negative_length() {
            by_heap(graph, scale, source, row, [carver.take(nodes), carver.take(nodes)]);
        } else {
            let (mut output, work) = (tree::Output::new(row), carver.take(carver.room::<u8>()));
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

/// The bytes that one thread needs for the trees of a table, if a tree needs `own`.
const fn share_size<T: Number>(nodes: usize, own: usize) -> usize {
    let wide = measure!(carver => (carver.take::<T::Wide>(nodes), Search::carve(carver, nodes)));
    both(measure!(carver => carver.take::<T>(nodes)), both(larger(own, wide), rest_slack()))
}

pub(super) const fn table_minimum<T: Number>(nodes: usize) -> usize {
    share_size::<T>(nodes, tree::minimum_workspace_negative::<T>(nodes))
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
                let reached = widely(graph, source, distance, work)?;
                let column = (0..targets.count)
                    .find(|&column| reached[targets.node(column)] != 0 && distance[targets.node(column)] == T::INF);
                column.map_or(Ok(()), |column| Err(overflow(base, row, column)))?;
            }
            Err(error) => return Err(error),
        }
        table.with(|table| {
            (0..targets.count).for_each(|column| *table.cell(row, column) = distance[targets.node(column)])
        });
        Ok(())
    })
}

/// Fills `distance` from labels of the wide type, with `INF` for those that do not fit, and flags
/// the nodes that `source` reaches.
#[inline(never)]
fn widely<'w, T: Number>(
    graph: &Graph<'_, T>,
    source: usize,
    distance: &mut [T],
    work: &'w mut [u8],
) -> Result<&'w [u8]> {
    let (nodes, mut carver) = (graph.nodes(), Carver::new(work));
    let label = carver.take(nodes);
    let mut unmetered = Meter::new(&Default::default(), 0);
    Search::carve(&mut carver.phase(), nodes).labels(
        (graph, Some(source)),
        label,
        (None, graph.base()),
        &mut unmetered,
    )?;
    distance.iter_mut().zip(label).for_each(|(entry, label)| *entry = T::narrow(*label).unwrap_or(T::INF));
    distance[source] = T::ZERO;
    let mut reach = Reach::carve(&mut carver, nodes);
    reach.from(graph, source, |_, _, _| true);
    Ok(reach.seen)
}
