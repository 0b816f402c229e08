"""How much a search may do, as a time or as an effort.

The unit of effort is one comparison of two dots. Each part of the search charges for its other work in
the same unit, by a fixed formula, so a search that is given an effort does the same on every machine.
"""

import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from math import inf

from numba.core import event

TURN = 10_000_000
"""About how much effort one method spends before the next has its turn: a few milliseconds."""


class OutOfBudgetError(Exception):
    """The time or the effort is spent."""


class Budget:
    """The time and the effort spent so far, and the limits on them.

    Within `running`, the clock stops while Numba compiles, so that a first run searches as long as any other.
    """

    def __init__(self, *, effort: float = inf, seconds: float = inf) -> None:
        self.effort, self.seconds = effort, seconds
        self.spent = 0
        self._compiling = event.TimingListener()
        self._started = time.monotonic()
        self._idle_seconds = 0.0

    @contextmanager
    def running(self) -> Iterator[None]:
        """Run a search until it ends or the budget is spent."""
        with event.install_listener("numba:compile", self._compiling), suppress(OutOfBudgetError):
            yield

    @property
    def elapsed(self) -> float:
        """The seconds on the clock."""
        return time.monotonic() - self._started - (float(self._compiling.duration) if self._compiling.done else 0)

    @property
    def is_late(self) -> bool:
        """Whether the time is up."""
        return self.elapsed > self.seconds

    def spend(self, effort: int) -> None:
        """Charge for some work, and raise OutOfBudgetError if that passes either limit."""
        if not self.spent:  # The time before the first charge says nothing about the pace.
            self._idle_seconds = self.elapsed
        self.spent += effort
        if self.spent > self.effort or self.is_late:
            raise OutOfBudgetError

    def affords(self, effort: float) -> bool:
        """Tell whether so much more effort would fit, at the pace kept so far."""
        seconds = effort * (self.elapsed - self._idle_seconds) / self.spent if self.spent else 0
        return self.spent + effort <= self.effort and self.elapsed + seconds <= self.seconds
