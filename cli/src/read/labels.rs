//! Which cells of a matrix are labels, remarks or totals, and which are its numbers.

use super::Input;
use super::columns::key;
use super::decimal::is_numeric;
use super::records::{Row, is_remark};
use crate::failure::{Result, quoted};

/// A remark, unless it is the row of a label such as `#1`, or a header whose corner is `#`.
pub fn is_comment(line: &str) -> bool {
    is_remark(line)
        && !line.strip_prefix('#').is_some_and(|rest| rest.starts_with(|next| matches!(next, '0'..='9' | ',' | ';')))
}

pub fn is_supply(label: &str) -> bool {
    matches!(&*key(label), "supply" | "supplies")
}

pub fn is_demand(label: &str) -> bool {
    matches!(&*key(label), "demand" | "demands")
}

pub fn is_total(label: &str) -> bool {
    matches!(&*key(label), "total" | "totals" | "grandtotal")
}

/// Whether a cell is a number, perhaps as a spreadsheet formats money or a share.
fn is_amount(cell: &str) -> bool {
    is_numeric(&cell.replace(['$', '€', '£', '¥', '%'], "").trim_matches(['(', ')', ' ', '\u{a0}']).replace("- ", "-"))
}

pub fn is_label(cell: &str) -> bool {
    !cell.is_empty() && !is_amount(cell)
}

/// Whether a cell is a word, other than those that stand for a missing number.
fn is_word(cell: &str) -> bool {
    is_label(cell) && cell.len() > 1 && !cell.starts_with('#') && !["na", "null", "none"].contains(&&*key(cell))
}

/// Whether a column holds remarks. Numbers that all carry one unit, such as `5 km`, are none.
pub fn is_text(rows: &[Row<'_>], column: usize) -> bool {
    fn unit(cell: &str) -> Option<&str> {
        cell.split_once(' ').filter(|(number, _)| is_numeric(number)).map(|(_, unit)| unit)
    }
    let cells = || rows.iter().map(|row| row.cell(column));
    let have_one_unit = || cells().all(|cell| unit(cell).is_some() && unit(cell) == unit(rows[0].cell(column)));
    rows.len() > 1
        && !cells().any(is_amount)
        && cells().any(|cell| is_word(cell) && !key(cell).is_empty())
        && !have_one_unit()
}

/// Whether the cells count up from 0 or 1.
pub fn count_up<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let numbers: Vec<_> = cells.map(|cell| cell.parse::<usize>().ok()).collect();
    [0, 1].into_iter().any(|start| numbers.iter().copied().eq((start..start + numbers.len()).map(Some)))
}

/// Whether the first row labels the columns, and whether the first column labels the rows.
pub fn labelling(sample: &[Row<'_>], indent: usize, input: &Input) -> (bool, bool) {
    let Some((top, below)) = sample.split_first() else { return (false, false) };
    let (corner, across) = (top.cell(indent), || top.cells.iter().skip(indent + 1).map(|cell| &**cell));
    let down = || below.iter().map(|row| row.cell(indent));
    // Labels that are numbers are told from costs by counting up from 0 or 1, beside a corner that is no number.
    let is_framed = (corner.is_empty() || (is_word(corner) && below.len() > 1 && across().count() > 1))
        && (down().all(is_label) || count_up(down()))
        && (across().all(is_label) || count_up(across()));
    let has_header = input.options.header.unwrap_or(!below.is_empty() && (!top.has_number() || is_framed));
    let has_labels = match has_header {
        true => corner.is_empty() || down().all(is_label) || (is_label(corner) && are_numbers(across())),
        false => is_label(corner) && down().all(is_label),
    };
    (has_header, input.row_labels.unwrap_or(has_labels))
}

fn are_numbers<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    cells.map(is_numeric).reduce(|all, one| all && one) == Some(true)
}

/// Refuses a first column under a header if its whole numbers are as likely to be labels as costs.
pub fn refuse_numbered_rows(input: &Input, top: &Row<'_>, below: &[Row<'_>], indent: usize) -> Result<()> {
    let Some(numbers) = below.iter().map(|row| row.cell(indent).parse::<i64>().ok()).collect::<Option<Vec<_>>>() else {
        return Ok(());
    };
    let (corner, rows, others) = (top.cell(indent), below.len(), top.cells.len().saturating_sub(indent + 1));
    let name = corner.to_lowercase();
    let is_key = name.split([' ', '_', '.']).any(|word| ["#", "id", "no", "nr", "index", "number"].contains(&word));
    // The less regular the numbers, the more rows it takes to tell them from chance.
    let least_rows = match numbers.is_sorted_by(|one, next| one.checked_add(1) == Some(*next)) {
        true => Some(3),
        false => numbers.is_sorted_by(|one, next| one < next).then_some(5),
    };
    let is_regular = least_rows.is_some_and(|least| rows + usize::from(rows == others) >= least);
    if input.row_labels.is_some() || others == 0 || !(is_key || is_regular) {
        return Ok(());
    }
    let cause =
        format!("the column {} may hold costs or the rows' labels; give --row-labels yes or no", quoted(corner));
    Err(input.fail_at(top.line, cause))
}
