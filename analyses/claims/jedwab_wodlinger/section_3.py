"""Section 3: the least deficiencies, and the Golomb–Rickard arrays that explain them."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from costas import Evidence, Field

from ...deficiency import lower_bound
from ...vectors import Integers
from .. import lists, measures
from .. import subjects as on
from ..cases import GOLOMB, HELD, Case, Cases, Scope, for_all
from ..ledger import Section
from .common import DEFICIENCY_PAPER, figures

section = Section(DEFICIENCY_PAPER)

GOLOMB_RICKARD = Scope("every Golomb–Rickard class")


def _golomb_rickard(evidence: Evidence, least: int) -> Iterator[tuple[int, int, Integers]]:
    """Yield each order from `least` up that has Golomb–Rickard classes, with its characteristic and those classes."""
    for q in on.prime_powers(evidence, least + 1, evidence.max_order + 1):
        if q - 1 in evidence.orders and "golomb-rickard" in (order := evidence.orders[q - 1])["constructions"]:
            yield q - 1, Field(q).p, lists.members(order)[lists.given_by(order, "golomb-rickard")]


@section.claim(
    "Table 6", "The least deficiency of a Costas array at the orders where it stands out.", HELD, transcribed=True
)
def table_6(evidence: Evidence) -> Cases:
    for n, batch in lists.held(evidence, figures("table_6")):
        values, told = measures.deficiencies(batch), figures("table_6")[n]
        least, order = int(values.min()), evidence.orders[n]
        # With the Golomb–Rickard construction disabled, a partial order may lack the class that attains the value.
        attained = lists.is_complete(order) or "golomb-rickard" not in order["untried"]
        yield Case(n, told, least, least == told if attained else least >= told, [batch[values.argmin()].tolist()])


@section.claim(
    "Proposition 3.2",
    "With a blank row and column, a Golomb array has the toroidal vector (w, h) once if φ^h ≠ ρ^w, and "
    "otherwise never.",
    GOLOMB,
)
def proposition_3_2(evidence: Evidence) -> Cases:
    for q in on.prime_powers(evidence, most=32):
        batch, steps, period = on.all_golomb(q), np.arange(1, q - 1), q - 1
        powers = {a: Field(q).power(a, steps) for a in on.roots(q)}
        widths, agree = (steps[:, None] - steps) % period, []
        for (rho, phi), f in zip(product(powers, repeat=2), batch, strict=True):
            vectors = widths * period + (f[:, None] - f) % period
            counts = np.bincount(vectors.ravel(), minlength=period**2).reshape(period, period)
            agree.append((counts[1:, 1:] == (powers[rho][:, None] != powers[phi])).all())
        yield for_all(q, batch, agree, "exactly those vectors")


@section.claim(
    "Theorem 3.3",
    "A Golomb–Rickard array of order q − 1, in characteristic p, has deficiency q − min(p, 4).",
    GOLOMB_RICKARD,
)
def theorem_3_3(evidence: Evidence) -> Cases:
    for n, p, batch in _golomb_rickard(evidence, 2):
        yield for_all(n, batch, measures.deficiencies(batch) == n + 1 - min(p, 4), f"D = {n + 1 - min(p, 4)}")


@section.claim(
    "Corollary 3.4",
    "Golomb–Rickard arrays meet the bound of Theorem 1.7, or in characteristic 3 come within 1 of it.",
    GOLOMB_RICKARD,
)
def corollary_3_4(evidence: Evidence) -> Cases:
    for n, p, batch in _golomb_rickard(evidence, 3):
        yield for_all(n, batch, measures.deficiencies(batch) <= lower_bound(n) + (p == 3), "at the bound")


@section.claim(
    "Sections 3 and 4",
    "Only Golomb–Rickard arrays attain the least deficiencies of Table 6.",
    HELD,
    "The paper's interest is in the orders from 8 up, where these values stand out. Table 6 adds some smaller "
    "orders, and the statement covers them too.",
    transcribed=True,
)
def only_golomb_rickard(evidence: Evidence) -> Cases:
    for n, batch in lists.held(evidence, figures("table_6")):
        if (given := lists.given_by(evidence.orders[n], "golomb-rickard")) is not None:
            least = measures.deficiencies(batch) == figures("table_6")[n]
            computed = f"{least.sum()} classes attain it, and {(least & given).sum()} are Golomb–Rickard"
            others = batch[least & ~given]
            yield Case(n, "all are Golomb–Rickard", computed, not len(others), others[:6].tolist())
