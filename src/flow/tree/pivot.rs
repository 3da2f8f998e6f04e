//! A pivot: find the cycle, find the arc that blocks it, move the flow, and rehang a subtree.

use super::{DOWN, PARENT, Price, SIZE, Tree, UP};
use crate::number::Scalar;
use crate::work::Unchecked;

/// What came of offering an arc to the tree.
pub(crate) enum Pivot {
    /// Nothing limits the cycle, and nothing has changed. `path[..length]` holds its labels in order.
    Unbounded { length: usize },
    /// The entering arc filled up first. The tree keeps its shape.
    Saturated,
    /// The move `label`, from `from` to `to`, has no room left and its arc is out of the tree. The
    /// subtree of `moved`, an end of the entering arc, now hangs from the other end, and its
    /// potentials are stale: see [`Tree::restore`].
    Exchanged { label: u32, from: usize, to: usize, moved: usize },
}

/// The tree's arrays, to be indexed by its own nodes only.
struct Arrays<'t, C: Price> {
    room: &'t mut Unchecked<[C::Flow; 2]>,
    label: &'t mut Unchecked<u32>,
    link: &'t mut Unchecked<[u32; 2]>,
    next: &'t mut Unchecked<u32>,
    previous: &'t mut Unchecked<u32>,
    last: &'t mut Unchecked<u32>,
}

impl<C: Price> Tree<'_, C> {
    /// Sends as much as possible from `from` to `to` over an arc outside the tree, which has `room`
    /// that way and none back, and home again through the tree.
    #[inline]
    pub fn pivot(&mut self, from: usize, to: usize, label: u32, room: C::Flow) -> Pivot {
        assert!(self.threaded && from.max(to) < self.link.len());
        // SAFETY: the tree is threaded, so links and thread hold only its nodes, and a cycle has fewer
        // nodes below its apex than `path` has entries.
        let (mut tree, path) = unsafe {
            let arrays = Arrays::<C> {
                room: Unchecked::of_mut(self.room),
                label: Unchecked::of_mut(self.label),
                link: Unchecked::of_mut(self.link),
                next: Unchecked::of_mut(self.next),
                previous: Unchecked::of_mut(self.previous),
                last: Unchecked::of_mut(self.last),
            };
            (arrays, Unchecked::of_mut(self.path))
        };
        let (falling, rising) = tree.find_cycle(from as u32, to as u32, path);
        let (amount, blocker) = tree.find_blocker(falling, rising, room);
        if amount >= C::UNLIMITED / C::Flow::from_i64(2) {
            let (falling, rising) = (falling.len(), rising.len());
            return self.label_cycle(falling, rising, label);
        }
        if amount > C::Flow::ZERO {
            tree.send(falling, DOWN, amount);
            tree.send(rising, UP, amount);
        }
        let Some((direction, place)) = blocker else { return Pivot::Saturated };
        let (inner, outer, anchor, entering) = if direction == DOWN {
            (falling, rising, to, (label, [room - amount, amount]))
        } else {
            (rising, falling, from, (label ^ 1, [amount, room - amount]))
        };
        let top = inner[place] as usize;
        let (parent, moved) = (tree.link[top][PARENT] as usize, inner[0] as usize);
        let (label, (from, to)) =
            (tree.label[top] ^ direction as u32, if direction == UP { (top, parent) } else { (parent, top) });
        let (stem, above) = inner.split_at(place + 1);
        let size = tree.link[top][SIZE];
        above.iter().for_each(|&node| tree.link[node as usize][SIZE] -= size);
        outer.iter().for_each(|&node| tree.link[node as usize][SIZE] += size);
        let end = tree.rethread(stem, anchor);
        tree.reverse(stem, anchor as u32, entering, end);
        Pivot::Exchanged { label, from, to, moved }
    }

    /// Turns the two sides of the cycle in `path` into its labels.
    #[cold]
    fn label_cycle(&mut self, falling: usize, rising: usize, entering: u32) -> Pivot {
        let start = self.path.len() - rising;
        self.path[..falling].reverse();
        self.path.copy_within(start.., falling + 1);
        let length = falling + 1 + rising;
        for (place, entry) in self.path[..length].iter_mut().enumerate() {
            *entry = if place == falling { entering } else { self.label[*entry as usize] ^ u32::from(place < falling) };
        }
        Pivot::Unbounded { length }
    }

    /// Brings the entering arc's reduced cost, which was `reduced`, to zero after an exchange.
    ///
    /// The smaller side of the cut is shifted, so the root's potential drifts. With floats, call
    /// [`Self::set_potentials`] now and then.
    #[inline]
    pub fn restore(&mut self, moved: usize, entering_from: usize, reduced: C) {
        assert!(self.threaded);
        let amount = if moved == entering_from { -reduced } else { reduced };
        let (size, last) = (self.size(moved), self.last[moved] as usize);
        let rest = self.link.len() - size;
        if size <= rest {
            self.shift(moved, last, size, amount);
        } else {
            self.shift(self.next(last), self.previous(moved), rest, -amount);
        }
    }

    /// Adds `amount` to the potentials of the subtree of `node`.
    pub fn shift_subtree(&mut self, node: usize, amount: C) {
        assert!(self.threaded);
        self.shift(node, self.last[node] as usize, self.size(node), amount);
    }

    /// Adds `amount` to the `count` potentials from `front` to `back` on the thread. Walking from
    /// both ends overlaps two chains of loads.
    #[inline(always)]
    fn shift(&mut self, mut front: usize, mut back: usize, count: usize, amount: C) {
        assert!(self.potential.len() == self.next.len());
        // SAFETY: the thread holds only the tree's nodes.
        let (potential, next, previous) =
            unsafe { (Unchecked::of_mut(self.potential), Unchecked::of(self.next), Unchecked::of(self.previous)) };
        for _ in 0..count / 2 {
            potential[front] = potential[front].wrapping_plus(amount);
            potential[back] = potential[back].wrapping_plus(amount);
            (front, back) = (next[front] as usize, previous[back] as usize);
        }
        if count % 2 == 1 {
            potential[front] = potential[front].wrapping_plus(amount);
        }
    }
}

impl<C: Price> Arrays<'_, C> {
    /// The nodes from `from` and from `to` up to their common ancestor, which is left out. Flow falls
    /// through the first list and rises through the second.
    #[inline(always)]
    fn find_cycle<'p>(&self, mut from: u32, mut to: u32, path: &'p mut Unchecked<u32>) -> (&'p [u32], &'p [u32]) {
        let (mut front, mut back) = (0, path.len());
        while from != to {
            let (left, right) = (self.link[from as usize], self.link[to as usize]);
            (path[front], path[back - 1]) = (from, to);
            // A subtree that is no larger than the other cannot contain it.
            let (climb_left, climb_right) = (left[SIZE] <= right[SIZE], right[SIZE] <= left[SIZE]);
            from = core::hint::select_unpredictable(climb_left, left[PARENT], from);
            to = core::hint::select_unpredictable(climb_right, right[PARENT], to);
            front += usize::from(climb_left);
            back -= usize::from(climb_right);
        }
        path[back..].reverse();
        (&path[..front], &path[back..])
    }

    /// The most that the cycle can take, and the tree arc that says so, as a direction and a place in
    /// that side's list. Of several, the last one met from the apex keeps the tree strongly feasible.
    #[inline(always)]
    fn find_blocker(&self, falling: &[u32], rising: &[u32], room: C::Flow) -> (C::Flow, Option<(usize, usize)>) {
        let (mut amount, mut blocker) = (room, None);
        for (place, &node) in falling.iter().enumerate() {
            let room = self.room[node as usize][DOWN];
            if room < amount {
                (amount, blocker) = (room, Some((DOWN, place)));
                if room == C::Flow::ZERO {
                    // Every rising arc has room.
                    return (amount, blocker);
                }
            }
        }
        for (place, &node) in rising.iter().enumerate() {
            let room = self.room[node as usize][UP];
            if room <= amount {
                (amount, blocker) = (room, Some((UP, place)));
            }
        }
        (amount, blocker)
    }

    #[inline(always)]
    fn send(&mut self, nodes: &[u32], direction: usize, amount: C::Flow) {
        for &node in nodes {
            let room = &mut self.room[node as usize];
            room[direction] -= amount;
            room[direction ^ 1] += amount;
        }
    }

    #[inline(always)]
    fn join(&mut self, before: u32, after: u32) {
        (self.next[before as usize], self.previous[after as usize]) = (after, before);
    }

    /// Takes the subtree at the top of `stem` off the thread, orders it as seen from the stem's foot,
    /// and puts it back right after `anchor`. Returns its new last node.
    #[inline(always)]
    fn rethread(&mut self, stem: &[u32], anchor: usize) -> u32 {
        let foot = stem[0];
        let (mut before, mut last) = (self.previous[foot as usize], self.last[foot as usize]);
        let (mut after, mut end, mut top) = (self.next[last as usize], last, foot);
        // Each stem node follows with what came before its child's subtree, then what came after it.
        for &node in &stem[1..] {
            let (node_before, node_last) = (self.previous[node as usize], self.last[node as usize]);
            self.join(end, node);
            end = before;
            if node_last != last {
                self.join(end, after);
                (end, last, after) = (node_last, node_last, self.next[node_last as usize]);
            }
            (before, top) = (node_before, node);
        }
        self.join(before, after);
        self.replace_last(self.link[top as usize][PARENT] as usize, last, before);
        self.join(end, self.next[anchor]);
        self.join(anchor as u32, foot);
        self.replace_last(anchor, anchor as u32, end);
        end
    }

    /// The root is its own parent, and stops the climb once it has been changed.
    #[inline(always)]
    fn replace_last(&mut self, mut node: usize, old: u32, new: u32) {
        while self.last[node] == old {
            self.last[node] = new;
            node = self.link[node][PARENT] as usize;
        }
    }

    /// Turns the stem upside down: each node takes over the arc of the one below it.
    #[inline(always)]
    fn reverse(&mut self, stem: &[u32], mut parent: u32, (mut label, mut room): (u32, [C::Flow; 2]), end: u32) {
        let total = self.link[stem[stem.len() - 1] as usize][SIZE];
        let mut below = 0;
        for &node in stem {
            let index = node as usize;
            let (old_label, old_room, old_size) = (self.label[index], self.room[index], self.link[index][SIZE]);
            (self.link[index], self.label[index], self.room[index]) = ([parent, total - below], label, room);
            self.last[index] = end;
            (parent, label, room, below) = (node, old_label ^ 1, [old_room[DOWN], old_room[UP]], old_size);
        }
    }
}
