"""All pairs, tables between chosen nodes, and the route index."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _arrays as arrays
from . import _library as library
from ._arrays import ALL_KINDS, I32, Array, Indices
from ._graph import Graph, as_graph
from ._library import Buffer, Control, Options, Report, Work, call, ffi
from ._paths import Route, _RouteArrays


@dataclass(frozen=True, eq=False)
class Matrix:
    #: Row s and column t hold the distance from s to t.
    distance: Array
    #: Present if asked for: the node after s on the way to t; s if t is s, and -1 if there is no way.
    next_node: Indices | None
    report: Report


def _options(nodes: int, control: Control | None, threads: int = 1) -> tuple[Options, Indices]:
    cycle = np.empty(nodes, I32)
    return Options("matrix_options", control, cycle=cycle, worker=library.worker(threads)), cycle


def _all_pairs(
    name: str, graph: Graph, before: tuple[Any, ...], next_node: bool, control: Control | None, work: Work
) -> Matrix:
    shape = (graph.nodes, graph.nodes)
    distance, nexts = np.empty(shape, graph.dtype), np.empty(shape, I32) if next_node else None
    options, cycle = _options(graph.nodes, control)
    return Matrix(
        distance, nexts, call(name, graph.dtype, *before, distance, nexts, graph.nodes, 0, options, work, proof=cycle)
    )


def all_pairs(graph: Any, *, next_node: bool = False, method: str = "auto", control: Control | None = None) -> Matrix:
    """The distances between all pairs of nodes."""
    graph = as_graph(graph)
    before = (library.method_code(method), graph._view)
    return _all_pairs("matrix_method", graph, before, next_node, control, library.work("matrix", graph.dtype, *before))


def floyd(
    lengths: ArrayLike, *, next_node: bool = False, no_transit: ArrayLike | None = None, control: Control | None = None
) -> Matrix:
    """Floyd's method on a copy of a dense matrix, in which infinity is no arc. A negative cycle is given as nodes."""
    matrix = np.asarray(lengths)
    kind, nodes = arrays.common_kind(ALL_KINDS, matrix), len(matrix)
    distance = arrays.shaped("lengths", matrix, kind, nodes, nodes).copy()
    nexts, flags = np.empty((nodes, nodes), I32) if next_node else None, arrays.flags("no_transit", no_transit, nodes)
    (options, cycle), work = _options(nodes, control), library.work("matrix_floyd", kind, nodes)
    return Matrix(
        distance,
        nexts,
        call("matrix_floyd", kind, nodes, distance, nexts, nodes, 0, flags, 0, options, work, proof=cycle),
    )


def _table(
    name: str,
    graph: Graph,
    before: tuple[Any, ...],
    ends: tuple[ArrayLike | None, ArrayLike | None],
    threads: int,
    control: Control | None,
    size: int | None,
) -> Array:
    sources, targets = (
        np.arange(graph.nodes, dtype=I32) if nodes is None else arrays.indices(side, nodes)
        for side, nodes in zip(("sources", "targets"), ends, strict=True)
    )
    rows, columns = len(sources), len(targets)
    distance = np.empty((rows, columns), graph.dtype)
    options, cycle = _options(graph.nodes, control, threads)
    work = library.work("table", graph.dtype, graph._view, rows, columns) if size is None else Work(size)
    call(name, graph.dtype, *before, rows, sources, columns, targets, distance, columns, 0, options, work, proof=cycle)
    return distance


def table(
    graph: Any,
    sources: ArrayLike | None,
    targets: ArrayLike | None,
    *,
    threads: int = 1,
    control: Control | None = None,
) -> Array:
    """The distance from each source to each target, with no n by n matrix. None stands for all nodes."""
    graph = as_graph(graph)
    return _table("table", graph, (graph._view,), (sources, targets), threads, control, None)


class Plan:
    """The analysis of a topology for "nxn" or "ihu", which then serves any lengths."""

    def __init__(self, graph: Any, *, method: str = "nxn", control: Control | None = None) -> None:
        graph, analysis = as_graph(graph), ffi.new("netstar_matrix_analysis *")
        before, work = (library.method_code(method), graph._view), library.work("matrix_plan", graph.dtype, graph._view)
        call("matrix_plan_size", graph.dtype, *before, None, analysis, Options("matrix_options", control), work)
        self._plan, self._work_size = Buffer(analysis.size), int(analysis.preferred)
        #: The most additions and comparisons in one solve.
        self.operations = int(analysis.operations)
        call("matrix_plan_init", graph.dtype, *before, self._plan, Options("matrix_options", control), work)

    def solve(self, graph: Any, *, next_node: bool = False, control: Control | None = None) -> Matrix:
        """`all_pairs` for a graph with the analysed topology."""
        graph = as_graph(graph)
        return _all_pairs(
            "matrix_plan_solve", graph, (graph._view, self._plan), next_node, control, Work(self._work_size)
        )


class Index:
    """Answers routes and tables on a road network far faster than a search, after some preparation."""

    def __init__(self, graph: Any, *, order: ArrayLike | None = None, control: Control | None = None) -> None:
        """`order` is that of an earlier index on the same topology, and saves most of the preparation."""
        self._graph = graph = as_graph(graph)
        kind, view = graph.dtype, graph._view
        self.order = np.empty(graph.nodes, I32) if order is None else arrays.indices("order", order, graph.nodes)
        if order is None:
            call(
                "index_order",
                kind,
                view,
                self.order,
                Options("matrix_options", control),
                library.work("index_order", kind, view),
            )
        analysis, work = ffi.new("netstar_matrix_analysis *"), library.work("index", kind, view)
        call("index_size", kind, view, self.order, analysis, work)
        self._index, self._work, self._arrays = Buffer(analysis.size), Work(analysis.preferred), _RouteArrays(graph)
        options, cycle = _options(graph.nodes, control)
        call("index_init", kind, view, self.order, self._index, options, work, proof=cycle)

    def customize(self, *, control: Control | None = None) -> None:
        """Takes in the lengths that the graph has after `set_lengths`."""
        options, cycle = _options(self._graph.nodes, control)
        with self._arrays.lock:
            call("index_customize", self._graph.dtype, self._graph._view, self._index, options, self._work, proof=cycle)

    def route(self, source: int, target: int, *, control: Control | None = None) -> Route:
        """Raises `NoPathError` if there is none."""
        graph, out, options = self._graph, self._arrays, control and Options("matrix_options", control)
        before = (graph._view, self._index, source, target)
        with out.lock:
            return out.route(call("index_route", graph.dtype, *before, out.distance, *out.path, options, self._work))

    def distances(self, root: int, *, control: Control | None = None) -> Array:
        """From one node to all."""
        graph, distance = self._graph, np.empty(self._graph.nodes, self._graph.dtype)
        options = Options("matrix_options", control)
        with self._arrays.lock:
            call("index_distances", graph.dtype, graph._view, self._index, root, distance, options, self._work)
        return distance

    def table(
        self, sources: ArrayLike | None, targets: ArrayLike | None, *, threads: int = 1, control: Control | None = None
    ) -> Array:
        """As the function `table`."""
        before = (self._graph._view, self._index)
        with self._arrays.lock:
            return _table(
                "index_table", self._graph, before, (sources, targets), threads, control, self._work.bytes.size
            )
