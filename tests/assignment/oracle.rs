//! Slow, plain solvers in `i128` that share nothing with the kernel.

/// An arc from a row to a column, with its cost and capacity.
pub type Arc = (usize, usize, i128, i128);

/// The least total for each number of pairs, by trying every set of columns.
pub fn best_by_size(rows: usize, columns: usize, entries: &[(usize, usize, i128)]) -> Vec<i128> {
    let mut best = vec![None; 1 << columns];
    best[0] = Some(0);
    for row in 0..rows {
        let before = best.clone();
        for &(_, column, cost) in entries.iter().filter(|entry| entry.0 == row) {
            for set in (0..before.len()).filter(|set| set >> column & 1 == 0) {
                let with = set | 1 << column;
                best[with] = best[with].into_iter().chain(before[set].map(|total| total + cost)).min();
            }
        }
    }
    let of_size = |size| (0..best.len()).filter(|set| set.count_ones() == size).filter_map(|set| best[set]).min();
    (0..).map_while(of_size).collect()
}

/// The most that can be sent, and the least that this costs, by Bellman-Ford paths.
pub fn transport(supply: &[i128], demand: &[i128], arcs: &[Arc]) -> (i128, i128) {
    let (rows, source) = (supply.len(), supply.len() + demand.len());
    let inner = arcs.iter().map(|&(row, column, cost, room)| (row, rows + column, cost, room));
    let starts = supply.iter().enumerate().map(|(row, &room)| (source, row, 0, room));
    let ends = demand.iter().enumerate().map(|(column, &room)| (rows + column, source + 1, 0, room));
    let all = inner.chain(starts).chain(ends);
    let mut residual: Vec<Arc> = all.flat_map(|arc| [arc, (arc.1, arc.0, -arc.2, 0)]).collect();
    let (mut sent, mut total) = (0, 0);
    loop {
        let (mut distance, mut by) = (vec![i128::MAX; source + 2], vec![None; source + 2]);
        distance[source] = 0;
        for _ in 0..source + 2 {
            for (arc, &(tail, head, cost, room)) in residual.iter().enumerate() {
                if room > 0 && distance[tail] < i128::MAX && distance[tail] + cost < distance[head] {
                    (distance[head], by[head]) = (distance[tail] + cost, Some(arc));
                }
            }
        }
        let path: Vec<usize> = std::iter::successors(by[source + 1], |&arc| by[residual[arc].0]).collect();
        let Some(amount) = path.iter().map(|&arc| residual[arc].3).min() else { return (sent, total) };
        for arc in path {
            residual[arc].3 -= amount;
            residual[arc ^ 1].3 += amount;
        }
        (sent, total) = (sent + amount, total + amount * distance[source + 1]);
    }
}
