"""The coarse hashes cover every shipped file that a build can read."""

import subprocess
from pathlib import Path

import pytest
from support import ROOT

from costas.site_builder.engine.sources import stamps_of
from costas.site_builder.inputs import MANUAL, MATHEMATICS, PAGES, Inputs, Request, own_sources


def hashed(kind):
    return {Path(name).relative_to(ROOT).as_posix() for name in stamps_of(own_sources()[kind])}


def test_each_source_is_in_one_hash():
    mathematics, pages, manual = map(hashed, (MATHEMATICS, PAGES, MANUAL))
    folders = ["costas", "generators", "analyses", "data", "site_builder", "templates", "docs"]
    shipped = subprocess.check_output(["find", *folders, "mkdocs.yml", "-type", "f"], cwd=ROOT, text=True).split("\n")
    assert sorted([*mathematics, *pages, *manual]) == sorted(n for n in shipped if n and "__pycache__" not in n)
    assert {name.partition("/")[0] for name in mathematics} == set(folders[:5])
    assert {"site_builder/pages/drawing.py", "templates/theme/main.html"} <= pages


@pytest.mark.parametrize(("entry_points", "is_library"), [("", True), ("[costas.analyses]\na = b:c", False)])
def test_a_new_library_changes_the_mathematics_and_a_new_plugin_does_not(monkeypatch, entry_points, is_library):
    before = Inputs(Request(None, Path("site")))
    Path("new-1.dist-info").mkdir()
    Path("new-1.dist-info/METADATA").write_text("Name: new\nVersion: 1\n")
    Path("new-1.dist-info/entry_points.txt").write_text(entry_points)
    monkeypatch.syspath_prepend(Path.cwd())
    after = Inputs(Request(None, Path("site")))
    assert after.digest != before.digest
    assert (after.code[MATHEMATICS].digest != before.code[MATHEMATICS].digest) == is_library
    assert after.has_third_parties != is_library
