import json
import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from support import COSTAS, costas, rows, run_snippet
from typer.testing import CliRunner

from costas import format_arrays, generate, identify, known_classes, label, transform
from costas.catalogue.known import Catalogue
from costas.catalogue.published import published
from costas.catalogue.settings import disabled_plugins
from costas.commands.app import make_app
from costas.plugins.registry import Registry

OUTLIER = "7 17 15 16 2 11 8 13 5 1 12 18 3 10 4 6 14 9"


def checked(*inputs):
    return json.loads(costas("check", *inputs, "--json").stdout)


def test_check_answers_no_and_names_the_repeated_vectors():
    result = costas("check", "1 3 4 2 5", "1 2 4 3 5", "--json")
    good, bad = json.loads(result.stdout)
    assert result.returncode == 1
    assert (good["is_costas"], good["order"], good["label"], good["known"]) == (True, 5, label([1, 3, 4, 2, 5]), True)
    assert (bad["is_costas"], bad["repeated_vectors"], bad["constructions"]) == (False, [[1, 2], [2, 1]], [])


@pytest.mark.slow
def test_check_prints_commands_that_rebuild_the_array(tmp_path):
    array = transform(next(generate("golomb-g3", 13)).permutation, "rotate-90")
    report = costas("check", *array).stdout
    commands = [line.partition(": ")[2] for line in report.splitlines() if "costas generate" in line]
    assert rows(run_snippet("sh", "\n".join(commands), tmp_path)) == [array] * len(identify(array))


@pytest.mark.slow
def test_many_arrays_get_the_same_constructions_as_one_at_a_time():
    arrays = [transform(f, "rotate-270") for f in known_classes(10)]
    Path("many.txt").write_text(format_arrays(arrays))
    for array, verdict in zip(arrays, checked("many.txt"), strict=True):
        assert [r["generator"] for r in verdict["constructions"]] == [r.generator for r in identify(array)]
        for recipe in verdict["constructions"]:
            built = next(generate(recipe["generator"], parameters=recipe["parameters"])).permutation
            assert transform(built, recipe["symmetry"]) == array


def test_sporadic_is_said_only_when_every_construction_was_tried():
    assert "sporadic: every construction was tried" in costas("check", OUTLIER).stdout
    Path("catalogue.yml").write_text("plugins: {disable: [welch-w0]}")
    assert "sporadic" not in costas("check", OUTLIER).stdout
    assert checked(OUTLIER)[0]["sporadic"] is None


@pytest.mark.slow
def test_a_disabled_construction_makes_no_discovery():
    array = next(generate("welch-rickard", 31)).permutation
    assert "discovery" not in costas("check", *array).stdout
    assert checked(*array)[0]["possible_discovery"] is False
    Path("catalogue.yml").write_text("plugins: {disable: [welch-rickard, welch-w0]}")
    result = costas("check", *array)
    assert "discovery" not in result.stdout + result.stderr
    assert "it may be known" in result.stdout
    assert "disables welch-rickard, welch-w0" in result.stderr
    assert checked(*array)[0]["possible_discovery"] is None


@pytest.fixture
def open_order(monkeypatch):
    """Make order 18 look as if nobody had enumerated it, so that its sporadic arrays are unknown."""
    monkeypatch.delitem(published("published", "orders.yml")["orders"], 18)
    monkeypatch.setattr(Catalogue, "lists", [])

    def check():
        monkeypatch.setattr("costas.catalogue.known.registry_of", lambda folder: Registry(disabled_plugins(folder)))
        return [CliRunner().invoke(make_app(), ["check", OUTLIER, *options]) for options in ([], ["--json"])]

    return check


def test_an_unknown_array_at_an_open_order_is_announced(open_order):
    report, verdicts = open_order()
    assert "NOT IN THE CATALOGUE" in report.stdout
    assert json.loads(verdicts.stdout)[0]["possible_discovery"] is True


@pytest.mark.parametrize(
    ("generator", "files"),
    [
        ("arrays=lambda n: []", {"catalogue.yml": "plugins: {disable: [literature]}"}),
        ("arrays=lambda n: []", {"catalogue.yml": "plugins: {disable: [acme]}"}),
        ("arrays=lambda n: []", {"catalogue.yml": "plugins: {disable: [mine]}"}),
        ("arrays=lambda n: []", {"imports/mine.json": "{"}),
        ("arrays=lambda n: 1 / 0", {}),
        ("arrays=1 / 0", {}),
        ("arrays=lambda n: [Candidate((1, 2) + tuple(range(3, n + 1)), {})]", {}),
    ],
    ids=["list", "distribution", "third party", "import", "raises", "does not load", "too slow"],
)
def test_no_discovery_unless_everything_was_tried(open_order, install_plugin, monkeypatch, generator, files):
    monkeypatch.syspath_prepend(install_plugin("generators", f"plugin = Generator(**ABOUT, {generator})", name="other"))
    monkeypatch.setitem(sys.modules, "acme", None)  # So that the module is forgotten after the test.
    del sys.modules["acme"]
    monkeypatch.setattr("costas.catalogue.identification.LISTING_SECONDS", -1)
    Path("imports").mkdir()
    for name, content in files.items():
        Path(name).write_text(content)
    report, verdicts = open_order()
    assert "discovery" not in report.output
    assert json.loads(verdicts.stdout)[0]["possible_discovery"] is None


def test_check_says_how_much_of_a_partial_order_is_held():
    result = costas("check", *known_classes(24)[0])
    assert "holds 8 of the 200 known arrays of order 24; to get the rest" in result.stderr
    assert costas("check", "1 3 4 2 5").stderr == ""


def test_a_csv_loads_in_numpy_or_comes_with_a_warning():
    plain = costas("convert", "1 2", "2 1", "--format", "csv", "--base", 0)
    assert (np.loadtxt(plain.stdout.splitlines(), delimiter=",").tolist(), plain.stderr) == ([[0, 1], [1, 0]], "")
    mixed = costas("convert", "1 3 2", "1 2 4 3", "--format", "csv")
    assert (mixed.stdout, "numpy.loadtxt" in mixed.stderr) == ("1,3,2\n1,2,4,3\n", True)


def test_generate_where_nothing_applies():
    assert [
        (r.returncode, r.stdout) for r in (costas("generate", name, "--order", 32) for name in ("welch", "all"))
    ] == [(1, ""), (0, "")]


def test_formats_and_bases():
    options = ["generate", "welch", "--param", "p=5", "--param", "a=2", "--param", "c=0", "--param", "form=exponential"]
    assert costas(*options, "--format", "matlab", "--base", 0).stdout == "costas4 = [0 1 3 2];\n"
    assert json.loads(costas(*options, "--json").stdout)[0]["permutation"] == [1, 2, 4, 3]
    picture = ElementTree.fromstring(costas(*options, "--format", "svg").stdout)
    assert [dot.get("cy") for dot in picture.iter("{http://www.w3.org/2000/svg}circle")] == ["0.5", "1.5", "3.5", "2.5"]


@pytest.mark.slow
@pytest.mark.parametrize("order", [6, 1030])
def test_a_closed_pipe_ends_quietly(order):
    with subprocess.Popen([COSTAS, "generate", "welch", "--order", str(order)], stdout=-1, stderr=-1) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_help_imports_nothing_heavy():
    imported = costas("--help", env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"}).stderr
    assert "typer" in imported
    assert [name for name in ("numpy", "numba", "pydantic", "mkdocs", "plotly") if name in imported] == []


@pytest.mark.slow
def test_kernels_work_where_no_cache_can_be_written():
    script = "import numba.core.caching as c, costas; c.CacheImpl._locator_classes = []\n"
    script += "print(costas.is_costas([1, 3, 2]))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "True\n"


@pytest.mark.parametrize(("field", "guess"), [("min", "'hops.min'?"), ("hops", "'hops.min' or 'hops.max' or")])
def test_half_of_a_field_gets_a_guess_and_then_all_the_choices(field, guess):
    guessed, _, choices = costas("list", 7, "--sort", field).stderr.partition("The choices are: ")
    assert f"Did you mean {guess}" in guessed
    assert {"construction", "deficiency.value", "hops.min"} <= set(choices.split(", "))


def test_correlate_takes_two_arrays_of_one_file():
    Path("set.txt").write_text("1 3 4 2 5\n1 2 3 4 5\n2 4 1 5 3\n")
    picked = costas("correlate", "set.txt", "--pick", 1, "--pick", 3)
    assert (picked.returncode, picked.stdout) == (0, costas("correlate", "1,3,4,2,5", "2,4,1,5,3").stdout)
    assert "give a second array" in costas("correlate", "set.txt", "--pick", 1).stderr
