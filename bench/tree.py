"""Shortest-path trees with predecessors."""

from collections.abc import Iterator
from functools import partial

import networks
import numpy as np
from harness import Array, agree, duration, geometric_mean, race, seconds, table
from networks import Star
from tree_entrants import Ours, Solver, breadth_first, peers

NAMED = {
    "ford": "",
    "bellman": "",
    "fifo": "C1",
    "pape": "C2",
    "subtree-flags": "C3",
    "subtree-fifo": "C4",
    "subtree-depth": "C5",
    "dijkstra": "D1",
    "heap": "",
    "dial": "S1",
    "dantzig": "S2",
    "dantzig-radix": "S3",
    "dantzig-tree": "S4",
    "buckets": "",
}
LIBRARIES = ["LEMON", "Boost", "petgraph", "SciPy"]


def roots_of(star: Star) -> list[int]:
    """Many roots on a small network, so that no branch predictor can learn one search by heart."""
    count = min(100, max(1, 1_000_000 // star.nodes))
    return [int(root) for root in np.random.default_rng(7).choice(np.flatnonzero(np.diff(star.first)), count)]


def per_tree(solvers: dict[str, Solver], roots: list[int], rounds: int = 5) -> dict[str, float]:
    def sweep(solver: Solver) -> None:
        for root in roots:
            solver(root)

    times = race({name: partial(sweep, solver) for name, solver in solvers.items()}, rounds, budget=0.6)
    return {name: time / len(roots) for name, time in times.items()}


def contest(star: Star, roots: list[int] | None = None, **more: Solver) -> dict[str, float]:
    """Seconds a tree: ours, each library's best variant, and the best of those as `peer`."""
    ours, roots = Ours(star), roots or roots_of(star)
    times = per_tree({"ours": ours, **more, **peers(star, roots[0], ours.distances(roots[0]))}, roots)
    for library in LIBRARIES:
        if variants := [time for name, time in times.items() if name.startswith(library)]:
            times[library] = min(variants)
    times["peer"] = min(times[library] for library in LIBRARIES if library in times)
    times["scans"] = ours.scans(roots[0]) / star.nodes
    return times


def large() -> str:
    york = networks.new_york()
    stars = {
        "New York": york,
        "New York, i64": york.astype(np.int64),
        "New York, f64": york.astype(np.float64),
        "rome99": networks.rome(),
        "grid 1000 x 1000": networks.grid(1000, 1000, 10_000),
        "random, 1,000,000 x 4": networks.random(1_000_000, 4_000_000, 10_000),
    }
    rows = []
    for name, star in stars.items():
        times = contest(star, bfs=breadth_first(star))
        others = [duration(times[library]) if library in times else "" for library in LIBRARIES]
        ratios = [times["peer"] / times["ours"], times["ours"] / times["bfs"], times["scans"]]
        rows.append([name, duration(times["ours"]), *others, *ratios, duration(seconds(star.view))])
    columns = ["Network", "netstar", *LIBRARIES, "Best peer / ours", "Ours / BFS", "Scans a node", "Checking the view"]
    return table(columns, rows)


def dial_networks() -> Iterator[tuple[str, Star]]:
    for longest in (100, 10_000):
        for rows, columns in ((50, 50), (25, 100), (10, 250), (5, 500)):
            yield f"grid {rows}x{columns}, {longest}", networks.grid(rows, columns, longest)
    for longest in (200, 10_000):
        for arcs in range(5_000, 30_001, 5_000):
            yield f"random {arcs}, {longest}", networks.random(1_000, arcs, longest)


def report() -> str:
    rows, ratios = [], []
    for name, star in dial_networks():
        times = contest(star)
        ratios.append(times["peer"] / times["ours"])
        rows.append([name, duration(times["ours"]), duration(times["peer"]), ratios[-1]])
    summary = f"Geometric mean {geometric_mean(ratios):.2f}, least {min(ratios):.2f}."
    return table(["Network, longest arc", "netstar", "Best peer", "Best peer / ours"], rows) + "\n\n" + summary


def named() -> str:
    rows = []
    for name, star in dial_networks():
        roots, in_order = roots_of(star)[:30], star.sorted()
        solvers = {method: Ours(in_order if "dantzig" in method else star, method) for method in ["auto", *NAMED]}
        for method, solver in solvers.items():
            agree(method, solvers["auto"].distances(roots[0]), solver.distances(roots[0]))
        rows.append([name, *(round(1e6 * time) for time in per_tree(dict(solvers), roots, 3).values())])
    return table(["µs a tree", "auto", *(f"{method} {code}".strip() for method, code in NAMED.items())], rows)


def staircase(nodes: int) -> Star:
    """Each node improves every later one, which costs a first-in first-out list cubic time."""
    tail, head = np.triu_indices(nodes, 1)
    length = np.where(head == tail + 1, 1, 2 * (nodes - tail)).astype(np.int32)
    return networks.from_arcs(nodes, tail[::-1], head[::-1], length[::-1])


def detours(stages: int) -> Star:
    """A chain in which each stage's two-arc detour is the shorter way, by ever smaller amounts."""
    node = 2 * np.arange(stages)
    saving = 2 ** (19 - np.arange(stages) % 20)
    tail, head = np.concatenate([node, node, node + 1]), np.concatenate([node + 2, node + 1, node + 2])
    length = np.concatenate([saving + 2, np.ones(2 * stages)]).astype(np.int32)
    return networks.from_arcs(2 * stages + 1, tail, head, length)


def hard() -> str:
    rng = np.random.default_rng(3)
    stars = {"staircase, 1,500 nodes": staircase(1_500), "chain of detours": detours(50_000)}
    for shape, star in (("grid", networks.grid(300, 300, 1)), ("random", networks.random(90_000, 360_000, 1))):
        arcs = len(star.head)
        spread: Array = 10 ** rng.uniform(0, 9, arcs)
        stars[f"{shape}, nine orders, i64"] = star.with_lengths(spread.astype(np.int64))
        stars[f"{shape}, nine orders, f64"] = star.with_lengths(spread)
        stars[f"{shape}, all equal"] = star.with_lengths(np.full(arcs, 100, np.int32))
        stars[f"{shape}, 80% zero"] = star.with_lengths(
            rng.integers(1, 1_000, arcs, np.int32) * (rng.random(arcs) < 0.2)
        )
    rows = []
    for name, star in stars.items():
        times = contest(star, None if name.startswith(("grid", "random")) else [0] * 5)
        rows.append(
            [name, duration(times["ours"]), duration(times["peer"]), times["peer"] / times["ours"], times["scans"]]
        )
    return table(["Lengths", "netstar", "Best peer", "Best peer / ours", "Scans a node"], rows)


def memory() -> str:
    stars = {
        "New York": networks.new_york(),
        "rome99": networks.rome(),
        "grid 50 x 50": networks.grid(50, 50, 10_000),
        "random, 1,000 x 10": networks.random(1_000, 10_000, 10_000),
        "random, 300,000 x 4": networks.random(300_000, 1_200_000, 10_000),
    }
    rows = []
    for name, star in stars.items():
        least = Ours(star, minimum=True)
        times = contest(star, least=least, heap=Ours(star, "heap"))
        rows.append(
            [name, least.size, Ours(star).size, times["LEMON"] / times["least"], times["LEMON"] / times["heap"]]
        )
    return table(["Network", "Minimum bytes", "Preferred bytes", "LEMON / ours at the minimum", "LEMON / `heap`"], rows)


def growth() -> str:
    families = {
        "grid": [networks.grid(side, side, 10_000) for side in (316, 1_000)],
        "random, degree 4": [networks.random(nodes, 4 * nodes, 10_000) for nodes in (100_000, 1_000_000)],
    }
    rows = []
    for name, stars in families.items():
        small, big = (per_tree({"ours": Ours(star), "bfs": breadth_first(star)}, roots_of(star), 9) for star in stars)
        ours, search = big["ours"] / small["ours"], big["bfs"] / small["bfs"]
        rows.append([name, ours, search, ours / search])
    return table(["From 100,000 to 1,000,000 nodes", "Our time grows by", "BFS grows by", "Quotient"], rows)


SECTIONS = {"large": large, "report": report, "named": named, "hard": hard, "memory": memory, "growth": growth}
