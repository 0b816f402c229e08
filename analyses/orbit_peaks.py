"""The correlation of many members of an orbit with their own images.

Each pair of dots, one from an array and one from its image, votes for the shift between them, and the peak is the most
votes that one shift gets. On a torus, a *cell* stands for up to four shifts of the plane, so its votes bound theirs.

Many members are one *shape* on a torus, multiplied by units and moved. That only moves the cells about. So a shape's
votes are counted once, and its fullest cells are kept. Each member then counts the shifts of those cells alone, the
fullest first, until none can beat its peak. If the cells run out before that, the member is measured the plain way.

A symmetry is its index in `SYMMETRIES`: the sum of the steps below, of which the transpose is taken first.
"""

from collections.abc import Collection
from functools import cache, lru_cache, partial
from typing import NamedTuple

import numpy as np
from numba import uint32
from numba import uint64 as at
from numpy.typing import NDArray

from costas import SYMMETRIES, OrbitMembers, kernel, peak_correlations, transform

from .orbits import groups
from .vectors import Integers

TRANSPOSE, REVERSE_COLUMNS, REVERSE_ROWS = 4, 1, 2

KEPT = 512
"""How many of a shape's fullest cells are kept."""

STRIDE = 32
"""The votes are scanned for full cells so many at a time, which is one vector operation."""

PAD, FAR = 128, 1 << 14
"""An array ends in PAD entries FAR, and its image in as many −FAR. They match nothing, and let a loop run in whole
vector operations."""

BLANK = -1

Narrow = NDArray[np.int16]
Unsigned = NDArray[np.uint16]


class _Shapes(NamedTuple):
    """Members as shapes on one torus. A shape's dot (X, Y) is a member's dot (a·X + b, c·Y + d)."""

    height: int
    rows: list[Integers]
    """For each shape, the row of each column's dot, or BLANK."""
    shape: Integers
    """The index of each member's shape."""
    maps: Integers
    """Four rows: each member's a, b, c and d."""


def suits(members: OrbitMembers) -> bool:
    """Tell whether their torus is small enough: for counting on it to pay, and for FAR to be out of reach."""
    return max(len(members.table), members.modulus) < min(2 * members.order, FAR // 2)


def correlations(
    members: OrbitMembers, peaks: Collection[int], origins: Collection[int]
) -> tuple[dict[int, Integers], dict[int, Integers]]:
    """Return upright members' peaks against some images, and their values at the origin against some, by symmetry."""
    shapes = cache(partial(_shapes, members))
    searches = {symmetry: _search(shapes(symmetry >= TRANSPOSE), symmetry, members.order) for symmetry in peaks}
    found = {symmetry: np.empty(len(members), np.int64) for symmetry in peaks}
    unshifted = {symmetry: np.empty(len(members), np.int64) for symmetry in origins}
    image, end = np.full(members.order + PAD, -FAR, np.int16), 0
    for batch in members.batches():
        rows, end = slice(end, end + len(batch)), end + len(batch)
        arrays = np.full((len(batch), 2, members.order + PAD), FAR, np.int16)
        _with_transposes(batch, arrays)
        for symmetry, values in unshifted.items():
            _count_at_origin(arrays, symmetry, image, values[rows])
        for symmetry, (width, height, cells, places) in searches.items():
            _split_cells(arrays, symmetry, image, width, height, cells, places[rows], values := found[symmetry][rows])
            if not values.all():
                unsettled = batch[values == 0]
                values[values == 0] = peak_correlations(unsettled, transform(unsettled, SYMMETRIES[symmetry]))
    return found, unshifted


def _shapes(members: OrbitMembers, square: bool) -> _Shapes:
    """Return the members as shapes. Against a flip, all are the table itself.

    A transpose swaps the axes, so it needs a square torus, with both axes multiplied by one unit, 1/k. If the table's
    torus is square, the shape then depends on k·l alone. If not, the members' rows are reduced like their columns.
    """
    (k, x, factor, y), table, modulus = members.windows, members.table, members.modulus
    period, (units, unit) = len(table), np.unique(k, return_inverse=True)
    a = np.array([pow(each, -1, period) for each in units.tolist()])[unit]
    b = -a * x % period
    if not square:
        return _Shapes(modulus, [table], np.zeros_like(k), np.stack([a, b, factor, y]))
    if period == modulus:
        firsts, shape = groups(k * factor % period)
        rows = [np.where(table == BLANK, BLANK, k[each] * factor[each] * table % period) for each in firsts]
        return _Shapes(period, rows, shape, np.stack([a, b, a, y]))
    firsts, shape = groups(k, factor, y)
    rows = []
    for each in firsts:
        own = (factor[each] * table + y[each] - 1) % modulus + 1
        rows.append(np.where((table == BLANK) | (own > members.order), BLANK, k[each] * own % period))
    return _Shapes(period, rows, shape, np.stack([a, b, a, np.zeros_like(y)]))


def _search(shapes: _Shapes, symmetry: int, n: int) -> tuple[int, int, Unsigned, Integers]:
    """Return the torus's width and height, each shape's fullest cells, and where each member finds them.

    A member's row is (shape, a, u, c, v). The shape's cell (U, V) is the member's (a·U + u, c·V + v).
    """
    width, height, (a, b, c, d) = len(shapes.rows[0]), shapes.height, shapes.maps
    image_b, image_d = (d, b) if symmetry & TRANSPOSE else (b, d)
    image_b = n + 1 - image_b if symmetry & REVERSE_COLUMNS else image_b
    image_d = n + 1 - image_d if symmetry & REVERSE_ROWS else image_d
    places = np.stack([shapes.shape, a, (image_b - b) % width, c, (image_d - d) % height], axis=1)
    return width, height, np.stack([_fullest_cells(rows.tobytes(), height, symmetry) for rows in shapes.rows]), places


@lru_cache(maxsize=1024)
def _fullest_cells(shape: bytes, height: int, symmetry: int) -> Unsigned:
    """Return KEPT cells as (votes, U, V), the fullest first. No other cell has more votes than the last.

    The shape is given as bytes so that the result can be kept: its members come in several calls.
    """
    rows = np.frombuffer(shape, np.int64)
    width, columns = len(rows), np.flatnonzero(rows != BLANK)
    x, y = (rows[columns], columns) if symmetry & TRANSPOSE else (columns, rows[columns])
    # A blank is so far out that its rise is the torus's height at least.
    first, second = np.where(rows == BLANK, -height, rows).astype(np.int32), np.full(width, 2 * height, np.int32)
    second[-x % width if symmetry & REVERSE_COLUMNS else x] = -y % height if symmetry & REVERSE_ROWS else y
    by_votes, filled = np.empty((width + 1, KEPT, 3), np.uint16), np.zeros(width + 1, np.int64)
    rises, votes = np.empty(width, np.uint16), np.zeros(height + STRIDE, np.uint16)
    _count_votes(first, np.concatenate([second, second]), rises, votes, by_votes, filled)
    kept = [by_votes[level, : filled[level]] for level in np.flatnonzero(filled)[::-1]]
    return np.array(np.concatenate([*kept, np.zeros((KEPT, 3), np.uint16)])[:KEPT])


@kernel
def _count_votes(
    first: NDArray[np.int32],
    second: NDArray[np.int32],
    rises: Unsigned,
    votes: Unsigned,
    by_votes: Unsigned,
    filled: Integers,
) -> None:
    """Sort the cells into `by_votes`, one column of the torus at a time. `second` is the image, twice over.

    Once KEPT cells have the same votes, that is the `floor`, and only fuller cells are noted. The blanks vote for
    the row just past the torus.
    """
    width, height, floor = len(first), len(votes) - STRIDE, np.int64(0)
    for u in range(1, width + 1):  # Column 0 comes last. Against a flip, its votes are always split in the plane.
        for x in range(at(width)):
            rise = np.int32(second[at(u) + x] - first[x])
            rises[x] = min(np.int32(rise + height) if rise < 0 else rise, np.int32(height))
        for x in range(at(width)):
            votes[rises[x]] += 1
        for start in range(0, height, STRIDE):
            most = np.uint16(0)
            for v in range(STRIDE):
                most = max(most, votes[at(start + v)])
            if most <= floor:
                continue
            for v in range(start, min(start + STRIDE, height)):
                level = np.int64(votes[at(v)])
                if level > floor:
                    slot = filled[level]
                    by_votes[level, slot, 0], by_votes[level, slot, 1], by_votes[level, slot, 2] = level, u, v
                    filled[level] = slot + 1
                    floor = level if slot + 1 == by_votes.shape[1] else floor
        for x in range(len(votes)):
            votes[x] = 0


@kernel
def _split_cells(
    arrays: Narrow,
    symmetry: int,
    image: Narrow,
    width: int,
    height: int,
    cells: Unsigned,
    places: Integers,
    peaks: Integers,
) -> None:
    """Fill in each member's peak, or 0 if the kept cells do not settle it."""
    for member in range(len(peaks)):
        _make_image(arrays[member], symmetry, image)
        array, own, peak = arrays[member, 0], cells[places[member, 0]], 0
        for cell in range(len(own)):
            if own[cell, 0] <= peak:
                break
            u = np.int64(uint32(places[member, 1] * own[cell, 1] + places[member, 2]) % uint32(width))
            v = np.int64(uint32(places[member, 3] * own[cell, 2] + places[member, 4]) % uint32(height))
            ahead = _matches(array, image, u, v, v - height)
            peak = max(peak, ahead, _matches(image, array, width - u, -v, height - v))
        peaks[member] = peak if peak >= own[-1, 0] else 0


@kernel
def _count_at_origin(arrays: Narrow, symmetry: int, image: Narrow, values: Integers) -> None:
    for member in range(len(values)):
        _make_image(arrays[member], symmetry, image)
        values[member] = _matches(arrays[member, 0], image, np.int64(0), np.int64(0), np.int64(0))


@kernel
def _matches(f: Narrow, g: Narrow, u: np.int64, v: np.int64, other_v: np.int64) -> int:
    """Return the greater of the cross-correlations at (u, v) and (u, other_v). Narrow sums are vectorised."""
    one, other = np.int16(0), np.int16(0)
    for i in range(at((len(f) - u) // PAD * PAD if u < len(f) else 0)):
        rise = np.int16(g[i + at(u)] - f[i])
        one, other = np.int16(one + (rise == np.int16(v))), np.int16(other + (rise == np.int16(other_v)))
    return int(max(one, other))


@kernel
def _make_image(pair: Narrow, symmetry: int, image: Narrow) -> None:
    """Fill in one image of an array, given the array and its transpose."""
    n, source = len(image) - PAD, pair[symmetry // TRANSPOSE]
    start, sign = (n + 1, -1) if symmetry & REVERSE_ROWS else (0, 1)
    if symmetry & REVERSE_COLUMNS:
        for i in range(n):
            image[i] = start + sign * source[at(n - 1 - i)]
    else:
        for i in range(n):
            image[i] = start + sign * source[i]


@kernel
def _with_transposes(batch: Integers, arrays: Narrow) -> None:
    for member in range(len(batch)):
        for i in range(batch.shape[1]):
            arrays[member, 0, i] = batch[member, i]
        for i in range(batch.shape[1]):
            arrays[member, 1, at(batch[member, i] - 1)] = i + 1
