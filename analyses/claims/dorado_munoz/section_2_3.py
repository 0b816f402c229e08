"""Section 2.3: Golomb's and Lempel's arrays as Sidon sets."""

from itertools import product

import numpy as np

from costas import Evidence, Field

from .. import measures
from .. import subjects as on
from ..cases import TRANSCRIBED, Case, Cases, Scope
from ..ledger import Section
from .common import ARRAYS, THESIS, golomb_table, transcribed

section = Section(THESIS)

SETS = Scope("every α, β and a", "q")


def _sidon_sets(evidence: Evidence, range_name: str) -> Cases:
    """Check the sets of the pairs (k, log_β(a − α^k)), with k in one of the two ranges that the thesis gives."""
    for field in map(Field, on.prime_powers(evidence, 3, 16)):
        q, bases = field.q, on.roots(field.q)
        exponents = np.arange(1, q - transcribed("last_exponent_below_q")[range_name] + 1)
        for alpha, a in product(bases, range(1, q)):
            rests = field.subtract(a, field.power(alpha, exponents))
            columns, rows = exponents[rests != 0], on.logarithms(field, bases, rests[rests != 0])
            sidon = measures.are_sidon(columns, rows, q - 1, q - 1).all()
            computed = f"{'a' if sidon else 'not a'} Sidon set of size {len(columns)}"
            yield Case(q, f"a Sidon set of size {q - 2}", computed, where=f"q = {q}, α = {alpha}, a = {a}")


section.claim(
    "Theorems 2.3.1 and 2.3.2",
    "For any a ≠ 0, the pairs (k, log_β(a − α^k)) with 1 ≤ k ≤ q − 2 and α^k ≠ a are a Sidon set of q − 2 elements "
    "in Z(q − 1) × Z(q − 1), also when α = β.",
    SETS,
    "The statements stop k at q − 2, which loses one element unless a = 1. The proof lets k run to q − 1.",
    kind="misprint",
)(lambda evidence: _sidon_sets(evidence, "statement"))

section.claim(
    "Theorems 2.3.1 and 2.3.2, with the proof's range",
    "For any a ≠ 0, the pairs (k, log_β(a − α^k)) with 1 ≤ k ≤ q − 1 and α^k ≠ a are a Sidon set of q − 2 elements "
    "in Z(q − 1) × Z(q − 1), also when α = β.",
    SETS,
    name="theorems-2-3-1-and-2-3-2-as-proved",
    transcribed=True,
    repairs="thesis-theorems-2-3-1-and-2-3-2",
)(lambda evidence: _sidon_sets(evidence, "proof"))

section.claim(
    "Examples 2.3.1 and 2.3.2", "A Golomb and a Lempel array over GF(9), built on x² + x + 2.", ARRAYS, kind="misprint"
)(golomb_table("Examples 2.3.1 and 2.3.2"))


@section.claim(
    "Tables 2.10 to 2.12",
    "The powers of x and of 2x + 2 in GF(9), built on x² + x + 2.",
    TRANSCRIBED,
    kind="misprint",
)
def powers(_: Evidence) -> Cases:
    field = Field(9, "x^2+x+2")
    for row in transcribed("powers"):
        told = list(map(field.element, row))
        yield Case(None, told, field.power(told[0], range(1, 9)).tolist(), where=f"the powers of {row[0]}")
