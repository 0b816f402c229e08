"""Section 3: earlier results and proposals on cross-correlation, as the paper reports them."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from costas import Evidence, Field, units
from costas.algebra import bounds

from ...vectors import Integers
from .. import lists, measures
from .. import subjects as on
from ..cases import Case, Cases, Note, Scope, all_equal, in_words
from ..ledger import Section
from .common import FLIPS_PAPER

section = Section(FLIPS_PAPER)

PROPOSAL = "It is a proposal, and is not offered as a theorem."


def _most_repeats(rows: Integers, size: int) -> int:
    """Return the most times that a value occurs in one row, where the values are from 0 to size − 1."""
    return int(np.bincount((rows + size * np.arange(len(rows))[:, None]).ravel()).max())


def welch_maximum(p: int) -> int:
    """Return the peak over all pairs of Welch arrays with different roots, whatever their cyclic shifts.

    Shifting the columns cyclically can bring any peak to u = 0, and loses none of its dots. There the sequence of the
    columns does not matter, so the first array may be the unshifted one of the least root.
    """
    arrays = on.all_welch(p)
    return _most_repeats(arrays[p - 1 :] - arrays[0] + p, 2 * p)


def quick_welch_maximum(p: int) -> int:
    """Return `welch_maximum`, in a p-th of the time wherever the peak lies at v = 0.

    Two such arrays share the dots x for which c·x^k = x + v, for some c and some unit k ≠ 1. Modulo p, putting vx
    for x turns every v ≠ 0 into 1. So the count for v = 1 is a bound on them all, and that for v = 0 is exact.
    """
    log, k = Field(p).log[1:], np.array(units(p - 1))[1:, None]
    level = _most_repeats((log - k * log) % (p - 1), p - 1)
    raised = _most_repeats((log[1:] - k * log[:-1]) % (p - 1), p - 1)
    return level if raised <= level else welch_maximum(p)


def _within_rickards_bound(q: int, peak: int, pair: Sequence[Sequence[int]]) -> Case:
    return Case(q, f"at most {bounds.rickard(q):g}", peak, peak <= bounds.rickard(q), pair)


@section.claim(
    "Section 3, Titlebaum and Maric on reciprocal roots",
    "Two Welch arrays, or two Lempel arrays, from reciprocal primitive roots of an odd prime have a peak "
    "cross-correlation of 2.",
    Scope("every such pair, with Welch's c = 0", "p"),
    "At p = 3 the one root is its own reciprocal, so there is no pair.",
    name="section-3-titlebaum-maric-reciprocal",
    reported="Titlebaum and Maric",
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
    "We take the two roots to differ, as the paper does later in the section: two cyclic shifts of one "
    "array share up to n − 1 dots. Below p = 5 there is only one root.",
    name="section-3-titlebaum-maric-bound",
    reported="Titlebaum and Maric",
)
def half_the_order(evidence: Evidence) -> Cases:
    for p in on.primes(evidence, 5):
        half, peak = (p - 1) // 2, welch_maximum(p)
        yield Case(p, half, peak) if p % 4 == 1 else Case(p, f"at most {half}", peak, peak <= half)


@section.claim(
    "Section 3, Rickard's proposed bound",
    "Two different Golomb arrays of order n have a peak cross-correlation of at most (n − 1)/2.",
    Scope("every pair at every shift", "q"),
    f"{PROPOSAL} Below q = 4 there is no pair.",
    reported="Rickard",
    name="section-3-rickard-bound",
)
def rickard_bound(evidence: Evidence) -> Cases:
    if rows := evidence.families.get("golomb"):  # The sweeps begin at q = 5, but GF(4) has two arrays too.
        first, second = np.unique(on.all_golomb(4), axis=0)[:, None]
        yield _within_rickards_bound(4, int(measures.peaks(first, second)[0]), [*first.tolist(), *second.tolist()])
        for row in rows:
            case = _within_rickards_bound(row["prime"], row["max"], row["witness"]["arrays"])
            yield replace(case, stored=lists.is_stored(row))


@section.claim(
    "Section 3, Rickard's proposal (b)",
    "If the prime p is not safe, the greatest cross-correlation of two Golomb arrays is one less than that of two "
    "Welch arrays that are not cyclic shifts of each other.",
    Scope("every pair at every shift", "p"),
    f"{PROPOSAL} We do not judge the other, proposal (a), that safe primes give local minima, since it does not say "
    "what they are compared with.",
    name="section-3-rickard-one-less",
    reported="Rickard",
)
def one_less_than_welch(evidence: Evidence) -> Cases:
    cases = []
    for row in evidence.families.get("golomb", ()):
        if on.is_prime(p := row["prime"]) and not bounds.is_safe(p):
            golomb, welch, pair = row["max"], quick_welch_maximum(p), row["witness"]["arrays"]
            computed = f"{golomb} for Golomb, and {welch} for Welch"
            case = Case(p, "one less for Golomb", computed, golomb == welch - 1, pair, stored=lists.is_stored(row))
            cases.append(
                replace(case, shift=tuple(row["witness"]["shift"]), caption=f"two Golomb arrays that reach {golomb}")
            )
    yield from cases
    failing = [case.at or 0 for case in cases if case.fails]
    if 0 < len(failing) < len(cases):
        yield Note(
            f"Proposal (b) fails only at p = {in_words(failing)}, and holds at every other prime tried: "
            f"{len(cases) - len(failing)} of the {len(cases)} up to {cases[-1].at}."
        )
