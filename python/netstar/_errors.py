"""One exception for each status that leaves no solution. Its text is the report's sentence."""

from typing import Any


class Error(Exception):
    """A call gave no solution."""

    #: The C argument at fault, or "".
    argument: str = ""
    #: Its element at fault, or the row in a matrix.
    element: int | None = None
    #: The column of the matrix entry at fault.
    column: int | None = None
    #: The array that proves the status, where there is one: a cycle's arcs, blocking nodes, prices.
    proof: Any = None
    #: The solver's result as the status leaves it, such as a largest flow or matching.
    partial: Any = None


class InvalidArgumentError(Error, ValueError):
    """An argument was refused."""


class NoPathError(Error):
    """The target cannot be reached."""


class NegativeCycleError(Error):
    """A cycle has negative length."""


class NotAcyclicError(Error):
    """Longest paths were asked of a network with a cycle."""


class InfeasibleError(Error, ValueError):
    """No solution meets the constraints."""


class UnbalancedError(Error, ValueError):
    """Supplies and demands do not sum to zero."""


class UnboundedError(Error):
    """The cost has no lower bound."""


class NumberOverflowError(Error, OverflowError):
    """The answer does not fit the number type of the data."""


class InaccurateError(Error):
    """Rounding errors are too large to trust the answer."""


class StoppedError(Error):
    """The step limit was reached, or the progress callback cancelled the run."""
