"""G2, the Golomb construction (Golomb, 1984).

Let a and b be primitive elements of GF(q). Put a dot at (i, j) whenever a^i + b^j = 1. That is,

    f(i) = log_b(1 − a^i),    for i = 1, ..., q − 2,

and it is a Costas array of order q − 2.
"""

import numpy as np

from costas import Census, Field, Orbit, units

from .construction import Construction, Parameters, Permutation
from .fields import Integers, complement_logs, conjugates, distinct_roots, field_of, roots
from .windows import golomb_orbit


def golomb(gf: Field, a: int, b: int, u: int = 1, v: int = 1) -> Integers:
    """Return the array of two primitive elements. The unit action moves each dot (i, j) to (u·i, v·j) mod q − 1.

    >>> golomb(Field(11), a=2, b=8).tolist()
    [5, 1, 4, 9, 7, 6, 8, 2, 3]
    """
    i = np.arange(1, gf.q - 1)
    j = gf.logarithm(gf.subtract(1, gf.power(a, i)), base=b)
    if (u, v) != (1, 1):
        j = (v * j % (gf.q - 1))[np.argsort(u * i % (gf.q - 1))]
    return j


def solve_golomb(gf: Field, f: Permutation) -> Parameters | None:
    """Return the a and b that build exactly f, or None if f is no Golomb array.

    Since 1 − a^(−i) = −(1 − a^i) / a^i, a Golomb array has f(−i) = f(i) + log(−1) − k·i modulo q − 1, where a = b^k.
    The first and last columns give k, and nearly every other array fails at the next column. For each a, the dot
    in row 1 then gives b = 1 − a^i. Few of these pairs have a = b^k, and their arrays are compared with f.
    """
    period = gf.q - 1
    log_of_minus_one = 0 if gf.p == 2 else period // 2
    k = (f[0] - f[-1] + log_of_minus_one) % period
    if len(f) > 1 and (f[1] - f[-2] + log_of_minus_one - 2 * k) % period:
        return None
    log_a = gf.log[distinct_roots(gf)]
    log_b = complement_logs(gf)[log_a * (f.index(1) + 1) % period]
    fits = log_b * k % period == log_a
    for a, b in zip(gf.exp[log_a[fits]].tolist(), gf.exp[log_b[fits]].tolist(), strict=True):
        if b in gf.primitive_elements and golomb(gf, a, b).tolist() == list(f):
            return {"a": a, "b": b}
    return None


def _census(order: int) -> Census | None:
    """Count the arrays without listing them.

    Two pairs (a, b) give the same array only if they are conjugate. An array is symmetric if b = a or b = a^√q.
    """
    gf = field_of(order + 2)
    if gf is None:
        return Census(0, 0)
    distinct = len(distinct_roots(gf))
    arrays, symmetric = distinct * len(gf.primitive_elements), distinct * (1 if gf.degree % 2 else 2)
    return Census((arrays + 2 * symmetric) // 8, arrays) if order > 3 else None


def _orbit(gf: Field) -> Orbit:
    """Return the least pair (a, b) of each class, with a block for each a.

    Inverting a or b flips an array, swapping them transposes it, and taking conjugates of both leaves it as it is.
    """
    every = np.array(roots(gf))
    elements = every[every < gf.power(every, -1)]
    factors = np.array([pow(log, -1, gf.q - 1) for log in gf.log[elements].tolist()])
    alike = conjugates(gf)[:, elements]
    alike = np.minimum(alike, gf.power(alike, -1))
    blocks = []
    for a, like_a in zip(elements.tolist(), alike.T[:, :, None], strict=True):
        least_pairs = (np.minimum(like_a, alike) * gf.q + np.maximum(like_a, alike)).min(axis=0)
        is_least = least_pairs == a * gf.q + elements
        if is_least.any():
            blocks.append({"k": [int(gf.log[a])], "x": [0], "l": factors[is_least].tolist(), "y": [0]})
    return golomb_orbit(gf, blocks)


G2 = Construction(
    excess=2,
    prime=False,
    parameters={"a": roots, "b": roots},
    optional={"u": lambda gf: units(gf.q - 1), "v": lambda gf: units(gf.q - 1)},
    build=golomb,
    solve=solve_golomb,
    orbit=_orbit,
)

generator = G2.generator(
    name="golomb",
    title="Golomb (G2)",
    summary="The pairs of exponents at which powers of two primitive elements sum to 1.",
    description=(
        "The element a goes with the column and b with the row. Lempel's arrays, with a = b, are included. "
        "The optional parameters u and v move each dot (i, j) to (u·i, v·j) mod q − 1."
    ),
    formula=r"a^{i} + b^{f(i)} = 1",
    conditions="The order is q − 2 for a prime power q.",
    references=["golomb-1984", "dorado-munoz-2012"],
    census=_census,
)
