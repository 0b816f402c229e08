"""The orbits in the dataset, expanded here as a stranger would, and what the files say of other people's generators."""

import json
from itertools import product
from pathlib import Path

import naive
import numpy as np
import pytest
from support import costas

from costas import generate
from costas.arrays.symmetry import canonical_batch
from costas.catalogue.known import Catalogue

ORDERS = [102, 104, 105, 117, 119, 123, 124, 125, 126, 128, 241]
"""These take in every construction with orbits, and the fields of 128, 243, 125 and 121 elements."""


def members(orbit, n):
    table, i = np.array([value or 0 for value in orbit["table"]]), np.arange(1, n + 1)
    choices = [choice for block in orbit["blocks"] for choice in product(*(block[letter] for letter in "kxly"))]
    return {(k, x, m, y): (m * table[(k * i + x) % len(table)] + y) % orbit["modulus"] for k, x, m, y in choices}


def parameters(orbit, choice):
    numbers, period = dict(zip("kxly", choice, strict=True)), len(orbit["table"])

    def value(rule):
        if "of" not in rule or "values" in rule:
            return rule["values"][str(numbers[rule["of"]])] if "of" in rule else rule["value"]
        return (numbers[rule["of"]] * pow(numbers.get(rule.get("over"), 1), -1, period) + rule.get("plus", 0)) % period

    return {name: value(rule) for name, rule in orbit["parameters"].items()}


def canonical(arrays):
    return list(map(tuple, canonical_batch(np.array(list(arrays)))[0].tolist()))


def each_class_once(order):
    """Return the classes of an order's file, after checking all that it says of those that come more than once."""
    classes = [canonical(members(orbit, order["order"]).values()) for orbit in order["orbits"]]
    once = []
    for orbit, own in zip(order["orbits"], classes, strict=True):
        assert len(own) == len(set(own)) == orbit["size"]
        assert all(own[number] == classes[other][there] for number, other, there in orbit["shared"])
        repeats = {number for number, _, _ in orbit["shared"]}
        once += [f for number, f in enumerate(own) if number not in repeats]
    for entry in order["classes"]:
        if "member" in entry:
            assert classes[entry["member"][0]][entry["member"][1]] == tuple(entry["permutation"])
        else:
            once.append(tuple(entry["permutation"]))
    assert len(once) == len(set(once)) == order["class_count"] - order.get("missing", {}).get("classes", 0)
    return set(once)


@pytest.mark.parametrize("n", ORDERS)
def test_the_orbits_expand_to_exactly_what_the_generators_list(data, n):
    order = data(f"orders/{n}.json")
    listed = {each.name: [c.permutation for c in each.plugin.arrays(n)] for each in Catalogue().constructions}
    listed = {name: set(canonical(arrays)) for name, arrays in listed.items() if arrays}
    assert {orbit["generator"]: set(canonical(members(orbit, n).values())) for orbit in order["orbits"]} == listed
    assert each_class_once(order) == set().union(*listed.values())
    assert order["constructions"] == {name: len(classes) for name, classes in listed.items()}
    for orbit in order["orbits"]:
        choices, arrays = zip(*members(orbit, n).items(), strict=True)
        symmetric = [np.array_equal(f[f - 1], np.sort(f)) for f in arrays]
        anti = [np.array_equal(f[::-1][f[::-1] - 1], np.sort(f)) for f in arrays]
        assert orbit["symmetric"] == np.flatnonzero(np.logical_or(symmetric, anti)).tolist()
        for choice, array in list(zip(choices, arrays, strict=True))[:: len(arrays) // 5 + 1]:
            (built,) = generate(orbit["generator"], n, parameters=parameters(orbit, choice))
            assert built.permutation == tuple(array)


def test_those_orders_cover_every_construction_with_orbits(data):
    covered = {orbit["generator"] for n in ORDERS for orbit in data(f"orders/{n}.json")["orbits"]}
    assert covered == {each.name for each in Catalogue().constructions if each.plugin.orbits}


def test_every_order_past_the_listed_ones_holds_all_that_it_counts_in_under_15_mb(data):
    assert "orbits" not in data("orders/100.json")
    size = 0
    for order in (data(f"orders/{n}.json") for n in range(101, 1031)):
        in_orbits = sum(orbit["size"] - len(orbit["shared"]) for orbit in order["orbits"])
        assert in_orbits + sum("member" not in entry for entry in order["classes"]) == order["class_count"]
        size += len(json.dumps(order["orbits"], separators=(",", ":")))
    assert size < 15e6


def built(listed_to, disable="[]", last=10):
    config = f"orders: {{listed_to: {listed_to}}}\ndesigns: {{orders: []}}\nplugins: {{disable: {disable}}}\n"
    Path("catalogue.yml").write_text(config)
    return costas("build", "--max-order", last)


def order_file(n):
    return json.loads(Path(f"site/data/orders/{n}.json").read_text())


@pytest.mark.slow
def test_where_lists_and_tested_constructions_give_classes_too_the_files_still_hold_them_all():
    assert built(10).returncode == 0
    full = [order_file(n) for n in range(2, 11)]
    assert built(1).returncode == 0
    for listed in full:
        order, entries = order_file(listed["order"]), {tuple(each["permutation"]): each for each in listed["classes"]}
        assert each_class_once(order) == entries.keys()
        for name in ("class_count", "array_count", "symmetric_count", "sporadic_count", "constructions", "sources"):
            assert order[name] == listed[name]
        for entry in order["classes"]:
            names = [
                [r["generator"] for r in e["constructions"]] for e in (entry, entries[tuple(entry["permutation"])])
            ]
            assert names[0] == names[1]
            for recipe in entry["constructions"]:
                (array,) = generate(recipe["generator"], parameters=recipe["parameters"])
                assert naive.images(array.permutation)[recipe["symmetry"]] == tuple(entry["permutation"])


LIKE_WELCH = """
    from dataclasses import replace
    from costas.generators.welch import generator
    plugin = replace(generator, **ABOUT, {})
"""


@pytest.mark.slow
def test_a_census_without_orbits_is_admitted_and_a_third_partys_orbits_are_published(install_plugin):
    install_plugin("generators", LIKE_WELCH.format("orbits=None"))
    assert built(8, "[generator:welch, exhaustive, symmetric]").returncode == 0
    order = order_file(10)
    held = sum("mine" in [r["generator"] for r in entry["constructions"]] for entry in order["classes"])
    assert (order["constructions"]["mine"], order["missing"]["classes"]) == (10, 10 - held)
    assert f"do not hold {10 - held} of" in order["missing"]["statement"]
    assert json.loads(Path("site/data/index.json").read_text())["orders"][9]["missing"] == order["missing"]
    each_class_once(order)

    install_plugin("generators", LIKE_WELCH.format(""))
    assert built(8, "[generator:welch, exhaustive, symmetric]").returncode == 0
    again = order_file(10)
    assert "missing" not in again
    assert (again["orbits"][0]["generator"], len(each_class_once(again))) == ("mine", order["class_count"])
    assert (again["array_count"], again["symmetric_count"]) == (order["array_count"], order["symmetric_count"])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("census=lambda n: Census(11, 88) if n == 10 else None", "but its orbits hold 10 and 80"),
        (
            "orbits=lambda n: generator.orbits(n) if n < 16 else [replace(*generator.orbits(n), parameters={})]",
            "last member",
        ),
        (
            "arrays=lambda n: generator.arrays(n) if n < 16 else [Candidate(next(generate('golomb-g3', n)))]",
            "its orbits do not hold",
        ),
    ],
)
def test_a_build_stops_at_orbits_that_disagree_with_their_generator(install_plugin, change, message):
    """Order 16 is past the least orders, at which a build compares the whole orbits with the arrays."""
    install_plugin("generators", LIKE_WELCH.format(change))
    result = built(1, "[generator:welch, exhaustive]", last=16)
    assert result.returncode == 2
    assert message in result.stderr
