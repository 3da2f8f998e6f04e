//! Lower bounds for a guided route: lines of a node and its bound, below an optional header.

use std::collections::HashMap;

use super::Input;
use super::records::{Records, is_remark};
use crate::failure::Result;
use crate::nodes::Nodes;
use crate::numbers::{Entries, Numbers};

/// A bound for every node, in node order. Further columns are ignored.
pub fn bounds(input: &Input, nodes: &Nodes) -> Result<Numbers> {
    let names = if let Nodes::Named(names) = nodes { &names[..] } else { &[] };
    let by_name: HashMap<&str, i32> = names.iter().map(|name| &**name).zip(1..).collect();
    let mut records = Records::new(input, is_remark);
    records.detect_separator(2);
    (records.label_columns, records.number_column) = (vec![0], Some(1));
    let (mut found, mut is_first) = (vec![None; nodes.count()], true);
    while records.advance()? {
        let label = records.text(0, "node")?;
        let node = by_name.get(label).copied().or_else(|| nodes.find(label));
        if std::mem::take(&mut is_first) && node.is_none() && records.number(1, "bound").is_err() {
            continue;
        }
        let node = node.ok_or_else(|| records.fail(nodes.missing(label)))?;
        if let Some((line, _)) = found[node as usize - 1].replace((records.row.line, records.number(1, "bound")?)) {
            return Err(records.fail(format_args!("node {label} already has a bound, on line {line}")));
        }
    }
    let (mut entries, mut lines) = (Entries::with_capacity(found.len()), Vec::new());
    for (node, listed) in (1..).zip(found) {
        let (line, bound) =
            listed.ok_or_else(|| input.fail(format_args!("node {} has no bound", nodes.label(node))))?;
        entries.push(bound);
        lines.push(line);
    }
    Ok(entries.finish("bound", &input.places(lines)))
}
