//! Pricing a block of arcs.

use crate::number::Scalar;

/// Arcs in parallel arrays of one length.
#[derive(Clone, Copy)]
pub(crate) struct Block<'a, C> {
    pub from: &'a [u32],
    pub to: &'a [u32],
    pub cost: &'a [C],
}

/// The place and the reduced cost of the first cheapest arc, if that cost is below `threshold`.
#[inline]
pub(crate) fn cheapest<C: Scalar>(block: Block<'_, C>, potential: &[C], threshold: C) -> Option<(usize, C)> {
    let (mut best, mut least) = (None, threshold);
    for (place, ((&from, &to), &cost)) in block.from.iter().zip(block.to).zip(block.cost).enumerate() {
        let reduced = potential[from as usize].wrapping_minus(potential[to as usize]).wrapping_plus(cost);
        if reduced < least {
            (best, least) = (Some(place), reduced);
        }
    }
    best.map(|place| (place, least))
}
