"""W1, the Welch construction (Golomb, 1984).

Let a be a primitive root of a prime p, and let c be any shift from 0 to p − 2. Then

    f(i) = a^(i−1+c) mod p,    for i = 1, ..., p − 1,

is a Costas array of order p − 1, called *exponential*. Its inverse is the *logarithmic* Welch array.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from costas import Candidate, Census, Field, Orbit, units

from .construction import Construction, Parameters, Permutation, as_tuple
from .fields import Integers, field_of, roots
from .windows import welch_orbit


def welch(gf: Field, a: int, c: int, form: str, u: int = 1, v: int = 1) -> Permutation:
    """Return the exponential or the logarithmic array.

    The unit action, by u and v, first moves each dot (i, j) of the exponential array to (u·i mod p − 1, v·j mod p).

    >>> welch(Field(7), a=3, c=1, form="logarithmic")
    (6, 2, 1, 4, 5, 3)
    """
    f = exponential(gf, a, c)
    if (u, v) != (1, 1):
        moved = sorted(((u * i - 1) % (gf.q - 1), v * j % gf.q) for i, j in enumerate(f, 1))
        f = tuple(row for _, row in moved)
    return f if form == "exponential" else _inverse(f)


def exponential(gf: Field, a: int, c: int = 0) -> Permutation:
    """Return f(i) = a^(i−1+c), which is p − 1 successive powers of a, starting with a^c.

    >>> exponential(Field(7), a=3, c=1)
    (3, 2, 6, 4, 5, 1)
    """
    powers = _powers(gf, a)
    return powers[c:] + powers[:c]


@lru_cache(maxsize=4)
def _powers(gf: Field, a: int) -> Permutation:
    """Return a^0, ..., a^(p−2). A listing asks for them again with each shift."""
    return as_tuple(gf.power(a, np.arange(gf.q - 1)))


def _inverse(f: Permutation) -> Permutation:
    return as_tuple(np.array(f).argsort() + 1)


def solve_exponential(gf: Field, f: Permutation) -> Parameters | None:
    """Return the a and c that build exactly f, or None if f is no exponential Welch array.

    The root can only be a = f(2) / f(1), and the shift can only be the logarithm of f(1) to that base.
    """
    p = gf.q
    a = f[1 % len(f)] * pow(f[0], -1, p) % p
    if f[2 % len(f)] != f[0] * a * a % p or a not in gf.primitive_elements:
        return None
    c = int(gf.logarithm(f[0], base=a))
    return {"a": a, "c": c} if exponential(gf, a, c) == f else None


def _solve(gf: Field, f: Permutation) -> Parameters | None:
    """Return the recipe of either form that builds exactly f, or None."""
    if recipe := solve_exponential(gf, f):
        return {**recipe, "form": "exponential"}
    recipe = solve_exponential(gf, _inverse(f))
    return recipe and {**recipe, "form": "logarithmic"}


def _select(order: int | None, given: Mapping[str, Any]) -> Iterator[Candidate]:
    """Yield the arrays with the given parameters. The unit action is defined on f(i) = a^i, so with it c is 1."""
    defaults = {"c": 1, "form": "exponential"} if {"u", "v"} & given.keys() else {}
    return W1.select(order, {**defaults, **given})


def _census(order: int) -> Census | None:
    """Count the arrays without listing them. Past p = 5 all 2φ(p−1)(p−1) of them differ, and none is symmetric."""
    arrays = 2 * len(units(order)) * order if field_of(order + 1, prime=True) else 0
    return Census(arrays // 8, arrays) if order > 4 else None


def shifts(gf: Field) -> range:
    """Return the values that c may take."""
    return range(gf.q - 1)


def _orbit(gf: Field) -> Orbit:
    """Return one exponential array of each class. With a = g^k, its entry a^(i−1+c) is g^(k·i + x) for x = k·(c − 1).

    Inverting a reverses the columns, so the lesser of a and 1/a is enough. Adding (p − 1)/2 to c, and so to x,
    reverses the rows, so half of the shifts are enough. A listing comes first to the one with the lesser c.
    """
    half = (gf.q - 1) // 2
    logs = [int(gf.log[a]) for a in roots(gf) if a < pow(a, -1, gf.q)]
    block = {"k": logs, "x": range(half), "l": [1], "y": [0]}
    orbit = welch_orbit(gf, [block], c={"of": "x", "over": "k", "plus": 1}, form={"value": "exponential"})

    def with_lesser_c(k: Integers, x: Integers, factor: Integers, y: Integers) -> list[Integers]:
        c = x * np.repeat([pow(each, -1, half) for each in logs], half) + 1
        return [k, k * (c % half - 1), factor, y]

    return replace(orbit, first=with_lesser_c)


W1 = Construction(
    excess=1,
    prime=True,
    parameters={"a": roots, "c": shifts, "form": lambda _: ("exponential", "logarithmic")},
    optional={"u": lambda gf: units(gf.q - 1), "v": lambda gf: range(1, gf.q)},
    build=welch,
    solve=_solve,
    orbit=_orbit,
)

generator = W1.generator(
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
