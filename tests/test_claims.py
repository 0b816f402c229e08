from copy import deepcopy

import galois
import naive
import pytest

from costas import Claim, Evidence
from costas.analyses.claims.extensions import extensions
from costas.analyses.claims.ledger import printed
from costas.plugins.findings import finding_of
from costas.plugins.registry import Registry

SAFE_PRIMES = [f"p = {p}" for p in (7, 11, 23, 47, 59, 83, 107, 167, 179, 227, 263)]
CONTRADICTED = {
    "lw-theorem-3": SAFE_PRIMES,
    "lw-theorem-4": SAFE_PRIMES,
    "lw-table-iv": None,
    "jw-figure-8-b": ["order = 16"],
    "jw-observation-4-2": [f"order = {n}" for n in (2, 6, 8, 10, 22)],
    "jw-sections-3-and-4": ["order = 7"],
    "jw-section-4-median": [f"order = {n}" for n in (1, 2, 4, 6, 28)],
    "flips-theorem-5-3": ["p = 3"],
    "thesis-conclusion-of-section-2-2": ["p = 5"],
    "thesis-example-2-1-2": None,
    "thesis-example-2-1-3": None,
    "thesis-example-b-3-1": ["q = 11, a = 8, b = 8"],
    "thesis-table-2-4": ["the row of 1"],
    "thesis-tables-b-7-and-b-8": ["p = 11, a = 2, u = 1, v = 6", "p = 11, a = 2, u = 9, v = 6"],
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
    return finding_of(Registry().get(Claim, name), evidence)["status"]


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


def test_a_claim_checked_on_a_partial_order_says_so(ledger):
    assert ledger["jw-table-6"]["partial_orders"] == [26]
    assert "partial order 26" in ledger["jw-table-6"]["checked"]
    assert "partial orders 23, 24, 25, 26, 27" in ledger["flips-theorem-5-1"]["checked"]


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
    assert finding_of(Registry().get(Claim, "jw-figure-8-b"), Evidence(max_order=5, orders={}, families={})) is None


@pytest.mark.parametrize("size", [16, 27, 64])
def test_the_claims_on_fields_range_over_every_irreducible_polynomial(size):
    for each in extensions(size):
        assert len(each.subfield) ** each.degree == size
        assert len(each.irreducibles(each.degree)) == len(list(galois.irreducible_polys(each.q, each.degree)))
