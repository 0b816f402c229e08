"""Power permutations (Liu and Wang, 2025).

Let p be a prime, and let d > 1 be coprime to p − 1. Then

    f(x) = x^d mod p,    for x = 1, ..., p − 1,

is a permutation. It is not a Costas array in general, but it correlates little with the Welch arrays, so it
serves beside them in families.
"""

import numpy as np

from costas import Field, units

from .construction import Construction, Permutation, as_tuple


def power(gf: Field, d: int) -> Permutation:
    """Return f(x) = x^d.

    >>> power(Field(7), d=5)
    (1, 4, 5, 2, 3, 6)
    """
    return as_tuple(gf.power(np.arange(1, gf.q), d))


POWER = Construction(excess=1, prime=True, parameters={"d": lambda gf: units(gf.q - 1)[1:]}, build=power)

generator = POWER.generator(
    name="power",
    title="Power permutations",
    summary="The permutations x ↦ x^d modulo a prime, which are not Costas arrays and serve only in families.",
    formula=r"f(x) = x^{d} \bmod p",
    conditions="The order is p − 1 for a prime p, and d > 1 is coprime to p − 1.",
    references=["liu-wang-2025", "ardalani-2023"],
    costas=False,
)
