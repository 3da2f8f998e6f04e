//! The keys, the summary, the table and the map of a tree.

use netstar::graph::Direction;
use netstar::{Number, Status};

use super::Request;
use super::solve::Arrays;
use crate::answer::{Answer, List, PREVIEW_ROWS, Table, Value};
use crate::failure::Result;
use crate::star::Star;
use crate::svg::{self, Map};

pub fn tree<T: Number>(
    answer: &mut Answer,
    request: &Request<'_>,
    star: &Star<'_, T>,
    arrays: Arrays<T>,
) -> Result<()> {
    let (network, nodes) = (request.network, &request.network.nodes);
    let Arrays { distance, pred_node, pred_arc, order, .. } = arrays;
    let (reached, sum) = Value::reached_and_sum(&distance);
    let title = title(request);
    answer.say(format_args!("{title}: {reached} of {} nodes reached; the distances sum to {sum:#}.", nodes.count()));
    if let Some((path, coordinates)) = &request.map {
        let arcs =
            (1..).zip(&pred_node).filter(|(_, before)| **before != 0).map(|(node, &before)| match request.direction {
                Direction::Forward => (before, node),
                _ => (node, before),
            });
        let to_f64 = |&distance: &T| if distance < T::INF { distance.to_f64() } else { f64::INFINITY };
        let (arcs, distance): (Vec<_>, Vec<_>) = (arcs.collect(), distance.iter().map(to_f64).collect());
        let marked = &[&request.sources[..], &request.targets].concat();
        svg::draw_map(
            path,
            &Map { title: &title, network, coordinates, arcs: &arcs, distance: Some(&distance), marked },
        )?;
    }

    let path_to = |node| path(request, &distance, &pred_node, node);
    let describe = |node: i32| match path_to(node) {
        path if path.is_empty() => format!("{} is not reached", nodes.label(node)),
        path => format!(
            "{} at {:#}, by {}",
            nodes.label(node),
            Value::number(distance[node as usize - 1]),
            nodes.trail(&path)
        ),
    };
    if let Some(node) = farthest(&distance).filter(|_| request.targets.is_empty()) {
        answer.say(format_args!("Farthest: {}", describe(node)));
    }
    request.targets.iter().take(PREVIEW_ROWS).for_each(|&node| answer.say(format_args!("Target: {}", describe(node))));
    let paths: List = request.targets.iter().map(|&node| List::nodes(nodes, path_to(node)).into()).collect();

    let (distance, predecessor) = (List::numbers(distance), List::nodes(nodes, pred_node));
    answer.set("reached", reached);
    answer.set("sum", sum);
    answer.set_nodes(nodes);
    answer.set("distance", distance.clone());
    answer.set("predecessor", predecessor.clone());
    let neighbour = if request.direction == Direction::Forward { "predecessor" } else { "next" };
    let mut columns = vec![("node", List::all_nodes(nodes)), ("distance", distance), (neighbour, predecessor)];
    if let Some(arcs) = pred_arc {
        let arcs = List::indices(arcs.into_iter().map(|arc| network.file_arc(star.network_arc(arc))).collect());
        answer.set("predecessor_arc", arcs.clone());
        columns.push(("arc", arcs));
    }
    if let Some(mut order) = order {
        order.truncate(answer.report.count);
        let mut rank = vec![0; nodes.count()];
        order.iter().zip(1..).for_each(|(&node, place)| rank[node as usize - 1] = place);
        answer.set("order", List::nodes(nodes, order));
        columns.push(("order", List::indices(rank)));
    }
    if !request.targets.is_empty() {
        answer.set("paths", paths);
    }
    tabulate(answer, Table::of_columns(columns));
    Ok(())
}

/// One row for each source's own tree.
pub fn trees(answer: &mut Answer, request: &Request<'_>, trees: Vec<(usize, Value)>) {
    let sources = List::nodes(&request.network.nodes, request.sources.clone());
    let reached: usize = trees.iter().map(|(reached, _)| reached).sum();
    let sum = trees.iter().fold(Value::Integer(0), |total, (_, sum)| match (total, sum) {
        (Value::Integer(total), Value::Integer(sum)) => Value::Integer(total + sum),
        (Value::Real(total), Value::Real(sum)) => Value::Real(total + sum),
        _ => sum.clone(),
    });
    answer.say(format_args!("{} trees: {reached} nodes reached in all; the distances sum to {sum:#}.", trees.len()));
    answer.set("reached", reached);
    answer.set("sum", sum);
    let (reached, sums) =
        trees.into_iter().map(|(reached, sum)| (Value::from(reached), sum)).unzip::<_, _, Vec<_>, Vec<_>>();
    let columns = [("source", sources), ("reached", List::from_iter(reached)), ("sum", List::from_iter(sums))];
    tabulate(answer, Table::of_columns(columns.clone()));
    let object = move |tree| Value::Object(columns.iter().map(|(key, column)| (*key, column.get(tree))).collect());
    answer.set("trees", List::new(request.sources.len(), object));
}

/// Why there is no tree, with the cycle if that is the reason.
pub fn failure<T: Number>(answer: &mut Answer, request: &Request<'_>, star: &Star<'_, T>, cycle: &[i32]) {
    if !matches!(answer.status(), Status::NegativeCycle | Status::NotAcyclic) {
        return;
    }
    let (network, nodes) = (request.network, &request.network.nodes);
    let mut arcs: Vec<_> = cycle[..answer.report.count].iter().map(|&arc| star.network_arc(arc)).collect();
    if request.direction == Direction::Backward {
        arcs.reverse();
    }
    let positions = arcs.iter().map(|&arc| arc as usize - 1);
    let ends = |ends: &[i32]| positions.clone().map(|arc| ends[arc]).collect::<Vec<_>>();
    let (tails, heads) = (ends(&network.tail), ends(&network.head));
    answer.say(format_args!("Cycle: {}", nodes.trail(&[&tails[..], &tails[..tails.len().min(1)]].concat())));
    let numbers = List::indices(arcs.iter().map(|&arc| network.file_arc(arc)).collect());
    answer.set("cycle", numbers.clone());
    let lengths = List::entries(&network.length.select(positions));
    let columns =
        [("arc", numbers), ("from", List::nodes(nodes, tails)), ("to", List::nodes(nodes, heads)), ("length", lengths)];
    tabulate(answer, Table::of_columns(columns));
}

fn tabulate(answer: &mut Answer, table: Table) {
    answer.show(&table, PREVIEW_ROWS);
    answer.table = Some(table);
}

fn title(request: &Request<'_>) -> String {
    let kind = if request.args.longest { "Longest" } else { "Shortest" };
    let way = if request.direction == Direction::Forward { "from" } else { "to" };
    let ends = match request.sources[..] {
        [] => "any node".to_string(),
        [source] => request.network.nodes.label(source),
        ref sources => format!("any of {} nodes", sources.len()),
    };
    format!("{kind} paths {way} {ends}")
}

/// The last of the nodes with the greatest finite distance.
fn farthest<T: Number>(distance: &[T]) -> Option<i32> {
    let reached = (1..).zip(distance).filter(|(_, distance)| **distance < T::INF);
    reached.reduce(|best, other| if other.1 >= best.1 { other } else { best }).map(|(node, _)| node)
}

/// The nodes between `node` and its source in the direction of travel; none if it is not reached.
fn path<T: Number>(request: &Request<'_>, distance: &[T], pred_node: &[i32], node: i32) -> Vec<i32> {
    let start = (distance[node as usize - 1] < T::INF).then_some(node);
    let before = |&node: &i32| Some(pred_node[node as usize - 1]).filter(|&before| before != 0);
    let mut path: Vec<_> = std::iter::successors(start, before).collect();
    if request.direction == Direction::Forward {
        path.reverse();
    }
    path
}
