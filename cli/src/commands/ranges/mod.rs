//! `netstar ranges`.

pub mod start;

use netstar::Number;
use netstar::sensitivity::ranges::{self, Range};

use self::start::{Analysis, ArcOptions, Chosen, Start, StartOptions};
use crate::answer::{Answer, List, PREVIEW_ROWS, Table, Value};
use crate::failure::{Failure, Result};
use crate::memory::{filled, workspace};
use crate::options::Common;
use crate::read::NetworkOptions;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    start: StartOptions,
    #[command(flatten)]
    arc: ArcOptions,
    #[command(flatten)]
    pub common: Common,
    #[command(flatten)]
    network: NetworkOptions,
}

pub fn run(args: &Args) -> Result<Answer> {
    args.start.run(&args.common, &args.network, &[], args)
}

impl Analysis for Args {
    fn analyse<T: Number>(&self, start: &Start<'_, T>) -> Result<Answer> {
        match self.arc.choose(start)? {
            None => all_arcs(self, start),
            Some(Chosen { arc: Some(arc), .. }) => one_arc(self, start, arc),
            Some(Chosen { tail, head, .. }) => Err(Failure::new(format_args!(
                "--arc: no arc leads from {} to {}; `netstar what-if` analyses a new one",
                start.label(tail),
                start.label(head)
            ))),
        }
    }
}

/// A lower limit, where the type's least value means that there is none.
pub fn lower_limit<T: Number>(limit: T) -> Value {
    if limit == T::BOTTOM { Value::Real(f64::NEG_INFINITY) } else { Value::number(limit) }
}

/// The first items of a list, for people.
pub fn first_of(list: &List, most: usize) -> String {
    let shown = Value::List(list.iter().take(most).collect());
    match list.count().saturating_sub(most) {
        0 => shown.to_string(),
        rest => format!("{shown} and {rest} more"),
    }
}

fn all_arcs<T: Number>(args: &Args, start: &Start<'_, T>) -> Result<Answer> {
    let (star, graph, arcs) = (start.star, start.star.graph()?, start.star.head.len());
    let (mut lower, mut upper) = (filled(arcs, T::ZERO)?, filled(arcs, T::ZERO)?);
    let (mut lower_arc, mut upper_arc) = (filled(arcs, 0)?, filled(arcs, 0)?);
    let mut work = workspace(ranges::workspace(&graph).preferred)?;
    let mut output =
        ranges::Output::new(&mut lower, &mut upper).with_lower_arc(&mut lower_arc).with_upper_arc(&mut upper_arc);
    let timed = args.common.solve(|control| {
        ranges::solve(
            &graph,
            start.root,
            start.tree(),
            &mut output,
            &args.start.options(control, args.arc.below_zero),
            &mut work,
        )
    });
    let mut answer = Answer::new(timed, |error| star.blame(error))?;
    if answer.is_solved() {
        let range = |arc: i32| {
            let (mut range, place) = (Range::default(), arc as usize - 1);
            (range.lower, range.upper, range.lower_arc, range.upper_arc) =
                (lower[place], upper[place], lower_arc[place], upper_arc[place]);
            (arc, range)
        };
        let rows = star.in_network_order(&(1..=arcs as i32).map(range).collect::<Vec<_>>());
        describe(&mut answer, start, rows, Value::List);
    }
    Ok(answer)
}

fn one_arc<T: Number>(args: &Args, start: &Start<'_, T>, arc: i32) -> Result<Answer> {
    let (graph, mut range) = (start.star.graph()?, Range::default());
    let mut work = workspace(ranges::minimum_workspace::<T>(graph.nodes(), 0))?;
    let timed = args.common.solve(|control| {
        ranges::solve_arc(
            &graph,
            start.root,
            start.tree(),
            arc,
            &mut range,
            &args.start.options(control, args.arc.below_zero),
            &mut work,
        )
    });
    let mut answer = Answer::new(timed, |error| start.star.blame(error))?;
    if answer.is_solved() {
        answer.set("arc", Value::index(start.star.network_arc(arc)));
        describe(&mut answer, start, vec![(arc, range)], |column| column.get(0));
    }
    Ok(answer)
}

/// `rows` has arcs of the star with their ranges, and `key` makes a JSON value of a column.
fn describe<T: Number>(answer: &mut Answer, start: &Start<'_, T>, rows: Vec<(i32, Range<T>)>, key: fn(List) -> Value) {
    let (star, network) = (start.star, start.star.network);
    let numbers =
        |pick: fn(&(i32, Range<T>)) -> i32| rows.iter().map(|row| star.network_arc(pick(row))).collect::<Vec<_>>();
    let (arcs, lower_arc, upper_arc) =
        (numbers(|row| row.0), numbers(|row| row.1.lower_arc), numbers(|row| row.1.upper_arc));
    let ends = |of: &[i32]| List::nodes(&network.nodes, arcs.iter().map(|&arc| of[arc as usize - 1]).collect());
    let (tail, head) = (ends(&network.tail), ends(&network.head));
    let in_tree: Vec<_> = rows.iter().map(|row| start.is_tree_arc(row.0)).collect();
    let length = List::numbers(rows.iter().map(|row| star.length[row.0 as usize - 1]).collect());
    let upper = List::numbers(rows.iter().map(|row| row.1.upper).collect());
    let lower = List::new(rows.len(), move |row| match &rows[row].1 {
        // A limit that an arc sets is one, even at the type's least value.
        range if range.lower_arc != 0 => Value::number(range.lower),
        range => lower_limit(range.lower),
    });

    answer.set("predecessor_arc", List::indices(start.pred_arc.iter().map(|&arc| star.network_arc(arc)).collect()));
    answer.set("lower", key(lower.clone()));
    answer.set("upper", key(upper.clone()));
    answer.set("lower_arc", key(List::indices(lower_arc.clone())));
    answer.set("upper_arc", key(List::indices(upper_arc.clone())));

    let named = |arcs: &[i32]| -> List {
        let name = |&arc: &i32| match (arc as usize).checked_sub(1) {
            Some(place) => {
                let (tail, head) = (start.label(network.tail[place]), start.label(network.head[place]));
                format!("arc {arc}: {tail} -> {head}").as_str().into()
            }
            None => Value::None,
        };
        let (names, count): (Vec<Value>, _) = (arcs.iter().take(PREVIEW_ROWS).map(name).collect(), arcs.len());
        List::new(count, move |row| names.get(row).cloned().unwrap_or(Value::None))
    };
    let shared = [
        ("arc", List::indices(arcs)),
        ("from", tail),
        ("to", head),
        ("length", length),
        ("in_tree", List::new(in_tree.len(), move |row| if in_tree[row] { "yes" } else { "no" }.into())),
        ("lower", lower),
        ("upper", upper),
    ];
    let for_people = [("takes over below", named(&lower_arc)), ("takes over above", named(&upper_arc))];
    answer.say(format_args!(
        "The routes from {} stay shortest while any one arc's length is from `lower` to `upper`.",
        start.label(start.root)
    ));
    answer.say("Past a limit, the arc named there takes over the route to its end.");
    answer.show(&Table::of_columns(shared.iter().cloned().chain(for_people)), PREVIEW_ROWS);
    let entering = [("lower_arc", List::indices(lower_arc)), ("upper_arc", List::indices(upper_arc))];
    answer.table = Some(Table::of_columns(shared.into_iter().chain(entering)));
}
