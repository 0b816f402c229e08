"""A dataset's files are read whole, and what the API and `costas list` give reads back."""

import gzip
import json
from itertools import islice
from pathlib import Path

import pytest
from documents import FIVE, read, zipped
from support import costas, rows

from costas import InputError, generate, known_classes, list_arrays, read_arrays


def classes(order):
    return list(map(tuple, known_classes(order)))


def archive_of(data, orders, folder="costas-atlas/"):
    index = data("index.json")
    index = index | {"orders": [summary for summary in index["orders"] if summary["order"] in orders]}
    paths = ["findings.json", "near-misses.json", *(f"orders/{n}.json" for n in orders)]
    files = {"index.json": index} | {path: data(path) for path in paths}
    return {folder + path: json.dumps(content) for path, content in files.items()} | {f"{folder}text/5.txt": "1 3 2"}


def test_an_order_s_orbits_are_read_by_every_command(site):
    path, expected = site / "data/orders/126.json", classes(126)
    assert read_arrays(path) == read_arrays(gzip.compress(path.read_bytes())) == expected
    assert read_arrays(zipped({"126.json": path.read_bytes(), "5.txt": "1 3 4 2 5"})) == [*expected, FIVE]
    assert rows(costas("convert", path).stdout) == expected
    assert costas("import", path).stdout.startswith(f"{len(expected)} classes of order 126")


def test_an_orbit_is_proved_before_it_is_read(data):
    order = json.loads(json.dumps(data("orders/126.json")))
    table = order["orbits"][0]["table"]
    table[3], table[4] = table[4], table[3]
    with pytest.raises(InputError, match="cannot be used"):
        read_arrays(order)


def test_a_file_that_lacks_some_of_its_classes_says_so(data):
    without_orbits = {key: value for key, value in data("orders/126.json").items() if key != "orbits"}
    with pytest.warns(UserWarning, match="counts 1,422 classes, but holds only"):
        assert read_arrays(without_orbits) == [tuple(each["permutation"]) for each in without_orbits["classes"]]


def test_an_empty_order_points_to_its_near_miss(site, data):
    path = site / "data/orders/32.json"
    arrays, notes = read(path)
    assert (arrays, "only a near miss; --name nearest" in notes) == ([], True)
    assert read_arrays(path, name="nearest") == [tuple(data("orders/32.json")["nearest"]["permutation"])]


@pytest.mark.parametrize("folder", ["costas-atlas/", "site/data/", ""])
def test_an_archive_gives_each_class_of_its_orders_once(data, folder):
    orders = [1, 2, 5, 10, 32, 126]
    arrays, notes = read(zipped(dict(sorted(archive_of(data, orders, folder).items()))))
    assert arrays == [member for n in orders for member in classes(n)]
    assert notes == "the input: read it as a dataset, and took the classes of its orders alone"


def test_an_archive_that_lacks_an_order(data):
    files = archive_of(data, [4, 5])
    del files["costas-atlas/orders/4.json"]
    with pytest.raises(InputError, match=r"lacks costas-atlas/orders/4\.json"):
        read(zipped(files))


@pytest.mark.parametrize(("name", "orders"), [("orders/1030.json", "1030"), ("costas-atlas.zip", "1..1030")])
def test_too_many_classes_are_left_to_a_query(site, name, orders):
    result = costas("import", site / "data" / name)
    assert (result.returncode, Path("imports").exists()) == (2, False)
    assert f"costas list {orders} --dataset" in result.stderr


def test_the_api_s_results_go_straight_in():
    built = list(generate("welch", 6))
    assert read_arrays(generate("welch", 6)) == read_arrays(built) == [each.permutation for each in built]
    assert read_arrays(list_arrays(6)) == classes(6)
    assert read_arrays(next(list_arrays(6))) == read_arrays(islice(list_arrays(6), 1)) == classes(6)[:1]


@pytest.mark.slow
@pytest.mark.parametrize("form", ["--format csv", "--json", "--format text"])
def test_a_query_s_table_reads_back(form):
    printed = costas("list", "1..7", "--show", "symmetry", "--show", "hops", *form.split()).stdout
    assert read(printed)[0] == [member for n in range(1, 8) for member in classes(n)]
