//! Edge lists: from, to and length, with or without a header, and with numbered or named nodes.

use std::collections::HashMap;
use std::rc::Rc;

use super::columns::{HEAD, Role, TAIL, describe, expect_width, key};
use super::decimal::is_numeric;
use super::records::{Records, Row, filled_width, is_remark, most_common};
use super::{Input, Network, NetworkOptions};
use crate::failure::Result;
use crate::nodes::{Nodes, composed};
use crate::numbers::Entries;

const LENGTH: Role = Role {
    option: "--length",
    names: &["length", "len", "weight", "cost", "distance", "dist", "metric", "time", "duration", "w"],
};

/// Where the table stands in the file. Columns count from the first that is not blank.
struct Layout<'a> {
    /// The title and the header.
    above: Vec<Row<'a>>,
    first_line: u32,
    indent: usize,
    /// A name for each column, empty if it has none.
    header: Vec<String>,
    header_line: u32,
    /// The first rows of data.
    sample: Vec<Row<'a>>,
}

pub fn read(input: &Input, options: &NetworkOptions) -> Result<Network> {
    if input.text.starts_with("%%MatrixMarket") {
        let cause = "a Matrix Market file is no edge list: its line of sizes would be read as an arc; delete its header \
                     and that line, and give --undirected if it is symmetric";
        return Err(input.fail_at(1, cause));
    }
    let mut records = Records::new(input, is_comment);
    records.detect_separator(3);
    let layout = Layout::find(&records)?;
    let [from, to, length_column] = layout.choose(&records, options)?.map(|column| column + layout.indent);

    let mut labels = Labels::default();
    let (mut tail, mut head, mut length, mut lines) = (Vec::new(), Vec::new(), Entries::default(), Vec::new());
    (records.label_columns, records.number_column) = (vec![from, to], Some(length_column));
    records.skip_to(layout.first_line);
    while records.advance()? {
        if is_tight_comment(&records.row, length_column) {
            continue;
        }
        expect_width(&records, layout.indent, layout.header.len())?;
        tail.push(labels.node(records.text(from, "from node")?));
        head.push(labels.node(records.text(to, "to node")?));
        length.push(records.number(length_column, "length")?);
        lines.push(records.row.line);
    }
    let nodes = labels.finish(&mut tail, &mut head);
    layout.refuse_lost_arcs(input, &nodes, [from, to])?;
    Ok(Network::new(nodes, tail, head, length.finish("length", &input.places(lines))))
}

/// A remark whose mark stands apart, so that it cannot be the start of a node's name.
fn is_comment(line: &str) -> bool {
    is_remark(line) && line[1..].chars().next().is_none_or(|next| next.is_whitespace() || "#%".contains(next))
}

/// Whether a row such as `#note` or `#1 2 5` is a comment, and not an arc from a node such as `#main`.
fn is_tight_comment(row: &Row<'_>, length_column: usize) -> bool {
    is_remark(row.cell(0))
        && (!is_numeric(row.cell(length_column)) || (is_numeric(&row.cell(0)[1..]) && is_numeric(row.cell(1))))
}

impl<'a> Layout<'a> {
    fn find(records: &Records<'a>) -> Result<Self> {
        let input = records.input;
        let mut above = records.sample();
        let is_arc = |row: &Row<'_>| row.cells.len() - row.indent() >= 3 && row.has_number();
        let names_ends = |row: &Row<'_>| {
            let names: Vec<_> = row.cells.iter().map(|cell| cell.to_string()).collect();
            names.len() >= 3 && !row.has_number() && [TAIL, HEAD].iter().all(|role| !role.matches(&names).is_empty())
        };
        // Below a header that names its columns even a title with numbers in it is known for one.
        let named = above.iter().position(names_ends).filter(|&header| {
            let width = above[header].cells.len();
            !above[..header].iter().any(|row| row.cells.len() == width && is_arc(row) && is_numeric(row.cell(0)))
                && above[..header].iter().filter(|row| row.cells.len() == width && is_arc(row)).count() < 2
                && above[header].cells.iter().any(|name| key(name).len() > 1 || header == 0)
        });
        let usual = most_common(above.iter().filter(|row| is_arc(row)).map(|row| row.width)).map(|(width, _)| width);
        let first_arc = above.iter().position(|row| is_arc(row) && Some(row.width) == usual);
        let first = match (input.options.header, named, first_arc) {
            (Some(false), ..) => Some(0),
            (_, Some(header), _) => Some(header + 1),
            (Some(true), _, Some(0)) => Some(1),
            _ => first_arc,
        };
        let Some(first) = first.filter(|&first| first < above.len()) else {
            records.clone().advance()?;
            let cause = "no arcs found: the file is not DIMACS or TNTP, and no row gives from, to and length";
            return Err(input.fail_at(above.last().map_or(1, |row| row.line), cause));
        };
        let sample = above.split_off(first);
        if sample.iter().all(|row| row.cells.len() == 4 && row.cell(0) == "a" && is_numeric(row.cell(1)))
            && named.is_none()
        {
            return Err(
                input.fail_at(sample[0].line, "these are DIMACS arcs, but no line `p sp NODES ARCS` stands above them")
            );
        }

        let filled = filled_width(&sample);
        let is_header =
            |row: &&Row<'_>| named.is_some() || input.options.header == Some(true) || row.cells.len() == filled;
        let header_row = above.last().filter(is_header);
        let indent = sample.iter().chain(header_row).map(Row::indent).min().unwrap_or(0);
        let header = match header_row {
            Some(row) => row.cells[indent..].iter().map(|cell| cell.to_string()).collect(),
            None => vec![String::new(); filled.saturating_sub(indent).max(3)],
        };
        let (first_line, header_line) = (sample[0].line, header_row.unwrap_or(&sample[0]).line);
        Ok(Self { above, first_line, indent, header, header_line, sample })
    }

    /// The columns of the tail, the head and the length.
    fn choose(&self, records: &Records<'_>, options: &NetworkOptions) -> Result<[usize; 3]> {
        let (header, line) = (&self.header, self.header_line);
        let fail = |cause: &str| Err(records.input.fail_at(line, cause));
        let is_length = |name: &&String| key(name) == "length";
        let length = options.length.as_ref().or(header.iter().find(is_length)).map(String::as_str);
        let length = LENGTH.find(length, header, records, line)?;
        let tail = TAIL.find(options.tail.as_deref(), header, records, line)?;
        let head = HEAD.find(options.head.as_deref(), header, records, line)?;

        // A column with no name beside named ones is the row index that a data frame writes.
        let has_names = header.iter().any(|name| !name.is_empty());
        let is_free = |&column: &usize| {
            ![tail, head, length].contains(&Some(column)) && (!has_names || !header[column].is_empty())
        };
        let mut free = (0..header.len()).filter(is_free);
        let is_guess = has_names && (tail.is_none() || head.is_none()) && header.len() > 3;
        let (Some(tail), Some(head)) = (tail.or_else(|| free.next()), head.or_else(|| free.next())) else {
            return fail("an edge list needs three columns: from, to and length");
        };
        let free: Vec<_> = free.collect();
        if is_guess && free.len() > usize::from(length.is_none()) {
            let columns = describe(header, 0..header.len());
            return fail(&format!(
                "which of the columns {columns} hold an arc's ends? Give --tail COLUMN and --head COLUMN"
            ));
        }
        let has_numbers = |column: &usize| self.sample.iter().any(|row| is_numeric(row.cell(self.indent + column)));
        let numeric: Vec<_> = free.iter().copied().filter(has_numbers).collect();
        let is_key = |column: usize| key(&header[column]).is_empty() && header[column].to_lowercase().ends_with("id");
        let length = match (length, &numeric[..], &free[..]) {
            (None, &[column], _) if is_key(column) => {
                let column = describe(header, [column]);
                return fail(&format!("no column holds lengths; if column {column} does, name it with --length"));
            }
            (Some(column), ..) | (_, &[column], _) | (_, [], &[column, ..]) => column,
            (_, _, []) => return fail("an edge list needs three columns: from, to and length"),
            _ => {
                let columns = describe(header, numeric);
                return fail(&format!(
                    "each of the columns {columns} could be the length; choose one with --length COLUMN"
                ));
            }
        };
        if tail == head || length == tail || length == head {
            return fail("from, to and length must be three different columns; see --tail, --head and --length");
        }
        Ok([tail, head, length])
    }

    /// A first arc with a missing or mistyped length looks like a title or a header. Its nodes give it away.
    fn refuse_lost_arcs(&self, input: &Input, nodes: &Nodes, ends: [usize; 2]) -> Result<()> {
        let has_header = input.options.header == Some(true) || !LENGTH.matches(&self.header).is_empty();
        let is_arc = |row: &&Row<'_>| {
            let [from, to] = ends.map(|column| row.cell(column));
            // With no header above the arcs, a title is not shaped like one of them.
            let is_shaped = self.header_line == self.first_line
                && match row.cells.last().is_some_and(|last| is_numeric(last)) {
                    true => {
                        row.cells.len() > 2
                            && row.cells.iter().any(|cell| !is_numeric(cell) && nodes.find(cell).is_some())
                    }
                    false => row.width == self.sample[0].width && !from.is_empty() && !to.is_empty(),
                };
            let has_nodes = match nodes {
                Nodes::Named(_) => nodes.find(to).is_some() || nodes.find(from).is_some(),
                _ => is_numeric(from) && (is_numeric(to) || to.is_empty() && row.cells.len() > 1),
            };
            (row.has_number() && row.line != self.header_line || !has_header)
                && !is_remark(row.cell(0))
                && row.cells.len() > 1
                && (has_nodes || is_shaped)
        };
        match self.above.iter().find(is_arc) {
            Some(row) => Err(input.fail_at(
                row.line,
                "this row looks like an arc, but its length is empty or not a number, or its cells do not match the rows \
                 below; if it is a header give --header yes, and if it is a title start it with \"# \"",
            )),
            None => Ok(()),
        }
    }
}

/// The labels met so far, numbered from 1 in that order.
#[derive(Default)]
struct Labels {
    names: Vec<Rc<str>>,
    node_of: HashMap<Box<str>, i32>,
}

impl Labels {
    fn node(&mut self, label: &str) -> i32 {
        let key = composed(label);
        if let Some(&node) = self.node_of.get(&*key) {
            return node;
        }
        self.names.push(label.into());
        self.node_of.insert(key.into(), self.names.len() as i32);
        self.names.len() as i32
    }

    /// If every label is an integer, the nodes are put in ascending order and the arcs renumbered.
    /// `007` is a name, since it must be printed as it was given.
    fn finish(self, tail: &mut [i32], head: &mut [i32]) -> Nodes {
        let number = |name: &Rc<str>| {
            let digits = name.strip_suffix(".0").unwrap_or(name);
            digits.parse::<i64>().ok().filter(|number| number.to_string() == digits)
        };
        let Some(numbers) = self.names.iter().map(number).collect::<Option<Vec<_>>>() else {
            return Nodes::Named(self.names.into());
        };
        let mut ascending = numbers.clone();
        ascending.sort_unstable();
        ascending.dedup();
        let rank: Vec<_> =
            numbers.iter().map(|number| ascending.partition_point(|other| other <= number) as i32).collect();
        tail.iter_mut().chain(head).for_each(|node| *node = rank[*node as usize - 1]);
        Nodes::numbered(ascending)
    }
}
