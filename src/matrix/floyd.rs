//! Floyd's method on a dense matrix of lengths, in place.

use super::network::{Reach, overflow};
use super::next::Repair;
use super::rounding::Cycles;
use super::scale::Scale;
use super::square::Square;
use super::upward::Upward;
use super::{INTERVAL, Options, Output, both, by_layout, measure};
use crate::control::Meter;
use crate::graph::{Base, check_length};
use crate::number::Number;
use crate::simd::min_plus::zero;
use crate::status::{Error, Method, Result};
use crate::work::{Carver, larger};

const fn carve<'a, T: Number>(carver: &mut Carver<'a>, nodes: usize) -> (Upward<'a, T>, Reach<'a>, Repair<'a, T>) {
    (Upward::carve(carver, nodes), Reach::carve(carver, nodes), Repair::carve(carver, nodes))
}

/// The bytes that [`floyd_in_place`] needs.
pub const fn minimum_floyd_workspace<T: Number>(nodes: usize) -> usize {
    let phases =
        larger(measure!(carver => Cycles::carve::<T>(carver, nodes)), measure!(carver => carve::<T>(carver, nodes)));
    both(measure!(carver => carver.take_if::<T::Wide>(!T::IS_FLOAT, nodes)), phases)
}

/// Replaces the lengths in `output.distance`, where `INF` is no arc, by the distances. An entry on
/// the diagonal is a self loop.
///
/// A negative cycle leaves the lengths as they were, and `output.cycle` lists its nodes.
pub fn floyd_in_place<T: Number>(
    nodes: usize,
    no_transit: Option<&[u8]>,
    base: Base,
    output: &mut Output<'_, T>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    Base::check_count("nodes", nodes)?;
    output.check_sizes(nodes, nodes, nodes)?;
    Error::check_size("no_transit", no_transit.map_or(nodes, <[u8]>::len), nodes)?;
    Error::check_work(work, minimum_floyd_workspace::<T>(nodes))?;
    let negative = check_lengths(output, nodes, base)?;

    let (mut carver, mut meter) = (Carver::new(work), Meter::new(&options.control, INTERVAL));
    let potential = carver.take_if(!T::IS_FLOAT, nodes);
    output.flip(nodes, false);
    let mut square = Square::new(output.distance, nodes, output.leading, no_transit);
    let mut scale = Scale::new(&[], no_transit, T::ZERO);
    if negative {
        let cycle = (output.cycle.as_deref_mut(), base);
        match Scale::of_negative((&square, nodes), no_transit, potential, cycle, carver.phase(), &mut meter) {
            Ok(found) => scale = found,
            Err(error) => {
                output.flip(nodes, false);
                return meter.finish(Method::Floyd, Err(error));
            }
        }
    }
    square.next = output.next_node.as_deref_mut();
    let outcome = close(square, &scale, base, carve(&mut carver, nodes), &mut meter);
    if outcome.is_ok() {
        output.flip(nodes, true);
    }
    meter.finish(Method::Floyd, output.conclude(outcome, nodes, nodes, base))
}

/// Refuses an entry that is no length, and tells whether any is negative.
fn check_lengths<T: Number>(output: &Output<'_, T>, nodes: usize, base: Base) -> Result<bool> {
    let mut negative = false;
    for line in 0..nodes {
        let lengths = &output.distance[line * output.leading..][..nodes];
        if lengths.iter().fold(true, |plain, &length| plain & (length >= T::ZERO)) {
            continue;
        }
        negative = true;
        for (place, &length) in lengths.iter().enumerate() {
            let (row, column) = by_layout(output.layout, line, place);
            check_length("distance", length).map_err(|error| error.at_entry(base.index(row), base.index(column)))?;
        }
    }
    Ok(negative)
}

#[inline(never)]
fn close<'a, T: Number>(
    mut square: Square<'a, T>,
    scale: &Scale<'_, T>,
    base: Base,
    (upward, reach, mut repair): (Upward<'a, T>, Reach<'_>, Repair<'_, T>),
    meter: &mut Meter<'_>,
) -> Result<()> {
    let (nodes, leading, spread) = (square.nodes, square.leading, scale.spread(&square));
    for tail in 0..nodes {
        let row = &mut square.cells[tail * leading..][..nodes];
        for (head, entry) in row.iter_mut().enumerate().filter(|(_, entry)| **entry < T::INF) {
            *entry = scale.level(tail, head, *entry);
            if *entry == T::INF {
                return Err(overflow(base, tail, head));
            }
        }
        row[tail] = zero();
        if let Some(next) = &mut square.next {
            for (head, (entry, &level)) in next[tail * leading..].iter_mut().zip(&*row).enumerate() {
                *entry = if level < T::INF { base.index(head) } else { base.none() };
            }
        }
    }
    // Next nodes are mended from the arcs that no walk has beaten, so none may be beaten by rounding.
    square.upward = (scale.may_creep && square.next.is_some()).then_some(upward);
    square.floyd(0..nodes, meter)?;
    square.clear_diagonal(base);
    let next = square.next.take();
    if spread.may_saturate::<T>() {
        square.refuse_saturated(&square, base, reach, meter)?;
    }
    if let Some(next) = next.filter(|_| !spread.always_descends::<T>(nodes)) {
        for target in 0..nodes {
            meter.advance(1)?;
            repair.dense_column(&square, next, target, base);
        }
    }
    (0..nodes).filter(|_| !T::IS_FLOAT).try_for_each(|source| {
        scale
            .restore(square.row_mut(source), |target| (source, target))
            .map_err(|target| overflow(base, source, target))
    })
}
