//! `p asn`: the nodes with an `n` line are the rows, and all others the columns.

use super::{Arcs, Dimacs};
use crate::failure::Result;
use crate::nodes::Nodes;
use crate::numbers::Entries;
use crate::read::SparseAssignment;

pub fn read(mut file: Dimacs<'_>) -> Result<SparseAssignment> {
    let mut arcs = Arcs::new(&file)?;
    let (mut row_line, mut cost) = (vec![0; arcs.nodes], Entries::default());
    while let Some(key) = file.next_line(&["a row column cost", "n row"])? {
        if key == b'a' {
            arcs.read(&file)?;
            cost.push(file.records.number(3, "cost")?);
            continue;
        }
        let node = file.records.index(1, "node", arcs.nodes, "nodes")?;
        if let earlier @ 1.. = std::mem::replace(&mut row_line[node as usize - 1], file.records.row.line) {
            return Err(file.fail_repeated(format_args!("node {node}"), earlier));
        }
    }
    let (mut row, mut column, places) = arcs.finish(&file)?;

    let (mut rows, mut columns, mut rank) = (Vec::new(), Vec::new(), Vec::with_capacity(row_line.len()));
    for (node, &line) in (1..).zip(&row_line) {
        let side = if line > 0 { &mut rows } else { &mut columns };
        side.push(node);
        rank.push(side.len() as i32);
    }
    for (arc, (tail, head)) in row.iter_mut().zip(&mut column).enumerate() {
        let (from, to) = (*tail as usize - 1, *head as usize - 1);
        if row_line[from] == 0 || row_line[to] > 0 {
            let cause = format!("the arc from {tail} to {head} must lead from a node with an `n` line to one without");
            return Err(places.fail(arc, cause));
        }
        (*tail, *head) = (rank[from], rank[to]);
    }
    let (rows, columns) = (Nodes::numbered(rows), Nodes::numbered(columns));
    Ok(SparseAssignment { rows, columns, row, column, cost: cost.finish("cost", &places) })
}
