//! Finding the columns of a table of arcs by the names that people give them.

use super::decimal::is_numeric;
use super::records::Records;
use crate::failure::{Result, quoted};

/// What a column holds.
pub struct Role {
    /// The option that chooses the column.
    pub option: &'static str,
    /// Its usual names, as [`key`] spells them.
    pub names: &'static [&'static str],
}

pub const TAIL: Role =
    Role { option: "--tail", names: &["from", "tail", "source", "src", "origin", "start", "init", "u", "a", "i", "1"] };

pub const HEAD: Role = Role {
    option: "--head",
    names: &["to", "head", "target", "dst", "dest", "destination", "end", "term", "sink", "v", "b", "j", "2"],
};

/// A column's name without its case, its punctuation, a unit in brackets, or the words "node" and "id".
pub fn key(name: &str) -> String {
    let name = name.split(['(', '[']).next().unwrap_or_default();
    let letters: String = name.to_lowercase().chars().filter(|letter| letter.is_alphanumeric()).collect();
    let letters = letters.strip_suffix("id").unwrap_or(&letters);
    letters.replace("node", "")
}

impl Role {
    /// The columns that have one of the usual names. One-letter names count only if no other does.
    pub fn matches(&self, header: &[String]) -> Vec<usize> {
        let named = |is_long: bool| -> Vec<_> {
            let fits = |name: String| (name.len() > 1) == is_long && self.names.contains(&&*name);
            (0..header.len()).filter(|&column| !is_numeric(&header[column]) && fits(key(&header[column]))).collect()
        };
        Some(named(true)).filter(|columns| !columns.is_empty()).unwrap_or_else(|| named(false))
    }

    /// The column that the option names or numbers, or else the one with a usual name, if any.
    /// `header` has an entry for every column, empty if it has no name; `line` is blamed.
    pub fn find(
        &self,
        chosen: Option<&str>,
        header: &[String],
        records: &Records<'_>,
        line: u32,
    ) -> Result<Option<usize>> {
        let option = self.option;
        let found = match chosen {
            None => self.matches(header),
            Some(chosen) => {
                let named = |is_same: &dyn Fn(&str) -> bool| {
                    (0..header.len()).filter(|&column| is_same(&header[column])).collect()
                };
                let exact: Vec<_> = named(&|name| name.to_lowercase() == chosen.to_lowercase());
                match chosen.parse::<usize>() {
                    Ok(number) if (1..=header.len()).contains(&number) => vec![number - 1],
                    _ if exact.is_empty() => named(&|name| !key(name).is_empty() && key(name) == key(chosen)),
                    _ => exact,
                }
            }
        };
        let cause = match (&found[..], chosen) {
            (&[column], _) => return Ok(Some(column)),
            ([], None) => return Ok(None),
            ([], Some(chosen)) => {
                format!("{option} {chosen}: there is no such column among {}", describe(header, 0..header.len()))
            }
            _ => format!("columns {} fit equally; choose one with {option} COLUMN", describe(header, found)),
        };
        Err(records.input.fail_at(line, cause))
    }
}

/// Columns by number, and by name where they have one.
pub fn describe(header: &[String], columns: impl IntoIterator<Item = usize>) -> String {
    const MOST_LISTED: usize = 20;
    let one = |column: usize| match &*header[column] {
        "" => (column + 1).to_string(),
        name => format!("{} ({})", column + 1, quoted(name)),
    };
    columns.into_iter().take(MOST_LISTED).map(one).collect::<Vec<_>>().join(", ")
}

/// Refuses a row that has lost or gained a cell, since its other cells would be shifted.
pub fn expect_width(records: &Records<'_>, indent: usize, width: usize) -> Result<()> {
    let row = &records.row;
    if row.width >= indent + width && row.cells.len() <= indent + width && row.indent() >= indent {
        return Ok(());
    }
    let found = row.cells.len() - row.indent().min(indent);
    let hint = match found > width {
        true => "quote cells that hold the separator, or give --separator",
        false => "a cell is empty or missing, or the file is cut off",
    };
    Err(records.fail(format_args!("this row has {found} cells, but the table has {width} columns; {hint}")))
}
