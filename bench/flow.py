"""Minimum-cost flow: cold against the peers, by number type, warm, and piecewise."""

import statistics
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Any

import flow_problems as problems
import networks
import numpy as np
from flow_problems import Problem
from harness import (
    NULL,
    SUFFIX,
    agree,
    buffer,
    checked,
    cpp_peer,
    duration,
    ffi,
    geometric_mean,
    netstar,
    pointer,
    race,
    sizes,
    table,
    typed,
)
from ortools.graph.python import min_cost_flow

SIMPLEX, SCALING, OR_TOOLS = PEERS = ("LEMON simplex", "LEMON scaling", "OR-Tools")


class Ours:
    """A solve with potentials. The time includes checking the view, as a change of data needs that too."""

    def __init__(self, problem: Problem) -> None:
        self.function = partial(typed, array=problem.cost)
        self.solve, self.report = self.function("netstar_flow"), ffi.new("netstar_report *")
        total = np.float64 if problem.cost.dtype == np.float64 else np.int64
        self.objective = np.zeros(1, total)
        results = (np.zeros(len(problem.tail), problem.cost.dtype), np.zeros(len(problem.supply), total))
        self.outputs = [*map(pointer, results), pointer(self.objective), NULL]
        self.network = ffi.new(f"netstar_network_{SUFFIX[problem.cost.dtype.name]} *")
        supply, tail, head, first, upper, cost = map(
            pointer, (problem.supply, problem.tail, problem.head, problem.first, problem.upper, problem.cost)
        )
        counts = [len(problem.supply), len(problem.tail)]
        if problem.first is None:
            name, arguments = "netstar_network_init", [*counts, supply, tail, head, NULL]
        else:
            name = "netstar_network_init_piecewise"
            arguments = [*counts, len(problem.cost), supply, tail, head, NULL, first]
        self.view = partial(self.function(name), self.network, *arguments, upper, cost, 0, 0)
        checked(self.view)
        self.work = buffer(sizes(self.function("netstar_flow_workspace"), 0, self.network)[1])

    def __call__(self, basis: Any = NULL) -> None:
        self.view(NULL)
        size = len(basis) if basis else 0
        self.solve(self.network, *self.outputs, basis, size, NULL, self.work, len(self.work), self.report)

    def answer(self) -> Any:
        if self.report.status != netstar().NETSTAR_OPTIMAL:
            raise SystemExit(f"netstar ended with status {self.report.status}")
        return self.objective[0]

    def optimal_basis(self) -> Any:
        basis = buffer(sizes(self.function("netstar_flow_basis_size"), self.network)[0])
        checked(self.function("netstar_flow_basis_init"), self.network, basis, len(basis))
        self(basis)
        return basis


@cache
def lemon() -> Any:
    return cpp_peer(
        "flow",
        """void *flow_peers_new(int, int, int32_t *, int32_t *, int32_t *, int32_t *, int32_t *);
        void flow_peers_free(void *); void flow_peers_run(void *, int); int64_t flow_peers_objective(void *, int);""",
    )


def contest(problem: Problem, names: Sequence[str], **ours: Ours) -> dict[str, float]:
    """Seconds of each of our solves and of the named peers on `problem`, once all agree."""
    arrays = map(pointer, (problem.supply, problem.tail, problem.head, problem.upper, problem.cost))
    handle = ffi.gc(lemon().flow_peers_new(len(problem.supply), len(problem.tail), *arrays), lemon().flow_peers_free)
    google = min_cost_flow.SimpleMinCostFlow()
    google.add_arcs_with_capacity_and_unit_cost(problem.tail, problem.head, problem.upper, problem.cost)
    google.set_nodes_supplies(np.arange(len(problem.supply)), problem.supply)
    peers: dict[str, tuple[Callable[[], object], Callable[[], int]]] = {
        SIMPLEX: (partial(lemon().flow_peers_run, handle, 0), partial(lemon().flow_peers_objective, handle, 0)),
        SCALING: (partial(lemon().flow_peers_run, handle, 1), partial(lemon().flow_peers_objective, handle, 1)),
        OR_TOOLS: (google.solve, google.optimal_cost),
    }
    times = race({**ours, **{name: peers[name][0] for name in names}}, rounds=9, budget=0.5)
    for name in names:
        for solver in ours.values():
            agree(name, solver.answer(), peers[name][1]())
    return times | {"peer": min(times[name] for name in names)}


def suite_problems(largest: int) -> Iterator[tuple[str, Problem]]:
    for name in ("netgen_8_10a", "netgen_8_13a", "netgen_8_14a", "AURV19V6", "transport_400x300"):
        yield name, problems.dimacs(name)
    for power in range(10, largest + 1, 2):
        yield f"2^{power} nodes, degree 8", problems.netgen(2**power, 8)
    for power in (10, 12):
        yield f"2^{power} nodes, degree {2 ** (power // 2)}", problems.netgen(2**power, 2 ** (power // 2))
    yield "grid 128 x 128", problems.with_supplies(networks.grid(128, 128, 10_000), 1000, 500)
    yield "rome99", problems.with_supplies(networks.rome(), 40, 100)


def suite() -> str:
    rows, ratios = [], []
    for name, problem in suite_problems(16):
        times = contest(problem, PEERS, ours=Ours(problem))
        ratios.append(times["peer"] / times["ours"])
        rows.append([name, *(duration(times[entrant]) for entrant in ("ours", *PEERS)), ratios[-1]])
    summary = f"Geometric mean {geometric_mean(ratios):.2f}, least {min(ratios):.2f}."
    return table(["Network", "netstar", *PEERS, "Best peer / ours"], rows) + "\n\n" + summary


def largest() -> str:
    problem = problems.netgen(2**18, 8)
    times = contest(problem, (SCALING, OR_TOOLS), ours=Ours(problem))
    row = [*(duration(times[name]) for name in ("ours", SCALING, OR_TOOLS)), times["peer"] / times["ours"]]
    return table(["Network", "netstar", SCALING, OR_TOOLS, "Best peer / ours"], [["2^18 nodes, degree 8", *row]])


def types() -> str:
    rows = []
    for name, problem in suite_problems(12):
        solvers = {kind: Ours(problem.astype(kind)) for kind in ("int32", "int64", "float64")}
        times = race(solvers, budget=0.3)
        agree("f64", solvers["int64"].answer(), solvers["float64"].answer())
        rows.append([name, *map(duration, times.values()), times["float64"] / times["int64"]])
    return table(["Network", "i32", "i64", "f64", "f64 / i64"], rows)


def warm_gain(changed: Problem, basis: Any) -> float:
    cold, again, copy = Ours(changed), Ours(changed), buffer(len(basis))

    def from_basis() -> None:
        ffi.memmove(copy, basis, len(basis))
        again(copy)

    times = race({"cold": cold, "warm": from_basis}, rounds=5, budget=0.05)
    agree("a warm start", (cold.report.status, cold.objective[0]), (again.report.status, again.objective[0]))
    return times["cold"] / times["warm"]


def warm() -> str:
    rows, rng = [], np.random.default_rng(3)
    for name, problem in suite_problems(12):
        basis = Ours(problem).optimal_basis()
        edits = [
            [replace(problem, cost=problems.nudged(problem.cost, rng)) for _ in range(3)],
            [replace(problem, supply=problems.resupplied(problem.supply, rng)) for _ in range(3)],
            [replace(problem, upper=problems.nudged(problem.upper, rng)) for _ in range(3)],
        ]
        rows.append([name, *(statistics.median(warm_gain(changed, basis) for changed in kind) for kind in edits)])
    return table(["Cold / warm, after a change to 1% of the", "costs", "supplies", "capacities"], rows)


def piecewise() -> str:
    rows = []
    for name, linear in (("netgen_8_10a", problems.dimacs("netgen_8_10a")), ("2^12 nodes", problems.netgen(2**12, 8))):
        for segments in (8, 32):
            problem = linear.piecewise(segments)
            expanded = problem.expanded()
            times = contest(expanded, (SIMPLEX, SCALING), direct=Ours(problem), expanded=Ours(expanded))
            ratios = [times["peer"] / times["direct"], times["direct"] / times["expanded"]]
            report = "0.48" if segments == 8 else "0.09 to 0.28"
            rows.append([name, segments, duration(times["direct"]), duration(times["peer"]), *ratios, report])
    columns = ["netstar", "LEMON, expanded", "LEMON / ours", "Ours / ours expanded", "RESBAS / NETFLO"]
    return table(["Network", "Segments", *columns], rows)


SECTIONS = {"suite": suite, "largest": largest, "types": types, "warm": warm, "piecewise": piecewise}
