"""Networks for the path solvers. Nodes and arcs count from 0, and "none" is -1."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _arrays as arrays
from ._arrays import ALL_KINDS, I32, Array, Indices
from ._library import call, new


def _lengths(length: ArrayLike, arcs: int) -> Array:
    array = np.asarray(length)
    return arrays.shaped("length", array, arrays.common_kind(ALL_KINDS, array), arcs)


class Graph:
    """A checked forward star: the arcs out of node v are `first[v]` up to `first[v + 1]`.

    Arrays that are contiguous and of the right type (int32 indices; int32, int64, float32 or float64
    lengths) are used in place and kept alive. They must not change afterwards, except through
    `set_lengths`. Distances have the type of the lengths, with `infinity(dtype)` for unreachable.
    """

    def __init__(
        self, first: ArrayLike, head: ArrayLike, length: ArrayLike, *, no_transit: ArrayLike | None = None
    ) -> None:
        self._first, self._head = arrays.indices("first", first), arrays.indices("head", head)
        if len(self._first) == 0 or self._first[-1] != len(self._head):
            raise ValueError(f"first must end with the number of arcs, {len(self._head)}")
        self._length = _lengths(length, len(self._head))
        self._no_transit = arrays.flags("no_transit", no_transit, self.nodes)
        #: For a graph that was built from a list or another graph, the arc that each arc came from.
        self.permutation: Indices | None = None
        self._view = new("graph", self.dtype)
        call("graph_init", self.dtype, self._view, self.nodes, self._first, self._head, self._length, 0)
        call("graph_set_no_transit", self.dtype, self._view, self._no_transit)

    @classmethod
    def from_arcs(
        cls,
        tail: ArrayLike,
        head: ArrayLike,
        length: ArrayLike,
        *,
        nodes: int | None = None,
        sort: bool = False,
        no_transit: ArrayLike | None = None,
    ) -> "Graph":
        """From arcs in any order. `sort` orders each star by length, which the `dantzig` methods need."""
        tails = arrays.indices("tail", tail)
        heads, lengths = arrays.indices("head", head, len(tails)), _lengths(length, len(tails))
        if nodes is None:
            nodes = 1 + int(max(tails.max(initial=-1), heads.max(initial=-1)))
        first, star_head = np.empty(nodes + 1, I32), np.empty_like(heads)
        star_length, permutation = np.empty_like(lengths), np.empty_like(heads)
        listed, star = (tails, heads, lengths), (first, star_head, star_length, permutation)
        call(
            "graph_build",
            lengths.dtype,
            new("graph", lengths.dtype),
            nodes,
            len(tails),
            *listed,
            0,
            0,
            int(sort),
            *star,
        )
        graph = cls(first, star_head, star_length, no_transit=no_transit)
        graph.permutation = permutation
        return graph

    @classmethod
    def from_sparse(cls, matrix: Any, *, no_transit: ArrayLike | None = None) -> "Graph":
        """From a square SciPy sparse matrix, in which every stored entry is an arc. CSR is used in place."""
        if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
            raise ValueError(f"the matrix has the shape {matrix.shape}, but must be square")
        csr = matrix.tocsr()
        return cls(csr.indptr, csr.indices[: csr.nnz], csr.data[: csr.nnz], no_transit=no_transit)

    def reversed(self, *, sort: bool = False) -> "Graph":
        """The backward star, on which a tree gives the paths to its root."""
        flags = None if self._no_transit is None else self._no_transit.view(bool)
        return Graph.from_arcs(self._head, self.tail, self._length, nodes=self.nodes, sort=sort, no_transit=flags)

    def set_lengths(self, arcs: ArrayLike, values: ArrayLike) -> None:
        """Changes some lengths in the graph's own array; infinity closes an arc. No solver may be running on it."""
        if not self._length.flags.writeable:
            raise ValueError("the graph's lengths are read-only")
        changed = arrays.indices("arcs", arcs)
        lengths = arrays.shaped("values", values, self.dtype, len(changed))
        call("graph_set_lengths", self.dtype, self._view, self._length, len(changed), changed, lengths)

    @property
    def nodes(self) -> int:
        return len(self._first) - 1

    @property
    def arcs(self) -> int:
        return len(self._head)

    @property
    def dtype(self) -> np.dtype[Any]:
        return self._length.dtype

    @property
    def first(self) -> Indices:
        return arrays.read_only(self._first)

    @property
    def head(self) -> Indices:
        return arrays.read_only(self._head)

    @property
    def length(self) -> Array:
        return arrays.read_only(self._length)

    @property
    def tail(self) -> Indices:
        """The node that each arc leaves, computed on each use."""
        return np.repeat(np.arange(self.nodes, dtype=I32), np.diff(self._first))


def as_graph(graph: Any) -> Graph:
    """A `Graph`, or one made of a SciPy sparse matrix."""
    if isinstance(graph, Graph):
        return graph
    if not arrays.is_sparse(graph):
        raise TypeError(f"a Graph or a SciPy sparse matrix is needed, not {type(graph).__name__}")
    return Graph.from_sparse(graph)
