"""Queries over many orders, to the installed catalogue and to published ones."""

import io
import json
import operator
import re
import weakref
from functools import cache
from hashlib import blake2b
from itertools import product
from unittest.mock import patch

import naive
import numpy as np
import pandas
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from small_dataset import LAST_ORDER
from support import ORDERS, costas

import costas as api
from costas import analyse, identify, known_classes, label, list_arrays, table
from costas.catalogue.known import Catalogue
from costas.catalogue.query import Query
from costas.catalogue.sorted_classes import SortedClasses
from costas.commands import list_arrays as command
from costas.commands import reporting

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def places(small, serve):
    return [None, small, small / "data", small / "data" / "costas-atlas.zip", serve(small)]


@cache
def values_of(f):
    fields = {f"{name}.{key}": value for name, result in analyse(f).items() for key, value in result.items()}
    fields["construction"] = sorted(recipe.generator for recipe in identify(f))
    return fields | {f"entry:{i}": f[i - 1] if i <= len(f) else None for i in (1, 3, 6)}


def compared(field, sign, number):
    test = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq}.get(sign)
    if sign == "!=":
        return field, f"{field}!={number}", lambda value: value != number
    return field, f"{field} {sign} {number}", lambda value: value is not None and test(value, number)


def ranged(field, negated, low, width):
    written = f"{field}{'!=' if negated else '='}{low}..{low + width}"
    return field, written, lambda value: (value is not None and low <= value <= low + width) != negated


NUMBERS = st.sampled_from(["hops.max", "deficiency.value", "cross-correlation.peak_transpose", "entry:3", "entry:6"])
FILTERS = st.one_of(
    st.builds(compared, NUMBERS, st.sampled_from(["<", "<=", ">", ">=", "=", "!="]), st.integers(2, 8)),
    st.builds(ranged, NUMBERS, st.booleans(), st.integers(1, 6), st.integers(0, 4)),
    st.sampled_from(
        [
            ("symmetry.diagonal", "symmetry.diagonal=no", operator.not_),
            ("construction", "construction=none", operator.not_),
            ("construction", "construction=golomb", lambda names: "golomb" in names),
            ("construction", "construction!=welch", lambda names: "welch" not in names),
            ("sidon.fixed_points", "sidon.fixed_points>=3", lambda points: any(each >= 3 for each in points)),
        ]
    ),
)


def naive_answer(orders, images, filters, sort, falling, limit, random, seed):
    arrays = [f for n in orders for f in known_classes(n)]
    if images:
        arrays = sorted({g for f in arrays for g in naive.images(f).values()}, key=lambda f: (len(f), f))
    arrays = [f for f in arrays if all(passes(values_of(f)[field]) for field, _, passes in filters)]
    if random:
        lots = {f: blake2b(f"{seed}:".encode() + np.array(f, ">u2").tobytes(), digest_size=8).digest() for f in arrays}
        arrays = [f for f in arrays if f in sorted(arrays, key=lots.get)[:random]]
    if not sort:
        return (arrays[::-1] if falling else arrays)[:limit]
    present = sorted(
        (f for f in arrays if values_of(f)[sort] is not None), key=lambda f: values_of(f)[sort], reverse=falling
    )
    return (present + [f for f in arrays if values_of(f)[sort] is None])[:limit]


@settings(max_examples=25)
@given(
    first=st.integers(1, 8),
    more=st.integers(0, 3),
    images=st.booleans(),
    filters=st.lists(FILTERS, max_size=2),
    sort=st.none() | NUMBERS,
    falling=st.booleans(),
    limit=st.none() | st.integers(1, 30),
    random=st.none() | st.integers(1, 40),
    seed=st.integers(0, 3),
    show=st.lists(NUMBERS | st.just("sidelobes.peak_db"), max_size=2),
)
def test_a_query_gives_what_a_naive_loop_gives(places, first, more, images, filters, show, **choosing):
    orders = range(first, min(first + more, 8 if images else 9) + 1)
    expected = naive_answer(orders, images, filters, **choosing)
    fields = {*show, *(field for field, _, _ in filters), choosing["sort"]} - {None}
    passing = list(map(len, naive_answer(orders, images, filters, None, False, None, None, 0)))
    for place in places:
        asked = {"images": images, "where": [written for _, written, _ in filters], "dataset": place}
        found = list(list_arrays(orders, show=show, **asked, **choosing))
        assert [(each.permutation, each.label, each.constructions, each.fields) for each in found] == [
            (f, label(f), values_of(f)["construction"], {field: values_of(f)[field] for field in fields})
            for f in expected
        ]
        assert list(list_arrays(orders, count=True, **asked)) == [(n, passing.count(n)) for n in orders]
    batches = Query(Catalogue(), orders, images=images, where=asked["where"], **choosing).batches()
    assert [tuple(row) for batch in batches for row in batch.tolist()] == expected


def test_a_parameter_is_that_of_the_datasets_recipe(small):
    folder = small.parents[1]
    orders, total = range(4, LAST_ORDER + 1), 0
    for where in (["param:a=2"], ["construction=welch", "param:a=3..", "param:c<4"], ["param:q!=9", "param:b=3"]):
        own = table(orders, where=where, folder=folder)
        assert own == table(orders, where=where, dataset=small)
        total += len(own["label"])
    assert total > 20
    entries = json.loads((small / "data" / "orders" / "6.json").read_bytes())["classes"]
    expected = [e["label"] for e in entries if any(r["parameters"].get("a") == 3 for r in e["constructions"])]
    assert [each.label for each in list_arrays(6, where="param:a=3")] == expected != []


def test_counts_make_no_array_and_a_limit_opens_no_further_order():
    with patch.object(SortedClasses, "members") as members, patch.object(SortedClasses, "images") as images:
        assert dict(list_arrays(range(5, 9), images=True, count=True)) == {n: ORDERS[n]["arrays"] for n in range(5, 9)}
    assert not members.called
    assert not images.called
    with patch.object(Catalogue, "order", autospec=True, side_effect=Catalogue.order) as opening:
        assert [each.order for each in list_arrays(range(4, 1031), limit=3)] == [4, 4, 5]
    assert opening.call_count == 2


@pytest.mark.parametrize("options", [{}, {"sort": "hops.max", "limit": 3}, {"random": 3}, {"count": True}])
def test_an_order_is_let_go_once_it_has_been_asked(options):
    alive, most, opened = weakref.WeakSet(), [], Catalogue.order

    def opening(*arguments, **keywords):
        most.append(len(alive))
        alive.add(order := opened(*arguments, **keywords))
        return order

    with patch.object(Catalogue, "order", opening):
        assert list(list_arrays(range(4, 11), **options))
    assert max(most) <= 1


def test_any_permutations_can_be_filtered():
    batch = np.array([*product(*[range(1, 5)] * 4)])
    batch = batch[[len(set(row)) == 4 for row in batch.tolist()]]
    query = Query(Catalogue(), 4, images=True, where=["entry:1=2", "construction!=welch"])
    expected = [f[0] == 2 and "welch" not in values_of(f)["construction"] for f in map(tuple, batch.tolist())]
    assert query.passes(batch).tolist() == expected
    assert any(expected)


def test_the_tables_of_the_command():
    words = ["list", "5..6", "--sort", "deficiency.value", "--show", "hops", "--limit", 4]
    columns = table(range(5, 7), sort="deficiency.value", show="hops", limit=4)
    assert list(columns)[:4] == ["order", "label", "permutation", "hops.min"]
    read = pandas.read_csv(io.StringIO(costas(*words, "--format", "csv").stdout), dtype={"label": str})
    read["permutation"] = [list(map(int, text.split())) for text in read["permutation"]]
    assert read.to_dict("list") == pandas.DataFrame(columns).to_dict("list") == columns
    heading, *lines = costas(*words).stdout.splitlines()
    assert [int(line[heading.index("deficiency.value") :].split()[0]) for line in lines] == columns["deficiency.value"]
    assert costas(*words, "--format", "latex").stdout.count("\\\\\n") == 5
    assert costas("list", "5..6", "--count").stdout == "5 6\n6 17\n"
    assert json.loads(costas("list", 5, "--count", "--json").stdout) == [{"order": 5, "count": 6}]
    assert table(range(5, 7), count=True) == {"order": [5, 6], "count": [6, 17]}
    assert table(5, where="hops.min=9") == {"order": [], "label": [], "permutation": [], "hops.min": []}


@pytest.mark.parametrize(
    "words", ["12..5", "5..", "five", "0..3", "5 --show hops --format svg", "5 --count --random 1"]
)
def test_the_command_refuses(words):
    result = costas("list", *words.split())
    assert (result.returncode, result.stdout, result.stderr[:7]) == (2, "", "error: ")


def test_an_answer_says_once_what_it_may_lack():
    (note,) = costas("list", "24..31", "--count").stderr.splitlines()
    assert "partial at orders 24 to 26" in note
    assert "open at orders 30 to 31" in note
    assert costas("list", "5..40", "--limit", 1, "--format", "csv").stderr == ""
    assert "mixes 2 orders" in costas("list", "4..5", "--format", "csv").stderr


def test_long_work_reports_its_progress(capsys, monkeypatch):
    monkeypatch.setattr(reporting, "SECONDS_BETWEEN_LINES", 0)
    command.command("6..7", sort="hops.max", random=2)
    assert re.search(r"drawing lots.*measuring hops.*order 7, after 1 of 2", capsys.readouterr().err, re.DOTALL)


def test_results_go_straight_into_the_other_functions(tmp_path):
    for one, other in (list_arrays(6, limit=2), list(api.generate("welch", 6))[:2]):
        f, g = one.permutation, other.permutation
        for function in (analyse, label, identify, api.canonical, api.is_costas, api.repeated_vectors):
            assert function(one) == function(f)
        assert api.transform(one, "transpose") == api.transform(f, "transpose")
        assert api.add_corner(one, "top-left") == api.add_corner(f, "top-left")
        assert api.remove_corner(one, "top-left") == api.remove_corner(f, "top-left")
        assert api.correlate(one, other) == api.correlate(f, g)
        assert api.format_arrays(iter([one, other])) == api.format_arrays([f, g])
        assert api.ambiguity(one, other) == api.ambiguity(f, g)
        assert np.array_equal(api.peak_correlations([one], [other]), api.peak_correlations([f], [g]))
        assert np.array_equal(api.peak_sidelobes([one, other]), api.peak_sidelobes([f, g]))
        assert np.array_equal(api.waveform(one, hop_time=1, rate=16), api.waveform(f, hop_time=1, rate=16))
        assert one._repr_html_().count("h0") == 6
