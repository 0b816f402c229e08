"""Section 2: the algebraic constructions."""

from costas import Evidence

from .. import measures
from .. import subjects as on
from ..cases import GOLOMB, WELCH, Cases, for_all
from ..ledger import Section
from .common import FLIPS_PAPER

section = Section(FLIPS_PAPER)

section.claim("Theorem 2.2", "The Welch construction gives Costas permutations.", WELCH)(on.welch_arrays_are_costas)


@section.claim(
    "Theorem 2.4", "The Golomb construction gives Costas permutations, which are symmetric when α = β.", GOLOMB
)
def theorem_2_4(evidence: Evidence) -> Cases:
    yield from on.golomb_arrays_are_costas(evidence)
    for q in on.prime_powers(evidence):
        batch = on.lempel_arrays(q)
        yield for_all(q, batch, measures.shared_dots(batch, "transpose") == q - 2, "symmetric")
