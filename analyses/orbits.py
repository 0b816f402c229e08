"""What the analyses' `measure_orbit` functions share."""

from collections.abc import Callable, Collection, Mapping
from typing import Any, NamedTuple

import numpy as np
from numba import uint32
from numba import uint64 as at
from numpy.typing import NDArray

from costas import OrbitMembers, kernel

from .vectors import Integers

Mask = NDArray[np.bool_]
Values = NDArray[Any]
Ways = Mapping[str, Callable[[], Any]]
"""For each field, the function that computes it."""


def wanted(fields: Collection[str], ways: Ways) -> dict[str, Any]:
    """Compute the wanted fields, and no others."""
    return {name: ways[name]() for name in fields if name in ways}


def by_batches(function: Callable[[Integers], Any], members: OrbitMembers) -> Values:
    """Join what a function gives for each batch of the members' arrays. Its last axis must run over the arrays."""
    return np.concatenate([function(batch) for batch in members.batches()], axis=-1)


def entries(members: OrbitMembers, columns: Integers | list[int]) -> Integers:
    """Return f(i) for a few columns i, with a row for each column, and without expanding the members."""
    (k, x, factor, y), table = members.windows, members.table
    return np.asarray((factor * table[(k * np.array(columns)[:, None] + x) % len(table)] + y - 1) % members.modulus + 1)


class Upright(NamedTuple):
    """An image of each of some members, chosen so that the members which share work get equal numbers."""

    members: OrbitMembers
    transposed: bool
    mirrored: Mask
    """Whether just one of an image's two axes is reversed."""


def upright(members: OrbitMembers) -> Upright:
    """Make the torus's columns its shorter side, and bring k and l, or on a square torus k and k·l, below half."""
    transposed = len(members.table) > members.modulus
    members = members.transposed() if transposed else members
    (k, _, factor, _), period, modulus = members.windows, len(members.table), members.modulus
    columns = 2 * k > period
    slope = np.where(columns, -k, k) * factor % modulus if period == modulus else factor
    rows = 2 * slope > modulus
    return Upright(members.flipped(columns, rows), transposed, columns != rows)


def groups(*numbers: Integers) -> tuple[Integers, Integers]:
    """Group the members by up to three of their numbers. Return the first of each group, and the group of each."""
    keys = sum((each << 16 * place for place, each in enumerate(numbers)), np.zeros_like(numbers[0]))
    return np.unique(keys, return_index=True, return_inverse=True)[1:]


def shared_by_columns(function: Callable[[Integers], Any], members: OrbitMembers) -> Values:
    """Do as `by_batches` does, for a function that is blind to cyclic shifts of the columns and to multiples by units.

    Where the members fill every column of their torus, as Welch's do, it is called only once for each l and y.
    """
    if len(members.table) > members.order:
        return by_batches(function, members)
    firsts, group = groups(*members.windows[2:])
    return by_batches(function, members[firsts])[..., group]


def distinct_on(members: OrbitMembers, width: int, height: int) -> Mask:
    """Tell for each member whether no vector repeats on a torus. On the orbit's own, that has been proved."""
    distinct, table = np.ones(len(members), np.bool_), members.table
    if (width, height) != (len(table), members.modulus):
        seen = np.zeros(height, np.int64)
        _find_repeats(table, members.modulus, members.windows, members.order, width, seen, distinct)
    return distinct


@kernel
def _find_repeats(
    table: Integers, modulus: int, windows: Integers, n: int, width: int, seen: Integers, distinct: Mask
) -> None:
    """Clear `distinct` for the members that repeat a vector. `seen` notes the last turn at which each rise was met.

    Most repeats are between a vector that leaves by the right edge and one that does not. So this starts at the gap
    that has as many of each, and takes them alternately, which finds a repeat in about 2√n steps.
    """
    height, turn = len(seen), 0
    for member in range(len(distinct)):
        k, x, factor, y = windows[0, member], windows[1, member], windows[2, member], windows[3, member]
        for gap in range(width // 2, 0, -1):
            turn += 1
            for step in range(n):
                start = n - step // 2 if step % 2 else 1 + step // 2
                end = start + gap if start + gap <= width else start + gap - width
                if end > n:
                    continue
                low = uint32(factor * table[at(uint32(k * start + x) % uint32(len(table)))] + y) % uint32(modulus)
                high = uint32(factor * table[at(uint32(k * end + x) % uint32(len(table)))] + y) % uint32(modulus)
                rise = (np.int64(high) or modulus) - (np.int64(low) or modulus)
                rise += height if rise < 0 else 0
                if seen[at(rise)] == turn:
                    distinct[member] = False
                    break
                seen[at(rise)] = turn
            if not distinct[member]:
                break
