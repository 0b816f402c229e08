"""What is asked of the designer, and the least value that any answer can have."""

from dataclasses import dataclass
from math import comb

import numpy as np
from numpy.typing import NDArray

from ..arrays.peaks import window_peaks
from ..arrays.shapes import Batch, Integers, as_order
from ..arrays.shifts import Window
from ..errors import InputError

MOST_USERS = 500


@dataclass(frozen=True)
class Problem:
    """Choose `users` arrays of an order. Only shifts with |u| ≤ delay and |v| ≤ doppler count."""

    order: int
    users: int
    delay: int
    doppler: int
    min_hop: int
    group: int = 8
    """How many of the first symmetries turn the arrays to choose from into each other: 8, 4 or 1."""
    costas: bool = True
    """Whether those arrays are all Costas arrays."""

    @classmethod
    def of(
        cls, order: int, users: int, synchronised: bool, max_shift: tuple[int, int] | None, min_hop: int
    ) -> "Problem":
        """Return the problem that the arguments of `design` state, or raise InputError."""
        widest = as_order(order) - 1
        if not 2 <= users <= MOST_USERS:
            raise InputError(f"the number of users must be from 2 to {MOST_USERS}, not {users}")
        if min_hop < 0:
            raise InputError(f"the least hop may not be negative, as {min_hop} is")
        delay, doppler = Window.of(synchronised, max_shift)
        return cls(order, users, min(delay, widest), min(doppler, widest), min_hop)

    def allows(self, batch: Batch) -> NDArray[np.bool_]:
        """Tell for each array whether all its hops are large enough."""
        return np.asarray((np.abs(np.diff(batch, axis=1)) >= self.min_hop).all(axis=1))

    @property
    def symmetries(self) -> range:
        """The indices of the symmetries that keep the window, the hops and the pool, and so keep solutions."""
        return range(min(self.group, 8 if self.delay == self.doppler and self.min_hop <= 1 else 4))

    @property
    def pair_cost(self) -> int:
        """The effort of measuring one pair: the dots that overlap at each delay, and a little for each delay."""
        delays = 2 * self.delay + 1
        return delays * (self.order + 40) - self.delay * (self.delay + 1)

    def peaks(self, arrays: Batch, one: int, others: Integers, enough: int) -> Integers:
        """Return the peak of one array against some others. A value above `enough` may be less than the true one."""
        return window_peaks(arrays, one, others, self.delay, self.doppler, enough)

    def worst(self, arrays: Batch, enough: int) -> int:
        """Return the greatest peak within a set, or any value above `enough` as soon as one is met."""
        worst = 0
        for later in range(1, len(arrays)):
            worst = max(worst, int(self.peaks(arrays, later, np.arange(later), enough).max()))
            if worst > enough:
                break
        return worst

    def lower_bound(self) -> tuple[int, str]:
        """Return a value that no set can beat, and the reason."""
        n, k = self.order, self.users
        each, extra = divmod(k, n)  # In every column, K dots in n rows coincide in this many pairs at least.
        coincidences = n * (n * comb(each, 2) + extra * each)
        reason = (
            "with more arrays than rows, that many dots must coincide unshifted"
            if coincidences
            else "no peak is below 0"
        )
        bounds = [(-(-coincidences // comb(k, 2)), reason)]
        every_shift = self.delay == self.doppler == n - 1
        if every_shift:
            bounds.append((1, "any two arrays share a dot at some shift"))
        elif k > -(-n // (max(self.delay, self.doppler) + 1)):  # Look at one column, or at one row.
            bounds.append((1, "two of the arrays must have dots within the window of each other"))
        if n > 3 and every_shift and self.costas:
            bounds.append((2, "any two Costas arrays past order 3 share a vector (Freedman and Levanon, 1985)"))
        return max(bounds, key=lambda bound: bound[0])
