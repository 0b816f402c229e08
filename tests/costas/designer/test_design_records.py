"""The stored record sets, and what the build makes of them."""

import json
from itertools import combinations

import naive
import numpy as np
import pytest
from support import ROOT

from costas import design, known_classes
from costas.catalogue.imports import store
from costas.catalogue.known import Catalogue
from costas.designer.records import checksum, read_records, recorded_orders, records_path, write_records
from costas.site_builder.config.settings import Designs
from costas.site_builder.dataset import designs as dataset
from costas.tools.search_designs import search_records


def built(order, users=(4, 16), effort=30):
    return dataset.order_designs(Designs(orders=[order], users=list(users), effort=effort), Catalogue(), order, None)


def counted_peak(f, g, synchronised):
    """Count every shift at once with NumPy, which the naive twin would take a minute over."""
    n = len(f)
    shifts = np.subtract.outer(np.arange(n), np.arange(n)) * 2 * n + np.subtract.outer(f, g)
    return (shifts == 0).sum() if synchronised else np.bincount((shifts - shifts.min()).ravel()).max()


def test_the_published_records_are_what_they_say_and_no_proof_has_lapsed(data):
    content = data("designs.json")
    for part in "records", "disjoint":
        for each in content[part]:
            arrays = np.array(each["arrays"])
            pairs = list(combinations(range(each["users"]), 2))
            peaks = [counted_peak(arrays[i], arrays[j], part == "disjoint") for i, j in pairs]
            assert peaks == [each["peaks"][j][i] for i, j in pairs]
            assert max(peaks, default=0) == each["max"]
    for order in recorded_orders():
        classes = [entry["permutation"] for entry in data(f"orders/{order}.json")["classes"]]
        assert checksum(classes) == read_records(records_path(order)).classes_sha256, f"recompute order {order}"
    complete = [each["order"] for each in data("index.json")["orders"] if each["completeness"] == "complete"]
    assert [each["order"] for each in content["disjoint"]] == complete, "recompute each order that has become complete"
    assert all(each["users"] == each["published"] for each in content["disjoint"][:12])


@pytest.mark.parametrize("order", [5, 27])
def test_the_recorded_command_gives_the_same_file(order, tmp_path):
    effort = read_records(records_path(order)).effort
    write_records(tmp_path / "again.json", search_records(Catalogue(), order, effort))
    assert (tmp_path / "again.json").read_bytes() == records_path(order).read_bytes()


def test_a_set_of_every_array_is_known_to_be_the_largest():
    assert [(each["users"], each["largest"]) for each in built(4)["records"]] == [(4, True), (12, True)]


def test_version_1_opens():
    records = read_records(ROOT / "tests" / "fixtures" / "formats" / "1" / "designs.json")
    assert [(each.max, len(each.arrays)) for each in records.sets] == [(2, 4), (3, 12), (0, 4)]


def test_the_build_searches_only_where_the_records_will_not_do(monkeypatch):
    asked, solve = [], dataset.solve
    monkeypatch.setattr(
        dataset, "solve", lambda problem, *a, **k: asked.append(problem.users) or solve(problem, *a, **k)
    )
    few, many = built(8, users=[8, 40])["designs"]
    assert asked == [40]
    assert (few["max"], few["optimal"], many["max"]) == (2, True, 4)
    assert many["command"].endswith("--effort 30")
    assert many["arrays"] == design(8, 40, effort=30).arrays


def test_more_effort_than_the_records_had_is_spent(monkeypatch):
    efforts = []
    monkeypatch.setattr(dataset, "solve", lambda *_, effort: efforts.append(effort))
    assert not built(100, users=[16], effort=1_000_000)["designs"][0]["optimal"]
    assert efforts == [1e12]


def test_a_pool_that_has_grown_much_is_searched_again(tmp_path, monkeypatch):
    asked = []
    monkeypatch.setattr(dataset, "solve", lambda problem, *_, **__: asked.append(problem.users))
    monkeypatch.setattr(dataset, "records_path", lambda _: tmp_path / "040.json")
    for pool, searched in (1280, []), (640, [16]):
        content = json.loads(records_path(40).read_text()) | {"classes_sha256": "of fewer classes", "pool": pool}
        (tmp_path / "040.json").write_text(json.dumps(content))
        assert (built(40)["designs"][1]["pool"], asked) == (1292, searched)


@pytest.mark.slow
def test_records_lapse_with_their_arrays_and_return_with_an_import(tmp_path):
    classes, whole = known_classes(12), built(12)
    (tmp_path / "catalogue.yml").write_text("plugins: {disable: [exhaustive]}")
    reduced = built(12)
    assert reduced == built(12)
    held = set(known_classes(12))
    assert all(naive.canonical(f) in held for part in reduced.values() for each in part for f in each["arrays"])
    assert [each["optimal"] for each in reduced["designs"] if each["max"] > 2] == [False]
    store(tmp_path, "a test", classes)
    assert built(12) == whole


def test_a_proof_is_not_carried_over_to_other_arrays(tmp_path, monkeypatch):
    content = json.loads(records_path(40).read_text()) | {"classes_sha256": "of fewer classes"}
    (tmp_path / "040.json").write_text(json.dumps(content))
    assert built(40, effort=1)["designs"][1]["optimal"]
    monkeypatch.setattr(dataset, "records_path", lambda _: tmp_path / "040.json")
    lapsed = built(40, effort=1)
    assert (lapsed["designs"][1]["max"], lapsed["designs"][1]["optimal"]) == (5, False)
    assert not any(each["largest"] for each in lapsed["records"])
