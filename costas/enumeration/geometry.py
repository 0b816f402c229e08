"""Which cells a new dot rules out, when the columns are filled from the centre outwards.

The filled columns always form an interval, with the new dot z at one end. A later dot c would then
repeat a vector only as c = z + a − b or c = a + b − z, for dots a and b that are already there. Since
the sequence of columns is fixed, which a and b aim at which column is known before the search starts.
"""

from functools import cache
from typing import NamedTuple


class Ban(NamedTuple):
    """Column `target` loses the row of dot `plus` + dot `also` − dot `minus`. All four are depths."""

    target: int
    plus: int
    also: int
    minus: int


@cache
def columns(order: int) -> tuple[int, ...]:
    """Return the column, from 0, that is filled at each depth."""
    centre = (order - 1) // 2
    return tuple(sorted(range(order), key=lambda column: (abs(column - centre), -column)))


@cache
def bans(order: int, depth: int) -> tuple[Ban, ...]:
    """Return what the dot placed at `depth` rules out, besides its own row."""
    column = columns(order)
    ahead = {column[later]: later for later in range(depth + 1, order)}
    triples = [(a, depth, b) for b in range(depth) for a in range(depth + 1)]
    triples += [(a, b, depth) for b in range(depth) for a in range(b + 1)]
    aims = ((column[a] + column[b] - column[c], a, b, c) for a, b, c in triples)
    return tuple(Ban(ahead[aim], a, b, c) for aim, a, b, c in aims if aim in ahead)
