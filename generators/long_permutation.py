"""Handing a long array from NumPy to its caller without turning each dot into a Python integer.

A build lists some 50 million dots past order 300, and its first act is to put them back into an ndarray. Making
tuples on the way would take as long as the arithmetic does.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from .fields import Integers

LONGEST_TUPLE = 300


def handed_over(rows: Integers | tuple[int, ...]) -> Sequence[int]:
    """Return a permutation as a `Candidate` holds it: a tuple or, if it is long, something that acts as one."""
    if isinstance(rows, tuple):
        return rows
    return tuple(rows.tolist()) if len(rows) <= LONGEST_TUPLE else LongPermutation(rows)


class LongPermutation(Sequence[int]):
    """A sequence that compares, hashes and prints as the tuple of its rows, and that NumPy reads directly."""

    def __init__(self, rows: Integers) -> None:
        self._rows = rows

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Integers:
        return np.array(self._rows, dtype)  # A copy, so that nobody can change the permutation.

    @cached_property
    def _tuple(self) -> tuple[int, ...]:
        return tuple(self._rows.tolist())

    def __len__(self) -> int:
        return len(self._rows)

    def __getitem__(self, index: Any) -> Any:
        return self._tuple[index]

    def __iter__(self) -> Iterator[int]:
        return iter(self._tuple)

    def __eq__(self, other: object) -> bool:
        return self._tuple == other

    def __hash__(self) -> int:
        return hash(self._tuple)

    def __repr__(self) -> str:
        return repr(self._tuple)
