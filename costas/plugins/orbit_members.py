"""What an analysis's `measure_orbit` function is given."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays.shapes import Batch, Integers
from ..arrays.windows import Torus, Windows, entries, flipped, transposed

DOTS_IN_A_BATCH = 1 << 16
"""A batch of this size stays in the processor's cache."""


class OrbitMembers:
    """Some Costas arrays of one order that are read off one table. The catalogue makes these for `measure_orbit`.

    Each has its own k, x, l and y, and is `f(i) = (l * table[(k*i + x) % len(table)] + y) % modulus`, for i from 1 to
    the order, where 0 stands for the row `modulus`. It has been proved that k is a unit modulo `len(table)`, that l is
    one modulo `modulus`, and that no vector occurs twice between the table's dots, taken modulo those two numbers.

    `len(members)` counts them, and `members[rows]` takes some by a slice, a mask or an ndarray of indices.
    """

    def __init__(self, order: int, torus: Torus, windows: Windows) -> None:
        self._order, self._torus, self._windows = order, torus, windows

    def __len__(self) -> int:
        return len(self._windows)

    def __getitem__(self, rows: slice | NDArray[Any]) -> "OrbitMembers":
        return OrbitMembers(self._order, self._torus, np.ascontiguousarray(self._windows[rows]))

    @property
    def order(self) -> int:
        """The order of the arrays. Neither `len(table)` nor `modulus` is less."""
        return self._order

    @property
    def table(self) -> Integers:
        """Different numbers from 0 to `modulus` − 1, with −1 for a blank."""
        return self._torus.table.copy()

    @property
    def modulus(self) -> int:
        """The modulus of the table's values."""
        return len(self._torus.places)

    @property
    def windows(self) -> Integers:
        """Four rows, with a column for each member: `k, x, l, y = members.windows`. The numbers are reduced."""
        return np.array(self._windows.T, np.int64, order="C")

    def arrays(self) -> Batch:
        """Return the arrays, one in each row, as `measure` takes them."""
        return entries(self._torus, self._windows, self._order)

    def batches(self) -> Iterator[Batch]:
        """Yield the arrays in turn, a few at a time."""
        size = max(1, DOTS_IN_A_BATCH // self._order)
        return (self[start : start + size].arrays() for start in range(0, len(self), size))

    def transposed(self) -> "OrbitMembers":
        """Return the transposes, which are read off the inverse table."""
        return OrbitMembers(self._order, *transposed(self._torus, self._windows))

    def flipped(self, columns: bool | NDArray[np.bool_], rows: bool | NDArray[np.bool_]) -> "OrbitMembers":
        """Return the arrays with their columns or rows reversed. Each choice is for all the members, or for each."""
        return OrbitMembers(self._order, self._torus, flipped(self._torus, self._windows, self._order, columns, rows))
