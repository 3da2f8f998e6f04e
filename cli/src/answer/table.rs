//! An answer as rows and columns: CSV for `--output`, and aligned text for people.

use std::borrow::Cow;
use std::io::{self, Write};
use std::rc::Rc;

use super::{List, Value};

/// A header and rows whose cells are computed as they are printed. Cloning is cheap.
#[derive(Clone)]
pub struct Table {
    header: List,
    rows: usize,
    cell: Rc<dyn Fn(usize, usize) -> Value>,
}

impl Table {
    /// `cell` is given the row and the column, from 0.
    pub fn new(header: List, rows: usize, cell: impl Fn(usize, usize) -> Value + 'static) -> Self {
        Self { header, rows, cell: Rc::new(cell) }
    }

    /// Named columns of one length.
    pub fn of_columns(columns: impl IntoIterator<Item = (&'static str, List)>) -> Self {
        let (names, columns): (Vec<_>, Vec<_>) = columns.into_iter().unzip();
        let rows = columns.first().map_or(0, List::count);
        Self::new(names.into_iter().map(Value::from).collect(), rows, move |row, column| columns[column].get(row))
    }

    /// The header, then the first `rows` rows.
    fn lines(&self, rows: usize) -> impl Iterator<Item = Vec<Value>> {
        let body = (0..rows).map(|row| (0..self.header.count()).map(|column| (self.cell)(row, column)).collect());
        [self.header.iter().collect()].into_iter().chain(body)
    }

    pub(super) fn write_csv(&self, out: &mut dyn Write) -> io::Result<()> {
        let mut writer = csv::Writer::from_writer(out);
        for line in self.lines(self.rows) {
            writer.write_record(line.iter().map(csv_cell)).map_err(|error| match error.into_kind() {
                csv::ErrorKind::Io(error) => error,
                other => io::Error::other(format!("{other:?}")),
            })?;
        }
        writer.flush()
    }

    /// Text is aligned to the left and numbers to the right.
    pub(super) fn write_aligned(&self, out: &mut dyn Write, most_rows: usize) -> io::Result<()> {
        let shown = self.rows.min(most_rows);
        let text = |value: &Value| match value {
            Value::None => "-".to_string(),
            _ => printable(&format!("{value:#}")).into_owned(),
        };
        let mut columns = vec![(0, false); self.header.count()];
        for (row, line) in self.lines(shown).enumerate() {
            for ((width, is_text), value) in columns.iter_mut().zip(&line) {
                *width = text(value).chars().count().max(*width);
                *is_text |= row > 0 && matches!(value, Value::Text(_) | Value::List(_));
            }
        }
        for line in self.lines(shown) {
            let cells = line.iter().map(text).zip(&columns).map(|(cell, &(width, is_text))| {
                let padding = " ".repeat(width - cell.chars().count());
                if is_text { cell + &padding } else { padding + &cell }
            });
            writeln!(out, "{}", cells.collect::<Vec<_>>().join("  ").trim_end())?;
        }
        match self.rows - shown {
            0 => Ok(()),
            rest => writeln!(out, "... and {rest} more; --output F.csv writes them all"),
        }
    }
}

fn csv_cell(value: &Value) -> String {
    let text = value.to_string();
    let is_text = matches!(value, Value::Text(_) | Value::List(_) | Value::Object(_));
    if is_text && spreadsheet_would_evaluate(&text) { format!("'{text}") } else { text }
}

/// Whether a spreadsheet would take a name for a formula, or rewrite it as a number, date or truth value.
fn spreadsheet_would_evaluate(name: &str) -> bool {
    let is_formula = name.starts_with(['\t', '\r']) || name.trim_start().starts_with(['=', '+', '-', '@', '\'']);
    let amount = name.trim_matches(['$', '€', '£', '¥', '(', ')']);
    let is_numeric = amount.starts_with(|first: char| first.is_ascii_digit() || first == '.')
        && amount.bytes().all(|byte| byte.is_ascii_digit() || b".,-+/:%eE".contains(&byte));
    let survives = name.parse::<u32>().is_ok_and(|number| number.to_string() == name);
    let is_constant = ["true", "false", "#n/a"].iter().any(|word| name.eq_ignore_ascii_case(word));
    is_formula || (is_numeric && !survives) || is_constant || is_date(name)
}

/// Whether a name is a month beside a number, such as `SEPT2` or `1-Mar`.
fn is_date(name: &str) -> bool {
    const MONTHS: &str = "january february march april may june july august september october november december";
    let word = name.trim_matches(|letter: char| letter.is_ascii_digit() || " -/".contains(letter));
    let is_month = |month: &str| month.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
    word.len() >= 3 && word.len() < name.len() && MONTHS.split(' ').any(is_month)
}

/// Text with its control characters escaped, so that a name cannot drive the terminal.
pub fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(char::is_control) {
        return text.into();
    }
    let escape = |letter: char| if letter.is_control() { letter.escape_default().to_string() } else { letter.into() };
    text.chars().map(escape).collect::<String>().into()
}
