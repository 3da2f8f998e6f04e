//! `netstar generate grid` and `random`.

mod common;

use std::collections::HashSet;

use common::*;

fn text(arguments: &str) -> String {
    let run = netstar(&["generate"].into_iter().chain(arguments.split(' ')).collect::<Vec<_>>());
    assert_eq!(run.code, 0, "{run:?}");
    run.stdout
}

/// The arcs' ends, once the header, the lengths and the absence of repeats are checked.
fn pairs(text: &str, nodes: i64, longest: i64) -> HashSet<(i64, i64)> {
    let arc = |line: &str| line.split(' ').map(|field| field.parse().unwrap()).collect::<Vec<i64>>();
    let arcs: Vec<_> = text.lines().filter_map(|line| line.strip_prefix("a ")).map(arc).collect();
    let pairs: HashSet<_> = arcs.iter().map(|arc| (arc[0], arc[1])).collect();
    assert!(text.contains(&format!("\np sp {nodes} {}\n", arcs.len())) && pairs.len() == arcs.len());
    assert_eq!(arcs.iter().map(|arc| arc[2]).collect::<HashSet<_>>(), (1..=longest).collect());
    assert!(pairs.iter().all(|(tail, head)| tail != head && (1..=nodes).contains(tail) && (1..=nodes).contains(head)));
    pairs
}

#[test]
fn a_grid_joins_each_node_to_its_neighbours() {
    let pairs = pairs(&text("grid --rows 5 --columns 8 --max-length 3 --seed 7"), 40, 3);
    assert_eq!(pairs.len(), 4 * 40 - 2 * 5 - 2 * 8);
    let steps = |tail: i64, head: i64| (tail / 8 - head / 8).abs() + (tail % 8 - head % 8).abs();
    assert!(pairs.iter().all(|(tail, head)| steps(tail - 1, head - 1) == 1));
    assert!(text("grid --rows 1 --columns 1").ends_with("p sp 1 0\n"));
}

#[test]
fn a_random_network_has_distinct_arcs_at_any_density() {
    for arcs in [50, 190, 191, 380] {
        assert_eq!(pairs(&text(&format!("random --nodes 20 --arcs {arcs} --max-length 4")), 20, 4).len(), arcs);
    }
    assert!(text("random --nodes 1 --arcs 0").ends_with("p sp 1 0\n"));
}

#[test]
fn the_seed_alone_decides_the_file() {
    // SplitMix64 from seed 0 starts with 0xe220..., 0x6e78...: 0.883 and 0.431 of its range.
    assert!(text("grid --rows 1 --columns 2 --max-length 1000 --seed 0").ends_with("a 1 2 884\na 2 1 432\n"));
    let arcs = |seed| pairs(&text(&format!("random --nodes 30 --arcs 90 --max-length 2 --seed {seed}")), 30, 2);
    assert!(arcs(1) == arcs(1) && arcs(1) != arcs(2));
}

#[test]
fn impossible_sizes_are_refused() {
    refused(&["generate", "random", "--nodes", "3", "--arcs", "7"], &["only 6"]);
    refused(&["generate", "grid", "--rows", "2000000000", "--columns", "2000000000"], &["more than"]);
    refused(&["generate", "grid", "--rows", "0", "--columns", "2"], &["--rows"]);
    refused(&["generate", "grid", "--rows", "2", "--columns", "2", "--max-length", "0"], &["--max-length"]);
}
