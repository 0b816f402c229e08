"""`costas list`, and the commands that point to it."""

import json
from itertools import pairwise

import naive
import pytest
from support import ORDERS, costas, rows

from costas import InputError, analyse, known_classes, label, list_arrays
from costas.catalogue.imports import store


def listed(order, **options):
    return [each.permutation for each in list_arrays(order, **options)]


def least_hop(f):
    return min(abs(a - b) for a, b in pairwise(f))


@pytest.mark.slow
@pytest.mark.parametrize("order", [1, 2, 7, 19, 30, 32])
def test_every_class_and_every_array_once_and_sorted(order):
    classes = known_classes(order)
    assert listed(order) == classes
    assert listed(order, images=True) == sorted({f for member in classes for f in naive.images(member).values()})


def test_with_images_a_filter_applies_to_each_array_itself():
    every = listed(9, images=True)
    assert listed(9, images=True, where=["hops.min=2.."]) == [f for f in every if least_hop(f) >= 2]
    both = listed(9, images=True, where={"deficiency.value": "..14", "symmetry.diagonal": False})
    assert both == [f for f in every if naive.deficiency(f) <= 14 and len(set(naive.images(f).values())) == 8] != []


@pytest.mark.slow
def test_lists_and_constructions_as_fields():
    assert len(listed(6, where="construction=none")) == sum(not each.constructions for each in list_arrays(6))
    assert len(listed(16, images=True, where="construction=Welch")) == 2 * 8 * 16
    assert listed(7, where="sidon.fixed_points=3") == [f for f in known_classes(7) if f[2] == 3] != []


def test_sorting_keeps_ties_in_sequence_and_comes_before_the_limit():
    classes = known_classes(10)
    assert listed(10, sort="deficiency.value") == sorted(classes, key=naive.deficiency)
    assert (
        listed(10, sort="deficiency.value", falling=True, limit=5)
        == sorted(classes, key=lambda f: -naive.deficiency(f))[:5]
    )
    assert [bool(each.constructions) for each in list_arrays(10, sort="construction", falling=True)][::276] == [
        True,
        False,
    ]


def test_negative_ranges_and_missing_values():
    quietest = listed(7, images=True, where="sidelobes.peak_db=..-15.8")
    assert ((1, 7, 5, 2, 4, 3, 6) in quietest, (4, 7, 1, 6, 5, 2, 3) in quietest) == (True, False)
    assert listed(1, where="sidelobes.peak_db=none") == [(1,)]


def test_a_sample_repeats_with_its_seed_and_is_drawn_from_what_passes():
    first, again, other = (listed(10, images=True, where="hops.min=2..", random=6, seed=seed) for seed in (1, 1, 2))
    assert first == again != other
    assert len(set(first)) == 6
    assert all(least_hop(f) >= 2 for f in first)
    assert listed(5, random=99) == known_classes(5)


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({"where": ["hops.min"]}, "FIELD=VALUE"),
        ({"where": ["hops.min>few"]}, "only with one number"),
        ({"where": ["entry:0=1"]}, "counted from 1"),
        ({"where": ["param:=1"]}, "name of a parameter"),
        ({"show": "hop"}, "no field 'hop'"),
        ({"count": True, "limit": 1}, "a count gives no arrays"),
        ({"folder": "nowhere"}, "no folder nowhere"),
        ({"where": ["hops.mn=3"]}, "Did you mean 'min'"),
        ({"where": ["hops.min=few"]}, "is a number"),
        ({"where": ["hops.min=5..2"]}, "lower end first"),
        ({"where": ["symmetry.diagonal=1"]}, "yes or no"),
        ({"where": ["construction=welsh"]}, "Did you mean 'welch'"),
        ({"sort": "deficiency"}, "deficiency.value"),
        ({"sort": "hop.min"}, "Did you mean 'hops'"),
        ({"limit": 0}, "at least 1"),
        ({"random": -1}, "at least 1"),
        ({"seed": -1}, "negative"),
    ],
)
def test_bad_options_are_refused_even_where_nothing_is_known(options, said):
    with pytest.raises(InputError, match=said):
        list_arrays(32, **options)


def test_imports_are_listed_with_their_credit(tmp_path):
    classes = known_classes(9)
    (tmp_path / "catalogue.yml").write_text("plugins: {disable: [exhaustive]}")
    store(tmp_path, "A test", classes)
    assert [(each.permutation, each.sources) for each in list_arrays(9)] == [(f, ["A test"]) for f in classes]


def test_the_command():
    result = costas("list", 19, "--images")
    assert (len(set(rows(result.stdout))), result.stderr) == (ORDERS[19]["arrays"], "")
    (record,) = json.loads(costas("list", 8, "--sort", "hops.max", "--limit", 1, "--json", "--base", 0).stdout)
    array = [row + 1 for row in record["permutation"]]
    assert (record["label"], record["fields"]) == (label(array), {"hops.max": analyse(array)["hops"]["max"]})
    assert costas("list", 8, "--where", "hops").returncode == 2


@pytest.mark.parametrize(
    ("command", "said"),
    [
        ("list 24", "8 of the 200 known arrays"),
        ("list 32", "costas nearest 32"),
        ("list 8 --where hops.min=7", "passes the filters"),
        ("generate all --order 19", "8 of the catalogue's 10,240 arrays; `costas list 19 --images`"),
        ("generate all --order 19 --classes", "1,283 classes; `costas list 19`"),
        ("generate all --order 24", "8 of the 200 known arrays"),
        ("generate all --order 33", "costas nearest 33"),
        ("generate welch --order 33", "costas nearest 33"),
        ("generate welch --order 19", "costas list 19"),
    ],
)
def test_the_commands_say_where_more_is_to_be_had(command, said):
    assert said in costas(*command.split()).stderr


def test_generate_is_silent_when_it_has_printed_everything():
    assert costas("generate", "all", "--order", 40, "--classes").stderr == ""


@pytest.mark.slow
def test_a_large_order_needs_no_warning_and_keeps_the_released_sample():
    result = costas("list", 1008, "--random", 3, "--seed", 1, "--json")
    assert result.stderr == ""
    assert [each["label"] for each in json.loads(result.stdout)] == [
        "1008.93053310e82f",
        "1008.007195da47a1",
        "1008.ccca6add8042",
    ]


def test_generate_warns_of_permutations_that_need_not_be_costas():
    result = costas("generate", "power", "--order", 6)
    assert (result.returncode, rows(result.stdout)) == (0, [(1, 4, 5, 2, 3, 6)])
    assert "need not be Costas" in result.stderr
    assert costas("generate", "welch", "--order", 6).stderr == ""
