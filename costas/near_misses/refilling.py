"""The local search: lifting some dots out of a permutation, and putting them back in the best way.

This stage counts exactly, and knows nothing of tori. `counts[gap, n + rise]` is how often each vector occurs.
A dot is lifted out of that table, or put into it, in one pass over the others.
"""

import numpy as np
from numba import uint64 as at
from numpy.typing import NDArray

from ..arrays.shapes import Integers
from ..runtime.jit import kernel

Counts = NDArray[np.int16]

LIFTED = -1
"""The row of a column whose dot is out."""

MOST_STEPS = 20_000
"""How many times one search may put a dot down, before it settles for the best so far."""


@kernel
def refill(rows: Integers, opened: Integers, extra: int, limit: int) -> int:
    """Give the dots of some columns each other's rows, if that leaves fewer repeats.

    Args:
        rows: A permutation with rows from 0, which is changed in place.
        opened: The columns.
        extra: How many more columns to open. They are those whose dots could trade rows with the others most cheaply.
        limit: Only arrangements with fewer repeats than this are looked for.

    Returns:
        The repeats of the permutation as it is left.
    """
    order = len(rows)
    counts, repeats = np.zeros((order, 2 * order), np.int16), 0
    for gap in range(1, order):
        for column in range(order - gap):
            rise = at(order + rows[at(column + gap)] - rows[column])
            repeats += counts[gap, rise] > 0
            counts[gap, rise] += 1
    partial, left = rows.copy(), repeats
    for column in opened:
        left -= _lift(partial, counts, column)
    if extra:
        partners = _cheapest_partners(partial, counts, opened, rows[opened])[:extra]
        for column in partners:
            left -= _lift(partial, counts, column)
        opened = np.concatenate((opened, partners))
    bound = min(limit, repeats)
    least = _complete(partial, counts, opened, left, bound, rows)
    return least if least < bound else repeats


@kernel
def _cheapest_partners(partial: Integers, counts: Counts, empty_columns: Integers, empty_rows: Integers) -> Integers:
    """Sort the columns that have a dot by the least that it costs to fill their row and column from the empty ones."""
    columns = np.flatnonzero(partial != LIFTED)
    costs = np.empty(len(columns), np.int64)
    for index in range(len(columns)):
        column = int(columns[index])
        in_row = in_column = len(partial)
        for line in range(len(empty_columns)):
            in_row = min(in_row, _cost(partial, counts, empty_columns[line], partial[column]))
            in_column = min(in_column, _cost(partial, counts, column, empty_rows[line]))
        costs[index] = in_row + in_column
    return columns[np.argsort(costs)]


@kernel
def _complete(partial: Integers, counts: Counts, opened: Integers, repeats: int, limit: int, best: Integers) -> int:
    """Try the ways to fill the opened columns, by branch and bound. Return the fewest repeats below `limit`, or that.

    `best` comes in with the rows to share out, and goes out as the best arrangement. What a cell costs at the
    start is a lower bound on what it costs later.
    """
    size, free_rows = len(opened), best[opened]
    costs = np.empty((size, size), np.int64)
    for depth in range(size):
        for choice in range(size):
            costs[depth, choice] = _cost(partial, counts, opened[depth], free_rows[choice])
    chosen, taken = np.full(size, -1, np.int64), np.zeros(size, np.bool_)
    depth = steps = 0
    while 0 <= depth < size and steps < MOST_STEPS:
        if chosen[depth] >= 0:
            repeats -= _lift(partial, counts, opened[depth])
            taken[chosen[depth]] = False
        choice = chosen[depth] + 1
        while choice < size and (taken[choice] or repeats + costs[depth, choice] >= limit):
            choice += 1
        if choice == size:
            chosen[depth] = -1
            depth -= 1
            continue
        chosen[depth], taken[choice] = choice, True
        repeats += _put(partial, counts, opened[depth], free_rows[choice])
        steps += 1
        if repeats + _least_to_come(costs, taken, depth + 1) < limit:
            if depth + 1 < size:
                depth += 1
            else:
                limit = repeats
                for column in opened:
                    best[column] = partial[column]
    return limit


@kernel
def _least_to_come(costs: Integers, taken: NDArray[np.bool_], first: int) -> int:
    """Return the sum of the cheapest free cell of each opened column from `first` on."""
    total = 0
    for depth in range(first, len(taken)):
        least = 1 << 30
        for choice in range(len(taken)):
            least = least if taken[choice] else min(least, costs[depth, choice])
        total += least
    return total


@kernel
def _cost(partial: Integers, counts: Counts, column: int, row: int) -> int:
    """Return how many of the vectors between a cell and the dots are already there."""
    cost = 0
    for other in range(len(partial)):
        if partial[other] != LIFTED:
            gap, rise = _vector(column, row, other, partial[other], len(partial))
            cost += counts[at(gap), at(rise)] > 0
    return cost


@kernel
def _lift(partial: Integers, counts: Counts, column: int) -> int:
    """Take a column's dot out, and return how many repeats go with it."""
    row, gone = partial[column], 0
    partial[column] = LIFTED
    for other in range(len(partial)):
        if partial[other] != LIFTED:
            gap, rise = _vector(column, row, other, partial[other], len(partial))
            counts[at(gap), at(rise)] -= 1
            gone += counts[at(gap), at(rise)] > 0
    return gone


@kernel
def _put(partial: Integers, counts: Counts, column: int, row: int) -> int:
    """Put a dot into an empty column, and return how many repeats come with it."""
    added = 0
    for other in range(len(partial)):
        if partial[other] != LIFTED:
            gap, rise = _vector(column, row, other, partial[other], len(partial))
            added += counts[at(gap), at(rise)] > 0
            counts[at(gap), at(rise)] += 1
    partial[column] = row
    return added


@kernel
def _vector(column: int, row: int, other_column: int, other_row: int, order: int) -> tuple[int, int]:
    """Return where the table counts the vector between two cells."""
    if other_column > column:
        return other_column - column, order + other_row - row
    return column - other_column, order + row - other_row
