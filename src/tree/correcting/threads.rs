//! Two ways to keep a tree in preorder, so that a subtree is a run of the thread (Dial, Glover,
//! Karney and Klingman 1977, sections 6.2 and 6.5). The sources hang under an extra root, which is
//! the last entry of each array and is `NONE` as a parent.

use crate::queue::NONE;

pub(super) trait Thread {
    /// The node after `node` in preorder.
    fn next(&self, node: usize) -> usize;

    /// Adds `node`, which is not in the tree, under `under`.
    fn add_leaf(&mut self, parent: &[u32], node: usize, under: u32);

    /// Moves the subtree of `node` under `under` and returns its size, or `None` if `under` is in it.
    /// `parent` is still that of the old tree.
    fn move_subtree(&mut self, parent: &[u32], node: usize, under: usize) -> Option<usize>;
}

/// Thread, subtree size and last node of the subtree.
pub(super) struct SizeThread<'a> {
    next: &'a mut [u32],
    size: &'a mut [u32],
    last: &'a mut [u32],
}

impl<'a> SizeThread<'a> {
    pub fn new(next: &'a mut [u32], size: &'a mut [u32], last: &'a mut [u32]) -> Self {
        let root = next.len() - 1;
        (next[root], size[root], last[root]) = (root as u32, u32::MAX, root as u32);
        Self { next, size, last }
    }

    fn above(&self, parent: &[u32], node: usize) -> usize {
        parent.get(node).map_or(node, |&above| (above as usize).min(parent.len()))
    }

    /// From `node` upwards, replaces `old` as the last node of a subtree.
    fn replace_last(&mut self, parent: &[u32], mut node: usize, old: u32, new: u32) {
        while self.last[node] == old {
            self.last[node] = new;
            node = self.above(parent, node);
        }
    }

    /// Threads the subtree of `node` in as the first child of `under`, whose side of the tree gains
    /// what the side of `from` loses.
    fn hang(&mut self, parent: &[u32], node: usize, mut from: usize, mut under: usize) {
        let (last, size) = (self.last[node], self.size[node]);
        self.next[last as usize] = core::mem::replace(&mut self.next[under], node as u32);
        self.replace_last(parent, under, under as u32, last);
        while from != under {
            if self.size[from] < self.size[under] {
                self.size[from] -= size;
                from = self.above(parent, from);
            } else {
                self.size[under] += size;
                under = self.above(parent, under);
            }
        }
    }
}

impl Thread for SizeThread<'_> {
    fn next(&self, node: usize) -> usize {
        self.next[node] as usize
    }

    fn add_leaf(&mut self, parent: &[u32], node: usize, under: u32) {
        (self.size[node], self.last[node]) = (1, node as u32);
        self.hang(parent, node, parent.len(), (under as usize).min(parent.len()));
    }

    fn move_subtree(&mut self, parent: &[u32], node: usize, under: usize) -> Option<usize> {
        let mut ancestor = under;
        while self.size[ancestor] < self.size[node] {
            ancestor = self.above(parent, ancestor);
        }
        if ancestor == node {
            return None;
        }
        let from = self.above(parent, node);
        let mut before = from;
        while self.next(before) != node {
            before = self.last[self.next(before)] as usize;
        }
        let last = self.last[node];
        self.next[before] = self.next[last as usize];
        self.replace_last(parent, from, last, before as u32);
        self.hang(parent, node, from, under);
        Some(self.size[node] as usize)
    }
}

/// Thread, reverse thread and depth.
pub(super) struct DepthThread<'a> {
    next: &'a mut [u32],
    previous: &'a mut [u32],
    /// `NONE` for a node that is not in the tree.
    depth: &'a mut [u32],
}

impl<'a> DepthThread<'a> {
    pub fn new(next: &'a mut [u32], previous: &'a mut [u32], depth: &'a mut [u32]) -> Self {
        let root = next.len() - 1;
        depth.fill(NONE);
        (next[root], previous[root], depth[root]) = (root as u32, root as u32, 0);
        Self { next, previous, depth }
    }

    pub fn contains(&self, node: usize) -> bool {
        self.depth[node] != NONE
    }

    fn join(&mut self, before: usize, after: usize) {
        (self.next[before], self.previous[after]) = (after as u32, before as u32);
    }

    /// Unthreads the subtree of `node`, giving each of its nodes the depth that `new_depth` makes of
    /// its old one. Returns its last node and size, or `None` if it holds `outsider`.
    pub fn cut(&mut self, node: usize, outsider: usize, new_depth: impl Fn(u32) -> u32) -> Option<(usize, usize)> {
        let (top, mut last, mut size) = (self.depth[node], node, 1);
        while last != outsider {
            self.depth[last] = new_depth(self.depth[last]);
            let after = self.next(last);
            if self.depth[after] <= top {
                self.join(self.previous[node] as usize, after);
                return Some((last, size));
            }
            (last, size) = (after, size + 1);
        }
        None
    }

    fn hang(&mut self, node: usize, last: usize, under: usize) {
        self.join(last, self.next(under));
        self.join(under, node);
    }
}

impl Thread for DepthThread<'_> {
    fn next(&self, node: usize) -> usize {
        self.next[node] as usize
    }

    fn add_leaf(&mut self, parent: &[u32], node: usize, under: u32) {
        let under = (under as usize).min(parent.len());
        self.depth[node] = self.depth[under] + 1;
        self.hang(node, node, under);
    }

    fn move_subtree(&mut self, _: &[u32], node: usize, under: usize) -> Option<usize> {
        let change = (self.depth[under] + 1).wrapping_sub(self.depth[node]);
        let (last, size) = self.cut(node, under, |depth| depth.wrapping_add(change))?;
        self.hang(node, last, under);
        Some(size)
    }
}
