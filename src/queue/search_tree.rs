//! An unbalanced binary search tree. A key may not fall while its item is present.

use super::{NONE, Queue};
use crate::number::Number;
use crate::work::Unchecked;

pub(crate) struct SearchTree<'a> {
    /// The left and right child of each item.
    children: &'a mut [[u32; 2]],
    root: u32,
}

impl<'a> SearchTree<'a> {
    /// An empty tree; `children` has an entry per item, of any content.
    pub fn new(children: &'a mut [[u32; 2]]) -> Self {
        Self { children, root: NONE }
    }

    fn link(&mut self, parent: u32, side: usize, child: u32) {
        *self.children.get_mut(parent as usize).map_or(&mut self.root, |pair| &mut pair[side]) = child;
    }
}

impl<T: Number> Queue<T> for SearchTree<'_> {
    #[inline]
    fn offer(&mut self, item: usize, _: T, key: &Unchecked<T>) {
        let (mut parent, mut side, mut below) = (NONE, 0, self.root);
        // An item takes the place of its equal, so that ties do not lengthen the search.
        while below != NONE && key[below as usize] != key[item] {
            (parent, side) = (below, usize::from(key[item] > key[below as usize]));
            below = self.children[parent as usize][side];
        }
        let left = self.children.get_mut(below as usize).map_or(NONE, |pair| core::mem::replace(&mut pair[0], NONE));
        self.children[item] = [left, below];
        self.link(parent, side, item as u32);
    }

    #[inline]
    fn take(&mut self, _: &Unchecked<T>) -> Option<usize> {
        let (mut parent, mut item) = (NONE, self.root);
        loop {
            let [left, right] = *self.children.get(item as usize)?;
            if left == NONE {
                self.link(parent, 0, right);
                return Some(item as usize);
            }
            (parent, item) = (item, left);
        }
    }
}
