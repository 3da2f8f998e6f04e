"""Our route solver and its peers, each as a run over a list of pairs."""

from functools import cache, partial
from typing import Any

import numpy as np
from harness import NULL, Array, buffer, checked, cpp_peer, ffi, method_code, netstar, petgraph_peer, pointer, sizes
from networks import Star

CPP_PEERS = ["LEMON binary", "LEMON 4-ary", "Boost colour map", "Boost no colour map"]
STAR = "int, const int32_t *, const int32_t *, const int32_t *"
PAIRS = "int, const int32_t *, int32_t *"


@cache
def cpp() -> Any:
    return cpp_peer(
        "route",
        f"""void *route_peers_new({STAR});
        void route_peers_free(void *);
        void route_peers_run(void *, int, {PAIRS});
        int64_t route_ours_run(int32_t, const void *, const void *, const void *, void *, size_t, int32_t *, {PAIRS});
        """,
    )


@cache
def rust() -> Any:
    return petgraph_peer(
        f"""void *petgraph_route_new({STAR});
        void petgraph_route_run(void *, {PAIRS});
        void petgraph_route_free(void *);"""
    )


@cache
def worker() -> Any:
    handle = ffi.new("netstar_worker *")
    checked(netstar().netstar_worker_init, handle)
    return ffi.gc(handle, lambda handle: netstar().netstar_worker_free(handle, NULL))


class Run:
    """A call that answers the pairs into `distance`. Ours also counts its `scans`."""

    def __init__(self, function: Any, pairs: Array) -> None:
        self.distance = np.zeros(len(pairs), np.int32)
        self.call = partial(function, len(pairs), pointer(pairs.ravel()), pointer(self.distance))
        self.scans = 0

    def __call__(self) -> None:
        self.scans = self.call() or 0
        if self.scans < 0:
            raise RuntimeError("a route query failed")


class Ours:
    """Both stars and a query object that serves every method."""

    def __init__(self, star: Star, sort: bool = True) -> None:
        library, given = netstar(), star.view()
        self.stars = [Star(*map(np.empty_like, (star.first, star.head, star.length))) for _ in range(2)]
        self.views = [ffi.new("netstar_graph_i32 *") for _ in range(2)]
        for direction, (arrays, view) in enumerate(zip(self.stars, self.views, strict=True)):
            checked(library.netstar_graph_rebuild_i32, view, given, direction, sort, *arrays.pointers()[1:], NULL)
        size = sizes(library.netstar_route_query_size_i32, method_code("two-dial"), given)[1]
        self.query = (buffer(size), size)
        checked(library.netstar_route_query_init_i32, *self.views, *self.query)
        self.path = pointer(np.zeros(star.nodes, np.int32))

    def run(self, pairs: Array, method: str = "auto", threads: int = 1) -> Run:
        """Valid while this object lives."""
        options = ffi.new("netstar_route_options_i32 *", {"worker": worker() if threads == 2 else NULL})
        arguments = (method_code(method), *self.views, options, *self.query, self.path)
        return Run(partial(cpp().route_ours_run, *arguments), pairs)


def peers(star: Star, pairs: Array) -> dict[str, Run]:
    handle = ffi.gc(cpp().route_peers_new(*star.pointers()), cpp().route_peers_free)
    runs = {name: Run(partial(cpp().route_peers_run, handle, which), pairs) for which, name in enumerate(CPP_PEERS)}
    network = ffi.gc(rust().petgraph_route_new(*star.pointers()), rust().petgraph_route_free)
    return runs | {"petgraph": Run(partial(rust().petgraph_route_run, network), pairs)}
