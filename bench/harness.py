"""What the benchmark modules share: our C library, the compiled peers, timing and tables."""

import math
import os
import re
import statistics
import subprocess
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import cffi
import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build" / "bench"
LIBRARY = ROOT / "build" / "std" / "libnetstar.so"
SUFFIX = {"int32": "i32", "int64": "i64", "float32": "f32", "float64": "f64"}
C_TYPE = {"int32": "int32_t", "int64": "int64_t", "float32": "float", "float64": "double", "uint8": "uint8_t"}

ffi = cffi.FFI()
NULL = ffi.NULL


def data(name: str) -> Path:
    """A file of the public test data."""
    if "NETSTAR_DATA" not in os.environ:
        raise SystemExit("set NETSTAR_DATA to the folder of test networks (see docs/performance.md)")
    return Path(os.environ["NETSTAR_DATA"]) / name


@cache
def netstar() -> Any:
    """The release library, with the functions and integer constants of its header."""
    header = re.sub(r"#include <.*>", "", (ROOT / "include" / "netstar.h").read_text())
    source = subprocess.run(["cc", "-E", "-P", "-dD", "-"], input=header, text=True, capture_output=True, check=True)
    lines = source.stdout.splitlines()
    constants = (re.fullmatch(r"#define (NETSTAR_\w+) \(*(?:\(int32_t\))?(-?\d+)\)*", line.strip()) for line in lines)
    ffi.cdef("".join(f"#define {match[1]} {match[2]}\n" for match in constants if match))
    ffi.cdef("\n".join(line for line in lines if not line.startswith("#")))
    return ffi.dlopen(str(LIBRARY))


def typed(name: str, array: Array) -> Any:
    """The function `name` for the number type of `array`."""
    return getattr(netstar(), f"{name}_{SUFFIX[array.dtype.name]}")


def method_code(name: str) -> int:
    """The constant for a method's command-line name."""
    return int(getattr(netstar(), "NETSTAR_METHOD_" + name.upper().replace("-", "_")))


def pointer(array: Array | None) -> Any:
    """A C pointer that keeps the array alive."""
    return NULL if array is None else ffi.from_buffer(f"{C_TYPE[array.dtype.name]}[]", array)


def checked(function: Any, *arguments: Any) -> Any:
    """Calls one of our functions with a report last, and returns the report if it solved."""
    report = ffi.new("netstar_report *")
    if function(*arguments, report) > netstar().NETSTAR_FEASIBLE:
        text = ffi.new("char[256]")
        netstar().netstar_report_text(report, text, 256)
        raise RuntimeError(ffi.string(text))
    return report


def sizes(query: Any, *arguments: Any) -> tuple[int, int]:
    """The minimum and preferred size from a size query."""
    minimum, preferred = ffi.new("size_t *"), ffi.new("size_t *")
    checked(query, *arguments, minimum, preferred)
    return minimum[0], preferred[0]


def buffer(size: int) -> Any:
    """A workspace."""
    return pointer(np.zeros(size, np.uint8))


def cpp_peer(name: str, declarations: str) -> Any:
    """Compiles peers/NAME.cpp for this machine and loads it. It may also call our library."""
    source, library = ROOT / "bench" / "peers" / f"{name}.cpp", BUILD / f"{name}.so"
    inputs = [source, *source.parent.glob("*.hpp")]
    if "netstar.h" in source.read_text():
        inputs.append(ROOT / "include" / "netstar.h")
    if not library.exists() or library.stat().st_mtime < max(path.stat().st_mtime for path in inputs):
        BUILD.mkdir(parents=True, exist_ok=True)
        flags = ["-std=c++17", "-O3", "-march=native", "-DNDEBUG", "-Wall", "-Wextra", "-shared", "-fPIC"]
        hidden = ["-fvisibility-inlines-hidden", "-fno-semantic-interposition", "-Wl,-Bsymbolic"]
        subprocess.run(["c++", *flags, *hidden, f"-I{ROOT / 'include'}", source, "-o", library, "-llemon"], check=True)
    netstar()
    ffi.dlopen(str(LIBRARY), ffi.RTLD_GLOBAL)
    ffi.cdef(declarations, override=True)
    return ffi.dlopen(str(library))


def petgraph_peer(declarations: str) -> Any:
    """Compiles the crate in peers/petgraph for this machine and loads it."""
    manifest, target = ROOT / "bench" / "peers" / "petgraph" / "Cargo.toml", BUILD / "petgraph"
    environment = {key: value for key, value in os.environ.items() if not key.startswith("CARGO_PROFILE")}
    command = ["cargo", "build", "--quiet", "--release", f"--manifest-path={manifest}", f"--target-dir={target}"]
    subprocess.run(command, env=environment | {"RUSTFLAGS": "-C target-cpu=native"}, check=True)
    ffi.cdef(declarations, override=True)
    return ffi.dlopen(str(target / "release" / "libpetgraph_peer.so"))


def seconds(run: Callable[[], object]) -> float:
    """The time of one call."""
    start = time.perf_counter()
    run()
    return time.perf_counter() - start


def race(entrants: Mapping[str, Callable[[], object]], rounds: int = 7, budget: float = 2.0) -> dict[str, float]:
    """Median seconds of each entrant, run in turn. One that has used `budget` seconds sits out."""
    times: dict[str, list[float]] = {name: [] for name in entrants}
    for _ in range(rounds):
        for name, run in entrants.items():
            if sum(times[name]) < budget:
                times[name].append(seconds(run))
    return {name: statistics.median(samples) for name, samples in times.items()}


def agree(name: str, ours: Any, theirs: Any, tolerance: float = 0.0) -> None:
    """Stops the benchmark if a peer's answer differs from ours by more than a relative tolerance."""
    if not (np.allclose(ours, theirs, rtol=tolerance, atol=0) if tolerance else np.array_equal(ours, theirs)):
        raise SystemExit(f"{name} disagrees with netstar")


def geometric_mean(values: Iterable[float]) -> float:
    return math.exp(statistics.fmean(math.log(value) for value in values))


def duration(value: float) -> str:
    """Seconds in a fitting unit, to three digits."""
    scale, unit = (1.0, "s") if value >= 0.9995 else (1e3, "ms") if value >= 0.9995e-3 else (1e6, "µs")
    return f"{value * scale:.3g} {unit}"


def table(columns: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """A Markdown table; floats get two decimals."""
    cells = [[f"{cell:.2f}" if isinstance(cell, float) else str(cell) for cell in row] for row in rows]
    rule = ["---", *["--:"] * (len(columns) - 1)]
    return "\n".join("| " + " | ".join(row) + " |" for row in [list(columns), rule, *cells])
