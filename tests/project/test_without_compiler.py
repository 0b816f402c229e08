"""With NUMBA_DISABLE_JIT set, kernels run as Python, so that a debugger can follow them. The results are the same."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from support import COSTAS, contents
from workshop import DISABLED

pytestmark = pytest.mark.slow

GENERATORS_AND_FAMILIES = """
import costas, importlib.metadata
for entry in importlib.metadata.entry_points(group="costas.generators"):
    for order in (*range(1, 9), 15):
        if entry.name != "exhaustive" or order < 9:
            print(list(costas.generate(entry.name, order)))
for entry in importlib.metadata.entry_points(group="costas.families"):
    print(costas.sweep(entry.name, [5, 7], threads=1))
print(costas.sweep("power", [47], threads=1))
"""


def run(*command, compiled):
    environment = os.environ | {"NUMBA_DISABLE_JIT": str(int(not compiled)), "PYTHONWARNINGS": "error::RuntimeWarning"}
    return subprocess.run(command, env=environment, capture_output=True, text=True, check=False)


def test_every_generator_and_family():
    plain, compiled = (run(sys.executable, "-c", GENERATORS_AND_FAMILIES, compiled=each) for each in (False, True))
    assert (plain.returncode, plain.stderr, plain.stdout) == (0, "", compiled.stdout)


def test_a_small_build():
    for folder in ("plain", "compiled"):
        Path(folder).mkdir()
        config = Path(folder, "catalogue.yml")
        config.write_text(f"plugins: {{disable: {DISABLED}}}\ndesigns: {{orders: [5], users: [2], effort: 1}}")
        options = ["--config", config, "--out", f"{folder}/site", "--max-order", "5", "--threads", "1"]
        result = run(COSTAS, "build", *options, compiled=folder == "compiled")
        assert result.returncode == 0, result.stderr
    assert contents(Path("plain/site")) == contents(Path("compiled/site"))


def test_the_search_says_that_it_needs_the_compiler():
    result = run(COSTAS, "search", "5", compiled=False)
    assert (result.returncode, "unset NUMBA_DISABLE_JIT" in result.stderr) == (2, True)
