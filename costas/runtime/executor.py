"""Running independent tasks on this machine's threads or on a Dask cluster."""

import os
import threading
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from importlib.util import find_spec
from itertools import islice
from typing import TypeVar

from ..errors import InputError
from .tasks import abandoned_when, stop_if_abandoned

__all__ = ["MOST_THREADS", "execute", "stop_if_abandoned", "thread_count"]

T = TypeVar("T")
R = TypeVar("R")

MOST_THREADS = 1024

SECONDS_BETWEEN_WAKINGS = 0.2
"""On Windows, Ctrl-C does not interrupt a wait for a lock. It is noticed only once the wait has timed out."""


def thread_count(threads: int | None) -> int:
    """Return `threads`, or by default the number of cores that this process may use.

    Raises:
        InputError: `threads` is not from 1 to MOST_THREADS.
    """
    if threads is None:
        return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    if not 1 <= threads <= MOST_THREADS:
        raise InputError(f"the number of threads must be from 1 to {MOST_THREADS}, not {threads}")
    return threads


def execute(
    function: Callable[[T], R],
    tasks: Iterable[T],
    *,
    threads: int | None = None,
    scheduler: str | None = None,
) -> Generator[tuple[T, R], None, None]:
    """Call a function on each task. Closing the generator stops the tasks that are still running.

    Args:
        function: What to call. For a cluster, it must be importable there, and tasks and results must pickle.
        tasks: The arguments. They are drawn only a little ahead of the work.
        threads: How many threads of this process to use. The default is one for each core.
        scheduler: The address of a Dask scheduler. If it is given, its workers are used instead of threads.

    Yields:
        Each task once, with its result, in the sequence in which they finish.

    Raises:
        InputError: `threads` is out of range, Dask is not installed, or the scheduler cannot be reached.
        CostasError: The cluster cannot finish the work.
    """
    if scheduler is None:
        return _on_threads(function, iter(tasks), thread_count(threads))
    if find_spec("distributed") is None:
        raise InputError("a scheduler needs Dask: install Costas Atlas with its 'cluster' extra")
    from .cluster import on_cluster  # Dask is optional, and slow to import.

    return on_cluster(function, iter(tasks), scheduler)


def _on_threads(function: Callable[[T], R], tasks: Iterator[T], threads: int) -> Generator[tuple[T, R], None, None]:
    abandoned, pool = threading.Event(), ThreadPoolExecutor(threads)

    def run(task: T) -> R:
        with abandoned_when(abandoned.is_set):
            return function(task)

    pending: dict[Future[R], T] = {}
    try:
        while True:
            pending |= {pool.submit(run, task): task for task in islice(tasks, 4 * threads - len(pending))}
            if not pending:
                return
            for future in wait(pending, SECONDS_BETWEEN_WAKINGS, FIRST_COMPLETED).done:
                yield pending.pop(future), future.result()
    finally:
        abandoned.set()
        pool.shutdown(cancel_futures=True)
