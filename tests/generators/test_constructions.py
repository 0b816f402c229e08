import json
import shlex
from itertools import islice, product

import naive
import numpy as np
import pytest
import yaml
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from support import ORDERS, costas, rows

from costas import SYMMETRIES, Generator, data_path, generate, identify, transform
from costas.arrays.symmetry import canonical_batch
from costas.plugins.registry import Registry

CONSTRUCTIONS = {each.name: each.plugin for each in Registry().all(Generator) if each.plugin.is_construction}
THESIS = yaml.safe_load(data_path("published", "dorado-munoz.yml").read_text())


def built(name, **parameters):
    (only,) = generate(name, parameters=parameters)
    return only.permutation


@pytest.mark.slow
def test_the_constructed_classes_are_those_of_the_reference():
    counts = {n: sum(1 for _ in generate("all", n, classes=True)) for n in range(4, 101)}
    assert counts == {n: ORDERS[n]["constructed_classes"] for n in counts}
    empty = [32, 33, 43, 48, 49, 54, 63, 73, 74, 83, 84, 85, 89, 90, 91, 92, 93, 97]
    assert [n for n, count in counts.items() if not count] == empty


def test_classes_are_sorted_canonical_members_and_arrays_come_once():
    arrays = [each.permutation for each in generate("all", 10)]
    assert len(arrays) == len(set(arrays))
    assert rows(costas("generate", "all", "--order", 10, "--classes").stdout) == sorted(
        set(map(naive.canonical, arrays))
    )


@pytest.mark.parametrize("table", THESIS["welch"])
def test_the_welch_tables_of_the_thesis(table):
    for row, form in product(THESIS["welch"][table], ["exponential", "logarithmic"]):
        if form in row:
            array = built("welch", p=row["p"], a=row["a"], u=row["u"], v=row["v"], form=form)
            misprint = table == "Tables B.7 and B.8" and (row["v"], row["u"]) in [(6, 1), (6, 9)]
            assert (list(array) == row[form]) != misprint


@pytest.mark.parametrize("table", THESIS["golomb"])
def test_the_golomb_tables_of_the_thesis(table):
    for row in THESIS["golomb"][table]:
        array = built("golomb", **{name: value for name, value in row.items() if name != "permutation"})
        assert (list(array) == row["permutation"]) != (table == "Example B.3.1" and row["a"] == row["b"] == 8)


def test_elements_can_be_written_as_polynomials():
    assert built("golomb", q="9", polynomial="x^2 + x + 2", a="x", b="2x+2") == (6, 3, 2, 4, 5, 1, 7)


@pytest.mark.slow
@pytest.mark.parametrize("name", CONSTRUCTIONS)
@settings(max_examples=25)
@given(data=st.data())
def test_recipes_rebuild_their_arrays_and_every_image_is_identified(name, data):
    start = data.draw(st.integers(1, 60))
    orders = [*range(start, 130), *range(1, start)]
    candidates = next(found for n in orders if (found := list(islice(CONSTRUCTIONS[name].arrays(n), 500))))
    candidate = data.draw(st.sampled_from(candidates))
    assert naive.is_costas(candidate.permutation)
    assert built(name, **json.loads(json.dumps(candidate.parameters))) == candidate.permutation
    image = transform(candidate.permutation, data.draw(st.sampled_from(SYMMETRIES)))
    recipes = identify(image)
    assert name in [recipe.generator for recipe in recipes]
    assert all(transform(built(r.generator, **r.parameters), r.symmetry) == image for r in recipes)


@pytest.mark.slow
@settings(max_examples=25)
@given(st.integers(900, 1030), st.sampled_from(SYMMETRIES), st.integers(0, 200))
def test_large_arrays_are_identified(order, symmetry, skip):
    arrays = [
        each
        for plugin in CONSTRUCTIONS.values()
        if plugin.kind != "tested"
        for each in islice(plugin.arrays(order), 50)
    ]
    assume(arrays)
    image = transform(arrays[skip % len(arrays)].permutation, symmetry)
    recipe = identify(image)[0]
    assert transform(built(recipe.generator, **recipe.parameters), recipe.symmetry) == image


@pytest.mark.slow
@settings(max_examples=12)
@given(st.sampled_from(["welch", "golomb"]), st.integers(101, 170))
def test_a_census_equals_real_enumeration(name, start):
    order = next(n for n in range(start, 300) if CONSTRUCTIONS[name].census(n).classes)
    arrays = {candidate.permutation for candidate in CONSTRUCTIONS[name].arrays(order)}
    census = CONSTRUCTIONS[name].census(order)
    members = canonical_batch(np.frombuffer(b"".join(map(bytes, arrays)), np.uint8).reshape(-1, order))[0]
    assert (census.arrays, census.classes) == (len(arrays), len({member.tobytes() for member in members}))


@pytest.mark.parametrize("order", [291, 311])
def test_a_permutation_acts_as_a_tuple_however_long_it_is(order):
    first, again = (next(iter(CONSTRUCTIONS["lempel"].arrays(order))) for _ in range(2))
    expected = built("lempel", **first.parameters)
    np.asarray(first.permutation)[0] = 0
    assert first == again
    assert first.permutation == expected
    assert {expected, first.permutation} == {expected}
    assert (list(first.permutation), first.permutation[3:5]) == (list(expected), expected[3:5])
    assert repr(first.permutation) == repr(expected)


def test_power_permutations_stay_out_of_the_counts():
    assert built("power", p=7, d=5) == (1, 4, 5, 2, 3, 6)
    assert "power" not in CONSTRUCTIONS


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("welch --param p=11 --param a=3", "2, 6, 7, 8"),
        ("welch --param p=15", "13, 17"),
        ("welch --order 10 --param p=13", "needs p=11"),
        ("welch --order 10 --param c=10", "0 to 9"),
        ("welch --order 10 --param u=2", "1, 3, 7, 9"),
        ("welch --order 10 --param root=2", "p, a, c, form, u, v"),
        ("golomb --param q=9 --param polynomial=x^2+2", "x^2+1, x^2+x+2, x^2+2x+2"),
        ("golomb-g3 --param q=7 --param a=3 --param b=3", "a=3 b=5"),
        ("golomb-g4 --param q=7 --param a=3 --param b=5", "Valid choices: none"),
        ("welch-shifted --order 22 --param s=0", "1 to 22"),
        ("welch-shifted --order 22 --param a=11 --param c=0 --param s=9", "; a=11 c=19 s=9; "),
        ("golomb-shifted --param q=10007 --param a=5 --param b=5 --param s=1 --param t=0", "no Costas array"),
        ("welch", "--order"),
        ("welsh --order 6", "Did you mean 'welch'"),
        ("welch --order 0", "from 1"),
    ],
)
def test_wrong_parameters_get_the_valid_choices(arguments, message):
    result = costas("generate", *shlex.split(arguments))
    assert (result.returncode, result.stdout) == (2, "")
    assert message in result.stderr
