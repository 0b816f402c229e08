"""Shifted Welch: shift the rows of a Welch array modulo p, and move the one dot that falls outside.

Let a be a primitive root of a prime p ≥ 5. Adding s ≠ 0 to each a^(i−1+c) modulo p leaves row s blank, and puts
one dot in row 0. Move that dot, within its column, to row s:

    f(i) = a^(i−1+c) + s mod p,  or s where that is 0,    for i = 1, ..., p − 1.

No theorem says that the result is a Costas array, so each one is tested. With p = 23, a = 11, s = 9 and c = 19 or
18, it gives two of the arrays for which Jedwab and Wodlinger (2014) ask for an explanation.
"""

import numpy as np

from costas import Field

from .construction import Construction, Parameters, Permutation, as_tuple
from .fields import roots
from .torus import root_of
from .welch import shifts, solve_exponential
from .welch_torus import multipliers, welch_cuts

LEAST_PRIME = 5
"""Below this, every permutation of order p − 1 is a Welch array already, and the shift makes nothing new."""


def welch_shifted(gf: Field, a: int, c: int, s: int) -> Permutation | None:
    """Return the shifted array, which need not be a Costas array, or None if p is below 5.

    >>> welch_shifted(Field(23), a=11, c=19, s=9)
    (1, 13, 7, 10, 20, 15, 6, 22, 14, 18, 16, 17, 5, 11, 8, 21, 3, 12, 19, 4, 9, 2)
    """
    p = gf.q
    if p < LEAST_PRIME:
        return None
    i = np.arange(1, p)
    shifted = (gf.power(a, i - 1 + c) + s) % p
    return as_tuple(np.where(shifted == 0, s, shifted))


def _solve(gf: Field, f: Permutation) -> Parameters | None:
    """Return the recipe that builds exactly f, or None if there is none.

    Three neighbours x, y and z that were not moved have (y − s)² = (x − s)(z − s), which gives s. Of four
    successive triples, one misses the moved dot. Undoing the shift must then leave a Welch array.
    """
    p = gf.q
    if p < LEAST_PRIME:
        return None
    for first in range(4):
        x, y, z = (f[(first + k) % len(f)] for k in range(3))
        if (x + z - 2 * y) % p and (s := (x * z - y * y) * pow(x + z - 2 * y, -1, p) % p):
            unshifted = tuple((row - s) % p or p - s for row in f)
            if recipe := solve_exponential(gf, unshifted):
                return {**recipe, "s": s}
    return None


def _promising(gf: Field) -> list[Parameters]:
    """Return, sorted, the recipes that the repeated vectors of the torus do not rule out.

    The moved dot is the torus's added dot, and it takes the place of the periodic dot whose value is −s. So the
    vertical stretch is m = −s, and the added dot is in row s = p − m. Negating m and s flips the array.
    """
    p = gf.q
    if p < LEAST_PRIME:
        return []
    recipes = set()
    for across, down in welch_cuts(gf, rows=p - multipliers(gf)):
        a = root_of(gf, across.stretch)
        for s in (down.stretch, p - down.stretch):
            c = (int(gf.logarithm(p - s, base=a)) - across.place) % (p - 1)  # So that a^(place + c) = −s.
            recipes.add((a, c, s))
    return [{"a": a, "c": c, "s": s} for a, c, s in sorted(recipes)]


WELCH_SHIFTED = Construction(
    excess=1,
    prime=True,
    parameters={"a": roots, "c": shifts, "s": lambda gf: range(1, gf.q)},
    build=welch_shifted,
    solve=_solve,
    recipes=_promising,
    tested=True,
)

generator = WELCH_SHIFTED.generator(
    name="welch-shifted",
    title="Shifted Welch",
    summary="A Welch array with its rows shifted modulo p, and the dot that falls on row 0 moved to the blank row.",
    description=(
        "Adding s to every row of an exponential Welch array, modulo p, leaves row s blank and puts one dot in "
        "row 0. That dot moves to row s. The method gives two of the arrays of order 22 for which Jedwab and "
        "Wodlinger ask for an explanation. It may well be among the methods of Beard's database, and no priority "
        "is claimed for it."
    ),
    formula=r"f(i) = (a^{i-1+c} + s) \bmod p, \quad \text{or } s \text{ where that is } 0",
    conditions="The order is p − 1 for a prime p ≥ 5, and the result passes the Costas check.",
    references=["golomb-1984", "jedwab-wodlinger-2014"],
)
