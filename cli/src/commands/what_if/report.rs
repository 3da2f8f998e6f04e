//! An arc's critical values in sentences, tables and a chart.

use std::path::Path;

use netstar::Number;

use super::super::ranges::start::{Chosen, Start};
use super::super::ranges::{first_of, lower_limit};
use super::Routes;
use crate::answer::{Answer, List, PREVIEW_ROWS, Table, Value};
use crate::failure::Result;
use crate::svg::{Chart, Curve, draw_chart};

/// The nodes named in one row of the table of critical values.
const NAMES_IN_A_ROW: usize = 6;

pub(super) struct Findings<'a, T> {
    pub start: &'a Start<'a, T>,
    pub chosen: Chosen,
    /// The nodes that change route, by descending critical value.
    pub node: Vec<i32>,
    pub value: Vec<T>,
    pub lowest: T,
    pub stops_at_zero: bool,
    /// A tree in which all those nodes use the arc, and the one without it.
    pub with: Routes<T>,
    pub without: Routes<T>,
}

fn plain<T: Number>(value: T) -> String {
    format!("{:#}", Value::number(value))
}

impl<T: Number> Findings<'_, T> {
    /// `INF` for an arc that is closed or not built.
    fn length(&self) -> T {
        self.chosen.arc.map_or(T::INF, |arc| self.start.star.length[arc as usize - 1])
    }

    fn name(&self) -> String {
        format!("{} -> {}", self.start.label(self.chosen.tail), self.start.label(self.chosen.head))
    }

    /// The length of a listed node's route by the arc, not counting the arc.
    fn rest(&self, node: i32) -> Value {
        let (distance, length) = (self.with.distance[node as usize - 1], self.with.length);
        if T::IS_FLOAT {
            Value::number(distance - length)
        } else {
            Value::Integer(distance.to_i128() - length.to_i128())
        }
    }

    /// The places in the list of the nodes that share each value.
    fn groups(&self) -> Vec<std::ops::Range<usize>> {
        let mut end = 0;
        let group = |run: &[T]| {
            end += run.len();
            end - run.len()..end
        };
        self.value.chunk_by(T::eq).map(group).collect()
    }

    pub fn describe(self, answer: &mut Answer, asked: Option<Routes<T>>, with_tables: bool) {
        let nodes = &self.start.star.network.nodes;
        let (node, value) = (List::nodes(nodes, self.node.clone()), List::numbers(self.value.clone()));
        let pairs = (node.clone(), value.clone());
        let cut_off = self.value.partition_point(|&value| value == T::INF);
        answer.set("arc", Value::index(self.chosen.arc.map_or(0, |arc| self.start.star.network_arc(arc))));
        answer.set("length", Value::number(self.length()));
        answer.set("lowest", lower_limit(self.lowest));
        answer.set("changing", self.node.len());
        answer.set("cut_off", cut_off);
        let pair = move |row| Value::Object(vec![("node", pairs.0.get(row)), ("value", pairs.1.get(row))]);
        answer.set("critical", List::new(self.node.len(), pair));
        self.summarize(answer, cut_off);

        let of_listed =
            |routes: &Routes<T>| self.node.iter().map(|&node| routes.pred_node[node as usize - 1]).collect();
        let columns = [
            node,
            value,
            self.node.iter().map(|&node| self.rest(node)).collect(),
            List::nodes(nodes, of_listed(&self.with)),
            List::numbers(self.node.iter().map(|&node| self.without.distance[node as usize - 1]).collect()),
            List::nodes(nodes, of_listed(&self.without)),
        ];
        if with_tables && !self.node.is_empty() {
            self.show_values(answer);
            let (mut for_people, rest) = (columns.clone(), columns[2].clone());
            for_people[2] = List::new(rest.count(), move |row| {
                format!("length + {:#}", rest.get(row)).replace("+ -", "- ").as_str().into()
            });
            let names =
                ["node", "uses the arc below", "distance with it", "arriving from", "without it", "arriving from"];
            answer.say("The two routes of each node:");
            answer.show(&Table::of_columns(names.into_iter().zip(for_people)), PREVIEW_ROWS);
        }
        let names =
            ["node", "critical", "distance_less_arc", "predecessor_with", "distance_without", "predecessor_without"];
        answer.table = Some(Table::of_columns(names.into_iter().zip(columns)));

        if let Some(Routes { length, distance, pred_node }) = asked {
            let columns = [("distance", List::numbers(distance)), ("predecessor", List::nodes(nodes, pred_node))];
            columns.iter().for_each(|(key, column)| answer.set(key, column.clone()));
            let table = Table::of_columns([("node", List::all_nodes(nodes))].into_iter().chain(columns));
            if with_tables {
                answer.say(format_args!("The tree at length {}:", plain(length)));
                answer.show(&table, PREVIEW_ROWS);
            }
            answer.table = Some(table);
        }
    }

    fn summarize(&self, answer: &mut Answer, cut_off: usize) {
        let (length, name, root) = (self.length(), self.name(), self.start.label(self.start.root));
        answer.say(match self.chosen.arc {
            None => format!("A new arc {name}, for the routes from {root}."),
            Some(arc) => {
                let state = if length == T::INF { "is closed".into() } else { format!("has length {}", plain(length)) };
                let place = if self.start.is_tree_arc(arc) { "in" } else { "outside" };
                format!(
                    "Arc {}, {name}, {state} and is {place} the tree from {root}.",
                    self.start.star.network_arc(arc)
                )
            }
        });
        let finite = &self.value[cut_off..];
        let (above, below) =
            (finite.iter().rfind(|&&value| value > length), finite.iter().find(|&&value| value < length));
        answer.say(match (below.copied().map(plain), above.copied().map(plain)) {
            _ if self.node.is_empty() => "No node would use it to advantage at any length.".into(),
            _ if length == T::INF && cut_off > 0 => "At any length it would change the tree.".into(),
            _ if finite.contains(&length) => "At this length some routes tie, so the least change matters.".into(),
            (Some(below), Some(above)) => format!("No route changes while its length is from {below} to {above}."),
            (Some(below), None) => format!("No route changes while its length is at least {below}."),
            (None, Some(above)) => format!("No route changes while its length is at most {above}."),
            (None, None) => "No route changes with its length.".into(),
        });
        if cut_off > 0 {
            answer.say(format_args!(
                "Without it, {cut_off} {} cut off.",
                if cut_off == 1 { "node is" } else { "nodes are" }
            ));
        }
        if !self.stops_at_zero && self.lowest > T::BOTTOM {
            answer.say(format_args!("Below {} it would close a cycle of negative length.", plain(self.lowest)));
        }
    }

    /// A row for each critical value; if there are many, for those around the present length.
    fn show_values(&self, answer: &mut Answer) {
        let (groups, nodes) = (self.groups(), &self.start.star.network.nodes);
        let present = groups.partition_point(|group| self.value[group.start] > self.length());
        let first = present.saturating_sub(PREVIEW_ROWS / 2).min(groups.len().saturating_sub(PREVIEW_ROWS));
        let shown = &groups[first..groups.len().min(first + PREVIEW_ROWS)];
        answer.say(match groups.len() {
            all if all > shown.len() => {
                format!("Of its {all} critical values, the {} nearest to its present state:", shown.len())
            }
            _ => "Its critical values:".into(),
        });
        let column = |cell: &dyn Fn(std::ops::Range<usize>) -> Value| shown.iter().cloned().map(cell).collect::<List>();
        let names = |group| first_of(&List::nodes(nodes, Vec::from(&self.node[group])), NAMES_IN_A_ROW).as_str().into();
        let table = Table::of_columns([
            ("below length", column(&|group| Value::number(self.value[group.start]))),
            ("these nodes switch to the arc", column(&names)),
            ("nodes using it in all", column(&|group| group.end.into())),
        ]);
        answer.show(&table, PREVIEW_ROWS);
    }

    /// Draws every node that changes or, of many, the nearest at each of an even spread of values.
    pub fn draw(&self, path: &Path) -> Result<()> {
        let (groups, most) = (self.groups(), Chart::MOST_CURVES);
        let distance = |place: usize| self.with.distance[self.node[place] as usize - 1].to_f64();
        let (count, which) = (self.node.len(), groups.len().min(most));
        let places: Vec<usize> = if count <= most {
            (0..count).collect()
        } else {
            let spread = (0..which).map(|rank| groups[rank * (groups.len() - 1) / (which - 1).max(1)].clone());
            spread.filter_map(|group| group.min_by(|&a, &b| distance(a).total_cmp(&distance(b)))).collect()
        };
        let real = |value: T| match value {
            _ if value == T::INF => f64::INFINITY,
            _ if value == T::BOTTOM => f64::NEG_INFINITY,
            _ => value.to_f64(),
        };
        let curve = |&place: &usize| Curve {
            name: format!("node {}", self.start.label(self.node[place])),
            rest: distance(place) - self.with.length.to_f64(),
            critical: real(self.value[place]),
        };
        let key = "A distance grows with the arc up to the dot, where the node changes route.";
        let note = match count {
            0 => "No node changes route at any length.".into(),
            _ if count <= most => key.into(),
            _ => format!("{} of the {count} nodes that change. {key}", places.len()),
        };
        let title = format!("Distances from {} as the arc {} varies", self.start.label(self.start.root), self.name());
        let curves: Vec<_> = places.iter().map(curve).collect();
        draw_chart(
            path,
            &Chart {
                title: &title,
                note: &note,
                lowest: real(self.lowest),
                present: real(self.length()),
                curves: &curves,
            },
        )
    }
}
