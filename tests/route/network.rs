//! Test networks with both stars, and a judge of routes on them that shares no code with the solver.

use std::collections::{HashSet, VecDeque};

use netstar::graph::Direction;
use netstar::route::{self, Options, Output, Query};
use netstar::{Base, Graph, Method, Number, Report, Status, tree};

use crate::common::{self, Guarded, Rng, Star, without_allocation};

pub const HEURISTICS: [Method; 3] = [Method::FirstLabel, Method::FirstMeet, Method::BestMeet];

/// The methods that take this number type and this order of arcs.
pub fn methods<T: Number>(sorted: bool) -> Vec<Method> {
    let takes = |method: &Method| match method {
        Method::Auto | Method::Dijkstra | Method::TwoDijkstra => true,
        Method::Dial | Method::TwoDial => !T::IS_FLOAT,
        _ => !T::IS_FLOAT && sorted,
    };
    route::METHODS.iter().copied().filter(takes).collect()
}

/// How lengths are drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lengths {
    Small,
    Uniform,
    Equal,
    MostlyZero,
    NineOrders,
    /// Sums of two or three overflow.
    Huge,
}

pub const LENGTHS: [Lengths; 6] =
    [Lengths::Small, Lengths::Uniform, Lengths::Equal, Lengths::MostlyZero, Lengths::NineOrders, Lengths::Huge];

impl Lengths {
    pub fn draw<T: Number>(self, rng: &mut Rng) -> T {
        let largest = if !T::IS_FLOAT {
            T::INF.to_f64()
        } else if size_of::<T>() == 4 {
            3e38
        } else {
            1e308
        };
        T::from_f64(match self {
            _ if rng.chance(0.03) => return T::INF,
            Self::Small => rng.below(4) as f64,
            Self::Uniform => rng.unit() * 1000.0,
            Self::Equal => 7.0,
            Self::MostlyZero if rng.chance(0.6) => 0.0,
            Self::MostlyZero => rng.unit() * 100.0,
            Self::NineOrders => 10f64.powf(rng.unit() * 9.0),
            Self::Huge => rng.unit() * 0.7 * largest,
        })
    }
}

#[derive(Clone, Debug)]
pub struct Network<T> {
    pub forward: Star<T>,
    pub backward: Star<T>,
}

/// All that a call returned.
#[derive(Debug, PartialEq)]
pub struct Answer<T> {
    pub report: Report,
    pub distance: T,
    pub lower_bound: T,
    pub nodes: Vec<i32>,
    pub arcs: Vec<i32>,
    pub potential: Option<Vec<T>>,
}

impl<T: Number> Answer<T> {
    /// Gives `solve` dirty, guarded outputs, and forbids it to allocate.
    pub fn of(nodes: usize, proof: bool, solve: impl FnOnce(&mut Output<'_, T>) -> netstar::Result) -> Self {
        let rng = &mut Rng(nodes as u64);
        let (mut path, mut arcs) = (common::output(nodes, rng), common::output(nodes - 1, rng));
        let mut potential = proof.then(|| common::output(nodes, rng));
        let mut output = Output::new().with_path_nodes(&mut path).with_path_arcs(&mut arcs);
        output.potential = potential.as_deref_mut();
        let report = without_allocation(|| solve(&mut output)).unwrap_or_else(|error| error.report());
        let (distance, lower_bound) = (output.distance, output.lower_bound);
        let (nodes, arcs) = (path[..report.count + 1].to_vec(), arcs[..report.count].to_vec());
        Self { report, distance, lower_bound, nodes, arcs, potential: potential.map(|values| values.to_vec()) }
    }
}

/// The two checked stars of a network.
pub struct Views<'a, T> {
    pub forward: Graph<'a, T>,
    pub backward: Graph<'a, T>,
}

impl<T: Number> Network<T> {
    pub fn new(nodes: usize, arcs: &[(usize, usize, T)], base: Base, sorted: bool) -> Self {
        let star = |direction| Star::build(nodes, arcs, base, direction, sorted);
        Self { forward: star(Direction::Forward), backward: star(Direction::Backward) }
    }

    /// In base 1, with sorted stars.
    pub fn parse(nodes: usize, text: &str) -> Self {
        Self::new(nodes, &common::parse_arcs(text), Base::One, true)
    }

    /// Arcs join any two nodes, or else near ones, which makes long routes. Some are loops or parallel.
    pub fn random(nodes: usize, degree: usize, lengths: Lengths, rng: &mut Rng) -> Self {
        let reach = rng.pick(&[nodes, 7, 41]);
        let mut arc = |_| {
            let tail = rng.below(nodes);
            (tail, (tail + rng.below(reach) + reach / 2 * (nodes - 1)) % nodes, lengths.draw(rng))
        };
        let arcs: Vec<_> = (0..nodes * degree).map(&mut arc).collect();
        let mut network = Self::new(nodes, &arcs, rng.base(), rng.chance(0.6));
        if rng.chance(0.4) {
            network.forward.no_transit = Some((0..nodes).map(|_| u8::from(rng.chance(0.15))).collect());
        }
        network
    }

    /// A square grid with a two-way street between neighbours.
    pub fn grid(side: usize, mut length: impl FnMut() -> T) -> Self {
        let nodes = side * side;
        let across = (0..nodes).filter(|node| node % side > 0).map(|node| (node - 1, node));
        let streets = across.chain((side..nodes).map(|node| (node - side, node)));
        let arcs: Vec<_> = streets.flat_map(|(a, b)| [(a, b, length()), (b, a, length())]).collect();
        Self::new(nodes, &arcs, Base::Zero, true)
    }

    pub fn views(&self) -> Views<'_, T> {
        Views { forward: self.forward.graph(), backward: self.backward.graph() }
    }

    /// By Bellman's method in a type that does not overflow; floats are scaled down to that end.
    pub fn exact_distances(&self, source: i32) -> Vec<Option<T::Wide>> {
        let (graph, arcs) = (self.forward.graph(), self.forward.arcs());
        let source = graph.base().position(source);
        let passes = |node: usize| node == source || graph.no_transit().is_none_or(|flags| flags[node] == 0);
        let mut distance = vec![None; graph.nodes()];
        distance[source] = Some(scaled(T::ZERO));
        let mut waiting = VecDeque::from([(source, distance[source])]);
        while let Some((tail, start)) = waiting.pop_front() {
            if start != distance[tail] || !passes(tail) {
                continue;
            }
            let star = arcs[arcs.partition_point(|arc| arc.0 < tail)..].iter().take_while(|arc| arc.0 == tail);
            for &(_, head, length) in star.filter(|arc| arc.2 < T::INF) {
                let offer = start.map(|start| start + scaled(length));
                if distance[head].is_none() || offer < distance[head] {
                    distance[head] = offer;
                    waiting.push_back((head, offer));
                }
            }
        }
        distance
    }
}

fn scaled<T: Number>(length: T) -> T::Wide {
    (if T::IS_FLOAT { length / T::from_i64(1 << 20) } else { length }).widen()
}

impl<T: Number> Views<'_, T> {
    /// A dirty, misaligned buffer of exactly the size that `method` asks for.
    pub fn buffer(&self, method: Method, rng: &mut Rng) -> Guarded<u8> {
        common::workspace(route::query_size(method, &self.forward).unwrap().minimum, rng)
    }

    pub fn query<'a>(&self, buffer: &'a mut [u8]) -> Query<'a, T> {
        without_allocation(|| Query::new(&self.forward, Some(&self.backward), buffer)).unwrap()
    }

    pub fn pair(&self, rng: &mut Rng) -> (i32, i32) {
        let mut node = || self.forward.base().index(rng.below(self.forward.nodes()));
        (node(), node())
    }

    pub fn solve(
        &self,
        method: Method,
        ends: (i32, i32),
        proof: bool,
        options: &Options<'_>,
        query: &mut Query<'_, T>,
    ) -> Answer<T> {
        Answer::of(self.forward.nodes(), proof, |output| {
            route::solve_with(method, &self.forward, Some(&self.backward), ends.0, ends.1, output, options, query)
        })
    }

    /// One route, with its proof, in a query of its own.
    pub fn once(&self, method: Method, ends: (i32, i32)) -> Answer<T> {
        let mut buffer = self.buffer(method, &mut Rng(ends.0 as u64));
        self.solve(method, ends, true, &Options::default(), &mut self.query(&mut buffer))
    }

    /// The tree solver's distances, unless one overflows.
    pub fn tree(graph: &Graph<'_, T>, root: i32) -> Option<Vec<T>> {
        let (mut distance, mut work) = (vec![T::ZERO; graph.nodes()], vec![0; tree::minimum_workspace(graph.nodes())]);
        let outcome =
            tree::solve(graph, root, &mut tree::Output::new(&mut distance), &tree::Options::default(), &mut work);
        outcome.ok().map(|_| distance)
    }

    /// Walks the route, and checks that it visits no node twice and has the length claimed.
    pub fn walk(&self, (source, target): (i32, i32), answer: &Answer<T>) {
        let (graph, position) = (&self.forward, |index| self.forward.base().position(index));
        assert_eq!((answer.nodes[0], answer.nodes[answer.arcs.len()]), (source, target));
        let mut sum = T::ZERO;
        for (place, &arc) in answer.arcs.iter().enumerate() {
            let tail = position(answer.nodes[place]);
            assert!((graph.first()[tail]..graph.first()[tail + 1]).contains(&arc));
            assert_eq!(graph.heads()[position(arc)], answer.nodes[place + 1]);
            assert!(place == 0 || graph.no_transit().is_none_or(|flags| flags[tail] == 0));
            sum += graph.lengths()[position(arc)];
        }
        assert_eq!(sum, answer.distance);
        let distinct: HashSet<_> = answer.nodes.iter().collect();
        assert_eq!(distinct.len(), answer.nodes.len(), "{:?} repeats a node", answer.nodes);
    }

    /// Compares an answer with an entry of [`Network::exact_distances`].
    pub fn judge(&self, ends: (i32, i32), answer: &Answer<T>, exact: Option<T::Wide>) {
        let unscale = |wide: T::Wide| {
            T::narrow(wide).and_then(|value| value.checked_times(T::from_i64(if T::IS_FLOAT { 1 << 20 } else { 1 })))
        };
        let heuristic = HEURISTICS.contains(&answer.report.method);
        let status = match exact.map(unscale) {
            None => Status::NoPath,
            Some(None) => Status::Overflow,
            Some(Some(_)) if heuristic => Status::Heuristic,
            Some(Some(_)) => Status::Optimal,
        };
        assert_eq!(answer.report.status, status, "{ends:?} {answer:?}");
        if let Some(least) = exact.and_then(unscale) {
            self.walk(ends, answer);
            let slack = least * (T::ROUNDING * T::from_i64(answer.arcs.len() as i64 + 8));
            assert!(answer.lower_bound - slack <= least && least - slack <= answer.distance, "{least} {answer:?}");
            assert!(heuristic || answer.lower_bound == answer.distance);
        } else {
            assert_eq!((answer.distance, answer.lower_bound), (T::INF, T::ZERO));
        }
        if let Some(potential) = answer.potential.as_deref().filter(|_| status != Status::Overflow) {
            let verdict = route::check(&self.forward, ends.0, ends.1, answer.distance, &answer.arcs, Some(potential));
            let shortest = !heuristic || Some(answer.distance) == exact.and_then(unscale) || exact.is_none();
            assert_eq!(verdict.is_ok(), shortest, "{verdict:?} {answer:?}");
        }
    }
}
