//! The owned graph against a plain list of arcs.

mod common;

use common::{Rng, without_allocation};
use netstar::graph::OwnedGraph;

#[test]
fn random_edits_match_a_list() {
    for seed in 0..50 {
        let mut rng = Rng(seed);
        let mut graph = OwnedGraph::<i64, 6, 12>::new();
        let (mut nodes, mut list) = (0, Vec::<(i32, i32, i64)>::new());
        for _ in 0..200 {
            let [tail, head, arc] = [7, 7, 13].map(|high| rng.between(-1, high) as i32);
            let length = rng.between(-9, 9);
            let is_arc = (0..list.len() as i32).contains(&arc);
            match rng.below(6) {
                0 => {
                    assert_eq!(graph.add_node().ok(), (nodes < 6).then_some(nodes));
                    nodes = 6.min(nodes + 1);
                }
                1 => assert_eq!(graph.remove_arc(arc).ok(), is_arc.then(|| list.remove(arc as usize).2)),
                2 => assert_eq!(graph.set_length(arc, length).ok(), is_arc.then(|| list[arc as usize].2 = length)),
                _ => {
                    let fits = (0..nodes).contains(&tail) && (0..nodes).contains(&head) && list.len() < 12;
                    let place = list.partition_point(|known| known.0 <= tail);
                    let added = without_allocation(|| graph.add_arc(tail, head, length));
                    assert_eq!(added.ok(), fits.then_some(place as i32));
                    list.splice(place..place, fits.then_some((tail, head, length)));
                }
            }
            let view = graph.view().unwrap();
            let stars = (0..nodes).zip(view.first().windows(2));
            let arcs = stars.flat_map(|(tail, star)| (star[0]..star[1]).map(move |arc| (tail, arc as usize)));
            let found: Vec<_> = arcs.map(|(tail, arc)| (tail, view.heads()[arc], view.lengths()[arc])).collect();
            assert_eq!((view.nodes(), &found), (nodes as usize, &list));
            let place = list.iter().position(|known| (known.0, known.1) == (tail, head));
            assert_eq!(graph.find_arc(tail, head), place.map(|place| place as i32));
        }
    }
}

#[test]
fn refusals_name_the_cause() {
    let mut graph = OwnedGraph::<f32, 1, 1>::default();
    let node = graph.add_node().unwrap();
    assert_eq!(graph.add_node().unwrap_err().to_string(), "nodes is 2, but must be from 0 to 1");
    assert_eq!(graph.add_arc(node, 4, 1.0).unwrap_err().argument(), "head");
    assert_eq!(graph.add_arc(node, node, f32::NAN).unwrap_err().argument(), "length");
    graph.add_arc(node, node, 1.0).unwrap();
    assert_eq!(graph.add_arc(node, node, 1.0).unwrap_err().argument(), "arcs");
}

#[test]
fn no_transit_flags_reach_the_view() {
    let mut graph = const { OwnedGraph::<i32, 4, 0>::new() };
    let [_, node] = [(); 2].map(|()| graph.add_node().unwrap());
    graph.set_no_transit(node, true).unwrap();
    assert_eq!(graph.view().unwrap().no_transit(), Some(&[0, 1][..]));
    graph.set_no_transit(node, false).unwrap();
    assert_eq!(graph.view().unwrap().no_transit(), None);
    assert!(graph.set_no_transit(2, true).is_err());
}
