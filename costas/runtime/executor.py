"""Running independent tasks on this machine's threads or on a Dask cluster."""

import os
import threading
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, CancelledError, Future, ThreadPoolExecutor, wait
from itertools import islice
from typing import TypeVar

from ..errors import CostasError, InputError

T = TypeVar("T")
R = TypeVar("R")

MOST_THREADS = 1024
CLUSTER_BACKLOG = 4096
"""How many tasks a cluster's scheduler holds at a time."""

_worker = threading.local()


def thread_count(threads: int | None) -> int:
    """Return `threads`, or by default the number of cores that this process may use."""
    if threads is None:
        return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    if not 1 <= threads <= MOST_THREADS:
        raise InputError(f"the number of threads must be from 1 to {MOST_THREADS}, not {threads}")
    return threads


def stop_if_abandoned() -> None:
    """Raise if nobody waits for this task any more. Long tasks call it often, so that Ctrl-C is prompt."""
    abandoned = getattr(_worker, "abandoned", None)
    if abandoned and abandoned.is_set():
        raise CancelledError


def execute(
    function: Callable[[T], R],
    tasks: Iterable[T],
    *,
    threads: int | None = None,
    scheduler: str | None = None,
) -> Generator[tuple[T, R], None, None]:
    """Yield each task once, with its result, as they finish. For a cluster both must pickle."""
    if scheduler is not None:
        return _on_cluster(function, iter(tasks), scheduler)
    return _on_threads(function, iter(tasks), thread_count(threads))


def _on_threads(function: Callable[[T], R], tasks: Iterator[T], threads: int) -> Generator[tuple[T, R], None, None]:
    abandoned = threading.Event()
    pool = ThreadPoolExecutor(threads, initializer=lambda: setattr(_worker, "abandoned", abandoned))
    pending: dict[Future[R], T] = {}
    try:
        while True:
            pending |= {pool.submit(function, task): task for task in islice(tasks, 4 * threads - len(pending))}
            if not pending:
                return
            for future in wait(pending, return_when=FIRST_COMPLETED).done:
                yield pending.pop(future), future.result()
    finally:
        abandoned.set()
        pool.shutdown(cancel_futures=True)


def _on_cluster(function: Callable[[T], R], tasks: Iterator[T], address: str) -> Generator[tuple[T, R], None, None]:
    try:
        import distributed
    except ImportError:
        raise InputError("a scheduler needs Dask: install Costas Atlas with its 'cluster' extra") from None
    try:
        client = distributed.Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot reach a Dask scheduler at {address}: {error}") from None
    with client:
        pending: dict[object, T] = {}
        finishing = distributed.as_completed(loop=client.loop)
        while True:
            for task in islice(tasks, CLUSTER_BACKLOG - len(pending)):
                future = client.submit(function, task, pure=False)
                pending[future] = task
                finishing.add(future)
            if not pending:
                return
            future = next(finishing)
            try:  # If a worker dies, even after finishing a task, the scheduler runs it again.
                result = future.result()
            except (distributed.KilledWorker, CancelledError, OSError) as error:
                raise CostasError(f"the cluster at {address} lost a task for good: {error}") from None
            yield pending.pop(future), result
