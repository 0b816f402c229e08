"""A write that finds no room names its path. The build's and the signals' files have tests of their own."""

import re
import subprocess
from pathlib import Path

import pytest
from support import COSTAS, costas

resource = pytest.importorskip("resource")


def no_room():
    resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("command", "path"),
    [
        ("import 1,3,4,2,5 --source mine", r"imports/mine-\w+\.json"),
        ("search 5 --checkpoint saved", r"saved/shards\.\w+"),
        ("new-plugin mine", "mine/.+"),
    ],
)
def test_a_file_is_named(command, path):
    result = costas(*command.split(), preexec_fn=no_room)
    assert result.returncode == 2
    assert re.search(f"error: .*File too large: '{path}'", result.stderr)


def test_redirected_output_is_named():
    with Path("out.txt").open("w") as out:
        command = [COSTAS, "convert", "1,3,4,2,5"]
        result = subprocess.run(command, stdout=out, stderr=subprocess.PIPE, preexec_fn=no_room, check=False)
    assert (result.returncode, b"File too large: 'standard output'" in result.stderr) == (2, True)
