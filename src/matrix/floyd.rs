//! Floyd's method on a dense matrix of lengths, in place.

use super::next::Repair;
use super::reweight::{Scale, Search, overflow, saturated};
use super::square::Square;
use super::{INTERVAL, Options, Output, by_layout, measure};
use crate::control::Meter;
use crate::graph::{Base, check_length};
use crate::number::Number;
use crate::simd::min_plus::zero;
use crate::status::{Error, Method, Result};
use crate::work::Carver;

const fn carve<'a, T: Number>(carver: &mut Carver<'a>, nodes: usize) -> (&'a mut [T::Wide], Search<'a>, Repair<'a, T>) {
    (carver.take(nodes), Search::carve(carver, nodes), Repair::carve(carver, nodes))
}

/// The bytes that [`floyd_in_place`] needs.
pub const fn minimum_floyd_workspace<T: Number>(nodes: usize) -> usize {
    measure!(carver => carve::<T>(carver, nodes))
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
    let mut carver = Carver::new(work);
    let (potential, search, repair) = carve::<T>(&mut carver, nodes);
    carver.finish("work")?;
    let negative = check_lengths(output, nodes, base)?;

    let mut meter = Meter::new(&options.control, INTERVAL);
    let potential = if negative { potential } else { &mut [] };
    output.flip(nodes, false);
    if negative {
        let lengths = Square { cells: output.distance, next: None, nodes, leading: output.leading, no_transit };
        let found = search.run(&lengths, potential, (output.cycle.as_deref_mut(), base), &mut meter);
        if let Err(error) = found.and_then(|()| Scale::<T> { potential, no_transit }.refuse_blurred(&lengths)) {
            output.flip(nodes, false);
            return meter.finish(Method::Floyd, Err(error));
        }
    }
    let next = output.next_node.as_deref_mut();
    let square = Square { cells: output.distance, next, nodes, leading: output.leading, no_transit };
    let outcome = close(square, &Scale { potential, no_transit }, base, repair, &mut meter);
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

fn close<T: Number>(
    mut square: Square<'_, T>,
    scale: &Scale<'_, T>,
    base: Base,
    mut repair: Repair<'_, T>,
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
    square.floyd(0..nodes, meter)?;
    let next = square.next.take();
    if spread.may_saturate::<T>() {
        for source in 0..nodes {
            meter.advance(1)?;
            saturated(&square, source, square.row(source)).map_or(Ok(()), |lost| Err(overflow(base, source, lost)))?;
        }
    }
    if let Some(next) = next.filter(|_| !spread.always_descends::<T>(nodes)) {
        for target in 0..nodes {
            meter.advance(1)?;
            repair.dense_column(&square, next, target, base);
        }
    }
    (0..nodes).try_for_each(|source| {
        scale
            .restore(square.row_mut(source), |target| (source, target))
            .map_err(|target| overflow(base, source, target))
    })
}
