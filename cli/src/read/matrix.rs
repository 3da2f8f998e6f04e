//! Dense matrices: CSV with or without labels, OR-Library, and the transportation tableau.

use std::collections::HashSet;
use std::rc::Rc;

use super::columns::{expect_width, key};
use super::decimal::is_numeric;
use super::labels::{
    count_up, is_comment, is_demand, is_label, is_supply, is_text, is_total, labelling, refuse_numbered_rows,
};
use super::records::{Records, Row, Separator, filled_width, most_common};
use super::{Input, Matrix, Transportation};
use crate::failure::{Result, quoted};
use crate::nodes::Nodes;
use crate::numbers::{Entries, Entry, Numbers};

/// A cost matrix in either form.
pub fn read(input: &Input) -> Result<Matrix> {
    let records = below_title(input)?;
    let mut numbers = records.clone();
    numbers.skip_to(records.sample().iter().find(|row| row.has_number()).map_or(0, |row| row.line));
    let sample = numbers.sample();
    let starts_alone = sample.first().is_some_and(|row| row.cells.len() == 1);
    if starts_alone && sample.iter().any(|row| row.cells.len() > 1) {
        return or_library(numbers);
    }
    // One row or column of n * n + 1 numbers that starts with n has both forms; a CSV file's name tells.
    let is_line = starts_alone || (sample.len() == 1 && records.separator == Separator::Space);
    let is_named_csv = input.name.to_lowercase().trim_end_matches(".gz").ends_with(".csv");
    let square = (is_line && !is_named_csv).then(|| or_library(numbers).ok()).flatten();
    square.map_or_else(|| Grid::read(records, Content::Costs)?.into_matrix(input), Ok)
}

/// Costs with the supplies in a last column and the demands in a last row, which is one cell short.
pub fn tableau(input: &Input) -> Result<Transportation> {
    let Grid { rows, columns, values, has_corner, last_line, .. } = Grid::read(below_title(input)?, Content::Tableau)?;
    let (height, width) = (rows.count() - 1, columns.count() - 1);
    let at = move |row, column| row * (width + 1) + column;
    let supply = values.select((0..height).map(|row| at(row, width)));
    let demand = values.select((0..width).map(|column| at(height, column)));
    let is_named = |nodes: &Nodes, word: &str| key(&last_label(nodes)).starts_with(word);
    let corner = values.get(at(height, width)).to_f64();
    let sums_up = |side: &Numbers| (side.iter().map(Entry::to_f64).sum::<f64>() - corner).abs() <= 1e-9 * corner;
    // Unless both margins are labelled, a corner that is no total shows that one of them is missing.
    let has_margins = match [is_named(&rows, "demand"), is_named(&columns, "suppl")] {
        _ if (1..=height as i32).any(|row| is_demand(&rows.label(row))) => false,
        [true, true] => true,
        [false, false] => !has_corner,
        _ => corner == 0.0 || sums_up(&supply) || sums_up(&demand),
    };
    if height == 0 || width == 0 || !has_margins {
        let cause = "the file has no `p` line, so it must be a cost matrix with a last column of supplies and a last \
                     row of demands that leaves the corner empty; or give --supply and --demand";
        return Err(input.fail_at(last_line, cause));
    }
    let mut cost = values.select((0..height).flat_map(|row| (0..width).map(move |column| at(row, column))));
    cost.places = cost.places.in_rows_of(width);
    Ok(Transportation {
        cost: Matrix { rows: without_last(&rows), columns: without_last(&columns), cost },
        supply,
        demand,
    })
}

/// A table's numbers row by row, one for each of `wanted`. Labelled ones are matched by their labels.
pub fn vector(input: &Input, name: &'static str, wanted: &Nodes, things: &str) -> Result<Numbers> {
    let Grid { rows, columns, values, last_line, .. } = Grid::read(below_title(input)?, Content::Amounts(name))?;
    let (found, count) = (values.count(), wanted.count());
    if found != count {
        let cause = format!("the file has {found} numbers, but the cost matrix has {count} {things}");
        return Err(input.fail_at(last_line, cause));
    }
    let labels = if rows.count() == count { rows } else { columns };
    let (Nodes::Named(names), Nodes::Named(_), true) = (wanted, &labels, labels.count() == count) else {
        return Ok(values);
    };
    let position = |label: &Rc<str>| {
        let missing = || input.fail(format_args!("there is no {name} for {}", quoted(label)));
        labels.find(label).map(|node| node as usize - 1).ok_or_else(missing)
    };
    Ok(values.select(names.iter().map(position).collect::<Result<Vec<_>>>()?.into_iter()))
}

fn last_label(nodes: &Nodes) -> String {
    nodes.label(nodes.count() as i32)
}

fn without_last(nodes: &Nodes) -> Nodes {
    let count = nodes.count() - 1;
    match nodes {
        Nodes::Named(names) => Nodes::Named(names[..count].into()),
        Nodes::Numbered(numbers) => Nodes::Numbered(numbers[..count].into()),
        Nodes::Counted(_) => Nodes::Counted(count),
    }
}

/// A cursor at the header, or at the first row if there is none.
fn below_title(input: &Input) -> Result<Records<'_>> {
    let mut records = Records::new(input, is_comment);
    records.detect_separator(2);
    let sample = records.sample();
    let usual = most_common(sample.iter().filter(|row| row.has_number()).map(|row| row.cells.len()));
    let Some((width, _)) = usual else {
        records.advance()?;
        return Err(
            input.fail_at(records.row.line.max(1), "no matrix found: the file has no `p` line and no row of numbers")
        );
    };
    let has_labels = sample.iter().rev().take(2).all(|row| !is_numeric(row.cell(row.indent())));
    // Only between spaces can a title's words and numbers fall into cells of their own.
    let is_title = |row: &Row<'_>| {
        let words = row.cells.iter().filter(|cell| !cell.is_empty() && !is_numeric(cell)).count();
        let is_prose =
            records.separator == Separator::Space && !is_numeric(row.cell(0)) && words > usize::from(has_labels);
        let is_header = row.cells.len() == width || (has_labels && row.cells.len() + 1 == width && width > 2);
        !is_header && (!row.has_number() || is_prose)
    };
    let mut start = sample.iter().position(|row| !is_title(row)).unwrap_or(0);
    while sample.get(start + 1).is_some_and(|next| !next.has_number() && !sample[start].has_number()) {
        start += 1;
    }
    records.skip_to(sample[start].line);
    Ok(records)
}

/// n, then n * n numbers on any number of lines.
fn or_library(mut records: Records<'_>) -> Result<Matrix> {
    let input = records.input;
    records.advance()?;
    let header_line = records.row.line;
    let order = input.count(header_line, records.row.cell(0), "rows")?;
    let promised = order.saturating_mul(order);
    let (mut cost, mut lines, mut skipped) = (Entries::default(), Vec::new(), 1);
    loop {
        for column in skipped.max(records.row.indent())..records.row.cells.len() {
            if lines.len() == promised {
                let cause =
                    format!("there are more costs than the {order} by {order} that line {header_line} promises");
                return Err(records.fail(cause));
            }
            cost.push(records.number(column, "cost")?);
            lines.push(records.row.line);
        }
        skipped = 0;
        if !records.advance()? {
            break;
        }
    }
    if lines.len() < promised {
        return Err(records.fail_short(header_line, promised, lines.len(), "costs"));
    }
    let cost = cost.finish("cost", &input.places(lines).in_rows_of(order));
    Ok(Matrix { rows: Nodes::Counted(order), columns: Nodes::Counted(order), cost })
}

/// What a table is read for.
#[derive(Clone, Copy, PartialEq)]
enum Content {
    Costs,
    /// Costs with two margins, whose corner may be empty.
    Tableau,
    /// Supplies or demands, by that name.
    Amounts(&'static str),
}

/// A rectangle of numbers, with the labels above it and to its left.
struct Grid {
    rows: Nodes,
    columns: Nodes,
    values: Numbers,
    /// Whether the last row has its last cell.
    has_corner: bool,
    first_line: u32,
    last_line: u32,
}

impl Grid {
    fn read(mut records: Records<'_>, content: Content) -> Result<Self> {
        let (input, corner_is_optional) = (records.input, content == Content::Tableau);
        let name = match content {
            Content::Costs => "cost",
            Content::Tableau => "entry",
            Content::Amounts(name) => name,
        };
        let sample = records.sample();
        let indent = sample.iter().map(Row::indent).min().unwrap_or(0);
        let (has_header, has_labels) = labelling(&sample, indent, input);
        let left = indent + usize::from(has_labels);
        let body = &sample[usize::from(has_header).min(sample.len())..];
        let end = filled_width(body);
        let first_line = sample.first().map_or(1, |row| row.line);
        if end <= left {
            return Err(input.fail_at(first_line, "the matrix has no numbers"));
        }
        // Supplies and demands are counted against the matrix, which shows labels that were taken for numbers.
        if has_header && !has_labels && !matches!(content, Content::Amounts(_)) {
            refuse_numbered_rows(input, &sample[0], body, indent)?;
        }

        // Under a header, columns of text are remarks, and one of them may label the rows.
        let (remarks, mut numeric): (Vec<_>, Vec<_>) =
            (left..end).partition(|&column| has_header && is_text(body, column));
        let is_distinct =
            |&column: &usize| body.iter().map(|row| row.cell(column)).collect::<HashSet<_>>().len() == body.len();
        let label_column = if has_labels { Some(indent) } else { remarks.iter().copied().find(is_distinct) };
        records.label_columns = (indent..left).chain(remarks.iter().copied()).collect();

        let (mut column_names, mut row_names) = (Names::default(), Names::default());
        if has_header && records.advance()? {
            // R writes no cell above the row labels.
            let shift = usize::from(has_labels && records.row.cells.len() + 1 == end);
            expect_width(&records, indent, end - indent - shift)?;
            numeric.sort_by_key(|column| corner_is_optional && is_supply(records.row.cell(column - shift)));
            numeric.iter().try_for_each(|column| column_names.read(&records, column - shift, "column"))?;
        }
        let Some(&corner) = numeric.last() else { return Err(records.fail("the matrix has no numbers")) };
        let (mut values, mut lines, mut has_corner) = (Entries::default(), Vec::new(), true);
        while has_corner && records.advance()? {
            has_corner =
                !(corner_is_optional && records.row.cell(corner).is_empty() && records.clone().advance() == Ok(false));
            expect_width(&records, indent, end - indent - usize::from(!has_corner && corner + 1 == end))?;
            if let Some(column) = label_column {
                row_names.read(&records, column, "row")?;
            }
            if let Some(column) = remarks.iter().find(|&&column| is_numeric(records.row.cell(column))) {
                return Err(
                    records.fail(format_args!("column {} has a number here, but none in the rows above", column + 1))
                );
            }
            if has_header && !has_labels && numeric[0] == indent && is_label(records.row.cell(indent)) {
                let cell = quoted(records.row.cell(indent));
                return Err(
                    records.fail(format_args!("{cell} is not a number; if it labels its row, give --row-labels yes"))
                );
            }
            for &column in &numeric[..numeric.len() - usize::from(!has_corner)] {
                values.push(records.number(column, format_args!("{name} in column {}", column + 1))?);
            }
            if !has_corner {
                values.push(Entry::Integer(0));
            }
            lines.resize(values.len(), records.row.line);
        }
        if !corner_is_optional && row_names.names.last().is_some_and(|label| is_total(label)) {
            return Err(input.fail_at(lines[lines.len() - 1], "a row of totals is no part of the problem; delete it"));
        }
        let (width, last_line) = (numeric.len(), records.row.line);
        let (rows, columns) = (row_names.finish(lines.len() / width), column_names.finish(width));
        let may_be_header = content == Content::Costs && input.options.header.is_none() && !has_header && !has_labels;
        if may_be_header && width > 1 && rows.count() == width + 1 && count_up((left..end).map(|at| sample[0].cell(at)))
        {
            let cause = "warning: this row is read as costs; if it numbers the columns, give --header yes";
            crate::warn(input.fail_at(first_line, cause));
        }
        let values = values.finish(name, &input.places(lines).in_rows_of(width));
        Ok(Self { rows, columns, values, has_corner, first_line, last_line })
    }

    fn into_matrix(self, input: &Input) -> Result<Matrix> {
        let Self { rows, columns, values, first_line, last_line, .. } = self;
        if is_total(&last_label(&columns)) {
            return Err(input.fail_at(first_line, "a column of totals is no part of the problem; delete it"));
        }
        if is_supply(&last_label(&columns)) && is_demand(&last_label(&rows)) {
            let cause = "this table has supplies and demands, which are no costs; `netstar flow FILE` reads it";
            return Err(input.fail_at(last_line, cause));
        }
        Ok(Matrix { rows, columns, cost: values })
    }
}

/// The labels of the rows or of the columns.
#[derive(Default)]
struct Names {
    names: Vec<Rc<str>>,
    seen: HashSet<Rc<str>>,
}

impl Names {
    fn read(&mut self, records: &Records<'_>, column: usize, thing: &str) -> Result<()> {
        let name = Rc::<str>::from(records.text(column, format_args!("label of a {thing}"))?);
        if !self.seen.insert(name.clone()) {
            return Err(records.fail(format_args!("two {thing}s have the label {}", quoted(&name))));
        }
        self.names.push(name);
        Ok(())
    }

    fn finish(self, count: usize) -> Nodes {
        let number = |name: &Rc<str>| name.parse::<i64>().ok().filter(|number| *number.to_string() == **name);
        match self.names.iter().map(number).collect::<Option<Vec<_>>>() {
            _ if self.names.is_empty() => Nodes::Counted(count),
            Some(numbers) if numbers.is_sorted() => Nodes::numbered(numbers),
            _ => Nodes::Named(self.names.into()),
        }
    }
}
