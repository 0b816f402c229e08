"""The two shapes that arrays take, a permutation and a batch, and the checks that turn outside values into them."""

import struct
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from numbers import Integral
from typing import Any, Protocol, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError, abridged

Permutation: TypeAlias = tuple[int, ...]
"""One array. Entry j is the row, from the top, of the dot in column j. Rows and columns count from 1."""

Batch: TypeAlias = NDArray[np.int64]
"""Permutations of one order, one in each row of a C-contiguous ndarray. This is what the kernels take."""

Integers: TypeAlias = NDArray[np.int64]
"""Any other array of whole numbers, such as one permutation, a list of indices or a table of counts."""


class HoldsPermutation(Protocol):
    """A result that stands for one array, such as an item of `list_arrays` or of `generate`."""

    @property
    def permutation(self) -> Sequence[int]: ...


PermutationLike: TypeAlias = Sequence[int] | NDArray[np.integer[Any]] | HoldsPermutation

MAX_ORDER = 50_000
"""The Costas check is quadratic: it takes about a second at this order."""


def as_order(order: object) -> int:
    """Return `order` if it is a whole number from 1 to MAX_ORDER, and raise InputError otherwise."""
    if isinstance(order, bool) or not isinstance(order, Integral) or not 1 <= int(order) <= MAX_ORDER:
        raise InputError(f"the order must be a whole number from 1 to {MAX_ORDER}, not {order!r}")
    return int(order)


def bare(array: Any) -> Any:
    """Return the permutation of a result that holds one, and anything else as it is."""
    return getattr(array, "permutation", array)


def as_batch(arrays: Any) -> Batch:
    """Return 1-based permutations of one order as a batch, or raise an InputError that says what is wrong."""
    try:
        values = _as_ndarray(list(map(bare, arrays)) if isinstance(arrays, list | tuple | Iterator) else arrays)
    except (ValueError, TypeError):
        raise InputError("expected lists of whole numbers, all of one length") from None
    if values.ndim != 2 or values.shape[1] == 0 or values.dtype.kind not in "iu":
        raise InputError("a permutation must be a flat, non-empty list of whole numbers")
    batch = np.require(values, dtype=np.int64, requirements=["C", "W"])
    sound = _holds_each_row_once(batch)
    if not sound.all():
        hint = "; read_arrays takes 0-based ones" if batch.min() == 0 else ""
        raise InputError(permutation_fault(batch[sound.argmin()].tolist()) + hint)
    return batch


def as_permutation(values: PermutationLike) -> Permutation:
    """Return one 1-based permutation as a tuple of plain integers, or raise an InputError that says what is wrong."""
    return tuple(as_batch([values])[0].tolist())


def as_tuples(batch: Batch) -> list[Permutation]:
    """Return the permutations of a batch. They share their integers, which saves three quarters of the memory."""
    return list(map(tuple, np.arange(batch.shape[1] + 1).astype(object)[batch].tolist()))


def in_pieces(numbers: Integers, size: int) -> Iterator[Integers]:
    """Yield some numbers, so many at a time."""
    return (numbers[start : start + size] for start in range(0, len(numbers), size))


def _as_ndarray(arrays: Any) -> NDArray[Any]:
    """Do as `np.asarray` does. Generators yield long tuples of integers, which `struct` reads three times as fast."""
    if type(arrays) is list and arrays and all(type(each) is tuple and len(each) > 32 for each in arrays):
        layout = struct.Struct(f"{len(arrays[0])}q")
        with suppress(struct.error):
            packed = bytearray().join([layout.pack(*each) for each in arrays])
            return np.frombuffer(packed, np.int64).reshape(len(arrays), -1)
    return np.asarray(arrays)


def _holds_each_row_once(batch: Batch) -> NDArray[np.bool_]:
    """Tell for each list of n values whether it holds 1 to n. Ticking them off takes far less time than sorting."""
    count, n = len(batch), as_order(batch.shape[1])
    # Each list has n + 2 boxes. The outer two take the values that are out of range: unsigned, a negative one is huge.
    boxes = np.minimum(batch.view(np.uint64), n + 1).view(np.int64)
    boxes += np.arange(0, count * (n + 2), n + 2)[:, None]
    ticked = np.zeros(count * (n + 2), np.bool_)
    ticked[boxes] = True
    return np.asarray(ticked.reshape(count, n + 2)[:, 1:-1].all(axis=1))


def permutation_fault(values: Sequence[int], base: int = 1) -> str:
    """Say why `values` is not a permutation of base, base + 1, ..."""
    expected = range(base, base + len(values))
    counts = Counter(values)
    faults = {
        "repeated": sorted(value for value, count in counts.items() if count > 1),
        "out of range": sorted(value for value in counts if value not in expected),
        "missing": [value for value in expected if value not in counts],
    }
    causes = "; ".join(f"{cause}: {abridged(found)}" for cause, found in faults.items() if found)
    return f"not a permutation of {base}..{base + len(values) - 1} ({causes})"
