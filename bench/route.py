"""Routes from one node to another, with their nodes."""

import itertools
from dataclasses import dataclass
from functools import cache, partial
from statistics import fmean

import networks
import numpy as np
from harness import Array, agree, duration, geometric_mean, race, seconds, table
from networks import Star
from route_entrants import Ours, Run, peers

LIBRARIES = ["LEMON", "Boost", "petgraph"]
UNREACHED = np.iinfo(np.int32).max

# The networks of Helgason, Kennington and Stewart (1993), and what they found.
NODES = [1000, 2000, 3000, 4000]
DEGREES = [5, 10, 15, 20, 25, 50, 75, 100, 125, 150]
LONGEST = [100, 1000, 10_000]
PAIRS_PER_NETWORK = 20
HEURISTICS = {
    "first-label": ("H1", "55%", "8%"),
    "first-meet": ("H2", "72%", "2.4%"),
    "best-meet": ("H3", "93%", "0.5%"),
}
THREADED = {"two-dijkstra": ("PD2", "1.93"), "two-dial": ("PS12", "1.93"), "two-dantzig": ("PS22", "1.40")}
CODES = {"dijkstra": "D1", "dial": "S1", "dantzig": "S2", "two-dijkstra": "D2", "two-dial": "S12", "two-dantzig": "S22"}


def random_pairs(star: Star, count: int, seed: int = 7) -> Array:
    """Pairs of different nodes."""
    rng = np.random.default_rng(seed)
    source = rng.integers(0, star.nodes, count)
    return np.stack([source, (source + rng.integers(1, star.nodes, count)) % star.nodes], axis=1).astype(np.int32)


def contest(runs: dict[str, Run], rounds: int, budget: float) -> dict[str, float]:
    """Seconds a query, with each library's best variant under its name. All but the heuristics must agree."""
    first = next(iter(runs.values()))
    times = {name: time / len(first.distance) for name, time in race(runs, rounds, budget).items()}
    for name in runs.keys() - HEURISTICS.keys():
        agree(name, first.distance, runs[name].distance)
    for library in LIBRARIES:
        if variants := [time for name, time in times.items() if name.startswith(library)]:
            times[library] = min(variants)
    return times


def roads() -> str:
    rows = []
    for name, star, count in [("New York", networks.new_york(), 60), ("rome99", networks.rome(), 1000)]:
        pairs, ours = random_pairs(star, count), Ours(star, sort=False)
        times = contest({"ours": ours.run(pairs), **peers(star, pairs)}, rounds=5, budget=1.5)
        preparation = seconds(partial(Ours, star, sort=False))
        ratios = [times[library] / times["ours"] for library in LIBRARIES]
        rows.append([name, duration(preparation), duration(times["ours"]), *ratios])
    return table(["Network", "Preparation", "A query", *(f"{library} / ours" for library in LIBRARIES)], rows)


@dataclass
class Trial:
    """One of the report's networks."""

    nodes: int
    degree: int
    times: dict[str, float]
    scans: dict[str, float]
    distances: dict[str, Array]


@cache
def trials() -> list[Trial]:
    results = []
    for seed, (nodes, degree, longest) in enumerate(itertools.product(NODES, DEGREES, LONGEST)):
        star = networks.random(nodes, nodes * degree, longest, seed)
        pairs, ours, unsorted = random_pairs(star, PAIRS_PER_NETWORK, seed), Ours(star), Ours(star, sort=False)
        runs = {"ours": ours.run(pairs), "unsorted": unsorted.run(pairs), **peers(ours.stars[0], pairs)}
        times = contest(runs, rounds=3, budget=0.02)
        named = {method: ours.run(pairs, method) for method in ["auto", *CODES, *HEURISTICS]}
        named |= {f"{method} twice": ours.run(pairs, method, threads=2) for method in THREADED}
        times |= contest(named, rounds=3, budget=0.01)
        scans = {method: run.scans / len(pairs) for method, run in named.items()}
        results.append(Trial(nodes, degree, times, scans, {method: run.distance for method, run in named.items()}))
    return results


def random() -> str:
    rows = []
    groups = {f"Degree {degree}": [trial for trial in trials() if trial.degree == degree] for degree in [5, 25, 150]}
    for name, group in (groups | {"All 120": trials()}).items():
        for entrant, order in [("ours", "sorted"), ("unsorted", "unsorted")]:
            ratios = [geometric_mean(trial.times[peer] / trial.times[entrant] for trial in group) for peer in LIBRARIES]
            least = min(trial.times[peer] / trial.times[entrant] for trial in group for peer in LIBRARIES)
            rows.append(
                [name, order, duration(geometric_mean(trial.times[entrant] for trial in group)), *ratios, least]
            )
    return table(["Networks", "Our stars", "A query", *(f"{peer} / ours" for peer in LIBRARIES), "Least ratio"], rows)


def report() -> str:
    def share(method: str) -> str:
        return f"{fmean(trial.scans[method] / trial.nodes for trial in trials()):.1%}"

    rows = [["Nodes scanned by one tree (S1)", share("dial"), "50.4%"]]
    rows.append(["Nodes scanned by two trees (S12)", share("two-dial"), "4.7%"])
    shortest = np.concatenate([trial.distances["auto"] for trial in trials()])
    for method, (code, optimal, excess) in HEURISTICS.items():
        found = np.concatenate([trial.distances[method] for trial in trials()])
        ratio = (found / shortest)[shortest < UNREACHED]
        rows.append([f"{code} is optimal", f"{np.mean(ratio == 1):.0%}", optimal])
        rows.append([f"{code} is too long by", f"{np.mean(ratio) - 1:.1%}", excess])
    for method, (code, gain) in THREADED.items():
        measured = fmean(trial.times[method] / trial.times[f"{method} twice"] for trial in trials())
        rows.append([f"{code} over {CODES[method]}", f"{measured:.2f}", gain])
    return table(["On the 120 networks", "Measured", "Published"], rows)


def methods() -> str:
    names = {"auto": ""} | CODES | {method: codes[0] for method, codes in HEURISTICS.items()}
    times = {method: geometric_mean(trial.times[method] for trial in trials()) for method in names}
    rows = [
        [f"`{method}`", code, duration(times[method]), times[method] / times["auto"]] for method, code in names.items()
    ]
    return table(["Method", "Code", "A query", "Over the default"], rows)


def walks(star: Star, count: int, arcs: int) -> Array:
    """Pairs that a random walk of so many arcs joins. Every node must have an arc."""
    rng = np.random.default_rng(7)
    source = target = rng.integers(0, star.nodes, count)
    for _ in range(arcs):
        target = star.head[rng.integers(star.first[target], star.first[target + 1])]
    return np.stack([source, target], axis=1).astype(np.int32)


def threads() -> str:
    star = networks.new_york()
    ours, rows = Ours(star), []
    cases = [("auto", "random", random_pairs(star, 60))]
    cases += [("auto", "neighbours", walks(star, 20_000, 1)), ("auto", "a walk of 100 arcs", walks(star, 5000, 100))]
    cases += [("auto", "a walk of 10,000 arcs", walks(star, 500, 10_000))]
    cases += [(method, "random", random_pairs(star, 4 if method == "two-dijkstra" else 15)) for method in THREADED]
    for method, kind, pairs in cases:
        runs = {"one": ours.run(pairs, method), "two": ours.run(pairs, method, threads=2)}
        times = contest(runs, rounds=9, budget=1.0)
        scans = f"{runs['one'].scans // len(pairs):,}"
        rows.append([f"`{method}`", kind, scans, *map(duration, times.values()), times["one"] / times["two"]])
    return table(["Method", "Pairs on New York", "Scans", "One thread", "Two threads", "Gain"], rows)


def neighbours() -> str:
    rows = []
    for side in [32, 1000]:
        star = networks.grid(side, side, 1000)
        ours, anywhere = Ours(star), walks(star, 20_000, 1)
        sources = np.random.default_rng(7).integers(0, 31, (2, 20_000))
        corner = (sources[0] * side + sources[1])[:, None].astype(np.int32) + np.array([0, 1], np.int32)
        times = race({"corner": ours.run(corner), "anywhere": ours.run(anywhere)})
        rows.append([f"{star.nodes:,}", *(duration(time / 20_000) for time in times.values())])
    return table(["Nodes of the grid", "Neighbours in one corner of 32 by 32", "Neighbours anywhere"], rows)


SECTIONS = {
    "roads": roads,
    "random": random,
    "report": report,
    "methods": methods,
    "threads": threads,
    "neighbours": neighbours,
}
