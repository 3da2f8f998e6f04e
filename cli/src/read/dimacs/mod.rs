//! The DIMACS family: a `p` line that names the problem, then lines that start with a letter.

pub mod assignment;
pub mod commodities;
pub mod flows;
pub mod paths;

use super::Input;
use super::decimal::is_numeric;
use super::records::{Records, Separator, is_remark};
use crate::failure::{Failure, Places, Result, quoted};

/// Each kind of `p` line, the counts that follow it, and what reads it.
const KINDS: &[(&str, &str, &str)] = &[
    ("sp", "nodes arcs", "the path commands, such as `netstar tree`"),
    ("min", "nodes arcs", "`netstar flow`"),
    ("pwl", "nodes arcs", "`netstar flow`"),
    ("gen", "nodes arcs", "`netstar flow`"),
    ("asn", "nodes arcs", "`netstar assign`"),
    ("mcf", "nodes arcs commodities", "`netstar multiflow`"),
    ("aux sp ss", "sources", "--sources"),
    ("aux sp p2p", "pairs", "--pairs"),
    ("aux sp co", "nodes", "--coordinates"),
    ("max", "nodes arcs", "no command of netstar"),
    ("edge", "nodes arcs", "no command of netstar"),
];

/// The lines of a title, other than comments, that may stand above the `p` line.
const MOST_TITLE_LINES: usize = 20;

/// A file whose current row is, at first, its `p` line.
pub struct Dimacs<'a> {
    pub kind: &'static str,
    records: Records<'a>,
    header_line: u32,
}

fn is_comment(line: &str) -> bool {
    line.strip_prefix('"').unwrap_or(line).starts_with(['c', 'C']) || is_remark(line)
}

/// Whatever follows a line's first letter separates its fields.
fn separator_of(line: &str) -> Separator {
    match line.bytes().find(|byte| !byte.is_ascii_alphabetic() && !b"\" \t".contains(byte)) {
        Some(b';') => Separator::Semicolon,
        Some(b',') => Separator::Comma,
        Some(b'|') => Separator::Bar,
        _ => Separator::Space,
    }
}

impl<'a> Dimacs<'a> {
    /// The file, if it has a `p` line.
    pub fn find(input: &'a Input) -> Result<Option<Self>> {
        let mut file = Self { kind: "", records: Records::new(input, is_comment), header_line: 0 };
        let mut first_record = None;
        for _ in 0..MOST_TITLE_LINES {
            if file.advance() != Ok(true) {
                break;
            }
            let row = &file.records.row;
            let words: Vec<_> = row.cells.iter().take(8).map(|cell| cell.to_lowercase()).collect();
            let starts_with = |kind: &str| kind.split(' ').eq(words.iter().skip(1).take(kind.split(' ').count()));
            // `p,min,3` is an arc of an edge list.
            let is_p_line = words[0] == "p" && (words.len() != 3 || file.records.separator == Separator::Space);
            if let Some((kind, ..)) = KINDS.iter().find(|(kind, ..)| is_p_line && starts_with(kind)) {
                if let Some(line) = first_record {
                    return Err(input.fail_at(line, format_args!("data stands before the `p` line, line {}", row.line)));
                }
                return Ok(Some(Self { kind, header_line: row.line, ..file }));
            }
            if words[0].len() == 1 && words.len() > 1 && words[1..].iter().all(|word| is_numeric(word)) {
                first_record.get_or_insert(row.line);
            }
        }
        Ok(None)
    }

    /// The file, which must have a `p` line of this kind.
    pub fn expect(input: &'a Input, kind: &str) -> Result<Self> {
        let missing = || input.fail_at(1, format_args!("the file must start with a line `p {kind} COUNT`"));
        Self::find(input)?.ok_or_else(missing)?.of_kind(&[kind])
    }

    /// Checks that the `p` line is whole, and of one of these kinds.
    pub fn of_kind(self, wanted: &[&str]) -> Result<Self> {
        let (kind, counts, reader) = KINDS.iter().find(|(kind, ..)| *kind == self.kind).copied().unwrap_or_default();
        if !wanted.contains(&kind) {
            let wanted = wanted.join("` or `p ");
            let cause = format!("this is a `p {kind}` file, which is for {reader}; here `p {wanted}` is needed");
            return Err(self.records.fail(cause));
        }
        self.records.expect_form(&format!("p {kind} {counts}"))?;
        Ok(self)
    }

    /// A count of lines, from the `p` line.
    fn count(&self, column: usize, things: &str) -> Result<usize> {
        self.records.input.count(self.header_line, self.records.row.cell(column), things)
    }

    /// The counts of nodes and arcs that most `p` lines give.
    fn nodes_and_arcs(&self) -> Result<(usize, usize)> {
        let nodes = self.records.input.node_count(self.header_line, self.records.row.cell(2), "nodes")?;
        Ok((nodes, self.count(3, "arcs")?))
    }

    fn advance(&mut self) -> Result<bool> {
        // A spreadsheet saves a blank line as separators alone.
        while let Some(line) = self.records.peek_line() {
            if line.bytes().any(|byte| !b",;|\" \t".contains(&byte)) {
                self.records.separator = separator_of(line);
                return self.records.advance();
            }
            self.records.skip_line();
        }
        Ok(false)
    }

    /// Reads the next line, which must have one of these forms, and returns its letter. A form that
    /// ends in `...` has any number of fields.
    fn next_line(&mut self, forms: &[&str]) -> Result<Option<u8>> {
        if !self.advance()? {
            return Ok(None);
        }
        let row = &mut self.records.row;
        if let Some(remark) = row.cells.iter().position(|cell| cell.starts_with("# ") || cell == "#") {
            row.cells.truncate(remark);
            row.width = remark;
        }
        let key = self.records.row.cell(0);
        let Some(form) = forms.iter().find(|form| key.eq_ignore_ascii_case(&form[..1])) else {
            let (key, kind, forms) = (quoted(key), self.kind, forms.join("` or `"));
            return Err(self
                .records
                .fail(format_args!("a line starts with {key}, but `p {kind}` has lines `{forms}`")));
        };
        if !form.ends_with("...") {
            self.records.expect_form(form)?;
        }
        Ok(Some(form.as_bytes()[0]))
    }

    /// Refuses the current line if the `found` before it are all that were promised.
    fn expect_room(&self, found: usize, promised: usize, things: &str) -> Result<()> {
        if found < promised {
            return Ok(());
        }
        let line = self.header_line;
        Err(self.records.fail(format_args!("there are more {things} than the {promised} that line {line} promises")))
    }

    /// Refuses a file that has ended too soon.
    fn expect_all(&self, found: usize, promised: usize, things: &str) -> Result<()> {
        if found == promised { Ok(()) } else { Err(self.records.fail_short(self.header_line, promised, found, things)) }
    }

    fn fail_repeated(&self, what: impl std::fmt::Display, earlier_line: u32) -> Failure {
        self.records.fail(format_args!("{what} was already given on line {earlier_line}"))
    }
}

/// The ends and lines of the `a` lines so far.
struct Arcs {
    nodes: usize,
    promised: usize,
    tail: Vec<i32>,
    head: Vec<i32>,
    lines: Vec<u32>,
}

impl Arcs {
    /// Call it on the `p` line.
    fn new(file: &Dimacs<'_>) -> Result<Self> {
        let (nodes, promised) = file.nodes_and_arcs()?;
        let room = file.records.input.capacity(promised);
        let (tail, head, lines) = (Vec::with_capacity(room), Vec::with_capacity(room), Vec::with_capacity(room));
        Ok(Self { nodes, promised, tail, head, lines })
    }

    /// Takes the ends of the current `a` line.
    fn read(&mut self, file: &Dimacs<'_>) -> Result<()> {
        file.expect_room(self.tail.len(), self.promised, "arcs")?;
        let end = |column, name| file.records.index(column, name, self.nodes, "nodes");
        self.push(end(1, "tail")?, end(2, "head")?, file.records.row.line);
        Ok(())
    }

    #[inline]
    fn push(&mut self, tail: i32, head: i32, line: u32) {
        self.tail.push(tail);
        self.head.push(head);
        self.lines.push(line);
    }

    /// The tails, the heads and their places, at the end of the file.
    fn finish(self, file: &Dimacs<'_>) -> Result<(Vec<i32>, Vec<i32>, Places)> {
        file.expect_all(self.tail.len(), self.promised, "arcs")?;
        Ok((self.tail, self.head, file.records.input.places(self.lines)))
    }
}
