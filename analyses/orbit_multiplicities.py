"""How often the toroidal vectors occur in many members of an orbit.

A Golomb array of order n lies on a torus of side n + 1, where no vector (w, h) occurs twice. In the plane, that vector
may leave by the right edge, by the bottom, by both or by neither. Modulo n, the vector (w, h) then occurs once for each
of these that holds:

    (w, h) leaves by neither          (w + 1, h) leaves by the right alone
    (w, h + 1) by the bottom alone    (w + 1, h + 1) leaves by both

A member's (w, h) is the table's (k·w, h/l). Whether it leaves by the right depends only on k, and by the bottom only on
l. So each k and each l gets a *sheet* with a bit for each of the table's vectors, and a member combines its two sheets,
64 vectors at a time. A sheet has a row for each rise, which is written twice over so that it can be read from anywhere.
"""

import numpy as np
from numba import uint32, uint64
from numpy.typing import NDArray

from costas import OrbitMembers, kernel

from .orbits import Mask, shared_by_columns
from .vectors import COMMON_MULTIPLICITIES, Integers, multiplicities

LARGEST_SIDE = 2048
SHEET_BYTES = 1 << 25
"""The sheets that are held at once take at most this much memory."""

Places = NDArray[np.uint16]
Words = NDArray[np.uint64]


def orbit_multiplicities(members: OrbitMembers) -> Integers:
    """Return for each of some upright members how many toroidal vectors occur once, twice, three and four times."""
    n = members.order
    if len(members.table) == members.modulus == n + 1 <= LARGEST_SIDE:
        return _by_sheets(members)
    return shared_by_columns(lambda batch: multiplicities(batch, n, n)[:, :COMMON_MULTIPLICITIES].T, members).T


def _by_sheets(members: OrbitMembers) -> Integers:
    n, side, (k, _, factor, _) = members.order, members.modulus, members.windows
    k, factor = np.minimum(k, side - k), np.minimum(factor, side - factor)  # A flip keeps the counts.
    columns, rows = _ends_of_vectors(members.table)
    occurring = _sheet(columns[0] > 0)
    first_copy = np.tile(_packed(np.arange(64 * occurring.shape[1]) < side), side)
    often = np.zeros((len(members), COMMON_MULTIPLICITIES - 1), np.int64)
    units, at_once = np.unique(k).tolist(), SHEET_BYTES // occurring.nbytes
    for start in range(0, len(units), at_once):
        rights = {each: _leaving(columns, pow(each, -1, side)) for each in units[start : start + at_once]}
        held = np.isin(k, list(rights))
        for each in np.unique(factor[held]).tolist():
            rises = np.arange(1, n // 2 + 3) * pow(each, -1, side) % side
            occurs, bottom = occurring.take(rises, axis=0).ravel(), _leaving(rows, each).take(rises, axis=0).ravel()
            for member in np.flatnonzero(held & (factor == each)).tolist():
                right = rights[k[member]].take(rises, axis=0).ravel()
                _count_repeated(first_copy, occurs, right, bottom, k[member], n, often[member])
    at_least = np.column_stack([n * (n - 1) - often.sum(axis=1), often])
    return -np.diff(at_least, append=0)


def _ends_of_vectors(table: Integers) -> Places:
    """Return the columns and the rows at which each vector starts and ends, at [axis, end, rise, gap].

    They are counted from the blank column and row. A vector that does not occur has zeros, and so do the gaps that
    fill up the last word.
    """
    side, blank_column = len(table), int(table.argmin())
    (blank_row,) = np.setdiff1d(np.arange(side), table)
    ends = np.zeros((2, 2, side, side + -side % 64), np.uint16)
    _fill_ends((np.roll(table, -blank_column) - blank_row) % side, ends)
    return ends


def _leaving(ends: Places, unit: int) -> Words:
    """Return the sheet of the vectors that end before they start, once an axis is multiplied by a unit."""
    leaves, fraction = np.empty(ends.shape[1:], np.bool_), np.uint32((unit << 32) // ends.shape[1] + 1)
    _compare_multiples(ends[0].ravel(), ends[1].ravel(), fraction, leaves.ravel())
    return _sheet(leaves)


def _sheet(bits: Mask) -> Words:
    words = _packed(bits).reshape(len(bits), -1)
    count, (start, shift) = words.shape[1], divmod(len(bits), 64)
    sheet = np.zeros((len(bits), start + count + 1), np.uint64)
    sheet[:, :count] = words
    sheet[:, start:-1] |= words << shift
    sheet[:, start + 1 :] |= words >> 64 - shift
    return sheet


def _packed(bits: Mask) -> Words:
    return np.packbits(bits, bitorder="little").view("<u8")


@kernel
def _fill_ends(rows: Integers, ends: Places) -> None:
    side = len(rows)
    for gap in range(1, side):
        for start in range(1, side):
            if end := (start + gap if start + gap < side else start + gap - side):
                rise = rows[end] - rows[start] + (side if rows[end] < rows[start] else 0)
                ends[0, 0, rise, gap], ends[0, 1, rise, gap] = start, end
                ends[1, 0, rise, gap], ends[1, 1, rise, gap] = rows[start], rows[end]


@kernel
def _compare_multiples(starts: Places, ends: Places, fraction: np.uint32, leaves: Mask) -> None:
    """`fraction` is unit / side in 32 bits, rounded up. A product's overflow then does the reduction."""
    for index in range(len(leaves)):
        leaves[index] = uint32(ends[index] * fraction) < uint32(starts[index] * fraction)


@kernel
def _count_repeated(
    first_copy: Words, occurs: Words, right: Words, bottom: Words, k: int, n: int, often: Integers
) -> None:
    """Add up how many vectors occur at least two, three and four times. The sheets' rows are those of h = 1, 2, ...

    The vectors of the rise n − h are the negatives of those of h. So each row counts twice, apart from a middle one.
    """
    row, along, shift = uint64(len(first_copy) // (n + 1)), uint64(k // 64), uint64(k % 64)
    for first, last, weight in ((0, (n - 1) // 2, 2), ((n - 1) // 2, n // 2, 1)):
        two = three = four = 0
        for here in range(uint64(first) * row, uint64(last) * row):
            below, counted = here + row, first_copy[here]
            neither = counted & occurs[here] & ~right[here] & ~bottom[here]
            right_alone = counted & _bits(right, here + along, shift) & ~_bits(bottom, here + along, shift)
            bottom_alone = counted & bottom[below] & ~right[below]
            both = counted & _bits(right, below + along, shift) & _bits(bottom, below + along, shift)
            one_here, one_below = neither | right_alone, bottom_alone | both
            two_here, two_below = neither & right_alone, bottom_alone & both
            two += _ones(two_here | two_below | one_here & one_below)
            three += _ones(two_here & one_below | one_here & two_below)
            four += _ones(two_here & two_below)
        often[0] += weight * two
        often[1] += weight * three
        often[2] += weight * four


@kernel
def _bits(sheet: Words, word: np.uint64, shift: np.uint64) -> np.uint64:
    """Return the 64 bits that start within a word."""
    bits: np.uint64 = sheet[word] >> shift | sheet[word + uint64(1)] << uint64(1) << uint64(63) - shift
    return bits


@kernel
def _ones(word: np.uint64) -> int:
    """Count a word's bits. The compiler knows this sequence, and uses the processor's one instruction."""
    word -= word >> uint64(1) & uint64(0x5555555555555555)
    word = (word & uint64(0x3333333333333333)) + (word >> uint64(2) & uint64(0x3333333333333333))
    word = word + (word >> uint64(4)) & uint64(0x0F0F0F0F0F0F0F0F)
    return int(np.int64(word * uint64(0x0101010101010101) >> uint64(56)))
