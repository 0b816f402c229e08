"""make installs the pinned versions, and falls back to unpinned ones where those have no wheels."""

import shutil
import subprocess

import pytest
from support import ROOT

FAKE_PYTHON = """#!/bin/sh
echo "$*" >> calls
case "$*" in {refused}) echo "No matching distribution found" >&2; exit 1;; esac
"""


def install(folder, refused):
    """Run make's install step with a pip that refuses the calls matching a shell pattern."""
    for name in ("Makefile", "pyproject.toml", "constraints.txt"):
        shutil.copy(ROOT / name, folder)
    python = folder / ".venv" / "bin" / "python"
    python.parent.mkdir(parents=True)
    python.write_text(FAKE_PYTHON.format(refused=refused))
    python.chmod(0o755)
    result = subprocess.run(["make", ".venv/.installed"], cwd=folder, capture_output=True, text=True, check=False)
    return result, ["--constraint" in call for call in (folder / "calls").read_text().splitlines()]


@pytest.mark.parametrize(
    ("refused", "pinned", "installed"),
    [("nothing", [True], True), ("*--constraint*", [True, False], True), ("*", [True, False], False)],
)
def test_the_fallback(tmp_path, refused, pinned, installed):
    result, calls = install(tmp_path, refused)
    assert calls == pinned
    assert (result.returncode == 0, (tmp_path / ".venv" / ".installed").exists()) == (installed, installed)
    assert ("cannot be installed with this Python" in result.stderr) == (len(pinned) == 2)
