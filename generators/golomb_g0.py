"""G0, also called Taylor's T0: a Golomb array plus two opposite corner dots (Golomb and Taylor, 1984).

Let a and b be primitive elements of GF(q). Take the Golomb array

    f(i) = log_b(1 − a^i),    for i = 1, ..., q − 2,

put a border of one cell around it, and add a dot at each end of one diagonal. The result has order q. No theorem
says that it is a Costas array, so each one is tested.
"""

from collections.abc import Iterator

import numpy as np

from costas import Field, add_corner, remove_corner

from .construction import Construction, Parameters, Permutation
from .fields import roots
from .golomb import solve_golomb
from .golomb_g1 import promising_corners

DIAGONALS = {"main": ("top-left", "bottom-right"), "anti": ("top-right", "bottom-left")}


def golomb_g0(gf: Field, a: int, b: int, diagonal: str) -> Permutation | None:
    """Return the array with its added dots, which need not be a Costas array. GF(2) has no array to add to.

    >>> golomb_g0(Field(11), a=2, b=2, diagonal="anti")
    (11, 6, 4, 3, 8, 2, 9, 5, 7, 10, 1)
    """
    if gf.q == 2:
        return None
    i = np.arange(1, gf.q - 1)
    top, bottom = DIAGONALS[diagonal]
    return add_corner(add_corner(gf.logarithm(gf.subtract(1, gf.power(a, i)), base=b), top), bottom)


def _solve(gf: Field, f: Permutation) -> Parameters | None:
    """Return the recipe that builds exactly f, or None. Without two opposite corners, f must be a Golomb array."""
    for diagonal, (top, bottom) in DIAGONALS.items():
        less_one = remove_corner(f, bottom)
        inner = less_one and remove_corner(less_one, top)
        if inner and (recipe := solve_golomb(gf, inner)):
            return {**recipe, "diagonal": diagonal}
    return None


def _promising(gf: Field) -> Iterator[Parameters]:
    """Yield the recipes that are worth testing. With only its top corner, the array must be a G1 array."""
    for recipe in promising_corners(gf):
        for diagonal, (top, _) in DIAGONALS.items():
            if recipe["corner"] == top:
                yield {"a": recipe["a"], "b": recipe["b"], "diagonal": diagonal}


G0 = Construction(
    excess=0,
    prime=False,
    parameters={"a": roots, "b": roots, "diagonal": lambda _: list(DIAGONALS)},
    build=golomb_g0,
    solve=_solve,
    recipes=_promising,
    tested=True,
)

generator = G0.generator(
    name="golomb-g0",
    title="Golomb G0",
    summary="A Golomb array plus dots in two opposite corners, also known as Taylor's T0.",
    formula=r"\{(i, j) \mid a^{i} + b^{j} = 1\} \cup \{(0, y), (q-1, q-1-y)\}, \quad y \in \{0, q-1\}",
    conditions="The order is a prime power q, and the result passes the Costas check.",
    references=["golomb-taylor-1984"],
)
