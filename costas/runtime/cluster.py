"""Running tasks on a Dask cluster whose workers may come and go at any time."""

import pickle
import random
import time
import warnings
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import FIRST_COMPLETED, CancelledError, Future, wait
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

import distributed

from ..errors import CostasError, InputError
from .cluster_workers import SECONDS_BETWEEN_LOOKS, Workers
from .tasks import Part, abandoned_when

T = TypeVar("T")
R = TypeVar("R")

SECONDS_TO_CONNECT = 10

TASKS_PER_THREAD = 4
"""How many tasks the scheduler is given at a time, for each of its workers' threads."""

RETRIES = 2
"""How many more times a task that raises an exception is run, in case the machine was at fault."""

MOST_LOST_WORKERS = 16
"""Once this many workers have died while they held one task, that task is taken to be the cause."""


def on_cluster(function: Callable[[T], R], tasks: Iterator[T], address: str) -> Generator[tuple[T, R], None, None]:
    """Do the work of `execute` on the workers of the scheduler at `address`."""
    try:
        client = distributed.Client(address, timeout=SECONDS_TO_CONNECT, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot reach a Dask scheduler at {address}: {error}") from None
    with client:  # When the client leaves, however it does, the scheduler cancels its tasks.
        yield from _Run(client, Workers(client, address), function, tasks).results()


def run_on_worker(function: Callable[[Any], R], task: Any, whole: bytes | None) -> R:
    """Run a task on a worker. With `whole`, the task is the piece of a `Part`."""
    worker = distributed.get_worker()
    state = worker.state.tasks.get(worker.get_current_task())
    # Dask cannot interrupt a thread. It only marks the task, so the task has to look at the mark.
    with abandoned_when(lambda: state is None or state.state == "cancelled"):
        return function(task if whole is None else Part(pickle.loads(whole), task))


@dataclass
class _Attempt(Generic[T]):
    """A task on its way through the cluster."""

    task: T
    allowed: frozenset[str] = frozenset()
    """The workers that were usable when it was submitted. It runs on no other."""
    lost_workers: int = 0


class _Run(Generic[T, R]):
    """One call of `execute`. It keeps the usable workers supplied, and submits again what dead workers took along."""

    def __init__(self, client: Any, workers: Workers, function: Callable[[T], R], tasks: Iterator[T]) -> None:
        self._client, self._workers, self._function = client, workers, function
        self._fresh = (_Attempt(task) for task in tasks)
        self._waiting: list[_Attempt[T]] = []
        self._submitted: dict[Future[R], _Attempt[T]] = {}
        self._wholes: dict[int, tuple[object, Any]] = {}
        """Each whole that the cluster holds, and Dask's future of it, by the whole's id."""

    def results(self) -> Iterator[tuple[T, R]]:
        while self._submitted or self._has_waiting():
            self._workers.refresh()
            self._withdraw_stranded()
            while len(self._submitted) < TASKS_PER_THREAD * sum(self._workers.usable.values()) and self._has_waiting():
                # A random choice keeps an innocent task from always queueing behind one that kills its worker.
                self._submit(self._waiting.pop(random.randrange(len(self._waiting))))
            self._release_wholes()
            if not self._submitted:
                time.sleep(SECONDS_BETWEEN_LOOKS)
            for future in wait(self._submitted, SECONDS_BETWEEN_LOOKS, FIRST_COMPLETED).done:
                attempt = self._submitted.pop(future)
                try:
                    result = future.result()
                except distributed.KilledWorker as error:
                    self._requeue(attempt, error.allowed_failures + 1)
                except CancelledError:
                    self._requeue(attempt, 1)
                else:
                    yield attempt.task, result

    def _has_waiting(self) -> bool:
        """Tell whether any task waits to be submitted, after drawing a fresh one if none did."""
        if not self._waiting and (attempt := next(self._fresh, None)):
            self._waiting.append(attempt)
        return bool(self._waiting)

    def _submit(self, attempt: _Attempt[T]) -> None:
        task, attempt.allowed = attempt.task, frozenset(self._workers.usable)
        executor = self._client.get_executor(workers=list(attempt.allowed), retries=RETRIES, pure=False)
        try:
            arguments = (task.piece, self._sent(task.whole)) if isinstance(task, Part) else (task, None)
            self._submitted[executor.submit(run_on_worker, self._function, *arguments)] = attempt
        except distributed.client.ClosedClientError:
            raise CostasError("lost the connection to the Dask scheduler") from None

    def _sent(self, whole: object) -> Any:
        """Return the future of a whole's pickle. The scheduler keeps one copy, for workers that come later."""
        _, future = self._wholes.get(id(whole), (None, None))
        if future is None or future.status in ("error", "cancelled"):
            with warnings.catch_warnings():  # Dask advises scattering, but scattered data dies with its worker.
                warnings.filterwarnings("ignore", "Sending large graph")
                future = self._client.submit(bytes, pickle.dumps(whole), pure=False)
            self._wholes[id(whole)] = whole, future
        return future

    def _release_wholes(self) -> None:
        """Let the cluster forget each whole whose parts are all done."""
        self._has_waiting()  # The next fresh task may be a further part.
        attempts = [*self._waiting, *self._submitted.values()]
        needed = {id(attempt.task.whole) for attempt in attempts if isinstance(attempt.task, Part)}
        self._wholes = {key: sent for key, sent in self._wholes.items() if key in needed}

    def _withdraw_stranded(self) -> None:
        """Take back the tasks whose allowed workers have all gone."""
        for future, attempt in list(self._submitted.items()):
            if not any(worker in self._workers.usable for worker in attempt.allowed) and future.cancel():
                self._requeue(self._submitted.pop(future), 1)

    def _requeue(self, attempt: _Attempt[T], lost_workers: int) -> None:
        attempt.lost_workers += lost_workers
        if attempt.lost_workers >= MOST_LOST_WORKERS:
            task = attempt.task.piece if isinstance(attempt.task, Part) else attempt.task
            raise CostasError(
                f"gave up on a task, because {attempt.lost_workers} workers in turn died while they held it. "
                f"It may need more memory or time than they have; see their logs. The task: {task!r:.200}"
            )
        self._waiting.append(attempt)
