"""Appendix C: the numbers of Costas arrays."""

from costas import Evidence

from .. import lists
from ..cases import Case, Cases, Scope
from ..ledger import Section
from .common import THESIS, transcribed

section = Section(THESIS)


@section.claim(
    "Table C.1",
    "The numbers of arrays, of classes and of symmetric classes at each order.",
    Scope("the counts of the classes held", from_lists=True),
    "The thesis reports these numbers from the searches of others. An order that our own search has covered must "
    "match in full, whatever any other source says of it. Elsewhere the classes held must not outnumber the printed "
    "ones, and the symmetric classes must match if we searched for them.",
    transcribed=True,
)
def table_c_1(evidence: Evidence) -> Cases:
    for n, (arrays, classes, symmetric) in transcribed("counts").items():
        if n not in evidence.orders:
            continue
        order = evidence.orders[n]
        for what, told, counted, exact in (
            ("arrays", arrays, order["array_count"], lists.is_complete(order)),
            ("classes", classes, len(order["classes"]), lists.is_complete(order)),
            ("symmetric classes", symmetric, order["symmetric_count"], lists.has_every_symmetric_class(order)),
        ):
            if told is not None:
                yield Case(n, f"{told} {what}", f"{counted} {what}", counted == told if exact else counted <= told)
