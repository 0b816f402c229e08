"""Finite fields as the constructions use them, each built once."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from costas import Field, prime_power


def is_field_size(q: int, prime: bool) -> bool:
    factored = prime_power(q)
    return factored is not None and (factored[1] == 1 or not prime)


@lru_cache(maxsize=64)
def field_of(q: int, prime: bool = False) -> Field | None:
    """Return GF(q), or None if there is none, or if it must be a prime field and is not."""
    return Field(q) if is_field_size(q, prime) else None


@lru_cache(maxsize=64)
def distinct_roots(gf: Field) -> NDArray[np.int64]:
    """Return the least of each set of conjugate primitive elements a, a^p, a^(p²), ..."""
    roots = np.array(gf.primitive_elements)
    conjugates = gf.power(roots[:, None], gf.p ** np.arange(gf.degree))
    return np.asarray(roots[conjugates.min(axis=1) == roots])


@lru_cache(maxsize=64)
def complement_logs(gf: Field) -> NDArray[np.int64]:
    """Return log(1 − g^k) for each k, with -1 at k = 0."""
    return gf.log[gf.subtract(1, gf.exp)]


def roots(gf: Field) -> list[int]:
    return gf.primitive_elements
