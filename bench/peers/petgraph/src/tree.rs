//! Distances from one node, on the compressed-row graph. petgraph gives no predecessors.

use std::ffi::c_void;
use std::slice::{from_raw_parts, from_raw_parts_mut};

use petgraph::algo::{Measure, dijkstra};
use petgraph::csr::Csr;

/// Solves from a root, and fills the distances unless the slice is empty.
type Solver = Box<dyn Fn(u32, &mut [f64])>;

fn solver<T: Measure + Copy + 'static>(first: &[i32], head: &[i32], length: &[T], real: fn(T) -> f64) -> Solver {
    let mut arcs: Vec<(u32, u32, T)> = (first.windows(2).zip(0..))
        .flat_map(|(ends, tail)| {
            (ends[0] as usize..ends[1] as usize).map(move |arc| (tail, head[arc] as u32, length[arc]))
        })
        .collect();
    // The last node must occur for the graph to have it, and `Csr` takes no parallel arcs.
    let last = first.len() as u32 - 2;
    arcs.push((last, last, T::default()));
    arcs.sort_by(|one, other| one.partial_cmp(other).expect("lengths are numbers"));
    arcs.dedup_by_key(|arc| (arc.0, arc.1));
    let graph: Csr<(), T> = Csr::from_sorted_edges(&arcs).expect("the arcs are sorted");
    Box::new(move |root, distance| {
        let found = std::hint::black_box(dijkstra(&graph, root, None, |arc| *arc.weight()));
        for (entry, node) in distance.iter_mut().zip(0..) {
            *entry = found.get(&node).map_or(f64::INFINITY, |&value| real(value));
        }
    })
}

/// `kind` is 0 for `i32`, 1 for `i64` and 2 for `f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn petgraph_tree_new(
    kind: i32,
    nodes: i32,
    first: *const i32,
    head: *const i32,
    length: *const c_void,
) -> *mut Solver {
    unsafe {
        let first = from_raw_parts(first, nodes as usize + 1);
        let head = from_raw_parts(head, first[nodes as usize] as usize);
        Box::into_raw(Box::new(match kind {
            0 => solver::<i32>(first, head, from_raw_parts(length.cast(), head.len()), f64::from),
            1 => solver::<i64>(first, head, from_raw_parts(length.cast(), head.len()), |value| value as f64),
            _ => solver::<f64>(first, head, from_raw_parts(length.cast(), head.len()), |value| value),
        }))
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn petgraph_tree_run(solver: *const Solver, root: i32, nodes: i32, distance: *mut f64) {
    unsafe { (*solver)(root as u32, from_raw_parts_mut(distance, nodes as usize)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn petgraph_tree_free(solver: *mut Solver) {
    drop(unsafe { Box::from_raw(solver) });
}
