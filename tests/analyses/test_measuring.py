"""Measuring many classes: which function is asked, the types of the columns, and a third party's faults."""

import re
import threading

import numpy as np
import pytest
from support import ROOT

from costas import Analysis, Generator, PluginError, check_plugin
from costas.catalogue import measuring
from costas.catalogue.measuring import measure_classes
from costas.catalogue.settings import registry_of
from costas.catalogue.sorted_classes import SortedClasses
from costas.catalogue.sources import sources_of
from costas.plugins.registry import DISTRIBUTION, Installed


@pytest.fixture(scope="module")
def classes():
    """Order 16 from two generators with orbits, and one without."""
    generators = (registry_of().get(Generator, name) for name in ("welch", "welch-w3", "golomb-rickard"))
    return SortedClasses(16, [source for each in generators for source in sources_of(each, 16)])


def ends(batch):
    return {"first": batch[:, 0], "last": batch[:, -1]}


def analysis(measure=ends, measure_orbit=None):
    return Analysis(name="mine", title="Mine", summary="A test.", measure=measure, measure_orbit=measure_orbit)


def test_orbits_go_through_the_orbit_function_and_the_rest_through_measure(classes, monkeypatch):
    monkeypatch.setattr(measuring, "ORBIT_DOTS", 16 * 5)
    calls, done, positions = [], [], np.random.default_rng(0).integers(len(classes), size=60)

    def measure_orbit(members, fields):
        calls.append((len(members), set(fields), threading.current_thread()))
        return {"first": -members.arrays()[:, 0]}

    installed = Installed(analysis(measure_orbit=measure_orbit))
    found = measure_classes(classes, installed, positions, ["last", "first"], progress=done.append)
    in_orbit, members = classes.canonical_images(positions)[0] < 2, classes.members(positions)
    assert 0 < in_orbit.sum() == sum(size for size, _, _ in calls) < 60
    assert found["first"].tolist() == np.where(in_orbit, -members[:, 0], members[:, 0]).tolist()
    assert found["last"].tolist() == members[:, -1].tolist()
    assert all(size <= 5 and rest == [{"first", "last"}, threading.current_thread()] for size, *rest in calls)
    assert (done, done[-1]) == (sorted(set(done)), 60)


def test_measure_is_not_called_for_what_the_orbit_function_gives(classes):
    installed = Installed(analysis(lambda batch: 1 / 0, lambda members, fields: ends(members.arrays())))
    positions = classes.positions_in(0)
    assert measure_classes(classes, installed, positions, ["last"]).keys() == {"last"}


@pytest.mark.parametrize("threads", [1, 3])
def test_a_column_keeps_the_type_of_each_value_across_pieces(classes, monkeypatch, threads):
    monkeypatch.setattr(SortedClasses, "at_once", 1)
    kinds = {
        "int64": lambda row: row,
        "float64": lambda row: row / 2,
        "bool": lambda row: row > 1,
        "number or yes": lambda row: row if row > 1 else True,
        "whole or not": lambda row: row if row > 1 else 1.0,
        "null": lambda row: row if row > 1 else None,
        "huge": lambda row: row << 63,
        "lists": lambda row: [row, row],
    }

    def measure(batch):
        return {name: list(map(kind, batch[:, 0].tolist())) for name, kind in kinds.items()}

    every = np.arange(len(classes))
    found = measure_classes(classes, Installed(analysis(measure), DISTRIBUTION), every, threads=threads)
    assert repr({name: column.tolist() for name, column in found.items()}) == repr(measure(classes.members(every)))
    assert [column.dtype.name for column in found.values()] == ["int64", "float64", "bool", *["object"] * 5]


def test_no_positions_and_unknown_fields(classes):
    installed = Installed(analysis())
    assert measure_classes(classes, installed, np.arange(0), ["first"])["first"].tolist() == []
    assert measure_classes(classes, installed, np.arange(2), ["other"])["other"].tolist() == [None, None]


@pytest.mark.parametrize(
    ("measure_orbit", "message"),
    [
        (lambda members, fields: 1 / 0, "raised ZeroDivisionError in measure_orbit at order 16"),
        (lambda members, fields: None, "expected a dict"),
        (lambda members, fields: {"first": 3}, "'first' has a single value"),
        (lambda members, fields: {"first": np.zeros(999)}, "'first' has 999 values"),
        (lambda members, fields: {"first": np.full(len(members), np.nan)}, "JSON cannot hold"),
    ],
)
def test_a_faulty_orbit_function_is_named(classes, measure_orbit, message):
    with pytest.raises(PluginError, match=f"analysis 'mine' .*{message}"):
        measure_classes(classes, Installed(analysis(measure_orbit=measure_orbit)), np.arange(len(classes)))


def forgets_the_last_row(members, fields):
    (k, x, factor, y), table = members.windows, members.table
    return {"first": (factor * table[(k + x) % len(table)] + y) % members.modulus}


@pytest.mark.parametrize(
    "measure_orbit",
    [
        forgets_the_last_row,
        lambda members, fields: ends(members.arrays()[::-1]),
        lambda members, fields: ends(members.arrays() / 1),
        lambda members, fields: ends(members.arrays() + (len(fields) == 1)),
        lambda members, fields: ends(members.arrays() + (members.order + 1 < members.modulus)),
    ],
)
def test_the_check_finds_an_orbit_function_that_differs(measure_orbit):
    with pytest.raises(PluginError, match=r"gives first = \S+ from measure_orbit, but \d+ from measure, for the array"):
        check_plugin(analysis(measure_orbit=measure_orbit))


def test_the_manual_s_example_conforms():
    (code,) = re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "measuring.md").read_text(), re.DOTALL)
    names = {}
    exec(code, names)
    assert names["analysis"].measure_orbit


def test_an_orbit_function_must_be_a_function():
    with pytest.raises(PluginError, match="measure_orbit must be a function"):
        analysis(measure_orbit="fast")
