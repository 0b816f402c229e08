"""G1, also called Taylor's T1: a Golomb array plus a corner dot (Golomb and Taylor, 1984).

Let a and b be primitive elements of GF(q). Take the Golomb array

    f(i) = log_b(1 − a^i),    for i = 1, ..., q − 2,

and add a row and a column that meet in one corner, with a dot there. The result has order q − 1. No theorem says
that it is a Costas array, so each one is tested.
"""

from collections.abc import Iterator

import numpy as np

from costas import Field, add_corner, remove_corner

from .construction import CORNERS, Construction, Parameters, Permutation
from .fields import roots
from .golomb import solve_golomb
from .golomb_rickard import promising


def golomb_g1(gf: Field, a: int, b: int, corner: str) -> Permutation | None:
    """Return the array with its added dot, which need not be a Costas array. GF(2) has no array to add to.

    >>> golomb_g1(Field(7), a=3, b=3, corner="top-left")
    (1, 6, 4, 3, 5, 2)
    """
    if gf.q == 2:
        return None
    i = np.arange(1, gf.q - 1)
    return add_corner(gf.logarithm(gf.subtract(1, gf.power(a, i)), base=b), corner)


def _solve(gf: Field, f: Permutation) -> Parameters | None:
    """Return the recipe that builds exactly f, or None. Without one corner dot, f must be a Golomb array."""
    for corner in CORNERS:
        if (inner := remove_corner(f, corner)) and (recipe := solve_golomb(gf, inner)):
            return {**recipe, "corner": corner}
    return None


def promising_corners(gf: Field) -> Iterator[Parameters]:
    """Yield the recipes that are worth testing: those of Golomb–Rickard with the added dot in a corner."""
    for cut in promising(gf):
        edge = {1: "top", gf.q - 1: "bottom"}.get(cut["row"])
        side = {1: "left", gf.q - 1: "right"}.get(cut["column"])
        if edge and side:
            yield {"a": cut["a"], "b": cut["b"], "corner": f"{edge}-{side}"}


G1 = Construction(
    excess=1,
    prime=False,
    parameters={"a": roots, "b": roots, "corner": lambda _: CORNERS},
    build=golomb_g1,
    solve=_solve,
    recipes=promising_corners,
    tested=True,
)

generator = G1.generator(
    name="golomb-g1",
    title="Golomb G1",
    summary="A Golomb array plus a dot in one corner, also known as Taylor's T1.",
    formula=r"\{(i, j) \mid a^{i} + b^{j} = 1\} \cup \{(x, y)\}, \quad x, y \in \{0, q-1\}",
    conditions="The order is q − 1 for a prime power q, and the result passes the Costas check.",
    references=["golomb-taylor-1984"],
)
