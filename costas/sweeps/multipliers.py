"""Finding the large parts of a family that multipliers make out of one member.

Number the columns 0 to n − 1 modulo n, or 1 to n modulo n + 1. Multiplying these numbers by a unit permutes the
columns, and the same can be done to the rows. The exponential Welch arrays are one member's images under all such
multiplications, and so are the logarithmic ones, and the Golomb arrays. That is never assumed: it is checked here,
member by member, for any family.
"""

from collections.abc import Container, Iterator
from typing import NamedTuple

import numpy as np

from ..algebra.arithmetic import units
from ..arrays.shapes import Integers
from .pairs import Rows, row_keys

MOST_TORI = 4
"""So a torus must hold a quarter of the family. Many small ones would cost more than they save."""


class Axis(NamedTuple):
    """The columns or the rows of a permutation, laid around a circle of `period` places."""

    period: int
    moves: Rows
    """`moves[k, i]` is where the k-th multiplier takes column or row i. The first multiplier is 1."""
    inverses: Integers
    """For each multiplier, the index of the one that undoes it."""


class ScaledMembers(NamedTuple):
    """Two axes whose multipliers take one member of a family to other members, and to nothing else."""

    columns: Axis
    rows: Axis
    images: Integers
    """`images[j, k]` is the member that the j-th multiplier of the columns and the k-th of the rows make."""


def tori_of(members: Rows) -> Iterator[ScaledMembers]:
    """Yield tori that share no member. They are looked for at both ends of the family, as a union of sets has them."""
    left = {key: index for index, key in enumerate(row_keys(members))}
    while left:
        ends = (members[next(end)] for end in (iter(left.values()), reversed(left.values())))
        for torus in (_torus_around(member, left) for member in ends):
            taken = set(torus.images.ravel().tolist()) if torus else set()
            if torus and len(taken) > 1 and MOST_TORI * len(taken) >= len(members):
                left = {key: index for key, index in left.items() if index not in taken}
                yield torus
                break
        else:
            return


def _torus_around(member: Rows, family: dict[bytes, int]) -> ScaledMembers | None:
    """Return the torus of the multipliers that keep a member in the family, or None if together they take it out."""
    columns, rows = _axis(member, family, of_columns=True), _axis(member, family, of_columns=False)
    images = [
        [family.get(key, -1) for key in row_keys(rows.moves[:, moved])]
        for moved in member[columns.moves[columns.inverses]]
    ]
    return ScaledMembers(columns, rows, np.array(images)) if min(map(min, images)) >= 0 else None


def _axis(member: Rows, family: Container[bytes], *, of_columns: bool) -> Axis:
    """Return the axis with the most multipliers, among those whose every multiplier keeps a member in the family."""
    order = len(member)

    def keep_it(moves: Rows) -> bool:
        return all(key in family for key in row_keys(member[moves] if of_columns else moves[:, member]))

    # On so long a circle, no shift wraps around.
    best = Axis(2 * order, np.arange(order, dtype=np.int16)[None], np.zeros(1, np.int64))
    for period in (order, order + 1):
        multipliers = units(period) if period > 1 else []
        if len(multipliers) <= len(best.moves) or not keep_it(_moves(order, period, multipliers[1:3])):
            continue  # Most fail at once, and then the whole table is not worth making.
        if keep_it(moves := _moves(order, period, multipliers)):
            best = Axis(period, moves, np.searchsorted(multipliers, [pow(unit, -1, period) for unit in multipliers]))
    return best


def _moves(order: int, period: int, multipliers: list[int]) -> Rows:
    """Return, for each multiplier, where it takes each index."""
    first_number = period - order
    products = np.outer(np.array(multipliers, np.int32), np.arange(first_number, period, dtype=np.int32))
    return (products % period - first_number).astype(np.int16)
