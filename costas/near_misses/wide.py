"""The exact alternative to a near miss: n hops that repeat no vector, over a few more than n tones.

Any n neighbouring columns of a torus will do, if none is blank. The rows of the other columns' dots are then
unused, and so is the blank row. The band is narrowest when the torus is cut at the longest run of such rows.
"""

from collections.abc import Iterator
from itertools import count

import numpy as np

from ..algebra.arithmetic import prime_power
from ..arrays.shapes import Integers
from .results import WidePattern
from .tori import BaseTorus, Window, tori_between

LONGEST_RUN = 6
"""A longer run of unused rows is too unlikely to look for in a larger field."""

MOST_ROWS = 1 << 22
"""How many unused rows are looked at on one torus, which bounds the time and the memory."""


def fewest_tones(order: int) -> WidePattern:
    """Return `order` hops that repeat no vector and no tone, over the narrowest band that is found.

    Examples:
        >>> fewest_tones(32).tones
        33
    """
    for p in (order - 1, order):
        if p >= 5 and prime_power(p) == (p, 1):
            return _past_one_period(BaseTorus("welch", p), order)
    tori = _wide_enough(order)
    best = _within_one_period(next(tori), order)
    while best.tones > order + 1 and (torus := next(tori)).q - LONGEST_RUN <= best.tones:
        best = min(best, _within_one_period(torus, order), key=lambda pattern: pattern.tones)
    return best


def _wide_enough(order: int) -> Iterator[BaseTorus]:
    for q in count(order + 1):
        yield from (torus for torus in tori_between(q, q) if np.count_nonzero(torus.pattern.rows) >= order)


def _past_one_period(torus: BaseTorus, order: int) -> WidePattern:
    """Go one or two columns past a period of a Welch torus, which takes order + 1 tones.

    The first dot is used again one period right and down, and the second one period right and up. The window
    starts where the second dot is one row below the first, so that the two copies add only two rows.
    """
    base = torus.pattern.rows
    column = int(np.flatnonzero(np.roll(base, -1) - base == 1)[0])
    window = Window(0, column, int(base[column]))
    rows = np.append(torus.dots(window), torus.height)
    if order > len(rows):
        rows = np.append(rows, 1)
        rows[1] += torus.height
    return _pattern(torus, window, rows)


def _within_one_period(torus: BaseTorus, order: int) -> WidePattern:
    """Return the best of the windows that drop all but `order` columns of a torus."""
    dropped = torus.width - order
    # A Golomb window must drop the blank column, which is column 0.
    lefts = np.arange(1, dropped + 1) if torus.kind == "golomb" else np.arange(torus.distinct_columns)
    stretches = torus.stretches[: max(1, MOST_ROWS // (len(lefts) * (dropped + 1)))]
    columns = np.arange(lefts[0] - dropped, lefts[-1]) * stretches[:, :1] % torus.width
    rows = (torus.pattern.rows[columns] * stretches[:, 3:] % torus.height).astype(np.int16)
    unused = np.lib.stride_tricks.sliding_window_view(rows, dropped, axis=1)
    if torus.kind == "welch":  # On a Golomb torus, the blank column already stands for the blank row.
        unused = np.pad(unused, [(0, 0), (0, 0), (0, 1)])
    unused = np.sort(unused)
    unused = np.concatenate([unused, unused[..., :LONGEST_RUN] + torus.height], axis=2)

    ends, length = unused, 1
    runs = np.ones(unused.shape, np.bool_)
    while (longer := unused[..., length:] - unused[..., :-length] == length).any():
        runs, ends, length = longer, unused[..., length:], length + 1
    stretch, left, run = np.unravel_index(runs.argmax(), runs.shape)
    window = Window(int(stretch), int(lefts[left]), (int(ends[stretch, left, run]) + 1) % torus.height)
    return _pattern(torus, window, torus.dots(window)[:order])


def _pattern(torus: BaseTorus, window: Window, rows: Integers) -> WidePattern:
    return WidePattern(tuple((rows + 1).tolist()), int(rows.max()) + 1, torus.origin(window, rows))
