"""How much a search may do, as a time or as an effort.

The unit of effort is one comparison of two dots. Each part of the search charges for its other work in
the same unit, by a fixed formula, so a search that is given an effort does the same on every machine.
"""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from math import inf
from typing import NamedTuple

from numba.core import event

from ..errors import InputError

TURN = 10_000_000
"""About how much effort one method spends before the next has its turn: a few milliseconds."""

QUICK = 50 * TURN
"""So little effort is spent on a starting set even when the time is up, so that no small family is passed over."""

LEAST_SECONDS_TO_GATHER = 2

SECONDS_OF_GRACE, MOST_SECONDS_OVER = 1, 60
"""How far past the time limit a search may go before it says so, and how far it may be expected to go at all."""


class OutOfBudgetError(Exception):
    """The time or the effort is spent."""


class Watcher(NamedTuple):
    """The functions `note` and `progress` of `design`."""

    note: Callable[[str], None]
    progress: Callable[[str], None]


class Budget:
    """The time and the effort spent so far, and the limits on them.

    Within `running`, the clock stops while Numba compiles, so that a first run searches as long as any other.
    """

    def __init__(self, *, effort: float = inf, seconds: float = inf, watcher: Watcher | None = None) -> None:
        self.effort, self.seconds, self.watcher = effort, seconds, watcher
        self._state, self._next_report, self._has_warned = "", 0, False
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

    @property
    def is_late_to_gather(self) -> bool:
        """Whether gathering the pool has had its share of the time."""
        return self.elapsed > max(self.seconds / 2, LEAST_SECONDS_TO_GATHER)

    def sifting(self, total: int, wanted: int) -> Callable[[int, int], None]:
        """Return a function to call with how many of some arrays have been tried, and how many are kept.

        It reports that, and raises InputError once the pace shows that keeping enough would take far too long.
        """
        started = self.elapsed

        def check(tried: int, kept: int) -> None:
            self.report(f"gathering arrays, {kept:,} so far")
            taken = self.elapsed - started
            needed = taken * min(total / tried, wanted / kept if kept else inf)
            if kept < wanted and taken > LEAST_SECONDS_TO_GATHER and needed > self.seconds + MOST_SECONDS_OVER:
                raise InputError(
                    f"{kept:,} of the first {tried:,} arrays qualify, so finding {wanted} would take far longer "
                    f"than the time limit. Loosen the constraints, or give --time-limit {taken * total / tried:.0f} "
                    f"to try all {total:,}"
                )

        return check

    def spend(self, effort: int) -> None:
        """Charge for some work, and raise OutOfBudgetError if that passes either limit."""
        if not self.spent:  # The time before the first charge says nothing about the pace.
            self._idle_seconds = self.elapsed
        self.spent += effort
        if self.spent > self.effort or self.is_late:
            raise OutOfBudgetError
        if self.spent >= self._next_report:
            self.report(self._state)

    def report(self, state: str) -> None:
        """Tell the watcher what is going on, and for how long. Say once if the answer is overdue."""
        self._state, self._next_report = state, self.spent + TURN
        if self.watcher:
            self.watcher.progress(f"{state}, after {self.elapsed:.0f} s")
            if not self._has_warned and self.elapsed > self.seconds + SECONDS_OF_GRACE:
                self._has_warned = True
                self.watcher.note(f"the time is up, but the answer needs more: {state}")

    def affords(self, effort: float) -> bool:
        """Tell whether so much more effort would fit, at the pace kept so far."""
        seconds = effort * (self.elapsed - self._idle_seconds) / self.spent if self.spent else 0
        return self.spent + effort <= self.effort and self.elapsed + seconds <= self.seconds
