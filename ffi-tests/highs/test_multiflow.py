"""`netstar multiflow` against HiGHS, on small seeded problems in both file formats."""

import json
import math
import os
import random
import subprocess
from pathlib import Path

import highspy
import pytest

COMMAND = os.environ.get("NETSTAR_COMMAND", Path(__file__).resolve().parents[2] / "build" / "netstar")
STATUS = {
    highspy.HighsModelStatus.kOptimal: "optimal",
    highspy.HighsModelStatus.kInfeasible: "infeasible",
    highspy.HighsModelStatus.kUnbounded: "unbounded",
}


class Problem:
    """Odd seeds give supplies with arc data of their own, and even seeds demands."""

    def __init__(self, seed):
        rng = random.Random(seed)
        self.nodes, count = rng.randint(4, 25), rng.randint(1, 12)
        self.has_supplies = seed % 2 == 1
        cheapest, tightness = rng.choice([0, 1, 1, -20]), rng.choice([2, 5, 10])
        ends = [(node, (node + 1) % self.nodes) for node in range(self.nodes)]
        ends += [tuple(rng.sample(range(self.nodes), 2)) for _ in range(3 * self.nodes)]

        def limit(most):
            return math.inf if rng.random() < 0.2 else rng.randint(0, 4 * most) / 4

        self.arcs = [(tail, head, limit(tightness * (count + 4)), rng.randint(cheapest, 50)) for tail, head in ends]
        self.weights = [rng.choice([0.5, 1, 1, 2]) for _ in range(count)]
        self.demands = [(*rng.sample(range(self.nodes), 2), rng.randint(1, 20)) for _ in range(count)]
        self.supplies = [[0] * self.nodes for _ in range(count)]
        self.own = {}
        for commodity, supply in enumerate(self.supplies):
            more = rng.sample(self.demands, min(count, 2)) if self.has_supplies else []
            for origin, destination, amount in [self.demands[commodity], *more]:
                supply[origin] += amount
                supply[destination] -= amount
            for arc in rng.sample(range(len(ends)), self.nodes if self.has_supplies else 0):
                self.own[commodity, arc] = (limit(40), rng.randint(cheapest, 50))

    def text(self):
        sizes = f"{self.nodes} {len(self.arcs)} {len(self.supplies)}"
        if not self.has_supplies:
            lines = [sizes, *(f"{tail + 1} {head + 1} {cost} {cap}" for tail, head, cap, cost in self.arcs)]
            return "\n".join(lines + [f"{origin + 1} {end + 1} {amount}" for origin, end, amount in self.demands])
        lines = [f"p mcf {sizes}", *(f"a {tail + 1} {head + 1} {cap} {cost}" for tail, head, cap, cost in self.arcs)]
        for commodity, supply in enumerate(self.supplies, 1):
            lines += [f"n {commodity} {node} {amount}" for node, amount in enumerate(supply, 1) if amount]
        return "\n".join(lines + [f"x {k + 1} {arc + 1} {cap} {cost}" for (k, arc), (cap, cost) in self.own.items()])

    def by_highs(self):
        highs = highspy.Highs()
        highs.silent()
        highs.setOptionValue("presolve", "off")
        sides = [amount for supply in self.supplies for amount in supply]
        lower, upper = sides + [-math.inf] * len(self.arcs), sides + [arc[2] for arc in self.arcs]
        highs.addRows(len(lower), lower, upper, 0, [], [], [])
        for commodity, weight in enumerate(self.weights):
            for arc, (tail, head, _, shared_cost) in enumerate(self.arcs):
                most, cost = self.own.get((commodity, arc), (math.inf, shared_cost))
                rows = [commodity * self.nodes + tail, commodity * self.nodes + head, len(sides) + arc]
                highs.addCol(cost, 0, most, 3, rows, [1, -1, weight])
        highs.run()
        return STATUS[highs.getModelStatus()], highs.getObjectiveValue()


def by_netstar(path, problem, method):
    weights = ",".join(map(str, problem.weights))
    command = [COMMAND, "multiflow", path, "--json", "--method", method, "--weights", weights]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    assert run.returncode in (0, 1), run.stderr
    return json.loads(run.stdout)


@pytest.mark.parametrize("seed", range(120))
def test_every_method_agrees_with_highs(seed, tmp_path):
    problem, path = Problem(seed), tmp_path / "problem"
    path.write_text(problem.text() + "\n")
    status, optimum = problem.by_highs()
    for method in ("auto", "price", "partition"):
        answer = by_netstar(path, problem, method)
        assert answer["status"] == status, method
        if status == "optimal":
            assert [answer["objective"], answer["lower_bound"]] == pytest.approx([optimum] * 2, rel=1e-8, abs=1e-7)

    answer = by_netstar(path, problem, "resource")
    if status == "optimal":
        assert answer["status"] == "feasible"
        assert answer["lower_bound"] - 1e-6 <= optimum <= answer["objective"] + 1e-6
        assert answer["objective"] - answer["lower_bound"] <= 0.005 * abs(answer["objective"]) + 1e-6
    else:
        assert answer["status"] in (status, "limit")
