"""The tests' side of fork_server.py."""

import atexit
import json
import os
import subprocess
import sys
import threading
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

_STARTING_ENVIRONMENT = dict(os.environ)
_APPLIED_AFTER_A_FORK = ("PYTHONPATH", "PYTHONDONTWRITEBYTECODE", "PYTEST_", "COSTAS_DEBUG", "ACME")
_one_at_a_time = threading.Lock()


def can_fork(arguments, options):
    """Tell whether a fork would behave as a new process does."""
    changed = {name for name, _ in _STARTING_ENVIRONMENT.items() ^ dict(os.environ).items()}
    return (
        sys.platform == "linux"
        and set(options) <= {"input", "cwd"}
        and all(name.startswith(_APPLIED_AFTER_A_FORK) for name in changed)
        and not {"serve", "--scheduler"} & set(arguments)
        and not _one_at_a_time.locked()
    )


def run_forked(arguments, seconds, input="", cwd="."):
    """Run a command in a fork, and return it as `subprocess.run` would."""
    with _one_at_a_time, TemporaryDirectory() as folder:
        streams = [Path(folder, name) for name in ("input", "output", "errors")]
        for path, text in zip(streams, (input or "", "", ""), strict=True):
            path.write_text(text)
        request = {
            "arguments": arguments,
            "folder": str(Path(cwd).resolve()),
            "environment": dict(os.environ),
            "streams": list(map(str, streams)),
            "seconds": seconds,
        }
        print(json.dumps(request), file=_server().stdin, flush=True)
        code = int(_server().stdout.readline())
        return subprocess.CompletedProcess(arguments, code, streams[1].read_text(), streams[2].read_text())


@cache
def _server():
    command = [sys.executable, Path(__file__).with_name("fork_server.py")]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    server = subprocess.Popen(command, env=_STARTING_ENVIRONMENT, cwd=Path(__file__).parent, **pipes)
    atexit.register(server.communicate)
    return server
