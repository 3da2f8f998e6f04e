//! Checks ranges without computing them.
//!
//! A limit is not too narrow if its entering arc crosses the subtree's border with just that
//! slack. It is not too wide if no arc that crosses has less, which is a greatest value along a
//! tree path for each arc: jump pointers (Myers 1983) give it in logarithmic time and linear memory.

use super::super::Options;
use super::super::given::{arcs_of, as_verdict};
use super::super::labels::Labels;
use super::cover::{ENTERING, LEAVING, Rival, Span, find_spans, holds};
use super::limits::Limits;
use super::{Basics, Output, Range, carve_basics};
use crate::graph::Graph;
use crate::number::{Number, Scalar};
use crate::queue::NONE;
use crate::status::{Error, Fault, Report, Result};
use crate::tree::Tree;
use crate::work::Carver;

struct Arrays<'a, W> {
    basics: Basics<'a>,
    span: &'a mut [Span],
    /// An ancestor of each node, and how many arcs above it.
    jump: &'a mut [[u32; 2]],
    /// How far each node's arc is claimed to be free to fall and to rise.
    room: &'a mut [[W; 2]],
    /// The greatest room on the way from a node to its jump.
    most: &'a mut [[W; 2]],
}

const fn carve<'a, W: Scalar>(carver: &mut Carver<'a>, nodes: usize) -> Arrays<'a, W> {
    Arrays {
        basics: carve_basics(carver, nodes),
        span: carver.take(nodes),
        jump: carver.take(nodes),
        room: carver.take(nodes),
        most: carver.take(nodes),
    }
}

pub(super) const fn size<T: Number>(nodes: usize) -> usize {
    let mut carver = Carver::measuring();
    carve::<T::Wide>(&mut carver, nodes);
    carver.needed()
}

/// Checks the tree and the range of every arc. The entering arcs are the proof, so `output` must
/// have them.
pub fn check<T: Number>(
    graph: &Graph<'_, T>,
    root: i32,
    tree: Tree<'_, T>,
    output: &Output<'_, T>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    let lower_arc = Error::require("lower_arc", output.lower_arc.as_deref())?;
    let upper_arc = Error::require("upper_arc", output.upper_arc.as_deref())?;
    output.check_sizes(graph.arcs())?;
    let (lower, upper) = (&*output.lower, &*output.upper);
    check_each(graph, root, tree, &|arc| Range::at(arc, [lower, upper], [lower_arc, upper_arc]), options, work)
}

impl<T: Copy> Range<T> {
    pub(crate) fn at(arc: usize, [lower, upper]: [&[T]; 2], [lower_arc, upper_arc]: [&[i32]; 2]) -> Self {
        Self { lower: lower[arc], upper: upper[arc], lower_arc: lower_arc[arc], upper_arc: upper_arc[arc] }
    }
}

/// [`check`] on ranges that `claimed` gives for each arc, counted from zero.
pub(crate) fn check_each<T: Number>(
    graph: &Graph<'_, T>,
    root: i32,
    tree: Tree<'_, T>,
    claimed: &dyn Fn(usize) -> Range<T>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    let pred_arc = arcs_of(tree)?;
    let verdict = Labels::new(graph, root, tree.distance, options, work).and_then(|labels| {
        let mut carver = Carver::new(work);
        let mut arrays = carve(&mut carver, graph.nodes());
        carver.finish("work")?;
        let Basics { parent, scratch, flags } = &mut arrays.basics;
        labels.verify(pred_arc, parent, scratch)?;
        find_spans(parent, arrays.span, scratch, flags);
        check_attained(&Limits::new(labels, options), pred_arc, claimed, &mut arrays)?;
        check_safe(&labels, pred_arc, &mut arrays)
    });
    verdict.map(|()| Report::DONE).map_err(as_verdict)
}

fn wrong(way: usize, arc: i32) -> Error {
    Error::refuted(["lower", "upper"][way], Fault::WrongValue).at(arc)
}

/// Checks that each limit follows from its entering arc, and notes the room of each tree arc.
fn check_attained<T: Number>(
    limits: &Limits<'_, T>,
    pred_arc: &[i32],
    claimed: &dyn Fn(usize) -> Range<T>,
    arrays: &mut Arrays<'_, T::Wide>,
) -> Result<()> {
    let (labels, graph, base) = (&limits.labels, limits.labels.graph, limits.labels.graph.base());
    for (tail, arc) in (0..graph.nodes()).flat_map(|tail| graph.star(tail).map(move |arc| (tail, arc))) {
        let (range, node) = (claimed(arc), graph.head(arc));
        let expected = if pred_arc[node] == base.index(arc) {
            let is_inside = |end: usize| holds(arrays.span[node], arrays.span[end]);
            let crossing = |way: usize, index: i32| {
                let other = Some(base.position(index)).filter(|&other| other < graph.arcs() && other != arc)?;
                let usable = labels.usable(other)?;
                let crosses = [is_inside(usable.head), is_inside(usable.tail)] == [way == ENTERING, way == LEAVING];
                crosses.then(|| Limits::rival(usable))
            };
            let rivals = [crossing(LEAVING, range.lower_arc), crossing(ENTERING, range.upper_arc)];
            let to_floor = if limits.stop_at_zero { graph.length(arc).widen() } else { T::Wide::TOP };
            arrays.room[node] = [
                rivals[LEAVING].map_or(to_floor, Limits::<T>::slack),
                rivals[ENTERING].map_or(T::Wide::TOP, Limits::<T>::slack),
            ];
            let [leaving, entering] = rivals.map(|rival| rival.unwrap_or(Rival::ABSENT));
            limits.of_tree_arc(arc, leaving, entering)
        } else {
            limits.of_other_arc(arc, tail)
        };
        let expected = expected.map_err(|error| wrong(usize::from(error.argument() == "upper"), base.index(arc)))?;
        if range != expected {
            let lower_is_right = (range.lower, range.lower_arc) == (expected.lower, expected.lower_arc);
            return Err(wrong(usize::from(lower_is_right), base.index(arc)));
        }
    }
    Ok(())
}

/// Checks that no arc crosses a border with less slack than the room claimed there.
fn check_safe<T: Number>(labels: &Labels<'_, T>, pred_arc: &[i32], arrays: &mut Arrays<'_, T::Wide>) -> Result<()> {
    let Arrays { basics: Basics { parent, scratch: order, .. }, span, jump, room, most } = arrays;
    for node in order.iter().map(|&node| node as usize) {
        jump[node] = [parent[node], u32::from(parent[node] != NONE)];
        most[node] = room[node];
        // Two jumps of one size above a node merge with its own arc.
        if let Some(&[above, size]) = jump.get(parent[node] as usize)
            && let Some(&[top, next_size]) = jump.get(above as usize)
            && size == next_size
        {
            jump[node] = [top, 2 * size + 1];
            let (near, far) = (most[parent[node] as usize], most[above as usize]);
            most[node] = [LEAVING, ENTERING].map(|way| room[node][way].greater(near[way]).greater(far[way]));
        }
    }
    let mut verdict = Ok(());
    labels.sweep(|arc| {
        if pred_arc[arc.head] == labels.graph.base().index(arc.arc) {
            return;
        }
        for (way, mut node, stop) in [(LEAVING, arc.tail, span[arc.head]), (ENTERING, arc.head, span[arc.tail])] {
            while verdict.is_ok() && !holds(span[node], stop) {
                if room[node][way] > arc.slack {
                    verdict = Err(wrong(way, pred_arc[node]));
                }
                let can_jump = most[node][way] <= arc.slack;
                node = if can_jump { jump[node][0] } else { parent[node] } as usize;
            }
        }
    });
    verdict
}
