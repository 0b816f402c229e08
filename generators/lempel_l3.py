"""L3: a Lempel array less one corner dot (Golomb and Taylor, 1984).

Let a = 1/2 be a primitive element of GF(q), so that a + a = 1. The Lempel array, which has a dot at (i, j) whenever
a^i + a^j = 1, then has one at (1, 1). Removing it, with its row and column, leaves a Costas array of order q − 3:

    f(i) = log_a(1 − a^(i+1)) − 1,    for i = 1, ..., q − 3.
"""

from functools import partial

import numpy as np
from numpy.typing import ArrayLike, NDArray

from costas import Field, Orbit, add_corner

from .construction import Construction, Parameters, Permutation
from .fields import Integers, roots, roots_where
from .lempel import solve_lempel
from .windows import golomb_windows


def applies(gf: Field, a: ArrayLike) -> NDArray[np.bool_]:
    """Tell whether a + a = 1."""
    return np.asarray(gf.add(a, a) == 1)


def lempel_l3(gf: Field, a: int) -> Integers | None:
    """Return the array of a primitive element, or None if it does not meet the condition.

    >>> lempel_l3(Field(11), a=6).tolist()
    [3, 5, 1, 8, 2, 7, 6, 4]
    """
    if not applies(gf, a):
        return None
    i = np.arange(1, gf.q - 2)
    return gf.logarithm(gf.subtract(1, gf.power(a, i + 1)), base=a) - 1


def _solve(gf: Field, f: Permutation) -> Parameters | None:
    """Return the a that builds exactly f, or None. With its dot put back, f must be a Lempel array."""
    return solve_lempel(gf, add_corner(f, "top-left"))


def _orbit(gf: Field) -> Orbit:
    """Return the one array, if 1/2 is primitive."""
    return golomb_windows(gf, roots_where(applies, gf), columns=1, rows=1)


L3 = Construction(
    excess=3,
    prime=False,
    parameters={"a": roots},
    build=lempel_l3,
    solve=_solve,
    recipes=partial(roots_where, applies),
    orbit=_orbit,
)

generator = L3.generator(
    name="lempel-l3",
    title="Lempel L3",
    summary="The Lempel array of a = 1/2, less its dot at (1, 1).",
    formula=r"a^{i+1} + a^{f(i)+1} = 1, \quad 2a = 1",
    conditions="The order is q − 3 for a prime q in which 1/2 is primitive.",
    references=["golomb-taylor-1984", "dorado-munoz-2012"],
)
