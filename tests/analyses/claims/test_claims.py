from copy import deepcopy

import galois
import naive
import numpy as np
import pytest
from support import ROOT

from costas import Claim, Counterexample, Evidence, Finding, PluginError
from costas.analyses.claims import subjects
from costas.analyses.claims.extensions import extensions, products
from costas.analyses.claims.ledger import printed
from costas.plugins.judging import verdict_of
from costas.plugins.registry import Installed, Registry

FLIPS = ("flip-horizontal", "flip-vertical")
CONTRADICTED = {
    "lw-theorem-3": None,
    "lw-theorem-4": None,
    "lw-table-iv": None,
    "jw-figure-8-b": ["order = 16"],
    "jw-observation-4-2": [f"order = {n}" for n in (2, 6, 8, 10, 22)],
    "jw-sections-3-and-4": ["order = 7"],
    "jw-section-4-median": [f"order = {n}" for n in (1, 2, 4, 6, 28)],
    "flips-section-3-rickard-bound": ["q = 4", "q = 5", "q = 8"],
    "flips-section-3-rickard-one-less": ["p = 19"],
    "flips-section-5-1-ocarroll": [
        *(f"q = 3, {each}" for each in (*FLIPS, "rotate-180")),
        *(f"q = {q}, {flip}" for q in (4, 5) for flip in FLIPS),
    ],
    "flips-theorem-5-3": ["p = 2", "p = 3"],
    "thesis-conclusion-of-section-2-2": ["p = 5"],
    "thesis-example-2-1-2": None,
    "thesis-example-2-1-3": None,
    "thesis-example-b-3-1": ["q = 11, a = 8, b = 8"],
    "thesis-observations-ii-and-iii": [f"p = {p}" for p in (5, 7, 11, 13, 17, 19, 23, 29, 31)],
    "thesis-table-2-4": ["the row of 1"],
    "thesis-tables-b-7-and-b-8": ["p = 11, a = 2, u = 1, v = 6", "p = 11, a = 2, u = 9, v = 6"],
    "thesis-tables-b-9-to-b-18": ["Table B.16, the row of 6ⁱ"],
    "thesis-theorems-2-3-1-and-2-3-2": None,
}
GRAVER_THAN_A_MISPRINT = {
    "jw-observation-4-2": ("substantive", "order = 10"),
    "flips-section-3-rickard-one-less": ("substantive", "p = 19"),
    "lw-theorem-3": ("corrected-later", "p = 11"),
    "lw-theorem-4": ("corrected-later", "p = 11"),
    "jw-sections-3-and-4": ("small-case", "order = 7"),
    "flips-section-3-rickard-bound": ("small-case", "q = 8"),
    "flips-section-5-1-ocarroll": ("small-case", "q = 5, flip-horizontal"),
    "flips-theorem-5-3": ("small-case", "p = 3"),
    "thesis-conclusion-of-section-2-2": ("small-case", "p = 5"),
}


@pytest.fixture
def ledger(data):
    return {claim["id"]: claim for claim in data("claims.json")["claims"]}


@pytest.fixture
def evidence(data):
    orders = {n: deepcopy(data(f"orders/{n}.json")) for n in range(1, 9)}
    families = {name: deepcopy(data(f"families/{name}.json")["rows"][:6]) for name in ("welch", "power", "welch-both")}
    return Evidence(max_order=8, orders=orders, families=families)


def status(name, evidence):
    return verdict_of(Registry().get(Claim, name), evidence)["status"]


def test_exactly_the_known_errors_are_contradicted(ledger):
    assert len(ledger) == len(Registry().all(Claim)) > 90
    assert {name for name, claim in ledger.items() if claim["status"] == "contradicted"} == set(CONTRADICTED)
    for name, places in CONTRADICTED.items():
        assert places in (None, [each["where"] for each in ledger[name]["counterexamples"]])


def test_printed_stands_beside_computed(ledger):
    spike = ledger["jw-figure-8-b"]["counterexamples"][0]
    assert spike["computed"].startswith("36 classes with D = 37, 32")
    assert list(map(naive.deficiency, spike["arrays"])) == [37] * 4
    (table,) = (each for each in ledger["lw-table-iv"]["counterexamples"] if each["where"] == "p = 163")
    assert (table["printed"], table["computed"]) == ("α = 2, bound 55", "α = 2, bound 89")


def test_a_claim_checked_on_a_partial_order_says_so(ledger, data):
    assert ledger["jw-table-6"]["partial_orders"] == [26]
    assert "partial order 26" in ledger["jw-table-6"]["checked"]
    partial = [str(each["order"]) for each in data("index.json")["orders"] if each["completeness"] == "partial"]
    assert f"partial orders {', '.join(partial)}" in ledger["flips-theorem-5-1"]["checked"]


def test_a_wrong_printed_value_is_contradicted(evidence, monkeypatch):
    assert status("jw-table-3", evidence) == "reproduced"
    monkeypatch.setitem(printed("jedwab-wodlinger")["table_3"], 6, 5)
    assert status("jw-table-3", evidence) == "contradicted"


@pytest.mark.parametrize(
    ("name", "spoil"),
    [
        ("lw-table-iii", lambda e: e.families["welch"][2].update(max=9)),
        ("lw-table-v", lambda e: e.families["power"][3].update(max_with_self=1)),
        ("lw-theorem-2", lambda e: e.families["power"][3]["regions"].update(vertical=5)),
        ("thesis-table-c-1", lambda e: e.orders[7].update(array_count=199)),
        ("flips-theorem-5-1", lambda e: e.orders[5]["classes"][0].update(permutation=[1, 2, 3, 4, 5])),
        (
            "jw-theorem-3-3",
            lambda e: [c["constructions"].append({"generator": "golomb-rickard"}) for c in e.orders[8]["classes"]],
        ),
    ],
)
def test_wrong_evidence_is_contradicted(evidence, name, spoil):
    assert status(name, evidence) == "reproduced"
    spoil(evidence)
    assert status(name, evidence) == "contradicted"


def test_a_claim_with_no_case_is_left_out():
    assert verdict_of(Registry().get(Claim, "jw-figure-8-b"), Evidence(max_order=5, orders={}, families={})) is None


@pytest.mark.parametrize("size", [16, 27, 64])
def test_the_claims_on_fields_range_over_every_irreducible_polynomial(size):
    for each in extensions(size):
        galois.GF(each.q, compile="python-calculate")  # Compiling its arithmetic would take far longer than the test.
        assert len(each.subfield) ** each.degree == size
        assert len(each.irreducibles(each.degree)) == len(list(galois.irreducible_polys(each.q, each.degree)))


@pytest.mark.parametrize(("size", "modulus"), [(9, "x^2 + 1"), (256, "x^8 + x^4 + x^3 + x + 1")])
def test_the_field_for_theorem_a_2_1_is_not_built_on_a_primitive_element(size, modulus):
    p, degree = (3, 2) if size == 9 else (2, 8)
    modulus = galois.Poly.Str(modulus, field=galois.GF(p, compile="python-calculate"))
    elements = [galois.Poly.Int(k, field=modulus.field) for k in range(size)]
    assert products(size)[size - 2].tolist() == [int(elements[size - 2] * each % modulus) for each in elements]
    powers_of_x = [1]
    for _ in range(size):
        powers_of_x.append(products(size)[powers_of_x[-1], p])
    assert len(set(powers_of_x)) < p**degree - 1


def test_every_released_claim_keeps_its_id_and_its_page(ledger, site):
    released = (ROOT / "tests" / "fixtures" / "released-claims.txt").read_text().split()
    assert len(released) == 114
    assert [
        name for name in released if name not in ledger or not (site / "claims" / name / "index.html").exists()
    ] == []


def test_the_build_gives_each_claim_the_verdict_that_the_whole_files_would(ledger, data):
    orders = {n: data(f"orders/{n}.json") for n in range(1, 101)}
    families = {
        each["name"]: data(f"families/{each['name']}.json")["rows"] for each in data("plugins.json")["families"]
    }
    whole = Evidence(max_order=1030, orders=orders, families=families)
    assert {claim.name: verdict_of(claim, whole) for claim in Registry().all(Claim)} == ledger


def test_each_contradiction_has_its_kind_and_leads_with_its_most_telling_case(ledger):
    found = {name: (claim["kind"], claim["telling"]["where"]) for name, claim in ledger.items() if claim["kind"]}
    assert found.keys() == CONTRADICTED.keys()
    assert {name: each for name, each in found.items() if each[0] != "misprint"} == GRAVER_THAN_A_MISPRINT
    assert found["lw-table-iv"] == ("misprint", "p = 163")


def test_a_kind_follows_from_the_cases_that_fail(evidence):
    claim = Registry().get(Claim, "jw-observation-4-2")
    assert verdict_of(claim, evidence)["kind"] == "substantive"
    del evidence.orders[8]
    assert verdict_of(claim, evidence)["kind"] == "small-case"


def test_a_fault_that_may_be_our_copys_says_so(ledger, data):
    for name in CONTRADICTED.keys() - GRAVER_THAN_A_MISPRINT.keys():
        assert "in our transcription" in ledger[name]["remark"]
    assert "defended" not in data("references.json")["references"]["dorado-munoz-2012"]["version"]


def test_the_counterexamples_to_the_proposals_stand_a_naive_count(ledger):
    for name, peaks in (("flips-section-3-rickard-bound", [1, 2, 3]), ("flips-section-3-rickard-one-less", [6])):
        assert [naive.peak(*each["arrays"]) for each in ledger[name]["counterexamples"]] == peaks
    first, *others = subjects.all_welch(19).tolist()[17:]  # The last shift of the first root, then the other roots.
    assert max(naive.peak(first, other) for other in others) == 6


def test_table_c_1_sees_classes_missing_from_an_order_that_we_searched(data):
    order = data("orders/10.json")
    short = order | {"classes": order["classes"][7:], "class_count": 270, "completeness": "partial"}
    assert status("thesis-table-c-1", Evidence(max_order=10, orders={10: order}, families={})) == "reproduced"
    assert status("thesis-table-c-1", Evidence(max_order=10, orders={10: short}, families={})) == "contradicted"


def test_no_author_is_contradicted_by_what_a_build_leaves_out(data, ledger):
    """Here the stored lists are disabled, and so is every construction but Golomb's."""
    orders = {}
    for n in range(3, 30):
        order = data(f"orders/{n}.json")
        classes = [each for each in order["classes"] if "golomb" in {r["generator"] for r in each["constructions"]}]
        untried = ["welch", "golomb-rickard"]
        counts = {"class_count": len(classes), "array_count": 4 * len(classes), "symmetric_count": 0}
        changes = {"classes": classes, "sources": [], "completeness": "partial", "untried": untried}
        orders[n] = order | counts | changes | {"constructions": {"golomb": len(classes)}}
    evidence = Evidence(max_order=6, orders=orders, families={})
    found = filter(None, (verdict_of(each, evidence) for each in Registry().all(Claim)))
    assert {claim["id"] for claim in found if claim["status"] == "contradicted"} < set(CONTRADICTED)


def third_party(outcome):
    claim = Claim(name="mine", title="Theorem 1", summary="A test.", paper="Us", check=lambda _: outcome)
    return verdict_of(Installed(claim), Evidence(max_order=1, orders={}, families={}))


def test_a_claim_written_for_the_first_release_needs_none_of_the_new_fields():
    found = third_party(Finding("orders 1 to 3", [Counterexample("n = 2", "1", "2", [(1, 2)])], [3]))
    assert (found["status"], found["kind"], found["informative"]) == ("contradicted", "substantive", True)
    assert found["telling"] == found["counterexamples"][0]
    found = third_party(Finding("orders 1 to 3"))
    assert (found["status"], found["kind"], found["informative"], found["telling"]) == ("reproduced", None, True, None)


def test_the_gravest_counterexample_leads_even_from_beyond_those_listed():
    slips = [Counterexample(f"row {k}", "1", "2", kind="misprint") for k in range(50)]
    found = third_party(Finding("a table", [*slips, Counterexample("the total", "1", "2")], figures={"k": np.int64(3)}))
    assert (found["kind"], found["telling"]["where"], found["figures"]) == ("substantive", "the total", {"k": 3})


@pytest.mark.parametrize(
    ("outcome", "message"),
    [
        (Finding("all", [Counterexample("here", "1", "2", kind="typo")]), "one of substantive, .* not 'typo'"),
        (Finding("all", [Counterexample("here", "1", "2", [(1, 2)], shift=(0, 1))]), "needs two arrays"),
        (Finding("all", telling=Counterexample("here", "1", "2")), "its counterexamples are empty"),
        (Finding("all", figures={"set": {1}}), "JSON cannot hold"),
    ],
)
def test_an_unsound_outcome_is_blamed_on_its_claim(outcome, message):
    with pytest.raises(PluginError, match=f"claim 'mine'.*{message}"):
        third_party(outcome)
