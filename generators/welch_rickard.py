"""Welch–Rickard: a Welch array shifted cyclically, plus a column (Rickard, 2004).

Let a be a primitive root of a prime p, and let c be any shift. Give the Welch array a blank row 0, and shift all
p rows down by r, cyclically, so that the blank row becomes row r. Then add a column on the left or the right,
with its dot in that row. With the new column on the left, as column 0:

    f(0) = r,    f(i) ≡ a^(i−1+c) + r (mod p),    for i = 1, ..., p − 1, and with rows from 1 to p.

The result has order p. No theorem says that it is a Costas array, so each one is tested.
"""

from functools import lru_cache

import numpy as np

from costas import Field

from .construction import Construction, Parameters, Permutation, as_tuple
from .fields import roots
from .torus import root_of
from .welch import shifts, solve_exponential
from .welch_torus import welch_cuts


def welch_rickard(gf: Field, a: int, c: int, side: str, row: int) -> Permutation:
    """Return the array with its added dot in a given row, r above. It need not be a Costas array.

    >>> welch_rickard(Field(7), a=3, c=0, side="left", row=3)
    (3, 4, 6, 5, 2, 7, 1)
    """
    i = np.arange(1, gf.q)
    shifted = as_tuple((gf.power(a, i - 1 + c) + row - 1) % gf.q + 1)
    return (row, *shifted) if side == "left" else (*shifted, row)


def _solve(gf: Field, f: Permutation) -> Parameters | None:
    """Return the recipe that builds exactly f, or None. Taking either outer dot as the added one gives the shift."""
    for side, row, rest in (("left", f[0], f[1:]), ("right", f[-1], f[:-1])):
        if recipe := solve_exponential(gf, tuple((value - row) % gf.q for value in rest)):
            return {**recipe, "side": side, "row": row}
    return None


@lru_cache(maxsize=128)
def promising(gf: Field) -> list[Parameters]:
    """Return, sorted, the recipes that the repeated vectors of the torus do not rule out.

    With the added dot on the left, in column 0, the other dots are (i, m·a^i) for the multiplier m = a^(c−1).
    Negating m turns the array upside down, and the arrays with the dot on the right are mirror images.
    """
    p, period = gf.q, gf.q - 1
    recipes = set()
    for across, down in welch_cuts(gf, column=0):
        a = root_of(gf, across.stretch)
        for multiplier, row in ((down.stretch, down.place + 1), (p - down.stretch, p - down.place)):
            c = (int(gf.logarithm(multiplier, base=a)) + 1) % period
            recipes |= {(a, c, "left", row), (pow(a, -1, p), (1 - c) % period, "right", row)}
    return [{"a": a, "c": c, "side": side, "row": row} for a, c, side, row in sorted(recipes)]


WELCH_RICKARD = Construction(
    excess=0,
    prime=True,
    parameters={"a": roots, "c": shifts, "side": lambda _: ("left", "right"), "row": lambda gf: range(1, gf.q + 1)},
    build=welch_rickard,
    solve=_solve,
    recipes=promising,
    tested=True,
)

generator = WELCH_RICKARD.generator(
    name="welch-rickard",
    title="Welch–Rickard",
    summary="A Welch array with a blank row, shifted cyclically, and a new column with its dot in that row.",
    description="The parameter row is the blank row r, and side is where the new column goes.",
    formula=r"f(0) = r, \quad f(i) \equiv a^{i-1+c} + r \pmod{p}",
    conditions="The order is a prime p, and the result passes the Costas check.",
    references=["rickard-2004"],
)
