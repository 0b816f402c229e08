"""The Welch construction W1: f(i) = a^(i−1+c) mod p, and its inverse."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from costas import Candidate, Census, Field, units

from .construction import Construction, Parameters, Permutation
from .fields import field_of, roots


@lru_cache(maxsize=4)
def _powers(gf: Field, a: int) -> NDArray[np.int64]:
    return np.tile(gf.power(a, np.arange(gf.q - 1)), 2)


def exponential(gf: Field, a: int, c: int = 0) -> Permutation:
    """Return f(i) = a^(i−1+c).

    >>> exponential(Field(7), 3, 1)
    (3, 2, 6, 4, 5, 1)
    """
    return tuple(_powers(gf, a)[c : c + gf.q - 1].tolist())


def solve_exponential(gf: Field, f: Permutation) -> Parameters | None:
    """Read a off f(2) / f(1), and c off f(1)."""
    p = gf.q
    a = f[1 % len(f)] * pow(f[0], -1, p) % p
    if f[2 % len(f)] != f[0] * a * a % p or a not in gf.primitive_elements:
        return None
    c = int(gf.log[f[0]]) * pow(int(gf.log[a]), -1, p - 1) % (p - 1)
    return {"a": a, "c": c} if exponential(gf, a, c) == f else None


def _inverse(f: Permutation) -> Permutation:
    return tuple((np.argsort(f) + 1).tolist())


def _build(gf: Field, a: int, c: int, form: str, u: int = 1, v: int = 1) -> Permutation:
    f = exponential(gf, a, c)
    if (u, v) != (1, 1):  # The unit action: each dot (i, j) moves to (u·i mod p−1, v·j mod p).
        f = tuple(v * j % gf.q for _, j in sorted(((u * i - 1) % len(f), j) for i, j in enumerate(f, 1)))
    return f if form == "exponential" else _inverse(f)


def _solve(gf: Field, f: Permutation) -> Parameters | None:
    if recipe := solve_exponential(gf, f):
        return {**recipe, "form": "exponential"}
    recipe = solve_exponential(gf, _inverse(f))
    return recipe and {**recipe, "form": "logarithmic"}


def _select(order: int | None, given: Mapping[str, Any]) -> Iterator[Candidate]:
    """The unit action is defined on f(i) = a^i, so that is the default when u or v is given."""
    defaults = {"c": 1, "form": "exponential"} if {"u", "v"} & given.keys() else {}
    return _BOTH_FORMS.select(order, {**defaults, **given})


def _census(order: int) -> Census | None:
    """Past p = 5 the 2φ(p−1)(p−1) arrays all differ, and none is symmetric."""
    arrays = 2 * len(units(order)) * order if field_of(order + 1, True) else 0
    return Census(arrays // 8, arrays) if order > 4 else None


EXPONENTIAL = Construction(
    excess=1,
    prime=True,
    parameters={"a": roots, "c": lambda gf: range(gf.q - 1)},
    build=exponential,
    solve=solve_exponential,
)
_BOTH_FORMS = Construction(
    excess=1,
    prime=True,
    parameters={**EXPONENTIAL.parameters, "form": lambda _: ("exponential", "logarithmic")},
    optional={"u": lambda gf: units(gf.q - 1), "v": lambda gf: range(1, gf.q)},
    build=_build,
    solve=_solve,
)

generator = _BOTH_FORMS.generator(
    name="welch",
    title="Welch (W1)",
    summary="The powers of a primitive root modulo a prime, or their logarithms.",
    description=(
        "Every primitive root a and every shift c from 0 to p − 2 gives an exponential array, and its "
        "inverse is the logarithmic one. The optional parameters u and v apply the unit action, which "
        "moves each dot (i, j) of the exponential array to (u·i mod p − 1, v·j mod p); c is then 1 by default."
    ),
    formula=r"f(i) = a^{i-1+c} \bmod p",
    conditions="The order is p − 1 for a prime p.",
    references=["golomb-1984", "gilbert-1965", "dorado-munoz-2012"],
    select=_select,
    census=_census,
)
