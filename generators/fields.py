"""Finite fields as the constructions use them: each is built once, and so are the tables derived from it."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from costas import Field, prime_power

Integers = NDArray[np.int64]


def is_field_size(q: int, prime: bool) -> bool:
    """Tell whether q is a prime power or, if `prime` is set, a prime."""
    factored = prime_power(q)
    return factored is not None and (factored[1] == 1 or not prime)


def field_of(q: int, prime: bool = False) -> Field | None:
    """Return GF(q), or None if there is none, or if it must be a prime field and is not."""
    gf = _cached_field(q)
    return gf if gf and (gf.degree == 1 or not prime) else None


@lru_cache(maxsize=128)
def _cached_field(q: int) -> Field | None:
    return Field(q) if prime_power(q) else None


def roots(gf: Field) -> list[int]:
    """Return the primitive elements, which are the values that the parameters a and b may take."""
    return gf.primitive_elements


@lru_cache(maxsize=64)
def conjugates(gf: Field) -> Integers:
    """Return the conjugates a, a^p, a^(p²), ... of every element a, as the column with the index a."""
    return gf.power(np.arange(gf.q), gf.p ** np.arange(gf.degree)[:, None])


def least_conjugates(gf: Field) -> Integers:
    """Return the least conjugate of every element."""
    return np.asarray(conjugates(gf).min(axis=0))


@lru_cache(maxsize=64)
def distinct_roots(gf: Field) -> Integers:
    """Return the least of each set of conjugate primitive elements."""
    every = np.array(gf.primitive_elements)
    return np.asarray(every[least_conjugates(gf)[every] == every])


@lru_cache(maxsize=64)
def complement_logs(gf: Field) -> Integers:
    """Return log(1 − g^k) for each k, where g is the base of the field's tables. It is −1 at k = 0."""
    return gf.log[gf.subtract(1, gf.exp)]


def roots_where(condition: Callable[[Field, Integers], NDArray[np.bool_]], gf: Field) -> list[dict[str, int]]:
    """Return a recipe for each primitive element a that meets a condition."""
    a = np.array(gf.primitive_elements)
    return [{"a": root} for root in a[condition(gf, a)].tolist()]


def complementary_roots_where(
    condition: Callable[[Field, Integers, Integers], NDArray[np.bool_]], gf: Field
) -> list[dict[str, int]]:
    """Return a recipe for each pair of primitive elements a and b = 1 − a that meets a condition."""
    a = np.array(gf.primitive_elements)
    b = gf.subtract(1, a)
    pairs = np.stack([a, b])[:, (b > 0) & (np.gcd(gf.log[b], gf.q - 1) == 1)]
    return [{"a": first, "b": second} for first, second in pairs[:, condition(gf, *pairs)].T.tolist()]
