//! Making an argument from its name, type and role, always within the header's contract.

use crate::HEADER;
use crate::header::Parameter;
use crate::memory::Block;
use crate::session::{Scope, Session};

/// A parameter, and whether it holds lengths, costs or amounts rather than indices or flags.
pub type Typed = (Parameter, bool);

impl Session<'_> {
    /// A size or setting that stays the same through the session.
    pub fn size(&mut self, name: &'static str) -> usize {
        if let Some(&size) = self.sizes.get(name) {
            return size;
        }
        let most = self.most_nodes;
        let size = match name {
            "base" | "layout" => self.draw.below(2),
            "leading" => self.side() + self.draw.below(2),
            "nodes" | "rows" | "columns" if self.draw.one_in(30) => 0,
            "nodes" | "rows" | "columns" | "path_size" => 1 + self.draw.below(most),
            "arcs" | "entries" => self.draw.below(4 * most),
            "segments" => self.size("arcs") + self.draw.below(4 * most),
            _ => self.draw.below(5),
        };
        *self.sizes.entry(name).or_insert(size)
    }

    /// No matrix has more rows or columns than this.
    fn side(&mut self) -> usize {
        ["nodes", "rows", "columns", "source_count", "target_count"]
            .map(|name| self.size(name))
            .into_iter()
            .max()
            .unwrap()
    }

    /// The value of a length such as `nodes + 1` or `leading, *`.
    fn length(&mut self, expression: &'static str, scope: &Scope) -> usize {
        if let Some((left, right)) = expression.split_once(" + ") {
            return self.length(left, scope) + self.length(right, scope);
        }
        if let Some((left, right)) = expression.split_once(", ").or(expression.split_once(" * ")) {
            return self.length(left, scope) * self.length(right, scope);
        }
        match (expression.parse(), scope.words.get(expression)) {
            (Ok(number), _) => number,
            (_, Some(&word)) if word > 0 => word as usize,
            _ if expression == "*" => self.side(),
            _ => self.size(expression),
        }
    }

    /// How many things an index with this name chooses from, if it is one.
    fn range(&mut self, name: &str) -> Option<usize> {
        let things = match name {
            _ if name.contains("arc") || name == "cycle" || name == "permutation" => "arcs",
            _ if name.starts_with("column") || name.ends_with("_columns") => "columns",
            _ if name.starts_with("row") || name.ends_with("_rows") => "rows",
            _ if name.contains("commodity") => "commodities",
            "root" | "source" | "target" | "tail" | "head" | "sources" | "targets" | "pred_node" => "nodes",
            "origin" | "destination" | "node" | "order" | "hop" | "next" | "blocking_nodes" => "nodes",
            _ => return None,
        };
        Some(self.size(things))
    }

    fn index(&mut self, count: usize) -> i64 {
        (self.size("base") + self.draw.below(count)) as i64
    }

    /// An argument that is passed by value. `siblings` tell whether it is the length of an array.
    pub fn scalar(&mut self, (parameter, is_value): Typed, siblings: &[Typed]) -> i64 {
        let Parameter { name, kind, .. } = parameter;
        let is_length = siblings.iter().filter_map(|(other, _)| other.length()).any(|length| length.contains(name));
        let is_size = is_length
            || ["base", "layout", "nodes", "arcs", "rows", "columns"].contains(&name)
            || name.ends_with("_count");
        match self.range(name) {
            _ if is_value => self.draw.value(kind, true),
            _ if name == "method" => self.draw.pick(netstar::Method::ALL).code().into(),
            _ if is_size && self.draw.one_in(200) => -1,
            _ if is_size => self.size(name) as i64,
            Some(count) if self.draw.one_in(12) => self.draw.odd_index(count),
            Some(count) => self.index(count),
            None => self.draw.below(2) as i64,
        }
    }

    /// An array, or a single value that is passed by its address. `total` is the length of the next
    /// array, at which an array of entry points must end.
    pub fn array(&mut self, typed: Typed, key: &str, total: Option<&'static str>, scope: &Scope) -> Block {
        let (parameter @ Parameter { name, kind, .. }, is_value) = typed;
        let (count, width) = (parameter.length().map_or(1, |length| self.length(length, scope)), HEADER.size(kind));
        if !parameter.is_read() {
            return self.arena.block(&vec![0xa5; count * width], 0);
        }
        let known = self.pool.get(key).copied().filter(|block| block.size == count * width);
        let is_kept = parameter.is_written() && parameter.role.contains("kept");
        let spoils = !is_kept && self.draw.one_in(25);
        let mut bytes = match known {
            Some(block) if !spoils => return block,
            Some(block) => block.bytes(),
            None => {
                let words = self.entries(typed, count, total, scope);
                words.iter().flat_map(|word| word.to_le_bytes().into_iter().take(width)).collect()
            }
        };
        // The last entry point says how long other arrays are, so a wrong one would break the contract.
        if let spoilable @ 1.. = count.saturating_sub(name.ends_with("first").into())
            && spoils
        {
            let word = if is_value { self.draw.odd_value(kind) } else { self.draw.odd_index(count) };
            bytes[self.draw.below(spoilable) * width..][..width].copy_from_slice(&word.to_le_bytes()[..width]);
        }
        self.arena.block(&bytes, 0)
    }

    fn entries(
        &mut self,
        (parameter, is_value): Typed,
        count: usize,
        total: Option<&'static str>,
        scope: &Scope,
    ) -> Vec<i64> {
        let Parameter { name, kind, .. } = parameter;
        let is_segment = parameter.length() == Some("segments");
        if name.ends_with("first") {
            let (base, least) = (self.size("base"), usize::from(total == Some("segments")));
            let spare = total.map_or(0, |total| self.length(total, scope)).saturating_sub(least * (count - 1));
            let mut cuts: Vec<_> = (0..count).map(|_| self.draw.below(spare + 1)).collect();
            (cuts[count - 1], cuts[0]) = (spare, 0);
            cuts.sort_unstable();
            return cuts.iter().enumerate().map(|(place, cut)| (base + cut + least * place) as i64).collect();
        }
        if name == "supply" && parameter.length().is_some_and(|length| length.contains("nodes")) && !self.draw.one_in(6)
        {
            let mut supplies = vec![0; count];
            for commodity in supplies.chunks_mut(self.size("nodes").max(1)) {
                for _ in 0..self.draw.below(commodity.len()) {
                    commodity[self.draw.below(commodity.len())] += 1;
                    commodity[self.draw.below(commodity.len())] -= 1;
                }
            }
            return supplies.into_iter().map(|supply| self.draw.scaled(kind, supply)).collect();
        }
        let range = self.range(name);
        let entry = |place: usize| match (name, range) {
            _ if is_segment => self.draw.scaled(kind, place as i64 + if name == "cost" { -5 } else { 2 }),
            ("lower", _) if !self.draw.one_in(count) => 0,
            ("upper" | "capacity" | "supply" | "demand" | "weight", _) if is_value => self.draw.value(kind, false),
            _ if is_value => self.draw.value(kind, true),
            (_, Some(range)) => self.index(range),
            _ => self.draw.pick(&[0, 0, 1, if kind == "uint8_t" { 0 } else { 3 }]),
        };
        (0..count).map(entry).collect()
    }

    /// A struct of options in which most fields are zero. Its fields join the scope.
    pub fn options(&mut self, kind: &'static str, twin: &'static str, scope: &mut Scope) -> Block {
        let layout = HEADER.layout(kind);
        let is_value = HEADER.structs[twin].iter().map(|field| field.kind == "double");
        let fields: Vec<Typed> = layout.iter().map(|(field, _)| *field).zip(is_value).collect();
        let mut bytes = vec![0; HEADER.size(kind)];
        for (&typed @ (field, _), (_, place)) in fields.iter().zip(layout) {
            let word = match field.kind {
                "netstar_control" if self.draw.one_in(8) => self.draw.below(20) as i64,
                _ if field.kind.starts_with("netstar_") || field.repeats > 1 => 0,
                _ if field.is_pointer && !self.draw.one_in(5) => {
                    let block = self.array(typed, field.name, None, scope);
                    scope.blocks.insert(field.name, block);
                    block.start as i64
                }
                _ if !field.is_pointer && self.draw.one_in(4) => self.scalar(typed, &fields),
                _ => 0,
            };
            bytes[place].iter_mut().zip(word.to_le_bytes()).for_each(|(byte, value)| *byte = value);
        }
        self.arena.block(&bytes, 0)
    }
}
