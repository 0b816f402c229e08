"""Running steps in this process, or in processes of their own, since most of a build holds Python's lock."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, NamedTuple

from costas.errors import CostasError
from costas.runtime.bytecode import distrust_old_bytecode

from .cache import Cache
from .draft import Draft
from .report import Report
from .results import Results
from .sources import Sources

START_METHOD = "fork" if sys.platform == "linux" else "spawn"
"""A fork has the libraries loaded already. It is made before any plugin is loaded, and so before any thread starts."""


class Call(NamedTuple):
    """A step, as a worker is given it."""

    name: str
    code: str
    function: Callable[..., Any]
    arguments: list[Any]
    readable: dict[str, str]


@dataclass(frozen=True)
class Worker:
    """All that a process needs in order to run steps."""

    cache: Cache
    draft: Draft
    sources: Mapping[str, Sources]
    make_job: Callable[[Results], Any]
    """Returns the first argument of a step."""

    def run(self, call: Call) -> tuple[Any, Report]:
        """Run one step. What it has computed is kept even if it then fails, unless its code was edited meanwhile."""
        code = self.sources[call.code]
        results = Results(self.cache, call.name, code.digest, self.draft, call.readable)
        try:
            return call.function(self.make_job(results), *call.arguments), results.report
        finally:
            if results.unsaved and not code.edited():
                results.save()


class Workers(NamedTuple):
    """How many steps can run at once, and the function that starts one."""

    count: int  # type: ignore[assignment]
    start: Callable[[Call], Future[Any]]


@contextmanager
def start_workers(worker: Worker, count: int) -> Iterator[Workers]:
    """Start some processes, or none if `count` is 1. Leaving the `with` block stops them, whatever they are doing."""
    if count == 1:
        yield Workers(1, lambda call: _ended(worker.run(call)))
        return
    pool = ProcessPoolExecutor(count, multiprocessing.get_context(START_METHOD), _become, (worker,))
    try:
        pool.submit(os.getpid)  # A pool forks when it is first given work.
        yield Workers(count, lambda call: pool.submit(_run, call))
    except BrokenProcessPool:
        advice = "A plugin may have crashed, or memory may have run out; a lower --threads needs less."
        raise CostasError(f"a worker of the build died. {advice}") from None
    finally:
        for process in multiprocessing.active_children():
            process.kill()
        pool.shutdown(cancel_futures=True)


def _ended(value: object) -> Future[Any]:
    future: Future[Any] = Future()
    future.set_result(value)
    return future


_worker: Worker


def _become(worker: Worker) -> None:
    """Make this process a worker."""
    global _worker
    _worker = worker
    distrust_old_bytecode()  # A spawned worker starts afresh.
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # On Ctrl-C, the build stops its workers itself.
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _run(call: Call) -> tuple[Any, Report]:
    return _worker.run(call)


def _exit_with_parent() -> None:
    """End this worker as soon as the build has gone, so that it does not write into the next build's folder."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
