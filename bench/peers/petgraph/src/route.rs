//! One-to-one distances by petgraph's bidirectional Dijkstra. It needs the arcs into each node, which
//! the compressed-row graph lacks, and gives no path.

use std::slice::{from_raw_parts, from_raw_parts_mut};

use petgraph::algo::bidirectional_dijkstra;
use petgraph::graph::{DiGraph, NodeIndex};

type Network = DiGraph<(), i32>;

#[unsafe(no_mangle)]
pub unsafe extern "C" fn petgraph_route_new(
    nodes: i32,
    first: *const i32,
    head: *const i32,
    length: *const i32,
) -> *mut Network {
    let first = unsafe { from_raw_parts(first, nodes as usize + 1) };
    let arcs = first[nodes as usize] as usize;
    let (head, length) = unsafe { (from_raw_parts(head, arcs), from_raw_parts(length, arcs)) };
    let mut network = Network::with_capacity(nodes as usize, arcs);
    let indices: Vec<_> = (0..nodes).map(|_| network.add_node(())).collect();
    for (ends, &tail) in first.windows(2).zip(&indices) {
        for arc in ends[0] as usize..ends[1] as usize {
            network.add_edge(tail, indices[head[arc] as usize], length[arc]);
        }
    }
    Box::into_raw(Box::new(network))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn petgraph_route_run(
    network: *const Network,
    count: i32,
    pairs: *const i32,
    distance: *mut i32,
) {
    let (network, count) = (unsafe { &*network }, count as usize);
    let (pairs, distance) = unsafe { (from_raw_parts(pairs, 2 * count), from_raw_parts_mut(distance, count)) };
    for (pair, entry) in pairs.chunks(2).zip(distance) {
        let (source, target) = (NodeIndex::new(pair[0] as usize), NodeIndex::new(pair[1] as usize));
        *entry = bidirectional_dijkstra(network, source, target, |arc| *arc.weight()).unwrap_or(i32::MAX);
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn petgraph_route_free(network: *mut Network) {
    drop(unsafe { Box::from_raw(network) });
}
