"""Minimum-cost, generalized and multicommodity flows on arc lists. A demand is a negative supply."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _arrays as arrays
from . import _library as library
from ._arrays import F64, FLOW_KINDS, I32, Array, Indices, Kind
from ._errors import InfeasibleError, UnboundedError
from ._library import Buffer, Control, Options, Report, call


class Basis:
    """Given to `flow` or `generalized_flow` again and again, lets each solve start where the last one ended."""

    def __init__(self) -> None:
        self._buffer: Buffer | None = None
        self._lock = threading.Lock()


@contextmanager
def _kept(basis: Basis | None, name: str, kind: Kind, view: Any) -> Iterator[tuple[Any, ...]]:
    """The arguments `basis` and `basis_size`."""
    if basis is None:
        yield None, 0
        return
    with basis._lock:
        if basis._buffer is None:
            buffer = Buffer(library.size(f"{name}_basis_size", kind, view))
            call(f"{name}_basis_init", kind, view, buffer)
            basis._buffer = buffer
        yield (basis._buffer,)


def _ends(tail: ArrayLike, head: ArrayLike) -> tuple[Indices, Indices]:
    tails = arrays.indices("tail", tail)
    return tails, arrays.indices("head", head, len(tails))


@dataclass(frozen=True, eq=False)
class Flow:
    flow: Array
    potential: Array
    objective: Any
    report: Report


def flow(
    supply: ArrayLike,
    tail: ArrayLike,
    head: ArrayLike,
    cost: ArrayLike,
    *,
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    segments: ArrayLike | None = None,
    surplus: bool = False,
    basis: Basis | None = None,
    control: Control | None = None,
) -> Flow:
    """A flow of least cost. With `surplus`, a source may send less than its supply.

    For convex piecewise-linear costs, arc a has the entries `segments[a]` up to `segments[a + 1]` of `upper` and
    `cost`. `InfeasibleError` has the blocking nodes as `proof` and a largest flow as `partial`; `UnboundedError`
    has the cycle's arcs and a feasible flow.
    """
    kind = arrays.common_kind(FLOW_KINDS, *map(arrays.given, (supply, cost, lower, upper)))
    supplies, ends = arrays.shaped("supply", supply, kind, None), _ends(tail, head)
    nodes, arcs = len(supplies), len(ends[0])
    costs = arrays.shaped("cost", cost, kind, arcs if segments is None else None)
    lowers, uppers = arrays.optional("lower", lower, kind, arcs), arrays.optional("upper", upper, kind, len(costs))
    view, rest = library.new("network", kind), (uppers, costs, int(surplus), 0)
    if segments is None:
        call("network_init", kind, view, nodes, arcs, supplies, *ends, lowers, *rest)
    else:
        first = arrays.indices("segments", segments, arcs + 1)
        call("network_init_piecewise", kind, view, nodes, arcs, len(costs), supplies, *ends, lowers, first, *rest)

    flows, blocking, cycle = np.empty(arcs, kind), np.empty(nodes, I32), np.empty(nodes, I32)
    potential, objective = np.empty(nodes, arrays.total(kind)), np.zeros(1, arrays.total(kind))
    options = Options("flow_options", control, blocking_nodes=blocking, cycle=cycle)
    work = library.work("flow", kind, 0, view)
    try:
        with _kept(basis, "flow", kind, view) as kept:
            report = call("flow", kind, view, flows, potential, objective, None, *kept, options, work)
    except (InfeasibleError, UnboundedError) as error:
        proof = blocking if isinstance(error, InfeasibleError) else cycle
        error.partial, error.proof = flows, proof[proof >= 0]
        raise
    return Flow(flows, potential, objective.item(), report)


def generalized_flow(
    supply: ArrayLike,
    tail: ArrayLike,
    head: ArrayLike,
    cost: ArrayLike,
    gain: ArrayLike,
    *,
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    draw: ArrayLike | None = None,
    surplus: bool = False,
    basis: Basis | None = None,
    control: Control | None = None,
) -> Flow:
    """`flow` where a unit on an arc takes `draw` from its tail and brings `gain` to its head. Either end may be -1.

    The `proof` of an `InfeasibleError` is a weight per node, and that of an `UnboundedError` a change per arc.
    """
    supplies, ends = arrays.shaped("supply", supply, F64, None), _ends(tail, head)
    nodes, arcs = len(supplies), len(ends[0])
    named = {"lower": lower, "upper": upper, "cost": cost, "gain": gain, "draw": draw}
    data = [arrays.optional(name, values, F64, arcs) for name, values in named.items()]
    view = library.new("generalized_network", F64)
    call("generalized_network_init", F64, view, nodes, arcs, supplies, *ends, *data, int(surplus), 0)

    flows, potential, ray, objective = (np.empty(size) for size in (arcs, nodes, arcs, 1))
    options, work = Options("generalized_options", control, ray=ray), library.work("generalized", F64, 0, view)
    try:
        with _kept(basis, "generalized", F64, view) as kept:
            report = call("generalized", F64, view, flows, potential, objective, None, *kept, options, work)
    except (InfeasibleError, UnboundedError) as error:
        error.partial, error.proof = flows, potential if isinstance(error, InfeasibleError) else ray
        raise
    return Flow(flows, potential, objective.item(), report)


@dataclass(frozen=True, eq=False)
class Multiflow:
    #: The total on each arc.
    arc_flow: Array
    #: Present if `by_commodity` was asked for: a row per commodity.
    flow: Array | None
    #: What a unit of each capacity is worth.
    price: Array
    objective: float
    lower_bound: float
    report: Report


def multiflow(
    tail: ArrayLike,
    head: ArrayLike,
    cost: ArrayLike,
    capacity: ArrayLike | None,
    *,
    demands: tuple[ArrayLike, ArrayLike, ArrayLike] | None = None,
    supply: ArrayLike | None = None,
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    weight: ArrayLike | None = None,
    by_commodity: bool = False,
    gap: float = 0.0,
    method: str = "auto",
    control: Control | None = None,
) -> Multiflow:
    """Routes commodities that share the arcs' capacities.

    Give either `demands`, as arrays of origins, destinations and amounts, or `supply`, with a row per commodity.
    With `supply`, `lower`, `upper` and also `cost` may have a row per commodity. The `proof` of an `InfeasibleError`
    is a price per arc.
    """
    ends, costs = _ends(tail, head), np.asarray(cost)
    arcs = len(ends[0])
    commodities: list[Array | None]
    if demands is not None and supply is None and lower is None and upper is None:
        pairs = _ends(*demands[:2])
        count, nodes = len(pairs[0]), 1 + max(int(nodes.max(initial=-1)) for nodes in (*ends, *pairs))
        setter, commodities = "demands", [*pairs, arrays.shaped("demands", demands[2], F64, count)]
    elif supply is not None and demands is None:
        supplies = arrays.shaped("supply", supply, F64, None, None)
        count, nodes = supplies.shape
        own = {"cost": costs if costs.ndim == 2 else None, "lower": lower, "upper": upper}
        setter, commodities = (
            "supplies",
            [supplies, *(arrays.optional(name, own[name], F64, count, arcs) for name in own)],
        )
        costs = np.zeros(arcs) if costs.ndim == 2 else costs
    else:
        raise ValueError("give either demands or supply; lower and upper go with supply")
    shared = arrays.shaped("cost", costs, F64, arcs), arrays.optional("capacity", capacity, F64, arcs)
    view, weights = library.new("multiflow_network", F64), arrays.optional("weight", weight, F64, count)
    call("multiflow_network_init", F64, view, nodes, arcs, *ends, *shared, 0)
    call(f"multiflow_network_set_{setter}", F64, view, count, *commodities, weights)

    arc_flow, price, objective, bound = (np.empty(size) for size in (arcs, arcs, 1, 1))
    flows, cycle, code = (
        np.empty((count, arcs)) if by_commodity else None,
        np.empty(nodes, I32),
        library.method_code(method),
    )
    outputs = (arc_flow, flows, price, None, objective, bound)
    options, work = (
        Options("multiflow_options", control, cycle=cycle, gap=gap),
        library.work("multiflow", F64, code, view),
    )
    try:
        report = call("multiflow_method", F64, code, view, *outputs, options, work, proof=cycle)
    except InfeasibleError as error:
        error.partial, error.proof = arc_flow, price
        raise
    return Multiflow(arc_flow, flows, price, objective.item(), bound.item(), report)
