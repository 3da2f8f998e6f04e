//! A problem that owns its arrays, and a run of it that is checked in every way a run can be.

use netstar::multiflow::{self, Network, Options, Output, Supplies};
use netstar::{Base, Method, Result, Status};

use crate::common::{Rng, output, without_allocation, workspace};

pub const INF: f64 = f64::INFINITY;
pub const EXACT: [Method; 2] = [Method::Price, Method::Partition];
pub const METHODS: [Method; 4] = [Method::Auto, Method::Price, Method::Partition, Method::Resource];

/// It has demands if `supply` is `None`.
#[derive(Clone, Debug, Default)]
pub struct Problem {
    pub nodes: usize,
    pub commodities: usize,
    pub base: Base,
    pub tail: Vec<i32>,
    pub head: Vec<i32>,
    pub cost: Vec<f64>,
    pub capacity: Option<Vec<f64>>,
    pub origin: Vec<i32>,
    pub destination: Vec<i32>,
    pub demand: Vec<f64>,
    pub supply: Option<Vec<f64>>,
    pub own_cost: Option<Vec<f64>>,
    pub lower: Option<Vec<f64>>,
    pub upper: Option<Vec<f64>>,
    pub weight: Option<Vec<f64>>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Answer {
    pub outcome: Result,
    pub arc_flow: Vec<f64>,
    pub flow: Vec<f64>,
    pub price: Vec<f64>,
    pub potential: Vec<f64>,
    pub cycle: Vec<i32>,
    pub objective: f64,
    pub lower_bound: f64,
}

impl Answer {
    pub fn status(&self) -> Status {
        self.outcome.map_or_else(|error| error.status(), |report| report.status)
    }

    pub fn has_proof(&self) -> bool {
        matches!(self.status(), Status::Optimal | Status::Feasible | Status::Infeasible | Status::Unbounded)
    }
}

impl Problem {
    /// Arcs as tail, head, capacity and cost, and demands as origin, destination and amount, from node 1.
    pub fn of_demands(nodes: usize, arcs: &[(i32, i32, f64, f64)], demands: &[(i32, i32, f64)]) -> Self {
        Self {
            nodes,
            commodities: demands.len(),
            base: Base::One,
            tail: arcs.iter().map(|arc| arc.0).collect(),
            head: arcs.iter().map(|arc| arc.1).collect(),
            capacity: Some(arcs.iter().map(|arc| arc.2).collect()),
            cost: arcs.iter().map(|arc| arc.3).collect(),
            origin: demands.iter().map(|demand| demand.0).collect(),
            destination: demands.iter().map(|demand| demand.1).collect(),
            demand: demands.iter().map(|demand| demand.2).collect(),
            ..Self::default()
        }
    }

    /// The two-commodity example of Helgason and Kennington (1993), whose optimum is 91.
    pub fn two_commodities() -> Self {
        let arcs = [(1, 2, 6.0, 0.0), (1, 3, 3.0, 0.0), (2, 3, 6.0, 0.0), (2, 4, 5.0, 0.0), (3, 4, 3.0, 0.0)];
        let floats = |values: &[i32]| Some(values.iter().map(|&value| value.into()).collect());
        Self {
            commodities: 2,
            supply: floats(&[5, 0, 0, -5, 4, 2, -3, -3]),
            own_cost: floats(&[1, 3, 5, 7, 9, 2, 4, 6, 8, 0]),
            upper: floats(&[4, 2, 1, 3, 3, 2, 3, 2, 2, 3]),
            ..Self::of_demands(4, &arcs, &[])
        }
    }

    pub fn arcs(&self) -> usize {
        self.tail.len()
    }

    pub fn network(&self) -> Result<Network<'_>> {
        let network =
            Network::new(self.nodes, &self.tail, &self.head, &self.cost, self.capacity.as_deref(), self.base)?;
        let Some(supply) = &self.supply else {
            return network.with_demands(&self.origin, &self.destination, &self.demand, self.weight.as_deref());
        };
        let mut supplies = Supplies::new(supply);
        (supplies.cost, supplies.lower, supplies.upper) =
            (self.own_cost.as_deref(), self.lower.as_deref(), self.upper.as_deref());
        network.with_supplies(self.commodities, supplies, self.weight.as_deref())
    }

    /// One call, with dirty outputs and a dirty workspace of `size` bytes.
    pub fn run(&self, method: Method, options: &Options<'_>, size: usize, rng: &mut Rng) -> Answer {
        let (network, (nodes, arcs, commodities)) =
            (self.network().unwrap(), (self.nodes, self.arcs(), self.commodities));
        let [mut arc_flow, mut flow, mut price, mut potential] =
            [arcs, commodities * arcs, arcs, commodities * nodes].map(|count| output::<f64>(count, rng));
        let (mut cycle, mut work) = (output::<i32>(nodes, rng), workspace(size, rng));
        let mut all = Output::new(&mut arc_flow);
        (all.flow, all.price, all.potential) = (Some(&mut *flow), Some(&mut *price), Some(&mut *potential));
        all.cycle = Some(&mut cycle);
        let outcome = without_allocation(|| multiflow::solve_with(method, &network, &mut all, options, &mut work));
        let (objective, lower_bound) = (all.objective, all.lower_bound);
        let [arc_flow, flow, price, potential] = [arc_flow, flow, price, potential].map(|values| values.to_vec());
        Answer { outcome, arc_flow, flow, price, potential, cycle: cycle.to_vec(), objective, lower_bound }
    }

    /// Starts from the minimum workspace, gives more when asked, and checks whatever is claimed.
    pub fn solve(&self, method: Method, rng: &mut Rng) -> Answer {
        let mut size = multiflow::workspace(method, &self.network().unwrap()).unwrap().minimum;
        let answer = loop {
            let answer = self.run(method, &Options::default(), size, rng);
            let Some(needed) = answer.outcome.err().and_then(|error| error.needed()) else { break answer };
            assert!(size < needed && needed < 1 << 28, "{needed} after {size}");
            size = needed;
        };
        if answer.has_proof() {
            assert_eq!(self.check(&answer).err(), None, "{method} on {self:?} gave {answer:?}");
        }
        assert_eq!(answer.outcome.is_err(), (answer.objective, answer.lower_bound) == (INF, -INF));
        for (arc, &total) in answer.arc_flow.iter().enumerate() {
            let sum: f64 = answer.flow.iter().skip(arc).step_by(self.arcs()).sum();
            assert!((sum - total).abs() <= 1e-12 * sum, "{method}: arc {arc} carries {sum}, not {total}");
        }
        assert!(answer.lower_bound <= answer.objective);
        answer
    }

    /// Gives an answer to the checker for its status. An optimum must be its own bound.
    pub fn check(&self, answer: &Answer) -> Result {
        let (network, work) = (
            &self.network()?,
            &mut workspace(multiflow::minimum_check_workspace(self.nodes, self.arcs()), &mut Rng(1)),
        );
        let Answer { mut arc_flow, mut flow, mut price, mut potential, mut cycle, .. } = answer.clone();
        let output = Output::new(&mut arc_flow).with_flow(&mut flow).with_price(&mut price);
        let mut output = output.with_potential(&mut potential).with_cycle(&mut cycle);
        output.objective = answer.objective;
        output.lower_bound = if answer.status() == Status::Optimal { answer.objective } else { answer.lower_bound };
        without_allocation(|| match answer.outcome {
            Ok(_) => multiflow::check(network, &output, work),
            Err(error) if error.status() == Status::Unbounded => {
                multiflow::check_cycle(network, &output, error.element().unwrap(), error.report().count, work)
            }
            Err(_) => multiflow::check_blocking(network, &output, work),
        })
    }
}

#[track_caller]
pub fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance * expected.abs(), "{found} is not {expected}");
}
