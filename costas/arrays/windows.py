"""Arrays that are read off one table, and the proof that all of them are Costas arrays.

A table of length L, with values modulo M, is a set of dots (j, table[j]) on a torus of L columns and M rows. A
*window* (k, x, l, y) of order n is the array

    f(i) = (l · table[(k·i + x) mod L] + y) mod M,    for i = 1, ..., n.

Let k and l be units. Then equal vectors between the dots of a window are equal vectors on the torus too. So if no
vector occurs twice on the torus, every window that is a permutation is a Costas array.

The kernels take a `Torus`, and the windows as the rows of an array. All their numbers are below 2^16, so a product
and a sum fit in 32 bits, where division is quickest.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..algebra.arithmetic import units
from ..runtime.jit import lean_kernel
from .heads import HEAD_LENGTH, Heads, image_heads
from .shapes import Batch, Integers
from .symmetry import REVERSE_COLUMNS, REVERSE_ROWS, TRANSPOSE

LARGEST = 1 << 16
"""The most columns or rows that a torus may have."""

BLANK = -1

Whole = int | np.int64

Windows = NDArray[np.uint16]
"""One window in each row, as k, x, l and y."""

Choice = bool | NDArray[np.bool_]
"""Yes or no: for all the windows, or for each."""


class Torus(NamedTuple):
    """A table whose values differ, with what it takes to read it in both directions."""

    table: Integers
    """The row of each column's dot, or BLANK."""
    places: Integers
    """The column of each row's dot, or BLANK."""
    column_inverses: Integers
    """The inverse of each unit modulo the number of columns, and BLANK for the other numbers."""
    row_inverses: Integers
    """The same, modulo the number of rows."""


def torus_of(table: Integers, modulus: int) -> Torus:
    """Return the torus of a table. Its values must be BLANK or different numbers from 0 to modulus − 1."""
    places, filled = np.full(modulus, BLANK), np.flatnonzero(table != BLANK)
    places[table[filled]] = filled
    return Torus(table, places, inverses(len(table)), inverses(modulus))


@lru_cache(maxsize=64)
def inverses(modulus: int) -> Integers:
    """Return the inverse of each number below a modulus, or BLANK where there is none."""
    found = np.full(modulus, BLANK)
    invertible = [unit % modulus for unit in units(modulus)]
    found[invertible] = [pow(unit, -1, modulus) for unit in invertible]
    return found


def why_not_costas(torus: Torus, windows: Windows, order: int) -> str | None:
    """Prove that every window is a Costas array and return None, or say which step of the proof fails."""
    columns, rows = len(torus.table), len(torus.places)
    if order > columns or order >= rows:
        return f"its table needs at least {order} entries, and its modulus must be greater than {order}"
    if (torus.column_inverses[windows[:, 0]] == BLANK).any():
        return f"a value of k has no inverse modulo {columns}"
    if (torus.row_inverses[windows[:, 2]] == BLANK).any():
        return f"a value of l has no inverse modulo {rows}"
    if not _has_distinct_vectors(torus.table.tobytes(), rows):
        return "a vector occurs twice on the torus of its table"
    faulty = _first_non_permutation(torus, windows, order, np.flatnonzero(torus.table == BLANK))
    if faulty < len(windows):
        return f"the member with (k, x, l, y) = {tuple(windows[faulty].tolist())} is not a permutation of 1..{order}"
    return None


def expanded(torus: Torus, windows: Windows, order: int, symmetries: Integers, length: int) -> Batch:
    """Return the first `length` entries of the image of each proved window under the symmetry with its index."""
    batch = np.empty((len(windows), length), np.int64)
    for rows, side, images in image_windows(torus, windows, order, symmetries):
        _expand(side, images, rows, batch)
    return batch


def entries(torus: Torus, windows: Windows, length: int) -> Batch:
    """Return the first entries of some proved windows."""
    batch = np.empty((len(windows), length), np.int64)
    _expand(torus, windows, np.arange(len(windows)), batch)
    return batch


def image_windows(
    torus: Torus, windows: Windows, order: int, symmetries: Integers
) -> Iterator[tuple[Integers, Torus, Windows]]:
    """Yield the images of windows as windows, with their indices and their torus. The transposed ones come apart."""
    for step in (0, TRANSPOSE):
        if len(rows := np.flatnonzero(symmetries & TRANSPOSE == step)):
            side, images = transposed(torus, windows[rows]) if step else (torus, windows[rows])
            steps = symmetries[rows]
            yield rows, side, flipped(side, images, order, steps & REVERSE_COLUMNS > 0, steps & REVERSE_ROWS > 0)


def transposed(torus: Torus, windows: Windows) -> tuple[Torus, Windows]:
    """Return the transposes of some windows, which are windows of the table of places.

    That torus may have only as many rows as the order. Its row 0 is then the arrays' last.
    """
    k, x, factor, y = windows.T.astype(np.int64)
    side = Torus(torus.places, torus.table, torus.row_inverses, torus.column_inverses)
    k, factor = torus.row_inverses[factor], torus.column_inverses[k]
    return side, _reduced(side, k, -k * y, factor, -factor * x)


def flipped(torus: Torus, windows: Windows, order: int, columns: Choice, rows: Choice) -> Windows:
    """Return some windows with the columns, and the rows, of the chosen ones reversed."""
    k, x, factor, y = windows.T.astype(np.int64)
    k, x = np.where(columns, (-k, x + k * (order + 1)), (k, x))
    factor, y = np.where(rows, (-factor, order + 1 - y), (factor, y))
    return _reduced(torus, k, x, factor, y)


def _reduced(torus: Torus, k: Integers, x: Integers, factor: Integers, y: Integers) -> Windows:
    columns, rows = len(torus.table), len(torus.places)
    return np.stack([k % columns, x % columns, factor % rows, y % rows], axis=1).astype(np.uint16)


def window_heads(torus: Torus, windows: Windows, order: int) -> Heads:
    """Return the heads of the images of some proved windows, without expanding them."""
    edges = np.empty((4, len(windows)), np.uint64)
    _read_edges(torus, windows, order, edges)
    return image_heads(edges, order)


@lru_cache(maxsize=16)
def _has_distinct_vectors(table: bytes, rows: int) -> bool:
    """Tell whether no vector occurs twice on a torus. Several constructions and orders share each table."""
    return not _repeats_a_vector(np.frombuffer(table, np.int64), np.zeros(rows, np.int64))


@lean_kernel
def _repeats_a_vector(table: Integers, last_gap: Integers) -> bool:
    """Tell whether a vector occurs twice on the torus. `last_gap` notes the last gap at which each rise was seen."""
    columns, rows = len(table), len(last_gap)
    for gap in range(1, columns // 2 + 1):  # A wider gap is a narrower one, read backwards.
        for start in range(columns):
            end = start + gap if start + gap < columns else start + gap - columns
            if table[start] != BLANK and table[end] != BLANK:
                rise = table[end] - table[start]
                rise = rise + rows if rise < 0 else rise
                if last_gap[rise] == gap:
                    return True
                last_gap[rise] = gap
    return False


@lean_kernel
def _first_non_permutation(torus: Torus, windows: Windows, order: int, blanks: Integers) -> int:
    """Return the index of the first window that is not a permutation, or the number of windows if there is none.

    A window's n columns are different columns of the torus, and so its dots are in different rows. It is enough that
    it meets no blank column, and no dot in a row outside 1 to n. There are few of either, unless n is small.
    """
    rows = len(torus.places)
    for index in range(len(windows)):
        k, x, factor, y = _window(windows, index)
        for blank in range(len(blanks)):
            if _column_at(blanks[blank], torus.column_inverses[k], x, len(torus.table)) <= order:
                return index
        for row in range(order + 1, rows + 1):
            place = torus.places[_undone(row, torus.row_inverses[factor], y, rows)]
            if place != BLANK and _column_at(place, torus.column_inverses[k], x, len(torus.table)) <= order:
                return index
    return len(windows)


@lean_kernel
def _expand(torus: Torus, windows: Windows, rows: Integers, batch: Batch) -> None:
    """Fill in one row of the batch for each window."""
    table, period, modulus = torus.table, len(torus.table), len(torus.places)
    for index in range(len(windows)):
        k, x, factor, y = _window(windows, index)
        row = np.uint64(rows[index])
        for column in range(batch.shape[1]):
            x = x + k if x + k < period else x + k - period
            batch[row, column] = _mapped(table[np.uint64(x)], factor, y, modulus) or modulus


@lean_kernel
def _read_edges(torus: Torus, windows: Windows, order: int, edges: Heads) -> None:
    """Fill in the heads of each window as it is read from the left, the right, the top and the bottom."""
    columns, rows = len(torus.table), len(torus.places)
    for index in range(len(windows)):
        k, x, factor, y = _window(windows, index)
        for side in range(2):
            across, down = np.int64(0), np.int64(0)
            for step in range(min(HEAD_LENGTH, order)):
                line = order - step if side else step + 1
                place = torus.places[_undone(line, torus.row_inverses[factor], y, rows)]
                across = across * LARGEST + _mapped(torus.table[_mapped(line, k, x, columns)], factor, y, rows)
                down = down * LARGEST + _column_at(place, torus.column_inverses[k], x, columns)
            edges[side, index], edges[2 + side, index] = across, down


@lean_kernel
def _window(windows: Windows, index: int) -> tuple[Whole, Whole, Whole, Whole]:
    """Return k, x, l and y as wide numbers, so that each function below is compiled for only one type."""
    k, x, factor, y = windows[index, 0], windows[index, 1], windows[index, 2], windows[index, 3]
    return np.int64(k), np.int64(x), np.int64(factor), np.int64(y)


@lean_kernel
def _column_at(place: int, inverse_of_k: int, x: Whole, columns: int) -> np.int64:
    """Return the i from 1 to L at which a window reads a place of the table."""
    return _undone(place, inverse_of_k, x, columns) or np.int64(columns)


@lean_kernel
def _mapped(value: Whole, factor: Whole, shift: Whole, modulus: int) -> np.int64:
    """Return factor · value + shift, reduced."""
    return np.int64(np.uint32(factor * value + shift) % np.uint32(modulus))


@lean_kernel
def _undone(value: Whole, inverse: Whole, shift: Whole, modulus: int) -> np.int64:
    """Undo `_mapped`, given the inverse of its factor."""
    difference = value - shift if value >= shift else value - shift + modulus
    return np.int64(np.uint32(inverse * difference) % np.uint32(modulus))
