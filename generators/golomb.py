"""The Golomb construction G2: a dot at (i, j) whenever a^i + b^j = 1."""

import numpy as np

from costas import Census, Field, units

from .construction import Construction, Parameters, Permutation
from .fields import complement_logs, distinct_roots, field_of, roots


def golomb(gf: Field, a: int, b: int, u: int = 1, v: int = 1) -> Permutation:
    """Return f(i) = log_b(1 − a^i), with each dot (i, j) moved to (u·i, v·j) mod q − 1.

    >>> golomb(Field(11), 2, 8)
    (5, 1, 4, 9, 7, 6, 8, 2, 3)
    """
    period = gf.q - 1
    across, down = int(gf.log[a]) * pow(u, -1, period), pow(int(gf.log[b]), -1, period) * v
    return tuple((complement_logs(gf)[np.arange(1, period) * across % period] * down % period).tolist())


def solve_golomb(gf: Field, f: Permutation) -> Parameters | None:
    """The dot in row 1 gives b for each a; two more dots leave hardly an a to check in full."""
    period, complement = gf.q - 1, complement_logs(gf)
    a = gf.log[distinct_roots(gf)]
    b = complement[a * (f.index(1) + 1) % period]
    for i in (1, len(f) // 2 + 1):
        fits = complement[a * i % period] == b * f[i - 1] % period
        a, b = a[fits], b[fits]
    for pair in zip(gf.exp[a].tolist(), gf.exp[b].tolist(), strict=True):
        if pair[1] in gf.primitive_elements and golomb(gf, *pair) == f:
            return {"a": pair[0], "b": pair[1]}
    return None


def _census(order: int) -> Census | None:
    """Pairs give the same array only when they are conjugate, and a symmetric one when b = a or b = a^√q."""
    gf = field_of(order + 2)
    if gf is None:
        return Census(0, 0)
    distinct = len(distinct_roots(gf))
    arrays, symmetric = distinct * len(gf.primitive_elements), distinct * (1 if gf.degree % 2 else 2)
    return Census((arrays + 2 * symmetric) // 8, arrays) if order > 3 else None


G2 = Construction(
    excess=2,
    prime=False,
    parameters={"a": roots, "b": roots},
    optional={"u": lambda gf: units(gf.q - 1), "v": lambda gf: units(gf.q - 1)},
    build=golomb,
    solve=solve_golomb,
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
