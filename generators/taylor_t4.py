"""T4: when a² + a = 1, the Lempel array has dots at (1, 2) and (2, 1), which can go together."""

import numpy as np

from costas import Field

from .construction import Construction, Parameters, Permutation
from .lempel import L2, lempel, solve_lempel


def _build(gf: Field, a: int) -> Permutation | None:
    f = lempel(gf, a)
    return tuple(row - 2 for row in f[2:]) if f[:2] == (2, 1) else None


def _solve(gf: Field, f: Permutation) -> Parameters | None:
    return solve_lempel(gf, (2, 1, *(row + 2 for row in f)))


def _recipes(gf: Field) -> list[Parameters]:
    a = np.array(gf.primitive_elements)
    return [{"a": root} for root in a[gf.add(gf.power(a, 2), a) == 1].tolist()]


T4 = Construction(excess=4, prime=False, parameters=L2.parameters, build=_build, solve=_solve, recipes=_recipes)

generator = T4.generator(
    name="taylor-t4",
    title="Taylor T4",
    summary="A Lempel array with a² + a = 1, less its dots at (1, 2) and (2, 1).",
    formula=r"a^{i+2} + a^{f(i)+2} = 1, \quad a^{2} + a = 1",
    conditions="The order is q − 4 for a prime power q with a primitive a such that a² + a = 1.",
    references=["golomb-taylor-1984", "golomb-1992"],
)
