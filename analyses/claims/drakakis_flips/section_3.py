"""Section 3: earlier results and proposals on cross-correlation, as the paper reports them."""

import numpy as np

from costas import Evidence
from costas.algebra import bounds

from .. import measures
from .. import subjects as on
from ..ledger import Case, Cases, Scope, Section, all_equal
from .common import FLIPS_PAPER

section = Section(FLIPS_PAPER)

REPORTED = "We know it only as this paper reports it."


def _welch_maximum(p: int) -> int:
    """Return the peak over all pairs of Welch arrays with different roots, whatever their cyclic shifts.

    Shifting the columns cyclically can bring any peak to u = 0, and loses none of its dots. There the sequence of the
    columns does not matter, so the first array may be the unshifted one of the least root.
    """
    arrays = on.all_welch(p)
    rises = arrays[p - 1 :] - arrays[0] + p
    return int(np.bincount((rises + 2 * p * np.arange(len(rises))[:, None]).ravel()).max())


@section.claim(
    "Section 3, Titlebaum and Maric on reciprocal roots",
    "Two Welch arrays, or two Lempel arrays, from reciprocal primitive roots of an odd prime have a peak "
    "cross-correlation of 2.",
    Scope("every such pair, with Welch's c = 0", "p"),
    f"{REPORTED} At p = 3 the one root is its own reciprocal, so there is no pair.",
    name="section-3-titlebaum-maric-reciprocal",
)
def reciprocal_roots(evidence: Evidence) -> Cases:
    for p in on.primes(evidence, 5):
        partners = [on.roots(p).index(pow(a, -1, p)) for a in on.roots(p)]
        for batch in (on.welch_arrays(p, 0), on.lempel_arrays(p)):
            yield all_equal(p, batch, measures.peaks(batch, batch[partners]), 2)


@section.claim(
    "Section 3, Titlebaum and Maric's bound",
    "Two Welch arrays of order n have a peak cross-correlation of at most n/2, and some pair reaches it if "
    "p ≡ 1 (mod 4).",
    Scope("every pair with different roots, at every cyclic shift", "p"),
    f"{REPORTED} We take the two roots to differ, as the paper does later in the section: two cyclic shifts of one "
    "array share up to n − 1 dots.",
    name="section-3-titlebaum-maric-bound",
)
def half_the_order(evidence: Evidence) -> Cases:
    for p in on.primes(evidence, 5):
        half, peak = (p - 1) // 2, _welch_maximum(p)
        yield Case(p, half, peak) if p % 4 == 1 else Case(p, f"at most {half}", peak, peak <= half)


@section.claim(
    "Section 3, Rickard's proposed bound",
    "Two different Golomb arrays of order n have a peak cross-correlation of at most (n − 1)/2.",
    Scope("every pair at every shift", "q"),
    f"This is a proposal, and is not offered as a theorem. {REPORTED}",
    name="section-3-rickard-bound",
)
def rickard_bound(evidence: Evidence) -> Cases:
    for row in evidence.families.get("golomb", ()):
        q, bound = row["prime"], bounds.rickard(row["prime"])
        yield Case(q, f"at most {bound:g}", row["max"], row["max"] <= bound, row["witness"]["arrays"])


@section.claim(
    "Section 3, Rickard's proposal (b)",
    "If the prime p is not safe, the greatest cross-correlation of two Golomb arrays is one less than that of two "
    "Welch arrays that are not cyclic shifts of each other.",
    Scope("every pair at every shift", "p"),
    f"This is a proposal, and is not offered as a theorem. {REPORTED} Proposal (a), that safe primes give local "
    "minima, does not say what they are compared with, so we do not judge it.",
    name="section-3-rickard-one-less",
)
def one_less_than_welch(evidence: Evidence) -> Cases:
    for row in evidence.families.get("golomb", ()):
        if on.is_prime(p := row["prime"]) and not bounds.is_safe(p):
            welch = _welch_maximum(p)
            computed = f"{row['max']} for Golomb, and {welch} for Welch"
            yield Case(p, "one less for Golomb", computed, row["max"] == welch - 1, row["witness"]["arrays"])
