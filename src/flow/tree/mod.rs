//! The basis of a network simplex: a spanning tree, threaded in preorder, with node potentials.
//!
//! The tree does not know where arcs are stored. Each node keeps what a pivot needs of the arc to
//! its parent: the *room* for more flow in each direction, and a *label* that is the caller's name
//! for crossing that arc upwards. Crossing it the other way is `label ^ 1`.
//!
//! The root is an extra node, numbered after the others. The tree must start *strongly feasible*
//! (Cunningham, 1976): every node has room above zero towards its parent. Pivots keep it so, which
//! rules out cycling.

#[allow(unsafe_code)]
mod pivot;

pub(crate) use pivot::Pivot;

use crate::number::Scalar;
use crate::queue::NONE;
use crate::work::Carver;

/// A type for costs and potentials. Integer potentials wrap: only their differences have meaning.
pub trait Price: Scalar {
    /// The type of the flows that go with it.
    type Flow: Scalar;
    /// The room of an arc with no limit. Finite rooms must stay below a quarter of it.
    const UNLIMITED: Self::Flow;
}

impl Price for i32 {
    type Flow = i64;
    const UNLIMITED: i64 = 1 << 62;
}

impl Price for i64 {
    type Flow = i64;
    const UNLIMITED: i64 = 1 << 62;
}

impl Price for i128 {
    type Flow = i128;
    const UNLIMITED: i128 = 1 << 126;
}

impl Price for f64 {
    type Flow = f64;
    const UNLIMITED: f64 = f64::INFINITY;
}

/// Subscripts of a node's rooms.
pub(crate) const UP: usize = 0;
pub(crate) const DOWN: usize = 1;

/// Subscripts of a node's link, which is all that the search for a cycle reads.
const PARENT: usize = 0;
const SIZE: usize = 1;

/// Call [`Self::attach`] for every node, then [`Self::thread`], then [`Self::set_potentials`].
pub(crate) struct Tree<'a, C: Price> {
    /// An arc's reduced cost is `cost + potential[tail] - potential[head]`: zero in the tree.
    pub potential: &'a mut [C],
    /// Room towards the parent and away from it.
    pub room: &'a mut [[C::Flow; 2]],
    pub label: &'a mut [u32],
    /// Free between calls, except that it holds the cycle after [`Pivot::Unbounded`].
    pub path: &'a mut [u32],
    /// The parent, and the number of nodes in the subtree.
    link: &'a mut [[u32; 2]],
    /// The thread, a ring through the root.
    next: &'a mut [u32],
    previous: &'a mut [u32],
    /// The subtree's final node on the thread.
    last: &'a mut [u32],
    /// Whether the links and the thread describe one tree, which the unchecked walks rely on.
    threaded: bool,
}

impl<'a, C: Price> Tree<'a, C> {
    /// A tree of `nodes` nodes and the root.
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize) -> Self {
        let count = nodes.saturating_add(1);
        Self {
            potential: carver.take(count),
            room: carver.take(count),
            label: carver.take(count),
            path: carver.take(count),
            link: carver.take(count),
            next: carver.take(count),
            previous: carver.take(count),
            last: carver.take(count),
            threaded: false,
        }
    }

    /// The root's number, which is also the number of other nodes.
    #[inline(always)]
    pub fn root(&self) -> usize {
        self.link.len() - 1
    }

    #[inline(always)]
    pub fn parent(&self, node: usize) -> usize {
        self.link[node][PARENT] as usize
    }

    /// The number of nodes in the subtree of `node`, itself included.
    #[inline(always)]
    pub fn size(&self, node: usize) -> usize {
        self.link[node][SIZE] as usize
    }

    /// The following node in preorder. From the root, this visits parents before their children.
    #[inline(always)]
    pub fn next(&self, node: usize) -> usize {
        self.next[node] as usize
    }

    /// The node before in preorder. From the root, this visits children before their parents.
    #[inline(always)]
    pub fn previous(&self, node: usize) -> usize {
        self.previous[node] as usize
    }

    /// The node that follows the subtree of `node` in preorder.
    #[inline(always)]
    pub fn after(&self, node: usize) -> usize {
        self.next(self.last[node] as usize)
    }

    /// Hangs `node` from `parent`. The thread keeps its old order until [`Self::thread`].
    #[inline]
    pub fn attach(&mut self, node: usize, parent: usize, label: u32, room: [C::Flow; 2]) {
        self.threaded = false;
        (self.link[node][PARENT], self.label[node], self.room[node]) = (parent as u32, label, room);
    }

    /// Builds the thread from the parents. Returns whether they form a tree.
    pub fn thread(&mut self) -> bool {
        let root = self.root();
        // `path` counts the children that have not yet joined their subtrees to a node's own.
        self.path.fill(0);
        self.link[root][PARENT] = root as u32;
        for node in 0..=root {
            self.path[self.link[node][PARENT] as usize] += 1;
            (self.link[node][SIZE], self.last[node]) = (1, node as u32);
        }
        for leaf in 0..root {
            let mut node = leaf;
            while self.path[node] == 0 {
                self.path[node] = NONE;
                let parent = self.parent(node);
                let end = self.last[parent];
                (self.next[end as usize], self.previous[node]) = (node as u32, end);
                self.last[parent] = self.last[node];
                self.link[parent][SIZE] += self.link[node][SIZE];
                self.path[parent] -= 1;
                node = parent;
            }
        }
        let end = self.last[root];
        (self.next[end as usize], self.previous[root]) = (root as u32, end);
        self.threaded = self.size(root) == root + 1;
        self.threaded
    }

    /// Computes all potentials afresh, the root's being zero. `cost(node, parent, label)` is the cost
    /// of a unit that moves from a node to its parent.
    pub fn set_potentials(&mut self, mut cost: impl FnMut(usize, usize, u32) -> C) {
        let mut node = self.root();
        self.potential[node] = C::ZERO;
        for _ in 0..self.root() {
            node = self.next(node);
            let parent = self.parent(node);
            self.potential[node] = self.potential[parent].wrapping_minus(cost(node, parent, self.label[node]));
        }
    }

    /// The potentials, `path` and three more arrays, for use before the tree is built.
    pub fn as_scratch(&mut self) -> (&mut [C], &mut [u32], [&mut [u32]; 3]) {
        self.threaded = false;
        (self.potential, self.path, [self.next, self.previous, self.last])
    }

    /// Numbers the nodes in the order of the thread, so that a subtree is contiguous in memory and a
    /// node is near its parent. Leaves each node's new number in `path`.
    pub fn renumber(&mut self, scratch: &mut [C::Flow]) {
        assert!(self.threaded);
        let root = self.root();
        let (mut front, mut back) = (root, root);
        for place in 0..root.div_ceil(2) {
            (front, back) = (self.next(front), self.previous(back));
            (self.path[front], self.path[back]) = (place as u32, (root - 1 - place) as u32);
        }
        self.path[root] = root as u32;
        let new = &*self.path;
        permute(self.potential, new, scratch, |value| value.cast(), |value, moved| *value = moved.cast());
        for side in [UP, DOWN] {
            permute(self.room, new, scratch, |room| room[side], |room, moved| room[side] = moved);
        }
        permute(self.label, new, self.next, |label| label, |label, moved| *label = moved);
        permute(self.link, new, self.next, |link| link[SIZE], |link, moved| link[SIZE] = moved);
        permute(self.link, new, self.next, |link| new[link[PARENT] as usize], |link, moved| link[PARENT] = moved);
        for (node, link) in self.link.iter().enumerate() {
            let node32 = node as u32;
            (self.next[node], self.previous[node]) = (node32 + 1, node32.wrapping_sub(1));
            self.last[node] = node32 + link[SIZE] - 1;
        }
        (self.next[root], self.previous[0], self.last[root]) = (0, root as u32, (root as u32).saturating_sub(1));
    }

    /// The reduced cost of a move from `from` to `to` at `cost` a unit.
    #[inline(always)]
    pub fn reduced(&self, from: usize, to: usize, cost: C) -> C {
        self.potential[from].wrapping_minus(self.potential[to]).wrapping_plus(cost)
    }
}

/// Moves one field of each value to its new place, by way of `scratch`.
#[inline(always)]
fn permute<V: Copy, F: Copy>(
    values: &mut [V],
    new: &[u32],
    scratch: &mut [F],
    get: impl Fn(V) -> F,
    set: impl Fn(&mut V, F),
) {
    values.iter().zip(new).for_each(|(&value, &place)| scratch[place as usize] = get(value));
    values.iter_mut().zip(&*scratch).for_each(|(value, &moved)| set(value, moved));
}
