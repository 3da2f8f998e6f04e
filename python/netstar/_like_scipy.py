"""Three of SciPy's functions, with their arguments and their shapes.

Distances are float64, and a missing predecessor is -9999. Among equally good answers, ours may be another.
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _arrays as arrays
from ._arrays import F64, I32, Array, Indices
from ._assignment import assign
from ._errors import NumberOverflowError
from ._graph import Graph
from ._matrices import all_pairs
from ._paths import tree

NO_PREDECESSOR = -9999


def _graph(csgraph: Any, directed: bool, unweighted: bool) -> Graph:
    """In a dense matrix 0, infinity and NaN are no arc; in a masked one, only the masked entries."""
    if not arrays.is_sparse(csgraph):
        csgraph = np.asanyarray(csgraph)
    if csgraph.ndim != 2 or csgraph.shape[0] != csgraph.shape[1]:
        raise ValueError(f"csgraph has the shape {csgraph.shape}, but must be a square matrix")
    if arrays.is_sparse(csgraph):
        csr = csgraph.tocsr()
        first, head, values = csr.indptr, csr.indices[: csr.nnz], csr.data[: csr.nnz]
    else:
        dense = np.asarray(csgraph)
        present = ~np.ma.getmaskarray(csgraph) if np.ma.isMaskedArray(csgraph) else (dense != 0) & np.isfinite(dense)
        first, head, values = np.append(0, np.cumsum(present.sum(axis=1))), np.nonzero(present)[1], dense[present]
    graph = Graph(first, head, np.ones(len(head)) if unweighted else _real("csgraph", values))
    if directed:
        return graph
    tail, head = graph.tail, graph.head
    return Graph.from_arcs(np.append(tail, head), np.append(head, tail), np.tile(graph.length, 2), nodes=graph.nodes)


def _real(name: str, values: Array) -> Array:
    """SciPy knows no integer infinity, so the largest int32 is a number here."""
    if values.dtype.kind == "i" and values.itemsize == 8 and values.size and values.max() == np.iinfo(np.int64).max:
        raise ValueError(f"{name} has the value {values.max()}, which float64 cannot hold")
    return values.astype(F64) if values.dtype == I32 else arrays.exact(name, values, F64)


def _sources(indices: ArrayLike | None, nodes: int) -> tuple[Indices, tuple[int, ...]]:
    """The sources in one list, and the shape of the answer."""
    given = np.arange(nodes) if indices is None else np.asarray(indices)
    sources = arrays.indices("indices", given.ravel())
    if ((sources < -nodes) | (sources >= nodes)).any():
        raise ValueError(f"indices must be nodes from 0 to {nodes - 1}")
    return np.where(sources < 0, sources + nodes, sources), (*given.shape, nodes)


def _marked(pred_node: Indices) -> Indices:
    pred_node[pred_node < 0] = NO_PREDECESSOR
    return pred_node


def _all_pairs(graph: Graph, predecessors: bool, method: str) -> Any:
    if not predecessors:
        return all_pairs(graph, method=method).distance
    # The node before t on the way from s is the node after t on the way to s, in the reversed graph.
    backward = all_pairs(graph.reversed(), next_node=True, method=method)
    pred_node = np.asarray(backward.next_node).T.copy()
    np.fill_diagonal(pred_node, -1)
    return backward.distance.T.copy(), _marked(pred_node)


def _trees(graph: Graph, indices: ArrayLike | None, predecessors: bool, **options: Any) -> Any:
    sources, shape = _sources(indices, graph.nodes)
    if len(sources) == 1:
        one = tree(graph, sources, **options)
        distance, pred_node = one.distance, one.pred_node
    else:
        distance = np.empty((len(sources), graph.nodes))
        pred_node = np.empty(distance.shape if predecessors else (0, 0), I32)
        for row, source in enumerate(sources):
            one = tree(graph, source, **options)
            distance[row] = one.distance
            if predecessors:
                pred_node[row] = one.pred_node
    return (distance.reshape(shape), _marked(pred_node).reshape(shape)) if predecessors else distance.reshape(shape)


def _nearest(graph: Graph, indices: ArrayLike | None, predecessors: bool, limit: float) -> Any:
    sources = _sources(indices, graph.nodes)[0]
    if len(sources) == 0:
        distance, pred_node = np.full(graph.nodes, np.inf), np.full(graph.nodes, -1, I32)
    else:
        whole = tree(graph, sources, limit=limit)
        distance, pred_node = whole.distance, whole.pred_node
    if not predecessors:
        return distance
    # Each round halves every node's way to its source.
    origin = np.where(pred_node < 0, np.arange(graph.nodes, dtype=I32), pred_node)
    while not np.array_equal(above := origin[origin], origin):
        origin = above
    return distance, _marked(pred_node), _marked(np.where(distance < np.inf, origin, -1).astype(I32))


def dijkstra(
    csgraph: Any,
    directed: bool = True,
    indices: ArrayLike | None = None,
    return_predecessors: bool = False,
    unweighted: bool = False,
    limit: float = np.inf,
    min_only: bool = False,
) -> Any:
    """As `scipy.sparse.csgraph.dijkstra`. Negative lengths are solved rightly, but then take no `limit`."""
    if not limit >= 0:
        raise ValueError(f"limit is {limit}, but must not be negative")
    graph = _graph(csgraph, directed, unweighted)
    if min_only:
        return _nearest(graph, indices, return_predecessors, limit)
    if indices is None and limit == np.inf:
        return _all_pairs(graph, return_predecessors, "auto")
    return _trees(graph, indices, return_predecessors, limit=limit)


def shortest_path(
    csgraph: Any,
    method: str = "auto",
    directed: bool = True,
    return_predecessors: bool = False,
    unweighted: bool = False,
    overwrite: bool = False,
    indices: ArrayLike | None = None,
) -> Any:
    """As `scipy.sparse.csgraph.shortest_path`.

    "FW" runs `floyd` and "BF" `bellman`. "D" and "J" grow a tree per source by our default, which takes negative
    lengths itself. `overwrite` allows what we never do.
    """
    if method not in ("auto", "FW", "D", "BF", "J"):
        raise ValueError(f"method is {method!r}, but must be 'auto', 'FW', 'D', 'BF' or 'J'")
    if method == "FW" and indices is not None:
        raise ValueError("method 'FW' takes no indices")
    graph = _graph(csgraph, directed, unweighted)
    if indices is None and method != "BF":
        return _all_pairs(graph, return_predecessors, {"auto": "auto", "FW": "floyd"}.get(method, "trees"))
    return _trees(graph, indices, return_predecessors, method="bellman" if method == "BF" else "auto")


def linear_sum_assignment(cost_matrix: ArrayLike, maximize: bool = False) -> tuple[Array, Array]:
    """As `scipy.optimize.linear_sum_assignment`: the assigned rows, ascending, and their columns."""
    costs = np.asarray(cost_matrix)
    if costs.dtype.kind == "f" and maximize and np.isposinf(costs).any():
        raise ValueError("cost_matrix has +inf, which cannot be maximised")
    # SciPy knows no integer infinity.
    if costs.dtype.kind == "i" and costs.size and costs.max() == np.iinfo(costs.dtype).max:
        costs = _real("cost_matrix", costs)
    try:
        column_of_row = assign(costs, maximize=maximize).column_of_row
    except NumberOverflowError:
        column_of_row = assign(_real("cost_matrix", costs), maximize=maximize).column_of_row
    rows = np.flatnonzero(column_of_row >= 0)
    return rows, column_of_row[rows].astype(np.intp)
