"""All pairs, a zone-to-zone skim, and the route index."""

import gzip
from collections.abc import Callable, Mapping
from functools import cache, partial
from typing import Any

import networks
import numpy as np
import routingkit_cch
from harness import (
    NULL,
    Array,
    agree,
    buffer,
    checked,
    cpp_peer,
    data,
    duration,
    ffi,
    method_code,
    netstar,
    pointer,
    race,
    sizes,
    table,
    typed,
)
from networks import Star, from_arcs
from scipy.sparse.csgraph import dijkstra, floyd_warshall

Run = Callable[[], object]
TREE_PEERS = ["LEMON binary", "LEMON 4-ary", "Boost colour map", "Boost no colour map"]
ROW_MAJOR = 0


@cache
def cpp() -> Any:
    return cpp_peer(
        "matrix",
        """void *matrix_peers_new(int, int, const int32_t *, const int32_t *, const void *);
        void matrix_peers_free(void *);
        void matrix_peers_trees(void *, int, int, int, int, void *, int32_t *);
        void matrix_peers_floyd(void *, void *);
        void yen(int, const int32_t *, int32_t *, int32_t *);
        int64_t index_routes(const netstar_graph_i32 *, const void *, size_t, int, const int32_t *, int32_t *,
                             int32_t *, void *, size_t);""",
    )


def peer_graphs(star: Star) -> Any:
    return ffi.gc(cpp().matrix_peers_new(star.length.dtype.kind == "f", *star.pointers()), cpp().matrix_peers_free)


def real(distance: Array) -> Array:
    """Distances as floats, with the type's maximum as infinity."""
    top = np.finfo(distance.dtype).max if distance.dtype.kind == "f" else np.iinfo(distance.dtype).max
    return np.where(distance >= top, np.inf, distance)


def race_tables(ours: Mapping[str, Run], found: Array, star: Star, offset: int, paths: bool) -> dict[str, float]:
    """Races our calls, which fill `found`, against a tree from each of the first nodes of `star`."""
    (rows, columns), graphs, matrix = found.shape, peer_graphs(star), star.scipy()
    answers = {name: np.ones_like(found) for name in TREE_PEERS}
    pred = pointer(np.ones(found.shape, np.int32) if paths else None)
    entrants = dict(ours)
    for which, name in enumerate(TREE_PEERS):
        shape = (rows, offset, columns)
        entrants[name] = partial(cpp().matrix_peers_trees, graphs, which, *shape, pointer(answers[name]), pred)

    def scipy() -> None:
        result = dijkstra(matrix, indices=np.arange(rows), return_predecessors=paths)
        answers["SciPy"] = (result[0] if paths else result)[:, offset : offset + columns]

    times = race(entrants | {"SciPy": scipy}, rounds=15, budget=1.0)
    for name, answer in answers.items():
        agree(name, real(found), real(answer), 1e-12)
    return times


def fastest(times: Mapping[str, float], prefix: str) -> float:
    return min(time for name, time in times.items() if name.startswith(prefix))


def beside_peers(name: str, ours: float, times: Mapping[str, float]) -> list[object]:
    peers = [fastest(times, peer) for peer in ("LEMON", "Boost", "SciPy")]
    return [name, duration(ours), *map(duration, peers), peers[0] / ours, min(peers) / ours]


PEER_COLUMNS = ["netstar", "LEMON", "Boost Graph", "SciPy", "LEMON / netstar", "Fastest / netstar"]


def rocketfuel() -> Star:
    fields = np.array([line.split() for line in data("routers/rocketfuel-1239.weights.intra").read_text().splitlines()])
    names, ends = np.unique(fields[:, :2].ravel(), return_inverse=True)
    return from_arcs(len(names), ends[::2], ends[1::2], fields[:, 2].astype(np.float64))


def all_pairs() -> str:
    library, rows = netstar(), []
    for name, star, paths in [
        ("rome99, distances", networks.rome(), False),
        ("rome99, with next nodes", networks.rome(), True),
        ("rocketfuel-1239, with next nodes", rocketfuel(), True),
    ]:
        graph, distance = star.view(), np.ones((star.nodes, star.nodes), star.length.dtype)
        size = sizes(typed("netstar_matrix_workspace", distance), library.NETSTAR_METHOD_AUTO, graph)[1]
        answer = (
            pointer(distance),
            pointer(np.ones(distance.shape, np.int32) if paths else None),
            star.nodes,
            ROW_MAJOR,
        )
        ours = partial(checked, typed("netstar_matrix", distance), graph, *answer, NULL, buffer(size), size)
        times = race_tables({"netstar": ours}, distance, star, 0, paths)
        checked(typed("netstar_matrix_check", distance), graph, *answer, buffer(size), size)
        rows.append(beside_peers(name, times["netstar"], times))
    return table(["All pairs", *PEER_COLUMNS], rows)


def dense_lengths(star: Star, absent: int) -> Array:
    lengths = np.full((star.nodes, star.nodes), absent, star.length.dtype)
    lengths[star.tail, star.head] = star.length
    np.fill_diagonal(lengths, 0)
    return lengths


def dense_row(star: Star) -> list[object]:
    lengths, graphs, matrix = dense_lengths(star, 0), peer_graphs(star), star.scipy()
    answers = {name: np.ones_like(lengths) for name in ("netstar", "Boost Graph")}
    size = sizes(typed("netstar_matrix_floyd_workspace", lengths), star.nodes)[1]
    arguments = (
        star.nodes,
        pointer(answers["netstar"]),
        NULL,
        star.nodes,
        ROW_MAJOR,
        NULL,
        0,
        NULL,
        buffer(size),
        size,
    )

    def ours() -> None:
        np.copyto(answers["netstar"], lengths)
        checked(typed("netstar_matrix_floyd", lengths), *arguments)

    boost = partial(cpp().matrix_peers_floyd, graphs, pointer(answers["Boost Graph"]))
    times = race({"netstar": ours, "Boost Graph": boost, "SciPy": lambda: answers.update(SciPy=floyd_warshall(matrix))})
    for name, answer in answers.items():
        agree(name, answers["netstar"], answer)
    ratios = [times[peer] / times["netstar"] for peer in ("Boost Graph", "SciPy")]
    return [lengths.dtype.name, *map(duration, times.values()), *ratios]


def dense() -> str:
    star = networks.random(1000, 999_000, 1000)
    columns = ["Floyd, 1,000 nodes", "netstar", "Boost Graph", "SciPy", "Boost / netstar", "SciPy / netstar"]
    return table(columns, [dense_row(star.astype(kind)) for kind in (np.int32, np.float64)])


def skim() -> str:
    lines = data("tntp/ChicagoRegional_net.tntp").read_text().splitlines()
    links = np.array([line.split()[:5] for line in lines if line.strip()[:1].isdigit()], np.float64)
    tail, head, length = links[:, 0].astype(int) - 1, links[:, 1].astype(int) - 1, links[:, 4]
    nodes, zones = 12982, 1790
    star, flags = from_arcs(nodes, tail, head, length), (np.arange(nodes) < zones).astype(np.uint8)
    library, graph = netstar(), star.view()
    checked(library.netstar_graph_set_no_transit_f64, graph, pointer(flags))
    # The peers have no such flags, so their arcs into a zone end at a copy of it, which the zone reaches freely.
    own = np.arange(zones)
    ends = np.concatenate([np.where(head < zones, head + nodes, head), own + nodes])
    split = from_arcs(nodes + zones, np.concatenate([tail, own]), ends, np.concatenate([length, np.zeros(zones)]))

    distance, listed = np.ones((zones, zones)), pointer(own.astype(np.int32))
    size = sizes(library.netstar_table_workspace_f64, graph, zones, zones)[1]
    worker, options, work = ffi.new("netstar_worker *"), ffi.new("netstar_matrix_options *"), buffer(size)
    checked(library.netstar_worker_init, worker)
    options.worker = worker
    call = partial(checked, library.netstar_table_f64, graph, zones, listed, zones, listed, pointer(distance), zones)
    ours = {name: partial(call, ROW_MAJOR, given, work, size) for name, given in [("one", NULL), ("two", options)]}
    times = race_tables(ours, distance, split, nodes, False)
    checked(library.netstar_worker_free, worker)
    rows = [
        [*beside_peers(label, times[name], times), times["one"] / times[name]]
        for name, label in [("one", "one thread"), ("two", "two threads")]
    ]
    return table(["ChicagoRegional, 1,790 zones", *PEER_COLUMNS, "Gain on one thread"], rows)


def ring() -> str:
    nodes, repeats, library = 47, 200, netstar()
    tail = np.repeat(np.arange(nodes), 4)
    length = np.random.default_rng(1).integers(1, 101, len(tail), np.int32)
    star = from_arcs(nodes, tail, (tail + np.tile([1, 7, -1, -7], nodes)) % nodes, length)
    graph, size = star.view(), 1 << 18
    answers = {name: np.ones((nodes, nodes), np.int32) for name in ("yen", "nxn", "ihu")}
    next_node, work = pointer(np.ones((nodes, nodes), np.int32)), buffer(size)
    calls = {
        "yen": partial(cpp().yen, nodes, pointer(dense_lengths(star, 1 << 29)), pointer(answers["yen"]), next_node)
    }
    operations = {"yen": 3 * nodes**3 // 2}
    for name in ("nxn", "ihu"):
        analysis, code = ffi.new("netstar_matrix_analysis *"), method_code(name)
        checked(library.netstar_matrix_plan_size_i32, code, graph, NULL, analysis, NULL, work, size)
        plan, operations[name] = (buffer(analysis.size), analysis.size), analysis.operations
        checked(library.netstar_matrix_plan_init_i32, code, graph, *plan, NULL, work, size)
        answer = (pointer(answers[name]), next_node, nodes, ROW_MAJOR)
        calls[name] = partial(library.netstar_matrix_plan_solve_i32, graph, *plan, *answer, NULL, work, size, NULL)

    def repeated(call: Run) -> Run:
        return lambda: [call() for _ in range(repeats)]

    times = race({name: repeated(call) for name, call in calls.items()}, rounds=15)
    rows = []
    for name, label, reported in [("yen", "Yen", 1.0), ("nxn", "NXN", 3.91), ("ihu", "IHU", 2.31)]:
        agree(label, answers["nxn"], answers[name])
        rows.append([label, operations[name], duration(times[name] / repeats), times["yen"] / times[name], reported])
    return table(["47-node ring, with next nodes", "Operations", "Time", "Yen / method", "In the report"], rows)


def index() -> str:
    star, library, count = networks.new_york(), netstar(), 2000
    lines = gzip.decompress(data("roads/USA-road-d.NY.co.gz").read_bytes()).splitlines()
    longitude, latitude = np.array([line.split()[2:] for line in lines if line.startswith(b"v")], np.float64).T / 1e6
    arcs, weights, peer = (star.tail.tolist(), star.head.tolist()), star.length.tolist(), dict[str, Any]()
    places = (latitude.tolist(), longitude.tolist())
    graph, order, analysis = star.view(), pointer(np.ones(star.nodes, np.int32)), ffi.new("netstar_matrix_analysis *")
    size = sizes(library.netstar_index_order_workspace_i32, graph)[1]
    work = (buffer(size), size)
    rows = []

    def add(step: str, ours: Run, theirs: Run, rounds: int = 7, each: int = 1) -> None:
        times = race({"ours": ours, "theirs": theirs}, rounds)
        rows.append([step, *(duration(time / each) for time in times.values()), times["theirs"] / times["ours"]])

    add(
        "order",
        partial(checked, library.netstar_index_order_i32, graph, order, NULL, *work),
        lambda: peer.update(order=routingkit_cch.compute_order_inertial(star.nodes, *arcs, *places)),
        rounds=1,
    )
    checked(library.netstar_index_size_i32, graph, order, analysis, *work)
    state = (buffer(analysis.size), analysis.size)
    add(
        "analyse, and customise once",
        partial(checked, library.netstar_index_init_i32, graph, order, *state, NULL, *work),
        lambda: peer.update(metric=routingkit_cch.CCHMetric(routingkit_cch.CCH(peer["order"], *arcs, False), weights)),
        rounds=1,
    )
    customize = partial(checked, library.netstar_index_customize_i32, graph, *state, NULL, *work)
    add("customise", customize, partial(peer["metric"].reset, weights))

    query, pairs = routingkit_cch.CCHQuery(peer["metric"]), np.random.default_rng(1).integers(0, star.nodes, (count, 2))
    listed, distance = pairs.tolist(), np.ones(count, np.int32)
    routes = partial(cpp().index_routes, graph, *state, count, pointer(pairs.astype(np.int32)), pointer(distance))
    add(
        "distance",
        partial(routes, NULL, *work),
        lambda: peer.update(distance=[query.run(*pair).distance for pair in listed]),
        each=count,
    )
    agree("RoutingKit", distance, peer["distance"])
    add(
        "distance and path",
        partial(routes, pointer(np.ones(star.nodes, np.int32)), *work),
        lambda: sum(len(query.run(*pair).node_path) for pair in listed),
        each=count,
    )
    agree("RoutingKit", distance, peer["distance"])
    return table(["New York", "netstar", "RoutingKit", "RoutingKit / netstar"], rows)


SECTIONS = {"all_pairs": all_pairs, "dense": dense, "skim": skim, "ring": ring, "index": index}
