"""Timing calls and commands."""

import os
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryFile
from typing import NamedTuple, TypeVar

import psutil  # type: ignore[import-untyped]

T = TypeVar("T")

SECONDS_BETWEEN_SAMPLES = 0.1

COSTAS = str(Path(sys.executable).with_name("costas"))

# A child inherits its parent's peak memory, so commands start from a small process.
_LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


class Cost(NamedTuple):
    """The wall time of a command, and the peak memory of its largest process."""

    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


class TotalCost(NamedTuple):
    """The wall time of a command, and the processor time and peak memory of all its processes together."""

    seconds: float
    processor_seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.processor_seconds / self.seconds:.1f} cores, {self.megabytes:.0f} MB"


def timed(call: Callable[[], T], repeats: int = 1) -> tuple[float, T]:
    """Return the least wall time of some calls, and the result."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = call()
        times.append(time.perf_counter() - start)
    return min(times), result


def cost_of(command: Sequence[str], folder: Path | None = None, environment: Mapping[str, str] | None = None) -> Cost:
    """Run a command, and return its wall time and peak memory."""
    launcher = [sys.executable, "-c", _LAUNCHER, *command]
    seconds, peak = subprocess.check_output(launcher, cwd=folder, env={**os.environ, **(environment or {})}).split()
    return Cost(float(seconds), int(peak) / (2**20 if sys.platform == "darwin" else 2**10))


def total_cost_of(command: Sequence[str], folder: Path, environment: Mapping[str, str]) -> TotalCost:
    """Run a command that starts processes of its own, and return what they cost together.

    The memory is sampled. A library that several processes share counts once for each, so the figure errs upward.

    Raises:
        SystemExit: The command failed. The message is what it printed.
    """
    samples, ended = [0], threading.Event()

    def sample(process: psutil.Process) -> None:
        while not ended.wait(SECONDS_BETWEEN_SAMPLES):
            with suppress(psutil.Error):  # A process may end while it is looked at.
                samples.append(sum(each.memory_info().rss for each in [process, *process.children(recursive=True)]))

    with TemporaryFile("w+") as output:
        before, start = os.times(), time.perf_counter()
        process = psutil.Popen(command, cwd=folder, env={**os.environ, **environment}, stdout=output, stderr=output)
        threading.Thread(target=sample, args=(process,), daemon=True).start()
        failed = process.wait()
        seconds, after = time.perf_counter() - start, os.times()
        ended.set()
        if failed:
            output.seek(0)
            raise SystemExit(output.read())
    used = after.children_user + after.children_system - before.children_user - before.children_system
    return TotalCost(seconds, used, max(samples) / 2**20)
