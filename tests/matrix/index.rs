//! The route index against the oracle, and its life cycle.

use netstar::graph::Direction;
use netstar::matrix::{self, Analysis, Index, Options, Output, Route};
use netstar::{Base, Fault, Layout, Number, Status, tree};

use crate::common::{Rng, Star, on_every_vector_path, output, without_allocation, workspace};
use crate::for_each_type;
use crate::oracle::{Matrices, draw_lengths, every_node, expected, is_transit, network};
use crate::tables::{check_table, ends, with_each_thread_count};

pub fn dissect<T: Number>(star: &Star<T>, rng: &mut Rng) -> Vec<i32> {
    let graph = star.graph();
    let (mut order, mut work) =
        (vec![0; graph.nodes()], workspace(Index::<T>::minimum_order_workspace(graph.nodes(), graph.arcs()), rng));
    without_allocation(|| Index::order(&graph, &mut order, &Options::default(), &mut work)).unwrap();
    order
}

pub fn size<T: Number>(star: &Star<T>, order: &[i32]) -> Analysis {
    Index::size(&star.graph(), order, &mut vec![0; Index::<T>::minimum_workspace(order.len(), star.head.len())])
        .unwrap()
}

pub fn build<'a, T: Number>(star: &Star<T>, order: &[i32], buffer: &'a mut [u8], rng: &mut Rng) -> Index<'a, T> {
    let (graph, mut work) = (star.graph(), workspace(Index::<T>::minimum_workspace(order.len(), star.head.len()), rng));
    without_allocation(|| Index::new(&graph, order, buffer, None, &Options::default(), &mut work)).unwrap()
}

fn grid<T: Number>(side: usize, rng: &mut Rng) -> Star<T> {
    let steps =
        (0..side * side).flat_map(|node| [(node, node + side), (node, if node % side == 0 { node } else { node - 1 })]);
    let pairs = steps.filter(|&(_, other)| other < side * side).flat_map(|(a, b)| [(a, b), (b, a)]);
    let arcs: Vec<_> = pairs.map(|(tail, head)| (tail, head, T::from_i64(rng.between(0, 9)))).collect();
    Star::build(side * side, &arcs, Base::Zero, Direction::Forward, false)
}

/// Asks for a route, and walks it.
pub fn route<T: Number>(
    star: &Star<T>,
    index: &Index<'_, T>,
    [source, target]: [usize; 2],
    work: &mut [u8],
) -> Result<T, Status> {
    let (graph, base, all) = (star.graph(), star.base, star.arcs());
    let (mut nodes, mut arcs, mut route) = (vec![0; graph.nodes()], vec![0; graph.nodes()], Route::new());
    let mut ask = |route: &mut Route<'_, T>| {
        without_allocation(|| {
            index.route(&graph, base.index(source), base.index(target), route, &Options::default(), work)
        })
    };
    let plain = (ask(&mut route).is_ok(), route.distance);
    let mut route = route.with_path_nodes(&mut nodes).with_path_arcs(&mut arcs);
    let (outcome, distance) = (ask(&mut route), route.distance);
    assert_eq!(plain, (outcome.is_ok(), distance));
    let count = match outcome {
        Err(error) if error.status() == Status::NoPath => return Ok(distance),
        outcome => outcome.map_err(|error| error.status())?.count,
    };
    let mut nodes: Vec<usize> = nodes[..=count].iter().map(|&node| base.position(node)).collect();
    let arcs: Vec<_> = arcs[..count].iter().map(|&arc| all[base.position(arc)]).collect();
    assert_eq!([nodes[0], nodes[count]], [source, target]);
    assert!(arcs.iter().zip(nodes.windows(2)).all(|(arc, hop)| [arc.0, arc.1] == hop));
    assert!(arcs.iter().skip(1).all(|arc| is_transit(star, arc.0)));
    assert_eq!(arcs.iter().map(|arc| arc.2.to_i128()).sum::<i128>(), distance.to_i128());
    nodes.sort_unstable();
    assert!(nodes.windows(2).all(|pair| pair[0] != pair[1]), "a node comes twice");
    Ok(distance)
}

fn query<T: Number>(star: &Star<T>, index: &Index<'_, T>, analysis: &Analysis, options: &Options<'_>, rng: &mut Rng) {
    let (graph, all) = (star.graph(), every_node(star));
    let mut work = workspace(rng.pick(&[analysis.workspace.minimum, analysis.workspace.preferred]), rng);
    for _ in 0..8 {
        let pair = [rng.pick(&all), rng.pick(&all)];
        assert_eq!(route(star, index, pair, &mut work), expected(star, &pair[..1], &pair[1..]).map(|row| row[0]));
    }
    let (source, mut distance) = (rng.pick(&all), output::<T>(all.len(), rng));
    let outcome =
        without_allocation(|| index.distances(&graph, star.base.index(source), &mut distance, options, &mut work));
    assert_eq!(outcome.map(|_| distance.to_vec()).map_err(|error| error.status()), expected(star, &[source], &all));
    if outcome.is_ok() {
        let (row, root) = (Output::new(&mut distance, all.len(), Layout::RowMajor), [star.base.index(source)]);
        let mut work = workspace(matrix::minimum_check_table_workspace::<T>(all.len()), rng);
        matrix::check_table(&graph, Some(&root), None, &row, &mut work).unwrap();
    }

    let ((rows, sources), (columns, targets)) = (ends(star, rng), ends(star, rng));
    let mut work =
        workspace(work.len() + 4 * rows.len().max(columns.len()).saturating_sub(all.len()).next_multiple_of(4), rng);
    let mut matrices = Matrices::new((rows.len(), columns.len()), all.len(), false, rng);
    let (sources, targets) = (sources.as_deref(), targets.as_deref());
    let outcome =
        without_allocation(|| index.table(&graph, sources, targets, &mut matrices.output(), options, &mut work));
    matrices.judge(star, outcome, &expected(star, &rows, &columns));
    assert_eq!(check_table(star, (sources, targets), &mut matrices, rng).is_ok(), outcome.is_ok());
}

#[test]
fn an_index_on_any_order_serves_any_lengths() {
    fn run<T: Number>(options: &Options<'_>) {
        for seed in 0..50 {
            let rng = &mut Rng(seed);
            let mut star = network::<T>(rng, 60);
            star.length.fill(T::INF);
            let (mut order, all) = (dissect(&star, rng), every_node(&star));
            if seed % 3 == 0 {
                all.iter().for_each(|&place| order.swap(place, rng.below(place + 1)));
            }
            let analysis = size(&star, &order);
            let mut buffer = workspace(analysis.size, rng);
            let mut index = build(&star, &order, &mut buffer, rng);
            for _ in 0..3 {
                draw_lengths(&mut star, rng);
                let (graph, mut cycle, mut work) =
                    (star.graph(), vec![0; all.len()], workspace(analysis.workspace.minimum, rng));
                match without_allocation(|| index.customize(&graph, Some(&mut cycle), options, &mut work)) {
                    Ok(_) => query(&star, &index, &analysis, options, rng),
                    Err(error) => {
                        assert_eq!(Err(error.status()), expected(&star, &all, &all));
                        if error.status() == Status::NegativeCycle {
                            tree::check_cycle(&graph, &cycle[..error.report().count], true).unwrap();
                        }
                        let refusal = index.route(&graph, order[0], order[0], &mut Route::new(), options, &mut work);
                        assert_eq!(refusal.unwrap_err().fault(), Fault::Stale);
                    }
                }
            }
        }
    }
    with_each_thread_count(|options| for_each_type!(run(options)));
}

#[test]
fn a_grid_is_dissected_and_shared_by_threads() {
    let rng = &mut Rng(3);
    let star = grid::<f32>(48, rng);
    let order = dissect(&star, rng);
    let analysis = size(&star, &order);
    // Straight cuts give a height of three sides; the order of the rows gives every node.
    assert!(analysis.height <= 3 * 48 && analysis.connections < 20 * 48 * 48, "{analysis:?}");
    on_every_vector_path(|| {
        let mut buffer = vec![0; analysis.size];
        let index = build(&star, &order, &mut buffer, &mut Rng(0));
        let far = |source: usize| {
            let found = route(&star, &index, [source, 2303 - source], &mut vec![0; analysis.workspace.minimum]);
            assert_eq!(found, expected(&star, &[source], &[2303 - source]).map(|row| row[0]));
            found.unwrap()
        };
        std::thread::scope(|scope| {
            [0, 47, 500].map(|source| scope.spawn(move || far(source))).map(|thread| thread.join().unwrap())
        })
    });
}

#[test]
fn sets_that_will_not_fit_are_counted_without_being_listed() {
    // A hub that goes first joins all the others.
    let arcs: Vec<_> = (1..100_000).map(|leaf| (0, leaf, 1)).collect();
    let star = Star::<i32>::build(100_000, &arcs, Base::Zero, Direction::Forward, false);
    let (order, mut work) = (Vec::from_iter(0..100_000), vec![0; Index::<i32>::minimum_workspace(100_000, 99_999)]);
    let analysis = size(&star, &order);
    assert_eq!(analysis.connections, 100_000 * 99_999 / 2);
    assert!(analysis.size as u64 > 20 * analysis.connections);
    let error = Index::new(&star.graph(), &order, &mut [0; 999], None, &Options::default(), &mut work).unwrap_err();
    assert_eq!((error.argument(), error.needed()), ("index", Some(analysis.size)));
}

#[test]
fn an_index_refuses_what_it_was_not_made_for() {
    let (mut star, rng, work) = (Star::<i32>::parse(3, "1>2:1 2>3:1"), &mut Rng(0), &mut [0; 4096]);
    let error = Index::size(&star.graph(), &[1, 3, 1], work).unwrap_err();
    assert_eq!(error.to_string(), "order[3] is 1, but must name each index exactly once");

    let mut buffer = [0; 1024];
    let mut index = build(&star, &[2, 1, 3], &mut buffer, rng);
    let (mut nodes, mut route, mut limited) = ([0; 2], Route::new(), Options::default());
    limited.control.step_limit = 1;
    assert_eq!(
        index.route(&star.graph(), 1, 3, &mut route, &limited, work).unwrap_err().status(),
        Status::LimitReached
    );
    route.path_nodes = Some(&mut nodes);
    let mut refusal =
        |star: &Star<i32>| index.route(&star.graph(), 1, 3, &mut route, &Options::default(), work).unwrap_err();
    assert_eq!(refusal(&star).needed(), Some(3));
    assert_eq!(refusal(&Star::parse(3, "1>2:1 3>2:1")).fault(), Fault::Mismatch);
    assert_eq!(refusal(&Star::parse(3, "1>2:1 2>3:2")).fault(), Fault::Stale);
    star.no_transit = Some(vec![0, 1, 0]);
    assert_eq!(refusal(&star).fault(), Fault::Mismatch);
    assert_eq!(index.customize(&star.graph(), None, &Options::default(), work).unwrap_err().fault(), Fault::Mismatch);
}
