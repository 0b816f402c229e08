"""Finding out whether multipliers make a whole family out of its first member.

Number the columns 0 to n − 1 modulo n, or 1 to n modulo n + 1. Multiplying these numbers by a unit permutes the
columns, and the same can be done to the rows. The Welch and Golomb families each consist of one member's images under
all such multiplications. That is never assumed: it is checked here, member by member, for any family.
"""

from collections.abc import Collection, Iterable
from math import gcd
from typing import NamedTuple

import numpy as np

from .pairs import Rows, row_keys


class Axis(NamedTuple):
    """The columns or the rows of a permutation, laid around a circle of `period` places."""

    period: int
    moves: Rows
    """`moves[k, i]` is where the k-th multiplier takes column or row i. The first multiplier is 1."""


class Torus(NamedTuple):
    """Two axes whose multipliers take the first member of a family to each member, and to nothing else."""

    columns: Axis
    rows: Axis

    def image(self, member: Rows, across: int, down: int) -> Rows:
        """Return a member's image under one multiplier of the columns and one of the rows, given by their indices."""
        return _moved(member, self.columns.moves[across], self.rows.moves[down])


def torus_of(members: Rows) -> Torus | None:
    """Return the torus whose multipliers make exactly these members out of the first, or None if there is none."""
    first, family = members[0], set(row_keys(members))
    unmoved = np.arange(len(first), dtype=np.int16)
    columns = rows = Axis(2 * len(first), unmoved[None])  # On so long a circle, no shift wraps around.
    for period in (len(first), len(first) + 1):
        if _all_in(family, (_moved(first, move, unmoved) for move in _moves(len(first), period))):
            columns = max(columns, _axis(len(first), period), key=lambda axis: len(axis.moves))
        if _all_in(family, (_moved(first, unmoved, move) for move in _moves(len(first), period))):
            rows = max(rows, _axis(len(first), period), key=lambda axis: len(axis.moves))
    images = {key for move in columns.moves for key in row_keys(rows.moves[:, _moved(first, move, unmoved)])}
    return Torus(columns, rows) if images == family else None


def _axis(order: int, period: int) -> Axis:
    return Axis(period, np.array(list(_moves(order, period))))


def _moves(order: int, period: int) -> Iterable[Rows]:
    """Yield, for each unit modulo the period, where it takes each index."""
    first_number = period - order
    for unit in range(1, period + 1):
        if gcd(unit, period) == 1:
            yield (unit * np.arange(first_number, period) % period - first_number).astype(np.int16)


def _moved(member: Rows, column_move: Rows, row_move: Rows) -> Rows:
    image = np.empty_like(member)
    image[column_move] = row_move[member]
    return image


def _all_in(family: Collection[bytes], images: Iterable[Rows]) -> bool:
    return all(image.tobytes() in family for image in images)
