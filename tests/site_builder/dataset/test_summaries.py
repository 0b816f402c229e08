"""The summaries in the dataset, against the values of each class measured alone."""

import json
import os
from collections import Counter
from functools import cache
from statistics import fmean
from unittest import mock

import naive
import numpy as np
import pytest
from support import costas
from workshop import DISABLED

from costas import analyse, label
from costas.catalogue.dataset import PublishedOrder
from costas.site_builder.dataset.statistics import group_counts
from costas.site_builder.dataset.summaries import summarised
from costas.site_builder.dataset.tallies import Population, as_columns

PLUGINS = """
from costas import Analysis, Generator
from costas.generators import welch

def measure(batch):
    first = batch[:, 0].tolist()
    return dict(
        first=first,
        half=[row / 2 for row in first],
        odd=[row % 2 == 1 for row in first],
        late=[row if row > 2 else None for row in first],
        maybe=[1 if row > 2 else None for row in first],
        size=[batch.shape[1]] * len(batch),
        word=["text"] * len(batch),
    )

analysis = Analysis(name="mine", title="Mine", summary="A test.", measure=measure)
again = Generator(
    name="again", title="Again", summary="Welch's arrays of order 30.",
    arrays=lambda n: welch.generator.arrays(n) if n == 30 else [],
    orbits=lambda n: welch.generator.orbits(n) if n == 30 else [],
)
"""
CONFIG = {
    "orders": {"listed_to": 6, "measured_to": 16, "counted_to": 36},
    "plugins": {"disable": [name for name in DISABLED if "shifted" not in name]},
    "families": {"primes_to": 3},
    "designs": {"orders": []},
}
"""Without the exhaustive lists, the orders up to 23 lack classes that the stored summaries count."""


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """Read a file of a small catalogue with a third party's analysis, and a construction of known classes."""
    folder = tmp_path_factory.mktemp("summaries")
    (info := folder / "packages" / "acme-1.0.dist-info").mkdir(parents=True)
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: acme\nVersion: 1.0\n")
    points = "[costas.analyses]\nmine = acme:analysis\n[costas.generators]\nagain = acme:again\n"
    (info / "entry_points.txt").write_text(points)
    (info.parent / "acme.py").write_text(PLUGINS)
    (folder / "catalogue.yml").write_text(json.dumps(CONFIG))
    with mock.patch.dict(os.environ, PYTHONPATH=str(info.parent)):
        result = costas("build", cwd=folder)
    assert result.returncode == 0, result.stderr
    return cache(lambda path: json.loads((folder / "site" / "data" / path).read_bytes()))


def every_class(document):
    """Return the label, the constructions and the values of each class in an order's file."""
    order = PublishedOrder(document, "the file")
    positions = np.arange(len(order.classes))
    members = map(tuple, order.classes.members(positions).tolist())
    return [
        (label(f), origins.constructions, analyse(f) | {"mine": {"first": f[0], "odd": f[0] % 2 == 1}})
        for f, origins in zip(members, order.origins(positions), strict=True)
    ]


def row_of(built, name, field, n):
    return next(row for row in built(f"analyses/{name}.json")["fields"][field] if row["order"] == n)


@pytest.mark.parametrize(("n", "source"), [(6, "measured"), (16, "measured"), (30, "stored"), (36, "stored")])
def test_a_summary_is_that_of_each_class_measured_alone(built, n, source):
    order = built(f"orders/{n}.json")
    classes = every_class(order)
    covering = ["cross-correlation", "deficiency", "hops", "sidon", "symmetry"]
    covering += ["mine", "sidelobes"] if source == "measured" else []
    assert sorted(order["distributions"]) == sorted(covering)
    deficiencies = [values["deficiency"]["value"] for *_, values in classes]
    assert order["deficiency"] == {
        "min": min(deficiencies),
        "mean": round(fmean(deficiencies), 3),
        "max": max(deficiencies),
    }

    for name in covering:
        for field in (field for field, value in classes[0][2][name].items() if isinstance(value, int | float)):
            values = {each: results[name][field] for each, _, results in classes}
            row, counts = row_of(built, name, field, n), Counter(values.values())
            assert (row["source"], row["measured"]) == (source, order["class_count"])
            assert (row["min"], row["max"]) == (min(counts), max(counts))
            assert row["mean"] == pytest.approx(fmean(values.values()), abs=6e-4)
            for end in ("min", "max") if len(counts) > 1 else ():
                assert row[f"{end}_at"] == [each for each, value in values.items() if value == row[end]][:3]
            whole = order["distributions"][name].get(field)
            assert dict(whole or order["summaries"][name]["fields"][field]["counts"]) == counts

            assert row["constructions"].keys() == order["constructions"].keys() - {"again"}
            for construction, figures in row["constructions"].items():
                own = Counter(values[each] for each, given, _ in classes if construction in given)
                assert (figures["measured"], figures["min"], figures["max"]) == (own.total(), min(own), max(own))
                groups = [found for names, found in group_counts(order, name, field) if construction in names]
                assert not whole or sum(groups, Counter()) == own


@pytest.mark.parametrize("n", [16, 30, 36])
def test_each_record_holder_is_written_out_or_has_its_place(built, n):
    order = built(f"orders/{n}.json")
    fields = [field for summary in order["summaries"].values() for field in summary["fields"].values()]
    named = {each for field in fields for each in field["min_at"] + field["max_at"]}
    assert named - {entry["label"] for entry in order["classes"]} == order["holders"].keys() != set()
    orbits = PublishedOrder(order, "the file").orbits
    for each, (orbit, member) in order["holders"].items():
        assert label(orbits[orbit].member(member)[0]) == each


def test_a_third_party_measures_the_examples_of_every_order(built):
    for summary in built("index.json")["orders"]:
        for entry in built(f"orders/{summary['order']}.json")["classes"]:
            assert entry["analyses"]["mine"]["first"] == entry["permutation"][0]
    rows = built("analyses/mine.json")["fields"]["first"]
    assert [row["order"] for row in rows] == [o["order"] for o in built("index.json")["orders"] if o["class_count"]]
    assert (rows[-1]["source"], rows[-1]["measured"]) == ("examples", len(built("orders/36.json")["classes"]))


def test_no_stored_summary_is_shown_for_other_classes(built):
    order = built("orders/18.json")
    assert {summary["source"] for summary in order["summaries"].values()} == {"examples"}
    assert (order["distributions"], order["groups"], order["deficiency"]) == ({}, [], None)


def test_the_fields_that_never_vary_or_differ_between_images_are_found(built):
    mine = built("analyses/mine.json")
    assert (list(mine["fields"]), mine["constant"]) == (["first", "half", "odd", "late", "maybe", "size"], ["size"])
    assert mine["by_image"] == ["first", "half", "odd", "late", "maybe"]
    assert built("analyses/deficiency.json")["by_image"] == []
    assert built("analyses/deficiency.json")["constant"] == ["lower_bound"]
    assert (mine["fields"]["late"][0]["min"], mine["fields"]["late"][0]["mean"]) == (None, None)


def test_the_analyses_files_are_in_the_manifest(built):
    schemas = {each["path"]: each.get("json_schema") for each in built("datapackage.json")["resources"]}
    assert schemas["analyses/mine.json"] == schemas["analyses/hops.json"] == "schemas/analysis.json"


def test_awkward_values_are_summarised_or_left_out():
    entries = [{"label": f"9.{k:012}", "permutation": [1], "constructions": []} for k in range(1000)]
    values = {
        "tiny": [k * 1e-9 for k in range(1000)],
        "huge": [10**400 + k for k in range(1000)],
        "mixed": [True, 2] * 500,
        "gaps": [None, 3] * 500,
    }
    tally = Population.of_entries(entries).tally(as_columns(values))
    part = summarised(tally, "measured", {"classes": entries, "constructions": {}})
    tiny, gaps = part["summary"]["fields"].values()
    assert (tiny["mean"], tiny["bin"]) == (pytest.approx(499.5e-9), 1e-8)
    assert [count for _, count in tiny["counts"]] == [10] * 100
    assert (gaps["counts"], gaps["nulls"], gaps["mean"], part["distributions"]) == ([(3, 500)], 500, 3, {})


def test_the_default_site_summarises_every_class(data):
    counts = {each["order"]: each["class_count"] for each in data("index.json")["orders"] if each["class_count"]}
    for name in ("cross-correlation", "deficiency", "hops", "sidon", "symmetry"):
        for rows in data(f"analyses/{name}.json")["fields"].values():
            assert {row["order"]: row["measured"] for row in rows} == counts
    assert data("analyses/hops.json")["by_image"] == ["min", "max"]  # The least hop first differs at order 14.
    example = data("orders/1008.json")["classes"][0]["permutation"]
    assert data("figures.json")["figures"][1]["spreads"]["1008"]["min"] == naive.deficiency(example)
