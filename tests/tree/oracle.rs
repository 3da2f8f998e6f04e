//! Rounds over an arc list in exact arithmetic, with nothing of the kernel in it.

/// `None` for a negative cycle; otherwise each node's distance, `None` if it is not reached.
pub fn distances(
    no_transit: &[u8],
    arcs: &[(usize, usize, i128)],
    sources: &[(usize, i128)],
) -> Option<Vec<Option<i128>>> {
    let mut distance = vec![None; no_transit.len()];
    let lower = |entry: &mut Option<i128>, value: i128| {
        entry.is_none_or(|old| value < old) && entry.replace(value) != Some(value)
    };
    for &(source, offset) in sources {
        lower(&mut distance[source], offset);
    }
    let is_source: Vec<bool> = distance.iter().map(Option::is_some).collect();
    for _ in 0..=no_transit.len() {
        let mut changed = false;
        for &(tail, head, length) in arcs {
            let allowed = (no_transit[tail] == 0 || is_source[tail]) && !(no_transit[head] != 0 && is_source[head]);
            if let Some(start) = distance[tail].filter(|_| allowed) {
                changed |= lower(&mut distance[head], start + length);
            }
        }
        if !changed {
            return Some(distance);
        }
    }
    None
}
