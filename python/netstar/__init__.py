"""Shortest paths, assignment and network flows on NumPy arrays and SciPy sparse matrices."""

from ._arrays import infinity
from ._assignment import Assignment, SemiAssignment, Transportation, assign, semi_assign, transport
from ._errors import (
    Error,
    InaccurateError,
    InfeasibleError,
    InvalidArgumentError,
    NegativeCycleError,
    NoPathError,
    NotAcyclicError,
    NumberOverflowError,
    StoppedError,
    UnbalancedError,
    UnboundedError,
)
from ._flows import Basis, Flow, Multiflow, flow, generalized_flow, multiflow
from ._graph import Graph
from ._library import Control, Report
from ._library import version as __version__
from ._like_scipy import dijkstra, linear_sum_assignment, shortest_path
from ._matrices import Index, Matrix, Plan, all_pairs, floyd, table
from ._paths import Route, Router, Tree, longest_paths, tree
from ._sensitivity import Hops, Ranges, Repair, WhatIf, next_hops, ranges

__all__ = [
    "Assignment",
    "Basis",
    "Control",
    "Error",
    "Flow",
    "Graph",
    "Hops",
    "InaccurateError",
    "Index",
    "InfeasibleError",
    "InvalidArgumentError",
    "Matrix",
    "Multiflow",
    "NegativeCycleError",
    "NoPathError",
    "NotAcyclicError",
    "NumberOverflowError",
    "Plan",
    "Ranges",
    "Repair",
    "Report",
    "Route",
    "Router",
    "SemiAssignment",
    "StoppedError",
    "Transportation",
    "Tree",
    "UnbalancedError",
    "UnboundedError",
    "WhatIf",
    "__version__",
    "all_pairs",
    "assign",
    "dijkstra",
    "flow",
    "floyd",
    "generalized_flow",
    "infinity",
    "linear_sum_assignment",
    "longest_paths",
    "multiflow",
    "next_hops",
    "ranges",
    "semi_assign",
    "shortest_path",
    "table",
    "transport",
    "tree",
]
