"""T4, Taylor's variant: a Lempel array less the two dots beside a corner (Golomb and Taylor, 1984).

Let a be a primitive element of GF(q) with a² + a = 1. The Lempel array, which has a dot at (i, j) whenever
a^i + a^j = 1, then has dots at (1, 2) and (2, 1). Removing the first two rows and columns takes just these two
dots, and leaves a Costas array of order q − 4:

    f(i) = log_a(1 − a^(i+2)) − 2,    for i = 1, ..., q − 4.
"""

from functools import partial

import numpy as np
from numpy.typing import ArrayLike, NDArray

from costas import Field, Orbit

from .construction import Construction, Parameters, Permutation
from .fields import Integers, roots, roots_where
from .lempel import solve_lempel
from .windows import golomb_windows


def applies(gf: Field, a: ArrayLike) -> NDArray[np.bool_]:
    """Tell whether a² + a = 1."""
    return np.asarray(gf.add(gf.power(a, 2), a) == 1)


def taylor_t4(gf: Field, a: int) -> Integers | None:
    """Return the array of a primitive element, or None if it does not meet the condition.

    >>> taylor_t4(Field(11), a=7).tolist()
    [3, 6, 1, 7, 5, 2, 4]
    """
    if not applies(gf, a):
        return None
    i = np.arange(1, gf.q - 3)
    return gf.logarithm(gf.subtract(1, gf.power(a, i + 2)), base=a) - 2


def _solve(gf: Field, f: Permutation) -> Parameters | None:
    """Return the a that builds exactly f, or None. With its dots put back, f must be a Lempel array."""
    return solve_lempel(gf, (2, 1, *(row + 2 for row in f)))


def _orbit(gf: Field) -> Orbit:
    """Return the arrays, each of which is a class of its own."""
    return golomb_windows(gf, roots_where(applies, gf), columns=2, rows=2)


T4 = Construction(
    excess=4,
    prime=False,
    parameters={"a": roots},
    build=taylor_t4,
    solve=_solve,
    recipes=partial(roots_where, applies),
    orbit=_orbit,
)

generator = T4.generator(
    name="taylor-t4",
    title="Taylor T4",
    summary="A Lempel array with a² + a = 1, less its dots at (1, 2) and (2, 1).",
    formula=r"a^{i+2} + a^{f(i)+2} = 1, \quad a^{2} + a = 1",
    conditions="The order is q − 4 for a prime power q with a primitive a such that a² + a = 1.",
    references=["golomb-taylor-1984", "golomb-1992"],
)
