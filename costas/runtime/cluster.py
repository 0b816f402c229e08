"""Running tasks on a Dask cluster whose workers may come, go or fall silent at any time."""

import pickle
import random
import time
import warnings
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import FIRST_COMPLETED, CancelledError, Future, wait
from dataclasses import dataclass
from typing import Any, Generic, NamedTuple, TypeVar

import distributed

from ..errors import CostasError, InputError
from . import cluster_link
from .cluster_link import Link
from .cluster_workers import Workers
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
        yield from _Run(Link(client, address), function, tasks).results()


def run_on_worker(function: Callable[[Any], R], task: Any, whole: bytes | None) -> R:
    """Run a task on a worker. With `whole`, the task is the piece of a `Part`."""
    worker = distributed.get_worker()
    state = worker.state.tasks.get(worker.get_current_task())
    # Dask cannot interrupt a thread. It only marks the task, so the task has to look at the mark.
    with abandoned_when(lambda: state is None or state.state == "cancelled"):
        return function(task if whole is None else Part(pickle.loads(whole), task))


@dataclass(eq=False)
class _Job(Generic[T]):
    """A task that has no result yet."""

    task: T
    lost_workers: int = 0


@dataclass
class _Attempt(Generic[T]):
    """One submission of a job to the cluster."""

    job: _Job[T]
    allowed: frozenset[str]
    """The workers that were usable when it was submitted. It runs on no other."""
    future: Any
    """Dask's future of its result."""
    keys: set[str]
    """Dask's names for all that it needs: the task itself and, for a part, its whole."""
    is_spare: bool = False
    """Whether a silent worker holds it up, so that the job was queued again. The first result to come is taken."""


class _Sent(NamedTuple):
    """A whole that the cluster has been sent."""

    whole: object
    future: Any
    preferred: frozenset[str]
    """The workers that were usable then. Dask may not hand it to one that joins after they have all gone."""


class _Run(Generic[T, R]):
    """One call of `execute`. It keeps the usable workers supplied, and submits again what the others took along."""

    def __init__(self, link: Link, function: Callable[[T], R], tasks: Iterator[T]) -> None:
        self._link, self._workers, self._function = link, Workers(link), function
        self._fresh = (_Job(task) for task in tasks)
        self._waiting: list[_Job[T]] = []
        self._submitted: dict[Future[R], _Attempt[T]] = {}
        self._wholes: dict[int, _Sent] = {}
        """Each whole that the cluster holds, by its id."""

    def results(self) -> Iterator[tuple[T, R]]:
        while self._submitted or self._has_waiting():
            if self._workers.refresh():
                self._withdraw_stranded()
                self._bypass_silent_workers()
            self._supply()
            self._release_wholes()
            if not self._submitted:
                time.sleep(cluster_link.SECONDS_BETWEEN_LOOKS)
            for answer in wait(self._submitted, cluster_link.SECONDS_BETWEEN_LOOKS, FIRST_COMPLETED).done:
                if answer in self._submitted:  # Otherwise another attempt at its job has just given the result.
                    yield from self._outcome(answer)

    def _outcome(self, answer: Future[R]) -> Iterator[tuple[T, R]]:
        """Yield the task and the result of an attempt that has ended, unless it was lost with its workers."""
        job = self._submitted[answer].job
        try:
            result = answer.result()
        except distributed.KilledWorker as error:
            self._try_again(answer, error.allowed_failures + 1)
        except (CancelledError, distributed.comm.CommClosedError):
            self._try_again(answer, 1)
        else:
            for each in [each for each, attempt in self._submitted.items() if attempt.job is job]:
                self._withdraw(each)
            self._waiting = [other for other in self._waiting if other is not job]
            yield job.task, result

    def _has_waiting(self) -> bool:
        """Tell whether any job waits to be submitted, after drawing a fresh one if none did."""
        if not self._waiting and (job := next(self._fresh, None)):
            self._waiting.append(job)
        return bool(self._waiting)

    def _supply(self) -> None:
        room = TASKS_PER_THREAD * sum(self._workers.usable.values())
        room -= sum(not attempt.is_spare for attempt in self._submitted.values())
        while room > 0 and self._has_waiting():
            # A random choice keeps an innocent task from always queueing behind one that kills its worker.
            job = self._waiting.pop(random.randrange(len(self._waiting)))
            try:
                self._submit(job)
            except distributed.client.ClosedClientError:
                raise self._link.lost() from None
            room -= 1

    def _submit(self, job: _Job[T]) -> None:
        task, allowed = job.task, list(self._workers.usable)
        piece, whole = (task.piece, self._sent(task.whole)) if isinstance(task, Part) else (task, None)
        future = self._link.client.submit(
            run_on_worker, self._function, piece, whole, workers=allowed, retries=RETRIES, pure=False
        )
        keys = {future.key} if whole is None else {future.key, whole.key}
        answer = self._link.start(self._link.result_of(future))
        self._submitted[answer] = _Attempt(job, frozenset(allowed), future, keys)

    def _sent(self, whole: object) -> Any:
        """Return the future of a whole's pickle. The scheduler keeps one copy, for workers that come later."""
        sent, usable = self._wholes.get(id(whole)), list(self._workers.usable)
        if sent is None or sent.future.status in ("error", "cancelled") or sent.preferred.isdisjoint(usable):
            with warnings.catch_warnings():  # Dask advises scattering, but scattered data dies with its worker.
                warnings.filterwarnings("ignore", "Sending large graph")
                future = self._link.client.submit(
                    bytes, pickle.dumps(whole), workers=usable, allow_other_workers=True, pure=False
                )
            sent = self._wholes[id(whole)] = _Sent(whole, future, frozenset(usable))
        return sent.future

    def _release_wholes(self) -> None:
        """Let the cluster forget each whole whose parts are all done."""
        self._has_waiting()  # The next fresh task may be a further part.
        jobs = [*self._waiting, *(attempt.job for attempt in self._submitted.values())]
        needed = {id(job.task.whole) for job in jobs if isinstance(job.task, Part)}
        self._wholes = {key: sent for key, sent in self._wholes.items() if key in needed}

    def _withdraw_stranded(self) -> None:
        """Take back the attempts whose allowed workers have all gone."""
        present = self._workers.usable.keys() | self._workers.silent
        for answer, attempt in list(self._submitted.items()):
            if attempt.allowed.isdisjoint(present) and not answer.done():
                self._try_again(answer, 1)

    def _bypass_silent_workers(self) -> None:
        """Queue again each job that needs something from a silent worker.

        The old attempt stays. Were it cancelled, a task that keeps any worker too busy to report would never end.
        """
        if not (self._workers.silent and self._workers.usable):
            return
        held = self._link.ask(lambda: self._link.keys_held_by(self._workers.silent))
        self._wholes = {key: sent for key, sent in self._wholes.items() if sent.future.key not in held}
        for attempt in self._submitted.values():
            if not attempt.is_spare and not held.isdisjoint(attempt.keys):
                attempt.is_spare = True
                self._waiting.append(attempt.job)

    def _withdraw(self, answer: Future[R]) -> _Attempt[T]:
        """Stop waiting for an attempt, and let the cluster stop it or forget its result."""
        attempt = self._submitted.pop(answer)
        answer.cancel()
        attempt.future.release()
        return attempt

    def _try_again(self, answer: Future[R], lost_workers: int) -> None:
        attempt = self._withdraw(answer)
        job = attempt.job
        job.lost_workers += lost_workers
        if job.lost_workers >= MOST_LOST_WORKERS:
            task = job.task.piece if isinstance(job.task, Part) else job.task
            raise CostasError(
                f"gave up on a task, because {job.lost_workers} workers in turn died while they held it. "
                f"It may need more memory or time than they have; see their logs. The task: {task!r:.200}"
            )
        if not attempt.is_spare:
            self._waiting.append(job)
