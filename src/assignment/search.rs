//! Shortest augmenting paths by Dijkstra's method on a heap: O(m log n) each, whatever the costs.
//!
//! A line may list only its cheapest entries and give a floor for the rest. The floor waits in the
//! heap like a slot, and the rest is looked at only if the search gets that far.

use super::lines::Lines;
use super::matching::{End, Matching, Searched};
use crate::control::Meter;
use crate::number::Scalar;
use crate::queue::{Heap, NONE};
use crate::status::Status;
use crate::work::{Carver, Unchecked};

/// A search is young until it has reached this many slots. Chosen on integers from 1 to 100.
const YOUNG: usize = 512;

/// The entries that a search looks at first.
pub(super) trait Lists<W: Scalar> {
    fn listed(&self, line: usize, visit: impl FnMut(usize, W));

    /// No entry off the list has a lower `cost - slot_potential`; `TOP` if there is none, as
    /// always unless `W` is `f64`.
    fn floor(&self, _: usize) -> W {
        W::TOP
    }

    /// Lists the entries that are cheapest now.
    fn refresh(&mut self, _: usize, _: &[W]) {}

    /// Visits at least the entries whose `cost - slot_potential` is below `bound`.
    fn unlisted(&mut self, _: usize, _: &[W], _bound: W, _: impl FnMut(usize, W)) {}

    /// Hints that `line` may be scanned soon.
    fn expect(&self, _: usize) {}
}

impl<W: Scalar> Lists<W> for &dyn Lines<W> {
    #[inline(always)]
    fn listed(&self, line: usize, mut visit: impl FnMut(usize, W)) {
        self.each(line, &mut visit);
    }
}

/// The labels of one search. An *item* is a slot, or `slots + line` for the rest of a line.
pub(super) struct Labels<'a, W> {
    /// By item: `TOP` between searches.
    pub label: &'a mut [W],
    /// By item: the line from which a slot was reached, or how often a line's floor was met.
    pub before: &'a mut [u32],
    /// The taken slots that have a label.
    pub reached: &'a mut [u32],
    /// By line: its distance less its potential, once scanned.
    pub offset: &'a mut [W],
    /// By item, for the queue.
    pub queue: &'a mut [u32],
    pub place: &'a mut [u32],
}

impl<'a, W: Scalar> Labels<'a, W> {
    pub const fn carve(carver: &mut Carver<'a>, lines: usize, slots: usize) -> Self {
        let items = lines.saturating_add(slots);
        Self {
            label: carver.take(items),
            before: carver.take(items),
            reached: carver.take(lines),
            offset: carver.take(lines),
            queue: carver.take(items),
            place: carver.take(items),
        }
    }

    pub fn clear(&mut self) {
        self.label.fill(W::TOP);
    }

    /// Assigns the free line `root` along a shortest path.
    pub fn dijkstra(
        &mut self,
        lists: &mut impl Lists<W>,
        matching: &mut Matching<'_, W>,
        root: usize,
        meter: &mut Meter<'_>,
    ) -> Searched {
        let slots = matching.slots();
        let Self { label, before, reached, offset, queue, place } = self;
        assert!(label.len() == queue.len() && label.len() == place.len());
        // SAFETY: an item is pushed only after `label`, as long as the heap's arrays, was indexed by
        // it. Its label is `TOP` until it is pushed, and `BOTTOM` once a slot has left the heap.
        #[allow(unsafe_code)]
        let heap = unsafe { Heap::new(queue, place) };
        let mut front = Front { label, before, reached, count: 0, heap, end: End::NOWHERE };
        let mut line = root;
        offset[root] = W::ZERO;
        'search: loop {
            meter.advance(1)?;
            front.end.try_gate(line, offset[line], matching.gate);
            front.scan(lists, matching, line, offset[line]);
            front.before[slots + line] = 0;
            loop {
                let Some(item) = front.pop() else { break 'search };
                if item < slots {
                    line = matching.line_at[item] as usize;
                    offset[line] = front.label[item] - matching.line_potential[line];
                    front.label[item] = W::BOTTOM;
                    break;
                }
                let line = item - slots;
                front.label[item] = W::TOP;
                front.before[item] += 1;
                if front.before[item] == 1 {
                    lists.refresh(line, matching.slot_potential);
                    front.scan(lists, matching, line, offset[line]);
                } else {
                    let bound = front.end.distance - offset[line];
                    lists.unlisted(line, matching.slot_potential, bound, |slot, cost| {
                        front.relax(matching, line, slot, cost - matching.slot_potential[slot] + offset[line]);
                    });
                }
            }
        }
        let Front { label, before, reached, count, heap, end } = front;
        if end.slot == NONE {
            return Err(Status::Infeasible);
        }
        heap.nodes().iter().for_each(|&item| label[item as usize] = W::TOP);
        for &slot in &reached[..count] {
            if core::mem::replace(&mut label[slot as usize], W::TOP) == W::BOTTOM {
                let line = matching.line_at[slot as usize] as usize;
                matching.reprice(slot as usize, end.distance - (offset[line] + matching.line_potential[line]));
            }
        }
        matching.augment(root, end, |slot| before[slot]);
        Ok(())
    }
}

/// A search under way. Free slots never enter the heap: the nearest is `end`.
struct Front<'a, W> {
    label: &'a mut [W],
    before: &'a mut [u32],
    reached: &'a mut [u32],
    count: usize,
    heap: Heap<'a>,
    end: End<W>,
}

#[allow(unsafe_code)]
impl<W: Scalar> Front<'_, W> {
    #[inline(always)]
    fn scan(&mut self, lists: &impl Lists<W>, matching: &Matching<'_, W>, line: usize, offset: W) {
        lists.listed(line, |slot, cost| {
            if self.relax(matching, line, slot, cost - matching.slot_potential[slot] + offset) {
                lists.expect(matching.line_at[slot] as usize);
            }
        });
        let floor = lists.floor(line);
        if floor < W::TOP && floor + offset < self.end.distance {
            // Reading a line is dear, so early in a search its floor lets equally near slots go first.
            let key =
                if self.count < YOUNG { W::from_f64((floor + offset).to_f64().next_up()) } else { floor + offset };
            self.put(matching.slots() + line, key, false);
        }
    }

    /// Returns whether the slot joined the heap.
    #[inline(always)]
    fn relax(&mut self, matching: &Matching<'_, W>, line: usize, slot: usize, distance: W) -> bool {
        let old = self.label[slot];
        if distance >= old.lesser(self.end.distance) {
            return false;
        }
        if matching.line_at[slot] == NONE {
            self.end = End { distance, slot: slot as u32, line: line as u32 };
            return false;
        }
        let present = old < W::TOP;
        if !present {
            self.reached[self.count] = slot as u32;
            self.count += 1;
        }
        self.before[slot] = line as u32;
        self.put(slot, distance, present);
        !present
    }

    #[inline(always)]
    fn put(&mut self, item: usize, distance: W, present: bool) {
        self.label[item] = distance;
        // SAFETY: the heap looks up only items that were given a label here.
        self.heap.update(item, present, unsafe { Unchecked::of(self.label) });
    }

    /// The nearest item, unless the end is as near.
    #[inline(always)]
    fn pop(&mut self) -> Option<usize> {
        if self.label[*self.heap.nodes().first()? as usize] >= self.end.distance {
            return None;
        }
        // SAFETY: as in `put`.
        self.heap.pop(unsafe { Unchecked::of(self.label) })
    }
}
