"""`netstar flow` on `p gen` files against HiGHS."""

import json
import math
import random
import subprocess

import highspy
import pytest
from test_multiflow import COMMAND, STATUS

GAINS = [
    lambda rng: rng.uniform(0.5, 1.5),
    lambda rng: rng.choice([0, 0.5, 1, 2, -1]),
    lambda rng: 10 ** rng.uniform(-1, 1),
]


@pytest.mark.parametrize("seed", range(150))
def test_the_simplex_agrees_with_highs(seed, tmp_path):
    rng = random.Random(seed)
    nodes, unlimited = rng.randint(2, 60), rng.choice([0, 0.1, 0.5])
    supply, arcs = [0.0] * nodes, []
    for _ in range(rng.randint(2, 6) * nodes):
        (tail, head), gain = rng.sample(range(nodes), 2), GAINS[seed % 3](rng)
        lower, width = rng.choice([0, 0, 1]), rng.randint(0, 20)
        arcs.append(
            (tail, head, lower, math.inf if rng.random() < unlimited else lower + width, rng.randint(-5, 30), gain)
        )
        flow = lower + width * rng.choice([0, 0.5, 1])
        supply[tail] += flow
        supply[head] -= gain * flow
    supply[0] -= rng.choice([0, 0, 40])

    highs = highspy.Highs()
    highs.silent()
    highs.setOptionValue("presolve", "off")
    highs.addRows(nodes, supply, supply, 0, [], [], [])
    for tail, head, lower, upper, cost, gain in arcs:
        highs.addCol(cost, lower, upper, 2, [tail, head], [1, -gain])
    highs.run()

    lines = [f"p gen {nodes} {len(arcs)}", *(f"n {node} {amount!r}" for node, amount in enumerate(supply, 1))]
    lines += [f"a {tail + 1} {head + 1} {' '.join(map(repr, rest))}" for tail, head, *rest in arcs]
    path = tmp_path / "problem"
    path.write_text("\n".join(lines) + "\n")
    answer = json.loads(subprocess.run([COMMAND, "flow", path, "--json"], capture_output=True, check=False).stdout)
    assert answer["status"] == STATUS[highs.getModelStatus()]
    if answer["status"] == "optimal":
        assert answer["objective"] == pytest.approx(highs.getObjectiveValue(), rel=1e-7, abs=1e-6)
