"""The default dataset, against the published figures and against its own manifest."""

import json
import zipfile
from functools import cache
from hashlib import sha256

import jsonschema_rs
import naive
import pytest
from jsonschema import Draft202012Validator
from support import ORDERS, contents, costas

from costas import canonical, generate, label, read_arrays, transform

WELCH_DEFICIENCIES = {
    1: 0,
    2: 0,
    4: 1,
    6: 4,
    10: 12,
    12: 21,
    16: 37,
    18: 48,
    22: 72,
    28: 121,
    30: 140,
    36: 209,
    40: 253,
}


def test_counts_and_completeness(data):
    for order in data("index.json")["orders"][:100]:
        n, published = order["order"], ORDERS[order["order"]]
        assert order["completeness"] == ("open" if n > 29 else "partial" if 24 <= n <= 26 else "complete")
        assert published["symmetric_classes"] in (None, order["symmetric_count"])
        assert order["class_count"] == len(data(f"orders/{n}.json")["classes"])
        if order["completeness"] != "partial":
            assert (order["class_count"], order["array_count"]) == (published["classes"], published["arrays"])
            assert (order["deficiency"] or {}).get("min") == published["min_deficiency"]


def test_welch_deficiencies_equal_table_3(data):
    for n, value in WELCH_DEFICIENCIES.items():
        welch = [
            c for c in data(f"orders/{n}.json")["classes"] if any(r["generator"] == "welch" for r in c["constructions"])
        ]
        assert {entry["analyses"]["deficiency"]["value"] for entry in welch} == {value}


def test_the_outlier_rule_finds_the_order_18_class(data):
    found = [each for each in data("notable.json")["arrays"] if each["group"] == "outlier"]
    assert [(len(each["permutation"]), naive.deficiency(each["permutation"])) for each in found] == [(18, 35)]


@pytest.mark.parametrize("n", [101, 119, 124, 125, 126, 127, 147, 241, 254])
def test_counts_past_100_equal_real_enumeration(data, n):
    order = data(f"orders/{n}.json")
    classes = [each.permutation for each in generate("all", n, classes=True)]
    symmetric = sum(f in (transform(f, "transpose"), transform(f, "anti-transpose")) for f in classes)
    assert (order["class_count"], order["symmetric_count"]) == (len(classes), symmetric)
    assert (order["array_count"], order["untried"]) == (8 * len(classes) - 4 * symmetric, [])
    assert order["constructions"] == {
        name: len(list(generate(name, n, classes=True))) for name in order["constructions"]
    }


def test_recipes_rebuild_their_classes_and_each_construction_has_an_example(data):
    for n in [*range(1, 32), 47, 52, 60, *range(101, 1031)]:
        order = data(f"orders/{n}.json")
        assert {r["generator"] for entry in order["classes"] for r in entry["constructions"]} == set(
            order["constructions"]
        )
        for entry in order["classes"]:
            member = tuple(entry["permutation"])
            assert (entry["label"], member) == (label(member), canonical(member))
            for recipe in entry["constructions"]:
                (built,) = generate(recipe["generator"], parameters=recipe["parameters"])
                assert transform(built.permutation, recipe["symmetry"]) == member


def test_the_manifest_lists_every_file_and_each_validates(site, data):
    files, resources = contents(site / "data"), data("datapackage.json")["resources"]
    assert {each["path"] for each in resources} == set(files) - {"datapackage.json"}
    Draft202012Validator(data("schemas/datapackage.json")).validate(data("datapackage.json"))
    validator = cache(lambda schema: jsonschema_rs.Draft202012Validator(data(schema)))
    for each in resources:
        content = files[each["path"]]
        assert (each["bytes"], each["hash"]) == (len(content), f"sha256:{sha256(content).hexdigest()}")
        if each["path"].startswith("schemas/"):
            Draft202012Validator.check_schema(json.loads(content))
        elif each["format"] == "json":
            validator(each["json_schema"]).validate(json.loads(content))


def test_the_exports_hold_the_same_classes_and_read_back(site, data):
    classes = [tuple(entry["permutation"]) for n in range(1, 101) for entry in data(f"orders/{n}.json")["classes"]]
    assert read_arrays(site / "data/classes.csv") == read_arrays(site / "data/classes.txt") == classes
    assert read_arrays(site / "data/orders/12.json") == read_arrays(site / "data/text/12.txt")
    assert costas("check", site / "data/orders/32.json").returncode == 0
    with zipfile.ZipFile(site / "data/costas-atlas.zip") as archive:
        assert archive.read("costas-atlas/orders/16.json") == (site / "data/orders/16.json").read_bytes()
