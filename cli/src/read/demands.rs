//! The multicommodity form of Larsson and Yuan: three counts, the arcs, then the demands.

use super::decimal::is_numeric;
use super::records::{Records, is_remark};
use super::{Commodities, Demands, Input, MultiflowProblem};
use crate::failure::{Places, Result};
use crate::numbers::Entries;

pub fn read(input: &Input) -> Result<MultiflowProblem> {
    let mut records = Records::new(input, is_remark);
    records.detect_separator(3);
    let [(nodes_line, nodes), arcs, demands] = counts(&mut records)?;
    let nodes = input.node_count(nodes_line, &nodes, "nodes")?;

    let [mut cost, mut capacity, mut demand]: [Entries; 3] = Default::default();
    let (tail, head, arc_places) = section(&mut records, nodes, arcs, "arcs", "tail head cost capacity", |records| {
        cost.push(records.number(2, "cost")?);
        records.capacity(3).map(|entry| capacity.push(entry))
    })?;
    let form = "origin destination demand";
    let (origin, destination, places) = section(&mut records, nodes, demands, "demands", form, |records| {
        records.number(2, "demand").map(|entry| demand.push(entry))
    })?;
    if records.advance()? {
        return Err(records.fail(format_args!("there are more demands than the {} promised", origin.len())));
    }
    let commodities = Commodities::Demands(Demands { origin, destination, demand: demand.finish("demand", &places) });
    let (capacity, cost) = (capacity.finish("capacity", &arc_places), cost.finish("cost", &arc_places));
    Ok(MultiflowProblem { nodes, tail, head, capacity, cost, commodities })
}

/// The line and text of the three counts, which stand on one line or on three, below any title.
fn counts(records: &mut Records<'_>) -> Result<[(u32, String); 3]> {
    let mut counts = Vec::new();
    while counts.len() < 3 && records.advance()? {
        let row = &records.row;
        if !counts.is_empty() || row.cells.iter().all(|cell| is_numeric(cell)) {
            counts.extend(row.cells.iter().map(|cell| (row.line, cell.to_string())));
        }
    }
    let cause = "a multicommodity file starts with `p mcf`, or with the numbers of nodes, arcs and commodities";
    counts.try_into().map_err(|_| records.input.fail_at(records.row.line.max(1), cause))
}

/// Reads the promised lines, each of two nodes and then whatever `rest` reads.
fn section(
    records: &mut Records<'_>,
    nodes: usize,
    (header_line, promised): (u32, String),
    things: &str,
    form: &str,
    mut rest: impl FnMut(&Records<'_>) -> Result<()>,
) -> Result<(Vec<i32>, Vec<i32>, Places)> {
    let promised = records.input.count(header_line, &promised, things)?;
    let (mut ends, mut lines) = ([Vec::new(), Vec::new()], Vec::new());
    while lines.len() < promised {
        if !records.advance()? {
            return Err(records.fail_short(header_line, promised, lines.len(), things));
        }
        records.expect_form(form)?;
        for (column, (list, name)) in ends.iter_mut().zip(form.split(' ')).enumerate() {
            list.push(records.index(column, name, nodes, "nodes")?);
        }
        rest(records)?;
        lines.push(records.row.line);
    }
    let [from, to] = ends;
    Ok((from, to, records.input.places(lines)))
}
