"""Minimum-cost flow problems for the benchmarks, counted from zero, with lower bounds of zero."""

import math
from dataclasses import dataclass, replace
from typing import Any

import networks
import numpy as np
from harness import Array, data


@dataclass(frozen=True)
class Problem:
    supply: Array
    tail: Array
    head: Array
    upper: Array
    cost: Array
    first: Array | None = None

    def astype(self, kind: Any) -> "Problem":
        supply, upper, cost = (values.astype(kind) for values in (self.supply, self.upper, self.cost))
        return Problem(supply, self.tail.astype(np.int32), self.head.astype(np.int32), upper, cost, self.first)

    def piecewise(self, segments: int) -> "Problem":
        """Each capacity divided evenly, at costs that rise evenly towards twice the first."""
        step = np.arange(segments)
        upper = self.upper[:, None] * (step + 1) // segments
        cost = self.cost[:, None] + self.cost[:, None] * step // segments
        first = np.arange(0, upper.size + 1, segments, dtype=np.int32)
        return replace(self, upper=upper.ravel(), cost=cost.ravel(), first=first).astype(np.int32)

    def expanded(self) -> "Problem":
        """One linear arc for each segment that is not empty."""
        width = np.diff(self.upper.reshape(len(self.tail), -1), prepend=0)
        tail, head = (np.repeat(ends, width.shape[1]) for ends in (self.tail, self.head))
        kept = width.ravel() > 0
        return Problem(self.supply, tail[kept], head[kept], width.ravel()[kept], self.cost[kept]).astype(np.int32)


def dimacs(name: str) -> Problem:
    lines = [line.split() for line in data(f"flow/{name}.min").read_text().splitlines() if line]
    supply = np.zeros(int(next(line for line in lines if line[0] == "p")[2]), np.int32)
    for _, node, amount in (line for line in lines if line[0] == "n"):
        supply[int(node) - 1] = int(amount)
    tail, head, lower, upper, cost = np.array([line[1:] for line in lines if line[0] == "a"], np.int64).T
    if lower.any():
        raise SystemExit(f"{name} has lower bounds")
    return Problem(supply, tail - 1, head - 1, upper, cost).astype(np.int32)


def netgen(nodes: int, degree: int) -> Problem:
    """The family of `netstar generate netgen`, with its defaults."""
    rng, sources = np.random.default_rng(nodes + degree), math.isqrt(nodes)
    first_sink = nodes - sources
    inner, supply, parts = rng.permutation(np.arange(sources, first_sink)), np.zeros(nodes, np.int64), []
    for source in range(sources):
        chain, amount = np.concatenate([[source], inner[source::sources]]), rng.integers(1, 2000)
        own, other, share = first_sink + source, first_sink + rng.integers(sources), rng.integers(1, amount + 1)
        np.add.at(supply, np.array([source, own, other]), np.array([amount, -share, share - amount]))
        tail, head = np.append(chain, rng.choice(chain)), np.append(chain[1:], [own, other])
        parts.append([tail, head, np.full(len(tail), amount), np.full(len(tail), 10_000)])
    count = (degree - 1) * nodes
    ends = [rng.integers(0, first_sink, count), rng.integers(sources, nodes, count)]
    parts.append([*ends, rng.integers(1, 1001, count), rng.integers(1, 10_001, count)])
    arcs = np.concatenate(parts, axis=1)
    tail, head, upper, cost = arcs[:, np.argsort(arcs[0], kind="stable")]
    return Problem(supply, tail, head, upper, cost).astype(np.int32)


def with_supplies(star: networks.Star, most: int, least_capacity: int) -> Problem:
    """As many sources and sinks as the square root of the nodes, and capacities that vary threefold."""
    rng, supply = np.random.default_rng(1), np.zeros(star.nodes, np.int64)
    sources, sinks = rng.choice(star.nodes, (2, math.isqrt(star.nodes)), replace=False)
    supply[sources] = rng.integers(1, most + 1, len(sources))
    supply[sinks] = -supply[sources]
    upper = rng.integers(least_capacity, 3 * least_capacity + 1, len(star.head))
    return Problem(supply, star.tail, star.head, upper, star.length).astype(np.int32)


def nudged(values: Array, rng: np.random.Generator) -> Array:
    """One value in a hundred moved by up to a tenth."""
    chosen, moved = rng.choice(len(values), len(values) // 100, replace=False), values.copy()
    moved[chosen] += np.rint(values[chosen] * rng.uniform(-0.1, 0.1, len(chosen))).astype(values.dtype)
    return moved


def resupplied(supply: Array, rng: np.random.Generator) -> Array:
    """One source and one sink in a hundred, and at least one of each, cut by a tenth of the smaller."""
    sources, sinks, moved = np.flatnonzero(supply > 0), np.flatnonzero(supply < 0), supply.copy()
    for _ in range(math.ceil((len(sources) + len(sinks)) / 200)):
        source, sink = rng.choice(sources), rng.choice(sinks)
        amount = math.ceil(min(moved[source], -moved[sink]) / 10)
        moved[source] -= amount
        moved[sink] += amount
    return moved
