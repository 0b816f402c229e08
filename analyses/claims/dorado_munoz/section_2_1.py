"""Section 2.1: sum sets, difference sets and Sidon sets."""

from itertools import combinations, combinations_with_replacement, permutations

import numpy as np

from costas import Evidence, Field, difference_set, sidon_witness, sum_set, units

from .. import subjects as on
from ..cases import EXAMPLE, TRANSCRIBED, Case, Cases, Scope
from ..ledger import Section
from .common import THESIS, operation_table, transcribed

section = Section(THESIS)

SUBSETS = Scope("every subset of Z(m) with up to four elements", "m")
MODULI = range(2, 14)
ODD_MODULI = MODULI[1::2]  # These groups have no element of order 2.

Subset = tuple[int, ...]


def _subsets(m: int) -> list[Subset]:
    return [s for size in (2, 3, 4) for s in combinations(range(m), size)]


def is_sidon(s: Subset, m: int) -> bool:
    """Tell, by the thesis's Definition 2.1.4, whether no two different pairs have the same sum modulo m."""
    return all((a + b - c - d) % m for (a, b), (c, d) in combinations(combinations_with_replacement(s, 2), 2))


def _has_distinct_differences(s: Subset, m: int) -> bool:
    return all((a - b - c + d) % m for (a, b), (c, d) in combinations(permutations(s, 2), 2))


def _repeats_no_difference(example: str) -> Cases:
    marks = transcribed("sets")[example]["set"]
    witness = sidon_witness(marks)
    computed = "{2} − {0} = {1} − {3}".format(*witness) if witness else "none repeats"
    yield Case(None, "none repeats", computed, where=f"the differences of {set(marks)}")


@section.claim("Example 2.1.1", "The sum set of {0, 1, 3, 5, 7}.", TRANSCRIBED, kind="misprint")
def example_2_1_1(_: Evidence) -> Cases:
    example = transcribed("sets")["Example 2.1.1"]
    yield Case(None, example["sums"], sum_set(example["set"]), where="S + S")


@section.claim(
    "Example 2.1.2",
    "The difference set of {0, 1, 3, 5, 7}.",
    TRANSCRIBED,
    "One entry, −3, is missing. The example's own Table 2.4 has it.",
    kind="misprint",
)
def example_2_1_2(_: Evidence) -> Cases:
    example = transcribed("sets")["Example 2.1.2"]
    yield Case(None, example["differences"], difference_set(example["set"]), where="S − S")


section.claim(
    "Example 2.1.3",
    "The set {0, 1, 3, 6, 10} has distinct differences.",
    EXAMPLE,
    "A slip in an illustration, on which nothing rests. The example's own Table 2.5 is right, and shows 3 twice.",
    kind="misprint",
)(lambda _: _repeats_no_difference("Example 2.1.3"))

section.claim("Example 2.1.4", "The set {0, 2, 3, 7, 20, 26} is a Sidon set.", EXAMPLE, kind="misprint")(
    lambda _: _repeats_no_difference("Example 2.1.4")
)

for _name, _statement, _remark in (
    ("Table 2.2", "The sums of {0, 1, 3, 5, 7}.", ""),
    (
        "Table 2.4",
        "The differences of {0, 1, 3, 5, 7}.",
        "One entry, for 1 − 5, is wrong. The table has 4 for 5 − 1.",
    ),
    ("Table 2.5", "The differences of {0, 1, 3, 6, 10}.", ""),
    ("Table 2.6", "The sums of {0, 2, 3, 7, 20, 26}.", ""),
    ("Table 2.7", "The vectors between the dots of 5 2 6 1 3 4.", ""),
):
    section.claim(_name, _statement, TRANSCRIBED, _remark, kind="misprint")(operation_table(_name))


@section.claim(
    "Comments 2.1.1",
    "A set of k elements is Sidon just when it has k(k + 1)/2 sums. In a group with no element of order 2, it has "
    "distinct differences just when it has k(k − 1) + 1 of them.",
    SUBSETS,
)
def comments_2_1_1(_: Evidence) -> Cases:
    for m in MODULI:
        for s in _subsets(m):
            k, where = len(s), f"{s} mod {m}"
            yield Case(m, is_sidon(s, m), len({(a + b) % m for a in s for b in s}) == k * (k + 1) // 2, where=where)
            if m in ODD_MODULI:
                differences = {(a - b) % m for a in s for b in s}
                yield Case(m, _has_distinct_differences(s, m), len(differences) == k * (k - 1) + 1, where=where)


@section.claim(
    "Theorem 2.1.1",
    "In a group with no element of order 2, the Sidon sets are the sets with distinct differences.",
    SUBSETS,
)
def theorem_2_1_1(_: Evidence) -> Cases:
    for m in ODD_MODULI:
        for s in _subsets(m):
            yield Case(m, is_sidon(s, m), _has_distinct_differences(s, m), where=f"{s} mod {m}")


@section.claim("Lemma 2.1.1", "In a ring, a Sidon set stays one when multiplied by a unit and translated.", SUBSETS)
def lemma_2_1_1(_: Evidence) -> Cases:
    for m in MODULI:
        sidon = {s for s in _subsets(m) if is_sidon(s, m)}
        unchecked = set(sidon)
        while unchecked:  # The maps form a group, so one set's images are all the images of each other.
            s = min(unchecked)
            moved = {tuple(sorted((u * x + t) % m for x in s)) for u in units(m) for t in range(m)}
            yield Case(m, True, moved <= sidon, where=f"{s} mod {m}")
            unchecked -= moved


@section.claim("Lemma 2.1.2", "In a field, a pair is determined by its sum and its product.", Scope("every pair", "q"))
def lemma_2_1_2(evidence: Evidence) -> Cases:
    for field in map(Field, on.prime_powers(evidence, 2)):
        x, y = np.triu_indices(field.q)
        yield Case(field.q, len(x), len(np.unique(field.add(x, y) * field.q + field.multiply(x, y))))
