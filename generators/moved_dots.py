"""Which dots of the Golomb torus can be moved to its blank row without repeating a vector.

This file only saves time, for `golomb_shifted.py`: each candidate that it leaves still gets the Costas check.
It uses the repeats, stretches and words of `torus.py`. The difference is that the torus is always cut through the
dot that is *lost*, and that the dot added in its stead has other repeats for each lost dot. So each lost dot has
one word for each stretch of each axis, and two stretches go together only if their words share no bit.

Coordinates are those of the field's tables: the dot of an element x is at (log x, log(1 − x)).
"""

from collections.abc import Iterator
from itertools import product

import numpy as np
from numpy.typing import NDArray

from costas import Field, kernel

from .fields import Integers, complement_logs
from .golomb_torus import stretches_up_to_flips
from .torus import SAMPLE, Words, disjoint_counts, root_of, shuffled

LOST_AT_ONCE = 256
"""The lost dots are taken at most this many at a time, which bounds the memory."""

HALF_SAMPLE = SAMPLE // 2
"""Half of a word's repeats rule out most lost dots, so the other half is worked out only for the rest."""


def promising_moves(gf: Field) -> set[tuple[int, int, int, int]]:
    """Return each (a, b, s, t) of the shifted Golomb construction that a sample of the repeats does not rule out."""
    period, row_of = gf.q - 1, complement_logs(gf)
    every = np.arange(1, period)
    up_to_transposing = every[every <= row_of[every]]  # Where t ≠ 0, the transpose has the recipe (b, a, t, s).
    moves = set()
    for columns, same_column in ((every, True), (up_to_transposing, False)):
        for some in np.array_split(columns, len(columns) // LOST_AT_ONCE + 1):
            for lost, across, down in _open_moves(gf, some, same_column):
                for x, y in product((across, -across), (down, -down)):
                    a, b, s, t = root_of(gf, x), root_of(gf, y), -int(row_of[lost]) * y % period, -lost * x % period
                    moves |= {(a, b, s, 0)} if same_column else {(a, b, s, t), (b, a, t, s)}
    return moves


def _open_moves(gf: Field, lost: Integers, same_column: bool) -> Iterator[tuple[int, int, int]]:
    """Yield the column of a lost dot, and a horizontal and a vertical stretch whose words share no bit.

    Args:
        gf: The field.
        lost: The columns of the dots to try losing.
        same_column: Whether the added dot stays in the lost dot's column. The torus is then cut at its blank
            column. Otherwise the dot goes to the blank column, and the cut runs through the lost one.
    """
    period, row_of, stretches = gf.q - 1, complement_logs(gf), stretches_up_to_flips(gf)
    sample = np.resize(shuffled(period - 1) + 1, SAMPLE)
    across: Words = np.zeros((len(lost), 1), np.uint64)
    down: Words = np.zeros((len(lost), 1), np.uint64)
    for half in sample.reshape(2, HALF_SAMPLE):
        blank = np.zeros_like(lost)
        added, column_cut = (lost, blank) if same_column else (blank, lost)
        columns, real = _repeats(gf, added[:, None], lost[:, None], half)
        rows = row_of[columns]
        rows[0] = 0  # The added dot is in the blank row.
        across = (across << np.uint64(HALF_SAMPLE)) | (_kept(columns, column_cut, stretches, period) & real)
        down = (down << np.uint64(HALF_SAMPLE)) | _kept(rows, row_of[lost], stretches, period)
        still_open = disjoint_counts(across, down).any(axis=1)
        lost, across, down = lost[still_open], across[still_open], down[still_open]
    for column, across_words, down_words in zip(lost.tolist(), across, down, strict=True):
        for x, y in np.argwhere((across_words[:, None] & down_words) == 0):
            yield column, stretches[x], stretches[y]


def _repeats(gf: Field, added: Integers, lost: Integers, log_x: Integers) -> tuple[Integers, Words]:
    """Return the columns of the four dots of some repeats, as [dot, lost dot, repeat], and a word of the real ones.

    Let the added dot be in column log d. Its vector to the dot of x multiplies by r = x / d and by 1 − x. The same
    vector leads from the dot of u to the dot of r·u, where u = x / (r − (1 − x)). A repeat is not real if one of
    these is not a dot, or is the lost dot.
    """
    period, complement = gf.q - 1, complement_logs(gf)
    log_r = log_x - added
    log_ratio = (complement[log_x] - log_r) % period  # With this ratio, r − (1 − x) is r · (1 − ratio).
    log_ru = (log_x - complement[log_ratio]) % period
    columns = np.array(np.broadcast_arrays(added, log_x, (log_ru - log_r) % period, log_ru))
    real = (log_ratio != 0) & ((columns[1:] != 0) & (columns[1:] != lost)).all(axis=0)
    return columns, np.packbits(real, axis=1, bitorder="little").view("<u4").astype(np.uint64)


def _kept(dots: Integers, cuts: Integers, stretches: list[int], period: int) -> Words:
    """Return, for each cut and each stretch of one axis, a word with bit r set if the cut keeps repeat r.

    A dot's distance past the cut is held as a fraction of the period, in 32 bits. Stretching it modulo the period
    is then one multiplication that overflows. The rounding error stays below half a cell in every field.
    """
    fractions = ((np.arange(period) << 32) // period).astype(np.uint32)
    words = np.empty((len(cuts), len(stretches)), np.uint64)
    _compare_arrows(fractions.take(dots - cuts[:, None]), np.array(stretches, np.uint32), words)
    return words


@kernel
def _compare_arrows(dots: NDArray[np.uint32], stretches: NDArray[np.uint32], words: Words) -> None:
    """Fill in the words. The arrows of a repeat are equal modulo the period, so they are equal if they point alike."""
    for cut in range(len(words)):
        for column in range(len(stretches)):
            stretch, word = stretches[column], np.uint32(0)
            for r in range(HALF_SAMPLE):
                first = np.uint32(dots[0, cut, r] * stretch) < np.uint32(dots[1, cut, r] * stretch)
                second = np.uint32(dots[2, cut, r] * stretch) < np.uint32(dots[3, cut, r] * stretch)
                word = np.uint32(word | (np.uint32(first == second) << np.uint32(r)))
            words[cut, column] = word
