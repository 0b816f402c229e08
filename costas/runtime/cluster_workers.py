"""Which workers of a Dask cluster can be given tasks, and what to tell the user about the others."""

import time
from collections.abc import Awaitable, Callable
from concurrent.futures import Future, wait
from dataclasses import dataclass
from functools import partial
from importlib.metadata import PackageNotFoundError, version
from pkgutil import resolve_name
from typing import Any

from ..errors import CostasError
from . import cluster_link
from .cluster_link import Link
from .progress import say

SECONDS_BETWEEN_REMINDERS = 60

SECONDS_FOR_CHECKS = 3
"""How long to wait for new workers' checks, so that a task may use any of them. One that takes longer joins later."""

_DISTRIBUTION = "costas-atlas"
_REMEDY = "Install the same release, with its 'cluster' extra, on every machine."


@dataclass
class _Worker:
    """What is known of one worker."""

    threads: int
    check: Future[str | None]
    """What is wrong with its Costas Atlas, if anything, once it has answered."""
    last_seen: float | None = None
    """When the scheduler last heard from it. That machine's clock may differ, so only a change means anything."""
    heard_at: float = 0.0
    """When `last_seen` last changed, by our own clock."""
    was_reported: bool = False

    @property
    def is_checked(self) -> bool:
        return self.check.done() and self.check.exception() is None


class Workers:
    """The workers of a cluster. One is usable if it has this release of Costas Atlas, and is not silent."""

    def __init__(self, link: Link) -> None:
        self.usable: dict[str, int] = {}
        """Each usable worker's number of threads, by its address."""
        self.silent: set[str] = set()
        """The workers that the scheduler still has, but has not heard from for too long."""
        self._link = link
        self._known: dict[str, _Worker] = {}
        self._any_was_usable = False
        self._next_look = self._next_reminder = 0.0
        # The scheduler unpickles the tasks that it passes on, so it needs this release too.
        if fault := link.ask(lambda: _fault(link.client.run_on_scheduler)):
            raise CostasError(f"the scheduler at {link.address} {fault}. {_REMEDY}")

    def refresh(self) -> bool:
        """Bring `usable` and `silent` up to date, unless that was done a moment ago, and tell whether it was done now.

        Raises:
            CostasError: The scheduler is gone, or the cluster has only ever had workers that cannot be used.
        """
        if time.monotonic() < self._next_look:
            return False
        self._take_in(self._link.ask(self._link.workers))
        self._notice_silence()
        answering = {address: worker for address, worker in self._known.items() if address not in self.silent}
        checked = {address: worker for address, worker in answering.items() if worker.is_checked}
        self.usable = {address: worker.threads for address, worker in checked.items() if not worker.check.result()}
        self._any_was_usable |= bool(self.usable)
        if self.usable or len(checked) == len(answering):  # Otherwise one that is still being checked may do.
            self._report_faults(checked)
            self._remind()
        self._next_look = time.monotonic() + cluster_link.SECONDS_BETWEEN_LOOKS
        return True

    def _take_in(self, reports: dict[str, dict[str, Any]]) -> None:
        """Forget the workers that have left, start to check the new ones, and note which have been heard from."""
        for address in self._known.keys() - reports.keys():
            self._known.pop(address).check.cancel()
        new = {address: self._check(address) for address in reports if address not in self._known}
        self._known |= {address: _Worker(reports[address]["nthreads"], check) for address, check in new.items()}
        for address, worker in self._known.items():
            if worker.last_seen != reports[address]["last_seen"]:
                worker.last_seen, worker.heard_at = reports[address]["last_seen"], self._link.clock()
            if worker.check.done() and (error := worker.check.exception()):
                if not isinstance(error, OSError):
                    raise error
                worker.check = self._check(address)  # It was dying or stuck, but the scheduler has kept it.
        wait(new.values(), SECONDS_FOR_CHECKS)

    def _check(self, address: str) -> Future[str | None]:
        return self._link.start(_fault(partial(self._run_on, address)))

    async def _run_on(self, address: str, function: Callable[[str], Any], argument: str) -> Any:
        return (await self._link.client.run(function, argument, workers=[address]))[address]

    def _notice_silence(self) -> None:
        patience, now = cluster_link.SECONDS_OF_PATIENCE, self._link.clock()
        silent = {address for address, worker in self._known.items() if now > worker.heard_at + patience}
        for address in sorted(silent - self.silent):
            say(f"warning: the worker at {address} has been silent for {patience} s, so its tasks go to the others")
        for address in sorted((self.silent - silent) & self._known.keys()):
            say(f"the worker at {address} answers again")
        self.silent = silent

    def _report_faults(self, checked: dict[str, _Worker]) -> None:
        complaints = []
        for address, worker in checked.items():
            if (fault := worker.check.result()) and not worker.was_reported:
                complaints.append(f"the worker at {address} {fault}")
                worker.was_reported = True
        if complaints and not self._any_was_usable:
            raise CostasError(f"no worker can be used: {'; '.join(complaints)}. {_REMEDY}")
        for complaint in complaints:
            say(f"warning: {complaint}, so it gets no work. {_REMEDY}")

    def _remind(self) -> None:
        if self.usable:
            self._next_reminder = 0.0
        elif time.monotonic() >= self._next_reminder:
            lack, address = "no usable worker" if self._known else "no workers", self._link.address
            say(f"the scheduler at {address} has {lack}; waiting for one (`dask worker {address}`)")
            self._next_reminder = time.monotonic() + SECONDS_BETWEEN_REMINDERS


async def _fault(run: Callable[[Callable[[str], Any], str], Awaitable[Any]]) -> str | None:
    """Return what is wrong with another process's Costas Atlas, or None.

    `run` calls a function in that process. Only the standard library's are sent, since it may have nothing else.
    """
    try:
        if (theirs := await run(version, _DISTRIBUTION)) != (ours := version(_DISTRIBUTION)):
            return f"has version {theirs} of Costas Atlas, and this is version {ours}"
        await run(resolve_name, f"{__package__}.cluster:run_on_worker")
    except PackageNotFoundError:
        return "does not have Costas Atlas installed"
    except (ImportError, AttributeError) as error:
        return f"has another version of Costas Atlas, or a broken installation ({error})"
    return None
