"""Calls into the C library: pointers, workspaces, stopping, and statuses as exceptions.

cffi releases the GIL for each call.
"""

import importlib
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np

from . import _errors as errors
from ._arrays import Array, Kind

_native: Any = importlib.import_module("netstar._native")
ffi, lib = _native.ffi, _native.lib
version: str = ffi.string(lib.netstar_version_text()).decode()

_C_TYPES = {"i4": "int32_t[]", "i8": "int64_t[]", "f4": "float[]", "f8": "double[]", "u1": "uint8_t[]"}
_ERRORS: dict[int, type[errors.Error]] = {
    lib.NETSTAR_NO_PATH: errors.NoPathError,
    lib.NETSTAR_NEGATIVE_CYCLE: errors.NegativeCycleError,
    lib.NETSTAR_INFEASIBLE: errors.InfeasibleError,
    lib.NETSTAR_UNBALANCED: errors.UnbalancedError,
    lib.NETSTAR_UNBOUNDED: errors.UnboundedError,
    lib.NETSTAR_OVERFLOW: errors.NumberOverflowError,
    lib.NETSTAR_LIMIT_REACHED: errors.StoppedError,
    lib.NETSTAR_CANCELLED: errors.StoppedError,
    lib.NETSTAR_INVALID_ARGUMENT: errors.InvalidArgumentError,
    lib.NETSTAR_NOT_ACYCLIC: errors.NotAcyclicError,
    lib.NETSTAR_INACCURATE: errors.InaccurateError,
}


@dataclass(frozen=True, kw_only=True)
class Control:
    """When to stop a solver early, which raises `StoppedError`. Ctrl-C needs none of this."""

    #: The most steps to take, or 0 for no limit.
    step_limit: int = 0
    #: Hears the steps done so far, about once a millisecond, and returns true to cancel.
    progress: Callable[[int], object] | None = None


@dataclass(frozen=True)
class Report:
    """What a call came to."""

    #: "optimal", "heuristic" or "feasible".
    status: str
    method: str
    #: Scans, pivots or augmentations.
    steps: int
    #: Nodes reached by a tree, or arcs of a route.
    count: int


class Buffer:
    """Bytes for the library, passed as a pointer and a size."""

    def __init__(self, size: int) -> None:
        self.bytes = np.empty(size, np.uint8)


class Work(Buffer):
    """Scratch, which grows if a solver answers that it is too small."""


class Options:
    """An options struct, which keeps alive what it points to."""

    def __init__(self, name: str, control: Control | None, **fields: Any) -> None:
        self.struct = ffi.new(f"netstar_{name} *")
        self.control = control or Control()
        self.fields = {field: pointer(value) for field, value in fields.items()}
        for field, value in self.fields.items():
            setattr(self.struct, field, value)
        self.struct.control.step_limit = self.control.step_limit
        self.raised: BaseException | None = None

    @contextmanager
    def listening(self) -> Iterator[None]:
        """Python runs its signal handlers inside the callback, so that is where Ctrl-C arrives."""
        progress = self.control.progress
        if progress is None and threading.current_thread() is not threading.main_thread():
            yield
            return

        def hear(_: object, steps: int) -> int:
            return int(progress is not None and bool(progress(steps)))

        def keep(_: object, error: BaseException, __: object) -> int:
            self.raised = error
            return 1

        callback = ffi.callback("netstar_progress", hear, error=1, onerror=keep)
        self.struct.control.progress = callback
        try:
            yield
        finally:
            self.struct.control.progress = ffi.NULL
        if self.raised is not None:
            raise self.raised


def suffix(kind: Kind) -> str:
    return f"{kind.kind}{8 * kind.itemsize}"


def pointer(value: Any) -> Any:
    if isinstance(value, np.ndarray):
        return ffi.from_buffer(_C_TYPES[value.dtype.str[1:]], value)
    return ffi.NULL if value is None else value


def new(name: str, kind: Kind) -> Any:
    """A zeroed view struct."""
    return ffi.new(f"netstar_{name}_{suffix(kind)} *")


def method_code(name: str) -> int:
    code = getattr(lib, "NETSTAR_METHOD_" + name.upper().replace("-", "_"), None)
    if not isinstance(code, int):
        raise errors.InvalidArgumentError(f"there is no method {name!r}")
    return code


def _invoke(function: Any, arguments: tuple[Any, ...], report: Any) -> int:
    converted, options = [], None
    for argument in arguments:
        if isinstance(argument, Buffer):
            converted += [pointer(argument.bytes), argument.bytes.size]
        elif isinstance(argument, Options):
            options = argument
            converted.append(argument.struct)
        else:
            converted.append(pointer(argument))
    if options is None:
        return int(function(*converted, report))
    with options.listening():
        status = function(*converted, report)
    return int(status)


def call(name: str, kind: Kind | None, *arguments: Any, proof: Array | None = None) -> Report:
    """Calls netstar_NAME_T, and raises unless it solved. `proof` is the array whose first entries prove a failure."""
    function = getattr(lib, f"netstar_{name}" + ("" if kind is None else f"_{suffix(kind)}"))
    report = ffi.new("netstar_report *")
    work = next((argument for argument in arguments if isinstance(argument, Work)), None)
    while (status := _invoke(function, arguments, report)) == lib.NETSTAR_WORKSPACE_TOO_SMALL:
        if work is None or report.needed <= work.bytes.size:
            break
        work.bytes = np.empty(report.needed, np.uint8)
    if status <= lib.NETSTAR_FEASIBLE:
        method = ffi.string(lib.netstar_method_text(report.method)).decode()
        return Report(("optimal", "heuristic", "feasible")[status], method, report.steps, report.count)

    text = ffi.new("char[256]")
    lib.netstar_report_text(report, text, len(text))
    error = _ERRORS.get(status, errors.Error)(ffi.string(text).decode())
    error.argument = ffi.string(report.argument).decode()
    error.element, error.column = (index if index >= 0 else None for index in (report.element, report.column))
    if proof is not None and report.count:
        error.proof = proof[: report.count].copy()
    raise error


def size(query: str, kind: Kind, *arguments: Any) -> int:
    """The preferred size from a size query."""
    preferred = ffi.new("size_t *")
    call(query, kind, *arguments, None, preferred)
    return int(preferred[0])


def work(name: str, kind: Kind, *arguments: Any) -> Work:
    """The preferred workspace of netstar_NAME_T."""
    return Work(size(f"{name}_workspace", kind, *arguments))


@contextmanager
def partial(result: Callable[[], Any]) -> Iterator[None]:
    """Attaches what the outputs hold to an error that defines them."""
    try:
        yield
    except (errors.InfeasibleError, errors.UnboundedError) as error:
        error.partial = result()
        raise


def worker(threads: int) -> Any:
    """A second thread, which ends when the handle is collected, or None."""
    if threads not in (1, 2):
        raise ValueError(f"threads is {threads}, but must be 1 or 2")
    if threads == 1:
        return None
    handle = ffi.gc(ffi.new("netstar_worker *"), lambda handle: lib.netstar_worker_free(handle, ffi.NULL))
    call("worker_init", None, handle)
    return handle
