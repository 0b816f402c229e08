"""Power permutations f(x) = x^d mod p. They are not Costas arrays, but they correlate little with Welch's."""

import numpy as np

from costas import Field, units

from .construction import Construction, Permutation


def power(gf: Field, d: int) -> Permutation:
    """Return f(x) = x^d.

    >>> power(Field(7), 5)
    (1, 4, 5, 2, 3, 6)
    """
    return tuple(gf.power(np.arange(1, gf.q), d).tolist())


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
