//! The problem as a plain linear program, solved on a dense tableau by Bland's rule. For small whole
//! numbers only.

use netstar::Status;

use crate::problem::{INF, Problem};

const ZERO: f64 = 1e-9;

/// The optimal cost, or `Infeasible` or `Unbounded`.
pub fn solve(problem: &Problem) -> Result<f64, Status> {
    let (nodes, arcs, base) = (problem.nodes, problem.arcs(), problem.base);
    let variables = problem.commodities * arcs;
    // Each row is its coefficients, the sign of its slack, and its right-hand side.
    let mut rows: Vec<(Vec<f64>, f64, f64)> = Vec::new();
    let row =
        |entry: &dyn Fn(usize, usize) -> f64| (0..variables).map(|place| entry(place / arcs, place % arcs)).collect();
    for commodity in 0..problem.commodities {
        for node in 0..nodes {
            let at = |ends: &[i32], place: usize| f64::from(base.position(ends[place]) == node);
            let supply = match &problem.supply {
                Some(supply) => supply[commodity * nodes + node],
                None => {
                    problem.demand[commodity] * (at(&problem.origin, commodity) - at(&problem.destination, commodity))
                }
            };
            let entry = |other, arc| f64::from(other == commodity) * (at(&problem.tail, arc) - at(&problem.head, arc));
            rows.push((row(&entry), 0.0, supply));
        }
    }
    for (bounds, sign) in [(&problem.lower, -1.0), (&problem.upper, 1.0)] {
        for (place, &bound) in
            bounds.iter().flatten().enumerate().filter(|&(_, &bound)| bound < INF && (bound > 0.0 || sign > 0.0))
        {
            rows.push((row(&|commodity, arc| f64::from(commodity * arcs + arc == place)), sign, bound));
        }
    }
    for (arc, &capacity) in problem.capacity.iter().flatten().enumerate().filter(|&(_, &capacity)| capacity < INF) {
        let weight = |commodity: usize| problem.weight.as_ref().map_or(1.0, |weight| weight[commodity]);
        rows.push((row(&|commodity, other| f64::from(other == arc) * weight(commodity)), 1.0, capacity));
    }

    let (real, width) = (variables + rows.len(), variables + 2 * rows.len());
    let mut tableau = Tableau { rows: Vec::new(), basic: (real..width).collect() };
    for (place, (mut row, slack, side)) in rows.into_iter().enumerate() {
        row.resize(width + 1, 0.0);
        (row[variables + place], row[width]) = (slack, side);
        row.iter_mut().for_each(|entry| *entry *= side.signum());
        row[real + place] = 1.0;
        tableau.rows.push(row);
    }
    if tableau.minimise(real, |column| f64::from(column >= real))? > 1e-7 {
        return Err(Status::Infeasible);
    }
    for row in 0..tableau.rows.len() {
        if let Some(column) =
            (0..real).find(|&column| tableau.basic[row] >= real && tableau.rows[row][column].abs() > ZERO)
        {
            tableau.pivot(row, column);
        }
    }
    let cost = |place: usize| problem.own_cost.as_ref().map_or(problem.cost[place % arcs], |cost| cost[place]);
    tableau.minimise(real, |column| if column < variables { cost(column) } else { 0.0 })
}

struct Tableau {
    rows: Vec<Vec<f64>>,
    basic: Vec<usize>,
}

impl Tableau {
    fn minimise(&mut self, columns: usize, cost: impl Fn(usize) -> f64) -> Result<f64, Status> {
        loop {
            let basic_cost: Vec<f64> = self.basic.iter().map(|&column| cost(column)).collect();
            let priced = |entry: &dyn Fn(&[f64]) -> f64| {
                self.rows.iter().zip(&basic_cost).map(|(row, cost)| cost * entry(row)).sum::<f64>()
            };
            let side = |row: &[f64]| row[row.len() - 1];
            let Some(column) = (0..columns).find(|&column| cost(column) - priced(&|row| row[column]) < -ZERO) else {
                return Ok(priced(&side));
            };
            let ratio =
                |row: usize| ((side(&self.rows[row]) / self.rows[row][column] / ZERO).round() as i64, self.basic[row]);
            let row = (0..self.rows.len()).filter(|&row| self.rows[row][column] > ZERO).min_by_key(|&row| ratio(row));
            self.pivot(row.ok_or(Status::Unbounded)?, column);
        }
    }

    fn pivot(&mut self, row: usize, column: usize) {
        let scaled: Vec<f64> = self.rows[row].iter().map(|entry| entry / self.rows[row][column]).collect();
        for other in self.rows.iter_mut().filter(|other| other[column] != 0.0) {
            let factor = other[column];
            other.iter_mut().zip(&scaled).for_each(|(entry, scaled)| *entry -= factor * scaled);
        }
        (self.rows[row], self.basic[row]) = (scaled, column);
    }
}
