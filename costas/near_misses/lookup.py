"""The best that is known at an order: a Costas array, or else a stored near miss, or else a new one."""

import math
import time
from collections.abc import Iterator
from numbers import Real
from os import PathLike

from ..arrays.shapes import MAX_ORDER, Batch, as_order
from ..catalogue.known import Catalogue
from ..errors import InputError
from ..plugins.running import generated, require_costas
from ..plugins.types import Generator
from ..runtime.executor import thread_count
from .results import NearMiss, Outcome
from .rounds import MAX_SEARCHED_ORDER, MOST_ROUNDS, Search
from .stored import outcome_path, read_outcome
from .wide import fewest_tones

QUICK_ROUNDS = 4
"""How far an order with nothing stored is searched, if no time limit is given. It takes a second or two."""


SURVEYED_TO = 1030
"""The built-in tested constructions have been tried at every order to here. Their last success is at order 53."""


def nearest(
    order: int, *, time_limit: float | None = None, threads: int | None = None, folder: str | PathLike[str] = "."
) -> NearMiss:
    """Return the permutation of an order with the fewest repeated vectors that is known.

    If the catalogue holds a Costas array of the order, that is the answer. Otherwise it is the best near miss
    that has been found, which need not be the best possible. Orders to 1030 have one stored, and the others
    are searched on the spot.

    Args:
        order: The order.
        time_limit: How many seconds to search for a better near miss. The result is never worse than the stored one.
        threads: How many threads search. The default is one for each core.
        folder: The folder whose catalogue.yml and imports count.

    Returns:
        The permutation, its counts, and how it was made.

    Raises:
        InputError: An argument is out of range, or the order is above 5,000 and has no known Costas array.
        CostasError: A generator is faulty, or a stored file is damaged.

    Examples:
        >>> nearest(32).repeats, nearest(32).peak, nearest(30).repeats
        (2, 2, 0)
    """
    found = best_known(Catalogue(folder), order, time_limit, threads)
    return found.miss if isinstance(found, Outcome) else found


def best_known(
    catalogue: Catalogue, order: int, time_limit: float | None, threads: int | None, *, interruptible: bool = False
) -> NearMiss | Outcome:
    """Do the work of `nearest`, and return a Costas array, or else the outcome of the search for a near miss.

    If `interruptible`, Ctrl-C ends a search as its time limit would.
    """
    order, threads = as_order(order), thread_count(threads)
    if time_limit is not None and not (isinstance(time_limit, Real) and time_limit >= 0):
        raise InputError(f"the time limit must be a number of seconds, 0 or more, not {time_limit!r}")
    catalogue.registry.all(Generator)  # This raises if a generator is faulty.
    if (batch := next(_known_arrays(catalogue, order), None)) is not None:
        return NearMiss.counted(batch[0])
    stored = read_outcome(order)
    if stored and not time_limit:
        return stored
    if order > MAX_SEARCHED_ORDER:
        others = " and ".join(map(str, orders_with_arrays(catalogue, order)))
        raise InputError(
            f"no Costas array of order {order} is known, and near misses are searched only up to order "
            f"{MAX_SEARCHED_ORDER}" + (f"; the nearest orders with arrays are {others}" if others else "")
        )

    search = Search(order, stored.miss, stored.effort) if stored else Search(order)
    rounds, seconds = (MOST_ROUNDS, time_limit) if time_limit else (QUICK_ROUNDS, math.inf)
    try:
        search.run(rounds, time.monotonic() + seconds, threads)
    except KeyboardInterrupt:
        if not (interruptible and search.best):
            raise
    miss = search.result()
    return Outcome(miss, search.effort, stored.wide if stored else fewest_tones(order)) if miss.repeats else miss


def orders_with_arrays(catalogue: Catalogue, order: int) -> list[int]:
    """Return the nearest order below and the nearest above at which the catalogue holds an array, if any is close."""
    sides = range(order - 1, max(0, order - 100), -1), range(order + 1, min(order + 100, MAX_ORDER + 1))
    found = (next((n for n in side if next(_known_arrays(catalogue, n), None) is not None), None) for side in sides)
    return [n for n in found if n is not None]


def _known_arrays(catalogue: Catalogue, order: int) -> Iterator[Batch]:
    """Yield single verified arrays of an order, from the quickest sources first."""
    yield from (batch[:1] for _, batch in catalogue.stored(order) if len(batch))
    hopeless = order > SURVEYED_TO or outcome_path(order).exists()
    for installed in sorted(catalogue.constructions, key=lambda each: each.plugin.kind == "tested"):
        if not (hopeless and installed.built_in and installed.plugin.kind == "tested"):
            for chunk in generated(installed, order, verify=False):
                require_costas(installed, chunk.batch[:1])
                yield chunk.batch[:1]
