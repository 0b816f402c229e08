"""G5*: a Golomb array less its dots at (1, 1), (2, q − 2) and (q − 2, 2) (Golomb and Taylor, 1984).

Let a and b be primitive elements of GF(q) with a + b = 1 and a² + 1/b = 1. It follows that 1/a + b² = 1. So the
Golomb array, which has a dot at (i, j) whenever a^i + b^j = 1, has those three dots. Removing them takes the first
two and the last of both the columns and the rows, and leaves a Costas array of order q − 5:

    f(i) = log_b(1 − a^(i+2)) − 2,    for i = 1, ..., q − 5.
"""

from functools import partial

import numpy as np
from numpy.typing import ArrayLike, NDArray

from costas import Field, Orbit, add_corner

from .construction import Construction, Parameters, Permutation
from .fields import Integers, complementary_roots_where, roots
from .golomb import solve_golomb
from .windows import golomb_windows, swapped


def applies(gf: Field, a: ArrayLike, b: ArrayLike) -> NDArray[np.bool_]:
    """Tell whether a + b = 1 and a² + 1/b = 1."""
    return np.asarray((gf.add(a, b) == 1) & (gf.add(gf.power(a, 2), gf.power(b, -1)) == 1))


def golomb_g5_star(gf: Field, a: int, b: int) -> Integers | None:
    """Return the array of two primitive elements, or None if they do not meet the condition.

    >>> golomb_g5_star(Field(9), a=4, b=6).tolist()  # These are the elements x + 1 and 2x.
    [1, 2, 4, 3]
    """
    if not applies(gf, a, b):
        return None
    i = np.arange(1, gf.q - 4)
    return gf.logarithm(gf.subtract(1, gf.power(a, i + 2)), base=b) - 2


def _solve(gf: Field, f: Permutation) -> Parameters | None:
    """Return the a and b that build exactly f, or None. With its dots put back, f must be a Golomb array."""
    return solve_golomb(gf, add_corner(add_corner(add_corner(f, "top-right"), "bottom-left"), "top-left"))


def _orbit(gf: Field) -> Orbit:
    """Return one array of each class. Swapping a and b only transposes an array."""
    return golomb_windows(gf, complementary_roots_where(applies, gf), columns=2, rows=2, twin=swapped)


G5_STAR = Construction(
    excess=5,
    prime=False,
    parameters={"a": roots, "b": roots},
    build=golomb_g5_star,
    solve=_solve,
    recipes=partial(complementary_roots_where, applies),
    orbit=_orbit,
)

generator = G5_STAR.generator(
    name="golomb-g5-star",
    title="Golomb G5*",
    summary="A Golomb array less its dots at (1, 1), (2, q − 2) and (q − 2, 2).",
    formula=r"a^{i+2} + b^{f(i)+2} = 1, \quad a + b = a^{2} + b^{-1} = 1",
    conditions="The order is q − 5 for a prime power q with primitive a and b such that a + b = a² + 1/b = 1.",
    references=["golomb-taylor-1984", "golomb-1992"],
)
