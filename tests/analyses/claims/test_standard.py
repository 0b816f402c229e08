"""The ledger keeps the rules of docs/claims.md, and what it says of each contradiction is computed."""

import re
from copy import deepcopy

import naive
import pytest
from corruptions import edited_print, edited_rows, kept_classes

from costas import Claim, Evidence
from costas.analyses.claims import subjects
from costas.analyses.claims.drakakis_flips.section_3 import quick_welch_maximum, welch_maximum
from costas.plugins.judging import verdict_of
from costas.plugins.registry import Registry

FIRST_ARRAYS = {"order": 1, "p": 2, "q": 3}

# The claims that begin later, with their first case and why.
LATER_STARTS = {
    "the source states this range": """jw-section-1:3 jw-theorem-1-7:3 jw-theorem-3-3:2 jw-corollary-3-4:3
        jw-observation-4-2:2 jw-section-1-powers-of-3:9 flips-section-5-1:4 flips-theorem-5-1:2 flips-theorem-5-4:2
        flips-theorem-5-4-attained:3 flips-theorem-5-7:3 thesis-observations-ii-and-iii:5
        thesis-observation-ii-mirrors:5 thesis-observation-iv:5 thesis-conclusion-of-section-2-2:5 lw-table-i-level:5
        lw-table-i-shifted:5 lw-constructions-3-to-8:5 lw-table-iii:7 lw-section-iii:7 lw-theorem-1:7 lw-lemma-5:5
        lw-table-v:5 lw-theorem-3:5 lw-theorem-4:5 lw-theorem-3-corrected:5 lw-theorem-4-corrected:5 lw-lemma-2:3
        lw-lemma-4:3 lw-lemma-6:3""",
    "it is about some printed orders": """jw-table-6:2 jw-sections-3-and-4:2 jw-figure-8:15 jw-figure-8-b:16
        jw-figure-9-b:22 jw-figures-9-and-10:18 lw-table-iv:19""",
    "no array would be left": """thesis-lemma-1-3-1:2 thesis-corollary-1-3-1:3 thesis-corollary-1-3-2:5
        thesis-corollary-1-3-4:5 thesis-theorem-1-3-1:4 thesis-theorem-1-3-2:8""",
    "there is nothing of the kind before": """flips-section-3-titlebaum-maric-reciprocal:5 flips-theorem-4-1:3
        flips-section-3-titlebaum-maric-bound:5 flips-section-3-rickard-bound:4 flips-section-3-rickard-one-less:13
        flips-theorem-5-2:2 lw-table-ii-origin:11 lw-table-ii-horizontal:11 lw-theorem-2:11 lw-lemma-3:5""",
}


@pytest.fixture
def ledger(data):
    return {claim["id"]: claim for claim in data("claims.json")["claims"]}


@pytest.fixture
def evidence(data):
    orders = {n: data(f"orders/{n}.json") for n in range(1, 30)}
    families = {name: data(f"families/{name}.json")["rows"] for name in ("golomb", "power", "power-welch")}
    return Evidence(max_order=29, orders=orders, families=families)


def judged(name, evidence):
    return verdict_of(Registry().get(Claim, name), evidence)


def page(site, name):
    return " ".join((site / "claims" / name / "index.html").read_text().split())


def test_no_claim_drops_its_small_cases_without_a_reason(ledger):
    late = {}
    for name, claim in ledger.items():
        start = re.search(r", (order|p|q) (?:from|=) (\d+)", claim["checked"])
        if start and int(start[2]) > FIRST_ARRAYS[start[1]]:
            late[name] = start[2]
    assert late == dict(each.split(":") for names in LATER_STARTS.values() for each in names.split())
    assert "q from 2 to 29" in ledger["jw-section-4-existence"]["checked"]


def test_a_repair_of_the_wording_is_a_claim_of_its_own_that_holds(ledger, site):
    repairs = {claim["repairs"]: claim for claim in ledger.values() if claim["repairs"]}
    worded = {"jw-section-4-median", "thesis-observations-ii-and-iii", "thesis-theorems-2-3-1-and-2-3-2"}
    assert repairs.keys() == worded | {"lw-theorem-3", "lw-theorem-4"}
    for name, repair in repairs.items():
        assert (ledger[name]["status"], repair["status"]) == ("contradicted", "reproduced")
        assert f"claims/{repair['id']}/" in page(site, name)
        assert ("does not print it in this form" in page(site, repair["id"])) == (name in worded)


def test_the_later_abstract_is_named_as_the_source_of_its_corrections(ledger, site):
    for number in (3, 4):
        first, later = ledger[f"lw-theorem-{number}"], ledger[f"lw-theorem-{number}-corrected"]
        assert (first["paper"], later["paper"]) == ("liu-wang-2025", "liu-wang-later")
        assert "version 1" not in page(site, later["id"])
        for claim in first, later:
            assert "only the abstract" in claim["remark"]
            assert ("our reading" in claim["remark"]) == (number == 4)


def test_theorems_3_and_4_fail_at_just_the_safe_primes_that_were_swept(ledger, data):
    for name, family in ("lw-theorem-3", "power-welch"), ("lw-theorem-4", "power-welch-log"):
        rows = data(f"families/{family}.json")["rows"]
        safe = [f"p = {row['prime']}" for row in rows if row["safe_prime"] and row["prime"] > 5]
        assert [each["where"] for each in ledger[name]["counterexamples"]] == safe
        assert f"p from 5 to {rows[-1]['prime']} " in ledger[name]["checked"]


def test_a_claim_follows_the_rows_however_far_they_go_and_says_which_are_stored(evidence):
    rows = [row | {"source": "swept"} for row in evidence.families["power"] if row["prime"] < 50]
    further = deepcopy(rows[-1]) | {"prime": 2003, "source": "stored"}
    further["regions"]["vertical"] = 46
    evidence.families["power"] = [*rows, further]
    verdict = judged("lw-theorem-2", evidence)
    assert "p from 11 to 2003 (12 values); the sweeps of p = 2003 are stored" in verdict["checked"]
    assert (verdict["kind"], verdict["telling"]["where"]) == ("substantive", "p = 2003")


def test_observation_4_2_fails_at_order_22_only_through_the_welch_classes(ledger, evidence, monkeypatch):
    claim = ledger["jw-observation-4-2"]
    assert "At orders 6 and 22 it fails only through the Welch classes" in claim["remark"]
    others = [
        naive.deficiency(each["permutation"]) % 2
        for each in evidence.orders[22]["classes"]
        if all(recipe["generator"] != "welch" for recipe in each["constructions"])
    ]
    assert claim["counterexamples"][-1]["computed"].endswith(f"classes, {others.count(1)} and {others.count(0)}")
    kept_classes(lambda value, _: value % 2 == 0, 22)(evidence, monkeypatch)
    assert "At order 6 it fails only through" in judged("jw-observation-4-2", evidence)["remark"]


def test_rickards_one_less_says_where_else_it_holds(ledger, evidence, monkeypatch):
    name = "flips-section-3-rickard-one-less"
    assert "only at p = 19, and holds at every other prime tried" in ledger[name]["remark"]
    evidence.families["golomb"] = [row for row in evidence.families["golomb"] if row["prime"] <= 31]
    edited_rows("golomb", [29], max=3)(evidence, monkeypatch)
    assert (
        "p = 19 and 29, and holds at every other prime tried: 3 of the 5 up to 31" in judged(name, evidence)["remark"]
    )


def test_the_quick_welch_maximum_is_the_plain_one():
    for p in filter(subjects.is_prime, range(5, 132)):
        assert quick_welch_maximum(p) == welch_maximum(p)


@pytest.mark.parametrize(
    ("name", "words", "change"),
    [
        ("jw-section-4-median", "Every failure is a tie", kept_classes(lambda value, _: value < 12, 10)),
        (
            "jw-figure-8-b",
            "fall into 32 classes",
            edited_print("jedwab-wodlinger", "welch_spikes", 0, "classes", to=50),
        ),
    ],
)
def test_a_misprint_is_one_only_while_its_excuse_holds(name, words, change, evidence, monkeypatch):
    before = judged(name, evidence)
    change(evidence, monkeypatch)
    after = judged(name, evidence)
    assert [(each["kind"], words in each["remark"]) for each in (before, after)] == [
        ("misprint", True),
        ("substantive", False),
    ]


def test_the_sign_of_u_can_lead_to_another_class(ledger):
    claim = ledger["thesis-observations-ii-and-iii"]
    welch, upside_down, with_minus_u, _ = claim["telling"]["arrays"]
    assert naive.canonical(welch) == naive.canonical(upside_down) != naive.canonical(with_minus_u)
    assert with_minus_u == [*welch[-2::-1], welch[-1]]
    assert "another class. Among the primes tried, that happens at p = 5, 7, 11," in claim["remark"]


def test_the_remark_on_table_iv_names_the_entry_that_is_wrong_in_another_way(ledger, evidence):
    assert "left out, apart from p = 163." in ledger["lw-table-iv"]["remark"]
    assert "163" not in judged("lw-table-iv", evidence)["remark"]


def test_a_result_at_second_hand_is_marked(ledger):
    quoted = ("flips-section-3-", "flips-section-5-", "lw-table-i-", "lw-table-ii-", "jw-section-5", "thesis-table-c")
    names = [name for name in ledger if name.startswith(quoted)] + [f"lw-lemma-{k}" for k in (1, 2, 3)]
    assert [name for name in names if " reports th" not in ledger[name]["remark"]] == []
