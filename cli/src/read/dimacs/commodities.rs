//! Our `p mcf`: shared arcs, then supplies and arc data for each commodity.

use std::collections::HashMap;

use super::{Arcs, Dimacs};
use crate::failure::Result;
use crate::numbers::Entries;
use crate::read::{Commodities, MultiflowProblem, Supplies};

/// The keys of the `n` lines or of the `x` lines: a commodity, and a node or an arc.
#[derive(Default)]
struct Keys {
    keys: Vec<(i32, i32)>,
    lines: Vec<u32>,
    line_of: HashMap<(i32, i32), u32>,
}

impl Keys {
    fn read(&mut self, file: &Dimacs<'_>, commodities: usize, thing: &str, count: usize) -> Result<()> {
        let records = &file.records;
        let commodity = records.index(1, "commodity", commodities, "commodities")?;
        let index = records.index(2, thing, count, &format!("{thing}s"))?;
        if let Some(earlier) = self.line_of.insert((commodity, index), records.row.line) {
            return Err(file.fail_repeated(format_args!("{thing} {index} of commodity {commodity}"), earlier));
        }
        self.keys.push((commodity, index));
        self.lines.push(records.row.line);
        Ok(())
    }
}

pub fn read(mut file: Dimacs<'_>) -> Result<MultiflowProblem> {
    const FORMS: &[&str] = &["a tail head cap cost", "n commodity node supply", "x commodity arc cap cost"];
    let input = file.records.input;
    let mut arcs = Arcs::new(&file)?;
    let (nodes, count) = (arcs.nodes, input.node_count(file.header_line, file.records.row.cell(4), "commodities")?);
    input.expect_table(file.header_line, count, nodes)?;
    let [mut capacity, mut cost, mut supply, mut own_capacity, mut own_cost]: [Entries; 5] = Default::default();
    let (mut supplied, mut own) = (Keys::default(), Keys::default());
    while let Some(key) = file.next_line(FORMS)? {
        let (capacity, cost) = match key {
            b'a' => arcs.read(&file).map(|()| (&mut capacity, &mut cost))?,
            b'x' => own.read(&file, count, "arc", arcs.promised).map(|()| (&mut own_capacity, &mut own_cost))?,
            _ => {
                supplied.read(&file, count, "node", nodes)?;
                supply.push(file.records.number(3, "supply")?);
                continue;
            }
        };
        capacity.push(file.records.capacity(3)?);
        cost.push(file.records.number(4, "cost")?);
    }
    let (tail, head, places) = arcs.finish(&file)?;
    let own_places = input.places(own.lines);
    let commodities = Commodities::Supplies(Supplies {
        count,
        supply_at: supplied.keys,
        supply: supply.finish("supply", &input.places(supplied.lines)),
        own_at: own.keys,
        own_capacity: own_capacity.finish("capacity", &own_places),
        own_cost: own_cost.finish("cost", &own_places),
    });
    let (capacity, cost) = (capacity.finish("capacity", &places), cost.finish("cost", &places));
    Ok(MultiflowProblem { nodes, tail, head, capacity, cost, commodities })
}
