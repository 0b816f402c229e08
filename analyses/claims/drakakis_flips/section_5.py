"""Section 5: the cross-correlation of an array with its images, at its peak and at the origin."""

import numpy as np

from costas import Evidence, transform

from ...symmetry import anti_reflective
from ...vectors import Integers
from .. import lists, measures
from .. import subjects as on
from ..cases import COMPLETE, GOLOMB, HELD, WELCH, Case, Cases, Scope, all_equal, for_all
from ..ledger import Section
from .common import FLIPS_PAPER, with_transposes

section = Section(FLIPS_PAPER)

FLIPS = ("flip-horizontal", "flip-vertical")


def _higher_flip_peak(batch: Integers) -> Integers:
    return np.asarray(np.maximum(*(measures.image_peaks(batch, flip) for flip in FLIPS)))


@section.claim(
    "Section 5.1",
    "Past order 3, any two Costas arrays have a peak cross-correlation of at least 2.",
    COMPLETE,
    reported="Freedman and Levanon",
)
def freedman_levanon(evidence: Evidence) -> Cases:
    for n, batch in lists.complete(evidence, lists.enumerated(4, 8)):
        # One symmetry applied to both arrays keeps their peak, so the first of a pair may be a canonical member.
        arrays = measures.images(batch).reshape(-1, n)
        first, second = np.repeat(batch, len(arrays), axis=0), np.tile(arrays, (len(batch), 1))
        peaks = measures.peaks(first, second)
        least = peaks.argmin()
        pair = [first[least].tolist(), second[least].tolist()]
        yield Case(n, "at least 2", int(peaks[least]), bool(peaks[least] >= 2), pair)


@section.claim(
    "Theorem 5.1", "Past order 1, a Costas array and its half turn have a peak cross-correlation of 2.", HELD
)
def theorem_5_1(evidence: Evidence) -> Cases:
    for n, batch in lists.held(evidence, lists.enumerated(2)):
        yield all_equal(n, batch, measures.image_peaks(batch, "rotate-180"), 2)


@section.claim(
    "Section 5.1, O'Carroll and others",
    "Any two among a Golomb array, its two flips and its half turn have a peak cross-correlation of 2.",
    GOLOMB,
    "It comes as a sketched proof, with no range of orders. The paper's own "
    "Theorem 5.4 allows a flip a peak of only 1 below order 4.",
    name="section-5-1-ocarroll",
    reported="O'Carroll and others",
)
def golomb_and_its_flips(evidence: Evidence) -> Cases:
    for q in on.prime_powers(evidence):
        # Every pair among the four is an array and one of these three images of it, flipped together.
        batch = on.all_golomb(q)
        for symmetry in (*FLIPS, "rotate-180"):
            peaks = measures.image_peaks(batch, symmetry)
            worst = int((peaks != 2).argmax())
            pair = [batch[worst].tolist(), list(transform(batch[worst].tolist(), symmetry))]
            yield Case(q, 2, int(peaks[worst]), arrays=pair, where=f"q = {q}, {symmetry}")


@section.claim(
    "Theorem 5.2", "An anti-reflective Costas array of order n and its vertical flip have a peak of n/2.", HELD
)
def theorem_5_2(evidence: Evidence) -> Cases:
    for n, batch in lists.held(evidence, lists.enumerated(2)[::2]):
        both = with_transposes(batch)
        if len(gliding := both[anti_reflective(both)]):
            yield all_equal(n, gliding, measures.image_peaks(gliding, "flip-vertical"), n // 2)


@section.claim(
    "Theorem 5.3",
    "Any Welch array and its horizontal flip have a peak of 2.",
    WELCH,
    "The proof rests on Freedman and Levanon's result, which the paper quotes for orders past 3. Only the statement "
    "leaves that condition out.",
)
def theorem_5_3(evidence: Evidence) -> Cases:
    for p in on.primes(evidence):
        batch = on.all_welch(p)
        yield all_equal(p, batch, measures.image_peaks(batch, "flip-horizontal"), 2)


@section.claim(
    "Theorem 5.4",
    "Past order 1, a Costas array and either flip have a peak of at most n/2.",
    HELD,
    "This holds for every permutation. A hit on the vertical flip pairs two columns u apart whose rows have a given "
    "sum, and no column can be in two such pairs.",
)
def theorem_5_4(evidence: Evidence) -> Cases:
    for n, batch in lists.held(evidence, lists.enumerated(2)):
        yield for_all(n, batch, _higher_flip_peak(batch) <= n // 2, f"at most {n // 2}")


@section.claim(
    "After Theorem 5.4",
    "Past order 1, a Welch array attains the bound n/2, rounded down. So does one with c = 0 that has lost its "
    "corner dot (W2).",
    Scope("both arrays of every primitive root", "p"),
    name="theorem-5-4-attained",
)
def theorem_5_4_attained(evidence: Evidence) -> Cases:
    for p in on.primes(evidence):
        whole = on.welch_arrays(p, 0)
        for batch in (whole, whole[:, 1:] - 1):
            if (n := batch.shape[1]) > 1:
                yield all_equal(p, batch, _higher_flip_peak(batch), n // 2)


@section.claim("Theorem 5.5", "Unshifted, a Costas array and either flip share n mod 2 dots.", HELD)
def theorem_5_5(evidence: Evidence) -> Cases:
    for n, batch in lists.held(evidence, lists.enumerated()):
        yield from (all_equal(n, batch, measures.shared_dots(batch, flip), n % 2) for flip in FLIPS)


@section.claim("Theorem 5.6", "Unshifted, a symmetric Costas array and either quarter turn share n mod 2 dots.", HELD)
def theorem_5_6(evidence: Evidence) -> Cases:
    for n, batch in lists.held(evidence, lists.enumerated()):
        if len(symmetric := batch[measures.are_symmetric(batch)]):
            for turn in ("rotate-90", "rotate-270"):
                yield all_equal(n, symmetric, measures.shared_dots(symmetric, turn), n % 2)


@section.claim(
    "Theorem 5.7", "Unshifted, a Welch array and its half turn share no dot if p ≡ 1 (mod 4), and two if p ≡ 3.", WELCH
)
def theorem_5_7(evidence: Evidence) -> Cases:
    for p in on.primes(evidence, 3):
        batch = on.all_welch(p)
        yield all_equal(p, batch, measures.shared_dots(batch, "rotate-180"), p % 4 - 1)


@section.claim("Theorem 5.8", "Unshifted, a Golomb array of order n and its half turn share n mod 3 dots.", GOLOMB)
def theorem_5_8(evidence: Evidence) -> Cases:
    for q in on.prime_powers(evidence):
        batch = on.all_golomb(q)
        yield all_equal(q, batch, measures.shared_dots(batch, "rotate-180"), (q - 2) % 3)
