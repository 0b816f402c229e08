"""Section II: the constructions, and the three lemmas that the paper quotes."""

from itertools import combinations, product
from math import floor, gcd, sqrt

import numpy as np

from costas import Evidence, Field, correlation_surface, transform, units
from costas.algebra import bounds

from ...vectors import Integers
from .. import subjects as on
from ..cases import EXAMPLE, WELCH, Case, Cases, Scope
from ..ledger import Section
from ..lists import is_stored
from .common import FAMILIES_PAPER, rows

section = Section(FAMILIES_PAPER)

LONGEST_RULER = 30


def largest_sidon_sets() -> dict[int, int]:
    """Return the size of the largest Sidon set within 1..n, for each n up to 30, by trying every set."""
    shortest: dict[int, int] = {}

    def extend(marks: list[int], distances: set[int]) -> None:
        shortest[len(marks)] = min(shortest.get(len(marks), marks[-1]), marks[-1])
        for mark in range(marks[-1] + 1, LONGEST_RULER + 1):
            if distances.isdisjoint(new := {mark - earlier for earlier in marks}):
                extend([*marks, mark], distances | new)

    extend([1], set())
    return {n: max(size for size, last in shortest.items() if last <= n) for n in range(1, LONGEST_RULER + 1)}


def _powers_modulo(p: int) -> Integers:
    """Return x^k at [k − 1, x − 1], for x and k from 1 to p − 1."""
    return Field(p).power(np.arange(1, p), np.arange(1, p)[:, None])


@section.claim(
    "Example 1",
    "The autocorrelation of 3 2 6 4 5 1 is 6 at the origin, and at most 1 elsewhere.",
    EXAMPLE,
    transcribed=True,
)
def example_1(_: Evidence) -> Cases:
    f = (3, 2, 6, 4, 5, 1)
    yield Case(None, [1, 6], np.sort(correlation_surface(f, f), axis=None)[-2:].tolist(), arrays=[f], where="Example 1")


@section.claim("Constructions 1 and 2", "The exponential and the logarithmic Welch arrays are Costas arrays.", WELCH)
def constructions_1_and_2(evidence: Evidence) -> Cases:
    yield from on.welch_arrays_are_costas(evidence)
    yield from (on.all_costas(p, transform(on.all_welch(p), "transpose")) for p in on.primes(evidence))


@section.claim(
    "Constructions 3 to 8",
    "With φ = φ(p − 1), W and Wˡ have φ members, P has φ − 1, Wᵉˡ has 2φ, and PW and PWˡ have 2φ − 1.",
    Scope("the distinct members", "p"),
)
def family_sizes(evidence: Evidence) -> Cases:
    sizes = {
        "welch": (1, 0),
        "welch-log": (1, 0),
        "power": (1, 1),
        "welch-both": (2, 0),
        "power-welch": (2, 1),
        "power-welch-log": (2, 1),
    }
    for family, (times, less) in sizes.items():
        for p, row in rows(evidence, family):
            yield Case(
                p, times * len(units(p - 1)) - less, row["size"], where=f"{family}, p = {p}", stored=is_stored(row)
            )


@section.claim(
    "Lemma 1",
    "A Sidon set within 1..n has fewer than n^(1/2) + n^(1/4) + 1/2 elements.",
    Scope("every Sidon set", "n"),
    reported="Cilleruelo",
)
def lemma_1(_: Evidence) -> Cases:
    for n, size in largest_sidon_sets().items():
        bound = bounds.sidon_size(n)
        yield Case(n, f"below {bound:.2f}", size, size < bound, could_fail=bound <= n)


@section.claim(
    "Lemma 2",
    "A nontrivial character summed over a polynomial with d distinct roots, not a power of its order, is "
    "at most (d − 1)√p in size.",
    Scope("every character and every product of up to three distinct linear factors", "p"),
    reported="Lidl and Niederreiter",
)
def lemma_2(evidence: Evidence) -> Cases:
    for p, degree in product(on.primes(evidence, 3, 23), (1, 2, 3)):
        values = (np.arange(p) - np.array(list(combinations(range(p), degree)))[..., None]).prod(axis=1) % p
        characters = np.exp(2j * np.pi * np.arange(1, p - 1)[:, None] * Field(p).log / (p - 1)) * (np.arange(p) > 0)
        size, bound = float(np.abs(characters[:, values].sum(axis=2)).max()), (degree - 1) * sqrt(p)
        yield Case(p, f"at most {bound:.3f}", f"{size:.3f}", size <= bound + 1e-9, could_fail=bound < p - degree)


@section.claim(
    "Lemma 3",
    "With δ = gcd(n, s, p − 1) and ab ≠ 0, x^n + ax^s + b has at most δ⌊1/2 + √((p − 1)/δ)⌋ roots.",
    Scope("every trinomial of degree below p − 1", "p"),
    reported="Kelley and Owen",
)
def lemma_3(evidence: Evidence) -> Cases:
    for p in on.primes(evidence, 5, 37):
        powers, a = _powers_modulo(p), np.arange(1, p)[:, None]
        for s, n in combinations(range(1, p - 1), 2):
            # For each a, count the x at which x^n + ax^s takes each value −b.
            counts = np.bincount(((powers[n - 1] + a * powers[s - 1]) % p + p * a).ravel(), minlength=p * p)
            delta = gcd(n, s, p - 1)
            most, bound = int(counts.reshape(p, p)[:, 1:].max()), delta * floor(0.5 + sqrt((p - 1) / delta))
            where = f"p = {p}, n = {n}, s = {s}"
            yield Case(p, f"at most {bound}", most, most <= bound, where=where, could_fail=bound < n)
