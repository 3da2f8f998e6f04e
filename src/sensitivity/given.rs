//! Proves that the caller's tree is optimal.

use super::labels::{Labels, Usable};
use crate::number::{Number, Scalar};
use crate::queue::NONE;
use crate::status::{Error, Fault, Result, Status, Verdict};
use crate::tree::Tree;
use crate::work::Unchecked;

/// The arcs of the caller's tree, without which it cannot be analysed.
pub(super) fn arcs_of<T>(tree: Tree<'_, T>) -> Result<&[i32]> {
    Error::require("pred_arc", tree.pred_arc)
}

impl<T: Number> Labels<'_, T> {
    /// Proves that `pred_arc` is an optimal tree with these distances, and gives each node's
    /// parent, or `NONE`.
    pub fn verify(&self, pred_arc: &[i32], parent: &mut [u32], scratch: &mut [u32]) -> Result<()> {
        Verdict::of(|verdict| self.verify_with(verdict, pred_arc, parent, scratch))
    }

    #[allow(unsafe_code)]
    #[inline]
    pub fn verify_with(
        &self,
        verdict: &mut Verdict,
        pred_arc: &[i32],
        parent: &mut [u32],
        scratch: &mut [u32],
    ) -> Option<()> {
        let (nodes, base) = (self.graph.nodes(), self.graph.base());
        verdict.sized("pred_arc", pred_arc.len(), nodes)?;
        assert!(parent.len() == nodes && scratch.len() == nodes);
        // SAFETY: each has an entry per node, as just checked, and is indexed by nodes alone.
        let (pred_arc, distance, parent, walker) = unsafe {
            (
                Unchecked::of(pred_arc),
                Unchecked::of(self.distance),
                Unchecked::of_mut(parent),
                Unchecked::of_mut(scratch),
            )
        };
        parent.fill(NONE);
        let mut improving = NONE;
        self.sweep(|Usable { arc, tail, head, slack }| {
            if slack < T::Wide::ZERO {
                improving = arc as u32;
            }
            let is_pred = (pred_arc[head] == base.index(arc)) & (slack == T::Wide::ZERO);
            parent[head] = core::hint::select_unpredictable(is_pred, tail as u32, parent[head]);
        });
        self.refuse_improving(verdict, improving)?;

        let mut not_a_tree = |node: usize| verdict.entry("pred_arc", Fault::NotATree, base.index(node));
        let mut ascends = true;
        for node in 0..nodes {
            let needs_parent = node != self.root && distance[node] < T::INF;
            if if needs_parent { parent[node] == NONE } else { pred_arc[node] != base.none() } {
                return not_a_tree(node);
            }
            ascends &= !needs_parent || distance[parent[node] as usize] < distance[node];
        }
        if ascends {
            return Some(());
        }
        // Only where distances do not ascend can the parents form a cycle.
        walker.fill(NONE);
        for start in 0..nodes as u32 {
            let mut node = start;
            while node != NONE && walker[node as usize] == NONE {
                walker[node as usize] = start;
                node = parent[node as usize];
            }
            if node != NONE && walker[node as usize] == start {
                return not_a_tree(node as usize);
            }
        }
        Some(())
    }
}

/// What a solver refuses as a wrong tree, a checker reports as a wrong answer.
pub(super) fn as_verdict(mut error: Error) -> Error {
    use Fault::{Improvable, NotATree, NotEqual, NotTight, WrongValue};
    if matches!(error.fault(), Improvable | NotATree | NotEqual | NotTight | WrongValue) {
        error.detail.status = Status::Refuted;
    }
    error
}
