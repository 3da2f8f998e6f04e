//! The methods that treat a whole subtree when the label of its top falls. They meet a negative
//! cycle the moment that it closes.

use super::lists::waiting_list;
use super::threads::{DepthThread, Thread};
use super::{Draft, WAITING};
use crate::number::{Number, Scalar};
use crate::queue::NONE;
use crate::status::Result;
use crate::tree::labels::Search;

fn hang_sources<T: Number>(draft: &Draft<'_, T>, thread: &mut impl Thread) {
    for source in (0..draft.flags.len()).filter(|&node| draft.flags[node] & WAITING != 0) {
        thread.add_leaf(draft.parent, source, NONE);
    }
}

/// Codes C3 to C5 of Dial, Glover, Karney and Klingman (1977): every label of the subtree is
/// corrected at once, which makes this the primal simplex method. Changed nodes wait in a first-in
/// first-out list linked through `next`, or with no list are found by passes over their flags.
pub(super) fn shift<T: Number>(
    search: &mut Search<'_, T>,
    draft: &mut Draft<'_, T>,
    next: Option<&mut [u32]>,
    mut thread: impl Thread,
) -> Result<()> {
    hang_sources(draft, &mut thread);
    let mut list = next.map(|next| waiting_list(draft, next));
    let (nodes, mut tail) = (search.nodes(), usize::MAX);
    loop {
        let after = tail.wrapping_add(1);
        let waiting = match &mut list {
            Some(list) => list.pop_front(),
            None => (after..nodes).chain(0..after).find(|&node| draft.flags[node] & WAITING != 0),
        };
        let Some(node) = waiting else { return Ok(()) };
        tail = node;
        draft.lower(tail, WAITING);
        search.meter.advance(1)?;
        for arc in draft.exits(search, tail) {
            let Some((head, label)) = draft.improvement(search, tail, arc) else { continue };
            let size = if draft.label[head] < T::Wide::TOP {
                thread.move_subtree(draft.parent, head, tail)
            } else {
                thread.add_leaf(draft.parent, head, tail as u32);
                Some(1)
            };
            draft.attach(head, label, tail, arc);
            let mut node = head;
            for _ in 0..size.ok_or_else(|| draft.cycle_through(search, head))? {
                let length = search.stars().length(draft.arc[node] as usize);
                draft.label[node] =
                    draft.extend(draft.label[draft.parent[node] as usize], length).lesser(draft.label[node]);
                if draft.raise(node, WAITING)
                    && let Some(list) = &mut list
                {
                    list.push_back(node);
                }
                node = thread.next(node);
            }
        }
    }
}

/// A first-in first-out list with subtree disassembly (Tarjan 1981): the nodes under a corrected
/// one leave the tree, and are not scanned until their own labels have fallen. O(nm).
pub(super) fn disassemble<T: Number>(
    search: &mut Search<'_, T>,
    draft: &mut Draft<'_, T>,
    next: &mut [u32],
    mut thread: DepthThread<'_>,
) -> Result<()> {
    hang_sources(draft, &mut thread);
    let mut list = waiting_list(draft, next);
    while let Some(tail) = list.pop_front() {
        draft.lower(tail, WAITING);
        if !thread.contains(tail) {
            continue;
        }
        search.meter.advance(1)?;
        for arc in draft.exits(search, tail) {
            let head = search.stars().head(arc);
            // Rounding can swallow a fall, and the child must still return to the tree.
            let orphan = || {
                T::IS_FLOAT
                    && !thread.contains(head)
                    && draft.parent[head] == tail as u32
                    && draft.arc[head] == arc as u32
            };
            let Some((_, label)) =
                draft.improvement(search, tail, arc).or_else(|| orphan().then(|| (head, draft.label[head])))
            else {
                continue;
            };
            draft.attach(head, label, tail, arc);
            if thread.contains(head) && thread.cut(head, tail, |_| NONE).is_none() {
                return Err(draft.cycle_through(search, head));
            }
            thread.add_leaf(draft.parent, head, tail as u32);
            if draft.raise(head, WAITING) {
                list.push_back(head);
            }
        }
    }
    Ok(())
}
