"""The algebraic arrays, rebuilt from the papers' own definitions.

No generator is used, so a claim tests what the paper defines, and holds up when a generator is disabled.
"""

from collections.abc import Sequence
from functools import cache
from itertools import permutations, product

import numpy as np

from costas import Evidence, Field, canonical, prime_power

from ..vectors import Integers
from . import measures
from .cases import Case, Cases, for_all

LARGEST_FIELD = 61


def prime_powers(evidence: Evidence, least: int = 3, most: int = LARGEST_FIELD) -> list[int]:
    """Return the prime powers from `least` to `most` that the build reaches. Golomb's arrays begin at q = 3."""
    return [q for q in range(least, min(most, evidence.max_order + 1) + 1) if prime_power(q)]


def primes(evidence: Evidence, least: int = 2, most: int = LARGEST_FIELD) -> list[int]:
    """Return the primes from `least` to `most` that the build reaches. Welch's arrays begin at p = 2."""
    return [q for q in prime_powers(evidence, least, most) if is_prime(q)]


def is_prime(n: int) -> bool:
    """Tell whether n is prime."""
    return prime_power(n) == (n, 1)


@cache
def roots(q: int) -> list[int]:
    """Return the primitive elements of GF(q), the least first."""
    return Field(q).primitive_elements


def welch(p: int, a: int, c: int) -> list[int]:
    """Return the exponential Welch array f(i) = a^(i − 1 + c) mod p."""
    return [pow(a, i + c, p) for i in range(p - 1)]


def welch_arrays(p: int, c: int) -> Integers:
    """Return the exponential Welch array of each primitive root, for one c."""
    return np.array([welch(p, a, c) for a in roots(p)])


def all_welch(p: int) -> Integers:
    """Return every exponential Welch array over GF(p). Raising c by 1 shifts the columns cyclically."""
    steps = np.arange(p - 1)
    return welch_arrays(p, 0)[:, (steps[:, None] + steps) % (p - 1)].reshape(-1, p - 1)


def welch_classes(p: int) -> frozenset[tuple[int, ...]]:
    """Return the canonical members of the classes that the Welch arrays over GF(p) fall into."""
    return frozenset(map(canonical, all_welch(p).tolist()))


def logarithms(field: Field, bases: Sequence[int], elements: Integers) -> Integers:
    """Return the logarithms of each row of nonzero elements, to the base that goes with that row."""
    inverses = np.array([pow(int(field.log[base]), -1, field.q - 1) for base in bases])
    return np.asarray(field.log[elements] * inverses[:, None] % (field.q - 1))


def golomb_arrays(field: Field, pairs: Sequence[tuple[int, int]]) -> Integers:
    """Return, for each pair (a, b) of primitive elements, the Golomb array with a^i + b^f(i) = 1."""
    powers = field.power(np.array([[a] for a, _ in pairs]), np.arange(1, field.q - 1))
    return logarithms(field, [b for _, b in pairs], field.subtract(1, powers))


def lempel_arrays(q: int) -> Integers:
    """Return the Golomb arrays with a = b, in the sequence of `roots`."""
    return golomb_arrays(Field(q), [(a, a) for a in roots(q)])


def all_golomb(q: int) -> Integers:
    """Return the Golomb array of every pair of primitive elements."""
    return golomb_arrays(Field(q), list(product(roots(q), roots(q))))


@cache
def all_permutations(n: int) -> Integers:
    """Return every permutation of order n."""
    return np.array(list(permutations(range(1, n + 1))))


def all_costas(at: int, arrays: Integers) -> Case:
    """Return the case that all the arrays of a batch are Costas arrays."""
    return for_all(at, arrays, measures.are_costas(arrays), "a Costas array")


def welch_arrays_are_costas(evidence: Evidence) -> Cases:
    """Check Welch's theorem, which three of the papers state."""
    return (all_costas(p, all_welch(p)) for p in primes(evidence))


def golomb_arrays_are_costas(evidence: Evidence) -> Cases:
    """Check Golomb's theorem, which three of the papers state."""
    return (all_costas(q, all_golomb(q)) for q in prime_powers(evidence))
