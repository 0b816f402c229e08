"""Each `measure_orbit` against `measure`, member by member."""

import json

import numpy as np
import pytest

from costas import Analysis, Field, Generator, peak_correlations
from costas.analyses import cross_correlation, deficiency, orbit_multiplicities, orbit_peaks
from costas.arrays.windows import BLANK, torus_of, why_not_costas
from costas.catalogue.measuring import measure_classes
from costas.catalogue.settings import registry_of
from costas.catalogue.sorted_classes import SortedClasses
from costas.plugins.columns import batch_columns, orbit_columns
from costas.plugins.comparing import members_of
from costas.plugins.orbit_members import OrbitMembers
from costas.plugins.proving import proved_orbits
from costas.plugins.running import measured_columns

REGISTRY = registry_of()
ANALYSES = [REGISTRY.get(Analysis, name) for name in ("cross-correlation", "deficiency", "hops", "sidon", "symmetry")]


def orbits_of(order):
    return [orbit for each in REGISTRY.all(Generator) if each.built_in for orbit in proved_orbits(each, order) or []]


def golomb_members(q):
    (orbit,) = proved_orbits(REGISTRY.get(Generator, "golomb"), q - 2)
    return OrbitMembers(orbit.order, orbit.torus, orbit.windows)


def as_json(columns):
    return {name: json.dumps(column.tolist()) for name, column in columns.items()}


# The fields of size 64, 128 and 256; 81 and 243; 49, 121 and 169; and primes, with each construction that has orbits.
@pytest.mark.parametrize("order", [*range(4, 13), 47, 55, 56, 58, 60, 61, 62, 78, 79, 119, 126, 167, 241, 254, 255])
def test_every_image_of_a_sample_of_each_orbit(order):
    classes, random = SortedClasses(order, orbits_of(order)), np.random.default_rng(order)
    sample = [random.permutation(classes.positions_in(index))[:6] for index in range(len(classes.sources))]
    symmetric = np.flatnonzero(classes.sizes < 8)[:3]
    codes = random.permutation((np.concatenate([*sample, symmetric])[:, None] * 8 + np.arange(8)).ravel())
    for installed in ANALYSES:
        found = measure_classes(classes, installed, codes // 8, symmetries=codes % 8)
        expected = measured_columns(installed, classes.images(codes))
        assert list(as_json(found).items()) == [(name, json.dumps(values)) for name, values in expected.items()]


@pytest.mark.parametrize("order", [62, 66, 71, 79, 119])
def test_every_canonical_member(order):
    """Golomb's high peaks are among these: GF(73) has 8 | q − 1, and GF(64), GF(81) and GF(121) have subfields."""
    classes = SortedClasses(order, orbits_of(order))
    every = np.arange(len(classes))
    for installed in ANALYSES:
        found = measure_classes(classes, installed, every)
        assert as_json(found) == as_json(batch_columns(installed, classes.members(every), None))


def strangers_tables():
    """Tables that no built-in orbit has: moved and scaled, inverted, with more blanks, and far larger than a window."""
    welch, gf = np.array(Field(11).exp), Field(13)
    golomb = gf.log[gf.subtract(1, gf.exp)]
    yield (3 * welch + 5) % 11, 11
    yield torus_of(welch, 11).places, 10
    yield np.roll(np.where(golomb == BLANK, BLANK, (5 * golomb + 7) % 12), 4), 12
    yield np.where(welch > 8, BLANK, welch), 11
    yield np.array([1, 3, 4, 2, 5, BLANK, BLANK, BLANK, BLANK]), 9
    yield np.array([2, 1, 3, BLANK, BLANK]), 23


@pytest.mark.parametrize(("table", "modulus"), list(strangers_tables()))
def test_any_proved_orbit(table, modulus):
    torus, compared = torus_of(table, modulus), 0
    for order in range(1, min(len(table), modulus - 1) + 1):
        members = members_of(torus, order)
        members = members[np.random.default_rng(order).permutation(len(members))[:40]]
        assert why_not_costas(torus, np.ascontiguousarray(members.windows.T, np.uint16), order) is None
        for some in (members, members.transposed()) if members else ():
            for installed in ANALYSES:
                expected = as_json(batch_columns(installed, some.arrays(), None))
                found = as_json(orbit_columns(installed, some, list(expected)))
                assert found == {name: expected[name] for name in found}
                compared += len(found)
    assert compared > 100


def test_a_member_that_the_kept_cells_do_not_settle_is_measured_the_plain_way(monkeypatch):
    members, asked = golomb_members(59), []

    def plain_peaks(first, second):
        asked.append(len(first))
        return peak_correlations(first, second)

    monkeypatch.setattr(orbit_peaks, "peak_correlations", plain_peaks)
    monkeypatch.setattr(orbit_peaks, "_fullest_cells", orbit_peaks._fullest_cells.__wrapped__)
    monkeypatch.setattr(orbit_peaks, "KEPT", 3)
    expected = cross_correlation.measure(members.arrays())
    assert as_json(cross_correlation.measure_orbit(members, expected)) == as_json(expected)
    assert 0 < sum(asked) < 5 * len(members)


def test_sheets_that_do_not_fit_at_once_are_taken_in_turn(monkeypatch):
    members = golomb_members(67)
    monkeypatch.setattr(orbit_multiplicities, "SHEET_BYTES", 5000)
    found = deficiency.measure_orbit(members, ["multiplicities"])
    assert found == {"multiplicities": deficiency.measure(members.arrays())["multiplicities"]}


def test_a_costly_field_is_computed_only_if_it_is_wanted(monkeypatch):
    for module, name in (
        (deficiency, "toroidal_classes"),
        (deficiency, "orbit_multiplicities"),
        (orbit_peaks, "_search"),
    ):
        monkeypatch.setattr(module, name, None)
    members = golomb_members(13)
    assert list(deficiency.measure_orbit(members, ["circular"])) == ["circular"]
    assert list(cross_correlation.measure_orbit(members, ["origin_transpose"])) == ["origin_transpose"]
