"""Turns what callers give into arrays that the library takes, copying only when it must."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[Any]
Indices = NDArray[np.int32]
Kind = np.dtype[Any]

I32, I64, F32, F64 = (np.dtype(name) for name in ("int32", "int64", "float32", "float64"))
ALL_KINDS = (I32, I64, F32, F64)
FLOW_KINDS = (I32, I64, F64)


def infinity(dtype: Any) -> Any:
    """The value that means no arc, no limit or unreachable in a number type."""
    kind = np.dtype(dtype)
    return kind.type(np.iinfo(kind).max if kind.kind == "i" else np.inf)


def total(kind: Kind) -> Kind:
    """The type of objectives and potentials."""
    return I64 if kind.kind == "i" else F64


def common_kind(allowed: tuple[Kind, ...], *arrays: Array | None) -> Kind:
    """The first of `allowed` that takes the types of all `arrays`, or else the widest of their family."""
    kinds = [array.dtype for array in arrays if array is not None]
    fitting = [kind for kind in allowed if all(np.can_cast(given, kind) for given in kinds)]
    if all(kind.kind in "biu" for kind in kinds) and I64 in allowed:
        return I32 if I32 in fitting else I64
    return fitting[0] if fitting else F64


def given(values: ArrayLike | None) -> Array | None:
    return None if values is None else np.asarray(values)


def exact(name: str, values: ArrayLike, kind: Kind) -> Array:
    """`values` as `kind`, with infinity kept as infinity. Raises if any other value would change."""
    array = np.asarray(values)
    if array.dtype == kind:
        return array
    if array.dtype.kind not in "biuf":
        raise TypeError(f"{name} must hold real numbers of at most 64 bits, not {array.dtype}")
    has_infinity = array.dtype.kind == "f" or (array.dtype.kind == "i" and array.itemsize >= 4)
    endless = array == infinity(array.dtype) if has_infinity else np.zeros(array.shape, bool)
    with np.errstate(invalid="ignore", over="ignore"):
        result = array.astype(kind)
        kept = (result.astype(array.dtype) == array) & ((result < 0) == (array < 0)) & (result != infinity(kind))
    # NaN goes through, so that the library refuses it by name.
    changed = ~(kept | endless | (result != result))
    if changed.any():
        raise ValueError(f"{name} has the value {array[changed].flat[0]}, which {kind} cannot hold")
    result[endless] = infinity(kind)
    return result


def shaped(name: str, values: ArrayLike, kind: Kind, *shape: int | None) -> Array:
    """A C-contiguous array of this shape, in which None is any size."""
    array = exact(name, values, kind)
    if array.ndim != len(shape) or any(
        size not in (None, found) for size, found in zip(shape, array.shape, strict=True)
    ):
        wanted = ", ".join("any" if size is None else str(size) for size in shape)
        raise ValueError(f"{name} has the shape {array.shape}, but must have ({wanted})")
    return array if array.flags.c_contiguous and array.flags.aligned else array.copy()


def optional(name: str, values: ArrayLike | None, kind: Kind, *shape: int | None) -> Array | None:
    return None if values is None else shaped(name, values, kind, *shape)


def indices(name: str, values: ArrayLike, size: int | None = None) -> Indices:
    array = np.asarray(values)
    if array.dtype.kind not in "iu" and array.size:
        raise TypeError(f"{name} must hold integers, not {array.dtype}")
    return shaped(name, array, I32, size)


def scalar(name: str, value: float, kind: Kind) -> Any:
    return shaped(name, value, kind).item()


def flags(name: str, values: ArrayLike | None, size: int) -> Array | None:
    """A byte per node. Only booleans are taken, so a list of nodes cannot pass for flags."""
    if values is None:
        return None
    array = np.asarray(values)
    if array.dtype != bool and array.size:
        raise TypeError(f"{name} must hold a boolean for each node, not {array.dtype}")
    return shaped(name, array.astype(bool, copy=False).view(np.uint8), np.dtype(np.uint8), size)


def is_sparse(matrix: object) -> bool:
    """Whether this is one of SciPy's sparse matrices, without importing SciPy."""
    return hasattr(matrix, "tocsr")


def read_only(array: Array) -> Array:
    view = array.view()
    view.flags.writeable = False
    return view
