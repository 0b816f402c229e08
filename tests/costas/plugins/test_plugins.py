"""Other people's plugins: sound ones take part, and faulty ones are named."""

import json
from dataclasses import replace
from pathlib import Path

import pytest
from support import contents, costas, rows

from costas import Analysis, Candidate, Census, Generator, PluginError, check_plugin

BUILD = ["build", "--max-order", "4"]
SPORADIC = (1, 2, 5, 7, 6, 4, 8, 3)
ABOUT = {"name": "mine", "title": "Mine", "summary": "A test."}
FAULTS = {
    "import": ("generators", "import nowhere", "failed to import: ModuleNotFoundError"),
    "exit": ("generators", "raise SystemExit(3)", "failed to import: SystemExit"),
    "type": ("analyses", "plugin = 3", "not a costas.Analysis"),
    "raises": (
        "generators",
        "plugin = Generator(**ABOUT, arrays=lambda n: 1 / 0)",
        "raised ZeroDivisionError at order 1",
    ),
    "name": (
        "generators",
        "plugin = Generator(**ABOUT | {'name': 'lempel'}, arrays=list)",
        "repeats a name that costas-atlas uses",
    ),
    "not costas": (
        "generators",
        "plugin = Generator(**ABOUT, arrays=lambda n: [Candidate(range(1, n + 1))])",
        "not Costas: 1 2 3",
    ),
    "order": ("generators", "plugin = Generator(**ABOUT, arrays=lambda n: [Candidate([1])])", "order 1, not 2"),
    "shape": ("analyses", "plugin = Analysis(**ABOUT, measure=lambda batch: {'value': 1})", "wrong shape"),
    "family": ("families", "plugin = Family(**ABOUT, members=lambda p: [(1, 2)])", "not a costas.Candidate"),
    "claim": ("claims", "plugin = Claim(**ABOUT, paper='x', check=lambda evidence: True)", "not a costas.Finding"),
}


@pytest.mark.slow
@pytest.mark.parametrize("fault", FAULTS)
def test_a_faulty_plugin_is_named_and_stops_the_build(install_plugin, fault):
    group, source, message = FAULTS[fault]
    install_plugin(group, source)
    Path("site").mkdir()
    Path("site/.costas-atlas.json").write_text("{}")
    build, check = costas(*BUILD), costas("plugins", "--check", "acme")
    assert (build.returncode, check.returncode) == (2, 1)
    for result in (build, check):
        assert "from acme" in result.stderr
        assert message in result.stderr
        assert "Traceback" not in result.stderr
    assert contents(Path("site")) == {".costas-atlas.json": b"{}"}


@pytest.mark.slow
def test_other_commands_work_beside_a_broken_plugin_and_so_does_a_build_that_disables_it(install_plugin):
    install_plugin("generators", "print('noise'); import nowhere")
    assert rows(costas("generate", "lempel", "--order", 3).stdout) == [(2, 1, 3), (1, 3, 2)]
    check = costas("check", *SPORADIC, "--json")
    assert (check.returncode, json.loads(check.stdout)[0]["sporadic"], "'mine' from acme" in check.stderr) == (
        0,
        None,
        True,
    )
    assert costas("plugins").returncode == 0
    Path("catalogue.yml").write_text("plugins: {disable: [mine]}")
    assert costas(*BUILD).returncode == 0


def test_a_fault_is_found_by_its_plugin_and_not_by_the_words_of_its_message(install_plugin):
    install_plugin("generators", "raise ValueError('lempel')")
    assert "failed to import" in costas("generate", "mine", "--order", 3).stderr
    faulty = {name: "faulty" in costas("plugins", name).stderr for name in ("generator:mine", "acme", "lempel")}
    assert faulty == {"generator:mine": True, "acme": True, "lempel": False}


def test_the_smallest_generator_takes_part_in_identification_and_selection(install_plugin):
    install_plugin(
        "generators", f"plugin = Generator(**ABOUT, arrays=lambda n: [Candidate({SPORADIC}, {{'k': [3]}})][: n == 8])"
    )
    (record,) = json.loads(costas("check", *SPORADIC[::-1], "--json").stdout)
    assert record["constructions"] == [{"generator": "mine", "parameters": {"k": [3]}, "symmetry": "flip-horizontal"}]
    assert rows(costas("generate", "mine", "--order", 8, "--param", "k=[3]").stdout) == [SPORADIC]
    assert "k=[3]" in costas("generate", "mine", "--order", 8, "--param", "k=4").stderr


@pytest.mark.slow
def test_every_built_in_plugin_conforms():
    result = costas("plugins", "--check", "--json")
    assert result.returncode == 0, result.stderr
    assert {(each["kind"], each["distribution"]) for each in json.loads(result.stdout)} == {
        (kind, "costas-atlas") for kind in ("generator", "analysis", "family", "claim")
    }


SOUND = Generator(**ABOUT, arrays=lambda n: [Candidate([1, 3, 2], {"k": 1})][: n == 3])


@pytest.mark.parametrize(
    ("plugin", "message"),
    [
        (replace(SOUND, formula=r"\nosuch x"), "unknown command"),
        (replace(SOUND, summary=""), "summary"),
        (
            replace(SOUND, arrays=lambda n: [Candidate([1, 3, 2]), Candidate([2, 1, 3])] if n == 3 else []),
            "single out one",
        ),
        (replace(SOUND, arrays=lambda n: [Candidate([0, 2, 1])]), "out of range"),
        (replace(SOUND, identify=lambda f: None), "does not identify"),
        (replace(SOUND, identify=lambda f: {"k": 1}, census=lambda n: Census(7, 7)), "census"),
        (Analysis(**ABOUT, measure=lambda batch: {"rank": list(range(len(batch)))}), "in a batch than alone"),
        (Analysis(**ABOUT, measure=lambda batch: {"value": [float("nan")] * len(batch)}), "JSON"),
        (len, "not a Generator"),
    ],
)
def test_the_conformance_helper_says_what_is_wrong(plugin, message):
    check_plugin(SOUND)
    with pytest.raises(PluginError, match=message):
        check_plugin(plugin)


def test_a_name_that_could_leave_its_folder_is_refused():
    with pytest.raises(PluginError, match="lower-case"):
        replace(SOUND, name="../x")


def test_new_plugin_overwrites_nothing():
    assert costas("new-plugin", "my-arrays").returncode == 0
    made = contents(Path())
    assert [costas("new-plugin", name).returncode for name in ("my-arrays", "welch", "../up")] == [2, 2, 2]
    assert contents(Path()) == made
