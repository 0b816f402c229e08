"""What `costas serve --watch` costs while nothing changes, with the tutorial's plugin installed and a page open."""

import os
import signal
import subprocess
import time
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.request import urlopen

import psutil  # type: ignore[import-untyped]

from .releases import install
from .timing import COSTAS

IDLE_SECONDS = 30
SECONDS_BETWEEN_QUESTIONS = 0.7
"""This is how often an open page asks whether the site has changed."""


def run() -> None:
    """Print the idle watcher's share of a core, with that of any build that it starts."""
    with TemporaryDirectory() as name:
        folder, log = Path(name), Path(name, "log")
        subprocess.run([COSTAS, "new-plugin", "doubling"], cwd=folder, check=True, capture_output=True)
        install(folder / "doubling", folder / "packages")
        command = [COSTAS, "serve", "--watch", "--port", "0", "--max-order", "4"]
        environment = os.environ | {"PYTHONPATH": str(folder / "packages")}
        with log.open("w") as errors:
            server = psutil.Popen(command, cwd=folder, env=environment, stdout=subprocess.PIPE, stderr=errors)
        try:
            address = server.stdout.readline().decode().strip()
            while "watching for changes" not in log.read_text() and server.poll() is None:
                time.sleep(0.1)
            if not (folder / "site" / "generators" / "doubling").is_dir():
                raise SystemExit(log.read_text())
            share = _idle_share(server, address)
        finally:
            server.send_signal(signal.SIGINT)
            server.communicate()
    print(f"idle, with a plugin: {share:.1%} of a core over {IDLE_SECONDS} s (the aim is under 5%)")


def _idle_share(server: psutil.Process, address: str) -> float:
    def used() -> float:
        return float(sum(sum(each.cpu_times()[:4]) for each in [server, *server.children(recursive=True)]))

    before, start = used(), time.perf_counter()
    while time.perf_counter() < start + IDLE_SECONDS:
        urlopen(f"{address}.edition").close()
        time.sleep(SECONDS_BETWEEN_QUESTIONS)
    return (used() - before) / (time.perf_counter() - start)
