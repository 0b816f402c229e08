"""G4*: when a + b = 1 and a² + 1/b = 1, the dot at (2, q − 2) is a corner of the G3 array."""

import numpy as np

from costas import Field

from .construction import Parameters
from .golomb_g3 import G3, complementary_pairs


def star_pairs(gf: Field) -> list[Parameters]:
    """Return the primitive a and b with a + b = 1 and a² + 1/b = 1."""
    pairs = complementary_pairs(gf)
    a, b = (np.array([pair[name] for pair in pairs], dtype=np.int64) for name in "ab")
    return [pairs[index] for index in np.flatnonzero(gf.add(gf.power(a, 2), gf.power(b, -1)) == 1)]


G4_STAR = G3.without("bottom-left", recipes=star_pairs)

generator = G4_STAR.generator(
    name="golomb-g4-star",
    title="Golomb G4*",
    summary="A Golomb array less its dots at (1, 1) and (2, q − 2).",
    formula=r"a^{i+2} + b^{f(i)+1} = 1, \quad a + b = a^{2} + b^{-1} = 1",
    conditions="The order is q − 4 for a prime power q with primitive a and b such that a + b = a² + 1/b = 1.",
    references=["golomb-taylor-1984", "golomb-1992"],
)
