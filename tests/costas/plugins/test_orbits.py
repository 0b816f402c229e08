"""A third party's orbits: sound ones are used, and wrong ones are refused with the reason."""

import re
from dataclasses import replace
from pathlib import Path

import pytest
from support import costas
from tiny import tiny_config

from costas import Candidate, Census, Generator, Orbit, PluginError, check_plugin
from costas.catalogue.sorted_classes import SortedClasses
from costas.catalogue.sources import Store, sources_of
from costas.plugins import proving
from costas.plugins.registry import Installed

POWERS = [1, 3, 2, 6, 4, 5]
BLOCK = {"k": [1], "x": [0, 1, 2], "l": [1], "y": [0]}
SOUND = Orbit(table=POWERS, modulus=7, blocks=[BLOCK], parameters={"shift": {"of": "x"}})


def arrays(order):
    for shift in range(6 if order == 6 else 0):
        yield Candidate([POWERS[(i + shift) % 6] for i in range(1, 7)], {"shift": shift})


def offering(*orbits, **fields):
    about = {"name": "mine", "title": "Mine", "summary": "A test.", "arrays": arrays}
    return Generator(**about | {"orbits": lambda order: orbits if order == 6 else None} | fields)


def with_block(**lists):
    return replace(SOUND, blocks=[BLOCK | lists])


def with_rule(rule):
    return replace(SOUND, parameters={"shift": rule})


def classes_of(plugin):
    return SortedClasses(6, sources_of(Installed(plugin), 6))


@pytest.mark.parametrize(
    "orbits",
    [
        [SOUND],
        [with_block(x=range(3, 6), y=[-7], k=[6 * 10**30 + 1])],
        [with_block(x=[0, 1]), with_block(x=[4, 5]), with_block(l=[])],
        [with_rule({"of": "x", "values": {0: 0, 1: 1, 2: 2}})],
        [replace(SOUND, first=lambda k, x, factor, y: (k, x + 3, factor, y))],
    ],
)
def test_sound_orbits_conform(orbits):
    check_plugin(offering(*orbits))
    assert len(classes_of(offering(*orbits))) == 3


@pytest.mark.parametrize(
    ("orbit", "message"),
    [
        ("orbit", "not a costas.Orbit"),
        (replace(SOUND, table=[1, 2, 3, 4, 5, 6]), "vector occurs twice"),
        (replace(SOUND, table=[1, 3, 2, 6, 4, 4]), "different numbers"),
        (replace(SOUND, table=[1, 3, 2, 6, 4, -1]), "different numbers"),
        (replace(SOUND, table=[1, 3, 2, 6, 4, 2**64 + 5]), "different numbers"),
        (replace(SOUND, table=[1, 3, 2, 6, 4, 5.0]), "whole number"),
        (replace(SOUND, table=[1, 3, 2, 6, 4, None]), "not a permutation"),
        (replace(SOUND, table=[1, 3, 2]), "at least 6 entries"),
        (replace(SOUND, table=[]), "from 1 to 65536"),
        (replace(SOUND, modulus=2**32 + 7), "from 1 to 65536"),
        (replace(SOUND, blocks=[{"k": [1]}]), "each of k, x, l and y"),
        (replace(SOUND, blocks=BLOCK), "each of k, x, l and y"),
        (with_block(x=[0.5]), "each of k, x, l and y"),
        (with_block(k=[1, 2]), "k has no inverse"),
        (with_block(l=[1, 7]), "l has no inverse"),
        (with_block(y=[0, 1]), r"\(1, 0, 1, 1\) is not a permutation"),
        (with_block(x=[0, 1, 2, 3]), "two members of one class"),
        (with_block(x=[0, 1, 1]), "two members of one class"),
        (replace(SOUND, parameters=["shift"]), "dict of rules"),
        (with_rule(3), "none of the forms"),
        (with_rule({"of": "x", "times": 2}), "none of the forms"),
        (with_rule({"of": "x", "values": {0: 0}}), "no value for x = 1"),
        (with_rule({"of": "k", "over": "x"}), "no inverse"),
        (with_rule({"of": "x", "plus": 0.5}), "under 'plus'"),
        (with_rule({"value": {1, 2}}), "JSON"),
        (replace(SOUND, first=lambda k, x, factor, y: (k, x, factor, y + 1)), "not a permutation"),
        (replace(SOUND, first=lambda k, x, factor, y: (k, x)), "four ndarrays"),
        (replace(SOUND, first=lambda *_: 1 / 0), "ZeroDivisionError"),
    ],
)
def test_an_unsound_orbit_is_refused_wherever_it_is_used(orbit, message):
    for use in (check_plugin, classes_of):
        with pytest.raises(PluginError, match=message):
            use(offering(orbit))


@pytest.mark.parametrize(
    ("plugin", "message"),
    [
        (offering(with_block(x=[0, 1])), "lack 1 classes"),
        (offering(), "lack 3 classes"),
        (offering(SOUND, arrays=lambda order: list(arrays(order))[:1]), "add 2 classes"),
        (offering(with_rule({"of": "x", "plus": 1})), "does not yield that array with them"),
        (offering(with_block(x=(1 // x for x in [0]))), "ZeroDivisionError in its orbits"),
        (offering(orbits=lambda order: 1 / 0), "ZeroDivisionError in its orbits"),
    ],
)
def test_the_conformance_check_compares_the_orbits_with_the_arrays(plugin, message):
    with pytest.raises(PluginError, match=message):
        check_plugin(plugin)


@pytest.mark.parametrize(
    ("orbits", "census"), [([SOUND], Census(4, 32)), ([SOUND], Census(3, 20)), ([], Census(3, 24))]
)
def test_orbits_must_hold_what_the_census_counts(orbits, census):
    assert len(classes_of(offering(SOUND, census=lambda _: Census(3, 24), identify=dict))) == 3
    with pytest.raises(PluginError, match="but its orbits hold"):
        classes_of(offering(*orbits, census=lambda _: census, identify=dict))


LATE = """
    POWERS = [pow(2, i, 19) for i in range(18)]
    def arrays(order):
        for shift in range(18 if order == 18 else 0):
            yield Candidate([POWERS[(i + shift) % 18] for i in range(1, 19)], dict(shift=shift))
    def orbits(order):
        block, rule = dict(k=[1], x=range({classes}), l=[1], y=[0]), dict(of="x", plus={plus})
        found = [Orbit(table=POWERS, modulus=19, blocks=[block], parameters=dict(shift=rule))] * (order == 18)
        return found if order > 16 else None
    plugin = Generator(**ABOUT, arrays=arrays, orbits=orbits)
"""
"""A generator whose orbits first have members at order 18."""


@pytest.mark.slow
@pytest.mark.parametrize(
    ("classes", "plus", "message"),
    [(9, 0, ""), (9, 1, "does not yield that array with them"), (8, 0, "lack 1 classes"), (0, 0, "lack 9 classes")],
)
def test_orbits_that_apply_only_at_larger_orders_are_compared_there(install_plugin, classes, plus, message):
    install_plugin("generators", LATE.format(classes=classes, plus=plus))
    Path("catalogue.yml").write_text(tiny_config(listed_to=3, counted_to=18))
    check, build = costas("plugins", "--check", "acme"), costas("build")
    assert (check.returncode, build.returncode) == ((1, 2) if message else (0, 0))
    for result in (check, build) if message else ():
        assert re.search(f"'mine' from acme has .*orbits? at order 18 .*{message}", result.stderr)


def test_the_least_orders_with_members_are_compared_whatever_orders_are_named():
    with pytest.raises(PluginError, match="at order 6 that lack 1 classes"):
        check_plugin(offering(with_block(x=[0, 1])), orders=[2])


def test_orbits_too_large_to_hold_give_way_to_listing(monkeypatch):
    monkeypatch.setattr(proving, "MOST_MEMBERS", 2)
    assert [type(source) for source in classes_of(offering(SOUND)).sources] == [Store]


@pytest.mark.parametrize("fields", [{"costas": False}, {"kind": "listed"}])
def test_only_a_construction_has_orbits(fields):
    with pytest.raises(PluginError, match="only a construction"):
        offering(SOUND, **fields)
