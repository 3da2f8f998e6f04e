//! The path searches of SPAN-II and SPAN-III (Al-Ghassab 1994, section 3.4).

use super::lines::Lines;
use super::matching::{End, Matching, Searched};
use super::search::Labels;
use crate::control::Meter;
use crate::number::Scalar;
use crate::queue::{Heap, NONE};
use crate::status::Status;
use crate::work::Unchecked;

/// Dantzig's search: each scanned line has one pending entry, its cheapest to an unsettled slot.
/// Reduced costs change between searches, so the next is found by reading the line again. A search
/// reads a line at most once per entry.
#[allow(unsafe_code)]
pub(super) fn dantzig<W: Scalar>(
    labels: &mut Labels<'_, W>,
    lines: &dyn Lines<W>,
    matching: &mut Matching<'_, W>,
    root: usize,
    meter: &mut Meter<'_>,
) -> Searched {
    let (label, key) = labels.label.split_at_mut(matching.slots());
    let (before, pending) = labels.before.split_at_mut(matching.slots());
    assert!(key.len() <= labels.queue.len().min(labels.place.len()));
    // SAFETY: a line is pushed only after `key`, which is no longer than the heap's arrays, was
    // indexed by it: when it is first reached, and again when it has just been popped.
    let mut heap = unsafe { Heap::new(labels.queue, labels.place) };
    let (mut end, mut count) = (End::NOWHERE, 0);
    labels.offset[root] = W::ZERO;
    let mut due = [root as u32, NONE];
    loop {
        for line in due.into_iter().filter(|&line| line != NONE).map(|line| line as usize) {
            meter.advance(1)?;
            let offset = labels.offset[line];
            end.try_gate(line, offset, matching.gate);
            key[line] = W::TOP;
            lines.each(line, &mut |slot, cost| {
                let distance = cost - matching.slot_potential[slot] + offset;
                let is_better = distance < key[line] || (distance == key[line] && matching.line_at[slot] == NONE);
                if is_better && label[slot] == W::TOP {
                    (key[line], pending[line]) = (distance, slot as u32);
                }
            });
            if key[line] >= end.distance {
                continue;
            }
            if matching.line_at[pending[line] as usize] == NONE {
                end = End { distance: key[line], slot: pending[line], line: line as u32 };
            } else {
                // SAFETY: as above.
                heap.update(line, false, unsafe { Unchecked::of(key) });
            }
        }
        // SAFETY: as above.
        let Some(line) = heap.pop(unsafe { Unchecked::of(key) }).filter(|&line| key[line] < end.distance) else {
            break;
        };
        let slot = pending[line] as usize;
        due = [line as u32, NONE];
        if label[slot] == W::TOP {
            (label[slot], before[slot], labels.reached[count]) = (key[line], line as u32, slot as u32);
            count += 1;
            due[1] = matching.line_at[slot];
            labels.offset[due[1] as usize] = key[line] - matching.line_potential[due[1] as usize];
        }
    }
    finish(labels, count, matching, root, end)
}

/// Pape's search: labels are corrected from a deque, at whose front a slot goes if it was scanned
/// before. It runs until no label below the best end can fall, which may take exponential time.
pub(super) fn pape<W: Scalar>(
    labels: &mut Labels<'_, W>,
    lines: &dyn Lines<W>,
    matching: &mut Matching<'_, W>,
    root: usize,
    meter: &mut Meter<'_>,
) -> Searched {
    let Labels { label, before, reached, queue, place: waiting, .. } = labels;
    let (mut end, mut count) = (End::NOWHERE, 0);
    let (ring, mut front, mut length) = (queue.len(), 0, 0);
    let (mut line, mut offset, mut floor) = (root, W::ZERO, W::BOTTOM);
    loop {
        if floor < end.distance {
            meter.advance(1)?;
            end.try_gate(line, offset, matching.gate);
            lines.each(line, &mut |slot, cost| {
                // The floor keeps rounding from making a cycle negative.
                let distance = (cost - matching.slot_potential[slot] + offset).greater(floor);
                if distance >= label[slot].lesser(end.distance) {
                    return;
                }
                if matching.line_at[slot] == NONE {
                    end = End { distance, slot: slot as u32, line: line as u32 };
                    return;
                }
                if label[slot] == W::TOP {
                    reached[count] = slot as u32;
                    count += 1;
                    queue[(front + length) % ring] = slot as u32;
                    length += 1;
                } else if waiting[slot] == 0 {
                    front = (front + ring - 1) % ring;
                    queue[front] = slot as u32;
                    length += 1;
                }
                (label[slot], before[slot], waiting[slot]) = (distance, line as u32, 1);
            });
        }
        if length == 0 {
            return finish(labels, count, matching, root, end);
        }
        let slot = queue[front] as usize;
        (front, length, waiting[slot]) = ((front + 1) % ring, length - 1, 0);
        line = matching.line_at[slot] as usize;
        (floor, offset) = (label[slot], label[slot] - matching.line_potential[line]);
    }
}

/// Reprices the `count` slots reached, wipes their labels, and augments.
fn finish<W: Scalar>(
    labels: &mut Labels<'_, W>,
    count: usize,
    matching: &mut Matching<'_, W>,
    root: usize,
    end: End<W>,
) -> Searched {
    if end.slot == NONE {
        return Err(Status::Infeasible);
    }
    for &slot in &labels.reached[..count] {
        let distance = core::mem::replace(&mut labels.label[slot as usize], W::TOP);
        matching.reprice(slot as usize, end.distance - distance);
    }
    matching.augment(root, end, |slot| labels.before[slot]);
    Ok(())
}
