//! From text to rows of cells, and from cells to numbers.
//!
//! One splitter serves every format, so that all of them take the same separators and quotes. A CSV
//! library would not do: it knows no runs of white space, and no space before an opening quote.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::fmt::Display;

use super::Input;
use super::decimal::{self, Mark, is_numeric, leading_digits};
use crate::failure::{Failure, Result, quoted};
use crate::numbers::Entry;

/// The rows from which a table's layout is told.
const SAMPLE_ROWS: usize = 100;

/// What stands between cells, in the order in which equally good ones are preferred.
#[derive(clap::ValueEnum, Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Tab,
    #[value(alias = ";")]
    Semicolon,
    #[value(alias = ",")]
    Comma,
    #[value(alias = "|")]
    Bar,
    // Any run of spaces and tabs.
    Space,
}

impl Separator {
    fn ends_cell(self, byte: u8) -> bool {
        match byte {
            b'\n' => true,
            b'\t' => matches!(self, Self::Tab | Self::Space),
            b';' => self == Self::Semicolon,
            b',' => self == Self::Comma,
            b'|' => self == Self::Bar,
            b' ' => self == Self::Space,
            _ => false,
        }
    }

    /// `text` from its next cell on.
    fn skip_padding(self, text: &str) -> &str {
        let is_padding = |byte: &u8| *byte == b' ' || (*byte == b'\t' && self != Self::Tab);
        &text[text.bytes().take_while(is_padding).count()..]
    }
}

/// A row that is not blank.
#[derive(Clone, Debug, Default)]
pub struct Row<'a> {
    pub line: u32,
    /// Trimmed and unquoted, up to the last that is not empty.
    pub cells: Vec<Cow<'a, str>>,
    /// The number of cells, with the empty ones at the end.
    pub width: usize,
}

impl Row<'_> {
    /// The cell in `column`, which is empty beyond the row's end.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    pub fn has_number(&self) -> bool {
        self.cells.iter().any(|cell| is_numeric(cell))
    }

    /// The number of empty cells that it starts with.
    pub fn indent(&self) -> usize {
        self.cells.iter().take_while(|cell| cell.is_empty()).count()
    }
}

/// A cursor over the rows of a text.
#[derive(Clone)]
pub struct Records<'a> {
    pub input: &'a Input,
    pub separator: Separator,
    /// The row that [`Self::advance`] last read.
    pub row: Row<'a>,
    /// The columns of names, which say nothing of the decimal mark even if they look like numbers.
    pub label_columns: Vec<usize>,
    /// The one column whose numbers are read, if the others may hold anything.
    pub number_column: Option<usize>,
    is_comment: fn(&str) -> bool,
    /// Empty, or whole lines.
    rest: &'a str,
    lines_read: u32,
    /// See [`Self::agreed_marks`]. They are looked for when a number is ambiguous.
    mark: OnceCell<[Option<Mark>; 2]>,
    /// Whether a number so far had a decimal point, and a decimal comma.
    seen: std::cell::Cell<[bool; 2]>,
}

/// Lines that start with `#` or `%`, as scripts write them. `#N/A` is a spreadsheet's cell instead.
pub fn is_remark(line: &str) -> bool {
    line.starts_with(['#', '%'])
        && !["#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NUM!"].iter().any(|cell| line.starts_with(cell))
}

impl<'a> Records<'a> {
    /// `is_comment` is given lines with no white space in front.
    pub fn new(input: &'a Input, is_comment: fn(&str) -> bool) -> Self {
        let (separator, row, mark, seen) = (Separator::Space, Row::default(), OnceCell::new(), Default::default());
        Self {
            input,
            separator,
            row,
            label_columns: Vec::new(),
            number_column: None,
            is_comment,
            rest: &input.text,
            lines_read: 0,
            mark,
            seen,
        }
    }

    /// Takes `--separator`, or else the one that gives the most rows of one width with at least
    /// `least_cells` cells, some of them numbers and, on a tie, all of them.
    pub fn detect_separator(&mut self, least_cells: usize) {
        let score = |separator| {
            let rows = Self { separator, ..self.clone() }.sample();
            let data = rows.iter().filter(|row| row.width >= least_cells && row.has_number());
            let only_numbers = data.clone().flat_map(|row| &row.cells).all(|cell| cell.is_empty() || is_numeric(cell));
            most_common(data.map(|row| row.width)).map(|(_, count)| (count, only_numbers))
        };
        let all = <Separator as clap::ValueEnum>::value_variants().iter().copied();
        let best = || all.rev().max_by_key(|&separator| score(separator)).filter(|&best| score(best).is_some());
        let present = || if self.rest.contains(',') { Separator::Comma } else { Separator::Space };
        self.separator = self.input.options.separator.or_else(best).unwrap_or_else(present);
    }

    /// The next rows, up to any that cannot be split. The cursor does not move.
    pub fn sample(&self) -> Vec<Row<'a>> {
        let mut records = self.clone();
        std::iter::from_fn(|| records.advance().ok()?.then(|| records.row.clone())).take(SAMPLE_ROWS).collect()
    }

    /// Skips blank lines and comments, and returns the next line without reading it.
    pub fn peek_line(&mut self) -> Option<&'a str> {
        loop {
            let line = self.rest.split_once('\n')?.0.trim_start();
            if !line.is_empty() && !(self.is_comment)(line) {
                return Some(line);
            }
            self.skip_line();
        }
    }

    /// Passes over one line, and returns its number.
    pub fn skip_line(&mut self) -> u32 {
        self.rest = self.rest.split_once('\n').map_or("", |(_, rest)| rest);
        self.lines_read = self.lines_read.saturating_add(1);
        self.lines_read
    }

    /// Passes over the lines before `line`.
    pub fn skip_to(&mut self, line: u32) {
        while self.lines_read.saturating_add(1) < line {
            self.skip_line();
        }
    }

    /// Reads the next row, or returns `false` at the end of the text.
    pub fn advance(&mut self) -> Result<bool> {
        while self.peek_line().is_some() {
            self.split_row()?;
            if !self.row.cells.is_empty() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn split_row(&mut self) -> Result<()> {
        let separator = self.separator;
        self.lines_read = self.lines_read.saturating_add(1);
        self.row.line = self.lines_read;
        self.row.cells.clear();
        loop {
            self.rest = separator.skip_padding(self.rest);
            let cell = if let Some(cell) = self.quoted_cell()? { cell } else { self.bare_cell().into() };
            if separator != Separator::Space || !cell.is_empty() || !self.rest.starts_with('\n') {
                self.row.cells.push(cell);
            }
            let (end, rest) = self.rest.split_at(1);
            self.rest = rest;
            if end == "\n" {
                break;
            }
        }
        self.row.width = self.row.cells.len();
        while self.row.cells.pop_if(|cell| cell.is_empty()).is_some() {}
        Ok(())
    }

    fn bare_cell(&mut self) -> &'a str {
        let length = self.rest.bytes().take_while(|&byte| !self.separator.ends_cell(byte)).count();
        let (cell, rest) = self.rest.split_at(length);
        self.rest = rest;
        // Joining files leaves byte-order marks inside the text.
        cell.trim_matches(|letter: char| letter.is_whitespace() || matches!(letter, '\u{feff}' | '\u{200b}'))
    }

    /// A cell in double quotes, within which `""` is one quote. Text such as `"A" road` is bare.
    fn quoted_cell(&mut self) -> Result<Option<Cow<'a, str>>> {
        let Some(inside) = self.rest.strip_prefix('"') else { return Ok(None) };
        let is_space = self.separator == Separator::Space;
        let mut end = 0;
        let end = loop {
            match inside[end..].find(|letter| letter == '"' || (is_space && letter == '\n')).map(|gap| end + gap) {
                Some(quote) if inside[quote..].starts_with("\"\"") => end = quote + 2,
                Some(quote) if inside[quote..].starts_with('"') => break quote,
                _ if is_space => return Ok(None),
                _ => return Err(self.fail("a quote is opened and never closed; is the file cut off?")),
            }
        };
        let (cell, after) = (&inside[..end], &inside[end + 1..]);
        let after = if is_space { after } else { self.separator.skip_padding(after) };
        if !self.separator.ends_cell(after.as_bytes()[0]) {
            return Ok(None);
        }
        self.rest = after;
        self.lines_read = self.lines_read.saturating_add(cell.matches('\n').count() as u32);
        let cell = cell.trim();
        Ok(Some(if cell.contains('"') { cell.replace("\"\"", "\"").into() } else { cell.into() }))
    }

    /// The fast way through a large file: reads the next line if it is exactly `key` and `N` short
    /// unsigned integers, each after one space, that `accept` takes. Only the row's `line` is set.
    #[inline]
    pub fn plain_line<const N: usize>(&mut self, key: u8, accept: impl Fn(&[i32; N]) -> bool) -> Option<[i32; N]> {
        let window = self.rest.as_bytes().first_chunk::<64>().filter(|window| window[..2] == [key, b' '])?;
        let (mut values, mut place) = ([0; N], 1);
        for (field, value) in values.iter_mut().enumerate() {
            let (number, digits) = leading_digits(*window[place + 1..].first_chunk()?)?;
            (*value, place) = (number, place + 1 + digits);
            (window[place] == if field + 1 < N { b' ' } else { b'\n' }).then_some(())?;
        }
        accept(&values).then_some(())?;
        self.rest = &self.rest[place + 1..];
        self.lines_read = self.lines_read.saturating_add(1);
        self.row.line = self.lines_read;
        Some(values)
    }

    /// Blames the current row.
    pub fn fail(&self, cause: impl Display) -> Failure {
        self.input.fail_at(self.row.line, cause)
    }

    /// Blames the end of a file that has fewer `things` than the header on `line` promises.
    pub fn fail_short(&self, line: u32, promised: usize, found: usize, things: &str) -> Failure {
        let cause =
            format!("the file ends after {found} {things}, but line {line} promises {promised}; is it cut off?");
        self.input.fail_at(self.lines_read, cause)
    }

    /// Refuses a row whose cells are not those that `form` spells out.
    pub fn expect_form(&self, form: &str) -> Result<()> {
        let wanted = form.split(' ').count();
        if self.row.width >= wanted && self.row.cells.len() <= wanted {
            return Ok(());
        }
        Err(self.fail(format_args!("this line has {} fields, but `{form}` has {wanted}", self.row.cells.len())))
    }

    /// The cell in `column`, which must not be empty. `name` says what it holds.
    pub fn text(&self, column: usize, name: impl Display) -> Result<&str> {
        Some(self.row.cell(column))
            .filter(|cell| !cell.is_empty())
            .ok_or_else(|| self.fail(format_args!("the {name} is empty")))
    }

    /// The number in `column`.
    pub fn number(&self, column: usize, name: impl Display) -> Result<Entry> {
        let cell = self.text(column, &name)?;
        if let Ok(value) = cell.parse()
            && value < i64::MAX
        {
            return Ok(Entry::Integer(value));
        }
        let parsed = match self.input.options.decimal {
            Some(mark) => decimal::parse(cell, mark),
            None => self.parse_by_any_mark(cell),
        };
        parsed.map_err(|cause| self.fail(format_args!("the {name} {} {cause}", quoted(cell))))
    }

    fn parse_by_any_mark(&self, cell: &str) -> std::result::Result<Entry, &'static str> {
        let (by_point, by_comma) = match (decimal::parse(cell, Mark::Point), decimal::parse(cell, Mark::Comma)) {
            (Ok(by_point), Ok(by_comma)) if by_point != by_comma => (by_point, by_comma),
            (Ok(entry), Ok(_)) => return Ok(entry),
            (Ok(entry), _) => return Ok(self.note(Mark::Point, entry)),
            (_, Ok(entry)) => return Ok(self.note(Mark::Comma, entry)),
            (Err(cause), _) => return Err(cause),
        };
        // 1.234 or 1,234. Failing other numbers, it is a fraction if its mark is the one that goes
        // with the separator.
        let usual = if self.separator == Separator::Semicolon { Mark::Comma } else { Mark::Point };
        let expected = (cell.contains(',') == (usual == Mark::Comma)).then_some(usual);
        let mark = match *self.mark.get_or_init(|| self.agreed_marks()) {
            [Some(own), _] => Some(own),
            // A column that is not read may hold lists such as 1,2: it casts doubt, but overturns nothing.
            [None, Some(other)] => expected.is_none_or(|expected| expected == other).then_some(other),
            [None, None] => expected,
        };
        match mark {
            Some(Mark::Point) => Ok(by_point),
            Some(Mark::Comma) => Ok(by_comma),
            None => {
                Err("is ambiguous: its mark may be decimal or group thousands; give --decimal point or --decimal comma")
            }
        }
    }

    fn note(&self, mark: Mark, entry: Entry) -> Entry {
        let mut seen = self.seen.get();
        seen[mark as usize] = true;
        self.seen.set(seen);
        entry
    }

    /// The mark of the numbers that were read and of those to come, and that of the other columns;
    /// each if there is just one.
    fn agreed_marks(&self) -> [Option<Mark>; 2] {
        let (mut ahead, mut seen) = (self.clone(), [self.seen.get(), [false; 2]]);
        loop {
            let cells = ahead.row.cells.iter().enumerate().filter(|(column, _)| !self.label_columns.contains(column));
            for (column, cell) in cells {
                let is_other = self.number_column.is_some_and(|own| own != column);
                // Elsewhere, groups of three digits may be an address such as 192.168.100.200.
                if let Some(mark) = decimal::shown_by(cell).filter(|mark| !is_other || cell.contains(mark.letter())) {
                    seen[usize::from(is_other)][mark as usize] = true;
                }
            }
            if ahead.advance() != Ok(true) {
                return seen
                    .map(|[point, comma]| (point != comma).then_some(if point { Mark::Point } else { Mark::Comma }));
            }
        }
    }

    /// The capacity in `column`, where -1 is no limit, and so is the greatest 64-bit integer.
    pub fn capacity(&self, column: usize) -> Result<Entry> {
        let entry = self.number(column, "capacity")?;
        let is_greatest = matches!(entry, Entry::Real(_)) && self.row.cell(column).parse() == Ok(i64::MAX);
        Ok(if entry == Entry::Integer(-1) || is_greatest { Entry::INFINITE } else { entry })
    }

    /// The index in `column` of one of `count` things, which are numbered from 1.
    pub fn index(&self, column: usize, name: &str, count: usize, things: &str) -> Result<i32> {
        match self.number(column, name)? {
            Entry::Integer(index @ 1..) if index as u64 <= count as u64 => Ok(index as i32),
            other if count == 0 => Err(self.fail(format_args!("the {name} is {other}, but there are no {things}"))),
            other => Err(self.fail(format_args!("the {name} is {other}, but the {things} are 1 to {count}"))),
        }
    }
}

/// The columns that the rows of the most common width fill between them.
pub fn filled_width(rows: &[Row<'_>]) -> usize {
    let usual = most_common(rows.iter().map(|row| row.width)).map(|(width, _)| width);
    rows.iter().filter(|row| Some(row.width) == usual).map(|row| row.cells.len()).max().unwrap_or(0)
}

/// The value that occurs most, the earliest of several, and how often it occurs.
pub fn most_common(values: impl Iterator<Item = usize>) -> Option<(usize, usize)> {
    let values: Vec<_> = values.collect();
    let count = |value| values.iter().filter(|&&other| other == value).count();
    values.iter().rev().map(|&value| (value, count(value))).max_by_key(|&(_, count)| count)
}
