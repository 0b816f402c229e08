"""Filling a window's empty columns and rows with the dots that repeat the fewest vectors.

The vector from an empty cell to a dot occurs just once on the torus, and a formula says where. So the repeats
that the cell would cause are counted in one pass over the dots. A place in the window is packed as
column · STRIDE + row, which lets one sum compare two vectors.

A window that is larger than a period shows its first columns and rows twice. The torus's dot may go to either
copy of such a line, which leaves the other empty. These lines are *movable*, and the cheaper copy is filled.

The counts are estimates. They leave out repeats between two filled dots, and take each dot of the torus
to be in its first copy. The best few windows are counted exactly afterwards.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numba import uint64 as at
from numpy.typing import NDArray

from ..arrays.shapes import Integers
from ..runtime.jit import kernel
from .tori import BaseTorus, Pattern, Starts, Window

STRIDE = 1 << 15
ABSENT = 1 << 29
"""The place of a dot outside the window: so far away that no vector to it matches another."""

HOPELESS = 1 << 24
"""The estimate for a window that cannot come under the limit."""

MOST_FILLED = 16
"""A window that needs more dots than this is passed over."""

BATCH = 256


class Filling(NamedTuple):
    """A window, the packed places of the dots that fill it, and an estimate of its repeats."""

    estimate: int
    window: Window
    places: tuple[int, ...]


def best_fillings(
    torus: BaseTorus, order: int, windows: Integers, count: int, is_late: Callable[[], bool] = lambda: False
) -> tuple[list[Filling], int]:
    """Fill windows, given as rows of (stretch, column, row), until all are done or `is_late()`.

    Returns:
        The best `count` fillings, best first, and how many windows were filled.
    """
    best: list[Filling] = []
    for first in range(0, len(windows), BATCH):
        if is_late():
            return best, first
        batch = windows[first : first + BATCH]
        limit = best[-1].estimate if len(best) == count else HOPELESS
        estimates, places = _fill_each(torus.pattern, torus.starts, torus.stretches, order, batch, limit)
        for index in np.argsort(estimates, kind="stable")[: min(count, np.count_nonzero(estimates < limit))]:
            filled = tuple(place for place in places[index].tolist() if place >= 0)
            best.append(Filling(int(estimates[index]), Window(*batch[index].tolist()), filled))
        best = sorted(best)[:count]
    return best, len(windows)


def lay_out(torus: BaseTorus, order: int, filling: Filling) -> Integers:
    """Return the permutation that a filled window makes, with rows from 0."""
    width, height = torus.width, torus.height
    dots = torus.dots(filling.window)[:order]
    rows = np.full(order, -1, np.int64)
    rows[: len(dots)] = dots
    filled = dict(divmod(place, STRIDE) for place in filling.places)
    on_seam = (dots >= 0) & ((np.arange(len(dots)) < order - width) | (dots < order - height))
    falling = True
    for column in np.flatnonzero(on_seam).tolist():
        row = int(dots[column])
        if column < order - width and row < order - height:
            # The dot is used twice. Two such pairs repeat a vector only if they lie along the same diagonal.
            rows[[column, column + width]] = (row, row + height) if falling else (row + height, row)
            falling = not falling
        else:
            rows[column + width * (column in filled)] = row + height * (row in filled.values())
    rows[list(filled)] = list(filled.values())
    return rows


@kernel
def _fill_each(
    base: Pattern, starts: Starts, stretches: Integers, order: int, windows: Integers, limit: int
) -> tuple[Integers, Integers]:
    """Return each window's estimate and the places of its filled dots, padded with -1."""
    width, height = len(base.rows), len(base.columns)
    estimates = np.full(len(windows), HOPELESS, np.int64)
    filled = np.full((len(windows), MOST_FILLED), -1, np.int64)
    places = np.empty(2 * width, np.int32)
    columns, rows = np.empty((2 * order, 3), np.int64), np.empty((2 * order, 3), np.int64)
    costs, cells = np.empty((MOST_FILLED, MOST_FILLED), np.int64), np.empty((MOST_FILLED, MOST_FILLED), np.int64)
    for index in range(len(windows)):
        stretch, left, top = stretches[windows[index, 0]], windows[index, 1], windows[index, 2]
        _place_dots(base.rows, height, stretch, left, top, order, places)
        empty = _empty_lines(base, stretch, left, top, order, columns, rows)
        if empty > MOST_FILLED:
            continue
        used_twice = max(0, order - width + (base.rows[0] == 0) - empty) if order >= height else 0
        bound = between_copies = max(0, used_twice - 1) ** 2 // 4
        for i in range(empty):
            for j in range(empty):
                costs[i, j], cells[i, j] = _cheapest_copy(base.rows, starts, places, columns[i], rows[j])
            bound += costs[i, :empty].min()
            if bound >= limit:
                break
        if bound < limit:
            estimates[index] = between_copies + _assign(costs, cells, empty, filled[index])
    return estimates, filled


@kernel
def _wrap(value: int, period: int) -> int:
    """Return value mod period, for a value from −period up to period, without a branch."""
    return value + (period & (value >> 63))


@kernel
def _shifted(value: int, factor: int, shift: int, period: int) -> int:
    """Return (value · factor − shift) mod period, for a shift of at most one period, without dividing integers."""
    product = value * factor + period - shift
    return product - int((product + 0.5) * (1 / period)) * period


@kernel
def _place_dots(
    rows: NDArray[np.int32], height: int, stretch: Integers, left: int, top: int, order: int, places: NDArray[np.int32]
) -> None:
    """Write the place in the window of each base column's dot, and then all of them again."""
    width, undo_across, undo_down = len(rows), stretch[2], stretch[3]
    for column in range(width):
        x, y = _shifted(column, undo_across, left, width), _shifted(rows[column], undo_down, top, height)
        places[column] = x * STRIDE + y if (rows[column] > 0) & (x < order) & (y < order) else ABSENT
    for column in range(width):
        places[at(width + column)] = places[column]


@kernel
def _empty_lines(
    base: Pattern, stretch: Integers, left: int, top: int, order: int, columns: Integers, rows: Integers
) -> int:
    """List a window's empty columns and rows, and return how many there are of each.

    A line is listed as (its base line, its place in the window, the place of its other copy if it is movable).
    """
    width, height = len(base.rows), len(base.columns)
    across, down, undo_across, undo_down = stretch[0], stretch[1], stretch[2], stretch[3]
    column_count = row_count = 0
    for x in range(min(order, width), max(order, width)):
        column = _shifted(left + x, across, 0, width)
        row = base.rows[column]
        y = _shifted(row, undo_down, top, height)
        if x < order and (row == 0 or y >= order - height):
            columns[column_count] = column, x, x - width if row else x
            column_count += 1
        elif x >= order and row and y < order:
            rows[row_count] = np.int64(row), y, y
            row_count += 1
    for y in range(min(order, height), max(order, height)):
        row = _shifted(top + y, down, 0, height)
        column = base.columns[row]
        x = _shifted(column, undo_across, left, width)
        if y < order and (row == 0 or x >= order - width):
            rows[row_count] = row, y, y - height if row else y
            row_count += 1
        elif y >= order and row and x < order:
            columns[column_count] = np.int64(column), x, x
            column_count += 1
    x, y = _shifted(0, 0, left, width), _shifted(0, 0, top, height)
    if base.rows[0] == 0 and x < order:
        columns[column_count] = 0, x, x
        column_count += 1
    if y < order:
        rows[row_count] = 0, y, y
    return column_count


@kernel
def _cheapest_copy(
    base_rows: NDArray[np.int32], starts: Starts, places: NDArray[np.int32], column: Integers, row: Integers
) -> tuple[int, int]:
    """Return the fewest repeats that a dot causes where two empty lines cross, and the place of that copy."""
    width, height = len(starts.by_gap), len(starts.by_rise)
    by_rise, by_gap, shear = starts
    base_column, base_row = column[0], row[0]
    first, second = column[1] * STRIDE + row[1], column[1] * STRIDE + row[2]
    third, fourth = column[2] * STRIDE + row[1], column[2] * STRIDE + row[2]
    at_first = at_second = at_third = at_fourth = 0
    for dot in range(width):
        gap, rise = _wrap(dot - base_column, width), _wrap(base_rows[dot] - base_row, height)
        start = _wrap(by_rise[at(rise)] - by_gap[at(_wrap(gap - shear * rise, width))], width)
        # A dot at this place would reach `dot` by the vector that begins at `start`.
        place = places[dot] + places[at(start)] - places[at(start + gap)]
        at_first += place == first
        at_second += place == second
        at_third += place == third
        at_fourth += place == fourth
    fewest = min(at_first, at_second, at_third, at_fourth)
    if fewest in (at_first, at_second):
        return fewest, first if at_first == fewest else second
    return fewest, third if at_third == fewest else fourth


@kernel
def _assign(costs: Integers, cells: Integers, size: int, chosen: Integers) -> int:
    """Give each empty column an empty row at the least total cost. Write the cells, and return that cost.

    `least[used]` is the least cost of giving the set of rows `used`, a bit mask, to as many of the first columns.
    """
    least, last = np.full(1 << size, HOPELESS, np.int64), np.zeros(1 << size, np.int64)
    least[0] = 0
    for used in range(1, 1 << size):
        column = -1
        for row in range(size):
            column += (used >> row) & 1
        for row in range(size):
            if (used >> row) & 1 and least[used ^ (1 << row)] + costs[column, row] < least[used]:
                least[used], last[used] = least[used ^ (1 << row)] + costs[column, row], row
    used = (1 << size) - 1
    for column in range(size - 1, -1, -1):
        chosen[column] = cells[column, last[used]]
        used ^= 1 << last[used]
    return int(least[-1])
