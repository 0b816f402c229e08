"""No check that cannot fail: one change to what a claim is checked on turns its verdict.

A reproduced claim is given a fault, and must be contradicted. A contradicted one is given what its paper says,
and must be reproduced.
"""

from functools import partial

import numpy as np
import pytest
from corruptions import (
    bent_golomb,
    bent_welch,
    both,
    edited_classes,
    edited_order,
    edited_print,
    edited_rows,
    idle_symmetry,
    intruder,
    kept_classes,
    lost_vector,
    misbuilt_field,
    other_welch,
    ring_for_field,
    tighter_bound,
    wrapped,
)

from costas import Claim, Evidence, transform
from costas.analyses.claims.ledger import printed
from costas.plugins.judging import verdict_of
from costas.plugins.registry import Registry

MAX_ORDER = 40
FAMILIES = ("golomb", "power", "power-welch", "power-welch-log", "welch", "welch-both", "welch-log")

thesis = partial(edited_print, "dorado-munoz")
DIAGONAL = [1, 2, 3, 4, 5]
CUBES = [pow(x, 3, 11) for x in range(1, 11)]
TURN_OF = {(1, 1): "identity", (1, -1): "rotate-90", (-1, -1): "rotate-180", (-1, 1): "rotate-270"}

no_peak_below_two = wrapped("measures.peaks", lambda peaks, *_: np.maximum(peaks, 2))
no_peak_at_all = wrapped("measures.peaks", lambda peaks, *_: 0 * peaks)
false_sidon_set = wrapped("dorado_munoz.section_2_1.is_sidon", lambda sidon, s, m: sidon or (s, m) == ((0, 1, 2), 7))
without_welch = partial(kept_classes, lambda _, names: "welch" not in names)

# Each fault, with the reproduced claims that it must contradict.
FAULTS = [
    (
        bent_welch(11, 2),
        """flips-theorem-2-2 flips-theorem-4-1 flips-theorem-5-7
        flips-section-3-titlebaum-maric-reciprocal jw-theorem-1-3 jw-proposition-2-3 jw-corollary-2-4 jw-table-3
        jw-theorem-5-2 lw-constructions-1-and-2 thesis-theorem-1-2-1 thesis-corollary-1-3-1 thesis-corollary-1-3-2
        thesis-corollary-1-3-3 thesis-theorem-2-2-1 thesis-corollary-2-2-1 thesis-observation-i
        thesis-observation-ii-mirrors
        thesis-tables-1-9-and-1-10 thesis-examples-1-3-1-to-1-3-3-1-3-5-and-1-3-6 thesis-tables-b-1-to-b-4
        thesis-tables-b-5-and-b-6""",
    ),
    (bent_welch(7, 3), "thesis-table-2-8"),
    (bent_welch(7, 5), "thesis-table-2-9 thesis-example-1-3-4"),
    (bent_welch(13, 2), "flips-section-3-titlebaum-maric-bound"),
    (other_welch(11, CUBES), "lw-lemma-5 lw-lemma-6"),
    (other_welch(29, range(1, 29)), "lw-lemma-4 thesis-observation-iv flips-theorem-5-4-attained"),
    (other_welch(5, [4, 1, 4, 1]), "thesis-observation-iii"),  # The powers of a root that is not primitive.
    (
        bent_golomb(11),
        """flips-theorem-2-4 jw-theorem-1-4 jw-proposition-3-2 thesis-corollary-1-3-4
        thesis-theorem-1-2-2-and-corollary-2-3-2 thesis-theorem-1-2-3-and-corollary-2-3-1 thesis-theorem-1-3-1
        thesis-table-b-19""",
    ),
    (bent_golomb(9), "jw-section-1-powers-of-3 thesis-examples-2-3-1-and-2-3-2"),
    (bent_golomb(7), "flips-theorem-5-8"),
    (bent_golomb(16), "thesis-theorem-1-3-2"),
    (wrapped("subjects.golomb_arrays", lambda batch, *_: batch[[0] * len(batch)]), "jw-figure-4"),
    (misbuilt_field("dorado_munoz.section_2_3", "exp"), "thesis-tables-2-10-to-2-12"),
    (wrapped("subjects.logarithms", lambda logs, *_: np.sort(logs)), "thesis-theorems-2-3-1-and-2-3-2-as-proved"),
    (misbuilt_field("liu_wang.section_2", "log"), "lw-lemma-2"),
    (misbuilt_field("liu_wang.section_2", "exp"), "lw-lemma-3"),
    (
        ring_for_field,
        """thesis-lemma-2-1-2 thesis-theorems-a-1-1-and-a-1-2 thesis-theorem-a-2-1 thesis-theorem-a-2-2
        thesis-theorem-a-3-1 thesis-theorem-a-3-2""",
    ),
    # The lists.
    (
        intruder(DIAGONAL),
        "flips-theorem-5-1 flips-section-5-1 thesis-lemma-1-3-1 thesis-note-1-3-1 thesis-table-c-1 oeis-a213270",
    ),
    (intruder([2, 4, 1, 3]), "jw-section-1"),
    (intruder(range(1, 9), "golomb-rickard"), "jw-theorem-3-3 jw-corollary-3-4"),
    (intruder(DIAGONAL, "welch"), "jw-section-5"),
    (kept_classes(lambda _, names: "golomb-rickard" not in names, 16), "jw-table-6 jw-section-4-existence jw-figure-8"),
    (kept_classes(lambda value, names: value != 72 or "welch" in names, 22), "jw-figure-9-b"),
    (kept_classes(lambda value, _: value != 35, 18), "jw-figures-9-and-10"),
    (kept_classes(lambda value, _: value < 12, 10), "jw-section-4-median-at-most"),
    (without_welch(10), "oeis-a001442 oeis-a213271 oeis-a213272 oeis-a213338 oeis-a213339"),
    # The sweeps, each off by one.
    (edited_rows("welch", [13], horizontal=7), "lw-table-i-level"),
    (edited_rows("welch", [13], oblique=5), "lw-table-i-shifted"),
    (edited_rows("welch-both", [13], max=7), "lw-table-iii lw-section-iii"),
    (edited_rows("welch-log", [13], size=5), "lw-constructions-3-to-8"),
    (edited_rows("power", [13], origin=5), "lw-table-ii-origin"),
    (edited_rows("power", [13], horizontal=5), "lw-table-ii-horizontal"),
    (edited_rows("power", [13], vertical=4), "lw-theorem-2"),
    (edited_rows("power", [13], max_with_self=7), "lw-table-v"),
    (edited_rows("power-welch", [23], horizontal=8), "lw-theorem-3-corrected"),
    (edited_rows("power-welch-log", [13], origin=5), "lw-theorem-4-corrected"),
    # One printed entry.
    (thesis("segments", 0, "rows", 0, 2, to=6), "thesis-tables-1-3-and-1-6"),
    (thesis("triangles", 0, 1, 0, to=3), "thesis-tables-1-5-and-1-8"),
    (thesis("sets", "Example 2.1.1", "sums", 9, to=9), "thesis-example-2-1-1"),
    (thesis("sets", "Example 2.1.4", "set", 3, to=6), "thesis-example-2-1-4"),
    *(
        (thesis("operations", f"Table {chapter}.{k}", "rows", 1, 1, to=99), f"thesis-table-{chapter}-{k}")
        for chapter, k in ((1, 4), (1, 7), (2, 2), (2, 5), (2, 6), (2, 7))
    ),
    # These claims are true of every permutation or set, so only the measure or the statement can be corrupted.
    (wrapped("measures.all_distinct", lambda holds, batch, *_: holds | (batch[:, 0] == 2)), "thesis-observation-1-1-1"),
    (
        wrapped("dorado_munoz.section_1_1.difference_triangle", lambda rows, _: rows[:1]),
        "thesis-examples-1-1-1-1-1-2-and-2-1-5",
    ),
    (false_sidon_set, "thesis-comments-2-1-1 thesis-theorem-2-1-1 thesis-lemma-2-1-1"),
    (idle_symmetry("flip-vertical"), "flips-theorem-5-2 flips-theorem-5-4 flips-theorem-5-5"),
    (idle_symmetry("rotate-90"), "flips-theorem-5-6"),
    (lost_vector(6, 3, 5), "jw-figure-1"),
    (lost_vector(5, 1, 1), "jw-remark-2-2 jw-proposition-4-1"),
    (wrapped("measures.deficiencies", lambda values, _: values - 1), "jw-theorem-1-7"),
    (wrapped("liu_wang.section_2.correlation_surface", lambda surface, *_: surface + surface.T), "lw-example-1"),
    (tighter_bound("sidon_size", 1), "lw-lemma-1"),
]

# Each change that makes the evidence agree with a paper, with the contradicted claims that it must reproduce.
AGREEMENTS = [
    (no_peak_below_two, "flips-theorem-5-3 flips-section-5-1-ocarroll"),
    (
        both(no_peak_at_all, edited_rows("golomb", [5], max=1), edited_rows("golomb", [8], max=2)),
        "flips-section-3-rickard-bound",
    ),
    (edited_rows("golomb", [19], max=5), "flips-section-3-rickard-one-less"),
    (kept_classes(lambda value, names: value != 6 or "golomb-rickard" in names, 7), "jw-sections-3-and-4"),
    (
        edited_classes(
            lambda held: held + [each for each in held if each["analyses"]["deficiency"]["circular"]][:4], 16
        ),
        "jw-figure-8-b",
    ),
    (
        both(
            *(
                kept_classes(lambda value, _, least=d: value > least, n)
                for n, d in ((1, 0), (2, 0), (4, 1), (6, 4), (28, 121))
            )
        ),
        "jw-section-4-median",
    ),
    (kept_classes(lambda value, _: value % 2 == 1, 2, 6, 8, 10, 22), "jw-observation-4-2"),
    (edited_rows("power-welch", [7, 11, 23], origin=2, horizontal=2), "lw-theorem-3"),
    (edited_rows("power-welch-log", [7, 11, 23], origin=2, vertical=2), "lw-theorem-4"),
    (tighter_bound("exponential_with_logarithmic", 1), "lw-table-iv"),
    (edited_order(4, array_count=16), "thesis-conclusion-of-section-2-2"),
    (
        wrapped("dorado_munoz.section_2_2.acted", lambda _, batch, u, v, *__: transform(batch, TURN_OF[u, v])),
        "thesis-observations-ii-and-iii",
    ),
    (thesis("last_exponent_below_q", "statement", to=1), "thesis-theorems-2-3-1-and-2-3-2"),
    (thesis("sets", "Example 2.1.2", "differences", to=list(range(-7, 8))), "thesis-example-2-1-2"),
    (thesis("sets", "Example 2.1.3", "set", to=[0, 1, 4, 9, 11]), "thesis-example-2-1-3"),
    (thesis("operations", "Table 2.4", "rows", 1, 3, to=-4), "thesis-table-2-4"),
    (thesis("golomb", "Example B.3.1", 3, "permutation", 2, to=3), "thesis-example-b-3-1"),
    (
        both(
            thesis("welch", "Tables B.7 and B.8", 20, "logarithmic", 3, to=3),
            thesis("welch", "Tables B.7 and B.8", 23, "logarithmic", 3, to=7),
        ),
        "thesis-tables-b-7-and-b-8",
    ),
    (
        thesis("workings", "Tables B.9 to B.18", "Table B.16", 0, "entries", to=[pow(6, i, 11) for i in range(1, 11)]),
        "thesis-tables-b-9-to-b-18",
    ),
]

READ_ONLY_THEIR_RANGE = ("lw-section-iii", "lw-lemma-4")

TURNS = {
    name: (change, verdicts)
    for table, verdicts in ((FAULTS, ["reproduced", "contradicted"]), (AGREEMENTS, ["contradicted", "reproduced"]))
    for change, names in table
    for name in names.split()
}


@pytest.fixture(scope="module")
def registry():
    return Registry()


@pytest.fixture
def evidence(data):
    orders = {n: data(f"orders/{n}.json") for n in range(1, MAX_ORDER + 1)}
    rows = {name: data(f"families/{name}.json")["rows"] for name in FAMILIES}
    families = {name: [row for row in rows[name] if row["prime"] <= MAX_ORDER + 1] for name in FAMILIES}
    return Evidence(max_order=MAX_ORDER, orders=orders, families=families)


def test_every_informative_claim_has_a_turn(data):
    assert {claim["id"] for claim in data("claims.json")["claims"] if claim["informative"]} == set(TURNS)


@pytest.mark.parametrize("name", TURNS)
def test_the_verdict_turns(name, registry, evidence, monkeypatch):
    claim, (change, verdicts) = registry.get(Claim, name), TURNS[name]
    calls = printed.cache_info()
    before = verdict_of(claim, evidence)
    reads_figures = printed.cache_info() != calls and name not in READ_ONLY_THEIR_RANGE
    change(evidence, monkeypatch)
    after = verdict_of(claim, evidence)
    assert [before["status"], after["status"]] == verdicts
    # A verdict that rests on figures which we copied out must say so.
    contradicted = before if before["kind"] else after
    assert not reads_figures or "in our transcription" in contradicted["remark"]


def test_a_bound_beyond_the_order_is_not_informative(registry, evidence, monkeypatch):
    for row in evidence.families["welch-both"]:
        edited_rows("welch-both", [row["prime"]], oblique=row["order"])(evidence, monkeypatch)
    found = verdict_of(registry.get(Claim, "lw-theorem-1"), evidence)
    assert (found["status"], found["informative"]) == ("reproduced", False)


def test_whether_a_claim_is_informative_depends_on_the_range(registry):
    small, large = (
        verdict_of(registry.get(Claim, "lw-lemma-4"), Evidence(max_order=n, orders={}, families={})) for n in (22, 28)
    )
    assert (small["informative"], large["informative"]) == (False, True)
    assert "1 of the 49 cases could have failed" in large["checked"]
