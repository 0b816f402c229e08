"""Finding the windows that leave the least to fill in, without counting any repeats.

An n × n window differs from one period by a few columns and a few rows, its *seams*. A smaller window drops
them, and a larger one shows them twice, once at each side. Either way, each dot where the two seams cross
saves one dot of filling: the smaller window loses one dot there and not two, and the larger one can use
that dot in two opposite corners. So good windows lie at tight clusters of dots.

A dot that is filled in repeats about n/4 vectors in a corner, and 9n/16 in the middle. A window's
*weight* adds that up over its empty columns and rows, in thousandths of n.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numba import uint64 as at
from numpy.typing import NDArray

from ..arrays.shapes import Integers
from ..runtime.jit import kernel
from .tori import BaseTorus, Pattern

EDGE_WEIGHT = 125
"""The weight of an empty column or row at the window's edge, which is the least."""

LIGHT_DOT = 300
"""About what a dot weighs in the lightest windows."""

KEY_SHAPE = (1 << 13, 1 << 23, 1 << 13, 1 << 13)
"""A ranked window is one integer, the flat index of its (weight, stretch, column, row) in this shape."""


class Selection(NamedTuple):
    """Which windows of a torus to look for."""

    order: int
    stretches: range
    cells: int
    """About how many empty cells the windows may have in all. Filling them takes time in proportion."""
    heaviest: int
    """The most that a window may weigh."""
    every_cut: bool
    """Whether to weigh every window, and not only those that have a dot where the seams cross."""


def promising_windows(torus: BaseTorus, selection: Selection, is_late: Callable[[], bool] = lambda: False) -> Integers:
    """Return the lightest windows that are found before `is_late()`, as rows of (stretch, column, row)."""
    order, stretches, cells, heaviest, every_cut = selection
    keys, limit = np.empty(0, np.int64), min(heaviest, KEY_SHAPE[0] - 1)
    anchors, done = torus.distinct_columns, stretches.start
    while done < stretches.stop and not is_late():
        # The first batches are small, so that the limit has fallen before the large ones start.
        end = min(stretches.stop, done + min(256, 1 + done - stretches.start))
        found = _light_windows(torus.pattern, torus.stretches, done, end, order, anchors, limit, every_cut)
        keys, done = np.concatenate([keys, found]), end
        if len(found):
            fewest_filled = max(1, _weight_in(keys.min()) // LIGHT_DOT)
            quota = max(1, cells // fewest_filled**2)
            if len(keys) > quota:
                keys = _distinct(keys)[:quota]
                limit = _weight_in(keys[-1]) - 1 if len(keys) == quota else limit
    return np.column_stack(np.unravel_index(_distinct(keys), KEY_SHAPE)[1:])


def _weight_in(key: np.int64) -> int:
    return int(np.unravel_index(key, KEY_SHAPE)[0])


def _distinct(keys: Integers) -> Integers:
    keys = np.sort(keys)
    return keys[np.diff(keys, prepend=-1) > 0]


@kernel
def _light_windows(
    base: Pattern, stretches: Integers, first: int, end: int, order: int, anchors: int, limit: int, every_cut: bool
) -> Integers:
    """Return the key of each window that weighs at most `limit`, on the stretches from `first` up to `end`.

    The windows are found from an anchor: the leftmost dot where the seams cross.
    """
    width, height = len(base.rows), len(base.columns)
    seam_width, seam_height = abs(order - width), abs(order - height)
    drops = order < height
    dots = width - (base.rows[0] == 0)
    # Lines that a larger window leaves empty are at its edges. A smaller one is seldom so lucky with more than one.
    most_filled = 1 + (limit - 2 * EDGE_WEIGHT) // ((3 if drops else 2) * EDGE_WEIGHT)
    savings_needed = order - dots + drops * (seam_width + seam_height) - most_filled
    reach_left, reach_up = (1, height) if every_cut else (max(1, seam_width), max(1, seam_height))
    along = np.arange(max(order, height)) / order
    weights = ((EDGE_WEIGHT + 600 * along * (1 - along)) * (along < 1)).astype(np.int32)
    torus = Pattern(np.empty(width, np.int32), np.empty(height, np.int32))
    savings = np.empty(width, np.int32)
    keys = [0 for _ in range(0)]
    for stretch in range(first, end):
        _stretch(base, stretches[stretch], torus)
        _most_savings(torus, seam_width, seam_height, drops, savings)
        for anchor in range(anchors):
            if savings[anchor] < savings_needed and not every_cut:
                continue
            for left in range(reach_left):
                column = _wrap(_wrap(anchor - left, width) - min(order, width), width)
                for up in range(reach_up):
                    row = _wrap(_wrap(torus.rows[anchor] - up, height) - min(order, height), height)
                    weight = _weight(torus.rows, torus.columns, weights, order, column, row)
                    if weight <= limit:
                        keys.append(((weight * KEY_SHAPE[1] + stretch) * KEY_SHAPE[2] + column) * KEY_SHAPE[3] + row)
    return np.array(keys)


@kernel
def _wrap(value: int, period: int) -> int:
    """Return value mod period, for a value from −period up to period, without dividing."""
    return value + period if value < 0 else value


@kernel
def _stretch(base: Pattern, stretch: Integers, torus: Pattern) -> None:
    """Write the stretched base into `torus`."""
    width, height = len(base.rows), len(base.columns)
    source, reciprocal = 0, 1 / height
    torus.columns[0] = 0
    for column in range(width):
        product = base.rows[at(source)] * stretch[3]
        row = product - int((product + 0.5) * reciprocal) * height  # This is product mod height, but quicker.
        torus.rows[column], torus.columns[at(row)] = row, column
        source = _wrap(source + stretch[0] - width, width)


@kernel
def _most_savings(torus: Pattern, seam_width: int, seam_height: int, drops: bool, savings: NDArray[np.int32]) -> None:
    """Write, for each anchor, a bound on the dots of filling that its windows save.

    The anchor saves one, and so may each dot close to its right. So does a blank line that a window drops.
    """
    rows, width, height = torus.rows, len(torus.rows), len(torus.columns)
    for column in range(width):
        near_blank_row = min(rows[column], height - rows[column]) < seam_height
        near_blank_column = (rows[0] == 0) & (min(column, width - column) < seam_width)
        savings[column] = 1 + drops * (int(near_blank_row) + int(near_blank_column))
    twice = np.concatenate((rows, rows))
    for gap in range(1, min(seam_width, width)):
        for column in range(width):
            rise = abs(twice[at(column + gap)] - rows[column])
            savings[column] += (rise < seam_height) | (rise > height - seam_height)


@kernel
def _weight(
    rows: NDArray[np.int32], columns: NDArray[np.int32], weights: NDArray[np.int32], order: int, left: int, top: int
) -> int:
    """Return the weight of one window. `weights` has that of a line at each place, and 0 outside the window."""
    width, height = len(rows), len(columns)
    weight = weights[at(_wrap(-top, height))] + (rows[0] == 0) * weights[at(_wrap(-left, width))]
    if order >= height:
        weight += EDGE_WEIGHT * (2 * order - width - height)
        for x in range(order - width):
            row = rows[at(_wrap(left + x - width, width))]
            weight -= 2 * EDGE_WEIGHT * ((row > 0) & (_wrap(row - top, height) < order - height))
    for x in range(order, width):  # A dropped column takes the dot from a row, and a dropped row from a column.
        row = rows[at(_wrap(left + x - width, width))]
        weight += (row > 0) * weights[at(_wrap(row - top, height))]
    for y in range(order, height):
        row = _wrap(top + y - height, height)
        weight += (row > 0) * weights[at(_wrap(columns[at(row)] - left, width))]
    return int(weight)
