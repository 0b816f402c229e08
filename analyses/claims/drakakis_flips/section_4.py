"""Section 4: anti-reflective symmetry."""

import numpy as np

from costas import Evidence

from ...symmetry import anti_reflective
from .. import lists
from .. import subjects as on
from ..cases import WELCH, Case, Cases, Figure, Scope, for_all
from ..ledger import Section
from .common import FLIPS_PAPER, with_transposes

section = Section(FLIPS_PAPER)


@section.claim(
    "Theorem 4.1",
    "A Welch array is anti-reflective: its right half is its left half upside down.",
    WELCH,
    "The paper defines this only at even orders, so it says nothing of p = 2.",
)
def theorem_4_1(evidence: Evidence) -> Cases:
    for p in on.primes(evidence, 3):
        batch = on.all_welch(p)
        yield for_all(p, batch, anti_reflective(batch), "anti-reflective")


@section.claim(
    "Section 4",
    "Some anti-reflective Costas arrays are not Welch arrays.",
    Scope("every class held up to order 29"),
    "One example proves this, and we have found examples. But a search that found none would not have refuted it.",
)
def not_only_welch(evidence: Evidence) -> Cases:
    count = 0
    for n, batch in lists.held(evidence, lists.enumerated(2)[::2]):
        if (welch := lists.given_by(evidence.orders[n], "welch")) is not None:
            count += int(np.count_nonzero(anti_reflective(with_transposes(batch)).reshape(2, -1).any(axis=0) & ~welch))
    if count:
        yield Case(None, "some exist", count, True, could_fail=False)
        yield Figure("classes_found", count)
