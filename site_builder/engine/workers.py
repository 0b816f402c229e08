"""Running steps in this process, or in processes of their own, since most of a build holds Python's lock."""

from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from dataclasses import dataclass
from queue import SimpleQueue
from typing import Any, NamedTuple

from costas.runtime.progress import say

from .cache import Cache
from .draft import Draft
from .processes import SECONDS_BETWEEN_LOOKS, Process, started
from .report import Report
from .results import Results
from .sources import Sources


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
    """Start some processes, or with 0 use this one. Leaving the `with` block stops them, whatever they are doing."""
    if count == 0:
        yield Workers(1, lambda call: _ended(worker.run(call)))
        return
    idle: SimpleQueue[Process] = SimpleQueue()

    def run(call: Call) -> Any:
        process = idle.get()
        try:
            return process.call(call)
        finally:
            idle.put(process)

    with ThreadPoolExecutor(count) as waiters, started(worker.run, count) as processes:
        for each in processes:
            idle.put(each)
        try:
            yield Workers(count, lambda call: waiters.submit(run, call))
        except KeyboardInterrupt:
            for note in filter(None, (each.note for each in processes)):
                say(f"interrupted in {note}")
            raise


def result_of(future: Future[Any]) -> Any:
    """Wait for a step in a way that Ctrl-C can interrupt, and return its value and its report."""
    while not wait([future], SECONDS_BETWEEN_LOOKS).done:
        pass
    return future.result()


def _ended(value: object) -> Future[Any]:
    future: Future[Any] = Future()
    future.set_result(value)
    return future
