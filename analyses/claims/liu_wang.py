"""Liu and Wang, on the cross-correlation of large families of Costas arrays (arXiv version 1)."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import combinations, product
from math import ceil, floor, gcd, log, sqrt
from typing import Any

import numpy as np

from costas import Evidence, Field, correlation_surface, peak_correlations, prime_factors, transform, units

from . import subjects as on
from .ledger import EXAMPLE, WELCH, Case, Cases, Paper, Scope, printed

paper = Paper("liu-wang-2025", "lw")
claims = paper.claims

SWEPT = Scope("every pair of members at every shift", "p")
PAIRS = Scope("every such pair", "p")
SAFE_PRIMES = "The abstract of a later version sets the safe primes apart."
T = "t is the least prime that divides (p − 1)/2"

SweptField = Mapping[str, Any]


def _subgroup(p: int) -> int:
    return (p - 1) // prime_factors((p - 1) // 2)[0]


def _weil(p: int) -> int:
    return 1 + floor((1 - 2 / (p - 1)) * sqrt(p))


def _theorem_1(p: int, alpha: int) -> float:
    return max(4 * p * log(alpha, p) + 1, _weil(p) if _subgroup(p) == 2 else _subgroup(p))


def _sidon_bound(n: int) -> float:
    return float(n**0.5 + n**0.25 + 0.5)


def _powers(p: int) -> list[list[int]]:
    return [[pow(x, d, p) for x in range(1, p)] for d in units(p - 1)[1:]]


def _rows(evidence: Evidence, family: str) -> Iterator[tuple[int, SweptField]]:
    return ((row["prime"], row) for row in evidence.families.get(family, ()))


def _against(
    evidence: Evidence, family: str, regions: Sequence[str], bound: Callable[[int], float], *, exact: bool
) -> Cases:
    """Compare a family's maximum over some regions with a bound, wherever the family has a pair."""
    for p, row in _rows(evidence, family):
        if row["size"] > 1:
            region = max(regions, key=row["regions"].get)
            value, witness = row["regions"][region], row["witnesses"][region] or {"arrays": [], "shift": ()}
            told = f"{'' if exact else 'at most '}{bound(p):.4g}"
            holds = value == bound(p) if exact else value <= bound(p)
            yield Case(p, told, f"{value}, at the shift {tuple(witness['shift'])}", holds, witness["arrays"])


def _table(evidence: Evidence, families: Sequence[str], measure: str, least: int) -> Cases:
    for family in families:
        for p, row in _rows(evidence, family):
            if p >= least and (value := printed("liu-wang")["maxima"].get(p, {}).get(family)):
                arrays = row["witness"]["arrays"] if row["witness"] else []
                yield Case(p, value, row[measure], arrays=arrays, where=f"{family}, p = {p}")


@paper.claim("Example 1", "The autocorrelation of 3 2 6 4 5 1 is 6 at the origin, and at most 1 elsewhere.", EXAMPLE)
def example_1(_: Evidence) -> Cases:
    f = (3, 2, 6, 4, 5, 1)
    yield Case(
        None,
        [1, 6],
        np.sort(correlation_surface(f, f), axis=None)[-2:].tolist(),
        arrays=[f],
        where="Example 1",
    )


@paper.claim("Constructions 1 and 2", "The exponential and the logarithmic Welch arrays are Costas arrays.", WELCH)
def constructions_1_and_2(evidence: Evidence) -> Cases:
    yield from on.welch_arrays_are_costas(evidence)
    for p in on.primes(evidence):
        yield from on.all_costas(p, transform(on.all_welch(p), "transpose"))


@paper.claim(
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
        for p, row in _rows(evidence, family):
            yield Case(p, times * len(units(p - 1)) - less, row["size"], where=f"{family}, p = {p}")


@paper.claim(
    "Lemma 1",
    "A Sidon set within 1..n has fewer than n^(1/2) + n^(1/4) + 1/2 elements.",
    Scope("every Sidon set", "n"),
)
def lemma_1(_: Evidence) -> Cases:
    shortest: dict[int, int] = {}

    def extend(marks: list[int], distances: set[int]) -> None:
        shortest[len(marks)] = min(shortest.get(len(marks), marks[-1]), marks[-1])
        for mark in range(marks[-1] + 1, 31):
            if distances.isdisjoint(new := {mark - earlier for earlier in marks}):
                extend([*marks, mark], distances | new)

    extend([1], set())
    for n in range(1, 31):
        size = max(count for count, length in shortest.items() if length <= n)
        yield Case(n, f"below {_sidon_bound(n):.2f}", size, size < _sidon_bound(n))


@paper.claim(
    "Lemma 2",
    "A nontrivial character summed over a polynomial with d distinct roots, not a power of its order, is "
    "at most (d − 1)√p in size.",
    Scope("every character and every product of up to three distinct linear factors", "p"),
)
def lemma_2(evidence: Evidence) -> Cases:
    for p, degree in product(on.primes(evidence, 5, 23), (1, 2, 3)):
        values = (np.arange(p) - np.array(list(combinations(range(p), degree)))[..., None]).prod(axis=1) % p
        characters = np.exp(2j * np.pi * np.arange(1, p - 1)[:, None] * Field(p).log / (p - 1)) * (np.arange(p) > 0)
        size = float(np.abs(characters[:, values].sum(axis=2)).max())
        yield Case(p, f"at most {(degree - 1) * sqrt(p):.3f}", f"{size:.3f}", size <= (degree - 1) * sqrt(p) + 1e-9)


@paper.claim(
    "Lemma 3",
    "With δ = gcd(n, s, p − 1) and ab ≠ 0, x^n + ax^s + b has at most δ⌊1/2 + √((p − 1)/δ)⌋ roots.",
    Scope("every trinomial of degree below p − 1", "p"),
)
def lemma_3(evidence: Evidence) -> Cases:
    for p in on.primes(evidence, 5, 37):
        x = np.arange(1, p)
        powers = Field(p).power(x, x[:, None])
        for s, n in combinations(range(1, p - 1), 2):
            counts = np.bincount(
                ((powers[n - 1] + x[:, None] * powers[s - 1]) % p + p * x[:, None]).ravel(), minlength=p * p
            )
            delta = gcd(n, s, p - 1)
            most, bound = int(counts.reshape(p, p)[:, 1:].max()), delta * floor(0.5 + sqrt((p - 1) / delta))
            yield Case(p, f"at most {bound}", most, most <= bound, where=f"p = {p}, n = {n}, s = {s}")


@paper.claim(
    "Lemma 4",
    "The exponential Welch array of α and any logarithmic one have a peak of at most 4p·log_p(α) + 1.",
    PAIRS,
)
def lemma_4(evidence: Evidence) -> Cases:
    for p in on.primes(evidence, 5):
        exponentials = np.array([on.welch(p, a, 0) for a in on.roots(p)])
        logarithms = transform(exponentials, "transpose")
        for alpha, f in zip(on.roots(p), exponentials, strict=True):
            peaks, bound = peak_correlations([f] * len(logarithms), logarithms), 4 * p * log(alpha, p) + 1
            pair = [f.tolist(), logarithms[peaks.argmax()].tolist()]
            yield Case(p, f"at most {bound:.1f}", int(peaks.max()), bool(peaks.max() <= bound), pair)


@paper.claim(
    "Theorem 1",
    "The maximum of Wᵉˡ is at most the larger of Lemma 4's bound, for the largest root, and the bound for W.",
    SWEPT,
)
def theorem_1(evidence: Evidence) -> Cases:
    regions = ["origin", "horizontal", "vertical", "oblique"]
    return _against(evidence, "welch-both", regions, lambda p: _theorem_1(p, on.roots(p)[-1]), exact=False)


@paper.claim("Table I", f"At v = 0 the maximum of W is (p − 1)/t, where {T}.", SWEPT, tag="level")
def table_1_level(evidence: Evidence) -> Cases:
    return _against(evidence, "welch", ["origin", "horizontal"], _subgroup, exact=True)


@paper.claim("Table I", "At v ≠ 0 the maximum of W is at most 1 + ⌊(1 − 2/(p − 1))√p⌋.", SWEPT, tag="shifted")
def table_1_shifted(evidence: Evidence) -> Cases:
    return _against(evidence, "welch", ["vertical", "oblique"], _weil, exact=False)


@paper.claim("Table II", f"At the origin the maximum of P is (p − 1)/t, where {T}.", SWEPT, tag="origin")
def table_2_origin(evidence: Evidence) -> Cases:
    return _against(evidence, "power", ["origin"], _subgroup, exact=True)


@paper.claim(
    "Table II",
    "At u ≠ 0 and v = 0 the maximum of P is at most ⌈(1 + √p)(p − 2)/(p − 1)⌉.",
    SWEPT,
    tag="horizontal",
)
def table_2_horizontal(evidence: Evidence) -> Cases:
    return _against(evidence, "power", ["horizontal"], lambda p: ceil((p - 2) / (p - 1) * (1 + sqrt(p))), exact=False)


@paper.claim("Table III", "The maxima of W and Wᵉˡ for the primes from 7 to 277.", SWEPT)
def table_3(evidence: Evidence) -> Cases:
    return _table(evidence, ["welch", "welch-both"], "max", 7)


@paper.claim(
    "Section III",
    f"Up to 277, W and Wᵉˡ differ in their maxima at safe primes, and otherwise both reach (p − 1)/t, where {T}.",
    SWEPT,
)
def two_cases(evidence: Evidence) -> Cases:
    single = dict(_rows(evidence, "welch"))
    for p, row in _rows(evidence, "welch-both"):
        if p in single and p <= 277:
            maxima = single[p]["max"], row["max"]
            holds = maxima[0] != maxima[1] if _subgroup(p) == 2 else set(maxima) == {_subgroup(p)}
            yield Case(p, "different" if _subgroup(p) == 2 else _subgroup(p), maxima, holds, row["witness"]["arrays"])


@paper.claim(
    "Table IV",
    "The bound of Theorem 1 for the least primitive root, rounded down, where it is not trivial.",
    Scope("every printed entry", "p"),
    "Most printed entries are what the formula gives without its + 1.",
)
def table_4(evidence: Evidence) -> Cases:
    for p, entry in printed("liu-wang")["table_4"].items():
        if p <= evidence.max_order + 1:
            alpha = on.roots(p)[0]
            told = "α = {}, bound {}"
            computed = told.format(alpha, floor(_theorem_1(p, alpha)))
            yield Case(p, told.format(entry["alpha"], entry["bound"]), computed, arrays=[on.welch(p, alpha, 0)])


@paper.claim("Lemma 5", "No power permutation is an unshifted exponential Welch array.", PAIRS)
def lemma_5(evidence: Evidence) -> Cases:
    for p in on.primes(evidence, 5, 101):
        powers = _powers(p)
        shared = [f for a in on.roots(p) if (f := on.welch(p, a, 0)) in powers]
        yield Case(p, 0, len(shared), arrays=shared)


@paper.claim(
    "Table V",
    "The maxima of W, P and PW for the primes from 5 to 277.",
    SWEPT,
    "As in the paper, each member's own sidelobes count.",
)
def table_5(evidence: Evidence) -> Cases:
    return _table(evidence, ["welch", "power", "power-welch"], "max_with_self", 5)


@paper.claim("Theorem 2", "At u = 0 and v ≠ 0 the maximum of P is at most 1/2 + √(p − 1).", SWEPT)
def theorem_2(evidence: Evidence) -> Cases:
    return _against(evidence, "power", ["vertical"], lambda p: 0.5 + sqrt(p - 1), exact=False)


@paper.claim(
    "Lemma 6",
    "At v = 0, a power permutation and an exponential Welch array stay below Lemma 1's bound for n = p − 1.",
    PAIRS,
)
def lemma_6(evidence: Evidence) -> Cases:
    for p in on.primes(evidence, 5, 101):
        for f, g in product(_powers(p), [on.welch(p, a, 0) for a in on.roots(p)]):
            peak = int(np.bincount(np.argsort(g) - np.argsort(f) + p).max())
            yield Case(p, f"below {_sidon_bound(p - 1):.2f}", peak, peak < _sidon_bound(p - 1), [f, g])


@paper.claim(
    "Theorem 3",
    f"For every prime p ≥ 5, the maximum of PW at v = 0 is (p − 1)/t, where {T}.",
    SWEPT,
    SAFE_PRIMES,
)
def theorem_3(evidence: Evidence) -> Cases:
    return _against(evidence, "power-welch", ["origin", "horizontal"], _subgroup, exact=True)


@paper.claim(
    "Theorem 4",
    f"For every prime p ≥ 5, the maximum of PWˡ at u = 0 is (p − 1)/t, where {T}.",
    SWEPT,
    SAFE_PRIMES,
)
def theorem_4(evidence: Evidence) -> Cases:
    return _against(evidence, "power-welch-log", ["origin", "vertical"], _subgroup, exact=True)
