"""Section I: the earlier bounds that Tables I and II gather."""

from costas import Evidence
from costas.algebra import bounds

from ..cases import Cases
from ..ledger import Section
from .common import FAMILIES_PAPER, SWEPT, P, T, W, against

section = Section(FAMILIES_PAPER)


@section.claim(
    "Table I",
    f"At v = 0 the greatest cross-correlation in {W} is (p − 1)/t, where {T}.",
    SWEPT,
    name="table-i-level",
    reported="Drakakis, Gow, Rickard, Sheekey and Taylor",
)
def table_1_level(evidence: Evidence) -> Cases:
    return against(evidence, "welch", ["origin", "horizontal"], bounds.subgroup, exact=True)


@section.claim(
    "Table I",
    f"At v ≠ 0 the greatest cross-correlation in {W} is at most 1 + ⌊(1 − 2/(p − 1))√p⌋.",
    SWEPT,
    name="table-i-shifted",
    reported="Gómez-Pérez and Winterhof",
)
def table_1_shifted(evidence: Evidence) -> Cases:
    return against(evidence, "welch", ["vertical", "oblique"], bounds.weil, exact=False)


@section.claim(
    "Table II",
    f"At the origin the greatest cross-correlation in {P} is (p − 1)/t, where {T}.",
    SWEPT,
    name="table-ii-origin",
    reported="Ardalani",
)
def table_2_origin(evidence: Evidence) -> Cases:
    return against(evidence, "power", ["origin"], bounds.subgroup, exact=True)


@section.claim(
    "Table II",
    f"At u ≠ 0 and v = 0 the greatest cross-correlation in {P} is at most (1 + √p)(p − 2)/(p − 1).",
    SWEPT,
    "The text rounds this bound up, and the table does not. We check the table's, which is the stricter.",
    name="table-ii-horizontal",
    reported="Ardalani",
)
def table_2_horizontal(evidence: Evidence) -> Cases:
    # The table's bound is irrational, so the greatest whole number within it is one below the text's.
    return against(evidence, "power", ["horizontal"], lambda p: bounds.power_horizontal(p) - 1, exact=False)
