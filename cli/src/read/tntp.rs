//! TNTP networks: `<KEY> value` lines, a header that starts with `~`, and rows that end with `;`.

use super::columns::{HEAD, Role, TAIL, describe, expect_width, key};
use super::decimal::is_numeric;
use super::records::{Records, Row, Separator, filled_width, is_remark};
use super::{Input, Network, NetworkOptions};
use crate::failure::Result;
use crate::nodes::Nodes;
use crate::numbers::{Entries, Entry};

const TIME: Role = Role { option: "--length", names: &["freeflowtime", "fftt", "fft", "ftime", "fftime", "freeflow"] };

/// The columns of a file that has no header.
const STANDARD: [&str; 10] =
    ["init_node", "term_node", "capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type"];

/// What a spreadsheet may add around a line's text.
const PADDING: [char; 6] = [' ', '\t', ',', ';', '"', '|'];

/// The key, in upper case, and the value of a `<KEY> value` line.
fn metadata(line: &str) -> Option<(String, &str)> {
    let (key, value) = line.trim_start_matches(PADDING).strip_prefix('<')?.split_once('>')?;
    let words: Vec<_> = key.split(PADDING).filter(|word| !word.is_empty()).collect();
    Some((words.join(" ").to_uppercase(), value.trim_matches(PADDING)))
}

pub fn is_tntp(input: &Input) -> bool {
    const MOST_LINES_ABOVE: usize = 50;
    input.text.lines().take(MOST_LINES_ABOVE).filter_map(metadata).any(|(key, _)| key.starts_with("NUMBER OF "))
}

fn is_comment(line: &str) -> bool {
    line.trim_start_matches(PADDING).starts_with('~') || is_remark(line)
}

/// What stands above the rows. A count comes with its line.
#[derive(Default)]
struct Preamble<'a> {
    nodes: Option<(u32, usize)>,
    links: Option<(u32, usize)>,
    first_through: i64,
    /// The lines of text after the metadata. One of them may be the header.
    remarks: Vec<(u32, &'a str)>,
    first_row: u32,
}

impl<'a> Preamble<'a> {
    fn read(input: &'a Input) -> Result<Self> {
        let mut found = Self::default();
        for (line, text) in (1..).zip(input.text.lines()) {
            found.first_row = line;
            let Some((key, value)) = metadata(text) else {
                let text = text.trim_matches(PADDING);
                let is_row = !is_comment(text) && text.split(PADDING).filter(|word| is_numeric(word)).count() > 1;
                if is_row && found.nodes.or(found.links).is_some() {
                    return Ok(found);
                }
                found.remarks.extend((!text.is_empty()).then_some((line, text)));
                continue;
            };
            found.remarks.clear();
            match &*key {
                "NUMBER OF NODES" => found.nodes = Some((line, input.node_count(line, value, "nodes")?)),
                "NUMBER OF LINKS" => found.links = Some((line, input.count(line, value, "links")?)),
                "FIRST THRU NODE" => found.first_through = input.count(line, value, "the first through node")? as i64,
                _ => {}
            }
        }
        Ok(Self { first_row: found.first_row + 1, ..found })
    }

    /// The header's line and names, if a remark names the two ends of a link.
    fn header(&self) -> Option<(u32, Vec<String>)> {
        self.remarks.iter().rev().find_map(|&(line, text)| {
            let text = text.trim_start_matches('~').trim_matches(PADDING);
            let separator = ['\t', ';', ',', '|'].into_iter().find(|&separator| text.contains(separator));
            let names: Vec<_> = match separator {
                Some(separator) => text.split(separator).map(|name| name.trim_matches(PADDING).to_string()).collect(),
                None => spaced_names(text),
            };
            let names: Vec<_> = names.into_iter().filter(|name| !name.is_empty()).collect();
            [TAIL, HEAD].iter().all(|role| !role.matches(&names).is_empty()).then_some((line, names))
        })
    }
}

/// Splits a header that has only spaces between names such as `Init node` and `Free Flow Time (min)`.
fn spaced_names(text: &str) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for word in text.split(PADDING).filter(|word| !word.is_empty()) {
        let continues = |name: &str| {
            let pair = (&*key(name), &*word.to_lowercase());
            matches!(pair, (_, "node" | "limit") | ("free", "flow") | ("freeflow", "time") | ("link", "type"))
                || word.starts_with('(')
        };
        match names.last_mut().filter(|name| continues(name)) {
            Some(name) => *name = format!("{name} {word}"),
            None => names.push(word.to_string()),
        }
    }
    names
}

/// Takes off a row's closing `;`, and the empty cells before its first.
fn tidy(row: &mut Row<'_>) {
    let indent = row.indent();
    row.cells.drain(..indent);
    row.width -= indent;
    if let Some(last) = row.cells.last_mut().filter(|last| last.ends_with(';')) {
        *last = last.trim_end_matches([';', ' ']).to_string().into();
        row.width = row.cells.len() - usize::from(row.cell(row.cells.len() - 1).is_empty());
        while row.cells.pop_if(|cell| cell.is_empty()).is_some() {}
    }
}

pub fn read(input: &Input, options: &NetworkOptions) -> Result<Network> {
    let preamble = Preamble::read(input)?;
    let (Some((nodes_line, nodes)), Some((links_line, links))) = (preamble.nodes, preamble.links) else {
        return Err(input.fail_at(1, "a TNTP network needs the lines <NUMBER OF NODES> and <NUMBER OF LINKS>"));
    };
    let mut records = Records::new(input, is_comment);
    records.skip_to(preamble.first_row);
    records.detect_separator(4);
    let mut sample = records.sample();
    sample.iter_mut().for_each(tidy);
    let width = if sample.is_empty() { STANDARD.len() } else { filled_width(&sample) };
    let standard =
        || (preamble.first_row, (0..width).map(|column| STANDARD.get(column).unwrap_or(&"").to_string()).collect());
    let (header_line, header) = preamble.header().unwrap_or_else(standard);
    let [from, to, length_column] = choose(&header, header_line, &records, options)?;
    // Where only white space parts the cells, an empty one shows as a row shorter than the header.
    let ends_early = records.separator != Separator::Space && sample.iter().all(|row| row.width < header.len());
    let width = if ends_early { width } else { header.len() };

    let (mut ends, mut length, mut lines) = (Vec::new(), Entries::default(), Vec::new());
    while records.advance()? {
        tidy(&mut records.row);
        if records.row.cells.is_empty() {
            continue;
        }
        if lines.len() == links {
            return Err(
                records.fail(format_args!("there are more links than the {links} that line {links_line} promises"))
            );
        }
        expect_width(&records, 0, width)?;
        ends.push([node(&records, from, &header[from])?, node(&records, to, &header[to])?]);
        let name = &header[length_column];
        if records.row.cell(length_column).is_empty() {
            return Err(
                records.fail(format_args!("the {name} is empty; fill it in, or take another column with --length"))
            );
        }
        length.push(records.number(length_column, name)?);
        lines.push(records.row.line);
    }
    if lines.len() < links {
        return Err(records.fail_short(links_line, links, lines.len(), "links"));
    }

    let numbers = node_numbers(&ends, nodes);
    let places = input.places(lines);
    if numbers.len() > nodes {
        let arc = ends.iter().position(|ends| ends.iter().any(|&end| end < 1 || end > nodes as i64)).unwrap_or(0);
        return Err(places
            .fail(arc, format_args!("the links name more nodes than the {nodes} that line {nodes_line} promises")));
    }
    let side =
        |side: usize| ends.iter().map(|ends| numbers.partition_point(|&other| other <= ends[side]) as i32).collect();
    let (tail, head) = (side(0), side(1));
    let is_zone = |&number: &i64| u8::from(number < preamble.first_through);
    let no_transit = (preamble.first_through > 1).then(|| numbers.iter().map(is_zone).collect());
    Ok(Network { no_transit, ..Network::new(Nodes::numbered(numbers), tail, head, length.finish("length", &places)) })
}

/// The columns of the tail, the head and the length.
fn choose(header: &[String], line: u32, records: &Records<'_>, options: &NetworkOptions) -> Result<[usize; 3]> {
    let find = |role: Role, chosen: Option<&str>| {
        role.find(chosen, header, records, line)?.ok_or_else(|| {
            let (columns, option) = (describe(header, 0..header.len()), role.option);
            records.input.fail_at(line, format_args!("choose one of the columns {columns} with {option} COLUMN"))
        })
    };
    let length = options.length.as_deref().filter(|name| key(name) != TIME.names[0]);
    Ok([find(TAIL, options.tail.as_deref())?, find(HEAD, options.head.as_deref())?, find(TIME, length)?])
}

fn node(records: &Records<'_>, column: usize, name: &str) -> Result<i64> {
    match records.number(column, name)? {
        Entry::Integer(number @ 0..) => Ok(number),
        other => Err(records.fail(format_args!("the {name} is {other}, which is no node's number"))),
    }
}

/// 1 to `promised` if the links keep to those, and otherwise the numbers that they use.
fn node_numbers(ends: &[[i64; 2]], promised: usize) -> Vec<i64> {
    let counted = 1..=promised as i64;
    if ends.as_flattened().iter().all(|end| counted.contains(end)) {
        return counted.collect();
    }
    let mut numbers = ends.as_flattened().to_vec();
    numbers.sort_unstable();
    numbers.dedup();
    numbers
}
