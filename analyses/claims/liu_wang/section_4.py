"""Section IV: the power permutations, alone and with the Welch arrays."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from costas import Evidence, Field, units
from costas.algebra import bounds

from ...vectors import Integers
from .. import subjects as on
from ..cases import LEAST_LARGE_ORDER, Case, Cases, Check
from ..ledger import Section
from .common import FAMILIES_PAPER, LATER_ABSTRACT, PAIRS, SWEPT, P, T, against, could_be_exceeded, table

section = Section(FAMILIES_PAPER)
later = Section(LATER_ABSTRACT)

ABSTRACT_ONLY = "We have seen only the abstract of a later version."
CORRECTED = "It sets the safe primes apart, and gives them another bound."
OUR_READING = "It is our reading that the abstract covers Theorem 4, whose family is the transpose of Theorem 3's."
SAFE_BOUND = "(p − 1)^(1/2) + (p − 1)^(1/4) + 1/2"


def _power_permutations(p: int) -> Integers:
    """Return x^d mod p for each d that is prime to p − 1, the identity included."""
    return Field(p).power(np.arange(1, p), np.array(units(p - 1))[:, None])


def _as_first_printed(family: str, regions: Sequence[str]) -> Check:
    def check(evidence: Evidence) -> Cases:
        for case in against(evidence, family, regions, bounds.subgroup, exact=True):
            p = case.at or 0
            # Lead with the least prime that is no small case, since a reader can check that one by hand.
            weight = 1 / p if p - 1 >= LEAST_LARGE_ORDER else 0
            yield replace(case, kind="corrected-later" if bounds.is_safe(p) else None, weight=weight)

    return check


def _as_corrected(family: str, regions: Sequence[str]) -> Check:
    def check(evidence: Evidence) -> Cases:
        others = against(evidence, family, regions, bounds.subgroup, exact=True)
        safe = against(evidence, family, regions, lambda p: bounds.sidon_size(p - 1), exact=False)
        return (at_safe if bounds.is_safe(case.at or 0) else case for case, at_safe in zip(others, safe, strict=True))

    return check


@section.claim("Lemma 5", "No power permutation is an unshifted exponential Welch array.", PAIRS)
def lemma_5(evidence: Evidence) -> Cases:
    for p in on.primes(evidence, 5, 101):
        powers = _power_permutations(p).tolist()
        shared = [f for f in on.welch_arrays(p, 0).tolist() if f in powers]
        yield Case(p, 0, len(shared), arrays=shared)


@section.claim(
    "Table V",
    "The greatest cross-correlation in W (the exponential Welch arrays), in P (the power permutations) and in their "
    "union PW, for the primes from 5 to 277.",
    replace(SWEPT, what="every pair of members at every shift"),
    "As in the paper, each member's own sidelobes count.",
    transcribed=True,
)
def table_5(evidence: Evidence) -> Cases:
    return table(evidence, ["welch", "power", "power-welch"], "max_with_self", 5)


@section.claim(
    "Theorem 2", f"At u = 0 and v ≠ 0 the greatest cross-correlation in {P} is at most 1/2 + √(p − 1).", SWEPT
)
def theorem_2(evidence: Evidence) -> Cases:
    return against(evidence, "power", ["vertical"], bounds.power_vertical, exact=False)


@section.claim(
    "Lemma 6",
    "At v = 0, a power permutation and an exponential Welch array stay below Lemma 1's bound for n = p − 1.",
    PAIRS,
)
def lemma_6(evidence: Evidence) -> Cases:
    for p in on.primes(evidence, 3, 101):
        powers, welch, bound = _power_permutations(p), on.welch_arrays(p, 0), bounds.sidon_size(p - 1)
        # Each row has one dot of each array, and they meet at the u that is the distance between their columns.
        distances = (np.argsort(welch) - np.argsort(powers)[:, None]).reshape(-1, p - 1) + p
        counts = np.bincount((distances + 2 * p * np.arange(len(distances))[:, None]).ravel())
        first, second = divmod(int(counts.argmax()) // (2 * p), len(welch))
        peak, pair = int(counts.max()), [powers[first].tolist(), welch[second].tolist()]
        yield Case(p, f"below {bound:.2f}", peak, peak < bound, pair, could_fail=could_be_exceeded(bound, p))


for _number, _family, _regions, _form, _shifts, _reading in (
    (3, "power-welch", ["origin", "horizontal"], "exponential", "v = 0", ""),
    (4, "power-welch-log", ["origin", "vertical"], "logarithmic", "u = 0", OUR_READING),
):
    _maximum = f"the greatest cross-correlation at {_shifts} among the power permutations and the {_form} Welch arrays"
    section.claim(
        f"Theorem {_number}",
        f"For every prime p ≥ 5, {_maximum} is (p − 1)/t, where {T}.",
        SWEPT,
        f"{ABSTRACT_ONLY} {CORRECTED} {_reading}",
    )(_as_first_printed(_family, _regions))
    later.claim(
        f"The abstract, {'as we read it for' if _reading else 'in place of'} Theorem {_number}",
        f"If p ≥ 5 is not a safe prime, {_maximum} is (p − 1)/t, where {T}. If p is safe, the maximum is at most "
        f"{SAFE_BOUND}.",
        SWEPT,
        f"{ABSTRACT_ONLY} {_reading}",
        name=f"theorem-{_number}-corrected",
        repairs=f"lw-theorem-{_number}",
    )(_as_corrected(_family, _regions))
