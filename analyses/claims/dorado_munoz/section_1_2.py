"""Section 1.2: the constructions of Welch, Lempel and Golomb."""

from costas import Evidence

from .. import subjects as on
from ..cases import GOLOMB, TRANSCRIBED, WELCH, Cases, Scope
from ..ledger import Section
from .common import THESIS, golomb_workings

section = Section(THESIS)

section.claim("Theorem 1.2.1", "The Welch construction gives Costas arrays.", WELCH)(on.welch_arrays_are_costas)


@section.claim(
    "Theorem 1.2.2 and Corollary 2.3.2",
    "The Lempel construction gives Costas arrays.",
    Scope("every Lempel array", "q"),
)
def lempel(evidence: Evidence) -> Cases:
    return (on.all_costas(q, on.lempel_arrays(q)) for q in on.prime_powers(evidence))


section.claim("Theorem 1.2.3 and Corollary 2.3.1", "The Golomb construction gives Costas arrays.", GOLOMB)(
    on.golomb_arrays_are_costas
)

section.claim(
    "Tables 1.9 and 1.10", "A Lempel and a Golomb array over GF(11), worked out.", TRANSCRIBED, kind="misprint"
)(golomb_workings("Tables 1.9 and 1.10"))
