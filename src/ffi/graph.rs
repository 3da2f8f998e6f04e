//! Graph views and star builders.

use core::ptr;
use core::slice::from_raw_parts;

use super::arguments as arg;
use super::report::{answer, answer_with, netstar_report};
use crate::graph::{ArcList, Base, Facts, Graph, GraphMut, StarArrays, build_star, gather_lengths};
use crate::number::Number;
use crate::status::{Fault, Report, Result, Verdict};

/// A checked view of a star in the caller's arrays, filled by `netstar_graph_init_*` or a builder.
/// It may be read, copied and shared by threads, but only netstar's calls may change it or the
/// arrays that it points to.
#[repr(C)]
pub struct netstar_graph<T> {
    /// `first[nodes + 1]`: the arcs out of node v are `first[v]` up to `first[v + 1]`.
    pub first: *const i32,
    /// `head[arcs]`.
    pub head: *const i32,
    /// `length[arcs]`.
    pub length: *const T,
    /// `no_transit[nodes]`, or NULL.
    pub no_transit: *const u8,
    /// The number of nodes.
    pub nodes: i32,
    /// The number of arcs.
    pub arcs: i32,
    /// 0 or 1.
    pub base: i32,
    /// Private: marks the view as checked.
    pub tag: i32,
    /// Private: what the check learned, and room to grow.
    pub reserved: [i64; 10],
}

impl<T: Number> netstar_graph<T> {
    /// The tag covers the public fields, so a view that was filled or edited by hand is refused.
    fn expected_tag(&self) -> i32 {
        let arrays = self.first.addr() ^ self.head.addr().rotate_left(7) ^ self.length.addr().rotate_left(14);
        let sizes = self.nodes ^ self.arcs.rotate_left(11) ^ self.base.rotate_left(30);
        ((arrays ^ self.no_transit.addr().rotate_left(21)) as i32 ^ sizes).wrapping_mul(0x2c1b_3c6d) & !15
            | T::KIND as i32
    }

    pub(super) fn set(&mut self, graph: &Graph<'_, T>) {
        const { assert!(size_of::<Facts<T>>() <= size_of::<[i64; 10]>()) };
        (self.first, self.head, self.length) =
            (graph.first().as_ptr(), graph.heads().as_ptr(), graph.lengths().as_ptr());
        self.no_transit = graph.no_transit().map_or(ptr::null(), <[u8]>::as_ptr);
        (self.nodes, self.arcs, self.base) = (graph.nodes() as i32, graph.arcs() as i32, graph.base() as i32);
        self.tag = self.expected_tag();
        self.reserved = [0; 10];
        // SAFETY: the facts fit, as asserted, and need no more alignment than `i64`.
        unsafe { self.reserved.as_mut_ptr().cast::<Facts<T>>().write(*graph.facts()) }
    }
}

/// The view behind a C argument, in constant time.
pub(super) unsafe fn view<'a, T: Number>(name: &'static str, graph: *const netstar_graph<T>) -> Result<Graph<'a, T>> {
    // SAFETY: the caller's contract.
    Verdict::of(|verdict| unsafe { view_with(verdict, name, graph) })
}

#[inline(always)]
pub(super) unsafe fn view_with<'a, T: Number>(
    verdict: &mut Verdict,
    name: &'static str,
    graph: *const netstar_graph<T>,
) -> Option<Graph<'a, T>> {
    // SAFETY: the tag shows that `set` stored a checked graph, whose arrays the caller keeps.
    unsafe {
        let graph = verdict.reference(name, graph)?;
        if graph.tag != graph.expected_tag() {
            return verdict.refuse(name, Fault::Unprepared, |error| error);
        }
        let (nodes, arcs) = (graph.nodes as usize, graph.arcs as usize);
        Some(Graph::from_checked(
            (
                from_raw_parts(graph.first, nodes + 1),
                from_raw_parts(graph.head, arcs),
                from_raw_parts(graph.length, arcs),
            ),
            (!graph.no_transit.is_null()).then(|| from_raw_parts(graph.no_transit, nodes)),
            if graph.base == 1 { Base::One } else { Base::Zero },
            graph.reserved.as_ptr().cast::<Facts<T>>().read(),
        ))
    }
}

/// Changes some lengths of the view behind a C argument, whose own array `length` must be.
#[inline(always)]
unsafe fn edit<T: Number>(
    verdict: &mut Verdict,
    (graph, length): (*mut netstar_graph<T>, *mut T),
    (count, arcs, values): (i32, *const i32, *const T),
) -> Option<()> {
    let count = verdict.count("count", count)?;
    // SAFETY: the view is checked, and its shared borrow of the lengths ends before they change.
    unsafe {
        let (arcs, values) = (verdict.input("arcs", arcs, count)?, verdict.input("values", values, count)?);
        let old = view_with(verdict, "graph", graph)?;
        if old.arcs() > 0 && !ptr::eq(length, old.lengths().as_ptr()) {
            return verdict
                .refuse("length", if length.is_null() { Fault::Null } else { Fault::Mismatch }, |error| error);
        }
        let arrays = (old.first(), old.heads(), verdict.output("length", length, old.arcs())?);
        let mut edited = GraphMut::from_checked(arrays, old.no_transit(), old.base(), *old.facts());
        edited.set_lengths_with(verdict, arcs, values)?;
        (*graph).set(&edited.view());
    }
    Some(())
}

/// Checks a star given as pointers, taking the number of arcs from the end of `first`.
#[inline]
pub(super) unsafe fn check<'a, T: Number>(
    nodes: i32,
    first: *const i32,
    head: *const i32,
    length: *const T,
    base: Base,
) -> Result<Graph<'a, T>> {
    // SAFETY: the caller's contract.
    Verdict::of(|verdict| unsafe { check_with(verdict, nodes, (first, head, length), base) })
}

#[inline(always)]
unsafe fn check_with<'a, T: Number>(
    verdict: &mut Verdict,
    nodes: i32,
    (first, head, length): (*const i32, *const i32, *const T),
    base: Base,
) -> Option<Graph<'a, T>> {
    let nodes = verdict.count("nodes", nodes)?;
    // SAFETY: the caller's contract; `first` is known to ascend before its end is trusted.
    unsafe {
        let first = verdict.input("first", first, nodes + 1)?;
        let arcs = base.position(first.last().copied().unwrap_or_default());
        verdict.first("first", first, arcs, base)?;
        let (head, length) = (verdict.input("head", head, arcs)?, verdict.input("length", length, arcs)?);
        Graph::check_arcs(verdict, (first, head, length), base)
    }
}

#[inline(always)]
unsafe fn init_view<T: Number>(
    verdict: &mut Verdict,
    graph: *mut netstar_graph<T>,
    nodes: i32,
    star: (*const i32, *const i32, *const T),
    base: i32,
) -> Option<()> {
    // SAFETY: the caller's contract.
    unsafe {
        verdict.reference("graph", graph)?;
        (*graph).tag = 0;
        let base = if verdict.flag("base", base)? { Base::One } else { Base::Zero };
        (*graph).set(&check_with(verdict, nodes, star, base)?);
    }
    Some(())
}

/// Stores the view that `make` returns. If it fails, `graph` is left unprepared.
#[inline]
unsafe fn prepare<'a, T: Number>(graph: *mut netstar_graph<T>, make: impl FnOnce() -> Result<Graph<'a, T>>) -> Result {
    // SAFETY: the caller's contract.
    unsafe { arg::mutable("graph", graph)? };
    let made = make();
    // SAFETY: checked above. `make` may have read the same struct, but is done.
    let graph = unsafe { &mut *graph };
    graph.tag = 0;
    graph.set(&made?);
    Ok(Report::DONE)
}

pub(super) unsafe fn star_arrays<'a, T: Number>(
    (nodes, arcs): (usize, usize),
    first: *mut i32,
    head: *mut i32,
    length: *mut T,
    permutation: *mut i32,
) -> Result<StarArrays<'a, T>> {
    // SAFETY: the caller's contract.
    unsafe {
        Ok(StarArrays {
            first: arg::output("first", first, nodes + 1)?,
            head: arg::output("star_head", head, arcs)?,
            length: arg::output("star_length", length, arcs)?,
            permutation: arg::optional_output("permutation", permutation, arcs)?,
        })
    }
}

pub(super) unsafe fn arc_list<'a, T: Number>(
    (nodes, arcs): (usize, usize),
    tail: *const i32,
    head: *const i32,
    length: *const T,
    base: Base,
) -> Result<ArcList<'a, T>> {
    // SAFETY: the caller's contract.
    unsafe {
        let (tail, head) = (arg::input("tail", tail, arcs)?, arg::input("head", head, arcs)?);
        ArcList::new(nodes, tail, head, arg::input("length", length, arcs)?, base)
    }
}

macro_rules! exports {
    ($T:ident, $Total:ident) => {
        /// Checks a star in linear time and makes a view of it. Nothing is copied.
        ///
        /// - `graph` out: the view; unprepared after an error.
        /// - `nodes` in: the number of nodes.
        /// - `first` in[nodes + 1], kept: where each node's arcs start; the last entry is one past the last arc.
        /// - `head` in[arcs], kept: the node that each arc leads to.
        /// - `length` in[arcs], kept: `NETSTAR_INF_*` closes an arc.
        /// - `base` in: 0 or 1, the number of the first node and of the first arc.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_graph_init_", stringify!($T)))]
        pub unsafe extern "C" fn init(
            graph: *mut netstar_graph<$T>,
            nodes: i32,
            first: *const i32,
            head: *const i32,
            length: *const $T,
            base: i32,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe { answer_with(report, |verdict| init_view(verdict, graph, nodes, (first, head, length), base)) }
        }

        /// Marks nodes where a path may start or end, but which it may not pass through.
        ///
        /// - `graph` inout: the view.
        /// - `no_transit` in[nodes], optional, kept: not zero for each such node; NULL removes the marks.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_graph_set_no_transit_", stringify!($T)))]
        pub unsafe extern "C" fn set_no_transit(
            graph: *mut netstar_graph<$T>,
            no_transit: *const u8,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    view("graph", graph)?;
                    (*graph).no_transit = no_transit;
                    (*graph).tag = (*graph).expected_tag();
                    Ok(Report::DONE)
                })
            }
        }

        /// Changes some lengths, at the cost of a binary search each. After an error nothing has changed.
        /// Copies of the view, and other views of the same array, must be filled again before they are used.
        ///
        /// - `graph` inout: the view.
        /// - `length` inout[arcs], kept: the view's own length array.
        /// - `count` in: the number of changes.
        /// - `arcs` in[count]: the arcs to change.
        /// - `values` in[count]: their new lengths; `NETSTAR_INF_*` closes an arc.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_graph_set_lengths_", stringify!($T)))]
        pub unsafe extern "C" fn set_lengths(
            graph: *mut netstar_graph<$T>,
            length: *mut $T,
            count: i32,
            arcs: *const i32,
            values: *const $T,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe { answer_with(report, |verdict| edit(verdict, (graph, length), (count, arcs, values))) }
        }

        /// Points a view at new lengths, or at its own array after the caller rewrote it, and checks
        /// them in linear time.
        ///
        /// - `graph` inout: the view; unprepared after an error.
        /// - `length` in[arcs], kept: the lengths, in the star's order.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_graph_use_lengths_", stringify!($T)))]
        pub unsafe extern "C" fn use_lengths(
            graph: *mut netstar_graph<$T>,
            length: *const $T,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let old = view("graph", graph)?;
                    prepare(graph, || old.with_lengths(arg::input("length", length, old.arcs())?))
                })
            }
        }

        /// Builds a star from arcs in any order, and makes a view of it.
        ///
        /// - `graph` out: the view; unprepared after an error.
        /// - `nodes` in: the number of nodes.
        /// - `arcs` in: the number of arcs.
        /// - `tail` in[arcs]: the node that each arc leaves.
        /// - `head` in[arcs]: the node that each arc leads to.
        /// - `length` in[arcs]: the length of each arc.
        /// - `base` in: 0 or 1.
        /// - `direction` in: `NETSTAR_FORWARD`, or `NETSTAR_BACKWARD` for the arcs into each node.
        /// - `sorted` in: 1 sorts each star by length; 0 keeps the list's order.
        /// - `first` out[nodes + 1], kept: the star.
        /// - `star_head` out[arcs], kept: the star.
        /// - `star_length` out[arcs], kept: the star.
        /// - `permutation` out[arcs], optional: for each arc of the star, its arc in the list.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_graph_build_", stringify!($T)))]
        pub unsafe extern "C" fn build(
            graph: *mut netstar_graph<$T>,
            nodes: i32,
            arcs: i32,
            tail: *const i32,
            head: *const i32,
            length: *const $T,
            base: i32,
            direction: i32,
            sorted: i32,
            first: *mut i32,
            star_head: *mut i32,
            star_length: *mut $T,
            permutation: *mut i32,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    prepare(graph, || {
                        let sizes = (arg::count("nodes", nodes)?, arg::count("arcs", arcs)?);
                        let list = arc_list(sizes, tail, head, length, arg::base(base)?)?;
                        let star = star_arrays(sizes, first, star_head, star_length, permutation)?;
                        build_star(&list, arg::direction(direction)?, arg::flag("sorted", sorted)?, star)
                    })
                })
            }
        }

        /// Builds a copy or the reverse of another star, with the same `no_transit` flags.
        ///
        /// - `graph` out: the new view; unprepared after an error.
        /// - `original` in: the star to copy.
        /// - `direction` in: `NETSTAR_FORWARD` for a copy, `NETSTAR_BACKWARD` for the reverse.
        /// - `sorted` in: 1 sorts each star by length; 0 keeps the original's order.
        /// - `first` out[nodes + 1], kept: the new star.
        /// - `star_head` out[arcs], kept: the new star.
        /// - `star_length` out[arcs], kept: the new star.
        /// - `permutation` out[arcs], optional: for each new arc, its arc in `original`.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_graph_rebuild_", stringify!($T)))]
        pub unsafe extern "C" fn rebuild(
            graph: *mut netstar_graph<$T>,
            original: *const netstar_graph<$T>,
            direction: i32,
            sorted: i32,
            first: *mut i32,
            star_head: *mut i32,
            star_length: *mut $T,
            permutation: *mut i32,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    prepare(graph, || {
                        let original = view("original", original)?;
                        let sizes = (original.nodes(), original.arcs());
                        let star = star_arrays(sizes, first, star_head, star_length, permutation)?;
                        original.rebuild(arg::direction(direction)?, arg::flag("sorted", sorted)?, star)
                    })
                })
            }
        }

        /// Puts lengths that are in the list's order into the order of a star built from it. Follow it
        /// with `netstar_graph_use_lengths_*`.
        ///
        /// - `arcs` in: the number of arcs.
        /// - `permutation` in[arcs]: as the builder returned it.
        /// - `length` in[arcs]: lengths in the list's order.
        /// - `base` in: 0 or 1.
        /// - `star_length` out[arcs]: the same in the star's order.
        /// - `report` out, optional: the outcome.
        #[unsafe(export_name = concat!("netstar_gather_lengths_", stringify!($T)))]
        pub unsafe extern "C" fn gather(
            arcs: i32,
            permutation: *const i32,
            length: *const $T,
            base: i32,
            star_length: *mut $T,
            report: *mut netstar_report,
        ) -> i32 {
            // SAFETY: the caller's contract.
            unsafe {
                answer(report, || {
                    let arcs = arg::count("arcs", arcs)?;
                    let (permutation, length) =
                        (arg::input("permutation", permutation, arcs)?, arg::input("length", length, arcs)?);
                    gather_lengths(
                        permutation,
                        length,
                        arg::base(base)?,
                        arg::output("star_length", star_length, arcs)?,
                    )?;
                    Ok(Report::DONE)
                })
            }
        }
    };
}
per_type!(exports: i32 i64 f32 f64);
