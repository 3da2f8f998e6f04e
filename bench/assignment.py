"""Assignment, semi-assignment and transportation, beside SciPy, lap, OR-Tools, POT and LEMON."""

import statistics
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

import lap
import numpy as np
import ot
import scipy.sparse
from harness import (
    NULL,
    SUFFIX,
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
    seconds,
    sizes,
    table,
    typed,
)
from ortools.graph.python.linear_sum_assignment import SimpleLinearSumAssignment
from ortools.graph.python.min_cost_flow import SimpleMinCostFlow
from scipy.optimize import linear_sum_assignment
from scipy.sparse.csgraph import min_weight_full_bipartite_matching

# An entrant solves a prepared problem and returns the total.
Entrant = Callable[[], float]
NAMED = ["ssp-dijkstra", "ssp-dantzig", "ssp-pape"]


@cache
def compiled() -> Any:
    return cpp_peer(
        "assignment",
        """void *bipartite_new(int, int, int, const int32_t *, const int32_t *, const int32_t *, const int32_t *);
        int64_t bipartite_run(int, void *); void bipartite_free(int, void *);
        double assign_many(int, int, const double *, void *, size_t);""",
    )


@dataclass
class Costs:
    """A matrix, or with `column` a star in which all rows have the same number of entries."""

    cost: Array
    columns: int
    column: Array | None = None

    def star(self) -> tuple[Array, Array, Array]:
        """`first`, and the row and column of each entry."""
        rows, degree = self.cost.shape
        column = np.tile(np.arange(degree), rows) if self.column is None else self.column.ravel()
        first = np.arange(rows + 1, dtype=np.int32) * degree
        return first, np.repeat(np.arange(rows, dtype=np.int32), degree), column.astype(np.int32)


def matrix(cost: Array) -> Costs:
    return Costs(cost, cost.shape[1])


def random_star(rows: int, degree: int, top: int, seed: int) -> Costs:
    """Distinct random columns for each row, among them those of one full assignment."""
    random = np.random.default_rng(seed)
    others = np.array([random.choice(rows - 1, degree - 1, replace=False) + 1 for _ in range(rows)])
    shifts = np.hstack([np.zeros((rows, 1), int), others])
    column = np.sort((random.permutation(rows)[:, None] + shifts) % rows).astype(np.int32)
    return Costs(random.integers(1, top + 1, column.shape, np.int32), rows, column)


def ours(costs: Costs, job: str, arrays: list[Any], method: str = "auto", options: Any = NULL) -> Entrant:
    """Makes the view, which checks the costs as the Python peers do, and solves."""
    cost, rows = costs.cost, len(costs.cost)
    netstar()
    view = ffi.new(f"netstar_costs_{SUFFIX[cost.dtype.name]} *")
    if costs.column is None:
        form, given = "dense", [pointer(cost), costs.columns, 0]
    else:
        form, given = "sparse", [pointer(costs.star()[0]), pointer(costs.column), pointer(cost)]
    init = partial(checked, typed(f"netstar_costs_init_{form}", cost), view, rows, costs.columns, *given, 0)
    init()
    size = sizes(typed(f"netstar_{job}_workspace", cost), method_code(method), view)[1]
    total = ffi.new("double *" if cost.dtype.kind == "f" else "int64_t *")
    function = typed(f"netstar_{job}_method", cost)
    solve = partial(checked, function, method_code(method), view, *arrays, total, options, buffer(size), size)

    def run() -> float:
        init()
        solve()
        return float(total[0])

    return run


def indices(count: int) -> Any:
    return pointer(np.zeros(count, np.int32))


def our_assignment(costs: Costs, method: str = "auto") -> Entrant:
    return ours(costs, "assign", [indices(len(costs.cost)), NULL, NULL, NULL], method)


def lemon(costs: Costs, supply: Array, demand: Array, scaling: bool = False) -> Entrant:
    which = 2 if scaling else int(int(costs.cost.max()) * (len(supply) + len(demand)) >= 1 << 30)
    first, _, column = costs.star()
    arrays = (first, column, costs.cost, np.concatenate([supply, -demand]).astype(np.int32))
    made = compiled().bipartite_new(which, len(supply), len(demand), *map(pointer, arrays))
    peer = ffi.gc(made, partial(compiled().bipartite_free, which))
    return lambda: float(compiled().bipartite_run(which, peer))


def or_tools_assignment(costs: Costs) -> Entrant:
    solver = SimpleLinearSumAssignment()
    solver.add_arcs_with_cost(*costs.star()[1:], costs.cost.ravel())
    return lambda: float(solver.optimal_cost()) if solver.solve() == solver.OPTIMAL else -1.0


def or_tools_flow(costs: Costs, supply: Array, demand: Array) -> Entrant:
    solver, (_, row, column) = SimpleMinCostFlow(), costs.star()
    limit = np.minimum(supply[row], demand[column])
    solver.add_arcs_with_capacity_and_unit_cost(row, len(supply) + column, limit, costs.cost.ravel())
    solver.set_nodes_supplies(np.arange(len(supply) + len(demand)), np.concatenate([supply, -demand]))
    return lambda: float(solver.optimal_cost()) if solver.solve() == solver.OPTIMAL else -1.0


def pot(costs: Costs, supply: Array, demand: Array) -> Entrant:
    arrays = [array.astype(float) for array in (supply, demand, costs.cost)]
    return lambda: float(ot.emd(*arrays, numItermax=10**9, log=True, center_dual=False)[1]["cost"])


def contest(name: str, entrants: Mapping[str, Entrant], peers: list[str]) -> list[object]:
    """A table row: every time, and the fastest peer's over ours."""
    totals: dict[str, float] = {}

    def record(who: str) -> None:
        totals[who] = entrants[who]()

    times = race({who: partial(record, who) for who in entrants}, budget=0.6)
    for who, total in totals.items():
        agree(f"{who} on {name}", totals["netstar"], total, 1e-11)
    ratio = min(time for who, time in times.items() if who != "netstar") / times["netstar"]
    return [name, *(duration(times[who]) if who in times else "" for who in ["netstar", *peers]), ratio]


def distances(size: int, random: np.random.Generator) -> Array:
    rows, columns = random.random((2, size, 2))
    return np.asarray(np.hypot(rows[:, None, 0] - columns[:, 0], rows[:, None, 1] - columns[:, 1]))


def dense_row(name: str, cost: Array, peers: list[str]) -> list[object]:
    costs, floats, ones = matrix(cost), cost.astype(float), np.ones(len(cost), np.int32)
    entrants = {
        "netstar": our_assignment(costs),
        "SciPy": lambda: float(floats[linear_sum_assignment(floats)].sum()),
        "lap": lambda: float(lap.lapjv(floats)[0]),
        "POT": pot(costs, ones, ones),
    }
    # These two take integers only.
    if cost.dtype.kind == "i":
        entrants |= {"OR-Tools": or_tools_assignment(costs), "LEMON": lemon(costs, ones, ones)}
    return contest(f"{name}, n = {len(cost):,}", entrants, peers)


def dense() -> str:
    peers, random, rows = ["SciPy", "lap", "POT", "OR-Tools", "LEMON"], np.random.default_rng(1), []
    for size in (1000, 3000):
        rows.append(dense_row("Uniform floats", random.random((size, size)), peers))
        rows.append(dense_row("Euclidean", distances(size, random), peers))
        rows.append(dense_row("Integers 1 to 100", random.integers(1, 101, (size, size), np.int32), peers))
    numbers = np.arange(1, 1001, dtype=np.int32)
    rows.append(dense_row("Products i * j", np.outer(numbers, numbers), peers))
    return table(["Matrix", "netstar", *peers, "Ratio"], rows)


def small_row(name: str, batch: Array) -> list[object]:
    """A peer's time is given less that of its call on a 1 by 1 matrix."""
    count, size, _ = batch.shape
    matrices, trivial = list(batch), list(np.ones((count, 1, 1)))
    calls = {"SciPy": linear_sum_assignment, "lap": partial(lap.lapjv, return_cost=False)}
    solve = partial(compiled().assign_many, count, size, pointer(batch), buffer(1 << 16), 1 << 16)
    agree("SciPy", solve(), sum(cost[linear_sum_assignment(cost)].sum() for cost in matrices), 1e-11)
    agree("lap", solve(), sum(lap.lapjv(cost)[0] for cost in matrices), 1e-11)

    def each(call: Callable[[Array], object], inputs: list[Array]) -> None:
        for cost in inputs:
            call(cost)

    entrants: dict[str, Callable[[], object]] = {"netstar": solve}
    for who, call in calls.items():
        entrants |= {who: partial(each, call, matrices), f"{who} call": partial(each, call, trivial)}
    times = race(entrants, rounds=15)
    net = [times[who] - times[f"{who} call"] for who in calls]
    cells = [duration(time / count) for time in (times["netstar"], *net)]
    return [f"{name}, n = {size}", *cells, min(net) / times["netstar"]]


def small() -> str:
    random, rows = np.random.default_rng(2), []
    for size in (16, 32, 64, 128):
        count = 500_000 // size**2
        rows.append(small_row("Uniform floats", random.random((count, size, size))))
        rows.append(small_row("Euclidean", np.array([distances(size, random) for _ in range(count)])))
    return table(["Matrix", "netstar", "SciPy", "lap", "Ratio"], rows)


def sparse_row(top: int, peers: list[str]) -> list[object]:
    costs = random_star(20_000, 10, top, 3)
    (first, _, column), ones = costs.star(), np.ones(costs.columns, np.int32)
    csr = scipy.sparse.csr_array((costs.cost.ravel().astype(float), column, first))
    entrants = {
        "netstar": our_assignment(costs),
        "OR-Tools": or_tools_assignment(costs),
        "SciPy": lambda: float(csr[min_weight_full_bipartite_matching(csr)].sum()),
        "LEMON": lemon(costs, ones, ones, scaling=True),
    }
    return contest(f"Costs to {top:,}", entrants, peers)


def sparse() -> str:
    peers = ["OR-Tools", "SciPy", "LEMON"]
    rows = [sparse_row(top, peers) for top in (100, 10**4, 10**9)]
    return table(["20,000 rows of degree 10", "netstar", *peers, "Ratio"], rows)


def transport_file() -> tuple[Array, Array, Array]:
    """transport_400x300.min, which has every arc, and no capacity below its origin's supply."""
    lines = [line.split() for line in data("flow/transport_400x300.min").read_text().splitlines()]
    amounts = np.array([line[2] for line in lines if line[:1] == ["n"]], np.int32)
    cost = np.array([line[5] for line in lines if line[:1] == ["a"]], np.int32)
    return cost.reshape(400, 300), amounts[:400], -amounts[400:]


def mass_grids() -> tuple[Array, Array, Array]:
    supply, demand = (np.loadtxt(data(f"assignment/data32_{n}.csv"), np.int32, delimiter=",") for n in (1001, 1002))
    y, x = np.divmod(np.arange(1024, dtype=np.int32), 32)
    return (x[:, None] - x) ** 2 + (y[:, None] - y) ** 2, supply.ravel(), demand.ravel()


def semi_assignment() -> tuple[Array, Array, Array]:
    random = np.random.default_rng(4)
    supply = np.bincount(random.integers(0, 400, 4000), minlength=400).astype(np.int32)
    return random.integers(1, 1001, (400, 4000), np.int32), supply, np.ones(4000, np.int32)


def transportation() -> str:
    problems = {
        "transport_400x300": transport_file(),
        "Mass grids, 1,024 by 1,024": mass_grids(),
        "Semi-assignment, 400 by 4,000": semi_assignment(),
    }
    makers = {"LEMON": lemon, "POT": pot, "OR-Tools": or_tools_flow}
    rows = []
    for name, (cost, supply, demand) in problems.items():
        job, arrays = "transport", [pointer(supply), pointer(demand), NULL, indices(cost.size), NULL, NULL]
        if demand.max() == 1:
            job, arrays = "semi_assign", [pointer(supply), indices(len(demand)), NULL, NULL]
        entrants = {"netstar": ours(matrix(cost), job, arrays)}
        entrants |= {who: make(matrix(cost), supply, demand) for who, make in makers.items()}
        rows.append(contest(name, entrants, list(makers)))
    return table(["Problem", "netstar", *makers, "Ratio"], rows)


def warm() -> str:
    """Each frame moves every detection a little, and the last answer starts the next."""
    random, rows = np.random.default_rng(5), []
    for size in (128, 1000):
        tracks, detections = random.random((2, size, 2))
        costs, options = matrix(np.zeros((size, size))), ffi.new("netstar_assign_options_f64 *")
        arrays = [indices(size), NULL, pointer(np.zeros(size)), pointer(np.zeros(size))]
        again, cold = ours(costs, "assign", arrays, options=options), our_assignment(costs)
        times: list[list[float]] = []
        for _ in range(21):
            detections += random.normal(0, 0.01 / size**0.5, detections.shape)
            costs.cost[:] = np.linalg.norm(tracks[:, None] - detections, axis=2)
            times.append([seconds(cold), seconds(again)])
            options.warm_start = 1
        agree("the warm start", cold(), again(), 1e-11)
        first, second = (statistics.median(column) for column in zip(*times[1:], strict=True))
        rows.append([f"Euclidean, n = {size:,}", duration(first), duration(second), first / second])
    return table(["Points move by 1% of their spacing", "Cold", "Warm", "Ratio"], rows)


def named() -> str:
    """Tables 3.1 to 3.3 of Al-Ghassab (1994): total times over each size's densities and cost ranges."""
    thesis = {
        50: ([13, 25, 38, 50], "1 : 2.4 : 5.5"),
        100: ([25, 50, 75, 100], "1 : 2.2 : 11.6"),
        200: ([8, 11, 15, 19, 23], "1 : 2.7 : 8.2"),
    }
    rows = []
    for size, (degrees, published) in thesis.items():
        totals = dict.fromkeys([*NAMED, "auto"], 0.0)
        for costs in (random_star(size, degree, top, degree) for degree in degrees for top in (100, 10_000)):
            entrants = {method: our_assignment(costs, method) for method in totals}
            for method, time in race(entrants).items():
                agree(method, entrants["auto"](), entrants[method]())
                totals[method] += time
        ratios = " : ".join(f"{totals[method] / totals[NAMED[0]]:.2g}" for method in NAMED)
        rows.append([f"{size} by {size}", *map(duration, totals.values()), ratios, published])
    return table(["Size", *(f"`{method}`" for method in [*NAMED, "auto"]), "Ratios", "In the thesis"], rows)


SECTIONS = {
    "dense": dense,
    "small": small,
    "sparse": sparse,
    "transportation": transportation,
    "warm": warm,
    "named": named,
}
