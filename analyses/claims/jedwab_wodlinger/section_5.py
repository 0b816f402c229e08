"""Section 5: Welch arrays with a blank row added."""

from costas import Evidence

from ...vectors import all_distinct
from .. import lists
from .. import subjects as on
from ..cases import HELD, WELCH, Cases, for_all
from ..ledger import Section
from .common import DEFICIENCY_PAPER

section = Section(DEFICIENCY_PAPER)


@section.claim("Theorem 5.2", "With a blank row added, a Welch array has every toroidal vector exactly once.", WELCH)
def theorem_5_2(evidence: Evidence) -> Cases:
    for p in on.primes(evidence):  # There are as many pairs of dots as vectors, so distinct means each once.
        batch = on.all_welch(p)
        yield for_all(p, batch, all_distinct(batch, p - 1, p), "each vector once")


@section.claim(
    "Section 5",
    "Only Welch arrays have every toroidal vector once when a blank row is added.",
    HELD,
    "Golomb and Moreno had conjectured it.",
    reported="Muratović-Ribić, Pott, Thomson and Wang",
)
def circular_means_welch(evidence: Evidence) -> Cases:
    for n, batch in lists.held(evidence, lists.enumerated()):
        if (welch := lists.given_by(evidence.orders[n], "welch")) is not None:
            circular = all_distinct(batch, n, n + 1) | all_distinct(batch, n + 1, n)
            yield for_all(n, batch, circular == welch, "circular just if Welch")
