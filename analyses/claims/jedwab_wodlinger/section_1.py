"""Section 1: definitions, the constructions, and the lower bound on deficiency."""

from collections import Counter

import numpy as np

from costas import Evidence

from ...deficiency import lower_bound
from .. import lists, measures
from .. import subjects as on
from ..cases import (
    EXAMPLE,
    GOLOMB,
    HELD,
    PERMUTATIONS,
    WELCH,
    Case,
    Cases,
    Figure,
    Scope,
    all_equal,
    for_all,
)
from ..ledger import Section
from .common import DEFICIENCY_PAPER

section = Section(DEFICIENCY_PAPER)


@section.claim(
    "Figure 1",
    "The permutation 3 1 6 2 5 4 is a Costas array, with the toroidal vectors (3, 5) and (3, 1).",
    EXAMPLE,
    transcribed=True,
)
def figure_1(_: Evidence) -> Cases:
    batch = np.array([[3, 1, 6, 2, 5, 4]])
    holds = measures.are_costas(batch)[0] and measures.toroidal_vectors(batch)[0, 2, [4, 0]].all()
    yield Case(None, True, bool(holds), arrays=batch.tolist(), where="Figure 1")


@section.claim(
    "Section 1",
    "Past order 2 a class holds four arrays if they are symmetric about a diagonal, and otherwise eight.",
    HELD,
)
def class_sizes(evidence: Evidence) -> Cases:
    for n, batch in lists.held(evidence, lists.enumerated(3)):
        sizes = 8 // measures.image_repeats(measures.images(batch))
        yield for_all(n, batch, sizes == np.where(measures.are_symmetric(batch), 4, 8), "four if symmetric, else eight")


section.claim("Theorem 1.3", "The Welch construction gives Costas arrays.", WELCH)(on.welch_arrays_are_costas)
section.claim("Theorem 1.4", "The Golomb construction gives Costas arrays.", GOLOMB)(on.golomb_arrays_are_costas)


@section.claim(
    "Theorem 1.7",
    "A permutation of order n > 2 has deficiency at least n − 1 if n is odd, and n − 3 if it is even.",
    PERMUTATIONS,
)
def theorem_1_7(evidence: Evidence) -> Cases:
    for n in range(3, min(8, evidence.max_order) + 1):
        batch = on.all_permutations(n)
        yield for_all(n, batch, measures.deficiencies(batch) >= lower_bound(n), f"D ≥ {lower_bound(n)}")


@section.claim(
    "Section 1, powers of 3",
    "If q is a power of 3, some permutation of order q − 1 has a deficiency one above the bound of Theorem 1.7. "
    "Whether any attains the bound is left open.",
    Scope("Lempel's arrays with a dot added in a corner", "q"),
    "An open question cannot be contradicted, so the verdict is on the first sentence. For the question, we also "
    "count the deficiency of every permutation of order 8, which settles q = 9.",
    name="section-1-powers-of-3",
    reported="Panario, Sakzad, Stevens and Wang",
)
def powers_of_three(evidence: Evidence) -> Cases:
    for q in (9, 27, 81):
        if q - 1 <= evidence.max_order:
            batch = np.pad(on.lempel_arrays(q), [(0, 0), (0, 1)], constant_values=q - 1)
            yield all_equal(q, batch, measures.deficiencies(batch), lower_bound(q - 1) + 1)
    if evidence.max_order >= 8:
        counts = Counter(measures.deficiencies(on.all_permutations(8)).tolist())
        yield Figure("bound_at_order_8", lower_bound(8))
        yield Figure("permutations_by_deficiency", {str(value): counts[value] for value in sorted(counts)})
