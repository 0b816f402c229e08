"""Shifted Golomb: shift a Golomb array modulo q − 1, and move the one dot that falls outside.

Let a and b be primitive elements of GF(q), for q ≥ 7. Take the dots (i, j) with a^i + b^j = 1, and shift them to
(i + t, j + s) modulo q − 1, where s ≠ 0. That leaves row s blank, and puts one dot in row 0. The shift t must
put no second dot outside, so there are two cases:

- t = 0. The dot in row 0 moves, within its column, to row s.
- a^(−t) + b^(−s) = 1. The dot in row 0 is in column 0 as well, and column t is blank. The dot moves to (t, s).

The result has order q − 2. No theorem says that it is a Costas array, so each one is tested. This is the idea of
`welch_shifted.py`, on the Golomb torus.
"""

from itertools import product

import numpy as np

from costas import Field

from .construction import Construction, Parameters, Permutation, as_tuple
from .fields import Integers, roots
from .golomb import solve_golomb
from .moved_dots import promising_moves

LEAST_FIELD = 7
"""Below this, every Costas array of order q − 2 is a Golomb array already, and the shift makes nothing new."""


def golomb_shifted(gf: Field, a: int, b: int, s: int, t: int) -> Permutation | None:
    """Return the shifted array, which need not be a Costas array, or None if the conditions fail.

    >>> golomb_shifted(Field(13), a=2, b=2, s=1, t=1)
    (1, 7, 11, 6, 8, 4, 2, 5, 10, 9, 3)
    """
    if gf.q < LEAST_FIELD or (t != 0 and gf.add(gf.power(a, -t), gf.power(b, -s)) != 1):
        return None
    i = np.arange(1, gf.q - 1)
    j = gf.logarithm(gf.subtract(1, gf.power(a, i)), base=b)
    columns, rows = (i + t) % (gf.q - 1), (j + s) % (gf.q - 1)
    columns[columns == 0], rows[rows == 0] = t, s
    return as_tuple(rows[np.argsort(columns)])


def _solve(gf: Field, f: Permutation) -> Parameters | None:
    """Return the recipe that builds exactly f, or None. Undoing the shift must leave a Golomb array."""
    if gf.q < LEAST_FIELD:
        return None
    period, rows = gf.q - 1, np.array([0, *f])  # A dot that moved to (t, s) came from row 0 of column 0.
    suspects = [(f[x - 1], 0) for x in _moved_columns(rows)] + [(f[t - 1], t) for t in _blank_columns(rows)]
    for s, t in suspects:
        unshifted = np.roll(np.where(rows == s, 0, rows), -t)[1:]
        if recipe := solve_golomb(gf, as_tuple((unshifted - s) % period)):
            return {**recipe, "s": s, "t": t}
    return None


def _moved_columns(rows: Integers) -> list[int]:
    """Return the few columns in which a dot may have been moved, if t = 0.

    In a Golomb array, f(i) − f(−i) is linear in i modulo q − 1. One moved dot bends it in at most six columns,
    unless the dot is in the middle column, or the array is so small that the bends cancel.
    """
    period = len(rows)
    if period < 10:
        return list(range(1, period))
    bends = (np.flatnonzero(np.diff(rows[1:] - rows[:0:-1], 2) % period) + 2).tolist()
    beside_bends = {column + step for column, step in product(bends, (-1, 0, 1))}
    return sorted({period // 2, *beside_bends}) if len(bends) <= 6 else []


def _blank_columns(rows: Integers) -> list[int]:
    """Return the few t ≠ 0 about which f(t + i) − f(t − i) is linear for i = 1, 2, 3, as in a Golomb array."""
    first, second, third = (np.roll(rows, -i) - np.roll(rows, i) for i in (1, 2, 3))
    return [t for t in np.flatnonzero((first - 2 * second + third) % len(rows) == 0).tolist() if t]


def _promising(gf: Field) -> list[Parameters]:
    """Return, sorted, the recipes that the repeated vectors of the torus do not rule out."""
    moves = promising_moves(gf) if gf.q >= LEAST_FIELD else set()
    return [{"a": a, "b": b, "s": s, "t": t} for a, b, s, t in sorted(moves)]


GOLOMB_SHIFTED = Construction(
    excess=2,
    prime=False,
    parameters={"a": roots, "b": roots, "s": lambda gf: range(1, gf.q - 1), "t": lambda gf: range(gf.q - 1)},
    build=golomb_shifted,
    solve=_solve,
    recipes=_promising,
    tested=True,
)

generator = GOLOMB_SHIFTED.generator(
    name="golomb-shifted",
    title="Shifted Golomb",
    summary="A Golomb array shifted modulo q − 1, with the one dot that falls outside moved to the blank row.",
    description=(
        "Each dot (i, j) of a Golomb array goes to (i + t, j + s) modulo q − 1. This empties row s, and puts one dot "
        "in row 0, outside the array. If t = 0, that dot moves within its column to row s. Any other t empties column "
        "t and puts a dot in column 0. It is allowed only if this is the same dot, which then moves to (t, s). The "
        "method may well be among those of Beard's database, and no priority is claimed for it."
    ),
    formula=r"a^{i-t} + b^{f(i)-s} = 1, \quad \text{unless } f(i) = s",
    conditions="The order is q − 2 for a prime power q ≥ 7, one dot moves, and the result passes the Costas check.",
    references=["golomb-1984", "rickard-2004"],
)
