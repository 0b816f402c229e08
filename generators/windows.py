"""The two tables that every guaranteed construction is a window of, and the orbits that they give.

Let g be the field's least primitive element, and let a = g^k and b = g^(1/l). Then the Welch array a^i is
table[k·i] for the table g^j, and the Golomb array log_b(1 − a^i) is l · table[k·i] for the table log_g(1 − g^j).
Removing the first columns and rows of an array only shifts the window.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from costas import Field, Orbit

from .fields import complement_logs, least_conjugates

Blocks = Sequence[Mapping[str, Sequence[int]]]
Recipes = Iterable[Mapping[str, int]]
Twin = Callable[[Field, Mapping[str, int]], int]
"""Takes a recipe, and returns the a of the other recipe that gives the same class."""


def welch_orbit(gf: Field, blocks: Blocks, **further: Mapping[str, Any]) -> Orbit:
    """Return an orbit of the Welch table. The keywords are the rules of its parameters other than p and a."""
    parameters = {"p": {"value": gf.q}, "a": _rule_for_a(gf, blocks), **further}
    return Orbit(table=gf.exp.tolist(), modulus=gf.q, blocks=blocks, parameters=parameters)


def golomb_orbit(gf: Field, blocks: Blocks, *, has_b: bool = True) -> Orbit:
    """Return an orbit of the Golomb table. Lempel's arrays have no parameter b."""
    parameters: dict[str, Mapping[str, Any]] = {"q": {"value": gf.q}}
    if gf.polynomial:
        parameters["polynomial"] = {"value": gf.polynomial}
    parameters["a"] = _rule_for_a(gf, blocks)
    if has_b:
        factors = sorted(set().union(*(block["l"] for block in blocks)))
        parameters["b"] = {"of": "l", "values": {each: int(gf.exp[pow(each, -1, gf.q - 1)]) for each in factors}}
    table = [None, *complement_logs(gf)[1:].tolist()]
    return Orbit(table=table, modulus=gf.q - 1, blocks=blocks, parameters=parameters)


def welch_windows(gf: Field, recipes: Recipes, *, columns: int, rows: int, twin: Twin | None = None) -> Orbit:
    """Return the orbit of f(i) = a^(i + columns) − rows, for the a of each recipe."""
    logs = [int(gf.log[recipe["a"]]) for recipe in _first_of_each_class(gf, recipes, twin)]
    return welch_orbit(gf, [{"k": [k], "x": [k * columns], "l": [1], "y": [-rows]} for k in logs])


def golomb_windows(gf: Field, recipes: Recipes, *, columns: int, rows: int, twin: Twin | None = None) -> Orbit:
    """Return the orbit of f(i) = log_b(1 − a^(i + columns)) − rows. In recipes without b, it is a."""
    kept = _first_of_each_class(gf, recipes, twin)
    logs = [(int(gf.log[recipe["a"]]), int(gf.log[recipe.get("b", recipe["a"])])) for recipe in kept]
    blocks = [{"k": [k], "x": [k * columns], "l": [pow(log_b, -1, gf.q - 1)], "y": [-rows]} for k, log_b in logs]
    return golomb_orbit(gf, blocks, has_b=any("b" in recipe for recipe in kept))


def inverted(gf: Field, recipe: Mapping[str, int]) -> int:
    """Return 1/a, for a construction in which that gives a flipped or rotated array."""
    return int(gf.exp[-gf.log[recipe["a"]]])


def swapped(_: Field, recipe: Mapping[str, int]) -> int:
    """Return b, for a construction in which swapping a and b gives the transposed array."""
    return recipe["b"]


def _first_of_each_class(gf: Field, recipes: Recipes, twin: Twin | None) -> list[Mapping[str, int]]:
    """Keep the recipes whose a is least among its conjugates, which give the same array, and among its twin's."""
    least = least_conjugates(gf)
    distinct = (recipe for recipe in recipes if least[recipe["a"]] == recipe["a"])
    return [recipe for recipe in distinct if twin is None or recipe["a"] <= least[twin(gf, recipe)]]


def _rule_for_a(gf: Field, blocks: Blocks) -> Mapping[str, Any]:
    logs = np.array([k for block in blocks for k in block["k"]], np.int64)
    return {"of": "k", "values": dict(zip(logs.tolist(), gf.exp[logs].tolist(), strict=True))}
