import json
import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from support import COSTAS, costas, rows, run_snippet

from costas import format_arrays, generate, identify, known_classes, label, transform

OUTLIER = "7 17 15 16 2 11 8 13 5 1 12 18 3 10 4 6 14 9"


def checked(*inputs):
    return json.loads(costas("check", *inputs, "--json").stdout)


def test_check_answers_no_and_names_the_repeated_vectors():
    result = costas("check", "1 3 4 2 5", "1 2 4 3 5", "--json")
    good, bad = json.loads(result.stdout)
    assert result.returncode == 1
    assert (good["is_costas"], good["order"], good["label"], good["known"]) == (True, 5, label([1, 3, 4, 2, 5]), True)
    assert (bad["is_costas"], bad["repeated_vectors"], bad["constructions"]) == (False, [[1, 2], [2, 1]], [])


def test_check_prints_commands_that_rebuild_the_array(tmp_path):
    array = transform(next(generate("golomb-g3", 13)).permutation, "rotate-90")
    report = costas("check", *array).stdout
    commands = [line.partition(": ")[2] for line in report.splitlines() if "costas generate" in line]
    assert rows(run_snippet("sh", "\n".join(commands), tmp_path)) == [array] * len(identify(array))


def test_many_arrays_get_the_same_constructions_as_one_at_a_time():
    arrays = [transform(f, "rotate-270") for f in known_classes(10)]
    Path("many.txt").write_text(format_arrays(arrays))
    for array, record in zip(arrays, checked("many.txt"), strict=True):
        assert [r["generator"] for r in record["constructions"]] == [r.generator for r in identify(array)]
        for recipe in record["constructions"]:
            built = next(generate(recipe["generator"], parameters=recipe["parameters"])).permutation
            assert transform(built, recipe["symmetry"]) == array


def test_sporadic_is_said_only_when_every_construction_was_tried():
    assert "sporadic: every construction was tried" in costas("check", OUTLIER).stdout
    Path("catalogue.yml").write_text("plugins: {disable: [welch-w0]}")
    assert "sporadic" not in costas("check", OUTLIER).stdout
    assert checked(OUTLIER)[0]["sporadic"] is None


def test_an_unknown_array_past_order_29_is_announced():
    array = next(generate("welch-rickard", 31)).permutation
    assert "discovery" not in costas("check", *array).stdout
    Path("catalogue.yml").write_text("plugins: {disable: [welch-rickard, welch-w0]}")
    assert "NOT IN THE CATALOGUE" in costas("check", *array).stdout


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


@pytest.mark.parametrize("order", [6, 1030])
def test_a_closed_pipe_ends_quietly(order):
    with subprocess.Popen([COSTAS, "generate", "welch", "--order", str(order)], stdout=-1, stderr=-1) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_help_imports_nothing_heavy():
    imported = costas("--help", env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"}).stderr
    assert "typer" in imported
    assert [name for name in ("numpy", "numba", "pydantic", "mkdocs", "plotly") if name in imported] == []


def test_kernels_work_where_no_cache_can_be_written():
    script = "import numba.core.caching as c, costas; c.CacheImpl._locator_classes = []\n"
    script += "print(costas.is_costas([1, 3, 2]))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "True\n"
