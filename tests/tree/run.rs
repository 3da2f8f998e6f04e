//! Calls a solver the hard way: dirty, misaligned, guarded buffers, and no allocation allowed.

use netstar::tree::{self, Options, Output, Tree};
use netstar::{Graph, Method, Number, Result};

use crate::common::{Rng, output, without_allocation, workspace};

#[derive(Clone, Debug, PartialEq)]
pub struct Answer<T> {
    pub outcome: Result,
    pub distance: Vec<T>,
    pub pred_node: Vec<i32>,
    pub pred_arc: Vec<i32>,
    /// The order, or the cycle.
    pub list: Vec<i32>,
}

impl<T: Number> Answer<T> {
    pub fn tree(&self) -> Tree<'_, T> {
        Tree::new(&self.distance, Some(&self.pred_node), Some(&self.pred_arc))
    }

    pub fn check(&self, graph: &Graph<'_, T>, root: i32, options: &Options<'_, T>) -> Result {
        tree::check(
            graph,
            root,
            self.tree(),
            options,
            &mut vec![0x5a; tree::minimum_check_workspace::<T>(graph.nodes())],
        )
    }
}

pub fn call<T: Number>(
    nodes: usize,
    size: usize,
    ordered: bool,
    rng: &mut Rng,
    solve: impl FnOnce(&mut Output<'_, T>, &mut [u8]) -> Result,
) -> Answer<T> {
    let mut distance = output::<T>(nodes, rng);
    let [mut pred_node, mut pred_arc, mut order, mut cycle] = [(); 4].map(|()| output::<i32>(nodes, rng));
    let mut work = workspace(size, rng);
    let mut arrays = Output::new(&mut distance).with_pred_node(&mut pred_node).with_pred_arc(&mut pred_arc);
    (arrays.order, arrays.cycle) = (ordered.then_some(&mut order[..]), Some(&mut cycle[..]));
    let outcome = without_allocation(|| solve(&mut arrays, &mut work));
    let list = match outcome {
        Ok(report) => order[..if ordered { report.count } else { 0 }].to_vec(),
        Err(error) => cycle[..error.report().count].to_vec(),
    };
    Answer { outcome, distance: distance.to_vec(), pred_node: pred_node.to_vec(), pred_arc: pred_arc.to_vec(), list }
}

/// With exactly the minimum workspace and the order, or the preferred one and no order.
pub fn solve<T: Number>(
    method: Method,
    graph: &Graph<'_, T>,
    root: i32,
    options: &Options<'_, T>,
    minimum: bool,
) -> Answer<T> {
    let sizes = tree::workspace(method, graph).unwrap();
    let size = if minimum { sizes.minimum } else { sizes.preferred };
    call(graph.nodes(), size, minimum, &mut Rng(size as u64), |output, work| {
        tree::solve_with(method, graph, root, output, options, work)
    })
}

/// The methods that apply to a graph with sorted stars.
pub fn methods<T: Number>(negative: bool) -> Vec<Method> {
    let needs_integers = [Method::Dial, Method::Dantzig, Method::DantzigRadix, Method::Buckets];
    let all = &tree::METHODS[..if negative { 8 } else { 15 }];
    all.iter().copied().filter(|method| !(T::IS_FLOAT && needs_integers.contains(method))).collect()
}
