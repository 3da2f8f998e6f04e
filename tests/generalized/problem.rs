//! Problems that own their arrays, and a solve that always checks the proof.

use netstar::generalized::{self, Network, Options, Output};
use netstar::{Base, Status};

use crate::common::{Rng, output, without_allocation, workspace};

pub const INF: f64 = f64::INFINITY;

#[derive(Clone, Debug, Default)]
pub struct Problem {
    pub supply: Vec<f64>,
    pub tail: Vec<i32>,
    pub head: Vec<i32>,
    pub lower: Vec<f64>,
    pub upper: Vec<f64>,
    pub cost: Vec<f64>,
    pub gain: Vec<f64>,
    pub draw: Vec<f64>,
    pub surplus: bool,
    pub base: Base,
}

#[derive(Debug)]
pub struct Answer {
    pub status: Status,
    pub pivots: u64,
    pub objective: f64,
    pub shortfall: f64,
    pub flow: Vec<f64>,
    pub potential: Vec<f64>,
    pub ray: Vec<f64>,
}

impl Problem {
    /// Arcs as tail, head, upper bound, cost and gain, in base 1.
    pub fn of(supply: &[f64], arcs: &[(i32, i32, f64, f64, f64)]) -> Self {
        let mut problem = Self { supply: supply.to_vec(), base: Base::One, ..Self::default() };
        arcs.iter()
            .for_each(|&(tail, head, upper, cost, gain)| problem.push([tail, head], [0.0, upper], cost, [1.0, gain]));
        problem
    }

    fn push(&mut self, [tail, head]: [i32; 2], [lower, upper]: [f64; 2], cost: f64, [draw, gain]: [f64; 2]) {
        self.tail.push(tail);
        self.head.push(head);
        self.lower.push(lower);
        self.upper.push(upper);
        self.cost.push(cost);
        self.draw.push(draw);
        self.gain.push(gain);
    }

    /// Feasible, by a flow that is mostly on its bounds, which makes it degenerate.
    pub fn random(rng: &mut Rng, nodes: usize, arcs: usize, multiplier: fn(&mut Rng) -> f64) -> Self {
        let base = rng.base();
        let mut problem = Self { supply: vec![0.0; nodes], base, surplus: rng.chance(0.2), ..Self::default() };
        let (unlimited, one_ended, drawn) = (rng.pick(&[0.0, 0.1, 0.6]), rng.pick(&[0.0, 0.1]), rng.chance(0.3));
        let cheapest = rng.pick(&[0, -2, -9]);
        for _ in 0..arcs {
            let ends = [(); 2].map(|()| if rng.chance(one_ended) { base.none() } else { base.index(rng.below(nodes)) });
            let lower = rng.pick(&[0.0, 0.0, 0.0, 1.0, -2.0]);
            let width = rng.between(0, 9) as f64;
            let multipliers = [if drawn { multiplier(rng) } else { 1.0 }, multiplier(rng)];
            let upper = if rng.chance(unlimited) { INF } else { lower + width };
            problem.push(ends, [lower, upper], rng.between(cheapest, 9) as f64, multipliers);
            let flow = lower + width * rng.pick(&[0.0, 0.0, 0.5, 1.0]);
            for (end, entry) in ends.into_iter().zip([multipliers[0], -multipliers[1]]) {
                problem.supply.get_mut(base.position(end)).into_iter().for_each(|supply| *supply += entry * flow);
            }
        }
        problem
    }

    pub fn try_network(&self) -> netstar::Result<Network<'_>> {
        let (lower, upper) = (Some(&self.lower[..]), Some(&self.upper[..]));
        let network =
            Network::new(&self.supply, &self.tail, &self.head, lower, upper, &self.cost, &self.gain, self.base)?;
        if self.surplus { network.with_surplus() } else { network }.with_draw(&self.draw)
    }

    /// Gives an answer to the checker for `status`.
    pub fn check(&self, status: Status, arrays: [&[f64]; 3], objective: f64) -> netstar::Result {
        let [mut flow, mut potential, mut ray] = arrays.map(<[f64]>::to_vec);
        let mut output = Output::new(&mut flow).with_potential(&mut potential).with_ray(&mut ray);
        output.objective = objective;
        let check = match status {
            Status::Infeasible => generalized::check_blocking,
            Status::Unbounded => generalized::check_ray,
            _ => generalized::check,
        };
        check(
            &self.try_network().unwrap(),
            &output,
            &mut vec![9; generalized::minimum_check_workspace(self.supply.len())],
        )
    }

    pub fn basis(&self) -> Vec<u8> {
        let mut basis = vec![7; generalized::minimum_basis_size(self.supply.len(), self.tail.len())];
        generalized::init_basis(&self.try_network().unwrap(), &mut basis).unwrap();
        basis
    }

    pub fn solve(&self) -> Answer {
        self.solve_from(None, 0)
    }

    pub fn solve_from(&self, basis: Option<&mut [u8]>, step_limit: u64) -> Answer {
        let (network, nodes, arcs) = (self.try_network().unwrap(), self.supply.len(), self.tail.len());
        let rng = &mut Rng(arcs as u64);
        let [mut flow, mut potential, mut ray] = [arcs, nodes, arcs].map(|count| output::<f64>(count, rng));
        let mut work = workspace(generalized::minimum_workspace(nodes, arcs), rng);
        let mut arrays = Output::new(&mut flow).with_potential(&mut potential).with_ray(&mut ray);
        let mut options = Options::default();
        options.control.step_limit = step_limit;
        let outcome = without_allocation(|| generalized::solve(&network, basis, &mut arrays, &options, &mut work));
        let (report, objective, shortfall) =
            (outcome.unwrap_or_else(|error| error.report()), arrays.objective, arrays.shortfall);
        if matches!(report.status, Status::Optimal | Status::Infeasible | Status::Unbounded) {
            assert_eq!(self.check(report.status, [&flow, &potential, &ray], objective).err(), None);
        } else {
            assert!(flow.iter().chain(&*potential).chain(&*ray).all(|&value| value == 0.0));
        }
        assert_eq!(objective == INF, report.status != Status::Optimal);
        let [flow, potential, ray] = [flow, potential, ray].map(|array| array.to_vec());
        Answer { status: report.status, pivots: report.steps, objective, shortfall, flow, potential, ray }
    }
}
