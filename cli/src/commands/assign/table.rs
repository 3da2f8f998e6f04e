//! A file's costs in the form that the assignment and transportation solvers take.

use netstar::assignment::Costs;
use netstar::{Base, Error, Layout, Number};

use crate::answer::{PREVIEW_ROWS, Value};
use crate::failure::{Failure, Result};
use crate::nodes::Nodes;
use crate::numbers::Numbers;
use crate::read::Matrix;

/// A matrix by rows, or a star.
pub struct CostTable {
    pub rows: Nodes,
    pub columns: Nodes,
    pub cost: Numbers,
    /// A star's `first` and `column`.
    star: Option<(Vec<i32>, Vec<i32>)>,
}

impl CostTable {
    pub fn dense(Matrix { rows, columns, cost }: Matrix) -> Self {
        Self { rows, columns, cost, star: None }
    }

    /// From pairs in any order. Also returns the pair that each entry of the star is.
    pub fn sparse((rows, columns): (Nodes, Nodes), row: &[i32], column: &[i32], cost: &Numbers) -> (Self, Vec<usize>) {
        let mut order: Vec<usize> = (0..row.len()).collect();
        order.sort_by_key(|&pair| row[pair]);
        let start = |before: usize| Base::One.index(order.partition_point(|&pair| row[pair] as usize <= before));
        let star = ((0..=rows.count()).map(start).collect(), order.iter().map(|&pair| column[pair]).collect());
        (Self { rows, columns, cost: cost.select(order.iter().copied()), star: Some(star) }, order)
    }

    /// The view of `cost`, which is this table's own as `T`.
    pub fn view<'a, T: Number>(&'a self, cost: &'a [T]) -> Result<Costs<'a, T>> {
        let (rows, columns) = (self.rows.count(), self.columns.count());
        let view = match &self.star {
            Some((first, column)) => Costs::sparse(columns, first, column, cost, Base::One),
            None => Costs::dense(rows, columns, cost, columns, Layout::RowMajor, Base::One),
        };
        view.map_err(|error| self.blame(error))
    }

    pub fn blame(&self, error: Error) -> Failure {
        Failure::blame(error, &[("cost", &self.cost.places)])
    }

    /// The places in `cost` of a row's entries, with their columns. The row counts from 0.
    pub fn entries(&self, row: usize) -> Vec<(usize, i32)> {
        let width = self.columns.count();
        match &self.star {
            Some((first, column)) => {
                (first[row] as usize - 1..first[row + 1] as usize - 1).map(|at| (at, column[at])).collect()
            }
            None => (0..width).map(|column| (row * width + column, Base::One.index(column))).collect(),
        }
    }
}

/// The labels of the first few of `list`, for people.
pub fn some_of(nodes: &Nodes, list: &[i32]) -> String {
    let shown: Vec<String> = list.iter().take(PREVIEW_ROWS).map(|&node| Value::node(nodes, node).to_string()).collect();
    match list.len() - shown.len() {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}
