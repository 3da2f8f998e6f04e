//! Tries every vertex of a tiny problem: each arc at a bound or free, the free ones by elimination.

use crate::problem::Problem;

/// The least cost when no arc carries more than `ceiling`, or `None` if there is no feasible flow.
pub fn least_cost(problem: &Problem, ceiling: f64) -> Option<f64> {
    let arcs = problem.tail.len();
    let entry = |node: usize, arc: usize| {
        let is = |end: i32| f64::from(u8::from(end == problem.base.index(node)));
        is(problem.tail[arc]) * problem.draw[arc] - is(problem.head[arc]) * problem.gain[arc]
    };
    let vertex = |code: usize| {
        let choice = |arc: usize| code / 3usize.pow(arc as u32) % 3;
        let mut flow: Vec<f64> =
            (0..arcs).map(|arc| [problem.lower[arc], problem.upper[arc].min(ceiling), 0.0][choice(arc)]).collect();
        let free: Vec<usize> = (0..arcs).filter(|&arc| choice(arc) == 2).collect();
        let row = |node: usize| {
            let need = problem.supply[node] - (0..arcs).map(|arc| entry(node, arc) * flow[arc]).sum::<f64>();
            free.iter().map(|&arc| entry(node, arc)).chain([need]).collect()
        };
        let values = eliminate((0..problem.supply.len()).map(row).collect(), free.len())?;
        free.iter().zip(values).for_each(|(&arc, value)| flow[arc] = value);
        let within = (0..arcs)
            .all(|arc| (problem.lower[arc] - 1e-7..=problem.upper[arc].min(ceiling) + 1e-7).contains(&flow[arc]));
        within.then(|| flow.iter().zip(&problem.cost).map(|(flow, cost)| flow * cost).sum())
    };
    (0..3usize.pow(arcs as u32)).filter_map(vertex).reduce(f64::min)
}

/// The one solution of the equations, if there is exactly one.
fn eliminate(mut rows: Vec<Vec<f64>>, unknowns: usize) -> Option<Vec<f64>> {
    for column in 0..unknowns {
        let best = (column..rows.len())
            .max_by(|&one, &other| rows[one][column].abs().total_cmp(&rows[other][column].abs()))?;
        rows.swap(column, best);
        let lead = Some(rows[column][column]).filter(|lead| lead.abs() > 1e-9)?;
        let pivot: Vec<f64> = rows[column].iter().map(|value| value / lead).collect();
        for row in &mut rows {
            let factor = row[column];
            row.iter_mut().zip(&pivot).for_each(|(value, pivot)| *value -= factor * pivot);
        }
        rows[column] = pivot;
    }
    let consistent = rows[unknowns..].iter().all(|row| row[unknowns].abs() < 1e-7);
    consistent.then(|| rows[..unknowns].iter().map(|row| row[unknowns]).collect())
}
