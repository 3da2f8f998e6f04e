//! Walks over a tree that is given by the parent of each node.

/// `node` and the nodes above it.
pub(super) fn ancestry(parent: &[u32], node: usize) -> impl Iterator<Item = usize> {
    core::iter::successors(Some(node), |&node| Some(parent[node] as usize).filter(|&above| above < parent.len()))
}

/// Lists all nodes so that each comes after its parent. `listed` is scratch.
pub(super) fn parents_first(parent: &[u32], listed: &mut [u8], order: &mut [u32]) {
    listed.fill(0);
    let mut end = 0;
    for mut node in 0..parent.len() {
        let start = end;
        while let Some(flag @ 0) = listed.get_mut(node) {
            *flag = 1;
            order[end] = node as u32;
            end += 1;
            node = parent[node] as usize;
        }
        order[start..end].reverse();
    }
}

/// Sets `inside` to 1 for `top` and the nodes below it, and to 0 for the others.
pub(super) fn mark_subtree(parent: &[u32], top: usize, inside: &mut [u8]) {
    const UNKNOWN: u8 = 2;
    inside.fill(UNKNOWN);
    inside[top] = 1;
    for mut node in 0..parent.len() {
        let mut known = node;
        while inside.get(known) == Some(&UNKNOWN) {
            known = parent[known] as usize;
        }
        let side = inside.get(known).copied().unwrap_or(0);
        while node != known {
            inside[node] = side;
            node = parent[node] as usize;
        }
    }
}
