"""Running steps in this process, or in processes of their own, since most of a build holds Python's lock."""

import gc
import multiprocessing
import os
import pickle
import signal
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib import import_module
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from typing import Any, NamedTuple, Protocol, Self

from costas.errors import CostasError

from .report import Report
from .results import Results
from .steps import Named, Outcome, Step, Workers


class Context(Protocol):
    """The first argument of every step."""

    @property
    def results(self) -> Results:
        """The way to the cache and the site."""


class _Sealed(NamedTuple):
    """A step's value, which stays pickled until it reaches another worker. Opening it would import its classes."""

    pickled: bytes

    def __reduce__(self) -> tuple[Any, ...]:
        return pickle.loads, (self.pickled,)


def ask(workers: Workers, function: Named, *arguments: Any) -> tuple[Any, Report]:
    """Run a single step while nothing else runs, and return its value and its report. Raise what it raises."""
    workers.start(Step(0, function, (), "plugins", set()), list(arguments))
    _, (value, report, error) = workers.wait()
    if error:
        raise error
    return pickle.loads(value.pickled) if isinstance(value, _Sealed) else value, report


class ThisProcess:
    """Runs each step here, when it is waited for."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self._started: list[tuple[Step, list[Any]]] = []

    def has_room(self) -> bool:
        """Tell whether another step can start."""
        return not self._started

    def start(self, step: Step, arguments: list[Any]) -> None:
        """Take a step, with the values of its arguments."""
        self._started.append((step, arguments))

    def wait(self) -> tuple[Step, Outcome]:
        """Run the step, and return it."""
        step, arguments = self._started.pop()
        return step, _perform(self._context, step.function, arguments)


class Processes:
    """Worker processes. They start at once, and leaving the `with` block stops them, whatever they are doing."""

    def __init__(self, count: int) -> None:
        self._processes: dict[Connection, BaseProcess] = {}
        self._running: dict[Connection, Step] = {}
        context = multiprocessing.get_context("spawn")  # A fork is not safe once Numba or a plugin has threads.
        for _ in range(count):
            ours, theirs = context.Pipe()
            process = context.Process(target=_serve, args=(theirs,))
            process.start()
            theirs.close()
            self._processes[ours] = process

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for process in self._processes.values():
            process.kill()
        for connection, process in self._processes.items():
            process.join()
            connection.close()

    def prepare(self, make_context: Callable[[], Context]) -> None:
        """Send each process the function that makes the first argument of its steps."""
        for connection in self._processes:
            with suppress(OSError):  # A process that has died is reported when it is waited for.
                connection.send(make_context)

    def has_room(self) -> bool:
        """Tell whether a process is idle."""
        return len(self._running) < len(self._processes)

    def start(self, step: Step, arguments: list[Any]) -> None:
        """Send a step to an idle process, with the values of its arguments."""
        connection = next(each for each in self._processes if each not in self._running)
        self._running[connection] = step
        with suppress(OSError):
            connection.send((step.function, arguments))

    def wait(self) -> tuple[Step, Outcome]:
        """Wait until a process has ended its step, and return the step."""
        answered = wait(list(self._running))
        connection = next(each for each in self._running if each in answered)
        step = self._running.pop(connection)
        try:
            pickled, report, error = connection.recv()
            return step, Outcome(_Sealed(pickled), report, error)
        except (EOFError, OSError):
            self._processes[connection].join()
            message = (
                f"a worker died with exit code {self._processes[connection].exitcode} while it ran the {step.lane}. "
                "A plugin may have crashed, or memory may have run out; a lower --threads needs less."
            )
            return step, Outcome(None, Report(), CostasError(message))


def _perform(context: Context, function: Callable[..., Any], arguments: list[Any]) -> Outcome:
    results = context.results
    results.report = Report()
    try:
        value = function(context, *arguments)
    finally:
        results.save()
    return Outcome(value, results.report)


def _serve(connection: Connection) -> None:
    """Be a worker: make the context, then run each step that is sent."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # On Ctrl-C, the build stops its workers itself.
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    gc.set_threshold(1_000_000, 20, 100)  # The dataset is millions of objects, and makes little garbage.
    import_module("numba")  # Meanwhile the build takes its fingerprints, before which no plugin may be imported.
    with suppress(EOFError, OSError):
        make_context, counted = cache(connection.recv()), 0.0
        with suppress(Exception):  # If this fails, it fails again for the first step, which reports it.
            make_context()
        while True:
            request = connection.recv_bytes()
            try:
                outcome = _perform(make_context(), *pickle.loads(request))
                outcome = outcome._replace(value=pickle.dumps(outcome.value))
            except Exception as error:
                outcome = Outcome(None, Report(), _portable(error))
            outcome.report.seconds = time.process_time() - counted
            counted += outcome.report.seconds
            connection.send(outcome)


def _exit_with_parent() -> None:
    """End this worker as soon as the build has gone, so that it does not write into the next build's folder."""
    if parent := multiprocessing.parent_process():
        wait([parent.sentinel])
        os._exit(1)


def _portable(error: Exception) -> Exception:
    """Return an error that can be sent to another process. Its traceback goes along as a note."""
    try:
        portable: Exception = pickle.loads(pickle.dumps(error))
    except Exception:
        portable = RuntimeError(f"{type(error).__name__}: {error}")
    portable.add_note("".join(["\nIn the worker:\n", *traceback.format_exception(error)]))
    return portable
