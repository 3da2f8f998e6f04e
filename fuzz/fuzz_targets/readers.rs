//! Any bytes as any kind of file: a reader refuses them, or returns arrays that fit together.
#![no_main]

use std::sync::LazyLock;

use clap::Parser;
use netstar_cli::nodes::Nodes;
use netstar_cli::numbers::Numbers;
use netstar_cli::read::{self, *};

#[derive(Parser)]
struct Options {
    #[command(flatten)]
    reading: ReadOptions,
    #[command(flatten)]
    network: NetworkOptions,
}

/// The low limits keep each run short.
static OPTIONS: LazyLock<[Options; 4]> = LazyLock::new(|| {
    ["", "", "--header yes --undirected --length 3", "--header no --decimal comma --separator tab"].map(|options| {
        Options::parse_from(format!("netstar --max-nodes 999 --max-bytes 9999 {options}").split_whitespace())
    })
});

fn check_indices(lists: &[(&[i32], usize)], columns: &[&Numbers]) {
    let entries = columns[0].count();
    for (list, count) in lists {
        assert!(list.len() == entries && list.iter().all(|index| (1..=*count as i32).contains(index)));
    }
    for column in columns {
        assert!(column.count() == entries && column.iter().all(|entry| !entry.to_f64().is_nan()));
        // Each entry has a line.
        column.places.select(0..entries);
    }
}

fn check_matrix(matrix: &Matrix) {
    assert_eq!(matrix.rows.count() * matrix.columns.count(), matrix.cost.count());
    check_indices(&[], &[&matrix.cost]);
}

fn check_flow(network: &FlowNetwork, columns: &[&Numbers]) {
    let nodes = network.supply.count();
    check_indices(&[(&network.tail, nodes), (&network.head, nodes)], &[&[&network.lower], columns].concat());
}

fn check_transportation(problem: &Transportation) {
    check_matrix(&problem.cost);
    assert_eq!(problem.supply.count(), problem.cost.rows.count());
    assert_eq!(problem.demand.count(), problem.cost.columns.count());
}

fn paths(input: &Input, options: &NetworkOptions) {
    if let Ok(Network { nodes, tail, head, length, no_transit, .. }) = read::network(input, options) {
        let count = nodes.count();
        check_indices(&[(&tail, count), (&head, count)], &[&length]);
        assert!(no_transit.is_none_or(|flags| flags.len() == count));
        assert!(tail.iter().all(|&node| nodes.find(&nodes.label(node)) == Some(node)));
    }
    let (nodes, is_node) = (Nodes::Counted(3), |node: &i32| (1..=3).contains(node));
    assert!(read::sources(input, &nodes).iter().flatten().all(is_node));
    assert!(read::pairs(input, &nodes).iter().flatten().all(|(from, to)| is_node(from) && is_node(to)));
    assert!(read::coordinates(input, &nodes).iter().flat_map(|at| at.x.iter().chain(&at.y)).all(|x| x.is_finite()));
}

fn assignment(input: &Input) {
    match read::assignment(input) {
        Ok(AssignmentProblem::Dense(matrix)) => check_matrix(&matrix),
        Ok(AssignmentProblem::Sparse(SparseAssignment { rows, columns, row, column, cost })) => {
            check_indices(&[(&row, rows.count()), (&column, columns.count())], &[&cost]);
        }
        Err(_) => {}
    }
    read::transportation(input, input, input).iter().for_each(check_transportation);
}

fn flows(input: &Input) {
    match read::flow(input) {
        Ok(FlowProblem::Linear(linear)) => check_flow(&linear.network, &[&linear.upper, &linear.cost]),
        Ok(FlowProblem::Generalized(GeneralizedFlow { linear, gain })) => check_flow(&linear.network, &[&gain]),
        Ok(FlowProblem::Piecewise(PiecewiseFlow { network, first, upto, cost })) => {
            check_flow(&network, &[]);
            check_indices(&[], &[&upto, &cost]);
            assert!(first.is_sorted_by(|a, b| a < b) && first[network.tail.len()] as usize == upto.count() + 1);
        }
        Ok(FlowProblem::Transportation(problem)) => check_transportation(&problem),
        Err(_) => {}
    }
    if let Ok(MultiflowProblem { nodes, tail, head, capacity, cost, commodities }) = read::multiflow(input) {
        check_indices(&[(&tail, nodes), (&head, nodes)], &[&capacity, &cost]);
        match commodities {
            Commodities::Demands(all) => {
                check_indices(&[(&all.origin, nodes), (&all.destination, nodes)], &[&all.demand])
            }
            Commodities::Supplies(all) => {
                for (keys, count, column) in
                    [(all.supply_at, nodes, all.supply), (all.own_at, tail.len(), all.own_cost)]
                {
                    let (commodity, index): (Vec<_>, Vec<_>) = keys.into_iter().unzip();
                    check_indices(&[(&commodity, all.count), (&index, count)], &[&column]);
                }
            }
        }
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let options = &OPTIONS[bytes.len() % OPTIONS.len()];
    if let Ok(input) = Input::from_bytes("file", bytes.to_vec(), &options.reading) {
        paths(&input, &options.network);
        assignment(&input);
        flows(&input);
    }
});
