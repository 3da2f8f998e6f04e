"""Multicommodity flow on the public grid and planar networks: the default against HiGHS, and the named methods."""

import math
import statistics
import time
from collections.abc import Callable
from typing import Any

import highspy
import numpy as np
from harness import NULL, agree, buffer, checked, data, duration, ffi, method_code, netstar, pointer, sizes, table
from scipy import sparse

SMALL = ("grid1", "grid3", "planar30", "planar50")
RACED = (*SMALL, "grid5", "planar100", "grid7", "planar150")
# HiGHS needs many minutes for each of these.
LARGE = ("grid9", "grid11", "planar300")


class Problem:
    """A file's arrays, with nodes counted from zero."""

    def __init__(self, name: str) -> None:
        numbers = np.array(data(f"multicommodity/{name}").read_text().split(), float)
        self.nodes, self.arcs, self.commodities = map(int, numbers[:3])
        arcs, demands = np.split(numbers[3:], [4 * self.arcs])
        self.tail, self.head = (arcs[column::4].astype(np.int32) - 1 for column in (0, 1))
        self.origin, self.destination = (demands[column::3].astype(np.int32) - 1 for column in (0, 1))
        self.cost, self.capacity, self.demand = arcs[2::4].copy(), arcs[3::4].copy(), demands[2::3].copy()


def processor_seconds(run: Callable[[], object]) -> float:
    """HiGHS runs too long to count on a quiet machine, so both sides are timed by the processor."""
    start = time.process_time()
    run()
    return time.process_time() - start


class Ours:
    """The median of three solves for totals and prices, each with the check of its view."""

    def __init__(self, problem: Problem, method: str) -> None:
        library, network, code = netstar(), ffi.new("netstar_multiflow_network_f64 *"), method_code(method)
        arcs = [pointer(array) for array in (problem.tail, problem.head, problem.cost, problem.capacity)]
        demands = [pointer(array) for array in (problem.origin, problem.destination, problem.demand)]
        totals, price, results = np.zeros(problem.arcs), np.zeros(problem.arcs), ffi.new("double[2]")
        outputs = [pointer(totals), NULL, pointer(price), NULL, results, results + 1]

        def view() -> None:
            checked(library.netstar_multiflow_network_init_f64, network, problem.nodes, problem.arcs, *arcs, 0)
            checked(library.netstar_multiflow_network_set_demands_f64, network, problem.commodities, *demands, NULL)

        def solve() -> None:
            view()
            checked(library.netstar_multiflow_method_f64, code, network, *outputs, NULL, work, self.size)

        view()
        self.size = sizes(library.netstar_multiflow_workspace_f64, code, network)[1]
        work = buffer(self.size)
        self.seconds = statistics.median(processor_seconds(solve) for _ in range(3))
        self.objective, self.lower_bound, self.binding = results[0], results[1], np.count_nonzero(price)


def linear_program(problem: Problem) -> highspy.HighsLp:
    """The node-arc model, with the commodities of one origin merged."""
    origins, commodity = np.unique(problem.origin, return_inverse=True)
    supply = np.zeros((len(origins), problem.nodes))
    np.add.at(supply, (commodity, problem.origin), problem.demand)
    np.add.at(supply, (commodity, problem.destination), -problem.demand)
    ends = (np.concatenate([problem.tail, problem.head]), np.tile(np.arange(problem.arcs), 2))
    incidence = sparse.coo_array((np.repeat([1.0, -1.0], problem.arcs), ends), (problem.nodes, problem.arcs))
    shared = sparse.hstack([sparse.eye_array(problem.arcs)] * len(origins))
    matrix = sparse.vstack([sparse.block_diag([incidence] * len(origins)), shared]).tocsc()

    model = highspy.HighsLp()
    model.num_row_, model.num_col_ = matrix.shape
    model.col_cost_ = np.tile(problem.cost, len(origins))
    model.col_lower_, model.col_upper_ = np.zeros(matrix.shape[1]), np.full(matrix.shape[1], math.inf)
    model.row_lower_ = np.concatenate([supply.ravel(), np.full(problem.arcs, -math.inf)])
    model.row_upper_ = np.concatenate([supply.ravel(), problem.capacity])
    model.a_matrix_.start_, model.a_matrix_.index_, model.a_matrix_.value_ = matrix.indptr, matrix.indices, matrix.data
    return model


def by_highs(model: highspy.HighsLp, solver: str, objective: float, limit: float) -> float:
    """The seconds that one of HiGHS's methods takes; infinite if it is stopped at `limit`."""
    untyped: Any = highspy
    highs = untyped.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("solver", solver)
    highs.setOptionValue("threads", 1)
    highs.passModel(model)
    deadline = time.process_time() + limit
    if limit < math.inf:
        for event in (highs.cbSimplexInterrupt, highs.cbIpmInterrupt):
            event.subscribe(lambda call: call.interrupt(time.process_time() > deadline))
    seconds = processor_seconds(highs.run)
    if time.process_time() > deadline and highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        return math.inf
    agree(f"HiGHS {solver}", objective, highs.getObjectiveValue(), 1e-6)
    return seconds


def against_highs() -> str:
    rows = []
    for name in (*RACED, *LARGE):
        problem = Problem(name)
        ours = Ours(problem, "auto")
        peers: list[object] = ["", "", ""]
        if name in RACED:
            model = linear_program(problem)
            simplex = by_highs(model, "simplex", ours.objective, math.inf)
            interior = by_highs(model, "ipm", ours.objective, simplex)
            shown = duration(interior) if interior < math.inf else "slower"
            peers = [duration(simplex), shown, min(simplex, interior) / ours.seconds]
        counts = [problem.nodes, problem.arcs, problem.commodities, ours.binding]
        rows.append([name, *counts, f"{ours.size / 2**20:.1f}", duration(ours.seconds), *peers])
    sizes_of = ["Network", "Nodes", "Arcs", "Commodities", "Binding", "Workspace, MiB"]
    return table([*sizes_of, "netstar", "HiGHS simplex", "HiGHS interior point", "Times faster"], rows)


def methods() -> str:
    rows = []
    for name in SMALL:
        price, partition, resource = (Ours(Problem(name), method) for method in ("price", "partition", "resource"))
        agree("partition", price.objective, partition.objective, 1e-9)
        above, gap = resource.objective / price.objective - 1, 1 - resource.lower_bound / resource.objective
        times = [duration(run.seconds) for run in (price, partition, resource)]
        rows.append([name, *times, f"{above:.2%}", f"{gap:.2%}"])
    return table(["Network", "`price`", "`partition`", "`resource`", "Above the optimum", "Proven gap"], rows)


SECTIONS = {"highs": against_highs, "methods": methods}
