"""Drakakis, Gow, Healy and Rickard, on Costas arrays and their images under flips."""

from itertools import combinations

import numpy as np

from costas import Evidence, Field, peak_correlations, transform

from ..symmetry import anti_reflective
from ..vectors import Integers
from . import subjects as on
from .ledger import COMPLETE, GOLOMB, HELD, WELCH, Case, Cases, Paper, Scope, for_all

paper = Paper("drakakis-2008", "flips")
claims = paper.claims

FLIPS = ("flip-horizontal", "flip-vertical")


def _peaks(batch: Integers, symmetry: str) -> Integers:
    return peak_correlations(batch, transform(batch, symmetry))


def _origins(batch: Integers, symmetry: str) -> Integers:
    return np.asarray((batch == transform(batch, symmetry)).sum(axis=1))


def _with_transposes(batch: Integers) -> Integers:
    """Up to the flips, which change none of these statements, that is every array of the classes."""
    return np.concatenate([batch, transform(batch, "transpose")])


def _all_equal(at: int, batch: Integers, values: Integers, expected: int) -> Case:
    wrong = values != expected
    return Case(at, expected, int(values[wrong.argmax()]), arrays=batch[wrong][:3].tolist())


paper.claim("Theorem 2.2", "The Welch construction gives Costas permutations.", WELCH)(on.welch_arrays_are_costas)


@paper.claim(
    "Theorem 2.4",
    "The Golomb construction gives Costas permutations, which are symmetric when α = β.",
    GOLOMB,
)
def theorem_2_4(evidence: Evidence) -> Cases:
    yield from on.golomb_arrays_are_costas(evidence)
    for q in on.prime_powers(evidence):
        batch = np.array([on.golomb(Field(q), a, a) for a in on.roots(q)])
        yield for_all(q, batch, _origins(batch, "transpose") == q - 2, "symmetric")


@paper.claim("Theorem 4.1", "A Welch array is anti-reflective: its right half is its left half upside down.", WELCH)
def theorem_4_1(evidence: Evidence) -> Cases:
    for p in on.primes(evidence):
        yield for_all(p, on.all_welch(p), anti_reflective(on.all_welch(p)), "anti-reflective")


@paper.claim(
    "Section 4",
    "Some anti-reflective Costas arrays are not Welch arrays.",
    Scope("every class held up to order 29"),
)
def not_only_welch(evidence: Evidence) -> Cases:
    counts = [
        int((anti_reflective(_with_transposes(batch)) & ~np.tile(mask, 2)).sum())
        for n, batch in on.held(evidence, 8, complete=True)
        if (mask := on.given_by(evidence.orders[n], "welch")) is not None
    ]
    if counts:
        yield Case(None, "some exist", f"{sum(counts)} found", sum(counts) > 0, where="Section 4")


@paper.claim(
    "Section 5.1",
    "Past order 3, any two Costas arrays have a peak cross-correlation of at least 2 (Freedman and Levanon).",
    COMPLETE,
)
def freedman_levanon(evidence: Evidence) -> Cases:
    for n, batch in on.held(evidence, 4, 8, complete=True):
        half = _with_transposes(batch)
        arrays = np.unique(np.concatenate([half, *(transform(half, s) for s in (*FLIPS, "rotate-180"))]), axis=0)
        first, second = np.array(list(combinations(range(len(arrays)), 2))).T
        peaks = peak_correlations(arrays[first], arrays[second])
        pair = arrays[[first[peaks.argmin()], second[peaks.argmin()]]].tolist()
        yield Case(n, "at least 2", int(peaks.min()), bool(peaks.min() >= 2), pair)


@paper.claim("Theorem 5.1", "Past order 1, a Costas array and its half turn have a peak cross-correlation of 2.", HELD)
def theorem_5_1(evidence: Evidence) -> Cases:
    for n, batch in on.held(evidence, 2):
        yield _all_equal(n, batch, _peaks(batch, "rotate-180"), 2)


@paper.claim(
    "Theorem 5.2",
    "An anti-reflective Costas array of order n and its vertical flip have a peak of n/2.",
    HELD,
)
def theorem_5_2(evidence: Evidence) -> Cases:
    for n, batch in on.held(evidence, 2):
        both = _with_transposes(batch)
        if len(gliding := both[anti_reflective(both)]):
            yield _all_equal(n, gliding, _peaks(gliding, "flip-vertical"), n // 2)


@paper.claim(
    "Theorem 5.3",
    "Any Welch array and its horizontal flip have a peak of 2.",
    WELCH,
    "The proof leans on a result for orders past 3.",
)
def theorem_5_3(evidence: Evidence) -> Cases:
    for p in on.primes(evidence):
        yield _all_equal(p, on.all_welch(p), _peaks(on.all_welch(p), "flip-horizontal"), 2)


@paper.claim("Theorem 5.4", "Past order 1, a Costas array and either flip have a peak of at most n/2.", HELD)
def theorem_5_4(evidence: Evidence) -> Cases:
    for n, batch in on.held(evidence, 2):
        yield for_all(n, batch, np.maximum(*(_peaks(batch, flip) for flip in FLIPS)) <= n // 2, f"at most {n // 2}")


@paper.claim("Theorem 5.5", "Unshifted, a Costas array and either flip share n mod 2 dots.", HELD)
def theorem_5_5(evidence: Evidence) -> Cases:
    for n, batch in on.held(evidence):
        yield from (_all_equal(n, batch, _origins(batch, flip), n % 2) for flip in FLIPS)


@paper.claim("Theorem 5.6", "Unshifted, a symmetric Costas array and either quarter turn share n mod 2 dots.", HELD)
def theorem_5_6(evidence: Evidence) -> Cases:
    for n, batch in on.held(evidence):
        symmetric = batch[(_origins(batch, "transpose") == n) | (_origins(batch, "anti-transpose") == n)]
        for turn in ("rotate-90", "rotate-270") if len(symmetric) else ():
            yield _all_equal(n, symmetric, _origins(symmetric, turn), n % 2)


@paper.claim(
    "Theorem 5.7",
    "Unshifted, a Welch array and its half turn share no dot if p ≡ 1 (mod 4), and two if p ≡ 3.",
    WELCH,
)
def theorem_5_7(evidence: Evidence) -> Cases:
    for p in on.primes(evidence):
        yield _all_equal(p, on.all_welch(p), _origins(on.all_welch(p), "rotate-180"), p % 4 - 1)


@paper.claim("Theorem 5.8", "Unshifted, a Golomb array of order n and its half turn share n mod 3 dots.", GOLOMB)
def theorem_5_8(evidence: Evidence) -> Cases:
    for q in on.prime_powers(evidence):
        yield _all_equal(q, on.all_golomb(q), _origins(on.all_golomb(q), "rotate-180"), (q - 2) % 3)
