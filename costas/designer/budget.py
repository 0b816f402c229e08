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
    """The effort spent so far, and the limits on it. The deadline is a value of `time.monotonic`.

    Within `running`, the clock stops while Numba compiles, so that a first run searches as long as any other.
    """

    def __init__(self, *, effort: float = inf, deadline: float = inf) -> None:
        self.effort, self.deadline = effort, deadline
        self.spent = 0
        self._compiling = event.TimingListener()
        self._started = self._now()

    @contextmanager
    def running(self) -> Iterator[None]:
        """Run a search until it ends or the budget is spent."""
        with event.install_listener("numba:compile", self._compiling), suppress(OutOfBudgetError):
            yield

    @property
    def is_late(self) -> bool:
        """Whether the deadline has passed."""
        return self._now() > self.deadline

    def spend(self, effort: int) -> None:
        """Charge for some work, and raise OutOfBudgetError if that passes either limit."""
        self.spent += effort
        if self.spent > self.effort or self.is_late:
            raise OutOfBudgetError

    def affords(self, effort: float) -> bool:
        """Tell whether so much more effort would fit, at the pace kept so far."""
        now = self._now()
        seconds = effort * (now - self._started) / self.spent if self.spent else 0
        return self.spent + effort <= self.effort and now + seconds <= self.deadline

    def _now(self) -> float:
        return time.monotonic() - (float(self._compiling.duration) if self._compiling.done else 0)
