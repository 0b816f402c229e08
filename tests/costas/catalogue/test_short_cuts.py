"""Whatever takes a short cut through the orbits gives what listing the generators gives."""

from contextlib import contextmanager
from dataclasses import replace
from hashlib import blake2b
from unittest.mock import patch

import naive
import numpy as np
import pytest

from costas import Candidate, PluginError, format_arrays, generate, known_classes, label, list_arrays
from costas.catalogue import generation, selection
from costas.catalogue.known import Catalogue
from costas.commands.batches import print_batches
from costas.commands.options import Format
from costas.designer import pool
from costas.designer.budget import Budget
from costas.designer.problem import Problem
from costas.plugins import proving

ORDERS = [5, 6, 7, 14, 23, 24, 25, 26, 28, 36, 37, 47, 60, 62]
"""These take in every construction with orbits, and the fields of 8, 9, 16, 25, 27, 32, 49 and 64 elements."""


@contextmanager
def without_orbits():
    with patch.object(proving, "MOST_MEMBERS", -1):
        yield


def both_ways(compute):
    with without_orbits():
        plain = compute()
    assert plain
    return compute(), plain


def test_each_construction_names_its_classes_by_the_same_recipes():
    for name in (each.name for each in Catalogue().constructions if each.plugin.orbits):
        quick, plain = both_ways(lambda name=name: [each for n in ORDERS for each in generate(name, n, classes=True)])
        assert quick == plain


@pytest.mark.parametrize("order", [9, 27, 36, 47])
def test_the_catalogue_is_the_same(order):
    quick, plain = both_ways(lambda: (known_classes(order), list(list_arrays(order, images=True))))
    assert quick == plain
    assert quick[0] == sorted(set(quick[0]))
    assert [each.permutation for each in quick[1]] == sorted({g for f in quick[0] for g in naive.images(f).values()})
    assert Catalogue().find(label(quick[0][-1])) == quick[0][-1]


def test_a_sample_is_the_arrays_with_the_least_lots_among_those_that_pass():
    def lot(f):
        return blake2b(b"5:" + b"".join(row.to_bytes(2, "big") for row in f), digest_size=8).digest()

    options = {"images": True, "where": ["hops.max=..30"]}
    passing = [each.permutation for each in list_arrays(35, **options)]
    drawn = [each.permutation for each in list_arrays(35, random=6, seed=5, **options)]
    assert len(passing) > 6
    assert drawn == sorted(sorted(passing, key=lot)[:6])


def test_a_short_list_measures_few_arrays():
    with patch.object(selection, "measure_classes", wraps=selection.measure_classes) as measuring:
        for options in ({"limit": 3}, {"random": 3}):
            assert len(list(list_arrays(100, where=["hops.min>=1"], **options))) == 3
    assert sum(len(call.args[2]) for call in measuring.call_args_list) < 20
    assert {tuple(call.args[3]) for call in measuring.call_args_list} == {("min",)}


@pytest.mark.parametrize(("format", "base"), [("text", 1), ("csv", 0), ("matlab", 0)])
def test_batches_print_as_single_arrays_do(capsys, format, base):
    batches = [[[1, 2, 3]], [[1, 3, 2], [2, 1, 3]]]
    print_batches(map(np.array, batches), Format(format), base)
    assert capsys.readouterr().out == format_arrays([*batches[0], *batches[1]], format, base=base)


def test_an_array_that_no_orbit_vouches_for_is_still_checked(monkeypatch):
    monkeypatch.setattr(generation, "CHUNKS_BEFORE_ORBITS", 0)
    welch = next(each for each in Catalogue().constructions if each.name == "welch")
    good = list(welch.plugin.arrays(10))
    bad = Candidate([*good[0].permutation[:4], *sorted(good[0].permutation[4:])])
    faulty = replace(welch, plugin=replace(welch.plugin, arrays=lambda _: [*good, bad]))
    assert [each.permutation for each in generate("welch", 10)] == [each.permutation for each in good]
    monkeypatch.setattr(generation, "generators_named", lambda *_: [faulty])
    with pytest.raises(PluginError, match="not Costas"):
        list(generate("welch", 10))


@pytest.mark.parametrize(("order", "min_hop", "most_dots"), [(36, 1, 10**6), (45, 2, 10**6), (45, 1, 2000)])
def test_the_designer_gathers_the_same_pool(monkeypatch, order, min_hop, most_dots):
    def gathered():
        problem = Problem.of(order, 4, False, None, min_hop)
        found = pool.gather(problem, Catalogue(), np.random.default_rng(0), Budget(), families=False)
        return found.representatives.tolist(), found.size, found.whole

    monkeypatch.setattr(pool, "MOST_DOTS", most_dots)
    quick, plain = both_ways(gathered)
    assert quick == plain
    assert quick[2] == (most_dots > 2000)
