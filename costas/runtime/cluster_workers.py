"""Which workers of a Dask cluster can be given tasks, and what to tell the user about the others."""

import time
from collections.abc import Callable
from functools import partial
from importlib.metadata import PackageNotFoundError, version
from pkgutil import resolve_name
from typing import Any

from ..errors import CostasError
from .progress import say

SECONDS_BETWEEN_LOOKS = 0.5
SECONDS_BETWEEN_REMINDERS = 60
SECONDS_TO_ANSWER = 20

_DISTRIBUTION = "costas-atlas"
_REMEDY = "Install the same release, with its 'cluster' extra, on every machine."


class Workers:
    """The workers that have this release of Costas Atlas. Each worker is checked before it gets a task."""

    def __init__(self, client: Any, address: str) -> None:
        self.usable: dict[str, int] = {}
        """Each usable worker's number of threads, by its address."""
        self._client, self._address = client, address
        self._faults: dict[str, str | None] = {}
        self._any_was_usable = False
        self._next_look = self._next_reminder = 0.0
        self._check_scheduler()

    def refresh(self) -> None:
        """Bring `usable` up to date, unless that was done a moment ago.

        Raises:
            CostasError: The scheduler is gone, or the cluster has only ever had workers that cannot be used.
        """
        if time.monotonic() < self._next_look:
            return
        threads = self._threads()
        self._faults = {worker: fault for worker, fault in self._faults.items() if worker in threads}
        newly_unusable = self._check([worker for worker in threads if worker not in self._faults])
        self.usable = {worker: threads[worker] for worker, fault in self._faults.items() if fault is None}
        self._any_was_usable |= bool(self.usable)
        if newly_unusable and not self._any_was_usable:
            raise CostasError(f"no worker can be used: {'; '.join(newly_unusable)}. {_REMEDY}")
        for complaint in newly_unusable:
            say(f"warning: {complaint}, so it gets no work. {_REMEDY}")
        self._remind()
        self._next_look = time.monotonic() + SECONDS_BETWEEN_LOOKS

    def _threads(self) -> dict[str, int]:
        """Return the number of threads of every worker that the scheduler has."""
        while self._client.status == "connecting":  # Dask tries for some seconds to mend a broken connection.
            time.sleep(SECONDS_BETWEEN_LOOKS)
        try:
            if self._client.status == "running":
                return dict(self._client.nthreads())
        except OSError:
            pass
        raise CostasError(f"lost the connection to the Dask scheduler at {self._address}")

    def _check_scheduler(self) -> None:
        """The scheduler unpickles the tasks that it passes on, so it needs this release too."""
        try:
            fault = _fault(self._client.run_on_scheduler)
        except OSError as error:
            fault = f"does not answer ({error})"
        if fault:
            raise CostasError(f"the scheduler at {self._address} {fault}. {_REMEDY}")

    def _check(self, workers: list[str]) -> list[str]:
        """Check some new workers, and return what is wrong with those that cannot be used."""
        complaints = []
        for worker in workers:
            try:
                fault = self._faults[worker] = _fault(partial(self._run_on, worker))
            except OSError:  # It is dying or stuck. If the scheduler keeps it, it is asked again.
                continue
            if fault:
                complaints.append(f"the worker at {worker} {fault}")
        return complaints

    def _run_on(self, worker: str, function: Callable[[str], Any], argument: str) -> Any:
        return self._client.run(function, argument, workers=[worker], callback_timeout=SECONDS_TO_ANSWER)[worker]

    def _remind(self) -> None:
        if self.usable:
            self._next_reminder = 0.0
        elif time.monotonic() >= self._next_reminder:
            lack = "no usable worker" if self._faults else "no workers"
            say(f"the scheduler at {self._address} has {lack}; waiting for one (`dask worker {self._address}`)")
            self._next_reminder = time.monotonic() + SECONDS_BETWEEN_REMINDERS


def _fault(run: Callable[[Callable[[str], Any], str], Any]) -> str | None:
    """Return what is wrong with another process's Costas Atlas, or None.

    `run` calls a function in that process. Only the standard library's are sent, since it may have nothing else.
    """
    try:
        if (theirs := run(version, _DISTRIBUTION)) != (ours := version(_DISTRIBUTION)):
            return f"has version {theirs} of Costas Atlas, and this is version {ours}"
        run(resolve_name, f"{__package__}.cluster:run_on_worker")
    except PackageNotFoundError:
        return "does not have Costas Atlas installed"
    except (ImportError, AttributeError) as error:
        return f"has another version of Costas Atlas, or a broken installation ({error})"
    return None
