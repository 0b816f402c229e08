"""W0: a Welch array plus a corner dot (Golomb and Taylor, 1984).

Let a be a primitive root of a prime p, and let c be any shift. Take the Welch array

    f(i) = a^(i−1+c) mod p,    for i = 1, ..., p − 1,

and add a row and a column that meet in one corner, with a dot there. The result has order p. No theorem says
that it is a Costas array, so each one is tested.
"""

from collections.abc import Iterator

import numpy as np

from costas import Field, add_corner, remove_corner

from .construction import CORNERS, Construction, Parameters, Permutation
from .fields import roots
from .welch import shifts, solve_exponential
from .welch_rickard import promising


def welch_w0(gf: Field, a: int, c: int, corner: str) -> Permutation:
    """Return the array with its added dot, which need not be a Costas array.

    >>> welch_w0(Field(7), a=3, c=0, corner="bottom-left")
    (7, 1, 3, 2, 6, 4, 5)
    """
    i = np.arange(1, gf.q)
    return add_corner(gf.power(a, i - 1 + c), corner)


def _solve(gf: Field, f: Permutation) -> Parameters | None:
    """Return the recipe that builds exactly f, or None. Without one corner dot, f must be a Welch array."""
    for corner in CORNERS:
        if (inner := remove_corner(f, corner)) and (recipe := solve_exponential(gf, inner)):
            return {**recipe, "corner": corner}
    return None


def _promising(gf: Field) -> Iterator[Parameters]:
    """Yield the recipes that are worth testing: those of Welch–Rickard with the added dot in the first or last row."""
    for cut in promising(gf):
        if edge := {1: "top", gf.q: "bottom"}.get(cut["row"]):
            yield {"a": cut["a"], "c": cut["c"], "corner": f"{edge}-{cut['side']}"}


W0 = Construction(
    excess=0,
    prime=True,
    parameters={"a": roots, "c": shifts, "corner": lambda _: CORNERS},
    build=welch_w0,
    solve=_solve,
    recipes=_promising,
    tested=True,
)

generator = W0.generator(
    name="welch-w0",
    title="Welch W0",
    summary="An exponential Welch array with any shift, plus a dot in one corner.",
    formula=r"\{(i, a^{i-1+c} \bmod p)\} \cup \{(x, y)\}, \quad x, y \in \{0, p\}",
    conditions="The order is a prime p, and the result passes the Costas check.",
    references=["golomb-taylor-1984"],
)
