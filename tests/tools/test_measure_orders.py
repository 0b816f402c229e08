"""`make measures`, and when its files are believed."""

import gzip
import shutil
from copy import deepcopy
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
from support import ROOT

from costas.errors import CostasError
from costas.plugins.types import Analysis
from costas.site_builder.dataset import stored_tallies
from costas.site_builder.dataset.entries import order_fields
from costas.site_builder.dataset.measures import Measures
from costas.site_builder.dataset.orbits import described_orbits
from costas.site_builder.dataset.stored_tallies import agrees, read_tallies, stored_path
from costas.site_builder.engine.results import Result
from costas.tools.measure_orders import built_in_catalogue, main

STORED = ROOT / "data" / "measures"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty folder in place of data/measures/."""
    monkeypatch.setattr(stored_tallies, "data_path", lambda _, name: tmp_path / name)
    return tmp_path


def document_of(n):
    order = built_in_catalogue().order(n)
    return order_fields(order, []) | {"order": n, "orbits": described_orbits(order)}


def test_measuring_again_gives_what_is_stored(folder):
    main(["9", "62", "79", "119", "126", "147"])  # The fields have sizes 2^6, 3^4, 11², 127, 2^7 and 149.
    again = {path.name: gzip.decompress(path.read_bytes()) for path in folder.iterdir()}
    assert len(again) == 6
    assert again == {name: gzip.decompress((STORED / name).read_bytes()) for name in again}


def test_the_stored_files_are_small():
    assert sum(path.stat().st_size for path in STORED.iterdir()) < 5e6


def test_a_second_run_does_only_what_is_left(folder, capsys):
    main(["28", "30"])
    stored_path(30).write_bytes(stored_path(30).read_bytes()[:-20])
    with pytest.raises(CostasError, match=r"0030\.json\.gz cannot be read.*make measures ARGS=30"):
        read_tallies(document_of(30))
    capsys.readouterr()
    main(["28", "30", "32", "36"])
    assert [line.partition(":")[0] for line in capsys.readouterr().out.splitlines()] == ["order 30", "order 36"]


def test_a_file_of_version_1_opens(folder):
    shutil.copy(ROOT / "tests" / "fixtures" / "formats" / "1" / "measures.json.gz", stored_path(30))
    tally = read_tallies(document_of(30))["deficiency"]
    assert (tally.groups[0].constructions, tally.fields["value"].counts[0]) == (["welch"], {140: 60})


def test_a_file_is_of_its_own_classes_alone():
    order = document_of(12)
    other_orbit, other_class = deepcopy(order), deepcopy(order)
    other_orbit["orbits"][0]["blocks"][0]["x"][0] += 1
    next(entry for entry in other_class["classes"] if entry["sporadic"])["label"] = "12.000000000000"
    assert read_tallies(order)
    for changed in (other_orbit, other_class, order | {"class_count": order["class_count"] + 1}):
        assert read_tallies(changed) == {}


def test_a_tally_is_dropped_when_its_analysis_gives_other_values():
    tally = read_tallies(document_of(30))["hops"]
    values = {name: np.array([min(field.counts[0])]) for name, field in tally.fields.items()}
    assert agrees(tally, values)
    assert not agrees(tally, values | {"max": np.array([31])})
    assert not agrees(tally, values | {"new": np.array([1])})


def test_a_third_party_gets_no_stored_tally_by_its_name():
    order, ours = document_of(30), built_in_catalogue().registry.get(Analysis, "hops")
    found = SimpleNamespace(order=30, members="", merged=Result.of(order), orbits=Result.of(order["orbits"]))

    def uncached(_topic, _item, _key, compute, _part):
        return Result.of(compute())

    config = SimpleNamespace(orders=SimpleNamespace(listed_to=10), measured_to=10)
    measures = Measures(SimpleNamespace(config=config, answer=uncached, cached=uncached), found, lambda: order)
    for installed, source in [(ours, "stored"), (replace(ours, distribution="acme"), "examples")]:
        measures.take([installed])
        assert measures.summaries["hops"].value["summary"]["source"] == source
