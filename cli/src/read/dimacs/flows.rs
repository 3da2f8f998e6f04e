//! `p min`, and our `p pwl` and `p gen`, which differ from it only in how an `a` line ends.

use std::collections::HashMap;

use super::{Arcs, Dimacs};
use crate::failure::Result;
use crate::numbers::{Entries, Entry};
use crate::read::records::Records;
use crate::read::{FlowNetwork, GeneralizedFlow, LinearFlow, PiecewiseFlow};

/// Reads the whole file. `rest` reads an `a` line beyond its lower bound, which it is given.
fn network(
    mut file: Dimacs<'_>,
    arc_form: &str,
    mut rest: impl FnMut(&Records<'_>, Entry) -> Result<()>,
) -> Result<FlowNetwork> {
    let mut arcs = Arcs::new(&file)?;
    let (mut supplies, mut lower) = (HashMap::new(), Entries::default());
    while let Some(key) = file.next_line(&[arc_form, "n node supply"])? {
        let records = &file.records;
        if key == b'a' {
            arcs.read(&file)?;
            let bound = records.number(3, "lower bound")?;
            lower.push(bound);
            rest(records, bound)?;
            continue;
        }
        let node = records.index(1, "node", arcs.nodes, "nodes")?;
        if let Some((_, earlier)) = supplies.insert(node, (records.number(2, "supply")?, records.row.line)) {
            return Err(file.fail_repeated(format_args!("the supply of node {node}"), earlier));
        }
    }
    let by_node = (1..=arcs.nodes as i32).map(|node| supplies.get(&node).copied().unwrap_or((Entry::Integer(0), 0)));
    let (tail, head, places) = arcs.finish(&file)?;
    let supply_places = file.records.input.places(by_node.clone().map(|(_, line)| line).collect());
    let supply = by_node.map(|(supply, _)| supply).collect::<Entries>().finish("supply", &supply_places);
    Ok(FlowNetwork { supply, tail, head, lower: lower.finish("lower bound", &places) })
}

/// `rest` reads an `a` line beyond its cost.
fn bounded(file: Dimacs<'_>, arc_form: &str, mut rest: impl FnMut(&Records<'_>) -> Result<()>) -> Result<LinearFlow> {
    let (mut upper, mut cost) = (Entries::default(), Entries::default());
    let network = network(file, arc_form, |records, _| {
        upper.push(records.capacity(4)?);
        cost.push(records.number(5, "cost")?);
        rest(records)
    })?;
    let places = &network.lower.places;
    Ok(LinearFlow { upper: upper.finish("capacity", places), cost: cost.finish("cost", places), network })
}

pub fn linear(file: Dimacs<'_>) -> Result<LinearFlow> {
    bounded(file, "a tail head low cap cost", |_| Ok(()))
}

pub fn generalized(file: Dimacs<'_>) -> Result<GeneralizedFlow> {
    let mut gain = Entries::default();
    let read_gain = |records: &Records<'_>| records.number(6, "gain").map(|entry| gain.push(entry));
    let linear = bounded(file, "a tail head low cap cost gain", read_gain)?;
    Ok(GeneralizedFlow { gain: gain.finish("gain", &linear.cost.places), linear })
}

pub fn piecewise(file: Dimacs<'_>) -> Result<PiecewiseFlow> {
    let input = file.records.input;
    let (mut first, mut lines, mut upto, mut cost) = (vec![1], Vec::new(), Entries::default(), Entries::default());
    let network = network(file, "a tail head low upto cost ...", |records, mut reached| {
        let fields = records.row.cells.len();
        if fields < 6 || fields % 2 == 1 {
            return Err(records.fail("after its lower bound an arc needs one or more pairs of breakpoint and cost"));
        }
        for column in (4..fields).step_by(2) {
            // The last breakpoint is the capacity. Where -1 cannot be meant as one, it is no limit.
            let is_capacity = column + 2 == fields && reached.to_f64() > -1.0;
            reached = if is_capacity { records.capacity(column)? } else { records.number(column, "breakpoint")? };
            upto.push(reached);
            cost.push(records.number(column + 1, "cost")?);
            lines.push(records.row.line);
        }
        first.push(i32::try_from(lines.len() + 1).map_err(|_| records.fail("there are too many segments"))?);
        Ok(())
    })?;
    let places = input.places(lines);
    Ok(PiecewiseFlow { network, first, upto: upto.finish("breakpoint", &places), cost: cost.finish("cost", &places) })
}
