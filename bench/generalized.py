"""Generalized networks against HiGHS, and with gains of 1 against our own pure simplex."""

from typing import Any

import flow
import flow_problems
import highspy
import numpy as np
from flow_problems import Problem
from harness import NULL, Array, agree, buffer, checked, duration, ffi, netstar, pointer, race, seconds, sizes, table
from scipy.sparse import coo_matrix


def with_gains(nodes: int, low: float, high: float) -> tuple[Problem, Array]:
    """The family of `netstar generate gains`, at degree 8."""
    rng, ends, arcs = np.random.default_rng(nodes), int(nodes**0.5), 8 * nodes
    chains = np.column_stack(
        [np.arange(nodes - ends, nodes), rng.integers(ends, nodes - ends, (ends, 4)), rng.integers(0, ends, ends)]
    )
    demand, chain_gain = rng.integers(1, 2_001, ends), rng.uniform(low, high, (ends, 5))
    capacity = np.ceil(demand[:, None] / np.cumprod(chain_gain, axis=1))
    supply = np.bincount(chains[:, -1], 2 * capacity[:, -1], nodes) - np.bincount(chains[:, 0], demand, nodes)
    count, sources = arcs - 6 * ends, np.arange(ends)
    tail, other = rng.integers(0, nodes, count), rng.integers(0, nodes - 1, count)
    problem = Problem(
        supply,
        np.concatenate([chains[:, 1:].ravel(), sources, tail]),
        np.concatenate([chains[:, :-1].ravel(), sources, other + (other >= tail)]),
        np.concatenate([capacity.ravel(), supply[:ends], rng.integers(1, 1_001, count)]),
        np.concatenate([np.full(5 * ends, 10_000), np.zeros(ends), rng.integers(1, 10_001, count)]),
    )
    return problem.astype(np.float64), np.concatenate(
        [chain_gain.ravel(), np.zeros(ends), rng.uniform(low, high, count)]
    )


class Ours:
    """A solve with potentials. The time includes checking the view and the answer."""

    def __init__(self, problem: Problem, gain: Array) -> None:
        self.library, self.network = netstar(), ffi.new("netstar_generalized_network_f64 *")
        nodes, arcs = len(problem.supply), len(problem.tail)
        arrays = (problem.supply, problem.tail, problem.head, None, problem.upper, problem.cost, gain, None)
        self.data = (nodes, arcs, *map(pointer, arrays), 0, 0)
        checked(self.library.netstar_generalized_network_init_f64, self.network, *self.data)
        work = buffer(sizes(self.library.netstar_generalized_workspace_f64, 0, self.network)[1])
        self.objective, self.pivots = np.zeros(1), 0
        outputs = map(pointer, (np.zeros(arcs), np.zeros(nodes), self.objective, None))
        self.arguments = (*outputs, NULL, 0, NULL, work, len(work))

    def __call__(self) -> None:
        checked(self.library.netstar_generalized_network_init_f64, self.network, *self.data)
        self.pivots = checked(self.library.netstar_generalized_f64, self.network, *self.arguments).steps


def highs(problem: Problem, gain: Array, solver: str, limit: float) -> tuple[float, float | None]:
    """Seconds, and the optimum unless the time ran out."""
    arcs = np.arange(len(gain))
    entries = (np.concatenate([problem.tail, problem.head]), np.concatenate([arcs, arcs]))
    matrix = coo_matrix(
        (np.concatenate([np.ones(len(gain)), -gain]), entries), (len(problem.supply), len(gain))
    ).tocsc()
    model = highspy.HighsLp()
    model.num_row_, model.num_col_ = matrix.shape
    model.col_cost_, model.col_lower_, model.col_upper_ = problem.cost, np.zeros(len(gain)), problem.upper
    model.row_lower_ = model.row_upper_ = problem.supply
    model.a_matrix_.start_, model.a_matrix_.index_, model.a_matrix_.value_ = matrix.indptr, matrix.indices, matrix.data
    untyped: Any = highspy
    peer = untyped.Highs()
    peer.setOptionValue("output_flag", False)
    peer.setOptionValue("solver", solver)
    peer.setOptionValue("time_limit", limit)
    peer.passModel(model)
    time = seconds(peer.run)
    return time, peer.getObjectiveValue() if peer.getModelStatus() == highspy.HighsModelStatus.kOptimal else None


def gains() -> str:
    rows = []
    for nodes in (1_000, 2_000, 5_000, 10_000):
        problem, gain = with_gains(nodes, 0.5, 1.5)
        ours, best = Ours(problem, gain), 60.0
        time = race({"ours": ours})["ours"]
        for solver in ("simplex", "simplex", "simplex", "ipm"):
            taken, optimum = highs(problem, gain, solver, best)
            if optimum is not None:
                agree("HiGHS", ours.objective[0], optimum, 1e-7)
                best = min(best, taken)
        rows.append([f"{nodes:,}", duration(time), ours.pivots, duration(best), best / time])
    return table(["Nodes", "netstar", "Pivots", "HiGHS", "HiGHS / ours"], rows)


def pure() -> str:
    rows = []
    for nodes in (1_024, 4_096, 8_192):
        problem = flow_problems.netgen(nodes, 8).astype(np.float64)
        ours, simplex = Ours(problem, np.ones(len(problem.tail))), flow.Ours(problem)
        times = race({"generalized": ours, "pure": simplex})
        agree("the pure simplex", ours.objective, simplex.objective, 1e-12)
        rows.append([f"{nodes:,}", *map(duration, times.values()), times["generalized"] / times["pure"]])
    return table(["Nodes, all gains 1", "Generalized", "Pure, f64", "Generalized / pure"], rows)


SECTIONS = {"gains": gains, "pure": pure}
