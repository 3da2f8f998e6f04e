//! The proof of a route: its arcs show that it exists, and potentials that none is shorter.

use crate::graph::Graph;
use crate::number::{Number, Scalar};
use crate::status::{Error, Fault, Report, Result};

/// Checks an answer in linear time, and fails with `Refuted` if it is wrong.
///
/// `path_arcs` must lead from `source` to `target` and add up to `distance`. With `potential`, from
/// [`Output`](super::Output) or the distances of a tree from `source`, the route must also be a
/// shortest one. A `distance` of `INF` claims that there is none, and needs `potential`.
///
/// A float sum may differ by one rounding for each arc of the path, and two more.
pub fn check<T: Number>(
    graph: &Graph<'_, T>,
    source: i32,
    target: i32,
    distance: T,
    path_arcs: &[i32],
    potential: Option<&[T]>,
) -> Result {
    graph.refuse_negative()?;
    let ends = [graph.node("source", source)?, graph.node("target", target)?];
    let tolerance = T::ROUNDING.widen() * T::Wide::from_i64(path_arcs.len() as i64 + 2);
    if distance != T::INF {
        let sum = walk(graph, ends, path_arcs)?;
        let agrees = (sum - distance.widen()).magnitude() <= sum * tolerance;
        if !agrees {
            return Err(Error::refuted("distance", Fault::WrongValue).found(distance));
        }
    } else if potential.is_none() {
        return Err(Error::invalid("potential", Fault::Null));
    }
    if let Some(potential) = potential {
        Error::check_size("potential", potential.len(), graph.nodes())?;
        check_feasible(graph, ends[0], distance, potential)?;
        let reached = potential[ends[1]];
        if reached < T::INF && (distance == T::INF || distance.widen() - reached.widen() > distance.widen() * tolerance)
        {
            return Err(Error::refuted("potential", Fault::WrongValue).at(target).found(reached));
        }
    }
    Ok(Report::counted(path_arcs.len()))
}

/// The length of the path.
fn walk<T: Number>(graph: &Graph<'_, T>, [source, target]: [usize; 2], path_arcs: &[i32]) -> Result<T::Wide> {
    let (mut node, mut sum) = (source, T::Wide::ZERO);
    for (place, &index) in path_arcs.iter().enumerate() {
        let arc = graph.base().position(index);
        let fault = if !graph.star(node).contains(&arc) || (place > 0 && !graph.is_transit(node)) {
            Fault::NotAPath
        } else if graph.length(arc) == T::INF {
            Fault::Forbidden
        } else {
            (node, sum) = (graph.head(arc), sum.saturating_plus(graph.length(arc).widen()));
            continue;
        };
        return Err(Error::refuted("path_arcs", fault).at(graph.base().index(place)).found(index));
    }
    if node != target {
        return Err(Error::refuted("path_arcs", Fault::NotAPath));
    }
    if sum < T::Wide::TOP { Ok(sum) } else { Err(Error::refuted("distance", Fault::WrongValue)) }
}

/// Checks that the potentials, capped at `distance`, are lower bounds on the distances from `source`.
fn check_feasible<T: Number>(graph: &Graph<'_, T>, source: usize, distance: T, potential: &[T]) -> Result<()> {
    let base = graph.base();
    if let Some(node) = potential.iter().position(|value| value.is_not_a_number() || *value < T::ZERO) {
        let fault = if potential[node] < T::ZERO { Fault::Negative } else { Fault::NotANumber };
        return Err(Error::refuted("potential", fault).at(base.index(node)).found(potential[node]));
    }
    if potential[source] != T::ZERO {
        return Err(Error::refuted("potential", Fault::NotEqual).at(base.index(source)).found(potential[source]));
    }
    for tail in
        (0..graph.nodes()).filter(|&tail| potential[tail] < T::INF && (tail == source || graph.is_transit(tail)))
    {
        for arc in graph.star(tail).filter(|&arc| graph.length(arc) < T::INF) {
            let capped = potential[graph.head(arc)].lesser(distance);
            if capped == T::INF || capped > potential[tail].extend(graph.length(arc)) {
                return Err(Error::refuted("length", Fault::Improvable).at(base.index(arc)).found(graph.length(arc)));
            }
        }
    }
    Ok(())
}
