"""Section 1.1: the definitions, and the first examples."""

from collections import Counter
from fractions import Fraction

from costas import Evidence

from ...vectors import difference_triangle
from .. import measures
from .. import subjects as on
from ..cases import EXAMPLE, PERMUTATIONS, TRANSCRIBED, Case, Cases, for_all
from ..ledger import Section
from .common import THESIS, operation_table, transcribed

section = Section(THESIS)


def _repeats(f: list[int]) -> list[tuple[int, int]]:
    """Return each (gap, rise) that occurs more than once in the difference triangle."""
    vectors = Counter((gap, rise) for gap, row in enumerate(difference_triangle(f), 1) for rise in row)
    return sorted(vector for vector, count in vectors.items() if count > 1)


@section.claim(
    "Observation 1.1.1",
    "A permutation is Costas just when no row of its difference triangle repeats a value.",
    PERMUTATIONS,
)
def observation_1_1_1(evidence: Evidence) -> Cases:
    for n in range(1, min(6, evidence.max_order) + 1):
        batch = on.all_permutations(n)
        yield for_all(n, batch, measures.are_costas(batch) == [not _repeats(f) for f in batch], "the two agree")


@section.claim(
    "Examples 1.1.1, 1.1.2 and 2.1.5",
    "1 3 4 2 5 and 5 2 6 1 3 4 are Costas arrays; 1 2 4 3 5 repeats (1, 2) and (2, 1).",
    EXAMPLE,
    transcribed=True,
)
def first_examples(_: Evidence) -> Cases:
    for f, repeats in (([1, 3, 4, 2, 5], []), ([5, 2, 6, 1, 3, 4], []), ([1, 2, 4, 3, 5], [(1, 2), (2, 1)])):
        yield Case(None, repeats, _repeats(f), arrays=[f], where=str(f))


@section.claim(
    "Tables 1.3 and 1.6",
    "The lengths and slopes of vectors in 1 3 4 2 5 and in 1 2 4 3 5.",
    TRANSCRIBED,
    kind="misprint",
)
def segments(_: Evidence) -> Cases:
    for table in transcribed("segments"):
        f = table["permutation"]
        for i, j, *told in table["rows"]:
            w, h = j - i, f[j - 1] - f[i - 1]
            yield Case(None, told, [w * w + h * h, str(Fraction(h, w))], arrays=[f], where=f"columns {i} and {j}")


section.claim("Table 1.4", "The vectors between the dots of 1 3 4 2 5.", TRANSCRIBED, kind="misprint")(
    operation_table("Table 1.4")
)


@section.claim(
    "Tables 1.5 and 1.8", "The difference triangles of 1 3 4 2 5 and of 1 2 4 3 5.", TRANSCRIBED, kind="misprint"
)
def triangles(_: Evidence) -> Cases:
    for f, *told in transcribed("triangles"):
        yield Case(None, told, difference_triangle(f), arrays=[f], where=str(f))


section.claim("Table 1.7", "The vectors between the dots of 1 2 4 3 5.", TRANSCRIBED, kind="misprint")(
    operation_table("Table 1.7")
)
