//! A problem that owns its data, and a solve that checks all that can be checked without an oracle.

use netstar::flow::{self, Amount, Network, Options, Output};
use netstar::{Base, Error, Method, Number, Status};

use crate::common::{self, Guarded, Rng, without_allocation};

#[derive(Clone, Debug)]
pub struct Arc<T> {
    pub tail: usize,
    pub head: usize,
    pub lower: T,
    /// Where each segment ends, and its cost.
    pub segments: Vec<(T, T)>,
}

#[derive(Clone, Debug)]
pub struct Problem<T> {
    pub supply: Vec<T>,
    pub arcs: Vec<Arc<T>>,
    pub piecewise: bool,
    pub surplus: bool,
    pub base: Base,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Answer<T: Amount> {
    pub status: Status,
    pub error: Option<Error>,
    pub steps: u64,
    pub flow: Vec<T>,
    pub potential: Vec<T::Total>,
    pub proof: Vec<i32>,
    pub objective: T::Total,
    pub shortfall: T::Total,
}

pub fn number<T: Amount>(text: &str) -> T {
    text.parse().map_or_else(|_| T::from_f64(text.parse().unwrap()), T::from_i64)
}

impl<T: Amount> Problem<T> {
    /// From supplies "3 0 -3" and arcs "1>2(capacity,cost)", or "1>2(lower,end,cost,end,cost..)".
    pub fn parse(supply: &str, arcs: &str) -> Self {
        let arc = |word: &str| {
            let fields: Vec<&str> = word.trim_end_matches(')').split(['>', '(', ',']).collect();
            let node = |field: &str| field.parse::<usize>().unwrap() - 1;
            let (lower, pairs) = fields[2..].split_at(fields.len() % 2);
            let segments = pairs.chunks(2).map(|pair| (number(pair[0]), number(pair[1]))).collect();
            Arc { tail: node(fields[0]), head: node(fields[1]), lower: number(lower.first().unwrap_or(&"0")), segments }
        };
        let arcs: Vec<Arc<T>> = arcs.split_whitespace().map(arc).collect();
        let piecewise = arcs.iter().any(|arc| arc.segments.len() != 1);
        Self {
            supply: supply.split_whitespace().map(number).collect(),
            arcs,
            piecewise,
            surplus: false,
            base: Base::One,
        }
    }

    /// The same problem with its amounts and its costs converted.
    pub fn map<U: Amount>(&self, amount: impl Fn(T) -> U, cost: impl Fn(T) -> U) -> Problem<U> {
        let bound = |value: T| if value == T::INF { U::INF } else { amount(value) };
        let arc = |arc: &Arc<T>| Arc {
            tail: arc.tail,
            head: arc.head,
            lower: amount(arc.lower),
            segments: arc.segments.iter().map(|segment| (bound(segment.0), cost(segment.1))).collect(),
        };
        let (supply, arcs) =
            (self.supply.iter().map(|&value| amount(value)).collect(), self.arcs.iter().map(arc).collect());
        Problem { supply, arcs, piecewise: self.piecewise, surplus: self.surplus, base: self.base }
    }

    /// One linear arc for each segment.
    pub fn expanded(&self) -> Self {
        let mut arcs = Vec::new();
        for arc in &self.arcs {
            let (mut lower, mut start) = (arc.lower, T::ZERO);
            for &(end, cost) in &arc.segments {
                let width = if end == T::INF { end } else { end - start };
                arcs.push(Arc { lower, segments: vec![(width, cost)], ..*arc });
                (lower, start) = (T::ZERO, end);
            }
        }
        Self { arcs, piecewise: false, ..self.clone() }
    }

    pub fn with_view<R>(&self, body: impl FnOnce(netstar::Result<Network<'_, T>>) -> R) -> R {
        let (base, arcs) = (self.base, || self.arcs.iter());
        let (tail, head): (Vec<i32>, Vec<i32>) = arcs().map(|arc| (base.index(arc.tail), base.index(arc.head))).unzip();
        let (upper, cost): (Vec<T>, Vec<T>) = arcs().flat_map(|arc| arc.segments.iter().copied()).unzip();
        let lower: Vec<T> = arcs().map(|arc| arc.lower).collect();
        let lower = lower.iter().any(|&bound| bound != T::ZERO).then_some(&lower[..]);
        let mut first = vec![base.index(0)];
        arcs().for_each(|arc| first.push(first[first.len() - 1] + arc.segments.len() as i32));
        let network = if self.piecewise {
            Network::piecewise(&self.supply, &tail, &head, lower, &first, &upper, &cost, base)
        } else {
            let upper = upper.iter().any(|&bound| bound != T::INF).then_some(&upper[..]);
            Network::new(&self.supply, &tail, &head, lower, upper, &cost, base)
        };
        body(network.map(|network| if self.surplus { network.with_surplus() } else { network }))
    }

    pub fn refusal(&self) -> String {
        self.with_view(|network| network.unwrap_err().to_string())
    }

    pub fn workspace(&self) -> usize {
        let size = self.with_view(|network| flow::workspace(Method::Auto, &network.unwrap())).unwrap().minimum;
        assert!(size <= flow::minimum_workspace::<T>(self.supply.len(), self.arcs.len(), self.piecewise));
        assert!(size >= flow::minimum_check_workspace::<T>(self.supply.len()));
        size
    }

    pub fn basis(&self, rng: &mut Rng) -> Guarded<u8> {
        let mut basis =
            common::workspace(flow::minimum_basis_size::<T>(self.supply.len(), self.arcs.len(), self.piecewise), rng);
        self.with_view(|network| flow::init_basis(&network.unwrap(), &mut basis)).unwrap();
        basis
    }

    /// Gives an answer to the checker for `status`.
    pub fn check(
        &self,
        status: Status,
        (flow, potential, proof): (&[T], &[T::Total], &[i32]),
        objective: T::Total,
    ) -> netstar::Result {
        let mut work = common::workspace(flow::minimum_check_workspace::<T>(self.supply.len()), &mut Rng(1));
        let (mut flow, mut potential, mut list) = (flow.to_vec(), potential.to_vec(), proof.to_vec());
        let mut output = Output::new(&mut flow).with_potential(&mut potential);
        output.objective = objective;
        self.with_view(|network| {
            let network = &network.unwrap();
            without_allocation(|| match status {
                Status::Infeasible => {
                    flow::check_blocking(network, &output.with_blocking_nodes(&mut list), proof.len(), &mut work)
                }
                Status::Unbounded => flow::check_cycle(network, &output.with_cycle(&mut list), proof.len(), &mut work),
                _ => flow::check(network, &output, &mut work),
            })
        })
    }

    pub fn solve(&self) -> Answer<T> {
        self.solve_from(None, &Options::default())
    }

    /// Solves in dirty buffers of the least size, and verifies the certificate.
    pub fn solve_from(&self, basis: Option<&mut [u8]>, options: &Options<'_>) -> Answer<T> {
        let answer = self.solve_unchecked(basis, options);
        let Answer { flow, potential, proof, objective, .. } = &answer;
        match answer.status {
            Status::Optimal | Status::Infeasible | Status::Unbounded => {
                if let Err(error) = self.check(answer.status, (flow, potential, proof), *objective) {
                    panic!("{error}\n{self:?}\n{answer:?}");
                }
            }
            Status::InvalidArgument => {}
            _ => {
                assert!(flow.iter().all(|&value| value == T::ZERO) && proof.is_empty(), "{answer:?}");
                assert!(potential.iter().all(|&value| value == Default::default()), "{answer:?}");
            }
        }
        assert_eq!(*objective == T::Total::INF, answer.status != Status::Optimal, "{answer:?}");
        answer
    }

    pub fn solve_unchecked(&self, basis: Option<&mut [u8]>, options: &Options<'_>) -> Answer<T> {
        let (nodes, arcs) = (self.supply.len(), self.arcs.len());
        let rng = &mut Rng((nodes * 1000 + arcs) as u64);
        let mut work = common::workspace(self.workspace(), rng);
        let (mut flows, mut potential) = (common::output(arcs, rng), common::output(nodes, rng));
        let [mut blocking, mut cycle] = [(); 2].map(|()| common::output(nodes, rng));
        let mut output = Output::new(&mut flows).with_potential(&mut potential);
        (output.blocking_nodes, output.cycle) = (Some(&mut blocking[..]), Some(&mut cycle[..]));
        let outcome = self.with_view(|network| {
            without_allocation(|| flow::solve(&network.unwrap(), basis, &mut output, options, &mut work))
        });
        let (report, objective, shortfall) =
            (outcome.unwrap_or_else(|error| error.report()), output.objective, output.shortfall);
        let (list, other) = if report.status == Status::Unbounded { (cycle, blocking) } else { (blocking, cycle) };
        let (proof, rest) = list.split_at(report.count);
        let is_blank = rest.iter().chain(&*other).all(|&entry| entry == self.base.none());
        assert!(report.status == Status::InvalidArgument || is_blank);
        let (flow, potential, proof) = (flows.to_vec(), potential.to_vec(), proof.to_vec());
        Answer {
            status: report.status,
            error: outcome.err(),
            steps: report.steps,
            flow,
            potential,
            proof,
            objective,
            shortfall,
        }
    }
}

/// A random problem whose numbers come from `amount` and `cost`. Most are feasible.
pub fn generate(
    rng: &mut Rng,
    most_nodes: usize,
    piecewise: bool,
    amount: impl Fn(&mut Rng) -> i64,
    cost: impl Fn(&mut Rng) -> i64,
    limit: i64,
) -> Problem<i64> {
    let nodes = 1 + rng.below(most_nodes);
    let (unlimited, bounded, negative) =
        (rng.pick(&[0.0, 0.2, 0.9]), rng.pick(&[0.0, 0.3]), rng.pick(&[0.0, 0.1, 0.5]));
    let mut problem =
        Problem { supply: vec![0; nodes], arcs: Vec::new(), piecewise, surplus: rng.chance(0.25), base: rng.base() };
    let send = |supply: &mut [i64], from: usize, to: usize, amount: i64| {
        let within = |value: Option<i64>| value.filter(|value| (-limit - 1..limit).contains(value));
        if let (Some(more), Some(less)) =
            (within(supply[from].checked_add(amount)), within(supply[to].checked_sub(amount)))
            && from != to
        {
            (supply[from], supply[to]) = (more, less);
        }
    };
    for _ in 0..rng.below(4 * nodes + 2) {
        let (tail, head, count) = (rng.below(nodes), rng.below(nodes), if piecewise { 1 + rng.below(5) } else { 1 });
        let signed = |rng: &mut Rng, value: i64, share: f64| if rng.chance(share) { -1 - value } else { value };
        let mut points = vec![0; count + 1];
        for point in &mut points[usize::from(!rng.chance(bounded))..] {
            let value = amount(rng);
            *point = signed(rng, value, bounded);
        }
        let mut costs: Vec<i64> = (0..count).map(|_| cost(rng)).collect();
        costs.iter_mut().for_each(|value| *value = signed(rng, *value, negative));
        points.sort_unstable();
        costs.sort_unstable();
        let flow = if rng.chance(0.5) { rng.pick(&points) } else { rng.between(points[0], points[count]) };
        send(&mut problem.supply, tail, head, flow);
        if rng.chance(unlimited) {
            points[count] = i64::MAX;
        }
        problem.arcs.push(Arc {
            tail,
            head,
            lower: points[0],
            segments: points[1..].iter().copied().zip(costs).collect(),
        });
    }
    while rng.chance(0.3) {
        let (from, to, amount) = (rng.below(nodes), rng.below(nodes), amount(rng));
        send(&mut problem.supply, from, to, amount);
    }
    while problem.surplus && rng.chance(0.7) {
        let node = rng.below(nodes);
        problem.supply[node] = problem.supply[node].saturating_add(amount(rng)).min(limit - 1);
    }
    problem
}

/// A problem of small numbers, with many ties.
pub fn small(rng: &mut Rng, most_nodes: usize, piecewise: bool) -> Problem<i64> {
    let (amounts, costs) = (rng.pick(&[1, 3, 20]), rng.pick(&[0, 1, 4, 100]));
    generate(rng, most_nodes, piecewise, |rng| rng.between(0, amounts), |rng| rng.between(0, costs), 1 << 30)
}
