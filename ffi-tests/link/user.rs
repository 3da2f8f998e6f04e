//! A user's program in Rust, with netstar as a git dependency.

use netstar::{Base, Graph, tree};

fn main() -> Result<(), netstar::Error> {
    let graph = Graph::new(&[0, 2, 3, 3], &[1, 2, 2], &[5, 9, 1], Base::Zero)?;
    let (mut distance, mut work) = ([0; 3], [0; tree::minimum_workspace(3)]);
    tree::solve(&graph, 0, &mut tree::Output::new(&mut distance), &tree::Options::default(), &mut work)?;
    assert_eq!(distance, [0, 5, 6]);
    Ok(())
}
