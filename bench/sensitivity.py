"""Ranges, what-if, repair and next hops, each beside our own default tree: no peer has them."""

import statistics
from collections.abc import Callable
from functools import partial

import networks
import numpy as np
from harness import (
    NULL,
    Array,
    agree,
    buffer,
    checked,
    data,
    duration,
    pointer,
    race,
    seconds,
    sizes,
    table,
    typed,
)
from networks import Star
from tree_entrants import Ours

COLUMNS = ["Job", "Time", "In trees"]
CLOSED = np.iinfo(np.int32).max
ROOT = 0


def indices(count: int) -> Array:
    return np.zeros(count, np.int32)


class Solved:
    """A tree with its arcs, and the timed yardstick: the default tree with predecessor nodes alone."""

    def __init__(self, star: Star, root: int = ROOT) -> None:
        self.star, self.root, self.ours = star, root, Ours(star)
        self.graph, self.yardstick = self.ours.graph, partial(self.ours, root)
        self.distance, self.pred_arc = np.zeros(star.nodes, star.length.dtype), indices(star.nodes)
        self.given = (self.graph, root, pointer(self.distance), pointer(self.pred_arc))
        self.call("tree", *self.given[:3], NULL, self.given[3], NULL, buffer(self.ours.size), self.ours.size)

    def function(self, job: str) -> Callable[..., int]:
        function: Callable[..., int] = typed(f"netstar_{job}", self.star.length)
        return function

    def call(self, job: str, *arguments: object) -> Callable[[], object]:
        """Runs a job once, checking its status, and returns it for timing."""
        checked(self.function(job), *arguments)
        return partial(self.function(job), *arguments, NULL)

    def memory(self, query: str) -> tuple[object, int]:
        size = sizes(self.function(query), self.graph)[1]
        return buffer(size), size

    def tree_arcs(self, count: int) -> list[int]:
        return [int(arc) for arc in np.random.default_rng(3).choice(self.pred_arc[self.pred_arc >= 0], count)]

    def trunk_arcs(self) -> list[int]:
        """Tree arcs with all, a half, a quarter and so on of the nodes below them: the worst cases."""
        parent, below = self.star.tail[self.pred_arc], np.ones(self.star.nodes)
        order = [node for node in np.argsort(-self.distance) if self.pred_arc[node] >= 0]
        for node in order:
            below[parent[node]] += below[node]
        below[self.root] = 0
        return [int(self.pred_arc[np.abs(below - self.star.nodes / 2**k).argmin()]) for k in range(7)]

    def row(self, name: str, run: Callable[[], object], rounds: int = 7) -> tuple[str, float, float]:
        times = race({"job": run, "tree": self.yardstick}, rounds)
        return name, times["job"], times["job"] / times["tree"]


def shown(rows: list[tuple[str, float, float]]) -> str:
    return table(COLUMNS, [[name, duration(time), f"{trees:.3g}"] for name, time, trees in rows])


def median_and_worst(
    typical: list[tuple[str, float, float]], hard: list[tuple[str, float, float]]
) -> list[tuple[str, float, float]]:
    return [sorted(typical, key=lambda row: row[2])[len(typical) // 2], max(hard, key=lambda row: row[2])]


def planning() -> str:
    tree = Solved(networks.new_york())
    nodes, arcs = tree.star.nodes, len(tree.star.head)
    limits, work = [pointer(indices(arcs)) for _ in range(4)], tree.memory("ranges_workspace")
    rows = [tree.row("One tree", tree.yardstick)]
    rows.append(tree.row(f"All {arcs:,} ranges", tree.call("ranges", *tree.given, *limits, NULL, *work)))
    tree.call("ranges_check", *tree.given, *limits, NULL, *work)
    one = tree.call("ranges_arc", *tree.given, tree.tree_arcs(1)[0], NULL, NULL, NULL, NULL, NULL, *work)
    rows.append(tree.row("One range", one))

    lists, analysis = [pointer(indices(nodes)) for _ in range(2)], tree.memory("what_if_size")
    what_if = partial(tree.call, "what_if", *tree.given)
    rest = (*lists, NULL, *analysis, NULL, *tree.memory("what_if_workspace"))
    far = [int(node) for node in np.random.default_rng(4).integers(0, nodes, 5)]
    typical = [tree.row("Senet, median tree arc", what_if(arc, 0, 0, *rest), 1) for arc in tree.tree_arcs(31)]
    rows += median_and_worst(
        typical, [tree.row("Senet, worst trunk arc", what_if(arc, 0, 0, *rest)) for arc in tree.trunk_arcs()]
    )
    new = [tree.row("Senet, worst new arc from the root", what_if(-1, ROOT, head, *rest)) for head in far]
    rows.append(max(new, key=lambda row: row[2]))

    distance, arc = indices(nodes), tree.trunk_arcs()[1]
    what_if(arc, 0, 0, *rest)
    rows.append(
        tree.row(
            "The tree at another length",
            tree.call("what_if_tree", tree.graph, *analysis, CLOSED, pointer(distance), lists[0], NULL),
        )
    )
    without = Solved(
        tree.star.with_lengths(np.where(np.arange(arcs) == arc, CLOSED, tree.star.length).astype(np.int32))
    )
    agree("a fresh tree", distance, without.distance)
    return shown(rows)


def repair() -> str:
    york = networks.new_york()
    tree = Solved(york.with_lengths(york.length.copy()))
    state, length = tree.memory("repair_size"), pointer(tree.star.length)
    rows = [tree.row("Preparation", tree.call("repair_init", *tree.given, *state, NULL))]
    pred_node, changed = (
        pointer(np.where(tree.pred_arc < 0, -1, york.tail[tree.pred_arc]).astype(np.int32)),
        pointer(indices(york.nodes)),
    )
    rest = (tree.given[2], pred_node, tree.given[3], 0, NULL, changed, NULL, *tree.memory("repair_workspace"), NULL)
    set_lengths, solve = tree.function("graph_set_lengths"), tree.function("repair")

    def change(arc: int, value: int) -> float:
        arcs, values = pointer(np.array([arc], np.int32)), pointer(np.array([value], np.int32))
        statuses: list[int] = []
        time = seconds(
            lambda: statuses.extend(
                (set_lengths(tree.graph, length, 1, arcs, values, NULL), solve(tree.graph, *state, 1, arcs, *rest))
            )
        )
        agree("the status", statuses, [0, 0])
        return time

    def there_and_back(arc: int, value: int, verify: bool = False) -> tuple[float, float]:
        there = change(arc, value)
        if verify:
            tree.yardstick()
            agree("a fresh tree", tree.distance, tree.ours.distance)
        return there, change(arc, int(york.length[arc]))

    def values(arc: int) -> list[int]:
        return [CLOSED, 2 * int(york.length[arc]), int(york.length[arc]) // 2]

    sample, trunks = tree.tree_arcs(1000), tree.trunk_arcs()
    times = [there_and_back(arc, values(arc)[place % 3], place < 30)[0] for place, arc in enumerate(sample)]
    one_tree = race({"tree": tree.yardstick})["tree"]
    for name, time in [
        ("Repair, median tree arc", statistics.median(times)),
        ("Repair, mean", statistics.fmean(times)),
    ]:
        rows.append((name, time, time / one_tree))

    worst = []
    for arc in [*trunks, sample[int(np.argmax(times))]]:
        for value in values(arc):
            there_and_back(arc, value, verify=True)
            *ways, one_tree = np.median(
                [(*there_and_back(arc, value), seconds(tree.yardstick)) for _ in range(5)], axis=0
            )
            worst.append(("Repair, worst trunk arc", max(ways), max(ways) / one_tree))
    return shown([*rows, max(worst, key=lambda row: row[2])])


def rocketfuel() -> Star:
    lines = [line.split() for line in data("routers/rocketfuel-1239.weights.intra").read_text().splitlines()]
    names, ends = np.unique([line[:2] for line in lines], return_inverse=True)
    tail, head = ends.reshape(-1, 2).T
    return networks.from_arcs(len(names), tail, head, np.array([float(line[2]) for line in lines]))


def in_turn(runs: list[Callable[[], object]]) -> None:
    for run in runs:
        run()


def hops() -> str:
    """Every router in turn is the root, so that no branch predictor learns one table by heart."""
    rows, star = [], rocketfuel()
    for name, network in [("f64", star), ("i32", star.with_lengths((2 * star.length).astype(np.int32)))]:
        first = Solved(network)
        distances = [pointer(Solved(network, root).distance) for root in range(star.nodes)]
        width = int(np.diff(star.first).max())
        hop, work = pointer(indices(star.nodes * width)), first.memory("hops_workspace")
        jobs = []
        for root, distance in enumerate(distances):
            given = (first.graph, root, distance, int(np.diff(star.first)[root]), hop, NULL, *work)
            jobs.append(first.call("hops", *given))
            first.call("hops_check", *given)
        trees: list[Callable[[], object]] = [partial(first.ours, root) for root in range(star.nodes)]
        times = race({"hops": partial(in_turn, jobs), "tree": partial(in_turn, trees)}, 15)
        rows.append((f"All next hops, {name}", times["hops"] / star.nodes, times["hops"] / times["tree"]))
    return shown(rows)


SECTIONS = {"planning": planning, "repair": repair, "hops": hops}
