//! What the readers return. Indices count from 1, and arcs are in the file's order.
//!
//! A reader checks the file's form: counts, indices and numbers. Whether the numbers make a valid
//! problem is for the solver to say, and `places` leads from its verdict back to the line.

use crate::nodes::Nodes;
use crate::numbers::Numbers;

/// Arcs with lengths.
#[derive(Clone, Debug)]
pub struct Network {
    /// The nodes' labels.
    pub nodes: Nodes,
    /// The node that each arc leaves.
    pub tail: Vec<i32>,
    /// The node that each arc enters.
    pub head: Vec<i32>,
    /// Infinite for a closed arc.
    pub length: Numbers,
    /// By node, 1 where paths may start or end but not pass through.
    pub no_transit: Option<Vec<u8>>,
    /// The arcs that the file lists. With `--undirected` their reverses follow, in the same order.
    pub file_arcs: usize,
}

impl Network {
    pub(super) fn new(nodes: Nodes, tail: Vec<i32>, head: Vec<i32>, length: Numbers) -> Self {
        Self { nodes, file_arcs: tail.len(), tail, head, length, no_transit: None }
    }

    pub(super) fn in_both_directions(self) -> Self {
        let (tail, head) = ([&self.tail[..], &self.head].concat(), [&self.head[..], &self.tail].concat());
        let length = self.length.select((0..self.file_arcs).chain(0..self.file_arcs));
        Self { tail, head, length, ..self }
    }

    /// The file's number for an arc, which a reversed copy shares with its original; 0 stays 0.
    pub fn file_arc(&self, arc: i32) -> i32 {
        if arc as usize > self.file_arcs { arc - self.file_arcs as i32 } else { arc }
    }
}

/// A finite position for every node, in node order.
#[derive(Clone, Debug, PartialEq)]
pub struct Coordinates {
    /// Eastward; in the road files, millionths of a degree.
    pub x: Vec<f64>,
    /// Northward.
    pub y: Vec<f64>,
}

/// A dense matrix of costs.
#[derive(Clone, Debug)]
pub struct Matrix {
    /// The rows' labels.
    pub rows: Nodes,
    /// The columns' labels.
    pub columns: Nodes,
    /// Row by row; infinite for a forbidden pair.
    pub cost: Numbers,
}

/// The allowed pairs of a `p asn` file.
#[derive(Clone, Debug)]
pub struct SparseAssignment {
    /// The file's numbers for the nodes that have an `n` line, ascending.
    pub rows: Nodes,
    /// The file's numbers for all other nodes, ascending.
    pub columns: Nodes,
    /// Each pair's row, from 1 to `rows.count()`.
    pub row: Vec<i32>,
    /// Each pair's column, from 1 to `columns.count()`.
    pub column: Vec<i32>,
    /// Each pair's cost.
    pub cost: Numbers,
}

/// What `assign` reads.
#[derive(Clone, Debug)]
pub enum AssignmentProblem {
    /// CSV or OR-Library.
    Dense(Matrix),
    /// `p asn`.
    Sparse(SparseAssignment),
}

/// What the three DIMACS-like flow formats share.
#[derive(Clone, Debug)]
pub struct FlowNetwork {
    /// One for each node; a demand is negative.
    pub supply: Numbers,
    /// The node that each arc leaves.
    pub tail: Vec<i32>,
    /// The node that each arc enters.
    pub head: Vec<i32>,
    /// The least flow on each arc.
    pub lower: Numbers,
}

/// `p min`.
#[derive(Clone, Debug)]
pub struct LinearFlow {
    /// Supplies, ends and lower bounds.
    pub network: FlowNetwork,
    /// Infinite for no limit, however the file says so.
    pub upper: Numbers,
    /// For each unit of flow.
    pub cost: Numbers,
}

/// `p pwl`.
#[derive(Clone, Debug)]
pub struct PiecewiseFlow {
    /// Supplies, ends and lower bounds.
    pub network: FlowNetwork,
    /// Each arc's first segment, from 1, and then one past the last segment.
    pub first: Vec<i32>,
    /// By segment, the flow at which it ends.
    pub upto: Numbers,
    /// By segment; an arc's first cost applies from zero flow.
    pub cost: Numbers,
}

/// `p gen`.
#[derive(Clone, Debug)]
pub struct GeneralizedFlow {
    /// Everything but the gains.
    pub linear: LinearFlow,
    /// What arrives at an arc's head for each unit that leaves its tail.
    pub gain: Numbers,
}

/// A dense transportation problem.
#[derive(Clone, Debug)]
pub struct Transportation {
    /// From each origin, a row, to each destination, a column.
    pub cost: Matrix,
    /// By row.
    pub supply: Numbers,
    /// By column, with the sign that the file gives it.
    pub demand: Numbers,
}

/// What `flow` reads.
#[derive(Clone, Debug)]
pub enum FlowProblem {
    /// `p min`.
    Linear(LinearFlow),
    /// `p pwl`.
    Piecewise(PiecewiseFlow),
    /// `p gen`.
    Generalized(GeneralizedFlow),
    /// A cost matrix with supplies and demands.
    Transportation(Transportation),
}

/// What `multiflow` reads.
#[derive(Clone, Debug)]
pub struct MultiflowProblem {
    /// The number of nodes.
    pub nodes: usize,
    /// The node that each arc leaves.
    pub tail: Vec<i32>,
    /// The node that each arc enters.
    pub head: Vec<i32>,
    /// Shared by all commodities; infinite for no limit.
    pub capacity: Numbers,
    /// For every commodity that has no cost of its own on the arc.
    pub cost: Numbers,
    /// What is to be sent.
    pub commodities: Commodities,
}

/// The two ways to give commodities.
#[derive(Clone, Debug)]
pub enum Commodities {
    /// One origin and one destination each.
    Demands(Demands),
    /// `p mcf`.
    Supplies(Supplies),
}

/// Commodities as origin-destination demands.
#[derive(Clone, Debug)]
pub struct Demands {
    /// Where each commodity starts.
    pub origin: Vec<i32>,
    /// Where each commodity ends.
    pub destination: Vec<i32>,
    /// How much of each is sent.
    pub demand: Numbers,
}

/// The `n` and `x` lines of a `p mcf` file, in the file's order. No key occurs twice.
#[derive(Clone, Debug)]
pub struct Supplies {
    /// The number of commodities.
    pub count: usize,
    /// The commodity and node of each `n` line.
    pub supply_at: Vec<(i32, i32)>,
    /// The supply of each `n` line. All other supplies are zero.
    pub supply: Numbers,
    /// The commodity and arc of each `x` line.
    pub own_at: Vec<(i32, i32)>,
    /// The commodity's own capacity on each `x` line. Elsewhere it has only the shared one.
    pub own_capacity: Numbers,
    /// The commodity's own cost on each `x` line.
    pub own_cost: Numbers,
}
