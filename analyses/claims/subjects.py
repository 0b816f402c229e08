"""What the claims are checked on. The algebraic arrays are rebuilt here from the papers' own definitions."""

from collections.abc import Iterator, Mapping
from functools import cache
from itertools import permutations, product
from typing import Any

import numpy as np

from costas import Evidence, Field, golomb_sidon_set, is_costas, prime_power

from ..vectors import Integers, multiplicities
from .ledger import Cases, for_all

LARGEST_FIELD = 61
LAST_ENUMERATED = 29


def prime_powers(evidence: Evidence, least: int = 3, most: int = LARGEST_FIELD) -> list[int]:
    return [q for q in range(least, min(most, evidence.max_order + 1) + 1) if prime_power(q)]


def primes(evidence: Evidence, least: int = 3, most: int = LARGEST_FIELD) -> list[int]:
    return [q for q in prime_powers(evidence, least, most) if prime_power(q) == (q, 1)]


def roots(q: int) -> list[int]:
    return Field(q).primitive_elements


def welch(p: int, a: int, c: int) -> list[int]:
    return [pow(a, i + c, p) for i in range(p - 1)]


@cache
def all_welch(p: int) -> Integers:
    return np.array([welch(p, a, c) for a in roots(p) for c in range(p - 1)])


def golomb(field: Field, a: int, b: int) -> list[int]:
    return [j for _, j in golomb_sidon_set(field, a, b)]


@cache
def all_golomb(q: int) -> Integers:
    field = Field(q)
    return np.array([golomb(field, a, b) for a, b in product(field.primitive_elements, repeat=2)])


@cache
def all_permutations(n: int) -> Integers:
    return np.array(list(permutations(range(1, n + 1))))


def deficiencies(batch: Any) -> Integers:
    batch = np.array(batch, dtype=np.int64)
    n = batch.shape[1]
    return np.asarray((n - 1) ** 2 - multiplicities(batch, n, n).sum(axis=1))


def held(
    evidence: Evidence, least: int = 1, most: int = LAST_ENUMERATED, *, complete: bool = False
) -> Iterator[tuple[int, Integers]]:
    """Yield each order with the canonical members of the classes held there."""
    for n, order in sorted(evidence.orders.items()):
        if least <= n <= most and order["classes"] and (not complete or order["completeness"] == "complete"):
            yield n, np.array([entry["permutation"] for entry in order["classes"]])


def given_by(order: Mapping[str, Any], generator: str) -> Any:
    """Tell for each class of an order whether a construction gives it, or return None if that was not tried."""
    if generator in order["untried"]:
        return None
    return np.array(
        [any(r["generator"] == generator for r in entry["constructions"]) for entry in order["classes"]],
        dtype=bool,
    )


def all_costas(at: int, arrays: Any) -> Cases:
    if len(arrays):
        yield for_all(at, arrays, map(is_costas, arrays), "a Costas array")


def welch_arrays_are_costas(evidence: Evidence) -> Cases:
    for p in primes(evidence):
        yield from all_costas(p, all_welch(p))


def golomb_arrays_are_costas(evidence: Evidence) -> Cases:
    for q in prime_powers(evidence):
        yield from all_costas(q, all_golomb(q))
