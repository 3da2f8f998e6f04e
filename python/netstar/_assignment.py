"""Assignment, semi-assignment and transportation.

Costs are a dense matrix, in which infinity forbids a pair, or a SciPy sparse matrix, in which a missing entry does.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _arrays as arrays
from . import _library as library
from ._arrays import ALL_KINDS, FLOW_KINDS, I32, Array, Indices, Kind
from ._library import Control, Options, Report, call


class _Costs:
    """The view of a cost matrix, with the arrays that it points to."""

    def __init__(self, costs: Any, allowed: tuple[Kind, ...], *others: Array | None) -> None:
        self.sparse = arrays.is_sparse(costs)
        matrix: Any = costs.tocsr() if self.sparse else np.asarray(costs)
        if matrix.ndim != 2:
            raise ValueError(f"the costs have the shape {matrix.shape}, but must be a matrix")
        self.rows, self.columns = matrix.shape
        values = matrix.data[: matrix.nnz] if self.sparse else matrix
        self.kind = kind = arrays.common_kind(allowed, values, *others)
        self.total, self.view = arrays.total(kind), library.new("costs", kind)
        self.by_column = not self.sparse and values.flags.f_contiguous and not values.flags.c_contiguous
        self.shape = values.shape
        self.cost = self.like("costs", values)
        if self.sparse:
            self.star = (
                arrays.indices("indptr", matrix.indptr, self.rows + 1),
                arrays.indices("indices", matrix.indices[: matrix.nnz], len(values)),
            )
            call("costs_init_sparse", kind, self.view, self.rows, self.columns, *self.star, self.cost, 0)
        else:
            call(
                "costs_init_dense",
                kind,
                self.view,
                self.rows,
                self.columns,
                self.cost,
                self.cost.shape[1],
                int(self.by_column),
                0,
            )

    def like(self, name: str, values: Array) -> Array:
        """An array laid out as the costs are in memory."""
        if self.by_column:
            return arrays.shaped(name, values.T, self.kind, *self.shape[::-1])
        return arrays.shaped(name, values, self.kind, *self.shape)

    def duals(self) -> tuple[Array, Array, Array]:
        return np.zeros(self.rows, self.total), np.zeros(self.columns, self.total), np.zeros(1, self.total)

    def solve(self, name: str, method: str, *arguments: Any, proof: Indices) -> Report:
        code = library.method_code(method)
        work = library.work(name, self.kind, code, self.view)
        return call(f"{name}_method", self.kind, code, self.view, *arguments, work, proof=proof)


@dataclass(frozen=True, eq=False)
class Assignment:
    #: -1 for a row or a column with no partner.
    column_of_row: Indices
    row_of_column: Indices
    row_potential: Array
    column_potential: Array
    objective: Any
    report: Report


def assign(
    costs: Any,
    *,
    maximize: bool = False,
    unassigned_cost: float | None = None,
    warm_start: Assignment | None = None,
    method: str = "auto",
    control: Control | None = None,
) -> Assignment:
    """Pairs rows with columns. All of the smaller side get a partner, unless a row may stay free at `unassigned_cost`.

    With no full assignment, `InfeasibleError` has the rows that share too few columns as `proof`, and a largest
    matching, as `column_of_row`, as `partial`.
    """
    is_fraction = unassigned_cost is not None and not float(unassigned_cost).is_integer()
    view = _Costs(costs, ALL_KINDS, np.zeros(0, np.float32) if is_fraction else None)
    column_of_row, row_of_column, blocking = (np.empty(size, I32) for size in (view.rows, view.columns, view.rows))
    row_potential, column_potential, objective = view.duals()
    fields: dict[str, Any] = {
        "blocking_rows": blocking,
        "maximize": int(maximize),
        "warm_start": int(warm_start is not None),
    }
    if unassigned_cost is not None:
        fields |= {
            "unassigned_cost": arrays.scalar("unassigned_cost", unassigned_cost, view.kind),
            "unassigned_cost_is_set": 1,
        }
    if warm_start is not None:
        column_of_row[:] = arrays.indices("warm_start.column_of_row", warm_start.column_of_row, view.rows)
        row_potential[:] = arrays.shaped("warm_start.row_potential", warm_start.row_potential, view.total, view.rows)
        column_potential[:] = arrays.shaped(
            "warm_start.column_potential", warm_start.column_potential, view.total, view.columns
        )
    options = Options(f"assign_options_{library.suffix(view.kind)}", control, **fields)
    outputs = (column_of_row, row_of_column, row_potential, column_potential)
    with library.partial(lambda: column_of_row):
        report = view.solve("assign", method, *outputs, objective, options, proof=blocking)
    return Assignment(*outputs, objective.item(), report)


def _transport_options(view: _Costs, maximize: bool, surplus: bool, control: Control | None) -> tuple[Options, Indices]:
    blocking = np.empty(view.columns, I32)
    return Options(
        "transport_options", control, blocking_columns=blocking, maximize=int(maximize), surplus=int(surplus)
    ), blocking


@dataclass(frozen=True, eq=False)
class SemiAssignment:
    row_of_column: Indices
    row_potential: Array
    column_potential: Array
    objective: Any
    report: Report


def semi_assign(
    costs: Any,
    supply: ArrayLike,
    *,
    maximize: bool = False,
    surplus: bool = False,
    method: str = "auto",
    control: Control | None = None,
) -> SemiAssignment:
    """Gives each column one row, and each row `supply` columns, or with `surplus` at most that many."""
    view = _Costs(costs, FLOW_KINDS)
    row_of_column, (row_potential, column_potential, objective) = np.empty(view.columns, I32), view.duals()
    options, blocking = _transport_options(view, maximize, surplus, control)
    counts, outputs = arrays.indices("supply", supply, view.rows), (row_of_column, row_potential, column_potential)
    with library.partial(lambda: row_of_column):
        report = view.solve("semi_assign", method, counts, *outputs, objective, options, proof=blocking)
    return SemiAssignment(*outputs, objective.item(), report)


@dataclass(frozen=True, eq=False)
class Transportation:
    #: A matrix, or for sparse costs one entry for each of `costs.tocsr().data`.
    flow: Array
    row_potential: Array
    column_potential: Array
    objective: Any
    report: Report


def transport(
    costs: Any,
    supply: ArrayLike,
    demand: ArrayLike,
    *,
    capacity: ArrayLike | None = None,
    maximize: bool = False,
    surplus: bool = False,
    method: str = "auto",
    control: Control | None = None,
) -> Transportation:
    """Meets each column's demand from the rows' supplies. `capacity` is laid out like the flow."""
    limits = arrays.given(capacity)
    view = _Costs(costs, FLOW_KINDS, np.asarray(supply), np.asarray(demand), limits)
    amounts = (
        arrays.shaped("supply", supply, view.kind, view.rows),
        arrays.shaped("demand", demand, view.kind, view.columns),
    )
    stored, (row_potential, column_potential, objective) = np.empty_like(view.cost), view.duals()
    flow, limits = stored.T if view.by_column else stored, None if limits is None else view.like("capacity", limits)
    options, blocking = _transport_options(view, maximize, surplus, control)
    with library.partial(lambda: flow):
        report = view.solve(
            "transport",
            method,
            *amounts,
            limits,
            stored,
            row_potential,
            column_potential,
            objective,
            options,
            proof=blocking,
        )
    return Transportation(flow, row_potential, column_potential, objective.item(), report)
