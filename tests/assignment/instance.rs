//! Costs in every form that a caller can give them, and a solve that checks its own certificate.

use netstar::assignment::{self, Costs, Options, Output};
use netstar::{Base, Layout, Method, Number, Result, Status};

use crate::common::{self, Rng, without_allocation};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Dense(Layout),
    Sparse,
}

pub const FORMS: [Form; 3] = [Form::Dense(Layout::RowMajor), Form::Dense(Layout::ColumnMajor), Form::Sparse];

#[derive(Clone, Debug)]
pub struct Instance<T> {
    pub rows: usize,
    pub columns: usize,
    pub cost: Vec<T>,
    /// The row, the column and the place in `cost` of each entry.
    pub entries: Vec<(usize, usize, usize)>,
    pub base: Base,
    form: Form,
    leading: usize,
    first: Vec<i32>,
    column: Vec<i32>,
}

/// Everything that a solve returned.
#[derive(Clone, Debug, PartialEq)]
pub struct Solved<T: Number> {
    pub outcome: Result,
    pub column_of_row: Vec<i32>,
    pub row_of_column: Vec<i32>,
    pub row_potential: Vec<T::Total>,
    pub column_potential: Vec<T::Total>,
    pub blocking: Vec<i32>,
    pub objective: T::Total,
}

pub fn status(outcome: &Result) -> Status {
    outcome.map_or_else(|error| error.status(), |report| report.status)
}

impl<T: Number> Solved<T> {
    pub fn output(&mut self) -> Output<'_, T> {
        let mut output = Output::new(&mut self.column_of_row)
            .with_row_of_column(&mut self.row_of_column)
            .with_potentials(&mut self.row_potential, &mut self.column_potential)
            .with_blocking_rows(&mut self.blocking);
        output.objective = self.objective;
        output
    }
}

impl<T: Number> Instance<T> {
    /// From entries in row order. A matrix gets padding that no solver may read, and keeps the last
    /// of repeated entries.
    pub fn new(
        (rows, columns): (usize, usize),
        given: &[(usize, usize, T)],
        form: Form,
        base: Base,
        padding: usize,
    ) -> Self {
        let (mut first, mut column, mut leading) = (Vec::new(), Vec::new(), 0);
        let (cost, entries) = if let Form::Dense(layout) = form {
            let by_row = layout == Layout::RowMajor;
            leading = padding + if by_row { columns } else { rows };
            let place = |row, column| if by_row { row * leading + column } else { column * leading + row };
            let pairs = (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column)));
            let entries: Vec<_> = pairs.map(|(row, column)| (row, column, place(row, column))).collect();
            let rubbish = if T::IS_FLOAT { T::from_f64(f64::NAN) } else { T::BOTTOM };
            let mut cost = vec![rubbish; leading * if by_row { rows } else { columns }];
            entries.iter().for_each(|entry| cost[entry.2] = T::INF);
            given.iter().for_each(|&(row, column, value)| cost[place(row, column)] = value);
            (cost, entries)
        } else {
            first = (0..=rows).map(|row| base.index(given.partition_point(|entry| entry.0 < row))).collect();
            column = given.iter().map(|entry| base.index(entry.1)).collect();
            let entries = given.iter().enumerate().map(|(place, entry)| (entry.0, entry.1, place)).collect();
            (given.iter().map(|entry| entry.2).collect(), entries)
        };
        Self { rows, columns, cost, entries, base, form, leading, first, column }
    }

    /// From rows written as in "2 3 X; 3 4 5", in base 1.
    pub fn parse(text: &str, form: Form) -> Self {
        let rows: Vec<Vec<&str>> = text.split(';').map(|row| row.split_whitespace().collect()).collect();
        let number = |word: &str| word.parse().map_or_else(|_| T::from_f64(word.parse().unwrap()), T::from_i64);
        let cells =
            rows.iter().enumerate().flat_map(|(row, cells)| cells.iter().enumerate().map(move |cell| (row, cell)));
        let given: Vec<_> =
            cells.filter(|cell| *cell.1.1 != "X").map(|(row, (column, word))| (row, column, number(word))).collect();
        Self::new((rows.len(), rows[0].len()), &given, form, Base::One, 1)
    }

    /// Up to 7 by 7, with some pairs missing, closed or repeated.
    pub fn random(rng: &mut Rng, mut cost: impl FnMut(&mut Rng) -> T) -> Self {
        let rows = rng.below(8);
        let (columns, density) = (if rng.chance(0.4) { rows } else { rng.below(8) }, rng.pick(&[0.3, 0.7, 2.0]));
        let mut given = Vec::new();
        for (row, column) in (0..rows).flat_map(|row| (0..columns).rev().map(move |column| (row, column))) {
            for _ in 0..usize::from(rng.chance(density)) + usize::from(rng.chance(0.05)) {
                given.push((row, column, if density < 1.0 && rng.chance(0.1) { T::INF } else { cost(rng) }));
            }
        }
        Self::new((rows, columns), &given, rng.pick(&FORMS), rng.base(), rng.below(3))
    }

    pub fn view(&self) -> Result<Costs<'_, T>> {
        match self.form {
            Form::Dense(layout) => Costs::dense(self.rows, self.columns, &self.cost, self.leading, layout, self.base),
            Form::Sparse => Costs::sparse(self.columns, &self.first, &self.column, &self.cost, self.base),
        }
    }

    /// Solves in dirty, guarded arrays, warm from `start` if there is one, and checks the certificate.
    pub fn solve(&self, method: Method, options: &Options<'_, T>, roomy: bool, start: Option<&Solved<T>>) -> Solved<T> {
        let (costs, rng) = (self.view().unwrap(), &mut Rng(self.cost.len() as u64));
        let sizes = assignment::workspace(method, &costs).unwrap();
        let mut work = common::workspace(if roomy { sizes.preferred } else { sizes.minimum }, rng);
        let [mut column_of_row, mut row_of_column, mut blocking] =
            [self.rows, self.columns, self.rows].map(|count| common::output(count, rng));
        let [mut rows, mut columns] = [self.rows, self.columns].map(|count| common::output(count, rng));
        if let Some(start) = start {
            column_of_row.copy_from_slice(&start.column_of_row);
            rows.copy_from_slice(&start.row_potential);
            columns.copy_from_slice(&start.column_potential);
        }
        let mut options = *options;
        options.warm_start = start.is_some();
        let mut output = Output::new(&mut column_of_row)
            .with_row_of_column(&mut row_of_column)
            .with_potentials(&mut rows, &mut columns)
            .with_blocking_rows(&mut blocking);
        let outcome = without_allocation(|| assignment::solve_with(method, &costs, &mut output, &options, &mut work));
        let verdict = match outcome {
            Ok(_) => assignment::check(&costs, &output, &options).err(),
            Err(error) if error.status() == Status::Infeasible => {
                assignment::check_blocking(&costs, &output, error.report().count, &mut work).err()
            }
            Err(_) => None,
        };
        if let Some(error) = verdict {
            let shown = (self.cost.len() < 100).then_some((self, &output));
            panic!("{method}, {} by {}, {options:?}: {error}\n{shown:?}", self.rows, self.columns);
        }
        Solved {
            outcome,
            objective: output.objective,
            column_of_row: column_of_row.to_vec(),
            row_of_column: row_of_column.to_vec(),
            row_potential: rows.to_vec(),
            column_potential: columns.to_vec(),
            blocking: blocking.to_vec(),
        }
    }
}
