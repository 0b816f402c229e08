"""Golomb–Rickard: a Golomb array plus one dot, shifted cyclically (Rickard, 2004).

Let a and b be primitive elements of GF(q). The Golomb array, with a dot at (i, j) whenever a^i + b^j = 1, repeats
with period q − 1 in both directions, and its column 0 and row 0 are blank. Add a dot at (0, 0), and shift the
columns and the rows cyclically until that dot is at (s, t):

    f(s) = t,    and a^(i−s) + b^(f(i)−t) = 1 for the other i from 1 to q − 1.

The result has order q − 1. No theorem says that it is a Costas array, so each one is tested.
"""

from functools import lru_cache
from itertools import product

import numpy as np

from costas import Field

from .construction import Construction, Parameters, Permutation, as_tuple
from .fields import roots
from .golomb import solve_golomb
from .golomb_torus import golomb_cuts
from .torus import Cut, root_of


def golomb_rickard(gf: Field, a: int, b: int, column: int, row: int) -> Permutation:
    """Return the array with its added dot at (column, row), which is (s, t) above. It need not be a Costas array.

    >>> golomb_rickard(Field(8), a=2, b=2, column=4, row=6)
    (4, 3, 1, 6, 2, 5, 7)
    """
    period = gf.q - 1
    i = np.arange(1, period)
    with_added_dot = np.append(0, gf.logarithm(gf.subtract(1, gf.power(a, i)), base=b))
    return as_tuple((np.roll(with_added_dot, column - 1) + row - 1) % period + 1)


def _solve(gf: Field, f: Permutation) -> Parameters | None:
    """Return the recipe that builds exactly f, or None.

    On the torus, only the added dot makes a vector occur twice, and some vector between neighbouring columns
    always does. So the added dot is one of the four dots of that repeat. Without it, a Golomb array must be left.
    """
    n, rows = len(f), np.array(f)
    rises = (np.roll(rows, -1) - rows) % n
    for start in np.flatnonzero(rises == np.bincount(rises).argmax())[:2].tolist():
        for x in (start, (start + 1) % n):
            inner = tuple(((np.roll(rows, -x)[1:] - f[x]) % n).tolist())
            if inner and (recipe := solve_golomb(gf, inner)):
                return {**recipe, "column": x + 1, "row": f[x]}
    return None


@lru_cache(maxsize=128)
def promising(gf: Field) -> list[Parameters]:
    """Return, sorted, the recipes that the repeated vectors of the torus do not rule out."""

    def with_flip(cut: Cut) -> list[tuple[int, int]]:
        """Return the element and the column or row that a cut stands for, and those of its mirror image."""
        return [(root_of(gf, cut.stretch), cut.place + 1), (root_of(gf, -cut.stretch), gf.q - 1 - cut.place)]

    recipes = {
        (a, b, column, row)
        for across, down in golomb_cuts(gf)
        for (a, column), (b, row) in product(with_flip(across), with_flip(down))
    }
    return [{"a": a, "b": b, "column": column, "row": row} for a, b, column, row in sorted(recipes)]


GOLOMB_RICKARD = Construction(
    excess=1,
    prime=False,
    parameters={"a": roots, "b": roots, "column": lambda gf: range(1, gf.q), "row": lambda gf: range(1, gf.q)},
    build=golomb_rickard,
    solve=_solve,
    recipes=promising,
    tested=True,
)

generator = GOLOMB_RICKARD.generator(
    name="golomb-rickard",
    title="Golomb–Rickard",
    summary="A Golomb array with one more row, column and dot, shifted cyclically in either or both directions.",
    description="The parameters column and row give the place (s, t) at which the added dot ends up.",
    formula=r"f(s) = t, \quad a^{i-s} + b^{f(i)-t} = 1",
    conditions="The order is q − 1 for a prime power q, and the result passes the Costas check.",
    references=["rickard-2004", "jedwab-wodlinger-2014"],
)
