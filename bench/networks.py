"""Networks for the path benchmarks, as forward stars counted from zero."""

import gzip
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np
from harness import SUFFIX, Array, checked, data, ffi, pointer, typed
from scipy.sparse import csr_matrix


@dataclass(frozen=True)
class Star:
    first: Array
    head: Array
    length: Array

    @property
    def nodes(self) -> int:
        return len(self.first) - 1

    @property
    def tail(self) -> Array:
        return np.repeat(np.arange(self.nodes, dtype=np.int32), np.diff(self.first))

    def with_lengths(self, length: Array) -> "Star":
        return replace(self, length=length)

    def astype(self, kind: Any) -> "Star":
        return self.with_lengths(self.length.astype(kind))

    def reversed(self) -> "Star":
        return from_arcs(self.nodes, self.head, self.tail, self.length)

    def sorted(self) -> "Star":
        """Each star in ascending order of length."""
        order = np.lexsort((self.length, self.tail))
        return Star(self.first, self.head[order], self.length[order])

    def pointers(self) -> tuple[int, Any, Any, Any]:
        """The arguments `nodes, first, head, length`."""
        return self.nodes, pointer(self.first), pointer(self.head), pointer(self.length)

    def view(self) -> Any:
        """Our checked view, valid while this star lives."""
        init = typed("netstar_graph_init", self.length)
        graph = ffi.new(f"netstar_graph_{SUFFIX[self.length.dtype.name]} *")
        checked(init, graph, *self.pointers(), 0)
        return graph

    def scipy(self) -> Any:
        """SciPy's matrix, in the types that it would otherwise convert to."""
        return csr_matrix((self.length.astype(np.float64), self.head, self.first), shape=(self.nodes, self.nodes))


def from_arcs(nodes: int, tail: Array, head: Array, length: Array) -> Star:
    order = np.argsort(tail, kind="stable")
    first = np.concatenate([[0], np.cumsum(np.bincount(tail, minlength=nodes))])
    return Star(first.astype(np.int32), head[order].astype(np.int32), length[order])


@cache
def dimacs(name: str) -> Star:
    """A `p sp` file of the test data."""
    raw = data(name).read_bytes()
    lines = (gzip.decompress(raw) if name.endswith(".gz") else raw).splitlines()
    nodes = int(next(line for line in lines if line.startswith(b"p")).split()[2])
    fields = b" ".join(line[1:] for line in lines if line.startswith(b"a")).split()
    tail, head, length = np.array(fields, np.int32).reshape(-1, 3).T
    return from_arcs(nodes, tail - 1, head - 1, length)


def new_york() -> Star:
    return dimacs("roads/USA-road-d.NY.gr.gz")


def rome() -> Star:
    return dimacs("roads/rome99.gr")


def grid(rows: int, columns: int, longest: int, seed: int = 1) -> Star:
    """Arcs to the four neighbours, each with its own length from 1 to `longest`."""
    node = np.arange(rows * columns).reshape(rows, columns)
    one = np.concatenate([node[:, :-1].ravel(), node[:-1].ravel()])
    other = np.concatenate([node[:, 1:].ravel(), node[1:].ravel()])
    length = np.random.default_rng(seed).integers(1, longest + 1, 2 * len(one), np.int32)
    return from_arcs(node.size, np.concatenate([one, other]), np.concatenate([other, one]), length)


def random(nodes: int, arcs: int, longest: int, seed: int = 1) -> Star:
    """Distinct arcs between random pairs of different nodes, with lengths from 1 to `longest`."""
    rng = np.random.default_rng(seed)
    tail, other = np.divmod(rng.choice(nodes * (nodes - 1), arcs, replace=False), nodes - 1)
    return from_arcs(nodes, tail, other + (other >= tail), rng.integers(1, longest + 1, arcs, np.int32))
