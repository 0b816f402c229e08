"""Golomb–Rickard: a Golomb array has period q − 1 both ways. Fill its blank row and column, and shift."""

from functools import lru_cache
from itertools import product

import numpy as np

from costas import Field, units

from .construction import Construction, Parameters, Permutation
from .golomb import G2, golomb, solve_golomb
from .torus import Axis, open_cuts


def _build(gf: Field, a: int, b: int, column: int, row: int) -> Permutation:
    torus = np.array([0, *golomb(gf, a, b)])
    return tuple(((np.roll(torus, column - 1) + row - 1) % len(torus) + 1).tolist())


def _solve(gf: Field, f: Permutation) -> Parameters | None:
    """Every repeated toroidal vector touches the added dot, and among neighbours there is always one."""
    n, rows = len(f), np.array(f)
    rises = (np.roll(rows, -1) - rows) % n
    for start in np.flatnonzero(rises == np.bincount(rises).argmax())[:2].tolist():
        for x in (start, (start + 1) % n):
            inner = tuple(((np.roll(rows, -x)[1:] - f[x]) % n).tolist())
            if inner and (recipe := solve_golomb(gf, inner)):
                return {**recipe, "column": x + 1, "row": f[x]}
    return None


@lru_cache(maxsize=4)
def promising(gf: Field) -> list[Parameters]:
    """Return the recipes that the repeated toroidal vectors do not rule out.

    The array of (a, b) is the torus of the dots (k, log(1 − g^k)) stretched by 1 / log a across and by
    1 / log b down. Negating either stretch is a flip and swapping them transposes, so an eighth will do.
    """
    period = gf.q - 1
    t = gf.exp[1:]
    t = t[gf.add(t, t) != 1]
    u = gf.multiply(t, gf.power(gf.subtract(gf.add(t, t), 1), -1))
    stretches = [unit for unit in units(period) if 2 * unit <= period] or [1]
    horizontal = Axis(period, gf.log[t], gf.log[u], stretches)
    vertical = Axis(period, gf.log[gf.subtract(1, t)], gf.log[gf.subtract(1, u)], stretches)

    def flips(stretch: int, place: int) -> list[tuple[int, int]]:
        root = pow(stretch, -1, period)
        return [(int(gf.exp[root]), place + 1), (int(gf.exp[-root]), period - place)]

    recipes = set()
    for across, down in open_cuts(horizontal, vertical):
        for (a, column), (b, row) in product(flips(*across), flips(*down)):
            recipes.add((a, b, column, row))
    return [{"a": a, "b": b, "column": column, "row": row} for a, b, column, row in sorted(recipes)]


GOLOMB_RICKARD = Construction(
    excess=1,
    prime=False,
    parameters={**G2.parameters, "column": lambda gf: range(1, gf.q), "row": lambda gf: range(1, gf.q)},
    build=_build,
    solve=_solve,
    recipes=promising,
    tested=True,
)

generator = GOLOMB_RICKARD.generator(
    name="golomb-rickard",
    title="Golomb–Rickard",
    summary="A Golomb array with one more row, column and dot, shifted cyclically in either or both directions.",
    description="The parameters column and row give the place (s, t) at which the added dot ends up.",
    formula=r"f(s) = t, \quad a^{i-s} + b^{f(i)-t} = 1",
    conditions="The order is q − 1 for a prime power q, and the result passes the Costas check.",
    references=["rickard-2004", "jedwab-wodlinger-2014"],
)
