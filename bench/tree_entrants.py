"""Our tree solver and its peers, each as a function of the root."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any

import numpy as np
from harness import (
    NULL,
    Array,
    agree,
    buffer,
    checked,
    cpp_peer,
    ffi,
    method_code,
    petgraph_peer,
    pointer,
    sizes,
    typed,
)
from networks import Star
from scipy.sparse.csgraph import dijkstra

Solver = Callable[[int], object]
CPP_PEERS = ["LEMON binary", "LEMON 4-ary", "Boost colour map", "Boost no colour map"]


@cache
def cpp() -> Any:
    return cpp_peer(
        "tree",
        """void *tree_peers_new(int, int, const int32_t *, const int32_t *, const void *);
        void tree_peers_free(void *);
        void tree_peers_run(void *, int, int);
        void tree_peers_distances(void *, int, int, double *);
        void breadth_first(int, const int32_t *, const int32_t *, int, int32_t *, int32_t *, int32_t *);""",
    )


@cache
def rust() -> Any:
    return petgraph_peer(
        """void *petgraph_tree_new(int, int, const int32_t *, const int32_t *, const void *);
        void petgraph_tree_run(void *, int, int, double *);
        void petgraph_tree_free(void *);"""
    )


class Ours:
    """Distances and predecessor nodes, through the C interface."""

    def __init__(self, star: Star, method: str = "auto", minimum: bool = False) -> None:
        self.star, self.graph = star, star.view()
        self.distance = np.zeros(star.nodes, star.length.dtype)
        code = method_code(method)
        self.size = sizes(typed("netstar_tree_workspace", star.length), code, self.graph)[0 if minimum else 1]
        self.function = typed("netstar_tree", star.length)
        if method != "auto":
            self.function = partial(typed("netstar_tree_method", star.length), code)
        pred_node = pointer(np.zeros(star.nodes, np.int32))
        self.arguments = (pointer(self.distance), pred_node, NULL, NULL, buffer(self.size), self.size)

    def __call__(self, root: int) -> object:
        return self.function(self.graph, root, *self.arguments, NULL)

    def scans(self, root: int) -> int:
        return int(checked(self.function, self.graph, root, *self.arguments).steps)

    def distances(self, root: int) -> Array:
        self.scans(root)
        unreached = np.iinfo(self.distance.dtype).max if self.distance.dtype.kind == "i" else np.inf
        return np.where(self.distance == unreached, np.inf, self.distance)


def breadth_first(star: Star) -> Solver:
    arrays = [pointer(np.zeros(star.nodes, np.int32)) for _ in range(3)]
    search = partial(cpp().breadth_first, *star.pointers()[:3])
    return lambda root: search(root, *arrays)


def peers(star: Star, root: int, expected: Array) -> dict[str, Solver]:
    """Every peer, once its distances from `root` are seen to agree."""
    kind = ["int32", "int64", "float64"].index(star.length.dtype.name)
    distance = np.zeros(star.nodes)
    output = pointer(distance)
    handle = ffi.gc(cpp().tree_peers_new(kind, *star.pointers()), cpp().tree_peers_free)
    solvers: dict[str, Solver] = {}
    for which, name in enumerate(CPP_PEERS):
        solvers[name] = partial(cpp().tree_peers_run, handle, which)
        solvers[name](root)
        cpp().tree_peers_distances(handle, which, star.nodes, output)
        agree(name, expected, distance)

    run = partial(
        rust().petgraph_tree_run, ffi.gc(rust().petgraph_tree_new(kind, *star.pointers()), rust().petgraph_tree_free)
    )
    run(root, star.nodes, output)
    agree("petgraph", expected, distance)
    solvers["petgraph"] = lambda root: run(root, 0, output)

    # On a small network SciPy's time would be that of its argument checks.
    if star.nodes >= 100_000:
        matrix = star.scipy()
        agree("SciPy", expected, dijkstra(matrix, indices=root))
        solvers["SciPy"] = lambda root: dijkstra(matrix, indices=root, return_predecessors=True)
    return solvers
