//! What lasts between repairs: the arcs into each node, and a copy of the lengths and of the tree.

use core::marker::PhantomData;

use super::super::given::arcs_of;
use super::super::labels::Labels;
use super::super::lean::take;
use super::super::{Options, key};
use crate::graph::Graph;
use crate::number::Number;
use crate::status::{Fault, Result, Status, Verdict};
use crate::tree::Tree;
use crate::work::{Carver, Unchecked, Workspace, state};

const KIND: [u8; 4] = *b"REPR";

/// A tree that is ready for repairs, in a buffer of [`repair_size`] bytes. It serves one root, and the
/// graph's arcs and `no_transit` flags must stay as they are.
#[derive(Debug)]
pub struct Repair<'a, T> {
    buffer: &'a mut [u8],
    number: PhantomData<T>,
}

/// The words of the header: the root; the graph's checksum for the lengths in `known`; and 1 from
/// the start of a repair until it succeeds, while the copy of the tree is of no use.
pub(super) const ROOT: usize = 0;
pub(super) const CHECKSUM: usize = 1;
pub(super) const BEHIND: usize = 2;

pub(super) struct Arrays<'a, T> {
    pub header: &'a mut Unchecked<u32>,
    /// The backward star: the tail and the number of each arc into a node.
    pub in_first: &'a mut Unchecked<u32>,
    pub in_tail: &'a mut Unchecked<u32>,
    pub in_arc: &'a mut Unchecked<u32>,
    /// The length of each arc when it was last heard of.
    pub known: &'a mut Unchecked<T>,
    /// The tree, in which a repair works until it can no longer fail.
    pub label: &'a mut Unchecked<T>,
    pub pred_arc: &'a mut Unchecked<i32>,
    /// The tail of `pred_arc`, for the nodes that the search gave one. Before and after, a stack.
    pub pred_node: &'a mut Unchecked<i32>,
    /// Zero between repairs.
    pub mark: &'a mut Unchecked<u8>,
    pub touched: &'a mut Unchecked<u32>,
    pub heap: (&'a mut [u32], &'a mut [u32]),
}

/// # Safety
/// The arrays are subscripted only if they all fit, and only by the nodes and arcs of a graph of
/// this size.
#[allow(unsafe_code)]
#[inline(never)]
const unsafe fn carve<'a, T: Number>(carver: &mut Carver<'a>, nodes: usize, arcs: usize) -> Arrays<'a, T> {
    // SAFETY: passed on to the caller.
    unsafe {
        Arrays {
            header: Unchecked::of_mut(take(carver, BEHIND + 1)),
            in_first: Unchecked::of_mut(take(carver, nodes.saturating_add(1))),
            in_tail: Unchecked::of_mut(take(carver, arcs)),
            in_arc: Unchecked::of_mut(take(carver, arcs)),
            known: Unchecked::of_mut(take(carver, arcs)),
            label: Unchecked::of_mut(take(carver, nodes)),
            pred_arc: Unchecked::of_mut(take(carver, nodes)),
            pred_node: Unchecked::of_mut(take(carver, nodes)),
            mark: Unchecked::of_mut(take(carver, nodes)),
            touched: Unchecked::of_mut(take(carver, nodes)),
            heap: (take(carver, nodes), take(carver, nodes)),
        }
    }
}

/// The bytes of a [`Repair`]: 25 and one number for each node, 8 and one number for each arc.
#[allow(unsafe_code)]
pub const fn minimum_repair_size<T: Number>(nodes: usize, arcs: usize) -> usize {
    let mut carver = state::measuring();
    // SAFETY: the arrays are not used.
    unsafe { carve::<T>(&mut carver, nodes, arcs) };
    carver.needed()
}

/// The sizes of a [`Repair`], which gains nothing from more than the minimum.
pub fn repair_size<T: Number>(graph: &Graph<'_, T>) -> Workspace {
    Workspace::exactly(minimum_repair_size::<T>(graph.nodes(), graph.arcs()))
}

impl<'a, T: Number> Repair<'a, T> {
    /// Proves the tree optimal and prepares `repair`, in linear time. A float distance must be
    /// exactly its parent's plus its arc's length, as the tree solver makes it.
    pub fn new(
        graph: &Graph<'_, T>,
        root: i32,
        tree: Tree<'_, T>,
        repair: &'a mut [u8],
        options: &Options<'_>,
    ) -> Result<Self> {
        let tree = (root, tree.distance, arcs_of(tree)?);
        Verdict::of(|verdict| Self::checked(verdict, graph, tree, options, repair))
    }

    #[allow(unsafe_code)]
    #[inline(always)]
    pub(crate) fn checked(
        verdict: &mut Verdict,
        graph: &Graph<'_, T>,
        (root, distance, given_arc): (i32, &[T], &[i32]),
        options: &Options<'_>,
        repair: &'a mut [u8],
    ) -> Option<Self> {
        let (nodes, given) = (graph.nodes(), repair.len());
        let labels = Labels::checked(verdict, graph, root, distance, options, repair);
        let (seal, mut carver) = state::create(repair);
        let labels = labels?;
        // SAFETY: that they fit is checked next; subscripts are the graph's own nodes and arcs, or count them.
        let (arrays, stars) = unsafe { (carve::<T>(&mut carver, nodes, graph.arcs()), graph.stars()) };
        verdict.room(Status::WorkspaceTooSmall, "repair", given, carver.needed())?;
        labels.verify_with(verdict, given_arc, arrays.heap.0, arrays.heap.1)?;
        // Were a node nearer than its parent, by rounding, the search could hang the parent from it.
        let is_loose = |(node, &parent): (usize, &u32)| {
            let sum = |&from: &T| from + graph.length(graph.base().position(given_arc[node]));
            distance.get(parent as usize).is_some_and(|from| sum(from) != distance[node])
        };
        if T::IS_FLOAT
            && let Some(node) = arrays.heap.0.iter().enumerate().position(is_loose)
        {
            return verdict.entry("distance", Fault::NotTight, graph.base().index(node));
        }

        let Arrays { header, in_first, in_tail, in_arc, known, label, pred_arc, mark, .. } = arrays;
        (header[ROOT], header[CHECKSUM], header[BEHIND]) = (labels.root as u32, graph.facts().checksum, 0);
        for (node, (&distance, &arc)) in distance.iter().zip(given_arc).enumerate() {
            (label[node], pred_arc[node], mark[node]) = (distance, arc, 0);
        }
        // While arcs are placed, in_first[v + 1] is the next free place for the arcs into v.
        in_first.fill(0);
        (0..graph.arcs()).for_each(|arc| in_first[stars.head(arc) + 1] += 1);
        let mut start = 0;
        in_first.iter_mut().for_each(|entry| start += core::mem::replace(entry, start));
        for tail in 0..nodes {
            for arc in stars.star(tail) {
                let place = &mut in_first[stars.head(arc) + 1];
                (in_tail[*place as usize], in_arc[*place as usize]) = (tail as u32, arc as u32);
                known[arc] = stars.length(arc);
                *place += 1;
            }
        }
        seal.close(KIND, key(graph, 0));
        Some(Self { buffer: repair, number: PhantomData })
    }

    /// # Safety
    /// If the buffer's tag says that it is prepared, only a `Repair` has written to it since.
    #[cfg(feature = "ffi")]
    #[allow(unsafe_code)]
    pub(crate) unsafe fn reopen(buffer: &'a mut [u8]) -> Self {
        Self { buffer, number: PhantomData }
    }

    /// Runs `repair` on the arrays, which are then those of a graph of this size.
    #[allow(unsafe_code)]
    #[inline(always)]
    pub(super) fn with_arrays(
        &mut self,
        verdict: &mut Verdict,
        graph: &Graph<'_, T>,
        repair: impl FnOnce(&mut Verdict, Arrays<'_, T>) -> Option<()>,
    ) -> Option<()> {
        let fault = match &mut state::try_open(self.buffer, KIND, key(graph, 0)) {
            Ok(carver) => {
                // SAFETY: the tag holds the graph's sizes, and `new` wrote only nodes and arcs below them.
                let arrays = unsafe { carve(carver, graph.nodes(), graph.arcs()) };
                if carver.fits() {
                    return repair(verdict, arrays);
                }
                Fault::Unprepared
            }
            Err(fault) => *fault,
        };
        verdict.entry("repair", fault, -1)
    }
}
