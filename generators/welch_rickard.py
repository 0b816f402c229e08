"""Welch–Rickard: a Welch array has period p in its rows. Shift them, and fill the blank one from a new column."""

from functools import lru_cache

from costas import Field

from .construction import Construction, Parameters, Permutation
from .torus import root_of
from .welch import EXPONENTIAL, exponential, solve_exponential
from .welch_torus import welch_cuts


def _build(gf: Field, a: int, c: int, side: str, row: int) -> Permutation:
    shifted = [(value + row - 1) % gf.q + 1 for value in exponential(gf, a, c)]
    return (row, *shifted) if side == "left" else (*shifted, row)


def _solve(gf: Field, f: Permutation) -> Parameters | None:
    for side, row, rest in (("left", f[0], f[1:]), ("right", f[-1], f[:-1])):
        if recipe := solve_exponential(gf, tuple((value - row) % gf.q for value in rest)):
            return {**recipe, "side": side, "row": row}
    return None


@lru_cache(maxsize=4)
def promising(gf: Field) -> list[Parameters]:
    """Return the recipes that the repeated toroidal vectors do not rule out.

    With the added dot on the left, in column 0, the array of (a, c) is the torus of the dots (k, g^k)
    stretched by 1 / log a across and by a^(c−1) down. The other side and a^((p−1)/2) = −1 are flips.
    """
    p, period = gf.q, gf.q - 1
    recipes = set()
    for across, down in welch_cuts(gf, column=0):
        a = root_of(gf, across.stretch)
        for multiplier, row in ((down.stretch, down.place + 1), (p - down.stretch, p - down.place)):
            c = (int(gf.log[multiplier]) * across.stretch + 1) % period
            recipes |= {(a, c, "left", row), (pow(a, -1, p), (1 - c) % period, "right", row)}
    return [{"a": a, "c": c, "side": side, "row": row} for a, c, side, row in sorted(recipes)]


WELCH_RICKARD = Construction(
    excess=0,
    prime=True,
    parameters={
        **EXPONENTIAL.parameters,
        "side": lambda _: ("left", "right"),
        "row": lambda gf: range(1, gf.q + 1),
    },
    build=_build,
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
