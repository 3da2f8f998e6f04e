"""Next hops, repair after a change, arc ranges and what-if analysis, all from one root."""

import threading
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _arrays as arrays
from . import _library as library
from ._arrays import I32, Array, Indices
from ._graph import Graph
from ._library import Buffer, Control, Options, call, lib
from ._paths import Tree, tree


def _options(control: Control | None, **fields: Any) -> Options:
    return Options("sensitivity_options", control, **fields)


def _rooted(graph: Any, root: int, control: Control | None) -> tuple[Graph, Tree]:
    whole = tree(graph, int(root), arcs=True, control=control)
    return whole.graph, whole


def _hop_table(whole: Tree, options: Options) -> Indices:
    graph, root = whole.graph, whole.root or 0
    width = max(1, int(graph.first[root + 1] - graph.first[root]))
    hop = np.empty((graph.nodes, width), I32)
    call(
        "hops",
        graph.dtype,
        graph._view,
        root,
        whole.distance,
        width,
        hop,
        options,
        library.work("hops", graph.dtype, graph._view),
    )
    return hop


@dataclass(frozen=True, eq=False)
class Hops:
    distance: Array
    #: A row per node: its next hops, ascending, then -1.
    hop: Indices
    #: Present if asked for: the loop-free alternates of RFC 5286, laid out like `hop`.
    alternate: Indices | None
    #: For each alternate, whether it also survives the loss of the next node.
    node_protecting: Array | None
    #: For each alternate, whether it is nearer to the destination than the root is.
    downstream: Array | None


def next_hops(
    graph: Any,
    root: int,
    *,
    alternates: bool = False,
    by_arc: bool = False,
    tolerance: float = 0.0,
    control: Control | None = None,
) -> Hops:
    """Every first hop of a shortest path to each node: neighbours, or with `by_arc` arcs out of the root."""
    graph, whole = _rooted(graph, root, control)
    options = _options(control, by_arc=int(by_arc), tolerance=tolerance)
    hop = _hop_table(whole, options)
    if not alternates:
        return Hops(whole.distance, hop, None, None, None)
    alternate, kind = np.empty_like(hop), np.zeros_like(hop)
    work = library.work("alternates", graph.dtype, graph._view)
    call(
        "alternates", graph.dtype, graph._view, root, whole.distance, hop.shape[1], hop, alternate, kind, options, work
    )
    bits = (lib.NETSTAR_ALTERNATE_NODE_PROTECTING, lib.NETSTAR_ALTERNATE_DOWNSTREAM)
    return Hops(whole.distance, hop, alternate, *((kind & bit != 0) & (alternate >= 0) for bit in bits))


class Repair:
    """A tree, and if asked its next hops, kept up to date as lengths change.

    `update` changes the lengths of a `Graph`. A sparse matrix is copied, and stays as it is.
    """

    def __init__(
        self,
        graph: Any,
        root: int,
        *,
        hops: bool = False,
        by_arc: bool = False,
        tolerance: float = 0.0,
        control: Control | None = None,
    ) -> None:
        self._graph, self._tree = graph, whole = _rooted(
            graph.copy() if arrays.is_sparse(graph) else graph, root, control
        )
        self._fields = {"by_arc": int(by_arc), "tolerance": tolerance}
        options = _options(control, **self._fields)
        kind, view = graph.dtype, graph._view
        self._hop = _hop_table(whole, options) if hops else None
        self._state, self._work = Buffer(library.size("repair_size", kind, view)), library.work("repair", kind, view)
        self._changed, self._lock = np.empty(graph.nodes, I32), threading.Lock()
        call("repair_init", kind, view, root, whole.distance, whole.pred_arc, self._state, options)

    def update(self, arcs: ArrayLike, lengths: ArrayLike, *, control: Control | None = None) -> Indices:
        """Gives the graph's arcs new lengths, and returns the nodes whose distance, arc or next hops changed."""
        graph, whole, listed = self._graph, self._tree, arrays.indices("arcs", arcs)
        table = (0, None) if self._hop is None else (self._hop.shape[1], self._hop)
        answer = (whole.distance, whole.pred_node, whole.pred_arc, *table, self._changed)
        with self._lock:
            graph.set_lengths(listed, lengths)
            report = call(
                "repair",
                graph.dtype,
                graph._view,
                self._state,
                len(listed),
                listed,
                *answer,
                _options(control, **self._fields),
                self._work,
                proof=self._changed,
            )
            return self._changed[: report.count].copy()

    @property
    def distance(self) -> Array:
        return arrays.read_only(self._tree.distance)

    @property
    def pred_node(self) -> Indices:
        return arrays.read_only(self._tree.pred_node)

    @property
    def pred_arc(self) -> Indices:
        return arrays.read_only(np.asarray(self._tree.pred_arc))

    @property
    def hop(self) -> Indices | None:
        return None if self._hop is None else arrays.read_only(self._hop)


@dataclass(frozen=True, eq=False)
class Ranges:
    #: The tree that the ranges keep shortest.
    tree: Tree
    lower: Array
    upper: Array
    #: The arc that enters the tree beyond each limit, or -1.
    lower_arc: Indices
    upper_arc: Indices


def ranges(
    graph: Any, root: int, *, below_zero: bool = False, tolerance: float = 0.0, control: Control | None = None
) -> Ranges:
    """How far each arc's length may move, alone, before the tree changes."""
    graph, whole = _rooted(graph, root, control)
    limits = [np.empty(graph.arcs, kind) for kind in (graph.dtype, graph.dtype, I32, I32)]
    options = _options(control, below_zero=int(below_zero), tolerance=tolerance)
    work = library.work("ranges", graph.dtype, graph._view)
    call("ranges", graph.dtype, graph._view, root, whole.distance, whole.pred_arc, *limits, options, work)
    return Ranges(whole, *limits)


class WhatIf:
    """Every length of one arc at which some node changes route (Senet).

    The arc is a number, or the pair (tail, head) of one that is not yet built.
    """

    def __init__(
        self,
        graph: Any,
        root: int,
        arc: int | tuple[int, int],
        *,
        below_zero: bool = False,
        tolerance: float = 0.0,
        control: Control | None = None,
    ) -> None:
        self._root, (self._graph, whole) = root, _rooted(graph, root, control)
        kind, view, nodes = whole.graph.dtype, whole.graph._view, whole.graph.nodes
        self._state, self._lock = Buffer(library.size("what_if_size", kind, view)), threading.Lock()
        node, value, lowest = np.empty(nodes, I32), np.empty(nodes, kind), np.zeros(1, kind)
        which = (-1, *arc) if isinstance(arc, tuple) else (arc, -1, -1)
        options = _options(control, below_zero=int(below_zero), tolerance=tolerance)
        work = library.work("what_if", kind, view)
        report = call(
            "what_if",
            kind,
            view,
            root,
            whole.distance,
            whole.pred_arc,
            *which,
            node,
            value,
            lowest,
            self._state,
            options,
            work,
        )
        #: The nodes that change route, by descending critical value.
        self.node: Indices = node[: report.count]
        #: The length below which each uses the arc; infinity for one that is cut off without it.
        self.value: Array = value[: report.count]
        #: Zero, or the length below which a negative cycle appears.
        self.lowest = lowest.item()

    def tree(self, length: float) -> Tree:
        """The whole tree at one length of the arc, with no search. A new arc is numbered after the last."""
        graph = self._graph
        distance, pred_node, pred_arc = (np.empty(graph.nodes, kind) for kind in (graph.dtype, I32, I32))
        value = arrays.scalar("length", length, graph.dtype)
        with self._lock:
            report = call("what_if_tree", graph.dtype, graph._view, self._state, value, distance, pred_node, pred_arc)
        return Tree(graph, self._root, distance, pred_node, pred_arc, None, report)
