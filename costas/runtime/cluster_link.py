"""The connection to a Dask scheduler.

Dask's own calls wait for as long as the other side is silent. So each request here is a coroutine on the client's
event loop, and the run is free to wait for it in short steps, or to go on without it.
"""

import asyncio
import time
from collections.abc import Callable, Coroutine
from concurrent.futures import CancelledError, Future, wait
from typing import Any, TypeVar

from ..errors import CostasError
from .progress import say

R = TypeVar("R")

SECONDS_BETWEEN_LOOKS = 0.5

SECONDS_OF_PATIENCE = 30
"""How long a worker or the scheduler may be silent. A worker reports every few seconds, even while its tasks run."""


class Link:
    """A Dask client, and the address of its scheduler."""

    def __init__(self, client: Any, address: str) -> None:
        self.client, self.address = client, address
        self._seconds_waited = 0.0

    def clock(self) -> float:
        """Return a time that stands still while the scheduler keeps us waiting, since it hears no worker then."""
        return time.monotonic() - self._seconds_waited

    def start(self, request: Coroutine[Any, Any, R]) -> Future[R]:
        """Start a request, and return the future of its answer."""
        return asyncio.run_coroutine_threadsafe(request, self.client.loop.asyncio_loop)

    def ask(self, request: Callable[[], Coroutine[Any, Any, R]]) -> R:
        """Wait for the answer to a request, and tell the user if the scheduler takes long over it.

        Raises:
            CostasError: The scheduler is gone.
        """
        began, warned = time.monotonic(), False
        self._require_connection()
        answer = self.start(request())
        while not wait([answer], SECONDS_BETWEEN_LOOKS).done:
            self._require_connection()
            if not warned and time.monotonic() > began + SECONDS_OF_PATIENCE:
                say(f"warning: the scheduler at {self.address} has been silent for {SECONDS_OF_PATIENCE} s; waiting")
                warned = True
        self._seconds_waited += time.monotonic() - began
        try:
            return answer.result()
        except (OSError, CancelledError):
            raise self.lost() from None

    def lost(self) -> CostasError:
        """Return the error that ends a run whose scheduler is gone."""
        return CostasError(f"lost the connection to the Dask scheduler at {self.address}")

    async def workers(self) -> dict[str, dict[str, Any]]:
        """Return what the scheduler knows of each worker, such as `nthreads` and `last_seen`, by its address."""
        return dict((await self.client.scheduler.identity())["workers"])

    async def keys_held_by(self, workers: set[str]) -> set[str]:
        """Return the keys of the tasks that some workers have been given, and of the results that they keep."""
        given = await self.client.scheduler.processing()  # To name a worker that has just left would be an error.
        kept = await self.client.scheduler.has_what(workers=list(workers))
        return {key for worker in workers for key in (*given.get(worker, ()), *kept[worker])}

    async def result_of(self, future: Any) -> Any:
        """Return the result of one of Dask's futures.

        The client would fetch several results in one request, where one on a silent worker holds up all the others.

        Raises:
            CancelledError: The result was lost with its worker.
        """
        if error := await future.exception():  # This waits until the task has ended.
            raise error
        answer = await self.client.scheduler.gather(keys=[future.key])
        if answer["status"] != "OK":
            raise CancelledError
        return answer["data"][future.key]

    def _require_connection(self) -> None:
        while self.client.status == "connecting":  # Dask tries for some seconds to mend a broken connection.
            time.sleep(SECONDS_BETWEEN_LOOKS)
        if self.client.status != "running":
            raise self.lost()
