"""Shortest-path trees and one-to-one routes."""

import threading
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _arrays as arrays
from . import _library as library
from ._arrays import I32, Array, Indices
from ._graph import Graph, as_graph
from ._library import Buffer, Control, Options, Report, call


@dataclass(frozen=True, eq=False)
class Tree:
    graph: Graph
    #: The source, if there is just one and it starts at zero.
    root: int | None
    distance: Array
    pred_node: Indices
    #: Present if `arcs` was asked for.
    pred_arc: Indices | None
    #: Present if `order` was asked for: the nodes reached, each after its predecessor.
    order: Indices | None
    report: Report

    def path(self, target: int) -> Indices:
        """The nodes from the source to `target`. Raises `NoPathError` if it was not reached."""
        graph, nodes = self.graph, np.empty(self.graph.nodes, I32)
        report = call(
            "tree_path", graph.dtype, graph._view, self.distance, self.pred_node, None, target, nodes, None, len(nodes)
        )
        return nodes[: report.count + 1].copy()


def _grow(
    graph: Graph,
    sources: ArrayLike | None,
    offsets: ArrayLike | None,
    wanted: tuple[bool, bool],
    control: Control | None,
    method: int | None,
    **bounds: Any,
) -> Tree:
    """A `method` of None means longest paths."""
    kind, nodes = graph.dtype, graph.nodes
    listed = arrays.indices("sources", [] if sources is None else np.atleast_1d(sources))
    starts = arrays.optional("offsets", None if offsets is None else np.atleast_1d(offsets), kind, len(listed))
    distance, pred_node, cycle = np.empty(nodes, kind), np.empty(nodes, I32), np.empty(nodes, I32)
    pred_arc, order = (np.empty(nodes, I32) if asked else None for asked in wanted)
    fields = {"sources": listed, "source_count": len(listed), "offsets": starts, "all_sources": int(sources is None)}
    options = Options(f"tree_options_{library.suffix(kind)}", control, order=order, cycle=cycle, **fields, **bounds)
    name, chosen = ("tree_longest", ()) if method is None else ("tree_method", (method,))
    work = library.work(name.removesuffix("_method"), kind, *chosen, graph._view)
    report = call(name, kind, *chosen, graph._view, -1, distance, pred_node, pred_arc, options, work, proof=cycle)
    root = int(listed[0]) if len(listed) == 1 and starts is None else None
    return Tree(graph, root, distance, pred_node, pred_arc, None if order is None else order[: report.count], report)


def tree(
    graph: Any,
    sources: ArrayLike | None,
    *,
    offsets: ArrayLike | None = None,
    targets: ArrayLike | None = None,
    limit: float | None = None,
    arcs: bool = False,
    order: bool = False,
    method: str = "auto",
    control: Control | None = None,
) -> Tree:
    """The shortest paths from a node, from several (each starting at its offset), or with None from all.

    Nodes beyond `limit`, or farther than all `targets`, are left unreached.
    """
    graph = as_graph(graph)
    bounds: dict[str, Any] = {}
    if targets is not None:
        listed = arrays.indices("targets", np.atleast_1d(targets))
        bounds |= {"targets": listed, "target_count": len(listed)}
    if limit is not None:
        bounds |= {"limit": arrays.scalar("limit", limit, graph.dtype), "limit_is_set": 1}
    return _grow(graph, sources, offsets, (arcs, order), control, library.method_code(method), **bounds)


def longest_paths(
    graph: Any,
    sources: ArrayLike | None = None,
    *,
    offsets: ArrayLike | None = None,
    arcs: bool = False,
    order: bool = False,
    control: Control | None = None,
) -> Tree:
    """`tree` for the longest paths of an acyclic network. From all nodes, that gives the critical path."""
    return _grow(as_graph(graph), sources, offsets, (arcs, order), control, None)


@dataclass(frozen=True, eq=False)
class Route:
    distance: Any
    #: No route is shorter; below `distance` only for a heuristic.
    lower_bound: Any
    nodes: Indices
    arcs: Indices
    report: Report


@dataclass
class _RouteArrays:
    """The outputs that a query object reuses, for one call at a time."""

    graph: Graph
    lock: threading.Lock = field(default_factory=threading.Lock)

    def __post_init__(self) -> None:
        self.distance, self.lower_bound = np.zeros(1, self.graph.dtype), np.zeros(1, self.graph.dtype)
        self.path = (np.empty(self.graph.nodes, I32), np.empty(self.graph.nodes, I32), self.graph.nodes)

    def route(self, report: Report) -> Route:
        bound = self.lower_bound if report.status == "heuristic" else self.distance
        nodes, arcs = self.path[0][: report.count + 1].copy(), self.path[1][: report.count].copy()
        return Route(self.distance.item(), bound.item(), nodes, arcs, report)


class Router:
    """Answers many one-to-one queries, each at the cost of what it touches.

    It searches its own sorted copies of the graph, as the graph is now. With `threads=2` it owns a second thread.
    """

    def __init__(self, graph: Any, *, method: str = "auto", threads: int = 1) -> None:
        self._backward = as_graph(graph).reversed(sort=True)
        self._forward = self._backward.reversed(sort=True)
        self._original = np.take(np.asarray(self._backward.permutation), np.asarray(self._forward.permutation))
        self._method, self._worker = library.method_code(method), library.worker(threads)
        kind, view = self._forward.dtype, self._forward._view
        self._query = Buffer(max(library.size("route_query_size", kind, code, view) for code in (0, self._method)))
        self._arrays = _RouteArrays(self._forward)
        self._guide: tuple[Any, Array] | None = None
        call("route_query_init", kind, view, self._backward._view, self._query)

    def guide(self, bounds: ArrayLike | None) -> None:
        """Makes later routes A* searches by these lower bounds on the distance to the target; None undoes it."""
        kind, guide = self._forward.dtype, None
        if bounds is not None:
            guide = library.new("route_guide", kind), arrays.shaped("bounds", bounds, kind, self._forward.nodes).copy()
            call("route_guide_init", kind, guide[0], self._forward._view, guide[1])
        self._guide = guide

    def route(self, source: int, target: int, *, control: Control | None = None) -> Route:
        """Raises `NoPathError` if there is none. The route's arcs are those of the graph that was given."""
        kind, forward, out, guide = self._forward.dtype, self._forward._view, self._arrays, self._guide
        worker = None if guide else self._worker
        options = Options(f"route_options_{library.suffix(kind)}", control, worker=worker, lower_bound=out.lower_bound)
        rest = (*out.path, options, self._query)
        with out.lock:
            if guide:
                report = call("route_guided", kind, forward, guide[0], source, target, out.distance, *rest)
            else:
                stars = (forward, self._backward._view)
                report = call("route_method", kind, self._method, *stars, source, target, out.distance, *rest)
            route = out.route(report)
        route.arcs[:] = self._original[route.arcs]
        return route
