//! The files of the 9th DIMACS Challenge: `.gr`, `.ss`, `.p2p` and `.co`.

use std::collections::HashMap;

use super::{Arcs, Dimacs};
use crate::failure::Result;
use crate::nodes::Nodes;
use crate::numbers::{Entries, Entry};
use crate::read::{Coordinates, Network};

pub fn network(mut file: Dimacs<'_>) -> Result<Network> {
    let mut arcs = Arcs::new(&file)?;
    let mut length = Entries::with_capacity(arcs.tail.capacity());
    let nodes = 1..=arcs.nodes as i32;
    let has_nodes = |[tail, head, _]: &[i32; 3]| nodes.contains(tail) && nodes.contains(head);
    loop {
        while arcs.tail.len() < arcs.promised
            && let Some([tail, head, value]) = file.records.plain_line(b'a', has_nodes)
        {
            arcs.push(tail, head, file.records.row.line);
            length.push(Entry::Integer(value.into()));
        }
        if file.next_line(&["a tail head length"])?.is_none() {
            break;
        }
        arcs.read(&file)?;
        length.push(file.records.number(3, "length")?);
    }
    let nodes = Nodes::Counted(arcs.nodes);
    let (tail, head, places) = arcs.finish(&file)?;
    Ok(Network::new(nodes, tail, head, length.finish("length", &places)))
}

pub fn sources(file: Dimacs<'_>, nodes: &Nodes) -> Result<Vec<i32>> {
    let index = NodeIndex::new(nodes);
    list(file, "s node", "sources", |file| index.node(file, 1))
}

pub fn pairs(file: Dimacs<'_>, nodes: &Nodes) -> Result<Vec<(i32, i32)>> {
    let index = NodeIndex::new(nodes);
    list(file, "q source target", "pairs", |file| Ok((index.node(file, 1)?, index.node(file, 2)?)))
}

pub fn coordinates(file: Dimacs<'_>, nodes: &Nodes) -> Result<Coordinates> {
    let (count, promised, index) = (nodes.count(), file.count(4, "nodes")?, NodeIndex::new(nodes));
    if promised != count {
        return Err(file.records.fail(format_args!("the file places {promised} nodes, but the network has {count}")));
    }
    let (mut x, mut y, mut lines) = (vec![0.0; count], vec![0.0; count], vec![0; count]);
    list(file, "v node x y", "nodes", |file| {
        let node = index.node(file, 1)?;
        let position = node as usize - 1;
        if let earlier @ 1.. = std::mem::replace(&mut lines[position], file.records.row.line) {
            return Err(file.fail_repeated(format_args!("node {}", nodes.label(node)), earlier));
        }
        x[position] = file.records.number(2, "x coordinate")?.to_f64();
        y[position] = file.records.number(3, "y coordinate")?.to_f64();
        let is_finite = x[position].is_finite() && y[position].is_finite();
        if is_finite { Ok(()) } else { Err(file.records.fail("a coordinate must be finite")) }
    })?;
    Ok(Coordinates { x, y })
}

/// The lines of a `p aux` file, each as `item` reads it.
fn list<T>(
    mut file: Dimacs<'_>,
    form: &str,
    things: &str,
    mut item: impl FnMut(&Dimacs<'_>) -> Result<T>,
) -> Result<Vec<T>> {
    let promised = file.count(4, things)?;
    let mut items = Vec::new();
    while file.next_line(&[form])?.is_some() {
        file.expect_room(items.len(), promised, things)?;
        items.push(item(&file)?);
    }
    file.expect_all(items.len(), promised, things)?;
    Ok(items)
}

/// Finds many nodes by their labels.
struct NodeIndex<'a> {
    nodes: &'a Nodes,
    by_name: HashMap<&'a str, i32>,
}

impl<'a> NodeIndex<'a> {
    fn new(nodes: &'a Nodes) -> Self {
        let names = if let Nodes::Named(names) = nodes { &names[..] } else { &[] };
        Self { nodes, by_name: names.iter().map(|name| &**name).zip(1..).collect() }
    }

    /// The node that the current line names in `column`.
    fn node(&self, file: &Dimacs<'_>, column: usize) -> Result<i32> {
        let label = file.records.text(column, "node")?;
        let found = self.by_name.get(label).copied().or_else(|| self.nodes.find(label));
        found.ok_or_else(|| file.records.fail(self.nodes.missing(label)))
    }
}
