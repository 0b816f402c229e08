"""What a task needs to know about being run, whether on a thread or on a cluster."""

import threading
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Generic, TypeVar

Whole = TypeVar("Whole")
Piece = TypeVar("Piece")

_this_thread = threading.local()


@dataclass(frozen=True, eq=False)
class Part(Generic[Whole, Piece]):
    """A task that works on a piece of something large. A cluster is sent the whole only once for all its parts."""

    whole: Whole
    piece: Piece


def stop_if_abandoned() -> None:
    """End the task at work if nobody waits for it any more. A long task calls this often, so that Ctrl-C is prompt.

    Raises:
        CancelledError: The task has been abandoned.
    """
    is_abandoned = getattr(_this_thread, "is_abandoned", None)
    if is_abandoned and is_abandoned():
        raise CancelledError


@contextmanager
def abandoned_when(condition: Callable[[], bool]) -> Iterator[None]:
    """Tell `stop_if_abandoned` what to check while this thread runs a task."""
    _this_thread.is_abandoned = condition
    try:
        yield
    finally:
        _this_thread.is_abandoned = None
